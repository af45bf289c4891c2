"""Break text into lines. Users' text is only ever measured and drawn, never interpreted."""

from collections.abc import Iterator
from functools import lru_cache
from unicodedata import bidirectional

from PySide6.QtGui import QFontMetricsF

from sigview.cards.page import INK, Block, Text
from sigview.drawing.shapes import Rect
from sigview.painting.fonts import font

SMALLEST = 7.0
LEADING = 1.22
_MEASURING_PIXELS = 1000


def paragraph(
    text: str,
    width: float,
    size: float = SMALLEST,
    bold: bool = False,
    colour: str = INK,
    centred: bool = False,
    most_lines: int | None = None,
) -> list[Block]:
    """One block to a line, so that a paragraph can break across cards and pages."""
    lines = [
        (line, span, _is_right_to_left(passage))
        for passage in text.splitlines()
        for line, span in _lines(passage, width / size, bold)
    ]
    if most_lines and len(lines) > most_lines:
        last, span, right_to_left = lines[most_lines - 1]
        lines[most_lines - 1 :] = [(f"{last[:-3]}\u2026", span, right_to_left)]
    blocks, height = [], size * LEADING
    for line, span, right_to_left in lines:
        spare = width - span * size
        box = Rect(spare / 2 if centred else spare if right_to_left else 0, 0, span * size, height)
        blocks.append(Block(width, height, (Text(box, line, size, bold, colour, right_to_left),)))
    return blocks


def text_width(text: str, size: float, bold: bool = False) -> float:
    return _span(text, bold) * size


def _is_right_to_left(passage: str) -> bool:
    """As in Unicode's own rule, the first letter that has a direction decides."""
    directions = (way for way in map(bidirectional, passage) if way in ("L", "R", "AL"))
    return next(directions, "L") != "L"


def _lines(passage: str, room: float, bold: bool) -> Iterator[tuple[str, float]]:
    """Each line with its width, in units of the text's size."""
    space = _span(" ", bold)
    words: list[str] = []
    used = -space
    for word in _words(passage, room, bold):
        span = _span(word, bold)
        if words and used + space + span > room:
            yield " ".join(words), used
            words, used = [], -space
        words.append(word)
        used += space + span
    if words:
        yield " ".join(words), used


def _words(passage: str, room: float, bold: bool) -> Iterator[str]:
    """Words, with any that is wider than a line cut into pieces that fit."""
    for word in passage.split():
        piece = word
        if _span(word, bold) > room:
            piece = ""
            for letter in word:
                if piece and _span(piece + letter, bold) > room:
                    yield piece
                    piece = ""
                piece += letter
        yield piece


# Fitting a card or a poster measures the same words at many sizes.
@lru_cache(maxsize=16384)
def _span(text: str, bold: bool) -> float:
    return QFontMetricsF(font(_MEASURING_PIXELS, bold)).horizontalAdvance(text) / _MEASURING_PIXELS
