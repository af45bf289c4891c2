"""Start Qt, open the window, and keep it open whatever goes wrong inside it."""

import gc
import os
import signal
import sys
from types import TracebackType

from PySide6.QtCore import QMessageLogContext, Qt, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QWidget

from sigview.formats.bundled import APPLICATION_ICON
from sigview.library.catalogue import Library
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import place_of


def run(library: Library, ruleset: Ruleset | None, rule: Rule | None, advice: str) -> int:
    """`advice` is what to tell someone on whose display Qt cannot start."""
    application = start_qt(advice)
    place = place_of(Entry(ruleset, rule or ruleset.rules[0])) if ruleset else None
    window = MainWindow(library, place)
    catch_errors(window)
    once = Qt.ConnectionType.SingleShotConnection
    window.desk.shelf.changed.connect(_set_icon, once)
    # What start-up made is here to stay, and sweeping it would stall a click for two frames.
    window.warm_up.finished.connect(gc.freeze, once)
    window.show()
    gc.freeze()
    gc.enable()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()


def start_qt(advice: str) -> QApplication:
    said: list[str] = []

    def listen(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        said.append(message)
        if kind == QtMsgType.QtFatalMsg:
            # Qt is about to abort, and would blame a plugin whatever the cause.
            print(_why_not(said), advice, file=sys.stderr, flush=True)
            os._exit(1)

    qInstallMessageHandler(listen)
    application = QApplication(["sigview"])
    qInstallMessageHandler(None)
    application.setApplicationName("sigview")
    return application


def catch_errors(window: QWidget) -> None:
    def report(_: type[BaseException], error: BaseException, __: TracebackType | None) -> None:
        from sigview.library.error_log import explain
        from sigview.window.dialogs.messages import complain

        complain(window, str(error) if isinstance(error, SigviewError) else explain(error))

    sys.excepthook = report


def _why_not(said: list[str]) -> str:
    from sigview.library.error_log import QT_LIBRARIES_HINT

    if any("connect to display" in line or "wl_display" in line for line in said):
        return "There is no display to open the window on: the one named does not answer."
    return f"Qt cannot use the display, most likely for want of a library. {QT_LIBRARIES_HINT}"


def _set_icon() -> None:
    from PySide6.QtGui import QIcon

    QApplication.setWindowIcon(QIcon(str(APPLICATION_ICON)))
