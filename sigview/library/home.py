"""The user's folder, which holds their rulesets, settings, study progress and the log."""

import os
from pathlib import Path


def home_folder() -> Path:
    if chosen := os.environ.get("SIGVIEW_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("sigview", appauthor=False)
