"""The left pane: the ruleset's entries under their filter, or the results of a search."""

from collections.abc import Iterator

from PySide6.QtWidgets import QCheckBox, QStackedWidget

from sigview.families.look_filter import LookFilter
from sigview.identification.likeness import likest_look
from sigview.identification.search import Findings, search
from sigview.model.phrases import count
from sigview.model.ruleset import KIND_HEADINGS, Entry, Ruleset
from sigview.notation.writing import caption
from sigview.window.state.desk import Desk
from sigview.window.state.selection import Place
from sigview.window.widgets.check_list import HardwareButton
from sigview.window.widgets.plain import column, holder, row
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Thumb, Tile, Words, heading_tile, note_tile, rule_tile


class RuleList(QStackedWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._listed: Ruleset | None = None
        look_filter = desk.preferences.look_filter
        self.rules = TileList("Rules", desk.preferences, walks=True)
        self.results = TileList("Search results", desk.preferences, walks=True)
        self.hardware = HardwareButton(look_filter.hardware)
        self.documented = QCheckBox("Documented only")
        self.documented.setToolTip("Leave out looks that no cited source shows")
        self.documented.setChecked(look_filter.documented_only)
        filters = row(self.hardware, self.documented, None)
        filters.setContentsMargins(3, 3, 0, 0)
        self.addWidget(holder(column(filters, self.rules, grow=self.rules)))
        self.addWidget(self.results)
        self.rules.chosen.connect(self._open_rule)
        self.results.chosen.connect(desk.selection.go)
        self.hardware.changed.connect(self._sift)
        self.documented.toggled.connect(self._sift)

    def fill(self) -> None:
        self._desk.selection.changed.connect(self._follow)
        self._desk.preferences.look_filter_changed.connect(self._relist)
        self._follow()

    def search(self, text: str) -> None:
        self.setCurrentIndex(int(bool(text.strip())))
        if text.strip():
            home = self._desk.selection.place.ruleset
            rulesets = sorted(self._desk.shelf.finish(), key=lambda ruleset: ruleset is not home)
            self.results.show_tiles(_result_tiles(search(text, rulesets), home))

    def open_first_result(self) -> None:
        first = next((at for at, tile in enumerate(self.results.tiles) if tile.target), None)
        if first is not None and self.currentWidget() is self.results:
            self.results.setCurrentRow(first)
            self.results.setFocus()

    def _sift(self) -> None:
        self._desk.preferences.sift(
            LookFilter(frozenset(self.hardware.ticked), self.documented.isChecked())
        )

    def _relist(self) -> None:
        self._listed = None
        self._follow()

    def _follow(self) -> None:
        ruleset, rule, look = self._desk.selection.place
        if ruleset is not self._listed:
            self._listed = ruleset
            self.rules.show_tiles(_rule_tiles(ruleset, self._desk.preferences.look_filter))
            self.rules.make_all()  # So that the scroll bar is true.
        unlisted = look and not rule
        self.rules.mark(
            lambda tile: not unlisted and tile.target is not None and tile.target.rule is rule
        )

    def _open_rule(self, place: Place) -> None:
        """Keep to the hardware that is on the canvas, so that an arm moves from rule to rule."""
        selection = self._desk.selection
        if place.rule and place.rule is selection.place.rule:
            place = selection.place
        elif place.rule and (looks := self._desk.preferences.look_filter.looks(place.rule)):
            place = place._replace(
                look=likest_look(looks, selection.place.look, hardware_only=True).look
            )
        selection.go(place)


def _rule_tiles(ruleset: Ruleset, look_filter: LookFilter) -> Iterator[Tile]:
    kept = [rule for rule in ruleset.rules if look_filter.keeps(rule)]
    if hidden := len(ruleset.rules) - len(kept):
        yield note_tile(f"The filter hides {count(hidden, 'rule')}.", "caution")
    for kind, heading in KIND_HEADINGS.items():
        rules = [rule for rule in kept if rule.kind is kind]
        if rules:
            yield heading_tile(heading)
        for rule in rules:
            words = Words(rule.number, "quiet", small=True), Words(rule.name)
            first = next(iter(look_filter.looks(rule)), None)
            yield rule_tile(Entry(ruleset, rule), first, *words)
    yield heading_tile("This ruleset")
    yield Tile([Words("Speeds, territory and sources")], target=Place(ruleset))


def _result_tiles(findings: Findings, home: Ruleset) -> Iterator[Tile]:
    signal, problem, readings, matches = findings
    if signal:
        yield heading_tile(caption(signal))
        if not any(reading.entry.ruleset is home for reading in readings):
            place = Place(home, None, signal)
            words = Words(home.title, "quiet", small=True), Words("Not listed", "danger")
            yield Tile(words, [Thumb(place)], place)
    for entry, appearance, _, _ in readings:
        place = Place(entry.ruleset, entry.rule, signal)
        yield Tile(_named(entry), [Thumb(place, appearance.inferred)], place)
    if matches:
        yield heading_tile("Rules with these words")
    elif not signal:
        yield note_tile("No rule has these words.", "")
        yield note_tile(f"As lamps: {problem}{'' if problem.endswith('?') else '.'}", "caution")
    for entry in matches:
        first = next(iter(entry.rule.appearances), None)
        yield rule_tile(entry, first, *_named(entry))


def _named(entry: Entry) -> tuple[Words, Words]:
    return Words(f"{entry.ruleset.title} {entry.rule.number}", "quiet", small=True), Words(
        entry.rule.name
    )
