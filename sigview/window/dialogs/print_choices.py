"""The choices of the card dialog. They match the flags of `sigview cards`, and are kept."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QWidget

from sigview.cards.print_options import (
    CARD_LAYOUTS,
    CARD_STOCK,
    DUPLEXES,
    LAYOUTS,
    MOST_OFFSET_MM,
    PAPERS,
    SIZES,
    PrintOptions,
    usual_paper,
)
from sigview.families.look_filter import LookFilter
from sigview.library.settings import Settings
from sigview.model.phrases import count
from sigview.model.ruleset import Entry
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import CheckButton, CheckList, HardwareButton
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column, row

_SCOPES = {
    "rule": "This rule",
    "rules": "Chosen rules",
    "ruleset": "This ruleset",
    "rulesets": "Chosen rulesets",
    "all": "All rulesets",
}
PAPER_LABELS = {key: paper.label for key, paper in PAPERS.items()}


def combo_box(labels: Mapping[str, str], current: str) -> QComboBox:
    box = QComboBox()
    for key, text in labels.items():
        box.addItem(text, key)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def saved_combo_box(
    settings: Settings, key: str, labels: Mapping[str, str], usual: str = ""
) -> QComboBox:
    box = combo_box(labels, settings.get(key, usual))
    box.currentIndexChanged.connect(lambda: settings.set(key, box.currentData()))
    return box


class PrintChoices(QWidget):
    """With `chosen` rules it starts on those, and else on the whole ruleset."""

    changed = Signal()

    def __init__(self, state: WindowState, chosen: Sequence[Entry] = (), layout: str = "") -> None:
        super().__init__()
        settings, self._place = state.preferences.settings, state.selection.place
        self._rulesets = {ruleset.id: ruleset for ruleset in state.store.load_all()}
        books = dict.fromkeys(entry.ruleset for entry in chosen) or [self._place.ruleset]
        self._entries = [Entry(book, rule) for book in books for rule in book.rules]
        titles = {key: ruleset.title for key, ruleset in self._rulesets.items()}
        self.scope = combo_box(_SCOPES, "rules" if chosen else "ruleset")
        self.rules, self.rulesets = CheckList("Rules to print"), CheckList("Rulesets to print")
        wanted = set(chosen or filter(None, [self._place.entry]))
        ticked = [str(at) for at, entry in enumerate(self._entries) if entry in wanted]
        names = (e.label if len(books) > 1 else e.rule.label for e in self._entries)
        self.rules.offer({str(at): name for at, name in enumerate(names)}, ticked)
        self.rulesets.offer(titles, [self._place.ruleset.id])
        self.layout_choice = (
            combo_box(LAYOUTS, layout) if layout else saved_combo_box(settings, "layout", LAYOUTS)
        )
        self.size_choice = saved_combo_box(
            settings, "size", {k: size.label for k, size in SIZES.items()}
        )
        papers = {**PAPER_LABELS, CARD_STOCK: "Card stock, one card a page"}
        self.paper = saved_combo_box(settings, "paper", papers, usual_paper())
        self.duplex = saved_combo_box(settings, "duplex", DUPLEXES)
        self.offsets = [_offset(settings, way) for way in ("right", "down")]
        self.hardware = HardwareButton(())
        self.documented, self.mono = (
            QCheckBox("Documented looks only"),
            QCheckBox("Black and white"),
        )
        self.equivalents = CheckButton("Rulesets whose equivalents are listed")
        self.equivalents.offer(titles, (), {"None": ()})
        self._left_out = label()
        self._arrange()
        for box in (self.scope, self.layout_choice, self.size_choice, self.paper, self.duplex):
            box.currentIndexChanged.connect(self._change)
        for ticks in (self.rules, self.rulesets, self.hardware, self.equivalents):
            ticks.changed.connect(self._change)
        for switch in (self.documented, self.mono):
            switch.toggled.connect(self._change)
        for offset in self.offsets:
            offset.valueChanged.connect(self._change)
        self._change()

    @property
    def options(self) -> PrintOptions:
        return PrintOptions(
            tuple(self._scope_entries()),
            self.layout_choice.currentData(),
            self.size_choice.currentData(),
            self.paper.currentData(),
            self.mono.isChecked(),
            LookFilter(frozenset(self.hardware.ticked), self.documented.isChecked()),
            self.duplex.currentData(),
            (self.offsets[0].value(), self.offsets[1].value()),
            tuple(r for key, r in self._rulesets.items() if key in self.equivalents.ticked),
        )

    def _scope_entries(self) -> list[Entry]:
        scope = self.scope.currentData()
        if scope == "rule":
            return [entry] if (entry := self._place.entry) else []
        if scope == "rules":
            return [self._entries[int(at)] for at in self.rules.ticked]
        keys = self.rulesets.ticked if scope == "rulesets" else self._rulesets
        books = [self._place.ruleset] if scope == "ruleset" else [self._rulesets[k] for k in keys]
        return [Entry(book, rule) for book in books for rule in book.rules]

    def _arrange(self) -> None:
        self._form = form = QFormLayout()
        form.addRow("&Layout", self.layout_choice)
        form.addRow("Card si&ze", self.size_choice)
        form.addRow("P&aper", self.paper)
        form.addRow("Si&des", self.duplex)
        self._shifts = row(*self.offsets)
        form.addRow("Move backs", self._shifts)
        form.addRow("", self.mono)
        form.addRow("&Kinds", self.hardware)
        form.addRow("", self.documented)
        form.addRow("&Equivalents", self.equivalents)
        form.addRow("&Rules", self.scope)
        lists = column(self.rules, self.rulesets, self._left_out)
        self.setLayout(column(form, lists, None))

    def _change(self) -> None:
        options, scope = self.options, self.scope.currentData()
        flash = options.layout == "flashcards"
        self._form.setRowVisible(self.size_choice, options.layout in CARD_LAYOUTS)
        self._form.setRowVisible(self.duplex, flash)
        self._form.setRowVisible(self._shifts, flash and options.duplex != "fold")
        self._form.setRowVisible(self.equivalents, options.layout != "pocket")
        self.rules.setVisible(scope == "rules")
        self.rulesets.setVisible(scope == "rulesets")
        listed = len(options.equivalents)
        self.equivalents.setText(f"In {count(listed, 'ruleset')}" if listed else "None listed")
        dropped = len(options.entries) - len(options.kept)
        self._left_out.setText(
            f"The filter leaves out {count(dropped, 'rule')}." if dropped else ""
        )
        self.changed.emit()


def _offset(settings: Settings, way: str) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setRange(-MOST_OFFSET_MM, MOST_OFFSET_MM)
    box.setDecimals(1)
    box.setSingleStep(0.5)
    box.setSuffix(f" mm {way}")
    box.setAccessibleName(f"Move backs {way}")
    box.setValue(settings.get(f"offset_{way}", 0.0))
    box.valueChanged.connect(lambda value: settings.set(f"offset_{way}", value))
    return box
