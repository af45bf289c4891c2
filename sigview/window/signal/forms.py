"""The selected rule's other forms, beside the canvas."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QListView, QSizePolicy

from sigview.model.ruleset import Entry
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.thumbnails import FORM_LINES, upright_size
from sigview.window.widgets.tile_layout import PADDING
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_model import Index
from sigview.window.widgets.tiles import Tile, thumb_of

_ACROSS = 2


class Forms(TileList):
    def __init__(self, state: WindowState) -> None:
        super().__init__("Forms of this rule", state.preferences, selectable=True)
        self._state = state
        self._entry: Entry | None = None
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.chosen.connect(state.selection.go)

    def refresh(self) -> None:
        place = self._state.selection.place
        if (entry := place.entry) != self._entry:
            self._entry = entry
            thumbs = [thumb_of(entry, each) for each in entry.rule.appearances] if entry else []
            self.show_tiles([Tile((), [thumb], thumb.place, FORM_LINES) for thumb in thumbs])
        self.mark(lambda tile: tile.target == place)

    def tile_width(self, index: Index) -> int:
        return upright_size(FORM_LINES, self.delegate.options.line)[0] + 2 * PADDING

    def sizeHint(self) -> QSize:
        bar = self.verticalScrollBar().sizeHint().width()
        return QSize(_ACROSS * self.tile_width(self.rootIndex()) + bar + 2, 100)
