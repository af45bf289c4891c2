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


def differences(here: Entry, there: Entry, brief: bool = False) -> list[str]:
    """Empty only when the two demand the same, or one of them has no meaning.

    `brief` is for a reader who has `here` in view, and need not be told its provisos again.
    """
    mine, theirs = demand_of(*here), demand_of(*there)
    if not mine or not theirs or mine.signature == theirs.signature:
        return []
    name = there.ruleset.title
    lacking = list(_provisos(mine, theirs, f"Not on {name}"))
    if brief and lacking and len(lacking) == len(mine.provisos):
        lacking = [f"{name} lacks this rule's {'provisos' if len(lacking) > 1 else 'proviso'}."]
    sentences = [
        *_roles(mine, theirs),
        *_speeds(here, there, mine, theirs),
        *_routes(mine, theirs, name),
        *_provisos(theirs, mine, f"Only on {name}"),
        *lacking,
    ]
    return list(dict.fromkeys(sentences))


def speed_difference(
    name: str, mine: tuple[int | None, ...], theirs: tuple[int | None, ...]
) -> str:
    """For example "Medium Speed is 35 mph passenger and 25 freight here, 30 there."."""
    if not any(mine) and not any(theirs):
        return f"{speed_title(name)} has no figure in either book."
    here = figures(mine[0], mine[1])
    there = figures(theirs[0], theirs[1], "" if any(mine) else " mph")
    return f"{speed_title(name)} {'is' if any(mine) else 'has'} {here} here, {there} there."


def _roles(mine: Demand, theirs: Demand) -> Iterator[str]:
    for demand, other, side in ((theirs, mine, "There"), (mine, theirs, "Here")):
        if (purpose := demand.meaning.purpose) and purpose != other.meaning.purpose:
            yield f"{side} it has a special purpose: {purpose.replace('-', ' ')}."
        elif other.meaning.block and not demand.meaning.block:
            yield f"{side} it says nothing about the block ahead."


def _speeds(here: Entry, there: Entry, mine: Demand, theirs: Demand) -> Iterator[str]:
    name = there.ruleset.title
    # Where one of the two stops the train or puts it on sight, what lies ahead is beside the point.
    halted = min(mine.job.here, theirs.job.here) <= Grade.ON_SIGHT and mine.job != theirs.job
    for where, own, other in zip(_WHERE, mine.pairs, theirs.pairs, strict=True):
        own_when, other_when = where or _when(mine), where or _when(theirs)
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
            both = f"{pace_words(own)} {own_when} here, {pace_words(other)} {other_when} there."
            yield sentence_case(both)
        else:
            yield _both(own_when, own, other, bool(mine.meaning.cap or theirs.meaning.cap))
        if halted and where == _WHERE[0] and mine.job.here != theirs.job.here:
            return


def _when(demand: Demand) -> str:
    return "at once" if demand.at_once else "from the switches to the next signal"


def _demanded(pair: Pair) -> str:
    return "being ready to stop" if lowest(pair) is Grade.STOP else pace_words(pair)


def _both(when: str, own: Pair, other: Pair, capped: bool) -> str:
    names = {pace.name for pace in (*own, *other)}
    # A cap belongs to one aspect, so it must not be told as the book's figure for the speed.
    if not capped and len(names) == 1 and (name := names.pop()) and lowest(own) is lowest(other):
        mine, theirs = (tuple(pace.mph for pace in pair) for pair in (own, other))
        return speed_difference(RESTRICTED if name == STOP_THEN_PROCEED else name, mine, theirs)
    lead = "Slow at once to" if when == "at once" else f"{sentence_case(when)}:"
    return f"{lead} {pace_words(own)} here, {pace_words(other)} there."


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
