"""A key that is held down counts once. Its repeats would answer questions that were never seen."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QWidget

_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape)


def ignore_held_keys(*pages: QWidget) -> None:
    for page in pages:
        guard = _Repeats(page)
        for widget in (page, *page.findChildren(QPushButton)):
            widget.installEventFilter(guard)


class _Repeats(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return isinstance(event, QKeyEvent) and event.isAutoRepeat() and event.key() in _KEYS
