"""Same meaning: an aspect's counterparts in another ruleset."""

from collections import defaultdict
from enum import StrEnum
from typing import NamedTuple

from sigview.comparison.closeness import MOST_COUNTERPARTS, Peers, nearest_other_job
from sigview.comparison.severity import Severity, changes, shortfall
from sigview.comparison.speed_change import Change
from sigview.identification.reading import read
from sigview.model.demand import Demand, Grade, Job, Point, demand_of, force, lowest
from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Entry, Rule, Ruleset


class Match(StrEnum):
    """`NEAREST` does another job, and comes only from `nearest`."""

    SAME = "same"
    CLOSE = "close"
    NEAREST = "nearest"


class Counterpart(NamedTuple):
    entry: Entry
    match: Match
    distance: float
    home: Entry

    @property
    def faster(self) -> bool:
        """Whether it surely allows more than the home aspect at some point."""
        return self._laxer_at() is not None

    @property
    def note(self) -> str:
        """What to say after its name, such as "with no stop" or "faster at this signal"."""
        mine, theirs = self._demands()
        if (at := self._laxer_at()) is None:
            if self.match is not Match.NEAREST:
                return ""
            if theirs.job.block and not mine.job.block:
                return "a block signal"
            if theirs.job.here is Grade.STOP_THEN_PROCEED:
                return "with a stop first"
            stricter = shortfall(mine, theirs).severity is Severity.DANGER
            return "more restrictive" if stricter else "with another job"
        own, other = (lowest(demand.course[at]) for demand in (mine, theirs))
        if own <= Grade.STOP_THEN_PROCEED and own < other:
            return "with no stop" if at is Point.HERE else f"with no warning of a stop {at}"
        return f"faster {at}"

    @property
    def match_words(self) -> str:
        """For example "same", "close, faster at this signal" or "nearest, with no stop"."""
        return ", ".join(filter(None, (self.match.value, self.note)))

    @property
    def words(self) -> str:
        """For example "1283 Medium Clear (close)", or a plain statement that it is no match."""
        label = self.entry.rule.label
        if self.match is Match.NEAREST:
            return f"no equivalent; nearest is {label}, {self.note}"
        return f"{label} ({self.match_words})"

    def _demands(self) -> tuple[Demand, Demand]:
        mine, theirs = demand_of(*self.home), demand_of(*self.entry)
        assert mine is not None
        assert theirs is not None
        return mine, theirs

    def _laxer_at(self) -> Point | None:
        mine, theirs = self._demands()
        if (worst := shortfall(theirs, mine).point) is None:
            return None
        laxer = [at for at, kinds in changes(mine, theirs).items() if Change.FASTER in kinds]
        return worst if worst in laxer else next(iter(laxer), None)


def counterparts(entry: Entry, other: Ruleset) -> list[Counterpart]:
    """Best first: all that demand the same, or else the nearest few that do the same job."""
    demand = demand_of(*entry)
    if not demand or not (peers := _by_job(other).get(demand.job)):
        return []
    if same := peers.rules.get(demand.signature):
        return [Counterpart(e, Match.SAME, 0, entry) for e in _likest_first(entry, other, same)]
    close = [
        Counterpart(each, Match.CLOSE, distance, entry)
        for distance, signature in peers.closest(demand)
        for each in _likest_first(entry, other, peers.rules[signature])
    ]
    return close[:MOST_COUNTERPARTS]


def nearest(entry: Entry, other: Ruleset) -> Counterpart | None:
    """The one aspect there to name: the best counterpart, or else the nearest of another job."""
    if found := counterparts(entry, other):
        return found[0]
    demand = demand_of(*entry)
    if not demand or not (choice := nearest_other_job(demand, _by_job(other))):
        return None
    distance, rules = choice
    return Counterpart(_likest_first(entry, other, rules)[0], Match.NEAREST, distance, entry)


def false_friends(entry: Entry, other: Ruleset) -> list[Entry]:
    """Aspects there that bear this one's name, but are not its counterpart."""
    if not demand_of(*entry):
        return []
    fitting = namesakes_that_fit(entry, other)
    namesakes = _by_name(other).get(name_key(entry.rule), [])
    return [Entry(other, rule) for rule in namesakes if rule.meaning and rule not in fitting]


def namesakes_that_fit(entry: Entry, other: Ruleset) -> list[Rule]:
    """Aspects there with this one's name, and with the job and speeds of its best counterpart."""
    namesakes = _by_name(other).get(name_key(entry.rule), [])
    found = counterparts(entry, other) if namesakes else []
    if not found or not (best := demand_of(*found[0].entry)):
        return []
    return [
        rule
        for rule in namesakes
        if (own := demand_of(other, rule))
        and (own.job, *map(force, own.pairs)) == (best.job, *map(force, best.pairs))
    ]


def name_key(rule: Rule) -> str:
    """Some books end every name in "Signal", which makes it no other name."""
    return rule.name.casefold().replace("-", " ").removesuffix(" signal")


def _likest_first(entry: Entry, other: Ruleset, rules: list[Rule]) -> list[Entry]:
    """Names and looks only break a tie between aspects that mean exactly the same."""
    if len(rules) > 1:
        name = name_key(entry.rule)
        looks = (each.look for each in entry.rule.appearances if isinstance(each.look, Signal))
        alike = {reading.entry.rule.id for look in looks for reading in read(look, other)}

        def unlikeness(rule: Rule) -> tuple[bool, ...]:
            own = name_key(rule)
            unrelated = set(own.split()).isdisjoint(name.split())
            return own != name, bool(rule.territory), unrelated, rule.id not in alike

        rules = sorted(rules, key=unlikeness)
    return [Entry(other, rule) for rule in rules]


@per_ruleset
def _by_job(ruleset: Ruleset) -> dict[Job, Peers]:
    jobs = defaultdict(list)
    for rule in ruleset.aspects:
        if demand := demand_of(ruleset, rule):
            jobs[demand.job].append((rule, demand))
    return {job: Peers(aspects) for job, aspects in jobs.items()}


@per_ruleset
def _by_name(ruleset: Ruleset) -> dict[str, list[Rule]]:
    names = defaultdict(list)
    for rule in ruleset.aspects:
        names[name_key(rule)].append(rule)
    return dict(names)
