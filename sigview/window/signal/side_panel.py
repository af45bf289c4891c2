"""The side panel: what else these lamps mean, and how else this meaning is shown."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from sigview.window.signal.panel_tiles import Answers, answers_to
from sigview.window.state.selection import Pair, PairedBy, Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import quiet_label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.ruleset_picker import MultiRulesetPicker
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, MARGIN, TIGHT
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Tile, note_tile


class SidePanel(QWidget):
    """It answers for the place that it is given. `chosen` carries a row's `Pair`."""

    chosen = Signal(object)

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._place: Place | None = None
        self._answers = Answers([], [], [], [])
        self._room = 0
        self.rows = TileList("Other railroads", state.preferences)
        self.compared = MultiRulesetPicker("Rulesets to compare with", state)
        self.compared.setMinimumWidth(80)
        heading = row(quiet_label("Compare with", wrap=False), self.compared, grow=self.compared)
        heading.setContentsMargins(MARGIN, TIGHT, GAP, TIGHT)
        heading.setSpacing(GAP)
        layout = column(styled(container(heading), Variant.BAR), self.rows, grow=self.rows)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.rows.tile_chosen.connect(self._choose)
        self.compared.changed.connect(self._choose_compared)
        state.store.changed.connect(self._answer)
        state.preferences.compared_changed.connect(self._answer)
        state.preferences.pinned_changed.connect(self._answer)

    def show_place(self, place: Place, pair: Pair | None = None) -> None:
        """Open groups stay open while only the pair changes."""
        if place != self._place:
            self._place = place
            self._answer()
        self.rows.highlight(lambda tile: pair is not None and _pair_of(tile) == pair)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._room_for_looks() != self._room:
            self._list_answers()

    def _answer(self) -> None:
        store, preferences = self._state.store, self._state.preferences
        left_out = preferences.not_compared
        taking_part = [ruleset for ruleset in store.rulesets if ruleset.id not in left_out]
        self.compared.set_ticked([ruleset.id for ruleset in taking_part])
        if self._place and store.complete:
            others = [ruleset for ruleset in taking_part if ruleset.id != self._place.ruleset.id]
            self._answers = answers_to(self._place, others, preferences.pinned)
        else:
            self._answers = Answers([note_tile("Reading the other rulesets\u2026")], [], [], [])
        self._list_answers()

    def _list_answers(self) -> None:
        self._room = self._room_for_looks()
        self.rows.show_tiles(self._answers.tiles(self._room))

    def _room_for_looks(self) -> int:
        above, looks, below, _ = self._answers
        room = self.rows.viewport().height() - sum(map(self.rows.height_of, (*above, *below)))
        for fitted, tile in enumerate(looks):
            if (room := room - self.rows.height_of(tile)) < 0:
                return fitted
        return len(looks)

    def _choose(self, tile: Tile) -> None:
        self.chosen.emit(_pair_of(tile))

    def _choose_compared(self) -> None:
        ids = {ruleset.id for ruleset in self._state.store.rulesets}
        self._state.preferences.compare_without(ids - set(self.compared.ticked))


def _pair_of(tile: Tile) -> Pair | None:
    return Pair(tile.target, PairedBy(tile.tag or PairedBy.MEANING)) if tile.target else None
