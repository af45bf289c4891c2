"""Aspects as the entries of a ruleset: their numbers, their meanings, and their variants."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from sigview.formats.jmri.system import Aspect
from sigview.formats.jmri.wording import meaning_of
from sigview.model.look import Signal
from sigview.model.meaning import RESTRICTED, STOP, STOP_THEN_PROCEED
from sigview.model.ruleset import Appearance

_TRAILING_REMARK = re.compile(r" ?\([^()]*\)\.?$")
_SPEED_WORD = r"(limited|medium|slow|restrict|stop)(?:ed|ing)?\b"
_MOST_VARIANTS = 50


@dataclass(eq=False)
class RuleDraft:
    """A rule on its way into the ruleset. An empty `meaning` means that it is not compared."""

    number: str
    name: str
    indication: str = ""
    meaning: dict[str, str] = field(default_factory=dict)
    line: int = 0
    notes: list[str] = field(default_factory=list)
    looks: dict[Signal, Appearance] = field(default_factory=dict)

    @property
    def first_number(self) -> str:
        return self.number.partition(" / ")[0]

    def add(self, look: Signal, appearance: Appearance) -> None:
        if look not in self.looks or (self.looks[look].inferred and not appearance.inferred):
            self.looks[look] = appearance


def draft_of(aspect: Aspect) -> RuleDraft:
    meaning = meaning_of(aspect.indication)
    notes = [aspect.description, aspect.comment]
    if meaning and _outvoted(aspect, meaning):
        meaning = {}
        notes.append("In JMRI, this aspect's name and speed both contradict its indication.")
    notes = list(filter(None, notes))
    return RuleDraft(
        rule_number(aspect.rule), aspect.name, aspect.indication, meaning, aspect.line, notes
    )


def rule_number(text: str) -> str:
    """ "Rule 1 and 2" as "1 / 2". Text with no figure in it is no number."""
    numbers = re.split(r" (?:and|&) |, ", re.sub(r"(?i)\brules?\b[ :]*", "", text))
    return " / ".join(map(str.strip, numbers)) if re.search(r"\d", text) else ""


def are_variants(one: RuleDraft, other: RuleDraft, share_a_look: bool) -> bool:
    """Whether two aspects are one rule, which JMRI splits to route or pace its model trains."""
    if one.first_number != other.first_number:
        return False
    worded_alike = _stem(one.indication) == _stem(other.indication)
    alike = one.meaning == other.meaning and (bool(one.meaning) or worded_alike)
    if _stem(one.name).casefold() == _stem(other.name).casefold():
        return share_a_look or (alike and bool(one.number or one.indication))
    return alike and share_a_look and bool(one.number)


def merged(drafts: Iterable[RuleDraft]) -> list[RuleDraft]:
    """One entry for each rule, in the place of its first variant."""
    groups: list[list[RuleDraft]] = []
    by_number: dict[str, list[list[RuleDraft]]] = defaultdict(list)
    for draft in drafts:
        peers = by_number[draft.first_number or _stem(draft.name).casefold()]
        for group in peers[-_MOST_VARIANTS:]:
            if are_variants(group[0], draft, not group[0].looks.keys().isdisjoint(draft.looks)):
                group.append(draft)
                break
        else:
            groups.append([draft])
            peers.append(groups[-1])
    return [group[0] if len(group) == 1 else _joined(group) for group in groups]


def _joined(variants: list[RuleDraft]) -> RuleDraft:
    main = min(variants, key=lambda draft: len(draft.name))
    others = [draft for draft in variants if draft is not main]
    rule = RuleDraft(main.number, _stem(main.name), main.indication, main.meaning, main.line)
    rule.notes = [*main.notes, f"JMRI also has it as: {'; '.join(d.name for d in others)}."]
    if any(other.indication != main.indication for other in others):
        # A closing remark, such as a turnout's speed, is true of one variant only.
        rule.indication = _stem(main.indication)
    if any(other.meaning != main.meaning for other in others) or (
        not main.meaning and any(_stem(d.indication) != _stem(main.indication) for d in others)
    ):
        rule.meaning = {}
        rule.indication = "\n".join(f"{draft.name}: {draft.indication}" for draft in variants)
    for variant in (main, *others):
        for look, appearance in variant.looks.items():
            rule.add(look, appearance)
    return rule


def _stem(text: str) -> str:
    return _TRAILING_REMARK.sub("", text) or text


def _outvoted(aspect: Aspect, meaning: dict[str, str]) -> bool:
    """Whether the name and JMRI's speed agree against the wording, as where it was miscopied.

    Either one alone is too often wrong to count.
    """
    name, here = aspect.name.casefold(), meaning["here"]
    first = re.match(_SPEED_WORD, name)
    if first and aspect.speed.startswith(first[1]):
        stopping = here == STOP_THEN_PROCEED and aspect.speed in (STOP, RESTRICTED)
        held = (here, meaning.get("reduce", ""))
        if not (
            stopping or any(term.startswith(first[1]) or term[:1].isdecimal() for term in held)
        ):
            return True
    last = re.search(rf" (?:to|approach) {_SPEED_WORD}$", f" {name}")
    if last and aspect.next_speed.startswith(last[1]) and "next" not in meaning:
        second = meaning.get("second", "")
        return not (second.startswith(last[1]) or second[:1].isdecimal())
    return False
