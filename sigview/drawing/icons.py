"""Plaques and signs, from the files in `icons/`.

The files are plain SVG, in inches, limited to `rect`, `circle`, `polygon` and `text`. A text's
`font-size` and `textLength` give the box that its lettering is fitted into. In place of
words it may hold a key of `_LINES`, or `{stacked}` for the lettering one character to a line.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sigview.drawing.rays import fans
from sigview.drawing.shapes import (
    Box,
    Disc,
    FlashingFigure,
    Lamp,
    Lettering,
    Polygon,
    Rays,
    Rect,
    Shape,
    Sketch,
    extent,
)
from sigview.formats.bundled import icon_files
from sigview.model.look import Sign

# These are our own files, so two patterns do, and no XML parser is loaded at start.
_ELEMENT = re.compile(r"<(svg|rect|circle|polygon|text)\b([^>]*)>([^<]*)")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_LINES = {
    "{lettering}": slice(None),
    "{1}": slice(0, 1),
    "{2}": slice(1, 2),
    "{rest}": slice(0, -1),
    "{last}": slice(-1, None),
}
_LAMP_COLOURS = {"lamp": "R", "flashing-lamp": "W"}


class _IconElement(NamedTuple):
    tag: str
    attributes: dict[str, str]
    text: str


def icon_size(sign: Sign) -> tuple[float, float]:
    _, _, width, height = map(float, _elements(sign.family, sign.icon)[0][1]["viewBox"].split())
    return width, height


def add_icon(sketch: Sketch, sign: Sign, left: float, top: float, scale: float = 1) -> None:
    for element in _elements(sign.family, sign.icon)[1:]:
        layer = sketch.lights if "class" in element.attributes else sketch.faces
        layer += _shapes(element, sign.lettering, left, top, scale)


def icon_rays(sign: Sign, left: float, top: float, directions: tuple[float, ...]) -> list[Rays]:
    """Rays beside an icon that has a flashing light, level with that light."""
    half_width = icon_size(sign)[0] / 2
    heights = [
        extent(shape).centre[1]
        for element in _elements(sign.family, sign.icon)
        if element.attributes.get("class", "").startswith("flashing")
        for shape in _shapes(element, sign.lettering, left, top, 1)
    ]
    return [
        rays for y in heights for rays in fans((left + half_width, y), half_width, "W", directions)
    ]


# Fitting a card draws each plaque many times, and opening a file is slow on Windows.
@cache
def _elements(family: str, icon: str) -> list[_IconElement]:
    source = icon_files(family)[icon].read_text(encoding="utf-8")
    return [
        _IconElement(tag, dict(_ATTRIBUTE.findall(attributes)), text.strip())
        for tag, attributes, text in _ELEMENT.findall(source)
    ]


def _shapes(
    element: _IconElement, lettering: tuple[str, ...], left: float, top: float, scale: float
) -> Iterator[Shape]:
    given = element.attributes

    def number(name: str) -> float:
        return float(given.get(name, 0)) * scale

    role, edge = given.get("class", ""), (given.get("stroke", ""), number("stroke-width"))
    fill = given["fill"].replace("none", "")
    if element.tag == "rect":
        rect = Rect(left + number("x"), top + number("y"), number("width"), number("height"))
        yield Box(rect, fill, number("rx"), *edge)
    elif element.tag == "circle":
        circle = left + number("cx"), top + number("cy"), number("r")
        lamp = _LAMP_COLOURS.get(role)
        yield Lamp(*circle, lamp, role != "lamp") if lamp else Disc(*circle, fill, *edge)
    elif element.tag == "polygon":
        pairs = (pair.split(",") for pair in given["points"].split())
        points = tuple((left + float(x) * scale, top + float(y) * scale) for x, y in pairs)
        figure = Polygon(points, fill, *edge)
        yield FlashingFigure(figure) if role == "flashing" else figure
    else:
        lines = _lines(element.text, lettering)
        turn = re.search(r"rotate\((\S+)", given.get("transform", ""))
        x, y, angle = left + number("x"), top + number("y"), float(turn[1]) if turn else 0
        for at, line in enumerate(lines):
            size = number("font-size") / len(lines)
            drop = (at - (len(lines) - 1) / 2) * size
            yield Lettering(x, y + drop, size, number("textLength"), line, fill, angle)


def _lines(text: str, lettering: tuple[str, ...]) -> tuple[str, ...]:
    if text == "{stacked}":
        # A full stop stays beside its letter.
        return tuple(re.findall(r"\S\.?", "".join(lettering)))
    return lettering[_LINES[text]] if text in _LINES else (text,)
