"""The ruleset as a whole: its speed table, its names, and how far to trust it."""

from functools import partial

from PySide6.QtWidgets import QWidget

from sigview.editor.rule_edits import one_line, with_details
from sigview.model.ruleset import STATUS_HEADINGS, HeadStyle, Status
from sigview.window.editor.draft import Draft
from sigview.window.editor.fields import (
    Choice,
    Remark,
    TextField,
    captioned,
    figure_in,
    form_page,
    heading,
)
from sigview.window.editor.speed_table import SpeedTable
from sigview.window.widgets.controls import quiet_label
from sigview.window.widgets.layouts import row

_STATUSES = {str(key): text if key else "Not stated" for key, text in STATUS_HEADINGS.items()}
_HEADS = {
    HeadStyle.SEARCHLIGHT.value: "One lens to a head",
    HeadStyle.COLOUR_LIGHT.value: "A lens for each colour",
}


class DetailsPage(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.speeds = SpeedTable(draft)
        self.texts = texts = {
            "name": TextField("Name"),
            "short_name": TextField("Short name", hint="For tight places"),
            "railroad": TextField("Railroad"),
            "other_names": TextField("Other names, one to a line", lines=2),
            "edition": TextField("Edition"),
            "year": TextField("Year"),
            "region": TextField("Region"),
            "trust": TextField("How far to trust it", lines=3),
            "territory": TextField("Territory", lines=2),
            "note": TextField("Note", lines=3),
        }
        self.status, self.heads = Choice("Status", _STATUSES), Choice("Heads", _HEADS)
        self._status_fault = Remark()
        texts["year"].setFixedWidth(5 * self.fontMetrics().height())
        choices = row()
        choices.addLayout(captioned("Status", self.status, self._status_fault), 1)
        choices.addLayout(captioned("Heads", self.heads), 1)
        speeds = form_page(
            heading("Speeds"),
            quiet_label("In mph. Leave a figure empty if the book gives none."),
            self.speeds,
        )
        details = form_page(
            heading("Details"),
            row(texts["name"], texts["short_name"]),
            row(texts["railroad"], texts["region"]),
            row(texts["edition"], texts["year"], grow=texts["edition"]),
            choices,
            *(texts[name] for name in ("trust", "territory", "note", "other_names")),
            quiet_label(
                f"Its id is {draft.ruleset.id}, and its file is {draft.document.path.name}."
            ),
        )
        layout = row()
        for page in (speeds, details):
            layout.addWidget(page, 1)
        self.setLayout(layout)
        for name, field in texts.items():
            field.edited.connect(partial(self._type, name))
        self.status.activated.connect(self._take_choices)
        self.heads.activated.connect(self._take_choices)

    def fill(self) -> None:
        ruleset = self._draft.ruleset
        special = {
            "year": "" if ruleset.year is None else str(ruleset.year),
            "other_names": "\n".join(ruleset.other_names),
        }
        for name, field in self.texts.items():
            field.fill(special[name] if name in special else getattr(ruleset, name))
        self.status.fill(ruleset.status)
        self.heads.fill(ruleset.head_style)
        self.speeds.fill()

    def show_standing(self) -> None:
        faults = self._draft.faults_of("")
        for name, field in self.texts.items():
            field.show_fault(faults.get(name, ""))
        self._status_fault.say(faults.get("status", ""), self.status)
        self.speeds.show_faults()

    def focus_on(self, name: str) -> None:
        rows = {f"speed:{each.key}": each.passenger for each in self.speeds.rows}
        {**self.texts, **rows}.get(name, self.status).setFocus()

    def _type(self, name: str, text: str) -> None:
        value: object = text
        if name == "year":
            value = figure_in(text)
        elif name == "other_names":
            value = tuple(filter(None, map(one_line, text.split("\n"))))
        edited = with_details(self._draft.ruleset, **{name: value})
        self._draft.edit(f"change {name.replace('_', ' ')}", edited, name)

    def _take_choices(self) -> None:
        status, heads = Status(self.status.currentData()), HeadStyle(self.heads.currentData())
        edited = with_details(self._draft.ruleset, status=status, head_style=heads)
        self._draft.edit("change details", edited)
