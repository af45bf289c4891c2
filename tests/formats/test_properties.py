"""Any ruleset survives its files, and any mangled file gives our own error."""

from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.samples import PINE, aspects_xml, content, mast_xml, read, write_system
from sigview.formats.jmri import convert, read_system
from sigview.formats.jmri.wording import meaning_of
from sigview.formats.spreadsheet.reading import read_sheet
from sigview.formats.spreadsheet.writing import ruleset_csv
from sigview.formats.yaml.reading import read_yaml, ruleset_from_yaml
from sigview.formats.yaml.writing import ruleset_yaml
from sigview.model.errors import FaultyFileError
from sigview.model.look import Head, Mount, Signal, plaque_order
from sigview.model.meaning import Limit, Meaning, Speed
from sigview.model.ruleset import Appearance, Basis, Rule, Ruleset

quick = settings(max_examples=100, derandomize=True, deadline=None, database=None)

AWKWARD = [*"=+-@'\",;:#&*!|>%[]{}~\\/ \t\n", "null", "no", "9.50", "007", "\xe9", "\xa0", "<b>"]
texts = st.lists(st.sampled_from([*AWKWARD, "a", "Z"]), max_size=6).map("".join).map(str.strip)
lines = texts.map(lambda text: " ".join(text.split()))
terms = st.sampled_from(["normal", "prescribed", "restricted", "yard", "5", "15", "110"])
limits = st.builds(Limit, terms, terms)
figures = st.none() | st.integers(1, 400)
heads = st.builds(Head, st.sampled_from("GYRLWP"), st.booleans()) | st.just(Head("D"))
signals = st.builds(
    Signal,
    st.lists(heads, min_size=1, max_size=4).map(tuple),
    st.just("light"),
    mount=st.sampled_from([Mount.HIGH, Mount.DWARF]),
    plaques=st.lists(st.sampled_from(["number", "G", "DV", "triangle"])).map(plaque_order),
)
appearances = st.builds(Appearance, signals, st.sampled_from([Basis.STATED, Basis.INFERRED]))
meanings = st.builds(
    Meaning,
    here=limits,
    reduce=st.none() | limits,
    next=st.none() | limits,
    diverging=st.booleans(),
    block=st.booleans(),
    provisos=st.lists(lines.filter(bool), max_size=2).map(tuple),
)
rules = st.builds(
    Rule,
    id=st.just(""),
    number=st.sampled_from(["", "9.50", "0405", "45:0", "NO", "1e3", "9.1.3", "-1"]),
    name=lines.filter(bool),
    indication=texts,
    note=texts,
    meaning=st.none() | meanings,
    appearances=st.lists(appearances, max_size=3, unique_by=lambda each: each.look).map(tuple),
)


@st.composite
def rulesets(draw):
    drawn = draw(st.lists(rules, min_size=1, max_size=3))
    return Ruleset(
        id="pine",
        name=draw(lines.filter(bool)),
        rules=tuple(replace(rule, id=f"{at}.50") for at, rule in enumerate(drawn)),
        speeds={"yard": Speed("yard", draw(figures), draw(figures), draw(st.booleans()))},
    )


@st.composite
def mangled(draw, text):
    data = text.encode()
    splinters = st.sampled_from([each.encode() for each in AWKWARD]) | st.binary(max_size=3)
    for _ in range(draw(st.integers(1, 4))):
        at, elsewhere = (draw(st.integers(0, len(data))) for _ in range(2))
        put = draw(splinters | st.just(data[elsewhere : elsewhere + 25]))
        data = data[:at] + put + data[at + draw(st.sampled_from([0, 1, 3, 20])) :]
    return data


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("scratch")


@quick
@given(rulesets())
def test_yaml_round_trips(scratch, ruleset):
    assert content(ruleset_from_yaml(ruleset_yaml(ruleset), scratch)) == content(ruleset)


@quick
@given(rulesets())
def test_a_spreadsheet_round_trips(scratch, ruleset):
    (scratch / "pine.csv").write_bytes(ruleset_csv(ruleset))
    assert content(read_sheet(scratch / "pine.csv")) == content(ruleset)


@quick
@given(mangled(PINE))
def test_mangled_yaml(scratch, data):
    (scratch / "pine.yaml").write_bytes(data)
    with suppress(FaultyFileError):
        read_yaml(scratch / "pine.yaml")


@quick
@given(mangled(ruleset_csv(read(PINE)).decode()))
def test_a_mangled_spreadsheet(scratch, data):
    (scratch / "pine.csv").write_bytes(data)
    with suppress(FaultyFileError):
        read_sheet(scratch / "pine.csv")


TABLE = aspects_xml(
    {"name": "Clear", "rule": "Rule 1 and 2", "indication": "Medium speed, then proceed."},
    {"name": "Stop (Held)", "rule": "Rule 3", "indication": "Stop.", "speed": "Stop"},
)
MAST = mast_xml("Distant dwarf with 'G' plate", {"Clear": "FG/R", "Stop (Held)": "R/D"})


@quick
@given(mangled(TABLE) | st.just(TABLE.encode()), mangled(MAST))
def test_mangled_xml(scratch, table, mast):
    folder = write_system(scratch / "mangled-system", "")
    (folder / "aspects.xml").write_bytes(table)
    (folder / "appearance-a.xml").write_bytes(mast)
    with suppress(FaultyFileError):
        convert(read_system(folder))


CLAUSES = [
    *("proceed", "stop", "then", "and", ",", "slow speed", "at 30 mph", "restricted speed"),
    *("track speed", "through turnouts", "on diverging route", "ready to stop at next signal"),
    *("pass second signal at medium speed", "if exceeding 40 mph slow to that speed"),
]


@quick
@given(st.lists(st.sampled_from(CLAUSES), max_size=5).map(" ".join))
def test_any_wording_gives_a_valid_meaning_or_none(scratch, wording):
    folder = write_system(scratch / "worded", aspects_xml({"name": "A", "indication": wording}))
    (rule,) = convert(read_system(folder)).ruleset.rules
    assert bool(rule.meaning) == bool(meaning_of(wording))
