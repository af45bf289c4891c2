"""What a description of a whole signal left unsaid, where one book needs to know it."""

from sigview.families import family_of
from sigview.identification.candidates import fits
from sigview.identification.reading import listings, read
from sigview.model.look import NUMBER_PLATE, Sign, Signal
from sigview.model.ruleset import Ruleset
from sigview.notation.sighting import Sighting
from sigview.notation.writing import plaque_words

WHICH_SLOPE = "Does the diagonal rise to the right, or to the left?"
WHICH_BLADE = "Is the end of each blade square, pointed or fishtail?"


def open_point(sighting: Sighting, signal: Signal, ruleset: Ruleset) -> str:
    """The question to ask before `signal` is read in this book, if there is one."""
    if shaped := _plaque_of_that_shape(signal, ruleset):
        return f"Is that the {plaque_words(shaped)}?"
    blades_count = family_of(signal).has_moving_arms and signal not in ruleset.signals
    if not (sighting.either_slope or blades_count):
        return ""
    alike = [
        each
        for each in listings(ruleset)
        if set(each.signal.plaques) <= set(signal.plaques) and fits(sighting, each.signal, ruleset)
    ]
    if sighting.either_slope and any(_leans_left(each.signal, signal) for each in alike):
        return WHICH_SLOPE
    alike = [each for each in alike if each.signal.mount is signal.mount]
    most = max((len(each.signal.plaques) for each in alike), default=0)
    alike = [each for each in alike if len(each.signal.plaques) == most]
    if blades_count and any(_has_untold_blade(each.signal, signal) for each in alike):
        settled = len({each.rule.id for each in alike}) == 1 and read(signal, ruleset)
        return "" if settled else WHICH_BLADE
    return ""


def _plaque_of_that_shape(signal: Signal, ruleset: Ruleset) -> str:
    """A book's lettered plaque may be the "triangle" that was seen."""
    shapes = set(signal.plaques) - {NUMBER_PLATE, *ruleset.plaques}
    for rule in ruleset.rules:
        signs = [each.look for each in rule.appearances if isinstance(each.look, Sign)]
        if rule.plaques and any(shapes & set(sign.icon.split("-")) for sign in signs):
            return next(iter(rule.plaques))
    return ""


def _leans_left(listed: Signal, seen: Signal) -> bool:
    angle_of = family_of(seen).angle_of
    pairs = zip(listed.heads, seen.heads, strict=False)
    return any((angle_of(theirs), angle_of(mine)) == (135, 45) for theirs, mine in pairs)


def _has_untold_blade(listed: Signal, seen: Signal) -> bool:
    pairs = zip(listed.heads, seen.heads, strict=False)
    return any(theirs.blade and not mine.blade for theirs, mine in pairs)
