from random import Random

import pytest

from bundle import IDS, LIBRARY, RULESETS, appearances, entry
from sigview.identification.reading import read
from sigview.model.look import Signal
from sigview.model.ruleset import Entry
from sigview.notation.parsing import parse_signal
from sigview.study.crossing import plan_crossing
from sigview.study.lesson import Lesson
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.questions import Question, choices_for, rule_named
from sigview.study.syllabus import Drill, Syllabus


def question(ruleset, rule):
    found = entry(ruleset, rule)
    return Question(found, found.rule.appearances[0])


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_no_wrong_choice_is_another_right_answer(ruleset):
    for rule, appearance in appearances(ruleset):
        look = appearance.look
        wrong = set(choices_for(Entry(ruleset, rule), look, Random(0))) - {rule}
        read_as = (
            [reading.entry.rule for reading in read(look, ruleset)]
            if isinstance(look, Signal)
            else []
        )
        assert 0 < len(wrong) == len({other.name for other in wrong} - {rule.name}) <= 3
        assert not any(
            other in read_as or look in [a.look for a in other.appearances] for other in wrong
        )


def test_wrong_choices_are_those_most_easily_confused():
    choices = choices_for(entry("cror", "411"), parse_signal("Y/R/R"), Random(0))
    assert {"411", "415", "410"} <= {rule.number for rule in choices}


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("clear to stop", "411"),
        (" 411 ", "411"),
        ("CLEAR-TO-SLOW", "409"),
        ("clear", "405"),
        ("clear to restrcting", "410"),
        ("clear to slop", None),
        ("4111", None),
        ("diverging to slow", None),
    ],
)
def test_a_typed_name_forgives_a_slip_but_never_guesses(typed, number):
    named = rule_named(question("cror", "411"), typed)
    assert (named and named.number) == number


@pytest.mark.parametrize(
    ("lamps", "right"), [("Y", True), ("staggered Y/R", True), ("Y/R/R", True), ("FY", False)]
)
def test_any_valid_appearance_counts_when_setting_lamps(home, lamps, right):
    lesson = Lesson(Drill.SET_LAMPS, [question("cror", "411")], Progress(home))
    assert lesson.set_lamps(parse_signal(lamps)).right == right
    assert (lesson.question is None) == right


def test_inferred_looks_are_left_out_and_counted():
    designed = Syllabus((LIBRARY.get("cnw"),))
    assert (designed.entries(), designed.only_inferred()) == ([], 16)
    assert len(designed._replace(inferred=True).entries()) == 16
    assert "Yellow Flag" in [
        e.rule.name for e in designed._replace(inferred=True, signs=True).entries()
    ]


def test_kinds_of_signal_narrow_the_questions(home):
    syllabus = Syllabus((LIBRARY.get("cror"),), frozenset({"dwarf"}))
    assert {
        q.appearance.look.mount for q in plan(syllabus, Progress(home), Drill.TYPE, Random(0))
    } == {"dwarf"}


def test_an_exam_asks_every_aspect_once(home):
    cror = LIBRARY.get("cror")
    questions = plan(
        Syllabus((cror,), signs=True, inferred=True), Progress(home), Drill.EXAM, Random(0)
    )
    askable = [rule for rule in cror.aspects if not all(a.doubt for a in rule.appearances)]
    assert sorted(q.entry.rule.id for q in questions) == sorted(rule.id for rule in askable)
    assert len(askable) > 30


def test_crossing_over_asks_only_what_differs_with_the_dangerous_first():
    questions = plan_crossing(
        LIBRARY.get("csx"), Syllabus((LIBRARY.get("csx-chessie"),)), Random(0)
    )
    asked = {q.entry.rule.number: q for q in questions}
    assert "C-1281-C" not in asked
    assert asked["C-1290"].appearance.look == parse_signal("R/Y")
    assert "Medium Approach" in [rule.name for rule in asked["C-1290"].choices]
    mixed = plan_crossing(LIBRARY.get("csx"), Syllabus((LIBRARY.get("cror"),)), Random(0))
    dangers = [q.warning.startswith("Take care") for q in mixed]
    assert dangers == sorted(dangers, reverse=True)
    assert set(dangers) == {True, False}


@pytest.mark.parametrize("known", RULESETS, ids=IDS)
def test_what_crossing_over_says_of_the_drawn_lamps_is_true_on_both_railroads(known):
    others = tuple(map(LIBRARY.get, ("cror", "csx", "atsf")))
    for asked in plan_crossing(known, Syllabus(others, inferred=True), Random(0)):
        look, (new, rule) = asked.appearance.look, asked.entry
        assert " here," not in asked.warning
        if "these lamps are" in asked.warning:
            assert any(f"are {r.entry.rule.name}" in asked.warning for r in read(look, known))
            assert rule in [reading.entry.rule for reading in read(look, new)]


def test_a_plaque_that_may_alter_the_aspect_is_no_valid_way_to_set_it(home):
    lesson = Lesson(Drill.SET_LAMPS, [question("cror", "424")], Progress(home))
    assert not lesson.set_lamps(parse_signal("R/G/G +L")).right
