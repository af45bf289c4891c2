"""The eastern books, against the figures and lamps that their sources give."""

import pytest

from bundle import LIBRARY, RULESETS, appearances, entry
from sigview.identification.reading import read
from sigview.model.ruleset_names import rulesets_named
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation, words

ASPECTS = {"norac": 26, "ns": 12, "ns-conrail": 19, "ns-nw": 14, "southern": 10, "nw-1949": 9}
NORFOLK_SOUTHERN = ("ns", "ns-conrail", "ns-nw")


def rules_read(ruleset, look):
    return [each.entry.rule.number for each in read(parse_signal(look), LIBRARY.get(ruleset))]


def listed(ruleset, look):
    return next(a for _, a in appearances(LIBRARY.get(ruleset)) if notation(a.look) == look)


def test_each_book_has_all_its_aspects():
    assert {key: len(LIBRARY.get(key).aspects) for key in ASPECTS} == ASPECTS


@pytest.mark.parametrize(
    ("ruleset", "speeds"),
    [
        (
            "norac",
            {"limited": (45, 40), "medium": (30, 30), "slow": (15, 15), "restricted": (20, 20)},
        ),
        ("ns", {"medium": (30, 30)}),
        ("ns-conrail", {"medium": (30, 30)}),
        ("ns-nw", {"medium": (30, 30)}),
        ("southern", {}),
        ("nw-1949", {"medium": (30, 30)}),
    ],
)
def test_only_the_speeds_that_a_source_gives_have_figures(ruleset, speeds):
    table = LIBRARY.get(ruleset).speeds
    assert {n: (s.passenger, s.freight) for n, s in table.items() if s.passenger} == speeds


@pytest.mark.parametrize(
    ("ruleset", "look", "rule"),
    [
        ("norac", "R/FY", "286"),
        ("norac", "R/FY/R", "286a"),
        ("norac", "R/Y/Y", "283b"),
        ("norac", "FY/R", "282a"),
        ("norac", "dwarf FY/R", "285"),
        ("norac", "dwarf FY", "288"),
        ("norac", "dwarf FG/R", "281c"),
        ("norac", "position 45/90 +triangle", "281b"),
        ("norac", "R +number", "291"),
        ("ns-conrail", "R +number", "318"),
        ("ns-conrail", "pedestal position 0:R/dot", "318"),
        ("ns", "R/Y", "347"),
        ("ns", "R/_/Y", "348"),
        ("ns", "FY", "344"),
        ("ns", "dwarf Y", "348"),
        ("ns", "dwarf Y +number", "346"),
        ("ns", "Y +NAB", "351"),
        ("ns-nw", "R/Y", "336"),
        ("ns-nw", "L/Y", "333"),
        ("ns-nw", "dwarf G", "334"),
        ("ns-nw", "dwarf G +number", "326"),
        ("ns-nw", "position 0:R/90:Y", "329"),
        ("ns-nw", "dwarf position 90:G:R", "334"),
        ("ns-nw", "dwarf position 45:Y:R", "335"),
        ("ns-nw", "dwarf position 135:Y:R", "336"),
        ("southern", "R/R/FY", "306.1"),
        ("southern", "R/_/Y", "309"),
        ("nw-1949", "position 0", "291"),
        ("nw-1949", "position 0/dot", "292"),
        ("nw-1949", "position 45/45", "282A"),
    ],
)
def test_a_look_reads_as_its_rule(ruleset, look, rule):
    assert rules_read(ruleset, look) == [rule]


@pytest.mark.parametrize("look", ["G/D/R", "Y/D/G", "R/D/Y"])
def test_a_dark_middle_head_is_not_read_as_a_gap(look):
    assert rules_read("ns", look) == []


@pytest.mark.parametrize(
    ("rule", "cab_signals"),
    [
        ("281", ["clear"]),
        ("281a", ["clear", "cab-speed", "approach-limited", "approach-medium"]),
        ("283", ["approach-medium"]),
        ("283b", []),
        ("286", ["approach"]),
        ("292", ["restricting"]),
    ],
)
def test_norac_cab_signals_conform_as_rule_279_says(rule, cab_signals):
    assert list(entry("norac", rule).rule.cab) == [f"cab-{name}" for name in cab_signals]


@pytest.mark.parametrize(
    ("ruleset", "rule"), [("ns", "344"), ("ns-conrail", "318"), ("ns-nw", "336")]
)
def test_norfolk_southerns_restricted_speed_carries_its_doubt(ruleset, rule):
    assert any("15 mph in 2016" in doubt for doubt in entry(ruleset, rule).doubts)


@pytest.mark.parametrize(
    ("name", "books"),
    [
        ("NS", NORFOLK_SOUTHERN),
        ("Norfolk Southern", NORFOLK_SOUTHERN),
        ("Amtrak", ["norac"]),
        ("NJ Transit", ["norac"]),
        ("Conrail", ["norac", "ns-conrail", "csx-conrail"]),
        ("Norfolk and Western", ["ns-nw", "nw-1949"]),
        ("Chessie", ["csx-chessie"]),
        ("CPKC", ["cror"]),
    ],
)
def test_a_railroads_name_finds_its_books(name, books):
    assert set(books) <= {each.id for each in rulesets_named(name, RULESETS)}


@pytest.mark.parametrize(
    ("ruleset", "count"), [("norac", 72), ("ns-conrail", 47), ("ns-nw", 40), ("ns", 35)]
)
def test_so_many_looks_have_a_second_independent_source(ruleset, count):
    book = LIBRARY.get(ruleset)
    looks = [look for rule in book.aspects for look in rule.appearances]
    assert sum(book.independent_sources(look) > 1 for look in looks) == count


def test_other_railroads_charts_do_not_document_the_csx_conrail_series():
    book = LIBRARY.get("csx-conrail")
    documented = [a for rule in book.aspects for a in rule.appearances if not a.inferred]
    assert len(documented) == 53
    assert all(book.independent_sources(look) == 1 for look in documented)
    assert not listed("csx-conrail", "R/R/L").inferred
    assert listed("csx-conrail", "position 90").inferred


@pytest.mark.parametrize("ruleset", ["ns", "ns-nw"])
def test_the_notched_plate_is_never_called_by_its_notation(ruleset):
    for rule, appearance in appearances(LIBRARY.get(ruleset)):
        texts = (rule.name, rule.indication, rule.note, appearance.note, words(appearance.look))
        assert "NAB" not in " ".join(texts)


@pytest.mark.parametrize(("ruleset", "count"), [("csx", 10), ("csx-chessie", 8)])
def test_csx_turnout_speeds_hold_through_sidings(ruleset, count):
    aspects = LIBRARY.get(ruleset).aspects
    worded = [rule.id for rule in aspects if "sidings" in rule.indication]
    demanded = [rule.id for rule in aspects if "sidings" in " ".join(rule.meaning.provisos)]
    assert worded == demanded
    assert len(worded) == count


def test_norac_cab_restricting_keeps_the_lower_speed_within_interlockings():
    provisos = entry("norac", "cab-restricting").rule.meaning.provisos
    assert "At most 15 mph within interlocking limits" in provisos


@pytest.mark.parametrize(
    ("ruleset", "look"),
    [
        ("ns", "FY +NAB"),
        ("ns-nw", "Y/G +NAB"),
        ("norac", "dwarf Y +A"),
        ("ns-conrail", "FY +SP"),
        ("csx-conrail", "FY +DS"),
    ],
)
def test_a_plate_that_marks_a_special_signal_is_never_dismissed(ruleset, look):
    [reading] = read(parse_signal(look), LIBRARY.get(ruleset))
    assert "own rule may apply" in " ".join(reading.remarks)
