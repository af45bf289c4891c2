"""The aspects on as few sides as stay legible, in four panels to fold."""

from collections.abc import Iterator, Sequence

from sigview.cards.figures import TERSE_KEY, figure_rows
from sigview.cards.page import QUIET, Block, Inset, Item, Stroke, gap, stacked, take
from sigview.cards.print_options import PrintOptions, sheet_of
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.cards.wording import credit
from sigview.model.phrases import speed_table
from sigview.model.ruleset import Kind, Rule, Ruleset, disclaimer

PANELS = 4
_MARGIN, _GUTTER = 18.0, 8.0
# Scale of the signals and size of the text. At the last, a lamp is still over 2 mm across.
_SETTINGS = ((0.7, 9.0), (0.6, 8.5), (0.5, 8.0), (0.42, 7.5), (0.35, SMALLEST))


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
    cover = paragraph(ruleset.name, width, size + 4, bold=True)
    cover += paragraph("; ".join(speed_table(ruleset)), width, size)
    entries = [[*cover, *paragraph(TERSE_KEY, width, colour=QUIET)]]
    for rule in aspects:
        looks = options.looks_of(rule)
        rows = figure_rows(ruleset, looks, (width, height / 2), scale, terse=True)
        heading = paragraph(rule.label, width, size + 1, bold=True)
        entries.append([*heading, *rows, *paragraph(rule.indication, width, size)])
    ruling = Block(width, 6, (Stroke((0, 3), (width, 3)),))
    panels: list[list[Block]] = [[]]
    for blocks in entries:
        left = height - sum(block.height for block in panels[-1])
        if panels[-1] and sum(block.height for block in blocks) + ruling.height > left:
            panels.append([])
        panels[-1].append(ruling if panels[-1] else gap(0))
        while blocks:
            fitting, blocks = take(blocks, height - sum(block.height for block in panels[-1]))
            panels[-1] += fitting
            panels += [[]] * bool(blocks)
    return [stacked(panel) for panel in panels]
