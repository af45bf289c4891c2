"""Small pictures of looks, painted once and kept. Flat colour reads better than glow here."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtWidgets import QWidget

from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import Style, style_of
from sigview.model.look import Look, Sign
from sigview.model.ruleset import Ruleset
from sigview.painting.fonts import font
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import fit, paint
from sigview.window.state.preferences import Preferences
from sigview.window.widgets.theme import is_dark, tone

# Heights in lines of text: in a row of a list, and among a rule's forms.
ROW_LINES, FORM_LINES = 3.5, 4.4
KEPT = 1600
_PLAIN = Style(compact=True)


class Viewing(NamedTuple):
    """All that a thumbnail depends on besides its look. `line` is the font's height in pixels."""

    line: int
    ratio: float
    dark: bool
    letters: bool


def viewing_of(widget: QWidget, preferences: Preferences) -> Viewing:
    line, dark = widget.fontMetrics().height(), is_dark(widget.palette())
    return Viewing(line, widget.devicePixelRatioF(), dark, preferences.is_on("letters"))


def upright_size(lines: float, line: int) -> tuple[int, int]:
    height = round(lines * line)
    return round(height * 0.8), height


def thumbnail_size(
    look: Look, ruleset: Ruleset, lines: float, line: int, snug: bool = False
) -> tuple[int, int]:
    """A `snug` one is only as wide as its signal needs."""
    width, height = upright_size(lines, line)
    if snug:
        bounds = draw(look, _style(look, ruleset)).bounds
        scale = min(height / bounds.height, _largest(look, height))
        width = round(min(max(bounds.width * scale + 10, 2.7 * line), 2 * height))
    return width, height


def thumbnail(
    look: Look, ruleset: Ruleset, inferred: bool, size: tuple[int, int], viewing: Viewing
) -> QPixmap:
    return _painted(look, _style(look, ruleset), inferred, size, viewing)


def _style(look: Look, ruleset: Ruleset) -> Style:
    """At this size railroads differ only in their plaques, so most pictures serve them all."""
    return _PLAIN if isinstance(look, Sign) or not look.plaques else style_of(ruleset, compact=True)


@lru_cache(maxsize=KEPT)
def _painted(
    look: Look, style: Style, inferred: bool, size: tuple[int, int], viewing: Viewing
) -> QPixmap:
    width, height = size
    pixmap = QPixmap(round(width * viewing.ratio), round(height * viewing.ratio))
    pixmap.setDevicePixelRatio(viewing.ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    mark = round(viewing.line * 0.7) * inferred
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(tone("sky", viewing.dark)))
        painter.drawRoundedRect(QRectF(0, 0, width, height), 4, 4)
        drawing, room = draw(look, style), Rect(2, 2, width - 4, height - 4 - mark)
        place = fit(drawing, room, _largest(look, height))
        paint(painter, drawing, place, PaintOptions(Medium.PAPER, viewing.letters, tiny=True))
        if inferred:
            painter.setFont(font(mark))
            painter.setPen(QColor(tone("on-sky", viewing.dark)))
            foot = QRectF(0, height - mark - 4, width, mark + 4)
            painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, "inferred")
    return pixmap


def _largest(look: Look, height: int) -> float:
    """A one-headed signal is not blown up to the height of a three-headed one."""
    return height / (52 if isinstance(look, Sign) else 84)
