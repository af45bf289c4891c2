"""What an aspect demands, in its own ruleset's speeds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

NORMAL = "normal"
PRESCRIBED = "prescribed"
RESTRICTED = "restricted"
STOP = "stop"
STOP_THEN_PROCEED = "stop-then-proceed"
# Terms that every ruleset has. Only `restricted` takes a figure from the speed table.
BUILT_IN_TERMS = (NORMAL, PRESCRIBED, RESTRICTED, STOP, STOP_THEN_PROCEED)

# Where a limit can apply, in the order that a train meets them.
PLACES = {
    "here": "At this signal",
    "reduce": "Slow at once to",
    "then": "After the switches",
    "next": "At the next signal",
    "second": "At the second signal",
}


@dataclass(frozen=True, slots=True)
class Speed:
    """A row of a speed table, in mph. A figure is None where it is unknown.

    A speed is `on_sight` when the crew must be able to stop within what they can see.
    """

    name: str
    passenger: int | None = None
    freight: int | None = None
    on_sight: bool = False
    note: str = ""
    sources: tuple[str, ...] = ()
    doubt: str = ""

    @property
    def title(self) -> str:
        return speed_title(self.name)

    @property
    def known(self) -> bool:
        return self.passenger is not None and self.freight is not None


class Limit(NamedTuple):
    """One term for each kind of train: a built-in term, a named speed, or mph in digits."""

    passenger: str
    freight: str


@dataclass(frozen=True, slots=True)
class Meaning:
    """The demands of one aspect. A place left as None has no demand.

    `here` holds past this signal and through its turnouts. `reduce` and `then` both hold on
    the way to the next signal: the first from this signal, the second once the train has
    cleared the switches. `block` is false where the signal says nothing of the track ahead.
    `cap` is a figure in mph that this aspect sets on its on-sight speed, below the book's own.
    """

    here: Limit | None = None
    reduce: Limit | None = None
    then: Limit | None = None
    next: Limit | None = None
    second: Limit | None = None
    diverging: bool = False
    next_diverging: bool = False
    block: bool = True
    purpose: str = ""
    provisos: tuple[str, ...] = ()
    cap: int | None = None

    def limits(self) -> dict[str, Limit]:
        """The places that have a limit, by their keys in `PLACES`."""
        return {place: limit for place in PLACES if (limit := getattr(self, place))}


class Pace(NamedTuple):
    """A term looked up for one kind of train. `name` is empty for a bare figure."""

    name: str
    mph: int | None = None
    on_sight: bool = False


_TRACK_SPEED = Pace(NORMAL), Pace(NORMAL)


def paces(limit: Limit | None, speeds: Mapping[str, Speed], cap: int | None) -> tuple[Pace, Pace]:
    """A limit's passenger and freight paces in a speed table."""
    if not limit:
        return _TRACK_SPEED
    passenger, freight = limit
    return (
        _capped(_pace(passenger, speeds, "passenger"), cap),
        _capped(_pace(freight, speeds, "freight"), cap),
    )


def speed_title(name: str) -> str:
    return f"{name.replace('-', ' ').title()} Speed"


def _capped(pace: Pace, cap: int | None) -> Pace:
    return pace._replace(mph=min(cap, pace.mph or cap)) if cap and pace.on_sight else pace


def _pace(term: str, speeds: Mapping[str, Speed], train: str) -> Pace:
    if term.isdecimal():
        return Pace("", int(term))
    restricted = term in (RESTRICTED, STOP_THEN_PROCEED)
    if speed := speeds.get(RESTRICTED if restricted else term):
        return Pace(term, getattr(speed, train), speed.on_sight)
    return Pace(term, None, restricted)
