"""An example run of signals that leads up to an aspect and follows it, from meanings alone."""

from typing import NamedTuple

from sigview.model.demand import Demand, Grade, Pair, demand_of, force, grade, lowest, nominal_mph
from sigview.model.memo import per_ruleset
from sigview.model.phrases import passing_speed
from sigview.model.ruleset import Entry, Kind, Rule, Ruleset

_REACH = 2


class Step(NamedTuple):
    rule: Rule
    speed: str
    chosen: bool


_Known = tuple[Rule, Demand]


def sequence(entry: Entry) -> list[Step]:
    """In the order that a train meets them. Empty where the aspect stands in no sequence."""
    known = _sequences(entry.ruleset)
    if entry.rule.id not in known:
        known[entry.rule.id] = _sequence(entry)
    return known[entry.rule.id]


@per_ruleset
def _sequences(_: Ruleset) -> dict[str, list[Step]]:
    return {}


def _sequence(entry: Entry) -> list[Step]:
    demand = demand_of(*entry)
    if entry.rule.kind is not Kind.ASPECT or not demand or demand.job.purpose:
        return []
    aspects = _block_aspects(entry.ruleset)
    run = [chosen := (entry.rule, demand)]
    for step in range(_REACH):
        leader = _leader(run[0][1], aspects)
        # A plain Clear in front adds something only when nothing else leads up to the aspect.
        if leader and (step == 0 or leader[1].job.signals_ahead):
            run.insert(0, leader)
        if not leader or not leader[1].job.signals_ahead:
            break
    for step in range(_REACH):
        last = run[-1][1]
        done = last.job.here <= Grade.ON_SIGHT or (step > 0 and not last.job.signals_ahead)
        if done or not (follower := _follower(last, aspects)):
            break
        run.append(follower)
    steps = [Step(known[0], passing_speed(known[1]), known is chosen) for known in run]
    return steps if len(steps) > 1 else []


def _block_aspects(ruleset: Ruleset) -> list[_Known]:
    known = ((rule, demand_of(ruleset, rule)) for rule in ruleset.aspects)
    return [(rule, d) for rule, d in known if d and d.job.block and not d.job.purpose]


def _leader(demand: Demand, aspects: list[_Known]) -> _Known | None:
    fits = [known for known in aspects if _may_precede(known[1], demand)]

    def awkwardness(known: _Known) -> tuple[float, ...]:
        before = known[1]
        unwarned = before.job.signals_ahead < 2
        return *_awkwardness(before, demand, known), unwarned, -sum(map(nominal_mph, before.here))

    return min(fits, key=awkwardness, default=None)


def _follower(demand: Demand, aspects: list[_Known]) -> _Known | None:
    fits = [known for known in aspects if _may_precede(demand, known[1])]

    def awkwardness(known: _Known) -> tuple[float, ...]:
        after = known[1]
        return *_awkwardness(demand, after, known), after.job.signals_ahead > 0, after.job.here

    return min(fits, key=awkwardness, default=None)


def _awkwardness(before: Demand, after: Demand, candidate: _Known) -> tuple[float, ...]:
    """Prefer a plain aspect on the main track, whose figure is the one announced."""
    rule, demand = candidate
    met = after.here if lowest(after.here) < Grade.TRACK_SPEED else after.onward
    gaps = (0, _gap(before.next, met), _gap(before.second, after.next))
    return (
        demand is before and before.job.here is not Grade.TRACK_SPEED,
        before.meaning.next_diverging != after.meaning.diverging,
        bool(rule.territory),
        before.job.signals_ahead == 1 and before.job.ahead is not after.job.here,
        gaps[before.job.signals_ahead],
        len(demand.meaning.provisos),
    )


def _gap(one: Pair, other: Pair) -> int:
    return sum(abs(nominal_mph(a) - nominal_mph(b)) for a, b in zip(one, other, strict=True))


def _may_precede(before: Demand, after: Demand) -> bool:
    first, second = before.job, after.job
    if first.here <= Grade.ON_SIGHT:
        return False
    if first.signals_ahead == 2:
        warned = second.signals_ahead == 1 and second.ahead is first.ahead
        exact = first.ahead is not Grade.REDUCED or force(before.second) == force(after.next)
        return second.here is Grade.TRACK_SPEED and warned and exact
    if first.signals_ahead == 0:
        return second.here is Grade.TRACK_SPEED
    if first.ahead is Grade.STOP:
        return second.here <= Grade.ON_SIGHT
    if first.ahead is Grade.ON_SIGHT:
        return second.here is Grade.ON_SIGHT and lowest(after.here) is Grade.ON_SIGHT
    return lowest(after.here) is Grade.REDUCED and _within(before.next, after.here)


def _within(announced: Pair, demanded: Pair) -> bool:
    """A train that obeys the warning must not arrive too fast."""
    return all(
        grade(a) <= grade(b) and (not (a.mph and b.mph) or a.mph <= b.mph)
        for a, b in zip(announced, demanded, strict=True)
    )
