"""A ruleset as one flat list that JSON can hold, and back.

An item is a plain value, or a list: a kind from `_KINDS`, then the places of its parts among the
earlier items. Equal values are stored once, and nothing but those kinds can be built.
"""

from collections.abc import Callable, Iterable
from dataclasses import fields
from enum import Enum
from pathlib import Path
from typing import Any

from sigview.model.errors import Fault
from sigview.model.look import Head, Marker, Mount, Sign, Signal, SignFamily
from sigview.model.meaning import Limit, Meaning, Speed
from sigview.model.ruleset import Appearance, Basis, HeadStyle, Kind, Rule, Ruleset, Source, Status

_RECORDS = (Ruleset, Rule, Appearance, Source, Speed, Meaning, Signal, Head, Marker, Sign, Fault)
_FIELDS: dict[type, list[str]] = {
    kind: [each.name for each in fields(kind) if each.init] for kind in _RECORDS
}
# Lists that were packed under another layout cannot be unpacked.
LAYOUT = {kind.__name__: names for kind, names in _FIELDS.items()}
_ENUMS = (Basis, HeadStyle, Kind, Status, Mount, SignFamily)
_KINDS: dict[str, Callable[..., object]] = {
    **{kind.__name__: kind for kind in (*_RECORDS, *_ENUMS, Limit, Path)},
    "tuple": lambda *items: items,
    "dict": lambda *pairs: dict(pairs),
}
_PLAIN = (str, int, bool, type(None))


def pack(ruleset: Ruleset) -> list[object]:
    items: list[object] = []
    places: dict[object, int] = {}

    def place(value: object) -> int:
        key: object
        item: object = value
        if type(value) in _PLAIN:
            key = (bool, value) if type(value) is bool else value  # True equals 1.
        else:
            kind, parts = _taken_apart(value)
            key = item = (kind, *map(place, parts))
        at = places.setdefault(key, len(items))
        if at == len(items):
            items.append(item)
        return at

    place(ruleset)
    return items


def unpack(items: Iterable[Any]) -> Ruleset:
    values: list[Any] = []
    for item in items:
        if type(item) is list:
            item = _KINDS[item[0]](*map(values.__getitem__, item[1:]))
        values.append(item)
    if not isinstance(ruleset := values[-1], Ruleset):
        raise TypeError("not a packed ruleset")
    return ruleset


def _taken_apart(value: object) -> tuple[str, Iterable[object]]:
    kind = type(value)
    if kind in _FIELDS:
        return kind.__name__, [getattr(value, name) for name in _FIELDS[kind]]
    if isinstance(value, tuple):
        return kind.__name__, value
    if isinstance(value, Enum):
        return kind.__name__, [value.value]
    if isinstance(value, dict):
        return "dict", value.items()
    if isinstance(value, Path):
        return "Path", [str(value)]
    raise TypeError(f"a ruleset holds a {kind.__name__}; add it to sigview.library.packing")
