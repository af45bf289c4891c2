"""The signs and plaques of a ruleset that fit a description."""

import re

from sigview.identification.candidates import Candidate
from sigview.model.look import COLOURS, Sign
from sigview.model.ruleset import Entry, Kind, Rule, Ruleset
from sigview.notation.signs import FIGURES, SignWords
from sigview.notation.writing import caption


def signs_like(described: SignWords, ruleset: Ruleset) -> list[Candidate]:
    found = []
    for rule in sorted(ruleset.rules, key=lambda rule: rule.kind is not Kind.SIGN):
        looks = tuple(
            appearance
            for appearance in rule.appearances
            if isinstance(appearance.look, Sign) and _fits(described, appearance.look, rule)
        )
        if looks:
            told = "; or ".join(dict.fromkeys(caption(each.look) for each in looks))
            found.append(Candidate(Entry(ruleset, rule), looks, f"{told}."))
    return found


def is_told_whole(described: SignWords, candidate: Candidate) -> bool:
    """Whether colour, shape and letters were all given, so that nothing about it is open."""
    for appearance in candidate.appearances:
        if isinstance(sign := appearance.look, Sign):
            letters = _lettering(sign) - {FIGURES}
            if set(sign.icon.split("-")) == described.words and letters <= described.lettering:
                return True
    return False


def has_another_colour(described: SignWords, candidate: Candidate) -> bool:
    """Whether each form of a sign has a colour that was not named, and would have been."""
    unnamed = set(COLOURS.values()) - described.words
    return all(
        isinstance(each.look, Sign) and unnamed & set(each.look.icon.split("-"))
        for each in candidate.appearances
    )


def is_plain_board(described: SignWords, candidate: Candidate) -> bool:
    """Whether the sign is a board of the colour that was named, with nothing written on it."""
    return any(
        isinstance(sign := appearance.look, Sign)
        and not sign.lettering
        and sign.icon == f"{described.slang_for}-board"
        for appearance in candidate.appearances
    )


def _fits(described: SignWords, sign: Sign, rule: Rule) -> bool:
    if described.slang_for and "flag" in sign.icon:
        return False
    lettering = _lettering(sign)
    known = {*sign.icon.split("-"), *lettering, *re.findall(r"\w+", rule.name.casefold())}
    return described.words <= known and described.lettering <= lettering


def _lettering(sign: Sign) -> set[str]:
    """The figures drawn on a sign are only examples."""
    words = re.findall(r"\w+", " ".join(sign.lettering).casefold().replace(".", ""))
    return {FIGURES if word.isdecimal() else word for word in words}
