"""What a crew would miss by obeying one aspect where another is shown, and how much it matters."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from sigview.comparison.speed_change import Change, change
from sigview.model.demand import Demand, Grade, Pair, Point, grade, lowest
from sigview.model.meaning import RESTRICTED, STOP_THEN_PROCEED, Pace, speed_title
from sigview.model.phrases import figures, pace_words

# A train this slow at the next signal is in time for whatever that signal warns of.
_IN_HAND_MPH = 35
# The speeds that are taken to be so slow where the book gives no figure.
_IN_HAND_NAMES = ("medium", "slow")


class Severity(StrEnum):
    """From the worst."""

    DANGER = "danger"
    CAUTION = "caution"
    NONE = "none"

    @property
    def rank(self) -> int:
        return list(Severity).index(self)

    @property
    def mark(self) -> str:
        """What stands before a line of plain text."""
        return "" if self is Severity.NONE else f"{self.title()}: "


class Shortfall(NamedTuple):
    """`point` is None where what is missed is not a speed."""

    severity: Severity = Severity.NONE
    reason: str = ""
    point: Point | None = None


def shortfall(home: Demand, there: Demand) -> Shortfall:
    """The worst thing that home habit would miss there. Of equals, the first that a train meets."""
    if home.signature == there.signature or max(map(grade, home.here)) is Grade.STOP:
        return Shortfall()
    found = [*_speed_shortfalls(home, there), *_role_shortfalls(home, there)]
    return min(found, key=lambda each: each.severity.rank, default=Shortfall())


def changes(home: Demand, there: Demand) -> dict[Point, set[Change]]:
    """How the limits there stand to those at home at each point, for either kind of train."""
    mine, theirs = home.course, there.course
    return {at: set(map(change, mine[at], theirs[at])) - {Change.SAME} for at in mine}


def _speed_shortfalls(home: Demand, there: Demand) -> Iterator[Shortfall]:
    mine, theirs, found = home.course, there.course, changes(home, there)
    if found[Point.NEXT] == {Change.FASTER} and all(map(_in_hand, mine[Point.NEXT])):
        del found[Point.SECOND]
    for at, kinds in found.items():
        if kinds - {Change.FASTER}:
            whole = Change.A_STEP_SLOWER in kinds and not _only_braking(home, there, at)
            sure = bool(kinds & {Change.A_STEP_SLOWER, Change.SLOWER})
            reason = _reason(at, mine[at], theirs[at], sure, home, there)
            yield Shortfall(Severity.DANGER if whole else Severity.CAUTION, reason, at)
            if whole:
                return  # Nothing further on can be worse.


def _in_hand(pace: Pace) -> bool:
    if grade(pace) <= Grade.ON_SIGHT:
        return True
    return pace.mph <= _IN_HAND_MPH if pace.mph else pace.name in _IN_HAND_NAMES


def _only_braking(home: Demand, there: Demand, at: Point) -> bool:
    """Whether a limit only says how to slow down, where both aspects warn of something ahead."""
    mine, theirs = home.job, there.job
    if not mine.signals_ahead or not theirs.signals_ahead or theirs.here <= Grade.ON_SIGHT:
        return False
    if at is Point.ONWARD:
        return True
    both_second = mine.signals_ahead == theirs.signals_ahead == 2
    limits = (pace for pace in there.course[Point.NEXT] if grade(pace) is not Grade.TRACK_SPEED)
    mild = not there.meaning.next_diverging and not all(map(_in_hand, limits))
    return at is Point.NEXT and both_second and mild


def _role_shortfalls(home: Demand, there: Demand) -> Iterator[Shortfall]:
    on_sight = max(map(grade, home.course[Point.ONWARD])) <= Grade.ON_SIGHT
    purpose = there.meaning.purpose
    if purpose and purpose != home.meaning.purpose and not there.meaning.here:
        reason = f"There it is a special signal ({purpose.replace('-', ' ')}) with no set speed."
        yield Shortfall(Severity.CAUTION if on_sight else Severity.DANGER, reason)
    if home.meaning.block and not there.meaning.block and not on_sight:
        yield Shortfall(Severity.DANGER, "There it does not protect the block ahead.")


def _reason(at: Point, own: Pair, other: Pair, sure: bool, home: Demand, there: Demand) -> str:
    names = {pace.name for pace in (*own, *other)}
    if len(names) == 1 and (name := names.pop()) and not (home.meaning.cap or there.meaning.cap):
        title = speed_title(RESTRICTED if name == STOP_THEN_PROCEED else name)
        mine, theirs = (figures(pair[0].mph, pair[1].mph) for pair in (own, other))
        if sure:
            return f"{title} is {theirs} there, not {mine}."
        if mine == theirs:
            return f"{title} may be lower there: its figure is unknown in both books."
        mine, theirs = (amount.removeprefix("figure ") for amount in (mine, theirs))
        return f"{title} may be lower there: it is {mine} at home, and {theirs} there."
    if at is Point.HERE and lowest(other) is Grade.STOP:
        stopping = lowest(own) is Grade.STOP_THEN_PROCEED
        allowed = "moving on after the stop" if stopping else pace_words(own)
        return f"There it means stop and stay, where home allows {allowed}."
    if at is Point.HERE and lowest(other) is Grade.STOP_THEN_PROCEED:
        return f"There it demands a stop first, where home allows {pace_words(own)} with no stop."
    if lowest(other) is Grade.STOP:
        return f"There it warns of a stop {at}, which home habit does not expect."
    if lowest(other) is Grade.ON_SIGHT and lowest(own) > Grade.ON_SIGHT and at is Point.HERE:
        return f"There it demands running on sight at {pace_words(other)}, not {pace_words(own)}."
    demanded = f"There it demands {pace_words(other)} {at}"
    if lowest(own) is Grade.TRACK_SPEED:
        return f"{demanded}, where home allows track speed."
    if not sure:
        return f"{demanded}, which may be lower than {pace_words(own)}."
    return f"{demanded}, not {pace_words(own)}."
