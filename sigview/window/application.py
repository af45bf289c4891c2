"""Start Qt, open the window, and keep it open whatever goes wrong inside it."""

import os
import signal
import sys
from types import TracebackType

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QWidget

from sigview.formats.bundled import APPLICATION_ICON
from sigview.library.catalogue import Library
from sigview.library.error_log import QT_LIBRARIES_HINT, explain
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.painting.fonts import application_arguments
from sigview.window.dialogs.messages import warn
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import place_of
from sigview.window.widgets.style_sheet import follow_system_theme


def run(library: Library, ruleset: Ruleset | None, rule: Rule | None, advice: str) -> int:
    """`advice` is what to tell someone on whose display Qt cannot start."""
    application = start_qt(advice)
    place = place_of(Entry(ruleset, rule or ruleset.rules[0])) if ruleset else None
    window = MainWindow(library, place)
    catch_errors(window)
    application.setWindowIcon(QIcon(str(APPLICATION_ICON)))
    window.show()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()


def start_qt(advice: str) -> QApplication:
    messages: list[str] = []

    def listen(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        messages.append(message)
        if kind == QtMsgType.QtFatalMsg:
            # Qt is about to abort, and would blame a plugin whatever the cause.
            print(_failure_reason(messages), advice, file=sys.stderr, flush=True)
            os._exit(1)

    qInstallMessageHandler(listen)
    application = QApplication(application_arguments())
    qInstallMessageHandler(None)
    application.setApplicationName("sigview")
    follow_system_theme(application)
    return application


def catch_errors(window: QWidget) -> None:
    def report(_: type[BaseException], error: BaseException, __: TracebackType | None) -> None:
        warn(window, str(error) if isinstance(error, SigviewError) else explain(error))

    sys.excepthook = report


def _failure_reason(messages: list[str]) -> str:
    if any("connect to display" in line or "wl_display" in line for line in messages):
        return "There is no display to open the window on: the one named does not answer."
    return f"Qt cannot use the display, most likely for want of a library. {QT_LIBRARIES_HINT}"
