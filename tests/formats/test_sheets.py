"""Spreadsheets: read as people save them, and exported without loss."""

import csv
import io
from dataclasses import replace

import pytest

from formats.samples import HEAD, PINE, SAVED_AS, content, faults_of, looks, read
from sigview.comparison.counterparts import counterparts
from sigview.formats.spreadsheet.reading import read_sheet
from sigview.formats.spreadsheet.writing import ruleset_csv
from sigview.model.meaning import Limit, Speed
from sigview.model.ruleset import Entry

BARE = """\
Rule,Name,Indication,Appearances
9.50,Clear,"Go on, caf\u00e9 or ""no"" caf\u00e9.",G/R; dwarf G
0405,Stop,Stop.,R/R (inferred)
"""
ROWS = list(csv.reader(io.StringIO(BARE)))


@pytest.fixture
def sheet(tmp_path):
    def read_saved(data, name="pine valley.csv"):
        path = tmp_path / name
        path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return read_sheet(path)

    return read_saved


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def exported(ruleset):
    return list(csv.DictReader(io.StringIO(ruleset_csv(ruleset).decode("utf-8-sig"))))


def saved(records):
    return as_csv([list(records[0]), *(record.values() for record in records)])


def test_four_columns_are_enough(sheet):
    ruleset = sheet(BARE)
    clear, stop = ruleset.rules
    assert (ruleset.id, ruleset.name) == ("pine-valley", "Pine Valley")
    assert (clear.number, clear.indication) == ("9.50", 'Go on, caf\u00e9 or "no" caf\u00e9.')
    assert (looks(clear), clear.meaning) == (["G/R", "dwarf G"], None)
    assert (stop.number, looks(stop), stop.appearances[0].inferred) == ("0405", ["R/R"], True)


@pytest.mark.parametrize("way", SAVED_AS)
def test_any_way_of_saving_gives_the_same_ruleset(sheet, way):
    assert content(sheet(SAVED_AS[way](BARE))) == content(sheet(BARE))


LAYOUTS = {
    "semicolons": as_csv(ROWS, delimiter=";"),
    "tabs": as_csv(ROWS, delimiter="\t"),
    "all quoted": as_csv(ROWS, quoting=csv.QUOTE_ALL),
    "separator line": "sep=;\n" + as_csv(ROWS, delimiter=";"),
    "title": 'Signals of the 3" line; rule, by rule,,,\n,,,\n' + BARE,
    "empty rows": BARE.replace("\n", '\n\n,,,\n"","", ,\n'),
    "empty columns": as_csv(["", *row, "", ""] for row in ROWS),
    "other order": as_csv(row[::-1] for row in ROWS),
    "repeated header": BARE.replace("0405", "Rule,Name,Indication,Appearances\n0405"),
    "spaces": BARE.replace(',"', ' , "').replace('.",', '." , ').replace("Name", " Name "),
    "case": BARE.replace("Rule,Name", "RULE NO.,name").replace("(inferred)", "(Inferred)"),
    "words": BARE.replace("G/R; dwarf G", "Green over Red; dwarf green"),
    "looks on lines": BARE.replace("G/R; dwarf G", '"G/R\ndwarf G"'),
    "looks with commas": BARE.replace("G/R; dwarf G", '"G/R, dwarf G"'),
    "forced text": BARE.replace("9.50", "'9.50").replace("0405", '="0405"'),
    "decimal comma": as_csv(ROWS, delimiter=";").replace("9.50", "9,50"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_gives_the_same_ruleset(sheet, layout):
    assert content(sheet(LAYOUTS[layout])) == content(sheet(BARE))


def test_the_columns_for_a_meaning(sheet):
    ruleset = sheet(
        "Name,Appearances,Here,Reduce,Next,Route,Speeds\n"
        "A,R/Y,Medium,50/40,stop,diverging,medium: 35/25\n"
        'B,R/L,yard,,,,"Medium = 35/25; yard: 10, on sight"\n'
    )
    meaning = ruleset.find("A").meaning
    assert (meaning.here, meaning.reduce) == (Limit("medium", "medium"), Limit("50", "40"))
    assert (meaning.next, meaning.diverging) == (Limit("stop", "stop"), True)
    assert ruleset.speeds == {
        "medium": Speed("medium", 35, 25),
        "yard": Speed("yard", 10, 10, True),
    }


def test_a_column_of_ones_own_is_kept_in_the_note(sheet):
    rule = sheet("Name,Appearances,Note,Seen at\nClear,G,Rare.,Milepost 4\n").rules[0]
    assert rule.note == "Rare.\nSeen at: Milepost 4"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "no header row"),
        ("9.50,Clear,Proceed.,G\n", 1, "no header row"),
        ("Rule,Indication,Appearances\n1,Go,G\n", 1, "no column 'Name'"),
        ("Title\nName,Appearances,Nxet\nA,G,stop\n", 2, "did you mean 'Next'?"),
        ("Name,Appearances,At the next signal\nA,G,stop\n", 1, "unknown column"),
        ("Name,Appearances,name\nA,G,B\n", 1, "repeated column"),
        (BARE + "7,Approach,Slow, then stop.,Y\n", 4, "put text that holds ',' in quotes"),
        (BARE.replace('caf\u00e9.",', "caf\u00e9.,") + '7,A,"B",Y\n', 2, "starts with a quote"),
        (BARE + '7,Approach,"Two\nlines",Y\n8,Slow,Go,"red, green"\n', 6, "one signal or several"),
        (BARE + '7,Approach,Go,"yellow over\nred"\n', 4, "head seems to be missing"),
        ("Name,Appearances,Here\nA,G,medium\n", 2, "unknown speed 'medium'"),
        ("Name,Appearances,Speeds\nA,G,30\n", 2, "write speeds as in"),
        ("Name,Appearances,Speeds\nA,G,slow: 15\nB,R,slow: 20\n", 3, "another value on line 2"),
    ],
)
def test_a_fault_names_its_line_and_cause(sheet, text, line, cause):
    (fault,) = faults_of(sheet, text)
    assert (fault.line, fault.file.endswith("pine valley.csv")) == (line, True)
    assert cause in fault.message


def test_faults_in_several_rows_are_told_at_once(sheet):
    faults = faults_of(sheet, "Name,Appearances,Here\nA,gren,stop\n,G,stop\nC,R,stp\n")
    assert [fault.line for fault in faults] == [2, 3, 4]


def held_by_columns(ruleset):
    rules = [
        (replace(rule, appearances=()), [(a.look, a.inferred) for a in rule.appearances])
        for rule in ruleset.rules
    ]
    speeds = {name: replace(speed, note="", sources=()) for name, speed in ruleset.speeds.items()}
    return ruleset.name, ruleset.edition, ruleset.head_style, speeds, rules


def test_every_bundled_ruleset_survives_a_spreadsheet(library, sheet):
    for ruleset in library.all():
        assert held_by_columns(sheet(ruleset_csv(ruleset))) == held_by_columns(ruleset)


def test_an_imported_export_still_compares_by_its_figures(library, sheet):
    original = library.get("cror")
    copy = sheet(ruleset_csv(original))
    best = counterparts(Entry(copy, copy.find("Medium to Stop")), original)[0]
    assert (best.entry.rule.name, best.match) == ("Medium to Stop", "same")


def test_edits_and_sorting_carry_over(sheet):
    clear, approach = exported(read(PINE))
    assert list(clear)[:4] == ["Rule", "Name", "Indication", "Appearances"]
    clear |= {"Rule": "9.55", "Speeds": clear["Speeds"].replace("30", "25")}
    ruleset = sheet(saved([approach, clear]))
    assert [rule.number for rule in ruleset.rules] == ["9.60", "9.55"]
    assert ruleset.speeds["medium"].passenger == 25


@pytest.mark.parametrize(
    ("number", "rewritten"),
    [("9.50", "9.5"), ("9.50", "9,5"), ("0405", "405"), ("9.1.3", "09.01.2003"), ("3-4", "04-Mar")],
)
def test_a_number_that_a_spreadsheet_rewrote_is_restored(sheet, number, rewritten):
    (record,) = exported(read(HEAD + f"rules: [{{rule: {number}, name: Clear}}]"))
    assert record["Rule"] == number
    assert sheet(saved([record | {"Rule": rewritten}])).rules[0].number == number


@pytest.mark.parametrize("text", ["=1+1", "+G", "-5 mph", "@home", "'=quoted", '="9.50"', "'49ers"])
def test_a_cell_never_becomes_a_formula(sheet, text):
    ruleset = read(PINE)
    ruleset = replace(ruleset, rules=(replace(ruleset.rules[0], name=text, indication=text),))
    (record,) = exported(ruleset)
    assert not any(cell.startswith(("=", "+", "-", "@")) for cell in record.values())
    rule = sheet(ruleset_csv(ruleset)).rules[0]
    assert (rule.name, rule.indication) == (text, text)
