"""Gather rows into rules. A rule has one row, or a row for each of its looks."""

from dataclasses import dataclass, field
from functools import partial

from sigview.formats.schema.rules import LINKS
from sigview.formats.schema.tree import Node, Plain, Report, field_name, tree_of
from sigview.formats.spreadsheet.cells import (
    appearances_data,
    is_date,
    limit_data,
    list_data,
    restored_number,
)
from sigview.formats.spreadsheet.columns import CARD, MEANING, OWN, RULE_AS_TEXT, heading_of
from sigview.formats.spreadsheet.decks import card_fields
from sigview.formats.spreadsheet.look_columns import (
    FITTING_FIELDS,
    LOOK_FIELDS,
    is_blank,
    looks_of,
    names_hardware,
    says_more,
)
from sigview.model.errors import quoted
from sigview.model.meaning import PLACES

_MEANING_FIELDS = tuple(map(field_name, MEANING))
_IDENTITY = ("id", "rule", "name", "kind")
_MOST_LINES_NAMED = 8
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}


@dataclass
class _RuleSoFar:
    line: int
    cells: dict[str, Node] = field(default_factory=dict)
    notes: dict[str, None] = field(default_factory=dict)
    looks: list[Node] = field(default_factory=list)


class RuleRows:
    """`values` counts what the rules hold so far, for the caller to keep within its limit."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._drafts: dict[tuple[str, ...], _RuleSoFar] = {}
        self._last: _RuleSoFar | None = None
        self._dates: dict[str, int] = {}
        self._decimals: list[int] = []
        self._continued: list[int] = []
        self._no_height: list[int] = []
        self.values = 0

    def __len__(self) -> int:
        return len(self._drafts)

    def add(self, line: int, cells: dict[str, str], number_is_decimal: bool) -> None:
        fault = partial(self._report.fault, line)
        as_text = cells.pop(field_name(RULE_AS_TEXT), "")
        notes = [f"{name[1:]}: {cells.pop(name)}" for name in list(cells) if name.startswith(OWN)]
        if not cells:
            return
        # An East Asian keyboard types full-width letters and figures.
        for name in cells.keys() & {"rule", *LOOK_FIELDS, *FITTING_FIELDS}:
            cells[name] = cells[name].translate(_FULL_WIDTH)
        if card := cells.pop(CARD, ""):
            cells = card_fields(card, "indication" not in cells) | cells
        if typed := cells.get("rule"):
            cells["rule"] = restored_number(typed, as_text)
            if cells["rule"] == typed and is_date(typed):
                self._dates.setdefault(typed, line)
            elif number_is_decimal and not as_text:
                self._decimals.append(line)
        if says_more(hardware := cells.get("high_or_dwarf", "")):
            notes.append(f"Signal: {hardware}")
            if not names_hardware(hardware) and not is_blank(hardware):
                self._no_height.append(line)
        drawn = {name: cells.pop(name) for name in (*LOOK_FIELDS, *FITTING_FIELDS) if name in cells}
        looks = appearances_data(looks_of(drawn, fault), cells.pop("look_doubts", ""), fault)
        note = cells.pop("note", "")
        draft = self._last = self._draft_for(line, cells, bool(drawn))
        draft.looks += [tree_of(look, line) for look in looks]
        draft.notes |= dict.fromkeys(filter(None, (note, *notes)))
        self.values += len(looks)
        for name, cell in cells.items():
            self._take(draft, name, cell, line)

    def nodes(self) -> list[Node]:
        return list(map(_node, self._drafts.values()))

    def warnings(self) -> list[str]:
        as_text = "format the Rule column as text, and type"
        found = [
            f"Row {line}: the rule number {quoted(date)} seems to have become a date; "
            f"{as_text} it again."
            for date, line in self._dates.items()
        ]
        if self._decimals:
            found.append(
                f"{_rows(self._decimals)}: the rule number is stored as a figure, so 9.10 reads "
                f"as 9.1. If yours can end in 0, {as_text} them again."
            )
        if self._no_height:
            found.append(
                f"{_rows(self._no_height)}: the column for high or dwarf says neither, so the "
                "look is taken as written."
            )
        if self._continued:
            found.append(
                f"{_rows(self._continued)}: no rule is named, so the look joins the rule above."
            )
        return found

    def _draft_for(self, line: int, cells: dict[str, str], has_looks: bool) -> _RuleSoFar:
        last = self._last
        if last and has_looks and "name" not in cells:
            if not cells:
                self._continued.append(line)
                return last
            if "rule" in last.cells and last.cells["rule"].value == cells.get("rule"):
                return last
        key = tuple(_squeezed(cells.get(name, "")) for name in _IDENTITY)
        return self._drafts.setdefault(key if "name" in cells else (str(line),), _RuleSoFar(line))

    def _take(self, draft: _RuleSoFar, name: str, cell: str, line: int) -> None:
        if name not in draft.cells:
            draft.cells[name] = Node(cell, line)
            value = _value(name, cell)
            self.values += 0 if isinstance(value, str) else len(value)
        elif _squeezed(str((first := draft.cells[name]).value)) != _squeezed(cell):
            self._report.fault(
                line,
                f"this rule has another '{heading_of(name)}' on line {first.line}; "
                "keep one, or give each rule its own number or name",
            )


def _node(draft: _RuleSoFar) -> Node:
    fields = {
        name: tree_of(_value(name, str(cell.value)), cell.line, name)
        for name, cell in draft.cells.items()
    }
    if meaning := {name: fields.pop(name) for name in _MEANING_FIELDS if name in fields}:
        fields["meaning"] = Node(meaning, draft.line, "meaning")
    fields["note"] = Node("\n".join(draft.notes), draft.line, "note")
    fields["appearances"] = Node(draft.looks, draft.line, "appearances")
    return Node(fields, draft.line)


def _value(name: str, cell: str) -> Plain:
    if name in PLACES:
        return limit_data(cell)
    if name == "provisos":
        return list_data(cell, r"\n")
    return list_data(cell) if name in (*LINKS, "plaque") else cell


def _squeezed(cell: str) -> str:
    return " ".join(cell.casefold().split())


def _rows(lines: list[int]) -> str:
    named = ", ".join(map(str, lines[:_MOST_LINES_NAMED]))
    more = len(lines) - _MOST_LINES_NAMED
    if len(lines) == 1:
        return f"Row {named}"
    return f"Rows {named} and {more} more" if more > 0 else f"Rows {named}"
