"""The open rule as a form: its number, name, indication and meaning."""

from functools import partial

from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from sigview.editor.changes import Revision, change_of, reverted
from sigview.editor.rule_edits import with_rule
from sigview.model.meaning import Meaning
from sigview.model.ruleset import Kind
from sigview.window.editor.draft import Draft
from sigview.window.editor.fields import (
    Choice,
    TextField,
    captioned,
    check_box,
    form_page,
    heading,
)
from sigview.window.editor.meaning_form import MeaningForm
from sigview.window.widgets.controls import button, quiet_label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, MARGIN, TIGHT

_KINDS = {
    Kind.ASPECT.value: "Aspect",
    Kind.CAB.value: "Cab signal",
    Kind.PLAQUE.value: "Plaque or marker",
    Kind.SIGN.value: "Sign or flag",
    Kind.NOTE.value: "General rule",
}


class RuleForm(QWidget):
    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft = draft
        self.texts = texts = {
            "number": TextField("Number"),
            "name": TextField("Name"),
            "indication": TextField("Indication", lines=3, hint="What the crew must do"),
            "territory": TextField("Where it applies", lines=2, hint="Everywhere"),
            "note": TextField("Note", lines=2),
            "doubt": TextField("Doubt", lines=2, hint="Shown wherever the rule is"),
        }
        self.official = check_box(
            "The railroad's own wording",
            lambda ticked: self._change("wording", official=ticked),
            "The indication is word for word, and is not called a paraphrase",
        )
        self.meaning, self.kind = MeaningForm(), Choice("Kind of entry", _KINDS)
        self.standing = quiet_label(wrap=False)
        self.standing.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.revert = button("Revert", self._revert, Variant.FLAT, "undo")
        texts["number"].setFixedWidth(5 * self.fontMetrics().height())
        self.page = form_page(
            row(texts["number"], texts["name"], grow=texts["name"]),
            texts["indication"],
            self.official,
            heading("Meaning"),
            self.meaning,
            heading("More"),
            self.meaning.rarities,
            *(texts[name] for name in ("territory", "note", "doubt")),
            captioned("Kind of entry", self.kind),
        )
        top = row(self.standing, self.revert, grow=self.standing)
        top.setContentsMargins(MARGIN, TIGHT, GAP, TIGHT)
        self._top = styled(container(top), Variant.BAR)
        layout = column(self._top, self.page, grow=self.page)
        layout.setSpacing(0)
        self.setLayout(layout)
        for name, field in texts.items():
            field.edited.connect(partial(self._type, name))
        self.meaning.edited.connect(self._take_meaning)
        self.kind.activated.connect(self._take_kind)

    def fill(self) -> None:
        rule = self._draft.ruleset.by_id[self._draft.rule_id]
        for name, field in self.texts.items():
            field.fill(getattr(rule, name))
        self.official.setChecked(rule.official)
        self.meaning.fill(rule.meaning, self._draft.shown)
        self.kind.fill(rule.kind)

    def show_standing(self) -> None:
        draft = self._draft
        faults = draft.faults_of(draft.rule_id)
        for name, field in self.texts.items():
            field.show_fault(faults.get(name, ""))
        self.meaning.show_faults(faults)
        change = change_of(draft.ruleset, draft.inherited, draft.ruleset.by_id[draft.rule_id])
        base = draft.base.title if draft.base else "the shared entry"
        words = {None: "As in", Revision.CHANGED: "Changed from", Revision.ADDED: "Not in"}[change]
        self.standing.setText(f"{words} {base}")
        self.revert.setEnabled(change is Revision.CHANGED)
        self._top.setVisible(bool(draft.base) or draft.rule_id in draft.inherited)

    def focus_on(self, name: str) -> None:
        """`name` is a field, as faults name it."""
        fields = {**self.texts, **self.meaning.speeds, **self.meaning.texts}
        field = fields.get(name, self.texts["name"])
        field.setFocus()
        if isinstance(field, TextField) and isinstance(field.box, QLineEdit):
            field.box.selectAll()
        self.page.ensureWidgetVisible(field)

    def _type(self, name: str, text: str) -> None:
        self._change(name, name, **{name: text})

    def _take_meaning(self, meaning: Meaning | None, typing_in: str) -> None:
        self._change("meaning", typing_in, meaning=meaning)

    def _take_kind(self) -> None:
        self._change("kind", kind=Kind(self.kind.currentData()))

    def _change(self, what: str, typing_in: str = "", **fields: object) -> None:
        draft = self._draft
        draft.edit(f"change {what}", with_rule(draft.ruleset, draft.rule_id, **fields), typing_in)

    def _revert(self) -> None:
        draft = self._draft
        self.texts["name"].setFocus()
        draft.edit("revert rule", reverted(draft.ruleset, draft.inherited, draft.rule_id))
        draft.retraced.emit()
