"""Read a ruleset from a spreadsheet saved as CSV."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from sigview.formats.files import read_text
from sigview.formats.limits import MAX_FIELD_LENGTH, MAX_RULES, MAX_VALUES
from sigview.formats.schema.meanings import speed_name
from sigview.formats.schema.rules import LINKS
from sigview.formats.schema.ruleset import FORMAT, id_from_name, ruleset_from_tree
from sigview.formats.schema.tree import Node, Plain, Report, field_name, tree_of
from sigview.formats.spreadsheet.cells import (
    appearances_data,
    blades_data,
    doubts_data,
    limit_data,
    list_data,
    restored_number,
    speeds_data,
)
from sigview.formats.spreadsheet.columns import (
    ABOUT,
    BOOK,
    MEANING,
    OWN,
    RULE_AS_TEXT,
    columns_of,
    find_header,
)
from sigview.formats.spreadsheet.rows import rows_of
from sigview.model.errors import quoted
from sigview.model.meaning import PLACES
from sigview.model.ruleset import Ruleset

# Each column about the whole ruleset, and the field that it fills.
_BOOK_FIELDS = {
    field_name(heading): ABOUT.get(heading, field_name(heading)) for heading in (*BOOK, *ABOUT)
}
_MEANING_FIELDS = tuple(map(field_name, MEANING))


def read_sheet(path: Path) -> Ruleset:
    """The id comes from the file's name, and so does the name unless a column gives one."""
    report = Report(path)
    book, rules, values = _Book(report), [], 0
    for line, cells in _records(read_text(path), report):
        for name in _BOOK_FIELDS:
            if name in cells:
                book.take(name, cells.pop(name), line)
        if data := _rule_data(cells, partial(report.fault, line)):
            values += sum(len(value) for value in data.values() if not isinstance(value, str))
            rules.append(tree_of(data, line))
        if len(rules) > MAX_RULES or values + len(book.speeds) > MAX_VALUES:
            limit = f"{MAX_RULES:,} rules or {MAX_VALUES:,} values"
            raise report.fatal(line, f"more than the limit of {limit}")
    book.add_speed_doubts()
    named = {
        "format": Node(str(FORMAT)),
        "id": Node(id_from_name(path.stem)),
        "name": book.fields.pop("ruleset", Node(_title(path.stem))),
    }
    root = Node({**named, **book.fields, "speeds": Node(book.speeds), "rules": Node(rules)})
    return ruleset_from_tree(root, report)


class _Book:
    """What the rows say about the whole ruleset. They may repeat it, but not contradict it."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self.fields: dict[str, Node] = {}
        self.speeds: dict[str, Node] = {}
        self._first: dict[str, tuple[Plain, int]] = {}
        self._speed_cells: set[str] = set()
        self._speed_doubts: dict[str, int] = {}

    def take(self, name: str, cell: str, line: int) -> None:
        field = _BOOK_FIELDS[name]
        if field == "speed_doubts":
            self._speed_doubts.setdefault(cell, line)
        elif field != "speeds":
            if self._is_news(f"the column '{name.replace('_', ' ').capitalize()}'", cell, line):
                self.fields[field] = tree_of(_book_value(field, cell), line, field)
        elif cell not in self._speed_cells:
            self._speed_cells.add(cell)
            for typed, data in speeds_data(cell):
                if not typed:
                    self._report.fault(line, "write speeds as in 'medium: 30; limited: 45/40'")
                elif self._is_news(f"the speed {quoted(speed_name(typed))}", data, line):
                    self.speeds[speed_name(typed)] = tree_of(data, line, typed)

    def add_speed_doubts(self) -> None:
        """After the last row, since a doubt may stand above its speed."""
        for cell, line in self._speed_doubts.items():
            fault = partial(self._report.fault, line)
            for name, doubt in doubts_data(cell, self.speeds, "a speed's name", fault).items():
                if self._is_news(f"the doubt about {quoted(name)}", doubt, line):
                    speed = self.speeds[name]
                    fields = speed.value if isinstance(speed.value, dict) else {"mph": speed}
                    self.speeds[name] = speed._replace(value={**fields, "doubt": Node(doubt, line)})

    def _is_news(self, what: str, value: Plain, line: int) -> bool:
        if what not in self._first:
            self._first[what] = value, line
            return True
        first, first_line = self._first[what]
        if str(first).casefold().replace(" ", "") != str(value).casefold().replace(" ", ""):
            self._report.fault(line, f"{what} has another value on line {first_line}; keep one")
        return False


def _book_value(field: str, cell: str) -> Plain:
    if field == "other_names":
        return list_data(cell, r"[;\n]")
    return blades_data(cell) if field == "blades" else cell


def _records(text: str, report: Report) -> Iterator[tuple[int, dict[str, str]]]:
    """Each row's line, and its filled cells by field."""
    first_line, delimiter = find_header(text, report)
    rows = rows_of(text.split("\n", first_line - 1)[-1], delimiter, report, first_line)
    header = next(rows)
    columns = columns_of(header, report)
    for row in rows:
        if row.cells == header.cells:
            continue  # A long table repeats its header on each printed page.
        cells: dict[str, str] = {}
        for at, cell in enumerate(row.cells):
            name = columns[at] if at < len(columns) else ""
            if cell and name == "":
                fix = f"give it one, or put text that holds {delimiter!r} in quotes"
                report.fault(row.line, f"{quoted(cell)} is in a column with no heading; {fix}")
                cells.clear()  # The other cells are likely out of place too.
                break
            if len(cell) > MAX_FIELD_LENGTH:
                report.fault(
                    row.line, f"a cell is over the limit of {MAX_FIELD_LENGTH:,} characters"
                )
            elif cell:
                cells[name] = cell
        yield row.line, cells


def _rule_data(cells: dict[str, str], fault: Callable[[str], None]) -> dict[str, Plain]:
    as_text = cells.pop(field_name(RULE_AS_TEXT), "")
    own = [f"{name[1:]}: {cells.pop(name)}" for name in list(cells) if name.startswith(OWN)]
    if own and cells:
        cells["note"] = "\n".join([cells.get("note", ""), *own])
    if doubts := cells.pop("look_doubts", ""):
        cells.setdefault("appearances", "")
    rule: dict[str, Plain] = {}
    meaning: dict[str, Plain] = {}
    for name, cell in cells.items():
        value: Plain = cell
        if name == "rule":
            value = restored_number(cell, as_text)
        elif name == "appearances":
            value = appearances_data(cell, doubts, fault)
        elif name in PLACES:
            value = limit_data(cell)
        elif name == "provisos":
            value = list_data(cell, r"\n")
        elif name in (*LINKS, "plaque"):
            value = list_data(cell)
        (meaning if name in _MEANING_FIELDS else rule)[name] = value
    return {**rule, "meaning": meaning} if meaning else rule


def _title(stem: str) -> str:
    words = " ".join(stem.replace("_", " ").replace("-", " ").split())
    return (words.title() if words.islower() else words) or "Imported"
