"""Rows, columns and their containers, each in one call."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QFrame, QLayout, QScrollArea, QWidget


def row(*parts: QWidget | QLayout | None, grow: QWidget | QLayout | None = None) -> QBoxLayout:
    """Side by side. None stands for empty space that stretches."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, grow)


def column(
    *parts: QWidget | QLayout | None, grow: QWidget | QLayout | None = None, margin: int = 0
) -> QBoxLayout:
    box = _box(QBoxLayout.Direction.TopToBottom, parts, grow)
    box.setContentsMargins(margin, margin, margin, margin)
    return box


def container(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout) -> QScrollArea:
    """For text of any length, which must not push the window off the screen."""
    area = QScrollArea()
    area.setWidget(container(layout))
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area


def scrolling_form(layout: QLayout) -> QScrollArea:
    """Its controls take the focus and scroll it, so it is no stop for Tab itself."""
    area = scrolling(layout)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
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
