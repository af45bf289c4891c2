"""After an answer: the right signal and, for a miss, the other one with what tells them apart."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from sigview.identification.likeness import contrasts
from sigview.model.look import Look
from sigview.model.rule_text import doubt_lines
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.study.lesson import Mark
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.canvas import Canvas
from sigview.window.widgets.controls import button, label
from sigview.window.widgets.layouts import column, row, scrolling
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import HEADING, MARGIN, SECTION, TITLE, is_dark, tone


class _AnswerPane(QWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self.canvas, self.name, self.indication = (
            Canvas(state),
            label(bold=True, scale=HEADING),
            label(),
        )
        words = scrolling(column(self.indication, None))
        words.setFixedHeight(5 * self.fontMetrics().lineSpacing())
        self.setLayout(column(self.name, self.canvas, words, grow=self.canvas))

    def present(self, lead: str, ruleset: Ruleset, rule: Rule | None, look: Look) -> None:
        listed = next((a for a in rule.appearances if a.look == look), None) if rule else None
        lines = [rule.indication, *doubt_lines(Entry(ruleset, rule))] if rule else []
        self.name.setText(f"{lead}{rule.label if rule else 'an unlisted signal'}")
        self.indication.setText("\n".join(lines))
        self.canvas.show_look(look, ruleset, listed)


class FeedbackPage(QWidget):
    finished = Signal()

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self.verdict, self.explanation = (
            label(bold=True, scale=TITLE, wrap=False),
            label(scale=HEADING),
        )
        self.right, self.wrong = _AnswerPane(state), _AnswerPane(state)
        self.next = button("Next (Enter)", self.finished.emit, Variant.PRIMARY)
        self.explanation.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        panes = row(self.right, self.wrong)
        for at in range(2):
            panes.setStretch(at, 1)
        top = row(self.verdict, self.explanation, self.next, grow=self.explanation)
        top.setSpacing(SECTION)
        self.setLayout(column(top, panes, grow=panes, margin=MARGIN))

    def present(self, mark: Mark) -> None:
        (ruleset, rule), look = mark.question.entry, mark.question.appearance.look
        self.verdict.setText("Right" if mark.right else "Not quite")
        self.verdict.setStyleSheet(
            f"color: {tone('good' if mark.right else 'danger', is_dark(self.palette()))}"
        )
        self.right.present("" if mark.right else "The answer: ", ruleset, rule, look)
        self.wrong.setVisible(mark.mistaken_look is not None)
        apart = ""
        if mark.mistaken_look:
            self.wrong.present("Yours: ", ruleset, mark.mistaken, mark.mistaken_look)
            apart = f"What marks out {rule.name}: {' '.join(contrasts(look, mark.mistaken_look))}"
        self.explanation.setText("\n".join(filter(None, (apart, mark.question.warning))))
        self.next.setAccessibleDescription(
            f"{self.verdict.text()}. {rule.label}. {self.explanation.text()}"
        )
        self.next.setFocus()
