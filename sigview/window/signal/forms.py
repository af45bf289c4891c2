"""The selected rule's other forms, floating over the canvas."""

from math import ceil

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListView

from sigview.model.ruleset import Entry
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.thumbnails import FORM_LINES, upright_size
from sigview.window.widgets.tile_layout import PADDING
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_model import Index
from sigview.window.widgets.tiles import Tile, thumb_of


class Forms(TileList):
    def __init__(self, state: WindowState) -> None:
        super().__init__("Forms of this rule", state.preferences, selectable=True)
        self._state = state
        self._entry: Entry | None = None
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.viewport().setAutoFillBackground(False)
        self.verticalScrollBar().setStyleSheet("QScrollBar { background: transparent }")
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

    def fit_within(self, width: int, height: int) -> None:
        """As few columns as hold every form. Forms that still do not fit are scrolled to."""
        wide, tall = (
            each + 2 * PADDING for each in upright_size(FORM_LINES, self.delegate.options.line)
        )
        forms = max(self.model().rowCount(), 1)
        across = max(min(ceil(forms / max(height // tall, 1)), width // wide), 1)
        needed = ceil(forms / across) * tall
        # Left to itself, a wrapping list keeps room for a scroll bar that it does not need.
        policy, scrolls = Qt.ScrollBarPolicy, needed > height
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if scrolls else policy.ScrollBarAlwaysOff
        )
        bar = self.verticalScrollBar().sizeHint().width() if scrolls else 0
        self.resize(across * wide + bar + 2, min(needed, height))
