"""In the import preview: which sheet is read, where its headings are, and which column is which."""

import textwrap
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QGridLayout, QSizePolicy, QSpinBox, QWidget

from sigview.formats.limits import MAX_COLUMNS
from sigview.formats.spreadsheet.columns import CARD, FIELDS, OWN
from sigview.formats.spreadsheet.reading import (
    Table,
    convert,
    doubt_about,
    guessed_columns,
    table_of,
)
from sigview.formats.spreadsheet.sheets import chosen_sheet, header_line, open_sheets
from sigview.library.own_rulesets import PendingImport
from sigview.model.errors import SigviewError, quoted
from sigview.window.dialogs.messages import attempt
from sigview.window.widgets.controls import button, label, quiet_label
from sigview.window.widgets.layouts import column, container, row, scrolling_form
from sigview.window.widgets.theme import GAP, MARGIN

_UNDECIDED = "?"
_LABELS = {
    "": "Skip this column",
    OWN: "Add to the note",
    **FIELDS,
    "rule": "Rule number",
    "appearances": "Looks",
    CARD: "Number and name together",
    "top": "Top head",
    "middle": "Middle head",
    "bottom": "Bottom head",
    "number_plate": "Number plate, yes or no",
    "is_dwarf": "Dwarf, yes or no",
    "high_looks": "Looks of high signals",
    "dwarf_looks": "Looks of dwarfs",
    "here": "Speed here",
    "reduce": "Slow at once to",
    "then": "Speed after the switches",
    "next": "Speed at the next signal",
    "second": "Speed at the second signal",
}
_SAMPLES = 6


class SheetColumns(QWidget):
    changed = Signal()

    def __init__(self, path: Path, code_page: str) -> None:
        super().__init__()
        self._path, self._code_page = path, code_page
        self._sheets = open_sheets(path, code_page)
        self.sheet, self.header_row = QComboBox(), QSpinBox()
        self.header_row.setSpecialValueText("None")
        self.header_row.setRange(0, 999)
        self.boxes: list[QComboBox] = []
        self._form = QFormLayout()
        self._form.addRow("&Sheet", self.sheet)
        self._form.addRow("Row of &headings", self.header_row)
        self._list = scrolling_form(column())
        again = button("&Read the file again", lambda: attempt(self, self._read_again))
        again.setAutoDefault(False)
        heading = quiet_label("Which column is which", bold=True)
        self.setLayout(column(self._form, heading, self._list, row(again, None), grow=self._list))
        self._offer_sheets(chosen_sheet(self._sheets).name)
        self._show_sheet()
        self.sheet.activated.connect(lambda: attempt(self, self._show_sheet))
        self.header_row.valueChanged.connect(lambda: attempt(self, self._show_columns))

    def read(self) -> tuple[PendingImport, Sequence[str]]:
        table, chosen = self._table, [box.currentData() for box in self.boxes]
        if _UNDECIDED in chosen:
            heading = quoted(table.heading(chosen.index(_UNDECIDED)))
            raise SigviewError(f"Choose what the column {heading} holds.")
        columns = [OWN + table.heading(at) if c == OWN else c for at, c in enumerate(chosen)]
        return PendingImport.of(*convert(table, columns)), ()

    def _offer_sheets(self, current: str) -> None:
        self.sheet.clear()
        self.sheet.addItems([sheet.name for sheet in self._sheets])
        self.sheet.setCurrentIndex(max(0, self.sheet.findText(current)))
        self._form.setRowVisible(self.sheet, len(self._sheets) > 1)

    def _read_again(self) -> None:
        """The choices stay, as long as the headings have not changed."""
        self._sheets = open_sheets(self._path, self._code_page)
        self._offer_sheets(self.sheet.currentText())
        table = table_of(self._sheets[self.sheet.currentIndex()], self.header_row.value())
        if (table.headings, table.width) == (self._table.headings, self._table.width):
            self._show_columns([box.currentData() for box in self.boxes])
        else:
            self._show_sheet()

    def _show_sheet(self) -> None:
        self.header_row.blockSignals(True)
        self.header_row.setValue(header_line(self._sheets[self.sheet.currentIndex()]))
        self.header_row.blockSignals(False)
        self._show_columns()

    def _show_columns(self, chosen: Sequence[str] = ()) -> None:
        table = table_of(self._sheets[self.sheet.currentIndex()], self.header_row.value())
        self._table, self.boxes, grid = table, [], QGridLayout()
        grid.setContentsMargins(0, 0, GAP, 0)
        grid.setVerticalSpacing(MARGIN)
        grid.setColumnStretch(0, 1)
        for at, field in enumerate(chosen or _first_choices(table)):
            box = _FieldBox(table.heading(at), field)
            box.currentIndexChanged.connect(self.changed)
            self.boxes.append(box)
            if field or _samples(table, at):
                grid.addWidget(_column_label(table, at), at, 0)
                grid.addWidget(box, at, 1)
        self._list.setWidget(container(column(grid, None)))
        # New widgets would otherwise come last for Tab.
        for before, after in pairwise([self.header_row, *(b for b in self.boxes if b.parent())]):
            QWidget.setTabOrder(before, after)
        self.changed.emit()


class _FieldBox(QComboBox):
    def __init__(self, heading: str, field: str) -> None:
        super().__init__()
        self.setAccessibleName(f"What the column {heading} holds")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMaxVisibleItems(20)
        if field == _UNDECIDED:
            self.addItem("Choose\u2026", _UNDECIDED)
        for key, text in _LABELS.items():
            self.addItem(text, key)
        self.setCurrentIndex(self.findData(field))

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling the list must not change the choices that pass under the pointer.
        event.ignore()


def _first_choices(table: Table) -> list[str]:
    """A column with no heading, or a misspelt one, waits for the user."""
    guessed = [*guessed_columns(table), *[""] * table.width]
    choices = []
    for at, field in enumerate(guessed[: min(table.width, MAX_COLUMNS)]):
        if field.startswith(OWN):
            choices.append(_UNDECIDED if doubt_about(table, at, guessed) else OWN)
        else:
            choices.append(field or (_UNDECIDED if _samples(table, at) else ""))
    return choices


def _samples(table: Table, at: int) -> list[str]:
    cells = dict.fromkeys(row.cells[at] for row in table.rows if any(row.cells[at : at + 1]))
    return list(cells)[:_SAMPLES]


def _column_label(table: Table, at: int) -> QWidget:
    samples = quiet_label(
        textwrap.shorten(", ".join(_samples(table, at)), 64, placeholder="\u2026")
    )
    text = column(label(table.heading(at)[:80], bold=True), samples)
    text.setSpacing(0)
    widget = container(text)
    # A long word is cut off, where it would otherwise push the choices out of sight.
    policy = widget.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    widget.setSizePolicy(policy)
    return widget
