"""The library: every ruleset that can be opened by its id."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from sigview.formats.bundled import RULESETS, files_in
from sigview.formats.files import read_text
from sigview.formats.limits import MAX_EXTENDS
from sigview.library.home import home_folder
from sigview.library.parsed_copies import bundled_ruleset
from sigview.model.errors import (
    Fault,
    FaultyFileError,
    NotFoundError,
    SigviewError,
    did_you_mean,
    nearest,
    quoted,
)
from sigview.model.ruleset import Ruleset
from sigview.model.ruleset_names import rulesets_named

YAML_SUFFIXES = (".yaml", ".yml")
SHEET_SUFFIXES = (".csv", ".tsv", ".txt")

_ID_LINE = re.compile(r"""^["']?id["']? *:\s*["']? *([\w-]+)""", re.I | re.M)


class Library:
    """Files are read when first needed, so a large library does not delay the first signal.

    A faulty file is left out and listed in `faults`. If it was sound earlier in this run, the
    last sound version stays in use.
    """

    def __init__(self, home: Path | None = None, visitors: Sequence[Path] = ()) -> None:
        """`visitors` are files from elsewhere that count as the user's own for this run."""
        self._visitors = visitors
        self.home = home or home_folder()
        self.folder = self.home / "rulesets"
        self._bundled = _bundled_files()
        self._own = self._own_files()
        self._read: dict[Path, Ruleset | None] = {}
        self._last_sound: dict[Path, Ruleset] = {}
        self._faults: dict[Path, tuple[Fault, ...]] = {}
        self._ids: dict[Path, str] = {}
        self._reading: list[Path] = []

    @property
    def own_files(self) -> list[Path]:
        return list(self._own)

    @property
    def faults(self) -> list[Fault]:
        """What is wrong in the files read so far."""
        return [fault for faults in self._faults.values() for fault in faults]

    def each(self) -> Iterator[Ruleset]:
        """Every usable ruleset, bundled ones first, read as the iteration reaches it."""
        owners: dict[str, Path] = {}
        for path in [*self._bundled.values(), *self._own]:
            if not (ruleset := self._load(path)):
                continue
            owner = owners.get(ruleset.id) or next(self._files_with(ruleset.id), path)
            if owner == path:
                owners[ruleset.id] = path
                yield ruleset
            else:
                message = f"the id '{ruleset.id}' is taken by {owner}; give this file another"
                self._faults[path] = (Fault(str(path), 0, message),)

    def all(self) -> list[Ruleset]:
        return list(self.each())

    def find(self, ruleset_id: str) -> Ruleset | None:
        wanted = ruleset_id.strip().casefold()
        if path := next(self._files_with(wanted), None):
            return self._load(path)
        return next((ruleset for ruleset in self.each() if ruleset.id == wanted), None)

    def get(self, ruleset_id: str) -> Ruleset:
        if ruleset := self.find(ruleset_id):
            return ruleset
        if faulty := next(self._files_with(ruleset_id.strip().casefold()), None):
            raise FaultyFileError(self._faults[faulty])
        rulesets = self.all()
        names = {name: r.id for r in rulesets for name in (r.name, r.title, r.id)}
        close = dict.fromkeys(names[name] for name in nearest(ruleset_id, names, 6))
        hint = f"Nearest: {', '.join(close)}." if close else "'sigview list' names them all."
        raise NotFoundError(f"There is no ruleset {quoted(ruleset_id)}. {hint}")

    def file_of(self, ruleset_id: str) -> Path | None:
        """The file that holds an id, even if it is faulty."""
        ruleset = self.find(ruleset_id)
        return ruleset.path if ruleset else next(self._files_with(ruleset_id), None)

    def open(self, id_or_path: str | os.PathLike[str]) -> Ruleset:
        """A ruleset by its id, or from a file outside the library."""
        text, path = os.fspath(id_or_path), Path(id_or_path)
        if path.suffix.casefold() in YAML_SUFFIXES + SHEET_SUFFIXES or len(path.parts) > 1:
            return self.read_file(path)
        if not self.find(text) and os.path.isfile(text):  # noqa: PTH113 (never raises)
            return self.read_file(path)
        return self.get(text)

    def books_named(self, name: str | os.PathLike[str]) -> list[Ruleset]:
        """The one book with this id or path, or else every book with this name."""
        try:
            return [self.open(name)]
        except NotFoundError:
            if books := rulesets_named(os.fspath(name), self.each()):
                return books
            raise

    def read_file(self, path: Path) -> Ruleset:
        if path.suffix.casefold() in SHEET_SUFFIXES:
            from sigview.formats.spreadsheet.reading import read_sheet

            return read_sheet(path)
        return self.read_text(read_text(path), path)

    def read_text(self, text: str, path: Path) -> Ruleset:
        """The ruleset that `text` would be as the YAML file `path`."""
        # Imported on first use, as below: bundled rulesets alone need no YAML reader.
        from sigview.formats.yaml.reading import ruleset_from_yaml

        return ruleset_from_yaml(text, path, self._base)

    def refresh(self) -> None:
        """Forget the user's files, so that they are read afresh."""
        for path in self._own:
            self._read.pop(path, None)
        self._faults.clear()
        self._ids.clear()
        self._own = self._own_files()
        self._last_sound = {p: r for p, r in self._last_sound.items() if p in self._own}

    def _own_files(self) -> list[Path]:
        try:
            found = sorted(self.folder.iterdir())
        except OSError:
            found = []
        files = [p for p in found if p.suffix.casefold() in YAML_SUFFIXES and p.name[0] != "."]
        return [*self._visitors, *files]

    def _files_with(self, ruleset_id: str) -> Iterator[Path]:
        """The files that claim an id, the one with the best right to it first.

        Importing never takes a bundled id. So a user's file named for one is older than the
        release that brought the bundled ruleset, and it must go on opening.
        """
        named = self.folder / f"{ruleset_id}.yaml"
        if named in self._own and self._claimed_id(named) == ruleset_id:
            yield named
        if ruleset_id in self._bundled:
            yield self._bundled[ruleset_id]
        yield from (path for path in self._own if self._claimed_id(path) == ruleset_id)

    def _claimed_id(self, path: Path) -> str:
        """A file's id at a glance, which works even where the file is faulty."""
        if path not in self._ids:
            try:
                found = _ID_LINE.search(read_text(path))
            except FaultyFileError:
                found = None
            self._ids[path] = (found[1] if found else path.stem).casefold()
        return self._ids[path]

    def _load(self, path: Path) -> Ruleset | None:
        if path not in self._read:
            self._reading.append(path)
            try:
                bundled = self._bundled.get(path.stem) == path
                self._last_sound[path] = bundled_ruleset(path) if bundled else self.read_file(path)
            except FaultyFileError as error:
                self._faults[path] = error.faults
            finally:
                self._reading.pop()
            self._read[path] = self._last_sound.get(path)
        return self._read[path]

    def _base(self, ruleset_id: str) -> Ruleset:
        from sigview.formats.schema.ruleset import LONG_CHAIN, cycle_message

        claims = list(self._files_with(ruleset_id))
        path = next((path for path in claims if path not in self._reading), None)
        if not claims:
            known = [*self._bundled, *map(self._claimed_id, self._own)]
            raise NotFoundError(f"there is no such ruleset{did_you_mean(ruleset_id, known)}")
        if not path:
            raise SigviewError(cycle_message([*map(self._claimed_id, self._reading), ruleset_id]))
        # Only a guard for the stack. Each file is held to the limit itself when it is read.
        if len(self._reading) > 4 * MAX_EXTENDS:
            raise SigviewError(LONG_CHAIN)
        if ruleset := self._load(path):
            return ruleset
        raise FaultyFileError(self._faults[path])


def _bundled_files() -> dict[str, Path]:
    files = files_in(RULESETS, ".yaml")
    order = (RULESETS / "order.txt").read_text(encoding="utf-8").split()
    return {name: files[name] for name in (*order, *files) if name in files}
