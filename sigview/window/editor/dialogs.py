"""The editor's questions: what to start from, which rule gets a look, and work to recover."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from sigview.editor import recovery
from sigview.editor.document import Document, is_editable_in_place
from sigview.formats.files import set_aside
from sigview.model.errors import SigviewError
from sigview.model.look import Look
from sigview.model.ruleset import Entry, Kind, Ruleset
from sigview.notation.writing import words
from sigview.window.dialogs.messages import Dialog, ask, warn
from sigview.window.editor.draft import lock_for
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import label, quiet_label
from sigview.window.widgets.layouts import column
from sigview.window.widgets.ruleset_picker import RulesetPicker
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tile_model import tile_at
from sigview.window.widgets.tiles import Paragraph, Tile, rule_tile

_Open = Callable[[Document], object]
_MOST_VERSIONS_OFFERED = 3


def start_new(parent: QWidget, state: WindowState, then: _Open) -> None:
    dialog, form = Dialog(parent, "New ruleset"), QFormLayout()
    name, base = QLineEdit("My railroad"), RulesetPicker("Start from", state, "Nothing")
    name.selectAll()
    form.addRow("&Name", name)
    form.addRow("&Start from", base)
    form.addRow(
        quiet_label(
            "If you start from a ruleset, only your changes are stored, "
            "so corrections to it still reach yours."
        )
    )

    def create() -> None:
        document = Document.new(state.store.library, name.text(), base.ruleset)
        dialog.accept()
        then(document)

    dialog.fill(form, {"&Create": create})
    dialog.setMinimumWidth(24 * dialog.fontMetrics().height())
    dialog.open()
    name.setFocus()


def choose_document(parent: QWidget, state: WindowState, ruleset: Ruleset, then: _Open) -> None:
    """The user's own file is edited as it is. Any other ruleset gets a version of their own."""
    library = state.store.library

    def reopen(own: Ruleset) -> None:
        if own.path:
            then(Document.open(library, own.path))

    def start() -> None:
        taken = {each.name for each in state.store.rulesets}
        first = f"My {ruleset.short_name or ruleset.name}"
        names = (first, *(f"{first} {number}" for number in range(2, len(taken) + 3)))
        then(Document.new(library, next(name for name in names if name not in taken), ruleset))

    own = (each for each in state.store.load_all() if is_editable_in_place(each))
    if is_editable_in_place(ruleset):
        reopen(ruleset)
    elif versions := [each for each in own if each.bases[:1] == (ruleset.id,)]:
        answers: dict[str, Callable[[], object]] = {
            f"Edit {each.title}": partial(reopen, each)
            for each in versions[:_MOST_VERSIONS_OFFERED]
        }
        question = f"You already have your own version of {ruleset.title}."
        ask(parent, question, {**answers, "Start another": start}, default=next(iter(answers)))
    else:
        start()


def choose_rule(
    parent: QWidget, state: WindowState, ruleset: Ruleset, look: Look, then: Callable[[str], object]
) -> None:
    """`then` gets the rule's id, or nothing for a new rule."""
    dialog = Dialog(parent, "Add this to a rule")
    listing = TileList("Rules", state.preferences, selectable=True)
    tiles = [Tile([Paragraph("A new rule", bold=True)], target=Place(ruleset))]
    for rule in ruleset.rules:
        if rule.kind is not Kind.NOTE and all(each.look != look for each in rule.appearances):
            first = next(iter(rule.appearances), None)
            named = Paragraph(rule.number, "quiet", small=True), Paragraph(rule.name)
            tiles.append(rule_tile(Entry(ruleset, rule), first, *named))
    listing.show_tiles(tiles)
    listing.mark(lambda tile: tile is tiles[0])

    def add() -> None:
        tile = tile_at(listing.currentIndex())
        dialog.accept()
        then(tile.target.rule.id if tile and tile.target and tile.target.rule else "")

    question = label(f"Which rule of {ruleset.title} shows {words(look)}?")
    dialog.fill(column(question, listing, grow=listing), {"&Add": add})
    listing.doubleClicked.connect(add)
    for key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
        QShortcut(QKeySequence(key), listing, add, context=Qt.ShortcutContext.WidgetShortcut)
    dialog.resize(400, 500)
    dialog.open()
    listing.setFocus()


def offer_recovery(
    parent: QWidget,
    state: WindowState,
    files: list[Path],
    then: Callable[[Document, Ruleset], object],
) -> None:
    """Ask about the first file whose window is gone. Cancel leaves it for the next start."""
    for file in files:
        if not (lock := lock_for(file)).tryLock(0):
            continue
        lock.unlock()
        try:
            document, draft = recovery.recover(file, state.store.library)
        except SigviewError as error:
            kept = set_aside(file, "unreadable")
            warn(parent, f"Unsaved work cannot be brought back. {error} It is kept as {kept}.")
            continue

        def take(file: Path = file, found: tuple[Document, Ruleset] = (document, draft)) -> None:
            then(*found)
            recovery.discard(file)

        question = f"sigview closed with unsaved changes to {draft.title or 'a ruleset'}."
        ask(
            parent,
            question,
            {"Recover them": take, "Discard them": partial(recovery.discard, file)},
            default="Recover them",
        )
        return
