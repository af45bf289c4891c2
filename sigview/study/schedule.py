"""Work out from a rule's answers how well it is known, and when to ask it again.

FSRS is given one review for each day of study. Fed every answer, it would take any gap under 24
hours for none, so that practice twice a day would never count and a run of Easy grades would.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from typing import NamedTuple

from fsrs import Card, Rating, Scheduler, State

# Someone who studies past midnight is still on the same day.
_DAY_STARTS = time(4)
_AFTER_A_MISS = timedelta(minutes=1)
# Hard and Easy move only the due date. If they set the strength too, an extra answer graded Hard
# would lower it.
_INTERVAL_FACTORS = {Rating.Hard: 0.5, Rating.Good: 1, Rating.Easy: 2}

_SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
_START = datetime(2000, 1, 1, tzinfo=UTC)
# After one, two, and more missed days, on FSRS's scale of 1 to 10. Left alone it climbs to 10 and
# stays there, which would hold back those who study on most days and so have the most misses.
_MISSED_DIFFICULTIES = (6.4, 7.2, 8.0)


class Review(NamedTuple):
    at: datetime
    rating: Rating


@dataclass(slots=True)
class _Day:
    """`gap` is the number of days since the day of study before it."""

    gap: int
    first: Rating
    last: Rating

    @property
    def missed(self) -> bool:
        """A slip between two right answers is forgiven, as the keen have more chances to slip."""
        return Rating.Again in (self.first, self.last)


def study_day(moment: datetime) -> int:
    """The ordinal of the local day that a moment belongs to."""
    local = moment.astimezone()
    return local.toordinal() - (local.time() < _DAY_STARTS)


def card_after(answers: Sequence[Review]) -> Card:
    """The card for at least one answer, in the order that they were given."""
    card, moment, difficulties = Card(1), _START, iter(_MISSED_DIFFICULTIES)
    for day in _days(answers):
        # One answer after a long gap may be a guess, or the work of a wrong clock.
        moment += timedelta(days=min(day.gap, max(1, int(2 * (card.stability or 0)))))
        card, _ = _SCHEDULER.review_card(card, Rating.Again if day.missed else Rating.Good, moment)
        if day.missed:
            card.difficulty = next(difficulties, _MISSED_DIFFICULTIES[-1])
    card.last_review, rating = answers[-1]
    if rating is Rating.Again:
        card.state, card.step, card.due = State.Relearning, 0, card.last_review + _AFTER_A_MISS
    else:
        interval = 1 if day.missed else (card.stability or 0) * _INTERVAL_FACTORS[rating]
        due_day = datetime.fromordinal(study_day(card.last_review) + max(1, round(interval)))
        card.due = datetime.combine(due_day, _DAY_STARTS).astimezone(UTC)
    return card


def _days(answers: Iterable[Review]) -> list[_Day]:
    """A clock that goes back starts no day, and nor does its return to a day already seen."""
    days: list[_Day] = []
    seen: set[int] = set()
    latest = previous = 0
    for at, rating in answers:
        day = study_day(at)
        if day > previous and day not in seen:
            before = latest if day > latest else max(each for each in seen if each < day)
            days.append(_Day(day - before, rating, rating))
        else:
            days[-1].last = rating
        seen.add(day)
        latest, previous = max(latest, day), day
    return days
