"""Find the terms of one indication that another lacks, so that they can be marked.

Two books word one demand in many ways, so only speeds and the words that place them count.
"""

import re
from collections.abc import Hashable, Iterator

from sigview.model.demand import signature_of
from sigview.model.ruleset import Entry

_TERMS = {
    "mph": r"\d+ mph",
    "stop": r"stop(?:s|ping)?",
    "diverge": r"diverg(?:e|es|ing)(?: route)?",
    "prescribed": r"prescribed speed",
    "second": r"second signal",
    "next": r"next signal",
    "at_once": r"at once|immediately|as soon as",
    "passenger": r"passenger",
    "freight": r"freight",
}


def unshared_terms(entry: Entry, other: Entry) -> list[tuple[int, int]]:
    """Spans of `entry`'s indication. None where the two rules demand the same."""
    mine, theirs = signature_of(entry), signature_of(other)
    if mine is None or theirs is None or mine == theirs:
        return []
    shared = {term for term, _ in _terms(other)}
    return [span for term, span in _terms(entry) if term not in shared]


def _terms(entry: Entry) -> Iterator[tuple[Hashable, tuple[int, int]]]:
    """A named speed is the same term in two books only if it has the same figures."""
    speeds = list(entry.ruleset.speeds.values())
    patterns = {f"speed{at}": re.escape(speed.title) for at, speed in enumerate(speeds)} | _TERMS
    either = "|".join(f"(?P<{key}>{pattern})" for key, pattern in patterns.items())
    for found in re.finditer(rf"\b(?:{either})\b", entry.rule.indication, re.IGNORECASE):
        key = found.lastgroup or ""
        if key not in _TERMS:
            speed = speeds[int(key.removeprefix("speed"))]
            yield (speed.name, speed.passenger, speed.freight), found.span()
        else:
            yield found[0].casefold() if key == "mph" else key, found.span()
