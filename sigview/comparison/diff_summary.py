"""What a crew must learn and unlearn on moving from one ruleset to another."""

from collections.abc import Iterator
from typing import NamedTuple

from sigview.comparison.counterparts import false_friends, name_key
from sigview.comparison.differences import differences, speed_differences
from sigview.comparison.lookalikes import VERDICT_WORDS, LookAlike, Verdict, look_alikes, urgency
from sigview.comparison.side_by_side import side_by_side
from sigview.model.look import Signal
from sigview.model.phrases import speed_figures
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset
from sigview.notation.writing import caption

DANGER = "Danger:"


class DiffSummary(NamedTuple):
    """Pairs of rules are (old, new). Those in `changed` differ in figures or provisos."""

    old: Ruleset
    new: Ruleset
    look_alikes: list[LookAlike]
    false_friends: list[tuple[Rule, Rule]]
    renamed: list[tuple[Rule, Rule]]
    changed: list[tuple[Rule, Rule]]
    new_aspects: list[Rule]
    speeds: list[str]

    @property
    def title(self) -> str:
        return f"Moving from {self.old.title} to {self.new.title}"

    def renaming(self, old: Rule, new: Rule) -> str:
        unlike = differences(Entry(self.old, old), Entry(self.new, new))
        return "is close to" if unlike else "is called"

    def summary(self) -> dict[str, list[str]]:
        """Sentences under their headings, the most important first in each."""
        names = [
            f"{old.name} is another aspect there: {new.label} does not match {old.number}."
            for old, new in self.false_friends
        ]
        names += [f"{old.name} {self.renaming(old, new)} {new.name}." for old, new in self.renamed]
        return {
            "Look-alikes that differ": [_alike_words(alike) for alike in self.look_alikes],
            "Names that differ": names,
            "Aspects that are new": [rule.label for rule in self.new_aspects],
            "Speeds that change": self.speeds,
        }


def diff_summary(old: Ruleset, new: Ruleset) -> DiffSummary:
    entries = [Entry(old, rule) for rule in old.aspects]
    alikes = (
        alike
        for entry in entries
        for alike in look_alikes(entry, [new], _could_be_met(entry.rule, new))
        if not alike.reading.in_doubt
    )
    friends = [(e.rule, friend.rule) for e in entries for friend in false_friends(e, new)]
    renamed, changed = [], []
    arrivals: list[Rule] = []
    for row in side_by_side([old, new]):
        before, after = row.cells
        if not before.rules:
            arrivals += after.rules
        elif after.rules:
            names = set(map(name_key, after.rules))
            renamed += [(r, after.rules[0]) for r in before.rules if name_key(r) not in names]
            changed += [(before.rules[0], rule) for rule in after.rules if after.differences]
    differing = sorted((a for a in alikes if a.verdict is not Verdict.SAME), key=urgency)
    speeds = [*_table_changes(old, new), *_aspect_changes(old, new, changed)]
    return DiffSummary(old, new, differing, friends, renamed, changed, arrivals, speeds)


def _could_be_met(rule: Rule, new: Ruleset) -> list[Appearance]:
    """A look that needs a plaque which the new book lacks cannot mislead anyone there."""
    return [
        appearance
        for appearance in rule.appearances
        if isinstance(appearance.look, Signal) and set(appearance.look.plaques) <= set(new.plaques)
    ]


def _alike_words(alike: LookAlike) -> str:
    old, new = alike.home.rule, alike.reading.entry.rule
    change = f"{old.name} becomes {new.name}" if name_key(old) != name_key(new) else old.name
    notes = [VERDICT_WORDS[alike.verdict].lower(), *["inferred look"] * alike.inferred]
    warning = f"{DANGER} " * alike.dangerous
    return f"{warning}{caption(alike.appearance.look)}: {change} ({'; '.join(notes)})."


def _aspect_changes(old: Ruleset, new: Ruleset, changed: list[tuple[Rule, Rule]]) -> Iterator[str]:
    """What changes besides the figures in the speed table, which are told once."""
    tabled = tuple(
        f"{speed.title} {verb} " for speed in old.speeds.values() for verb in ("is", "has")
    )
    for before, after in changed:
        sentences = speed_differences(Entry(old, before), Entry(new, after), named=True)
        if own := [sentence for sentence in sentences if not sentence.startswith(tabled)]:
            yield f"{after.name}. {' '.join(own)}"


def _table_changes(old: Ruleset, new: Ruleset) -> list[str]:
    changes, arrivals = [], []
    for name, speed in new.speeds.items():
        now = speed_figures(speed)
        if name not in old.speeds:
            arrivals.append(f"{speed.title} is new: {now}.")
        elif (before := speed_figures(old.speeds[name])) != now:
            changes.append(f"{speed.title}: {before} becomes {now}.")
    gone = [speed.title for name, speed in old.speeds.items() if name not in new.speeds]
    return [*changes, *arrivals, *[f"Not used there: {', '.join(gone)}."] * bool(gone)]
