"""Put rulesets into the user's library, and take them out again."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from sigview.formats.files import (
    make_folder,
    read_new_text,
    replace_keeping_old,
    set_aside,
    write_whole,
)
from sigview.formats.schema.ruleset import id_fault
from sigview.formats.yaml.template import template_for
from sigview.formats.yaml.writing import ruleset_yaml
from sigview.library.catalogue import SHEET_SUFFIXES, Library
from sigview.model.errors import FaultyFileError, SigviewError
from sigview.model.ruleset import Ruleset


class IdTakenError(SigviewError):
    """The library already has a ruleset with the newcomer's id."""

    def __init__(self, ruleset_id: str, bundled: bool, free_id: str) -> None:
        holder = "a bundled ruleset" if bundled else "one of your rulesets"
        super().__init__(f"The id '{ruleset_id}' belongs to {holder}.")
        self.bundled, self.free_id = bundled, free_id


@dataclass(frozen=True)
class PendingImport:
    """A ruleset that is read and checked, but not yet stored. `text` is its YAML.

    `warnings` are about how its file was read.
    """

    ruleset: Ruleset
    text: str
    warnings: Sequence[str] = ()

    @classmethod
    def of(cls, ruleset: Ruleset, warnings: Sequence[str] = ()) -> "PendingImport":
        return cls(ruleset, ruleset_yaml(ruleset), warnings)


def receive(library: Library, path: Path, code_page: str = "") -> PendingImport:
    """Read a YAML file or a spreadsheet. YAML keeps its own text, comments included."""
    if is_sheet(path):
        from sigview.formats.spreadsheet.reading import import_sheet

        return PendingImport.of(*import_sheet(path, code_page))
    text = read_new_text(path, code_page)
    return PendingImport(library.read_text(text, path), text)


def renamed(library: Library, pending: PendingImport, ruleset_id: str) -> PendingImport:
    """The same ruleset under another id."""
    ruleset_id = ruleset_id.strip().casefold()
    if fault := id_fault(ruleset_id):
        raise SigviewError(f"{fault}.")
    # Editing the one line keeps the file's comments. An unusual layout is written afresh.
    text = re.sub(r"(?im)^id *:.*$", f"id: {ruleset_id}", pending.text, count=1)
    with suppress(FaultyFileError):
        ruleset = library.read_text(text, pending.ruleset.path or Path(ruleset_id))
        if ruleset.id == ruleset_id:
            return PendingImport(ruleset, text)
    return PendingImport.of(replace(pending.ruleset, id=ruleset_id))


def store(
    library: Library, pending: PendingImport, replacing: bool = False, take_id: bool = False
) -> Ruleset:
    """Store a ruleset. One that it replaces is kept beside it, under another name.

    With `take_id` it may have the id of a bundled book that is not reserved, and that no file
    builds on. The caller must see that there is no study progress under that id.
    """
    ruleset_id = pending.ruleset.id
    path = library.file_of(ruleset_id)
    if path and library.files.is_bundled(path):
        # An id that one of the user's rulesets once had is theirs to use again.
        theirs = library.files.bundled_id(path) != ruleset_id
        built_on = any(ruleset_id in each.bases for each in (pending.ruleset, *library.each()))
        free = take_id and ruleset_id not in library.files.reserved and not built_on
        if ruleset_id != path.stem or not (theirs or free):
            raise IdTakenError(ruleset_id, True, free_id(library, ruleset_id))
        path = None
    if path and not replacing:
        raise IdTakenError(ruleset_id, False, free_id(library, ruleset_id))
    make_folder(library.folder)
    if path and path.exists():
        replace_keeping_old(path, pending.text.encode())
    else:
        paths = map(library.files.path_for, _numbered(ruleset_id))
        write_whole(next(path for path in paths if not path.exists()), pending.text.encode())
    library.refresh()
    return library.get(ruleset_id)


def remove(library: Library, name: str) -> Path:
    """Take a ruleset out of the library, and return where its file is kept."""
    key = name.strip().casefold()
    path = library.file_of(key) or _faulty_file(library, key) or library.get(name).path
    if not path or path not in library.own_files:
        raise SigviewError(
            f"'{library.get(name).id}' is bundled with sigview, and cannot be removed."
        )
    ruleset_id = next((each.id for each in library.each() if each.path == path), key)
    if heirs := [other.id for other in library.each() if ruleset_id in other.bases]:
        raise SigviewError(f"'{ruleset_id}' is extended by {', '.join(heirs)}; remove that first.")
    kept = set_aside(path, "removed")
    library.refresh()
    return kept


def start_from(
    library: Library, base: Ruleset, name: str, ruleset_id: str, take_id: bool = False
) -> Ruleset:
    """Add a commented file that builds on `base`, ready to edit."""
    if fault := id_fault(ruleset_id):
        raise SigviewError(f"{fault}.")
    text = template_for(base, name, ruleset_id, in_library=library.find(base.id) is base)
    ruleset = library.read_text(text, library.files.path_for(ruleset_id))
    return store(library, PendingImport(ruleset, text), take_id=take_id)


def free_id(library: Library, wanted: str) -> str:
    """`wanted`, or else the first id like it that nothing has."""
    return next(
        name
        for name in _numbered(wanted)
        if not library.file_of(name) and not library.files.path_for(name).exists()
    )


def _numbered(wanted: str) -> Iterator[str]:
    return (f"{wanted[:58]}-{number}" if number > 1 else wanted for number in count(1))


def _faulty_file(library: Library, name: str) -> Path | None:
    """A file that cannot be opened by its id can still be removed by its name."""
    used = {ruleset.path for ruleset in library.each()}
    return next((p for p in library.own_files if p.stem.casefold() == name and p not in used), None)


def is_sheet(path: Path) -> bool:
    return path.suffix.casefold() in SHEET_SUFFIXES


def is_jmri(path: Path) -> bool:
    """Whether a path is for the JMRI importer: a system's folder or zip, or one of its files."""
    from sigview.formats.jmri.system_files import zip_of

    return path.is_dir() or path.suffix.casefold() == ".xml" or bool(zip_of(path))
