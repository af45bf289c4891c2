"""A file's sheets as rows of text, whether it is a workbook, CSV or a deck of flashcards."""

import re
from contextlib import suppress
from pathlib import Path

from sigview.formats.file_kinds import is_workbook
from sigview.formats.files import decode, read_bytes
from sigview.formats.schema.tree import Report
from sigview.formats.spreadsheet.columns import known_headings
from sigview.formats.spreadsheet.decks import anki_rows
from sigview.formats.spreadsheet.rows import DELIMITERS, Sheet, SheetRow, rows_of
from sigview.model.errors import FaultyFileError, did_you_mean, quoted

_MOST_TITLE_LINES = 50
_LONGEST_HEADER = 1_000


def open_sheets(path: Path, code_page: str = "") -> list[Sheet]:
    """The content decides how a file is read, since programs give any of them any ending."""
    data = read_bytes(path)
    if is_workbook(data):
        from sigview.formats.spreadsheet.workbooks import workbook_sheets

        return workbook_sheets(data, path)
    text, report = decode(data, path, code_page), Report(path)
    if notes := anki_rows(text, report):
        return [Sheet(path, "", notes)]
    return [Sheet(path, "", *_rows(text, report))]


def chosen_sheet(sheets: list[Sheet], name: str = "") -> Sheet:
    """The sheet with this name, or else the one whose headings are most like a ruleset's."""
    if not name:
        return max(sheets, key=_headings_known)
    for sheet in sheets:
        if sheet.name.casefold() == name.strip().casefold():
            return sheet
    hint = did_you_mean(name, [sheet.name for sheet in sheets if sheet.name])
    raise FaultyFileError.at(sheets[0].path, 0, f"there is no sheet {quoted(name)}{hint}")


def header_line(sheet: Sheet) -> int:
    """The line of the headings, or 0 if none are known. Anything above it is a title."""
    rows = sheet.rows[:_MOST_TITLE_LINES]
    return next((row.line for row in rows if known_headings(row.cells) > 1), 0)


def _headings_known(sheet: Sheet) -> int:
    line = header_line(sheet)
    return next((known_headings(row.cells) for row in sheet.rows if row.line == line), 0)


def _rows(text: str, report: Report) -> tuple[list[SheetRow], str]:
    """The rows and their delimiter. They start at the header: a title need not be valid CSV."""
    found = re.finditer(r"^[^\w\n]*+\w.*", text, re.M)
    lines = [line for _, line in zip(range(_MOST_TITLE_LINES), found, strict=False)]
    for line in lines:
        known, mark = max((known_headings(_cells(line[0], mark)), mark) for mark in DELIMITERS)
        if known > 1:
            first = text.count("\n", 0, line.start()) + 1
            return list(rows_of(text[line.start() :], mark, report, first)), mark
    # Prose has commas and semicolons, so a tab wins a tie.
    mark = max("\t;|,", key=lambda mark: sum(len(_cells(line[0], mark)) > 1 for line in lines))
    return list(rows_of(text, mark, report)), mark


def _cells(line: str, delimiter: str) -> list[str]:
    with suppress(FaultyFileError):
        for row in rows_of(line[:_LONGEST_HEADER], delimiter, Report("")):
            return row.cells
    return []
