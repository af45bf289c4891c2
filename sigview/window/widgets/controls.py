"""Labels that never read their text as markup, and buttons that call a function."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton, QToolButton, QWidget

from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import BODY, SMALL, TIGHT, icon, scaled_font

_Widget = TypeVar("_Widget", bound=QWidget)


def styled(widget: _Widget, variant: Variant) -> _Widget:
    widget.setProperty("variant", variant.value)
    widget.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
    return widget


def label(text: str = "", bold: bool = False, scale: float = BODY, wrap: bool = True) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    widget.setText(text)
    widget.setFont(scaled_font(widget.font(), scale, bold))
    return widget


def quiet_label(text: str = "", bold: bool = False, wrap: bool = True) -> QLabel:
    """Small and grey: a remark or, in bold, the heading of a group."""
    return styled(label(text, bold, SMALL, wrap), Variant.QUIET)


def button(
    text: str, action: Callable[[], object], variant: Variant | None = None, icon_name: str = ""
) -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(True)
    widget.clicked.connect(lambda: action())
    if icon_name:
        widget.setIcon(icon(icon_name))
    return styled(widget, variant) if variant else widget


def icon_button(icon_name: str, purpose: str, action: Callable[[], object]) -> QToolButton:
    """`purpose` is its tooltip and its accessible name."""
    widget = QToolButton()
    widget.setIcon(icon(icon_name))
    widget.setToolTip(purpose)
    widget.setAccessibleName(purpose)
    widget.clicked.connect(lambda: action())
    return widget


def divider() -> QWidget:
    """A short upright line between groups of buttons."""
    line = styled(QWidget(), Variant.DIVIDER)
    line.setFixedSize(1 + 2 * TIGHT, 18)
    return line
