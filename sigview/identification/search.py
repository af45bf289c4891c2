"""One box for everything: lamps as people say them, rule numbers, names and wording."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sigview.identification.reading import Reading, read_everywhere
from sigview.model.errors import NotationError
from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Entry, Kind, Ruleset
from sigview.notation.parsing import parse_signal

MOST_MATCHES = 60


class Findings(NamedTuple):
    """`signal` is the text read as lamps. Where it could not be, `problem` says why."""

    signal: Signal | None
    problem: str
    readings: list[Reading]
    matches: list[Entry]


class _Indexed(NamedTuple):
    entry: Entry
    number: str
    name: str
    heading: str
    everything: str


def search(text: str, rulesets: Sequence[Ruleset]) -> Findings:
    """Among equally good results, those of earlier rulesets come first."""
    try:
        signal, problem = parse_signal(text), ""
    except NotationError as error:
        signal, problem = None, str(error)
    readings = read_everywhere(signal, rulesets) if signal else []
    # A letter or two is a lamp's code. As text it would match nearly everything.
    coded = signal is not None and len(text.strip()) <= 2
    matches = [] if coded else _matches(_spaced(text), rulesets, as_phrase=signal is not None)
    return Findings(signal, problem, readings, matches)


def _spaced(text: str) -> str:
    """A space before every word, so that "red" finds "Red Flag" and not "ordered"."""
    return "".join(f" {word}" for word in re.findall(r"\w+(?:\.\w+)*", text.casefold()))


def _matches(phrase: str, rulesets: Sequence[Ruleset], as_phrase: bool) -> list[Entry]:
    wanted = [phrase] if as_phrase else [f" {word}" for word in phrase.split()]
    if not phrase:
        return []
    found = [item for ruleset in rulesets for item in _index(ruleset)]
    for word in wanted:
        found = [item for item in found if word in item.everything]

    def rank(item: _Indexed) -> tuple[bool, ...]:
        return (
            phrase not in (item.number, item.name),
            not item.number.startswith(phrase) and not item.name.startswith(phrase),
            not all(word in item.heading for word in wanted),
            phrase not in item.everything,
            item.entry.rule.kind is not Kind.ASPECT,
        )

    return [item.entry for item in sorted(found, key=rank)[:MOST_MATCHES]]


@per_ruleset
def _index(ruleset: Ruleset) -> list[_Indexed]:
    items = []
    for rule in ruleset.rules:
        heading = _spaced(f"{ruleset.id} {ruleset.title} {rule.label}")
        everything = heading + _spaced(rule.indication)
        number, name = _spaced(rule.number), _spaced(rule.name)
        items.append(_Indexed(Entry(ruleset, rule), number, name, heading, everything))
    return items
