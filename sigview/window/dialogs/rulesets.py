"""Bring rulesets in, start new ones, take them out, and export them."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFormLayout, QLineEdit, QListWidget

from sigview.export.rulesets import export_run
from sigview.formats import jmri
from sigview.formats.schema.ruleset import id_from_name
from sigview.library import own_rulesets
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset
from sigview.window.dialogs.jmri_guesses import JmriGuesses
from sigview.window.dialogs.long_work import LongWork
from sigview.window.dialogs.messages import (
    Dialog,
    ask,
    attempt,
    choose_to_open,
    choose_to_save,
    inform,
)
from sigview.window.state.selection import first_place
from sigview.window.widgets.plain import column, label

if TYPE_CHECKING:
    from sigview.window.main_window import MainWindow


def choose_file(window: "MainWindow") -> None:
    kinds = "Rulesets (*.yaml *.yml *.csv *.tsv *.txt *.xml);;All files (*)"
    choose_to_open(window, "Import a ruleset", kinds, lambda path: import_path(window, path))


def choose_jmri(window: "MainWindow") -> None:
    def browse() -> None:
        choose_to_open(
            window, "A JMRI signal system's folder", "", lambda path: import_path(window, path)
        )

    if not (systems := jmri.installed_systems()):
        browse()
        return
    dialog, listing = Dialog(window, "Import a JMRI signal system"), QListWidget()
    listing.setAccessibleName("Signal systems")
    listing.addItems([system.name for system in systems])
    listing.setCurrentRow(0)

    def go_on(installed: bool) -> None:
        chosen = systems[listing.currentRow()]
        dialog.accept()
        if installed:
            import_path(window, chosen)
        else:
            browse()

    body = column(label("Your JMRI has these signal systems."), listing, grow=listing)
    dialog.fill(
        body, {"&Continue": lambda: go_on(True), "&Another folder\u2026": lambda: go_on(False)}
    )
    dialog.open()


def import_path(window: "MainWindow", path: Path) -> None:
    def read() -> None:
        if own_rulesets.is_jmri(path):
            system = jmri.read_system(path)
            JmriGuesses(
                window, system, lambda found: _store(window, own_rulesets.PendingImport.of(found))
            ).open()
        else:
            _store(window, own_rulesets.receive(window.desk.shelf.library, path))

    attempt(window, read)


def start_new(window: "MainWindow") -> None:
    library, base = window.desk.shelf.library, window.desk.selection.place.ruleset
    dialog, form = Dialog(window, "New ruleset from this one"), QFormLayout()
    name = QLineEdit(f"My {base.title}")
    name.selectAll()
    form.addRow(
        label(f"You get a commented file that builds on {base.title}. Save it, and it reloads.")
    )
    form.addRow("&Name", name)

    def create() -> None:
        if not (title := name.text().strip()):
            raise SigviewError("Give the ruleset a name.")
        made = own_rulesets.start_from(
            library, base, title, own_rulesets.free_id(library, id_from_name(title))
        )
        dialog.accept()
        _show(window, made)
        edit_file(window)

    dialog.fill(form, {"&Create and edit": create})
    dialog.open()


def edit_file(window: "MainWindow") -> None:
    path = window.desk.selection.place.ruleset.path
    if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
        inform(window, f"Open {path} in a text editor. It reloads each time that you save it.")


def remove(window: "MainWindow") -> None:
    shelf, ruleset = window.desk.shelf, window.desk.selection.place.ruleset

    def take_out() -> None:
        kept = own_rulesets.remove(shelf.library, ruleset.id)
        shelf.reload()
        inform(window, f"Removed. Its file is kept as {kept}, and your study progress stays.")

    ask(window, f"Remove {ruleset.name} from your library?", {"Remove": take_out})


def export(window: "MainWindow") -> None:
    _export(window, {"yaml": "Ruleset file", "csv": "Spreadsheet"})


def export_deck(window: "MainWindow") -> None:
    _export(window, {"apkg": "Anki deck"})


def _export(window: "MainWindow", kinds: Mapping[str, str]) -> None:
    ruleset = window.desk.selection.place.ruleset
    looks = sum(len(rule.appearances) for rule in ruleset.rules)

    def write(path: Path) -> None:
        LongWork(
            window,
            "Exporting\u2026",
            export_run(ruleset, path),
            looks,
            lambda: inform(window, f"Saved {path}."),
        )

    choose_to_save(window, ruleset.id, kinds, write)


def _store(
    window: "MainWindow", pending: own_rulesets.PendingImport, replacing: bool = False
) -> None:
    library = window.desk.shelf.library
    try:
        _show(window, own_rulesets.store(library, pending, replacing))
    except own_rulesets.IdTakenError as taken:
        free = taken.free_id
        answers = {
            f"Keep both, as '{free}'": lambda: _store(
                window, own_rulesets.renamed(library, pending, free)
            )
        }
        if not taken.bundled:
            answers["Replace mine"] = lambda: _store(window, pending, replacing=True)
        ask(window, str(taken), answers)


def _show(window: "MainWindow", stored: Ruleset) -> None:
    window.desk.shelf.reload()
    ruleset = window.desk.shelf.library.get(stored.id)
    window.open_place(first_place(ruleset))
