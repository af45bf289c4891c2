from pathlib import Path

import pytest

from bundle import LIBRARY, entry
from meanings import UNKNOWN, book, first
from sigview.comparison.counterparts import counterparts, false_friends, nearest
from sigview.comparison.diff_summary import NAMES, NEW_ASPECTS, NO_EQUIVALENT, SPEEDS, diff_summary
from sigview.comparison.differences import differences


def texts(old, new, heading):
    move = diff_summary(LIBRARY.get(old), LIBRARY.get(new))
    return [line.text for line in move.sections()[heading]]


@pytest.mark.parametrize(
    ("home", "other", "number", "words"),
    [
        (("cror", "437"), "csx", "1291", "nearest, with no stop"),
        (("cror", "432"), "csx", "1287-A", "close"),
        (("cror", "433"), "csx", "1287-A", "close"),
        (("cror", "428"), "csx", "1283", "close, faster at this signal"),
        (("atsf", "9.54"), "csx", "1282", "close"),
        (("cror", "410"), "csx", "1285", "nearest, more restrictive"),
        (("cror", "426"), "csx", "1286", "nearest, more restrictive"),
        (("cror", "413"), "csx", "1282-A", "nearest, more restrictive"),
        (("up", "9.2.4"), "cn-us", "804", "close, faster on the way to the next signal"),
        (("cror", "415"), "atsf", "9.56", "nearest, more restrictive"),
        (("csx", "1283-C"), "atsf", "9.58", "nearest, more restrictive"),
        (("csx", "1285-A"), "cror", "411", "nearest, a block signal"),
        (("csx", "1282-A"), "caltrain-route", "9.1.7", "close"),
    ],
)
def test_the_aspect_that_an_instructor_would_name(home, other, number, words):
    found = nearest(entry(*home), LIBRARY.get(other))
    assert (found.entry.rule.number, found.match_words) == (number, words)
    assert found.faster == ("faster" in words or "no stop" in words)


@pytest.mark.parametrize(
    ("home", "choices", "words"),
    [
        ("here: 30", ["here: 45", "here: 10"], "2 Oak2 (close)"),
        ("here: 30", ["here: 45"], "1 Oak1 (close, faster at this signal)"),
        ("here: 30", ["here: 33", "here: 25"], "2 Oak2 (close)"),
        ("here: 30", ["here: 30, provisos: [X]", "here: 28"], "2 Oak2 (close)"),
        ("here: 30", ["here: 28, route: diverging", "here: 28"], "2 Oak2 (close)"),
        ("next: 30", ["next: 28, next_route: diverging", "next: 28"], "2 Oak2 (close)"),
        ("next: 30", ["next: 28, reduce: 40", "next: 28"], "2 Oak2 (close)"),
        ("second: stop", ["next: 40", "next: 40, second: stop"], "2 Oak2 (close)"),
        (
            "here: restricted",
            ["here: stop", "here: stop-then-proceed"],
            "2 Oak2, with a stop first",
        ),
        ("next: stop", ["here: normal"], "with no warning of a stop at the next signal"),
        ("next: 30", ["next: 30, here: 30", "next: 15, second: stop"], "2 Oak2, more restrictive"),
        ("next: slow", ["here: normal", "next: stop"], "2 Oak2, more restrictive"),
        ("here: 30", ["here: normal"], "no equivalent; nearest is 1 Oak1, faster at this signal"),
    ],
)
def test_ranking(home, choices, words):
    assert nearest(first(book("Pine", home)), book("Oak", *choices)).words.endswith(words)


@pytest.mark.parametrize(
    ("home", "there"),
    [
        ("here: stop", "here: stop-then-proceed"),
        ("here: restricted", "here: stop"),
        ("here: restricted", "here: slow"),
        ("here: normal", "here: restricted"),
        ("purpose: siding", "here: normal"),
        ("here: normal", "here: normal, purpose: slide-clear"),
        ("next: stop", "next: stop, block: false"),
    ],
)
def test_nothing_is_named_where_it_would_mislead(home, there):
    assert nearest(first(book("Pine", home)), book("Oak", there)) is None


def test_a_local_rule_ranks_after_a_general_one():
    there = book("Oak", "here: 28", "here: 27", more="territory: One branch")
    found = counterparts(first(book("Pine", "here: 30")), there)
    assert [each.entry.rule.number for each in found] == ["2", "1"]


def test_a_namesake_with_only_a_further_proviso_is_no_false_friend():
    assert false_friends(entry("atsf", "9.60"), LIBRARY.get("cnw-gold-run")) == []
    assert not any(line.startswith("Restricting") for line in texts("atsf", "cnw-gold-run", NAMES))
    assert "9.3.15G Restricting" not in texts("atsf", "cnw-gold-run", NEW_ASPECTS)


def test_the_summary_says_what_has_no_equivalent():
    lines = texts("cror", "csx", NO_EQUIVALENT)
    assert "437 Stop and Proceed Signal: nearest is 1291 Restricted Proceed, with no stop." in lines
    assert "438 Take/Leave Siding Signal." in lines


def test_a_change_of_speed_is_headed_with_the_rule_that_it_is_about():
    (line,) = [line for line in texts("atsf", "csx", SPEEDS) if "50 mph on Santa Fe" in line]
    assert line.startswith("9.52 Advance Approach, as 1281-B Approach Limited.")


def test_a_counterpart_that_demands_a_stop_says_so():
    said = differences(entry("csx-conrail", "CR-1294a"), entry("cnw", "9.4.1"))
    assert "At this signal: no set speed here, stop there." in said


@pytest.mark.parametrize("home", [("caltrain-speed", "9.1.30"), ("atsf", "9.58")])
def test_slowing_sooner_is_not_told_as_not_slowing(home):
    said = " ".join(differences(entry(*home), entry("csx-conrail", "CR-1286"), brief=True))
    assert "start slowing as soon as" in said
    assert not any(words in said for words in ("not demand", "not state", "from the switches"))


@pytest.mark.parametrize(
    ("home", "there", "said"),
    [
        ("reduce: 30, next: stop", "next: stop", ["Oak does not demand 30 mph at once."]),
        ("next: 30", "next: 40", ["At the next signal: 30 mph here, 40 mph there."]),
        ("reduce: 30", "reduce: 40", ["Slow at once to 30 mph here, 40 mph there."]),
        ("here: 30", "here: 30, block: false", ["There it says nothing about the block ahead."]),
        ("here: 9, purpose: a-b", "here: 9", ["Here it has a special purpose: a b."]),
        (
            "next: 30",
            "next: stop",
            ["At the next signal: 30 mph here, ready to stop there."],
        ),
        (
            "here: 30",
            "here: 30, route: diverging",
            ["Oak also says that the route diverges at this signal."],
        ),
        (
            "next: 30, next_route: diverging",
            "next: 30",
            ["Oak does not say that the route diverges at the next signal."],
        ),
        (
            "here: 15, reduce: 30",
            "here: 15, then: 30",
            ["30 mph at once here, 30 mph from the switches to the next signal there."],
        ),
        (
            "next: stop",
            "here: stop",
            [
                "At this signal: track speed here, stop there.",
                "Pine demands being ready to stop at the next signal.",
            ],
        ),
    ],
)
def test_differences_in_words(home, there, said):
    assert differences(first(book("Pine", home)), first(book("Oak", there))) == said


def test_a_brief_account_does_not_repeat_the_home_provisos():
    home, there = first(book("Pine", "here: 9, provisos: [Whistle]")), first(book("Oak", "here: 9"))
    assert differences(home, there) == ["Proviso on Pine: whistle."]
    assert differences(home, there, brief=True) == ["Oak does not state this rule's proviso."]


def test_an_unknown_figure_is_not_told_as_the_book_having_none():
    known = first(book("Pine", "here: medium"))
    one, two = (first(book(name, "here: medium", speeds=UNKNOWN)) for name in ("Oak", "Elm"))
    assert differences(known, one) == ["Medium Speed is 30 mph here; its figure there is unknown."]
    assert differences(one, known) == ["Medium Speed is 30 mph there; its figure here is unknown."]
    assert differences(one, two) == ["The figure for Medium Speed is unknown in both books."]
    lines = diff_summary(known.ruleset, one.ruleset).sections()[SPEEDS]
    assert "Medium Speed: 30 mph on Pine; figure unknown on Oak." in [line.text for line in lines]


def test_a_version_of_a_book_has_that_book_s_unknown_speeds():
    prr = entry("prr", "283")
    mine = LIBRARY.read_text("format: 1\nid: mine\nname: Mine\nextends: prr\n", Path("mine.yaml"))
    (found,) = counterparts(prr, mine)
    assert (found.entry.rule.name, found.match) == ("Medium Clear", "same")
    assert counterparts(prr, LIBRARY.get("aar-1946"))[0].match == "close"
