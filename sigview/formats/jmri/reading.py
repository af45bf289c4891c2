"""Read a system's aspects and masts."""

import re
from collections.abc import Sequence
from pathlib import Path

from sigview.formats.files import reason
from sigview.formats.jmri.hardware import judged
from sigview.formats.jmri.system import Aspect, Guess, Mast, Showing, System
from sigview.formats.jmri.system_files import SystemFile, system_files
from sigview.formats.jmri.xml_tree import Element
from sigview.formats.limits import MAX_RULES
from sigview.model.errors import FaultyFileError, quoted

_MOST_NAMED = 5
_LINK_MARKUP = re.compile(r"</?a\b[^<>]*>", re.I)


def read_system(path: Path, code_page: str = "") -> System:
    """The system in a folder or a zip, or the one that a file of it belongs to."""
    try:
        folder, table_file, mast_files, warnings = system_files(path, code_page)
    except OSError as error:
        raise FaultyFileError.at(path, 0, f"cannot be read: {reason(error)}") from error
    table, table_path = table_file.root(code_page), table_file.path
    aspects = _aspects(table, table_path, warnings)
    if missing := _missing_masts(table, [file.path for file in mast_files]):
        more = f" and {len(missing) - _MOST_NAMED} more" if len(missing) > _MOST_NAMED else ""
        names = ", ".join(missing[:_MOST_NAMED])
        warnings.append(f"{table_path.name}: lists masts that are not in the folder: {names}{more}")
    return System(
        name=table.text("name") or folder,
        folder=folder,
        path=table_path,
        aspects=aspects,
        masts=tuple(judged([_mast(file, code_page) for file in mast_files], aspects)),
        date=table.text("date"),
        reference=_LINK_MARKUP.sub("", table.text("reference")),
        warnings=tuple(warnings),
    )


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


def _mast(file: SystemFile, code_page: str) -> Mast:
    path = file.path
    try:
        root = file.root(code_page)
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
            comment=element.text("comment"),
        )
        for element in root.all("appearances", "appearance")
    )
    lists = (*root.all("specificappearances"), *root.all("aspectmappings"))
    named = (child for each in lists for item in each.children for child in item.children)
    mentions = tuple((each.own_text, each.line) for each in named if each.tag.endswith("aspect"))
    name = root.text("name") or path.stem
    return Mast(path.name, name, root.text("description"), showings, mentions=mentions)
