"""The window's layout and the last rule, kept between runs. A bad value gives the default."""

from collections.abc import Mapping
from contextlib import suppress

from PySide6.QtCore import QByteArray
from PySide6.QtWidgets import QSplitter, QWidget

from sigview.library.catalogue import Library
from sigview.library.settings import Settings
from sigview.model.ruleset import Entry
from sigview.notation.writing import notation
from sigview.window.state.selection import Place, place_of

_FIRST_SIZE = 1280, 820


def last_place(library: Library, settings: Settings) -> Place:
    wanted = settings.get("ruleset", "")
    ruleset = (wanted and library.find(wanted)) or next(library.each())
    rule = ruleset.by_id.get(settings.get("rule", ""), ruleset.rules[0])
    looks = (
        each.look for each in rule.appearances if notation(each.look) == settings.get("look", "")
    )
    return place_of(Entry(ruleset, rule), next(looks, None))


def restore_layout(window: QWidget, splitters: Mapping[str, QSplitter], settings: Settings) -> None:
    if not window.restoreGeometry(_stored(settings, "geometry")):
        screen = window.screen().availableSize()
        window.resize(
            min(_FIRST_SIZE[0], screen.width()), min(_FIRST_SIZE[1], screen.height() - 30)
        )
    for name, splitter in splitters.items():
        splitter.restoreState(_stored(settings, f"splitter_{name}"))


def save_layout(window: QWidget, splitters: Mapping[str, QSplitter], settings: Settings) -> None:
    states = {f"splitter_{name}": splitter.saveState() for name, splitter in splitters.items()}
    for key, state in {"geometry": window.saveGeometry(), **states}.items():
        settings.set(key, bytes(state.data()).hex())


def save_place(place: Place, settings: Settings) -> None:
    settings.set("ruleset", place.ruleset.id)
    settings.set("rule", place.rule.id if place.rule else "")
    settings.set("look", notation(place.look) if place.look else "")


def _stored(settings: Settings, key: str) -> QByteArray:
    with suppress(ValueError):
        return QByteArray(bytes.fromhex(settings.get(key, "")))
    return QByteArray()
