"""Read a signal in one ruleset. What is not listed is reported as unlisted, never guessed."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from sigview.families import family_of
from sigview.model.demand import demand_of, lowest, permissiveness
from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import EVERY_ASPECT, Appearance, Entry, Kind, Rule, Ruleset
from sigview.notation.writing import plaque_words, words

UNLISTED = (
    "This combination is unlisted. Crews treat such a signal as showing the most restrictive "
    "indication that it can give."
)
PLAQUE_MAY_COVER = "The plaque's own rule may cover this case."


class Listing(NamedTuple):
    rule: Rule
    appearance: Appearance
    signal: Signal


class Reading(NamedTuple):
    """`appearance` is the listed look that matched, and `beside` the rules to read with it."""

    entry: Entry
    appearance: Appearance
    remarks: tuple[str, ...] = ()
    beside: tuple[Rule, ...] = ()

    @property
    def in_doubt(self) -> bool:
        """The combination is unlisted, and a plaque's own rule may alter it."""
        return any(rule.kind is not Kind.ASPECT for rule in self.beside)


def read(signal: Signal, ruleset: Ruleset) -> list[Reading]:
    """The rule that governs. Where a book gives one look to several, the strictest comes first."""
    return _read(signal, _lamps(signal), ruleset)


def _read(signal: Signal, lamps: Hashable, ruleset: Ruleset) -> list[Reading]:
    if not (alike := _by_lamps(ruleset).get(lamps)) or not (
        fitting := _fitting(signal, alike, ruleset)
    ):
        return []
    best: dict[str, Listing] = {}
    for listing in _governing(_most_specific(fitting), ruleset):
        if listing.rule.id not in best or listing.signal == signal:
            best[listing.rule.id] = listing
    readings = [_reading(signal, ruleset, listing, fitting) for listing in best.values()]
    if len(readings) > 1:
        readings.sort(key=lambda reading: restrictiveness(reading.entry))
    return readings


def restrictiveness(entry: Entry) -> tuple[int, ...]:
    """Sorts the most restrictive first, and entries with no meaning last."""
    demand = demand_of(*entry)
    # The first figure of `permissiveness` only groups distant and special signals.
    return (0, lowest(demand.here), *permissiveness(demand)[2:]) if demand else (1,)


def read_everywhere(signal: Signal, rulesets: Iterable[Ruleset]) -> list[Reading]:
    lamps = _lamps(signal)
    return [reading for ruleset in rulesets for reading in _read(signal, lamps, ruleset)]


def plaque_rules(signal: Signal, ruleset: Ruleset) -> list[Rule]:
    """The entries that explain the plaques on a signal."""
    return [rule for rule in ruleset.rules if set(rule.plaques) & set(signal.plaques)]


@per_ruleset
def listings(ruleset: Ruleset) -> list[Listing]:
    return [
        Listing(rule, appearance, appearance.look)
        for rule in ruleset.rules
        for appearance in rule.appearances
        if isinstance(appearance.look, Signal)
    ]


@per_ruleset
def stagger_counts(ruleset: Ruleset) -> bool:
    """A book gives stagger meaning when stagger alone tells two of its rules apart."""
    return any(
        one.signal.staggered != other.signal.staggered
        and one.signal.plaques == other.signal.plaques
        and one.rule is not other.rule
        for group in _by_lamps(ruleset).values()
        for one in group
        if one.signal.staggered
        for other in group
    )


def _lamps(signal: Signal) -> Hashable:
    heads = map(family_of(signal).as_read, signal.heads)
    lit = tuple((head.colour, head.lower_colour, head.flashing, head.angle) for head in heads)
    return signal.family, signal.mount, signal.marker, signal.gaps, lit


@per_ruleset
def _by_lamps(ruleset: Ruleset) -> dict[Hashable, list[Listing]]:
    groups = defaultdict(list)
    for listing in listings(ruleset):
        groups[_lamps(listing.signal)].append(listing)
    return dict(groups)


def _fitting(signal: Signal, alike: list[Listing], ruleset: Ruleset) -> list[Listing]:
    """Of the listed looks with these lamps, those whose blades and plaques are all there."""
    found = [
        listing
        for listing in alike
        if (listing.signal.staggered == signal.staggered or not stagger_counts(ruleset))
        and set(listing.signal.plaques) <= set(signal.plaques)
        and all(
            not (listed.blade and seen.blade) or listed.blade == seen.blade
            for listed, seen in zip(listing.signal.heads, signal.heads, strict=True)
        )
    ]
    # Lenses that are read alike still tell two rules apart, where a book has both.
    colours = [head.colour for head in signal.heads]
    exact = [each for each in found if [head.colour for head in each.signal.heads] == colours]
    known = {each.signal.plaques for each in exact}
    return [*exact, *(each for each in found if each.signal.plaques not in known)]


def _most_specific(fitting: list[Listing]) -> list[Listing]:
    plaques = [set(listing.signal.plaques) for listing in fitting]
    return [
        listing
        for listing, own in zip(fitting, plaques, strict=True)
        if not any(own < other for other in plaques)
    ]


def _governing(fitting: list[Listing], ruleset: Ruleset) -> list[Listing]:
    """Of looks that need different plaques, those of the plaque that overrides the others."""
    if len({each.signal.plaques for each in fitting}) < 2:
        return fitting

    def rank(each: Listing) -> tuple[tuple[int, ...], int]:
        changes = [r.may_change for r in ruleset.rules if set(r.plaques) & set(each.signal.plaques)]
        overridden = sum(any(other.rule.id in ids for ids in changes) for other in fitting)
        return restrictiveness(Entry(ruleset, each.rule)), -overridden

    winner = min(fitting, key=rank)
    return [each for each in fitting if each.signal.plaques == winner.signal.plaques]


def _reading(signal: Signal, ruleset: Ruleset, found: Listing, fitting: list[Listing]) -> Reading:
    remarks, beside = [], []
    if found.rule.kind is Kind.PLAQUE and not found.rule.meaning:
        # Such a plaque adds to the aspect under it, and does not take its place.
        under = _most_specific([each for each in fitting if each.rule.kind is Kind.ASPECT])
        beside += [each.rule for each in under]
    for name in signal.plaques:
        if name in found.signal.plaques:
            continue
        remark, rules = _about_plaque(name, found, fitting, ruleset)
        remarks.append(remark)
        beside += rules
    if any(a.colour != b.colour for a, b in zip(signal.heads, found.signal.heads, strict=True)):
        remarks.append(f"The book draws it as {words(found.signal)}. The position is what counts.")
    if signal.staggered != found.signal.staggered:
        remarks.append("Stagger makes no difference here.")
    if found.appearance.shared:
        remarks.append(found.appearance.shared)
    others = {rule.id: rule for rule in beside}
    return Reading(Entry(ruleset, found.rule), found.appearance, (*remarks,), (*others.values(),))


def _about_plaque(
    name: str, found: Listing, fitting: list[Listing], ruleset: Ruleset
) -> tuple[str, list[Rule]]:
    """What to say of a plaque that the matched look lacks, and the rules to read with it."""
    plaque = plaque_words(name)
    if name not in ruleset.plaques:
        return f"No rule of this book needs the {plaque}, so the signal is read without it.", []
    if any(name in each.signal.plaques and each.rule.meaning for each in fitting):
        return f"With these plaques together, this rule governs and the {plaque} does not.", []
    could_apply = [
        rule
        for rule in ruleset.rules
        if name in rule.plaques and {found.rule.id, EVERY_ASPECT} & set(rule.may_change)
    ]
    if not could_apply:
        return f"The {plaque} makes no difference here.", []
    unlisted = f"This combination with the {plaque} is not listed"
    return f"{unlisted}, but that plaque's own rule may apply.", could_apply
