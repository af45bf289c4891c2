"""The screen that puts one question, in whichever drill."""

from functools import partial

from fsrs import Rating
from PySide6.QtCore import Qt
from PySide6.QtCore import Signal as Event
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from sigview.drawing.style import style_of
from sigview.families import editing
from sigview.model.look import Signal
from sigview.study.lesson import Lesson
from sigview.study.questions import CHOICES, Question, rule_named
from sigview.study.syllabus import Drill
from sigview.window.state.desk import Desk
from sigview.window.widgets.canvas import Canvas
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.plain import button, column, holder, label, menu_text, row, scrolling
from sigview.window.widgets.signal_editor import SignalEditor

_GRADES = {
    Rating.Again: "I did not know it",
    Rating.Hard: "I knew it, with effort",
    Rating.Good: "I knew it",
    Rating.Easy: "I knew it at once",
}


class Asking(QWidget):
    """`answered` carries the lesson's mark."""

    answered = Event(object)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._lesson: Lesson
        self._question: Question
        self.canvas, self.editor = Canvas(desk, captioned=False), SignalEditor(desk)
        self.edit_bar = EditBar(self.editor)
        self.prompt, self.text, self.remark = (
            label(bold=True, scale=1.4),
            label(scale=1.15),
            label(),
        )
        self.answers = [button("", partial(self._answer, at)) for at in range(CHOICES)]
        for answer in self.answers:
            answer.setStyleSheet("text-align: left; padding: 10px")
        self.typed = QLineEdit()
        self.typed.setAccessibleName("The aspect's name or number")
        self.typed.setPlaceholderText("Its name or number. Leave it empty if you do not know.")
        self.go_on = button("", self._go_on)
        self._workbench = holder(column(self.editor, self.edit_bar, grow=self.editor))
        side = column(
            None,
            self.prompt,
            self.text,
            self.typed,
            self.remark,
            *self.answers,
            self.go_on,
            None,
            margin=16,
        )
        layout = row(self.canvas, self._workbench, scrolling(side))
        for at in range(layout.count()):
            layout.setStretch(at, 1)
        self.setLayout(layout)
        self.editor.edited.connect(self._set_lamps)

    def put(self, lesson: Lesson, question: Question) -> None:
        self._lesson, self._question = lesson, question
        (ruleset, rule), appearance, drill = question.entry, question.appearance, lesson.drill
        setting, typing = drill is Drill.SET_LAMPS, drill in (Drill.TYPE, Drill.EXAM)
        self.canvas.setVisible(not setting)
        self._workbench.setVisible(setting)
        self.typed.clear()
        self.typed.setVisible(typing)
        self.remark.clear()
        self._offer([choice.label for choice in question.choices])
        self.go_on.setVisible(not question.choices)
        self.go_on.setText(
            "Show the indication (Enter)" if drill is Drill.RECALL else "Answer (Enter)"
        )
        if setting and isinstance(appearance.look, Signal):
            self.prompt.setText(f"Show {rule.label}")
            self.text.setText(f"{rule.indication}\n\nAny form that {ruleset.title} lists will do.")
            self._set_lamps(editing.blank(appearance.look))
            self.editor.setFocus()
            return
        self.canvas.show_look(appearance.look, style_of(ruleset), appearance.inferred)
        self.prompt.setText("What must you do here?" if drill is Drill.RECALL else "What is this?")
        self.text.setText(ruleset.name)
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
                answer.setText(f"[{at + 1}]   {menu_text(texts[at])}")

    def _set_lamps(self, signal: Signal) -> None:
        ruleset = self._question.entry.ruleset
        self.editor.show_look(signal, style_of(ruleset))
        self.edit_bar.follow(ruleset)

    def _answer(self, at: int) -> None:
        if self._lesson.drill is Drill.RECALL:
            self.answered.emit(self._lesson.grade(list(_GRADES)[at]))
        else:
            self.answered.emit(self._lesson.name(self._question.choices[at]))

    def _go_on(self) -> None:
        (ruleset, rule), typed = self._question.entry, self.typed.text().strip()
        if self._lesson.drill is Drill.RECALL:
            self.prompt.setText(rule.label)
            self.text.setText(rule.indication)
            self._offer(list(_GRADES.values()))
            self.answers[list(_GRADES).index(Rating.Good)].setFocus()
            self.go_on.hide()
        elif self._lesson.drill is Drill.SET_LAMPS and isinstance(self.editor.look, Signal):
            self.answered.emit(self._lesson.set_lamps(self.editor.look))
        elif (
            (named := rule_named(self._question, typed))
            or not typed
            or self._lesson.drill is Drill.EXAM
        ):
            self.answered.emit(self._lesson.name(named, typed))
        else:
            self.remark.setText(f"{ruleset.title} has nothing called '{typed}'. Try again.")
            self.typed.selectAll()
