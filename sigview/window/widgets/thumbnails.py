"""Small pictures of looks, painted once and kept. Flat colour reads better than glow here."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtWidgets import QWidget

from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import Style, style_of
from sigview.model.look import Look, Sign, Signal
from sigview.model.ruleset import Appearance, Ruleset
from sigview.notation.writing import caption
from sigview.painting.fonts import font
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import fit, paint
from sigview.window.state.preferences import Preferences, Switch
from sigview.window.widgets.theme import is_dark, tone

# Heights in lines of text: in a row of a list, and among a rule's forms.
ROW_LINES, FORM_LINES = 3.5, 3.9


class ThumbnailOptions(NamedTuple):
    """All that a thumbnail depends on besides its look. `line` is the font's height in pixels."""

    line: int
    ratio: float
    dark: bool
    letters: bool


def thumbnail_options(widget: QWidget, preferences: Preferences) -> ThumbnailOptions:
    line, dark = widget.fontMetrics().height(), is_dark(widget.palette())
    return ThumbnailOptions(
        line, widget.devicePixelRatioF(), dark, preferences.is_on(Switch.LETTERS)
    )


def upright_size(lines: float, line: int) -> tuple[int, int]:
    height = round(lines * line)
    return round(height * 0.8), height


def thumbnail_size(
    look: Look, ruleset: Ruleset, lines: float, line: int, snug: bool = False
) -> tuple[int, int]:
    """A `snug` one is only as wide as its signal needs."""
    width, height = upright_size(lines, line)
    if snug:
        bounds = draw(look, _style_for(look, ruleset)).bounds
        scale = min(height / bounds.height, _largest(look, height))
        width = round(min(max(bounds.width * scale + 10, 2.7 * line), 2 * height))
    return width, height


def look_caveats(appearance: Appearance | None) -> list[str]:
    """Why a listed look may not be relied on, the weightier reason first."""
    caveats = []
    if appearance and appearance.doubt:
        caveats.append("look in doubt")
    if appearance and appearance.inferred:
        caveats.append("inferred look")
    return caveats


def look_caption(look: Look, appearance: Appearance | None) -> str:
    return " ".join([caption(look), *(f"({each})" for each in look_caveats(appearance))])


def thumbnail(
    look: Look,
    ruleset: Ruleset,
    appearance: Appearance | None,
    size: tuple[int, int],
    options: ThumbnailOptions,
) -> QPixmap:
    footnote = ""
    if appearance and (appearance.doubt or appearance.inferred):
        footnote = "in doubt" if appearance.doubt else "inferred"
    return _painted(look, _style_for(look, ruleset), footnote, size, options)


def _style_for(look: Look, ruleset: Ruleset) -> Style:
    """Only the plaques on this look count, so that books which draw it alike share one picture."""
    carried = look.plaques if isinstance(look, Signal) else ()
    faces = tuple(face for face in ruleset.plaque_faces if face[0] in carried) if carried else ()
    return style_of(ruleset, compact=True)._replace(plaque_faces=faces)


# Without this, repainting a chart takes about 60 ms in place of 4.
@lru_cache(maxsize=1600)
def _painted(
    look: Look, style: Style, footnote: str, size: tuple[int, int], options: ThumbnailOptions
) -> QPixmap:
    width, height = size
    pixmap = QPixmap(round(width * options.ratio), round(height * options.ratio))
    pixmap.setDevicePixelRatio(options.ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    mark = round(options.line * 0.7) if footnote else 0
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(tone("sky", options.dark)))
        painter.drawRoundedRect(QRectF(0, 0, width, height), 4, 4)
        drawing, room = draw(look, style), Rect(2, 2, width - 4, height - 4 - mark)
        place = fit(drawing, room, _largest(look, height))
        paint(painter, drawing, place, PaintOptions(Medium.PAPER, options.letters, tiny=True))
        if footnote:
            painter.setFont(font(min(mark, width / 4.3)))
            painter.setPen(QColor(tone("on-sky", options.dark)))
            foot = QRectF(0, height - mark - 4, width, mark + 4)
            painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, footnote)
    return pixmap


def _largest(look: Look, height: int) -> float:
    """A one-headed signal is not blown up to the height of a three-headed one."""
    return height / (52 if isinstance(look, Sign) else 84)
