"""The whole ruleset on one scrolling chart. A click on any signal opens its rule."""

from collections.abc import Iterator

from PySide6.QtGui import QShowEvent

from sigview.families.look_filter import LookFilter
from sigview.model.look import is_low
from sigview.model.phrases import speed_lines, speed_table
from sigview.model.ruleset import KIND_HEADINGS, Appearance, Entry, Kind, Ruleset
from sigview.window.state.desk import Desk
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import Tile, Words, heading_tile, thumb_of

_COLUMNS = (("Rule", 0.36), ("High", 0.42), ("Dwarf", 0.22))
_LINES = 5.6


class ChartView(TileTable):
    def __init__(self, desk: Desk) -> None:
        super().__init__("Chart", desk.preferences)
        self._desk = desk
        self._shown: tuple[Ruleset, LookFilter] | None = None
        desk.selection.changed.connect(self._follow)
        desk.preferences.look_filter_changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def _follow(self) -> None:
        if not self.isVisible():
            return
        ruleset, rule, _ = self._desk.selection.place
        if (wanted := (ruleset, self._desk.preferences.look_filter)) != self._shown:
            self._shown = wanted
            self.show_rows(_COLUMNS, list(_rows(*wanted)))
        for (row, column), tile in self.delegate.tiles.items():
            if column == 0 and tile.target and tile.target.rule is rule:
                self.setCurrentCell(row, 0)
                self.updateGeometries()
                self.scrollTo(self.currentIndex())


def _rows(ruleset: Ruleset, look_filter: LookFilter) -> Iterator[list[Tile]]:
    about = ". ".join(part.rstrip(".") for part in (ruleset.edition, ruleset.territory) if part)
    speeds = "\n".join(speed_table(ruleset))
    title = Words(ruleset.name, bold=True), Words(about, small=True)
    yield [Tile(title, target=Place(ruleset)), Tile([Words(speeds)], target=Place(ruleset))]
    for kind, heading in KIND_HEADINGS.items():
        entries = [
            Entry(ruleset, r) for r in ruleset.rules if r.kind is kind and look_filter.keeps(r)
        ]
        if entries:
            yield [heading_tile(heading)]
        for entry in entries:
            rule, looks = entry.rule, look_filter.looks(entry.rule)
            figures = "\n".join(speed_lines(entry))
            words = (
                Words(rule.label, bold=True),
                Words(rule.indication),
                Words(figures, "quiet", small=True),
            )
            row = [Tile(words, target=place_of(entry))]
            if kind is Kind.ASPECT:
                row += [
                    _gallery(entry, [a for a in looks if is_low(a.look) == low])
                    for low in (False, True)
                ]
            elif looks:
                row.append(_gallery(entry, looks))
            yield row


def _gallery(entry: Entry, looks: list[Appearance]) -> Tile:
    thumbs = [thumb_of(entry, each) for each in looks]
    return Tile((), thumbs, thumbs[0].place if thumbs else None, _LINES, gallery=True)
