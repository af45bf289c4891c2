"""Answers from many rulesets, grouped so that their number does not grow with the library."""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from sigview.comparison.counterparts import Counterpart, counterparts, name_key
from sigview.comparison.lookalikes import LookAlike, urgency
from sigview.comparison.severity import Severity, shortfall
from sigview.identification.likeness import likest_look
from sigview.identification.reading import Reading, restrictiveness
from sigview.model.demand import Demand, Grade, demand_of, grade
from sigview.model.look import Look
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset, Status

_STATUS_RANKS = {status: rank for rank, status in enumerate(Status)}


class Standing(StrEnum):
    """How a meaning stands to the one at home, from the most urgent."""

    DANGER = "danger"
    CAUTION = "caution"
    DIFFERS = "differs"
    CLOSE = "close"
    SAME = "same"
    NOT_COMPARED = ""


class MeaningGroup(NamedTuple):
    """Readings that do one job at the same named speeds. Figures and provisos may differ."""

    standing: Standing
    readings: list[Reading]

    @property
    def namesakes(self) -> list[Reading]:
        """Those with the group's commonest name, which is the one that the group goes by."""
        names = [name_key(reading.entry.rule) for reading in self.readings]
        ((commonest, _),) = Counter(names).most_common(1)
        return [each for each, name in zip(self.readings, names, strict=True) if name == commonest]

    @property
    def name(self) -> str:
        return min((reading.entry.rule.name for reading in self.namesakes), key=len)


class Shown(NamedTuple):
    """A counterpart, and the look that stands for it. It has none where its book draws none."""

    counterpart: Counterpart
    appearance: Appearance | None


def book_rank(ruleset: Ruleset, pinned: Collection[str] = ()) -> tuple[bool, int]:
    """Sorts pinned books first, then those in use, the historic and the fictional."""
    return ruleset.id not in pinned, _STATUS_RANKS[ruleset.status]


def group_by_meaning(
    readings: Iterable[Reading], home: Entry | None = None, pinned: Collection[str] = ()
) -> list[MeaningGroup]:
    """Dangers to a crew from `home` come first, and among equals the most restrictive.

    A meaning that only fictional books have comes last, unless one is pinned or `home` is too.
    """
    mine = demand_of(*home) if home else None
    standings: dict[Hashable, Standing] = {}
    groups: dict[tuple[Standing, Hashable], list[Reading]] = defaultdict(list)
    for reading in sorted(readings, key=lambda each: book_rank(each.entry.ruleset, pinned)):
        if not (theirs := demand_of(*reading.entry)):
            groups[Standing.NOT_COMPARED, name_key(reading.entry.rule)].append(reading)
            continue
        # Many books share a meaning, and it is compared only once.
        if (meaning := (theirs.signature, theirs.pairs)) not in standings:
            standings[meaning] = standing_of(mine, theirs)
        groups[standings[meaning], _outline(theirs)].append(reading)
    found = [MeaningGroup(standing, members) for (standing, _), members in groups.items()]

    def only_fictional(group: MeaningGroup) -> bool:
        best = group.readings[0].entry.ruleset
        return best.status is Status.FICTIONAL and best.id not in pinned

    found.sort(key=_urgency)
    if home and home.ruleset.status is not Status.FICTIONAL:
        found.sort(key=only_fictional)
    return found


def standing_of(home: Demand | None, there: Demand | None) -> Standing:
    if not home or not there:
        return Standing.NOT_COMPARED
    if (severity := shortfall(home, there).severity) is not Severity.NONE:
        return Standing(severity.value)
    if home.signature == there.signature:
        return Standing.SAME
    return Standing.CLOSE if home.job == there.job else Standing.DIFFERS


def group_by_look(
    home: Entry, look: Look | None, others: Sequence[Ruleset], pinned: Collection[str] = ()
) -> tuple[list[list[Shown]], list[Ruleset]]:
    """Each book's best counterpart, by the look that shows it, and the books that have none.

    The looks of pinned books and books in use come first, and among those the commonest.
    """
    groups: dict[Look | None, list[Shown]] = defaultdict(list)
    lacking = []
    for other in sorted(others, key=lambda each: book_rank(each, pinned)):
        if found := counterparts(home, other):
            appearance = surest_look(found[0].entry.rule, look)
            groups[appearance.look if appearance else None].append(Shown(found[0], appearance))
        else:
            lacking.append(other)

    def rank(group: list[Shown]) -> tuple[tuple[bool, int], int]:
        return book_rank(group[0].counterpart.entry.ruleset, pinned), -len(group)

    return sorted(groups.values(), key=rank), lacking


def hazards_by_look(alikes: Iterable[LookAlike]) -> list[list[LookAlike]]:
    """Dangers and cautions, with one group for each look of a home rule. The worst come first."""
    groups: dict[tuple[Look, str], list[LookAlike]] = defaultdict(list)
    for alike in sorted(alikes, key=urgency):
        if alike.dangerous:
            groups[alike.appearance.look, alike.home.rule.id].append(alike)
    return list(groups.values())


def surest_look(rule: Rule, like: Look | None) -> Appearance | None:
    """The rule's look that is most like another, from among its surest."""
    shown = [each for each in rule.appearances if not each.inferred]
    looks = [each for each in shown if not each.doubt] or shown or rule.appearances
    return likest_look(looks, like) if looks else None


def _outline(demand: Demand) -> Hashable:
    """A job, with the steps that it names: Medium Approach and Slow Approach stay apart."""
    job = demand.job
    if job.purpose or job.here <= Grade.ON_SIGHT:
        return job
    ahead = demand.second if job.signals_ahead == 2 else demand.next
    paces = (*demand.here, *ahead)
    return job, *(pace.name or pace.mph for pace in paces if grade(pace) is Grade.REDUCED)


def _urgency(group: MeaningGroup) -> tuple[int, tuple[int, ...]]:
    return list(Standing).index(group.standing), restrictiveness(group.readings[0].entry)
