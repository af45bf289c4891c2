"""A ruleset as a wall chart: aspects in high and dwarf columns, then plaques, signs and speeds."""

from collections.abc import Iterator, Sequence

from sigview.cards.figures import SMALLEST_SCALE, TERSE_KEY, figure_rows
from sigview.cards.page import QUIET, Block, gap
from sigview.cards.print_options import PrintOptions, sheet_of
from sigview.cards.table import PAGE_MARGIN, TableRow, heading_row, inside, table_pages
from sigview.cards.typeset import paragraph
from sigview.cards.wording import credit, rule_text
from sigview.families import USUAL_FAMILY
from sigview.model.look import COLOURS, Head, Signal, is_low
from sigview.model.phrases import speed_table
from sigview.model.ruleset import (
    KIND_HEADINGS,
    Appearance,
    Basis,
    Entry,
    Kind,
    Rule,
    Ruleset,
    disclaimer,
)

_TALLEST_FIGURE = 300.0
_TEXT_SIZE = 8.5
_LEGEND = f"{TERSE_KEY} Figures on number plates and speed signs are examples."
_MONO_LEGEND = (
    "Lit lamps are white, with the colour's letter: G green, Y yellow, R red, L lunar, W white, "
    "P purple. On signs, level lines are yellow, slanting lines green, and dark grey red."
)


def chart_pages(ruleset: Ruleset, rules: Sequence[Rule], options: PrintOptions) -> Iterator[Block]:
    sheet = sheet_of(options.paper)
    width = sheet.width - 2 * PAGE_MARGIN

    def rows() -> Iterator[TableRow]:
        title = paragraph(ruleset.name, inside(width), 20, bold=True)
        about = "\n".join(filter(None, (ruleset.edition, ruleset.territory)))
        yield TableRow(
            [width], [[*title, *paragraph(about, inside(width), 9), gap(2)]], ruled=False
        )
        yield from _key(ruleset, width, options.mono)
        for kind in Kind:
            yield from _section(
                ruleset, [rule for rule in rules if rule.kind is kind], width, options
            )

    footer = f"{credit(ruleset)}. {disclaimer(rules)}"
    return table_pages(rows(), sheet.width, sheet.height, footer)


def _key(ruleset: Ruleset, width: float, mono: bool) -> Iterator[TableRow]:
    widths = width * 0.36, width * 0.64
    speeds = "\n".join(speed_table(ruleset))
    shown = {
        head.colour
        for rule in ruleset.rules
        for appearance in rule.appearances
        if isinstance(appearance.look, Signal)
        for head in appearance.look.heads
    }
    heads = [*(Head(colour) for colour in COLOURS if colour in shown), Head("Y", flashing=True)]
    samples = [Appearance(Signal((head,), USUAL_FAMILY.key), Basis.STATED) for head in heads]
    legend = figure_rows(ruleset, samples, (inside(widths[1]), _TALLEST_FIGURE), SMALLEST_SCALE)
    legend += paragraph(f"{_LEGEND} {_MONO_LEGEND * mono}", inside(widths[1]), colour=QUIET)
    table = paragraph(speeds or "This ruleset names no speeds.", inside(widths[0]), _TEXT_SIZE)
    yield heading_row(widths, ("Speeds", "Legend"))
    yield TableRow(widths, [table, legend])


def _section(
    ruleset: Ruleset, rules: list[Rule], width: float, options: PrintOptions
) -> Iterator[TableRow]:
    if not rules:
        return
    kind, looks = rules[0].kind, [options.looks_of(rule) for rule in rules]
    columns = {"Look": (0.45, looks)} if any(looks) else {}
    if kind is Kind.ASPECT:
        high = [[each for each in own if not is_low(each.look)] for own in looks]
        low = [[each for each in own if is_low(each.look)] for own in looks]
        columns = {"High": (0.44, high), "Dwarf": (0.22, low)}
    shares = [share for share, _ in columns.values()]
    widths = [width * share for share in (1 - sum(shares), *shares)]
    yield heading_row(widths, (KIND_HEADINGS[kind], *columns))
    for at, rule in enumerate(rules):
        cells = [
            figure_rows(
                ruleset,
                column[at],
                (inside(across), _TALLEST_FIGURE),
                SMALLEST_SCALE,
                terse=kind is Kind.ASPECT,
            )
            for across, (_, column) in zip(widths[1:], columns.values(), strict=True)
        ]
        text = paragraph(rule.label, inside(widths[0]), 10.5, bold=True)
        text += rule_text(Entry(ruleset, rule), inside(widths[0]), _TEXT_SIZE, options.equivalents)
        yield TableRow(widths, [text, *cells])
