import pytest

from bundle import LIBRARY, RULESETS, entry
from sigview.comparison.counterparts import Match, counterparts, false_friends
from sigview.comparison.diff_summary import LOOK_ALIKES, NAMES, NEW_ASPECTS, SPEEDS, diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import Verdict, look_alikes
from sigview.comparison.sequence import sequence
from sigview.comparison.side_by_side import side_by_side
from sigview.model.ruleset import Entry

ASPECTS = [Entry(ruleset, rule) for ruleset in RULESETS for rule in ruleset.aspects]


def books(*ids):
    return [LIBRARY.get(key) for key in ids]


def test_same_is_reflexive_symmetric_and_transitive():
    same = {
        one.label: {
            c.entry.label for r in RULESETS for c in counterparts(one, r) if c.match is Match.SAME
        }
        for one in ASPECTS
    }
    assert any(len(equals) > 2 for equals in same.values())
    for label, equals in same.items():
        assert label in equals
        assert all(same[other] == equals for other in equals)


def test_a_close_match_always_says_how_it_differs():
    for one in ASPECTS:
        for ruleset in RULESETS:
            for found in counterparts(one, ruleset):
                assert bool(differences(one, found.entry)) == (found.match is Match.CLOSE)


@pytest.mark.parametrize(
    ("here", "there", "sentence"),
    [
        (("cror", "411"), ("atsf", "9.56"), "Santa Fe also demands 40 mph at once."),
        (
            ("caltrain-speed", "Medium Clear"),
            ("csx", "Medium Clear"),
            "Medium Speed is 35 mph passenger and 25 freight here, 30 there.",
        ),
    ],
)
def test_differences_are_told_in_figures(here, there, sentence):
    assert sentence in differences(entry(*here), entry(*there))


def test_the_same_name_with_another_meaning_is_warned_of():
    assert false_friends(entry("atsf", "Advance Approach"), LIBRARY.get("csx")) == [
        entry("csx", "1282-A")
    ]
    assert false_friends(entry("atsf", "Approach"), LIBRARY.get("csx")) == []


def test_the_dangerous_direction_comes_first_and_only_one_way():
    alikes = look_alikes(entry("csx", "1286"), books("cror", "csx-chessie"))
    flags = [alike.dangerous for alike in alikes]
    assert flags == sorted(flags, reverse=True)
    assert entry("csx-chessie", "C-1290") in [a.reading.entry for a in alikes if a.dangerous]
    back = look_alikes(entry("csx-chessie", "C-1290"), books("csx"))
    medium = next(alike for alike in back if alike.reading.entry == entry("csx", "1286"))
    assert (medium.verdict, medium.dangerous) == (Verdict.MORE_PERMISSIVE, False)


def test_a_verdict_on_an_inferred_look_says_so():
    alikes = look_alikes(entry("cror", "411"), books("cnw"))
    assert alikes
    assert all("inferred look" in alike.verdict_words for alike in alikes)


def test_side_by_side_runs_from_clear_to_stop_and_can_drop_equal_rows():
    def names(only):
        rows = side_by_side(books("csx-chessie", "csx"), only)
        return [row.cells[0].rules[0].name for row in rows if row.cells[0].rules]

    assert (names(False)[0], names(False)[-1]) == ("Clear", "Stop")
    assert "Clear" not in names(True)


def moving(*ids):
    sections = diff_summary(*books(*ids)).sections()
    return {heading: [line.text for line in lines] for heading, lines in sections.items()}


def test_moving_tells_look_alikes_names_new_aspects_and_speeds():
    move = moving("csx", "csx-chessie")
    assert (
        "Danger: Red over yellow: Medium Approach becomes Restricting (more restrictive there). "
        "There it demands running on sight at Restricted Speed (15 mph), not Medium Speed (30 mph)."
    ) in move[LOOK_ALIKES]
    assert move[NEW_ASPECTS] == []
    move = moving("caltrain-speed", "cror")
    assert (
        "Approach is close to Clear to Stop (faster on the way to the next signal)." in move[NAMES]
    )
    assert "438 Take/Leave Siding Signal" in move[NEW_ASPECTS]
    assert "Medium Speed: 35 mph passenger and 25 freight becomes 30 mph." in move[SPEEDS]


@pytest.mark.parametrize(
    ("ruleset", "rule", "numbers"),
    [
        ("cror", "411", ["415", "411", "439"]),
        ("cror", "413", ["405", "413", "407", "422"]),
        ("csx", "1283", ["1282", "1283", "1281"]),
        ("cror", "438", []),
    ],
)
def test_the_context_follows_from_the_meanings(ruleset, rule, numbers):
    assert [step.rule.number for step in sequence(entry(ruleset, rule))] == numbers


def test_the_context_gives_the_speed_at_each_signal():
    assert [step.speed for step in sequence(entry("cror", "422"))][-2:] == ["30 mph", "Track speed"]


@pytest.mark.parametrize(
    ("here", "there", "verdict"),
    [
        # Cab Speed names no speed of its own, yet habit at a flashing green means 60 or 80 mph.
        (("csx-conrail", "CR-1281a"), ("atsf", "9.51"), Verdict.DIFFERENT),
        (("csx-conrail", "CR-1286"), ("cror", "435"), Verdict.MORE_RESTRICTIVE),
    ],
)
def test_look_alikes_that_are_slower_there_are_dangerous(here, there, verdict):
    alikes = look_alikes(entry(*here), books(there[0]))
    assert (entry(*there), verdict, True) in [
        (a.reading.entry, a.verdict, a.dangerous) for a in alikes
    ]


def test_the_summary_tells_a_change_of_speed_and_does_not_call_it_a_new_name():
    move = moving("caltrain-speed", "caltrain-sf")
    assert "Slow Clear is close to Reduced Slow Clear." in move[NAMES]
    assert any("(15 mph passenger and 5 freight) on Caltrain SF" in line for line in move[SPEEDS])
    speeds = moving("csx", "csx-conrail")[SPEEDS]
    assert "Advance Approach. CSX Conrail also demands Limited Speed (45 mph) at once." in speeds


def test_restricted_speed_is_not_made_to_sound_looser_than_another_speed_on_sight():
    assert "does not demand" not in " ".join(
        differences(entry("cror", "430"), entry("atsf", "9.60"))
    )


def test_the_same_lamps_with_a_further_condition_say_so():
    (alike,) = [
        a
        for a in look_alikes(entry("csx", "1283"), books("csx-conrail"))
        if a.verdict is Verdict.SAME
    ]
    assert alike.verdict_words == "The same there, with a further condition."
