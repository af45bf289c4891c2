"""What to study, and with which drill. The choices are kept between runs."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.study.syllabus import Drill, Syllabus
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import CheckList, HardwareButton
from sigview.window.widgets.controls import button, label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.ruleset_picker import RulesetPicker

DRILL_NAMES = {
    Drill.CHOOSE: "Name it, by choice",
    Drill.TYPE: "Name it, by typing",
    Drill.RECALL: "Recall the indication",
    Drill.SET_LAMPS: "Set the lamps",
    Drill.EXAM: "Mock exam",
    Drill.CROSS_OVER: "Cross over",
}


class StudyChoices(QWidget):
    changed = Signal()
    started = Signal(object)

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state, settings = state, state.preferences.settings
        state.store.load_all()
        self.rulesets = CheckList("Rulesets to study")
        self.known = RulesetPicker("The ruleset that I know", state)
        self.hardware = HardwareButton(settings.names("study_hardware"), signs=False)
        self.signs, self.inferred = (
            QCheckBox("Plaques and signs"),
            QCheckBox("Include inferred looks, marked"),
        )
        self.signs.setChecked(settings.get("study_signs", False))
        self.inferred.setChecked(settings.get("study_inferred", False))
        self.left_out = label()
        self.drills = {
            drill: button(name, partial(self.started.emit, drill))
            for drill, name in DRILL_NAMES.items()
        }
        drills = list(self.drills.values())
        layout = column(
            label("I am learning", bold=True),
            self.rulesets,
            row(self.hardware, self.signs, None),
            self.inferred,
            self.left_out,
            label("Drills", bold=True),
            row(*drills[:2]),
            row(*drills[2:4]),
            drills[4],
            label("Only what differs. I already know:", bold=True),
            row(self.known, drills[5], grow=self.known),
            grow=self.rulesets,
            margin=8,
        )
        self.setLayout(layout)
        self._list_rulesets()
        state.store.changed.connect(self._list_rulesets)
        self.known.picked.connect(self._change)
        for ticks in (self.rulesets, self.hardware):
            ticks.changed.connect(self._change)
        for switch in (self.signs, self.inferred):
            switch.toggled.connect(self._change)

    @property
    def syllabus(self) -> Syllabus:
        ticked = self.rulesets.ticked
        rulesets = tuple(ruleset for ruleset in self._state.store.rulesets if ruleset.id in ticked)
        return Syllabus(
            rulesets,
            frozenset(self.hardware.ticked),
            self.signs.isChecked(),
            self.inferred.isChecked(),
        )

    @property
    def known_ruleset(self) -> Ruleset:
        return self.known.ruleset or self._state.store.rulesets[0]

    def _list_rulesets(self) -> None:
        store, settings = self._state.store, self._state.preferences.settings
        titles = {ruleset.id: ruleset.title for ruleset in store.rulesets}
        ticked = [key for key in settings.names("study_rulesets") if key in titles]
        ticked = ticked or [self._state.selection.place.ruleset.id]
        self.rulesets.offer(titles, ticked)
        other = next((key for key in titles if key not in ticked), "")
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
