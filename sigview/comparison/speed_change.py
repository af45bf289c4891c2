"""How one limit stands to another, when either figure may be unknown."""

from enum import Enum, auto
from functools import lru_cache

from sigview.model.demand import Grade, grade
from sigview.model.meaning import PRESCRIBED, Pace

# The named steps of speed signalling, fastest first, with the figures that books give them.
_STEP_MPH = {"limited": (40, 60), "medium": (25, 40), "slow": (10, 20)}
# A turnout's prescribed speed is in the timetable. It is taken to lie between these figures.
_PRESCRIBED_MPH = (10, 60)
_ANY_MPH = (1, 400)


class Change(Enum):
    A_STEP_SLOWER = auto()
    SLOWER = auto()
    UNKNOWN = auto()
    SAME = auto()
    FASTER = auto()


# A large diff asks this of the same few dozen speeds some hundred thousand times.
@lru_cache(maxsize=4096)
def change(home: Pace, there: Pace) -> Change:
    """How the limit there stands to the limit at home, for one kind of train."""
    kind = grade(home)
    if kind is not grade(there):
        return Change.A_STEP_SLOWER if grade(there) < kind else Change.FASTER
    if kind in (Grade.STOP, Grade.TRACK_SPEED) or home.name == there.name == PRESCRIBED:
        return Change.SAME
    steps = _steps_down(home, there)
    if home.mph and there.mph:
        if there.mph >= home.mph:
            return Change.SAME if there.mph == home.mph else Change.FASTER
        whole = kind is Grade.REDUCED and (steps > 0 or is_whole_step(home.mph, there.mph))
        return Change.A_STEP_SLOWER if whole else Change.SLOWER
    if steps:
        return Change.A_STEP_SLOWER if steps > 0 else Change.FASTER
    surely = kind is Grade.REDUCED and is_whole_step(likely_range(home)[0], likely_range(there)[1])
    return Change.A_STEP_SLOWER if surely else Change.UNKNOWN


def is_whole_step(faster: int, slower: int) -> bool:
    """As from 45 to 30 mph or from 25 to 15, but not from 40 to 30 or from 20 to 15."""
    drop = faster - slower
    return drop >= 15 or (drop >= 10 and faster >= 1.5 * slower)


def _steps_down(home: Pace, there: Pace) -> int:
    names = list(_STEP_MPH)
    if home.name in names and there.name in names:
        return names.index(there.name) - names.index(home.name)
    return 0


def likely_range(pace: Pace) -> tuple[int, int]:
    """The lowest and highest mph that a reduced speed can be."""
    if pace.mph:
        return pace.mph, pace.mph
    return _PRESCRIBED_MPH if pace.name == PRESCRIBED else _STEP_MPH.get(pace.name, _ANY_MPH)
