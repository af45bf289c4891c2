"""Split CSV into rows that remember their lines.

The csv module either rejects a space after a closing quote or lets an unclosed quote swallow
the rows below it. People's files have the first, and the second would lose rules silently.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sigview.formats.limits import MAX_VALUES
from sigview.formats.schema.tree import Report
from sigview.formats.spreadsheet.formula_guard import unguarded

DELIMITERS = ",;\t|"


class SheetRow(NamedTuple):
    """`cells` leaves out the empty ones at the end of the row.

    `decimals` has the places of those that a workbook stores as figures with a fraction.
    """

    line: int
    cells: list[str]
    decimals: frozenset[int] = frozenset()


class Sheet(NamedTuple):
    """The rows that are not empty. Only a workbook's sheets have names, and no delimiter."""

    path: Path
    name: str
    rows: list[SheetRow]
    delimiter: str = ""


def rows_of(text: str, delimiter: str, report: Report, first_line: int = 1) -> Iterator[SheetRow]:
    """The rows that are not empty."""
    mark = re.escape(delimiter)
    space = r"[ \xa0]*+" if delimiter == "\t" else r"[ \t\xa0]*+"
    cell = re.compile(
        rf'{space}(?:"((?:[^"]++|"")*+)"{space}|(?!")([^{mark}\n]*+))(?={mark}|$)', re.M
    )
    emptiness = re.compile(rf'(?:[{mark} \t\xa0]++|""(?!"))*+(\n++|\Z)?')
    at, line, count, next_text = 0, first_line, 0, 0
    row = SheetRow(line, [])
    while at < len(text):
        count += 1
        if count > MAX_VALUES:
            raise report.fatal(line, f"over the limit of {MAX_VALUES:,} cells")
        if at >= next_text and (empty := emptiness.match(text, at)):
            next_text = empty.end()
            if empty[1] is not None:
                if row.cells:
                    yield row
                line += len(empty[1])
                at, row = empty.end(), SheetRow(line, [])
                continue
        found = cell.match(text, at + bool(row.cells))
        if not found:
            fix = "put the whole cell in quotes, and double each quote inside it"
            raise report.fatal(line, f"a cell starts with a quote but does not end with it; {fix}")
        typed = found[2] if found[1] is None else found[1].replace('""', '"')
        row.cells.append(unguarded(typed.strip()).strip())
        line += found[0].count("\n")
        at = found.end()
    if row.cells:
        yield row
