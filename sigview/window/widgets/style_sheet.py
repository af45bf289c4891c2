"""The look of the whole application: one palette for light, one for dark, and a style sheet.

A widget opts into a variant with `controls.styled`, by one of the `Variant` names.
"""

from enum import StrEnum
from string import Template

from PySide6.QtCore import QDir, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from sigview.window.widgets.theme import INTERFACE_ICONS, RADIUS, is_dark, tone


class Variant(StrEnum):
    PRIMARY = "primary"  # The one button that a view leads with.
    FLAT = "flat"  # A button with no frame until it is pointed at.
    QUIET = "quiet"  # A label of secondary text.
    CARD = "card"  # A framed panel.
    POPUP = "popup"  # A panel that floats over the window.
    PAGE = "page"  # A panel in the colour of lists and text.
    BAR = "bar"  # A row of controls with a line under it.
    BANNER = "banner"  # A strip across the window that cautions.
    LISTED = "listed"  # A flat button in a column of them.
    DIVIDER = "divider"
    NOTICE = "notice"  # A panel or a label that cautions.
    EDITING = "editing"  # The strip across the window while a ruleset is edited.
    FIELD = "field"  # A box of several lines in a form.
    FAULT = "fault"  # A label that says what is wrong with a field.
    CAUTION = "caution"  # A label that warns.


_Role = QPalette.ColorRole
# Light, then dark.
_COLOURS = {
    (_Role.Window,): ("#F5F6F8", "#282C32"),
    (_Role.Base, _Role.ToolTipBase): ("#FFFFFF", "#1E2126"),
    (_Role.AlternateBase,): ("#EEF1F5", "#30353C"),
    (_Role.Button,): ("#FFFFFF", "#363C44"),
    (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText): ("#1B2027", "#E8EBEF"),
    (_Role.PlaceholderText,): ("#6A727D", "#98A1AD"),
    (_Role.Highlight, _Role.Accent): ("#1F5FC4", "#3470CF"),
    (_Role.HighlightedText,): ("#FFFFFF", "#FFFFFF"),
    (_Role.Link, _Role.LinkVisited): ("#0B57C2", "#8DB8FF"),
    (_Role.Mid,): ("#C2C9D2", "#565E69"),
}
_DISABLED = ("#A0A7B1", "#6C7480")

_SHEET = Template("""
QPushButton, QToolButton, QComboBox, QLineEdit, QAbstractSpinBox {
    border: 1px solid palette(mid); border-radius: ${radius}px; padding: 5px 8px;
    background: palette(button);
}
QPushButton { padding: 5px 14px; }
QToolButton { padding: 4px 5px; }
QLineEdit, QAbstractSpinBox { background: palette(base); }
QAbstractSpinBox QLineEdit, QLineEdit QToolButton { border: 0; padding: 0; background: none; }
QToolButton, QPushButton[variant=flat], QPushButton[variant=listed] {
    border-color: transparent; background: transparent;
}
QPushButton[variant=listed] { text-align: left; padding: 4px 6px; color: $link; }
QPushButton[variant=flat] { padding: 4px 8px; }
QPushButton:hover, QToolButton:hover, QComboBox:hover { background: $band; }
QPushButton:pressed, QToolButton:pressed { background: $ruling; }
QPushButton:checked, QToolButton:checked { background: $ruling; border-color: $quiet; }
QPushButton:focus, QToolButton:focus, QComboBox:focus, QLineEdit:focus, QAbstractSpinBox:focus {
    border-color: $link; outline: 0;
}
QPushButton[variant=primary] {
    background: palette(highlight); border-color: palette(highlight);
    color: palette(highlighted-text); font-weight: bold;
}
QPushButton[variant=primary]:hover, QPushButton[variant=primary]:focus {
    border-color: palette(text);
}
QPushButton[variant=primary]:disabled { background: $ruling; border-color: $ruling; color: $quiet; }
QComboBox { padding-right: 4px; combobox-popup: 0; }
QComboBox > QFrame > QListView {
    background: palette(base); border: 1px solid palette(mid); outline: 0;
    selection-background-color: palette(highlight); selection-color: palette(highlighted-text);
}
QComboBox::drop-down { border: 0; width: 22px; }
QComboBox::down-arrow { image: url(interface:down.svg); width: 14px; height: 14px; }
QPushButton::menu-indicator, QToolButton::menu-indicator {
    image: url(interface:down.svg); width: 12px; height: 12px;
    subcontrol-origin: padding; subcontrol-position: center right; right: 4px;
}
QToolButton[popupMode=InstantPopup] { padding-right: 12px; }
CheckButton, CheckButton[variant=flat] { text-align: left; padding-right: 20px; }
CheckList::item { margin: 2px; }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: 0; width: 18px; }
QAbstractSpinBox::up-arrow { image: url(interface:up.svg); width: 11px; height: 11px; }
QAbstractSpinBox::down-arrow { image: url(interface:down.svg); width: 11px; height: 11px; }

QCheckBox::indicator, QListView::indicator {
    width: 14px; height: 14px; border: 1px solid $quiet; border-radius: 3px;
    background: palette(base);
}
QCheckBox::indicator:checked, QListView::indicator:checked {
    background: palette(highlight); border-color: palette(highlight);
    image: url(interface:ticked-box.svg);
}
QCheckBox::indicator:disabled { border-color: $ruling; }

QTabBar::tab {
    padding: 7px 10px; border: 0; border-bottom: 2px solid transparent; color: $quiet;
}
QTabBar::tab:hover { background: $band; }
QTabBar::tab:selected { color: palette(text); border-bottom-color: $link; }
QHeaderView::section {
    background: palette(window); color: $quiet; font-weight: bold; padding: 5px 9px;
    border: 0; border-bottom: 1px solid $ruling;
}
QTableView { gridline-color: $ruling; }
QSplitter::handle { background: $ruling; }
QSplitter::handle:horizontal { width: 1px; }
QSplitter::handle:vertical { height: 1px; }
QMenuBar { background: palette(window); }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QDialog QTextBrowser, QDialog QPlainTextEdit, CheckList { border: 1px solid $ruling; }
QProgressBar { border: 0; border-radius: 3px; background: $ruling; max-height: 6px; }
QProgressBar::chunk { border-radius: 3px; background: palette(highlight); }

QScrollBar { background: palette(base); border: 0; }
QScrollBar:vertical { width: 11px; }
QScrollBar:horizontal { height: 11px; }
QScrollBar::handle { background: palette(mid); border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: $quiet; }
QScrollBar::handle:disabled { background: transparent; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }

QLabel[variant=quiet] { color: $quiet; }
*[variant=divider] { background: palette(mid); margin: 0 4px; }
*[variant=page] { background: palette(base); }
*[variant=popup] { background: palette(base); border: 1px solid $quiet; }
*[variant=bar] { border: 0; border-bottom: 1px solid $ruling; }
*[variant=card] {
    background: palette(base); border: 1px solid $ruling; border-radius: ${radius}px;
}
*[variant=banner] { background: $notice; border-bottom: 1px solid $ruling; }
*[variant=notice] { background: $notice; border-radius: ${radius}px; }
*[variant=editing] { background: $editing; border-bottom: 1px solid $ruling; }
*[variant=field] {
    background: palette(base); border: 1px solid palette(mid); border-radius: ${radius}px;
    padding: 1px 4px;
}
*[variant=field]:focus { border-color: $link; }
QComboBox:editable { background: palette(base); }
*[faulty=true], *[faulty=true]:focus { border-color: $danger; }
QLabel[variant=fault] { color: $danger; }
QLabel[variant=caution] { color: $caution; }
QLabel[variant=notice] { padding: 8px; }
""")


def follow_system_theme(application: QApplication) -> None:
    """Take the look now, and again whenever the system changes between light and dark."""
    hints, system_dark = application.styleHints(), is_dark(application.palette())

    def follow() -> None:
        known = hints.colorScheme() is not Qt.ColorScheme.Unknown
        apply_theme(
            application, hints.colorScheme() is Qt.ColorScheme.Dark if known else system_dark
        )

    hints.colorSchemeChanged.connect(follow)
    follow()


def apply_theme(application: QApplication, dark: bool) -> None:
    QDir.setSearchPaths("interface", [str(INTERFACE_ICONS)])
    if not application.styleSheet():
        if application.style().name() != "fusion":
            application.setStyle("Fusion")
        # Without this, widgets under a style sheet keep their first font and palette.
        application.setAttribute(Qt.ApplicationAttribute.AA_UseStyleSheetPropagationInWidgetStyles)
    application.setPalette(_palette(dark))
    tones = {
        name: tone(name, dark) for name in ("quiet", "link", "band", "ruling", "danger", "caution")
    }
    tones["editing"] = tone("link-band", dark)
    application.setStyleSheet(
        _SHEET.substitute(tones, radius=RADIUS, notice=tone("caution-band", dark))
    )


def _palette(dark: bool) -> QPalette:
    palette = QPalette(QColor(_COLOURS[_Role.Window,][dark]))
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[dark]))
    return palette
