"""In the import preview: each JMRI mast's description, and the guesses about it to correct."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from sigview.formats import jmri
from sigview.library.own_rulesets import PendingImport
from sigview.model.look import plaque_order
from sigview.notation.tokens import plaque_name
from sigview.window.widgets.controls import label, quiet_label
from sigview.window.widgets.layouts import column, row, scrolling
from sigview.window.widgets.theme import GAP, SECTION, TIGHT

_LEAD = (
    "JMRI only hints at dwarfs and plates, so check these guesses against each mast's "
    "description. A look that rests on a guess is marked inferred."
)


class JmriGuesses(QWidget):
    changed = Signal()

    def __init__(self, system: jmri.System) -> None:
        super().__init__()
        self._system = system
        self.masts = [MastGuess(m) for m in sorted(system.masts, key=lambda m: bool(m.left_out))]
        for mast in self.masts:
            mast.changed.connect(self.changed)
        listing = column(*self.masts, None)
        listing.setSpacing(SECTION)
        listing.setContentsMargins(0, GAP, GAP, 0)
        area = scrolling(listing)
        lead = quiet_label(_LEAD if self.masts else "This system has no masts.")
        self.setLayout(column(lead, area, grow=area))

    def read(self) -> tuple[PendingImport, Sequence[str]]:
        guesses = {each.mast.file: each.guess for each in self.masts if not each.mast.left_out}
        conversion = jmri.convert(self._system, guesses)
        return PendingImport.of(conversion.ruleset, conversion.warnings), conversion.left_out


class MastGuess(QWidget):
    changed = Signal()

    def __init__(self, mast: jmri.Mast) -> None:
        super().__init__()
        self.mast = mast
        self.include, self.dwarf = QCheckBox("Include"), QCheckBox("Dwarf")
        self.plaques = QLineEdit(" ".join(mast.guess.plaques))
        self.plaques.setPlaceholderText("Plaques, such as: number G")
        self.include.setChecked(mast.guess.include)
        self.dwarf.setChecked(mast.guess.dwarf)
        controls = {"Include": self.include, "Dwarf": self.dwarf, "Plaques": self.plaques}
        for purpose, control in controls.items():
            control.setAccessibleName(f"{purpose}: {mast.name}")
        self.include.toggled.connect(self.changed)
        self.dwarf.toggled.connect(self.changed)
        self.plaques.textChanged.connect(self.changed)
        layout = column(label(mast.name, bold=True))
        layout.setSpacing(TIGHT)
        if mast.description:
            layout.addWidget(label(mast.description))
        if mast.left_out:
            layout.addWidget(quiet_label(f"Not drawn: {mast.left_out}."))
        else:
            remark = f"Left out until you tick it: {mast.doubt}" if mast.doubt else ""
            layout.addWidget(quiet_label(remark or f"Read as: {mast.family.label.lower()}"))
            guesses = row(*controls.values(), grow=self.plaques)
            guesses.setSpacing(GAP)
            layout.addLayout(guesses)
        self.setLayout(layout)

    @property
    def guess(self) -> jmri.Guess:
        names = self.plaques.text().replace(",", " ").split()
        plaques = plaque_order(map(plaque_name, names))
        return jmri.Guess(self.dwarf.isChecked(), plaques, self.include.isChecked())
