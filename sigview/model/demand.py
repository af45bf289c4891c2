"""A meaning with its speeds looked up: the form in which any two rulebooks can be compared."""

from collections.abc import Hashable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from sigview.model.meaning import NORMAL, STOP, STOP_THEN_PROCEED, Meaning, Pace, paces
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Rule, Ruleset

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


class Job(NamedTuple):
    """What an aspect is for, whatever its figures. Counterparts have the same job."""

    here: Grade = Grade.TRACK_SPEED
    ahead: Grade = Grade.TRACK_SPEED
    signals_ahead: int = 0
    block: bool = True
    purpose: str = ""


class Demand(NamedTuple):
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


def demand_of(ruleset: Ruleset, rule: Rule) -> Demand | None:
    """None for a rule with no meaning, which is therefore not compared."""
    return _demands(ruleset).get(rule.id)


def grade(pace: Pace) -> Grade:
    if pace.name == NORMAL:
        return Grade.TRACK_SPEED
    if pace.name in (STOP, STOP_THEN_PROCEED):
        return Grade.STOP if pace.name == STOP else Grade.STOP_THEN_PROCEED
    return Grade.ON_SIGHT if pace.on_sight else Grade.REDUCED


@lru_cache(maxsize=1024)
def lowest(pair: Pair) -> Grade:
    return min(map(grade, pair))


def nominal_mph(pace: Pace) -> int:
    return pace.mph or _CUSTOMARY_MPH.get(pace.name, _CUSTOMARY_TURNOUT_MPH)


@lru_cache(maxsize=1024)
def force(pair: Pair) -> Hashable:
    """What a limit makes a crew do. A speed's name counts only where it has no figure."""
    return tuple((grade(pace), pace.mph or pace.name) for pace in pair)


def lacks_figure(pace: Pace, ruleset: Ruleset) -> bool:
    return pace.name in ruleset.speeds and pace.mph is None and not pace.on_sight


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
    provisos = frozenset(map(proviso_key, meaning.provisos))
    signature = (
        *map(force, pairs),
        *(at_once, meaning.diverging, meaning.next_diverging, meaning.block, meaning.purpose),
        provisos,
        ruleset.id if unfigured else "",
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
    return Job(now, first, int(first < Grade.TRACK_SPEED), meaning.block)
