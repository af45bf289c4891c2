"""Start a window as a user does, and report when it is ready and when it has gone idle.

The argument is `bare` or `sigview`. Both windows are watched by the same code, which imports
nothing that either would not.
"""

import os
import resource
import sys
import time
import traceback
from collections.abc import Callable
from typing import Any, NoReturn

from PySide6.QtCore import QEvent, QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QMainWindow, QWidget

# Idle is a spell this long in which the process uses no more than this much CPU time.
_IDLE_MS, _IDLE_CPU_SECONDS = 300, 0.003


def peak_mib() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def repaint() -> None:
    """A change asks for a layout, a list then places its rows, and the third pass paints them."""
    for _ in range(3):
        QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_until_idle() -> None:
    before = float("-inf")
    while time.process_time() - before > _IDLE_CPU_SECONDS:
        before = time.process_time()
        wait(_IDLE_MS)


def wait_until_ready(window: QWidget, filled: Callable[[], bool]) -> None:
    while not (window.windowHandle().isExposed() and filled()):
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    repaint()


def run_sigview(watch: Callable[[Any], None]) -> None:
    """The real start, with `watch` in place of the event loop once every pane is filled."""
    from sigview.cli import main

    def instead_of_exec(*_: object) -> NoReturn:
        window: Any = next(w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow))
        try:
            wait_until_ready(window, lambda: window.state.store.complete)
            watch(window)
        except Exception:
            # sigview would show the error in a message box, and wait for ever.
            traceback.print_exc()
            os._exit(1)
        os._exit(0)

    QApplication.exec = instead_of_exec  # type: ignore[method-assign]
    main([])


def run_bare(watch: Callable[[QWidget], None]) -> None:
    application = QApplication([])
    label = QLabel("Hello")
    label.show()
    wait_until_ready(label, lambda: True)
    watch(label)
    application.quit()


def report(_: QWidget) -> None:
    print("ready", flush=True)
    wait_until_idle()
    print(time.process_time() * 1000, peak_mib(), flush=True)


if __name__ == "__main__":
    {"bare": run_bare, "sigview": run_sigview}[sys.argv[1]](report)
