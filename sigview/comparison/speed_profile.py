"""The speed that an aspect permits along the track, as stretches to be drawn.

Positions count signals: 0 is this one, 1 the next and 2 the second. Nothing is to scale.
"""

from enum import StrEnum
from math import inf
from typing import NamedTuple

from sigview.comparison.speed_change import likely_range
from sigview.model.demand import Demand, Grade, demand_of, grade
from sigview.model.meaning import PRESCRIBED, RESTRICTED, STOP_THEN_PROCEED, Pace, speed_title
from sigview.model.ruleset import Entry

# Where the switches end, and where a train starts to brake for the next signal.
SWITCHES, BRAKING = 0.3, 0.62
# The band for running on sight, in a book that gives it no top figure.
_ON_SIGHT_MPH = (0, 25)


class Train(StrEnum):
    PASSENGER = "passenger"
    FREIGHT = "freight"


class Level(NamedTuple):
    """A limit in mph. Where its figure is not known it is a band, from `low` to `high`."""

    low: float
    high: float
    words: str

    @property
    def is_band(self) -> bool:
        return self.low != self.high


TRACK_SPEED = Level(inf, inf, "Track speed")
STOP = Level(0, 0, "Stop")
READY_TO_STOP = Level(0, 0, "Ready to stop")


class Stretch(NamedTuple):
    """It is `held` where the rule sets the limit all along, and not just at its end."""

    start: float
    end: float
    first: Level
    last: Level
    held: bool


class Profile(NamedTuple):
    """`marks` are the limits that the rule sets at the signals themselves, by position."""

    stretches: list[Stretch]
    marks: dict[int, Level]

    @property
    def words(self) -> str:
        places = ("this signal", "the next signal", "the second signal")
        said = {float(at): f"{level.words} at {places[at]}" for at, level in self.marks.items()}
        for each in self.stretches:
            if each.held and each.first != self.marks[0]:
                said[SWITCHES] = f"then {each.first.words}"
        return "; ".join(said[at] for at in sorted(said))


def speed_profile(entry: Entry, train: Train) -> Profile | None:
    """None for a rule that sets no speed."""
    demand = demand_of(*entry)
    if not demand or (demand.meaning.purpose and not demand.meaning.limits()):
        return None
    here, onward, following, second = _paces(demand, train)
    if grade(here) is Grade.STOP:
        return Profile([], {0: STOP})
    passing = _level(here)
    marks = {0: passing}
    if grade(here) is Grade.STOP_THEN_PROCEED:
        marks[0] = STOP._replace(words="Stop first")
    stated = bool(demand.meaning.reduce or demand.meaning.then)
    # A train that passes the signal on sight goes on so, unless the rule says otherwise.
    between = passing if here.on_sight and not stated else _level(onward)
    if demand.at_once and between.high < passing.low:
        stretches = [Stretch(0, SWITCHES, passing, between, held=False)]
    else:
        # Running on sight starts at the signal, even within a figure for its turnouts.
        through = _slower(passing, between) if demand.at_once and onward.on_sight else passing
        stretches = [Stretch(0, SWITCHES, through, through, _holds(through, demand))]
    arrival = between
    if grade(following) is not Grade.TRACK_SPEED:
        marks[1] = _level_ahead(following)
        arrival = _slower(between, marks[1])
    # A special signal says nothing of the track beyond its own subject.
    if stated or len(marks) > 1 or not demand.meaning.purpose:
        end = 1 if arrival == between else BRAKING
        stretches.append(Stretch(SWITCHES, end, between, between, _holds(between, demand)))
        if arrival != between:
            stretches.append(Stretch(BRAKING, 1, between, arrival, held=False))
    if grade(second) is not Grade.TRACK_SPEED:
        marks[2] = _level_ahead(second)
        stretches.append(Stretch(1, 2, arrival, marks[2], held=False))
    return Profile(_joined(stretches), marks)


def _paces(demand: Demand, train: Train) -> list[Pace]:
    """A diverging route with no stated speed is taken at the turnout's own."""
    turnouts = demand.meaning.diverging, False, demand.meaning.next_diverging, False
    paces = (pair[list(Train).index(train)] for pair in demand.pairs)
    return [
        Pace(PRESCRIBED) if turnout and grade(pace) is Grade.TRACK_SPEED else pace
        for pace, turnout in zip(paces, turnouts, strict=True)
    ]


def _holds(level: Level, demand: Demand) -> bool:
    """A signal that guards no block gives no leave to run at track speed."""
    return demand.meaning.block or level != TRACK_SPEED


def _level(pace: Pace) -> Level:
    if grade(pace) is Grade.TRACK_SPEED:
        return TRACK_SPEED
    if grade(pace) is Grade.STOP:
        return STOP
    if pace.name == PRESCRIBED:
        return Level(*likely_range(pace), "Turnout speed")
    title = speed_title(RESTRICTED if pace.name == STOP_THEN_PROCEED else pace.name)
    if pace.on_sight:
        if pace.mph:
            return Level(pace.mph, pace.mph, f"On sight, at most {pace.mph} mph")
        return Level(*_ON_SIGHT_MPH, f"{title}, on sight")
    if pace.mph:
        return Level(pace.mph, pace.mph, f"{pace.mph} mph")
    return Level(*likely_range(pace), f"{title}, figure unknown")


def _level_ahead(pace: Pace) -> Level:
    return READY_TO_STOP if grade(pace) <= Grade.STOP_THEN_PROCEED else _level(pace)


def _slower(held: Level, arrival: Level) -> Level:
    """A limit on the way still holds on reaching the next signal."""
    if arrival.low >= held.high:
        return held
    return arrival._replace(low=min(arrival.low, held.low), high=min(arrival.high, held.high))


def _joined(stretches: list[Stretch]) -> list[Stretch]:
    joined = stretches[:1]
    for each in stretches[1:]:
        if joined[-1][2:] == each[2:]:
            joined[-1] = joined[-1]._replace(end=each.end)
        else:
            joined.append(each)
    return joined
