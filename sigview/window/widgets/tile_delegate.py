"""Measure and paint the tiles of a list or a table."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QPoint, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QStyleOptionViewItem,
    QToolTip,
)

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.plain import tooltip
from sigview.window.widgets.theme import tone
from sigview.window.widgets.thumbnails import viewing_of
from sigview.window.widgets.tiles import Thumb, Tile, TileLayout, lay_out, paint_tile

Index = QModelIndex | QPersistentModelIndex
Cell = tuple[int, int]
_BLANK = Tile()


class TileDelegate(QAbstractItemDelegate):
    """`tiles` is keyed by row and column, and `width_of` gives the width of a cell."""

    def __init__(
        self, view: QAbstractItemView, preferences: Preferences, width_of: Callable[[Cell], int]
    ) -> None:
        super().__init__(view)
        self.tiles: dict[Cell, Tile] = {}
        self._view, self._preferences, self._width_of = view, preferences, width_of
        self._layouts: dict[Cell, tuple[int, TileLayout]] = {}
        self._entered: Cell | None = None
        self.restyle()
        view.setMouseTracking(True)
        view.entered.connect(self._enter)
        view.viewportEntered.connect(self._enter)
        preferences.looks_changed.connect(self.restyle)

    def restyle(self) -> None:
        """Take up the view's font and palette, and the user's switches."""
        view, palette = self._view, self._view.palette()
        self._font, self.viewing = view.font().toString(), viewing_of(view, self._preferences)
        self._highlight = palette.highlight().color()
        self._band, self._ruling = (QColor(tone(t, self.viewing.dark)) for t in ("band", "ruling"))
        self._inks = QPen(palette.text().color()), QPen(palette.highlightedText().color())
        self._layouts.clear()
        view.viewport().update()

    def clear(self) -> None:
        self._entered = None
        self.tiles.clear()
        self._layouts.clear()

    def layout(self, cell: Cell) -> TileLayout:
        width, known = self._width_of(cell), self._layouts.get(cell)
        if not known or known[0] != width:
            tile = self.tiles.get(cell, _BLANK)
            known = self._layouts[cell] = width, lay_out(tile, width, self._font, self.viewing.line)
        return known[1]

    def thumb_at(self, point: QPoint) -> Thumb | None:
        index = self._view.indexAt(point)
        if not index.isValid():
            return None
        inside = point - self._view.visualRect(index).topLeft()
        thumbs = self.layout((index.row(), index.column())).thumbs
        return next((thumb for rect, thumb in thumbs if rect.contains(inside)), None)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        cell = index.row(), index.column()
        return QSize(self._width_of(cell), self.layout(cell).height)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        # The view is asked, and not `option.state`: loading QStyle's flags delays the start.
        view, cell, rect = self._view, (index.row(), index.column()), option.rect
        hovered = cell == self._entered and view.underMouse()
        tile = self.tiles.get(cell, _BLANK)
        selected = view.selectionModel().isSelected(index)
        if selected:
            painter.fillRect(rect, self._highlight)
        elif tile.heading or (tile.target and hovered):
            painter.fillRect(rect, self._band)
        if tile.words:
            painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, self._ruling)
        viewing = self.viewing._replace(ratio=view.devicePixelRatioF())
        painter.translate(rect.topLeft())
        paint_tile(painter, self.layout(cell), viewing, self._inks[selected], selected)
        painter.translate(-rect.topLeft())
        if view.hasFocus() and index == view.currentIndex():
            painter.setPen(QPen(self._inks[selected].color(), 1, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(rect.adjusted(1, 1, -2, -2))

    def helpEvent(
        self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        thumb = self.thumb_at(event.pos())
        QToolTip.showText(event.globalPos(), tooltip(thumb.spoken if thumb else ""), view)
        return True

    def _enter(self, index: QModelIndex | None = None) -> None:
        self._entered = (index.row(), index.column()) if index else None


def restyles(event: QEvent) -> bool:
    return event.type() in (QEvent.Type.FontChange, QEvent.Type.PaletteChange)
