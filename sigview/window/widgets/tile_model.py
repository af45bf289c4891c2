"""The item model behind every list and table of tiles. A group's row opens in place."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from PySide6.QtCore import QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel

from sigview.window.widgets.tiles import Tile

Index = QModelIndex | QPersistentModelIndex
TILE_ROLE = Qt.ItemDataRole.UserRole
OPEN_ROLE = Qt.ItemDataRole.UserRole + 1
_BATCH = 8


class TileModel(QStandardItemModel):
    """An item has its tile under `TILE_ROLE`. Its text is for screen readers and type-ahead."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._unfetched: Iterator[Sequence[Tile]] | None = None

    def set_rows(
        self, rows: Iterable[Sequence[Tile]], headings: Sequence[str] = (), lazy: bool = False
    ) -> None:
        """With `lazy`, rows are taken only as the view scrolls to them, by Qt's `fetchMore`."""
        self._unfetched = None
        # PySide6 6.8's clear() takes rows out one by one, and a view then selects each next row.
        self.removeRows(0, self.rowCount())
        self.clear()
        self.setHorizontalHeaderLabels(headings)
        self._unfetched = iter(rows)
        self._fetch(_BATCH if lazy else None)

    def canFetchMore(self, parent: Index) -> bool:
        return not parent.isValid() and self._unfetched is not None

    def fetchMore(self, parent: Index) -> None:
        self._fetch(_BATCH)

    def tiles(self) -> Iterator[tuple[QModelIndex, Tile]]:
        """All those of the top level, row by row."""
        self._fetch(None)
        for row in range(self.rowCount()):
            for column in range(self.columnCount()):
                if tile := tile_at(index := self.index(row, column)):
                    yield index, tile

    def set_open(self, row: int, opened: bool) -> None:
        """Show a group's members in the rows under it, or take them away."""
        item = self.item(row)
        group: Tile = item.data(TILE_ROLE)
        if not group.members or bool(item.data(OPEN_ROLE)) == opened:
            return
        _mark_open(item, opened)
        if opened:
            members = (replace(m, depth=group.depth + 1, tag=group.tag) for m in group.members())
            self.invisibleRootItem().insertRows(row + 1, list(map(tile_item, members)))
        else:
            self.removeRows(row + 1, self.last_row_of(row) - row)

    def last_row_of(self, row: int) -> int:
        """The last row that stands within this one's group, or this row itself."""
        depth = self.item(row).data(TILE_ROLE).depth
        while (below := self.item(row + 1)) and below.data(TILE_ROLE).depth > depth:
            row += 1
        return row

    def _fetch(self, most: int | None) -> None:
        rows = list(islice(self._unfetched or (), most))
        if most is None or len(rows) < most:
            self._unfetched = None
        for tiles in rows:
            self.appendRow([tile_item(tile) for tile in tiles])


def tile_item(tile: Tile) -> QStandardItem:
    item = QStandardItem(tile.spoken)
    item.setData(tile, TILE_ROLE)
    item.setEditable(False)
    item.setEnabled(not tile.heading)
    if tile.members:
        _mark_open(item, False)
    return item


def _mark_open(item: QStandardItem, opened: bool) -> None:
    item.setData(opened, OPEN_ROLE)
    item.setAccessibleDescription("Group, expanded" if opened else "Group, collapsed")


def tile_at(index: Index) -> Tile | None:
    tile: Tile | None = index.data(TILE_ROLE)
    return tile
