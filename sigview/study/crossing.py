"""Crossing over: ask only what differs from a ruleset that the user knows."""

from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import NamedTuple

from sigview.comparison.counterparts import counterparts
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.study.questions import Question, choices_for
from sigview.study.syllabus import Drill, Syllabus

DANGER = "Take care."


class _Difference(NamedTuple):
    rule: Rule
    warning: str
    alike: LookAlike | None = None


def plan_crossing(known: Ruleset, syllabus: Syllabus, dice: Random) -> list[Question]:
    """One question for each aspect that differs, with dangerous look-alikes first."""
    questions: dict[tuple[str, str], Question] = {}
    for new in (ruleset for ruleset in syllabus.rulesets if ruleset is not known):
        for rule, warning, alike in _differing(known, new):
            looks, entry, habit = syllabus.looks(rule, Drill.CROSS_OVER), Entry(new, rule), None
            if alike:
                # Drawn as it stands at home, plaques and all, or the warning would be false.
                listed = alike.reading.appearance
                looks = [replace(listed, look=alike.appearance.look)] * (listed in looks)
                habit = next((each.entry.rule for each in counterparts(alike.home, new)), None)
            if looks and (new.id, rule.id) not in questions:
                appearance = dice.choice(looks)
                choices = choices_for(entry, appearance.look, dice, habit)
                questions[new.id, rule.id] = Question(entry, appearance, choices, warning)
    return sorted(questions.values(), key=lambda question: not question.warning.startswith(DANGER))


def _differing(known: Ruleset, new: Ruleset) -> Iterator[_Difference]:
    move, home = diff_summary(known, new), known.title

    def told(lead: str, old: Rule, rule: Rule) -> str:
        unlike = differences(Entry(known, old), Entry(new, rule), named=True)
        return " ".join((lead, *unlike)).strip()

    for alike in move.look_alikes:
        old, rule = alike.home.rule, alike.reading.entry.rule
        doubt = " (an inferred look)" * alike.appearance.inferred
        lead = f"{DANGER * alike.dangerous} On {home} these lamps are {old.name}{doubt}."
        yield _Difference(rule, told(lead, old, rule), alike)
    for old, rule in move.false_friends:
        yield _Difference(rule, f"On {home} this name means: {old.indication}")
    for old, rule in move.renamed:
        yield _Difference(rule, told(f"Its counterpart on {home} is {old.name}.", old, rule))
    for rule in move.new_aspects:
        yield _Difference(rule, f"This aspect is new to a crew from {home}.")
    for old, rule in move.changed:
        yield _Difference(rule, told("", old, rule))
