"""Rules as tiles, each as wide as it needs, set in full rows: the body of a chart or poster."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sigview.cards.equivalents import equivalent_blocks
from sigview.cards.figures import (
    Captions,
    FigureStyle,
    figure_rows,
    look_doubts,
    row_width,
    stand_level,
)
from sigview.cards.page import BAND, INK, NAVY, WHITE, Block, banded, gap, height_of, stacked
from sigview.cards.print_options import PrintOptions
from sigview.cards.table import PADDING, TableRow, inside
from sigview.cards.typeset import paragraph, text_width
from sigview.cards.wording import conditions, doubt_note, indication, small_size
from sigview.model.look import is_low
from sigview.model.ruleset import Appearance, Entry, Kind

_TALLEST_FIGURE = 500.0
# The narrowest tile, without and with equivalents, in units of the text's size.
_NARROWEST, _NARROWEST_WITH_EQUIVALENTS = 9, 18


class TileStyle(NamedTuple):
    """A tile is made wide enough for its indication to take about this many `lines`.

    Without `indications`, a tile has only its name, its looks and any doubts.
    """

    scale: float
    size: float
    lines: float
    indications: bool = True

    @property
    def figures(self) -> FigureStyle:
        return FigureStyle(self.scale, Captions.MARKS, small_size(self.size))

    @property
    def heading_size(self) -> float:
        return self.size * 1.12


class _PrintedTile(NamedTuple):
    entry: Entry
    looks: list[Appearance]
    least_width: float
    text_length: float


def tile_rows(
    entries: Sequence[Entry], width: float, style: TileStyle, options: PrintOptions
) -> Iterator[TableRow]:
    """In the order given, read across. The signals of a row stand on one line."""
    tiles = [_tile(entry, width, style, options) for entry in entries]
    for row in _rows(tiles, width):
        widths = _justified(row, width)
        rooms = [inside(each) for each in widths]
        headings = _headings([tile.entry for tile in row], rooms, style)
        pictures = [
            figure_rows(tile.entry.ruleset, tile.looks, (room, _TALLEST_FIGURE), style.figures)
            for tile, room in zip(row, rooms, strict=True)
        ]
        stand_level(pictures)
        cells = []
        for tile, room, heading, rows in zip(row, rooms, headings, pictures, strict=True):
            text = _text(tile, room, style, options)
            cells.append([*heading, gap(style.size * 0.5), *rows, *text])
        yield TableRow(widths, cells, ruled=False, divided=True)


def _tile(entry: Entry, width: float, style: TileStyle, options: PrintOptions) -> _PrintedTile:
    ruleset, rule = entry
    looks = sorted(options.looks_of(rule), key=lambda appearance: is_low(appearance.look))
    doubts = (*entry.doubts, *dict.fromkeys(look.doubt for look in looks))
    said = [rule.indication, *conditions(entry)] if style.indications else []
    words = " ".join([*said, *doubts]).split()
    length = sum(text_width(f"{word} ", style.size) for word in words)
    compared = options.equivalents and rule.meaning
    needs = (
        row_width(ruleset, looks, style.figures),
        # With no signal above it, the text has that room too.
        length / (style.lines if looks else style.lines * 2),
        text_width(rule.label, style.heading_size, bold=True) * 0.6 + style.size,
        style.size * (_NARROWEST_WITH_EQUIVALENTS if compared else _NARROWEST),
    )
    return _PrintedTile(entry, looks, min(width, max(needs) + 2 * PADDING), length)


def _rows(tiles: list[_PrintedTile], width: float) -> list[list[_PrintedTile]]:
    """The fewest rows, with the spare room shared among them as evenly as it can be."""
    # For each number of tiles: the rows and raggedness of its best setting, and its last break.
    best = [(0, 0.0, 0)]
    for end in range(1, len(tiles) + 1):
        choices, spare = [], width
        for start in reversed(range(end)):
            spare -= tiles[start].least_width
            if spare < 0:
                break
            rows, raggedness, _ = best[start]
            choices.append((rows + 1, raggedness + spare**2, start))
        best.append(min(choices))
    found, end = [], len(tiles)
    while end:
        found.append(tiles[best[end][2] : end])
        end = best[end][2]
    return found[::-1]


def _justified(row: list[_PrintedTile], width: float) -> list[float]:
    """Spare room goes, a little at a time, to the tile whose text runs deepest."""
    widths, steps = [tile.least_width for tile in row], 24
    step = (width - sum(widths)) / steps
    depths = [tile.text_length + tile.least_width for tile in row]
    for _ in range(steps):
        widths[max(range(len(row)), key=lambda at: depths[at] / widths[at])] += step
    return widths


def _headings(entries: list[Entry], rooms: list[float], style: TileStyle) -> list[list[Block]]:
    """Bands of one height. Those of aspects are dark, so that signs stand back."""
    padding, labels = style.size * 0.4, []
    for (_, rule), room in zip(entries, rooms, strict=True):
        colour = WHITE if rule.kind is Kind.ASPECT else INK
        labels.append(paragraph(rule.label, room - 2 * padding, style.heading_size, True, colour))
    tallest = max(map(height_of, labels))
    bands = []
    for (_, rule), room, label in zip(entries, rooms, labels, strict=True):
        spare = gap((tallest - height_of(label)) / 2)
        colour = NAVY if rule.kind is Kind.ASPECT else BAND
        bands.append([banded(stacked([spare, *label, spare]), room, padding, colour)])
    return bands


def _text(tile: _PrintedTile, room: float, style: TileStyle, options: PrintOptions) -> list[Block]:
    entry, looks, size = tile.entry, tile.looks, style.size
    return [
        *(indication if style.indications else doubt_note)(entry, room, size),
        *look_doubts(looks, room, small_size(size)),
        *equivalent_blocks(entry, looks, options.equivalents, room, size),
    ]
