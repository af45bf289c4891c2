"""Find a railroad's name in a phrase, as in "what is flashing yellow on the Santa Fe"."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sigview.model.memo import per_ruleset
from sigview.model.ruleset import Ruleset
from sigview.model.ruleset_names import name_words, names_of
from sigview.notation.vocabulary import BARE_PLAQUES, PHRASES

_WORD = re.compile(r"[^\W_]+(?:['\u2019.][^\W_]+)*|&")
_LONGEST_NAME = 10
_BEFORE = re.compile(r"(?:\b(?:on|in|for|under|per|along|at)\s+)?(?:\b(?:the|an?)\s+)?$", re.I)
_AFTER = re.compile(
    r"(?:\s+(?:rail(?:road|way)|rr|rules|rulebook|territory|tracks?)\b)*\s*:?", re.I
)


class Narrowed(NamedTuple):
    """`rulesets` is empty where the phrase names none. `rest` is the phrase without the names."""

    rulesets: list[Ruleset]
    rest: str


def narrowed(text: str, rulesets: Sequence[Ruleset]) -> Narrowed:
    """Two names, as in "Conrail signal on NS", give the books that have both, if any do."""
    books: dict[tuple[str, ...], list[Ruleset]] = {}
    for ruleset in rulesets:
        for name in _names(ruleset):
            books.setdefault(name, []).append(ruleset)
    named: list[list[Ruleset]] = []
    while found := _first_name(text, books):
        start, end, own = found
        named.append(own)
        after = _AFTER.match(text, end)
        text = f"{_BEFORE.sub('', text[:start])} {text[after.end() if after else end :]}"
    every = [ruleset for ruleset in rulesets if named and all(ruleset in own for own in named)]
    some = [ruleset for ruleset in rulesets if any(ruleset in own for own in named)]
    return Narrowed(every or some, text.strip())


@per_ruleset
def _names(ruleset: Ruleset) -> set[tuple[str, ...]]:
    return set(filter(None, map(name_words, names_of(ruleset))))


def _first_name(
    text: str, books: dict[tuple[str, ...], list[Ruleset]]
) -> tuple[int, int, list[Ruleset]] | None:
    words = list(_WORD.finditer(text))
    openings = {name[0] for name in books}
    for at, first in enumerate(words):
        if openings.isdisjoint(
            name_words(re.sub("['\u2019]s$", "", first[0])) + name_words(first[0])
        ):
            continue
        for last in reversed(words[at : at + _LONGEST_NAME]):
            typed = text[first.start() : last.end()]
            own = books.get(name_words(typed)) or books.get(
                name_words(re.sub("['\u2019]s$", "", typed))
            )
            if own and name_words(last[0]) and _is_name(text, first.start(), last.end()):
                return first.start(), last.end(), own
    return None


def _is_name(text: str, start: int, end: int) -> bool:
    """Some names are signal words too: "arm up", "R +SP", "a plate reading G"."""
    before, typed, after = text[:start].lower().split(), text[start:end], text[end:].lower().split()
    word = typed.lower()
    if text[start - 1 : start] in ("+", "/") or text[end : end + 1] == "/":
        return False
    if word in BARE_PLAQUES:
        labelled = bool(after) and PHRASES.get((after[0],), ("",))[0] in ("plate", "noun")
        return not labelled and not {"with", "and", "+"} & set(before[-2:])
    if (word,) not in PHRASES:
        return True
    if (word, *after[:1]) in PHRASES and after:
        return False
    return (
        not before or before[-1] in ("on", "the", "for") or (typed.isupper() and not text.isupper())
    )
