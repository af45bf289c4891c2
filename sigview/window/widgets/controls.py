"""Labels that never read their text as markup, and buttons that call a function."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton


def label(text: str = "", bold: bool = False, scale: float = 1, wrap: bool = True) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    widget.setText(text)
    font = widget.font()
    font.setBold(bold)
    if scale != 1:
        font.setPointSizeF(widget.fontInfo().pointSizeF() * scale)
    widget.setFont(font)
    return widget


def button(text: str, action: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(True)
    widget.clicked.connect(lambda: action())
    return widget
