"""Find a system's files, in a folder or in a zip. Nothing is changed, or unpacked to disk."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from sigview.formats.file_kinds import PLAIN_ZIP, kind_of
from sigview.formats.files import read_bytes, refuse_unless_text
from sigview.formats.jmri.installed import (
    entries,
    is_system_file,
    is_system_name,
    is_user_system,
    namesakes,
)
from sigview.formats.jmri.system import ASPECTS_FILE
from sigview.formats.jmri.xml_tree import Element, parse_xml
from sigview.formats.limits import MAX_FILE_BYTES, MAX_MASTS, MAX_SYSTEM_BYTES
from sigview.model.errors import Fault, FaultyFileError, quoted

_HOLDS_NONE = f"not a JMRI signal system: it holds no {ASPECTS_FILE} and no appearance files"


class SystemFile(NamedTuple):
    """The `path` of a zipped file runs through its zip, as in `signals.zip/Pine/aspects.xml`."""

    path: Path
    size: int
    read: Callable[[], bytes]

    def root(self, code_page: str) -> Element:
        if self.size > MAX_FILE_BYTES:
            message = f"larger than the limit of {MAX_FILE_BYTES:,} bytes"
            raise FaultyFileError.at(self.path, 0, message)
        return parse_xml(self.read(), self.path, code_page)


class SystemFiles(NamedTuple):
    """`name` is the folder's, by which JMRI knows the system."""

    name: str
    table: SystemFile
    masts: list[SystemFile]
    warnings: list[str]


class SeveralSystemsError(FaultyFileError):
    """A folder or a zip holds the folders of `systems`, and one must be chosen."""

    systems: tuple[Path, ...] = ()


def zip_of(path: Path) -> Path | None:
    """The zip that a path names, or runs through."""
    zips = (each for each in (path, *path.parents) if each.suffix.casefold() == ".zip")
    return next((each for each in zips if os.path.isfile(each)), None)  # noqa: PTH113 (never raises)


def system_files(path: Path, code_page: str) -> SystemFiles:
    """As in JMRI, a user's files override the built-in ones of the same name."""
    path = Path(os.path.abspath(path))  # noqa: PTH100 (a link keeps its own name)
    archive = zip_of(path)
    folder, files = _zipped(archive, path) if archive else _unzipped(path, code_page)
    name, warnings = folder.stem if folder == archive else folder.name, []
    if ASPECTS_FILE not in files or len(files) == 1 or is_user_system(folder):
        for other in namesakes(folder.with_name(name)):
            found = _files_in(entries(other))
            if found.keys() - files.keys():
                warnings.append(f"The files that this folder lacks were taken from {other}")
                files = found | files
    if ASPECTS_FILE not in files:
        message = (
            f"{ASPECTS_FILE} is missing, and no installed JMRI has a system called "
            f"{quoted(name)}; copy that system's {ASPECTS_FILE} into this folder"
        )
        raise FaultyFileError.at(folder, 0, message)
    if len(files) > MAX_MASTS + 1 or sum(file.size for file in files.values()) > MAX_SYSTEM_BYTES:
        message = f"over the limit of {MAX_MASTS} masts or {MAX_SYSTEM_BYTES:,} bytes in a system"
        raise FaultyFileError.at(folder, 0, message)
    table = files.pop(ASPECTS_FILE)
    return SystemFiles(name, table, [files[key] for key in sorted(files)], warnings)


def _unzipped(path: Path, code_page: str) -> tuple[Path, dict[str, SystemFile]]:
    path.stat()
    folder = path if path.is_dir() else path.parent
    files = _files_in(sorted(folder.iterdir()))
    if path != folder and path.name.casefold() not in files:
        files[_role_of(_on_disk(path), code_page)] = _on_disk(path)
    if not files:
        inner = [each for each in entries(folder) if any(map(is_system_file, entries(each)))]
        raise _choose_one(folder, inner) if inner else FaultyFileError.at(folder, 0, _HOLDS_NONE)
    return folder, files


def _zipped(path: Path, wanted: Path) -> tuple[Path, dict[str, SystemFile]]:
    from sigview.formats.archives import Archive

    data = read_bytes(path, MAX_SYSTEM_BYTES)
    if kind_of(data) != PLAIN_ZIP:
        refuse_unless_text(data, path)
    archive = Archive(data, path)
    folders: dict[Path, dict[str, SystemFile]] = {}
    for name, size in archive.sizes.items():
        parts = PurePosixPath(name.replace("\\", "/").lstrip("/")).parts
        if is_system_name((member := path.joinpath(*parts)).name) and "__MACOSX" not in parts:
            file = SystemFile(member, size, partial(archive.read, name))
            folders.setdefault(member.parent, {})[member.name.casefold()] = file
    found = [folder for folder in folders if folder.is_relative_to(wanted)]
    if not found:
        raise FaultyFileError.at(wanted, 0, _HOLDS_NONE)
    if wanted not in folders and len(found) > 1:
        raise _choose_one(wanted, sorted(found))
    folder = wanted if wanted in folders else found[0]
    return folder, folders[folder]


def _choose_one(holder: Path, systems: list[Path]) -> SeveralSystemsError:
    first = systems[0]
    message = f"choose one of the systems in it, such as {quoted(first.name)}, by its path: {first}"
    error = SeveralSystemsError([Fault(str(holder), 0, message)])
    error.systems = tuple(systems)
    return error


def _files_in(paths: list[Path]) -> dict[str, SystemFile]:
    return {path.name.casefold(): _on_disk(path) for path in paths if is_system_file(path)}


def _on_disk(path: Path) -> SystemFile:
    return SystemFile(path, path.stat().st_size, partial(read_bytes, path))


def _role_of(file: SystemFile, code_page: str) -> str:
    """The name under which a file counts when JMRI itself would not find it."""
    root = file.root(code_page)
    if root.tag not in ("aspecttable", "appearancetable"):
        message = f"not part of a JMRI signal system; choose a folder that holds {ASPECTS_FILE}"
        raise FaultyFileError.at(file.path, root.line, message)
    return ASPECTS_FILE if root.tag == "aspecttable" else file.path.name.casefold()
