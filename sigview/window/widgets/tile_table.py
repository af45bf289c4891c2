"""A table of tiles, whose columns share the width and whose rows are as tall as they need."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QModelIndex, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTableView

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.tile_delegate import OPENING_KEYS, TileDelegate, changes_style
from sigview.window.widgets.tile_model import Index, TileModel, tile_at
from sigview.window.widgets.tiles import Tile

_GUESSED_LINES = 7
_PAGES = {
    QAbstractItemView.CursorAction.MovePageUp: -1,
    QAbstractItemView.CursorAction.MovePageDown: 1,
}


class TileTable(QTableView):
    """`chosen` carries the place of the signal that was clicked, or else its tile's target."""

    chosen = Signal(object)
    # A tile that has a `tag` is handed over whole instead.
    tile_chosen = Signal(object)

    def __init__(self, name: str, preferences: Preferences) -> None:
        super().__init__()
        self._shares: Sequence[float] = ()
        self._measured = self._measured_height = 0
        self.tile_model = TileModel(self)
        self.delegate = TileDelegate(self, preferences, self._tile_width)
        self.setModel(self.tile_model)
        self.setItemDelegate(self.delegate)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabKeyNavigation(False)
        self.verticalScrollBar().setSingleStep(30)
        self.verticalScrollBar().valueChanged.connect(self._measure_in_view)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(_GUESSED_LINES * self.fontMetrics().height())
        self.verticalHeader().setMinimumSectionSize(1)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionsClickable(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)

    def show_rows(
        self, columns: Sequence[tuple[str, float]], rows: Sequence[Sequence[Tile]]
    ) -> None:
        """`columns` are titles with shares of the width. A short row's last tile spans the rest."""
        self.clearSpans()
        self._measured = self._measured_height = 0
        self._shares = [share for _, share in columns]
        self.tile_model.set_rows(rows, [title for title, _ in columns])
        for row, tiles in enumerate(rows):
            if len(tiles) < len(columns):
                self.setSpan(row, len(tiles) - 1, 1, len(columns) - len(tiles) + 1)
        self.scrollToTop()
        self._fit()

    def scrollTo(
        self,
        index: Index,
        hint: QAbstractItemView.ScrollHint = QAbstractItemView.ScrollHint.EnsureVisible,
    ) -> None:
        self._measure(0, index.row() + 1)
        super().scrollTo(index, hint)

    def moveCursor(
        self, action: QAbstractItemView.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        """Qt stays put where it would start on a heading, or where a page ends on one."""
        moved, current = super().moveCursor(action, modifiers), self.currentIndex()
        step = _PAGES.get(action)
        if Qt.ItemFlag.ItemIsEnabled in moved.flags() or (current.isValid() and not step):
            return moved
        usable = [index for index, tile in self.tile_model.tiles() if not tile.heading]
        aim = self.visualRect(current).top() + self.viewport().height() * (step or 0)
        if current.isValid():
            usable.sort(key=lambda index: abs(self.visualRect(index).top() - aim))
        return usable[0] if usable else moved

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        if event.button() == Qt.MouseButton.LeftButton:
            index = self.indexAt(point)
            tile = tile_at(index)
            if tile and tile.tag and index != self.currentIndex():
                return  # The press was on another cell.
            if tile and not tile.tag and (thumb := self.delegate.thumb_at(point)):
                self.chosen.emit(thumb.place)
            else:
                self._choose(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in OPENING_KEYS:
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()
        else:
            self._measure_in_view()

    def changeEvent(self, event: QEvent) -> None:
        if changes_style(event):
            self.delegate.restyle()
            self._fit()
        super().changeEvent(event)

    def _tile_width(self, index: Index) -> int:
        first = index.column()
        spanned = range(first, first + self.columnSpan(index.row(), first))
        return sum(map(self.columnWidth, spanned))

    def _fit(self) -> None:
        room = self.viewport().width()
        for column, share in enumerate(self._shares):
            self.setColumnWidth(column, int(room * share / sum(self._shares)))
        self._measured = self._measured_height = 0
        self._measure_in_view()
        self.viewport().update()

    def _measure_in_view(self) -> None:
        bar, rows = self.verticalScrollBar(), self.tile_model.rowCount()
        if self._measured < rows and 0 < bar.value() == bar.maximum():
            # Whoever scrolls to the end wants the true end, and not the guessed one.
            self._measure(0, rows)
            bar.setValue(bar.maximum())
        self._measure(bar.value() + self.viewport().height())

    def _measure(self, down_to: int, rows: int = 0) -> None:
        """Give rows their heights from the top: so many rows, and as far as a height in pixels.

        Those further down keep a guess until they are scrolled to. Qt's own fitting of rows leaves
        spanning cells out.
        """
        model, first = self.tile_model, self._measured
        while self._measured < model.rowCount() and (
            self._measured < rows or self._measured_height <= down_to
        ):
            cells = (model.index(self._measured, at) for at in range(model.columnCount()))
            height = 1 + max(self.delegate.layout(at).height for at in cells if tile_at(at))
            self._measured += 1
            self._measured_height += height
            # Qt would repaint the whole table, for a row that is only now coming into view.
            with QSignalBlocker(self.verticalHeader()):
                self.setRowHeight(self._measured - 1, height)
        if self._measured > first:
            self.updateGeometries()

    def _choose(self, index: QModelIndex) -> None:
        if (tile := tile_at(index)) and tile.tag:
            self.tile_chosen.emit(tile)
        elif tile and tile.target:
            self.chosen.emit(tile.target)
