"""Edits to a draft's rules, looks and details. Each returns a new ruleset.

A draft may hold faults, such as a rule with no name. `faults` finds them, and they bar saving.
"""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from sigview.formats.schema.rules import in_kind_order, without_dead_links
from sigview.formats.schema.tree import cleaned
from sigview.model.look import Look
from sigview.model.ruleset import Appearance, Basis, Kind, Rule, Ruleset

_Item = TypeVar("_Item")
# Other text fields may run over several lines.
_ONE_LINE = ("number", "name", "doubt", "short_name", "edition", "railroad", "region", "trust")


def one_line(text: str) -> str:
    return " ".join(cleaned(text).split())


def with_details(draft: Ruleset, **fields: Any) -> Ruleset:
    return replace(draft, **_as_stored(fields))


def with_rule(draft: Ruleset, rule_id: str, **fields: Any) -> Ruleset:
    """The rule keeps its id, which keys links and study progress."""
    changed = replace(draft.by_id[rule_id], **_as_stored(fields))
    return with_rules(draft, (changed if rule.id == rule_id else rule for rule in draft.rules))


def with_rules(draft: Ruleset, rules: Iterable[Rule]) -> Ruleset:
    return replace(draft, rules=tuple(in_kind_order(rules)))


def new_rule_id() -> str:
    """Random, so that it is never that of a removed rule, or of one that the base gains later."""
    return f"r-{os.urandom(4).hex()}"


def blank_rule(rule_id: str, kind: Kind = Kind.ASPECT) -> Rule:
    return Rule(rule_id, "", "New rule", kind)


def rule_added(draft: Ruleset, rule: Rule, after: str = "") -> Ruleset:
    """With no rule to come `after`, it ends its kind."""
    rules = list(draft.rules)
    rules.insert(list(draft.by_id).index(after) + 1 if after else len(rules), rule)
    return with_rules(draft, rules)


def rule_duplicated(draft: Ruleset, rule_id: str, new_id: str) -> Ruleset:
    """No source shows the copy's looks, since it is another rule."""
    rule = draft.by_id[rule_id]
    looks = tuple(_uncited(each) for each in rule.appearances)
    name = one_line(f"{rule.name} (copy)")
    copy = replace(rule, id=new_id, name=name, appearances=looks, official=False)
    return rule_added(draft, copy, rule_id)


def rule_removed(draft: Ruleset, rule_id: str) -> Ruleset:
    """Links to it go too. The last rule stays, since a ruleset needs one."""
    kept = {rule.id: rule for rule in draft.rules if rule.id != rule_id} or draft.by_id
    return with_rules(draft, (without_dead_links(rule, kept) for rule in kept.values()))


def rule_moved(draft: Ruleset, rule_id: str, steps: int) -> Ruleset:
    """A rule moves only among those of its kind."""
    return with_rules(draft, _moved(draft.rules, draft.by_id[rule_id], steps))


def look_added(draft: Ruleset, rule_id: str, look: Look) -> Ruleset:
    own = draft.by_id[rule_id].appearances
    if any(each.look == look for each in own):
        return draft
    return with_rule(draft, rule_id, appearances=(*own, Appearance(look)))


def look_replaced(draft: Ruleset, rule_id: str, old: Look, new: Look) -> Ruleset:
    """The new look takes the old one's place, but not its sources, note or doubt."""
    own = draft.by_id[rule_id].appearances
    if any(each.look == new for each in own):
        return draft if old == new else look_removed(draft, rule_id, old)
    looks = tuple(Appearance(new) if each.look == old else each for each in own)
    return with_rule(draft, rule_id, appearances=looks)


def look_removed(draft: Ruleset, rule_id: str, look: Look) -> Ruleset:
    own = draft.by_id[rule_id].appearances
    return with_rule(draft, rule_id, appearances=tuple(a for a in own if a.look != look))


def look_moved(draft: Ruleset, rule_id: str, look: Look, steps: int) -> Ruleset:
    own = draft.by_id[rule_id].appearances
    moving = next(each for each in own if each.look == look)
    return with_rule(draft, rule_id, appearances=tuple(_moved(own, moving, steps)))


def look_confirmed(draft: Ruleset, rule_id: str, look: Look) -> Ruleset:
    """The author vouches for a look that was inferred or in doubt."""

    def confirmed(each: Appearance) -> Appearance:
        sure = replace(each, doubt="")
        # The sources of an inferred look do not show it.
        return replace(sure, basis=Basis.STATED, sources=()) if each.inferred else sure

    own = draft.by_id[rule_id].appearances
    looks = tuple(confirmed(each) if each.look == look else each for each in own)
    return with_rule(draft, rule_id, appearances=looks)


def _uncited(appearance: Appearance) -> Appearance:
    basis = Basis.INFERRED if appearance.inferred else Basis.STATED
    return replace(appearance, basis=basis, sources=(), shared="")


def _moved(items: Sequence[_Item], item: _Item, steps: int) -> list[_Item]:
    moved = list(items)
    at = moved.index(item)
    moved.insert(max(at + steps, 0), moved.pop(at))
    return moved


def _as_stored(fields: dict[str, Any]) -> dict[str, Any]:
    """Text as it will be when its file is read again."""
    texts = {name: value for name, value in fields.items() if type(value) is str}
    return fields | {
        name: one_line(text) if name in _ONE_LINE else cleaned(text) for name, text in texts.items()
    }
