"""Which rulesets a few typed letters find, and the groups that they are listed in."""

from collections.abc import Collection, Sequence

from sigview.model.ruleset import STATUS_HEADINGS, Ruleset
from sigview.model.ruleset_names import could_mean, name_words, names_of, rulesets_named

PINNED, YOURS = "Pinned", "Yours"


def grouped(rulesets: Sequence[Ruleset], pinned: Collection[str]) -> dict[str, list[Ruleset]]:
    """By heading, with none empty. Each ruleset stands once, and a group is in order of title."""
    groups: dict[str, list[Ruleset]] = {h: [] for h in (PINNED, YOURS, *STATUS_HEADINGS.values())}
    for ruleset in sorted(rulesets, key=lambda each: each.title.casefold()):
        if ruleset.id in pinned:
            groups[PINNED].append(ruleset)
        else:
            groups[STATUS_HEADINGS[ruleset.status] if ruleset.bundled else YOURS].append(ruleset)
    return {heading: group for heading, group in groups.items() if group}


def matching(text: str, rulesets: Sequence[Ruleset]) -> list[Ruleset]:
    """Each typed word starts a word of a name, the year, the region or the status.

    Only where that finds nothing is a slip of the fingers allowed for.
    """
    typed = name_words(text)
    found = [each for each in rulesets if _starts_words(typed, _searched(each))]
    return found or [r for r in rulesets if any(could_mean(text, name) for name in names_of(r))]


def best_match(text: str, found: Sequence[Ruleset]) -> Ruleset | None:
    """A book with exactly this title comes before one that only answers to it."""
    titled = [each for each in found if name_words(each.title) == name_words(text)]
    return next(iter(titled or rulesets_named(text, found) or found), None)


def description(ruleset: Ruleset, text: str = "") -> str:
    """What stands beside the title: the other name that `text` found, or the full name."""
    if not ruleset.bundled and ruleset.path:
        return ruleset.path.name
    typed = name_words(text)
    if not _starts_words(typed, f"{ruleset.title} {ruleset.name}"):
        for name in ruleset.other_names:
            if _starts_words(typed, name):
                return f"{name}: {ruleset.name}"
    return "" if ruleset.name == ruleset.title else ruleset.name


def _searched(ruleset: Ruleset) -> str:
    about = ruleset.region, str(ruleset.year or ""), STATUS_HEADINGS[ruleset.status]
    return " ".join((*names_of(ruleset), *about))


def _starts_words(typed: Sequence[str], text: str) -> bool:
    # The words that names are compared without must still match while they are half typed.
    words = (*name_words(text), *text.casefold().split())
    return all(any(word.startswith(start) for word in words) for start in typed)
