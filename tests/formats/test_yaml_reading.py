"""A ruleset file reads as it was typed, however it was saved."""

import re
from pathlib import Path

import pytest

from formats.samples import HEAD, PINE, SAVED_AS, content, faults_of, looks, one_rule, read
from sigview.formats.schema.ruleset import id_from_name
from sigview.formats.yaml.reading import read_yaml
from sigview.model.meaning import Limit, Meaning, Speed
from sigview.model.ruleset import Basis, Kind

DOCS = Path(__file__).parents[2] / "docs"


def test_a_small_file_reads_in_full():
    ruleset = read(PINE)
    clear, approach = ruleset.rules
    assert (ruleset.id, ruleset.name) == ("pine", "Pine Valley")
    assert ruleset.speeds["limited"] == Speed("limited", 45, 40)
    assert (clear.id, clear.number, looks(clear)) == ("9.50", "9.50", ["G/R", "dwarf G"])
    assert clear.appearances[0].basis is Basis.STATED
    assert approach.meaning == Meaning(Limit("medium", "medium"), next=Limit("stop", "stop"))
    assert approach.appearances[0].inferred


@pytest.mark.parametrize("typed", ["9.50", "0405", "45:0", "NO", "1e3", "0x1F", "2004-10-01"])
def test_scalars_stay_as_typed(typed):
    assert read(f"{HEAD}rules:\n  - rule: {typed}\n    name: Clear\n").rules[0].number == typed


@pytest.mark.parametrize("way", SAVED_AS)
def test_any_way_of_saving_gives_the_same_ruleset(tmp_path, way):
    path = tmp_path / "pine.yaml"
    path.write_bytes(SAVED_AS[way](PINE))
    assert content(read_yaml(path)) == content(read(PINE))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("rules:", "RULES :"),
        ("id: pine", "Id:  ' Pine '"),
        ("here: medium", "Here: Medium Speed"),
        ("medium: 30", "Medium: 30 MPH"),
        ("basis: inferred", "basis: INFERRED"),
        ("[G/R, dwarf G]", "[green over red, Dwarf  GREEN]"),
        ("[G/R, dwarf G]", "G/R, dwarf G"),
        ("[G/R, dwarf G]", "g / r; dwarf g"),
        ("id: pine", "id:\xa0pine"),
    ],
)
def test_case_spaces_and_words_make_no_difference(clean, typed):
    assert content(read(PINE.replace(clean, typed))) == content(read(PINE))


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("R, dwarf R", ["R", "dwarf R"]),
        ("G/R, G", ["G/R", "G"]),
        ("red over red, with number plate", ["R/R +number"]),
        ("red over red, over green", ["R/R/G"]),
        ("bottom green, top red", ["R/G"]),
    ],
)
def test_a_comma_parts_looks_only_where_that_is_plain(typed, wanted):
    assert looks(one_rule(f"appearances: '{typed}'")) == wanted


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("'red, green'", "one signal or several"),
        ("'R | FR'", "one signal or several"),
        ("[red, with G]", "missing"),
        ("Y/", "missing"),
        ("G//R", "missing"),
    ],
)
def test_a_look_that_could_be_drawn_wrongly_is_refused(typed, cause):
    assert cause in faults_of(one_rule, f"appearances: {typed}")[0].message


def test_lettering_may_hold_separators():
    rule = one_rule("""kind: sign, appearances: 'sign white-board "A; B, C"'""")
    assert (rule.kind, rule.look.lettering) == (Kind.SIGN, ("A; B, C",))


def test_every_field_of_a_meaning():
    meaning = one_rule(
        "meaning: {here: restricted, cap: 10, reduce: {passenger: 60, freight: 40}, next: 30, "
        "second: stop, route: diverging, next route: diverging, block: no, "
        "purpose: Take Siding, provisos: [Call first]}"
    ).meaning
    assert meaning == Meaning(
        here=Limit("restricted", "restricted"),
        reduce=Limit("60", "40"),
        next=Limit("30", "30"),
        second=Limit("stop", "stop"),
        diverging=True,
        next_diverging=True,
        block=False,
        purpose="take-siding",
        provisos=("Call first",),
        cap=10,
    )


def test_rules_that_share_a_number_get_ids_from_their_names():
    ruleset = read(HEAD + "rules: [{rule: 7, name: Stop}, {rule: 7, name: Stop and Stay}]")
    assert [rule.id for rule in ruleset.rules] == ["7-stop", "7-stop-and-stay"]


def test_markup_stays_as_typed():
    assert one_rule("indication: '<b>x</b> &amp;'").indication == "<b>x</b> &amp;"


@pytest.mark.parametrize(
    ("name", "wanted"), [("B&O 1957", "b-o-1957"), ("Pi\xf1e", "pine"), ("../..", "imported")]
)
def test_any_name_makes_an_id(name, wanted):
    assert id_from_name(name) == wanted


def test_the_examples_in_the_manual_load(library):
    manual = (DOCS / "rulesets.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(format:.*?)```", manual, re.S)
    worked, extending = (read(block, library.get) for block in blocks)
    assert worked.id == "pine-valley"
    assert looks(worked.find("9.50")) == ["G/R", "G", "dwarf G"]
    assert worked.find("Medium Approach").meaning.next == Limit("stop", "stop")
    assert extending.bases == ("atsf",)
    assert looks(extending.find("L-1")) == ["dwarf FL"]
