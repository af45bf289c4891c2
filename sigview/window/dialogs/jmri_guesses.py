"""Before a JMRI system is imported: the guesses about each mast, for the user to correct."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QTableWidget, QTableWidgetItem, QWidget

from sigview.formats import jmri
from sigview.model.errors import SigviewError
from sigview.model.look import plaque_order
from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.notation.tokens import plaque_name
from sigview.window.dialogs.messages import Dialog
from sigview.window.widgets.check_list import check_state
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column

_LEAD = (
    "JMRI only hints at dwarfs and plates in its names, so these are guesses. Correct them here. "
    "Looks that rest on a guess are marked inferred."
)
_MAST, _DWARF, _PLAQUES, _REMARK = range(4)


class JmriGuesses(Dialog):
    def __init__(
        self, parent: QWidget, system: jmri.System, then: Callable[[Ruleset], object]
    ) -> None:
        super().__init__(parent, "Import a JMRI signal system")
        self._system, self._then = system, then
        self._masts = [mast for mast in system.masts if not mast.left_out]
        self._rows = [_cells(mast) for mast in self._masts]
        self.table, self.outcome = QTableWidget(len(self._rows), 4), QPlainTextEdit()
        self.table.setAccessibleName("Masts")
        self.table.setTabKeyNavigation(False)
        self.table.setHorizontalHeaderLabels(["Import this mast", "Dwarf", "Plaques", "Remark"])
        self.table.verticalHeader().hide()
        for row, cells in enumerate(self._rows):
            for at, cell in enumerate(cells):
                self.table.setItem(row, at, cell)
        self.table.resizeColumnsToContents()
        self.table.setColumnWidth(_MAST, min(self.table.columnWidth(_MAST), 430))
        self.table.horizontalHeader().setSectionResizeMode(_REMARK, QHeaderView.ResizeMode.Stretch)
        self.table.itemChanged.connect(self._show_outcome)
        self.outcome.setAccessibleName("What will be imported")
        self.outcome.setReadOnly(True)
        self.outcome.setTabChangesFocus(True)
        self.outcome.setMaximumHeight(190)
        body = column(
            label(system.name, bold=True), label(_LEAD), self.table, self.outcome, grow=self.table
        )
        self.fill(body, {"&Import": self._import})
        self.resize(900, 600)
        self._show_outcome()

    def _convert(self) -> jmri.Conversion:
        guesses = {}
        for mast, cells in zip(self._masts, self._rows, strict=True):
            dwarf, include = (
                cells[at].checkState() == Qt.CheckState.Checked for at in (_DWARF, _MAST)
            )
            names = cells[_PLAQUES].text().replace(",", " ").split()
            guesses[mast.file] = jmri.Guess(dwarf, plaque_order(map(plaque_name, names)), include)
        return jmri.convert(self._system, guesses)

    def _show_outcome(self) -> None:
        try:
            conversion = self._convert()
        except SigviewError as error:
            self.outcome.setPlainText(str(error))
            return
        rules = conversion.ruleset.rules
        looks = count(sum(len(rule.appearances) for rule in rules), "look")
        compared = sum(rule.meaning is not None for rule in rules)
        lines = [f"{count(len(rules), 'rule')} with {looks}. {compared} can be compared."]
        lines += [f"Warning: {line}" for line in conversion.warnings]
        lines += [f"Left out: {line}" for line in conversion.left_out]
        self.outcome.setPlainText("\n".join(lines))

    def _import(self) -> None:
        ruleset = self._convert().ruleset
        self._then(ruleset)
        self.accept()


def _cells(mast: jmri.Mast) -> list[QTableWidgetItem]:
    texts = mast.name, "", " ".join(mast.guess.plaques), mast.doubt
    cells = [QTableWidgetItem(text) for text in texts]
    cells[_MAST].setCheckState(check_state(mast.guess.include))
    cells[_DWARF].setCheckState(check_state(mast.guess.dwarf))
    for at in (_MAST, _DWARF, _REMARK):
        cells[at].setFlags(cells[at].flags() & ~Qt.ItemFlag.ItemIsEditable)
    return cells
