"""What bars a draft from being saved, field by field, and the draft as it is safe to show."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sigview.formats.limits import MAX_APPEARANCES, MAX_FIELD_LENGTH, MAX_RULES
from sigview.formats.schema.meanings import MAX_MPH
from sigview.model.errors import quoted
from sigview.model.meaning import (
    BUILT_IN_TERMS,
    PLACES,
    STOP,
    STOP_THEN_PROCEED,
    Meaning,
    Speed,
    paces,
)
from sigview.model.ruleset import Rule, Ruleset

UNNAMED = "Unnamed"
_MEANING_FIELDS = (*PLACES, "cap", "purpose", "provisos")
_RULE_TEXTS = ("number", "name", "indication", "territory", "note", "doubt")
_BOOK_TEXTS = ("name", "short_name", "railroad", "edition", "region", "trust", "territory", "note")
_FIGURE = f"Give whole mph, from 1 to {MAX_MPH}."
_TOO_LONG = f"This is over the limit of {MAX_FIELD_LENGTH:,} characters."


class FieldFault(NamedTuple):
    """`field` is one of the rule's or its meaning's, or with no `rule_id` one of the ruleset's.

    A row of the speed table is the field `speed:NAME`.
    """

    rule_id: str
    field: str
    message: str


def faults(draft: Ruleset, base: Ruleset | None) -> list[FieldFault]:
    found = [FieldFault("", *each) for each in _of_ruleset(draft, base)]
    for rule in draft.rules:
        found += [FieldFault(rule.id, *each) for each in _of_rule(rule, draft)]
    return found


def fit_to_show(draft: Ruleset, found: list[FieldFault]) -> Ruleset:
    """A meaning or a figure with a fault is left out, so that nothing is compared by it."""
    unsound = {fault.rule_id for fault in found if fault.field in _MEANING_FIELDS}
    rules = tuple(
        replace(
            rule, name=rule.name or UNNAMED, meaning=None if rule.id in unsound else rule.meaning
        )
        for rule in draft.rules
    )
    speeds = {
        name: speed if _has_sound_figures(speed) else replace(speed, passenger=None, freight=None)
        for name, speed in draft.speeds.items()
    }
    return replace(draft, name=draft.name or UNNAMED, rules=rules, speeds=speeds)


def _of_ruleset(draft: Ruleset, base: Ruleset | None) -> Iterator[tuple[str, str]]:
    if not draft.name:
        yield "name", "Give the ruleset a name."
    yield from _too_long(draft, _BOOK_TEXTS)
    if any(len(name) > MAX_FIELD_LENGTH for name in draft.other_names):
        yield "other_names", _TOO_LONG
    if draft.year is not None and not 1000 <= draft.year <= 2999:
        yield "year", "Give four figures, as in 1967."
    for name in ("year", "status"):
        if base and getattr(base, name) and getattr(draft, name) in (None, ""):
            yield name, f"Give a {name}. {base.title} has one, so this cannot be left open."
    if len(draft.rules) > MAX_RULES:
        yield "name", f"The ruleset has more than the limit of {MAX_RULES:,} rules."
    for name, speed in draft.speeds.items():
        if not _has_sound_figures(speed):
            yield f"speed:{name}", _FIGURE
        yield from ((f"speed:{name}", text) for _, text in _too_long(speed, ("note", "doubt")))


def _of_rule(rule: Rule, draft: Ruleset) -> Iterator[tuple[str, str]]:
    if not rule.name:
        yield "name", "Give the rule a name."
    yield from _too_long(rule, _RULE_TEXTS)
    if len(rule.appearances) > MAX_APPEARANCES:
        yield "appearances", f"A rule can have up to {MAX_APPEARANCES} looks."
    if rule.meaning:
        yield from _of_meaning(rule.meaning, draft)


def _of_meaning(meaning: Meaning, draft: Ruleset) -> Iterator[tuple[str, str]]:
    limits = meaning.limits()
    if not meaning.here and not meaning.purpose:
        yield "here", "Choose the speed at this signal too."
    for place, limit in limits.items():
        for term in dict.fromkeys(limit):
            if fault := _of_term(term, place, draft):
                yield place, fault
    if meaning.reduce and meaning.then:
        yield "then", "Use this or the line above, not both. Each holds to the next signal."
    if meaning.cap is not None:
        pairs = (paces(limit, draft.speeds, None) for limit in limits.values())
        if not 0 < meaning.cap <= MAX_MPH:
            yield "cap", _FIGURE
        elif not any(pace.on_sight for pair in pairs for pace in pair):
            yield "cap", "This lowers an on-sight speed, such as Restricted. The rule has none."
    yield from _too_long(meaning, ("purpose",))
    if any(len(proviso) > MAX_FIELD_LENGTH for proviso in meaning.provisos):
        yield "provisos", _TOO_LONG


def _of_term(term: str, place: str, draft: Ruleset) -> str:
    if term in draft.speeds:
        return ""
    if term.isascii() and term.isdecimal():
        return "" if len(term) < 9 and 0 < int(term) <= MAX_MPH else _FIGURE
    if term not in BUILT_IN_TERMS:
        return f"There is no speed {quoted(term)}. Pick one, type mph, or add it to the speeds."
    if term == STOP_THEN_PROCEED and place != "here":
        return "Stop, then proceed applies only at this signal."
    if term == STOP and place in ("reduce", "then"):
        return "This takes a speed. For a stop ahead, choose Stop at the next signal."
    return ""


def _has_sound_figures(speed: Speed) -> bool:
    return all(mph is None or 0 < mph <= MAX_MPH for mph in (speed.passenger, speed.freight))


def _too_long(record: object, names: tuple[str, ...]) -> list[tuple[str, str]]:
    return [(name, _TOO_LONG) for name in names if len(getattr(record, name)) > MAX_FIELD_LENGTH]
