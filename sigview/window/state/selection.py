"""The one selection: a ruleset, a rule and the look that is drawn, with its history."""

from collections import deque
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from sigview.identification.reading import Reading, read
from sigview.model import look as looks
from sigview.model.look import Look
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset

_HISTORY = 200


class Place(NamedTuple):
    """A look with no rule is unlisted. With neither, the place is the ruleset as a whole."""

    ruleset: Ruleset
    rule: Rule | None = None
    look: Look | None = None

    @property
    def entry(self) -> Entry | None:
        return Entry(self.ruleset, self.rule) if self.rule else None


def place_of(entry: Entry, look: Look | None = None) -> Place:
    return Place(entry.ruleset, entry.rule, look or entry.rule.look)


def first_place(ruleset: Ruleset) -> Place:
    return place_of(Entry(ruleset, ruleset.rules[0]))


def place_showing(signal: looks.Signal, ruleset: Ruleset) -> Place:
    readings = read(signal, ruleset)
    return Place(ruleset, readings[0].entry.rule if readings else None, signal)


class Selection(QObject):
    """`readings` are all the rules that the drawn signal can be read as.

    `opened` asks for the view that shows the selection large.
    """

    changed = Signal()
    opened = Signal()

    def __init__(self, place: Place, parent: QObject) -> None:
        super().__init__(parent)
        self._past: deque[Place] = deque(maxlen=_HISTORY)
        self._future: deque[Place] = deque(maxlen=_HISTORY)
        self._set_place(place)

    @property
    def reading(self) -> Reading | None:
        return next((r for r in self.readings if r.entry.rule is self.place.rule), None)

    @property
    def appearance(self) -> Appearance | None:
        """The listed look that the drawn one is, or that it is read by."""
        _, rule, look = self.place
        listed = next((a for a in rule.appearances if a.look == look), None) if rule else None
        return listed or (self.reading.appearance if self.reading else None)

    @property
    def can_go_back(self) -> bool:
        return bool(self._past)

    @property
    def can_go_forward(self) -> bool:
        return bool(self._future)

    def go(self, place: Place) -> None:
        if place != self.place:
            self._past.append(self.place)
            self._future.clear()
            self._set_place(place)

    def open(self, place: Place) -> None:
        self.go(place)
        self.opened.emit()

    def show_signal(self, signal: looks.Signal) -> None:
        self.go(place_showing(signal, self.place.ruleset))

    def back(self) -> None:
        self._step(self._past, self._future)

    def forward(self) -> None:
        self._step(self._future, self._past)

    def rebind(self, current: dict[Ruleset, Ruleset | None], fallback: Ruleset) -> None:
        """Follow rulesets that were read afresh, and leave those that are gone."""

        def moved(place: Place) -> Place | None:
            ruleset = current.get(place.ruleset, place.ruleset)
            if ruleset is None or ruleset is place.ruleset:
                return place if ruleset else None
            if not place.rule:
                edited = isinstance(place.look, looks.Signal) and place_showing(place.look, ruleset)
                return edited or Place(ruleset)
            rule = ruleset.by_id.get(place.rule.id, ruleset.rules[0])
            still_listed = any(each.look == place.look for each in rule.appearances)
            return place_of(Entry(ruleset, rule), place.look if still_listed else None)

        for places in (self._past, self._future):
            kept = list(filter(None, map(moved, places)))
            places.clear()
            places.extend(kept)
        self._set_place(moved(self.place) or first_place(fallback))

    def _step(self, source: deque[Place], other: deque[Place]) -> None:
        if source:
            other.append(self.place)
            self._set_place(source.pop())

    def _set_place(self, place: Place) -> None:
        self.place = place
        self.readings = (
            read(place.look, place.ruleset) if isinstance(place.look, looks.Signal) else []
        )
        self.changed.emit()
