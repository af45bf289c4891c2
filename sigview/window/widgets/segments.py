"""A switch between a few choices, as a row of buttons of which one is down."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QToolButton, QWidget

from sigview.window.widgets.layouts import row
from sigview.window.widgets.theme import SMALL, scaled_font


class Segments(QWidget):
    """`changed` follows the user's choice only."""

    changed = Signal()

    def __init__(self, name: str, texts: Sequence[str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.buttons = [QToolButton() for _ in texts]
        self._group = QButtonGroup(self)
        for at, (button, text) in enumerate(zip(self.buttons, texts, strict=True)):
            button.setText(text)
            button.setCheckable(True)
            button.setFont(scaled_font(button.font(), SMALL))
            self._group.addButton(button, at)
        layout = row(*self.buttons)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.setStyleSheet("QToolButton { padding: 2px 4px }")
        self.set_current(0)
        self._group.idToggled.connect(self._toggled)

    @property
    def current(self) -> int:
        return self._group.checkedId()

    def set_current(self, at: int) -> None:
        self._group.blockSignals(True)
        self.buttons[at].setChecked(True)
        self._group.blockSignals(False)

    def _toggled(self, _: int, checked: bool) -> None:
        if checked:
            self.changed.emit()
