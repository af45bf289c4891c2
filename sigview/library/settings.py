"""The user's choices, kept between runs in `settings.json`."""

import json
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from sigview.formats.files import make_folder, read_text, set_aside, write_whole
from sigview.model.errors import SigviewError

FORMAT = 1

_Value = TypeVar("_Value", str, int, float, bool)


class Settings:
    """A missing or damaged value reads as its default. Keys that are not known here are kept."""

    def __init__(self, home: Path) -> None:
        self._path = home / "settings.json"
        self._values = self._stored()
        self._changed: dict[str, object] = {}

    def get(self, key: str, default: _Value) -> _Value:
        value = self._values.get(key)
        return value if isinstance(value, type(default)) else default

    def names(self, key: str) -> list[str]:
        value = self._values.get(key)
        return [name for name in value if isinstance(name, str)] if isinstance(value, list) else []

    def set(self, key: str, value: str | float | list[str]) -> None:
        if self._values.get(key) != value:
            self._values[key] = self._changed[key] = value

    def save(self) -> None:
        """Write what changed here, over whatever another window has saved meanwhile."""
        if self._changed:
            values = {"format": FORMAT, **self._stored(), **self._changed}
            make_folder(self._path.parent)
            write_whole(self._path, json.dumps(values, indent=2).encode())
            self._changed.clear()

    def _stored(self) -> dict[str, object]:
        with suppress(SigviewError, OSError):
            if self._path.is_file():
                with suppress(SigviewError, ValueError, RecursionError):
                    if isinstance(values := json.loads(read_text(self._path)), dict):
                        return values
                set_aside(self._path, "damaged")
        return {}
