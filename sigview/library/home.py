"""The user's folders. The home holds their rulesets, settings, study progress and the log."""

import os
from pathlib import Path

RECOVERY_SUFFIX = ".draft"


def home_folder() -> Path:
    if chosen := os.environ.get("SIGVIEW_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("sigview", appauthor=False)


def recovery_folder(home: Path) -> Path:
    """For edits that are not saved yet."""
    return home / "unsaved"


def cache_folder() -> Path:
    """For what can be made again, and so may be deleted at any time."""
    if chosen := os.environ.get("SIGVIEW_CACHE"):
        return Path(chosen).expanduser()
    from platformdirs import user_cache_path

    return user_cache_path("sigview", appauthor=False)
