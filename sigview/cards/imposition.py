"""Put card faces on sheets, with cut marks, so that each back lands behind its front."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

from sigview.cards.page import INK, Block, Inset, Stroke
from sigview.cards.print_options import CARD_STOCK, INCH, MM, PAPERS, SIZES, PrintOptions
from sigview.drawing.shapes import Rect

# Few printers reach nearer than this to the paper's edge.
_PRINTER_MARGIN = 0.25 * INCH
_MARK_GAP, _MARK_LENGTH, _CROSS = 2.0, 12.0, 3.0

_Card = TypeVar("_Card")


class _Grid(NamedTuple):
    """Cards abut, centred on the sheet, so that one cut serves two of them."""

    width: float
    height: float
    slots: tuple[Rect, ...]
    turn: int
    marked: bool


def sheets(faces: Iterable[Block], options: PrintOptions, folded: bool = False) -> Iterator[Block]:
    grid = _grid(options, folded)
    for batch in _batches(faces, len(grid.slots)):
        yield _front_sheet(batch, grid)


def flashcard_sheets(
    cards: Iterable[tuple[Block, Block]], options: PrintOptions
) -> Iterator[Block]:
    if options.duplex == "fold":
        yield from sheets((_fold_over(*card) for card in cards), options, folded=True)
        return
    grid = _grid(options, folded=False)
    for batch in _batches(cards, len(grid.slots)):
        yield _front_sheet([front for front, _ in batch], grid)
        yield _back_sheet([back for _, back in batch], grid, options)


def _grid(options: PrintOptions, folded: bool) -> _Grid:
    card = SIZES[options.size]
    width, height = card.width * (1 + folded), card.height
    if options.paper == CARD_STOCK:
        return _Grid(width, height, (Rect(0, 0, width, height),), 0, marked=False)
    paper = PAPERS[options.paper]

    def grid(across: float, down: float, turn: int) -> _Grid:
        columns = int((paper.width - 2 * _PRINTER_MARGIN + 0.01) // across)
        rows = int((paper.height - 2 * _PRINTER_MARGIN + 0.01) // down)
        left, top = (paper.width - columns * across) / 2, (paper.height - rows * down) / 2
        places = ((row, column) for row in range(rows) for column in range(columns))
        slots = tuple(Rect(left + c * across, top + r * down, across, down) for r, c in places)
        return _Grid(paper.width, paper.height, slots, turn, marked=True)

    return max(grid(width, height, 0), grid(height, width, 90), key=lambda each: len(each.slots))


def _front_sheet(faces: list[Block], grid: _Grid) -> Block:
    used = grid.slots[: len(faces)]
    insets = [_into(slot, face, grid.turn) for slot, face in zip(used, faces, strict=True)]
    return Block(grid.width, grid.height, (*insets, *(_cut_marks(used) if grid.marked else ())))


def _back_sheet(backs: list[Block], grid: _Grid, options: PrintOptions) -> Block:
    """Backs carry no marks: a printer's drift would put them beside the real cuts."""
    right, down = (shift * MM for shift in options.offset)
    insets = []
    for slot, back in zip(grid.slots, backs, strict=False):
        # Turning the sheet mirrors each slot, and also the way that is up on its card.
        if options.duplex == "long-edge":
            left, top, turn = grid.width - slot.right, slot.top, -grid.turn
        else:
            left, top, turn = slot.left, grid.height - slot.bottom, 180 - grid.turn
        insets.append(_into(slot._replace(left=left + right, top=top + down), back, turn % 360))
    return Block(grid.width, grid.height, tuple(insets))


def _into(slot: Rect, face: Block, turn: int) -> Inset:
    x = slot.right if turn in (90, 180) else slot.left
    return Inset(face, x, slot.bottom if turn in (180, 270) else slot.top, turn)


def _fold_over(front: Block, back: Block) -> Block:
    crease = Stroke((front.width, 0), (front.width, front.height), dashed=True)
    return Block(
        2 * front.width, front.height, (Inset(front, 0, 0), Inset(back, front.width, 0), crease)
    )


def _cut_marks(slots: tuple[Rect, ...]) -> list[Stroke]:
    corners = {
        (round(x, 3), round(y, 3))
        for slot in slots
        for x in (slot.left, slot.right)
        for y in (slot.top, slot.bottom)
    }
    xs, ys = sorted({x for x, _ in corners}), sorted({y for _, y in corners})
    far = _MARK_GAP + _MARK_LENGTH
    marks = []
    for start, end in ((-_MARK_GAP, -far), (_MARK_GAP, far)):
        edge_x, edge_y = (xs[0], ys[0]) if start < 0 else (xs[-1], ys[-1])
        marks += [Stroke((x, edge_y + start), (x, edge_y + end), INK) for x in xs]
        marks += [Stroke((edge_x + start, y), (edge_x + end, y), INK) for y in ys]
    # The first cut takes the outer marks away, so each corner keeps a faint cross.
    for x, y in sorted(corners):
        marks += [
            Stroke((x - _CROSS, y), (x + _CROSS, y)),
            Stroke((x, y - _CROSS), (x, y + _CROSS)),
        ]
    return marks


def _batches(cards: Iterable[_Card], size: int) -> Iterator[list[_Card]]:
    remaining = iter(cards)
    while batch := list(islice(remaining, size)):
        yield batch
