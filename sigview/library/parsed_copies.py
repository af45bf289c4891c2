"""Bundled rulesets, kept ready parsed in `__pycache__`, since YAML is most of a command's time.

The copies lie beside the package's compiled code and are trusted as far as it is. Users' files
are never kept this way. A copy that is stale, damaged or cannot be written only costs time.
"""

import os
import pickle
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any

from sigview.formats.bundled import RULESETS, SHARED
from sigview.formats.files import make_folder, write_whole
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset

_PACKAGE = Path(__file__).resolve().parent.parent
FOLDER = _PACKAGE / "library" / "__pycache__"


def bundled_ruleset(path: Path) -> Ruleset:
    copy = FOLDER / f"{path.stem}.pickle"
    with suppress(Exception), copy.open("rb") as file:
        if pickle.load(file) == _ingredients():
            kept: Ruleset = pickle.load(file)
            return kept
    from sigview.formats.yaml.reading import read_yaml

    ruleset, data = read_yaml(path, bundled=True), BytesIO()
    for part in (_ingredients(), ruleset):
        _Pickler(data).dump(part)
    with suppress(SigviewError):
        make_folder(FOLDER)
        write_whole(copy, data.getvalue())
    return ruleset


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        # Calling a dataclass is several times quicker than restoring its slots one by one.
        if is_dataclass(value) and not isinstance(value, type):
            return type(value), tuple(getattr(value, field.name) for field in fields(value))
        return NotImplemented


@cache
def _ingredients() -> list[tuple[str, int, int]]:
    """Every file that a parsed ruleset depends on, with its time and size."""
    readers = ("model", "families", "notation", "formats", "formats/schema", "formats/yaml")
    return sorted(
        (file.path, (status := file.stat()).st_mtime_ns, status.st_size)
        for folder in (RULESETS, SHARED, *(_PACKAGE / name for name in readers))
        for file in os.scandir(folder)
        if file.is_file()
    )
