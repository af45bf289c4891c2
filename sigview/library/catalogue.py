"""The library: every ruleset that can be opened by its id or its name."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from sigview.formats.files import read_new_text
from sigview.formats.limits import MAX_EXTENDS
from sigview.library.home import home_folder
from sigview.library.ruleset_cache import RulesetCache
from sigview.library.ruleset_files import YAML_SUFFIXES, RulesetFiles
from sigview.model.errors import Fault, FaultyFileError, NotFoundError, SigviewError, quoted
from sigview.model.ruleset import Entry, Ruleset
from sigview.model.ruleset_names import (
    AmbiguousNameError,
    could_mean,
    names_of,
    rulesets_named,
)

__all__ = ["SHEET_SUFFIXES", "YAML_SUFFIXES", "Library"]

SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")

_Name = str | os.PathLike[str]


class Library:
    """Files are read when first needed, so a large library does not delay the first signal.

    A faulty file is left out and listed in `faults`. If it was sound earlier in this run, the
    last sound version stays in use. A file whose faults are all `withheld` opens without them.
    """

    def __init__(self, home: Path | None = None, visitors: Sequence[Path] = ()) -> None:
        """`visitors` are files from elsewhere that count as the user's own for this run."""
        self._visitors = visitors
        self.home = home or home_folder()
        self.files = RulesetFiles(self.home, visitors)
        self.folder = self.files.folder
        self._cache = RulesetCache()
        self._read: dict[Path, Ruleset | None] = {}
        self._last_sound: dict[Path, Ruleset] = {}
        self._faults: dict[Path, tuple[Fault, ...]] = {}
        self._reading: list[Path] = []

    @property
    def own_files(self) -> list[Path]:
        return list(self.files.own)

    @property
    def faults(self) -> list[Fault]:
        """What is wrong in the files read so far."""
        return [*(fault for faults in self._faults.values() for fault in faults), *self.withheld]

    @property
    def withheld(self) -> list[Fault]:
        """Those of `faults` that cost only a look or a citation. Their rulesets are in use."""
        usable = (each for path, each in self._read.items() if each and path not in self._faults)
        return [fault for ruleset in usable for fault in ruleset.withheld]

    def each(self) -> Iterator[Ruleset]:
        """Every usable ruleset, bundled ones first, read as the iteration reaches it."""
        owners: dict[str, Path] = {}
        for path in [*self.files.bundled.values(), *self.files.own]:
            if not (ruleset := self._load(path)):
                continue
            owner = owners.get(ruleset.id) or next(self.files.with_id(ruleset.id), path)
            if owner == path:
                owners[ruleset.id] = path
                yield ruleset
            else:
                message = f"the id '{ruleset.id}' is taken by {owner}; give this file another"
                self._faults[path] = (Fault(str(path), 0, message),)

    def all(self) -> list[Ruleset]:
        return list(self.each())

    def find(self, ruleset_id: str) -> Ruleset | None:
        """The ruleset with this id. Names play no part."""
        wanted = ruleset_id.strip().casefold()
        if path := next(self.files.with_id(wanted), None):
            return self._load(path)
        return next((ruleset for ruleset in self.each() if ruleset.id == wanted), None)

    def get(self, name: str) -> Ruleset:
        """The one ruleset of the library that has this id, or else this name."""
        return _only(name, self._named(name))

    def file_of(self, ruleset_id: str) -> Path | None:
        """The file that holds an id, even if it is faulty."""
        ruleset = self.find(ruleset_id)
        return ruleset.path if ruleset else next(self.files.with_id(ruleset_id), None)

    def open(self, name: _Name) -> Ruleset:
        """A ruleset by its id or its name, or from a file."""
        return _only(name, self.books_named(name))

    def books_named(self, name: _Name) -> list[Ruleset]:
        """The one book with this id or path, or else every book with this name."""
        text, path = os.fspath(name), Path(name)
        if path.suffix.casefold() in YAML_SUFFIXES + SHEET_SUFFIXES:
            return [self._open_file(path)]
        is_file = os.path.isfile(text)  # noqa: PTH113 (never raises)
        if len(path.parts) > 1:
            # A name can hold a slash too.
            return ([] if is_file else rulesets_named(text, self.each())) or [self._open_file(path)]
        return [self._open_file(path)] if is_file and not self.find(text) else self._named(text)

    def entry(self, name: _Name, rule: str) -> Entry:
        """A rule of a named book. Where the name fits several, the only one with the rule."""
        books = self.books_named(name)
        having = [book for book in books if book.rules_named(rule)]
        if len(books) > 1 and not having:
            ids = ", ".join(book.id for book in books)
            fitting = f"{quoted(os.fspath(name))} ({ids})"
            raise NotFoundError(f"No ruleset called {fitting} has a rule {quoted(rule)}.")
        book = _only(name, having or books)
        try:
            return Entry(book, book.find(rule))
        except NotFoundError as error:
            # An id such as a railroad's initials may have been meant as the name of all its books.
            others = [] if having else rulesets_named(os.fspath(name), self.each())
            if ids := ", ".join(other.id for other in others if other.rules_named(rule)):
                raise NotFoundError(f"{error} There is such a rule in {ids}.") from error
            raise

    def read_file(self, path: Path) -> Ruleset:
        """A file as `check` and `import` judge it, with no fault passed over."""
        if path.suffix.casefold() in SHEET_SUFFIXES:
            from sigview.formats.spreadsheet.reading import read_sheet

            return read_sheet(path)
        return self.read_text(read_new_text(path), path)

    def read_text(self, text: str, path: Path) -> Ruleset:
        """The ruleset that `text` would be as the YAML file `path`."""
        # Imported on first use, as below: cached rulesets need no YAML reader.
        from sigview.formats.yaml.reading import ruleset_from_yaml

        return ruleset_from_yaml(text, path, self.base)

    def refresh(self) -> None:
        """Forget the user's files, so that they are read afresh."""
        self.files = files = RulesetFiles(self.home, self._visitors)
        self._faults.clear()
        self._read = {
            path: ruleset
            for path, ruleset in self._read.items()
            if ruleset and ruleset.bundled and ruleset.id == files.bundled_id(path)
        }
        self._last_sound = {p: r for p, r in self._last_sound.items() if p in files.own}

    def _named(self, name: str) -> list[Ruleset]:
        if ruleset := self.find(name):
            return [ruleset]
        if faulty := next(self.files.with_id(name.strip().casefold()), None):
            raise FaultyFileError(self._faults[faulty])
        rulesets = self.all()
        if books := rulesets_named(name, rulesets):
            return books
        close = [
            f"{each.id} ({each.title})"
            for each in rulesets
            if any(could_mean(name, known) for known in names_of(each))
        ]
        hint = f"Nearest: {', '.join(close[:6])}." if close else "'sigview list' names them all."
        raise NotFoundError(f"There is no ruleset {quoted(name)}. {hint}")

    def _open_file(self, path: Path) -> Ruleset:
        """A file of the user's library opens by its path as it does by its id."""
        own = next(
            (p for p in self.files.stored if os.path.realpath(p) == os.path.realpath(path)), None
        )
        return (own and self._load(own)) or self.read_file(path)

    def _load(self, path: Path) -> Ruleset | None:
        if path not in self._read:
            self._reading.append(path)
            try:
                ruleset = self._cache.read(path, self.base, self.files.is_bundled(path))
                if ruleset.bundled and (other_id := self.files.bundled_id(path)) != ruleset.id:
                    ruleset = _beside_the_users(ruleset, other_id)
                self._last_sound[path] = ruleset
            except FaultyFileError as error:
                self._faults[path] = error.faults
            finally:
                self._reading.pop()
            self._read[path] = self._last_sound.get(path)
        return self._read[path]

    def base(self, ruleset_id: str) -> Ruleset:
        """What `extends` names. Only an id will do, since a name may come to fit more books."""
        files = self.files
        path = next((path for path in files.with_id(ruleset_id) if path not in self._reading), None)
        # Only a guard for the stack. Each file is held to the limit itself when it is read.
        if path and len(self._reading) <= 4 * MAX_EXTENDS:
            if ruleset := self._load(path):
                return ruleset
            raise FaultyFileError(self._faults[path])
        from sigview.formats.schema.ruleset import LONG_CHAIN, cycle_message

        if path:
            raise SigviewError(LONG_CHAIN)
        if any(files.with_id(ruleset_id)):
            raise SigviewError(cycle_message([*map(files.claimed_id, self._reading), ruleset_id]))
        known = [*files.bundled, *map(files.claimed_id, files.own)]
        close = next((each for each in known if could_mean(ruleset_id, each)), None)
        hint = f"did you mean '{close}'?" if close else "give an id from 'sigview list'"
        raise NotFoundError(f"there is no such ruleset; {hint}")


def _beside_the_users(bundled: Ruleset, other_id: str) -> Ruleset:
    """The user's ruleset is likely to have the same title too, so this one says which it is."""
    title = bundled.short_name or bundled.name
    names = tuple(dict.fromkeys((title, *bundled.other_names)))
    return replace(bundled, id=other_id, short_name=f"{title} (bundled)", other_names=names)


def _only(name: _Name, books: Sequence[Ruleset]) -> Ruleset:
    if len(books) > 1:
        raise AmbiguousNameError(os.fspath(name), books)
    return books[0]
