"""The licence notices of the software that an installer brought with sigview."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QPlainTextEdit, QWidget

from sigview.formats import bundled
from sigview.formats.files import read_text
from sigview.window.dialogs.messages import Dialog
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column


def add_licences_button(about: Dialog) -> None:
    """A clone or a pip install carries nobody else's software, and gets no button."""
    notices = bundled.files_in(bundled.LICENCES, ".txt")
    if notices:
        button = about.buttons.addButton("&Licences\u2026", QDialogButtonBox.ButtonRole.HelpRole)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: _show_licences(about, notices))


def _show_licences(parent: QWidget, notices: dict[str, Path]) -> None:
    text = QPlainTextEdit()
    text.setReadOnly(True)
    text.setTabChangesFocus(True)
    text.setAccessibleName("Licence")
    chooser = QComboBox()
    chooser.setAccessibleName("Software")
    chooser.setMaxVisibleItems(30)
    chooser.currentTextChanged.connect(lambda name: text.setPlainText(read_text(notices[name])))
    # Qt comes first, because its licence gives the user rights that they must be told of.
    chooser.addItems(sorted(notices, key=lambda name: (not name.startswith("Qt"), name.casefold())))
    lead = label("This copy of sigview comes with other people's software, under these licences.")
    dialog = Dialog(parent, "Licences")
    dialog.fill(column(lead, chooser, text, grow=text))
    dialog.resize(680, 560)
    dialog.open()
