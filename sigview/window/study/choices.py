"""What to study, and with which drill. The choices are kept between runs."""

from functools import partial

from PySide6.QtCore import Signal as Event
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.study.syllabus import Drill, Syllabus
from sigview.window.state.desk import Desk
from sigview.window.widgets.check_list import CheckList, HardwareButton
from sigview.window.widgets.plain import button, column, label, row

DRILL_NAMES = {
    Drill.CHOOSE: "Name it, by choice",
    Drill.TYPE: "Name it, by typing",
    Drill.RECALL: "Recall the indication",
    Drill.SET_LAMPS: "Set the lamps",
    Drill.EXAM: "Mock exam",
    Drill.CROSS_OVER: "Cross over",
}


class StudyChoices(QWidget):
    changed = Event()
    started = Event(object)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, settings = desk, desk.preferences.settings
        self.rulesets, self.known = CheckList("Rulesets to study"), QComboBox()
        self.known.setAccessibleName("The ruleset that I know")
        self.known.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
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
        self._restock()
        desk.shelf.changed.connect(self._restock)
        self.known.activated.connect(self._change)
        for ticks in (self.rulesets, self.hardware):
            ticks.changed.connect(self._change)
        for switch in (self.signs, self.inferred):
            switch.toggled.connect(self._change)

    @property
    def syllabus(self) -> Syllabus:
        ticked = self.rulesets.ticked
        rulesets = tuple(ruleset for ruleset in self._desk.shelf.rulesets if ruleset.id in ticked)
        return Syllabus(
            rulesets,
            frozenset(self.hardware.ticked),
            self.signs.isChecked(),
            self.inferred.isChecked(),
        )

    @property
    def known_ruleset(self) -> Ruleset:
        return self._desk.shelf.rulesets[self.known.currentIndex()]

    def _restock(self) -> None:
        shelf, settings = self._desk.shelf, self._desk.preferences.settings
        titles = {ruleset.id: ruleset.title for ruleset in shelf.finish()}
        ticked = [key for key in settings.names("study_rulesets") if key in titles]
        ticked = ticked or [self._desk.selection.place.ruleset.id]
        self.rulesets.offer(titles, ticked)
        self.known.clear()
        for ruleset in shelf.rulesets:
            self.known.addItem(ruleset.title, ruleset.id)
        other = next((key for key in titles if key not in ticked), "")
        self.known.setCurrentIndex(max(self.known.findData(settings.get("study_known", other)), 0))
        self._explain()

    def _change(self) -> None:
        settings = self._desk.preferences.settings
        settings.set("study_rulesets", self.rulesets.ticked)
        settings.set("study_known", self.known.currentData())
        settings.set("study_hardware", sorted(self.hardware.ticked))
        settings.set("study_signs", self.signs.isChecked())
        settings.set("study_inferred", self.inferred.isChecked())
        self._explain()

    def _explain(self) -> None:
        unasked = self.syllabus.only_inferred()
        self.left_out.setText(
            f"Not asked, for want of a documented look: {count(unasked, 'rule')}. "
            "Tick the box above to be asked."
        )
        self.left_out.setVisible(bool(unasked))
        self.changed.emit()
