"""Workbooks open directly, within the limits. Other kinds of file are named for what they are."""

import datetime
from pathlib import Path

import pytest

from formats.samples import faults_of, looks
from formats.workbooks import ods, ods_row, xlsx, zipped
from sigview.formats.limits import MAX_UNPACKED_BYTES
from sigview.formats.spreadsheet.reading import import_sheet

HEADER = ["Rule", "Name", "Appearances"]
ROWS = [["Pine Valley"], [], HEADER, [281, "Clear", "G/R"], ["9.50", "Arr\u00eat", "dwarf R"]]
# The same rows, in Excel 97's format.
XLS = (Path(__file__).parent / "pine.xls").read_bytes()


@pytest.fixture
def opened(tmp_path):
    def saved_and_read(data, name="pine.xlsx", **options):
        (tmp_path / name).write_bytes(data)
        return import_sheet(tmp_path / name, **options)

    return saved_and_read


def summary(ruleset):
    return [(rule.label, *looks(rule)) for rule in ruleset.rules]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("pine.xlsx", xlsx({"Rules": ROWS})),
        ("pine.ods", ods({"Rules": ROWS})),
        ("pine.xls", XLS),
        ("misnamed.csv", xlsx({"Rules": ROWS})),
        ("text.xls", "Rule\tName\tLooks\n281\tClear\tG/R\n9.50\tArr\u00eat\tdwarf R".encode()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_kind_of_workbook_gives_the_same_rules(opened, name, data):
    ruleset, warnings = opened(data, name)
    assert summary(ruleset) == [("281 Clear", "G/R"), ("9.50 Arr\u00eat", "dwarf R")]
    assert warnings == []


@pytest.mark.parametrize("book", [xlsx, ods])
def test_a_number_that_became_a_date_or_a_figure_is_warned_of(opened, book):
    rows = [HEADER, [datetime.date(2003, 9, 1), "Clear", "G"], [9.1, "Stop", "R"]]
    date, figure = opened(book({"Rules": rows})).warnings
    assert date.startswith("Row 2: the rule number '2003-09-01' seems to have become a date")
    assert figure.startswith("Row 3: the rule number is stored as a figure")


@pytest.mark.parametrize(
    ("number", "warned"),
    [("9/1/03", 1), ("04-Mar", 1), ("1 Sep 2003", 1), ("37865", 1), ("1281", 0), ("10.11.12", 0)],
)
def test_a_date_in_csv_is_warned_of(opened, number, warned):
    assert len(opened(f"Rule,Name,Looks\n{number},Clear,G".encode(), "a.csv").warnings) == warned


def test_an_exported_number_is_restored_from_its_date(opened):
    rows = [[*HEADER, "Rule as text"], [datetime.date(2003, 9, 1), "Clear", "G", "Rule 9.1.3"]]
    ruleset, warnings = opened(xlsx({"Rules": rows}))
    assert (ruleset.rules[0].number, warnings) == ("9.1.3", [])


def test_the_sheet_of_rules_is_found_and_another_can_be_named(opened):
    data = xlsx({"Cover": [["Our rules"]], "Main": ROWS, "Yard": [HEADER, [7, "Go", "L"]]})
    ruleset, (warning,) = opened(data)
    assert (len(ruleset.rules), warning.count("'Cover', 'Yard'")) == (2, 1)
    assert summary(opened(data, sheet_name="yard").ruleset) == [("7 Go", "L")]
    (fault,) = faults_of(lambda: opened(data, sheet_name="Yrad"))
    assert "did you mean 'Yard'?" in fault.message


def test_a_merged_cell_counts_in_each_of_its_rows(opened):
    header, first, second = [*HEADER, "Type"], [1, "Go", "G", "dwarf"], [2, "Stop", "R"]
    merge = '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>'
    spanning = ods_row(first).replace(
        "><text:p>dwarf", ' table:number-rows-spanned="2"><text:p>dwarf'
    )
    for data in (
        xlsx({"Rules": [header, first, second]}, after=merge),
        ods({"Rules": [header]}, spanning + ods_row(second)),
    ):
        assert summary(opened(data).ruleset) == [("1 Go", "dwarf G"), ("2 Stop", "dwarf R")]


def test_a_fault_names_the_workbooks_own_row(opened):
    (fault,) = faults_of(opened, xlsx({"Rules": [*ROWS, [], [3, "Slow", "mauve"]]}))
    assert fault.line == 7


def test_empty_cells_to_the_sheets_end_do_no_harm(opened):
    rest = (
        '<table:table-row table:number-rows-repeated="1048570">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    styled = '<row r="1048576"><c r="XFD1048576" s="1"/></row>'
    for data in (ods({"Rules": ROWS}, rest), xlsx({"Rules": ROWS}, styled)):
        assert len(opened(data).ruleset.rules) == 2


REPEATED = ods_row([1]).replace("-row>", '-row table:number-rows-repeated="1040000">', 1)
OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
REFUSED = {
    "unpacked, it is larger": lambda: xlsx({"A": ROWS}, parts={"x": " " * MAX_UNPACKED_BYTES}),
    "far below or to the right": lambda: xlsx(
        {"A": ROWS}, '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    ),
    "values spread over": lambda: ods({"A": ROWS}, REPEATED),
    "damaged or cut short": lambda: xlsx({"A": ROWS})[:-30],
    "cannot be read": lambda: XLS[:1500] + "Workbook".encode("utf-16-le"),
    "workbook is empty": lambda: xlsx({"A": []}),
    "a PDF document": lambda: b"%PDF-1.7\n\xe2\xe3",
    "a Word document": lambda: zipped({"word/document.xml": "<w/>"}),
    "an Anki package": lambda: zipped({"collection.anki2": ""}),
    "a Numbers": lambda: zipped({"Index/Document.iwa": ""}),
    "a web page": lambda: b"<html><table></table></html>",
    "a picture": lambda: b"\x89PNG\r\n\x1a\n" + bytes(3_000_000),
    "with a password": lambda: OFFICE + "EncryptedPackage".encode("utf-16-le"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_cannot_be_read_says_why(opened, cause):
    (fault,) = faults_of(opened, REFUSED[cause]())
    assert cause in fault.message
    assert "UTF-8" not in fault.message
