"""A list of tiles."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QListView

from sigview.window.state.preferences import Preferences
from sigview.window.widgets.tile_delegate import OPENING_KEYS, TileDelegate, changes_style
from sigview.window.widgets.tile_model import OPEN_ROLE, Index, TileModel, tile_at
from sigview.window.widgets.tiles import Tile


class TileList(QListView):
    """`chosen` carries a tile's target: on a click or Enter, and if `selectable` on any move.

    A group opens and closes on a click or Enter, and with Right and Left.
    """

    chosen = Signal(object)
    # The same, with the whole tile.
    tile_chosen = Signal(object)

    def __init__(self, name: str, preferences: Preferences, selectable: bool = False) -> None:
        super().__init__()
        self._marking = False
        self._model = TileModel(self)
        self.delegate = TileDelegate(self, preferences, self.tile_width)
        self.setModel(self._model)
        self.setItemDelegate(self.delegate)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(24)
        if not selectable:
            self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.clicked.connect(self._activate)
        self.selectionModel().selectionChanged.connect(self._choose_selected)

    @property
    def tiles(self) -> list[Tile]:
        return [tile for _, tile in self._model.tiles()]

    def tile_width(self, index: Index) -> int:
        return self.viewport().width()

    def show_tiles(self, tiles: Iterable[Tile], lazy: bool = False) -> None:
        self._model.set_rows(([tile] for tile in tiles), lazy=lazy)
        # Left until the list is painted, laying it out would have it painted twice.
        if self.isVisible():
            self.executeDelayedItemsLayout()
        self.verticalScrollBar().setValue(0)

    def find_tile(self, wanted: Callable[[Tile], bool]) -> QModelIndex:
        """The first such tile's index, or an invalid one."""
        return next((index for index, tile in self._model.tiles() if wanted(tile)), QModelIndex())

    def mark(self, wanted: Callable[[Tile], bool]) -> None:
        """Make such a tile current, or none, without choosing it."""
        if (current := tile_at(self.currentIndex())) and wanted(current):
            return
        if (index := self.find_tile(wanted)) != self.currentIndex():
            self._marking = True
            self.setCurrentIndex(index)
            self._marking = False

    def highlight(self, wanted: Callable[[Tile], bool]) -> None:
        """Paint such tiles as selected, wherever the keyboard's cursor is."""
        self.delegate.highlighted = wanted
        self.viewport().update()

    def height_of(self, tile: Tile) -> int:
        return self.delegate.layout_of(tile, self.viewport().width()).height

    def set_open(self, index: QModelIndex, opened: bool) -> None:
        self._model.set_open(index.row(), opened)
        if opened:
            self.scrollTo(index.siblingAtRow(self._model.last_row_of(index.row())))
            self.scrollTo(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        tile = tile_at(index)
        if event.key() in OPENING_KEYS:
            self._activate(index)
        elif tile and tile.members and event.key() == Qt.Key.Key_Right:
            self.set_open(index, True)
        elif event.key() == Qt.Key.Key_Left and index.data(OPEN_ROLE):
            self.set_open(index, False)
        elif tile and tile.depth and event.key() == Qt.Key.Key_Left:
            above = (index.siblingAtRow(row) for row in reversed(range(index.row())))
            self.setCurrentIndex(
                next(at for at in above if (other := tile_at(at)) and other.depth < tile.depth)
            )
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()

    def changeEvent(self, event: QEvent) -> None:
        if changes_style(event):
            self.delegate.restyle()
            self.scheduleDelayedItemsLayout()
        super().changeEvent(event)

    def _choose_selected(self) -> None:
        if not self._marking and (selected := self.selectedIndexes()):
            self._choose(selected[0])

    def _activate(self, index: QModelIndex) -> None:
        if (tile := tile_at(index)) and tile.members:
            self.set_open(index, not index.data(OPEN_ROLE))
        else:
            self._choose(index)

    def _choose(self, index: QModelIndex) -> None:
        if (tile := tile_at(index)) and tile.target:
            self.chosen.emit(tile.target)
            self.tile_chosen.emit(tile)
