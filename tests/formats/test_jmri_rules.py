"""JMRI's aspects become rules: names joined, variants merged, and speeds never invented."""

import pytest

from formats.samples import aspects_xml, content, looks, mast_xml, read, write_system
from sigview.comparison.counterparts import counterparts
from sigview.formats.jmri import convert, read_system
from sigview.formats.yaml.writing import ruleset_yaml
from sigview.model.meaning import Limit, Speed
from sigview.model.ruleset import Entry

CLEAR = {"name": "Clear", "rule": "Rule 9.50", "indication": "Proceed."}
TURNOUT = "Take the diverging route at the prescribed speed."


@pytest.fixture
def converted(tmp_path):
    def of(*aspects, lamps=None):
        masts = {"a": mast_xml("Searchlight", lamps)} if lamps else {}
        return convert(read_system(write_system(tmp_path / "Pine", aspects_xml(*aspects), **masts)))

    return of


def test_a_system_becomes_a_ruleset_that_can_be_stored(converted):
    ruleset = converted(CLEAR, lamps={"Clear": "G"}).ruleset
    assert (ruleset.id, ruleset.name, ruleset.rules[0].label) == (
        "pine",
        "Pine Valley",
        "9.50 Clear",
    )
    assert content(read(ruleset_yaml(ruleset))) == content(ruleset)


@pytest.mark.parametrize(
    ("rule", "number"), [("-", ""), ("rule 7A", "7A"), ("Rule 1 and 2", "1 / 2")]
)
def test_rule_numbers(converted, rule, number):
    assert converted(CLEAR | {"rule": rule}).ruleset.rules[0].number == number


def test_the_wording_finds_its_counterpart_whatever_the_speeds_say(converted, library):
    wording = "Pass the next signal at no more than 50 mph, ready to take a diverging route."
    aspect = {"name": "Advance Approach", "indication": wording, "speed": "Slow", "speed2": "Stop"}
    ruleset = converted(aspect).ruleset
    best = counterparts(Entry(ruleset, ruleset.rules[0]), library.get("atsf"))[0]
    assert (best.entry.rule.number, best.match) == ("9.52", "same")


def test_a_named_speed_gets_no_figure(converted):
    conversion = converted({"name": "Medium Clear", "indication": "Medium speed.", "speed": "45"})
    assert conversion.ruleset.rules[0].meaning.here == Limit("medium", "medium")
    assert conversion.ruleset.speeds == {"medium": Speed("medium", None, None)}
    assert "no mph for Medium Speed" in conversion.warnings[-1]


@pytest.mark.parametrize("speed", ["Fifty", "50", "Normal", "Warp", ""])
def test_speeds_alone_make_no_meaning_but_the_rule_still_draws(converted, speed):
    conversion = converted({"name": "Clear", "speed": speed, "speed2": speed}, lamps={"Clear": "G"})
    (rule,) = conversion.ruleset.rules
    assert (rule.meaning, looks(rule), conversion.ruleset.speeds) == (None, ["G"], {})


@pytest.mark.parametrize(
    "aspect",
    [
        {"name": "Restricting", "indication": "Slow speed.", "speed": "Restricted"},
        {"name": "Stop", "indication": "Proceed.", "speed": "Stop"},
        {"name": "Clear to Slow", "indication": "Proceed.", "speed2": "Slow"},
    ],
)
def test_wording_that_both_name_and_speed_contradict_is_not_compared(converted, aspect):
    (rule,) = converted(aspect).ruleset.rules
    assert rule.meaning is None
    assert "contradict" in rule.note


def test_variants_make_one_entry_without_one_variants_speed(converted):
    variants = [
        {"name": name, "rule": "7", "indication": f"{TURNOUT} (Prescribed speed is {mph} mph)"}
        for name, mph in [("Diverging (Slow)", 15), ("Diverging", 55), ("Diverging Fast", 70)]
    ]
    lamps = {variant["name"]: "R/G" for variant in variants[:2]} | {"Diverging Fast": "R/G"}
    (rule, _) = converted(*variants, CLEAR, lamps=lamps | {"Clear": "G/R"}).ruleset.rules
    assert (rule.label, rule.indication, looks(rule)) == ("7 Diverging", TURNOUT, ["R/G"])
    assert rule.meaning.here == Limit("prescribed", "prescribed")


def test_variants_that_disagree_keep_each_wording_and_are_not_compared(converted):
    variants = [{"name": f"Clear ({n})", "rule": "7", "indication": f"{n} mph."} for n in (20, 40)]
    (rule,) = converted(*variants, lamps={"Clear (20)": "G", "Clear (40)": "G"}).ruleset.rules
    assert (rule.name, rule.meaning) == ("Clear", None)
    assert rule.indication == "Clear (20): 20 mph.\nClear (40): 40 mph."


def test_two_rules_under_one_number_stay_apart(converted):
    stop = {"name": "Stop", "rule": "7", "indication": "Stop."}
    permissive = {"name": "Stop and Proceed", "rule": "7", "indication": "Stop and proceed."}
    rules = converted(stop, permissive, lamps={"Stop": "R", "Stop and Proceed": "R"}).ruleset.rules
    assert [rule.name for rule in rules] == ["Stop", "Stop and Proceed"]


def test_an_undefined_name_is_left_out_with_the_nearest_name(converted):
    conversion = converted(CLEAR, lamps={"Clear": "G", "Claer": "FG"})
    assert looks(conversion.ruleset.rules[0]) == ["G"]
    (warning,) = conversion.warnings
    assert warning.startswith("appearance-a.xml:4: 'Claer' is not an aspect")
    assert warning.endswith("the nearest name is 'Clear'")


def test_a_name_in_another_case_is_joined_with_a_warning(converted):
    conversion = converted(CLEAR, lamps={" CLEAR ": "G"})
    assert looks(conversion.ruleset.rules[0]) == ["G"]
    assert conversion.warnings[0].startswith("appearance-a.xml:3: 'CLEAR' is read as 'Clear'")


def test_a_hyphen_does_not_part_two_names(converted):
    conversion = converted({"name": "Medium-Clear"}, lamps={"Medium Clear": "R/G"})
    assert looks(conversion.ruleset.rules[0]) == ["R/G"]


def test_a_name_that_only_the_mappings_use_is_warned_of_once(tmp_path):
    mapping = (
        "\n<aspectMapping><advancedAspect>Caution</advancedAspect>"
        "<ourAspect>Clear</ourAspect></aspectMapping>"
    )
    lists = (
        "<specificappearances><held><aspect>Halt</aspect></held></specificappearances>"
        f"<aspectMappings>{mapping * 2}</aspectMappings></appearancetable>"
    )
    mast = mast_xml("High", {"Clear": "G"}).replace("</appearancetable>", lists)
    halt, caution = convert(
        read_system(write_system(tmp_path, aspects_xml(CLEAR), a=mast))
    ).warnings
    assert halt.startswith("appearance-a.xml:4: 'Halt' is not an aspect")
    assert caution.startswith("appearance-a.xml:5: 'Caution' is not an aspect")


def test_a_limit_for_each_kind_of_train(converted):
    wording = "Proceed. Freight trains exceeding medium speed must at once reduce to that speed."
    ruleset = converted({"name": "Caution", "indication": wording}).ruleset
    assert ruleset.rules[0].meaning.reduce == Limit("normal", "medium")
    assert list(ruleset.speeds) == ["medium"]


def test_odd_names_all_get_ids(converted):
    names = ["A+B", "A/B", "A B", "?", "<b>x</b>"]
    conversion = converted(*({"name": name} for name in [*names, "A+B", ""]))
    assert [rule.name for rule in conversion.ruleset.rules] == names
    assert "defined twice" in conversion.warnings[0]
    assert "has no name" in conversion.warnings[1]
