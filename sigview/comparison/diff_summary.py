"""What a crew must learn and unlearn on moving from one ruleset to another."""

from collections.abc import Iterator
from typing import NamedTuple

from sigview.comparison.counterparts import (
    Match,
    counterparts,
    false_friends,
    name_key,
    namesakes_that_fit,
    nearest,
)
from sigview.comparison.differences import differences, speed_differences
from sigview.comparison.lookalikes import LookAlike, Verdict, look_alikes, urgency
from sigview.comparison.severity import Severity
from sigview.model.demand import signature_of
from sigview.model.phrases import speed_figures
from sigview.model.ruleset import Entry, Rule, Ruleset
from sigview.notation.writing import caption, plaque_words

LOOK_ALIKES = "Look-alikes that differ"
NAMES = "Names that differ"
NEW_ASPECTS = "Aspects that are new"
NO_EQUIVALENT = "Aspects with no equivalent there"
SPEEDS = "Speeds that change"


class SummaryLine(NamedTuple):
    """`text` begins with "Danger:" or "Caution:" where due, so that colour is not the only cue."""

    text: str
    severity: Severity = Severity.NONE
    alike: LookAlike | None = None


class DiffSummary(NamedTuple):
    """Pairs of rules are (old, new). Those in `changed` differ in figures or provisos.

    `never_met` are look-alikes that need a plaque which the new book lacks.
    """

    old: Ruleset
    new: Ruleset
    look_alikes: list[LookAlike]
    never_met: list[LookAlike]
    false_friends: list[tuple[Rule, Rule]]
    renamed: list[tuple[Rule, Rule]]
    changed: list[tuple[Rule, Rule]]
    new_aspects: list[Rule]
    no_equivalent: list[Rule]

    @property
    def title(self) -> str:
        return f"Moving from {self.old.title} to {self.new.title}"

    def sections(self) -> dict[str, list[SummaryLine]]:
        """Lines under their headings, the most important first in each."""
        plain = {
            NAMES: self._names(),
            NEW_ASPECTS: (self._doubted(rule.label, None, rule) for rule in self.new_aspects),
            NO_EQUIVALENT: map(self._missing, self.no_equivalent),
            SPEEDS: (*_table_changes(self.old, self.new), *self._aspect_changes()),
        }
        return {
            LOOK_ALIKES: [*map(self._alike_line, self.look_alikes), *self._foreign_plaques()],
            **{heading: list(map(SummaryLine, texts)) for heading, texts in plain.items()},
        }

    def _doubted(self, text: str, old: Rule | None, new: Rule | None, figures: bool = False) -> str:
        """Adds each rule's doubt, and where the line has `figures`, those of its speeds."""
        books: dict[str, list[str]] = {}
        for book, rule in ((self.old, old), (self.new, new)):
            if rule:
                for doubt in filter(None, Entry(book, rule).doubts if figures else [rule.doubt]):
                    books.setdefault(doubt, []).append(book.title)
        doubts = [f"In doubt on {' and '.join(books[doubt])}: {doubt}" for doubt in books]
        return " ".join((f"{text.rstrip('.')}.", *doubts)) if doubts else text

    def _alike_line(self, alike: LookAlike) -> SummaryLine:
        old, new = alike.home.rule, alike.reading.entry.rule
        change = f"{old.name} becomes {new.name}" if name_key(old) != name_key(new) else old.name
        notes = [alike.verdict_label.lower()]
        if alike.inferred:
            notes.append("inferred look")
        if alike.reading.in_doubt:
            notes.append("a plaque's own rule may alter it")
        lead = f"{alike.severity.mark}{caption(alike.appearance.look)}"
        doubts = (f"In doubt: {doubt}" for doubt in alike.look_doubts)
        why = [alike.reason]
        if alike.verdict is Verdict.SAME:
            why = differences(alike.home, alike.reading.entry, named=True)
        parts = f"{lead}: {change} ({'; '.join(notes)}).", *why, *doubts
        text = self._doubted(" ".join(filter(None, parts)), old, new, figures=True)
        return SummaryLine(text, alike.severity, alike)

    def _foreign_plaques(self) -> Iterator[SummaryLine]:
        names = dict.fromkeys(name for alike in self.never_met for name in alike.foreign_plaques)
        if names:
            listed = ", ".join(map(plaque_words, names))
            yield SummaryLine(
                f"Looks are left out that need what {self.new.title} lacks: {listed}."
            )

    def _names(self) -> Iterator[str]:
        for old, new in self.false_friends:
            text = f"{old.name} is another aspect there: {new.label} does not match {old.number}."
            yield self._doubted(text, old, new)
        for old, new in self.renamed:
            found = counterparts(Entry(self.old, old), self.new)[0]
            verb = "is called" if found.match is Match.SAME else "is close to"
            note = f" ({found.note})" if found.note else ""
            yield self._doubted(f"{old.name} {verb} {new.name}{note}.", old, new)

    def _missing(self, old: Rule) -> str:
        if not (found := nearest(Entry(self.old, old), self.new)):
            return self._doubted(f"{old.label}.", old, None)
        new = found.entry.rule
        return self._doubted(f"{old.label}: nearest is {new.label}, {found.note}.", old, new)

    def _aspect_changes(self) -> Iterator[str]:
        """What changes besides the figures in the speed table, which are told once."""
        for old, new in self.changed:
            found = speed_differences(Entry(self.old, old), Entry(self.new, new), named=True)
            if own := [each.text for each in found if not each.tabled]:
                same_name = name_key(old) == name_key(new)
                subject = old.name if same_name else f"{old.label}, as {new.label}"
                yield self._doubted(f"{subject}. {' '.join(own)}", old, new, figures=True)


def diff_summary(old: Ruleset, new: Ruleset) -> DiffSummary:
    alikes = (alike for rule in old.rules for alike in look_alikes(Entry(old, rule), [new]))
    differing = sorted(filter(_differs, alikes), key=urgency)
    friends, renamed, changed, missing, matched = [], [], [], [], set()
    for rule in old.aspects:
        entry = Entry(old, rule)
        friends += [(rule, friend.rule) for friend in false_friends(entry, new)]
        if found := counterparts(entry, new):
            best = found[0].entry
            fitting = namesakes_that_fit(entry, new)
            matched |= {signature_of(Entry(new, each)) for each in (best.rule, *fitting)}
            if not fitting:
                renamed.append((rule, best.rule))
            if found[0].match is Match.CLOSE:
                changed.append((rule, best.rule))
        elif rule.meaning:
            missing.append(rule)
    arrivals = [rule for rule in new.aspects if signature_of(Entry(new, rule)) not in matched]
    met = [alike for alike in differing if not alike.foreign_plaques]
    never_met = [alike for alike in differing if alike.foreign_plaques]
    return DiffSummary(old, new, met, never_met, friends, renamed, changed, arrivals, missing)


def _differs(alike: LookAlike) -> bool:
    return alike.verdict is not Verdict.SAME or alike.further_proviso


def _table_changes(old: Ruleset, new: Ruleset) -> Iterator[str]:
    for name, speed in new.speeds.items():
        if name in old.speeds:
            before, now = speed_figures(old.speeds[name]), speed_figures(speed)
            if not (old.speeds[name].known and speed.known):
                both = f"{before} on {old.title}; {now} on {new.title}"
                yield f"{speed.title}: {f'{now} in both books' if before == now else both}."
            elif before != now:
                yield f"{speed.title}: {before} becomes {now}."
    for name, speed in new.speeds.items():
        if name not in old.speeds:
            yield f"{speed.title} is new: {speed_figures(speed)}."
    if gone := [speed.title for name, speed in old.speeds.items() if name not in new.speeds]:
        yield f"Not used there: {', '.join(gone)}."
    for book in (old, new):
        for speed in book.speeds.values():
            if speed.doubt:
                yield f"In doubt on {book.title}: {speed.title}: {speed.doubt}"
