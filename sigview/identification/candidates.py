"""The rules that a signal seen in part could be, and what to look for to tell them apart."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from sigview.families import FAMILIES, family_of
from sigview.identification.likeness import head_name
from sigview.identification.reading import Listing, listings, restrictiveness, stagger_counts
from sigview.model.errors import UnclearLookError
from sigview.model.look import Head, Mount, Signal
from sigview.model.phrases import count, sentence_case
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.notation.sighting import ANY_PLAQUE, Pattern, SeenHead, Sighting
from sigview.notation.vocabulary import GAP
from sigview.notation.writing import marker_words, plaque_words, words

_MOST_FORMS_TOLD = 3


class Candidate(NamedTuple):
    """`appearances` are those of the rule's looks that fit. `look_for` may be empty."""

    entry: Entry
    appearances: tuple[Appearance, ...]
    look_for: str = ""


def candidates(sighting: Sighting, ruleset: Ruleset) -> list[Candidate]:
    """Most restrictive first."""
    fitting = [each for each in listings(ruleset) if fits(sighting, each.signal, ruleset)]
    # A plaque that was seen rules out the looks without it, where the book has looks with it.
    for name in sighting.plaques:
        with_it = [each for each in fitting if name in each.signal.plaques]
        replaced = {_lamps_and_mount(each.signal) for each in with_it}
        fitting = [e for e in fitting if e in with_it or _lamps_and_mount(e.signal) not in replaced]
    if not any(head for pattern in sighting.patterns for head in pattern.heads):
        fitting = [each for each in fitting if _has_seen_plaque(sighting, each.signal)]
    return as_candidates(fitting, ruleset)


def as_candidates(fitting: Sequence[Listing], ruleset: Ruleset) -> list[Candidate]:
    features = {each.signal: _features(each.signal) for each in fitting}
    shared = set.intersection(*map(set, features.values())) if features else set()
    by_rule: dict[str, list[Listing]] = {}
    for each in fitting:
        by_rule.setdefault(each.rule.id, []).append(each)
    found = []
    for own in by_rule.values():
        forms = [[text for text in features[each.signal] if text not in shared] for each in own]
        look_for = _look_for(forms) if len(by_rule) > 1 else ""
        entry = Entry(ruleset, own[0].rule)
        found.append(Candidate(entry, tuple(each.appearance for each in own), look_for))
    return by_restrictiveness(found)


def by_restrictiveness(found: Iterable[Candidate]) -> list[Candidate]:
    return sorted(found, key=lambda candidate: restrictiveness(candidate.entry))


def _lamps_and_mount(signal: Signal) -> tuple[object, ...]:
    return signal.family, signal.mount, signal.heads, signal.marker, signal.gaps


def _has_seen_plaque(sighting: Sighting, signal: Signal) -> bool:
    named = set(sighting.plaques) <= set(signal.plaques)
    return named and (bool(signal.plaques) or not sighting.some_plaque)


def fits(sighting: Sighting, signal: Signal, ruleset: Ruleset) -> bool:
    """Whoever missed a head may have missed a plaque, so only what was said rules a look out."""
    unwanted = set(signal.plaques) - set(sighting.plaques)
    if unwanted and (ANY_PLAQUE in sighting.absent or unwanted & sighting.absent):
        return False
    if sighting.staggered not in (None, signal.staggered) and stagger_counts(ruleset):
        return False
    if sighting.spaced not in (None, bool(signal.gaps)):
        return False
    return any(_fits_pattern(pattern, signal) for pattern in sighting.patterns)


def _fits_pattern(pattern: Pattern, signal: Signal) -> bool:
    on_mount = signal.mount in pattern.mounts if pattern.mounts else signal.mount is not Mount.CAB
    if pattern.family != signal.family or not on_mount:
        return False
    if pattern.markers is not None and signal.marker not in pattern.markers:
        return False
    if len(pattern.heads) < len(signal.heads):
        return False
    # A gap is easily taken for a head that could not be seen, or not noticed at all.
    places: list[Head | None] = list(signal.heads)
    for below in reversed(signal.gaps):
        places.insert(below, None)
    return _is_whole_of(pattern, signal) or any(
        len(heads) == len(pattern.heads)
        and all(
            _could_be(seen, head, signal) for seen, head in zip(pattern.heads, heads, strict=True)
        )
        for heads in (signal.heads, places)
    )


def _could_be(seen: SeenHead, head: Head | None, signal: Signal) -> bool:
    if head is None:
        return not seen or any(each.colour == GAP for each in seen)
    return not seen or any(family_of(signal).could_show(each, head) for each in seen)


def _is_whole_of(pattern: Pattern, signal: Signal) -> bool:
    """For a head that takes two clauses to describe, as a row of two colours does."""
    if len(pattern.heads) > len(signal.heads) and all(len(seen) == 1 for seen in pattern.heads):
        with suppress(UnclearLookError):
            described = [seen[0] for seen in pattern.heads]
            return FAMILIES[pattern.family].heads(described, signal.mount) == signal.heads
    return False


def _features(signal: Signal) -> list[str]:
    """Everything that can be seen of a signal, a phrase for each."""
    family = family_of(signal)
    heads = []
    for at, head in enumerate(signal.heads):
        shows = family.words(head)
        heads.append(shows if len(signal.heads) == 1 else f"{head_name(signal, at)} {shows}")
    found = [
        f"a {family.label.lower()}",
        "a high signal" if signal.mount is Mount.HIGH else f"a {signal.mount}",
        "" if family.one_head else count(len(signal.heads), family.unit),
        *heads,
        "a wide gap between the heads" if signal.gaps else "",
        "staggered heads" if signal.staggered else "",
        (marker_words(signal.marker) if signal.marker else "no marker")
        if family.has_markers
        else "",
        *(plaque_words(name) for name in signal.plaques),
        "" if signal.plaques else "no plaque that counts",
    ]
    return list(filter(None, found))


def _look_for(forms: list[list[str]]) -> str:
    told = list(dict.fromkeys(", ".join(form) or "nothing more" for form in forms))
    if rest := len(told[_MOST_FORMS_TOLD:]):
        told[_MOST_FORMS_TOLD:] = [count(rest, "other form")]
    return f"{sentence_case('; or '.join(told))}."


def described(candidate: Candidate) -> str:
    """The look that stands for a candidate, in words."""
    return sentence_case(words(candidate.appearances[0].look))
