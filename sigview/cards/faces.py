"""The faces of one card. What does not fit at the smallest legible size runs on to another."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from sigview.cards.equivalents import equivalent_blocks
from sigview.cards.figures import (
    SMALLEST_SCALE,
    Captions,
    FigureStyle,
    basis_words,
    figure_rows,
    inferred_key,
    look_doubts,
    picture,
)
from sigview.cards.page import (
    NAVY,
    QUIET,
    Block,
    Inset,
    Stroke,
    gap,
    height_of,
    ruling,
    stacked,
    take,
)
from sigview.cards.print_options import SIZES, Format, PrintOptions
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.cards.wording import credit, indication, note, small_size, speeds
from sigview.drawing.shapes import Rect
from sigview.model.look import COLOURS, Sign
from sigview.model.phrases import sentence_case
from sigview.model.ruleset import Appearance, Entry, disclaimer
from sigview.notation.writing import caption

MARGIN = 11.0
# Scale of the signals and size of the text, tried in turn until the rule fits.
_SETTINGS = (
    *((1.5, 12.0), (1.2, 11.0), (1.0, 10.5), (0.85, 10.0), (0.72, 9.5), (0.64, 9.0)),
    *((0.56, 8.5), (SMALLEST_SCALE, 8.0), (0.45, 7.5), (0.4, SMALLEST)),
)
_FRONT_SCALE = 2.6
_COLOUR_WORDS = (*COLOURS.values(), "blue", "black")


class _Content(NamedTuple):
    """Every card of a rule has its `heading` and `indication`. The rest is shared among them."""

    heading: list[Block]
    rows: list[Block]
    indication: list[Block]
    notes: list[Block]


class _Flow(NamedTuple):
    cards: list[Block]
    repeats_indication: bool


class _Frame:
    """A card's margins and footer, and the room that they leave."""

    def __init__(self, card: Format, source: str, notice: str = "") -> None:
        self.card, self.width = card, card.width - 2 * MARGIN
        lines = paragraph(source, self.width, bold=True, colour=QUIET, most_lines=4)
        lines += paragraph(notice, self.width, colour=QUIET, most_lines=9)
        self._footer = stacked(lines)
        self._foot = card.height - MARGIN + 2 - self._footer.height
        self.height = self._foot - 5 - MARGIN

    def face(self, content: Block, drop: float = 0) -> Block:
        line = Stroke((MARGIN, self._foot - 2), (MARGIN + self.width, self._foot - 2))
        items = Inset(content, MARGIN, MARGIN + drop), line, Inset(self._footer, MARGIN, self._foot)
        return Block(self.card.width, self.card.height, items)


# Lays a rule out in a frame, with figures in a style and text of a size.
_Compose = Callable[[_Frame, FigureStyle, float], _Content]


def card_faces(entry: Entry, options: PrintOptions) -> list[Block]:
    looks = options.looks_of(entry.rule)

    def compose(frame: _Frame, style: FigureStyle, size: float) -> _Content:
        rows = figure_rows(entry.ruleset, looks, (frame.width, frame.height * 0.55), style)
        content = _content(entry, looks, options, frame.width, size)
        key = [inferred_key(looks)] if style.captions is Captions.MARKS else []
        text = content.indication + note(key, frame.width, size)
        return content._replace(rows=rows, indication=text)

    return _faces(entry, options, compose)


def flashcard_faces(
    entry: Entry, appearance: Appearance, options: PrintOptions
) -> list[tuple[Block, Block]]:
    """Fronts with their backs. Nothing on a front names the rule."""

    def compose(frame: _Frame, _: FigureStyle, size: float) -> _Content:
        content = _content(entry, [appearance], options, frame.width, size)
        return content._replace(notes=content.notes + note([appearance.shared], frame.width, size))

    front = _front(entry, appearance, options)
    return [(front, back) for back in _faces(entry, options, compose)]


def _content(
    entry: Entry, looks: Sequence[Appearance], options: PrintOptions, width: float, size: float
) -> _Content:
    heading = [
        *paragraph(entry.rule.number, width, size, bold=True, colour=QUIET),
        *paragraph(entry.rule.name, width, size + 4, bold=True, colour=NAVY),
        ruling(width, size * 0.8),
    ]
    doubts = look_doubts(looks, width, small_size(size))
    notes = speeds(entry, width, size)
    notes += equivalent_blocks(entry, looks, options.equivalents, width, size)
    return _Content(heading, [], [*indication(entry, width, size), *doubts], notes)


def _faces(entry: Entry, options: PrintOptions, compose: _Compose) -> list[Block]:
    """The fewest cards, set as large as they can be.

    The line of trust and the counts of sources are left out where they would cost a card.
    Captions are worth one card more, unless they crowd out the indication or the equivalents.
    """
    card, caption_worth = SIZES[options.size], 0 if options.equivalents else 1
    source, notice = credit(entry.ruleset), disclaimer([entry.rule])
    plain = _Frame(card, source, notice)
    trusting = _Frame(card, source, f"{entry.ruleset.trust}\n{notice}")

    choices = [
        *((trusting, Captions.WORDS_AND_SOURCES, setting) for setting in _SETTINGS[:-2]),
        *((plain, Captions.WORDS_AND_SOURCES, setting) for setting in _SETTINGS[-5:-2]),
        *((plain, Captions.WORDS, setting) for setting in _SETTINGS[-5:]),
        *((plain, Captions.MARKS, setting) for setting in _SETTINGS[-5:]),
    ]
    tried = []
    for frame, captions, (scale, size) in choices:
        flow = _flowed(entry, frame, compose(frame, FigureStyle(scale, captions), size))
        cost = (
            not flow.repeats_indication,
            len(flow.cards) + (caption_worth if captions is Captions.MARKS else 0),
        )
        tried.append((cost, flow, frame))
        if len(flow.cards) == 1:
            break
    _, flow, frame = min(tried, key=lambda each: each[0])
    return [frame.face(content) for content in flow.cards]


def _flowed(entry: Entry, frame: _Frame, content: _Content) -> _Flow:
    """Each card takes as many signals as it can hold, and then as many of the notes."""
    heading, rows, repeated, notes = content
    tallest = max((block.height for block in (*rows, *notes)), default=0)
    lead = max(height_of(heading), height_of(_continued(entry, frame)))
    whole = height_of([*heading, *rows, *repeated, *notes]) <= frame.height
    if not whole and lead + height_of(repeated) + tallest > frame.height:
        return _Flow(_run_on(entry, frame, [*heading, *repeated, *notes, *rows]), False)
    cards: list[Block] = []
    while rows or notes or not cards:
        top = _continued(entry, frame) if cards else heading
        room = frame.height - height_of([*top, *repeated])
        drawn, rows = take(rows, room)
        # A short note is not begun on one card and ended on the next.
        said, rest = take(notes, room - height_of(drawn))
        said, notes = ([], notes) if rest and rows else (said, rest)
        spare = room - height_of([*drawn, *said])
        between = gap(min(spare / (len(drawn) + 1), 24) if drawn else min(spare / 3, 36))
        spaced = [block for row in drawn for block in (row, between)]
        cards.append(stacked([*top, between, *spaced, *repeated, *said]))
    return _Flow(cards, True)


def _run_on(entry: Entry, frame: _Frame, blocks: list[Block]) -> list[Block]:
    """For a rule so long that its indication leaves no room on a card for anything else."""
    cards: list[Block] = []
    while blocks:
        lead = _continued(entry, frame) if cards else []
        fitting, rest = take(blocks, frame.height - height_of(lead))
        fitting, blocks = (fitting, rest) if fitting else (blocks[:1], blocks[1:])
        cards.append(stacked([*lead, *fitting]))
    return cards


def _continued(entry: Entry, frame: _Frame) -> list[Block]:
    label = f"{entry.rule.label}, continued"
    lines = paragraph(label, frame.width, 8.5, bold=True, colour=NAVY, most_lines=2)
    return [*lines, ruling(frame.width, 6)]


def _front(entry: Entry, appearance: Appearance, options: PrintOptions) -> Block:
    # An edition can hold rule numbers, so a front names only the railroad.
    frame, look = _Frame(SIZES[options.size], entry.ruleset.title), appearance.look
    said = caption(look)
    if isinstance(look, Sign):
        # "Yellow flag" would be the answer. Only black and white needs the colour told.
        colours = [word for word in look.icon.split("-") if word in _COLOUR_WORDS]
        said = sentence_case(" and ".join(colours)) if options.mono else ""
    lines = paragraph(said, frame.width, 9, centred=True, most_lines=8)
    basis = basis_words(entry.ruleset, appearance)
    words = stacked([gap(4), *lines, *paragraph(basis, frame.width, colour=QUIET, centred=True)])
    room = Rect(0, 0, frame.width, frame.height - words.height)
    signal = picture(entry.ruleset, look, room, _FRONT_SCALE)
    return frame.face(stacked([signal, words]), (frame.height - signal.height - words.height) / 2)
