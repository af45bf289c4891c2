"""Which column is which: by its heading and, where that leaves it open, by what it holds."""

import re
from collections.abc import Callable, Sequence

from sigview.formats.limits import MAX_COLUMNS
from sigview.formats.schema.tree import field_name
from sigview.formats.spreadsheet.columns import ASPECT, BACK, CARD, FRONT, OWN, field_of
from sigview.formats.spreadsheet.look_columns import (
    LOOK_FIELDS,
    NO,
    YES,
    is_blank,
    is_look,
    names_hardware,
)
from sigview.formats.spreadsheet.rows import SheetRow

_ABOUT_HARDWARE = re.compile(r"(signal_|mast_)?(type|style|mount(ing)?|height|size)|signal|mast")
_SAMPLE = 60
_LONGEST_NAME = 45


def guess_columns(headings: Sequence[str], rows: Sequence[SheetRow]) -> list[str]:
    """Each column's field. With no headings, only a deck of two columns can be told."""
    width = max([len(headings), *(len(row.cells) for row in rows)])
    values = [filled_cells(rows, at) for at in range(min(width, MAX_COLUMNS))]
    if not headings:
        is_deck = width >= 2 and not any(values[2:])
        return _deck([FRONT, BACK] if is_deck else [""] * len(values), values)
    fields = [_field(heading, cells) for heading, cells in zip(headings, values, strict=False)]
    fields = _deck(fields, values)
    for at, field in enumerate(fields):
        if field == ASPECT:
            fields[at] = _aspect(fields, values[at]) or OWN + headings[at]
    if not any(field in LOOK_FIELDS for field in fields):
        lamps = [at for at, f in enumerate(fields) if f.startswith(OWN) and are_looks(values[at])]
        # Several such columns may be heads, or may be looks.
        if len(lamps) == 1:
            fields[lamps[0]] = "appearances"
    return fields


def filled_cells(rows: Sequence[SheetRow], at: int) -> list[str]:
    return [row.cells[at] for row in rows if at < len(row.cells) and not is_blank(row.cells[at])]


def _field(heading: str, cells: Sequence[str]) -> str:
    field = field_of(heading)
    if field == "dwarf_looks" and cells and all(cell.casefold() in YES + NO for cell in cells):
        # Y alone could be a yellow lamp. It stays a look only if its heading says so.
        only_y = {cell.casefold() for cell in cells} == {"y"}
        return field if only_y and not heading.endswith("?") else "is_dwarf"
    if field in ("dwarf_looks", "kind") and _mostly(cells, _is_only_a_height):
        return "high_or_dwarf"
    if field.startswith(OWN) and not are_looks(cells):
        about_hardware = _ABOUT_HARDWARE.fullmatch(field_name(heading))
        says_dwarf = any(cell.casefold() == "dwarf" for cell in cells)
        if says_dwarf or (about_hardware and any(map(names_hardware, cells))):
            return "high_or_dwarf"
    return field


def _is_only_a_height(cell: str) -> bool:
    return cell.casefold() in ("high", "dwarf", "low", "both")


def _aspect(fields: Sequence[str], cells: Sequence[str]) -> str:
    """Rulebooks use "Aspect" for the lamps, and many people use it for the name."""
    named = "name" in fields or CARD in fields
    if any(field in LOOK_FIELDS for field in fields):
        if "appearances" not in fields and are_looks(cells) and named:
            return "appearances"
        return "" if named else "name"
    return "appearances" if named or are_looks(cells) else "name"


def _deck(fields: list[str], values: Sequence[Sequence[str]]) -> list[str]:
    """One side of a card names the rule. The other has its indication, its look or a picture."""
    sides = [at for side in (FRONT, BACK) for at, field in enumerate(fields) if field == side]
    for at in sides:
        if not values[at]:
            fields[at] = ""
        elif are_looks(values[at]) and "appearances" not in fields:
            fields[at] = "appearances"
    texts = [at for at in sides if fields[at] in (FRONT, BACK)]
    # A deck may ask either way round, and only an indication is a sentence.
    if [_are_sentences(values[at]) for at in texts] == [True, False]:
        texts.reverse()
    for at in texts:
        named = "name" in fields or CARD in fields
        if not named:
            fields[at] = CARD
        else:
            fields[at] = OWN + fields[at].title() if "indication" in fields else "indication"
    return fields


def _are_sentences(cells: Sequence[str]) -> bool:
    return _mostly(cells, lambda cell: cell.endswith(".") or len(cell) > _LONGEST_NAME)


def are_looks(cells: Sequence[str]) -> bool:
    return _mostly(cells, is_look)


def _mostly(cells: Sequence[str], test: Callable[[str], bool]) -> bool:
    sample = cells[:_SAMPLE]
    return 2 * sum(map(test, sample)) > len(sample)
