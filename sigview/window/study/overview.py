"""Progress at a glance: what is due, mastery of each aspect, and what gets confused."""

from collections import Counter

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListView, QWidget

from sigview.identification.likeness import contrasts
from sigview.model.phrases import count
from sigview.model.ruleset import Entry
from sigview.study.progress import Progress
from sigview.study.standings import ConfusedPair, Mastery, RuleProgress, confused_pairs, standings
from sigview.study.syllabus import Syllabus
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import button, label, quiet_label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import MARGIN, TITLE
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_model import Index
from sigview.window.widgets.tiles import Paragraph, Tile, rule_tile, thumb_of

_PIPS = 5
_MOST_CONFUSIONS = 8
_TILE_LINES = 14
_TONES = {Mastery.WEAK: "danger", Mastery.LEARNING: "caution", Mastery.MASTERED: "good"}


class _MasteryGrid(TileList):
    def __init__(self, name: str, state: WindowState) -> None:
        super().__init__(name, state.preferences)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)

    def tile_width(self, index: Index) -> int:
        # A wrapping list keeps room for its scroll bar, shown or not.
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 4
        return room // max(1, room // (_TILE_LINES * self.delegate.options.line))

    def sizeHint(self) -> QSize:
        return QSize(400, 400)


class Overview(QWidget):
    print_wanted = Signal()

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self.weak: list[Entry] = []
        self.summary = label(bold=True, scale=TITLE)
        self.mastery = _MasteryGrid("Mastery of each aspect", state)
        self.confused = TileList("Most often confused", state.preferences)
        self.confused.setMaximumHeight(170)
        self.printer = button(
            "Print my weak cards\u2026", self.print_wanted.emit, icon_name="print"
        )
        self.summary.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        top = row(self.summary, self.printer, grow=self.summary)
        self._confusions = container(
            column(quiet_label("Most often confused", bold=True), self.confused)
        )
        layout = column(top, self.mastery, self._confusions, grow=self.mastery, margin=MARGIN)
        layout.setSpacing(MARGIN)
        self.setLayout(layout)
        styled(self, Variant.PAGE)

    def show_progress(self, syllabus: Syllabus, progress: Progress) -> None:
        known = standings(syllabus, progress)
        self.weak = [each.entry for each in known if each.stage is Mastery.WEAK]
        stages, due = Counter(each.stage for each in known), sum(each.due for each in known)
        new, mastered = stages[Mastery.NEW], stages[Mastery.MASTERED]
        figures = f"{due} due, {new} new, {mastered} of {len(known)} mastered"
        self.summary.setText(figures if known else "Nothing to ask with these choices")
        self.printer.setVisible(bool(self.weak))
        self.mastery.show_tiles(_mastery_tile(each, syllabus) for each in known)
        pairs = list(map(_confusion_tile, confused_pairs(syllabus, progress)[:_MOST_CONFUSIONS]))
        self.confused.show_tiles(pairs)
        self._confusions.setVisible(bool(pairs))


def _mastery_tile(standing: RuleProgress, syllabus: Syllabus) -> Tile:
    entry, memory, due = standing
    name = Paragraph(entry.label if len(syllabus.rulesets) > 1 else entry.rule.label, small=True)
    state = Paragraph("New", "quiet", small=True)
    if memory:
        pips = int(memory.mastery**0.5 * _PIPS)
        word, tone = standing.stage, _TONES[standing.stage]
        meter = "\u25cf" * pips + "\u25cb" * (_PIPS - pips)
        state = Paragraph(f"{meter} {'due' if due else word}", tone, bold=due, small=True)
    return rule_tile(entry, syllabus.looks(entry.rule)[0], name, state)


def _confusion_tile(pair: ConfusedPair) -> Tile:
    one, other, times, looks = pair
    title = Paragraph(f"{one.rule.label} and {other.rule.label}: {count(times, 'time')}", bold=True)
    if not looks:
        return Tile([title])
    thumbs = [thumb_of(one, looks[0]), thumb_of(other, looks[1])]
    apart = Paragraph(" ".join(contrasts(looks[0].look, looks[1].look)), small=True)
    return Tile([title, apart], thumbs, thumbs[0].place)
