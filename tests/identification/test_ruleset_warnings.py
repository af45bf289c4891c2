from pathlib import Path

from bundle import RULESETS
from sigview.formats.yaml.reading import ruleset_from_yaml
from sigview.identification.ruleset_warnings import missing, ruleset_warnings, unfinished


def book(*rules):
    listed = "".join(f"  - {{{rule}}}\n" for rule in rules)
    return ruleset_from_yaml(f"format: 1\nid: a\nname: A\nrules:\n{listed}", Path("a.yaml"))


def test_two_rules_with_one_look_get_one_warning():
    ruleset = book(
        "rule: 1, name: Clear, appearances: [G, G/R]",
        "rule: 2, name: Go, appearances: [G/R]",
        "rule: 3, name: Stop, appearances: [R]",
        "rule: 4, name: Stop and Proceed, appearances: [R +number]",
    )
    assert ruleset_warnings(ruleset) == ["1 Clear and 2 Go have the same look: green over red."]


def test_an_arm_of_no_stated_shape_clashes_with_one_that_has_a_shape():
    ruleset = book(
        "name: Stop, appearances: [semaphore 0:square]", "name: Halt, appearances: [semaphore 0]"
    )
    assert len(ruleset_warnings(ruleset)) == 1


def test_a_look_that_both_rules_explain_gets_no_warning():
    look = "appearances: [{look: G, shared: By territory.}]"
    assert ruleset_warnings(book(f"name: One, {look}", f"name: Two, {look}")) == []


def test_bundled_rulesets_get_no_warning():
    assert [warning for ruleset in RULESETS for warning in ruleset_warnings(ruleset)] == []


def test_only_aspects_can_be_unfinished():
    ruleset = book(
        "name: Clear, meaning: {here: normal}, appearances: [G]",
        "name: Approach, appearances: [Y]",
        "name: Stop",
        "name: Dark signals, kind: note",
    )
    assert [(rule.name, missing(rule)) for rule in unfinished(ruleset)] == [
        ("Approach", ["meaning"]),
        ("Stop", ["look", "meaning"]),
    ]
