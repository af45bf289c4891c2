"""Read a system's folder. Nothing in it is ever changed."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from sigview.formats.files import reason
from sigview.formats.jmri.hardware import judged
from sigview.formats.jmri.installed import entries, is_system_file, is_user_system, namesakes
from sigview.formats.jmri.system import ASPECTS_FILE, Aspect, Guess, Mast, Showing, System
from sigview.formats.jmri.xml_tree import Element, read_xml
from sigview.formats.limits import MAX_MASTS, MAX_RULES, MAX_SYSTEM_BYTES
from sigview.model.errors import FaultyFileError, quoted

_MOST_NAMED = 5
_LINK_MARKUP = re.compile(r"</?a\b[^<>]*>", re.I)


def read_system(path: Path) -> System:
    """The system in a folder, or the one that a file of it belongs to."""
    warnings: list[str] = []
    try:
        table_path, mast_paths = _files(path, warnings)
    except OSError as error:
        raise FaultyFileError.at(path, 0, f"cannot be read: {reason(error)}") from error
    table = read_xml(table_path)
    aspects = _aspects(table, table_path, warnings)
    if missing := _missing_masts(table, mast_paths):
        more = f" and {len(missing) - _MOST_NAMED} more" if len(missing) > _MOST_NAMED else ""
        names = ", ".join(missing[:_MOST_NAMED])
        warnings.append(f"{table_path.name}: lists masts that are not in the folder: {names}{more}")
    return System(
        name=table.text("name") or table_path.parent.name,
        path=table_path,
        aspects=aspects,
        masts=tuple(judged([_mast(mast_path) for mast_path in mast_paths], aspects)),
        date=table.text("date"),
        reference=_LINK_MARKUP.sub("", table.text("reference")),
        warnings=tuple(warnings),
    )


def _files(path: Path, warnings: list[str]) -> tuple[Path, list[Path]]:
    """The table of aspects and the masts. As in JMRI, a user's files override built-in ones."""
    path.stat()
    path = Path(os.path.abspath(path))  # noqa: PTH100 (a link keeps its own name)
    folder = path if path.is_dir() else path.parent
    files = {
        file.name.casefold(): file for file in sorted(folder.iterdir()) if is_system_file(file)
    }
    if path != folder and path.name.casefold() not in files:
        files[_role_of(path)] = path
    if not files:
        raise FaultyFileError.at(folder, 0, _not_a_system(folder))
    if ASPECTS_FILE not in files or len(files) == 1 or is_user_system(folder):
        for other in namesakes(folder):
            found = {file.name.casefold(): file for file in entries(other) if is_system_file(file)}
            if found.keys() - files.keys():
                warnings.append(f"The files that this folder lacks were taken from {other}")
                files = found | files
    if ASPECTS_FILE not in files:
        message = (
            f"{ASPECTS_FILE} is missing, and no installed JMRI has a system called "
            f"{quoted(folder.name)}; copy that system's {ASPECTS_FILE} into this folder"
        )
        raise FaultyFileError.at(folder, 0, message)
    size = sum(file.stat().st_size for file in files.values())
    if len(files) > MAX_MASTS + 1 or size > MAX_SYSTEM_BYTES:
        message = f"over the limit of {MAX_MASTS} masts or {MAX_SYSTEM_BYTES:,} bytes in a system"
        raise FaultyFileError.at(folder, 0, message)
    return files.pop(ASPECTS_FILE), [files[name] for name in sorted(files)]


def _role_of(path: Path) -> str:
    """The name under which a file counts when JMRI itself would not find it."""
    root = read_xml(path)
    if root.tag not in ("aspecttable", "appearancetable"):
        message = f"not part of a JMRI signal system; choose a folder that holds {ASPECTS_FILE}"
        raise FaultyFileError.at(path, root.line, message)
    return ASPECTS_FILE if root.tag == "aspecttable" else path.name.casefold()


def _not_a_system(folder: Path) -> str:
    inner = [each.name for each in entries(folder) if any(map(is_system_file, entries(each)))]
    hint = f"; choose one of the folders in it, such as {quoted(inner[0])}" if inner else ""
    return f"not a JMRI signal system: it holds no {ASPECTS_FILE} and no appearance files{hint}"


def _aspects(table: Element, path: Path, warnings: list[str]) -> tuple[Aspect, ...]:
    elements = table.all("aspects", "aspect")
    if len(elements) > MAX_RULES:
        raise FaultyFileError.at(path, table.line, f"more than the limit of {MAX_RULES:,} aspects")
    aspects: dict[str, Aspect] = {}
    for element in elements:
        name, place = element.text("name"), f"{path.name}:{element.line}"
        if not name:
            warnings.append(f"{place}: an aspect has no name, and is left out")
        elif name in aspects:
            first = f"the one on line {aspects[name].line} is used"
            warnings.append(f"{place}: {quoted(name)} is defined twice; {first}")
        else:
            aspects[name] = _aspect(name, element)
    if not aspects:
        message = "defines no aspects; each is an <aspect> with a <name>, inside <aspects>"
        raise FaultyFileError.at(path, table.line, message)
    return tuple(aspects.values())


def _aspect(name: str, element: Element) -> Aspect:
    # Where a speed is repeated, JMRI takes the last.
    speed, next_speed = (["", *element.texts(tag)][-1].casefold() for tag in ("speed", "speed2"))
    return Aspect(
        name=name,
        line=element.line,
        rule=element.text("rule"),
        indication=" ".join(filter(None, element.texts("indication"))),
        description=element.text("description"),
        comment=element.text("comment"),
        speed=speed,
        next_speed=next_speed,
    )


def _missing_masts(table: Element, mast_paths: Sequence[Path]) -> list[str]:
    from urllib.parse import unquote

    present = {path.name.casefold() for path in mast_paths}
    links = table.all("appearancefiles", "appearancefile")
    names = dict.fromkeys(re.split(r"[/\\:]", link.href.strip())[-1] for link in links)
    return [n for n in names if n and not {n.casefold(), unquote(n).casefold()} & present]


def _mast(path: Path) -> Mast:
    try:
        root = read_xml(path)
    except FaultyFileError as error:
        fault = error.faults[0]
        cause = f"line {fault.line}: {fault.message}" if fault.line else fault.message
        return Mast(path.name, path.stem, left_out=cause, guess=Guess(include=False))
    showings = tuple(
        Showing(
            aspect=element.text("aspectname"),
            shows=tuple(show.casefold() for show in element.texts("show")),
            line=element.line,
            reference=element.text("reference"),
            picture=element.text("imagelink"),
        )
        for element in root.all("appearances", "appearance")
    )
    return Mast(path.name, root.text("name") or path.stem, root.text("description"), showings)
