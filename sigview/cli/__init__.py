"""The command line. Each command's module is imported only when that command runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from sigview.cli.arguments import parse
from sigview.model.errors import SigviewError


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    options = parse(sys.argv[1:] if arguments is None else arguments)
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


def window_main() -> int:
    """The launcher that opens no console on Windows."""
    return main(["open", *sys.argv[1:]])


def _fail(message: str, status: int = 1) -> int:
    print(message, file=sys.stderr)
    return status
