import pytest

from bundle import IDS, LIBRARY, RULESETS
from sigview.families import editing
from sigview.identification.likeness import contrasts
from sigview.identification.reading import listings, read, restrictiveness
from sigview.identification.search import search
from sigview.identification.unlisted import nearest_listed
from sigview.model.ruleset import Entry, Kind
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation


def readings(ruleset, lamps):
    return read(parse_signal(lamps), LIBRARY.get(ruleset))


@pytest.mark.parametrize(
    ("ruleset", "lamps", "numbers"),
    [
        ("atsf", "R", ["9.62"]),
        ("atsf", "R +number", ["9.61"]),
        ("atsf", "R +number +G", ["9.60"]),
        ("cror", "R/R", ["439"]),
        ("cror", "staggered R/R", ["437"]),
        ("cror", "R/G/R", ["422"]),
        ("cror", "R/G/R +L", ["416"]),
        ("csx", "R/Y", ["1286"]),
        ("csx-chessie", "R/Y", ["C-1290"]),
        ("csx-conrail", "dwarf position 90", ["CR-1287"]),
        ("csx-conrail", "pedestal position 90/D", ["CR-1281"]),
        ("cror", "G/G/G", []),
        ("atsf", "dwarf P", []),
    ],
)
def test_the_most_specific_reading_wins(ruleset, lamps, numbers):
    assert [reading.entry.rule.number for reading in readings(ruleset, lamps)] == numbers


def test_a_plaque_that_makes_no_difference_is_said_to_make_none():
    (reading,) = readings("atsf", "G +number")
    assert reading.entry.rule.number == "9.50"
    assert reading.remarks == ("The number plate makes no difference here.",)


@pytest.mark.parametrize(
    ("ruleset", "lamps", "aspect", "plaque"),
    [("cror", "R/G/G +L", "424", "Limited Plaque"), ("csx", "Y/G/R +APP", "1282", "APP Marker")],
)
def test_a_plaque_whose_rule_could_apply_is_shown_beside(ruleset, lamps, aspect, plaque):
    (reading,) = readings(ruleset, lamps)
    assert reading.entry.rule.number == aspect
    assert [rule.name for rule in reading.beside] == [plaque]


def test_stagger_counts_only_where_the_book_gives_it_meaning():
    (reading,) = readings("atsf", "staggered R/R")
    assert (reading.entry.rule.number, reading.remarks) == (
        "9.62",
        ("Stagger makes no difference here.",),
    )


def test_an_unlisted_signal_is_offered_what_looks_most_like_it():
    nearest = nearest_listed(parse_signal("FG/R/R"), LIBRARY.get("cror"))
    assert nearest[0].rule.number == "405"


def test_contrasts_say_what_tells_two_signals_apart():
    assert contrasts(parse_signal("Y/G +L"), parse_signal("Y/FG")) == [
        "Bottom head shows steady green, not flashing green.",
        "With the L plaque.",
    ]


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("9.56", "9.56 Approach"),
        ("clear to stop", "411 Clear to Stop"),
        ("c-1290", "C-1290 Restricting"),
    ],
)
def test_search_finds_numbers_and_names_in_every_ruleset(typed, first):
    assert search(typed, RULESETS).matches[0].rule.label == first


def test_search_finds_wording_and_names_a_word_that_it_does_not_know():
    assert [entry.rule.number for entry in search("950 feet", RULESETS).matches] == ["9.3.22"]
    assert "'blorp'" in search("red over blorp", RULESETS).problem


def test_search_matches_the_starts_of_words_and_keeps_lamps_apart_from_wording():
    assert search("red over yellow", RULESETS).matches == []
    assert {"1290", "C-1290", "CR-1290"} <= {
        e.rule.number for e in search("1290", RULESETS).matches
    }
    assert search("pproach", RULESETS).matches == []


@pytest.mark.parametrize(
    ("ruleset", "lamps", "name"), [("cror", "P/R", "Stop Signal"), ("csx", "R/W", "Restricting")]
)
def test_the_nearest_aspect_errs_towards_caution_and_knows_lunar_for_white(ruleset, lamps, name):
    assert nearest_listed(parse_signal(lamps), LIBRARY.get(ruleset))[0].rule.name == name


@pytest.mark.parametrize("lamps", ["staggered R/R +A", "staggered R/R +A +R", "R +A +R"])
def test_the_absolute_plaque_on_red_reads_as_stop_first(lamps):
    found = readings("cror", lamps)
    assert found[0].entry.rule.number == "439"
    assert not any("A plaque makes no" in remark for each in found for remark in each.remarks)


@pytest.mark.parametrize(
    ("ruleset", "lamps", "number"),
    [
        ("csx", "R +number +C", "1293"),
        ("csx", "R +number +S", "1294"),
        ("cror", "R +A +R", "439"),
        ("csx-conrail", "position 90:Y", "CR-1281"),
        ("prr", "position 45:Y/90:Y", "282"),
        ("ns", "R/Y", "347"),
        ("ns", "R/_/Y", "348"),
        ("ns-nw", "dwarf position 90:G:R", "334"),
    ],
)
def test_only_the_rule_that_governs_is_given(ruleset, lamps, number):
    assert [reading.entry.rule.number for reading in readings(ruleset, lamps)] == [number]


def test_a_plaque_that_no_rule_needs_is_not_passed_over_in_silence():
    (reading,) = readings("atsf", "Y +XYZ")
    assert "XYZ plaque" in reading.remarks[0]


def test_a_gap_is_never_read_as_close_heads():
    assert readings("bnsf", "R/_/Y") == []


def test_a_red_signal_is_offered_nothing_where_the_book_has_no_stop():
    assert nearest_listed(parse_signal("dwarf R"), LIBRARY.get("caltrain-sf")) == []


@pytest.mark.parametrize(
    ("ruleset", "lamps", "name"),
    [
        ("cror", "D/D/D", "Stop Signal"),
        ("cror", "D/R/R", "Stop Signal"),
        ("ns-nw", "position 0:R", "Stop"),
        ("bnsf", "D/G", "Diverging Clear"),
        ("csx", "R/R/R/R", "Stop"),
    ],
)
def test_the_first_suggestion_is_the_strictest_that_it_might_be(ruleset, lamps, name):
    assert nearest_listed(parse_signal(lamps), LIBRARY.get(ruleset))[0].rule.name == name


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_a_listed_signal_with_a_lamp_out_is_never_first_offered_something_easier(ruleset):
    for rule, _, signal in listings(ruleset)[::3]:
        for at, head in enumerate(signal.heads):
            failed = editing.coloured(signal, at, "D")
            if rule.kind is Kind.ASPECT and failed != signal and not read(failed, ruleset):
                first = [Entry(ruleset, each.rule) for each in nearest_listed(failed, ruleset)[:1]]
                own = restrictiveness(Entry(ruleset, rule))
                assert all(restrictiveness(each) <= own for each in first), (notation(failed), head)
