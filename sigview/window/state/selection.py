"""The one selection: a ruleset, a rule and a look, perhaps beside another, with history."""

from collections import deque
from enum import StrEnum
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from sigview.comparison.counterparts import nearest
from sigview.comparison.grouping import surest_look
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


class PairedBy(StrEnum):
    MEANING = "Same meaning"
    LAMPS = "Same lamps"


class Pair(NamedTuple):
    """What stands beside the selection. `other` has no rule where its book has no answer."""

    other: Place
    by: PairedBy


class _Visit(NamedTuple):
    place: Place
    pair: Pair | None = None


def place_of(entry: Entry, look: Look | None = None) -> Place:
    return Place(entry.ruleset, entry.rule, look or entry.rule.look)


def first_place(ruleset: Ruleset) -> Place:
    return place_of(Entry(ruleset, ruleset.rules[0]))


def place_showing(signal: looks.Signal, ruleset: Ruleset) -> Place:
    readings = read(signal, ruleset)
    return Place(ruleset, readings[0].entry.rule if readings else None, signal)


def appearance_of(place: Place) -> Appearance | None:
    """The listed look that the drawn one is, or that it is read by."""
    ruleset, rule, look = place
    listed = next((a for a in rule.appearances if a.look == look), None) if rule else None
    if listed or not isinstance(look, looks.Signal):
        return listed
    return next((r.appearance for r in read(look, ruleset) if r.entry.rule is rule), None)


def pair_with(place: Place, other: Ruleset, by: PairedBy) -> Pair:
    """The other book's answer to a place."""
    if by is PairedBy.LAMPS and isinstance(place.look, looks.Signal):
        return Pair(place_showing(place.look, other), by)
    if by is PairedBy.MEANING and place.entry and (found := nearest(place.entry, other)):
        shown = surest_look(found.entry.rule, place.look)
        return Pair(place_of(found.entry, shown.look if shown else None), by)
    return Pair(Place(other), by)


class Selection(QObject):
    """`readings` are all the rules that the drawn signal can be read as.

    A `pair` keeps its other ruleset for as long as the selection stays in its own. `opened` asks
    for the view that shows the selection large.
    """

    changed = Signal()
    opened = Signal()

    def __init__(self, place: Place, parent: QObject) -> None:
        super().__init__(parent)
        self._past: deque[_Visit] = deque(maxlen=_HISTORY)
        self._future: deque[_Visit] = deque(maxlen=_HISTORY)
        self._before_preview: _Visit | None = None
        self._show(_Visit(place))

    @property
    def reading(self) -> Reading | None:
        return next((r for r in self.readings if r.entry.rule is self.place.rule), None)

    @property
    def appearance(self) -> Appearance | None:
        return appearance_of(self.place)

    @property
    def can_go_back(self) -> bool:
        return bool(self._past or self._before_preview)

    @property
    def can_go_forward(self) -> bool:
        return bool(self._future)

    def go(self, place: Place) -> None:
        pair = self._now.pair if place.ruleset is self.place.ruleset else None
        # Another form of the same rule leaves its counterpart as it was chosen.
        if (
            pair
            and place != self.place
            and (pair.by is PairedBy.LAMPS or place.rule is not self.place.rule)
        ):
            pair = pair_with(place, pair.other.ruleset, pair.by)
        self._visit(_Visit(place, pair))

    def open(self, place: Place, pair: Pair | None = None) -> None:
        self._visit(_Visit(place, pair))
        self.opened.emit()

    def set_pair(self, pair: Pair | None) -> None:
        self._visit(_Visit(self.place, pair))

    def swap(self) -> None:
        """Go to the other rule of the pair, with this one beside it."""
        if self.pair:
            self._visit(_Visit(self.pair.other, Pair(self.place, self.pair.by)))

    def show_signal(self, signal: looks.Signal) -> None:
        self.go(place_showing(signal, self.place.ruleset))

    @property
    def chosen_place(self) -> Place:
        """Where the user is, whatever is being previewed."""
        return self._before_preview.place if self._before_preview else self.place

    def preview(self, place: Place | None) -> None:
        """Show a place with no step in the history. None returns to where previewing began."""
        before = self._before_preview or self._now
        wanted = _Visit(place) if place else before
        self._before_preview = None if wanted == before else before
        if wanted != self._now:
            self._show(wanted)

    def keep_preview(self) -> None:
        """Make what is previewed one step of the history. Any other move does so first."""
        if self._before_preview:
            self._past.append(self._before_preview)
            self._future.clear()
            self._before_preview = None

    def back(self) -> None:
        self._step(self._past, self._future)

    def forward(self) -> None:
        self._step(self._future, self._past)

    def rebind(self, current: dict[Ruleset, Ruleset | None], fallback: Ruleset) -> None:
        """Follow rulesets that were read afresh, and leave those that are gone."""
        self.keep_preview()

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

        def revisited(visit: _Visit) -> _Visit | None:
            place, pair = moved(visit.place), visit.pair
            other = pair and current.get(pair.other.ruleset, pair.other.ruleset)
            if not (place and pair and other):
                return _Visit(place) if place else None
            unchanged = place is visit.place and other is pair.other.ruleset
            return visit if unchanged else _Visit(place, pair_with(place, other, pair.by))

        for visits in (self._past, self._future):
            kept = list(filter(None, map(revisited, visits)))
            visits.clear()
            visits.extend(kept)
        self._show(revisited(self._now) or _Visit(first_place(fallback)))

    def _visit(self, visit: _Visit) -> None:
        self.keep_preview()
        if visit != self._now:
            self._past.append(self._now)
            self._future.clear()
            self._show(visit)

    def _step(self, source: deque[_Visit], other: deque[_Visit]) -> None:
        self.keep_preview()
        if source:
            other.append(self._now)
            self._show(source.pop())

    def _show(self, visit: _Visit) -> None:
        place = visit.place
        self._now: _Visit = visit
        self.place: Place = place
        # A sign, a note or the ruleset's page is shown alone, and the pair comes back after it.
        comparable = isinstance(place.look, looks.Signal) or (place.rule and place.rule.meaning)
        self.pair: Pair | None = visit.pair if comparable else None
        self.readings = (
            read(place.look, place.ruleset) if isinstance(place.look, looks.Signal) else []
        )
        self.changed.emit()
