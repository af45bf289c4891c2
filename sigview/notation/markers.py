"""Take the marker out of the description of a signal that has one disc and markers round it."""

from itertools import product

from sigview.model.errors import UnclearLookError
from sigview.model.look import COLOURS, DARK, MARKER_PLACES, Marker, usual_marker_colour
from sigview.notation.token import Token, role_at

_AROUND = ("place", "side", "on", "the", "it", "is", "flash", "unsure")
_DISC = ("colour", "colours", "angle", "hidden")
_HEIGHTS = {"above": "top", "over": "top", "below": "bottom"}
_OPPOSITE = {"top": "bottom", "bottom": "top"}
_ONE_MARKER = "this kind of signal has one disc and at most one marker, as in 'G+top-left:W'"


def take_marker(found: list[Token]) -> tuple[tuple[Marker | None, ...] | None, list[Token]]:
    """The markers that fit, with None for no marker, and the tokens that are left for the disc.

    In place of the markers it gives None where the user could not see them.
    """
    # The disc itself is in the middle.
    found = [token for token in found if token[:2] != ("place", "middle")]
    anchor = _anchor(found)
    if anchor is None:
        return (None,), found
    start, end = _extent(found, anchor)
    phrase, before, after = found[start:end], found[:start], found[end:]
    heights = {t.value for t in phrase if t.role == "place"}
    heights |= {_HEIGHTS[t.role] for t in phrase if t.role in _HEIGHTS}
    if before and before[-1].role in _HEIGHTS:
        heights.add(_OPPOSITE[_HEIGHTS[before.pop().role]])
    lead = before.pop().role if before and before[-1].role in ("no", "hidden") else ""
    rest = [*before, Token("comma"), *after]
    if any(token.role in ("place", "side") for token in rest) or _anchor(rest) is not None:
        raise UnclearLookError(_ONE_MARKER)
    if lead == "hidden" or any(t.role in ("hidden", "unsure") for t in phrase):
        return None, rest
    if lead == "no":
        return ((None,) if not heights else None), rest
    return _markers(phrase, heights), rest


def _anchor(found: list[Token]) -> int | None:
    for wanted in (("noun", "marker"), ("colour", "W"), ("place",)):
        for at, token in enumerate(found):
            if token[: len(wanted)] == wanted:
                return at
    return None


def _extent(found: list[Token], anchor: int) -> tuple[int, int]:
    """Where the words about the marker start and end."""
    lamps = [at for at, token in enumerate(found) if token.role in _DISC]

    def belongs(at: int, taken: range) -> bool:
        token = found[at]
        if token.role == "colour":
            # The disc needs a colour of its own, and no marker is green or red in words.
            spare = any(other != at and other not in taken for other in lamps)
            fits = token.value in ("W", "Y", "L", "amber", DARK) or (
                token.code and token.value in COLOURS
            )
            free = not any(other in taken for other in lamps)
            return fits and free and (spare or token.value == "W")
        if token.role == "noun":
            return token.value != "row" and at > anchor
        return token.role in _AROUND or token[:2] == ("count", "1")

    start, end = anchor, anchor + 1
    while end < len(found) and (
        belongs(end, range(start, end)) or found[end].role in (*_HEIGHTS, "hidden")
    ):
        if found[end].role in _HEIGHTS and role_at(found, end + 1) in ("colour", "flash", "angle"):
            end += 1  # "White over flashing green": what follows is the disc.
            break
        # "Marker above is white" has the marker's colour last, where the disc came first.
        disc_first = lamps[0] < anchor and lamps[-1] == end if lamps else False
        if found[end].role == "colour" and not found[end].code and not disc_first:
            break
        end += 1
    while start > 0 and belongs(start - 1, range(start, end)):
        start -= 1
    if found[start].role == "flash" and role_at(found, start - 1) in ("colour", "angle"):
        raise UnclearLookError("put a comma before or after 'flashing', to say which lamp it is")
    return start, end


def _markers(phrase: list[Token], heights: set[str]) -> tuple[Marker | None, ...]:
    sides = {token.value for token in phrase if token.role == "side"}
    flashes = {token.value for token in phrase if token.role == "flash"}
    lamp = next((token for token in phrase if token.role == "colour"), None)
    colour = "" if lamp is None else lamp.value
    if lamp and not lamp.code:
        colour = {"amber": "Y", "L": "W"}.get(colour, colour)
    if len(heights) > 1 or len(sides) > 1 or not heights <= set(_OPPOSITE):
        raise UnclearLookError(_ONE_MARKER)
    if colour == DARK:
        return (None,)
    if heights:
        places = ["-".join((*heights, *sides))]
    else:
        places = [place for place in MARKER_PLACES if place.endswith("".join(sides))]
    doubted = flashes & {"maybe", "doubted"}
    flashing = (False, True) if doubted else (bool(flashes - {"no"}),)
    return tuple(
        Marker(place, colour or usual_marker_colour(place), flash)
        for place, flash in product(places, flashing)
    )
