"""One box for everything: lamps as people say them, rule numbers, names and wording."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sigview.identification.answer import Answer, answer
from sigview.identification.railroad_names import narrowed
from sigview.identification.reading import Reading
from sigview.model.errors import NotationError
from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Entry, Kind, Ruleset
from sigview.notation.parsing import MAX_LENGTH

MOST_MATCHES = 60


class Findings(NamedTuple):
    """`answer` is the text read as something seen. Where it could not be, `problem` says why."""

    answer: Answer | None
    problem: str
    matches: list[Entry]

    @property
    def signal(self) -> Signal | None:
        return self.answer.signal if self.answer else None

    @property
    def readings(self) -> list[Reading]:
        return self.answer.readings if self.answer else []


class _Indexed(NamedTuple):
    entry: Entry
    number: str
    name: str
    heading: str
    everything: str


def search(text: str, rulesets: Sequence[Ruleset]) -> Findings:
    """Among equally good results, those of earlier rulesets come first."""
    try:
        found, problem = answer(text, rulesets), ""
    except NotationError as error:
        found, problem = None, str(error)
    seen = found is not None and found.sighting is not None
    # A letter or two is a lamp's code. As text it would match nearly everything.
    if seen and len(text.strip()) <= 2:
        return Findings(found, problem, [])
    named, rest = narrowed(text[:MAX_LENGTH], rulesets)
    if named and not _spaced(rest):
        matches = [Entry(book, rule) for book in named for rule in book.aspects][:MOST_MATCHES]
        return Findings(None, "", matches)
    # A name may be an everyday word, as "reading" is, so the whole text is tried as well.
    matches = _matches(_spaced(rest), named, seen) or _matches(_spaced(text), rulesets, seen)
    return Findings(found, problem, matches)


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
