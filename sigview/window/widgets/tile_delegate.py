"""Measure and paint the tiles of any item view."""

from collections.abc import Callable
from weakref import WeakKeyDictionary

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QStyle,
    QStyleOptionViewItem,
    QTableView,
    QToolTip,
)

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.plain_text import tooltip
from sigview.window.widgets.theme import RADIUS, tone
from sigview.window.widgets.thumbnails import thumbnail_options
from sigview.window.widgets.tile_layout import ARROW_WIDTH, TileLayout, lay_out, paint_tile
from sigview.window.widgets.tile_model import OPEN_ROLE, Index, tile_at
from sigview.window.widgets.tiles import Thumb, Tile

# The keys that open a tile, as a click does.
OPENING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
_EMPTY = Tile()


class TileDelegate(QAbstractItemDelegate):
    """`width_of` gives the width that an item's text wraps to."""

    def __init__(
        self, view: QAbstractItemView, preferences: Preferences, width_of: Callable[[Index], int]
    ) -> None:
        super().__init__(view)
        self._view, self._preferences, self._width_of = view, preferences, width_of
        # Wrapping the text for every repaint would take a chart from about 4 ms to 18.
        self._layouts: WeakKeyDictionary[Tile, TileLayout] = WeakKeyDictionary()
        self.highlighted: Callable[[Tile], bool] = lambda _: False
        self.restyle()
        view.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        preferences.display_changed.connect(self.restyle)

    def restyle(self) -> None:
        """Take up the view's font and palette, and the user's switches."""
        self.options = thumbnail_options(self._view, self._preferences)
        self._layouts.clear()
        self._view.viewport().update()

    def layout(self, index: Index) -> TileLayout:
        return self.layout_of(tile_at(index) or _EMPTY, self._width_of(index))

    def layout_of(self, tile: Tile, width: int) -> TileLayout:
        layout = self._layouts.get(tile)
        if not layout or layout.width != width:
            layout = lay_out(tile, width, self._view.font(), self.options.line)
            self._layouts[tile] = layout
        return layout

    def thumb_at(self, point: QPoint) -> Thumb | None:
        index = self._view.indexAt(point)
        if not index.isValid():
            return None
        inside = point - self._view.visualRect(index).topLeft()
        thumbs = self.layout(index).thumbs
        return next((thumb for rect, thumb in thumbs if rect.contains(inside)), None)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        layout = self.layout(index)
        return QSize(layout.width, layout.height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        tile, rect, state = tile_at(index) or _EMPTY, option.rect, option.state
        options = self.options._replace(ratio=self._view.devicePixelRatioF())
        painter.save()
        self._paint_ground(painter, tile, QRectF(rect), state)
        painter.translate(rect.topLeft())
        layout = self.layout_of(tile, self._width_of(index))
        paint_tile(painter, layout, options, self._view.palette().text().color())
        if tile.members:
            centre = QPointF(rect.width() - ARROW_WIDTH * 0.8, rect.height() / 2)
            _paint_arrow(painter, centre, self._tone("quiet"), index.data(OPEN_ROLE))
        painter.restore()

    def helpEvent(
        self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        thumb = self.thumb_at(event.pos())
        doubt = thumb.appearance.doubt if thumb and thumb.appearance else ""
        text = f"{thumb.spoken}\n{doubt}".strip() if thumb else ""
        tile = tile_at(index) or _EMPTY
        if not thumb and any(each.one_line or each.names for each in tile.paragraphs):
            text = "\n".join(each.text for each in tile.paragraphs if each.text)
        QToolTip.showText(event.globalPos(), tooltip(text), view)
        return True

    def _paint_ground(
        self, painter: QPainter, tile: Tile, rect: QRectF, state: QStyle.StateFlag
    ) -> None:
        """A selected row has a bar as well as a tint, and the keyboard's cursor has an outline."""
        if tile.heading:
            if isinstance(self._view, QTableView):
                painter.fillRect(rect, self._tone("band"))
            elif rect.top() > 0:
                painter.fillRect(QRectF(0, rect.top() + 3, rect.width(), 1), self._tone("ruling"))
            return
        selected = QStyle.StateFlag.State_Selected in state or self.highlighted(tile)
        hovered = QStyle.StateFlag.State_MouseOver in state and (tile.target or tile.members)
        focused = QStyle.StateFlag.State_HasFocus in state
        if not (selected or hovered or focused):
            return
        box, accent = rect.adjusted(2, 1.5, -2, -1.5), self._view.palette().highlight()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(self._tone("link"), 1) if focused else Qt.PenStyle.NoPen)
        if selected and not tile.paragraphs:
            painter.setBrush(accent)
        elif selected or hovered:
            painter.setBrush(self._tone("link-band" if selected else "band"))
        painter.drawRoundedRect(box, RADIUS, RADIUS)
        if selected and tile.paragraphs:
            painter.fillRect(
                QRectF(rect.left(), box.top() + RADIUS, 3, box.height() - 2 * RADIUS), accent
            )

    def _tone(self, name: str) -> QColor:
        return QColor(tone(name, self.options.dark))


def _paint_arrow(painter: QPainter, centre: QPointF, colour: QColor, opened: bool) -> None:
    points = ((-4, -2), (0, 2), (4, -2)) if opened else ((-2, -4), (2, 0), (-2, 4))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colour, 1.6, c=Qt.PenCapStyle.RoundCap))
    painter.drawPolyline([centre + QPointF(x, y) for x, y in points])


def changes_style(event: QEvent) -> bool:
    return event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange)
