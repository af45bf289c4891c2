"""Rows of drawn signals, each with its caption in words or with only its marks."""

from collections import defaultdict
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from sigview.cards.page import CAUTION, INK, QUIET, Block, Figure, Inset, gap, stacked
from sigview.cards.typeset import SMALLEST, paragraph, text_width
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import style_of
from sigview.model.look import Look, Mount, Signal, is_low
from sigview.model.phrases import count
from sigview.model.ruleset import Appearance, Ruleset
from sigview.notation.writing import caption
from sigview.painting.painter import fit

# Points to the inch of signal. At this scale a colour light's lamp is 9 pt across.
SMALLEST_SCALE = 0.5
INFERRED_MARK, DOUBT_MARK = "*", "\u2020"
# Signs and cab displays are small things with fine detail, so they are enlarged towards this
# many inches, by at most this factor.
_SIGN_HEIGHT, _CLOSE_UP = 115.0, 2.0
# A signal taller than this many inches is drawn smaller, so that it does not set its row's
# height. It is never drawn at less than this share of its neighbours' scale.
_TALLEST, _LEAST_SHARE = 150.0, 0.6
_CAPTION_WIDTH = 40.0
_MOST_CAPTION_LINES = 9


class Captions(Enum):
    """What stands under each signal. An inferred or doubtful look is marked in all three."""

    MARKS = auto()
    WORDS = auto()
    WORDS_AND_SOURCES = auto()


class FigureStyle(NamedTuple):
    scale: float
    captions: Captions = Captions.WORDS
    size: float = SMALLEST

    @property
    def gutter(self) -> float:
        return self.size * 0.6


class _FigureBox(NamedTuple):
    figure: Block
    caption: Block


def figure_rows(
    ruleset: Ruleset,
    appearances: Sequence[Appearance],
    room: tuple[float, float],
    style: FigureStyle,
) -> list[Block]:
    """Signals side by side, in centred rows as wide as `room`. None is taller than `room`."""
    width, _ = room
    figures = [_figure(ruleset, each.look, room, style.scale) for each in appearances]
    needs = [
        min(width, _need(figure, each, style))
        for figure, each in zip(figures, appearances, strict=True)
    ]
    rows = []
    for row in _break_rows(needs, width):
        spare = (width - sum(needs[at] for at in row)) / len(row)
        if style.captions is Captions.MARKS:
            spare = min(spare, style.gutter * 2)
        cells = [
            _FigureBox(figures[at], _caption(ruleset, appearances[at], needs[at] + spare, style))
            for at in row
        ]
        rows.append(_row(cells, width))
    return rows


def row_width(ruleset: Ruleset, appearances: Sequence[Appearance], style: FigureStyle) -> float:
    """The room that these signals need to stand in one row."""
    room = float("inf"), float("inf")
    return sum(_need(_figure(ruleset, a.look, room, style.scale), a, style) for a in appearances)


def stand_level(groups: Sequence[list[Block]]) -> None:
    """Pad the first row of each group, so that groups set side by side stand on one line."""
    firsts = [rows[0] for rows in groups if rows]
    ground = max(map(_ground, firsts), default=0)
    feet = max((row.height - _ground(row) for row in firsts), default=0)
    for rows in filter(None, groups):
        rows[0] = Block(
            rows[0].width, ground + feet, (Inset(rows[0], 0, ground - _ground(rows[0])),)
        )


def picture(
    ruleset: Ruleset, look: Look, room: Rect, largest: float, compact: bool = True
) -> Block:
    """One signal in the middle of a block as wide as `room`, and as tall as the signal."""
    drawing = draw(look, style_of(ruleset, compact))
    scale = fit(drawing, room, largest).scale
    box = Rect(0, 0, room.width, drawing.bounds.height * scale)
    return Block(box.width, box.height, (Figure(drawing, fit(drawing, box, scale, stoop=False)),))


def inferred_key(appearances: Sequence[Appearance]) -> str:
    inferred = any(appearance.inferred for appearance in appearances)
    return f"{INFERRED_MARK} Inferred look: no source shows it." if inferred else ""


def look_doubts(appearances: Sequence[Appearance], width: float, size: float) -> list[Block]:
    """The notes that the doubt marks under these signals refer to."""
    doubted = defaultdict(list)
    for appearance in appearances:
        if appearance.doubt:
            doubted[appearance.doubt].append(caption(appearance.look))
    notes = (
        f"{DOUBT_MARK} {'; '.join(looks)}. In doubt: {doubt}" for doubt, looks in doubted.items()
    )
    blocks = paragraph("\n".join(notes), width, size, colour=CAUTION)
    return [gap(size * 0.35), *blocks] if blocks else []


def basis_words(ruleset: Ruleset, appearance: Appearance, sources: bool = True) -> str:
    """How sure a look is: "(inferred)", or "(2 sources)", and whether it is in doubt."""
    words = ["inferred"] if appearance.inferred else []
    if sources and (number := ruleset.independent_sources(appearance)):
        words.append(count(number, "source"))
    if appearance.doubt:
        words.append("in doubt")
    return f"({', '.join(words)})" if words else ""


def _ground(row: Block) -> float:
    """How far down a row its signals stand. Its first item is always a signal."""
    first = next(item for item in row.items if isinstance(item, Inset))
    return first.y + first.block.height


def _figure(ruleset: Ruleset, look: Look, room: tuple[float, float], scale: float) -> Block:
    drawing = draw(look, style_of(ruleset, compact=True))
    bounds = drawing.bounds
    if not isinstance(look, Signal) or look.mount is Mount.CAB:
        scale *= min(_CLOSE_UP, max(1, _SIGN_HEIGHT / bounds.height))
    else:
        scale *= min(1, max(_LEAST_SHARE, _TALLEST / bounds.height))
    scale = min(scale, room[0] / bounds.width, room[1] / bounds.height)
    box = Rect(0, 0, bounds.width * scale, bounds.height * scale)
    return Block(box.width, box.height, (Figure(drawing, fit(drawing, box, stoop=False)),))


def _marks(appearance: Appearance) -> str:
    look = appearance.look
    mount = look.mount.value if isinstance(look, Signal) and is_low(look) else ""
    inferred = INFERRED_MARK if appearance.inferred else ""
    return mount + inferred + (DOUBT_MARK if appearance.doubt else "")


def _need(figure: Block, appearance: Appearance, style: FigureStyle) -> float:
    if style.captions is Captions.MARKS:
        words = text_width(_marks(appearance), style.size, bold=True)
    else:
        quarter = text_width(caption(appearance.look), style.size) / 4
        words = max(_CAPTION_WIDTH * style.size / SMALLEST, quarter)
    return max(figure.width, words) + style.gutter


def _caption(ruleset: Ruleset, appearance: Appearance, width: float, style: FigureStyle) -> Block:
    inner, size = width - style.gutter * 0.8, style.size
    if style.captions is Captions.MARKS:
        words, basis = "", _marks(appearance)
    else:
        words = caption(appearance.look)
        basis = basis_words(ruleset, appearance, style.captions is Captions.WORDS_AND_SOURCES)
    lines = paragraph(words, inner, size, False, INK, True, _MOST_CAPTION_LINES)
    # A lone asterisk is easily missed.
    bold = not words and (appearance.inferred or bool(appearance.doubt))
    colour = CAUTION if appearance.doubt else INK if bold else QUIET
    lines += paragraph(basis, inner, size, bold, colour, centred=True)
    block = stacked(lines)
    return Block(width, block.height, (Inset(block, style.gutter * 0.4, 0),))


def _break_rows(needs: list[float], width: float) -> list[list[int]]:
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
    balanced = broken(-(-len(needs) // len(greedy))) if greedy else greedy
    return balanced if len(balanced) == len(greedy) else greedy


def _row(cells: list[_FigureBox], width: float) -> Block:
    ground = max(cell.figure.height for cell in cells)
    insets, x = [], (width - sum(cell.caption.width for cell in cells)) / 2
    for figure, words in cells:
        insets.append(Inset(figure, x + (words.width - figure.width) / 2, ground - figure.height))
        insets.append(Inset(words, x, ground + 1))
        x += words.width
    return Block(width, ground + max(cell.caption.height for cell in cells) + 3, tuple(insets))
