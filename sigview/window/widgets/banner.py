"""A strip that cautions, with one button. It is hidden while it has nothing to say."""

from collections.abc import Callable

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from sigview.window.widgets.controls import button, label, styled
from sigview.window.widgets.layouts import row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, MARGIN, TIGHT, icon


class Banner(QWidget):
    def __init__(self, button_text: str, action: Callable[[], object]) -> None:
        super().__init__()
        self.words, self.button = label(bold=True), button(button_text, action)
        layout = row(_Mark(), self.words, self.button, grow=self.words)
        layout.setContentsMargins(MARGIN, TIGHT, GAP, TIGHT)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        styled(self, Variant.BANNER).hide()

    def show_text(self, text: str) -> None:
        self.words.setText(text)
        self.button.setAccessibleDescription(text)
        self.setVisible(bool(text))


class _Mark(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._icon = icon("warning", "caution")
        self.setFixedSize(18, 18)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._icon.paint(painter, self.rect())
