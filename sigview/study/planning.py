"""Choose the questions of a round: what is due first, then what is new."""

from random import Random
from typing import NamedTuple

from sigview.model.ruleset import Entry
from sigview.study.progress import Memory, Progress
from sigview.study.questions import Question, choices_for
from sigview.study.syllabus import Drill, Syllabus

ROUND = 20
# A rule is weak while it would be forgotten within about two days.
_WEAK_MASTERY = 0.1


class Standing(NamedTuple):
    entry: Entry
    memory: Memory | None
    due: bool

    @property
    def weak(self) -> bool:
        return self.memory is not None and self.memory.mastery < _WEAK_MASTERY


def standings(
    syllabus: Syllabus, progress: Progress, drill: Drill = Drill.CHOOSE
) -> list[Standing]:
    memories = {ruleset: progress.memories(ruleset) for ruleset in syllabus.rulesets}
    now, found = progress.clock(), []
    for entry in syllabus.entries(drill):
        memory = memories[entry.ruleset].get(entry.rule.id)
        found.append(Standing(entry, memory, memory is not None and memory.card.due <= now))
    return found


def plan(syllabus: Syllabus, progress: Progress, drill: Drill, dice: Random) -> list[Question]:
    """With nothing due and nothing new, the least known are practised ahead of time."""
    if drill is Drill.EXAM:
        entries = syllabus.entries(drill)
    else:
        known = standings(syllabus, progress, drill)
        known.sort(key=lambda each: each.memory.card.due.timestamp() if each.memory else 0)
        waiting = [*(s for s in known if s.due), *(s for s in known if not s.memory)]
        entries = [each.entry for each in (waiting or known)[:ROUND]]
    dice.shuffle(entries)
    questions = []
    for entry in entries:
        appearance = dice.choice(syllabus.looks(entry.rule, drill))
        choices = choices_for(entry, appearance.look, dice) if drill is Drill.CHOOSE else ()
        questions.append(Question(entry, appearance, choices))
    return questions
