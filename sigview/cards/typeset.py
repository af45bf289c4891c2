"""Break text into lines. Users' text is only ever measured and drawn, never interpreted."""

from collections.abc import Iterator
from functools import cache, lru_cache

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
    lines = _lines(text, width / size, bold)
    if most_lines and len(lines) > most_lines:
        last, span = lines[most_lines - 1]
        lines = (*lines[: most_lines - 1], (f"{last[:-3]}\u2026", span))
    blocks, height = [], size * LEADING
    for line, span in lines:
        box = Rect((width - span * size) / 2 if centred else 0, 0, span * size, height)
        blocks.append(Block(width, height, (Text(box, line, size, bold, colour),)))
    return blocks


def text_width(text: str, size: float, bold: bool = False) -> float:
    return _span(text, bold) * size


@lru_cache(maxsize=4096)
def _lines(text: str, room: float, bold: bool) -> tuple[tuple[str, float], ...]:
    lines, space = [], _span(" ", bold)
    for passage in text.splitlines():
        words: list[str] = []
        used = -space
        for word in _words(passage, room, bold):
            span = _span(word, bold)
            if words and used + space + span > room:
                lines.append((" ".join(words), used))
                words, used = [], -space
            words.append(word)
            used += space + span
        if words:
            lines.append((" ".join(words), used))
    return tuple(lines)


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


@lru_cache(maxsize=16384)
def _span(text: str, bold: bool) -> float:
    return _metrics(bold).horizontalAdvance(text) / _MEASURING_PIXELS


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    return QFontMetricsF(font(_MEASURING_PIXELS, bold))
