"""A tile is text with drawn signals: one row of a list, or one cell of a table."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QStaticText

from sigview.model.ruleset import Appearance, Entry
from sigview.notation.writing import marked_caption
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.static_text import face_of, set_text
from sigview.window.widgets.theme import tone
from sigview.window.widgets.thumbnails import ROW_LINES, Viewing, thumbnail, thumbnail_size

# The keys that open a tile, as a click does.
OPENING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
PADDING = 5
_GAP = 4


class Words(NamedTuple):
    """`tone` is one of the theme's, or empty for the usual text colour."""

    text: str
    tone: str = ""
    bold: bool = False
    small: bool = False


class Thumb(NamedTuple):
    """A drawn look, and the place that a click on it leads to."""

    place: Place
    inferred: bool = False

    @property
    def spoken(self) -> str:
        look = self.place.look
        return marked_caption(look, self.inferred) if look else ""


class Tile(NamedTuple):
    """Thumbnails are `lines` text lines tall. They stand beside the words, or in a `gallery`
    under the first of them."""

    words: Sequence[Words] = ()
    thumbs: Sequence[Thumb] = ()
    target: Place | None = None
    lines: float = ROW_LINES
    gallery: bool = False
    heading: bool = False

    @property
    def spoken(self) -> str:
        parts = (*(each.text for each in self.words), *(thumb.spoken for thumb in self.thumbs))
        return ". ".join(part.rstrip(".") for part in parts if part)


class TileLayout(NamedTuple):
    height: int
    words: list[tuple[QPoint, QStaticText, QFont, str]]
    thumbs: list[tuple[QRect, Thumb]]


def thumb_of(entry: Entry, appearance: Appearance) -> Thumb:
    return Thumb(place_of(entry, appearance.look), appearance.inferred)


def rule_tile(entry: Entry, appearance: Appearance | None, *words: Words) -> Tile:
    """One of a rule's looks with some words, leading to that look."""
    thumbs = [thumb_of(entry, appearance)] if appearance else []
    return Tile(words, thumbs, thumbs[0].place if thumbs else place_of(entry))


def heading_tile(text: str) -> Tile:
    return Tile([Words(text, "quiet", bold=True, small=True)], heading=True)


def note_tile(text: str, tone_name: str = "quiet") -> Tile:
    return Tile([Words(text, tone_name, small=True)])


def lay_out(tile: Tile, width: int, font_name: str, line: int) -> TileLayout:
    words: list[tuple[QPoint, QStaticText, QFont, str]] = []
    thumbs: list[tuple[QRect, Thumb]] = []

    def write(passages: Sequence[Words], left: int, y: int) -> int:
        for each in passages:
            if each.text:
                face = face_of(font_name, each.bold, each.small)
                room = width - left - PADDING
                text, height = set_text(each.text, font_name, room, each.bold, each.small)
                words.append((QPoint(left, y), text, face, each.tone))
                y += height + 1
        return y

    x = y = PADDING
    if tile.gallery:
        y = write(tile.words[:1], x, y) + _GAP * bool(tile.words)
    tall = 0
    for thumb in tile.thumbs:
        ruleset, _, look = thumb.place
        if look:
            wide, tall = thumbnail_size(look, ruleset, tile.lines, line, tile.gallery)
            if x > PADDING and x + wide > width - PADDING:
                x, y = PADDING, y + tall + _GAP
            thumbs.append((QRect(x, y, wide, tall), thumb))
            x += wide + _GAP
    if tile.gallery:
        bottom = write(tile.words[1:], PADDING, y + tall + _GAP * (len(tile.words) > 1))
    else:
        bottom = write(tile.words, x + _GAP * bool(thumbs), y)
        for point, *_ in words:
            point.setY(point.y() + max(0, y + tall - bottom) // 2)
    return TileLayout(max(bottom, y + tall) + PADDING, words, thumbs)


def paint_tile(
    painter: QPainter, layout: TileLayout, viewing: Viewing, ink: QPen, selected: bool
) -> None:
    """At the painter's origin. On a selected row every word takes the one `ink`."""
    for rect, ((ruleset, _, look), inferred) in layout.thumbs:
        if look:
            size = rect.width(), rect.height()
            picture = thumbnail(look, ruleset, inferred, size, viewing)
            painter.drawPixmap(rect.topLeft(), picture)
    for point, text, face, tone_name in layout.words:
        painter.setFont(face)
        painter.setPen(ink if selected or not tone_name else _pen(tone_name, viewing.dark))
        painter.drawStaticText(point, text)


@cache
def _pen(tone_name: str, dark: bool) -> QPen:
    return QPen(QColor(tone(tone_name, dark)))
