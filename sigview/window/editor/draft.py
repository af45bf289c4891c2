"""The ruleset that is being edited, with its undo stack and its recovery file."""

from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from sigview.editor import recovery
from sigview.editor.changes import Inherited, content
from sigview.editor.document import Document
from sigview.editor.faults import faults, fit_to_show
from sigview.formats.files import make_folder
from sigview.identification.ruleset_warnings import shared_looks
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset

_KEEP_WITHIN_MS = 300
_PAUSE_MS = 250


class Version(NamedTuple):
    """A state of the draft, and the rule that is open in it. No rule means the ruleset itself."""

    ruleset: Ruleset
    rule_id: str


class Draft(QObject):
    """`ruleset` is as it was typed, faults and all. `shown` is what is safe to draw and compare.

    `changed` follows every edit. `retraced` follows an undo or a redo too, when forms must be
    filled afresh. `settled` follows a pause in the typing, for work that is too slow for each key.
    `unprotected` says why the recovery file cannot be written.
    """

    changed = Signal()
    retraced = Signal()
    rule_opened = Signal()
    settled = Signal()
    unprotected = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document, self.undo_stack = document, QUndoStack(self)
        self._saved = content(document.opened.ruleset)
        self._recovery_file = recovery.new_recovery_file(document.library)
        self._lock = lock_for(self._recovery_file)
        self._keeping = QTimer(self, interval=_KEEP_WITHIN_MS, singleShot=True)
        self._keeping.timeout.connect(self.keep)
        self._settling = QTimer(self, singleShot=True)
        self._settling.timeout.connect(self.settle)
        self._visit, self._pushing = 0, False
        self.rule_id = document.opened.ruleset.rules[0].id
        self._take(document.opened.ruleset)

    @property
    def base(self) -> Ruleset | None:
        return self.document.opened.base

    @property
    def inherited(self) -> Inherited:
        return self.document.opened.inherited

    @property
    def unsaved(self) -> bool:
        return content(self.ruleset) != self._saved

    def faults_of(self, rule_id: str) -> dict[str, str]:
        """By field."""
        return {each.field: each.message for each in self.faults if each.rule_id == rule_id}

    def settle(self) -> None:
        self._settling.stop()
        self.settled.emit()

    def settle_soon(self) -> None:
        self._settling.start(0)

    def open_rule(self, rule_id: str) -> None:
        if rule_id != self.rule_id:
            self.rule_id = rule_id
            self._visit += 1
            self.rule_opened.emit()
            self.settle_soon()

    def edit(
        self, text: str, edited: Ruleset, typing_in: str = "", opening: str | None = None
    ) -> None:
        """A run of edits `typing_in` one field is undone as one. `opening` is the rule to show."""
        if content(edited) != content(self.ruleset):
            after = Version(edited, self.rule_id if opening is None else opening)
            run = (self._visit, typing_in) if typing_in else None
            self._pushing = True
            self.undo_stack.push(_Edit(text, self, Version(self.ruleset, self.rule_id), after, run))
            if typing_in:
                self._settling.start(_PAUSE_MS)

    def restore(self, version: Version) -> None:
        by_hand, self._pushing = self._pushing, False
        moved, self.rule_id = version.rule_id != self.rule_id, version.rule_id
        self._take(version.ruleset)
        if not self._keeping.isActive():
            self._keeping.start()
        if moved or not by_hand:
            self._visit += 1
        if moved:
            self.rule_opened.emit()
        elif not by_hand:
            self.retraced.emit()
        self.changed.emit()
        self.settle_soon()

    def save(self, overwrite: bool = False) -> bool:
        """As `Document.save`."""
        kept_old = self.document.save(self.ruleset, overwrite)
        self._saved = content(self.ruleset)
        self.undo_stack.setClean()
        self.keep()
        return kept_old

    def keep(self) -> None:
        """Bring the recovery file up to date."""
        self._keeping.stop()
        if not self.unsaved:
            recovery.discard(self._recovery_file)
            return
        try:
            make_folder(self._recovery_file.parent)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            recovery.keep(self._recovery_file, self.document, self.ruleset)
        except SigviewError as error:
            self.unprotected.emit(str(error))

    def close(self) -> None:
        self._settling.stop()
        self._keeping.stop()
        recovery.discard(self._recovery_file)
        self._lock.unlock()

    def _take(self, ruleset: Ruleset) -> None:
        self.ruleset, self.faults = ruleset, faults(ruleset, self.base)
        self.shown = fit_to_show(ruleset, self.faults)
        self.shared_looks = shared_looks(self.shown)


def lock_for(recovery_file: Path) -> QLockFile:
    """Held while its window runs, so that no other window takes the work for a crash's."""
    lock = QLockFile(f"{recovery_file}.lock")
    lock.setStaleLockTime(0)
    return lock


class _Edit(QUndoCommand):
    def __init__(
        self, text: str, draft: Draft, before: Version, after: Version, run: object
    ) -> None:
        super().__init__(text)
        self._draft, self._before, self._after, self._run = draft, before, after, run

    def id(self) -> int:
        return 1 if self._run else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._run != self._run:
            return False
        self._after = other._after
        self.setObsolete(content(self._before.ruleset) == content(self._after.ruleset))
        return True

    def redo(self) -> None:
        self._draft.restore(self._after)

    def undo(self) -> None:
        self._draft.restore(self._before)
