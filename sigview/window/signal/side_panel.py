"""The side panel: where else this meaning is found, and what else these lamps mean."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from sigview.window.signal.panel_tiles import same_lamps_tiles, same_meaning_tiles
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import CheckButton
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import note_tile


class SidePanel(QSplitter):
    def __init__(self, state: WindowState) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._state = state
        self.same_meaning = TileList("Same meaning", state.preferences)
        self.same_lamps = TileList("Same lamps", state.preferences)
        self.compared = CheckButton("Rulesets")
        self.compared.setToolTip("Choose which rulesets take part")
        headings = (
            row(label("Same meaning", bold=True, wrap=False), None, self.compared),
            row(label("Same lamps", bold=True, wrap=False)),
        )
        for heading, tiles in zip(headings, (self.same_meaning, self.same_lamps), strict=True):
            heading.setContentsMargins(6, 3, 3, 0)
            self.addWidget(container(column(heading, tiles, grow=tiles)))
            tiles.chosen.connect(state.selection.go)
        self.setChildrenCollapsible(False)
        self.setSizes([600, 400])
        self.compared.changed.connect(self._choose_compared)
        state.store.changed.connect(self._list_rulesets)
        state.preferences.compared_changed.connect(self.refresh)

    def refresh(self) -> None:
        store = self._state.store
        if not store.complete:
            self.same_meaning.show_tiles([note_tile("Reading the other rulesets\u2026")])
            return
        place, left_out = self._state.selection.place, self._state.preferences.not_compared
        others = [r for r in store.rulesets if r is not place.ruleset and r.id not in left_out]
        self.same_meaning.show_tiles(same_meaning_tiles(place, others), lazy=True)
        self.same_lamps.show_tiles(
            same_lamps_tiles(place, self._state.selection.appearance, others), lazy=True
        )

    def _list_rulesets(self) -> None:
        labels = {ruleset.id: ruleset.title for ruleset in self._state.store.rulesets}
        taking_part = set(labels) - self._state.preferences.not_compared
        self.compared.offer(labels, taking_part, {"All": labels, "None": ()})
        self.refresh()

    def _choose_compared(self) -> None:
        ids = {ruleset.id for ruleset in self._state.store.rulesets}
        self._state.preferences.compare_without(ids - self.compared.ticked)
