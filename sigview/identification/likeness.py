"""How alike two signals look, and what tells them apart."""

from collections.abc import Sequence
from itertools import starmap, zip_longest

from sigview.families import family_of
from sigview.model.look import Head, Look, Mount, Sign, Signal
from sigview.model.phrases import count, sentence_case
from sigview.model.ruleset import Appearance
from sigview.notation.writing import marker_words, plaque_words, words

_PLACE_NAMES = {1: ("the",), 2: ("top", "bottom"), 3: ("top", "middle", "bottom")}
_UNRELATED = 20.0


def unlikeness(one: Look, other: Look) -> float:
    """0 for the same look. A flash or a plaque is easier to miss than a colour."""
    if isinstance(one, Sign) or isinstance(other, Sign):
        if isinstance(one, Sign) and isinstance(other, Sign):
            unshared = set(one.icon.split("-")) ^ set(other.icon.split("-"))
            return len(unshared) + (one.lettering != other.lettering)
        return _UNRELATED
    heads = sum(starmap(head_unlikeness, zip_longest(one.heads, other.heads)))
    return heads + unlikeness_of_hardware(one, other)


def unlikeness_of_hardware(one: Signal, other: Signal) -> float:
    """How unlike two signals are, leaving their heads aside."""
    costs = (
        (8, one.family != other.family),
        (1.5, one.mount is not other.mount),
        (8, (one.mount is Mount.CAB) != (other.mount is Mount.CAB)),
        (0.7, one.staggered != other.staggered),
        (0.7, one.gaps != other.gaps),
        (1.5, one.marker != other.marker),
    )
    plaques = len(set(one.plaques) ^ set(other.plaques))
    return sum(cost for cost, differs in costs if differs) + plaques


def likest_look(
    appearances: Sequence[Appearance], look: Look | None, hardware_only: bool = False
) -> Appearance:
    """The one most like `look`. By `hardware_only`, it is the first on the same kind of signal."""
    if look is None:
        return appearances[0]
    if hardware_only:
        return max(appearances, key=lambda each: _kinship(each.look, look))
    return min(appearances, key=lambda each: unlikeness(look, each.look))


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
    if one.gaps != other.gaps:
        found.append(
            "with a wide gap between the heads" if one.gaps else "with no gap between the heads"
        )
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


def head_name(signal: Signal, at: int) -> str:
    """For example "top head", or "arm 4"."""
    unit, total = family_of(signal).unit, len(signal.heads)
    return f"{_PLACE_NAMES[total][at]} {unit}" if total <= 3 else f"{unit} {at + 1}"


def _head_contrasts(one: Signal, other: Signal) -> list[str]:
    family, found = family_of(one), []
    if len(one.heads) != len(other.heads):
        found.append(f"{count(len(one.heads), family.unit)}, not {len(other.heads)}")
    for at, (mine, theirs) in enumerate(zip(one.heads, other.heads, strict=False)):
        if mine != theirs:
            steady = "steady " if theirs.flashing and not mine.flashing else ""
            shows = f"{steady}{family.words(mine)}"
            found.append(f"{head_name(one, at)} shows {shows}, not {family.words(theirs)}")
    return found


def head_unlikeness(one: Head | None, other: Head | None) -> float:
    if one is None or other is None:
        extra = one or other or Head()
        idle = not extra.flashing and (extra.colour in ("R", "D") or extra.angle == 0)
        return 1.2 if idle else 2.5
    flash = 1.0 if one.flashing != other.flashing else 0.0
    blade = 0.8 if one.blade != other.blade else 0.0
    if one.angle != other.angle:
        return 2 + flash + blade
    if (one.colour, one.lower_colour) == (other.colour, other.lower_colour):
        return flash + blade
    # People call lunar "white", and go by the angle where there is one.
    slight = one.angle is not None or {one.colour, other.colour} == {"L", "W"}
    return (0.3 if slight else 2) + flash + blade
