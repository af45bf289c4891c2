"""The graph's numbers. Expected figures are the charts' own."""

from math import inf

import pytest

from bundle import IDS, RULESETS, entry
from meanings import UNKNOWN, book, first
from sigview.comparison.marked_wording import unshared_terms
from sigview.comparison.speed_profile import Train, speed_profile
from sigview.model.demand import demand_of
from sigview.model.phrases import gist, speed_rows
from sigview.model.ruleset import Entry

BAND = "band"


def figure(level):
    return BAND if level.is_band else level.low


def course(rule, train="passenger"):
    """At this signal, half way to the next, at the next and at the second."""
    profile = speed_profile(rule, Train(train))
    midway = next((each.first for each in profile.stretches if each.start < 0.5 < each.end), None)
    levels = profile.marks[0], midway, profile.marks.get(1), profile.marks.get(2)
    return tuple(level and figure(level) for level in levels)


@pytest.mark.parametrize(
    ("ruleset", "rule", "train", "expected"),
    [
        ("cror", "405", "passenger", (inf, inf, None, None)),
        ("cror", "406", "freight", (inf, inf, 45, None)),
        ("cror", "411", "freight", (inf, inf, 0, None)),
        ("cror", "413", "passenger", (inf, inf, None, 30)),
        ("cror", "415", "passenger", (inf, inf, None, 0)),
        ("cror", "419", "passenger", (45, inf, 15, None)),
        ("cror", "427", "freight", (30, inf, 0, None)),
        ("cror", "428", "freight", (25, inf, None, None)),
        ("cror", "436", "freight", (15, 15, None, None)),
        ("cror", "437", "freight", (0, 15, None, None)),
        ("cror", "439", "freight", (0, None, None, None)),
        ("atsf", "9.56", "freight", (inf, 40, 0, None)),
        ("csx", "1285", "passenger", (inf, 30, 0, None)),
        ("caltrain-speed", "9.1.22", "passenger", (inf, 35, 0, None)),
        ("caltrain-speed", "9.1.22", "freight", (inf, 25, 0, None)),
        ("up", "9.2.11", "passenger", (BAND, 40, 0, None)),
        ("up", "9.2.11", "freight", (BAND, 30, 0, None)),
        ("aar-1946", "285", "freight", (inf, BAND, 0, None)),
    ],
)
def test_the_profile_has_the_charts_figures(ruleset, rule, train, expected):
    assert course(entry(ruleset, rule), train) == expected


@pytest.mark.parametrize(
    ("meaning", "train", "expected"),
    [
        ("here: slow, then: medium, next: stop", "freight", (15, 30, 0, None)),
        ("reduce: {passenger: normal, freight: 40}", "passenger", (inf, inf, None, None)),
        ("reduce: {passenger: normal, freight: 40}", "freight", (inf, 40, None, None)),
        ("here: restricted, cap: 10", "freight", (10, 10, None, None)),
        ("route: diverging, next_route: diverging", "freight", (BAND, inf, BAND, None)),
        ("here: {passenger: stop, freight: restricted}", "passenger", (0, None, None, None)),
    ],
)
def test_each_part_of_a_meaning_takes_its_place(meaning, train, expected):
    assert course(first(book("Pine", meaning)), train) == expected


def test_an_unknown_figure_is_a_band_and_is_never_named_as_a_number():
    rule = first(book("Pine", "here: medium, next: restricted", speeds=UNKNOWN))
    assert course(rule) == (BAND, inf, BAND, None)
    assert not any(map(str.isdigit, speed_profile(rule, Train.FREIGHT).words))


def test_a_line_never_climbs_to_a_limit_ahead():
    rule = first(book("Pine", "reduce: medium, next: limited"))
    assert speed_profile(rule, Train.FREIGHT).stretches[-1].last.high == 30


def test_running_on_sight_starts_at_the_signal_that_demands_it_at_once():
    profile = speed_profile(entry("cror", "430"), Train.FREIGHT)
    assert profile.marks[0].low == 25
    assert [(each.start, each.first.words) for each in profile.stretches] == [
        (0, "Reduced Speed, on sight")
    ]


def test_a_distant_signal_draws_no_firm_line_at_track_speed():
    assert not any(
        each.held for each in speed_profile(entry("up", "9.1.2"), Train.FREIGHT).stretches
    )


def test_a_signal_that_sets_no_speed_has_no_line():
    assert speed_profile(entry("cror", "438"), Train.FREIGHT) is None


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_the_graph_draws_the_figures_of_the_rules_table_and_no_others(ruleset):
    for rule in (each for each in ruleset.rules if each.meaning):
        for train in Train:
            cells = [getattr(row, train) for row in speed_rows(rule.meaning, ruleset)]
            tabled = {int(word) for cell in cells for word in cell.split() if word.isdigit()}
            profile = speed_profile(Entry(ruleset, rule), train)
            ends = [end for each in profile.stretches for end in each[2:4]] if profile else []
            levels = [*profile.marks.values(), *ends] if profile else []
            assert set(map(figure, levels)) - {0, inf, BAND} == tabled, rule.label


def marked(one, other):
    return [one.rule.indication[start:end] for start, end in unshared_terms(one, other)]


def test_only_the_terms_that_the_other_indication_lacks_are_marked():
    assert marked(entry("cror", "406"), entry("cror", "407")) == ["Limited Speed"]
    assert marked(entry("cror", "415"), entry("cror", "411")) == ["second signal"]
    assert marked(entry("cror", "405"), entry("csx", "1281")) == []


def test_one_name_for_two_figures_is_marked():
    assert "Medium Speed" in marked(entry("csx", "1285"), entry("caltrain-speed", "9.1.22"))


def test_a_speed_that_holds_to_the_next_signal_is_said_once():
    assert gist(demand_of(*entry("norac", "286"))) == "30 mph all the way; stop at next signal"
    assert gist(demand_of(*entry("norac", "288"))) == "15 mph; then 30 mph; stop at next signal"
