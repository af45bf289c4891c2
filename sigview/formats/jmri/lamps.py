"""JMRI's `show` values as lamps, and whether an aspect's own words bear them out."""

import re

from sigview.formats.jmri.system import Aspect, Showing
from sigview.model.look import COLOURS, DARK, Head

SHOWS = {"dark": Head(DARK)} | {
    prefix + COLOURS[colour]: Head(colour, flashing)
    for colour in "RYGL"
    for prefix, flashing in (("", False), ("flash", True))
}

_COLOUR = re.compile(r"\b(red|yellow|green|lunar|white|blue|purple|violet|amber|orange)s?\b")
_SEVERAL = re.compile(r"\b(two|three|four|double|triple|pair|lights|lamps|diagonal\w*|[2-9])\b|\+")
_UNLIT = re.compile(r"\b(unlit|dark|not ?lit|extinguished|blank)\b", re.I)


def head_of(show: str) -> Head | None:
    return SHOWS.get(re.sub(r"[\s_-]+", "", show).replace("flashing", "flash"))


def is_dark(showing: Showing) -> bool:
    return all(head_of(show) == Head(DARK) for show in showing.shows)


def means_unlit(aspect: Aspect) -> bool:
    return bool(_UNLIT.search(f"{aspect.name} {aspect.indication}"))


def borne_out(showing: Showing, aspect: Aspect, colour_light: bool) -> bool:
    """Whether one output is one lamp of that colour, in a system where it need not be."""
    head = head_of(showing.shows[0]) if len(showing.shows) == 1 else None
    if not head or head.colour == DARK:
        return bool(head)
    said = f"{aspect.name} {aspect.description.partition('.')[0]}".casefold()
    colours = set(_COLOUR.findall(said))
    if not colours:
        # Lunar and flashing are the spare values, which stand in for whatever JMRI lacks.
        return colour_light and head.colour != "L" and not head.flashing
    flashing = bool(re.search(r"flash|blink", said))
    lit = (colours, flashing) == ({COLOURS[head.colour]}, head.flashing)
    return lit and not _SEVERAL.search(said)
