"""Qt reads markup and shortcuts into text. These keep users' text as it was typed."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QFrame, QLabel, QLayout, QPushButton, QScrollArea, QWidget


def escape(text: str) -> str:
    # The standard library's version would load a large table of entities at start.
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("\n", "<br>")


def tooltip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>" if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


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


def row(*parts: QWidget | QLayout | None, grow: QWidget | QLayout | None = None) -> QBoxLayout:
    """Side by side. None stands for empty space that stretches."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, grow)


def column(
    *parts: QWidget | QLayout | None, grow: QWidget | QLayout | None = None, margin: int = 0
) -> QBoxLayout:
    box = _box(QBoxLayout.Direction.TopToBottom, parts, grow)
    box.setContentsMargins(margin, margin, margin, margin)
    return box


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout) -> QScrollArea:
    """For text of any length, which must not push the window off the screen."""
    area = QScrollArea()
    area.setWidget(holder(layout))
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area


def _box(
    direction: QBoxLayout.Direction,
    parts: tuple[QWidget | QLayout | None, ...],
    grow: QWidget | QLayout | None,
) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QWidget):
            box.addWidget(part, int(part is grow))
        else:
            box.addLayout(part, int(part is grow))
    return box
