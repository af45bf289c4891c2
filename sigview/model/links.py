"""Which entries of a ruleset belong together. Every link runs both ways."""

from dataclasses import replace

from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Kind, Rule, Ruleset


def related(ruleset: Ruleset, rule: Rule) -> dict[str, list[Rule]]:
    """The entries that a reader of `rule` should see, under their headings."""
    others = [other for other in ruleset.rules if other is not rule]
    changes = _changes(ruleset)
    groups = {
        "Conforming cab signals": [other for other in others if other.id in rule.cab],
        "Conforms to": [other for other in others if rule.id in other.cab],
        "Aspects it changes": [other for other in others if other.id in changes.get(rule.id, ())],
        "Plaques": [other for other in others if rule.id in changes.get(other.id, ())],
        "See also": [other for other in others if other.id in rule.see or rule.id in other.see],
    }
    return {heading: rules for heading, rules in groups.items() if rules}


@per_ruleset
def _changes(ruleset: Ruleset) -> dict[str, set[str]]:
    return {r.id: _changed_by(ruleset, r) for r in ruleset.rules if r.kind is Kind.PLAQUE}


def _changed_by(ruleset: Ruleset, entry: Rule) -> set[str]:
    """The aspects that need this entry's plaque, and those that they would be without it."""
    changed, bare = set(entry.may_change), set()
    signals = [
        (rule.id, appearance.look)
        for rule in ruleset.aspects
        for appearance in rule.appearances
        if isinstance(appearance.look, Signal)
    ]
    for rule_id, signal in signals:
        if set(entry.plaques) & set(signal.plaques):
            changed.add(rule_id)
            rest = tuple(name for name in signal.plaques if name not in entry.plaques)
            bare.add(replace(signal, plaques=rest))
    return changed | {rule_id for rule_id, signal in signals if signal in bare}
