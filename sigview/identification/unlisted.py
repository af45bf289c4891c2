"""What to offer for a signal that its book does not list, or that has a lamp out."""

from collections.abc import Sequence
from itertools import accumulate

from sigview.families import family_of
from sigview.identification.likeness import head_unlikeness, unlikeness_of_hardware
from sigview.identification.reading import Listing, listings, restrictiveness
from sigview.model.demand import Grade, demand_of, lowest
from sigview.model.look import DARK, NUMBER_PLATE, Head, Mount, Signal
from sigview.model.ruleset import Entry, Kind, Ruleset
from sigview.notation.sighting import Sighting

# A look is offered when it is less than this much further off than the nearest.
_MARGIN = 1.0
_FAILED_LAMP = 0.5


def nearest_listed(signal: Signal, ruleset: Ruleset, most: int = 3) -> list[Listing]:
    """The aspects that an unlisted signal might be, each in its nearest form.

    The most restrictive comes first. A signal that shows only red might be a stop, so it is offered
    nothing where its book has no stop.
    """
    cab = signal.mount is Mount.CAB
    listed = [each for each in listings(ruleset) if each.rule.kind in (Kind.ASPECT, Kind.CAB)]
    listed = [each for each in listed if (each.signal.mount is Mount.CAB) == cab]
    listed = [each for each in listed if each.signal.family == signal.family] or listed
    ranked = sorted(((distance(signal, each.signal), each) for each in listed), key=lambda p: p[0])
    near = [each for far, each in ranked if far < ranked[0][0] + _MARGIN]
    if _shows_only_red(signal) and not cab:
        stops = [each for _, each in ranked if _grade(each, ruleset) <= Grade.STOP_THEN_PROCEED]
        if not stops:
            return []
        near.append(min(stops, key=lambda each: _grade(each, ruleset)))
    return _each_rule_once(near, ruleset)[:most]


def imperfect(sighting: Sighting, ruleset: Ruleset) -> list[Listing]:
    """The most restrictive aspects that this hardware can give, with a plate or without."""
    families = {pattern.family for pattern in sighting.patterns}
    mounts = {mount for pattern in sighting.patterns for mount in pattern.mounts} or {Mount.HIGH}
    red = [
        each
        for each in listings(ruleset)
        if each.rule.kind is Kind.ASPECT and each.signal.family in families
        if _shows_only_red(each.signal) and _grade(each, ruleset) <= Grade.ON_SIGHT
        if set(each.signal.plaques) <= {NUMBER_PLATE, *sighting.plaques}
    ]
    fitting = [each for each in red if each.signal.mount in mounts] or red
    fitting.sort(key=lambda each: (len(each.signal.plaques), len(each.signal.heads)))
    return _each_rule_once(fitting, ruleset)


def distance(seen: Signal, listed: Signal) -> float:
    """How far a listed look is from one that was seen, in which any head may have been missed."""
    return _distance_of_heads(seen.heads, listed.heads) + unlikeness_of_hardware(seen, listed)


def _distance_of_heads(seen: Sequence[Head], listed: Sequence[Head]) -> float:
    """An edit distance, worked out a row at a time."""
    missed = [head_unlikeness(None, other) for other in listed]
    row = list(accumulate(missed, initial=0.0))
    for one in seen:
        extra = head_unlikeness(one, None)
        above, row = row, [row[0] + extra]
        for at, other in enumerate(listed):
            failed = one.colour == DARK and other.colour != DARK
            step = _FAILED_LAMP if failed else head_unlikeness(one, other)
            row.append(min(above[at] + step, above[at + 1] + extra, row[at] + missed[at]))
    # Sums in another order must not break a tie.
    return round(row[-1], 6)


def _shows_only_red(signal: Signal) -> bool:
    family = family_of(signal)
    return all(family.colour_of(h) in ("R", DARK) and not h.flashing for h in signal.heads)


def _grade(listing: Listing, ruleset: Ruleset) -> Grade:
    demand = demand_of(ruleset, listing.rule)
    return lowest(demand.here) if demand else Grade.TRACK_SPEED


def _each_rule_once(found: Sequence[Listing], ruleset: Ruleset) -> list[Listing]:
    once: dict[str, Listing] = {}
    for each in found:
        once.setdefault(each.rule.id, each)
    return sorted(once.values(), key=lambda each: restrictiveness(Entry(ruleset, each.rule)))
