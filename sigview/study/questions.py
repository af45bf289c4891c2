"""One question: which answers are right, and which wrong ones are worth offering."""

from random import Random
from typing import NamedTuple

from sigview.comparison.counterparts import name_key
from sigview.identification.likeness import likest_look, unlikeness
from sigview.identification.reading import read
from sigview.model.errors import nearest
from sigview.model.look import Look, Signal
from sigview.model.ruleset import Appearance, Entry, Kind, Rule, slug

CHOICES = 4


class Question(NamedTuple):
    """`warning` is told after the answer, such as what these lamps mean on the old railroad."""

    entry: Entry
    appearance: Appearance
    choices: tuple[Rule, ...] = ()
    warning: str = ""


def right_answers(entry: Entry, look: Look) -> list[Rule]:
    """The rule itself, and any other that the same look shows or is read with."""
    ruleset, rule = entry
    rules = [rule, *(r for r in ruleset.rules if any(a.look == look for a in r.appearances))]
    for reading in read(look, ruleset) if isinstance(look, Signal) else ():
        rules += [reading.entry.rule, *reading.beside]
    return list({each.id: each for each in rules}.values())


def is_right(question: Question, named: Rule) -> bool:
    right = right_answers(question.entry, question.appearance.look)
    return name_key(named) in map(name_key, right)


def choices_for(
    entry: Entry, look: Look, rng: Random, habit: Rule | None = None
) -> tuple[Rule, ...]:
    """The rule among those that look most like it. `habit` is the old railroad's answer."""
    taken = set(map(name_key, right_answers(entry, look)))
    rivals = [rule for rule in entry.ruleset.rules if rule.appearances]
    rng.shuffle(rivals)
    rivals.sort(key=lambda rule: unlikeness(look, likest_look(rule.appearances, look).look))
    rivals.sort(key=lambda rule: (rule is not habit, _is_fixed(rule) != _is_fixed(entry.rule)))
    offered = [entry.rule]
    for rule in rivals:
        if name_key(rule) not in taken and len(offered) < CHOICES:
            offered.append(rule)
            taken.add(name_key(rule))
    rng.shuffle(offered)
    return tuple(offered)


def rule_named(question: Question, typed: str) -> Rule | None:
    """The rule that was meant by a name or a number. A slip is forgiven if one word is near."""
    asked = question.entry.rule
    names: dict[str, Rule] = {}
    for rule in sorted(
        question.entry.ruleset.rules, key=lambda r: (r is not asked, r.kind is not asked.kind)
    ):
        for name in (name_key(rule), rule.name, rule.label, rule.number):
            names.setdefault(slug(name), rule)
    if not (wanted := slug(typed.replace("&", "and"))):
        return None
    known = {word for name in names for word in name.split("-")}
    return names.get("-".join(_respelt(word, known) for word in wanted.split("-")))


def _respelt(word: str, known: set[str]) -> str:
    """Word by word, so that a slip can never turn Stop into Slow."""
    close = (
        [] if word in known or not word.isalpha() else nearest(word, known, 2, 0.8, within=False)
    )
    return close[0] if len(close) == 1 else word


def _is_fixed(rule: Rule) -> bool:
    return rule.kind in (Kind.PLAQUE, Kind.SIGN)
