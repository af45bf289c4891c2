"""Warn where something that a description left out would make the signal more restrictive."""

from dataclasses import replace

from sigview.families import family_of
from sigview.identification.likeness import contrasts
from sigview.identification.reading import Reading, listings, restrictiveness
from sigview.model.look import Head, Mount, Signal
from sigview.model.ruleset import Entry, Kind
from sigview.notation.sighting import ANY_PLAQUE, Sighting


def second_look(sighting: Sighting, reading: Reading) -> list[str]:
    """Sentences such as "A dwarf signal, not a high one: that would be 290 Restricting."."""
    if sighting.signal is None:
        return []
    ruleset, found = reading.entry.ruleset, {}
    plaques = tuple(name for name in sighting.signal.plaques if name in ruleset.plaques)
    seen = replace(sighting.signal, plaques=plaques)
    for rule, _, listed in reversed(listings(ruleset)):
        if rule.kind is Kind.ASPECT and _is_easily_missed(sighting, seen, listed):
            stricter = restrictiveness(Entry(ruleset, rule)) < restrictiveness(reading.entry)
            if stricter and len(unlike := contrasts(listed, _like(seen, listed))) == 1:
                found[rule.id] = f"{unlike[0].rstrip('.')}: that would be {rule.label}."
    return list(found.values())


def _is_easily_missed(sighting: Sighting, seen: Signal, listed: Signal) -> bool:
    more = set(listed.plaques) - set(seen.plaques)
    lower = (seen.mount, listed.mount) == (Mount.HIGH, Mount.DWARF) and not sighting.mount_stated
    return (
        (seen.family, seen.marker) == (listed.family, listed.marker)
        and _unslanted(seen) == _unslanted(listed)
        and (seen.mount is listed.mount or lower)
        and not (more and (ANY_PLAQUE in sighting.absent or more & sighting.absent))
        and set(seen.plaques) <= set(listed.plaques)
        and sighting.staggered in (None, listed.staggered)
        and (seen.gaps == listed.gaps or (not seen.gaps and sighting.spaced is None))
    )


def _unslanted(signal: Signal) -> list[Head]:
    """People call both slopes of a row "diagonal"."""
    heads = map(family_of(signal).as_read, signal.heads)
    return [
        replace(head, angle=45 if head.angle == 135 else head.angle, blade="") for head in heads
    ]


def _like(seen: Signal, listed: Signal) -> Signal:
    """`seen`, with the blades and lenses of `listed` wherever they make no difference."""
    pairs = zip(seen.heads, listed.heads, strict=True)
    return replace(
        seen, heads=tuple(theirs if theirs.angle == mine.angle else mine for mine, theirs in pairs)
    )
