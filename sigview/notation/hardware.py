"""Which families of signal a description may be about."""

from collections.abc import Collection

from sigview.families import FAMILIES, USUAL_FAMILY
from sigview.families.family import SINGLE_LAMPS, Family
from sigview.model.errors import UnclearLookError
from sigview.notation.fittings import Fittings
from sigview.notation.token import Token

LAMPS = ("colour", "colours", "angle", "hidden", "out")


def is_of_a_lamp(token: Token) -> bool:
    single = token.role == "noun" and token.value in SINGLE_LAMPS
    return single or token.role in LAMPS or token.role == "flash"


def possible_families(
    found: list[Token], fittings: Fittings, in_use: Collection[str]
) -> list[Family]:
    """Where the words fit several, those that are `in_use` in the books being searched."""
    said = _said(found, fittings)
    fitting = [f for f in said or FAMILIES.values() if set(fittings.mounts) <= set(f.mounts)]
    if not fitting:
        raise UnclearLookError(f"a {said[0].label.lower()} cannot be a {fittings.mounts[0]} signal")
    white = any(token[:2] == ("colour", "W") and not token.code for token in found)
    if any(token.role == "angle" for token in found):
        likely = [f for f in fitting if f.has_rows or f.has_moving_arms]
    elif any(map(_is_arm_or_head, found)):
        likely = [f for f in fitting if f.has_moving_arms or f is USUAL_FAMILY]
    elif any(token[:2] == ("noun", "marker") for token in found) or (
        white and USUAL_FAMILY.key not in in_use
    ):
        likely = [f for f in fitting if f.has_markers or f is USUAL_FAMILY]
    else:
        likely = fitting[:1] if any(map(is_of_a_lamp, found)) else fitting
    likely = likely or fitting
    return [family for family in likely if family.key in in_use] or likely


def _said(found: list[Token], fittings: Fittings) -> list[Family]:
    """The family that is named, or whose own words are used."""
    angled = any(token.role == "angle" for token in found)
    terms = {
        token[:2]
        for token in found
        if not (token.code and token.role == "angle") and (angled or not _is_arm_or_head(token))
    }
    terms |= {("trait", trait) for trait in fittings.traits}
    named = [FAMILIES[fittings.family]] if fittings.family else []
    implied = [family for family in FAMILIES.values() if not terms.isdisjoint(family.vocabulary)]
    said = list(dict.fromkeys((*named, *implied)))
    if len(said) > 1:
        one, other = (family.label.lower() for family in said[:2])
        raise UnclearLookError(f"some of these words are for a {one}, and some for a {other}")
    return said


def _is_arm_or_head(token: Token) -> bool:
    """Crews call the heads of a light signal arms too."""
    return token[:2] == ("noun", "arm") and token.text.lower().startswith("arm")
