"""One spell of editing: it keeps the draft and the window in step, and saves and closes it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from sigview.editor import rule_edits
from sigview.editor.document import ChangedOnDiskError, Document
from sigview.model.errors import SigviewError
from sigview.model.look import Look
from sigview.model.phrases import count
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.dialogs.messages import ask, attempt, inform, warn
from sigview.window.editor.bar import DraftActions, DraftBar
from sigview.window.editor.dialogs import choose_rule
from sigview.window.editor.draft import Draft
from sigview.window.editor.view import EditorView
from sigview.window.state.selection import Pair, Place, first_place, place_of
from sigview.window.state.window_state import WindowState
from sigview.window.view_stack import ViewStack

_Then = Callable[[], object]


class Session(QObject):
    """The draft stands in the store for its ruleset, so every view compares and prints it.

    The editor takes the Signal view's place while the selection is in the draft.
    """

    closed = Signal()
    # The file changed on disk while nothing here was unsaved.
    outdated = Signal()

    def __init__(
        self,
        window: QWidget,
        state: WindowState,
        views: ViewStack,
        actions: DraftActions,
        document: Document,
    ) -> None:
        super().__init__(window)
        self._window, self._state, self._views, self._actions = window, state, views, actions
        self._syncing = self._searching = self._warned = self._conflict = self._ended = False
        self.draft = draft = Draft(document, self)
        self.view, self.bar = EditorView(state, draft), DraftBar(actions)
        self._publish()
        draft.settled.connect(self._publish)
        draft.unprotected.connect(self._warn_unprotected)
        draft.undo_stack.indexChanged.connect(self._show_status)
        actions.undo.triggered.connect(self._undo)
        actions.redo.triggered.connect(self._redo)
        actions.save.triggered.connect(self._save_now)
        actions.done.triggered.connect(self._done)
        self.bar.back_wanted.connect(self.show)
        self.view.side_panel.chosen.connect(self._open_pair)
        self.view.looks.copy_wanted.connect(self.add_to_a_rule)
        state.selection.changed.connect(self._follow_selection)
        state.store.reloaded.connect(self._check_disk)
        views.switched.connect(self._show_status)

    def show(self, place: Place | None = None) -> None:
        """Bring the editor into view, at this place of the draft or of what it builds on."""
        if place:
            self._open(place)
        self.draft.settle()
        self._syncing = True
        self._state.selection.open(self.view.place)
        self._syncing = False
        self._place_editor()

    def set_searching(self, searching: bool) -> None:
        self._searching = searching
        self._place_editor()

    def add_to_a_rule(self, look: Look) -> None:
        def add(rule_id: str) -> None:
            draft, ruleset = self.draft, self.draft.ruleset
            if not (key := rule_id):
                key = rule_edits.new_rule_id()
                ruleset = rule_edits.rule_added(ruleset, rule_edits.blank_rule(key))
            draft.open_rule(rule_id or draft.rule_id)
            draft.edit("add look", rule_edits.look_added(ruleset, key, look), opening=key)
            self.view.looks.propose(look)
            self.show()
            if not rule_id:
                self.view.focus_on("number")

        choose_rule(self._window, self._state, self.draft.shown, look, add)

    def save(self, then: _Then | None = None, overwrite: bool = False) -> None:
        draft = self.draft
        if draft.faults:
            rule_id, field, message = draft.faults[0]
            draft.open_rule(rule_id)
            self.show()
            self.view.focus_on(field)
            rule = draft.shown.by_id.get(rule_id)
            where = rule.label if rule else "Speeds and details"
            warn(self._window, f"Not saved, since there is a fault in {where}.\n\n{message}")
            return
        try:
            kept_old = draft.save(overwrite)
        except ChangedOnDiskError as error:
            answers = {
                "Save mine as a copy": partial(self._save_copy, then),
                "Replace it": partial(self.save, then, overwrite=True),
            }
            ask(self._window, f"{error} If you replace it, it is kept beside yours.", answers)
            return
        self._state.store.reload()
        if then:
            then()
        elif kept_old:
            why = "" if overwrite else " Its layout could not be kept, so it was written afresh."
            inform(self._window, f"Saved.{why} The earlier file is kept beside it.")

    def close(self, then: _Then | None = None) -> None:
        """End the session, asking first if work would be lost."""
        self.commit_typing()
        if not self._look_pending:
            self._close_draft(then)
            return

        def after(change: _Then) -> None:
            change()
            self._close_draft(then)

        looks = self.view.looks
        answers: dict[str, _Then] = {"Add it": partial(after, looks.add_look)}
        if looks.picked:
            answers["Replace the marked look"] = partial(after, looks.replace_look)
        answers["Leave it out"] = partial(self._close_draft, then)
        self.show()
        ask(self._window, "The signal on the canvas is not in the rule yet.", answers, "Add it")

    @property
    def at_stake(self) -> bool:
        """Whether closing unasked would lose work."""
        return self.draft.unsaved or self._look_pending

    def commit_typing(self) -> None:
        """A speed's new name is taken only when its field is left."""
        if (focused := self.view.focusWidget()) and focused.hasFocus():
            focused.clearFocus()
            focused.setFocus()

    def discard(self, instead: Ruleset | None = None) -> None:
        store, selection, place = self._state.store, self._state.selection, self.view.place
        self._ended = True
        was_here = selection.place.ruleset is store.draft
        selection.changed.disconnect(self._follow_selection)
        store.reloaded.disconnect(self._check_disk)
        self._views.switched.disconnect(self._show_status)
        self.draft.close()
        base = self.draft.base and store.find(self.draft.base.id)
        store.set_draft(None, heir=instead or base)
        kept = instead or store.find(place.ruleset.id) or base
        if was_here and kept and selection.place.ruleset is not kept:
            rule = kept.by_id.get(self.draft.rule_id)
            selection.go(place_of(Entry(kept, rule)) if rule else first_place(kept))
        self._views.set_editor(None)
        self._views.removeWidget(self.view)
        for action, slot in zip(
            self._actions, (self._undo, self._redo, self._save_now, self._done), strict=True
        ):
            action.triggered.disconnect(slot)
            action.setEnabled(False)
        self.draft.undo_stack.indexChanged.disconnect(self._show_status)
        self.bar.hide()
        for part in (self.view, self.bar, self):
            part.deleteLater()
        self.closed.emit()

    @property
    def _look_pending(self) -> bool:
        return bool(self.draft.rule_id) and self.view.looks.pending

    def _close_draft(self, then: _Then | None) -> None:
        def end() -> None:
            if not self._ended:
                self.discard()
            if then:
                then()

        if self.draft.unsaved:
            question = f"Save your changes to {self.draft.shown.title}?"
            answers: dict[str, _Then] = {"Save": partial(self.save, end), "Don't save": end}
            ask(self._window, question, answers, default="Save")
        else:
            end()

    def _save_now(self) -> None:
        self.commit_typing()
        attempt(self._window, self.save)

    def _done(self) -> None:
        self.close()

    def _undo(self) -> None:
        self.commit_typing()
        self.draft.undo_stack.undo()
        self.show()

    def _redo(self) -> None:
        self.draft.undo_stack.redo()
        self.show()

    def _save_copy(self, then: _Then | None) -> None:
        store = self._state.store
        path = self.draft.document.save_copy(self.draft.ruleset)
        store.reload()
        self.discard(next((each for each in store.rulesets if each.path == path), None))
        if then:
            then()

    def _open(self, place: Place) -> None:
        """A signal that is in no rule is put on the canvas of the rule that is open."""
        draft, rule = self.draft, place.rule
        if rule and rule.id in draft.ruleset.by_id:
            draft.open_rule(rule.id)
        elif not rule and not place.look:
            draft.open_rule("")
        if place.look and draft.rule_id and place.look != self.view.place.look:
            self.view.looks.propose(place.look)

    def _publish(self) -> None:
        store, selection = self._state.store, self._state.selection
        self._syncing = True
        if store.draft is not self.draft.shown:
            store.set_draft(self.draft.shown)
        if self._views.editor and selection.place != self.view.place:
            selection.go(self.view.place)
        self._syncing = False
        self._show_status()

    def _follow_selection(self) -> None:
        if not self._syncing and not self._state.store.replacing:
            place = self._state.selection.place
            if place.ruleset is self._state.store.draft and not self._searching:
                self._open(place)
            self._place_editor()

    def _place_editor(self) -> None:
        selection = self._state.selection
        in_draft = selection.place.ruleset is self._state.store.draft
        wanted = in_draft and not selection.pair and not self._searching
        self._views.set_editor(self.view if wanted else None, self.view.looks.canvas)
        self._show_status()

    def _open_pair(self, pair: Pair) -> None:
        self.draft.settle()
        self._state.selection.open(self.view.place, pair)

    def _check_disk(self) -> None:
        with suppress(SigviewError):
            self._conflict = self.draft.document.changed_on_disk
        self._show_status()
        if self._conflict and not self.draft.unsaved:
            self.outdated.emit()

    def _warn_unprotected(self, why: str) -> None:
        if not self._warned:
            self._warned = True
            warn(self._window, f"Unsaved work cannot be kept against a crash. {why}")

    def _show_status(self) -> None:
        draft, (undo, redo, save, done) = self.draft, self._actions
        stack, stored = draft.undo_stack, bool(draft.document.on_disk)
        undo.setEnabled(stack.canUndo())
        undo.setText(f"&Undo {stack.undoText()}".strip())
        redo.setEnabled(stack.canRedo())
        redo.setText(f"Re&do {stack.redoText()}".strip())
        save.setEnabled(True)
        done.setEnabled(True)
        self.bar.save.setEnabled(draft.unsaved or not stored)
        self.bar.back.setVisible(self._views.current is not self.view)
        self.bar.title.setText(f"Editing {draft.shown.title}")
        self.bar.status.setText(self._status(stored))

    def _status(self, stored: bool) -> str:
        draft = self.draft
        if draft.faults:
            return f"{count(len(draft.faults), 'fault')} to mend before saving"
        if self._conflict:
            return "Another program has changed its file"
        if draft.unsaved:
            return "Unsaved changes"
        if self._look_pending:
            return "The signal on the canvas is not in the rule yet"
        if not stored and draft.base:
            return f"Your own version. {draft.base.title} stays as it is."
        return "Saved" if stored else "Not saved yet"
