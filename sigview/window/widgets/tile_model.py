"""The item model behind every list and table of tiles. Its items can nest, for a tree."""

from collections.abc import Iterable, Iterator, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel

from sigview.window.widgets.tiles import Tile

Index = QModelIndex | QPersistentModelIndex
TILE_ROLE = Qt.ItemDataRole.UserRole


class TileModel(QStandardItemModel):
    """An item has its tile under `TILE_ROLE`. Its text is for screen readers and type-ahead."""

    def set_rows(self, rows: Iterable[Sequence[Tile]], headings: Sequence[str] = ()) -> None:
        self.clear()
        self.setHorizontalHeaderLabels(headings)
        for tiles in rows:
            self.appendRow([tile_item(tile) for tile in tiles])

    def tiles(self) -> Iterator[tuple[QModelIndex, Tile]]:
        """Those of the top level, row by row."""
        for row in range(self.rowCount()):
            for column in range(self.columnCount()):
                if tile := tile_at(index := self.index(row, column)):
                    yield index, tile


def tile_item(tile: Tile) -> QStandardItem:
    item = QStandardItem(tile.spoken)
    item.setData(tile, TILE_ROLE)
    item.setEditable(False)
    item.setEnabled(not tile.heading)
    return item


def tile_at(index: Index) -> Tile | None:
    tile: Tile | None = index.data(TILE_ROLE)
    return tile
