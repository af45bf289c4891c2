"""Tables that run over pages, for the wall chart and the sheet of differences."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from sigview.cards.page import QUIET, Block, Inset, Item, Stroke, Tint, stacked, take
from sigview.cards.typeset import paragraph
from sigview.drawing.shapes import Rect

PAGE_MARGIN = 30.0
PADDING = 4.0
_FOOT = 22.0
# A row that is split anyway starts on this page if it has this much of it.
_WORTH_STARTING = 150.0


class TableRow(NamedTuple):
    """`widths` include the padding. A `heading` is repeated on each page until the next one."""

    widths: Sequence[float]
    cells: Sequence[list[Block]]
    heading: bool = False
    ruled: bool = True

    @property
    def height(self) -> float:
        return max(sum(block.height for block in cell) for cell in self.cells) + 2 * PADDING


def inside(width: float) -> float:
    return width - 2 * PADDING


def heading_row(widths: Sequence[float], titles: Sequence[str]) -> TableRow:
    cells = [
        paragraph(title, inside(width), 8.5, bold=True, most_lines=3)
        for width, title in zip(widths, titles, strict=True)
    ]
    return TableRow(widths, cells, heading=True)


def table_pages(
    rows: Iterable[TableRow], width: float, height: float, footer: str
) -> Iterator[Block]:
    room = height - 2 * PAGE_MARGIN - _FOOT
    for number, blocks in enumerate(_paged(rows, room), 1):
        foot = paragraph(
            f"Page {number}. {footer}", width - 2 * PAGE_MARGIN, colour=QUIET, most_lines=2
        )
        body = Inset(stacked(blocks), PAGE_MARGIN, PAGE_MARGIN)
        yield Block(
            width, height, (body, Inset(stacked(foot), PAGE_MARGIN, PAGE_MARGIN + room + 4))
        )


def _paged(rows: Iterable[TableRow], room: float) -> Iterator[list[Block]]:
    page: list[Block] = []
    heading: list[Block] = []
    headed, left = True, room
    for row in rows:
        if row.heading:
            # Held back until a row follows, so that no heading ends a page.
            heading, headed = [_block(row)], False
            continue
        rest: TableRow | None = row
        while rest:
            lead = [] if headed else heading
            space = left - sum(block.height for block in lead)
            fresh = room - sum(block.height for block in heading)
            whole = rest.height <= space
            if whole or not page or (rest.height > fresh and space > _WORTH_STARTING):
                part, rest = (rest, None) if whole else _split(rest, space)
                page += [*lead, _block(part)]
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
    return row._replace(cells=[first for first, _ in parts]), row._replace(cells=rest) if any(
        rest
    ) else None


def _block(row: TableRow) -> Block:
    edges, height = [0.0, *accumulate(row.widths)], row.height
    items: list[Item] = [Tint(Rect(0, 0, edges[-1], height))] * row.heading
    items += [
        Inset(stacked(c), x + PADDING, PADDING) for x, c in zip(edges, row.cells, strict=False)
    ]
    if row.ruled:
        items += [Stroke((0, y), (edges[-1], y)) for y in (0, height)]
        items += [Stroke((x, 0), (x, height)) for x in edges]
    return Block(edges[-1], height, tuple(items))
