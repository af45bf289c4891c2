"""A rulebook: its rules, their appearances, and where each look comes from."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from sigview.model.errors import Fault, NotFoundError, nearest, quoted
from sigview.model.look import Look, Sign, Signal
from sigview.model.meaning import RESTRICTED, STOP_THEN_PROCEED, Meaning, Speed
from sigview.model.rule_names import printed_names, rule_forms, typed_forms

EVERY_ASPECT = "all"


class Kind(StrEnum):
    ASPECT = "aspect"
    CAB = "cab"
    PLAQUE = "plaque"
    SIGN = "sign"
    NOTE = "note"


KIND_HEADINGS = {
    Kind.ASPECT: "Aspects",
    Kind.CAB: "Cab signals",
    Kind.PLAQUE: "Plaques and markers",
    Kind.SIGN: "Signs and flags",
    Kind.NOTE: "General rules",
}


class Basis(StrEnum):
    """A cited source shows the look, or it was derived, or the file's author just states it."""

    DOCUMENTED = "documented"
    INFERRED = "inferred"
    STATED = "stated"


class HeadStyle(StrEnum):
    SEARCHLIGHT = "searchlight"
    COLOUR_LIGHT = "colour-light"


class Status(StrEnum):
    """In the order in which rulesets are listed. A file need not say which it is."""

    IN_USE = "in-use"
    HISTORIC = "historic"
    UNSTATED = ""
    FICTIONAL = "fictional"


STATUS_HEADINGS = {
    Status.IN_USE: "In use",
    Status.HISTORIC: "Historic",
    Status.UNSTATED: "Other",
    Status.FICTIONAL: "Fictional",
}
BLADE_PAINTS = ("yellow", "red", "white", "green")


@dataclass(frozen=True, slots=True)
class Source:
    """Sources with one `origin` count as one. A source that is not `evidence` does not count."""

    id: str
    title: str
    where: str = ""
    origin: str = ""
    evidence: bool = True


@dataclass(frozen=True, slots=True)
class Appearance:
    """One look of a rule. `shared` says why another rule has the same look."""

    look: Look
    basis: Basis = Basis.STATED
    sources: tuple[str, ...] = ()
    note: str = ""
    shared: str = ""
    doubt: str = ""

    @property
    def inferred(self) -> bool:
        return self.basis is Basis.INFERRED


@dataclass(frozen=True, slots=True)
class Rule:
    """An entry of a rulebook. `number` is a label as printed, and `id` is the key.

    `plaques` names the plaques that this entry explains, and `may_change` the aspects whose
    sense they could alter in combinations that the book does not picture. `cab` lists the cab
    signals that conform to an aspect, and `defines` names the speed that a note defines.
    An `official` indication is the railroad's own, word for word. A `doubt` is shown wherever the
    rule is.
    """

    id: str
    number: str
    name: str
    kind: Kind = Kind.ASPECT
    indication: str = ""
    meaning: Meaning | None = None
    appearances: tuple[Appearance, ...] = ()
    territory: str = ""
    note: str = ""
    see: tuple[str, ...] = ()
    cab: tuple[str, ...] = ()
    plaques: tuple[str, ...] = ()
    may_change: tuple[str, ...] = ()
    defines: str = ""
    official: bool = False
    doubt: str = ""

    @property
    def label(self) -> str:
        return f"{self.number} {self.name}".strip()

    @property
    def look(self) -> Look | None:
        """The look that stands for the rule where there is room for only one."""
        return self.appearances[0].look if self.appearances else None


@dataclass(frozen=True, eq=False)
class Ruleset:
    """A rulebook. Rulesets compare by identity, so caches can key on them cheaply.

    `path` is its file, and `bases` the ids that it builds on, nearest first. `trust` says in
    one line how far to rely on it. `blade_paint` pairs a blade's shape with its paint.
    `withheld` has a fault for each look or citation of a stored file that could not be used.
    """

    id: str
    name: str
    rules: tuple[Rule, ...] = field(repr=False)
    short_name: str = ""
    edition: str = ""
    territory: str = ""
    note: str = ""
    head_style: HeadStyle = HeadStyle.SEARCHLIGHT
    speeds: Mapping[str, Speed] = field(default_factory=dict, repr=False)
    sources: Mapping[str, Source] = field(default_factory=dict, repr=False)
    bases: tuple[str, ...] = ()
    path: Path | None = None
    bundled: bool = False
    railroad: str = ""
    other_names: tuple[str, ...] = ()
    year: int | None = None
    region: str = ""
    status: Status = Status.UNSTATED
    trust: str = ""
    blade_paint: tuple[tuple[str, str], ...] = ()
    # Indexes that other layers build from the rules. See `per_ruleset`.
    indexes: dict[object, Any] = field(default_factory=dict, init=False, repr=False)
    withheld: tuple[Fault, ...] = ()

    @property
    def title(self) -> str:
        """The name for tight places. A fictional railroad is never named without saying so."""
        return self._marked(self.short_name or self.name)

    @property
    def full_title(self) -> str:
        return self._marked(self.name)

    def _marked(self, name: str) -> str:
        return f"{name} (fictional)" if self.status is Status.FICTIONAL else name

    @property
    def official_wording(self) -> bool:
        return {rule.official for rule in self.rules if rule.indication} == {True}

    @cached_property
    def by_id(self) -> Mapping[str, Rule]:
        return {rule.id: rule for rule in self.rules}

    @cached_property
    def aspects(self) -> tuple[Rule, ...]:
        return tuple(rule for rule in self.rules if rule.kind is Kind.ASPECT)

    @cached_property
    def plaque_faces(self) -> tuple[tuple[str, Sign], ...]:
        """How this railroad's plaques look, by name."""
        return tuple(
            (name, rule.look)
            for rule in self.rules
            for name in rule.plaques
            if isinstance(rule.look, Sign)
        )

    @cached_property
    def signals(self) -> tuple[Signal, ...]:
        looks = (appearance.look for rule in self.rules for appearance in rule.appearances)
        return tuple(look for look in looks if isinstance(look, Signal))

    @cached_property
    def lower_quadrant(self) -> bool:
        """Whether the book's arms drop below the level, and none rises."""
        angles = [(s.family, head.angle) for s in self.signals for head in s.heads if head.angle]
        dropping = {family for family, angle in angles if angle < 0}
        return bool(dropping) and not any(f in dropping and angle > 0 for f, angle in angles)

    def independent_sources(self, appearance: Appearance) -> int:
        """How many unrelated sources show a look. Those of an inferred look do not show it."""
        cited = (self.sources[key] for key in appearance.sources if key in self.sources)
        origins = {source.origin or source.id for source in cited if source.evidence}
        return 0 if appearance.inferred else len(origins)

    @cached_property
    def plaques(self) -> tuple[str, ...]:
        """Every plaque that the book uses or explains."""
        carried = (
            name
            for rule in self.aspects
            for appearance in rule.appearances
            if isinstance(appearance.look, Signal)
            for name in appearance.look.plaques
        )
        return tuple(dict.fromkeys([*carried, *(n for r in self.rules for n in r.plaques)]))

    def rules_named(self, wanted: str) -> list[Rule]:
        """The rules that best fit an id, a number or a name. A shared one means the aspect."""
        key = " ".join(wanted.casefold().split())
        exact = [rule for rule in self.rules if key in (rule.id, *map(str.casefold, _names(rule)))]
        if key and exact:
            found = _aspects_first(exact)
            return [rule for rule in found if rule.id == key] or found
        forms = [(rule, rule_forms(rule.number, rule.name)) for rule in self.rules]
        for step, typed in enumerate(typed_forms(wanted)):
            if typed and (found := [rule for rule, own in forms if typed in own[step]]):
                return _aspects_first(found)
        return []

    def find(self, wanted: str) -> Rule:
        """The rule with this id, number or name. Signs printed under one number give the first."""
        found = self.rules_named(wanted)
        under_one_number = len({rule.number for rule in found}) == 1 and found[0].number
        if len(found) == 1 or (under_one_number and found[0].kind is not Kind.ASPECT):
            return found[0]
        if found:
            choices = "; ".join(f"{rule.id} ({rule.label})" for rule in found)
            several = f"{quoted(wanted)} fits several rules of {self.id}"
            raise NotFoundError(f"{several}. Give one of these ids: {choices}.")
        labels = {name: rule.label for rule in reversed(self.rules) for name in _names(rule)}
        close = dict.fromkeys(labels[name] for name in nearest(wanted, labels, 5, cutoff=0.5))
        hint = f"Nearest: {'; '.join(close)}." if close else f"Try 'sigview list {self.id}'."
        raise NotFoundError(f"{self.id} has no rule {quoted(wanted)}. {hint}")


class Entry(NamedTuple):
    """A rule together with the book that it stands in."""

    ruleset: Ruleset
    rule: Rule

    @property
    def label(self) -> str:
        return f"{self.ruleset.title} {self.rule.label}"

    @property
    def doubts(self) -> list[str]:
        """What is in doubt about the rule, and about the speeds that it demands."""
        ruleset, rule = self
        if not any(speed.doubt for speed in ruleset.speeds.values()):
            return [rule.doubt] if rule.doubt else []
        limits = rule.meaning.limits().values() if rule.meaning else ()
        terms = {RESTRICTED if t == STOP_THEN_PROCEED else t for limit in limits for t in limit}
        speeds = [s for name, s in ruleset.speeds.items() if name in (*terms, rule.defines)]
        of_speeds = [f"{speed.title}: {speed.doubt}" for speed in speeds if speed.doubt]
        return [rule.doubt, *of_speeds] if rule.doubt else of_speeds


def disclaimer(rules: Iterable[Rule]) -> str:
    """The notice that goes with these rules, wherever they are shown."""
    official = {rule.official for rule in rules if rule.indication}
    wording = ", paraphrased"
    if True in official:
        wording = ", partly paraphrased" if False in official else ""
    return f"A study aid{wording}. The railroad's own book governs."


def slug(text: str) -> str:
    """Text as an id: lower case, with hyphens between its words."""
    return re.sub(r"[^\w.]+|_", "-", text.casefold().replace("'", "")).strip("-.")


def _names(rule: Rule) -> list[str]:
    return printed_names(rule.number, rule.name)


def _aspects_first(rules: list[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.kind is Kind.ASPECT] or rules
