"""Say in a few plain words how one aspect's demands differ from another's."""

from collections.abc import Iterator

from sigview.model.demand import (
    Demand,
    Grade,
    Pair,
    demand_of,
    force,
    lacks_figure,
    lowest,
    proviso_key,
)
from sigview.model.meaning import PRESCRIBED, RESTRICTED, STOP_THEN_PROCEED, speed_title
from sigview.model.phrases import figures, pace_words, sentence_case
from sigview.model.ruleset import Entry

_WHERE = ("at this signal", "", "at the next signal", "at the second signal")

_Sides = tuple[str, str]


def differences(here: Entry, there: Entry, brief: bool = False, named: bool = False) -> list[str]:
    """Empty only when the two demand the same, or one of them has no meaning.

    `brief` is for a reader who has `here` in view, and need not be told its provisos again.
    `named` names both rulesets, for a reader to whom neither is "here".
    """
    mine, theirs = demand_of(*here), demand_of(*there)
    if not mine or not theirs or mine.signature == theirs.signature:
        return []
    name = there.ruleset.title
    lacking = list(_provisos(mine, theirs, f"Not on {name}"))
    if brief and lacking and len(lacking) == len(mine.provisos):
        lacking = [f"{name} lacks this rule's {'provisos' if len(lacking) > 1 else 'proviso'}."]
    sentences = [
        *_roles(mine, theirs, _sides(here, there, named)),
        *speed_differences(here, there, named),
        *_routes(mine, theirs, name),
        *_provisos(theirs, mine, f"Only on {name}"),
        *lacking,
    ]
    return list(dict.fromkeys(sentences))


def _sides(here: Entry, there: Entry, named: bool) -> _Sides:
    return (f"on {here.ruleset.title}", f"on {there.ruleset.title}") if named else ("here", "there")


def _one_speed(
    name: str, mine: tuple[int | None, ...], theirs: tuple[int | None, ...], sides: _Sides
) -> str:
    """For example "Medium Speed is 35 mph passenger and 25 freight here, 30 there."."""
    if not any(mine) and not any(theirs):
        return f"{speed_title(name)} has no figure in either book."
    here = figures(mine[0], mine[1])
    there = figures(theirs[0], theirs[1], "" if any(mine) else " mph")
    verb = "is" if any(mine) else "has"
    return f"{speed_title(name)} {verb} {here} {sides[0]}, {there} {sides[1]}."


def _roles(mine: Demand, theirs: Demand, sides: _Sides) -> Iterator[str]:
    here, there = map(sentence_case, sides)
    for demand, other, side in ((theirs, mine, there), (mine, theirs, here)):
        if (purpose := demand.meaning.purpose) and purpose != other.meaning.purpose:
            yield f"{side} it has a special purpose: {purpose.replace('-', ' ')}."
        elif other.meaning.block and not demand.meaning.block:
            yield f"{side} it says nothing about the block ahead."


def speed_differences(here: Entry, there: Entry, named: bool) -> Iterator[str]:
    mine, theirs = demand_of(*here), demand_of(*there)
    if not mine or not theirs:
        return
    name, sides = there.ruleset.title, _sides(here, there, named)
    capped = bool(mine.meaning.cap or theirs.meaning.cap)
    # Where one of the two stops the train or puts it on sight, what lies ahead is beside the point.
    halted = min(mine.job.here, theirs.job.here) <= Grade.ON_SIGHT and mine.job != theirs.job
    for where, own, other in zip(_WHERE, mine.pairs, theirs.pairs, strict=True):
        own_when, other_when = where or _when(mine), where or _when(theirs)
        if not where and Grade.ON_SIGHT in (lowest(own), lowest(other)):
            # A train that passes the signal on sight goes on so, though no more is said.
            own, other = _onward(mine), _onward(theirs)
            if lowest(own) is lowest(other):
                own_when = other_when = "on the way to the next signal"
        unfigured = any(lacks_figure(pace, here.ruleset) for pace in own)
        if force(own) == force(other) and own_when == other_when and not unfigured:
            continue
        if where == _WHERE[0] and not (mine.meaning.here and theirs.meaning.here):
            continue
        if where != _WHERE[0] and lowest(own) is Grade.TRACK_SPEED:
            yield f"{name} also demands {_demanded(other)} {other_when}."
        elif where != _WHERE[0] and lowest(other) is Grade.TRACK_SPEED:
            yield f"{name} does not demand {_demanded(own)} {own_when}."
        elif own_when != other_when:
            first = sentence_case(f"{pace_words(own)} {own_when} {sides[0]}")
            yield f"{first}, {pace_words(other)} {other_when} {sides[1]}."
        else:
            yield _both(own_when, own, other, capped, sides)
        if halted and where == _WHERE[0] and mine.job.here != theirs.job.here:
            return


def _onward(demand: Demand) -> Pair:
    unsaid = lowest(demand.onward) is Grade.TRACK_SPEED
    return demand.here if unsaid and lowest(demand.here) is Grade.ON_SIGHT else demand.onward


def _when(demand: Demand) -> str:
    return "at once" if demand.at_once else "from the switches to the next signal"


def _demanded(pair: Pair) -> str:
    return "being ready to stop" if lowest(pair) is Grade.STOP else pace_words(pair)


def _both(when: str, own: Pair, other: Pair, capped: bool, sides: _Sides) -> str:
    names = {pace.name for pace in (*own, *other)}
    # A cap belongs to one aspect, so it must not be told as the book's figure for the speed.
    if not capped and len(names) == 1 and (name := names.pop()) and lowest(own) is lowest(other):
        mine, theirs = (tuple(pace.mph for pace in pair) for pair in (own, other))
        return _one_speed(RESTRICTED if name == STOP_THEN_PROCEED else name, mine, theirs, sides)
    lead = "Slow at once to" if when == "at once" else f"{sentence_case(when)}:"
    return f"{lead} {pace_words(own)} {sides[0]}, {pace_words(other)} {sides[1]}."


def _routes(mine: Demand, theirs: Demand, name: str) -> Iterator[str]:
    for flag, place, where in (
        ("diverging", "here", "this"),
        ("next_diverging", "next", "the next"),
    ):
        own, other = getattr(mine.meaning, flag), getattr(theirs.meaning, flag)
        prescribed = [getattr(demand, place)[0].name == PRESCRIBED for demand in (mine, theirs)]
        # "The turnout's prescribed speed" on one side alone has said it already.
        if own != other and prescribed[0] == prescribed[1]:
            says = "also says" if other else "does not say"
            yield f"{name} {says} that the route diverges at {where} signal."


def _provisos(demand: Demand, other: Demand, lead: str) -> Iterator[str]:
    for proviso in demand.meaning.provisos:
        if proviso_key(proviso) not in other.provisos:
            yield f"{lead}: {proviso[:1].lower()}{proviso[1:].rstrip('.')}."
