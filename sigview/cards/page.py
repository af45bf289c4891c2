"""A laid-out page: plain geometry, in points from the top left, that tests can measure."""

from collections.abc import Iterable
from typing import NamedTuple

from sigview.drawing.shapes import Drawing, Point, Rect
from sigview.painting.painter import Placement

INK, QUIET, WARNING = "#111418", "#555C66", "#A31515"
CAUTION, NAVY, WHITE = "#8A5200", "#1D2F47", "#FFFFFF"
RULING, BAND = "#B8BEC6", "#E9ECF0"


class Text(NamedTuple):
    """One line. `rect` is its box, a line's height tall."""

    rect: Rect
    text: str
    size: float
    bold: bool
    colour: str
    right_to_left: bool = False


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


def height_of(blocks: Iterable[Block]) -> float:
    return sum(block.height for block in blocks)


def beside(blocks: Iterable[Block], gutter: float) -> Block:
    """Side by side, with their tops level."""
    insets, x, height = [], 0.0, 0.0
    for block in blocks:
        insets.append(Inset(block, x, 0))
        x, height = x + block.width + gutter, max(height, block.height)
    return Block(x - gutter, height, tuple(insets))


def banded(content: Block, width: float, padding: float, colour: str = BAND) -> Block:
    """On a tinted band. `content` must be narrower than `width` by twice the padding."""
    height = content.height + padding * 1.2
    tint = Tint(Rect(0, 0, width, height), colour)
    return Block(width, height, (tint, Inset(content, padding, padding * 0.6)))


def ruling(width: float, height: float) -> Block:
    return Block(width, height, (Stroke((0, height / 2), (width, height / 2)),))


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
