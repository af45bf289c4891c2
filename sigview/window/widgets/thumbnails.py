"""Small pictures of looks, painted once and kept."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap

from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import Style
from sigview.model.look import Look, Sign
from sigview.painting.finish import Finish
from sigview.painting.fonts import font
from sigview.painting.painter import fit, paint
from sigview.window.widgets.theme import tone


class Viewing(NamedTuple):
    """All that a thumbnail depends on besides its look. `line` is the font's height in pixels."""

    line: int
    ratio: float
    dark: bool
    letters: bool


def thumbnail_size(
    look: Look, style: Style, lines: float, line: int, snug: bool
) -> tuple[int, int]:
    """`lines` text lines tall. A `snug` one is only as wide as its signal needs."""
    height = round(lines * line)
    if not snug:
        return round(height * 0.82), height
    bounds = draw(look, style).bounds
    scale = min(height / bounds.height, _largest(look, height))
    return round(min(max(bounds.width * scale + 10, 2.7 * line), 2 * height)), height


@lru_cache(maxsize=700)
def thumbnail(
    look: Look, style: Style, inferred: bool, size: tuple[int, int], viewing: Viewing
) -> QPixmap:
    width, height = size
    pixmap = QPixmap(round(width * viewing.ratio), round(height * viewing.ratio))
    pixmap.setDevicePixelRatio(viewing.ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    mark = round(viewing.line * 0.66) * inferred
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(tone("sky", viewing.dark)))
        painter.drawRoundedRect(QRectF(0, 0, width, height), 4, 4)
        drawing, room = draw(look, style), Rect(2, 2, width - 4, height - 4 - mark)
        place = fit(drawing, room, _largest(look, height))
        paint(painter, drawing, place, Finish(letters=viewing.letters))
        if inferred:
            painter.setFont(font(mark))
            painter.setPen(QColor(tone("on-sky", viewing.dark)))
            foot = QRectF(0, height - mark - 4, width, mark + 4)
            painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, "inferred")
    return pixmap


def _largest(look: Look, height: int) -> float:
    """A one-headed signal is not blown up to the height of a three-headed one."""
    return height / (52 if isinstance(look, Sign) else 84)
