"""Answers from the whole library, grouped by meaning and by look."""

from bundle import LIBRARY, RULESETS, entry
from sigview.comparison.grouping import Standing, group_by_look, group_by_meaning
from sigview.comparison.lookalikes import look_alikes
from sigview.identification.reading import read_everywhere
from sigview.notation.writing import notation

DIVERGING_APPROACH = entry("bnsf", "9.1.12")
RED_OVER_YELLOW = DIVERGING_APPROACH.rule.look


def books(*ids):
    return [LIBRARY.get(each) for each in ids]


def ids_of(group):
    return [reading.entry.ruleset.id for reading in group.readings]


def test_red_over_yellow_has_one_row_for_each_meaning_with_the_danger_first():
    others = books("up", "cnw-gold-run", "nyc", "csx", "norac", "cror")
    groups = group_by_meaning(read_everywhere(RED_OVER_YELLOW, others), DIVERGING_APPROACH)
    assert [(group.standing, group.name, ids_of(group)) for group in groups] == [
        (Standing.DANGER, "Restricting", ["norac", "cror", "nyc", "cnw-gold-run"]),
        (Standing.CAUTION, "Medium Approach", ["csx"]),
        (Standing.CLOSE, "Diverging Approach", ["up"]),
    ]


def test_with_no_home_the_most_restrictive_comes_first_and_a_pinned_book_leads_its_group():
    readings = read_everywhere(RED_OVER_YELLOW, books("up", "norac", "nyc", "bnsf"))
    groups = group_by_meaning(readings, pinned={"nyc"})
    assert [ids_of(group) for group in groups] == [["nyc", "norac"], ["up", "bnsf"]]
    assert {group.standing for group in groups} == {Standing.NOT_COMPARED}


def test_a_group_goes_by_a_name_only_for_the_books_that_use_it():
    (group,) = group_by_meaning(read_everywhere(RED_OVER_YELLOW, books("wp", "norac", "nyc")))
    assert group.name == "Restricting"
    assert [each.entry.ruleset.id for each in group.namesakes] == ["norac", "nyc"]


def test_a_group_is_graded_as_each_of_its_rules_would_be_alone():
    for home in (entry("bnsf", "9.1.12"), entry("cror", "411"), entry("norac", "290")):
        for appearance in home.rule.appearances:
            alone = {a.reading.entry: a.severity for a in look_alikes(home, RULESETS, [appearance])}
            for group in group_by_meaning(read_everywhere(appearance.look, RULESETS), home):
                graded = group.standing if group.standing in ("danger", "caution") else "none"
                assert {alone.get(each.entry, "none") for each in group.readings} == {graded}


def test_counterparts_are_grouped_by_the_look_that_shows_them():
    others = books("prr", "norac", "up", "ns", "cnw-jacks-meadow")
    groups, lacking = group_by_look(DIVERGING_APPROACH, RED_OVER_YELLOW, others)
    assert [
        (notation(group[0].appearance.look), [each.counterpart.entry.ruleset.id for each in group])
        for group in groups
    ] == [("R/Y", ["up", "ns"]), ("R/FY", ["norac"]), ("position 0/F45", ["prr"])]
    assert lacking == books("cnw-jacks-meadow")


def test_a_danger_that_only_a_fictional_book_has_comes_last_unless_it_is_pinned():
    clear = entry("bnsf", "9.1.3")
    readings = read_everywhere(clear.rule.look, books("cnw-valley-mining", "up"))
    assert [each.standing for each in group_by_meaning(readings, clear)] == ["same", "danger"]
    pinned = group_by_meaning(readings, clear, {"cnw-valley-mining"})
    assert [each.standing for each in pinned] == ["danger", "same"]
