"""The whole ruleset on one scrolling chart. A click on any signal opens its rule."""

from collections.abc import Iterator

from PySide6.QtGui import QShowEvent

from sigview.families.look_filter import LookFilter
from sigview.model.chart_sections import ASPECT_COLUMNS, chart_sections
from sigview.model.phrases import speed_lines, speed_table
from sigview.model.rule_text import reliability
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.window.dialogs.printing import print_cards
from sigview.window.state.selection import Place, place_of
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.layouts import column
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
        self.setLayout(column(self.table))
        self.table.chosen.connect(state.selection.open)
        state.selection.changed.connect(self._follow)
        state.preferences.look_filter_changed.connect(self._follow)

    def print_view(self) -> None:
        print_cards(self, self._state, layout="chart")

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _follow(self) -> None:
        if not self.isVisible():
            return
        place = self._state.selection.place
        if (wanted := (place.ruleset, self._state.preferences.look_filter)) != self._shown:
            self._shown = wanted
            self.table.show_rows(_COLUMNS, list(_rows(*wanted)))
        for index, tile in self.table.tile_model.tiles():
            if index.column() == 0 and tile.target and tile.target.rule is place.rule:
                self.table.setCurrentIndex(index)
                self.table.updateGeometries()
                self.table.scrollTo(index)


def _rows(ruleset: Ruleset, look_filter: LookFilter) -> Iterator[list[Tile]]:
    about = (
        Paragraph(ruleset.full_title, bold=True),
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
