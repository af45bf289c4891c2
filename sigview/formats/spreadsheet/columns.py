"""A ruleset's spreadsheet: its columns, and the headings that people give them."""

import re
from collections.abc import Sequence

from sigview.formats.schema.tree import field_name
from sigview.model.errors import nearest, quoted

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

# Other ways to lay a sheet out. They are read, and never written.
LOOK_PARTS = (
    *("Top", "Middle", "Bottom", "Plate", "Number plate"),
    *("High or dwarf", "Is dwarf", "High looks", "Dwarf looks"),
)
# One side of a flashcard: a name, and perhaps a number and an indication with it.
CARD = "card"
# What these hold is told from their cells.
ASPECT, FRONT, BACK = "aspect", "front", "back"

INFERRED = "(inferred)"
# Stands before the heading of a column that goes into the rule's note.
OWN = "+"

FIELDS = {field_name(heading): heading for heading in (*MAIN, "Card", *LOOK_PARTS, *HEADINGS)}

_OFTEN_MISSPELT = (*MAIN, *MEANING, *DETAIL, *BOOK, RULE_AS_TEXT)
_HEAD = r"(_(head|lamp|light|arm|unit|colou?r))?"
_SYNONYMS = {
    r"rule_?(number|no\.?|#)|number|no\.?|#": "rule",
    r"appearance|looks?|lamps": "appearances",
    r"(aspect|signal|rule)_name": "name",
    r"(signal_)?aspects?": ASPECT,
    r"term|front|question": FRONT,
    r"definition|back|answer": BACK,
    rf"(top|upper){_HEAD}|head_?1": "top",
    rf"(middle|mid|centre|center){_HEAD}|head_?2": "middle",
    rf"(bottom|lower){_HEAD}|head_?3": "bottom",
    r"plates": "plate",
    r"(high|mast)_?(/|or)_?(dwarf|low)|dwarf_?(/|or)_?(high|mast)": "high_or_dwarf",
    r"high(_(signal|aspect|appearance|look)s?)?": "high_looks",
    r"dwarfs?(_(signal|aspect|appearance|look)s?)?": "dwarf_looks",
    r"notes": "note",
    r"doubts": "doubt",
    r"proviso": "provisos",
    r"plaques": "plaque",
}
_OF_A_MEANING = re.compile(r"\b(here|reduce|next|second|route|speed|mph|meaning)", re.I)
_OF_A_HEAD = re.compile(r"\b(head|lamp|arm) ?\d|\b(fourth|4th) (head|lamp|arm)", re.I)


def field_of(heading: str) -> str:
    """A heading's field. A column of the author's own has `OWN` before its heading."""
    name = field_name(heading.rstrip(":?"))
    if not name or name in FIELDS:
        return name
    synonyms = (field for pattern, field in _SYNONYMS.items() if re.fullmatch(pattern, name))
    return next(synonyms, OWN + heading)


def heading_of(field: str) -> str:
    return FIELDS.get(field, field.removeprefix(OWN))


def known_headings(cells: Sequence[str]) -> int:
    fields = {field_of(cell) for cell in cells if 0 < len(cell) < 40}
    return sum(not field.startswith(OWN) for field in fields - {""})


def misspelling(heading: str) -> str:
    """The fault in an unknown heading. As a mere note, "Nxet" would leave a wrong meaning."""
    like = nearest(heading, (*DOUBTS, *ABOUT, *LOOK_PARTS), 1, cutoff=0.85, within=False)
    if _OF_A_HEAD.search(heading):
        hint = "use Top, Middle and Bottom, or give whole looks under Appearances"
    elif like := like or nearest(heading, _OFTEN_MISSPELT, 1, cutoff=0.7):
        hint = f"did you mean '{like[0]}'?"
    elif _OF_A_MEANING.search(heading):
        hint = f"use {', '.join(MEANING[:7])}"
    else:
        return ""
    return f"unknown column {quoted(heading)}; {hint}"
