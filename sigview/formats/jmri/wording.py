"""A meaning from an indication's English wording.

The wording is clear only if every word of it belongs to a known clause. One word left over
could be a condition or another speed, so then there is no meaning rather than a wrong one.
"""

import re

from sigview.formats.schema.meanings import MAX_MPH
from sigview.model.meaning import NORMAL, PRESCRIBED, RESTRICTED, STOP, STOP_THEN_PROCEED

NAMED_SPEEDS = ("limited", "medium", "diverging", "slow")

_MAX_LENGTH = 600
_TRACK_SPEEDS = "normal|(?:maximum )?authori[sz]ed|maximum|track|timetable|line"
_TERMS = "|".join((*NAMED_SPEEDS, RESTRICTED, PRESCRIBED, _TRACK_SPEEDS))
_SPEED = rf"(?:(?:{_TERMS}) speed|[1-9][0-9]{{0,2}} mph)"
_AT = r"(?:(?:at )?(?:speed )?(?:not exceeding|not to exceed|not? more than)|at)"
_READY = r"(?:be )?(?:prepared|preparing|prepare|ready) to"
_SIGNAL = r"(?P<place>next|second) (?:main |home )?signal"
_PLANT = (
    r"(?:turnouts?|crossovers?|sidings?|interlocking(?: limits)?|controlled points?"
    r"|(?:spring |power operated )?switch(?:es)?)"
)
_EXTENT = (
    r"(?:passing signal and through|through|within|over"
    r"|until (?:entire )?train (?:clears|has cleared|is through))"
    rf"(?: all)? {_PLANT}(?:(?: ,)?(?: and| or)?(?: over| through)? {_PLANT})*"
)
_EXCEEDING = (
    rf"(?:trains?|if) exceeding (?P<speed>{_SPEED})(?: ,)?(?: must)?(?: at once| immediately)?"
    r" (?:reduce|slow|begin reduction)(?: at once| immediately)? to (?:that speed|(?P=speed))"
)
_NAME = r"(?:(?:advance|approach|limited|medium|slow) ){0,3}"

# Tried in this order at each word.
_CLAUSES = {
    "stop_first": (
        rf"stop(?: ,)?(?: and)?(?: then)? proceed(?: {_AT} restricted speed(?: {_EXTENT})?)?"
    ),
    "stop_ahead": rf"{_READY} stop (?:at|short of|before(?: passing| reaching)?) {_SIGNAL}",
    "stop_on_approach": rf"approach(?:ing)? {_SIGNAL}(?: ,)? {_READY} stop",
    "speed_ahead": rf"(?:{_READY} )?(?:approach|pass)(?:ing)? {_SIGNAL} {_AT} (?P<speed>{_SPEED})",
    "restricting_ahead": rf"{_SIGNAL} is displaying restrict(?:ing|ed)(?: signal)?",
    "diverge_ahead": (
        rf"(?:{_READY}|to) (?:enter|take|advance on|proceed on) diverging route"
        rf"(?P<where> at next signal)?(?: {_AT} (?P<speed>{_SPEED}))?(?: through turnouts?)?"
    ),
    "diverge": r"(?:on|through|over|via|take) diverging route",
    "reduce_before": rf"{_EXCEEDING} as soon as {_NAME}signal is clearly visible",
    "reduce": rf"{_EXCEEDING}(?: at once| immediately| as soon as engine passes {_NAME}signal)?",
    "speed": rf"(?:{_AT} )?(?P<speed>{_SPEED})(?: applies)?(?P<extent> {_EXTENT})?",
    "proceed": "proceed",
    "then": "then",
    "aside": r"and|,|next signal is displaying clear to stop(?= .*stop at second signal)",
}
_PATTERNS = {kind: re.compile(f"(?:{pattern}) ") for kind, pattern in _CLAUSES.items()}
# Remarks that tell variants of one rule apart, or that only say where turnouts are.
_REMARK = re.compile(r"\((?:prescribed speed is|route is|if signal is an? inter-?locking)[^()]*\)")


class _UnclearError(Exception):
    pass


def meaning_of(indication: str) -> dict[str, str]:
    """The fields of a ruleset file's `meaning`, or nothing where the wording is not clear."""
    if len(indication) > _MAX_LENGTH:
        return {}
    text = _plain(indication)
    if text in ("stop ", "stop and stay "):
        return {"here": STOP}
    reader, at = _Reader(), 0
    try:
        while at < len(text):
            at = reader.take(text, at)
        return reader.meaning()
    except _UnclearError:
        return {}


def _plain(indication: str) -> str:
    """Words with one space after each, no articles, and every stop as a comma."""
    text = _REMARK.sub("", indication.casefold())
    text = re.sub(r"m\.p\.h\b\.?|miles (per|an) hour|(?<=\d)mph", " mph", text)
    words = re.findall(r"\w+(?:[.,]\d+)?|[^\w\s-]", text)
    kept = ("," if word in ".;:!" else word for word in words if word not in ("the", "a"))
    return " ".join(kept).strip(", ") + " "


class _Reader:
    def __init__(self) -> None:
        self._fields: dict[str, str] = {}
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
        return {key: term for key, term in fields.items() if key == "here" or term != NORMAL}

    def _apply(self, kind: str, parts: dict[str, str]) -> None:
        speed = _term(parts.get("speed", ""))
        match kind:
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
