"""The whole ruleset on one scrolling chart. A click on any signal opens its rule."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtGui import QShowEvent

from sigview.families.look_filter import LookFilter
from sigview.model.chart_sections import ASPECT_COLUMNS, chart_sections
from sigview.model.phrases import speed_lines, speed_table
from sigview.model.rule_text import reliability
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.window.state.selection import Place, place_of
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.controls import button, label, quiet_label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, HEADING, MARGIN
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import Paragraph, Tile, doubt_paragraph, heading_tile, thumb_of

_COLUMNS = tuple(zip(("Rule", *ASPECT_COLUMNS), (0.36, 0.42, 0.22), strict=True))
_LINES = 5.6


class ChartView(View):
    shows_rule_list = True

    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        self._shown: tuple[Ruleset, LookFilter] | None = None
        self.table = TileTable("Chart", state.preferences)
        self.title = label(bold=True, scale=HEADING)
        words = column(self.title, quiet_label("Click a signal to open its rule."))
        words.setSpacing(0)
        poster = button("Poster\u2026", partial(self._print, "poster"), Variant.FLAT)
        printer = button("Print\u2026", self.print_view, icon_name="print")
        top = row(words, poster, printer, grow=words)
        top.setContentsMargins(MARGIN, GAP, MARGIN, GAP)
        layout = column(styled(container(top), Variant.BAR), self.table, grow=self.table)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.table.chosen.connect(state.selection.open)
        state.selection.changed.connect(self._follow)
        state.preferences.look_filter_changed.connect(self._follow)

    def print_view(self) -> None:
        self._print("chart")

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _print(self, layout: str) -> None:
        from sigview.window.dialogs.printing import print_cards

        print_cards(self, self._state, layout=layout)

    def _follow(self) -> None:
        if not self.isVisible():
            return
        place = self._state.selection.place
        if (wanted := (place.ruleset, self._state.preferences.look_filter)) != self._shown:
            self._shown = wanted
            self.title.setText(place.ruleset.full_title)
            self.table.show_rows(_COLUMNS, list(_rows(*wanted)))
        for index, tile in self.table.tile_model.tiles():
            if index.column() == 0 and tile.target and tile.target.rule is place.rule:
                self.table.setCurrentIndex(index)
                self.table.scrollTo(index)


def _rows(ruleset: Ruleset, look_filter: LookFilter) -> Iterator[list[Tile]]:
    about = (
        Paragraph(ruleset.territory, small=True),
        Paragraph(reliability(ruleset), "quiet", small=True),
    )
    speeds = [Paragraph("\n".join(speed_table(ruleset)))]
    yield [Tile(about, target=Place(ruleset)), Tile(speeds, target=Place(ruleset))]
    for section in chart_sections(filter(look_filter.keeps, ruleset.rules), look_filter.looks):
        yield [heading_tile(section.heading)]
        for rule, columns in section.rows:
            entry = Entry(ruleset, rule)
            text = (
                Paragraph(rule.label, bold=True),
                Paragraph(rule.indication),
                Paragraph("\n".join(speed_lines(entry)), "quiet", small=True),
                doubt_paragraph(entry),
            )
            yield [Tile(text, target=place_of(entry)), *(_gallery(entry, each) for each in columns)]


def _gallery(entry: Entry, looks: list[Appearance]) -> Tile:
    thumbs = [thumb_of(entry, each) for each in looks]
    return Tile((), thumbs, thumbs[0].place if thumbs else None, _LINES, gallery=True)
