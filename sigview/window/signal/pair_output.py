"""Take the pair out of the window: on paper, or as one image."""

from dataclasses import replace

from PySide6.QtCore import QPoint, QSize
from PySide6.QtGui import QAbstractTextDocumentLayout, QImage, QPainter
from PySide6.QtWidgets import QTextBrowser, QWidget

from sigview.model.errors import SigviewError
from sigview.model.ruleset import Appearance, Entry
from sigview.window.signal.stage import Stage
from sigview.window.state.selection import Place, appearance_of
from sigview.window.state.window_state import WindowState

_IMAGE_SCALE = 2


def print_pair(parent: QWidget, state: WindowState, home: Place, other: Place) -> None:
    from sigview.cards.pair_sheet import pair_pages
    from sigview.window.dialogs.printing import print_sheet

    first, second = _side(home), _side(other)
    title = f"{first[0].label} and {second[0].label}"
    print_sheet(parent, state, "The pair", title, lambda paper: pair_pages(*first, *second, paper))


def pair_image(stage: Stage, text: QTextBrowser, graph: QWidget) -> QImage:
    """As on screen, but with all of the text, and with rays for the lamps that flash."""
    page = text.document().clone()
    page.setTextWidth(stage.width())
    graph_top = stage.height() + round(page.size().height())
    size = QSize(stage.width(), graph_top + graph.height())
    image = QImage(size * _IMAGE_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_IMAGE_SCALE)
    image.fill(text.palette().base().color())
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette = text.palette()
    with QPainter(image) as painter, stage.canvas.held_still(), stage.other.held_still():
        stage.render(painter, QPoint())
        graph.render(painter, QPoint(0, graph_top))
        painter.translate(0, stage.height())
        page.documentLayout().draw(painter, context)
    image.setDevicePixelRatio(1)
    return image


def _side(place: Place) -> tuple[Entry, Appearance]:
    shown = appearance_of(place)
    if not (place.entry and place.look and shown):
        raise SigviewError("A pair prints only when both sides have a rule and a picture.")
    return place.entry, replace(shown, look=place.look)
