"""Rank one book's meanings by how near they are to a meaning from another."""

from collections.abc import Hashable, Mapping
from heapq import nsmallest
from math import dist, log

from sigview.comparison.severity import Severity, shortfall
from sigview.comparison.speed_change import is_whole_step
from sigview.model.demand import Demand, Grade, Job, Pair, Point, course, grade, nominal_mph
from sigview.model.meaning import PRESCRIBED, Pace
from sigview.model.ruleset import Rule

# Weights on the scale of a squared log ratio of speeds: 30 against 40 mph costs 0.08 a train.
_LIMIT_ON_ONE_SIDE = 0.1
_PROVISO = 0.25
_ROUTE = 0.02
_LOCAL_RULE = 0.05
_FASTER = 0.01
_A_STEP_FASTER = 100.0

# Between jobs, limits that have no figure are placed on the same scale as those that do.
_GRADE_MPH = {Grade.STOP: 5, Grade.STOP_THEN_PROCEED: 7, Grade.ON_SIGHT: 10, Grade.TRACK_SPEED: 70}
_POINT_WEIGHTS = {Point.HERE: 2.0, Point.ONWARD: 0.5, Point.NEXT: 1.0, Point.SECOND: 0.3}


class Peers:
    """The aspects of one book that do one job, grouped by signature."""

    def __init__(self) -> None:
        self.rules: dict[Hashable, list[Rule]] = {}
        self.demands: list[Demand] = []
        self.profiles: list[list[float]] = []
        self._costs: dict[tuple[Point, Pair], list[float]] = {}
        self._traits: list[tuple[frozenset[str], bool, bool, list[Rule]]] = []

    def add(self, rule: Rule, demand: Demand) -> None:
        if demand.signature not in self.rules:
            rules = self.rules[demand.signature] = []
            routes = demand.meaning.diverging, demand.meaning.next_diverging
            self._traits.append((demand.provisos, *routes, rules))
            self.demands.append(demand)
            self.profiles.append(_profile(demand))
        self.rules[demand.signature].append(rule)

    def closest(self, demand: Demand, most: int) -> list[tuple[float, Hashable]]:
        """Distances and signatures, nearest first. A whole step faster ranks last."""
        speeds = map(self._speed_costs, Point, demand.pairs)
        diverging, next_diverging = demand.meaning.diverging, demand.meaning.next_diverging
        rest = (
            _PROVISO * len(provisos ^ demand.provisos)
            + _ROUTE * ((here != diverging) + (ahead != next_diverging))
            + (_LOCAL_RULE if rules[0].territory and rules[-1].territory else 0)
            for provisos, here, ahead, rules in self._traits
        )
        totals = list(map(sum, zip(*speeds, rest, strict=True)))
        best = nsmallest(most, range(len(totals)), key=totals.__getitem__)
        return [(totals[at], self.demands[at].signature) for at in best]

    def _speed_costs(self, at: Point, pair: Pair) -> list[float]:
        """Kept, because a book uses few limits in many aspects."""
        if (at, pair) not in self._costs:
            place = list(Point).index(at)
            theirs = [demand.pairs[place] for demand in self.demands]
            costs = {
                other: _cost(pair[0], other[0], at) + _cost(pair[1], other[1], at)
                for other in set(theirs)
            }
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
            rank = job.here != demand.job.here, faster, job.block != demand.job.block, distance
            choices.append((rank, distance, peers.rules[other.signature]))
    return min(choices, key=lambda choice: choice[0])[1:] if choices else None


def _could_stand_in(home: Job, other: Job) -> bool:
    """Nothing stands in for a stop or a special signal, nor a distant for a block signal."""
    if home.purpose or other.purpose or Grade.STOP in (home.here, other.here):
        return False
    both_or_neither_on_sight = (home.here <= Grade.ON_SIGHT) == (other.here <= Grade.ON_SIGHT)
    return both_or_neither_on_sight and (other.block or not home.block)


def _profile(demand: Demand) -> list[float]:
    return [
        _POINT_WEIGHTS[at] * log(_GRADE_MPH.get(grade(pace)) or nominal_mph(pace))
        for at, pair in course(demand).items()
        for pace in pair
    ]


def _cost(home: Pace, there: Pace, at: Point) -> float:
    if home == there:
        return 0
    kinds = grade(home), grade(there)
    if Grade.TRACK_SPEED in kinds:
        return _LIMIT_ON_ONE_SIDE
    mine, theirs = nominal_mph(home), nominal_mph(there)
    cost = log(mine / theirs) ** 2 + (0 if kinds[0] is kinds[1] else 1)
    # A turnout's own speed is whatever suits the turnout, so nothing is faster or slower than it.
    if theirs <= mine or PRESCRIBED in (home.name, there.name):
        return cost
    whole = at is not Point.ONWARD and kinds[0] is Grade.REDUCED and is_whole_step(theirs, mine)
    return cost + (_A_STEP_FASTER if whole else _FASTER)
