"""The head of a chart or poster: which book it is, how far to trust it, its speeds and a key."""

from collections.abc import Iterable

from sigview.cards.figures import DOUBT_MARK, inferred_key
from sigview.cards.page import NAVY, QUIET, gap
from sigview.cards.table import TableRow, inside
from sigview.cards.typeset import paragraph
from sigview.cards.wording import edition, small_size, speed_key
from sigview.model.look import Sign
from sigview.model.ruleset import Appearance, Ruleset

_MONO_KEY = (
    "Lit lamps are white, with the colour's letter: G green, Y yellow, R red, L lunar, W white, "
    "P purple. On signs, level lines are yellow, slanting lines green, and dark grey red."
)


def key_words(looks: Iterable[Appearance], mono: bool = False) -> str:
    """How to read these looks, where they are drawn with no captions."""
    shown = list(looks)
    lettered = any(each.look.lettering for each in shown if isinstance(each.look, Sign))
    lines = {
        "A lamp with rays is flashing.": True,
        inferred_key(shown): True,
        f"{DOUBT_MARK} A look in doubt.": any(each.doubt for each in shown),
        "Figures on plates and speed signs are examples.": lettered,
        _MONO_KEY: mono,
    }
    return "\n".join(line for line, needed in lines.items() if line and needed)


def title_row(
    ruleset: Ruleset, looks: Iterable[Appearance], width: float, size: float, mono: bool
) -> TableRow:
    shares = (0.5, 0.27, 0.23) if ruleset.speeds else (0.7, 0.3)
    widths = [width * share for share in shares]
    first, small = inside(widths[0]) - size, small_size(size)
    about = [
        *paragraph(ruleset.full_title, first, min(size * 4.2, width / 26), bold=True, colour=NAVY),
        *paragraph(edition(ruleset), first, size, bold=True),
        *paragraph(f"{ruleset.territory}\n{ruleset.trust}", first, small, colour=QUIET),
    ]
    key = paragraph(key_words(looks, mono), inside(widths[-1]), small, colour=QUIET)
    sections = {"Speeds": speed_key(ruleset, inside(widths[1]) - size, size), "Key": key}
    cells = [
        [gap(size * 0.6), *paragraph(heading, inside(widths[-1]), size, True, NAVY), *blocks]
        for heading, blocks in sections.items()
        if blocks
    ]
    return TableRow(widths, [about, *cells], ruled=False)
