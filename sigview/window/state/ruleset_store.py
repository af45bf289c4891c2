"""The library as the window sees it: read a ruleset at a time, and watched for edits."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from sigview.formats.files import make_folder
from sigview.library.catalogue import Library
from sigview.model.errors import Fault, FaultyFileError, SigviewError
from sigview.model.ruleset import Ruleset

# An editor's save is often several writes and a rename.
_DEBOUNCE_MS = 200


class RulesetStore(QObject):
    """Until it is `complete`, `rulesets` holds only the one that the window opened with.

    `replaced` carries each earlier ruleset's successor, or None where it is gone. A `draft` stands
    in for the ruleset that is being edited. `reloaded` follows each reading of the files.
    """

    changed = Signal()
    replaced = Signal(object)
    reloaded = Signal()

    def __init__(self, library: Library, first: Ruleset, parent: QObject) -> None:
        super().__init__(parent)
        self.library, self.rulesets, self.complete = library, [first], False
        self.draft: Ruleset | None = None
        self.replacing = False
        self._stored = [first]
        # A ruleset opened by its path is shown and watched, but is not in the library.
        self._external = None if library.find(first.id) is first else first
        self._external_faults: tuple[Fault, ...] = ()
        self._unread: Iterator[Ruleset] = library.each()
        self._reader = QTimer(self, interval=0)
        self._reader.timeout.connect(self._read_one)
        self._debounce = QTimer(self, interval=_DEBOUNCE_MS, singleShot=True)
        self._debounce.timeout.connect(self._reload_if_edited)
        self._watcher: QFileSystemWatcher | None = None
        self._seen: dict[Path, tuple[int, int]] = {}

    @property
    def faults(self) -> list[Fault]:
        return [*self.library.faults, *self._external_faults]

    def find(self, ruleset_id: str) -> Ruleset | None:
        return next((ruleset for ruleset in self.rulesets if ruleset.id == ruleset_id), None)

    def load_in_background(self) -> None:
        if not self.complete and not self._reader.isActive():
            self._reader.start()

    def load_all(self) -> list[Ruleset]:
        """Every ruleset, read now if need be."""
        if not self.complete:
            self._take_all()
            self.changed.emit()
        return self.rulesets

    def reload(self) -> None:
        before, external = self.rulesets, self._external
        self.library.refresh()
        if external and external.path:
            try:
                self._external, self._external_faults = self.library.read_file(external.path), ()
            except FaultyFileError as error:
                self._external_faults = error.faults
        self._take_all()
        self._announce(before)
        self.reloaded.emit()

    def set_draft(self, draft: Ruleset | None, heir: Ruleset | None = None) -> None:
        """`heir` succeeds an earlier draft that leaves no file behind."""
        before, self.draft = self.load_all(), draft
        self.rulesets = self._with_draft()
        self._announce(before, heir)

    def _announce(self, before: list[Ruleset], heir: Ruleset | None = None) -> None:
        by_path = {ruleset.path: ruleset for ruleset in self.rulesets}
        successors = {old: by_path.get(old.path) or self.find(old.id) or heir for old in before}
        self.replacing = True
        self.replaced.emit(successors)
        self.replacing = False
        self.changed.emit()

    def _with_draft(self) -> list[Ruleset]:
        if not (draft := self.draft):
            return self._stored
        rulesets = [draft if each.path == draft.path else each for each in self._stored]
        return rulesets if draft in rulesets else [*rulesets, draft]

    def _read_one(self) -> None:
        if next(self._unread, None) is None:
            self.load_all()

    def _take_all(self) -> None:
        self._reader.stop()
        self._stored = [*self.library.all(), *filter(None, [self._external])]
        self.rulesets = self._with_draft()
        self.complete, self._seen = True, self._stamps()
        self._watch()

    def _files(self) -> list[Path]:
        outside = [self._external.path] if self._external and self._external.path else []
        return [*self.library.folder.glob("*"), *outside]

    def _stamps(self) -> dict[Path, tuple[int, int]]:
        stamps = {}
        for path in self._files():
            try:
                stamps[path] = (status := path.stat()).st_mtime_ns, status.st_size
            except OSError:
                continue
        return stamps

    def _watch(self) -> None:
        if not self._watcher:
            with suppress(SigviewError):
                make_folder(self.library.folder)  # Only a folder that exists can be watched.
            self._watcher = QFileSystemWatcher(self)
            self._watcher.fileChanged.connect(self._schedule_reload)
            self._watcher.directoryChanged.connect(self._schedule_reload)
        # A save by rename drops the file from the watch, so its folder is watched too.
        files = self._files()
        wanted = {*files, *(path.parent for path in files), self.library.folder, self.library.home}
        watched = {*self._watcher.files(), *self._watcher.directories()}
        if new := {str(path) for path in wanted if path.exists()} - watched:
            self._watcher.addPaths(sorted(new))

    def _schedule_reload(self) -> None:
        self._debounce.start()

    def _reload_if_edited(self) -> None:
        if self._stamps() != self._seen:
            self.reload()
        else:
            self._watch()
