"""Two to four rulesets in columns, under a summary of moving from the first to the others."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox

from sigview.comparison.diff_summary import SummaryLine, diff_summary
from sigview.comparison.severity import Severity
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS, Cell, side_by_side
from sigview.model.phrases import count
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.dialogs.printing import print_side_by_side
from sigview.window.state.selection import place_of
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.controls import button, label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.ruleset_picker import RulesetPicker
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import (
    Paragraph,
    Tile,
    heading_tile,
    severity_paragraph,
    thumb_of,
)

_SHORT_SUMMARY = 4
_LINES = 4.4


class SideBySideView(View):
    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        state.store.load_all()
        self.pickers = [
            RulesetPicker(f"Column {at + 1}", state, "(no more)" if at >= FEWEST_COLUMNS else "")
            for at in range(MOST_COLUMNS)
        ]
        self.differences_only = QCheckBox("&Differences only")
        self.whole_summary = QCheckBox("W&hole summary")
        self.table = TileTable("Side by side", state.preferences)
        for picker in self.pickers:
            picker.setMinimumContentsLength(13)
            picker.setMinimumWidth(60)
            picker.picked.connect(self._show)
        for switch in (self.differences_only, self.whole_summary):
            switch.toggled.connect(self._show)
        first, *rest = self.pickers
        moving_from = label("From", wrap=False), first, label("to", wrap=False), *rest
        printer = button("Print\u2026", self.print_view)
        controls = row(*moving_from, self.differences_only, self.whole_summary, None, printer)
        controls.setContentsMargins(6, 4, 6, 0)
        self.setLayout(column(controls, self.table, grow=self.table))
        self.table.chosen.connect(state.selection.open)
        state.store.changed.connect(self._restore_choice)

    @property
    def rulesets(self) -> list[Ruleset]:
        return [picker.ruleset for picker in self.pickers if picker.ruleset]

    def follow_picker(self, ruleset: Ruleset) -> None:
        self.pickers[0].set_ruleset(ruleset)
        self._show()

    def print_view(self) -> None:
        print_side_by_side(self, self._state, self.rulesets, self.differences_only.isChecked())

    def showEvent(self, event: QShowEvent) -> None:
        if not self.table.tile_model.rowCount():
            self._restore_choice()

    def _restore_choice(self) -> None:
        store, settings = self._state.store, self._state.preferences.settings
        wanted = list(filter(None, map(store.find, settings.names("side_by_side"))))
        if len(wanted) < FEWEST_COLUMNS:
            usual = dict.fromkeys((self._state.selection.place.ruleset, *store.rulesets))
            wanted = list(usual)[:FEWEST_COLUMNS]
        for picker, ruleset in zip_longest(self.pickers, wanted[:MOST_COLUMNS]):
            picker.set_ruleset(ruleset)
        self._show()

    def _show(self) -> None:
        rulesets = self.rulesets
        self._state.preferences.settings.set("side_by_side", [ruleset.id for ruleset in rulesets])
        rows = [tiles for other in rulesets[1:] for tiles in self._summary(rulesets[0], other)]
        rows.append(
            [heading_tile("Aspects, from the most permissive. 35/25 mph means passenger/freight.")]
        )
        for line in side_by_side(rulesets, self.differences_only.isChecked()):
            tone = {"same": "good", "close": "caution"}.get(line.match, "danger")
            words = (
                Paragraph(line.meaning, bold=True),
                Paragraph(line.match_words, tone, small=True),
            )
            rows.append([Tile(words), *map(_cell_tile, line.cells)])
        columns = [("Meaning", 0.17), *((r.title, 0.83 / len(rulesets)) for r in rulesets)]
        self.table.show_rows(columns, rows)

    def _summary(self, old: Ruleset, new: Ruleset) -> Iterator[list[Tile]]:
        move = diff_summary(old, new)
        yield [heading_tile(move.title)]
        for heading, lines in move.sections().items():
            whole = self.whole_summary.isChecked() or len(lines) <= _SHORT_SUMMARY + 1
            shown = lines if whole else lines[:_SHORT_SUMMARY]
            text = [severity_paragraph(line.text, line.severity) for line in shown]
            if rest := lines[len(shown) :]:
                text.append(Paragraph(_more_words(rest), "quiet", small=True))
            yield [
                Tile([Paragraph(heading, bold=True)]),
                Tile(text or [Paragraph("None.", "quiet")]),
            ]


def _more_words(rest: Sequence[SummaryLine]) -> str:
    found = Counter(line.severity for line in rest)
    graded = [
        count(found[each], each) for each in (Severity.DANGER, Severity.CAUTION) if found[each]
    ]
    among = f", with {' and '.join(graded)}" if graded else ""
    return f"{len(rest)} more{among}: tick Whole summary."


def _cell_tile(cell: Cell) -> Tile:
    doubts = Paragraph(
        "\n".join(f"In doubt: {each}" for each in cell.doubts), "caution", small=True
    )
    if not cell.rules:
        return Tile([Paragraph(cell.gap_words, "quiet", small=True), doubts])
    entries = [Entry(cell.ruleset, rule) for rule in cell.rules]
    thumbs = [thumb_of(entry, each) for entry in entries for each in entry.rule.appearances]
    names = Paragraph("; ".join(rule.label for rule in cell.rules), bold=True)
    words = names, Paragraph(" ".join(cell.differences), small=True), doubts
    return Tile(words, thumbs, place_of(entries[0]), _LINES, gallery=True)
