"""Read a signal in one ruleset. What is not listed is reported as unlisted, never guessed."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from sigview.model.demand import demand_of, lowest, permissiveness
from sigview.model.look import Signal
from sigview.model.memo import per_ruleset
from sigview.model.ruleset import EVERY_ASPECT, Appearance, Entry, Kind, Rule, Ruleset
from sigview.notation.writing import plaque_words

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
    """The most specific readings. Where several remain, the most restrictive comes first."""
    fitting = _fitting(signal, ruleset)
    best: dict[str, Listing] = {}
    for listing in _most_specific(fitting):
        if listing.rule.id not in best or listing.signal == signal:
            best[listing.rule.id] = listing
    readings = [_reading(signal, ruleset, listing, fitting) for listing in best.values()]
    if len(readings) > 1:
        readings.sort(key=_caution)
    return readings


def read_everywhere(signal: Signal, rulesets: Iterable[Ruleset]) -> list[Reading]:
    return [reading for ruleset in rulesets for reading in read(signal, ruleset)]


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
    heads = tuple(
        (head.colour, head.flashing, head.angle, head.lower_colour) for head in signal.heads
    )
    return signal.family, signal.mount, signal.marker, signal.gaps, heads


@per_ruleset
def _by_lamps(ruleset: Ruleset) -> dict[Hashable, list[Listing]]:
    groups = defaultdict(list)
    for listing in listings(ruleset):
        groups[_lamps(listing.signal)].append(listing)
    return dict(groups)


def _fitting(signal: Signal, ruleset: Ruleset) -> list[Listing]:
    """The listed looks with these lamps, whose blades and plaques are all there."""
    return [
        listing
        for listing in _by_lamps(ruleset).get(_lamps(signal), ())
        if (listing.signal.staggered == signal.staggered or not stagger_counts(ruleset))
        and set(listing.signal.plaques) <= set(signal.plaques)
        and all(
            not (listed.blade and seen.blade) or listed.blade == seen.blade
            for listed, seen in zip(listing.signal.heads, signal.heads, strict=True)
        )
    ]


def _most_specific(fitting: list[Listing]) -> list[Listing]:
    plaques = [set(listing.signal.plaques) for listing in fitting]
    return [
        listing
        for listing, own in zip(fitting, plaques, strict=True)
        if not any(own < other for other in plaques)
    ]


def _caution(reading: Reading) -> tuple[int, ...]:
    demand = demand_of(*reading.entry)
    # The first figure of `permissiveness` only groups distant and special signals.
    return (0, lowest(demand.here), *permissiveness(demand)[2:]) if demand else (1,)


def _reading(signal: Signal, ruleset: Ruleset, found: Listing, fitting: list[Listing]) -> Reading:
    remarks, beside = [], []
    if found.rule.kind is Kind.PLAQUE and not found.rule.meaning:
        # Such a plaque adds to the aspect under it, and does not take its place.
        under = _most_specific([each for each in fitting if each.rule.kind is Kind.ASPECT])
        beside += [each.rule for each in under]
    for name in signal.plaques:
        if name in found.signal.plaques:
            continue
        could_apply = [
            rule
            for rule in ruleset.rules
            if name in rule.plaques and {found.rule.id, EVERY_ASPECT} & set(rule.may_change)
        ]
        beside += could_apply
        if could_apply:
            remarks.append(
                f"This combination with the {plaque_words(name)} is not listed, but that "
                "plaque's own rule may apply."
            )
        else:
            remarks.append(f"The {plaque_words(name)} makes no difference here.")
    if signal.staggered != found.signal.staggered:
        remarks.append("Stagger makes no difference here.")
    if found.appearance.shared:
        remarks.append(found.appearance.shared)
    others = {rule.id: rule for rule in beside}
    return Reading(Entry(ruleset, found.rule), found.appearance, (*remarks,), (*others.values(),))
