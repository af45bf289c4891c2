"""Judge each mast: its kind, the guesses about it, or why it cannot be drawn."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sigview.families import USUAL_FAMILY
from sigview.formats.jmri import descriptions
from sigview.formats.jmri.lamps import borne_out, head_of, is_dark
from sigview.formats.jmri.system import Aspect, Guess, Mast
from sigview.formats.jmri.wiring import WIRED, WIRINGS, wirings_named
from sigview.model.look import MAX_HEADS, MAX_PLAQUES, NUMBER_PLATE, plaque_order

UNSURE = "nothing in the files says that its outputs are the lamps as seen"

_OTHER_HARDWARE = re.compile(
    r"feather|indicator|theatre|banner|\bdis[ck]\b|\bsign\b|bumper|buffer|\b(dummy|virtual)\b"
    r"|mechanical|position colou?r|\bpcl\b"
)
_STAND_IN = re.compile(r"\b(act(s|ing)? as|stands? for|represent\w*|used (as|for) the)\b")
# The words of North American aspect names. There, by custom, each output is one head.
_CUSTOMARY = re.compile(r"\b(clear|approach|stop|restrict\w+|diverging|permissive)\b", re.I)


def judged(masts: Sequence[Mast], aspects: Sequence[Aspect]) -> Iterator[Mast]:
    """The masts with their guesses, or with the reason why they cannot be drawn."""
    by_name = {aspect.name.casefold(): aspect for aspect in aspects}
    customary = 2 * sum(bool(_CUSTOMARY.search(a.name)) for a in aspects) >= len(aspects)
    for mast in masts:
        yield mast if mast.left_out else _judged(mast, by_name, customary)


def _judged(mast: Mast, aspects: dict[str, Aspect], customary: bool) -> Mast:
    wirings = wirings_named(mast) or [WIRINGS[USUAL_FAMILY.key]]
    wiring, words = wirings[0], descriptions.all_words(mast)
    mast = replace(mast, family=wiring.family)
    left_out = _unusable(mast, words) or wiring.refusal(mast)
    if any(other.inference for other in wirings) and len(wirings) > 1:
        left_out = "it mixes kinds of signal, and JMRI does not say which output is which"
    unsure: frozenset[str] = frozenset()
    trusted = (customary or "searchlight" in words) and not _STAND_IN.search(words)
    if not (left_out or trusted):
        unsure = _unsure(mast, aspects)
        if wiring.inference or all(s.aspect in unsure or is_dark(s) for s in mast.showings):
            left_out = UNSURE
    if left_out:
        return replace(mast, left_out=left_out, guess=Guess(include=False))
    plaques, _ = descriptions.named_plaques(mast.prose)
    distant = "distant" in descriptions.words_of(f"{mast.name} {mast.file}")
    if customary and wiring.has_number_plates and descriptions.is_permissive(mast):
        plaques.append(NUMBER_PLATE)
    if customary and distant and not plaques:
        plaques.append("D")
    unnamed_plate = not plaques and re.search(r"\b(plates?|plaques?|placards?)\b", words)
    fitted = plaque_order(plaques)[:MAX_PLAQUES]
    return replace(
        mast,
        guess=Guess(descriptions.is_dwarf(mast), fitted, include=not unnamed_plate),
        doubt="it carries a plate that its name does not identify" if unnamed_plate else "",
        staggered=wiring.family.has_spacing and bool(re.search(r"\b(stagger\w*|offset)\b", words)),
        distant=distant,
        unsure=unsure,
    )


def _unusable(mast: Mast, words: str) -> str:
    counts = {len(showing.shows) for showing in mast.showings}
    if not counts:
        return "it lists no appearances"
    if counts == {0}:
        return "it gives no lamps (no <show>)"
    if len(counts - {0}) > 1:
        return f"its number of outputs varies: {WIRED}"
    if mast.outputs > MAX_HEADS:
        return f"more than the limit of {MAX_HEADS} heads"
    if _OTHER_HARDWARE.search(words):
        return f"not a kind of signal that can be drawn: {WIRED}"
    if len(mast.showings) > 2 and len({showing.shows for showing in mast.showings}) == 1:
        return f"all its aspects have the same outputs: {WIRED}"
    return ""


def _unsure(mast: Mast, aspects: dict[str, Aspect]) -> frozenset[str]:
    colour_light = descriptions.is_colour_light(mast)
    return frozenset(
        showing.aspect
        for showing in mast.showings
        if all(map(head_of, showing.shows))
        and not borne_out(showing, aspects.get(showing.aspect.casefold(), Aspect("")), colour_light)
    )
