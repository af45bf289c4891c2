"""`open` and `menu-entry`: getting the window on to the screen."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from sigview.cli.terminal import done
from sigview.formats.bundled import APPLICATION_ICON
from sigview.formats.files import make_folder, write_whole
from sigview.library.catalogue import Library
from sigview.model.errors import SigviewError

_WITHOUT_DISPLAY = (
    "These commands work without one: list, show, identify, compare, diff, render, cards, check, "
    "import and export. See 'sigview --help'."
)


def open_window(options: Namespace) -> int:
    library = Library()
    ruleset, rule = None, None
    if options.rule:
        ruleset, rule = library.entry(options.ruleset, options.rule)
    elif options.ruleset:
        ruleset = library.open(options.ruleset)
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform not in ("win32", "darwin") and not any(map(os.environ.get, screens)):
        raise SigviewError(f"There is no display to open the window on. {_WITHOUT_DISPLAY}")
    from sigview.window.application import run

    return run(library, ruleset, rule, _WITHOUT_DISPLAY)


def menu_entry(options: Namespace) -> None:
    if os.name == "nt" or sys.platform.startswith("darwin"):
        raise SigviewError("Menu entries are for Linux. Make a shortcut to 'sigview-window'.")
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    # The desktop entry format escapes twice: once for the quoted word, and once for the value.
    python = "".join(f"\\{c}" if c in '"`$\\' else c for c in sys.executable)
    python = python.replace("\\", "\\\\").replace("%", "%%")
    lines = (
        *("[Desktop Entry]", "Type=Application", "Name=sigview"),
        "Comment=Read, compare, print and learn railroad signal aspects",
        f'Exec="{python}" -m sigview',
        f"Icon={APPLICATION_ICON}",
        *("Terminal=false", "Categories=Education;", "StartupWMClass=sigview", ""),
    )
    path = data / "applications" / "sigview.desktop"
    make_folder(path.parent)
    write_whole(path, "\n".join(lines).encode())
    done(options, f"Added {path}.", file=str(path))
