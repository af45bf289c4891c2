"""Two to four rulesets in columns, under a summary of moving from the first to the others."""

from collections.abc import Iterator

from PySide6.QtCore import Signal as Event
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from sigview.comparison.diff_summary import DANGER, diff_summary
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS, Cell, side_by_side
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.state.desk import Desk
from sigview.window.state.selection import place_of
from sigview.window.widgets.plain import button, column, label, row
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import Tile, Words, heading_tile, note_tile, thumb_of

_SHORT_SUMMARY = 4
_LINES = 4.4


class SideBySideView(QWidget):
    print_wanted = Event()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.pickers = [QComboBox() for _ in range(MOST_COLUMNS)]
        self.differences_only = QCheckBox("&Differences only")
        self.whole_summary = QCheckBox("W&hole summary")
        self.table = TileTable("Side by side", desk.preferences)
        for number, picker in enumerate(self.pickers, 1):
            picker.setAccessibleName(f"Column {number}")
            picker.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            picker.setMinimumContentsLength(13)
            picker.setMinimumWidth(60)
            picker.activated.connect(self._show)
        for switch in (self.differences_only, self.whole_summary):
            switch.toggled.connect(self._show)
        first, *rest = self.pickers
        moving_from = label("From", wrap=False), first, label("to", wrap=False), *rest
        printer = button("Print\u2026", self.print_wanted.emit)
        controls = row(*moving_from, self.differences_only, self.whole_summary, None, printer)
        controls.setContentsMargins(6, 4, 6, 0)
        self.setLayout(column(controls, self.table, grow=self.table))
        desk.shelf.finish()
        desk.shelf.changed.connect(self._restock)

    @property
    def rulesets(self) -> list[Ruleset]:
        found = (self._desk.shelf.find(picker.currentData()) for picker in self.pickers)
        return [ruleset for ruleset in found if ruleset]

    def begin_with(self, ruleset: Ruleset) -> None:
        self.pickers[0].setCurrentIndex(self.pickers[0].findData(ruleset.id))
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        if not self.pickers[0].count():
            self._restock()

    def _restock(self) -> None:
        rulesets = self._desk.shelf.rulesets
        wanted = [
            i
            for i in self._desk.preferences.settings.names("side_by_side")
            if self._desk.shelf.find(i)
        ]
        if len(wanted) < FEWEST_COLUMNS:
            ids = (self._desk.selection.place.ruleset.id, *(ruleset.id for ruleset in rulesets))
            wanted = list(dict.fromkeys(ids))[:FEWEST_COLUMNS]
        for at, picker in enumerate(self.pickers):
            picker.clear()
            if at >= FEWEST_COLUMNS:
                picker.addItem("(no more)", "")
            for ruleset in rulesets:
                picker.addItem(ruleset.title, ruleset.id)
            picker.setCurrentIndex(picker.findData(wanted[at]) if at < len(wanted) else 0)
        self._show()

    def _show(self) -> None:
        rulesets = self.rulesets
        self._desk.preferences.settings.set("side_by_side", [ruleset.id for ruleset in rulesets])
        rows = [tiles for other in rulesets[1:] for tiles in self._summary(rulesets[0], other)]
        rows.append(
            [heading_tile("Aspects, from the most permissive. 35/25 mph means passenger/freight.")]
        )
        for line in side_by_side(rulesets, self.differences_only.isChecked()):
            tone = {"same": "good", "close": "caution"}.get(line.match, "danger")
            words = Words(line.meaning, bold=True), Words(line.match_words, tone, small=True)
            rows.append([Tile(words), *map(_cell_tile, line.cells)])
        columns = [("Meaning", 0.17), *((r.title, 0.83 / len(rulesets)) for r in rulesets)]
        self.table.show_rows(columns, rows)

    def _summary(self, old: Ruleset, new: Ruleset) -> Iterator[list[Tile]]:
        move = diff_summary(old, new)
        yield [heading_tile(move.title)]
        for heading, sentences in move.summary().items():
            whole = self.whole_summary.isChecked() or len(sentences) <= _SHORT_SUMMARY + 1
            shown = sentences if whole else sentences[:_SHORT_SUMMARY]
            words = [Words(text, "danger" * text.startswith(DANGER)) for text in shown]
            if rest := sentences[len(shown) :]:
                dangers = sum(text.startswith(DANGER) for text in rest)
                more = f"{len(rest)} more{f', {dangers} of them dangerous' * bool(dangers)}"
                words.append(Words(f"{more}: tick Whole summary.", "quiet", small=True))
            yield [Tile([Words(heading, bold=True)]), Tile(words or [Words("None.", "quiet")])]


def _cell_tile(cell: Cell) -> Tile:
    if not cell.rules:
        return note_tile(cell.gap_words)
    entries = [Entry(cell.ruleset, rule) for rule in cell.rules]
    thumbs = [thumb_of(entry, each) for entry in entries for each in entry.rule.appearances]
    names = Words("; ".join(rule.label for rule in cell.rules), bold=True)
    words = names, Words(" ".join(cell.differences), small=True)
    return Tile(words, thumbs, place_of(entries[0]), _LINES, gallery=True)
