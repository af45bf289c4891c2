"""Two signals on one page: both drawn large, with what each demands and how they differ."""

from collections.abc import Iterator

from sigview.cards.chart_key import key_words
from sigview.cards.equivalents import warnings
from sigview.cards.figures import basis_words, look_doubts
from sigview.cards.page import NAVY, QUIET, WHITE, Block, Figure, banded, gap, stacked
from sigview.cards.print_options import PAPERS, sheet_of
from sigview.cards.table import PAGE_MARGIN, TableRow, inside, section_row, table_pages
from sigview.cards.typeset import paragraph
from sigview.cards.wording import edition, indication, small_size, speeds
from sigview.comparison.differences import differences
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import style_of
from sigview.model.ruleset import Appearance, Entry, disclaimer
from sigview.notation.writing import caption
from sigview.painting.fonts import ensure_application
from sigview.painting.painter import fit

# On Letter: the height of the signals and the size of the text, tried until one page holds all.
_SETTINGS = ((420, 12.0), (360, 11.5), (310, 10.5), (260, 10.0), (220, 9.0), (170, 8.5))
# In units of the text's size.
_LARGEST_SCALE = 0.28

_Side = tuple[Entry, Appearance]


def pair_pages(
    home: Entry, home_look: Appearance, other: Entry, other_look: Appearance, paper: str | None
) -> Iterator[Block]:
    """One page, unless the rules are very long. Warnings are for a crew from `home`."""
    ensure_application()
    sheet = sheet_of(paper)
    growth = sheet.width / PAPERS["letter"].width
    sides = (home, home_look), (other, other_look)
    books = dict.fromkeys((home.ruleset, other.ruleset))
    trust = (f"{book.title}: {book.trust}" for book in books if book.trust)
    footer = "\n".join((f"{key_words([])} {disclaimer([home.rule, other.rule])}", *trust))

    def pages(setting: tuple[float, float]) -> list[Block]:
        height, size = (each * growth for each in setting)
        rows = _rows(sides, sheet.width - 2 * PAGE_MARGIN, height, size)
        return list(table_pages(rows, sheet.width, sheet.height, footer))

    yield from min(map(pages, _SETTINGS), key=len)


def _rows(
    sides: tuple[_Side, _Side], width: float, height: float, size: float
) -> Iterator[TableRow]:
    (home, home_look), (other, _) = sides
    room, across = inside(width / 2), inside(width)

    def row(*cells: list[Block]) -> TableRow:
        return TableRow([width / len(cells)] * len(cells), cells, ruled=False)

    yield row(*(_title(entry, room, size) for entry, _ in sides))
    yield row(*_signals(sides, Rect(0, 0, room, height), size * _LARGEST_SCALE))
    yield row(*(_caption(side, room, size) for side in sides))
    if other.ruleset is not home.ruleset and (
        warned := warnings(home, [home_look], other.ruleset, across - 2 * size, size)
    ):
        yield row([banded(block, across, size) for block in warned])
    yield row(*(_text(side, room - size, size) for side in sides))
    if home.rule.meaning and other.rule.meaning:
        lines = differences(home, other, named=True) or ["None: the two demand the same."]
    else:
        lines = ["Not compared: one of the two has no structured meaning."]
    yield section_row("Differences", width, size * 1.2)
    yield row([b for line in lines for b in (*paragraph(line, across, size), gap(size * 0.2))])


def _title(entry: Entry, width: float, size: float) -> list[Block]:
    ruleset, rule = entry
    inner = width - size
    lines = paragraph(ruleset.title, inner, size, True, WHITE, most_lines=1)
    lines += paragraph(rule.label, inner, size * 1.45, True, WHITE, most_lines=5)
    date = paragraph(edition(ruleset), width, small_size(size) * 0.9, colour=QUIET)
    return [banded(stacked(lines), width, size / 2, NAVY), gap(2), *date]


def _signals(sides: tuple[_Side, _Side], room: Rect, largest: float) -> list[list[Block]]:
    """At one scale and on one line, so that a dwarf looks like a dwarf."""
    drawings = [draw(look.look, style_of(entry.ruleset)) for entry, look in sides]
    scale = min(fit(drawing, room, largest).scale for drawing in drawings)
    box = room._replace(height=max(drawing.bounds.height for drawing in drawings) * scale)
    return [
        [Block(box.width, box.height, (Figure(each, fit(each, box, scale, stoop=False)),))]
        for each in drawings
    ]


def _caption(side: _Side, width: float, size: float) -> list[Block]:
    entry, look = side
    basis = basis_words(entry.ruleset, look)
    lines = paragraph(caption(look.look), width, size, bold=True, centred=True)
    return lines + paragraph(basis, width, small_size(size), colour=QUIET, centred=True)


def _text(side: _Side, width: float, size: float) -> list[Block]:
    entry, look = side
    doubts = look_doubts([look], width, small_size(size))
    return [*indication(entry, width, size), *speeds(entry, width, size), *doubts]
