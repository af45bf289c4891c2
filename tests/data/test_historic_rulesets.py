"""The historic eastern books and the Standard Code, against the sources that they cite."""

import pytest

from bundle import LIBRARY, RULESETS, appearances, entry
from sigview.identification.reading import read
from sigview.model.meaning import Limit
from sigview.model.ruleset import Status
from sigview.model.ruleset_names import rulesets_named
from sigview.notation.parsing import parse_signal

# The B&O's Distant Signal has no known look, and is not counted.
ASPECTS_AND_YEAR = {
    "prr": (17, 1956),
    "bo": (15, 1980),
    "nyc": (18, 1956),
    "aar-1946": (18, 1946),
    "co": (12, 1980),
    "wm": (11, 1980),
    "reading": (16, 1954),
    "cnj": (20, 1974),
    "cnj-lq": (8, None),
}
KNOWN_MPH = {
    "prr": {"permissive": 15},
    "bo": {"medium": 30, "slow": 15},
    "nyc": {"limited": 50, "medium": 30, "slow": 15},
    "reading": {"permissive": 15},
}
each_book = pytest.mark.parametrize("book", ASPECTS_AND_YEAR)


def readings(book, look):
    return read(parse_signal(look), LIBRARY.get(book))


@each_book
def test_each_book_has_its_aspects_and_its_date(book):
    ruleset = LIBRARY.get(book)
    assert (len(ruleset.aspects), ruleset.year) == ASPECTS_AND_YEAR[book]
    assert ruleset.status is Status.HISTORIC


@each_book
def test_no_speed_borrows_a_figure(book):
    speeds = LIBRARY.get(book).speeds
    assert all(speed.passenger == speed.freight for speed in speeds.values())
    figures = {name: speed.freight for name, speed in speeds.items() if speed.freight}
    assert figures == KNOWN_MPH.get(book, {})


@pytest.mark.parametrize("book", [*ASPECTS_AND_YEAR, "atsf-1959", "ccor-1967", "wp", "slsf"])
def test_every_documented_look_has_a_source_that_counts(book):
    ruleset = LIBRARY.get(book)
    documented = [each for _, each in appearances(ruleset) if not each.inferred]
    assert min(map(ruleset.independent_sources, documented)) >= 1


@pytest.mark.parametrize(
    ("book", "look", "label"),
    [
        ("prr", "position 90/dot", "280 Clear Block"),
        ("prr", "position 45/45", "284 Approach Slow"),
        ("prr", "position 0/F45", "283A Medium Approach"),
        ("prr", "position 0/90 +triangle", "283 Note Medium Clear with Triangle"),
        ("prr", "position 135", "289 Permissive Block"),
        ("prr", "dwarf position 135", "290 Restricting"),
        ("prr", "position 0/dot", "291 Stop and Proceed"),
        ("prr", "position 0", "292 Stop"),
        ("prr", "position 90/D", "281 Clear"),
        ("prr", "position 45/D", "285 Approach"),
        ("prr", "position 0/D", "292 Stop"),
        ("prr", "position 0:R/D", "292 Stop"),
        ("bo", "cpl G", "B-287 Slow Approach Slow"),
        ("bo", "cpl G+top-left:W +triangle", "B-282 Approach Limited"),
        ("bo", "semaphore 0/90", "B-287 Slow Approach Slow"),
        ("bo", "semaphore 0/R", "B-292 Stop"),
        ("nyc", "R/G", "287 Slow Clear"),
        ("nyc", "R/FY", "281D Limited Approach"),
        ("nyc", "R/R/Y", "290 Restricting"),
        ("nyc", "staggered R/R +number", "291 Stop and Proceed"),
        ("aar-1946", "R/G", "283 Medium Clear"),
        ("aar-1946", "Y/G/G", "281B Approach Limited"),
        ("aar-1946", "cpl L+top:W", "289 Permissive"),
        ("co", "R/Y/Y", "286 Medium Approach"),
        ("co", "R/Y/R", "288 Slow Approach"),
        ("co", "R/Y/D", "290 Restricting"),
        ("wm", "R/FY", "W-286 Diverging Approach"),
        ("wm", "R/FR", "W-293 Stop, Throw Switch"),
        ("reading", "dwarf G/R", "283 Medium Clear"),
        ("reading", "Y", "289 Permissive"),
        ("cnj", "R/FY/FG", "281D Limited Approach Medium"),
        ("cnj", "staggered R/R/R", "291 Stop and Proceed"),
        ("cnj", "R/R/R", "292 Stop"),
        ("cnj-lq", "semaphore -60:pointed:G/0:fishtail:Y", "Approach"),
        ("cnj-lq", "semaphore 0:pointed:R", "Stop and Proceed"),
        ("cnj-lq", "semaphore 0:square:R", "Stop"),
    ],
)
def test_a_look_reads_as_its_rule(book, look, label):
    assert [each.entry.rule.label for each in readings(book, look)] == [label]


@pytest.mark.parametrize(
    ("book", "look"),
    [("aar-1946", "position 45/45"), ("bo", "semaphore 0"), ("cnj", "R/Y"), ("cnj", "R/FY")],
)
def test_a_withheld_form_stays_unlisted(book, look):
    assert readings(book, look) == []


@pytest.mark.parametrize(
    ("book", "look", "count"),
    [
        ("prr", "position 90", 2),
        ("nyc", "G/R/R", 2),
        ("nyc", "R/G", 1),
        ("co", "G/R/D", 1),
        ("bo", "cpl G+top:W", 1),
    ],
)
def test_other_editions_and_related_sources_add_no_support(book, look, count):
    assert LIBRARY.get(book).independent_sources(readings(book, look)[0].appearance) == count


@pytest.mark.parametrize(
    ("book", "rule", "words"),
    [("bo", "B-283-A", "1953"), ("nyc", "281C", "45"), ("co", "286", "CSX")],
)
def test_a_doubtful_figure_or_wording_says_so(book, rule, words):
    assert any(words in doubt for doubt in entry(book, rule).doubts)


def test_permissive_block_stops_passenger_trains_only():
    assert entry("prr", "289").rule.meaning.here == Limit("stop", "permissive")


def test_the_lower_quadrant_summary_does_not_pass_for_a_rulebook():
    ruleset = LIBRARY.get("cnj-lq")
    assert ruleset.lower_quadrant
    assert "not a rulebook" in ruleset.edition
    assert not any(rule.number for rule in ruleset.rules)


@pytest.mark.parametrize(
    ("name", "books"),
    [
        ("Pennsy", {"prr"}),
        ("Pennsylvania", {"prr"}),
        ("B and O", {"bo"}),
        ("Chesapeake and Ohio", {"co"}),
        ("Standard Code", {"aar-1946"}),
        ("Jersey Central", {"cnj", "cnj-lq"}),
    ],
)
def test_a_railroads_names_find_its_books(name, books):
    assert {ruleset.id for ruleset in rulesets_named(name, RULESETS)} == books
