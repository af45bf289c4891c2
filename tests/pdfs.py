"""Read text, and where it stands, back out of a PDF."""

from ctypes import c_double
from math import cos, dist, sin
from typing import NamedTuple

import pypdfium2
from pypdfium2 import raw


class Line(NamedTuple):
    """`text` has no spaces. `start` is its first letter's origin, and `direction` its run."""

    text: str
    start: tuple[float, float]
    direction: tuple[int, int]


def page_texts(path):
    with pypdfium2.PdfDocument(path) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def lines_of(path, page):
    """Rebuilt from the letters' places, since PDFium misorders text that is upside down."""
    letters = []
    with pypdfium2.PdfDocument(path) as document:
        text = document[page].get_textpage()
        for at in range(text.count_chars()):
            x, y, angle = c_double(), c_double(), raw.FPDFText_GetCharAngle(text, at)
            raw.FPDFText_GetCharOrigin(text, at, x, y)
            (x, y), (dx, dy) = (x.value, y.value), (round(cos(angle)), -round(sin(angle)))
            if (letter := chr(raw.FPDFText_GetUnicode(text, at))).strip():
                letters.append((round(x * dy - y * dx), x * dx + y * dy, letter, (x, y), (dx, dy)))
    lines, last = [], None
    for across, _, letter, origin, direction in sorted(letters):
        if last and last[0] == across and dist(last[1], origin) < 16:
            lines[-1] = lines[-1]._replace(text=lines[-1].text + letter)
        else:
            lines.append(Line(letter, origin, direction))
        last = across, origin
    return lines


def find_all(path, page, start):
    return [line for line in lines_of(path, page) if line.text.startswith(start)]
