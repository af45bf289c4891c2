"""Open the window, and keep it open whatever goes wrong inside it."""

import signal
import sys
from types import TracebackType

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QWidget

from sigview.formats.bundled import APPLICATION_ICON
from sigview.library.catalogue import Library
from sigview.library.error_log import explain
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.window.dialogs.messages import warn
from sigview.window.main_window import MainWindow
from sigview.window.start_up import Leave, start_qt
from sigview.window.state.selection import place_of
from sigview.window.widgets.style_sheet import follow_system_theme


def run(library: Library, ruleset: Ruleset | None, rule: Rule | None, leave: Leave) -> int:
    application = start_qt(leave)
    place = place_of(Entry(ruleset, rule or ruleset.rules[0])) if ruleset else None
    window = MainWindow(library, place)
    # Not before: under a style sheet, a widget is restyled each time that it gets a new parent.
    follow_system_theme(application)
    catch_errors(window)
    application.setWindowIcon(QIcon(str(APPLICATION_ICON)))
    window.show()
    if not ruleset:
        # The question lists every ruleset, and the first frame does not wait for them.
        window.state.store.changed.connect(window.ask_railroads_once)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()


def catch_errors(window: QWidget) -> None:
    def report(_: type[BaseException], error: BaseException, __: TracebackType | None) -> None:
        warn(window, str(error) if isinstance(error, SigviewError) else explain(error))

    sys.excepthook = report
