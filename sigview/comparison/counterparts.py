"""Same meaning: an aspect's counterparts in another ruleset."""

from collections import defaultdict
from enum import StrEnum
from functools import lru_cache
from math import log
from typing import NamedTuple

from sigview.model.demand import Demand, Grade, Job, Pair, demand_of, grade, nominal_mph
from sigview.model.meaning import Pace
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Entry, Rule, Ruleset

MOST_COUNTERPARTS = 4

# Weights on the scale of a squared log ratio of speeds: 30 against 40 mph costs 0.08 a train.
_LIMIT_ON_ONE_SIDE = 0.1
_PROVISO = 0.25
_ROUTE = 0.02
_LOCAL_RULE = 0.05


class Match(StrEnum):
    SAME = "same"
    CLOSE = "close"


class Counterpart(NamedTuple):
    entry: Entry
    match: Match
    distance: float


def counterparts(entry: Entry, other: Ruleset) -> list[Counterpart]:
    """Best first: all that demand the same, or else the nearest few that do the same job."""
    demand = demand_of(*entry)
    if not demand:
        return []
    peers = _by_job(other).get(demand.job, [])
    if same := [rule for rule, theirs in peers if theirs.signature == demand.signature]:
        same.sort(key=lambda rule: name_key(rule) != name_key(entry.rule))
        return [Counterpart(Entry(other, rule), Match.SAME, 0) for rule in same]
    close = (
        Counterpart(
            Entry(other, rule),
            Match.CLOSE,
            _distance(demand, theirs) + _LOCAL_RULE * bool(rule.territory),
        )
        for rule, theirs in peers
    )
    # Names only break a tie between aspects of one book that mean exactly the same.
    ranked = sorted(
        close, key=lambda c: (c.distance, name_key(c.entry.rule) != name_key(entry.rule))
    )
    return ranked[:MOST_COUNTERPARTS]


def false_friends(entry: Entry, other: Ruleset) -> list[Entry]:
    """Aspects there that bear this one's name, but are not its counterpart."""
    namesakes = _by_name(other).get(name_key(entry.rule), [])
    if not namesakes or not demand_of(*entry):
        return []
    found = counterparts(entry, other)
    best = {each.entry.rule.id for each in found if each.distance == found[0].distance}
    return [Entry(other, rule) for rule in namesakes if rule.meaning and rule.id not in best]


def name_key(rule: Rule) -> str:
    """Some books end every name in "Signal", which makes it no other name."""
    return rule.name.casefold().replace("-", " ").removesuffix(" signal")


@per_ruleset
def _by_job(ruleset: Ruleset) -> dict[Job, list[tuple[Rule, Demand]]]:
    jobs = defaultdict(list)
    for rule in ruleset.aspects:
        if demand := demand_of(ruleset, rule):
            jobs[demand.job].append((rule, demand))
    return dict(jobs)


@per_ruleset
def _by_name(ruleset: Ruleset) -> dict[str, list[Rule]]:
    names = defaultdict(list)
    for rule in ruleset.aspects:
        names[name_key(rule)].append(rule)
    return dict(names)


def _distance(one: Demand, other: Demand) -> float:
    speeds = sum(map(_pair_distance, one.pairs, other.pairs))
    mine, theirs = one.meaning, other.meaning
    provisos = one.provisos ^ other.provisos
    routes = (mine.diverging != theirs.diverging) + (mine.next_diverging != theirs.next_diverging)
    return speeds + _PROVISO * len(provisos) + _ROUTE * routes


@lru_cache(maxsize=4096)
def _pair_distance(one: Pair, other: Pair) -> float:
    return sum(map(_pace_distance, one, other))


def _pace_distance(one: Pace, other: Pace) -> float:
    if one == other:
        return 0
    grades = grade(one), grade(other)
    if Grade.TRACK_SPEED in grades:
        return _LIMIT_ON_ONE_SIDE
    return log(nominal_mph(one) / nominal_mph(other)) ** 2 + (grades[0] is not grades[1])
