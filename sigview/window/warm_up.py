"""Paint thumbnails and build indexes in idle moments, so that no click has to wait for them."""

from collections.abc import Iterator
from time import perf_counter

from PySide6.QtCore import QObject, QTimer
from PySide6.QtCore import Signal as Event
from PySide6.QtWidgets import QWidget

from sigview.comparison.counterparts import false_friends
from sigview.comparison.sequence import sequence
from sigview.drawing.assembly import draw
from sigview.drawing.style import style_of
from sigview.identification.search import search
from sigview.model.links import related
from sigview.model.ruleset import Entry
from sigview.window.state.desk import Desk
from sigview.window.widgets.thumbnails import (
    FORM_LINES,
    KEPT,
    ROW_LINES,
    thumbnail,
    upright_size,
    viewing_of,
)

_SLICE_SECONDS = 0.003


class WarmUp(QObject):
    finished = Event()

    def __init__(self, desk: Desk, window: QWidget) -> None:
        super().__init__(window)
        self._desk, self._window = desk, window
        self._chores: Iterator[object] = iter(())
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._work)
        desk.shelf.changed.connect(self._begin)
        desk.preferences.looks_changed.connect(self._begin)

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def _begin(self) -> None:
        self._chores = self._list_chores()
        self._timer.start()

    def _work(self) -> None:
        end = perf_counter() + _SLICE_SECONDS
        if not any(perf_counter() > end for _ in self._chores):
            self._timer.stop()
            self.finished.emit()

    def _list_chores(self) -> Iterator[object]:
        rulesets = self._desk.shelf.rulesets
        for ruleset in rulesets:
            yield search("red", [ruleset]), related(ruleset, ruleset.rules[0])
            yield false_friends(Entry(ruleset, ruleset.rules[0]), ruleset)
            if ruleset.bundled:
                yield from (sequence(Entry(ruleset, rule)) for rule in ruleset.aspects)
        viewing = viewing_of(self._window, self._desk.preferences)
        looks = ((r, each) for r in rulesets for rule in r.rules for each in rule.appearances)
        painted = set()
        for ruleset, each in looks:
            for lines in (ROW_LINES, FORM_LINES):
                size = upright_size(lines, viewing.line)
                painted.add(thumbnail(each.look, ruleset, each.inferred, size, viewing).cacheKey())
            draw(each.look, style_of(ruleset))
            if len(painted) > KEPT * 0.8:
                return
            yield None
