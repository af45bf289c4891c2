"""Rank one book's meanings by how near they are to a meaning from another."""

from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from heapq import nsmallest
from math import dist, fsum, log
from typing import NamedTuple

from sigview.comparison.severity import Severity, shortfall
from sigview.comparison.speed_change import is_whole_step
from sigview.model.demand import Demand, Grade, Job, Pair, Point, grade, nominal_mph
from sigview.model.meaning import PRESCRIBED
from sigview.model.ruleset import Rule

MOST_COUNTERPARTS = 4

# Weights on the scale of a squared log ratio of speeds: 30 against 40 mph costs 0.08 a train.
_LIMIT_ON_ONE_SIDE = 0.1
_PROVISO = 0.25
_ROUTE = 0.02
_LOCAL_RULE = 0.05
_A_STEP_FASTER = 100.0
# A limit that is faster for every train counts as this many times as far as a slower one.
_FASTER = 7

# Between jobs, limits that have no figure are placed on the same scale as those that do.
_GRADE_MPH = {Grade.STOP: 5, Grade.STOP_THEN_PROCEED: 7, Grade.ON_SIGHT: 10, Grade.TRACK_SPEED: 70}
_POINT_WEIGHTS = {Point.HERE: 2.0, Point.ONWARD: 0.5, Point.NEXT: 1.0, Point.SECOND: 0.3}


class _Traits(NamedTuple):
    """What counts in a ranking besides the speeds."""

    provisos: frozenset[str]
    diverging: bool
    next_diverging: bool


class Peers:
    """The aspects of one book that do one job, grouped by signature.

    Rankings and their parts are kept: a large diff asks for each several times, and a book uses
    few limits in many aspects.
    """

    def __init__(self, aspects: Iterable[tuple[Rule, Demand]]) -> None:
        self.rules: dict[Hashable, list[Rule]] = {}
        self.demands: list[Demand] = []
        for rule, demand in aspects:
            if demand.signature not in self.rules:
                self.demands.append(demand)
            self.rules.setdefault(demand.signature, []).append(rule)
        self._costs: dict[Hashable, list[float]] = {}
        self._rankings: dict[Hashable, list[tuple[float, Hashable]]] = {}

    @cached_property
    def profiles(self) -> list[list[float]]:
        return list(map(_profile, self.demands))

    def closest(self, demand: Demand) -> list[tuple[float, Hashable]]:
        """Distances and signatures of the nearest few. A whole step faster ranks last."""
        if demand.signature not in self._rankings:
            speeds = map(self._speed_costs, Point, demand.pairs)
            totals = list(map(fsum, zip(*speeds, self._other_costs(demand), strict=True)))
            best = nsmallest(MOST_COUNTERPARTS, range(len(totals)), key=totals.__getitem__)
            ranking = [(totals[at], self.demands[at].signature) for at in best]
            self._rankings[demand.signature] = ranking
        return self._rankings[demand.signature]

    def _other_costs(self, demand: Demand) -> list[float]:
        own = _traits(demand)
        if own not in self._costs:
            # Where the warning is of the second signal, a turnout at the next is a further demand.
            next_route = _PROVISO if demand.job.signals_ahead == 2 else _ROUTE
            self._costs[own] = [
                _PROVISO * len(own.provisos ^ other.provisos)
                + (_ROUTE if own.diverging != other.diverging else 0)
                + (next_route if own.next_diverging != other.next_diverging else 0)
                + (_LOCAL_RULE if all(rule.territory for rule in rules) else 0)
                for other, rules in zip(
                    map(_traits, self.demands), self.rules.values(), strict=True
                )
            ]
        return self._costs[own]

    def _speed_costs(self, at: Point, pair: Pair) -> list[float]:
        if (at, pair) not in self._costs:
            place = list(Point).index(at)
            theirs = [demand.pairs[place] for demand in self.demands]
            costs = {other: _cost(pair, other, at) for other in set(theirs)}
            self._costs[at, pair] = [costs[other] for other in theirs]
        return self._costs[at, pair]


def nearest_other_job(demand: Demand, jobs: Mapping[Job, Peers]) -> tuple[float, list[Rule]] | None:
    """Like the aspect at the signal itself if possible, and then one that hides no danger."""
    own, choices = _profile(demand), []
    for job, peers in jobs.items():
        if _could_stand_in(demand.job, job):
            distance, at = min((dist(own, other), at) for at, other in enumerate(peers.profiles))
            other = peers.demands[at]
            laxer = shortfall(other, demand)
            faster = laxer.severity is Severity.DANGER and laxer.point is not None
            home = demand.job
            unlike = job.ahead != home.ahead, job.block != home.block, distance
            rank = job.here != home.here, faster, *unlike
            choices.append((rank, distance, peers.rules[other.signature]))
    return min(choices, key=lambda choice: choice[0])[1:] if choices else None


def _could_stand_in(home: Job, other: Job) -> bool:
    """Nothing stands in for a stop or a special signal, nor a distant for a block signal."""
    if home.purpose or other.purpose or Grade.STOP in (home.here, other.here):
        return False
    both_or_neither_on_sight = (home.here <= Grade.ON_SIGHT) == (other.here <= Grade.ON_SIGHT)
    return both_or_neither_on_sight and (other.block or not home.block)


def _traits(demand: Demand) -> _Traits:
    return _Traits(demand.provisos, demand.meaning.diverging, demand.meaning.next_diverging)


def _profile(demand: Demand) -> list[float]:
    return [
        _POINT_WEIGHTS[at] * log(_GRADE_MPH.get(grade(pace)) or nominal_mph(pace))
        for at, pair in demand.course.items()
        for pace in pair
    ]


def _cost(home: Pair, there: Pair, at: Point) -> float:
    cost, faster = 0.0, []
    for own, other in zip(home, there, strict=True):
        if own == other:
            continue
        if Grade.TRACK_SPEED in (grade(own), grade(other)):
            cost += _LIMIT_ON_ONE_SIDE
            continue
        mine, theirs = nominal_mph(own), nominal_mph(other)
        cost += log(mine / theirs) ** 2 + (0 if grade(own) is grade(other) else 1)
        # A turnout's own speed suits the turnout, so nothing is known to be faster than it.
        if theirs > mine and PRESCRIBED not in (own.name, other.name):
            faster.append(grade(own) is Grade.REDUCED and is_whole_step(theirs, mine))
    if at is Point.ONWARD:
        return cost
    if any(faster):
        return cost + _A_STEP_FASTER
    return cost * _FASTER if len(faster) == len(home) else cost
