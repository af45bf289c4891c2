"""The command line. Each command's module is imported only when that command runs."""

import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from sigview.cli.arguments import parse
from sigview.model.errors import SigviewError

# At Python's 700, collecting is 40 ms of the window's start, and frees next to nothing.
_OBJECTS_BETWEEN_COLLECTIONS = 20_000


def main(arguments: Sequence[str] | None = None) -> int:
    given = sys.argv[1:] if arguments is None else arguments
    # A desktop's menu entry starts the window with no arguments.
    return _run(given) if given else _open_window([])


def window_main() -> int:
    """The launcher that opens no console on Windows."""
    return _open_window(["open", *sys.argv[1:]])


def _open_window(arguments: Sequence[str]) -> int:
    if sys.stderr and sys.stderr.isatty():
        return _run(arguments)
    from sigview.cli.launch import without_console

    return without_console(lambda: _run(arguments))


def _run(arguments: Sequence[str]) -> int:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    options = parse(arguments)
    module, _, function = options.run.partition(":")
    try:
        status: int = getattr(import_module(f"sigview.cli.{module}"), function)(options) or 0
        if sys.stdout:
            sys.stdout.flush()
    except SigviewError as error:
        return _fail(str(error))
    except BrokenPipeError:
        # The reader has gone, as with `| head`. Python would complain again on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return _fail("Cancelled.", 130)
    except Exception as error:
        from sigview.library.error_log import explain

        return _fail(explain(error))
    return status


def _fail(message: str, status: int = 1) -> int:
    print(message, file=sys.stderr)
    return status
