"""The benchmark's measures that are taken inside a running window, with real clicks and keys."""

import json
import resource
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle, islice
from time import perf_counter

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

from sigview.library.catalogue import Library
from sigview.model.ruleset import Entry
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import Place, place_of
from sigview.window.view_stack import ViewName

Steps = Iterator[Callable[[], object]]
SEARCHES = (
    "yellow over flashing green",
    "approach medium",
    "dwarf R/Y",
    "restricted speed",
    "9.1.2",
)
SELECTIONS = 10_000
SCROLL_PIXELS = 90


def timed(steps: Steps) -> list[float]:
    """Milliseconds from each step until every pane is repainted. Set-up between is not timed."""
    times = []
    for step in steps:
        QApplication.processEvents()
        start = perf_counter()
        step()
        for _ in range(2):  # A layout asks for its repaint only in the second pass.
            QApplication.processEvents()
        times.append((perf_counter() - start) * 1000)
    return times


def every_place(window: MainWindow) -> list[Place]:
    bundled = [ruleset for ruleset in window.state.store.rulesets if ruleset.bundled]
    return [place_of(Entry(ruleset, rule)) for ruleset in bundled for rule in ruleset.rules]


def rule_steps(window: MainWindow) -> Steps:
    """The Down key through every bundled ruleset, each rule seen for the first time."""
    for place in every_place(window):
        if place.rule is place.ruleset.rules[0]:
            window.state.selection.go(place)
        else:
            yield partial(QTest.keyClick, window.rule_list.rules, Qt.Key.Key_Down)


def lamp_steps(window: MainWindow) -> Steps:
    canvas = window.views.signal.canvas
    for place in every_place(window)[::3]:
        window.state.selection.go(place)
        QApplication.processEvents()
        for spot in canvas.parts[:2]:
            x, y = canvas.placement().of(spot.rect).centre
            plain = Qt.KeyboardModifier.NoModifier
            yield partial(
                QTest.mouseClick, canvas, Qt.MouseButton.LeftButton, plain, QPoint(int(x), int(y))
            )


def search_steps(window: MainWindow) -> Steps:
    for text in SEARCHES:
        yield from (partial(QTest.keyClicks, window.header.search, letter) for letter in text)
        window.header.search.clear()


def scroll_steps(area: QAbstractScrollArea) -> Steps:
    QApplication.processEvents()
    bar = area.verticalScrollBar()
    return (partial(bar.setValue, at) for at in range(0, bar.maximum(), SCROLL_PIXELS))


def scrolling(window: MainWindow) -> dict[str, list[float]]:
    rulesets = window.state.store.rulesets
    by_size = sorted(rulesets, key=lambda r: -sum(len(rule.appearances) for rule in r.rules))
    window.state.selection.go(place_of(Entry(by_size[0], by_size[0].rules[0])))
    window.state.preferences.settings.set("side_by_side", [ruleset.id for ruleset in by_size[:4]])
    window.views.show_view(ViewName.CHART)
    found = {"chart": timed(scroll_steps(window.views.chart.table))}
    window.views.show_view(ViewName.SIDE_BY_SIDE)
    found["side_by_side"] = timed(scroll_steps(window.views.side_by_side.table))
    window.views.show_signal()
    return found


class _TimerCounter(QObject):
    events = 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self.events += event.type() == QEvent.Type.Timer
        return False


def timer_events(window: MainWindow, application: QApplication) -> int:
    """Over two seconds of a steady signal, and two of a flashing one in a minimised window."""
    counter, places = _TimerCounter(), every_place(window)
    window.rule_list.rules.setFocus()
    for flashing in (False, True):
        for place in places:
            window.state.selection.go(place)
            if (drawing := window.views.signal.canvas.drawing) and drawing.flashes == flashing:
                break
        if flashing:
            window.showMinimized()
        QTest.qWait(1500)
        application.installEventFilter(counter)
        QTest.qWait(2000)
        application.removeEventFilter(counter)
    window.showNormal()
    QTest.qWait(500)
    return counter.events


def memory_growth(window: MainWindow) -> float:
    """MiB of peak memory, after two passes over every rule have filled the bounded caches."""
    places, peaks = every_place(window), []
    for count in (2 * len(places), SELECTIONS):
        for place in islice(cycle(places), count):
            window.state.selection.go(place)
            QApplication.processEvents()
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    return float((peaks[1] - peaks[0]) / (2**20 if sys.platform == "darwin" else 2**10))


def main(scope: str) -> None:
    """`rules` times only the choosing of rules, `steps` all interaction, and `all` the rest too."""
    application = QApplication([])
    window = MainWindow(Library())
    window.show()
    QTest.qWaitForWindowActive(window)
    while not window.state.store.complete:
        QTest.qWait(50)
    figures = {"rule": timed(rule_steps(window))}
    if scope != "rules":
        figures["lamp"] = timed(lamp_steps(window))
        figures["search"] = timed(search_steps(window))
        figures |= scrolling(window)
    if scope == "all":
        figures["timers"] = [timer_events(window, application)]
        figures["growth"] = [memory_growth(window)]
    print(json.dumps(figures))


if __name__ == "__main__":
    main(sys.argv[1])
