"""Rulesets side by side on paper: drawn look-alikes, what else changes, then every meaning."""

from collections.abc import Iterator, Sequence

from sigview.cards.chart_key import key_words
from sigview.cards.figures import Captions, FigureStyle, figure_rows, look_doubts, picture
from sigview.cards.page import CAUTION, NAVY, QUIET, Block, beside, gap, stacked
from sigview.cards.print_options import sheet_of
from sigview.cards.table import NO_HEADING, PAGE_MARGIN, TableRow, heading_row, inside, table_pages
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.cards.wording import credit, graded, indication, note
from sigview.comparison.diff_summary import DiffSummary, diff_summary
from sigview.comparison.lookalikes import LookAlike
from sigview.comparison.side_by_side import Cell, side_by_side
from sigview.drawing.shapes import Rect
from sigview.model.ruleset import Entry, Ruleset, disclaimer
from sigview.notation.writing import caption
from sigview.painting.fonts import ensure_application

_MEANING_WIDTH = 105.0
_TALLEST_FIGURE = 220.0
_TEXT_SIZE = 8.5
_ALIKE_PICTURE, _ALIKE_SCALE = Rect(0, 0, 48, 66), 0.55
_FIGURES = FigureStyle(0.42, Captions.MARKS)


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
            yield from _summary(diff_summary(rulesets[0], other), width)
        yield heading_row(widths, ["Meaning", *(ruleset.title for ruleset in rulesets)])
        for row in side_by_side(rulesets, differences_only):
            meaning = paragraph(row.meaning, inside(_MEANING_WIDTH), _TEXT_SIZE, bold=True)
            meaning += paragraph(row.match_words, inside(_MEANING_WIDTH), colour=QUIET)
            yield TableRow(widths, [meaning, *(_cell(cell, inside(column)) for cell in row.cells)])

    aspects = [rule for ruleset in rulesets for rule in ruleset.aspects]
    key = key_words(look for rule in aspects for look in rule.appearances).replace("\n", " ")
    books = " | ".join(map(credit, rulesets))
    footer = f"{books}\n{key} Speeds are passenger/freight. {disclaimer(aspects)}"
    return table_pages(rows(), sheet.height, sheet.width, footer)


def _summary(move: DiffSummary, width: float) -> Iterator[TableRow]:
    room = inside(width)
    title = paragraph(move.title, room, 18, bold=True, colour=NAVY)
    trust = note((f"{credit(book)}. {book.trust}" for book in (move.old, move.new)), room, 9)
    yield NO_HEADING
    yield TableRow([width], [[gap(4), *title, *trust]], ruled=False)
    sections = move.sections()
    if alikes := [line.alike for lines in sections.values() for line in lines if line.alike]:
        widths = [width * share for share in (0.21, 0.27, 0.27, 0.25)]
        titles = "The same lamps", f"On {move.old.title}", f"On {move.new.title}", "What changes"
        yield heading_row(widths, titles)
        yield from (_alike_row(alike, widths) for alike in alikes)
    yield heading_row([width], ["What else changes" if alikes else "What changes"])
    widths = [_MEANING_WIDTH, width - _MEANING_WIDTH]
    for heading, lines in sections.items():
        told = [line.text for line in lines if not line.alike]
        if told or not lines:
            name = paragraph(heading, inside(widths[0]), _TEXT_SIZE, bold=True)
            text = paragraph("\n".join(told) or "None.", inside(widths[1]), _TEXT_SIZE)
            yield TableRow(widths, [name, text])


def _alike_row(alike: LookAlike, widths: Sequence[float]) -> TableRow:
    """The lamps are drawn once, with their two meanings beside them."""
    lamps, home, there, verdict = map(inside, widths)
    look = alike.appearance.look
    said = caption(look), lamps - _ALIKE_PICTURE.width - 4, 8
    listed = alike.appearance in alike.home.rule.appearances
    book = alike.home.ruleset if listed else alike.reading.entry.ruleset
    signal = picture(book, look, _ALIKE_PICTURE, _ALIKE_SCALE)
    drawn = beside([signal, stacked(paragraph(*said, most_lines=9))], 4)
    lead = f"{alike.severity.mark}{alike.verdict_label}"
    change = [
        *graded(lead, alike.severity, verdict, _TEXT_SIZE + 1),
        *paragraph(alike.reason, verdict, _TEXT_SIZE),
        *note(alike.caveats, verdict, _TEXT_SIZE),
    ]
    habit = _meaning(alike.home, home)
    if not listed:
        habit += note(["Not listed here, but easily taken for this."], home, _TEXT_SIZE)
    return TableRow(widths, [[drawn], habit, _meaning(alike.reading.entry, there), change])


def _meaning(entry: Entry, width: float) -> list[Block]:
    label = paragraph(entry.rule.label, width, _TEXT_SIZE + 1, bold=True)
    return label + indication(entry, width, _TEXT_SIZE)


def _cell(cell: Cell, width: float) -> list[Block]:
    blocks = [] if cell.rules else paragraph(cell.gap_words, width, 8, colour=QUIET)
    for rule in cell.rules:
        blocks += paragraph(rule.label, width, 9, bold=True)
        blocks += figure_rows(cell.ruleset, rule.appearances, (width, _TALLEST_FIGURE), _FIGURES)
        blocks += look_doubts(rule.appearances, width, SMALLEST)
    blocks += paragraph("\n".join(cell.differences), width, 8)
    return blocks + note((f"In doubt: {doubt}" for doubt in cell.doubts), width, 8, CAUTION)
