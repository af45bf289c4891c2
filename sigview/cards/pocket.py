"""The aspects on as few sides as stay legible, in four panels to fold."""

from collections.abc import Iterator, Sequence

from sigview.cards.chart_key import key_words
from sigview.cards.figures import Captions, FigureStyle, figure_rows, look_doubts
from sigview.cards.page import (
    NAVY,
    QUIET,
    Block,
    Inset,
    Item,
    Stroke,
    banded,
    gap,
    height_of,
    stacked,
    take,
)
from sigview.cards.print_options import PrintOptions, sheet_of
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.cards.wording import credit, edition, indication, speed_key
from sigview.model.ruleset import Entry, Kind, Rule, Ruleset, disclaimer

PANELS = 4
_MARGIN, _GUTTER = 18.0, 8.0
_BETWEEN = gap(4)
# Scale of the signals and size of the text. At the last, a lamp is still over 2 mm across.
_SETTINGS = (
    (1.3, 13.0),
    (1.0, 11.0),
    (0.85, 10.0),
    (0.7, 9.0),
    (0.6, 8.5),
    (0.5, 8.0),
    (0.42, 7.5),
    (0.35, SMALLEST),
)


def pocket_pages(ruleset: Ruleset, rules: Sequence[Rule], options: PrintOptions) -> Iterator[Block]:
    aspects = [rule for rule in rules if rule.kind is Kind.ASPECT]
    if not aspects:
        return
    sheet = sheet_of(options.paper)
    width, height = sheet.height, sheet.width
    pitch = width / PANELS
    room = pitch - _MARGIN - _GUTTER, height - 2 * _MARGIN - 10
    tried = [_panels(ruleset, aspects, options, room, setting) for setting in _SETTINGS]
    panels = min(tried, key=lambda each: -(-len(each) // PANELS))
    foot = paragraph(
        f"{credit(ruleset)}. {disclaimer(aspects)}", width - 2 * _MARGIN, colour=QUIET, most_lines=1
    )
    for start in range(0, len(panels), PANELS):
        items: list[Item] = [Inset(foot[0], _MARGIN, height - _MARGIN - foot[0].height)]
        for at, panel in enumerate(panels[start : start + PANELS]):
            # The outer panels keep clear of the paper's edge, and all keep clear of the folds.
            shift = _MARGIN + (_GUTTER - _MARGIN) * at / (PANELS - 1)
            items.append(Inset(panel, at * pitch + shift, _MARGIN))
        folds = (pitch * at for at in range(1, PANELS))
        items += [Stroke((x, _MARGIN), (x, _MARGIN + room[1]), dashed=True) for x in folds]
        yield Block(width, height, tuple(items))


def _panels(
    ruleset: Ruleset,
    aspects: list[Rule],
    options: PrintOptions,
    room: tuple[float, float],
    setting: tuple[float, float],
) -> list[Block]:
    (width, height), (scale, size) = room, setting
    shown = (look for rule in aspects for look in options.looks_of(rule))
    cover = [
        *paragraph(ruleset.full_title, width, size + 5, bold=True, colour=NAVY),
        *paragraph(edition(ruleset), width, size, bold=True),
        *paragraph(ruleset.trust, width, colour=QUIET),
        gap(3),
        *speed_key(ruleset, width, size),
        gap(3),
        *paragraph(key_words(shown, options.mono), width, colour=QUIET),
    ]
    entries, style = [cover], FigureStyle(scale, Captions.MARKS)
    for rule in aspects:
        looks = options.looks_of(rule)
        label = stacked(paragraph(rule.label, width - 4, size + 0.5, bold=True, most_lines=6))
        rows = figure_rows(ruleset, looks, (width, height / 2), style)
        text = [
            *indication(Entry(ruleset, rule), width, size),
            *look_doubts(looks, width, SMALLEST),
        ]
        entries.append([banded(label, width, 2), gap(2), *rows, *text])
    panels: list[list[Block]] = [[]]
    for blocks in entries:
        if panels[-1] and height_of([*panels[-1], _BETWEEN, *blocks]) > height:
            panels.append([])
        elif panels[-1]:
            panels[-1].append(_BETWEEN)
        while blocks:
            fitting, blocks = take(blocks, height - height_of(panels[-1]))
            panels[-1] += fitting
            if blocks:
                panels.append([])
    return [stacked(panel) for panel in panels]
