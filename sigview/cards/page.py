"""A laid-out page: plain geometry, in points from the top left, that tests can measure."""

from collections.abc import Iterable
from typing import NamedTuple

from sigview.drawing.shapes import Drawing, Point, Rect
from sigview.painting.painter import Placement

INK, QUIET, WARNING = "#111418", "#555C66", "#A31515"
RULING, BAND = "#B8BEC6", "#E9ECF0"


class Text(NamedTuple):
    """One line. `rect` is its box, a line's height tall."""

    rect: Rect
    text: str
    size: float
    bold: bool
    colour: str


class Figure(NamedTuple):
    drawing: Drawing
    place: Placement


class Stroke(NamedTuple):
    start: Point
    end: Point
    colour: str = RULING
    dashed: bool = False


class Tint(NamedTuple):
    rect: Rect
    colour: str = BAND


class Inset(NamedTuple):
    """A block with its origin at (x, y), turned clockwise about that point."""

    block: "Block"
    x: float
    y: float
    turn: int = 0


Item = Text | Figure | Stroke | Tint | Inset


class Block(NamedTuple):
    """Anything that is placed whole: a line, a row of signals, a card's face or a page."""

    width: float
    height: float
    items: tuple[Item, ...] = ()


def gap(height: float) -> Block:
    return Block(0, height)


def stacked(blocks: Iterable[Block]) -> Block:
    insets, width, y = [], 0.0, 0.0
    for block in blocks:
        if block.items:
            insets.append(Inset(block, 0, y))
        width, y = max(width, block.width), y + block.height
    return Block(width, y, tuple(insets))


def take(blocks: list[Block], room: float) -> tuple[list[Block], list[Block]]:
    """As many blocks as fit in `room`, and the rest without any gap that would lead it."""
    fitting = 0
    for block in blocks:
        room -= block.height
        if room < -1e-6:
            break
        fitting += 1
    rest = next((at for at in range(fitting, len(blocks)) if blocks[at].items), len(blocks))
    return blocks[:fitting], blocks[rest:]
