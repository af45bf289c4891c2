"""The names that a ruleset answers to: its id, its titles, its railroad and its other names."""

import re
from collections.abc import Iterable, Sequence

from sigview.model.errors import SigviewError, quoted
from sigview.model.ruleset import Ruleset

_LEFT_OUT = ("the", "railroad", "railway", "rr")
# A shorter name is likely to be initials, and one letter turns those into another railroad's.
_SHORTEST_WORD = 6


class AmbiguousNameError(SigviewError):
    """A name fits several books, where one is needed."""

    def __init__(self, name: str, books: Sequence[Ruleset]) -> None:
        width = max(len(book.id) for book in books)
        lines = [f"  {b.id:{width}}  {b.year or 'undated':<7}  {b.full_title}" for b in books]
        opening = f"{quoted(name)} fits {len(books)} rulesets. Give the id of one:"
        super().__init__("\n".join([opening, *lines]))
        self.books = tuple(books)


def name_words(text: str) -> tuple[str, ...]:
    """A name as it is compared, so that "B&O", "b & o" and "the B and O Railroad" are equal."""
    spelt = re.sub(r"['\u2019.]", "", text.casefold()).replace("&", " and ")
    return tuple(word for word in re.findall(r"[^\W_]+", spelt) if word not in _LEFT_OUT)


def names_of(ruleset: Ruleset) -> list[str]:
    names = (ruleset.id, ruleset.name, ruleset.short_name, ruleset.railroad, *ruleset.other_names)
    return list(dict.fromkeys(filter(None, (*names, ruleset.title, ruleset.full_title))))


def rulesets_named(name: str, rulesets: Iterable[Ruleset]) -> list[Ruleset]:
    """Every book that has this name. A railroad with several books gives them all."""
    wanted = name_words(name)
    return [each for each in rulesets if wanted and wanted in map(name_words, names_of(each))]


def could_mean(typed: str, name: str) -> bool:
    """Whether `typed` is the start of `name`, or `name` with one slip of the fingers.

    This is strict on purpose: a railroad that is not here must not be offered a look-alike.
    """
    given, known = name_words(typed), name_words(name)
    one, other = ("".join("&" if w == "and" else w for w in words) for words in (given, known))
    if len(one) < 3 or len(one) > len(other) + 1:
        return False
    if one == other or (len(one) > 3 and known[: len(given)] == given):
        return True
    if any(one[:at] + one[at + 1] + one[at] + one[at + 2 :] == other for at in range(len(one) - 1)):
        return True
    if min(len(one), len(other)) >= _SHORTEST_WORD:
        pairs = zip(_less_one_letter(one), _less_one_letter(other), strict=False)
        if other in _less_one_letter(one) or any(a == b for a, b in pairs):
            return True
    initials = typed.isupper() and len(one) < _SHORTEST_WORD
    return not initials and (
        one in _less_one_letter(other) or re.sub(r"(.)\1", r"\1", one) == other
    )


def _less_one_letter(text: str) -> list[str]:
    return [text[:at] + text[at + 1 :] for at in range(len(text))]
