"""A ruleset as a wall chart, on as many sheets as it takes at a size that is easy to read."""

from collections.abc import Iterator, Sequence

from sigview.cards.chart_key import title_row
from sigview.cards.page import Block
from sigview.cards.print_options import PAPERS, PrintOptions, sheet_of
from sigview.cards.table import PAGE_MARGIN, TableRow, section_row, table_pages
from sigview.cards.tiles import TileStyle, tile_rows
from sigview.cards.wording import credit
from sigview.model.chart_sections import rules_by_kind
from sigview.model.ruleset import KIND_HEADINGS, Entry, Rule, Ruleset, disclaimer

# On Letter. Larger paper is read from further off, so all grows with it, though less than it.
_SCALES, _TEXT_SIZE, _TEXT_LINES = (0.62, 0.56, 0.5, 0.46, 0.42), 8.0, 3.5


def chart_pages(ruleset: Ruleset, rules: Sequence[Rule], options: PrintOptions) -> Iterator[Block]:
    """With the largest signals that take no more sheets than the smallest do."""
    sheet = sheet_of(options.paper)
    width = sheet.width - 2 * PAGE_MARGIN
    growth = max(1, sheet.width / PAPERS["letter"].width) ** 0.7
    footer = f"{credit(ruleset)}. {disclaimer(rules)}"

    def rows(style: TileStyle) -> Iterator[TableRow]:
        looks = (look for rule in rules for look in options.looks_of(rule))
        yield title_row(ruleset, looks, width, style.size, options.mono)
        for kind, group in rules_by_kind(rules).items():
            yield section_row(KIND_HEADINGS[kind], width, style.size * 1.3)
            yield from tile_rows([Entry(ruleset, rule) for rule in group], width, style, options)

    styles = (TileStyle(scale * growth, _TEXT_SIZE * growth, _TEXT_LINES) for scale in _SCALES)
    charts = (list(table_pages(rows(s), sheet.width, sheet.height, footer)) for s in styles)
    yield from min(charts, key=len)
