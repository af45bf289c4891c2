"""Choose the questions of a round: what is due first, then what is new."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from sigview.comparison.counterparts import counterparts
from sigview.comparison.differences import differences
from sigview.comparison.moving import moving
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset
from sigview.study.progress import Memory, Progress
from sigview.study.questions import Question, choices_for
from sigview.study.syllabus import Drill, Syllabus

ROUND = 20
# A rule is weak while it would be forgotten within about two days.
_WEAK_MASTERY = 0.1
_DANGER = "Take care."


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


def plan_crossing(known: Ruleset, syllabus: Syllabus, dice: Random) -> list[Question]:
    """Only what differs from the ruleset that is `known`, with dangerous look-alikes first."""
    questions: dict[tuple[str, str], Question] = {}
    for new in syllabus.rulesets:
        for rule, seen, habit, warning in _differing(known, new) if new is not known else ():
            looks = syllabus.looks(rule, Drill.CROSS_OVER)
            if looks and (new.id, rule.id) not in questions and (not seen or seen in looks):
                entry, appearance = Entry(new, rule), seen or dice.choice(looks)
                choices = choices_for(entry, appearance.look, dice, habit)
                questions[new.id, rule.id] = Question(entry, appearance, choices, warning)
    return sorted(questions.values(), key=lambda q: not q.warning.startswith(_DANGER))


def _differing(
    known: Ruleset, new: Ruleset
) -> Iterator[tuple[Rule, Appearance | None, Rule | None, str]]:
    move, home = moving(known, new), known.title
    for alike in move.look_alikes:
        habit = counterparts(alike.home, new)
        warning = f"{_DANGER * alike.dangerous} On {home} these lamps are {alike.home.rule.name}."
        told = " ".join([warning.strip(), *differences(alike.home, alike.reading.entry)])
        yield (
            alike.reading.entry.rule,
            alike.reading.appearance,
            habit[0].entry.rule if habit else None,
            told,
        )
    for old, rule in move.false_friends:
        yield rule, None, None, f"On {home} this name means: {old.indication}"
    for old, rule in move.renamed:
        yield rule, None, None, f"On {home} this is called {old.name}."
    for rule in move.new_aspects:
        yield rule, None, None, f"{home} has no such aspect."
    for old, rule in move.changed:
        yield rule, None, None, " ".join(differences(Entry(known, old), Entry(new, rule)))
