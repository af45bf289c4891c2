"""The faces of one card. What does not fit at the smallest legible size runs on to another."""

from collections.abc import Callable

from sigview.cards.figures import INFERRED, SMALLEST_SCALE, figure_rows
from sigview.cards.page import QUIET, Block, Figure, Inset, Stroke, gap, stacked, take
from sigview.cards.print_options import SIZES, Format, PrintOptions
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.cards.wording import credit, rule_text
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import style_of
from sigview.model.look import COLOURS, Sign
from sigview.model.phrases import sentence_case
from sigview.model.ruleset import Appearance, Entry, disclaimer
from sigview.notation.writing import caption
from sigview.painting.painter import fit

MARGIN = 11.0
# Scale of the signals and size of the text, tried in turn until the rule fits.
_SETTINGS = (
    *((1.5, 12.0), (1.2, 11.0), (1.0, 10.0), (0.85, 9.5), (0.72, 9.0), (0.6, 8.0)),
    *((SMALLEST_SCALE, 7.5), (SMALLEST_SCALE, SMALLEST)),
)
_FRONT_SCALE = 2.6
_COLOUR_WORDS = (*COLOURS.values(), "blue", "black")

# What belongs on a rule's first card, and what may run on.
_Content = tuple[list[Block], list[Block]]


class _Frame:
    """A card's margins and footer, and the room that they leave."""

    def __init__(self, entry: Entry, card: Format, front: bool = False) -> None:
        ruleset, rule = entry
        self.card, self.width = card, card.width - 2 * MARGIN
        # An edition can hold rule numbers, so a flashcard's front names only the railroad.
        source, notice = (ruleset.title, "") if front else (credit(ruleset), disclaimer([rule]))
        lines = paragraph(source, self.width, bold=True, colour=QUIET, most_lines=4)
        self._footer = stacked([*lines, *paragraph(notice, self.width, colour=QUIET)])
        self._foot = card.height - MARGIN + 2 - self._footer.height
        self.height = self._foot - 5 - MARGIN

    def face(self, content: Block, drop: float = 0) -> Block:
        line = Stroke((MARGIN, self._foot - 2), (MARGIN + self.width, self._foot - 2))
        items = Inset(content, MARGIN, MARGIN + drop), line, Inset(self._footer, MARGIN, self._foot)
        return Block(self.card.width, self.card.height, items)


def card_faces(entry: Entry, options: PrintOptions) -> list[Block]:
    frame, looks = _Frame(entry, SIZES[options.size]), options.looks_of(entry.rule)

    def content(scale: float, size: float) -> _Content:
        heading = _heading(entry, frame.width, size)
        rows = figure_rows(entry.ruleset, looks, (frame.width, frame.height * 0.62), scale)
        text = [gap(3), *rule_text(entry, frame.width, size, options.equivalents)]
        # The rule belongs on the first card, so it is the further signals that run on.
        room = frame.height - sum(block.height for block in (*heading, *text))
        first = max(1, len(take(rows, room)[0]))
        return [*heading, *rows[:first], *text], rows[first:]

    return [frame.face(block) for block in _best_setting(entry, frame, content)]


def flashcard_faces(
    entry: Entry, appearance: Appearance, options: PrintOptions
) -> list[tuple[Block, Block]]:
    """Fronts with their backs. Nothing on a front names the rule."""
    frame = _Frame(entry, SIZES[options.size])

    def content(_: float, size: float) -> _Content:
        shared = paragraph(appearance.shared, frame.width, colour=QUIET)
        text = rule_text(entry, frame.width, size, options.equivalents)
        return [*_heading(entry, frame.width, size), *text, *[gap(4)] * bool(shared), *shared], []

    front = _front(entry, appearance, options)
    backs = _best_setting(entry, frame, content)
    return [(front, frame.face(back, (frame.height - back.height) / 3)) for back in backs]


def _heading(entry: Entry, width: float, size: float) -> list[Block]:
    number = paragraph(entry.rule.number, width, size, bold=True, colour=QUIET)
    return [*number, *paragraph(entry.rule.name, width, size + 4, bold=True), gap(size * 0.5)]


def _best_setting(
    entry: Entry, frame: _Frame, content: Callable[[float, float], _Content]
) -> list[Block]:
    """The largest setting that needs no more cards than the smallest does."""
    first, rest = content(*_SETTINGS[-1])
    best = _flowed(entry, frame, [*first, *rest])
    for setting in reversed(_SETTINGS[:-1]):
        first, rest = content(*setting)
        larger = _flowed(entry, frame, [*first, *rest])
        if len(larger) > len(best) or sum(block.height for block in first) > frame.height:
            break
        best = larger
    return best


def _flowed(entry: Entry, frame: _Frame, blocks: list[Block]) -> list[Block]:
    faces: list[Block] = []
    while blocks:
        lead = []
        if faces:
            label = f"{entry.rule.label} (continued, card {len(faces) + 1})"
            lead = [*paragraph(label, frame.width, 8, bold=True, most_lines=2), gap(3)]
        fitting, rest = take(blocks, frame.height - sum(block.height for block in lead))
        fitting, blocks = (fitting, rest) if fitting else (blocks[:1], blocks[1:])
        faces.append(stacked([*lead, *fitting]))
    return faces


def _front(entry: Entry, appearance: Appearance, options: PrintOptions) -> Block:
    frame, look = _Frame(entry, SIZES[options.size], front=True), appearance.look
    said = caption(look)
    if isinstance(look, Sign):
        # "Yellow flag" would be the answer. Only black and white needs the colour told.
        colours = [word for word in look.icon.split("-") if word in _COLOUR_WORDS]
        said = sentence_case(" and ".join(colours)) * options.mono
    lines = paragraph(said, frame.width, 9, centred=True, most_lines=8)
    if appearance.inferred:
        lines += paragraph(f"({INFERRED})", frame.width, colour=QUIET, centred=True)
    words = stacked([gap(4), *lines])
    room = Rect(0, 0, frame.width, frame.height - words.height)
    drawing = draw(look, style_of(entry.ruleset, compact=True))
    place = fit(drawing, room, _FRONT_SCALE)
    picture = Block(room.width, room.height, (Figure(drawing, place),))
    return frame.face(stacked([picture, words]), -place.of(drawing.bounds).top / 2)
