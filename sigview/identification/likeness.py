"""How alike two signals look, and what tells them apart."""

from collections.abc import Sequence
from itertools import starmap, zip_longest

from sigview.families import family_of
from sigview.identification.reading import Listing, listings
from sigview.model.demand import Grade, demand_of, lowest
from sigview.model.look import Head, Look, Mount, Sign, Signal
from sigview.model.phrases import count, sentence_case
from sigview.model.ruleset import Appearance, Kind, Ruleset
from sigview.notation.writing import head_words, marker_words, plaque_words, words

_PLACE_NAMES = {1: ("the",), 2: ("top", "bottom"), 3: ("top", "middle", "bottom")}
_UNRELATED = 20.0


def unlikeness(one: Look, other: Look) -> float:
    """0 for the same look. A flash or a plaque is easier to miss than a colour."""
    if isinstance(one, Sign) or isinstance(other, Sign):
        if isinstance(one, Sign) and isinstance(other, Sign):
            unshared = set(one.icon.split("-")) ^ set(other.icon.split("-"))
            return len(unshared) + (one.lettering != other.lettering)
        return _UNRELATED
    return (
        sum(starmap(_head_unlikeness, zip_longest(one.heads, other.heads)))
        + 8 * (one.family != other.family)
        + 1.5 * (one.mount is not other.mount)
        + 8 * ((one.mount is Mount.CAB) != (other.mount is Mount.CAB))
        + 0.7 * (one.staggered != other.staggered)
        + 1.5 * (one.marker != other.marker)
        + len(set(one.plaques) ^ set(other.plaques))
    )


def likest_look(
    appearances: Sequence[Appearance], look: Look | None, hardware_only: bool = False
) -> Appearance:
    """The one most like `look`. By `hardware_only`, it is the first on the same kind of signal."""
    if look is None:
        return appearances[0]
    if hardware_only:
        return max(appearances, key=lambda each: _kinship(each.look, look))
    return min(appearances, key=lambda each: unlikeness(look, each.look))


def nearest_listed(signal: Signal, ruleset: Ruleset, most: int = 3) -> list[Listing]:
    """The aspects that look most like an unlisted signal, each in its nearest form.

    Of those equally near, the most restrictive comes first.
    """
    found: dict[str, Listing] = {}
    kin = [each for each in listings(ruleset) if each.signal.family == signal.family]

    def farness(each: Listing) -> tuple[float, int]:
        demand = demand_of(ruleset, each.rule)
        return unlikeness(signal, each.signal), lowest(demand.here) if demand else len(Grade)

    for listing in sorted(kin or listings(ruleset), key=farness):
        if listing.rule.kind in (Kind.ASPECT, Kind.CAB):
            found.setdefault(listing.rule.id, listing)
            if len(found) == most:
                break
    return list(found.values())


def contrasts(one: Look, other: Look) -> list[str]:
    """What `one` has where `other` has something else, as short sentences."""
    if isinstance(one, Sign) or isinstance(other, Sign) or one.family != other.family:
        return [] if one == other else [f"{sentence_case(words(one))}, not {words(other)}."]
    found = []
    if one.mount is not other.mount:
        found.append(f"a {one.mount} signal, not a {other.mount} one")
    found += _head_contrasts(one, other)
    if one.staggered != other.staggered:
        found.append("staggered, not in line" if one.staggered else "in line, not staggered")
    if one.marker != other.marker:
        mine, theirs = (marker_words(s.marker) if s.marker else "no marker" for s in (one, other))
        found.append(f"{mine}, not {theirs}" if other.marker else f"with a {mine}")
    found += [f"with the {plaque_words(p)}" for p in one.plaques if p not in other.plaques]
    found += [f"without the {plaque_words(p)}" for p in other.plaques if p not in one.plaques]
    return [f"{sentence_case(text)}." for text in found]


def _kinship(one: Look, other: Look) -> tuple[bool, ...]:
    if isinstance(one, Sign) or isinstance(other, Sign):
        return (False,)
    return one.family == other.family, one.mount is other.mount


def _head_contrasts(one: Signal, other: Signal) -> list[str]:
    unit, total = family_of(one).unit, len(one.heads)
    found = []
    if total != len(other.heads):
        found.append(f"{count(total, unit)}, not {len(other.heads)}")
    for at, (mine, theirs) in enumerate(zip(one.heads, other.heads, strict=False)):
        if mine != theirs:
            where = f"{_PLACE_NAMES[total][at]} {unit}" if total <= 3 else f"{unit} {at + 1}"
            steady = "steady " * (theirs.flashing and not mine.flashing)
            shows = f"{steady}{head_words(mine, one.family)}"
            found.append(f"{where} shows {shows}, not {head_words(theirs, one.family)}")
    return found


def _head_unlikeness(one: Head | None, other: Head | None) -> float:
    if one is None or other is None:
        extra = one or other or Head()
        idle = not extra.flashing and (extra.colour in ("R", "D") or extra.angle == 0)
        return 1.2 if idle else 2.5
    shows = 2 * (one.angle != other.angle or (one.angle is None and one.colour != other.colour))
    if {one.colour, other.colour} == {"L", "W"} and one.angle == other.angle:
        return 0.3 + (one.flashing != other.flashing)  # People call lunar "white".
    lens = 0.3 * (one.angle is not None and one.colour != other.colour)
    return shows + lens + (one.flashing != other.flashing) + 0.8 * (one.blade != other.blade)
