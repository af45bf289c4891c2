"""Tables that run over pages, for the wall chart and the sheets that compare."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from sigview.cards.page import (
    NAVY,
    QUIET,
    Block,
    Inset,
    Item,
    Stroke,
    Tint,
    height_of,
    stacked,
    take,
)
from sigview.cards.typeset import paragraph
from sigview.drawing.shapes import Rect

PAGE_MARGIN = 24.0
PADDING = 4.0
# A row that is split anyway starts on this page if it has this much of it.
_WORTH_STARTING = 150.0


class TableRow(NamedTuple):
    """`widths` include the padding. A `heading` is repeated on each page until the next one.

    A `ruled` row has a line round each cell, and a `divided` one only between its cells.
    """

    widths: Sequence[float]
    cells: Sequence[list[Block]]
    heading: bool = False
    ruled: bool = True
    divided: bool = False

    @property
    def height(self) -> float:
        return max(height_of(cell) for cell in self.cells) + 2 * PADDING


# Stops the last heading from being repeated.
NO_HEADING = TableRow((), (), heading=True)


def inside(width: float) -> float:
    return width - 2 * PADDING


def heading_row(widths: Sequence[float], titles: Sequence[str]) -> TableRow:
    cells = [
        paragraph(title, inside(width), 8.5, bold=True, most_lines=3)
        for width, title in zip(widths, titles, strict=True)
    ]
    return TableRow(widths, cells, heading=True)


def section_row(title: str, width: float, size: float) -> TableRow:
    lines = paragraph(title, inside(width), size, bold=True, colour=NAVY, most_lines=2)
    return TableRow([width], [lines], heading=True, ruled=False)


def table_pages(
    rows: Iterable[TableRow], width: float, height: float, footer: str
) -> Iterator[Block]:
    def foot_of(number: int) -> list[Block]:
        words = f"Page {number}. {footer}"
        return paragraph(words, inside(width - 2 * PAGE_MARGIN), colour=QUIET, most_lines=8)

    room = height - 2 * PAGE_MARGIN - height_of(foot_of(9999))
    for number, blocks in enumerate(_paged(rows, room), 1):
        foot = foot_of(number)
        body = Inset(stacked(blocks), PAGE_MARGIN, PAGE_MARGIN)
        yield Block(
            width,
            height,
            (body, Inset(stacked(foot), PAGE_MARGIN + PADDING, PAGE_MARGIN + room + 4)),
        )


def _paged(rows: Iterable[TableRow], room: float) -> Iterator[list[Block]]:
    page: list[Block] = []
    heading: list[Block] = []
    headed, left = True, room
    for row in rows:
        if row.heading:
            # Held back until a row follows, so that no heading ends a page.
            heading, headed = [row_block(row)] if row.cells else [], False
            continue
        rest: TableRow | None = row
        while rest:
            lead = [] if headed else heading
            space = left - height_of(lead)
            fresh = room - height_of(heading)
            whole = rest.height <= space
            if whole or not page or (rest.height > fresh and space > _WORTH_STARTING):
                part, rest = (rest, None) if whole else _split(rest, space)
                page += [*lead, row_block(part)]
                headed, left = True, space - part.height
            if rest:
                yield page
                page, headed, left = [], False, room
    if page:
        yield page


def _split(row: TableRow, space: float) -> tuple[TableRow, TableRow | None]:
    parts = [take(cell, space - 2 * PADDING) for cell in row.cells]
    if not any(first for first, _ in parts):
        parts = [(cell[:1], cell[1:]) for cell in row.cells]
    rest = [remainder for _, remainder in parts]
    head = row._replace(cells=[first for first, _ in parts])
    return head, row._replace(cells=rest) if any(rest) else None


def row_block(row: TableRow) -> Block:
    edges, height = [0.0, *accumulate(row.widths)], row.height
    items: list[Item] = [Tint(Rect(0, 0, edges[-1], height))] if row.heading and row.ruled else []
    items += [
        Inset(stacked(c), x + PADDING, PADDING) for x, c in zip(edges, row.cells, strict=False)
    ]
    if row.ruled:
        items += [Stroke((0, y), (edges[-1], y)) for y in (0, height)]
        items += [Stroke((x, 0), (x, height)) for x in edges]
    elif row.divided:
        items += [Stroke((x, PADDING), (x, height - PADDING)) for x in edges[1:-1]]
    return Block(edges[-1], height, tuple(items))
