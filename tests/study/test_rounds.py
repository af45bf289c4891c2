"""What a round asks, in what order, and how it is marked."""

from datetime import UTC, datetime, timedelta
from random import Random

import pytest
from fsrs import Rating

from bundle import LIBRARY
from doubtful_book import install
from sigview.model.ruleset import Entry
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation
from sigview.study.lesson import Lesson, Ungraded
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.questions import Question
from sigview.study.standings import Mastery, confused_pairs, standings
from sigview.study.syllabus import Drill, Syllabus

CROR = Syllabus((LIBRARY.get("cror"),), inferred=True)


@pytest.fixture
def progress(home):
    """Its clock stands at `progress.now`."""
    made = Progress(home, lambda: made.now)
    made.now = datetime(2026, 1, 1, tzinfo=UTC)
    return made


@pytest.fixture
def ash(home):
    return install(home)


def answer_in_turn(progress, entries, rating):
    for entry in entries:
        progress.record(entry, Drill.TYPE, rating)
        progress.now += timedelta(seconds=1)


def asked(progress, seed=0):
    return [question.entry for question in plan(CROR, progress, Drill.TYPE, Random(seed))]


def lesson_of(ruleset, drill, progress, *numbers):
    rules = map(ruleset.find, numbers)
    return Lesson(drill, [Question(Entry(ruleset, r), r.appearances[0]) for r in rules], progress)


@pytest.mark.parametrize("seed", range(3))
def test_due_cards_are_asked_before_new_ones(progress, seed):
    entries = CROR.entries()
    answer_in_turn(progress, entries[-5:], Rating.Again)
    answer_in_turn(progress, entries[:2], Rating.Easy)
    progress.now += timedelta(hours=1)
    order = asked(progress, seed)
    assert set(order[:5]) == set(entries[-5:])
    assert set(order[5:]) == set(entries[2:17])
    assert order[5:] != entries[2:17]


def test_the_longest_overdue_fill_a_round_and_leave_no_room_for_new_cards(progress):
    missed = CROR.entries()[:-26:-1]
    answer_in_turn(progress, missed, Rating.Again)
    progress.now += timedelta(hours=1)
    assert set(asked(progress)) == set(missed[:20])


def test_with_nothing_due_or_new_those_due_soonest_are_practised(progress):
    entries = CROR.entries()[::-1]
    answer_in_turn(progress, entries, Rating.Easy)
    assert set(asked(progress)) == set(entries[:20])


def test_a_second_round_of_practice_asks_other_rules(progress):
    answer_in_turn(progress, CROR.entries(), Rating.Good)
    progress.now += timedelta(days=1)
    first = asked(progress)
    answer_in_turn(progress, first, Rating.Good)
    assert len(first) == 20
    assert not set(first) & set(asked(progress))


@pytest.mark.parametrize("drill", list(Drill))
def test_a_doubtful_look_is_never_asked(ash, progress, drill):
    rounds = (plan(Syllabus((ash,)), progress, drill, Random(seed)) for seed in range(12))
    questions = [question for each in rounds for question in each]
    sure = {"G/R", "dwarf G", "R/G", "R/R"}
    expected = sure if drill is Drill.RECALL else sure | {"Y/R"}
    assert {notation(question.appearance.look) for question in questions} == expected
    assert {len(q.choices) for q in questions} == ({4} if drill is Drill.CHOOSE else {0})


def test_what_doubt_leaves_out_is_counted(ash):
    assert Syllabus((ash,)).doubts_left_out() == (2, 1)
    assert Syllabus((ash,), frozenset({"dwarf"})).doubts_left_out() == (0, 0)


@pytest.mark.parametrize("lamps", ["G/G", "R/Y"])
def test_setting_a_doubtful_look_is_not_graded(ash, progress, lamps):
    lesson = lesson_of(ash, Drill.SET_LAMPS, progress, "1")
    assert isinstance(lesson.set_lamps(parse_signal(lamps)), Ungraded)
    assert (lesson.position, progress.memories(ash)) == ((1, 1), {})


def test_a_doubtful_look_is_never_held_up_as_an_answer(ash, progress):
    mark = lesson_of(ash, Drill.SET_LAMPS, progress, "1").set_lamps(parse_signal("R/G"))
    assert (mark.right, mark.mistaken.name) == (False, "Medium Clear")
    assert notation(mark.question.appearance.look) != "G/G"
    lesson = lesson_of(ash, Drill.TYPE, progress, "2", "5")
    assert notation(lesson.type_name("clear").mistaken_look) != "G/G"
    assert lesson.type_name("restricting").mistaken_look is None
    pairs = confused_pairs(Syllabus((ash,)), progress)
    assert [(p.one.rule.id, p.other.rule.id, p.times) for p in pairs] == [
        ("1", "2", 2),
        ("4", "5", 1),
    ]
    assert not any(each.doubt for each in pairs[0].looks)
    assert pairs[1].looks is None


def test_a_miss_comes_round_once_and_only_first_attempts_are_scored(ash, progress):
    lesson = lesson_of(ash, Drill.TYPE, progress, "1", "2", "5")
    seen = []
    for typed in ("stop", "medium clear", "", "approach", "stop"):
        seen.append((lesson.question.entry.rule.id, lesson.position, lesson.unasked))
        lesson.type_name(typed)
    assert seen == [
        ("1", (1, 3), 3),
        ("2", (2, 4), 2),
        ("5", (3, 4), 1),
        ("1", (4, 5), 0),
        ("5", (5, 5), 0),
    ]
    assert lesson.question is None
    assert [mark.right for mark in lesson.marks] == [False, True, False]


def test_an_unknown_name_may_be_tried_again_except_in_an_exam(ash, progress):
    lesson, exam = (lesson_of(ash, drill, progress, "1") for drill in (Drill.TYPE, Drill.EXAM))
    assert "nothing called 'purple'" in lesson.type_name(" purple ").reason
    mark = exam.type_name("purple")
    assert (mark.right, mark.typed, exam.question) == (False, "purple", None)
    assert (lesson.gives_feedback, exam.gives_feedback) == (True, False)


def test_the_grade_in_recall_sets_the_stage_and_the_due_date(ash, progress):
    lesson = lesson_of(ash, Drill.RECALL, progress, "1", "2", "5")
    marks = [lesson.grade(rating) for rating in (Rating.Again, Rating.Hard, Rating.Easy)]
    assert [mark.right for mark in marks] == [False, True, True]
    stages = [each.stage for each in standings(Syllabus((ash,)), progress)]
    assert stages == [Mastery.WEAK, Mastery.LEARNING, Mastery.NEW, Mastery.LEARNING]
    hard, easy = (progress.memories(ash)[key].card.due for key in ("2", "5"))
    assert hard < easy
