"""Same lamps: what a look means in another ruleset, and whether home habit is safe there."""

from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from sigview.identification.reading import Reading, read
from sigview.model.demand import Demand, Grade, demand_of, force, grade, lowest
from sigview.model.look import Signal
from sigview.model.meaning import PRESCRIBED, Pace
from sigview.model.ruleset import Appearance, Entry, Ruleset

# A turnout's prescribed speed is in the timetable. It is taken to lie between these figures.
_PRESCRIBED_MPH = (15, 60)
_ANY_MPH = (1, 400)

_Level = tuple[Grade, int]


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
    """`dangerous`: home habit could take a train faster than the other book allows."""

    home: Entry
    appearance: Appearance
    reading: Reading
    verdict: Verdict
    dangerous: bool
    other_job: bool
    further_proviso: bool

    @property
    def inferred(self) -> bool:
        """Whether the verdict rests on an inferred look, here or there."""
        return self.appearance.inferred or self.reading.appearance.inferred

    @property
    def verdict_words(self) -> str:
        warning = " Home habit could take a train too fast." * self.dangerous
        doubt = " Rests on an inferred look." * self.inferred
        proviso = ", with a further condition" * (
            self.further_proviso and self.verdict is Verdict.SAME
        )
        return f"{VERDICT_WORDS[self.verdict]}{proviso}.{warning}{doubt}"


def look_alikes(
    entry: Entry, others: Iterable[Ruleset], appearances: Iterable[Appearance] | None = None
) -> list[LookAlike]:
    """Each rule elsewhere that shares a look with this one, the dangerous ones first."""
    chosen = list(entry.rule.appearances if appearances is None else appearances)
    mine = demand_of(*entry)
    found: dict[tuple[str, str], LookAlike] = {}
    for other in others:
        for appearance in chosen:
            if not isinstance(appearance.look, Signal):
                continue
            for reading in read(appearance.look, other):
                if not mine or not (theirs := demand_of(*reading.entry)):
                    continue
                verdict, dangerous = judge(mine, theirs)
                alike = LookAlike(
                    entry,
                    appearance,
                    reading,
                    verdict,
                    dangerous,
                    mine.job != theirs.job,
                    bool(theirs.provisos - mine.provisos),
                )
                key = other.id, reading.entry.rule.id
                if key not in found or _firmness(alike) > _firmness(found[key]):
                    found[key] = alike
    return sorted(found.values(), key=urgency)


def urgency(alike: LookAlike) -> tuple[bool, ...]:
    """Sorts the dangerous first, and among those another job before other figures."""
    return not alike.dangerous, not alike.other_job, alike.verdict is Verdict.SAME, alike.inferred


def judge(here: Demand, there: Demand) -> tuple[Verdict, bool]:
    """The verdict, and whether the other book may be stricter at any point."""
    if here.signature == there.signature:
        return Verdict.SAME, False
    if not (here.meaning.here and there.meaning.here):
        # One of the two sets no speed at all, so habit is no guide to it.
        moving = lowest(here.here) > Grade.STOP
        limited = not there.meaning.here or min(map(lowest, there.pairs)) < Grade.TRACK_SPEED
        return Verdict.DIFFERENT, moving and limited and here.job != there.job
    signs = {_sign(a, b) for a, b in zip(_course(here), _course(there), strict=True)} - {""}
    # The second signal is warned of again by the next, so it only settles a tie.
    signs = signs or {_sign(a, b) for a, b in zip(here.second, there.second, strict=True)} - {""}
    unprotected = here.meaning.block and not there.meaning.block
    dangerous = bool(signs & {"slower", "maybe slower"}) or unprotected
    if here.meaning.block != there.meaning.block or not signs:
        return Verdict.SAME if here.job == there.job else Verdict.DIFFERENT, dangerous
    # Slower past the signal and no faster at the next is stricter, whatever lies between.
    ends = zip((*here.here, *here.next), (*there.here, *there.next), strict=True)
    if {"slower"} in (signs, {_sign(a, b) for a, b in ends} - {""}):
        return Verdict.MORE_RESTRICTIVE, True
    # At one speed past the signal, a proviso of its own keeps it from being simply easier.
    hedged = force(here.here) == force(there.here) and not there.provisos <= here.provisos
    easier = signs == {"faster"} and not hedged
    return Verdict.MORE_PERMISSIVE if easier else Verdict.DIFFERENT, dangerous


def _firmness(alike: LookAlike) -> tuple[bool, bool]:
    return not alike.inferred, alike.appearance.look == alike.reading.appearance.look


def _course(demand: Demand) -> tuple[Pace, ...]:
    """The limits up to the next signal. A train on sight must be ready to stop anywhere."""
    halt = (Pace("stop"), Pace("stop"))
    if lowest(demand.here) <= Grade.ON_SIGHT:
        return *demand.here, *demand.here, *halt
    if lowest(demand.onward) is Grade.ON_SIGHT:
        return *demand.here, *demand.onward, *halt
    return *demand.here, *demand.onward, *demand.next


@lru_cache(maxsize=1024)
def _sign(here: Pace, there: Pace) -> str:
    """How the limit there stands to the limit here."""
    if here == there:
        return ""
    (my_least, my_most), (their_least, their_most) = _span(here), _span(there)
    if my_least == my_most == their_least == their_most:
        return ""
    if their_most < my_least:
        return "slower"
    if their_least > my_most:
        return "faster"
    return "maybe slower" if their_least < my_most else "maybe faster"


def _span(pace: Pace) -> tuple[_Level, _Level]:
    kind = grade(pace)
    if pace.mph or kind is not Grade.REDUCED:
        level = kind, pace.mph or _ANY_MPH[1]
        return level, level
    least, most = _PRESCRIBED_MPH if pace.name == PRESCRIBED else _ANY_MPH
    return (kind, least), (kind, most)
