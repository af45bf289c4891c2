"""Place a tile's text and thumbnails in a width, and paint them."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QStaticText, QTextOption, QTransform

from sigview.window.widgets.theme import tone
from sigview.window.widgets.thumbnails import ThumbnailOptions, thumbnail, thumbnail_size
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile

PADDING = 5
_GAP = 4
_SMALL = 0.92
# One long indication must not make a row taller than the screen. The rule pane has it whole.
_MOST_CHARACTERS = 700


class PlacedText(NamedTuple):
    corner: QPoint
    text: QStaticText
    font: QFont
    tone: str


class TileLayout(NamedTuple):
    width: int
    height: int
    texts: list[PlacedText]
    thumbs: list[tuple[QRect, Thumb]]


def lay_out(tile: Tile, width: int, font: QFont, line: int) -> TileLayout:
    """`line` is the font's height in pixels."""
    texts: list[PlacedText] = []
    thumbs: list[tuple[QRect, Thumb]] = []

    def write(paragraphs: Sequence[Paragraph], left: int, y: int) -> int:
        for each in paragraphs:
            if each.text:
                own_font = _font_for(each, font)
                text = _wrapped(each.text, own_font, width - left - PADDING)
                texts.append(PlacedText(QPoint(left, y), text, own_font, each.tone))
                y += round(text.size().height()) + 1
        return y

    x = y = PADDING
    if tile.gallery and tile.paragraphs:
        y = write(tile.paragraphs[:1], x, y) + _GAP
    tall = 0
    for thumb in tile.thumbs:
        if look := thumb.place.look:
            wide, tall = thumbnail_size(look, thumb.place.ruleset, tile.lines, line, tile.gallery)
            if x > PADDING and x + wide > width - PADDING:
                x, y = PADDING, y + tall + _GAP
            thumbs.append((QRect(x, y, wide, tall), thumb))
            x += wide + _GAP
    bottom = y + tall
    if not tile.gallery:
        text_bottom = write(tile.paragraphs, x + _GAP if thumbs else x, y)
        for placed in texts:
            placed.corner.setY(placed.corner.y() + max(0, bottom - text_bottom) // 2)
        bottom = max(bottom, text_bottom)
    elif below := tile.paragraphs[1:]:
        bottom = write(below, PADDING, bottom + _GAP)
    return TileLayout(width, bottom + PADDING, texts, thumbs)


def paint_tile(
    painter: QPainter, layout: TileLayout, options: ThumbnailOptions, ink: QColor, selected: bool
) -> None:
    """At the painter's origin. On a selected row every word takes the one `ink`."""
    for rect, (place, appearance) in layout.thumbs:
        if place.look:
            size = rect.width(), rect.height()
            picture = thumbnail(place.look, place.ruleset, appearance, size, options)
            painter.drawPixmap(rect.topLeft(), picture)
    for corner, text, font, tone_name in layout.texts:
        painter.setFont(font)
        painter.setPen(ink if selected or not tone_name else QColor(tone(tone_name, options.dark)))
        painter.drawStaticText(corner, text)


def _font_for(paragraph: Paragraph, base: QFont) -> QFont:
    font = QFont(base)
    font.setBold(paragraph.bold)
    if paragraph.small and font.pointSizeF() > 0:
        font.setPointSizeF(font.pointSizeF() * _SMALL)
    return font


def _wrapped(text: str, font: QFont, width: int) -> QStaticText:
    shown = text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}\u2026"
    wrapped, option = QStaticText(shown.replace("\n", "\u2028")), QTextOption()
    wrapped.setTextFormat(Qt.TextFormat.PlainText)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    wrapped.setTextOption(option)
    wrapped.setTextWidth(max(width, 20))
    wrapped.prepare(QTransform(), font)
    return wrapped
