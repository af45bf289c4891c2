"""Rulesets side by side on paper, under the summary of moving from the first to each other."""

from collections.abc import Iterator, Sequence

from sigview.cards.figures import SMALLEST_SCALE, TERSE_KEY, figure_rows
from sigview.cards.page import INK, QUIET, WARNING, Block, gap
from sigview.cards.print_options import sheet_of
from sigview.cards.table import PAGE_MARGIN, TableRow, heading_row, inside, table_pages
from sigview.cards.typeset import paragraph
from sigview.cards.wording import credit
from sigview.comparison.diff_summary import DANGER, diff_summary
from sigview.comparison.side_by_side import Cell, side_by_side
from sigview.model.ruleset import Ruleset, disclaimer
from sigview.painting.fonts import ensure_application

_MEANING_WIDTH = 105.0
_TALLEST_FIGURE = 220.0


def differences_pages(
    rulesets: Sequence[Ruleset], paper: str | None, differences_only: bool = False
) -> Iterator[Block]:
    ensure_application()
    sheet = sheet_of(paper)
    width = sheet.height - 2 * PAGE_MARGIN
    column = (width - _MEANING_WIDTH) / len(rulesets)
    widths = [_MEANING_WIDTH, *[column] * len(rulesets)]

    def rows() -> Iterator[TableRow]:
        for other in rulesets[1:]:
            yield from _summary(rulesets[0], other, width)
        yield heading_row(widths, ["Meaning", *map(credit, rulesets)])
        for row in side_by_side(rulesets, differences_only):
            meaning = paragraph(row.meaning, inside(_MEANING_WIDTH), 8.5, bold=True)
            meaning += paragraph(row.match_words, inside(_MEANING_WIDTH), colour=QUIET)
            yield TableRow(widths, [meaning, *(_cell(cell, inside(column)) for cell in row.cells)])

    key = f"{TERSE_KEY} Speeds are passenger/freight."
    notice = disclaimer(rule for ruleset in rulesets for rule in ruleset.aspects)
    return table_pages(rows(), sheet.height, sheet.width, f"{key} {notice}")


def _summary(old: Ruleset, new: Ruleset, width: float) -> Iterator[TableRow]:
    move = diff_summary(old, new)
    widths = _MEANING_WIDTH, width - _MEANING_WIDTH
    yield heading_row([width], [move.title])
    for heading, sentences in move.summary().items():
        lines = [
            line
            for sentence in sentences or ["None."]
            for line in paragraph(
                sentence, inside(widths[1]), 8.5, colour=WARNING if DANGER in sentence else INK
            )
        ]
        yield TableRow(widths, [paragraph(heading, inside(widths[0]), 8.5, bold=True), lines])


def _cell(cell: Cell, width: float) -> list[Block]:
    if not cell.rules:
        return paragraph(cell.gap_words, width, 8, colour=QUIET)
    blocks = []
    for rule in cell.rules:
        blocks += paragraph(rule.label, width, 9, bold=True)
        room = width, _TALLEST_FIGURE
        blocks += figure_rows(
            cell.ruleset, rule.appearances, room, SMALLEST_SCALE * 0.8, terse=True
        )
    return [*blocks, gap(1), *paragraph("\n".join(cell.differences), width, 8)]
