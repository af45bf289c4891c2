"""A table of tiles, whose columns share the width and whose rows are as tall as they need."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtCore import Signal as Event
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTableWidget, QTableWidgetItem

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.tile_delegate import Cell, TileDelegate, restyles
from sigview.window.widgets.tiles import OPENING_KEYS, Tile


class TileTable(QTableWidget):
    """`chosen` carries the place of the signal that was clicked, or else its tile's target."""

    chosen = Event(object)

    def __init__(self, name: str, preferences: Preferences) -> None:
        super().__init__()
        self._shares: Sequence[float] = ()
        self._widths: list[int] = []
        self._spanning: set[Cell] = set()
        self.delegate = TileDelegate(self, preferences, self._tile_width)
        self.setItemDelegate(self.delegate)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.verticalScrollBar().setSingleStep(30)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)

    def show_rows(
        self, columns: Sequence[tuple[str, float]], rows: Sequence[Sequence[Tile]]
    ) -> None:
        """A row's last tile runs on over any columns that the row leaves out."""
        self.clearSpans()
        self.setRowCount(0)
        self.delegate.clear()
        self._spanning.clear()
        self.setColumnCount(len(columns))
        self.setRowCount(len(rows))
        self.setHorizontalHeaderLabels([title for title, _ in columns])
        self._shares = [share for _, share in columns]
        for row, tiles in enumerate(rows):
            for column, tile in enumerate(tiles):
                self.delegate.tiles[row, column] = tile
                self.setItem(row, column, QTableWidgetItem(tile.spoken))
            if len(tiles) < len(columns):
                self._spanning.add((row, len(tiles) - 1))
                self.setSpan(row, len(tiles) - 1, 1, len(columns) - len(tiles) + 1)
        self._fit()
        self.scrollToTop()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton:
            index, thumb = self.indexAt(point), self.delegate.thumb_at(point)
            if thumb:
                self.chosen.emit(thumb.place)
            else:
                self._choose((index.row(), index.column()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in OPENING_KEYS:
            self._choose((self.currentRow(), self.currentColumn()))
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def changeEvent(self, event: QEvent) -> None:
        if restyles(event) and hasattr(self, "delegate"):
            self.delegate.restyle()
            self._fit()
        super().changeEvent(event)

    def _tile_width(self, cell: Cell) -> int:
        return sum(self._widths[cell[1] :]) if cell in self._spanning else self._widths[cell[1]]

    def _fit(self) -> None:
        room = self.viewport().width()
        self._widths = [int(room * share / sum(self._shares)) for share in self._shares]
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, width)
        heights = [0] * self.rowCount()
        for cell in self.delegate.tiles:
            heights[cell[0]] = max(heights[cell[0]], self.delegate.layout(cell).height)
        for row, height in enumerate(heights):
            self.setRowHeight(row, height + 1)

    def _choose(self, cell: Cell) -> None:
        if target := self.delegate.tiles.get(cell, Tile()).target:
            self.chosen.emit(target)
