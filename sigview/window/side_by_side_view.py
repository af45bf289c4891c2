"""Two to four rulesets in columns, under a summary of moving from the first to the others."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox

from sigview.comparison.diff_summary import LOOK_ALIKES, DiffSummary, diff_summary
from sigview.comparison.grouping import hazards_by_look
from sigview.comparison.severity import Severity
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS, Cell, side_by_side
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.state.selection import Pair, PairedBy, place_of
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.controls import button, label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.look_alike_row import look_alike_row
from sigview.window.widgets.ruleset_picker import RulesetPicker
from sigview.window.widgets.theme import GAP, MARGIN, TIGHT
from sigview.window.widgets.tile_model import tile_at
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import (
    Paragraph,
    Tile,
    heading_tile,
    note_tile,
    thumb_of,
)

_SHORT_SUMMARY = 4
_LINES = 4.4
_OTHER_LOOK_ALIKES = "Other look-alikes"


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
        printer = button("Print\u2026", self.print_view, icon_name="print")
        controls = row(*moving_from, self.differences_only, self.whole_summary, None, printer)
        controls.setContentsMargins(MARGIN, GAP, GAP, TIGHT)
        controls.setSpacing(GAP)
        self.setLayout(column(controls, self.table, grow=self.table))
        self.table.chosen.connect(state.selection.open)
        self.table.tile_chosen.connect(self._open_pair)
        state.store.changed.connect(self._restore_choice)

    @property
    def rulesets(self) -> list[Ruleset]:
        return [picker.ruleset for picker in self.pickers if picker.ruleset]

    def follow_picker(self, ruleset: Ruleset) -> None:
        self.pickers[0].set_ruleset(ruleset)
        self._show()

    def print_view(self) -> None:
        from sigview.window.dialogs.printing import print_side_by_side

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
        moves = [diff_summary(rulesets[0], other) for other in rulesets[1:]]
        rows = [*self._look_alikes(moves), *(row for move in moves for row in self._summary(move))]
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
        columns = [("Lamps or meaning", 0.17), *((r.title, 0.83 / len(rulesets)) for r in rulesets)]
        self.table.show_rows(columns, rows)

    def _look_alikes(self, moves: Sequence[DiffSummary]) -> Iterator[list[Tile]]:
        """Every danger is drawn. Cautions fill up a short summary, and wait for the whole one."""
        hazards = hazards_by_look(alike for move in moves for alike in move.look_alikes)
        if not hazards:
            return
        dangers = sum(alikes[0].severity is Severity.DANGER for alikes in hazards)
        most = len(hazards) if self.whole_summary.isChecked() else max(dangers, _SHORT_SUMMARY)
        yield [heading_tile(f"Look-alikes: where the habits of {moves[0].old.title} mislead")]
        for alikes in hazards[:most]:
            yield look_alike_row(alikes, [move.new for move in moves])
        if rest := len(hazards[most:]):
            yield [note_tile(f"{rest} more, with no danger among them: tick Whole summary.")]

    def _open_pair(self, tile: Tile) -> None:
        """The row's picture is the home rule's."""
        if tile.target and (drawn := tile_at(self.table.currentIndex().siblingAtColumn(0))):
            self._state.selection.open(drawn.thumbs[0].place, Pair(tile.target, PairedBy.LAMPS))

    def _summary(self, move: DiffSummary) -> Iterator[list[Tile]]:
        yield [heading_tile(move.title)]
        sections = move.sections()
        undrawn = [line for line in sections.pop(LOOK_ALIKES) if line.severity is Severity.NONE]
        for heading, lines in {_OTHER_LOOK_ALIKES: undrawn, **sections}.items():
            whole = self.whole_summary.isChecked() or len(lines) <= _SHORT_SUMMARY + 1
            shown = lines if whole else lines[:_SHORT_SUMMARY]
            text = [Paragraph(line.text) for line in shown]
            if rest := lines[len(shown) :]:
                text.append(
                    Paragraph(f"{len(rest)} more: tick Whole summary.", "quiet", small=True)
                )
            yield [
                Tile([Paragraph(heading, bold=True)]),
                Tile(text or [Paragraph("None.", "quiet")]),
            ]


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
