"""The changes that a user can make to a drawn signal. Each gives a signal that can exist.

`ruleset` is the book that the signal stands in. It settles which way a level arm moves.
"""

from dataclasses import replace

from sigview.families import FAMILIES, family_of
from sigview.model.look import (
    DARK,
    MAX_HEADS,
    MAX_PLAQUES,
    Head,
    Marker,
    Mount,
    Signal,
    plaque_order,
    usual_marker_colour,
)
from sigview.model.ruleset import Ruleset


def stepped(signal: Signal, at: int, ruleset: Ruleset | None = None) -> Signal:
    """Move a head on to its next colour, row or angle."""
    family = family_of(signal)
    cycle = family.cycle(signal, at, ruleset)
    following = family.place_in_cycle(signal.heads[at], cycle) + 1
    return with_head(signal, at, cycle[following % len(cycle)])


def choices(signal: Signal, at: int, ruleset: Ruleset | None = None) -> list[Signal]:
    """Everything that one head can be changed to, for its menu."""
    family = family_of(signal)
    found = [with_head(signal, at, head) for head in family.cycle(signal, at, ruleset)]
    found += [coloured(signal, at, colour, ruleset) for colour in family.colours]
    found += [with_head(signal, at, head) for head in family.other_states(signal, at)]
    return list(dict.fromkeys([*found, flashed(signal, at)]))


def with_head(signal: Signal, at: int, head: Head) -> Signal:
    return _edited(
        signal, replace(signal, heads=(*signal.heads[:at], head, *signal.heads[at + 1 :]))
    )


def coloured(signal: Signal, at: int, colour: str, ruleset: Ruleset | None = None) -> Signal:
    family = family_of(signal)
    if colour not in family.colours:
        return signal
    return with_head(signal, at, family.coloured(signal, at, colour, ruleset))


def flashed(signal: Signal, at: int) -> Signal:
    head = signal.heads[at]
    flashing = not head.flashing and head.colour != DARK
    return with_head(signal, at, replace(head, flashing=flashing))


def with_marker(signal: Signal, place: str) -> Signal:
    """Light the marker there, or put it out."""
    lit = signal.marker and signal.marker.place == place
    if lit or not family_of(signal).has_markers:
        return replace(signal, marker=None)
    return replace(signal, marker=Marker(place, usual_marker_colour(place)))


def marker_flashed(signal: Signal) -> Signal:
    marker = signal.marker
    return replace(signal, marker=marker and replace(marker, flashing=not marker.flashing))


def head_added(signal: Signal) -> Signal:
    family = family_of(signal)
    if family.one_head or len(signal.heads) + len(signal.gaps) == MAX_HEADS:
        return signal
    return _edited(signal, replace(signal, heads=(*signal.heads, family.added_head(signal))))


def head_removed(signal: Signal, at: int) -> Signal:
    heads = (*signal.heads[:at], *signal.heads[at + 1 :])
    gaps = tuple(below - 1 if below > at else below for below in signal.gaps)
    return _edited(signal, replace(signal, heads=heads, gaps=gaps)) if heads else signal


def plaque_toggled(signal: Signal, name: str) -> Signal:
    plaques = plaque_order(set(signal.plaques) ^ {name})
    return replace(signal, plaques=plaques) if len(plaques) <= MAX_PLAQUES else signal


def mounted(signal: Signal, mount: Mount) -> Signal:
    fits = mount in family_of(signal).mounts
    return _edited(signal, replace(signal, mount=mount)) if fits else signal


def stagger_toggled(signal: Signal) -> Signal:
    return _edited(signal, replace(signal, staggered=not signal.staggered))


def gap_toggled(signal: Signal) -> Signal:
    """Leave an empty place above the lowest head, or close every gap."""
    room = not signal.gaps and len(signal.heads) < MAX_HEADS
    return _edited(signal, replace(signal, gaps=(len(signal.heads) - 1,) if room else ()))


def rebuilt(signal: Signal, family_key: str) -> Signal:
    """The same colours, as nearly as another kind of hardware can show them."""
    old, new = family_of(signal), FAMILIES[family_key]
    if new is old:
        return signal
    heads = tuple(new.head_showing(old.colour_of(head), head.flashing) for head in signal.heads)
    mount = signal.mount if signal.mount in new.mounts else new.mounts[0]
    kept = heads[:1] if new.one_head else heads
    return _edited(signal, Signal(kept, new.key, mount, plaques=signal.plaques))


def blank(signal: Signal, ruleset: Ruleset | None = None) -> Signal:
    """The same kind of hardware, with nothing on it that tells which aspect it was."""
    family = family_of(signal)
    heads = tuple(family.idle(signal, at, ruleset) for at in range(len(signal.heads)))
    return Signal(heads, signal.family, signal.mount)


def _edited(before: Signal, after: Signal) -> Signal:
    """`after` as the notation would give it, so that equal looks compare equal."""
    family, heads = family_of(after), len(after.heads)
    staggers = family.has_spacing and after.mount is not Mount.CAB and heads > 1
    spaces = family.has_spacing and after.mount is Mount.HIGH
    gaps = tuple(below for below in after.gaps if spaces and 0 < below < heads)
    tidied = replace(after, staggered=after.staggered and staggers, gaps=gaps)
    return family.normalised(tidied) or before
