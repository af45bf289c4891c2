"""Errors that nobody foresaw: a log for the bug report, and a plain sentence for the user."""

import sys
import time
import traceback

import sigview
from sigview.library.home import home_folder

QT_LIBRARIES_HINT = (
    "On Linux, the one most often missing is libxcb-cursor. "
    "In a clone, 'python3 tools/start.py' names the system packages to install."
)


def explain(error: BaseException) -> str:
    if isinstance(error, ImportError) and "cannot open shared object" in str(error):
        return f"Qt cannot be loaded: {error}. {QT_LIBRARIES_HINT}"
    message = f"Something unexpected went wrong ({type(error).__name__}: {error})."
    log = home_folder() / "sigview.log"
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8", errors="replace") as file:
            when = time.strftime("%Y-%m-%d %H:%M:%S")
            file.write(f"{when} sigview {sigview.__version__} on {sys.platform}\n")
            traceback.print_exception(error, file=file)
    except OSError:
        return message
    return f"{message} The details are in {log}."
