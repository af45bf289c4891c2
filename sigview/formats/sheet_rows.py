"""Split CSV into rows that remember their lines.

The csv module either rejects a space after a closing quote or lets an unclosed quote swallow
the rows below it. People's files have the first, and the second would lose rules silently.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sigview.formats.limits import MAX_VALUES
from sigview.formats.sheet_text import unguarded
from sigview.formats.tree import Report

DELIMITERS = ",;\t|"

# The two ways in which people stop a spreadsheet from reading 9.50 as a number.
_AS_TEXT = re.compile(r"""="([^"]*)"|'(\d.*)""")


class Row(NamedTuple):
    """`cells` leaves out the empty ones at the end of the row."""

    line: int
    cells: list[str]


def rows_of(text: str, delimiter: str, report: Report, first_line: int = 1) -> Iterator[Row]:
    """The rows that are not empty."""
    mark = re.escape(delimiter)
    space = r"[ \xa0]*+" if delimiter == "\t" else r"[ \t\xa0]*+"
    cell = re.compile(
        rf'{space}(?:"((?:[^"]++|"")*+)"{space}|(?!")([^{mark}\n]*+))(?={mark}|$)', re.M
    )
    emptiness = re.compile(rf'(?:(?:[{mark} \t\xa0]++|""(?!"))*+(?:\n++|\Z))?+')
    at, line, count = 0, first_line, 0
    row = Row(line, [])
    while at < len(text):
        count += 1
        if count > MAX_VALUES * 2:
            raise report.fatal(line, f"over the limit of {MAX_VALUES * 2:,} cells")
        ending = emptiness.match(text, at)
        if ending and ending[0]:
            if row.cells:
                yield row
            line += ending[0].count("\n")
            at, row = ending.end(), Row(line, [])
            continue
        found = cell.match(text, at + bool(row.cells))
        if not found:
            fix = "put the whole cell in quotes, and double each quote inside it"
            raise report.fatal(line, f"a cell starts with a quote but does not end with it; {fix}")
        row.cells.append(_text(found[2] if found[1] is None else found[1].replace('""', '"')))
        line += found[0].count("\n")
        at = found.end()
    if row.cells:
        yield row


def _text(cell: str) -> str:
    if forced := _AS_TEXT.fullmatch(cell.strip()):
        return forced[1] or forced[2] or ""
    return unguarded(cell.strip()).strip()
