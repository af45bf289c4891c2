"""How the user stands: with each rule, over a whole syllabus, and in what gets confused."""

from enum import StrEnum
from itertools import product
from typing import NamedTuple

from sigview.identification.likeness import unlikeness
from sigview.model.ruleset import Appearance, Entry
from sigview.study.progress import Memory, Progress
from sigview.study.syllabus import Drill, Syllabus, undoubted_looks

# A rule is weak while it would be forgotten within about two days.
_WEAK_MASTERY = 0.1


class Mastery(StrEnum):
    NEW = "new"
    WEAK = "weak"
    LEARNING = "learning"
    MASTERED = "mastered"


class RuleProgress(NamedTuple):
    entry: Entry
    memory: Memory | None
    due: bool

    @property
    def stage(self) -> Mastery:
        if not self.memory:
            return Mastery.NEW
        if self.memory.mastery < _WEAK_MASTERY:
            return Mastery.WEAK
        return Mastery.LEARNING if self.memory.mastery < 1 else Mastery.MASTERED


class ConfusedPair(NamedTuple):
    """`looks` are the two rules' most alike, where both have a look that is not in doubt."""

    one: Entry
    other: Entry
    times: int
    looks: tuple[Appearance, Appearance] | None


def standings(
    syllabus: Syllabus, progress: Progress, drill: Drill = Drill.CHOOSE
) -> list[RuleProgress]:
    memories = {ruleset: progress.memories(ruleset) for ruleset in syllabus.rulesets}
    now, found = progress.clock(), []
    for entry in syllabus.entries(drill):
        memory = memories[entry.ruleset].get(entry.rule.id)
        found.append(RuleProgress(entry, memory, memory is not None and memory.is_due(now)))
    return found


def confused_pairs(syllabus: Syllabus, progress: Progress) -> list[ConfusedPair]:
    """The most often confused first."""
    pairs = []
    for ruleset in syllabus.rulesets:
        for one, other, times in progress.confusions(ruleset):
            both = product(undoubted_looks(one), undoubted_looks(other))
            looks = min(both, key=lambda two: unlikeness(two[0].look, two[1].look), default=None)
            pairs.append(ConfusedPair(Entry(ruleset, one), Entry(ruleset, other), times, looks))
    return sorted(pairs, key=lambda pair: pair.times, reverse=True)
