"""The draft's named speeds, a row for each."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from sigview.editor import speed_edits
from sigview.formats.schema.meanings import speed_name
from sigview.model.errors import SigviewError
from sigview.model.meaning import RESTRICTED
from sigview.window.editor.draft import Draft
from sigview.window.editor.fields import Remark, check_box, figure_in, line_edit
from sigview.window.widgets.controls import button, icon_button, quiet_label
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.theme import GAP, TIGHT

# The widths of the columns after the name, in lines of text.
_FIGURE_LINES, _SIGHT_LINES, _TOOL_LINES = 5.2, 3.8, 1.8


class SpeedTable(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.rows: list[SpeedFields] = []
        self.new_name = line_edit("Name of a new speed", "Another speed, such as Yard")
        self.add, self._fault = button("Add speed", self._add), Remark()
        self._listing = column()
        self._listing.setSpacing(GAP)
        captions = [quiet_label(text) for text in ("Name", "Passenger", "Freight", "On sight", "")]
        _set_widths(*captions[1:])
        heading = row(*captions, grow=captions[0])
        heading.setSpacing(TIGHT)
        adding = row(self.new_name, self.add, grow=self.new_name)
        self.setLayout(column(heading, self._listing, adding, self._fault))
        self.new_name.textEdited.connect(self._judge_name)
        self.new_name.returnPressed.connect(self.add.click)
        self._judge_name("")

    def fill(self) -> None:
        names = list(self._draft.ruleset.speeds)
        for spare in self.rows[len(names) :]:
            spare.hide()
            spare.deleteLater()
        del self.rows[len(names) :]
        while len(self.rows) < len(names):
            before = self.rows[-1].remove if self.rows else self.new_name.previousInFocusChain()
            self.rows.append(new := SpeedFields(self._draft))
            self._listing.addWidget(new)
            new.table_changed.connect(self.fill)
            for control in new.controls:
                if before:
                    QWidget.setTabOrder(before, control)
                before = control
        for each, name in zip(self.rows, names, strict=True):
            each.fill(name)

    def show_faults(self) -> None:
        for each in self.rows:
            each.show_standing()

    def _judge_name(self, text: str) -> None:
        fault = speed_edits.name_fault(self._draft.ruleset, text) if text.strip() else ""
        self._fault.say(fault, self.new_name)
        self.add.setEnabled(bool(text.strip()) and not fault)

    def _add(self) -> None:
        draft = self._draft
        draft.edit("add speed", speed_edits.speed_added(draft.ruleset, self.new_name.text()))
        self.fill()
        self.rows[-1].passenger.setFocus()
        self.new_name.clear()
        self._judge_name("")


class SpeedFields(QWidget):
    """An inherited speed cannot be renamed or removed. Its button reverts it instead."""

    table_changed = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self.key, self._alike = draft, "", False
        self.name, self.note = line_edit("Name of the speed"), line_edit("Note", "Note")
        self.doubt = line_edit("Doubt", "Doubt")
        self.passenger, self.freight = line_edit("", "mph"), line_edit("", "mph")
        self.on_sight = check_box(
            "", self._take_on_sight, "The crew must be able to stop within what they can see"
        )
        self.revert = icon_button("undo", "Revert this speed", self._revert)
        self.remove = icon_button("remove", "Remove this speed", self._remove)
        self.fault = Remark()
        tools = container(row(self.revert, self.remove))
        _set_widths(self.passenger, self.freight, self.on_sight, tools)
        figures = row(self.name, self.passenger, self.freight, self.on_sight, tools, grow=self.name)
        figures.setSpacing(TIGHT)
        layout = column(figures, self.note, self.doubt, self.fault)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.controls = (
            *(self.name, self.passenger, self.freight, self.on_sight),
            *(self.note, self.doubt, self.revert, self.remove),
        )
        self.name.textEdited.connect(self._judge_name)
        self.name.editingFinished.connect(self._rename)
        self.passenger.textEdited.connect(self._take_passenger)
        self.passenger.editingFinished.connect(self._note_likeness)
        self.freight.textEdited.connect(self._take_freight)
        for name, box in {"note": self.note, "doubt": self.doubt}.items():
            box.textEdited.connect(partial(self._take_text, name))

    def fill(self, key: str) -> None:
        self.key, speed = key, self._draft.ruleset.speeds[key]
        self.name.setText(speed.title)
        self.name.setReadOnly(self._inherited or key == RESTRICTED)
        for box, train in ((self.passenger, "passenger"), (self.freight, "freight")):
            mph = getattr(speed, train)
            box.setText("" if mph is None else str(mph))
            box.setAccessibleName(f"{speed.title}, {train}, in mph")
        self._note_likeness()
        self.on_sight.setChecked(speed.on_sight)
        self.on_sight.setAccessibleName(f"{speed.title} is on sight")
        for box, text in ((self.note, speed.note), (self.doubt, speed.doubt)):
            box.setText(text)
            box.setCursorPosition(0)
            box.setVisible(bool(text))
        self.revert.setVisible(self._inherited)
        self.remove.setVisible(not self._inherited)
        self.show_standing()

    def show_standing(self) -> None:
        draft = self._draft
        fault = draft.faults_of("").get(f"speed:{self.key}", "")
        self.fault.say(fault, self.passenger, self.freight)
        first = draft.base.speeds.get(self.key) if draft.base else None
        self.revert.setEnabled(first != draft.ruleset.speeds.get(self.key))

    @property
    def _inherited(self) -> bool:
        return bool(self._draft.base and self.key in self._draft.base.speeds)

    def _note_likeness(self) -> None:
        """Not at each key, or 100 would pick up a freight figure of 10 on its way."""
        self._alike = _figure_of(self.passenger) == _figure_of(self.freight)

    def _take_passenger(self, text: str) -> None:
        """Freight follows if the two were alike when the typing began."""
        if self._alike:
            self.freight.setText(text)
        self._change("passenger", passenger=figure_in(text), freight=_figure_of(self.freight))

    def _take_freight(self, text: str) -> None:
        self._note_likeness()
        self._change("freight", freight=figure_in(text))

    def _take_text(self, name: str, text: str) -> None:
        self._change(name, **{name: text})

    def _take_on_sight(self, ticked: bool) -> None:
        self._change("on sight", on_sight=ticked)

    def _change(self, typing_in: str, **fields: object) -> None:
        draft = self._draft
        edited = speed_edits.with_speed(draft.ruleset, self.key, draft.base, **fields)
        draft.edit("change speed", edited, f"{self.key} {typing_in}")

    def _judge_name(self, text: str) -> None:
        try:
            speed_edits.speed_renamed(self._draft.ruleset, self.key, text)
        except SigviewError as error:
            self.fault.say(str(error), self.name)
        else:
            self.fault.say("", self.name)

    def _rename(self) -> None:
        """A name that will not do gives way to the old one."""
        if not self.name.isModified():
            return
        draft, typed = self._draft, self.name.text()
        if not self.name.property("faulty"):
            edited = speed_edits.speed_renamed(draft.ruleset, self.key, typed)
            self.key = speed_name(typed)
            draft.edit("rename speed", edited)
        self.fault.say("", self.name)
        self.fill(self.key)

    def _revert(self) -> None:
        draft = self._draft
        if draft.base:
            self.passenger.setFocus()
            edited = speed_edits.speed_reverted(draft.ruleset, self.key, draft.base)
            draft.edit("revert speed", edited)
            self.fill(self.key)

    def _remove(self) -> None:
        try:
            edited = speed_edits.speed_removed(self._draft.ruleset, self.key)
        except SigviewError as error:
            self.fault.say(str(error))
        else:
            self._draft.edit("remove speed", edited)
            self.table_changed.emit()


def _figure_of(box: QLineEdit) -> int | None:
    return figure_in(box.text())


def _set_widths(passenger: QWidget, freight: QWidget, on_sight: QWidget, tool: QWidget) -> None:
    lines = _FIGURE_LINES, _FIGURE_LINES, _SIGHT_LINES, _TOOL_LINES
    for widget, width in zip((passenger, freight, on_sight, tool), lines, strict=True):
        widget.setFixedWidth(round(width * passenger.fontMetrics().height()))
