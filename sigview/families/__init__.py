"""The kinds of signal. One module describes the states, notation, words and clicks of each."""

from sigview.families.colour_light import ColourLight
from sigview.families.colour_position import ColourPositionLight
from sigview.families.family import Family
from sigview.families.position_light import PositionLight
from sigview.families.semaphore import Semaphore
from sigview.model.look import Signal

# The first is the one meant where a description names none.
_ALL = (ColourLight(), Semaphore(), PositionLight(), ColourPositionLight())

FAMILIES: dict[str, Family] = {family.key: family for family in _ALL}
USUAL_FAMILY: Family = _ALL[0]


def family_of(signal: Signal) -> Family:
    return FAMILIES[signal.family]
