"""Read a ruleset from a spreadsheet."""

from collections.abc import Iterator, Sequence
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from sigview.formats.limits import MAX_COLUMNS, MAX_FIELD_LENGTH, MAX_RULES, MAX_VALUES
from sigview.formats.schema.ruleset import FORMAT, id_from_name, ruleset_from_tree
from sigview.formats.schema.tree import Node, Report
from sigview.formats.spreadsheet.book_rows import BOOK_FIELDS, BookRows
from sigview.formats.spreadsheet.columns import (
    CARD,
    FIELDS,
    MAIN,
    OWN,
    field_of,
    heading_of,
    misspelling,
)
from sigview.formats.spreadsheet.guessing import are_looks, filled_cells, guess_columns
from sigview.formats.spreadsheet.look_columns import LOOK_FIELDS
from sigview.formats.spreadsheet.rows import Sheet, SheetRow
from sigview.formats.spreadsheet.rule_rows import RuleRows
from sigview.formats.spreadsheet.sheets import chosen_sheet, header_line, open_sheets
from sigview.model.errors import FaultyFileError, SigviewError, did_you_mean, quoted
from sigview.model.ruleset import Ruleset


class Table(NamedTuple):
    """A sheet divided at its header. `line` is the header's, and 0 where there is none."""

    sheet: Sheet
    line: int
    headings: list[str]
    rows: list[SheetRow]

    @property
    def width(self) -> int:
        return max([len(self.headings), *(len(row.cells) for row in self.rows)])

    def heading(self, at: int) -> str:
        return "".join(self.headings[at : at + 1]) or f"Column {at + 1}"


class SheetImport(NamedTuple):
    ruleset: Ruleset
    warnings: list[str]


def read_sheet(path: Path) -> Ruleset:
    return import_sheet(path).ruleset


def import_sheet(
    path: Path,
    code_page: str = "",
    sheet_name: str = "",
    header_row: int | None = None,
    headings: Sequence[str] | None = None,
) -> SheetImport:
    """`headings` stand in for the sheet's own. "-" skips a column, and "" keeps its guess."""
    sheets = open_sheets(path, code_page)
    table = table_of(chosen_sheet(sheets, sheet_name), header_row)
    ruleset, warnings = convert(table, None if headings is None else _columns(table, headings))
    if not sheet_name and (others := [s.name for s in sheets if s is not table.sheet]):
        unread = ", ".join(map(quoted, others))
        warnings.insert(0, f"Only the sheet {quoted(table.sheet.name)} is read, and not {unread}.")
    return SheetImport(ruleset, warnings)


def table_of(sheet: Sheet, line: int | None = None) -> Table:
    """`line` is that of the headings. They are looked for if it is not given."""
    line = header_line(sheet) if line is None else line
    headings = next((row.cells for row in sheet.rows if row.line == line), [])
    if len(headings) > MAX_COLUMNS:
        raise Report(sheet.path).fatal(line, f"more than the limit of {MAX_COLUMNS} columns")
    # A long table repeats its header on each printed page.
    rows = [row for row in sheet.rows if row.line > line and row.cells != headings]
    if not line and 2 * sum(map(_is_title, rows)) <= len(rows):
        rows = list(dropwhile(_is_title, rows))
    return Table(sheet, line, headings, rows)


def _is_title(row: SheetRow) -> bool:
    return len(row.cells) == 1 or row.cells[0].startswith("# ")


def guessed_columns(table: Table) -> list[str]:
    return guess_columns(table.headings, table.rows)


def doubt_about(table: Table, at: int, columns: Sequence[str]) -> str:
    """Why a column with an unknown heading cannot simply go into the note."""
    heading, cells = table.heading(at), filled_cells(table.rows, at)
    if fault := misspelling(heading):
        return fault
    if "appearances" not in columns and are_looks(cells):
        return f"the column {quoted(heading)} holds lamps; call it Top, Middle, Bottom or Looks"
    return ""


def convert(table: Table, columns: Sequence[str] | None = None) -> SheetImport:
    """`columns` has each column's field, and is guessed if not given. An empty one is skipped.

    The id comes from the file's name, and so does the name unless a column gives one.
    """
    path = table.sheet.path
    report, is_guess = Report(path), columns is None
    columns = guessed_columns(table) if columns is None else columns
    _check_columns(table, columns, is_guess, report)
    book, rules = BookRows(report), RuleRows(report)
    for row, cells in _records(table, columns, is_guess, report):
        for name in BOOK_FIELDS:
            if name in cells:
                book.take(name, cells.pop(name), row.line)
        rules.add(row.line, cells, "rule" in columns and columns.index("rule") in row.decimals)
        if len(rules) > MAX_RULES or rules.values + len(book.speeds) > MAX_VALUES:
            limit = f"{MAX_RULES:,} rules or {MAX_VALUES:,} values"
            raise report.fatal(row.line, f"more than the limit of {limit}")
    book.add_speed_doubts()
    named = {
        "format": Node(str(FORMAT)),
        "id": Node(id_from_name(path.stem)),
        "name": book.fields.pop("ruleset", Node(_title(path.stem))),
    }
    root = Node({**named, **book.fields, "speeds": Node(book.speeds), "rules": Node(rules.nodes())})
    warnings = list(_guesses(table, columns)) if is_guess else []
    if not table.line and table.rows and table.rows[0] is not table.sheet.rows[0]:
        warnings.append(f"What stands above row {table.rows[0].line} is taken for a title.")
    return SheetImport(ruleset_from_tree(root, report), [*warnings, *rules.warnings()])


def _columns(table: Table, headings: Sequence[str]) -> list[str]:
    columns = guessed_columns(table)
    columns += [""] * (table.width - len(columns))
    if len(headings) > table.width:
        message = f"{len(headings)} columns are named, but the sheet has {table.width}"
        raise FaultyFileError.at(table.sheet.path, 0, message)
    for at, heading in enumerate(headings):
        if heading == "-":
            columns[at] = ""
        elif heading:
            columns[at] = field_of(heading)
            if columns[at] not in FIELDS:
                hint = did_you_mean(heading, FIELDS.values())
                raise SigviewError(f"There is no column {quoted(heading)}{hint}")
    # What was neither named nor guessed is kept in the note, rather than lost.
    named = [*headings, *[""] * table.width]
    return [c or ("" if named[at] else OWN + table.heading(at)) for at, c in enumerate(columns)]


def _check_columns(table: Table, columns: Sequence[str], is_guess: bool, report: Report) -> None:
    line = table.line or 1
    if is_guess and not table.headings and not any(columns):
        fix = f"start with the columns {', '.join(MAIN)}, or say which column is which"
        raise report.fatal(line, f"no header row; {fix}")
    for at, name in enumerate(columns):
        if is_guess and name.startswith(OWN) and (fault := doubt_about(table, at, columns)):
            report.fault(line, fault)
        if name and name in columns[:at]:
            report.fault(line, f"repeated column {quoted(heading_of(name))}; keep one")
    if "name" not in columns and CARD not in columns:
        raise report.fatal(line, "there is no column 'Name'; add one, or say which it is")
    if "plate" in columns and not any(name in LOOK_FIELDS for name in columns):
        report.fault(line, "there are plates, but no column of looks; add 'Appearances'")


def _guesses(table: Table, columns: Sequence[str]) -> Iterator[str]:
    """The columns that were taken for something that their headings do not say."""
    if not table.headings:
        yield "There is no header row, so the file is read as a deck of flashcards."
    for heading, name in zip(table.headings, columns, strict=False):
        if name == "appearances" and field_of(heading).startswith(OWN):
            yield f"The column {quoted(heading)} is read as the looks."


def _records(
    table: Table, columns: Sequence[str], is_guess: bool, report: Report
) -> Iterator[tuple[SheetRow, dict[str, str]]]:
    """Each row, with its filled cells by field."""
    for row in table.rows:
        cells: dict[str, str] = {}
        for at, cell in enumerate(row.cells):
            name = columns[at] if at < len(columns) else ""
            if cell and not name and (is_guess or at >= len(columns)):
                fix = "give it one"
                if delimiter := table.sheet.delimiter:
                    fix += f", or put text that holds {delimiter!r} in quotes"
                report.fault(row.line, f"{quoted(cell)} is in a column with no heading; {fix}")
                cells.clear()  # The other cells are likely out of place too.
                break
            if len(cell) > MAX_FIELD_LENGTH:
                message = f"a cell is over the limit of {MAX_FIELD_LENGTH:,} characters"
                report.fault(row.line, message)
            elif cell and name:
                cells[name] = cell
        yield row, cells


def _title(stem: str) -> str:
    words = " ".join(stem.replace("_", " ").replace("-", " ").split())
    return (words.title() if words.islower() else words) or "Imported"
