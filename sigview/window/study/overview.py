"""Progress at a glance: what is due, mastery of each aspect, and what gets confused."""

from collections.abc import Iterator
from itertools import product

from PySide6.QtCore import QSize, Qt
from PySide6.QtCore import Signal as Event
from PySide6.QtWidgets import QListView, QWidget

from sigview.identification.likeness import contrasts, unlikeness
from sigview.model.phrases import count
from sigview.model.ruleset import Entry
from sigview.study.planning import Standing, standings
from sigview.study.progress import Progress
from sigview.study.syllabus import Syllabus
from sigview.window.state.desk import Desk
from sigview.window.widgets.plain import button, column, label, row
from sigview.window.widgets.tile_delegate import Cell
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Tile, Words, note_tile, rule_tile, thumb_of

_PIPS = 5
_MOST_CONFUSIONS = 8
_TILE_LINES = 13


class _Grid(TileList):
    def __init__(self, name: str, desk: Desk) -> None:
        super().__init__(name, desk.preferences)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)

    def tile_width(self, cell: Cell) -> int:
        room = self.room - 2
        return room // max(1, room // (_TILE_LINES * self.delegate.viewing.line))

    def sizeHint(self) -> QSize:
        return QSize(400, 400)


class Overview(QWidget):
    print_wanted = Event()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.weak: list[Entry] = []
        self.summary = label(bold=True, scale=1.25)
        self.mastery = _Grid("Mastery of each aspect", desk)
        self.confused = TileList("Most often confused", desk.preferences)
        self.confused.setMaximumHeight(170)
        self.printer = button("Print my weak cards\u2026", self.print_wanted.emit)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        top = row(self.summary, self.printer, grow=self.summary)
        confused = label("Most often confused", bold=True), self.confused
        self.setLayout(column(top, self.mastery, *confused, grow=self.mastery, margin=8))

    def show_progress(self, syllabus: Syllabus, progress: Progress) -> None:
        known = standings(syllabus, progress)
        self.weak = [each.entry for each in known if each.weak]
        due, new = sum(each.due for each in known), sum(not each.memory for each in known)
        mastered = sum(each.memory.mastery >= 1 for each in known if each.memory)
        figures = f"{due} due, {new} new, {mastered} of {len(known)} mastered"
        self.summary.setText(figures if known else "Nothing to ask with these choices")
        self.printer.setEnabled(bool(self.weak))
        self.mastery.show_tiles(_mastery_tile(each, syllabus) for each in known)
        pairs = list(_confusion_tiles(syllabus, progress))
        self.confused.show_tiles(pairs or [note_tile("No two aspects have been confused yet.")])


def _mastery_tile(standing: Standing, syllabus: Syllabus) -> Tile:
    entry, memory, due = standing
    name = Words(entry.label if len(syllabus.rulesets) > 1 else entry.rule.label, small=True)
    state = Words("New", "quiet", small=True)
    if memory:
        pips = int(memory.mastery**0.5 * _PIPS)
        word, tone = ("weak", "danger") if standing.weak else ("learning", "caution")
        word, tone = ("mastered", "good") if memory.mastery >= 1 else (word, tone)
        meter = "\u25cf" * pips + "\u25cb" * (_PIPS - pips)
        state = Words(f"{meter} {'due' if due else word}", tone, bold=due, small=True)
    return rule_tile(entry, syllabus.looks(entry.rule)[0], name, state)


def _confusion_tiles(syllabus: Syllabus, progress: Progress) -> Iterator[Tile]:
    pairs = [
        (ruleset, each) for ruleset in syllabus.rulesets for each in progress.confusions(ruleset)
    ]
    pairs.sort(key=lambda pair: -pair[1].times)
    for ruleset, (one, other, times) in pairs[:_MOST_CONFUSIONS]:
        words = [Words(f"{one.label} and {other.label}: {count(times, 'time')}", bold=True)]
        thumbs = []
        if one.appearances and other.appearances:
            both = product(one.appearances, other.appearances)
            mine, theirs = min(both, key=lambda pair: unlikeness(pair[0].look, pair[1].look))
            thumbs = [thumb_of(Entry(ruleset, one), mine), thumb_of(Entry(ruleset, other), theirs)]
            words.append(Words(" ".join(contrasts(mine.look, theirs.look)), small=True))
        yield Tile(words, thumbs, thumbs[0].place if thumbs else None)
