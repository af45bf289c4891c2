"""Where an installed JMRI keeps its signal systems."""

import os
import sys
from pathlib import Path

from sigview.formats.jmri.system import ASPECTS_FILE


def installed_systems() -> list[Path]:
    """One folder for each system, by name. A user's folder stands for the one it overrides."""
    systems: dict[str, Path] = {}
    for parent in [*_user_folders(), *_built_in_folders()]:
        for folder in entries(parent):
            if any(map(is_system_file, entries(folder))):
                systems.setdefault(folder.name.casefold(), folder)
    return [systems[name] for name in sorted(systems)]


def namesakes(folder: Path) -> list[Path]:
    """The other installed folders of the same system, in the order that JMRI searches them."""
    found = (
        other for parent in [*_user_folders(), *_built_in_folders()] for other in entries(parent)
    )
    name = folder.name.casefold()
    return [other for other in found if other.name.casefold() == name and other != folder]


def is_user_system(folder: Path) -> bool:
    return folder.parent in _user_folders()


def is_system_name(name: str) -> bool:
    name = name.casefold()
    return name == ASPECTS_FILE or (name.startswith("appearance") and name.endswith(".xml"))


def is_system_file(path: Path) -> bool:
    return is_system_name(path.name) and os.path.isfile(path)  # noqa: PTH113 (never raises)


def entries(folder: Path) -> list[Path]:
    """What a folder holds. One that is missing or closed to us holds nothing."""
    try:
        return sorted(folder.iterdir())
    except OSError:
        return []


def _home() -> Path:
    return Path(os.path.expanduser("~"))  # noqa: PTH111 (never raises)


def _user_folders() -> list[Path]:
    by_platform = {"win32": "JMRI", "darwin": "Library/Preferences/JMRI"}
    settings = _home() / by_platform.get(sys.platform, ".jmri")
    # User files lie in the settings folder itself, or in a profile inside it.
    places = [settings, *entries(settings)]
    return [place / kind / "signals" for place in places for kind in ("resources", "xml")]


def _built_in_folders() -> list[Path]:
    named = os.environ.get("JMRI_HOME")
    programs = [Path(named)] if named else _usual_programs()
    return [program / "xml" / "signals" for program in programs]


def _usual_programs() -> list[Path]:
    windows = [os.environ.get(name) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES")]
    by_platform = {
        "win32": [Path(folder) for folder in windows if folder],
        "darwin": [Path("/Applications"), _home() / "Applications"],
    }
    unix = [Path("/opt"), Path("/usr/local"), Path("/usr/share"), _home()]
    parents = by_platform.get(sys.platform, unix)
    found = (folder for parent in parents for folder in entries(parent))
    return [folder for folder in found if folder.name.casefold().startswith("jmri")]
