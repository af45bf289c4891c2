"""A ruleset's spreadsheet: its columns, and which row is the header."""

import re
from contextlib import suppress

from sigview.formats.limits import MAX_COLUMNS
from sigview.formats.schema.tree import Report, field_name
from sigview.formats.spreadsheet.rows import DELIMITERS, SheetRow, rows_of
from sigview.model.errors import FaultyFileError, nearest, quoted

# Each heading, through `field_name`, is the field of a ruleset file that it holds.
MAIN = ("Rule", "Name", "Indication", "Appearances")
MEANING = (
    *("Here", "Reduce", "Then", "Next", "Second", "Route", "Next route"),
    *("Cap", "Block", "Purpose", "Provisos"),
)
DETAIL = ("Kind", "Territory", "Note", "Id", "See", "Cab", "Plaque", "May change", "Defines")
DOUBTS = ("Doubt", "Look doubts")
# These are about the whole ruleset, and may stand in any row.
BOOK = ("Speeds", "Ruleset", "Edition", "Wording", "Heads")
# So are these. Authors have columns of their own called "Status" or "Year", hence the long names.
ABOUT = {
    "Ruleset railroad": "railroad",
    "Ruleset other names": "other_names",
    "Ruleset year": "year",
    "Ruleset region": "region",
    "Ruleset status": "status",
    "Ruleset trust": "trust",
    "Blade paint": "blades",
    "Speed doubts": "speed_doubts",
}
# A copy of each rule number that a spreadsheet would turn into a number or a date.
RULE_AS_TEXT = "Rule as text"
HEADINGS = (*MAIN, *MEANING, *DETAIL, *DOUBTS, *BOOK, *ABOUT, RULE_AS_TEXT)

INFERRED = "(inferred)"
OWN = "+"

_KNOWN = {field_name(heading): heading for heading in HEADINGS}
_OFTEN_MISSPELT = (*MAIN, *MEANING, *DETAIL, *BOOK, RULE_AS_TEXT)
_SYNONYMS = {
    **dict.fromkeys(("rule_number", "rule_no", "rule_no.", "rule_#", "number"), "rule"),
    **dict.fromkeys(("appearance", "look", "looks", "lamps"), "appearances"),
    "aspect_name": "name",
    "notes": "note",
    "doubts": "doubt",
    "proviso": "provisos",
    "plaques": "plaque",
}
_OF_A_MEANING = re.compile(r"\b(here|reduce|next|second|route|speed|mph|meaning)", re.I)
_MOST_TITLE_LINES = 50
_LONGEST_HEADER = 1_000


def find_header(text: str, report: Report) -> tuple[int, str]:
    """The header's line, and the delimiter that it uses. Anything above it is a title."""
    lines = re.finditer(r"^[^\w\n]*+\w.*", text, re.M)
    for _, line in zip(range(_MOST_TITLE_LINES), lines, strict=False):
        start = line[0][:_LONGEST_HEADER]
        known, delimiter = max((_known_headings(start, mark), mark) for mark in DELIMITERS)
        if known > 1:
            return text.count("\n", 0, line.start()) + 1, delimiter
    raise report.fatal(1, f"no header row; start with the columns {', '.join(MAIN)}")


def columns_of(header: SheetRow, report: Report) -> list[str]:
    """Each column's field. A column of the author's own has `OWN` before its heading."""
    if len(header.cells) > MAX_COLUMNS:
        raise report.fatal(header.line, f"more than the limit of {MAX_COLUMNS} columns")
    columns: list[str] = []
    for heading in header.cells:
        name = _field(heading)
        if name and name not in _KNOWN:
            name = OWN + heading
            # Kept as a mere note, a misspelt "Next" would leave its rule with a wrong meaning.
            like = nearest(heading, (*DOUBTS, *ABOUT), 1, cutoff=0.85, within=False)
            like = like or nearest(heading, _OFTEN_MISSPELT, 1, cutoff=0.7)
            if like or _OF_A_MEANING.search(heading):
                hint = f"did you mean '{like[0]}'?" if like else f"use {', '.join(MEANING[:7])}"
                report.fault(header.line, f"unknown column {quoted(heading)}; {hint}")
        if name and name in columns:
            report.fault(header.line, f"repeated column {quoted(heading)}; keep one")
        columns.append(name)
    for name in ("name", "appearances"):
        if name not in columns:
            raise report.fatal(header.line, f"there is no column '{_KNOWN[name]}'; add one")
    return columns


def _field(heading: str) -> str:
    name = field_name(heading.rstrip(":"))
    return _SYNONYMS.get(name, name)


def _known_headings(line: str, delimiter: str) -> int:
    with suppress(FaultyFileError):
        for row in rows_of(line, delimiter, Report("")):
            return len(_KNOWN.keys() & map(_field, row.cells))
    return 0
