from itertools import pairwise

import pytest

from bundle import LIBRARY
from meanings import UNKNOWN, alike, book, first
from sigview.comparison.counterparts import nearest
from sigview.comparison.diff_summary import NAMES, SPEEDS, diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.sequence import sequence
from sigview.comparison.side_by_side import side_by_side
from sigview.model.demand import Grade, demand_of, lowest
from sigview.model.ruleset import Entry


def test_each_kind_of_row_and_gap():
    pine = book(
        "Pine", "here: normal", "here: 40", "here: 31", "here: stop-then-proceed", "here: stop"
    )
    oak = book("Oak", "here: normal", "here: 30", "here: restricted")
    rows = {row.lead.rule.name: row for row in side_by_side([pine, oak])}

    def told(name):
        row, cell = rows[name], rows[name].cells[1]
        return row.match, row.match_words, "" if cell.rules else cell.gap_words, *cell.differences

    assert told("Pine1") == ("same", "The same", "")
    assert told("Pine3") == ("close", "Close", "", "At this signal: 31 mph on Pine, 30 mph on Oak.")
    assert told("Pine2") == (
        "gap",
        "Close to another row",
        "See 2 Oak2 (close).",
        "At this signal: 40 mph on Pine, 30 mph on Oak.",
    )
    lacking = "gap", "Not in every book"
    assert told("Pine4") == (*lacking, "No equivalent; nearest is 3 Oak3, with no stop.")
    assert told("Pine5") == (*lacking, "No equivalent.")
    nearest_rules = [rows[f"Pine{n}"].cells[1].nearest for n in (2, 3, 4)]
    assert nearest_rules == [oak.rules[1], None, None]


def test_the_summary_tells_unknown_and_doubtful_figures():
    def lines(old, new, heading):
        return [line.text for line in diff_summary(old, new).sections()[heading]]

    one, two = (book(name, "here: medium", speeds=UNKNOWN) for name in ("Pine", "Oak"))
    assert "Medium Speed: figure unknown in both books." in lines(one, two, SPEEDS)
    doubtful = book("Elm", "here: medium", speeds="{medium: {mph: 25, doubt: Recalled.}}")
    for books in ((one, doubtful), (doubtful, one)):
        assert "In doubt on Elm: Medium Speed: Recalled." in lines(*books, SPEEDS)
    assert lines(one, doubtful, NAMES) == ["Pine1 is close to Elm1."]
    reason = alike("here: medium", "here: medium", UNKNOWN, UNKNOWN).reason
    assert reason.endswith("unknown in both books.")


def test_a_cap_is_not_told_as_the_figure_of_the_book():
    home, there = book("Pine", "here: restricted"), book("Oak", "here: restricted, cap: 5")
    assert differences(first(home), first(there)) == [
        "At this signal: Restricted Speed (15 mph) here, Restricted Speed (5 mph) there."
    ]


def test_a_diverging_aspect_prefers_a_diverging_counterpart():
    there = book("Oak", "here: 28", "here: 28, route: diverging")
    found = nearest(first(book("Pine", "here: 30, route: diverging")), there)
    assert found.entry.rule.number == "2"


@pytest.mark.parametrize("key", ["cror", "csx", "caltrain-speed", "atsf"])
def test_a_train_that_obeys_one_signal_of_a_sequence_is_ready_for_the_next(key):
    ruleset = LIBRARY.get(key)
    runs = [sequence(Entry(ruleset, rule)) for rule in ruleset.aspects]
    assert any(runs)
    for run in runs:
        demands = [demand_of(ruleset, step.rule) for step in run]
        others = [demand_of(ruleset, step.rule).job for step in run if not step.chosen]
        assert all(job.block and not job.purpose for job in others)
        for before, after in pairwise(demands):
            if lowest(before.next) is not Grade.STOP:
                assert lowest(before.next) <= lowest(after.here)
            for told, met in zip(before.next, after.here, strict=True):
                assert not (told.mph and met.mph) or told.mph <= met.mph
