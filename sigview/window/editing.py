"""The ways into the editor. They import it on first use, so that it adds nothing to start-up."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QBoxLayout, QWidget

from sigview.library.home import RECOVERY_SUFFIX, recovery_folder
from sigview.model.errors import SigviewError
from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.window.dialogs.messages import attempt
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.view_stack import ViewStack
from sigview.window.widgets.banner import Banner
from sigview.window.widgets.layouts import column
from sigview.window.widgets.theme import icon

if TYPE_CHECKING:
    from sigview.editor.document import Document
    from sigview.window.editor.session import Session


class Editing(QObject):
    """One ruleset is edited at a time. Its bar goes in `bars`.

    `shown` tells the window that the editor is wanted in view, so that a search gives way.
    """

    shown = Signal()

    def __init__(self, window: QWidget, state: WindowState, views: ViewStack) -> None:
        super().__init__(window)
        self._window, self._state, self._views = window, state, views
        self.session: Session | None = None
        self.bars: QBoxLayout = column()
        self.to_do_banner: Banner | None = None
        self._newcomers: set[str] = set()
        self.undo = self._action("&Undo", "Ctrl+Z")
        self.redo = self._action("Re&do", "Ctrl+Shift+Z", "Ctrl+Y")
        self.save = self._action("Sa&ve ruleset", "Ctrl+S")
        self.done = self._action("Finish editin&g", "Ctrl+W")
        views.signal.rule_pane.edit_wanted.connect(self.edit)
        state.store.changed.connect(self._offer_recovery)
        state.store.replaced.connect(self._note_newcomers)
        state.selection.changed.connect(self._offer_to_do)

    def edit(self, to_do: bool = False) -> None:
        """Edit what is selected. An unlisted signal is offered to the rules."""
        from sigview.window.editor.dialogs import choose_document

        place = self._state.selection.place

        def go(session: "Session") -> None:
            unlisted = None if place.rule else place.look
            self._state.selection.keep_preview()
            self.shown.emit()
            session.show(None if unlisted else place)
            if unlisted:
                session.add_to_a_rule(unlisted)
            elif to_do:
                session.view.rule_list.show_to_do()
                session.view.rule_list.rules.setFocus()
            else:
                session.view.focus_on("name")

        def choose() -> None:
            ruleset = self._state.store.find(place.ruleset.id) or place.ruleset
            choose_document(self._window, self._state, ruleset, lambda it: go(self._open(it)))

        if self.session and self._is_in_draft(place, self.session):
            go(self.session)
        else:
            self._when_free(choose)

    def new(self) -> None:
        from sigview.window.editor.dialogs import start_new

        def begin(document: "Document") -> None:
            session = self._open(document)
            self.shown.emit()
            session.show()
            session.view.focus_on("number")

        self._when_free(partial(start_new, self._window, self._state, begin))

    def may_close(self) -> bool:
        """If not, the user is asked, and the window is closed again once they have answered."""
        if session := self.session:
            session.commit_typing()
            if session.at_stake:
                session.close(self._window.close)
                return False
            session.discard()
        return True

    def set_searching(self, searching: bool) -> None:
        if self.session:
            self.session.set_searching(searching)

    def _is_in_draft(self, place: Place, session: "Session") -> bool:
        base = session.draft.base
        is_base = base is not None and base.bundled and base.id == place.ruleset.id
        return is_base or place.ruleset is self._state.store.draft

    def _when_free(self, work: Callable[[], object]) -> None:
        if self.session:
            self.session.close(work)
        else:
            attempt(self._window, work)

    def _open(self, document: "Document") -> "Session":
        from sigview.window.editor.bar import DraftActions
        from sigview.window.editor.session import Session

        self.undo.setIcon(icon("undo"))
        self.redo.setIcon(icon("redo"))
        actions = DraftActions(self.undo, self.redo, self.save, self.done)
        self.session = Session(self._window, self._state, self._views, actions, document)
        self.bars.addWidget(self.session.bar)
        self.session.closed.connect(self._forget_session)
        self.session.outdated.connect(self._reopen)
        self.session.bar.back_wanted.connect(self.shown)
        return self.session

    def _forget_session(self) -> None:
        self.session = None
        self.undo.setText("&Undo")
        self.redo.setText("Re&do")

    def _reopen(self) -> None:
        """Follow the file. While it has a fault, the editor keeps the last sound version."""
        from sigview.editor.document import Document

        if old := self.session:
            with suppress(SigviewError):
                document = Document.open(self._state.store.library, old.draft.document.path)
                place, in_view = old.view.place, self._views.current is old.view
                old.discard()
                session = self._open(document)
                if in_view:
                    session.show(place._replace(look=None))

    def _note_newcomers(self, successors: dict[Ruleset, Ruleset | None]) -> None:
        store, known = self._state.store, set(successors.values())
        self._newcomers = {each.id for each in store.rulesets if each not in known}
        self._offer_to_do()

    def _offer_to_do(self) -> None:
        """For a ruleset that was just imported."""
        ruleset, text = self._state.selection.place.ruleset, ""
        if ruleset.id in self._newcomers and ruleset is not self._state.store.draft:
            from sigview.identification.ruleset_warnings import unfinished

            if left := len(unfinished(ruleset)):
                text = f"{ruleset.title} has {count(left, 'aspect')} with no look or no meaning."
        if text and not self.to_do_banner:
            self.to_do_banner = Banner("Open the to-do list", partial(self.edit, to_do=True))
            self.bars.addWidget(self.to_do_banner)
        if self.to_do_banner:
            self.to_do_banner.show_text(text)

    def _offer_recovery(self) -> None:
        self._state.store.changed.disconnect(self._offer_recovery)
        folder = recovery_folder(self._state.store.library.home)
        if files := sorted(folder.glob(f"*{RECOVERY_SUFFIX}")):
            from sigview.window.editor.dialogs import offer_recovery

            offer_recovery(self._window, self._state, files, self._recover)

    def _recover(self, document: "Document", draft: Ruleset) -> None:
        def take() -> None:
            session = self._open(document)
            opened = document.opened.ruleset.by_id
            changed = (rule for rule in draft.rules if rule != opened.get(rule.id))
            session.draft.edit("recover work", draft, opening=next(changed, draft.rules[0]).id)
            session.draft.retraced.emit()
            session.draft.keep()
            session.show()

        self._when_free(take)

    def _action(self, text: str, *keys: str) -> QAction:
        action = QAction(text, self._window)
        action.setShortcuts([QKeySequence(each) for each in keys])
        action.setEnabled(False)
        return action
