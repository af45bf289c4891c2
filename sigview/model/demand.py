"""A meaning with its speeds looked up: the form in which any two rulebooks can be compared."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from functools import cached_property
from typing import NamedTuple

from sigview.model.meaning import (
    NORMAL,
    PRESCRIBED,
    RESTRICTED,
    STOP,
    STOP_THEN_PROCEED,
    Meaning,
    Pace,
    paces,
)
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Entry, Rule, Ruleset

Pair = tuple[Pace, Pace]

# Only for ranking a speed that has no figure. These are never shown.
_CUSTOMARY_MPH = {"limited": 45, "slow": 15}
_CUSTOMARY_TURNOUT_MPH = 30


class Grade(IntEnum):
    """The kinds of limit, from the most restrictive."""

    STOP = 0
    STOP_THEN_PROCEED = 1
    ON_SIGHT = 2
    REDUCED = 3
    TRACK_SPEED = 4


_TERM_GRADES = {
    NORMAL: Grade.TRACK_SPEED,
    STOP: Grade.STOP,
    STOP_THEN_PROCEED: Grade.STOP_THEN_PROCEED,
}


class Point(StrEnum):
    """Where a limit holds, in the order of `Demand.pairs`."""

    HERE = "at this signal"
    ONWARD = "on the way to the next signal"
    NEXT = "at the next signal"
    SECOND = "at the second signal"


class Job(NamedTuple):
    """What an aspect is for, whatever its figures. Counterparts have the same job."""

    here: Grade = Grade.TRACK_SPEED
    ahead: Grade = Grade.TRACK_SPEED
    signals_ahead: int = 0
    block: bool = True
    purpose: str = ""


@dataclass(frozen=True)
class Demand:
    """`onward` holds between this signal and the next. Equal signatures mean `same`."""

    meaning: Meaning
    here: Pair
    onward: Pair
    next: Pair
    second: Pair
    at_once: bool
    job: Job
    provisos: frozenset[str]
    signature: Hashable

    @property
    def pairs(self) -> tuple[Pair, Pair, Pair, Pair]:
        return self.here, self.onward, self.next, self.second

    @cached_property
    def course(self) -> Mapping[Point, Pair]:
        """The limits that a train keeps to, with those that a rule implies and does not state."""
        return _course(self)


def demand_of(ruleset: Ruleset, rule: Rule) -> Demand | None:
    """None for a rule with no meaning, which is therefore not compared."""
    return _demands(ruleset).get(rule.id)


def signature_of(entry: Entry) -> Hashable:
    """Equal for aspects that demand the same, and None for a rule with no meaning."""
    demand = demand_of(*entry)
    return demand.signature if demand else None


def grade(pace: Pace) -> Grade:
    if pace.name in _TERM_GRADES:
        return _TERM_GRADES[pace.name]
    return Grade.ON_SIGHT if pace.on_sight else Grade.REDUCED


def lowest(pair: Pair) -> Grade:
    passenger, freight = pair
    return grade(passenger) if passenger == freight else min(grade(passenger), grade(freight))


def nominal_mph(pace: Pace) -> int:
    return pace.mph or _CUSTOMARY_MPH.get(pace.name, _CUSTOMARY_TURNOUT_MPH)


def force(pair: Pair) -> Hashable:
    """What a limit makes a crew do. A speed's name counts only where it has no figure."""
    one, other = pair
    return (grade(one), one.mph or one.name), (grade(other), other.mph or other.name)


def lacks_figure(pace: Pace, ruleset: Ruleset) -> bool:
    name = RESTRICTED if pace.name == STOP_THEN_PROCEED else pace.name
    return name in ruleset.speeds and pace.mph is None


def _course(demand: Demand) -> dict[Point, Pair]:
    # Each by itself: that a freight runs on sight does not ready a passenger train for a stop.
    passenger, freight = (_course_of_train(demand, train) for train in (0, 1))
    return dict(zip(Point, zip(passenger, freight, strict=True), strict=True))


def _course_of_train(demand: Demand, train: int) -> tuple[Pace, Pace, Pace, Pace]:
    here, onward, following, second = (pair[train] for pair in demand.pairs)
    here = _through_turnout(here, demand.meaning.diverging)
    if grade(here) <= Grade.ON_SIGHT:
        onward = here
    elif grade(onward) is Grade.ON_SIGHT and demand.at_once:
        here = _on_sight(here, onward)
    # A train on sight is ready to stop anywhere, and one that is ready sooner is ready later.
    halt = Pace(STOP)
    if grade(onward) <= Grade.ON_SIGHT:
        return here, onward, halt, halt
    following = _held(_through_turnout(following, demand.meaning.next_diverging), onward)
    return here, onward, following, halt if grade(following) <= Grade.ON_SIGHT else second


def _through_turnout(pace: Pace, diverging: bool) -> Pace:
    return Pace(PRESCRIBED) if diverging and grade(pace) is Grade.TRACK_SPEED else pace


def _on_sight(here: Pace, onward: Pace) -> Pace:
    return onward._replace(mph=min(filter(None, (here.mph, onward.mph)), default=None))


def _held(following: Pace, onward: Pace) -> Pace:
    """A limit on the way still holds on reaching the next signal."""
    return onward if following.name == NORMAL else following


def permissiveness(demand: Demand | None) -> tuple[int, ...]:
    """Sorts from the most restrictive, with distant and special signals below all the rest."""
    if not demand:
        return (0,)
    job = demand.job

    def mph(pair: Pair) -> int:
        return sum(999 if pace.name == NORMAL else nominal_mph(pace) for pace in pair)

    kind = 1 if job.purpose else 3 if job.block else 2
    warning = (job.signals_ahead or 3, job.ahead)
    ahead = (mph(demand.next), mph(demand.second), mph(demand.onward))
    return (kind, job.here, mph(demand.here), *warning, *ahead)


@per_ruleset
def _demands(ruleset: Ruleset) -> dict[str, Demand]:
    return {rule.id: _demand(rule.meaning, ruleset) for rule in ruleset.rules if rule.meaning}


def _demand(meaning: Meaning, ruleset: Ruleset) -> Demand:
    limits = (meaning.here, meaning.reduce or meaning.then, meaning.next, meaning.second)
    pairs = [paces(limit, ruleset.speeds, meaning.cap) for limit in limits]
    here, onward, following, second = pairs
    at_once = lowest(onward) < Grade.TRACK_SPEED and (
        meaning.reduce is not None or lowest(here) is Grade.TRACK_SPEED
    )
    job = _job(meaning, here, onward, following, second)
    # Two books' "Medium" may be any two figures, so without figures they are never the same.
    unfigured = any(lacks_figure(pace, ruleset) for pair in pairs for pace in pair)
    original = ruleset.bases[-1] if ruleset.bases else ruleset.id  # A version keeps its speeds.
    provisos = frozenset(map(proviso_key, meaning.provisos))
    signature = (
        *map(force, pairs),
        *(at_once, meaning.diverging, meaning.next_diverging, meaning.block, meaning.purpose),
        provisos,
        original if unfigured else "",
    )
    return Demand(meaning, here, onward, following, second, at_once, job, provisos, signature)


def proviso_key(proviso: str) -> str:
    return proviso.casefold().rstrip(".")


def _job(meaning: Meaning, here: Pair, onward: Pair, following: Pair, second: Pair) -> Job:
    if meaning.purpose:
        return Job(purpose=meaning.purpose)
    now = min(lowest(here), Grade.REDUCED if meaning.diverging else Grade.TRACK_SPEED)
    if lowest(onward) is Grade.ON_SIGHT:
        now = min(now, Grade.ON_SIGHT)
    if now <= Grade.ON_SIGHT:
        return Job(now, block=meaning.block)
    if not meaning.block:
        now = Grade.TRACK_SPEED  # A distant signal guards no turnout, whatever speed it sets.
    first = min(lowest(following), Grade.REDUCED if meaning.next_diverging else Grade.TRACK_SPEED)
    # A speed at the next signal is only a step on the way to what the second one demands.
    if first >= Grade.REDUCED and lowest(second) < Grade.TRACK_SPEED:
        return Job(now, lowest(second), 2, meaning.block)
    if first is Grade.TRACK_SPEED and meaning.block:
        now = min(now, lowest(onward))  # With nothing ahead, slowing down is the whole job.
    return Job(now, first, int(first < Grade.TRACK_SPEED), meaning.block)
