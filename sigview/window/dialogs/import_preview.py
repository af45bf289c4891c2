"""Before anything is stored: the ruleset as it will be, with its signals drawn."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from PySide6.QtWidgets import QPushButton, QSplitter, QWidget

from sigview.identification.ruleset_warnings import missing, ruleset_warnings, unfinished
from sigview.library.own_rulesets import PendingImport
from sigview.model.errors import Fault, FaultyFileError, SigviewError
from sigview.model.phrases import count, speed_lines
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.dialogs.messages import Dialog
from sigview.window.state.preferences import Preferences
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column, container
from sigview.window.widgets.theme import GAP, HEADING, MARGIN
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import Paragraph, Tile, heading_tile, note_tile, thumb_of

Store = Callable[[PendingImport], object]

_COLUMNS = (("Rule", 0.54), ("Looks", 0.46))
_LOOK_LINES = 4.4
_MOST_SHOWN = 150


class ImportPreview(Dialog):
    """`read` gives the ruleset as `choices` now stand, and what was left out of it."""

    def __init__(
        self,
        parent: QWidget,
        preferences: Preferences,
        path: Path,
        read: Callable[[], tuple[PendingImport, Sequence[str]]],
        store: Store,
        choices: QWidget | None = None,
    ) -> None:
        super().__init__(parent, f"Import {path.name}")
        self._read, self._store, self._file_name = read, store, path.name
        self._pending: PendingImport | None = None
        self.title, self.summary = label(bold=True, scale=HEADING), label()
        self.rules = TileTable("Rules to import", preferences)
        self.notes = TileList("Faults and warnings", preferences)
        self._result = column(self.rules, self.notes)
        self._result.setSpacing(GAP)
        panes = QSplitter()
        panes.setChildrenCollapsible(False)
        panes.setHandleWidth(MARGIN)
        panes.setStyleSheet("QSplitter::handle { background: transparent; }")
        if choices:
            panes.addWidget(choices)
        panes.addWidget(container(self._result))
        panes.setSizes([420, 660] if choices else [1])
        self.fill(column(self.title, self.summary, panes, grow=panes), {"&Import": self._import})
        buttons = self.buttons.findChildren(QPushButton)
        self.import_button = next(button for button in buttons if button.isDefault())
        room = self.screen().availableSize()
        self.resize(min(1100 if choices else 760, room.width()), min(700, room.height() - 60))
        self.refresh()

    def refresh(self) -> None:
        try:
            self._pending, left_out = self._read()
        except SigviewError as error:
            self._pending = None
            self._show_faults(error)
        else:
            self._show_ruleset(self._pending, left_out)
        self.rules.setVisible(bool(self._pending))
        self.import_button.setEnabled(bool(self._pending))

    def _show_faults(self, error: SigviewError) -> None:
        faults = map(_placed, error.faults) if isinstance(error, FaultyFileError) else [str(error)]
        self.title.setText(self._file_name)
        self.summary.setText("It cannot be imported as it stands.")
        self.notes.show_tiles([heading_tile("Faults"), *(note_tile(f, "danger") for f in faults)])
        self.notes.show()

    def _show_ruleset(self, pending: PendingImport, left_out: Sequence[str]) -> None:
        ruleset = pending.ruleset
        self.title.setText(ruleset.title)
        self.summary.setText(_summary(ruleset))
        self.rules.show_rows(_COLUMNS, list(_rows(ruleset)))
        notes: list[Tile] = []
        for heading, lines, tone in (
            ("Warnings", [*pending.warnings, *ruleset_warnings(ruleset)], "caution"),
            ("Left out", left_out, "quiet"),
        ):
            if lines:
                notes += [heading_tile(heading), *(note_tile(line, tone) for line in lines)]
        self.notes.show_tiles(notes)
        self.notes.setVisible(bool(notes))
        self._result.setStretch(0, 3)
        self._result.setStretch(1, 1)

    def _import(self) -> None:
        if self._pending:
            self._store(self._pending)
            self.accept()


def _placed(fault: Fault) -> str:
    return f"Row {fault.line}: {fault.message}" if fault.line else fault.message


def _summary(ruleset: Ruleset) -> str:
    looks = sum(len(rule.appearances) for rule in ruleset.rules)
    text = f"{count(len(ruleset.rules), 'rule')} with {count(looks, 'look')}."
    if to_do := len(unfinished(ruleset)):
        text += f" The editor will list {count(to_do, 'rule')} still without a look or a meaning."
    return text


def _rows(ruleset: Ruleset) -> Iterator[list[Tile]]:
    for rule in ruleset.rules[:_MOST_SHOWN]:
        entry, lacking = Entry(ruleset, rule), missing(rule)
        meaning = Paragraph("\n".join(speed_lines(entry)), "quiet", small=True)
        if "meaning" in lacking:
            meaning = Paragraph("No meaning yet", "caution", small=True)
        thumbs = [thumb_of(entry, each) for each in rule.appearances]
        looks = Tile((), thumbs, lines=_LOOK_LINES, gallery=True)
        yield [
            Tile((Paragraph(rule.label, bold=True), Paragraph(rule.indication), meaning)),
            note_tile("No look yet", "caution") if "look" in lacking else looks,
        ]
    if (more := len(ruleset.rules) - _MOST_SHOWN) > 0:
        yield [note_tile(f"And {count(more, 'more rule')}.")]
