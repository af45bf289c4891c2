"""The western books, against figures and readings taken from their sources."""

import pytest

from bundle import LIBRARY, RULESETS, entry
from sigview.identification.reading import read
from sigview.model.meaning import paces
from sigview.model.ruleset import Status
from sigview.model.ruleset_names import rulesets_named
from sigview.notation.parsing import parse_signal


@pytest.mark.parametrize(
    ("key", "aspects", "looks"),
    [
        ("bnsf", 12, 116),
        ("up", 21, 98),
        ("cn-us", 14, 62),
        ("bn", 11, 62),
        ("sp", 10, 57),
        ("atsf-1959", 9, 23),
        ("ccor-1967", 12, 62),
        ("wp", 11, 23),
        ("slsf", 11, 31),
    ],
)
def test_each_book_has_all_its_aspects_and_looks(key, aspects, looks):
    ruleset = LIBRARY.get(key)
    assert (len(ruleset.aspects), len(ruleset.signals)) == (aspects, looks)


@pytest.mark.parametrize(
    ("key", "look", "name"),
    [
        ("atsf", "R/Y", "Diverging Approach"),
        ("atsf-1959", "R/Y", "Restricting"),
        ("atsf-1959", "semaphore 45/Y", "Approach Medium"),
        ("atsf-1959", "semaphore 45", "Approach"),
        ("bnsf", "R +number", "Restricting"),
        ("bnsf", "FY", "Approach Medium"),
        ("bnsf", "R/FY", "Diverging Approach Medium"),
        ("bnsf", "D/Y", "Approach"),
        ("bnsf", "semaphore 45/L", "Approach Restricting"),
        ("up", "FY", "Advance Approach"),
        ("up", "FY +C", "Advance Approach Passenger"),
        ("up", "Y/R/Y", "Approach Diverging"),
        ("up", "Y +D", "Distant Signal Approach"),
        ("up", "R/Y/G", "Diverging Approach Clear Fifty"),
        ("cn-us", "FG", "Advance Approach Diverging"),
        ("cn-us", "R/R/FY", "Diverging Approach"),
        ("bn", "Y/G", "Advance Approach"),
        ("sp", "semaphore 0:square:R/0:fishtail:Y", "Home Signal Red"),
        ("sp", "semaphore 0:square:R/Y", "Home Signal Yellow for Diverging Route"),
        ("ccor-1967", "FR", "Flashing Stop and Proceed"),
        ("ccor-1967", "R/Y", "Diverging Approach"),
        ("ccor-1967", "R/_/Y", "Restricting"),
        ("wp", "R/FY", "Diverging Approach"),
        ("wp", "G", "Clear"),
        ("wp", "R +number", "Stop and Proceed"),
        ("slsf", "Y/G +triangle", "Approach Limited"),
        ("slsf", "R +number +G", "Grade"),
    ],
)
def test_a_telling_look_reads_as_its_rule(key, look, name):
    readings = read(parse_signal(look), LIBRARY.get(key))
    assert [reading.entry.rule.name for reading in readings] == [name]


@pytest.mark.parametrize(
    ("key", "rule", "place", "passenger", "freight"),
    [
        ("bnsf", "9.1.7", "reduce", None, 30),
        ("bnsf", "9.1.8", "reduce", 40, 30),
        ("bnsf", "9.1.11", "next", 35, 35),
        ("bnsf", "9.1.13", "here", 20, 20),
        ("up", "9.2.4P", "next", 60, 40),
        ("up", "9.2.6", "reduce", 40, 30),
        ("up", "9.2.7", "next", 15, 15),
        ("up", "9.2.8", "here", 40, 40),
        ("up", "9.2.14", "here", 20, 20),
        ("bn", "236", "reduce", 35, 35),
        ("ccor-1967", "240D", "reduce", 40, 40),
        ("wp", "288-A", "here", 20, 20),
    ],
)
def test_an_aspect_has_its_figures(key, rule, place, passenger, freight):
    ruleset, found = entry(key, rule)
    pair = paces(found.meaning.limits()[place], ruleset.speeds, found.meaning.cap)
    assert [pace.mph for pace in pair] == [passenger, freight]


@pytest.mark.parametrize("key", ["cn-us", "bn", "sp", "atsf-1959", "ccor-1967", "wp", "slsf"])
def test_a_book_whose_figures_were_not_found_borrows_none(key):
    speeds = LIBRARY.get(key).speeds.values()
    assert {(speed.passenger, speed.freight) for speed in speeds} == {(None, None)}


@pytest.mark.parametrize(
    ("key", "numbers"),
    [("bnsf", []), ("up", ["9.2.4P", "9.2.10P", "9.2.16"]), ("cn-us", ["805", "808", "812"])],
)
def test_recalled_and_disputed_rules_carry_a_doubt(key, numbers):
    assert [rule.number for rule in LIBRARY.get(key).aspects if rule.doubt] == numbers


@pytest.mark.parametrize(
    ("key", "rule", "count"),
    [("bnsf", "9.1.3", 3), ("up", "9.2.2", 2), ("caltrain-speed", "9.1.21", 1), ("sp", "283", 1)],
)
def test_only_unrelated_sources_that_show_a_look_count(key, rule, count):
    ruleset, found = entry(key, rule)
    assert ruleset.independent_sources(found.appearances[0]) == count


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("Union Pacific", {"up"}),
        ("Santa Fe", {"atsf", "atsf-1959"}),
        ("Burlington Northern", {"bn"}),
        ("Frisco", {"slsf"}),
        ("Caltrain", {"caltrain-route", "caltrain-speed", "caltrain-sf"}),
        ("C&NW", set()),
    ],
)
def test_a_name_finds_its_books(name, keys):
    assert {ruleset.id for ruleset in rulesets_named(name, RULESETS)} == keys


def test_every_cascade_book_is_marked_fictional():
    books = rulesets_named("Cascade", RULESETS)
    assert {ruleset.status for ruleset in books} == {Status.FICTIONAL}
    assert {ruleset.id for ruleset in books} == {r.id for r in RULESETS if r.id.startswith("cnw")}
