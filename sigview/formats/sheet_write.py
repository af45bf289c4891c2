"""Write CSV that a spreadsheet opens as text."""

import csv
import io
from collections.abc import Iterable, Sequence

from sigview.formats.sheet_text import guarded


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    """Rows as CSV. Excel needs the byte-order mark to read UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")
