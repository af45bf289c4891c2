"""Messages, questions and file choosers. All text in them is plain."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLayout,
    QMessageBox,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from sigview.model.errors import FaultyFileError, SigviewError
from sigview.window.widgets.controls import label, styled
from sigview.window.widgets.layouts import column
from sigview.window.widgets.plain_text import menu_text
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import MARGIN, TIGHT


def _box(
    parent: QWidget, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Information
) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle("sigview")
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def inform(parent: QWidget, text: str) -> None:
    _box(parent, text).open()


def warn(parent: QWidget, text: str) -> None:
    # An error inside painting comes again with every repaint, and must not bury the window.
    if not any(box.isVisible() and box.text() == text for box in parent.findChildren(QMessageBox)):
        _box(parent, text, QMessageBox.Icon.Warning).open()


def report(parent: QWidget, error: SigviewError) -> None:
    if isinstance(error, FaultyFileError):
        lead = "The file cannot be used until these faults are mended. Nothing was changed."
        show_list(parent, "Faults", lead, map(str, error.faults))
    else:
        warn(parent, str(error))


def attempt(parent: QWidget, work: Callable[[], object]) -> bool:
    try:
        work()
    except SigviewError as error:
        report(parent, error)
        return False
    return True


def ask(
    parent: QWidget, text: str, answers: Mapping[str, Callable[[], object]], default: str = ""
) -> None:
    """Enter gives the `default` answer, which must lose nothing. With none, it cancels."""
    box = _box(parent, text, QMessageBox.Icon.Question)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    for name, work in answers.items():
        answer = box.addButton(menu_text(name), QMessageBox.ButtonRole.AcceptRole)
        answer.clicked.connect(lambda _=False, work=work: attempt(parent, work))
        if name == default:
            box.setDefaultButton(answer)
    box.open()


def show_list(parent: QWidget, title: str, lead: str, lines: Iterable[str]) -> None:
    listing = QPlainTextEdit()
    listing.setPlainText("\n".join(lines))
    listing.setReadOnly(True)
    listing.setTabChangesFocus(True)
    listing.setAccessibleName(title)
    dialog = Dialog(parent, title)
    dialog.fill(column(label(lead), listing, grow=listing))
    dialog.resize(760, 440)
    dialog.open()


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.buttons = QDialogButtonBox()
        self.buttons.rejected.connect(self.reject)

    def fill(
        self, body: QLayout, actions: Mapping[str, Callable[[], object]] | None = None
    ) -> None:
        """The first action is the default one."""
        kinds = QDialogButtonBox.StandardButton
        self.buttons.addButton(kinds.Cancel if actions else kinds.Close)
        layout = column(body, self.buttons, grow=body, margin=MARGIN + TIGHT)
        layout.setSpacing(MARGIN)
        self.setLayout(layout)
        for at, (name, work) in enumerate((actions or {}).items()):
            button = styled(QPushButton(name), Variant.PRIMARY) if at == 0 else QPushButton(name)
            self.buttons.addButton(button, QDialogButtonBox.ButtonRole.ActionRole)
            button.clicked.connect(lambda _=False, work=work: attempt(self, work))
            button.setDefault(at == 0)


def choose_to_open(parent: QWidget, title: str, kinds: str, then: Callable[[Path], object]) -> None:
    """With no `kinds` of file, it asks for a folder."""
    dialog = QFileDialog(parent, title, "", kinds)
    dialog.setFileMode(
        QFileDialog.FileMode.ExistingFile if kinds else QFileDialog.FileMode.Directory
    )
    _open_chooser(parent, dialog, then)


def choose_to_save(
    parent: QWidget, stem: str, kinds: Mapping[str, str], then: Callable[[Path], object]
) -> None:
    """`kinds` gives each suffix its name. A name typed without a suffix gets the chosen kind's."""
    suffixes = {f"{name} (*.{suffix})": suffix for suffix, name in kinds.items()}
    dialog = QFileDialog(parent, "Save as", "", ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.selectFile(f"{stem}.{next(iter(kinds))}")
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    _open_chooser(parent, dialog, then)


def _open_chooser(parent: QWidget, dialog: QFileDialog, then: Callable[[Path], object]) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.accepted.connect(lambda: attempt(parent, lambda: then(Path(dialog.selectedFiles()[0]))))
    dialog.open()
