import pytest

from doubtful_book import install
from sigview.families.look_filter import LookFilter
from sigview.model.chart_sections import chart_sections
from sigview.model.rule_text import rule_as_text, rule_text
from sigview.model.ruleset import Entry
from sigview.notation.writing import notation


@pytest.fixture
def ash(home):
    return install(home)


def test_a_look_tells_its_independent_sources_and_its_doubt(ash):
    clear = Entry(ash, ash.find("1"))
    documented, doubtful, _ = (rule_text(clear, each) for each in clear.rule.appearances)
    assert documented.provenance.startswith("Documented look, shown by 2 independent sources.")
    assert documented.look_doubt == ""
    assert doubtful.look_doubt == "This look is in doubt: It may be Medium Clear."
    assert documented.reliability == "Edition: 1952. From one worn copy."


def test_a_quoted_rule_carries_its_doubts(ash):
    assert "In doubt: The wording is torn." in rule_as_text(Entry(ash, ash.find("3")))
    assert rule_as_text(Entry(ash, ash.find("2"))).splitlines()[:4] == [
        "Ash Valley 2 Medium Clear",
        "Proceed at Medium Speed.",
        "In doubt: Medium Speed: One source gives 35.",
        "At this signal: Medium, 30 mph",
    ]


def test_a_chart_groups_by_kind_and_parts_high_from_dwarf(ash):
    aspects, notes = chart_sections(reversed(ash.rules), LookFilter().looks)
    assert (aspects.heading, aspects.columns) == ("Aspects", ("High", "Dwarf"))
    assert (notes.heading, notes.columns) == ("General rules", ())
    clear = [[notation(each.look) for each in column] for column in aspects.rows[-1].looks]
    assert clear == [["G/R", "G/G"], ["dwarf G"]]
