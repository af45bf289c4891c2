"""What a ruleset says of itself, and its doubts, in each format."""

import pytest

from formats.samples import HEAD, content, faults_of, read
from sigview.export.records import rule_records, ruleset_record
from sigview.formats.spreadsheet.reading import read_sheet
from sigview.formats.spreadsheet.writing import ruleset_csv
from sigview.formats.yaml.writing import ruleset_yaml

ABOUT = (
    HEAD
    + """\
railroad: Pine Valley & Western
other_names: [PV&W, "Pine, The"]
year: 1962
region: Western US
status: historic
trust: One timetable; no pictures.
blades: {square: red, fishtail: yellow}
speeds:
  restricted: {mph: unknown, doubt: Two books differ.}
  reduced-slow: {passenger: 12, freight: 8, doubt: "Recalled: unchecked."}
rules:
  - rule: "1"
    name: Restricting
    doubt: The number may be 2.
    meaning: {here: restricted}
    appearances:
      - semaphore 45
      - {look: "semaphore 45:square", basis: inferred, doubt: 'Seen once; "perhaps": no.'}
      - {look: R/L, doubt: Or white.}
"""
)
SOURCED = ABOUT.replace("- semaphore 45", "- {look: L, basis: documented, sources: [a, b, c, d]}")
SOURCED += """\
sources:
  a: {title: A chart, origin: chart}
  b: {title: Its copy, origin: chart}
  c: {title: Memory, evidence: false}
  d: A photograph
"""


@pytest.fixture
def sheet(tmp_path):
    def read_saved(data):
        (tmp_path / "pine.csv").write_bytes(data)
        return read_sheet(tmp_path / "pine.csv")

    return read_saved


def test_yaml_keeps_every_field():
    assert content(read(ruleset_yaml(read(SOURCED)))) == content(read(SOURCED))


def test_a_spreadsheet_keeps_them_too(sheet):
    assert content(sheet(ruleset_csv(read(ABOUT)))) == content(read(ABOUT))


def test_json_has_them():
    record, (rule,) = ruleset_record(read(SOURCED)), rule_records(read(SOURCED))
    assert (record["year"], record["status"], record["region"]) == (1962, "historic", "Western US")
    assert (record["other_names"], record["blades"]["square"]) == (["PV&W", "Pine, The"], "red")
    assert rule["doubts"] == ["The number may be 2.", "Restricted Speed: Two books differ."]
    assert [look["independent_sources"] for look in rule["appearances"]] == [2, 0, 0]
    assert rule["appearances"][2]["doubt"] == "Or white."


@pytest.mark.parametrize(
    ("column", "cell", "said"),
    [
        ("Look doubts", "Y: Seen once.", "must start with a look in this row"),
        ("Speed doubts", "Recalled.", "must start with a speed's name"),
        ("Blade paint", "square: mauve", "'mauve'"),
        ("Ruleset status", "historc", "did you mean 'historic'?"),
        ("Ruleset year", "62", "not a year"),
    ],
)
def test_a_cell_that_cannot_be_placed_is_a_fault(sheet, column, cell, said):
    (fault,) = faults_of(sheet, f"Name,Appearances,{column}\nClear,G,{cell}\n".encode())
    assert (fault.line, said in fault.message) == (2, True)


def test_an_authors_own_status_and_year_columns_stay_notes(sheet):
    rules = sheet(b"Name,Appearances,Status,Year\nClear,G,done,1950\nStop,R,to do,1960\n").rules
    assert rules[1].note == "Status: to do\nYear: 1960"
