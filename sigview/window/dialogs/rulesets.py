"""Start new rulesets, take them out, and export them."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from sigview.export.rulesets import export_run
from sigview.library import own_rulesets
from sigview.model.ruleset import Ruleset
from sigview.window.dialogs.messages import (
    ask,
    choose_to_save,
    inform,
)
from sigview.window.dialogs.progress_dialog import ProgressDialog
from sigview.window.state.selection import first_place
from sigview.window.state.window_state import WindowState


def edit_file(parent: QWidget, state: WindowState) -> None:
    path = state.selection.place.ruleset.path
    if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
        inform(parent, f"Open {path} in a text editor. It reloads each time that you save it.")


def remove(parent: QWidget, state: WindowState) -> None:
    store, ruleset = state.store, state.selection.place.ruleset

    def take_out() -> None:
        kept = own_rulesets.remove(store.library, ruleset.id)
        store.reload()
        inform(parent, f"Removed. Its file is kept as {kept}, and your study progress stays.")

    ask(parent, f"Remove {ruleset.full_title} from your library?", {"Remove": take_out})


def export(parent: QWidget, state: WindowState) -> None:
    _export(parent, state, {"yaml": "Ruleset file", "csv": "Spreadsheet"})


def export_deck(parent: QWidget, state: WindowState) -> None:
    _export(parent, state, {"apkg": "Anki deck"})


def _export(parent: QWidget, state: WindowState, kinds: Mapping[str, str]) -> None:
    ruleset = state.selection.place.ruleset
    looks = sum(len(rule.appearances) for rule in ruleset.rules)

    def write(path: Path) -> None:
        ProgressDialog(
            parent,
            "Exporting\u2026",
            export_run(ruleset, path),
            looks,
            lambda: inform(parent, f"Saved {path}."),
        )

    choose_to_save(parent, ruleset.id, kinds, write)


def _show(parent: QWidget, state: WindowState, stored: Ruleset) -> None:
    state.store.reload()
    ruleset = state.store.library.get(stored.id)
    state.selection.open(first_place(ruleset))
