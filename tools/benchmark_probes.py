"""The benchmark's measures that are taken inside a running window, with real clicks and keys.

The argument is a key of `STEPS` or `COUNTS`. The figures are printed as JSON.
"""

import json
import sys
from collections.abc import Callable, Iterator
from functools import partial
from time import perf_counter

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QWidget

from benchmark_start import peak_mib, repaint, run_sigview, wait, wait_until_idle
from sigview.model.ruleset import Entry
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import Place, first_place, place_of
from sigview.window.view_stack import ViewName

Step = Callable[[], object]
Steps = Iterator[Step]
SEARCHES = (
    "yellow over flashing green",
    "approach medium",
    "dwarf R/Y",
    "restricted speed",
    "9.1.2",
)
SCROLL_PIXELS = 90
# Lamps are clicked, and pairs opened, on one rule in so many.
SAMPLE = 6


def timed(steps: Steps) -> list[float]:
    """Milliseconds from each step until every pane is repainted. Set-up between is not timed."""
    times = []
    for step in steps:
        repaint()
        start = perf_counter()
        step()
        repaint()
        times.append((perf_counter() - start) * 1000)
    return times


def click(widget: QWidget, point: QPoint) -> Step:
    plain = Qt.KeyboardModifier.NoModifier
    return partial(QTest.mouseClick, widget, Qt.MouseButton.LeftButton, plain, point)


def every_place(window: MainWindow) -> list[Place]:
    rulesets = window.state.store.rulesets
    return [place_of(Entry(ruleset, rule)) for ruleset in rulesets for rule in ruleset.rules]


def rule_steps(window: MainWindow) -> Steps:
    """The Down key through every ruleset, each rule seen for the first time."""
    rules = window.rule_list.rules
    for ruleset in window.state.store.rulesets:
        window.state.selection.go(first_place(ruleset))
        for _ in ruleset.rules[1:]:
            yield partial(QTest.keyClick, rules, Qt.Key.Key_Down)


def lamp_steps(window: MainWindow) -> Steps:
    canvas = window.views.signal.canvas
    for place in every_place(window)[::SAMPLE]:
        window.state.selection.go(place)
        repaint()
        for spot in canvas.parts[:2]:
            x, y = canvas.placement().of(spot.rect).centre
            yield click(canvas, QPoint(int(x), int(y)))


def pair_steps(window: MainWindow) -> Steps:
    """A click on the side panel's first rule, with no pair open before it."""
    selection, rows = window.state.selection, window.views.signal.side_panel.rows
    for place in every_place(window)[::SAMPLE]:
        selection.open(place)
        repaint()
        if (group := rows.find_tile(lambda tile: bool(tile.members))).isValid():
            rows.set_open(group, True)
        if (row := rows.find_tile(lambda tile: bool(tile.target and not tile.members))).isValid():
            rows.scrollTo(row)
            repaint()
            yield click(rows.viewport(), rows.visualRect(row).center())
            assert selection.pair, "the click opened no pair"


def view_steps(window: MainWindow) -> Steps:
    tabs = window.header.tabs
    for at, name in list(enumerate(ViewName))[1:]:
        yield click(tabs, tabs.tabRect(at).center())
        assert window.views.current_name is name, "the click switched no view"


def search_steps(window: MainWindow) -> Steps:
    for text in SEARCHES:
        yield from (partial(QTest.keyClicks, window.header.search, letter) for letter in text)
        window.header.search.clear()


def chart_steps(window: MainWindow) -> Steps:
    choose_largest(window)
    window.views.show_view(ViewName.CHART)
    return scroll_steps(window.views.chart.table)


def side_by_side_steps(window: MainWindow) -> Steps:
    choose_largest(window)
    window.views.show_view(ViewName.SIDE_BY_SIDE)
    return scroll_steps(window.views.side_by_side.table)


def choose_largest(window: MainWindow) -> None:
    rulesets = window.state.store.rulesets
    by_size = sorted(rulesets, key=lambda r: -sum(len(rule.appearances) for rule in r.rules))
    window.state.selection.go(first_place(by_size[0]))
    window.state.preferences.settings.set("side_by_side", [ruleset.id for ruleset in by_size[:4]])


def scroll_steps(area: QAbstractScrollArea) -> Steps:
    repaint()
    bar = area.verticalScrollBar()
    while bar.value() < bar.maximum():
        yield partial(bar.setValue, bar.value() + SCROLL_PIXELS)


class _TimerCounter(QObject):
    events = 0

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        self.events += event.type() == QEvent.Type.Timer
        return False


def timer_events(window: MainWindow) -> list[float]:
    """Over two seconds of a steady signal, and two of a flashing one in a minimised window."""
    counter, application = _TimerCounter(), QApplication.instance()
    assert application
    for flashing in (False, True):
        for place in every_place(window):
            window.state.selection.go(place)
            if (drawing := window.views.signal.canvas.drawing) and drawing.flashes == flashing:
                break
        if flashing:
            window.showMinimized()
        wait(1500)
        application.installEventFilter(counter)
        QTest.qWait(2000)  # Unlike `wait`, it has no timer of its own.
        application.removeEventFilter(counter)
    return [counter.events]


def memory_growth(window: MainWindow) -> list[float]:
    """MiB of peak memory that a second pass over every rule adds to the first."""
    peaks = []
    for _ in range(2):
        for place in every_place(window):
            window.state.selection.go(place)
            repaint()
        peaks.append(peak_mib())
    return [peaks[1] - peaks[0]]


STEPS = {
    "rule": rule_steps,
    "lamp": lamp_steps,
    "pair": pair_steps,
    "views": view_steps,
    "search": search_steps,
    "chart": chart_steps,
    "side-by-side": side_by_side_steps,
}
COUNTS = {"timers": timer_events, "growth": memory_growth}


def probe(name: str, window: MainWindow) -> None:
    window.activateWindow()
    wait_until_idle()
    figures = timed(STEPS[name](window)) if name in STEPS else COUNTS[name](window)
    print(json.dumps(figures), flush=True)


if __name__ == "__main__":
    run_sigview(partial(probe, sys.argv[1]))
