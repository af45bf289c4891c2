"""A whole ruleset on one sheet, with its signals as large as they can be."""

from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from functools import partial
from itertools import product
from typing import NamedTuple

from sigview.cards.chart_key import title_row
from sigview.cards.page import QUIET, Block, Inset, gap, stacked
from sigview.cards.print_options import PrintOptions, sheet_of
from sigview.cards.table import TableRow, inside, row_block
from sigview.cards.tiles import TileStyle, tile_rows
from sigview.cards.typeset import paragraph
from sigview.cards.wall_chart import chart_pages
from sigview.cards.wording import credit, small_size
from sigview.model.chart_sections import rules_by_kind
from sigview.model.ruleset import Entry, Kind, Rule, Ruleset, disclaimer

_MARGIN_SHARE = 0.028
# At the least scale a colour light's lamp is 1.5 mm across, and the text is very small print.
_LEAST_SCALE, _MOST_SCALE = 0.24, 4.0
_SMALLEST_TEXT = 4.5
_TEXT_LINES = (4.5, 3, 6, 9)
# A gain in scale of less than this factor is not searched for.
_STEP = 1.025


class _Detail(Enum):
    """From the fullest. Each value is what the poster says that it lacks."""

    ALL = ""
    ASPECTS = "Only the aspects have their indications here: larger paper has room for the rest."
    NAMES = "Names only: larger paper has room for the indications."


class _Draft(NamedTuple):
    style: TileStyle
    width: float
    height: float
    margin: float
    rows: list[TableRow]

    @property
    def room(self) -> float:
        return self.height - 2 * self.margin

    @property
    def used(self) -> float:
        return sum(row.height for row in self.rows)

    @property
    def is_hopeless(self) -> bool:
        """Another arrangement of the same tiles never saves as much as this."""
        return self.used > self.room * 1.2


def poster_pages(ruleset: Ruleset, rules: Sequence[Rule], options: PrintOptions) -> Iterator[Block]:
    """Upright or on its side, whichever lets the signals be larger.

    A ruleset that the sheet cannot hold even by its names comes out as a wall chart.
    """
    sheet = sheet_of(options.paper)
    pages = (sheet.width, sheet.height), (sheet.height, sheet.width)
    for detail in _Detail:
        best: _Draft | None = None
        for page, lines in product(pages, _TEXT_LINES):
            draft = partial(_draft, ruleset, rules, options, detail, page, lines)
            if not best and draft(_LEAST_SCALE).is_hopeless:
                break
            best = _largest(draft, best.style.scale * _STEP if best else _LEAST_SCALE) or best
        if best:
            yield _page(best)
            return
    yield from chart_pages(ruleset, rules, options)


def _largest(draft: Callable[[float], _Draft], least: float) -> _Draft | None:
    """The largest draft that fits, if one does at the `least` scale."""
    if least > _MOST_SCALE or (fitting := draft(least)).used > fitting.room:
        return None
    # Rows get taller at least as fast as their text grows, which bounds the search.
    most = min(_MOST_SCALE, least * (fitting.room / fitting.used) ** 2 * _STEP**4)
    while most > fitting.style.scale * _STEP:
        middle = draft((fitting.style.scale * most) ** 0.5)
        if middle.used <= middle.room:
            fitting = middle
        else:
            most = middle.style.scale
    return fitting


def _draft(
    ruleset: Ruleset,
    rules: Sequence[Rule],
    options: PrintOptions,
    detail: _Detail,
    page: tuple[float, float],
    lines: float,
    scale: float,
) -> _Draft:
    margin, size = min(page) * _MARGIN_SHARE, max(_SMALLEST_TEXT, 9.5 * scale**0.55)
    width = page[0] - 2 * margin
    style = TileStyle(scale, size, lines, indications=detail is not _Detail.NAMES)
    # Signs and general rules give up some room to the aspects.
    lesser = TileStyle(scale * 0.7, max(_SMALLEST_TEXT, size * 0.85), lines, detail is _Detail.ALL)
    groups = rules_by_kind(rules)
    aspects = [Entry(ruleset, rule) for rule in groups.pop(Kind.ASPECT, [])]
    others = [Entry(ruleset, rule) for group in groups.values() for rule in group]
    if detail is not _Detail.ALL:
        others = [entry for entry in others if entry.rule.appearances]
    looks = (look for rule in rules for look in options.looks_of(rule))
    notice = f"{credit(ruleset)}. {disclaimer(rules)} {detail.value}"
    foot = paragraph(notice, inside(width), small_size(size * 1.15), colour=QUIET)
    rows = [
        title_row(ruleset, looks, width, size * 1.15, options.mono),
        *tile_rows(aspects, width, style, options),
        *tile_rows(others, width, lesser, options),
        TableRow([width], [foot], ruled=False),
    ]
    return _Draft(style, *page, margin, rows)


def _page(draft: _Draft) -> Block:
    *body, foot = map(row_block, draft.rows)
    between = gap(min((draft.room - draft.used) / len(body), draft.style.size * 3))
    content = stacked(block for row in body for block in (row, between))
    margin, bottom = draft.margin, draft.height - draft.margin - foot.height
    items = Inset(content, margin, margin), Inset(foot, margin, bottom)
    return Block(draft.width, draft.height, items)
