"""The left pane: the ruleset's entries under their filter."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from sigview.families.look_filter import LookFilter
from sigview.identification.likeness import likest_look
from sigview.model.chart_sections import rules_by_kind
from sigview.model.phrases import count
from sigview.model.ruleset import KIND_HEADINGS, Entry, Ruleset
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import HardwareButton
from sigview.window.widgets.controls import styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, TIGHT
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Paragraph, Tile, heading_tile, note_tile, rule_tile


class RuleList(QWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._listed: Ruleset | None = None
        look_filter = state.preferences.look_filter
        self.rules = TileList("Rules", state.preferences, selectable=True)
        # A bar that came and went would have every row wrapped twice. An idle one is not drawn.
        self.rules.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.hardware = styled(HardwareButton(look_filter.hardware), Variant.FLAT)
        self.documented = QCheckBox("Documented")
        self.documented.setAccessibleName("Documented looks only")
        self.documented.setToolTip("Leave out looks that no cited source shows")
        self.documented.setChecked(look_filter.documented_only)
        filters = row(self.hardware, None, self.documented)
        filters.setSpacing(0)
        filters.setContentsMargins(TIGHT, TIGHT, GAP, TIGHT)
        layout = column(styled(container(filters), Variant.BAR), self.rules, grow=self.rules)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.rules.chosen.connect(self._open_rule)
        self.hardware.changed.connect(self._apply_filter)
        self.documented.toggled.connect(self._apply_filter)
        self._state.selection.changed.connect(self._follow)
        self._state.preferences.look_filter_changed.connect(self._relist)
        self._follow()

    def _apply_filter(self) -> None:
        self._state.preferences.set_look_filter(
            LookFilter(frozenset(self.hardware.ticked), self.documented.isChecked())
        )

    def _relist(self) -> None:
        self._listed = None
        self._follow()

    def _follow(self) -> None:
        ruleset, rule, look = self._state.selection.place
        if ruleset is not self._listed:
            self._listed = ruleset
            self.rules.show_tiles(_rule_tiles(ruleset, self._state.preferences.look_filter))
        unlisted = look and not rule
        self.rules.mark(
            lambda tile: not unlisted and tile.target is not None and tile.target.rule is rule
        )

    def _open_rule(self, place: Place) -> None:
        """Keep to the hardware that is on the canvas, so that an arm moves from rule to rule."""
        selection = self._state.selection
        if place.rule and place.rule is selection.place.rule:
            place = selection.place
        elif place.rule and (looks := self._state.preferences.look_filter.looks(place.rule)):
            place = place._replace(
                look=likest_look(looks, selection.place.look, hardware_only=True).look
            )
        selection.go(place)


def _rule_tiles(ruleset: Ruleset, look_filter: LookFilter) -> Iterator[Tile]:
    kept = [rule for rule in ruleset.rules if look_filter.keeps(rule)]
    if hidden := len(ruleset.rules) - len(kept):
        yield note_tile(f"The filter hides {count(hidden, 'rule')}.", "caution")
    for kind, rules in rules_by_kind(kept).items():
        yield heading_tile(KIND_HEADINGS[kind])
        for rule in rules:
            words = Paragraph(rule.number, "quiet", small=True), Paragraph(rule.name)
            first = next(iter(look_filter.looks(rule)), None)
            yield rule_tile(Entry(ruleset, rule), first, *words)
    yield heading_tile("This ruleset")
    yield Tile([Paragraph("Speeds, territory and sources")], target=Place(ruleset))
