"""The parts of the editor's forms: fields that show their own faults."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QEvent, QObject, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QLabel,
    QLayout,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from sigview.window.widgets.controls import label, quiet_label, styled
from sigview.window.widgets.layouts import column, scrolling_form
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, HEADING, MARGIN, SMALL, TIGHT

_MOST_LINES = 9
_UNDO_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)


class Remark(QLabel):
    """A fault or a caution. It takes no room while it has nothing to say."""

    def __init__(self, variant: Variant = Variant.FAULT) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setFont(label(scale=SMALL).font())
        styled(self, variant).hide()

    def say(self, text: str, *about: QWidget) -> None:
        """The controls that it is `about` are outlined, and tell it to a screen reader."""
        self.setText(text)
        self.setVisible(bool(text))
        for control in about:
            control.setAccessibleDescription(text)
            if bool(control.property("faulty")) != bool(text):
                control.setProperty("faulty", bool(text))
                control.style().polish(control)


class TextField(QWidget):
    """`edited` carries the text after each of the user's changes."""

    edited = Signal(str)

    def __init__(self, caption: str, lines: int = 1, hint: str = "") -> None:
        super().__init__()
        self.box = line_edit(caption, hint) if lines == 1 else _TextArea(caption, hint, lines)
        self.fault = Remark()
        layout = column(quiet_label(caption, wrap=False), self.box, self.fault, None)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.setFocusProxy(self.box)
        if isinstance(self.box, QLineEdit):
            self.box.textEdited.connect(self.edited)
        else:
            self.box.textChanged.connect(self._emit)

    @property
    def text(self) -> str:
        return self.box.text() if isinstance(self.box, QLineEdit) else self.box.toPlainText()

    def fill(self, text: str) -> None:
        self.blockSignals(True)
        if isinstance(self.box, QLineEdit):
            self.box.setText(text)
            if not self.box.hasFocus():
                self.box.setCursorPosition(0)
        else:
            self.box.setPlainText(text)
        self.blockSignals(False)

    def show_fault(self, text: str) -> None:
        self.fault.say(text, self.box)

    def _emit(self) -> None:
        self.edited.emit(self.text)


class Choice(QComboBox):
    """The wheel scrolls the form, and never changes a choice on the way."""

    def __init__(self, name: str, options: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMaxVisibleItems(16)
        for key, text in (options or {}).items():
            self.addItem(text, str(key))

    def fill(self, key: str) -> None:
        self.setCurrentIndex(self.findData(str(key)))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def line_edit(name: str, hint: str = "") -> QLineEdit:
    box = QLineEdit()
    box.setAccessibleName(name)
    box.setPlaceholderText(hint)
    share_undo(box)
    return box


def check_box(text: str, action: Callable[[bool], object], purpose: str = "") -> QCheckBox:
    box = QCheckBox(text)
    box.setToolTip(purpose)
    box.clicked.connect(lambda: action(box.isChecked()))
    return box


def captioned(caption: str, *parts: QWidget) -> QLayout:
    layout = column(quiet_label(caption, wrap=False), *parts, None)
    layout.setSpacing(2)
    return layout


def heading(text: str) -> QLabel:
    title = label(text, bold=True, scale=HEADING, wrap=False)
    title.setContentsMargins(0, TIGHT, 0, 0)
    title.setIndent(0)
    return title


def form_page(*parts: QWidget | QLayout) -> QScrollArea:
    layout = column(*parts, None)
    layout.setContentsMargins(MARGIN, GAP, MARGIN, MARGIN)
    layout.setSpacing(GAP)
    return scrolling_form(layout)


def figure_in(text: str) -> int | None:
    """None for no text. What is no whole number gives 0, which is a fault in every field."""
    digits = text.strip().casefold().removesuffix("mph").strip()
    if not text.strip():
        return None
    return int(digits) if digits.isascii() and digits.isdecimal() and len(digits) < 9 else 0


def share_undo(box: QWidget) -> None:
    """A text box would keep Undo for its own text, apart from the draft's history."""
    box.installEventFilter(_UndoKeys(box))


class _UndoKeys(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and any(map(event.matches, _UNDO_KEYS)):
            event.ignore()
            return True
        return False


class _TextArea(QPlainTextEdit):
    """It has at least `lines`, and grows with its text."""

    def __init__(self, name: str, hint: str, lines: int) -> None:
        super().__init__()
        self._lines = lines
        self.setAccessibleName(name)
        self.setPlaceholderText(hint)
        self.setTabChangesFocus(True)
        self.setUndoRedoEnabled(False)
        share_undo(styled(self, Variant.FIELD))
        self.textChanged.connect(self._fit_text)
        self._fit_text()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def _fit_text(self) -> None:
        metrics, margins = self.fontMetrics(), round(2 * self.document().documentMargin())
        room = QRect(0, 0, self.viewport().width() - margins, 0)
        wanted = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, self.toPlainText()).height()
        least, most = (lines * metrics.lineSpacing() for lines in (self._lines, _MOST_LINES))
        self.setFixedHeight(min(max(wanted, least), most) + 2 * GAP)
