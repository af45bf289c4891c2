"""Speeds and meanings in plain words, the same in the window, on paper and in the terminal."""

from functools import lru_cache
from typing import NamedTuple

from sigview.model.demand import Demand, Grade, Pair, lowest
from sigview.model.meaning import (
    NORMAL,
    PLACES,
    PRESCRIBED,
    STOP,
    STOP_THEN_PROCEED,
    Meaning,
    Pace,
    Speed,
    paces,
    speed_title,
)
from sigview.model.ruleset import Entry, Ruleset

_PLAIN = {NORMAL: "track speed", PRESCRIBED: "the turnout's prescribed speed", STOP: "stop"}
NOT_COMPARED = "This entry has no structured meaning, so it is not compared."


class SpeedRow(NamedTuple):
    place: str
    passenger: str
    freight: str


def speed_rows(meaning: Meaning, ruleset: Ruleset) -> list[SpeedRow]:
    """A meaning as a small table: one row for each place where it sets a speed."""
    rows = []
    for place, limit in meaning.limits().items():
        pair = paces(limit, ruleset.speeds, meaning.cap)
        passenger, freight = (_cell(pace, ahead=place in ("next", "second")) for pace in pair)
        rows.append(SpeedRow(PLACES[place], passenger, freight))
    return rows


def speed_lines(entry: Entry) -> list[str]:
    """The same table as sentences, for places too narrow for columns."""
    ruleset, rule = entry
    return [
        f"{place}: {passenger}"
        if passenger == freight
        else f"{place}: passenger {passenger}; freight {freight}"
        for place, passenger, freight in (speed_rows(rule.meaning, ruleset) if rule.meaning else ())
    ]


def speed_table(ruleset: Ruleset) -> list[str]:
    return [f"{speed.title}: {speed_figures(speed)}" for speed in ruleset.speeds.values()]


def remarks(meaning: Meaning) -> list[str]:
    """What a meaning says besides its speeds."""
    said = {
        "The route diverges at this signal.": meaning.diverging,
        "The route diverges at the next signal.": meaning.next_diverging,
        "Says nothing about the block ahead.": not meaning.block,
        f"Special purpose: {meaning.purpose.replace('-', ' ')}.": bool(meaning.purpose),
    }
    provisos = (f"Proviso: {proviso.rstrip('.')}." for proviso in meaning.provisos)
    return [*(sentence for sentence, holds in said.items() if holds), *provisos]


def figures(passenger: int | None, freight: int | None, unit: str = " mph") -> str:
    """For example "30 mph", or "35 mph passenger and 25 freight"."""
    if passenger == freight:
        return "no figure" if passenger is None else f"{passenger}{unit}"
    if passenger is None or freight is None:
        return f"{passenger or freight}{unit} {'freight' if freight else 'passenger'}"
    return f"{passenger}{unit} passenger and {freight} freight"


def speed_figures(speed: Speed) -> str:
    """A row of the speed table in words."""
    amount = figures(speed.passenger, speed.freight)
    if not speed.on_sight:
        return amount
    return "on sight" if speed.passenger is None else f"on sight, at most {amount}"


@lru_cache(maxsize=512)
def pace_words(pair: Pair) -> str:
    """A limit within a sentence, such as "Medium Speed (30 mph)"."""
    passenger, freight = pair
    if passenger.name == freight.name:
        return _named(passenger.name, passenger.mph, freight.mph)
    limited = [
        f"{_named(pace.name, pace.mph, pace.mph)} for {train}"
        for pace, train in zip(pair, ("passenger", "freight"), strict=True)
        if pace.name != NORMAL
    ]
    return " and ".join(limited)


def gist(demand: Demand) -> str:
    """A meaning in one line and in figures, free of any book's names for its speeds."""
    meaning, job = demand.meaning, demand.job
    if job.purpose:
        return f"Special: {job.purpose.replace('-', ' ')}"
    parts = [_brief(demand.here)]
    if meaning.diverging:
        parts[0] = f"diverge at {parts[0]}"
    if lowest(demand.onward) < Grade.TRACK_SPEED:
        parts.append(f"{'slow to' if demand.at_once else 'then'} {_brief(demand.onward)}")
    if meaning.next_diverging or lowest(demand.next) < Grade.TRACK_SPEED:
        parts.append(
            f"{'diverge at ' * meaning.next_diverging}{_brief(demand.next)} at next signal"
        )
    if lowest(demand.second) < Grade.TRACK_SPEED:
        parts.append(f"{_brief(demand.second)} at second signal")
    return sentence_case("distant: " * (not job.block) + "; ".join(parts))


def passing_speed(demand: Demand) -> str:
    """The speed at a signal, short enough to stand under its picture."""
    if lowest(demand.here) is Grade.TRACK_SPEED and demand.at_once:
        return f"Slow to {_brief(demand.onward)}"
    return sentence_case(_brief(demand.here))


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _brief(pair: Pair) -> str:
    passenger, freight = pair
    if passenger.name == PRESCRIBED == freight.name:
        return "turnout speed"
    if passenger.name == STOP_THEN_PROCEED:
        return "stop, then Restricted Speed"
    if passenger.on_sight:
        return speed_title(passenger.name)
    if passenger.mph and freight.mph:
        both = f"{passenger.mph}/{freight.mph}" if passenger.mph != freight.mph else passenger.mph
        return f"{both} mph"
    return pace_words(pair)


def _named(name: str, passenger: int | None, freight: int | None) -> str:
    if name in _PLAIN:
        return _PLAIN[name]
    amount = figures(passenger, freight)
    if not name:
        return amount
    title = "stop, then Restricted Speed" if name == STOP_THEN_PROCEED else speed_title(name)
    return title if passenger is None and freight is None else f"{title} ({amount})"


def _cell(pace: Pace, ahead: bool) -> str:
    if pace.name == STOP and ahead:
        return "Ready to stop"
    if pace.name == PRESCRIBED:
        return "Turnout speed"
    if pace.name in _PLAIN:
        return sentence_case(_PLAIN[pace.name])
    if not pace.name:
        return f"{pace.mph} mph"
    stopping = pace.name == STOP_THEN_PROCEED
    name = "Stop, then Restricted" if stopping else pace.name.replace("-", " ").title()
    if pace.mph is None:
        return name
    return f"{name}, {'at most ' * pace.on_sight}{pace.mph} mph"
