"""A list of tiles. Rows are made only as they come near the view, so a long list costs nothing."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from PySide6.QtCore import QEvent, QModelIndex, Qt
from PySide6.QtCore import Signal as Event
from PySide6.QtGui import QKeyEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QListView,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.tile_delegate import Cell, TileDelegate, restyles
from sigview.window.widgets.tiles import OPENING_KEYS, Tile

# Pixels of rows kept ready below the view, so that there is always something to scroll to.
_AHEAD = 30
_NOTHING: Iterator[Tile] = iter(())


class TileList(QListWidget):
    """`chosen` carries a tile's target: on a click or Enter, and with `walks` on any move."""

    chosen = Event(object)

    def __init__(self, name: str, preferences: Preferences, walks: bool = False) -> None:
        super().__init__()
        # Given Qt's own viewport, PySide would load every widget class to learn its type.
        self.setViewport(viewport := QWidget())
        viewport.setBackgroundRole(QPalette.ColorRole.Base)
        viewport.setAutoFillBackground(True)
        self._quiet, self.room = False, viewport.width()
        self._unmade = _NOTHING
        self.delegate = TileDelegate(self, preferences, self.tile_width)
        self.setItemDelegate(self.delegate)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A scroll bar that came and went would make every row wrap afresh.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        viewport.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.verticalScrollBar().setSingleStep(24)
        if not walks:
            self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.clicked.connect(self._clicked)
        self.itemSelectionChanged.connect(self._moved)
        self.verticalScrollBar().valueChanged.connect(self._top_up)

    @property
    def tiles(self) -> list[Tile]:
        """Every tile, made now if need be."""
        self.make_all()
        return list(self.delegate.tiles.values())

    def tile_width(self, cell: Cell) -> int:
        return self.room

    def show_tiles(self, tiles: Iterable[Tile]) -> None:
        """A grid is made whole at once, since its rows' heights say nothing of what is in view."""
        self._quiet, self._unmade = True, _NOTHING
        self.clear()
        self.delegate.clear()
        self.verticalScrollBar().setValue(0)
        self._quiet, self._unmade = False, iter(tiles)
        if self.isWrapping():
            self.make_all()
        # Left to its timer, the layout would come after the repaint and cost a second one.
        if self.isVisible():
            self._top_up()
            self.executeDelayedItemsLayout()

    def make_all(self) -> None:
        self._make(self._unmade)
        self._unmade = _NOTHING

    def mark(self, wanted: Callable[[Tile], bool]) -> None:
        """Make the first such tile current, or none, without choosing it."""
        row = next((at for at, tile in enumerate(self.tiles) if wanted(tile)), -1)
        if row != self.currentRow():
            self._quiet = True
            self.setCurrentRow(row)
            self._quiet = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in OPENING_KEYS:
            self._choose(self.currentRow())
            return
        # The keys may lead past the rows that are made so far.
        self.make_all()
        super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != self.room:
            self.room = event.size().width()
            self.scheduleDelayedItemsLayout()
        if self.isVisible():
            self._top_up()

    def showEvent(self, event: QShowEvent) -> None:
        self._top_up()
        super().showEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if restyles(event) and hasattr(self, "delegate"):
            self.delegate.restyle()
            self.scheduleDelayedItemsLayout()
        super().changeEvent(event)

    def _each_tile(self) -> Iterator[Tile]:
        yield from list(self.delegate.tiles.values())
        while self._make(islice(self._unmade, 1)):
            yield self.delegate.tiles[self.count() - 1, 0]

    def _top_up(self) -> None:
        if self._unmade is _NOTHING:
            return
        needed = self.verticalScrollBar().value() + self.viewport().height() + _AHEAD
        for row, _ in enumerate(self._each_tile()):
            if (needed := needed - self.delegate.layout((row, 0)).height) < 0:
                break

    def _make(self, tiles: Iterable[Tile]) -> bool:
        before = len(self.delegate.tiles)
        for row, tile in enumerate(tiles, before):
            self.delegate.tiles[row, 0] = tile
            item = QListWidgetItem(tile.spoken)
            if tile.heading:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
            self.addItem(item)
        return len(self.delegate.tiles) > before

    def _clicked(self, index: QModelIndex) -> None:
        self._choose(index.row())

    def _moved(self) -> None:
        if not self._quiet and (selected := self.selectedIndexes()):
            self._choose(selected[0].row())

    def _choose(self, row: int) -> None:
        if target := self.delegate.tiles.get((row, 0), Tile()).target:
            self.chosen.emit(target)
