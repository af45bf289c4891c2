"""The screen that puts one question, in whichever drill."""

from functools import partial

from fsrs import Rating
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from sigview.families import editing
from sigview.model import look as looks
from sigview.model.rule_text import doubt_lines
from sigview.study.lesson import Lesson, Ungraded
from sigview.study.questions import CHOICES, Question
from sigview.study.syllabus import Drill
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.canvas import Canvas
from sigview.window.widgets.controls import button, label
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.layouts import column, container, row, scrolling_form
from sigview.window.widgets.plain_text import menu_text
from sigview.window.widgets.signal_editor import SignalEditor
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import HEADING, SECTION, TITLE

_GRADES = {
    Rating.Again: "I did not know it",
    Rating.Hard: "I knew it, with effort",
    Rating.Good: "I knew it",
    Rating.Easy: "I knew it at once",
}


class QuestionPage(QWidget):
    """`answered` carries the lesson's mark."""

    answered = Signal(object)

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._lesson: Lesson
        self._question: Question
        self.canvas, self.editor = Canvas(state, captioned=False), SignalEditor(state)
        self.edit_bar = EditBar(self.editor)
        self.prompt, self.text = label(bold=True, scale=TITLE), label(scale=HEADING)
        self.remark = label()
        self.answers = [button("", partial(self._answer, at)) for at in range(CHOICES)]
        for answer in self.answers:
            answer.setStyleSheet("text-align: left; padding: 10px")
        self.typed = QLineEdit()
        self.typed.setAccessibleName("The aspect's name or number")
        self.typed.setPlaceholderText("Its name or number. Leave it empty if you do not know.")
        self.go_on = button("", self._go_on, Variant.PRIMARY)
        self._editor_pane = container(column(self.editor, self.edit_bar, grow=self.editor))
        side = column(
            None,
            self.prompt,
            self.text,
            self.typed,
            self.remark,
            *self.answers,
            self.go_on,
            None,
            margin=SECTION,
        )
        layout = row(self.canvas, self._editor_pane, scrolling_form(side))
        for at in range(layout.count()):
            layout.setStretch(at, 1)
        self.setLayout(layout)
        self.editor.edited.connect(self._set_lamps)

    def put(self, lesson: Lesson, question: Question) -> None:
        self._lesson, self._question = lesson, question
        (ruleset, rule), appearance, drill = question.entry, question.appearance, lesson.drill
        setting, typing = drill is Drill.SET_LAMPS, drill in (Drill.TYPE, Drill.EXAM)
        self.canvas.setVisible(not setting)
        self._editor_pane.setVisible(setting)
        self.typed.clear()
        self.typed.setVisible(typing)
        self.remark.clear()
        self._offer([choice.label for choice in question.choices])
        self.go_on.setVisible(not question.choices)
        self.go_on.setText(
            "Show the indication (Enter)" if drill is Drill.RECALL else "Answer (Enter)"
        )
        if setting and isinstance(appearance.look, looks.Signal):
            self.prompt.setText(f"Show {rule.label}")
            self.text.setText(f"{rule.indication}\n\nAny form that {ruleset.title} lists will do.")
            self._set_lamps(editing.blank(appearance.look, ruleset))
            self.remark.setText("\n".join(doubt_lines(question.entry)))
            self.editor.setFocus()
            return
        self.canvas.show_look(appearance.look, ruleset, appearance)
        self.prompt.setText("What must you do here?" if drill is Drill.RECALL else "What is this?")
        self.text.setText(ruleset.full_title)
        (self.typed if typing else self.answers[0] if question.choices else self.go_on).setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = [str(at + 1) for at, answer in enumerate(self.answers) if answer.isVisible()]
        if event.text() in keys:
            self._answer(int(event.text()) - 1)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.go_on.isVisible():
            self._go_on()
        else:
            super().keyPressEvent(event)

    def _offer(self, texts: list[str]) -> None:
        for at, answer in enumerate(self.answers):
            answer.setVisible(at < len(texts))
            if at < len(texts):
                answer.setText(f"{at + 1}     {menu_text(texts[at])}")

    def _set_lamps(self, signal: looks.Signal) -> None:
        self.editor.show_look(signal, self._question.entry.ruleset)

    def _answer(self, at: int) -> None:
        if self._lesson.drill is Drill.RECALL:
            self.answered.emit(self._lesson.grade(list(_GRADES)[at]))
        else:
            self.answered.emit(self._lesson.name(self._question.choices[at]))

    def _go_on(self) -> None:
        if self._lesson.drill is Drill.RECALL:
            self._reveal()
            return
        if self._lesson.drill is Drill.SET_LAMPS and isinstance(self.editor.look, looks.Signal):
            outcome = self._lesson.set_lamps(self.editor.look)
        else:
            outcome = self._lesson.type_name(self.typed.text())
        if isinstance(outcome, Ungraded):
            self.remark.setText(outcome.reason)
            self.typed.selectAll()
        else:
            self.answered.emit(outcome)

    def _reveal(self) -> None:
        entry = self._question.entry
        self.prompt.setText(entry.rule.label)
        self.text.setText(entry.rule.indication)
        self.remark.setText(
            "\n".join(f"In doubt, so not to be graded: {doubt}" for doubt in entry.doubts)
        )
        self._offer(list(_GRADES.values()))
        self.answers[list(_GRADES).index(Rating.Good)].setFocus()
        self.go_on.hide()
