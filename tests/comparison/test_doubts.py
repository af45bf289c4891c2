from random import Random

import pytest

from meanings import book
from sigview.comparison.diff_summary import LOOK_ALIKES, diff_summary
from sigview.comparison.side_by_side import side_by_side
from sigview.study.crossing import plan_crossing
from sigview.study.syllabus import Syllabus

DOUBTFUL_SPEED = "{medium: {mph: 25, doubt: Recalled.}}"
DOUBTFUL_LOOK = ("{look: G, doubt: Recalled.}",)


def warnings(old, new):
    return [each.warning for each in plan_crossing(old, Syllabus((new,)), Random(0))]


@pytest.mark.parametrize(
    "doubt", [{"more": "doubt: Recalled."}, {"speeds": DOUBTFUL_SPEED}, {"looks": DOUBTFUL_LOOK}]
)
def test_a_doubt_on_either_side_stands_beside_the_look_alike(doubt):
    sure, unsure = book("Pine", "here: 30"), book("Oak", "here: medium, next: stop", **doubt)
    for books in ((sure, unsure), (unsure, sure)):
        (line,) = diff_summary(*books).sections()[LOOK_ALIKES]
        assert "In doubt" in line.text
        assert "Recalled." in line.text


def test_a_doubt_stands_in_the_cell_of_its_rule():
    (row,) = side_by_side(
        [book("Pine", "here: 30"), book("Oak", "here: medium", speeds=DOUBTFUL_SPEED)]
    )
    assert [cell.doubts for cell in row.cells] == [[], ["Medium Speed: Recalled."]]


def test_crossing_over_marks_danger_and_caution_apart_and_asks_danger_first():
    looks = ("G", "Y", "R")
    old = book("Pine", "here: 15", "here: 30", "here: restricted", looks=looks)
    new = book("Oak", "here: 20", "here: 25", "here: stop", looks=looks)
    leads = [warning.split(" these")[0] for warning in warnings(old, new)]
    assert leads == ["Take care. On Pine", "Check the speed. On Pine", "On Pine"]


@pytest.mark.parametrize("doubt", [{"more": "doubt: Recalled."}, {"looks": DOUBTFUL_LOOK}])
def test_crossing_over_asks_nothing_about_a_doubtful_rule_or_look(doubt):
    assert warnings(book("Pine", "here: 30"), book("Oak", "here: 15"))
    assert warnings(book("Pine", "here: 30"), book("Oak", "here: 15", **doubt)) == []
    asked = warnings(book("Pine", "here: 30", **doubt), book("Oak", "here: 15"))
    assert not any("these lamps" in warning for warning in asked)


def test_crossing_over_keeps_a_doubtful_figure_out_of_its_questions():
    new = book("Oak", "here: medium", speeds=DOUBTFUL_SPEED)
    assert warnings(book("Pine", "here: 30"), new) == ["Its counterpart on Pine is Pine1."]
    assert warnings(book("Pine", "here: normal"), new) == [
        "Take care. On Pine these lamps are Pine1."
    ]
