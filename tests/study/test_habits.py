"""Mastery under different habits of study, and under clocks that go wrong."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta
from random import Random
from statistics import mean

import pytest
from fsrs import Card, Rating, Scheduler
from hypothesis import given, settings
from hypothesis import strategies as st

from bundle import LIBRARY, entry
from sigview.study.lesson import Lesson
from sigview.study.planning import plan
from sigview.study.progress import Memory, Progress
from sigview.study.schedule import Review, card_after
from sigview.study.standings import Mastery, standings
from sigview.study.syllabus import Drill, Syllabus

MIDNIGHT = datetime(2026, 1, 5).astimezone()
APPROACH = entry("atsf", "9.56")
RIGHT = (Rating.Hard, Rating.Good, Rating.Easy)
# Days between sittings, the hours at which they start, and rounds in each.
HABITS = {
    "twice a day": (1, (8, 19), 2),
    "every other day": (2, (19,), 2),
    "weekly": (7, (19,), 2),
}


def at(day, hour=12.0):
    return (MIDNIGHT + timedelta(days=day, hours=hour)).astimezone(UTC)


def mastery(answers):
    return Memory("", card_after([Review(*each) for each in answers])).mastery


def recorded(home, answers):
    for moment, rating in answers:
        Progress(home, lambda moment=moment: moment).record(APPROACH, Drill.RECALL, rating)
    return Progress(home).memories(APPROACH.ruleset)["9.56"]


def share_mastered(home, habit, days):
    every, hours, rounds = HABITS[habit]
    syllabus, rng = Syllabus((LIBRARY.get("cror"),), inferred=True), Random(1)
    progress = Progress(home / habit, lambda: now)
    for now in [at(day, hour) for day in range(0, days, every) for hour in hours]:
        for _ in range(rounds):
            lesson = Lesson(Drill.TYPE, plan(syllabus, progress, Drill.TYPE, rng), progress)
            while question := lesson.question:
                lesson.name(question.entry.rule)
                now += timedelta(seconds=10)
    return mean(each.stage is Mastery.MASTERED for each in standings(syllabus, progress))


def test_in_eight_days_of_rounds_the_keener_student_masters_no_less(home):
    shares = [share_mastered(home, habit, 8) for habit in HABITS]
    assert shares == sorted(shares, reverse=True)
    assert (shares[0], shares[-1]) == (1, 0)


@pytest.mark.parametrize("hours", [1, 5, 12, 23, 23.9, 25, 48, 168])
def test_a_month_of_right_answers_at_any_pace_gives_mastery(hours):
    assert mastery((at(0, 12 + n * hours), Rating.Good) for n in range(int(720 / hours))) == 1


def test_a_student_who_slips_now_and_then_loses_nothing_by_more_rounds():
    def mastered(hours):
        rng, total = Random(1), 0
        for _ in range(100):
            answers = []
            for moment in (at(day, hour) for day in range(30) for hour in hours):
                if rng.random() < 0.05:
                    answers.append((moment, Rating.Again))
                answers.append((moment, Rating.Good))
            total += mastery(answers) == 1
        return total

    # The margin allows for chance.
    assert mastered((8, 9, 19, 20)) + 10 > mastered((19,)) > 50


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.data(), st.sampled_from([72, 400, 5000]))
def test_added_right_answers_never_lower_mastery(data, hours):
    def answers(ratings):
        moments = st.integers(0, hours).map(lambda hour: at(0, hour))
        return data.draw(
            st.lists(st.tuples(moments, st.sampled_from(ratings)), min_size=1, max_size=12)
        )

    before = sorted(answers(Rating), key=lambda each: each[0])
    after = sorted(before + answers(RIGHT), key=lambda each: each[0])
    assert mastery(after) >= mastery(before) - 1e-9


@pytest.mark.parametrize("hour", [12, 23.97, 3.97], ids=["noon", "midnight", "turn of the day"])
def test_four_easy_grades_in_four_minutes_are_not_mastery(home, hour):
    assert recorded(home, [(at(0, hour + n / 60), Rating.Easy) for n in range(4)]).mastery < 0.5


@pytest.mark.parametrize("days", [(0, -365, 0), (0, -30, 0, -60, 0, -30, 0), (0, -1, -2, -3)])
def test_a_clock_set_back_gains_nothing(home, days):
    memory = recorded(home, [(at(day), Rating.Good) for day in days])
    assert memory.mastery == mastery([(at(0), Rating.Good)])


def test_one_answer_after_a_jump_of_the_clock_is_not_mastery(home):
    assert recorded(home, [(at(-3650), Rating.Easy), (at(0), Rating.Easy)]).mastery < 1


def test_a_clock_that_once_ran_ahead_holds_nothing_up(home):
    assert recorded(home, [(at(365), Rating.Good)]).is_due(at(0))
    assert recorded(home, [(at(day), Rating.Good) for day in range(7)]).mastery == 1


def test_a_miss_undoes_mastery_unless_it_is_a_slip_between_right_answers():
    week = [(at(day), Rating.Good) for day in range(7)]
    miss, right = (at(7), Rating.Again), (at(7), Rating.Good)
    assert mastery([*week, right, miss]) == mastery([*week, miss, right]) < 0.2
    assert mastery([*week, right, miss, right]) == 1


@pytest.mark.parametrize(
    ("hours", "rating", "was_mastered"), [(12, Rating.Good, False), (1 / 60, Rating.Easy, True)]
)
def test_a_card_that_release_1_starved_or_inflated_is_worked_out_again(
    home, hours, rating, was_mastered
):
    answers = [(at(0, 8 + n * hours), rating) for n in range(14)]
    recorded(home, answers)
    card = Card(1)
    for moment, _ in answers:
        card, _ = Scheduler(enable_fuzzing=False).review_card(card, rating, moment)
    assert (card.stability >= 21) is was_mastered
    with closing(sqlite3.connect(home / "progress.sqlite")) as store, store:
        change = "UPDATE memories SET stability = ?, due = ?"
        store.execute(change, (card.stability, card.due.timestamp()))
    memory = Progress(home).memories(APPROACH.ruleset)["9.56"]
    assert (memory.mastery == 1) is not was_mastered
