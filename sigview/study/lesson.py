"""One round of a drill: its questions in turn, each marked and recorded as it is answered."""

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

from fsrs import Rating

from sigview.identification.likeness import likest_look
from sigview.identification.reading import read
from sigview.model.look import Look, Signal
from sigview.model.ruleset import Rule
from sigview.study.progress import Progress
from sigview.study.questions import Question, is_right, rule_named
from sigview.study.syllabus import Drill, undoubted_looks


class Mark(NamedTuple):
    """For a miss, `mistaken_look` is the signal that the wrong answer stands for."""

    question: Question
    right: bool
    mistaken: Rule | None = None
    mistaken_look: Look | None = None
    typed: str = ""


class Ungraded(NamedTuple):
    """An answer that is neither right nor wrong. The question still stands."""

    reason: str


class Lesson:
    """A missed question comes round once more at the end, except in an exam."""

    def __init__(self, drill: Drill, questions: Iterable[Question], progress: Progress) -> None:
        self.drill, self._progress = drill, progress
        self._waiting = deque(questions)
        self._first_round = len(self._waiting)
        self._marks: list[Mark] = []

    @property
    def question(self) -> Question | None:
        return self._waiting[0] if self._waiting else None

    @property
    def position(self) -> tuple[int, int]:
        """The number of this question, and of all of them."""
        return len(self._marks) + 1, len(self._marks) + len(self._waiting)

    @property
    def marks(self) -> list[Mark]:
        """First attempts only."""
        return self._marks[: self._first_round]

    @property
    def unasked(self) -> int:
        return self._first_round - len(self.marks)

    @property
    def gives_feedback(self) -> bool:
        """An exam gives no hints, and in Recall the user has seen the answer already."""
        return self.drill not in (Drill.EXAM, Drill.RECALL)

    def name(self, named: Rule | None, typed: str = "") -> Mark:
        """Answer with a rule, or with none for "I do not know"."""
        question = self._waiting[0]
        if named is None or is_right(question, named):
            return self._record(Mark(question, named is not None, typed=typed))
        looks = undoubted_looks(named)
        theirs = likest_look(looks, question.appearance.look).look if looks else None
        return self._record(Mark(question, False, named, theirs))

    def type_name(self, typed: str) -> Mark | Ungraded:
        """Outside an exam, a name that the book does not have may be tried again."""
        question, typed = self._waiting[0], typed.strip()
        named = rule_named(question, typed)
        if typed and not named and self.drill is not Drill.EXAM:
            book = question.entry.ruleset.title
            return Ungraded(f"{book} has nothing called '{typed}'. Try again.")
        return self.name(named, typed)

    def set_lamps(self, signal: Signal) -> Mark | Ungraded:
        question = self._waiting[0]
        ruleset, rule = question.entry
        readings = [reading for reading in read(signal, ruleset) if not reading.in_doubt]
        shown = [reading.entry.rule for reading in readings if not reading.appearance.doubt]
        if rule in shown:
            return self._record(Mark(question, True))
        if len(shown) < len(readings):
            return Ungraded("That look is in doubt, so it is not graded. Set another one.")
        nearest = likest_look(undoubted_looks(rule), signal)
        # An inferred look is held up as the answer only where the question itself used one.
        model = question.appearance if nearest.inferred else nearest
        mistaken = shown[0] if shown else None
        return self._record(Mark(question._replace(appearance=model), False, mistaken, signal))

    def grade(self, rating: Rating) -> Mark:
        """Answer by saying how well the indication was recalled."""
        question = self._waiting[0]
        return self._record(Mark(question, rating != Rating.Again), rating)

    def _record(self, mark: Mark, rating: Rating | None = None) -> Mark:
        rating = rating or (Rating.Good if mark.right else Rating.Again)
        self._progress.record(mark.question.entry, self.drill, rating, mark.mistaken)
        question = self._waiting.popleft()
        first_attempt = len(self._marks) < self._first_round
        self._marks.append(mark)
        if not mark.right and first_attempt and self.drill is not Drill.EXAM:
            self._waiting.append(question)
        return mark
