"""A small file builds on another ruleset, or takes in shared entries."""

import pytest

from formats.samples import PINE, faults_of, looks, read
from sigview.formats.yaml.template import template_for
from sigview.model.errors import FaultyFileError
from sigview.model.meaning import Limit
from sigview.model.ruleset import disclaimer

BRANCH = "format: 1\nid: branch\nname: Branch\nextends: pine\n"


def branch(text):
    return read(BRANCH + text, lambda ruleset_id: read(PINE))


def test_it_inherits_everything():
    ruleset = branch("")
    assert (ruleset.rules, ruleset.speeds) == (read(PINE).rules, read(PINE).speeds)
    assert ruleset.bases == ("pine",)


def test_it_adds_a_rule_in_the_inherited_speeds():
    ruleset = branch("rules: [{rule: L-1, name: Yard, meaning: {here: limited}, appearances: FL}]")
    assert [rule.number for rule in ruleset.rules] == ["9.50", "9.60", "L-1"]
    assert ruleset.find("L-1").meaning.here == Limit("limited", "limited")


@pytest.mark.parametrize("key", ["rule: 9.50", "id: 9.50", "name: clear"])
def test_it_supplies_the_official_wording_and_keeps_the_rest(key):
    ruleset = branch(f"wording: official\nrules: [{{{key}, indication: PROCEED.}}]")
    clear = ruleset.find("9.50")
    assert (clear.name, clear.indication, looks(clear)) == ("Clear", "PROCEED.", ["G/R", "dwarf G"])
    assert [rule.indication for rule in ruleset.rules if rule.official] == ["PROCEED."]
    assert "partly paraphrased" in disclaimer(ruleset.rules)
    assert "paraphrased" not in disclaimer(rule for rule in ruleset.rules if rule.official)


@pytest.mark.parametrize(
    ("change", "wanted"),
    [
        ("appearances: [G/G]", ["G/G"]),
        ("add_appearances: [G]", ["G/R", "dwarf G", "G"]),
        ("remove_appearances: [green over red]", ["dwarf G"]),
    ],
)
def test_it_corrects_the_looks(change, wanted):
    assert looks(branch(f"rules: [{{rule: 9.50, {change}}}]").find("9.50")) == wanted


def test_it_removes_a_rule_and_changes_a_speed():
    ruleset = branch("speeds: {medium: 25}\nrules: [{rule: 9.50, remove: true}]")
    assert [rule.number for rule in ruleset.rules] == ["9.60"]
    assert ruleset.speeds["medium"].freight == 25


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("[{rule: 9.99, remove: true}]", "no such inherited rule"),
        ("[{rule: 9.50, remove_appearances: [G/Y]}]", "no look 'G/Y'"),
        ("[{rule: 9.50, note: a}, {rule: 9.50, note: b}]", "amended twice"),
    ],
)
def test_an_amendment_that_fits_nothing_is_a_fault(rules, cause):
    assert cause in faults_of(branch, f"rules: {rules}")[0].message


def test_a_file_cannot_extend_itself():
    (fault,) = faults_of(read, BRANCH.replace("pine", "branch"))
    assert fault.line == 4
    assert "cycle (branch -> branch)" in fault.message


def test_shared_entries_come_whole_or_one_by_one():
    whole = read(PINE + "include: [csx]").rules[2:]
    assert len(whole) > 1
    assert read(PINE + f"include: [csx/{whole[0].id}]").rules[2].name == whole[0].name
    assert "did you mean 'csx'?" in faults_of(read, PINE + "include: [csxx]")[0].message


def test_the_template_is_its_base_until_edited(library):
    for base in library.all():
        text = template_for(base, "Mine: #1", "mine", in_library=True)
        mine = read(text, library.get)
        assert (mine.id, mine.name, mine.rules) == ("mine", "Mine: #1", base.rules)


def test_the_templates_examples_work_once_uncommented(library):
    base = library.get("atsf")
    heading, _, rules = template_for(base, "Mine", "mine", in_library=True).partition("\nrules:")
    rules = rules.replace("  # - ", "  - ").replace("  #   ", "    ")
    mine = read(f"{heading}\nrules:{rules}", library.get)
    assert looks(mine.find("L-1")) == ["dwarf FL"]
    assert mine.find("9.52") == base.find("9.52")


def test_the_template_copies_a_base_that_is_outside_the_library():
    assert (
        read(template_for(read(PINE), "Mine", "mine", in_library=False)).rules == read(PINE).rules
    )


def test_removing_every_inherited_rule_is_a_fault():
    with pytest.raises(FaultyFileError, match=":5: every inherited rule is removed"):
        branch("rules: [{rule: 9.50, remove: true}, {rule: 9.60, remove: true}]")
