"""How a draft differs from what it inherits, and going back to that."""

from collections.abc import Mapping
from dataclasses import fields, replace
from enum import StrEnum
from typing import Any

from sigview.editor.rule_edits import with_rules
from sigview.formats.schema.rules import LINKS, without_dead_links
from sigview.model.ruleset import Rule, Ruleset

Inherited = Mapping[str, Rule]


class Revision(StrEnum):
    CHANGED = "changed"
    ADDED = "added"


def content(ruleset: Ruleset) -> dict[str, object]:
    """All that a ruleset says, in a form that compares by value."""
    names = (each.name for each in fields(ruleset) if each.init)
    return {name: getattr(ruleset, name) for name in names if name not in ("path", "withheld")}


def inherited_rule(draft: Ruleset, inherited: Inherited, rule_id: str) -> Rule | None:
    """The rule as it would be if the file said nothing of it."""
    rule = inherited.get(rule_id)
    return rule and without_dead_links(rule, draft.by_id)


def change_of(draft: Ruleset, inherited: Inherited, rule: Rule) -> Revision | None:
    if first := inherited_rule(draft, inherited, rule.id):
        return None if first == rule else Revision.CHANGED
    return Revision.ADDED if draft.bases else None


def removed_rules(draft: Ruleset, inherited: Inherited) -> list[Rule]:
    return [rule for rule in inherited.values() if rule.id not in draft.by_id]


def reverted(draft: Ruleset, inherited: Inherited, rule_id: str) -> Ruleset:
    """An inherited rule as it was. A removed one comes back, and so do the links to it."""
    first = without_dead_links(inherited[rule_id], {*draft.by_id, rule_id})
    if rule_id in draft.by_id:
        return with_rules(draft, (first if rule.id == rule_id else rule for rule in draft.rules))
    order, places = list(inherited), list(draft.by_id)
    earlier = [key for key in order[: order.index(rule_id)] if key in draft.by_id]
    rules = [_relinked(draft, inherited, rule, rule_id) for rule in draft.rules]
    rules.insert(places.index(earlier[-1]) + 1 if earlier else 0, first)
    return with_rules(draft, rules)


def _relinked(draft: Ruleset, inherited: Inherited, rule: Rule, returning: str) -> Rule:
    if not (without := inherited_rule(draft, inherited, rule.id)):
        return rule
    linked = without_dead_links(inherited[rule.id], {*draft.by_id, returning})
    links: dict[str, Any] = {
        name: getattr(linked, name)
        for name in LINKS
        if getattr(rule, name) == getattr(without, name)
    }
    return replace(rule, **links)
