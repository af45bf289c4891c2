"""Rows of drawn signals, each with its caption."""

from collections.abc import Sequence
from typing import NamedTuple

from sigview.cards.page import INK, QUIET, Block, Figure, Inset, stacked
from sigview.cards.typeset import SMALLEST, paragraph, text_width
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import style_of
from sigview.model.look import Mount, Signal
from sigview.model.ruleset import Appearance, Ruleset
from sigview.notation.writing import caption, lamp_codes
from sigview.painting.painter import fit

# Points to the inch of signal. At this scale a colour light's lamp is 9 pt across.
SMALLEST_SCALE = 0.5
INFERRED, INFERRED_MARK = "inferred", "*"
TERSE_KEY = (
    "G green, Y yellow, R red, L lunar, W white, D dark; figures are angles. F and rays: "
    f"flashing. {INFERRED_MARK} Inferred look."
)
# Signs and cab displays are small things with fine detail.
_CLOSE_UP = 1.4
_CAPTION_WIDTH = 50.0
_GUTTER = 5.0
_MOST_CAPTION_LINES = 9


class _Cell(NamedTuple):
    figure: Block
    caption: Block


def figure_rows(
    ruleset: Ruleset,
    appearances: Sequence[Appearance],
    room: tuple[float, float],
    scale: float,
    terse: bool = False,
) -> list[Block]:
    """Signals side by side at one scale, in rows as wide as `room` and no taller than it.

    A `terse` caption is the lamps' notation, and its rows are set from the left.
    """
    width, tallest = room
    figures = [_figure(ruleset, each, Rect(0, 0, width, tallest), scale) for each in appearances]
    needs = [
        min(width, max(figure.width, _caption_need(each, terse)) + _GUTTER)
        for figure, each in zip(figures, appearances, strict=True)
    ]
    rows = []
    for row in _break_rows(needs, width, even=not terse):
        spare = 0 if terse else (width - sum(needs[at] for at in row)) / len(row)
        cells = [
            _Cell(figures[at], _caption(appearances[at], needs[at] + spare, terse)) for at in row
        ]
        rows.append(_row(cells, width))
    return rows


def _figure(ruleset: Ruleset, appearance: Appearance, room: Rect, scale: float) -> Block:
    look = appearance.look
    drawing = draw(look, style_of(ruleset, compact=True))
    wayside = isinstance(look, Signal) and look.mount is not Mount.CAB
    scale = fit(drawing, room, scale if wayside else scale * _CLOSE_UP, stoop=False).scale
    box = Rect(0, 0, drawing.bounds.width * scale, drawing.bounds.height * scale)
    return Block(box.width, box.height, (Figure(drawing, fit(drawing, box, stoop=False)),))


def _terse_caption(appearance: Appearance) -> str:
    look = appearance.look
    codes = "+".join((lamp_codes(look), *look.plaques)) if isinstance(look, Signal) else ""
    return (codes + INFERRED_MARK * appearance.inferred).replace("+", " +")


def _caption_need(appearance: Appearance, terse: bool) -> float:
    if terse:
        words = _terse_caption(appearance).split()
        return max((text_width(word, SMALLEST) for word in words), default=0) + 0.1
    return max(_CAPTION_WIDTH - _GUTTER, text_width(caption(appearance.look), SMALLEST) / 4)


def _caption(appearance: Appearance, width: float, terse: bool) -> Block:
    text = _terse_caption(appearance) if terse else caption(appearance.look)
    inner = width - _GUTTER / 2
    lines = paragraph(text, inner, colour=INK, centred=True, most_lines=_MOST_CAPTION_LINES)
    if appearance.inferred and not terse:
        lines += paragraph(f"({INFERRED})", inner, colour=QUIET, centred=True)
    block = stacked(lines)
    return Block(width, block.height, (Inset(block, _GUTTER / 4, 0),))


def _break_rows(needs: list[float], width: float, even: bool) -> list[list[int]]:
    def broken(most: int) -> list[list[int]]:
        rows: list[list[int]] = []
        used = width
        for at, need in enumerate(needs):
            if not rows or used + need > width + 1e-6 or len(rows[-1]) == most:
                rows.append([])
                used = 0
            rows[-1].append(at)
            used += need
        return rows

    greedy = broken(len(needs))
    # Three and two look better than four and one, where that costs no row.
    balanced = broken(-(-len(needs) // len(greedy))) if even and greedy else greedy
    return balanced if len(balanced) == len(greedy) else greedy


def _row(cells: list[_Cell], width: float) -> Block:
    ground = max(cell.figure.height for cell in cells)
    insets, x = [], 0.0
    for figure, words in cells:
        insets.append(Inset(figure, x + (words.width - figure.width) / 2, ground - figure.height))
        insets.append(Inset(words, x, ground + 1))
        x += words.width
    return Block(width, ground + max(cell.caption.height for cell in cells) + 4, tuple(insets))
