"""A meaning from an indication's English wording.

The wording is clear only if every word of it belongs to a known clause. One word left over
could be a condition or another speed, so then there is no meaning rather than a wrong one.
"""

import re

from sigview.formats.jmri.rewording import reworded
from sigview.formats.schema.meanings import MAX_MPH
from sigview.model.meaning import NORMAL, PRESCRIBED, RESTRICTED, STOP, STOP_THEN_PROCEED

NAMED_SPEEDS = ("limited", "medium", "diverging", "slow")

_MAX_LENGTH = 600
_TRACK_SPEEDS = "normal|(?:maximum )?(?:authori[sz]ed|permissible)|maximum|track|timetable|line"
_TERMS = "|".join((*NAMED_SPEEDS, RESTRICTED, PRESCRIBED, _TRACK_SPEEDS))
_SPEED = rf"(?:(?:{_TERMS}) speed|[1-9][0-9]{{0,2}} mph)"
_SIGNAL = r"(?P<place>next|second) (?:main |home )?signal"
_PLANT = (
    r"(?:turnouts?|crossovers?|sidings?|interlocking(?: limits)?"
    r"|(?:spring |power operated |power |control point |interlocking )?switch(?:es)?"
    r"|control(?:led)? points?)"
)
_EXTENT = (
    r"(?:passing signal and through|through|within|over"
    r"|until (?:entire |whole )?train (?:clears|has cleared|is through|is clear of))"
    rf"(?: all| any)? {_PLANT}(?:(?: ,)?(?: and| or)?(?: over| through)? {_PLANT})*"
)
_TRAINS = r"(?:(?P<trains>passenger|freight) )?"
_NAME = r"(?:(?:advance|approach|limited|medium|slow) ){0,3}"
_REDUCE = r"(?: ,)?(?: at once)? reduce(?: at once)? to (?:that speed|that|it|(?P=speed))"
_EXCEEDING = rf"{_TRAINS}train exceeding (?P<speed>{_SPEED})"
_AT_ONCE = rf"(?: at once| as soon as (?:engine|head end) passes {_NAME}signal)?"

# Tried in this order at each word.
_CLAUSES = {
    "stop_first": (
        r"stop(?: before passing signal)?(?: ,)?(?: and)?(?: then)? proceed"
        rf"(?: at restricted speed(?: {_EXTENT}| to next signal| on \w+ speed route)?)?"
    ),
    "stop_ahead": rf"prepared to stop (?:at|short of|before(?: passing| pass)?) {_SIGNAL}",
    "stop_on_approach": rf"approach(?:ing)? {_SIGNAL}(?: ,)? prepared to stop",
    "speed_ahead": (
        rf"{_TRAINS}(?:trains? )?(?:proceed , )?(?:prepared to )?(?:approach|pass)(?:ing)?"
        rf" {_SIGNAL} at (?P<speed>{_SPEED})"
    ),
    "restricting_ahead": rf"{_SIGNAL} is displaying restrict(?:ing|ed)(?: signal)?",
    "diverge_ahead": (
        r"(?:prepared )?to (?:enter|take|advance on|proceed on) diverging route"
        rf"(?P<where> at next signal)?(?:(?: ,)? at (?:its )?(?P<speed>{_SPEED}))?"
        r"(?: through (?:its )?turnouts?)?"
    ),
    "diverge": r"(?:on|through|over|via|take) diverging route|through turnout(?= at prescribed)",
    "reduce_before": rf"{_EXCEEDING}{_REDUCE} as soon as {_NAME}signal is clearly visible",
    "reduce": rf"{_EXCEEDING}(?: when indication is seen)?{_REDUCE}{_AT_ONCE}",
    "speed": rf"(?:at )?(?P<speed>{_SPEED})(?: applies)?(?P<extent> {_EXTENT})?",
    "proceed": "proceed",
    "then": "then",
    "aside": (r"and|,|next signal is displaying clear to stop(?= .*stop at second signal)"),
}
_PATTERNS = {kind: re.compile(f"(?:{pattern}) ") for kind, pattern in _CLAUSES.items()}
_STOP = re.compile(r"stop (?:(?:, )?and stay (?:stopped )?|before passing signal )?")


class _UnclearError(Exception):
    pass


def meaning_of(indication: str) -> dict[str, str]:
    """The fields of a ruleset file's `meaning`, or nothing where the wording is not clear.

    A limit that differs by train is written passenger/freight, as in "40/30".
    """
    if len(indication) > _MAX_LENGTH:
        return {}
    text = reworded(indication)
    if _STOP.fullmatch(text):
        return {"here": STOP}
    reader, at = _Reader(), 0
    try:
        while at < len(text):
            at = reader.take(text, at)
        return reader.meaning()
    except _UnclearError:
        return {}


class _Reader:
    def __init__(self) -> None:
        self._fields: dict[str, str] = {}
        self._by_train: dict[str, dict[str, str]] = {}
        self._through_turnouts = False
        self._proceeds = self._then = self._turnout_ahead = False

    def take(self, text: str, at: int) -> int:
        """Read the clause at `at`, and return where it ends."""
        for kind, pattern in _PATTERNS.items():
            if found := pattern.match(text, at):
                self._apply(kind, found.groupdict(""))
                return found.end()
        raise _UnclearError

    def meaning(self) -> dict[str, str]:
        fields = self._fields
        for place, limits in self._by_train.items():
            if place == "next":  # A train that must slow at once is still held to that speed there.
                limits = self._by_train.get("reduce", {}) | limits
            passenger, freight = limits.get("passenger", NORMAL), limits.get("freight", NORMAL)
            self._set(place, passenger if passenger == freight else f"{passenger}/{freight}")
        # Some books call track speed "prescribed". Only at a turnout is it the turnout's own.
        if fields.get("here") == PRESCRIBED and not (self._through_turnouts or "route" in fields):
            raise _UnclearError
        if not fields and not self._proceeds:
            raise _UnclearError
        fields.setdefault("here", PRESCRIBED if "route" in fields else NORMAL)
        if self._turnout_ahead:
            fields.setdefault("next", PRESCRIBED)
        # Slowing to the speed that already holds here only makes it hold onward.
        if fields.get("reduce") == fields["here"]:
            self._set("then", fields.pop("reduce"))
        if "reduce" in fields and "then" in fields:
            raise _UnclearError
        # A speed that is not confined to turnouts or a route holds as far as the next signal.
        is_a_limit = fields["here"] in NAMED_SPEEDS or fields["here"].isdecimal()
        if is_a_limit and not (self._through_turnouts or {"route", "reduce"} & fields.keys()):
            fields.setdefault("then", fields["here"])
        return {key: term for key, term in fields.items() if key == "here" or term != NORMAL}

    def _apply(self, kind: str, parts: dict[str, str]) -> None:
        speed = _term(parts.get("speed", ""))
        trains = parts.get("trains", "")
        self._through_turnouts |= bool(parts.get("extent"))
        match kind:
            case "reduce" | "speed_ahead" if trains:
                limits = self._by_train.setdefault(parts.get("place", "reduce"), {})
                if limits.setdefault(trains, speed) != speed:
                    raise _UnclearError
            case _ if trains:
                raise _UnclearError
            case "stop_first":
                self._set("here", STOP_THEN_PROCEED)
            case "stop_ahead" | "stop_on_approach":
                self._set(parts["place"], STOP)
            case "speed_ahead" | "restricting_ahead":
                self._set(parts["place"], speed or RESTRICTED)
            case "diverge_ahead":
                self._diverge_ahead(speed, bool(parts["where"]))
            case "diverge":
                self._refuse_after_a_signal_ahead()
                self._set("route", "diverging")
            case "reduce_before":
                self._set("here", speed)
                self._set("reduce", speed)
            case "reduce":
                self._set("reduce", speed)
            case "speed" if self._then:
                self._speed_onward(speed, bool(parts["extent"]))
            case "speed":
                if not parts["extent"]:
                    self._refuse_after_a_signal_ahead()
                self._set("here", speed)
            case "proceed":
                self._proceeds = True
            case "then":
                self._then = True

    def _diverge_ahead(self, speed: str, at_next_signal: bool) -> None:
        if not at_next_signal and "next" not in self._fields:
            raise _UnclearError
        self._set("next_route", "diverging")
        self._turnout_ahead = True
        if speed and speed != PRESCRIBED:
            self._set("next", speed)

    def _speed_onward(self, speed: str, through_turnouts: bool) -> None:
        if through_turnouts or not {"here", "route"} & self._fields.keys():
            raise _UnclearError
        if self._fields.get("here") in (RESTRICTED, STOP_THEN_PROCEED):
            raise _UnclearError  # In a meaning, Restricted Speed does not end at the switches.
        self._set("then", speed)

    def _refuse_after_a_signal_ahead(self) -> None:
        """Once a signal ahead is named, a bare speed or route could belong to either signal."""
        if {"next", "second", "next_route"} & self._fields.keys():
            raise _UnclearError

    def _set(self, field: str, term: str) -> None:
        if self._fields.setdefault(field, term) != term:
            raise _UnclearError


def _term(speed: str) -> str:
    term = speed.removesuffix(" speed").removesuffix(" mph")
    if term.isdecimal() and int(term) > MAX_MPH:
        raise _UnclearError
    return NORMAL if re.fullmatch(_TRACK_SPEEDS, term) else term
