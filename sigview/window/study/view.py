"""The study view: the overview, then a round of questions, then its score."""

from random import Random
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.study.crossing import plan_crossing
from sigview.study.lesson import Lesson, Mark
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.syllabus import Drill
from sigview.window.dialogs.messages import ask, attempt, complain, inform
from sigview.window.study.asking import Asking
from sigview.window.study.choices import DRILL_NAMES, StudyChoices
from sigview.window.study.feedback import Feedback
from sigview.window.study.overview import Overview
from sigview.window.widgets.plain import button, column, holder, label, row
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Tile, Words, heading_tile, rule_tile

if TYPE_CHECKING:
    from sigview.window.main_window import MainWindow


class StudyView(QStackedWidget):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window, desk = window, window.desk
        self.progress, self.dice = Progress(desk.shelf.library.home), Random()
        self.lesson = Lesson(Drill.CHOOSE, (), self.progress)
        self.choices, self.overview = StudyChoices(desk), Overview(desk)
        self.asking, self.feedback = Asking(desk), Feedback(desk)
        self.heading, self.score = label(bold=True), label(bold=True, scale=1.5)
        self.misses = TileList("Misses", desk.preferences)
        self.done = button("Back to my progress", self._go_home)
        self._screens = QStackedWidget()
        for screen in (self.asking, self.feedback):
            self._screens.addWidget(screen)
        bar = row(self.heading, button("End the round (Esc)", self._finish), grow=self.heading)
        bar.setContentsMargins(8, 4, 8, 0)
        self.home = holder(row(self.choices, self.overview, grow=self.overview))
        self._round = holder(column(bar, self._screens, grow=self._screens))
        top = row(self.score, self.done, grow=self.score)
        self.result: QWidget = holder(column(top, self.misses, grow=self.misses, margin=10))
        for page in (self.home, self._round, self.result):
            self.addWidget(page)
        self.choices.changed.connect(self._refresh)
        self.choices.started.connect(self.start)
        self.overview.print_wanted.connect(self.print_weak)
        self.asking.answered.connect(self._marked)
        self.feedback.finished.connect(self._ask)
        for tiles in (self.overview.mastery, self.overview.confused, self.misses):
            tiles.chosen.connect(window.open_place)

    def begin_with(self, ruleset: Ruleset) -> None:
        self.choices.rulesets.tick_only(ruleset.id)

    def start(self, drill: Drill) -> None:
        attempt(self, lambda: self._begin(Drill(drill)))

    def start_exam(self) -> None:
        self.start(Drill.EXAM)

    def print_weak(self) -> None:
        from sigview.window.dialogs.printing import print_cards

        self._refresh()
        if self.overview.weak:
            print_cards(self._window, self.overview.weak, "flashcards")
        else:
            inform(self, "No card is weak just now. Aspects that you miss in a drill become weak.")

    def showEvent(self, event: QShowEvent) -> None:
        if self.currentWidget() is self.home and not event.spontaneous():
            self._go_home()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.currentWidget() is not self.home:
            if self.currentWidget() is self._round:
                self._finish()
            else:
                self._go_home()
        else:
            super().keyPressEvent(event)

    def _begin(self, drill: Drill) -> None:
        syllabus = self.choices.syllabus
        if drill is Drill.CROSS_OVER:
            questions = plan_crossing(self.choices.known_ruleset, syllabus, self.dice)
        else:
            questions = plan(syllabus, self.progress, drill, self.dice)
        if questions:
            self.lesson = Lesson(drill, questions, self.progress)
            self._ask()
        elif unasked := syllabus.only_inferred():
            text = f"Nothing to ask: only inferred looks are known for {count(unasked, 'rule')}."
            ask(self, text, {"Include them, marked": lambda: self._include_inferred(drill)})
        elif drill is Drill.CROSS_OVER:
            inform(self, "Nothing differs. Tick the ruleset to learn, and pick one you know.")
        else:
            inform(self, "There is nothing to ask. Tick a ruleset, or choose more kinds of signal.")

    def _include_inferred(self, drill: Drill) -> None:
        self.choices.inferred.setChecked(True)
        self._begin(drill)

    def _ask(self) -> None:
        if not (question := self.lesson.question):
            self._finish()
            return
        number, total = self.lesson.position
        self.heading.setText(f"{DRILL_NAMES[self.lesson.drill]}: question {number} of {total}")
        self.setCurrentWidget(self._round)
        self._screens.setCurrentWidget(self.asking)
        self.asking.put(self.lesson, question)

    def _marked(self, mark: Mark) -> None:
        if self.lesson.drill in (Drill.EXAM, Drill.RECALL):
            self._ask()
        else:
            self._screens.setCurrentWidget(self.feedback)
            self.feedback.present(mark)
        self._tell_damage()

    def _finish(self) -> None:
        marks = self.lesson.marks
        if not marks:
            self._go_home()
            return
        right = sum(mark.right for mark in marks)
        unasked = f", with {self.lesson.unasked} not asked" * bool(self.lesson.unasked)
        self.score.setText(f"{right} of {len(marks)} right ({right / len(marks):.0%}){unasked}")
        missed = [_miss_tile(mark) for mark in marks if not mark.right]
        self.misses.show_tiles([heading_tile("Misses" if missed else "No misses"), *missed])
        self.setCurrentWidget(self.result)
        self.done.setFocus()

    def _go_home(self) -> None:
        self.setCurrentWidget(self.home)
        self._refresh()
        self.choices.drills[self.lesson.drill].setFocus()

    def _refresh(self) -> None:
        attempt(self, lambda: self.overview.show_progress(self.choices.syllabus, self.progress))
        self._tell_damage()

    def _tell_damage(self) -> None:
        if notice := self.progress.notice:
            self.progress.notice = ""
            complain(self, notice)


def _miss_tile(mark: Mark) -> Tile:
    entry = mark.question.entry
    answer = mark.mistaken.label if mark.mistaken else mark.typed
    said = Words(f"You answered {answer}." * bool(answer), "danger", small=True)
    return rule_tile(
        entry,
        mark.question.appearance,
        Words(entry.label, bold=True),
        Words(entry.rule.indication),
        said,
    )
