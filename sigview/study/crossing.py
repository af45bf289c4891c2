"""Crossing over: ask only what differs from a ruleset that the user knows."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from sigview.comparison.counterparts import nearest
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike
from sigview.comparison.severity import Severity
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.study.questions import Question, choices_for
from sigview.study.syllabus import Drill, Syllabus

_WARNINGS = {Severity.DANGER: "Take care.", Severity.CAUTION: "Check the speed."}


class _Difference(NamedTuple):
    rule: Rule
    warning: str
    alike: LookAlike | None = None


def plan_crossing(known: Ruleset, syllabus: Syllabus, rng: Random) -> list[Question]:
    """One question for each aspect that differs, with the most severe look-alikes first."""
    questions: dict[tuple[str, str], tuple[Severity, Question]] = {}
    for new in (ruleset for ruleset in syllabus.rulesets if ruleset is not known):
        for rule, warning, alike in _differing(known, new):
            looks = [each for each in syllabus.looks(rule, Drill.CROSS_OVER) if not each.doubt]
            entry, habit = Entry(new, rule), None
            if alike:
                # Drawn as it stands at home, plaques and all, or the warning would be false.
                listed = alike.reading.appearance
                looks = [replace(listed, look=alike.appearance.look)] if listed in looks else []
                found = nearest(alike.home, new)
                habit = found.entry.rule if found else None
            if looks and (new.id, rule.id) not in questions:
                appearance = rng.choice(looks)
                choices = choices_for(entry, appearance.look, rng, habit)
                severity = alike.severity if alike else Severity.NONE
                questions[new.id, rule.id] = severity, Question(entry, appearance, choices, warning)
    return [question for _, question in sorted(questions.values(), key=lambda q: q[0].rank)]


def _differing(known: Ruleset, new: Ruleset) -> Iterator[_Difference]:
    """Leaves out every difference that rests on a doubt."""
    move, home = diff_summary(known, new), known.title

    def sure(old: Rule, rule: Rule) -> bool:
        return not (Entry(known, old).doubts or Entry(new, rule).doubts)

    def told(lead: str, old: Rule, rule: Rule) -> str:
        unlike = differences(Entry(known, old), Entry(new, rule), named=True)
        return " ".join((lead, *unlike)).strip() if sure(old, rule) else lead

    for alike in move.look_alikes:
        old, rule = alike.home.rule, alike.reading.entry.rule
        if old.doubt or rule.doubt or alike.look_doubts or alike.reading.in_doubt:
            continue
        # Another job is another job, whatever a doubtful figure turns out to be.
        if sure(old, rule) or (alike.other_job and alike.severity is not Severity.CAUTION):
            inferred = " (an inferred look)" if alike.appearance.inferred else ""
            warning = _WARNINGS.get(alike.severity, "")
            lead = f"{warning} On {home} these lamps are {old.name}{inferred}.".strip()
            yield _Difference(rule, told(lead, old, rule), alike)
    for old, rule in move.false_friends:
        if sure(old, rule):
            yield _Difference(rule, f"On {home} this name means: {old.indication}")
    for old, rule in move.renamed:
        if not (old.doubt or rule.doubt):
            yield _Difference(rule, told(f"Its counterpart on {home} is {old.name}.", old, rule))
    for rule in move.new_aspects:
        if not rule.doubt:
            yield _Difference(rule, f"This aspect is new to a crew from {home}.")
    for old, rule in move.changed:
        if sure(old, rule):
            yield _Difference(rule, told("", old, rule))
