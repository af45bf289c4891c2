"""The study view: the overview, then a round of questions, then its score."""

from random import Random

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QStackedLayout, QStackedWidget

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.study.crossing import plan_crossing
from sigview.study.lesson import Lesson, Mark
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.syllabus import Drill
from sigview.window.dialogs.messages import ask, attempt, inform, warn
from sigview.window.state.window_state import WindowState
from sigview.window.study.choices import DRILL_NAMES, StudyChoices
from sigview.window.study.feedback_page import FeedbackPage
from sigview.window.study.held_keys import ignore_held_keys
from sigview.window.study.overview import Overview
from sigview.window.study.question_page import QuestionPage
from sigview.window.view import View
from sigview.window.widgets.controls import button, label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, MARGIN, SECTION, TITLE
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Paragraph, Tile, doubt_paragraph, heading_tile, rule_tile


class StudyView(View):
    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        self.progress, self.rng = Progress(state.store.library.home), Random()
        self.lesson = Lesson(Drill.CHOOSE, (), self.progress)
        self.choices, self.overview = StudyChoices(state), Overview(state)
        self.question_page, self.feedback_page = QuestionPage(state), FeedbackPage(state)
        self.heading, self.score = label(bold=True, wrap=False), label(bold=True, scale=TITLE)
        self.misses = TileList("Misses", state.preferences)
        self.done = button("Back to my progress", self._go_home, Variant.PRIMARY)
        self._screens = QStackedWidget()
        for screen in (self.question_page, self.feedback_page):
            self._screens.addWidget(screen)
        self.meter = QProgressBar(textVisible=False)
        self.meter.setAccessibleName("Questions answered")
        end = button("End the round (Esc)", self._end_round, Variant.FLAT)
        bar = row(self.heading, self.meter, end, grow=self.meter)
        bar.setSpacing(SECTION)
        bar.setContentsMargins(MARGIN, GAP, MARGIN, 0)
        home = row(self.choices, self.overview, grow=self.overview)
        home.setSpacing(0)
        self.home = container(home)
        self._round = container(column(bar, self._screens, grow=self._screens))
        top = row(self.score, self.done, grow=self.score)
        self.result = container(column(top, self.misses, grow=self.misses, margin=SECTION))
        self.warning = styled(label(bold=True), Variant.NOTICE)
        self.warning.hide()
        self._pages = QStackedLayout()
        self.setLayout(column(self._pages, self.warning, grow=self._pages))
        for page in (self.home, self._round, self.result):
            self._pages.addWidget(page)
        ignore_held_keys(self.question_page, self.feedback_page, self.result, self.choices)
        self.choices.changed.connect(self._refresh)
        self.choices.started.connect(self.start)
        self.overview.print_wanted.connect(self.print_weak)
        self.question_page.answered.connect(self._marked)
        self.feedback_page.finished.connect(self._ask)
        for tiles in (self.overview.mastery, self.overview.confused, self.misses):
            tiles.chosen.connect(state.selection.open)

    def follow_picker(self, ruleset: Ruleset) -> None:
        self.choices.learn_only(ruleset)

    def start(self, drill: Drill) -> None:
        attempt(self, lambda: self._begin(Drill(drill)))

    def start_exam(self) -> None:
        self.start(Drill.EXAM)

    def print_weak(self) -> None:
        from sigview.window.dialogs.printing import print_cards

        self._refresh()
        if self.overview.weak:
            print_cards(self, self._state, self.overview.weak, "flashcards")
        else:
            inform(self, "No card is weak just now. Aspects that you miss in a drill become weak.")

    def showEvent(self, event: QShowEvent) -> None:
        if self._pages.currentWidget() is self.home and not event.spontaneous():
            self._go_home()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._pages.currentWidget() is not self.home:
            if self._pages.currentWidget() is self._round:
                self._end_round()
            else:
                self._go_home()
        else:
            super().keyPressEvent(event)

    def _begin(self, drill: Drill) -> None:
        syllabus = self.choices.syllabus
        if drill is Drill.CROSS_OVER:
            questions = plan_crossing(self.choices.known_ruleset, syllabus, self.rng)
        else:
            questions = plan(syllabus, self.progress, drill, self.rng)
        if questions:
            self.lesson = Lesson(drill, questions, self.progress)
            self._ask()
        elif unasked := syllabus.only_inferred(drill):
            text = f"Nothing to ask: only inferred looks are known for {count(unasked, 'rule')}."
            ask(self, text, {"Include them, marked": lambda: self._include_inferred(drill)})
        elif drill is Drill.CROSS_OVER:
            inform(self, "Nothing differs. Choose the ruleset to learn, and pick one you know.")
        elif any(syllabus.doubts_left_out()):
            inform(self, "Nothing to ask: what these choices leave is in doubt, and is not graded.")
        else:
            inform(self, "There is nothing to ask. Tick a ruleset, or choose more kinds of signal.")

    def _include_inferred(self, drill: Drill) -> None:
        self.choices.inferred.setChecked(True)
        self._begin(drill)

    def _ask(self) -> None:
        if not (question := self.lesson.question):
            self._end_round()
            return
        number, total = self.lesson.position
        self.heading.setText(f"{DRILL_NAMES[self.lesson.drill]}: question {number} of {total}")
        self.meter.setRange(0, total)
        self.meter.setValue(number - 1)
        self._pages.setCurrentWidget(self._round)
        self._screens.setCurrentWidget(self.question_page)
        self.question_page.put(self.lesson, question)

    def _marked(self, mark: Mark) -> None:
        if self.lesson.gives_feedback:
            self._screens.setCurrentWidget(self.feedback_page)
            self.feedback_page.present(mark)
        else:
            self._ask()
        self._tell_damage()

    def _end_round(self) -> None:
        marks = self.lesson.marks
        if not marks:
            self._go_home()
            return
        right = sum(mark.right for mark in marks)
        unasked = f", with {self.lesson.unasked} not asked" if self.lesson.unasked else ""
        self.score.setText(f"{right} of {len(marks)} right ({right / len(marks):.0%}){unasked}")
        missed = [_miss_tile(mark) for mark in marks if not mark.right]
        self.misses.show_tiles([heading_tile("Misses" if missed else "No misses"), *missed])
        self._pages.setCurrentWidget(self.result)
        self.done.setFocus()

    def _go_home(self) -> None:
        self._pages.setCurrentWidget(self.home)
        self._refresh()
        self.choices.drills[self.lesson.drill].setFocus()

    def _refresh(self) -> None:
        attempt(self, lambda: self.overview.show_progress(self.choices.syllabus, self.progress))
        self._tell_damage()

    def _tell_damage(self) -> None:
        self.warning.setText(self.progress.warning)
        self.warning.setVisible(bool(self.progress.warning))
        if notice := self.progress.notice:
            self.progress.notice = ""
            warn(self, notice)


def _miss_tile(mark: Mark) -> Tile:
    entry = mark.question.entry
    answer = mark.mistaken.label if mark.mistaken else mark.typed
    said = Paragraph(f"You answered {answer}." if answer else "", "danger", small=True)
    return rule_tile(
        entry,
        mark.question.appearance,
        Paragraph(entry.label, bold=True),
        Paragraph(entry.rule.indication),
        doubt_paragraph(entry),
        said,
    )
