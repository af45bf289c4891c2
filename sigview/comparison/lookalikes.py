"""Same lamps: what a look means in another ruleset, and whether home habit is safe there."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from sigview.comparison.severity import Severity, changes, shortfall
from sigview.comparison.speed_change import Change
from sigview.identification.reading import Reading, read
from sigview.model.demand import Demand, Point, demand_of, force
from sigview.model.look import NUMBER_PLATE, Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.notation.writing import plaque_words

_SLOWER = {Change.A_STEP_SLOWER, Change.SLOWER}


class Verdict(StrEnum):
    """What the same lamps are there, compared with here."""

    MORE_RESTRICTIVE = "more-restrictive"
    DIFFERENT = "different"
    MORE_PERMISSIVE = "more-permissive"
    SAME = "same"


VERDICT_WORDS = {
    Verdict.MORE_RESTRICTIVE: "More restrictive there",
    Verdict.DIFFERENT: "Different there",
    Verdict.MORE_PERMISSIVE: "More permissive there",
    Verdict.SAME: "The same there",
}


class LookAlike(NamedTuple):
    """`reason` says what home habit would miss there. It is empty where the severity is none."""

    home: Entry
    appearance: Appearance
    reading: Reading
    verdict: Verdict
    severity: Severity
    reason: str
    other_job: bool
    further_proviso: bool

    @property
    def dangerous(self) -> bool:
        """Whether the other book is, or may be, slower: a danger or a caution."""
        return self.severity is not Severity.NONE

    @property
    def inferred(self) -> bool:
        """Whether the verdict rests on an inferred look, here or there."""
        return self.appearance.inferred or self.reading.appearance.inferred

    @property
    def listed_at_home(self) -> bool:
        """False for a look of the other book that a crew from home would take for this rule."""
        return self.appearance in self.home.rule.appearances

    @property
    def look_doubts(self) -> list[str]:
        doubts = self.appearance.doubt, self.reading.appearance.doubt
        return list(dict.fromkeys(filter(None, doubts)))

    @property
    def foreign_plaques(self) -> list[str]:
        """Plaques on the look that the other book lacks, so that nobody meets the look there.

        Signals carry number plates everywhere, even where the book gives them no meaning.
        """
        look, known = self.appearance.look, self.reading.entry.ruleset.plaques
        plaques = look.plaques if isinstance(look, Signal) else ()
        return [name for name in plaques if name != NUMBER_PLATE and name not in known]

    @property
    def verdict_label(self) -> str:
        if self.verdict is Verdict.SAME and self.further_proviso:
            return "The same there, with a further condition"
        if self.verdict is Verdict.DIFFERENT and not self.other_job:
            return "The same job there"
        return VERDICT_WORDS[self.verdict]

    @property
    def caveats(self) -> list[str]:
        """What the verdict rests on, as sentences."""
        said = [f"That book has no {plaque_words(name)}." for name in self.foreign_plaques]
        if self.reading.in_doubt:
            said.append("A plaque's own rule there may alter this.")
        if self.inferred:
            said.append("Rests on an inferred look.")
        return [*said, *(f"In doubt: {doubt}" for doubt in self.look_doubts)]

    @property
    def verdict_words(self) -> str:
        return " ".join(filter(None, (f"{self.verdict_label}.", self.reason, *self.caveats)))


def look_alikes(
    entry: Entry, others: Iterable[Ruleset], appearances: Iterable[Appearance] | None = None
) -> list[LookAlike]:
    """Each rule elsewhere that shares a look with this one, the most severe first.

    Without `appearances`, these are all the looks that a crew from home would take for the rule.
    """
    chosen = None if appearances is None else list(appearances)
    found: dict[tuple[str, str], LookAlike] = {}
    for other in others:
        looks = [*entry.rule.appearances, *_taken_for(entry, other)] if chosen is None else chosen
        for appearance in looks:
            for alike in _readings(entry, appearance, other):
                key = other.id, alike.reading.entry.rule.id
                if key not in found or _firmness(alike) > _firmness(found[key]):
                    found[key] = alike
    return sorted(found.values(), key=urgency)


def urgency(alike: LookAlike) -> tuple[int, ...]:
    """Sorts the most severe first, and among those another job before other figures."""
    same = alike.verdict is Verdict.SAME
    return alike.severity.rank, not alike.other_job, same, not alike.listed_at_home, alike.inferred


def _readings(entry: Entry, appearance: Appearance, other: Ruleset) -> Iterator[LookAlike]:
    mine = demand_of(*entry)
    if not mine or not isinstance(appearance.look, Signal):
        return
    for reading in read(appearance.look, other):
        if theirs := demand_of(*reading.entry):
            severity, reason, _ = shortfall(mine, theirs)
            verdict = _verdict(mine, theirs, severity)
            other_job, further = mine.job != theirs.job, bool(theirs.provisos - mine.provisos)
            yield LookAlike(
                entry, appearance, reading, verdict, severity, reason, other_job, further
            )


def _taken_for(entry: Entry, other: Ruleset) -> Iterator[Appearance]:
    """Looks there that add a plaque or a stagger which home habit would overlook."""
    for appearance in entry.rule.appearances:
        if isinstance(appearance.look, Signal):
            for signal in _marked_looks(other).get(_unmarked(appearance.look), ()):
                for reading in read(signal, entry.ruleset):
                    if reading.entry.rule is entry.rule:
                        yield replace(reading.appearance, look=signal)


@per_ruleset
def _marked_looks(ruleset: Ruleset) -> dict[Signal, list[Signal]]:
    marked = defaultdict(list)
    for signal in dict.fromkeys(ruleset.signals):
        if signal.plaques or signal.staggered:
            marked[_unmarked(signal)].append(signal)
    return dict(marked)


def _unmarked(signal: Signal) -> Signal:
    heads = tuple(replace(head, blade="") for head in signal.heads)
    return replace(signal, heads=heads, plaques=(), staggered=False)


def _verdict(here: Demand, there: Demand, severity: Severity) -> Verdict:
    if here.signature == there.signature:
        return Verdict.SAME
    # Where one of the two sets no speed, or guards no block, neither is simply the stricter.
    one_unset = (here.meaning.here is None) != (there.meaning.here is None)
    if one_unset or here.meaning.block != there.meaning.block:
        return Verdict.DIFFERENT
    found = changes(here, there)
    ends = found[Point.HERE] | found[Point.NEXT]
    # The second signal is warned of again by the next, so it only settles a tie.
    kinds = ends | found[Point.ONWARD] or found[Point.SECOND]
    if not kinds:
        return Verdict.SAME if here.job == there.job else Verdict.DIFFERENT
    # Slower past the signal and no faster at the next is stricter, whatever lies between.
    if kinds <= _SLOWER or (ends and ends <= _SLOWER):
        return Verdict.MORE_RESTRICTIVE if severity is not Severity.NONE else Verdict.DIFFERENT
    # At one speed past the signal, a proviso of its own keeps it from being simply easier.
    hedged = force(here.here) == force(there.here) and not there.provisos <= here.provisos
    easier = Change.FASTER in kinds and severity is Severity.NONE and not hedged
    return Verdict.MORE_PERMISSIVE if easier else Verdict.DIFFERENT


def _firmness(alike: LookAlike) -> tuple[bool, ...]:
    """Of several looks that link two rules, the one that can be met and is surest speaks."""
    return (
        not alike.foreign_plaques,
        not alike.reading.in_doubt,
        not alike.look_doubts,
        not alike.inferred,
        alike.listed_at_home,
        alike.appearance.look == alike.reading.appearance.look,
    )
