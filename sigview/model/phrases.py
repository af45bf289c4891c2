"""Speeds and meanings in plain words, the same in the window, on paper and in the terminal."""

from typing import NamedTuple

from sigview.model.demand import Demand, Grade, Pair, Point, lowest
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
_NO_LIMIT = "No limit"
_UNKNOWN = "figure unknown"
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
        passenger, freight = (_cell(pace, place) for pace in pair)
        rows.append(SpeedRow(PLACES[place], passenger, freight))
    return rows


def speed_lines(entry: Entry) -> list[str]:
    """The same table as sentences, for places too narrow for columns."""
    ruleset, rule = entry
    return [_line(row) for row in speed_rows(rule.meaning, ruleset)] if rule.meaning else []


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
        return _UNKNOWN if passenger is None else f"{passenger}{unit}"
    if passenger is None or freight is None:
        known, unknown = ("freight", "passenger") if freight else ("passenger", "freight")
        return f"{passenger or freight}{unit} {known}, {unknown} {_UNKNOWN}"
    return f"{passenger}{unit} passenger and {freight} freight"


def speed_figures(speed: Speed) -> str:
    """A row of the speed table in words."""
    amount = figures(speed.passenger, speed.freight)
    if not speed.on_sight:
        return amount
    if speed.passenger is None and speed.freight is None:
        return "on sight, no top figure known"
    return f"on sight, at most {amount}"


def pace_words(pair: Pair) -> str:
    """A limit within a sentence, such as "Medium Speed (30 mph)"."""
    passenger, freight = pair
    if passenger.name == freight.name:
        return _named(passenger, freight)
    limited = [
        f"{_named(pace, pace)} for {train}"
        for pace, train in zip(pair, ("passenger", "freight"), strict=True)
        if pace.name != NORMAL
    ]
    return " and ".join(limited)


def demand_words(pair: Pair, at: Point) -> str:
    """A limit as the object of "demands"."""
    if lowest(pair) is Grade.STOP:
        return "a stop" if at is Point.HERE else "being ready to stop"
    return pace_words(pair)


def gist(demand: Demand) -> str:
    """A meaning in one line and in figures, free of any book's names for its speeds."""
    meaning, job = demand.meaning, demand.job
    if job.purpose:
        return f"Special: {job.purpose.replace('-', ' ')}"
    parts = [_brief(demand.here)]
    if meaning.diverging:
        parts[0] = f"diverge at {parts[0]}"
    if demand.onward == demand.here and lowest(demand.here) is Grade.REDUCED:
        parts[0] += " all the way"
    elif lowest(demand.onward) < Grade.TRACK_SPEED:
        parts.append(f"{'slow to' if demand.at_once else 'then'} {_brief(demand.onward)}")
    if meaning.next_diverging or lowest(demand.next) < Grade.TRACK_SPEED:
        arrival = f"{_brief(demand.next)} at next signal"
        parts.append(f"diverge at {arrival}" if meaning.next_diverging else arrival)
    if lowest(demand.second) < Grade.TRACK_SPEED:
        parts.append(f"{_brief(demand.second)} at second signal")
    line = "; ".join(parts)
    return sentence_case(line if job.block else f"distant: {line}")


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
    if passenger == freight and passenger.name not in _PLAIN:
        return speed_title(passenger.name)
    return pace_words(pair)


def _line(row: SpeedRow) -> str:
    place, passenger, freight = row
    if passenger == freight:
        return f"{place}: {passenger}"
    if _NO_LIMIT in (passenger, freight):
        train, limit = ("freight", freight) if passenger == _NO_LIMIT else ("passenger", passenger)
        return f"{place}: {limit} ({train} only)"
    return f"{place}: passenger {passenger}; freight {freight}"


def _named(passenger: Pace, freight: Pace) -> str:
    name = passenger.name
    if name in _PLAIN:
        return _PLAIN[name]
    amount = figures(passenger.mph, freight.mph)
    if not name:
        return amount
    title = "stop, then Restricted Speed" if name == STOP_THEN_PROCEED else speed_title(name)
    # Running on sight is a whole instruction without a figure, and some books give it none.
    return title if passenger.on_sight and amount == _UNKNOWN else f"{title} ({amount})"


def _cell(pace: Pace, place: str) -> str:
    if pace.name == NORMAL and place == "reduce":
        return _NO_LIMIT
    if pace.name == STOP and place in ("next", "second"):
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
        return f"{name}, on sight" if pace.on_sight else f"{name} Speed ({_UNKNOWN})"
    return f"{name}, at most {pace.mph} mph" if pace.on_sight else f"{name}, {pace.mph} mph"
