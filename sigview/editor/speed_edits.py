"""Edits to a draft's speed table. None of them leaves a rule with a speed that is gone."""

from dataclasses import replace
from typing import Any

from sigview.editor.rule_edits import one_line
from sigview.formats.limits import MAX_TABLE
from sigview.formats.schema.meanings import read_speed, speed_name
from sigview.formats.schema.tree import Node, Report, cleaned, field_name
from sigview.model.errors import SigviewError, quoted
from sigview.model.meaning import RESTRICTED, STOP_THEN_PROCEED, Limit, Speed, speed_title
from sigview.model.ruleset import Rule, Ruleset

_LONGEST_NAME = 60


def name_fault(draft: Ruleset, typed: str) -> str:
    """Why a further speed cannot have this name, or nothing."""
    name, report = speed_name(typed), Report("")
    read_speed(Node("1", key=name), {}, report)
    if report.faults or name != speed_name(name) or not name[0].isalpha():
        return f"{quoted(typed.strip())} cannot name a speed. Use a word such as Medium or Yard."
    if len(name) > _LONGEST_NAME:
        return f"Use a name of up to {_LONGEST_NAME} letters."
    if field_name(name) in map(field_name, draft.speeds):
        return f"The table already has {speed_title(name)}."
    return ""


def speed_added(draft: Ruleset, typed: str) -> Ruleset:
    if fault := name_fault(draft, typed):
        raise SigviewError(fault)
    if len(draft.speeds) >= MAX_TABLE:
        raise SigviewError(f"The table is at its limit of {MAX_TABLE} speeds.")
    name = speed_name(typed)
    return replace(draft, speeds={**draft.speeds, name: Speed(name, on_sight=name == RESTRICTED)})


def with_speed(draft: Ruleset, name: str, base: Ruleset | None = None, **fields: Any) -> Ruleset:
    """A source vouches only for the figures that it gave, so other figures cite nothing."""
    before = draft.speeds[name]
    speed = replace(before, **fields)
    speed = replace(speed, note=cleaned(speed.note), doubt=one_line(speed.doubt))
    if _figures(speed) != _figures(before):
        first = base.speeds.get(name) if base else None
        cited = first.sources if first and _figures(first) == _figures(speed) else ()
        speed = replace(speed, sources=cited)
    return replace(draft, speeds={**draft.speeds, name: speed})


def speed_reverted(draft: Ruleset, name: str, base: Ruleset) -> Ruleset:
    return replace(draft, speeds={**draft.speeds, name: base.speeds[name]})


def speed_renamed(draft: Ruleset, old: str, typed: str) -> Ruleset:
    """The rules that use it follow."""
    if (new := speed_name(typed)) == old:
        return draft
    if RESTRICTED in (old, new):
        raise SigviewError("Restricted Speed has a sense of its own, so its name is fixed.")
    if fault := name_fault(draft, typed):
        raise SigviewError(fault)

    def renamed(term: str) -> str:
        return new if term == old else term

    def following(rule: Rule) -> Rule:
        if meaning := rule.meaning:
            limits: dict[str, Any] = {
                place: Limit(*map(renamed, limit)) for place, limit in meaning.limits().items()
            }
            meaning = replace(meaning, **limits)
        return replace(rule, meaning=meaning, defines=renamed(rule.defines))

    speeds = {renamed(key): replace(s, name=renamed(key)) for key, s in draft.speeds.items()}
    return replace(draft, speeds=speeds, rules=tuple(map(following, draft.rules)))


def speed_removed(draft: Ruleset, name: str) -> Ruleset:
    if users := rules_using(draft, name):
        more = " and others" if len(users) > 3 else ""
        labels = ", ".join(rule.label for rule in users[:3])
        raise SigviewError(f"{speed_title(name)} is used by {labels}{more}. Change that first.")
    return replace(draft, speeds={key: s for key, s in draft.speeds.items() if key != name})


def rules_using(draft: Ruleset, name: str) -> list[Rule]:
    def terms(rule: Rule) -> set[str]:
        limits = rule.meaning.limits().values() if rule.meaning else ()
        return {RESTRICTED if t == STOP_THEN_PROCEED else t for limit in limits for t in limit}

    return [rule for rule in draft.rules if name in (rule.defines, *terms(rule))]


def _figures(speed: Speed) -> tuple[int | None, int | None, bool]:
    return speed.passenger, speed.freight, speed.on_sight
