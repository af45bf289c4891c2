"""Start Qt, and say why if it or the window cannot start."""

import builtins
from collections.abc import Callable
from typing import NoReturn

from PySide6.QtCore import QMessageLogContext, Qt, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication, QMessageBox

from sigview.library.error_log import QT_LIBRARIES_HINT
from sigview.painting.fonts import application_arguments

Leave = Callable[[str], NoReturn]


def remove_import_hook() -> None:
    """PySide reads the source of every module that is imported after it, for 30 ms in all.

    It looks for `from __feature__`, which sigview does not use.
    """
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def start_qt(leave: Leave) -> QApplication:
    """`leave` is given the reason if Qt cannot start, and must end the process."""
    messages: list[str] = []

    def listen(kind: QtMsgType, _: QMessageLogContext, message: str) -> None:
        messages.append(message)
        if kind == QtMsgType.QtFatalMsg:
            # Qt is about to abort, and would blame a plugin whatever the cause.
            leave(_failure_reason(messages))

    QApplication.setApplicationName("sigview")
    # Wayland's app id, by which a desktop finds the menu entry and its icon.
    QApplication.setDesktopFileName("sigview")
    qInstallMessageHandler(listen)
    application = QApplication(application_arguments())
    qInstallMessageHandler(None)
    return application


def show_error(message: str, leave: Leave) -> None:
    if not QApplication.instance():
        start_qt(leave)
    box = QMessageBox(QMessageBox.Icon.Critical, "sigview", message)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.exec()


def _failure_reason(messages: list[str]) -> str:
    if any("connect to display" in line or "wl_display" in line for line in messages):
        return "There is no display to open the window on: the one named does not answer."
    return f"Qt cannot use the display, most likely for want of a library. {QT_LIBRARIES_HINT}"
