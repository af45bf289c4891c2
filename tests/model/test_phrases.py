import pytest

from bundle import entry
from sigview.model.links import related
from sigview.model.meaning import Limit, Meaning, Speed
from sigview.model.phrases import figures, speed_figures, speed_lines, speed_rows
from sigview.model.ruleset import Entry, Rule, Ruleset


@pytest.mark.parametrize(
    ("ruleset", "rule", "row"),
    [
        ("cror", "411", ("At the next signal", "Ready to stop", "Ready to stop")),
        ("cror", "428", ("At this signal", "Diverging, 25 mph", "Diverging, 25 mph")),
        ("atsf", "9.56", ("Slow at once to", "40 mph", "40 mph")),
        ("caltrain-speed", "9.1.22", ("Slow at once to", "Medium, 35 mph", "Medium, 25 mph")),
        # This rule caps Restricted Speed below its railroad's 20 mph.
        ("caltrain-route", "9.1.8", ("At the next signal", *["Restricted, at most 15 mph"] * 2)),
    ],
)
def test_speeds_are_given_for_passenger_and_freight(ruleset, rule, row):
    book, found = entry(ruleset, rule)
    assert row in speed_rows(found.meaning, book)


def test_a_limit_for_one_kind_of_train_names_only_that_train():
    assert "Slow at once to: 40 mph (freight only)" in speed_lines(entry("caltrain-route", "9.1.7"))
    book, rule = entry("caltrain-route", "9.1.7")
    assert ("Slow at once to", "No limit", "40 mph") in speed_rows(rule.meaning, book)


def test_an_unknown_figure_is_called_unknown():
    speeds = {"medium": Speed("medium"), "restricted": Speed("restricted", on_sight=True)}
    meaning = Meaning(here=Limit("medium", "medium"), next=Limit("restricted", "restricted"))
    rule = Rule("1", "1", "Old", meaning=meaning)
    assert speed_lines(Entry(Ruleset("old", "Old", (rule,), speeds=speeds), rule)) == [
        "At this signal: Medium Speed (figure unknown)",
        "At the next signal: Restricted, on sight",
    ]
    assert list(map(speed_figures, speeds.values())) == [
        "figure unknown",
        "on sight, no top figure known",
    ]
    assert figures(40, None) == "40 mph passenger, freight figure unknown"


def linked(ruleset, rule, heading):
    return [other.label for other in related(*entry(ruleset, rule))[heading]]


def test_a_plaque_and_its_aspects_link_both_ways():
    assert "9.60 Restricting" in linked("atsf", "Grade Placard", "Aspects it changes")
    assert "9.60 Grade Placard" in linked("atsf", "9.60", "Plaques")


def test_an_aspect_and_its_cab_signals_link_both_ways():
    assert linked("csx-conrail", "CR-1285", "Conforming cab signals") == ["CR-1279 Approach"]
    assert "CR-1285 Approach" in linked("csx-conrail", "cab-approach", "Conforms to")
