"""Keep a cell as text in a spreadsheet, and get the same text back."""

import re

# Apostrophes before the sign count too, so that text which starts with '= survives as well.
_FORMULA = re.compile(r"['\s]*[=+\-@]")


def guarded(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
