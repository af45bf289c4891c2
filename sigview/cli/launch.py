"""`open` and `menu-entry`: getting the window on to the screen."""

import os
import shutil
import subprocess
import sys
import textwrap
from argparse import Namespace
from collections.abc import Callable
from contextlib import redirect_stderr, suppress
from io import StringIO
from pathlib import Path
from typing import NoReturn, TextIO

from sigview.cli.terminal import done
from sigview.formats.bundled import APPLICATION_ICON
from sigview.formats.files import make_folder, write_whole
from sigview.library.catalogue import Library
from sigview.model.errors import SigviewError

_DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY")
_WINDOWS_ERROR_ICON = 0x10
_MESSAGE_COLUMNS = 80
_MESSAGE_TOOLS = (
    ("zenity", "--error", "--no-markup", "--title", "sigview", "--text"),
    ("kdialog", "--title", "sigview", "--error"),
    ("xmessage", "-center"),
)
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
    screens = (*_DISPLAYS, "QT_QPA_PLATFORM")
    if sys.platform not in ("win32", "darwin") and not any(map(os.environ.get, screens)):
        raise SigviewError(f"There is no display to open the window on. {_WITHOUT_DISPLAY}")
    from sigview.window.start_up import remove_import_hook

    remove_import_hook()
    from sigview.window.application import run

    return run(library, ruleset, rule, _leave_without_qt)


class _Transcript(StringIO):
    """Standard error, kept so that it can be shown, and passed on wherever it went before."""

    def __init__(self, stream: TextIO | None) -> None:
        super().__init__()
        self._stream = stream

    def write(self, text: str) -> int:
        if self._stream:
            self._stream.write(text)
            self._stream.flush()
        return super().write(text)


def without_console(start: Callable[[], int]) -> int:
    """Nobody is reading standard error, so a failure to start is shown in a message box."""
    with redirect_stderr(transcript := _Transcript(sys.stderr)):
        try:
            status = start()
        except SystemExit as refusal:  # The arguments were wrong, or asked only for help.
            status = refusal.code if isinstance(refusal.code, int) else 1
    if status and (message := transcript.getvalue().strip()):
        show_message(message)
    return status


def show_message(message: str, with_qt: bool = True) -> None:
    """Qt may be what failed, so the system's own box is used wherever there is one."""
    if os.environ.get("QT_QPA_PLATFORM") == "offscreen":
        return
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, "sigview", _WINDOWS_ERROR_ICON)
        return
    if sys.platform != "darwin" and not any(map(os.environ.get, _DISPLAYS)):
        return
    if with_qt:
        with suppress(ImportError):
            from sigview.window.start_up import show_error

            show_error(message, lambda _: _leave(message))
            return
    if command := next((each for each in _MESSAGE_TOOLS if shutil.which(each[0])), None):
        # xmessage cuts a long line off.
        wrapped = "\n".join(textwrap.fill(line, _MESSAGE_COLUMNS) for line in message.splitlines())
        subprocess.run([*command, wrapped], check=False, capture_output=True)


def _leave_without_qt(reason: str) -> NoReturn:
    print(reason, _WITHOUT_DISPLAY, file=sys.stderr, flush=True)
    _leave(reason if isinstance(sys.stderr, _Transcript) else "")


def _leave(message: str) -> NoReturn:
    """For when Qt is about to abort."""
    if message:
        show_message(message, with_qt=False)
    os._exit(1)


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
