"""What is not wrong enough to refuse a ruleset, but what its author should be told."""

from collections import defaultdict
from typing import NamedTuple

from sigview.identification.reading import read
from sigview.model.look import Look, Signal
from sigview.model.ruleset import Appearance, Kind, Rule, Ruleset
from sigview.notation.writing import words


class SharedLook(NamedTuple):
    look: Look
    rules: tuple[Rule, ...]


def ruleset_warnings(ruleset: Ruleset) -> list[str]:
    """One sentence for each look that several rules have."""
    return [
        f"{_listed([rule.label for rule in rules])} have the same look: {words(look)}."
        for look, rules in shared_looks(ruleset)
    ]


def shared_looks(ruleset: Ruleset) -> list[SharedLook]:
    """Looks that cannot tell their rules apart, unless each rule says why under `shared`."""
    uses: dict[Look, dict[str, Appearance]] = defaultdict(dict)
    for rule in ruleset.rules:
        for appearance in rule.appearances:
            uses[appearance.look][rule.id] = appearance
    found: dict[object, SharedLook] = {}
    for look, exact in uses.items():
        # A look with no blade shape is also read as one that differs only in having a shape.
        readings = read(look, ruleset) if isinstance(look, Signal) else []
        holders = {**{each.entry.rule.id: each.appearance for each in readings}, **exact}
        if len(holders) > 1 and not all(each.shared for each in holders.values()):
            rules = tuple(rule for rule in ruleset.rules if rule.id in holders)
            found.setdefault(frozenset(holders.items()), SharedLook(look, rules))
    return list(found.values())


def unfinished(ruleset: Ruleset) -> list[Rule]:
    """The aspects that cannot be drawn or cannot be compared."""
    return [rule for rule in ruleset.rules if missing(rule)]


def missing(rule: Rule) -> list[str]:
    """Which of "look" and "meaning" an aspect lacks. Other entries need neither."""
    parts = {"look": rule.appearances, "meaning": rule.meaning}
    return [name for name, part in parts.items() if not part and rule.kind is Kind.ASPECT]


def _listed(labels: list[str]) -> str:
    return f"{', '.join(labels[:-1])} and {labels[-1]}"
