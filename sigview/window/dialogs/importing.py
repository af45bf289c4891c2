"""Import a ruleset: choose its file, settle what the file leaves open, preview it, and store it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QListWidget, QWidget

from sigview.formats import jmri
from sigview.formats.code_pages import CODE_PAGES
from sigview.formats.files import CodePageError
from sigview.library import own_rulesets
from sigview.library.catalogue import SHEET_SUFFIXES, YAML_SUFFIXES
from sigview.window.dialogs.import_preview import ImportPreview
from sigview.window.dialogs.jmri_guesses import JmriGuesses
from sigview.window.dialogs.messages import Dialog, ask, attempt, choose_to_open
from sigview.window.dialogs.sheet_columns import SheetColumns
from sigview.window.state.selection import first_place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column

_JMRI_TITLE = "Import a JMRI signal system"
_WHICH_CODE_PAGE = (
    "This file does not say which alphabet it is in. Choose the line that reads rightly."
)


def choose_file(parent: QWidget, state: WindowState) -> None:
    endings = " ".join(f"*{each}" for each in (*YAML_SUFFIXES, *SHEET_SUFFIXES, ".xml", ".zip"))
    kinds = f"Rulesets, spreadsheets and JMRI systems ({endings});;All files (*)"
    choose_to_open(parent, "Import a ruleset", kinds, partial(import_path, parent, state))


def choose_jmri(parent: QWidget, state: WindowState) -> None:
    go_on = partial(import_path, parent, state)
    others = {
        "A &folder\u2026": partial(choose_to_open, parent, "A signal system's folder", "", go_on),
        "A &zip file\u2026": partial(
            choose_to_open, parent, _JMRI_TITLE, "Zip files (*.zip)", go_on
        ),
    }
    if systems := jmri.installed_systems():
        choices = [(system.name, partial(go_on, system)) for system in systems]
        _choose(parent, _JMRI_TITLE, "Your JMRI has these signal systems.", choices, others)
    else:
        answers = {text.replace("&", ""): work for text, work in others.items()}
        ask(parent, "No JMRI was found on this computer. Where is the signal system?", answers)


def import_path(parent: QWidget, state: WindowState, path: Path, code_page: str = "") -> None:
    attempt(parent, partial(_read, parent, state, path, code_page))


def _read(parent: QWidget, state: WindowState, path: Path, code_page: str) -> None:
    again = partial(import_path, parent, state)
    try:
        _preview(parent, state, path, code_page)
    except jmri.SeveralSystemsError as several:
        choices = [(system.name, partial(again, system)) for system in several.systems]
        _choose(parent, _JMRI_TITLE, f"{path.name} holds these signal systems.", choices)
    except CodePageError as error:
        if not (samples := error.samples()):
            raise
        choices = [
            (f"{CODE_PAGES[page]}:  {sample}", partial(again, path, page))
            for page, sample in samples.items()
        ]
        _choose(parent, f"Import {path.name}", _WHICH_CODE_PAGE, choices)


def _preview(parent: QWidget, state: WindowState, path: Path, code_page: str) -> None:
    store = partial(_store, parent, state)
    choices: JmriGuesses | SheetColumns
    if own_rulesets.is_jmri(path):
        choices = JmriGuesses(jmri.read_system(path, code_page))
    elif own_rulesets.is_sheet(path):
        choices = SheetColumns(path, code_page)
    else:
        pending = own_rulesets.receive(state.store.library, path, code_page)
        ImportPreview(parent, state.preferences, path, lambda: (pending, ()), store).open()
        return
    preview = ImportPreview(parent, state.preferences, path, choices.read, store, choices)
    choices.changed.connect(preview.refresh)
    preview.open()


def _choose(
    parent: QWidget,
    title: str,
    lead: str,
    choices: Sequence[tuple[str, Callable[[], object]]],
    others: Mapping[str, Callable[[], object]] | None = None,
) -> None:
    """Pick one of `choices` from a list. Each of `others` is a button."""
    dialog, listing = Dialog(parent, title), QListWidget()
    listing.setAccessibleName(lead)
    listing.addItems([text for text, _ in choices])
    listing.setSpacing(2)
    listing.setCurrentRow(0)

    def close_and(work: Callable[[], object]) -> None:
        dialog.accept()
        work()

    def go_on() -> None:
        close_and(choices[listing.currentRow()][1])

    listing.itemDoubleClicked.connect(go_on)
    buttons = {text: partial(close_and, work) for text, work in (others or {}).items()}
    dialog.fill(column(label(lead), listing, grow=listing), {"&Continue": go_on, **buttons})
    dialog.resize(600, 420)
    dialog.open()


def _store(
    parent: QWidget,
    state: WindowState,
    pending: own_rulesets.PendingImport,
    replacing: bool = False,
) -> None:
    library = state.store.library
    try:
        stored = own_rulesets.store(library, pending, replacing)
    except own_rulesets.IdTakenError as taken:
        free = taken.free_id
        answers = {
            f"Keep both, as '{free}'": lambda: _store(
                parent, state, own_rulesets.renamed(library, pending, free)
            )
        }
        if not taken.bundled:
            answers["Replace mine"] = lambda: _store(parent, state, pending, replacing=True)
        ask(parent, str(taken), answers, default=next(iter(answers)))
        return
    state.store.reload()
    state.selection.open(first_place(state.store.library.get(stored.id)))
