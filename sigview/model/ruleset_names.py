"""The names that a ruleset answers to: its id, its titles, its railroad and its other names."""

import re
from collections.abc import Iterable

from sigview.model.ruleset import Ruleset

_LEFT_OUT = ("the", "railroad", "railway", "rr")


def name_words(text: str) -> tuple[str, ...]:
    """A name as it is compared, so that "B&O", "b & o" and "the B and O Railroad" are equal."""
    spelt = re.sub(r"['\u2019.]", "", text.casefold()).replace("&", " and ")
    return tuple(word for word in re.findall(r"[^\W_]+", spelt) if word not in _LEFT_OUT)


def names_of(ruleset: Ruleset) -> list[str]:
    names = (ruleset.id, ruleset.name, ruleset.short_name, ruleset.railroad, *ruleset.other_names)
    return list(dict.fromkeys(filter(None, names)))


def rulesets_named(name: str, rulesets: Iterable[Ruleset]) -> list[Ruleset]:
    """Every book that has this name. A railroad with several books gives them all."""
    wanted = name_words(name)
    return [each for each in rulesets if wanted and wanted in map(name_words, names_of(each))]
