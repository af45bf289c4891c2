"""The left pane: the ruleset's entries under their filter, or the results of a search."""

from collections.abc import Iterator

from PySide6.QtWidgets import QCheckBox, QStackedWidget

from sigview.families.look_filter import LookFilter
from sigview.identification.likeness import likest_look
from sigview.identification.search import Findings, search
from sigview.model.chart_sections import rules_by_kind
from sigview.model.phrases import count
from sigview.model.ruleset import KIND_HEADINGS, Entry, Ruleset
from sigview.notation.writing import caption
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import HardwareButton
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile, heading_tile, note_tile, rule_tile


class RuleList(QStackedWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._listed: Ruleset | None = None
        look_filter = state.preferences.look_filter
        self.rules = TileList("Rules", state.preferences, selectable=True)
        self.results = TileList("Search results", state.preferences, selectable=True)
        self.hardware = HardwareButton(look_filter.hardware)
        self.documented = QCheckBox("Documented only")
        self.documented.setToolTip("Leave out looks that no cited source shows")
        self.documented.setChecked(look_filter.documented_only)
        filters = row(self.hardware, self.documented, None)
        filters.setContentsMargins(3, 3, 0, 0)
        self.addWidget(container(column(filters, self.rules, grow=self.rules)))
        self.addWidget(self.results)
        self.rules.chosen.connect(self._open_rule)
        self.results.chosen.connect(state.selection.go)
        self.hardware.changed.connect(self._apply_filter)
        self.documented.toggled.connect(self._apply_filter)
        self._state.selection.changed.connect(self._follow)
        self._state.preferences.look_filter_changed.connect(self._relist)
        self._follow()

    def search(self, text: str) -> None:
        self.setCurrentIndex(int(bool(text.strip())))
        if text.strip():
            home = self._state.selection.place.ruleset
            rulesets = sorted(self._state.store.load_all(), key=lambda ruleset: ruleset is not home)
            self.results.show_tiles(_result_tiles(search(text, rulesets), home), lazy=True)

    def open_first_result(self) -> None:
        first = self.results.find_tile(lambda tile: tile.target is not None)
        if first.isValid() and self.currentWidget() is self.results:
            self.results.setCurrentIndex(first)
            self.results.setFocus()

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


def _result_tiles(findings: Findings, home: Ruleset) -> Iterator[Tile]:
    signal, problem = findings.signal, findings.problem
    readings, matches = findings.readings, findings.matches
    if signal:
        yield heading_tile(caption(signal))
        if not any(reading.entry.ruleset is home for reading in readings):
            place = Place(home, None, signal)
            words = Paragraph(home.title, "quiet", small=True), Paragraph("Not listed", "danger")
            yield Tile(words, [Thumb(place)], place)
    for reading in readings:
        place = Place(reading.entry.ruleset, reading.entry.rule, signal)
        yield Tile(_named(reading.entry), [Thumb(place, reading.appearance)], place)
    if matches:
        yield heading_tile("Rules with these words")
    elif not signal:
        yield note_tile("No rule has these words.", "")
        yield note_tile(f"As lamps: {problem}{'' if problem.endswith('?') else '.'}", "caution")
    for entry in matches:
        first = next(iter(entry.rule.appearances), None)
        yield rule_tile(entry, first, *_named(entry))


def _named(entry: Entry) -> tuple[Paragraph, Paragraph]:
    where = f"{entry.ruleset.title} {entry.rule.number}"
    return Paragraph(where, "quiet", small=True), Paragraph(entry.rule.name)
