"""Every fault is told at once, with its file, its line and the likely fix."""

import pytest

from formats.samples import HEAD, PINE, faults_of, read
from sigview.formats.yaml.reading import read_yaml

MANY_FAULTS = """\
format: 1
id: pine
name: Pine Valley
name: Again
speeds: {medium: 30, slow: fast}
rules:
  - rule: 1
    name: Clear
    indcation: Proceed.
    meaning: {here: meduim}
    appearances: [gren over red]
  - rule: 2
    kind: sgn
    see: [11]
  - rule: 3
    name: Stop
    appearances:
      - {look: R, basis: documented}
      - {look: R/R, sources: [book]}
      - sign red-octgon
"""


def test_all_faults_are_listed_in_the_order_of_their_lines():
    wanted = [
        (4, "repeated key 'name' (first on line 3)"),
        (5, "'fast' is not a speed"),
        (9, "unknown field 'indcation' in a rule; did you mean 'indication'?"),
        (10, "unknown speed 'meduim'; did you mean 'medium'?"),
        (11, "unknown word or colour 'gren'; did you mean 'green'?"),
        (12, "no 'name'"),
        (13, "unknown kind 'sgn'; did you mean 'sign'?"),
        (14, "names no rule with the id '11'"),
        (18, "a documented look needs 'sources'"),
        (19, "unknown source 'book'"),
        (20, "did you mean 'red-octagon'?"),
    ]
    faults = faults_of(read, MANY_FAULTS)
    assert [fault.line for fault in faults] == [line for line, _ in wanted]
    for fault, (line, words) in zip(faults, wanted, strict=True):
        assert str(fault).startswith(f"pine.yaml:{line}: ")
        assert words in fault.message


@pytest.mark.parametrize(
    ("clean", "typed", "line", "cause"),
    [
        ("format: 1", "format: 2", 1, "newer than this sigview reads"),
        ("format: 1", "format: one", 1, "use 'format: 1'"),
        ("id: pine", "id: ../pine", 2, "cannot be an id"),
        ("medium: 30", "medium: 30\n  stop: 5", 6, "cannot name a speed"),
        ("passenger: 45, freight: 40", "passenger: 45", 6, "give both"),
        ("  medium: 30", "\tmedium: 30", 5, "indent with spaces"),
        ("name: Clear", "name: Clear: go", 9, "in quotes"),
        ("[G/R, dwarf G]", "[G/R, dwarf G", 12, "close the bracket"),
        ("[G/R, dwarf G]", "[B/R]", 12, "lamp colours are"),
        ("[G/R, dwarf G]", "*looks", 12, "unknown alias"),
        ("{here: normal}", "{here: yard}", 11, "give its mph under 'speeds'"),
        ("{here: normal}", "{here: -30}", 11, "whole mph"),
        ("{here: normal}", "{here: 50 km/h}", 11, "whole mph"),
        ("{here: normal}", "normal", 11, "must be a mapping"),
        ("{here: normal}", "{block: maybe, here: 5}", 11, "true or false"),
        ("{here: normal}", "{here: 30, cap: 15}", 11, "'cap' lowers"),
        ("next: stop", "next: stop-then-proceed", 16, "only 'here'"),
        ("next: stop", "reduce: 30, then: 30", 16, "not both"),
        ("rule: 9.60\n    name: Medium Approach", "rule: 9.50\n    name: Clear", 13, "second rule"),
    ],
)
def test_one_fault(clean, typed, line, cause):
    (fault,) = faults_of(read, PINE.replace(clean, typed))
    assert fault.line == line
    assert cause in fault.message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("# only a comment", "empty"),
        ("- a list", "not a ruleset"),
        (HEAD, "no 'rules'"),
        (f"{PINE}---\n{PINE}", "second document"),
        (PINE.replace("Clear", "Cl\x07ar"), "control character"),
    ],
)
def test_a_file_that_is_no_ruleset(text, cause):
    assert cause in faults_of(read, text)[-1].message


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\x00\x06\x00[Content_Types].xml", "this is a zip archive"),
        ("name: \xe9\nid: ".encode() + b"\xe9", "save it as UTF-8"),
    ],
)
def test_a_file_that_is_not_text(tmp_path, data, cause):
    (tmp_path / "pine.yaml").write_bytes(data)
    assert cause in faults_of(read_yaml, tmp_path / "pine.yaml")[0].message


def test_a_missing_file_and_a_folder(tmp_path):
    assert "cannot be read" in faults_of(read_yaml, tmp_path / "none.yaml")[0].message
    assert "a folder" in faults_of(read_yaml, tmp_path)[0].message
