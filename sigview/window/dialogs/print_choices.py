"""The choices of the card dialog. They match the flags of `sigview cards`, and are kept."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QWidget

from sigview.cards.print_options import (
    CARD_LAYOUTS,
    CARD_STOCK,
    DUPLEXES,
    LAYOUTS,
    LOOKS,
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
from sigview.window.widgets.check_list import CheckList, HardwareButton
from sigview.window.widgets.controls import quiet_label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.ruleset_picker import MultiRulesetPicker
from sigview.window.widgets.theme import GAP, TIGHT

_SCOPES = {
    "rule": "This rule",
    "rules": "Chosen rules",
    "ruleset": "This ruleset",
    "rulesets": "Chosen rulesets",
    "all": "All rulesets",
}
# With every look, a deck runs to scores of pages and a poster's signals shrink.
_ONE_LOOK_LAYOUTS = ("flashcards", "poster")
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
        self._every = state.store.load_all()
        books = dict.fromkeys(entry.ruleset for entry in chosen) or [self._place.ruleset]
        self._entries = [Entry(book, rule) for book in books for rule in book.rules]
        self.scope = combo_box(_SCOPES, "rules" if chosen else "ruleset")
        self.rules = CheckList("Rules to print")
        self.rulesets = MultiRulesetPicker("Rulesets to print", state)
        wanted = set(chosen or filter(None, [self._place.entry]))
        ticked = [str(at) for at, entry in enumerate(self._entries) if entry in wanted]
        names = (e.label if len(books) > 1 else e.rule.label for e in self._entries)
        self.rules.offer({str(at): name for at, name in enumerate(names)}, ticked)
        self.rulesets.set_ticked([self._place.ruleset.id])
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
        self.equivalents = MultiRulesetPicker("Equivalents in", state, "None listed")
        self._settings, self.looks = settings, combo_box(LOOKS, "")
        self._left_out = quiet_label()
        self._arrange()
        self._recall_looks()
        self.layout_choice.currentIndexChanged.connect(self._recall_looks)
        self.looks.activated.connect(self._keep_looks)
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
            tuple(self.equivalents.rulesets),
            self.looks.currentData(),
        )

    def _scope_entries(self) -> list[Entry]:
        scope = self.scope.currentData()
        if scope == "rule":
            return [entry] if (entry := self._place.entry) else []
        if scope == "rules":
            return [self._entries[int(at)] for at in self.rules.ticked]
        books = {"ruleset": [self._place.ruleset], "rulesets": self.rulesets.rulesets}
        return [Entry(book, rule) for book in books.get(scope, self._every) for rule in book.rules]

    def _recall_looks(self) -> None:
        """Each layout keeps its own choice."""
        layout = self.layout_choice.currentData()
        usual = "main" if layout in _ONE_LOOK_LAYOUTS else "all"
        kept = self._settings.get(f"looks_{layout}", usual)
        self.looks.setCurrentIndex(self.looks.findData(kept if kept in LOOKS else usual))

    def _keep_looks(self) -> None:
        self._settings.set(f"looks_{self.layout_choice.currentData()}", self.looks.currentData())
        self._change()

    def _arrange(self) -> None:
        self._form = form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.setVerticalSpacing(TIGHT)
        form.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        form.addRow("&Layout", self.layout_choice)
        form.addRow(_heading("What to print"))
        form.addRow("&Rules", self.scope)
        form.addRow("", self.rulesets)
        form.addRow("", self.rules)
        form.addRow("L&ooks", self.looks)
        form.addRow("&Kinds", self.hardware)
        form.addRow("", self.documented)
        form.addRow("", self._left_out)
        form.addRow("&Equivalents", self.equivalents)
        form.addRow(_heading("On what"))
        form.addRow("P&aper", self.paper)
        form.addRow("Card si&ze", self.size_choice)
        form.addRow("Si&des", self.duplex)
        self._shifts = row(*self.offsets)
        form.addRow("Move backs", self._shifts)
        form.addRow("", self.mono)
        self.setLayout(column(form))

    def _change(self) -> None:
        options, scope = self.options, self.scope.currentData()
        flash = options.layout == "flashcards"
        self._form.setRowVisible(self.size_choice, options.layout in CARD_LAYOUTS)
        self._form.setRowVisible(self.duplex, flash)
        self._form.setRowVisible(self._shifts, flash and options.duplex != "fold")
        self._form.setRowVisible(self.equivalents, options.layout != "pocket")
        self._form.setRowVisible(self.rules, scope == "rules")
        self._form.setRowVisible(self.rulesets, scope == "rulesets")
        dropped = len(options.entries) - len(options.kept)
        self._left_out.setText(f"The filter leaves out {count(dropped, 'rule')}.")
        self._form.setRowVisible(self._left_out, dropped > 0)
        self.changed.emit()


def _heading(text: str) -> QWidget:
    heading = quiet_label(text, bold=True, wrap=False)
    heading.setContentsMargins(0, GAP, 0, 0)
    return heading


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
