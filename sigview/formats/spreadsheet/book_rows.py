"""What a sheet's rows say about the whole ruleset."""

from functools import partial

from sigview.formats.schema.meanings import speed_name
from sigview.formats.schema.tree import Node, Plain, Report, field_name, tree_of
from sigview.formats.spreadsheet.cells import blades_data, doubts_data, list_data, speeds_data
from sigview.formats.spreadsheet.columns import ABOUT, BOOK
from sigview.model.errors import quoted

# Each column about the whole ruleset, and the field that it fills.
BOOK_FIELDS = {
    field_name(heading): ABOUT.get(heading, field_name(heading)) for heading in (*BOOK, *ABOUT)
}


class BookRows:
    """Rows may repeat one another, but not contradict."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self.fields: dict[str, Node] = {}
        self.speeds: dict[str, Node] = {}
        self._first: dict[str, tuple[Plain, int]] = {}
        self._speed_cells: set[str] = set()
        self._speed_doubts: dict[str, int] = {}

    def take(self, name: str, cell: str, line: int) -> None:
        field = BOOK_FIELDS[name]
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
