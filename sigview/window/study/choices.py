"""What to study, and with which drill. The choices are kept between runs."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QLayout, QPushButton, QWidget

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.study.syllabus import Drill, Syllabus
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import HardwareButton
from sigview.window.widgets.controls import button, quiet_label
from sigview.window.widgets.layouts import column, row, scrolling_form
from sigview.window.widgets.ruleset_picker import MultiRulesetPicker, RulesetPicker
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, HEADING, MARGIN, SECTION, TIGHT, scaled_font

DRILL_NAMES = {
    Drill.CHOOSE: "Name it, by choice",
    Drill.TYPE: "Name it, by typing",
    Drill.RECALL: "Recall the indication",
    Drill.SET_LAMPS: "Set the lamps",
    Drill.EXAM: "Mock exam",
    Drill.CROSS_OVER: "Cross over",
}
_PURPOSES = {
    Drill.CHOOSE: "See a signal and pick its name. What is due comes first, then what is new.",
    Drill.TYPE: "See a signal and type its name or number.",
    Drill.RECALL: "Say what you must do, then check and grade yourself.",
    Drill.SET_LAMPS: "Build the signal for a rule.",
    Drill.EXAM: "Name every aspect once, with no hints until the score.",
    Drill.CROSS_OVER: "Meet only what differs, the dangerous look-alikes first.",
}
_WIDTH = 21  # In lines of text.


class StudyChoices(QWidget):
    changed = Signal()
    started = Signal(object)

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state, settings = state, state.preferences.settings
        state.store.load_all()
        self.rulesets = MultiRulesetPicker("Rulesets to study", state, "Choose a railroad")
        self.known = RulesetPicker("The ruleset that I know", state)
        self.hardware = HardwareButton(settings.names("study_hardware"), signs=False)
        self.signs, self.inferred = (
            QCheckBox("Plaques and signs"),
            QCheckBox("Inferred looks, marked"),
        )
        self.signs.setChecked(settings.get("study_signs", False))
        self.inferred.setChecked(settings.get("study_inferred", False))
        self.left_out = quiet_label()
        self.drills = {drill: self._drill_button(drill) for drill in DRILL_NAMES}
        self._arrange()
        self._list_rulesets()
        state.store.changed.connect(self._list_rulesets)
        self.known.picked.connect(self._change)
        for ticks in (self.rulesets, self.hardware):
            ticks.changed.connect(self._change)
        for switch in (self.signs, self.inferred):
            switch.toggled.connect(self._change)

    @property
    def syllabus(self) -> Syllabus:
        return Syllabus(
            tuple(self.rulesets.rulesets),
            frozenset(self.hardware.ticked),
            self.signs.isChecked(),
            self.inferred.isChecked(),
        )

    @property
    def known_ruleset(self) -> Ruleset:
        return self.known.ruleset or self._state.store.rulesets[0]

    def learn_only(self, ruleset: Ruleset) -> None:
        self.rulesets.set_ticked([ruleset.id])
        self._change()

    def _drill_button(self, drill: Drill) -> QPushButton:
        start = partial(self.started.emit, drill)
        if drill is Drill.CHOOSE:
            widget = button("Start studying", start, Variant.PRIMARY)
            widget.setFont(scaled_font(self.font(), HEADING, bold=True))
            widget.setMinimumHeight(round(2.6 * self.fontMetrics().height()))
        else:
            variant = None if drill is Drill.CROSS_OVER else Variant.LISTED
            widget = button(DRILL_NAMES[drill], start, variant)
        widget.setToolTip(_PURPOSES[drill])
        widget.setAccessibleDescription(_PURPOSES[drill])
        return widget

    def _arrange(self) -> None:
        drills = dict(self.drills)
        begin, cross_over = drills.pop(Drill.CHOOSE), drills.pop(Drill.CROSS_OVER)
        others = column(*drills.values())
        others.setSpacing(0)
        sections: dict[str, tuple[QWidget | QLayout, ...]] = {
            "I am learning": (self.rulesets, begin, quiet_label(_PURPOSES[Drill.CHOOSE])),
            "Other ways to practise": (others,),
            "Only what differs from a railroad I know": (
                row(self.known, cross_over, grow=self.known),
            ),
            "What to ask": (self.hardware, self.signs, self.inferred, self.left_out),
        }
        layout = column(margin=MARGIN)
        layout.setSpacing(SECTION - TIGHT)
        for heading, parts in sections.items():
            section = column(quiet_label(heading, bold=True), *parts)
            section.setSpacing(GAP - 2)
            layout.addLayout(section)
        layout.addStretch(1)
        area = scrolling_form(layout)
        self.setLayout(column(area))
        # Paddings do not shrink with the font, so a small one needs more than its lines' worth.
        needed = layout.minimumSize().width() + area.verticalScrollBar().sizeHint().width()
        self.setFixedWidth(max(needed, _WIDTH * self.fontMetrics().height()))

    def _list_rulesets(self) -> None:
        store, settings = self._state.store, self._state.preferences.settings
        pinned = self._state.preferences.pinned
        ids = sorted((ruleset.id for ruleset in store.rulesets), key=lambda key: key not in pinned)
        ticked = [key for key in settings.names("study_rulesets") if key in ids]
        ticked = ticked or [self._state.selection.place.ruleset.id]
        self.rulesets.set_ticked(ticked)
        other = next((key for key in ids if key not in ticked), "")
        self.known.set_ruleset(store.find(settings.get("study_known", other)))
        self._explain()

    def _change(self) -> None:
        settings = self._state.preferences.settings
        settings.set("study_rulesets", self.rulesets.ticked)
        settings.set("study_known", self.known_ruleset.id)
        settings.set("study_hardware", sorted(self.hardware.ticked))
        settings.set("study_signs", self.signs.isChecked())
        settings.set("study_inferred", self.inferred.isChecked())
        self._explain()

    def _explain(self) -> None:
        lines = []
        if unasked := self.syllabus.only_inferred():
            lines.append(
                f"Not asked, for want of a documented look: {count(unasked, 'rule')}. "
                "Tick the box above to be asked."
            )
        doubtful = self.syllabus.doubts_left_out()
        if doubtful.looks:
            lines.append(f"In doubt, so never asked: {count(doubtful.looks, 'look')}.")
        if doubtful.rules:
            lines.append(f"In doubt, so left out of Recall: {count(doubtful.rules, 'rule')}.")
        self.left_out.setText("\n".join(lines))
        self.left_out.setVisible(bool(lines))
        self.changed.emit()
