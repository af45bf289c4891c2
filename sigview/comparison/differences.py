"""Say in a few plain words how one aspect's demands differ from another's."""

from collections.abc import Iterator
from typing import NamedTuple

from sigview.model.demand import (
    Demand,
    Grade,
    Pair,
    Point,
    demand_of,
    force,
    lacks_figure,
    lowest,
    proviso_key,
)
from sigview.model.meaning import PRESCRIBED, RESTRICTED, STOP_THEN_PROCEED, speed_title
from sigview.model.phrases import demand_words, figures, pace_words, sentence_case
from sigview.model.ruleset import Entry


class SpeedDifference(NamedTuple):
    """`tabled`: only the two speed tables differ, and the aspects are worded alike."""

    point: Point
    text: str
    tabled: bool = False


class _Side(NamedTuple):
    """`where` is "here", "there" or "on" and the book's title. `title` starts a sentence."""

    entry: Entry
    demand: Demand
    where: str
    title: str

    @property
    def halted(self) -> bool:
        """Whether the train is stopped or on sight, and so ready for anything ahead."""
        return min(lowest(self.demand.here), lowest(self.demand.onward)) <= Grade.ON_SIGHT


def differences(
    here: Entry, there: Entry, brief: bool = False, named: bool = False, anonymous: bool = False
) -> list[str]:
    """Empty only when the two demand the same, or one of them has no meaning.

    `brief` is for a reader who has `here` in view, and need not be told its provisos again.
    `named` names both rulesets, for a reader to whom neither is "here".
    `anonymous` names neither, so that one answer can stand for several books.
    """
    if not (sides := _sides(here, there, named, anonymous)):
        return []
    sentences = [
        *_roles(*sides),
        *(each.text for each in _speeds(*sides)),
        *_routes(*sides),
        *_provisos(*sides, brief, anonymous),
    ]
    return list(dict.fromkeys(sentences))


def speed_differences(here: Entry, there: Entry, named: bool) -> list[SpeedDifference]:
    sides = _sides(here, there, named)
    return list(_speeds(*sides)) if sides else []


def _sides(
    here: Entry, there: Entry, named: bool, anonymous: bool = False
) -> tuple[_Side, _Side] | None:
    mine, theirs = demand_of(*here), demand_of(*there)
    if not mine or not theirs or mine.signature == theirs.signature:
        return None
    home, other = ("This rule", "It") if anonymous else (here.ruleset.title, there.ruleset.title)
    return (
        _Side(here, mine, f"on {home}" if named else "here", home),
        _Side(there, theirs, f"on {other}" if named else "there", other),
    )


def _roles(mine: _Side, theirs: _Side) -> Iterator[str]:
    for side, other in ((theirs, mine), (mine, theirs)):
        own, others, where = side.demand.meaning, other.demand.meaning, sentence_case(side.where)
        if own.purpose and own.purpose != others.purpose:
            yield f"{where} it has a special purpose: {own.purpose.replace('-', ' ')}."
        if others.block and not own.block:
            yield f"{where} it says nothing about the block ahead."


def _speeds(mine: _Side, theirs: _Side) -> Iterator[SpeedDifference]:
    for at, own, other in zip(Point, mine.demand.pairs, theirs.demand.pairs, strict=True):
        when = _when(mine.demand, at), _when(theirs.demand, at)
        if at is Point.ONWARD and mine.halted and theirs.halted and force(own) != force(other):
            # A train that passes the signal on sight goes on so, though no more is said.
            own, other = (_stated_or_implied(side.demand) for side in (mine, theirs))
            when = at, at
        unfigured = any(lacks_figure(pace, mine.entry.ruleset) for pace in own)
        if force(own) == force(other) and when[0] == when[1] and not unfigured:
            continue
        if at is Point.HERE and not (mine.demand.meaning.here and theirs.demand.meaning.here):
            first, second = (_passing(side) for side in (mine, theirs))
            yield SpeedDifference(at, f"At this signal: {first}, {second}.")
        elif at is not Point.HERE and Grade.TRACK_SPEED in (lowest(own), lowest(other)):
            if force(own) != force(other):
                yield SpeedDifference(at, _one_sided(at, own, other, when, mine, theirs))
        elif when[0] != when[1]:
            first = sentence_case(f"{pace_words(own)} {when[0]} {mine.where}")
            yield SpeedDifference(at, f"{first}, {pace_words(other)} {when[1]} {theirs.where}.")
        else:
            yield _both(at, when[0], own, other, mine, theirs)


def _stated_or_implied(demand: Demand) -> Pair:
    stated = lowest(demand.onward) < Grade.TRACK_SPEED
    return demand.onward if stated else demand.course[Point.ONWARD]


def _passing(side: _Side) -> str:
    speed = pace_words(side.demand.here) if side.demand.meaning.here else "no set speed"
    return f"{speed} {side.where}"


def _when(demand: Demand, at: Point) -> str:
    if at is not Point.ONWARD:
        return at
    if demand.at_once:
        return "at once"
    if force(demand.here) == force(demand.onward):
        return "all the way to the next signal"
    return "from the switches to the next signal"


def _one_sided(
    at: Point, own: Pair, other: Pair, when: tuple[str, str], mine: _Side, theirs: _Side
) -> str:
    """Never says that an aspect lacks a limit which it keeps to in another way."""
    if lowest(own) is Grade.TRACK_SPEED:
        verb = "demands" if mine.halted else "also demands"
        return f"{theirs.title} {verb} {demand_words(other, at)} {when[1]}."
    demanded = f"{demand_words(own, at)} {when[0]}"
    implied = lowest(theirs.demand.course[at]) < Grade.TRACK_SPEED
    if implied or (at is Point.ONWARD and theirs.demand.provisos - mine.demand.provisos):
        return f"{mine.title} demands {demanded}."
    return f"{theirs.title} does not demand {demanded}."


def _both(
    at: Point, when: str, own: Pair, other: Pair, mine: _Side, theirs: _Side
) -> SpeedDifference:
    names = {pace.name for pace in (*own, *other)}
    # A cap belongs to one aspect, so it must not be told as the book's figure for the speed.
    capped = own[0].on_sight and (mine.demand.meaning.cap or theirs.demand.meaning.cap)
    if not capped and len(names) == 1 and (name := names.pop()) and lowest(own) is lowest(other):
        title = speed_title(RESTRICTED if name == STOP_THEN_PROCEED else name)
        return SpeedDifference(at, _one_speed(title, own, other, mine, theirs), tabled=True)
    lead = "Slow at once to" if when == "at once" else f"{sentence_case(when)}:"
    first, second = (
        "ready to stop" if at is not Point.HERE and lowest(pair) is Grade.STOP else pace_words(pair)
        for pair in (own, other)
    )
    return SpeedDifference(at, f"{lead} {first} {mine.where}, {second} {theirs.where}.")


def _one_speed(title: str, own: Pair, other: Pair, mine: _Side, theirs: _Side) -> str:
    """For example "Medium Speed is 35 mph passenger and 25 freight here, 30 there."."""
    here, there = ((pair[0].mph, pair[1].mph) for pair in (own, other))
    if not any(here) and not any(there):
        return f"The figure for {title} is unknown in both books."
    if not any(here):
        return f"{title} is {figures(*there)} {theirs.where}; its figure {mine.where} is unknown."
    if not any(there):
        return f"{title} is {figures(*here)} {mine.where}; its figure {theirs.where} is unknown."
    return f"{title} is {figures(*here)} {mine.where}, {figures(*there, '')} {theirs.where}."


def _routes(mine: _Side, theirs: _Side) -> Iterator[str]:
    one, two = mine.demand, theirs.demand
    for at, own, other, pairs in (
        (Point.HERE, one.meaning.diverging, two.meaning.diverging, (one.here, two.here)),
        (Point.NEXT, one.meaning.next_diverging, two.meaning.next_diverging, (one.next, two.next)),
    ):
        prescribed = [pair[0].name == PRESCRIBED for pair in pairs]
        # "The turnout's prescribed speed" on the diverging side alone has said it already.
        if own != other and prescribed != [own, other]:
            says = "also says" if other else "does not say"
            yield f"{theirs.title} {says} that the route diverges {at}."


def _provisos(mine: _Side, theirs: _Side, brief: bool, anonymous: bool) -> Iterator[str]:
    """Provisos are free text: one book may demand in other words what the other does."""
    added = _unshared(theirs, mine, anonymous)
    own = _unshared(mine, theirs, anonymous)
    yield from added
    if not brief or len(own) < len(mine.demand.provisos):
        yield from own
    elif own and not added:
        noun = "provisos" if len(own) > 1 else "proviso"
        yield f"{theirs.title} does not state this rule's {noun}."


def _unshared(side: _Side, other: _Side, anonymous: bool) -> list[str]:
    where = side.where if anonymous else f"on {side.title}"
    return [
        f"Proviso {where}: {proviso[:1].lower()}{proviso[1:].rstrip('.')}."
        for proviso in side.demand.meaning.provisos
        if proviso_key(proviso) not in other.demand.provisos
    ]
