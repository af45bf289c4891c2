"""Place a tile's text and thumbnails in a width, and paint them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QPainter,
    QStaticText,
    QTextOption,
    QTransform,
)

from sigview.window.widgets.theme import SMALL, scaled_font, tone
from sigview.window.widgets.thumbnails import ThumbnailOptions, thumbnail, thumbnail_size
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile

PADDING = 5
_GAP = 4
# In a row: between the picture and the words, for each level of a group, and for its arrow.
_BESIDE, _INDENT, ARROW_WIDTH = 9, 12, 18
_BADGE_PADDING = 6
# Above and below: a heading, which belongs to the rows under it; words alone; and a picture.
_HEADING_SPACE, _TEXT_SPACE, _PICTURE_SPACE = (11, 4), (7, 6), (PADDING, PADDING)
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
    badge: PlacedText | None = None


def lay_out(tile: Tile, width: int, font: QFont, line: int) -> TileLayout:
    """`line` is the font's height in pixels."""
    texts: list[PlacedText] = []
    thumbs: list[tuple[QRect, Thumb]] = []

    right = width - PADDING - (ARROW_WIDTH if tile.members or tile.badge else 0)
    badge = _badge(tile.badge, right, font) if tile.badge and tile.badge.text else None
    badge_line = 0

    def write(paragraphs: Sequence[Paragraph], left: int, y: int) -> int:
        nonlocal badge_line
        for each in paragraphs:
            if each.text:
                end = right
                if badge and len(texts) == badge_line:
                    end = badge.corner.x() - _BADGE_PADDING - _GAP
                    # A name matters more than the line under it, so that one gives way.
                    if not texts and each.one_line and _is_cut(each, font, end - left):
                        end, badge_line = right, 1
                text, own_font, height = _set(each, font, end - left)
                texts.append(PlacedText(QPoint(left, y), text, own_font, each.tone))
                y += height + 1
        return y

    inset = _GAP if tile.paragraphs and not tile.gallery else 0
    space = _PICTURE_SPACE if tile.thumbs else _TEXT_SPACE
    above, under = _HEADING_SPACE if tile.heading else space
    x, y = PADDING + inset + tile.depth * _INDENT, above
    if tile.gallery and tile.paragraphs:
        y = write(tile.paragraphs[:1], x, y) + _GAP
    tall = 0
    for thumb in tile.thumbs:
        if look := thumb.place.look:
            wide, tall = thumbnail_size(look, thumb.place.ruleset, tile.lines, line, tile.gallery)
            if thumbs and x + wide > width - PADDING:
                x, y = PADDING, y + tall + _GAP
            thumbs.append((QRect(x, y, wide, tall), thumb))
            x += wide + _GAP
    bottom = y + tall
    if not tile.gallery:
        text_bottom = write(tile.paragraphs, x + _BESIDE - _GAP if thumbs else x + 2, y)
        for placed in texts:
            placed.corner.setY(placed.corner.y() + max(0, bottom - text_bottom) // 2)
        bottom = max(bottom, text_bottom)
    elif below := tile.paragraphs[1:]:
        bottom = write(below, PADDING, bottom + _GAP)
    if badge:
        badge.corner.setY(texts[min(badge_line, len(texts) - 1)].corner.y() if texts else PADDING)
    return TileLayout(width, bottom + under, texts, thumbs, badge)


def paint_tile(
    painter: QPainter, layout: TileLayout, options: ThumbnailOptions, ink: QColor
) -> None:
    """At the painter's origin. `ink` is for the words that have no tone."""
    for rect, (place, appearance) in layout.thumbs:
        if place.look:
            size = rect.width(), rect.height()
            picture = thumbnail(place.look, place.ruleset, appearance, size, options)
            painter.drawPixmap(rect.topLeft(), picture)
    for corner, text, font, tone_name in layout.texts:
        painter.setFont(font)
        painter.setPen(QColor(tone(tone_name, options.dark)) if tone_name else ink)
        painter.drawStaticText(corner, text)
    if layout.badge:
        _paint_badge(painter, layout.badge, options.dark)


def _badge(words: Paragraph, right: int, font: QFont) -> PlacedText:
    text, own_font, _ = _set(words._replace(one_line=True), font, right)
    left = right - _BADGE_PADDING - round(text.size().width())
    return PlacedText(QPoint(left, 0), text, own_font, words.tone)


def _paint_badge(painter: QPainter, badge: PlacedText, dark: bool) -> None:
    """A bold badge is solid, so that a danger differs from a caution in more than its colour."""
    colour = QColor(tone(badge.tone or "quiet", dark))
    fill, solid = QColor(colour), badge.font.bold()
    fill.setAlpha(255 if solid else 30)
    box = QRectF(badge.corner, badge.text.size()).adjusted(-_BADGE_PADDING, -1, _BADGE_PADDING, 1)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(fill)
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2)
    painter.setFont(badge.font)
    painter.setPen(QColor("#000000" if dark else "#FFFFFF") if solid else colour)
    painter.drawStaticText(badge.corner, badge.text)


def _font_for(paragraph: Paragraph, base: QFont) -> QFont:
    return scaled_font(base, SMALL if paragraph.small else 1, paragraph.bold)


def _is_cut(paragraph: Paragraph, base: QFont, width: int) -> bool:
    return QFontMetrics(_font_for(paragraph, base)).horizontalAdvance(paragraph.text) > width


# Headings, badges and names come back from one rule to the next, and shaping them is slow.
@lru_cache(maxsize=400)
def _set(paragraph: Paragraph, base: QFont, width: int) -> tuple[QStaticText, QFont, int]:
    """The text, its font and its height."""
    font = _font_for(paragraph, base)
    if paragraph.names:
        text = _prepared(_names_that_fit(paragraph, QFontMetrics(font), width), font)
    elif paragraph.one_line:
        line = " ".join(paragraph.text.split())
        elided = QFontMetrics(font).elidedText(line, Qt.TextElideMode.ElideRight, width)
        text = _prepared(elided, font)
    else:
        text = _wrapped(paragraph.text, font, width)
    return text, font, round(text.size().height())


def _names_that_fit(paragraph: Paragraph, metrics: QFontMetrics, width: int) -> str:
    names = paragraph.names

    def rest(shown: int) -> str:
        left = len(names) - shown + paragraph.more
        return f"  +{left}" if left else ""

    shown = 1
    while shown < len(names):
        if metrics.horizontalAdvance(", ".join(names[: shown + 1]) + rest(shown + 1)) > width:
            break
        shown += 1
    room = width - metrics.horizontalAdvance(rest(shown))
    listed = ", ".join(names[:shown])
    return metrics.elidedText(listed, Qt.TextElideMode.ElideRight, room + 1) + rest(shown)


def _prepared(line: str, font: QFont) -> QStaticText:
    text = QStaticText(line)
    text.setTextFormat(Qt.TextFormat.PlainText)
    text.prepare(QTransform(), font)
    return text


def _wrapped(text: str, font: QFont, width: int) -> QStaticText:
    shown = text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}\u2026"
    wrapped, option = QStaticText(shown.replace("\n", "\u2028")), QTextOption()
    wrapped.setTextFormat(Qt.TextFormat.PlainText)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    wrapped.setTextOption(option)
    wrapped.setTextWidth(max(width, 20))
    wrapped.prepare(QTransform(), font)
    return wrapped
