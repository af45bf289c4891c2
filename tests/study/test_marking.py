"""Which answers count, and which look is held up after a miss."""

from random import Random

import pytest

from doubtful_book import install
from sigview.model.ruleset import Entry
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation
from sigview.study.lesson import Lesson
from sigview.study.planning import plan
from sigview.study.progress import Progress
from sigview.study.questions import Question, choices_for, is_right, rule_named
from sigview.study.standings import confused_pairs
from sigview.study.syllabus import Drill, Syllabus

BOOK = """\
format: 1
id: oak
name: Oak
rules:
  - rule: "1"
    name: Clear
    appearances: [G/R/R, dwarf G, {look: position 90, basis: inferred, note: A guess.}]
  - {rule: "2", name: Approach, appearances: [Y/R/R, dwarf Y]}
  - {rule: "3", name: Stop and Proceed, appearances: [R +number, sign red-board]}
  - {rule: "4", name: Stop, appearances: [{look: R, shared: As 5.}]}
  - {rule: "5", name: Hold, appearances: [{look: R, shared: As 4.}]}
  - {rule: "6", name: Approach, appearances: [Y/Y]}
  - {id: flag, rule: "2", name: Yellow Flag, kind: sign, appearances: [sign yellow-flag]}
  - {rule: "7", name: Call On, appearances: [{look: R/L, basis: inferred, note: A guess.}]}
"""


@pytest.fixture
def oak(home):
    return install(home, BOOK, "oak")


def question(oak, number, look=0):
    rule = oak.find(number)
    return Question(Entry(oak, rule), rule.appearances[look])


def test_a_miss_in_setting_lamps_shows_the_nearest_documented_form(oak, home):
    def missed_with(lamps):
        lesson = Lesson(Drill.SET_LAMPS, [question(oak, "1")], Progress(home))
        mark = lesson.set_lamps(parse_signal(lamps))
        return notation(mark.question.appearance.look), notation(mark.mistaken_look)

    assert missed_with("dwarf Y") == ("dwarf G", "dwarf Y")
    assert missed_with("position 45") == ("G/R/R", "position 45")


def test_a_wrong_name_is_drawn_in_its_likest_form_and_remembered_so(oak, home):
    progress = Progress(home)
    mark = Lesson(Drill.TYPE, [question(oak, "2", 1)], progress).type_name("clear")
    assert notation(mark.mistaken_look) == "dwarf G"
    (pair,) = confused_pairs(Syllabus((oak,)), progress)
    assert (pair.one, pair.other) == (question(oak, "1").entry, question(oak, "2").entry)
    assert pair.looks[0].look.mount is pair.looks[1].look.mount
    assert progress.confusions(install(home, BOOK.replace("Clear", "X").replace('"1"', "9"))) == []


def test_any_rule_that_the_look_reads_as_is_right(oak):
    assert is_right(question(oak, "4"), oak.find("5"))
    assert not is_right(question(oak, "4"), oak.find("3"))
    plated = question(oak, "4")
    plated = plated._replace(appearance=type(plated.appearance)(parse_signal("R +G")))
    assert is_right(plated, oak.find("5"))


def test_no_name_is_offered_twice(oak):
    choices = choices_for(question(oak, "1").entry, parse_signal("G/R/R"), Random(0))
    assert [rule.name for rule in choices].count("Approach") == 1


@pytest.mark.parametrize(
    ("asked", "typed", "named"),
    [
        ("6", "approach", "6"),
        ("1", "2", "2"),
        ("3", "stop & proceed", "3"),
        ("3", "stop and procede", "3"),
    ],
)
def test_a_shared_name_or_number_means_the_rule_nearest_to_the_question(oak, asked, typed, named):
    assert rule_named(question(oak, asked), typed).id == named


def test_set_the_lamps_never_asks_for_a_sign(oak, home):
    rounds = (plan(Syllabus((oak,)), Progress(home), Drill.SET_LAMPS, Random(n)) for n in range(8))
    assert not [q for each in rounds for q in each if "sign" in notation(q.appearance.look)]


def test_signs_are_asked_whatever_kinds_of_signal_are_chosen(oak):
    syllabus = Syllabus((oak,), frozenset({"dwarf"}), signs=True)
    assert "Yellow Flag" in [entry.rule.name for entry in syllabus.entries()]
    assert Syllabus((oak,)).only_inferred() == 1
