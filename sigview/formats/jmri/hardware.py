"""What a mast is. JMRI has no field for that, so its name and description must tell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sigview.families import FAMILIES, USUAL_FAMILY
from sigview.formats.jmri.lamps import borne_out, head_of, is_dark
from sigview.formats.jmri.system import Aspect, Guess, Mast
from sigview.model.look import MAX_HEADS, MAX_PLAQUES, NUMBER_PLATE, plaque_order

_ARMED_FAMILY = next(family for family in FAMILIES.values() if family.has_moving_arms)
_WIRED = "JMRI gives its wiring, not its lamps"
_SEMAPHORE = re.compile(r"semaphor|\bsema?\b|\barms?\b|\bblades?\b|quadrant|formsignal|\bse \d")
_NOT_LAMPS = {
    rf"{_SEMAPHORE.pattern}|mechanical": f"a semaphore: {_WIRED}",
    r"position ?light|colou?r position|\b(c?pl|pcl)\b|pedestal": f"a position light: {_WIRED}",
    r"feather|indicator|theatre|banner|\bdis[ck]\b|\bsign\b|bumper|buffer|\b(dummy|virtual)\b": (
        f"not a colour light signal: {_WIRED}"
    ),
    r"\b(markers?|fixed|constant|permanent\w*)\b": "it has a marker or fixed lamp that JMRI omits",
}
_STAND_IN = re.compile(r"\b(act(s|ing)? as|stands? for|represent\w*|used (as|for) the)\b")
# The words of North American aspect names. There, by custom, each output is one head.
_CUSTOMARY = re.compile(r"\b(clear|approach|stop|restrict\w+|diverging|permissive)\b", re.I)
_HEAD_COUNT = re.compile(r"\b(single|one|double|two|triple|three) (?:head|searchlight)")
_COUNTS = {"single": 1, "one": 1, "double": 2, "two": 2, "triple": 3, "three": 3}

_DWARF = re.compile(r"\b(dwarf|dwf|pot|ground|lo|low(?! speed))\b")
_HIGH = re.compile(r"\b(hi|high(?! speed))\b")
_PLATE = r"(?:plates?|plaques?|placards?|boards?|markers?|signs?|dis[ck]s?)"
_DENIED = re.compile(
    rf"\b(?:without|no|not|non) (?:\w+ ){{0,3}}?(?:{_PLATE}|permissive|stagger\w*)"
)
_PLAQUES = {
    rf"\b(?:number|mile ?post) ?{_PLATE}|\bnumbered\b": NUMBER_PLATE,
    rf"\bgrade(?: {_PLATE})?": "G",
    rf"\btriang\w+(?: {_PLATE})?": "triangle",
}
# Quoted letters, or capitals, so that "with a plate" names no A plate.
_LETTERED = re.compile(
    rf"""(?:["'\u2018\u201c]([A-Za-z]{{1,3}})["'\u2019\u201d]?|\b(?<![Ww]ITH )([A-Z]{{1,3}}))"""
    rf"[ -](?i:{_PLATE})\b"
)


def judged(masts: Sequence[Mast], aspects: Sequence[Aspect]) -> Iterator[Mast]:
    """The masts with their guesses, or with the reason why they cannot be drawn."""
    by_name = {aspect.name.casefold(): aspect for aspect in aspects}
    usual = [word.casefold() for a in aspects for word in _CUSTOMARY.findall(a.name)[:1]]
    customary = 2 * len(usual) >= len(aspects)
    for mast in masts:
        yield mast if mast.left_out else _judged(mast, by_name, customary)


def states_number_plate(mast: Mast) -> bool:
    return NUMBER_PLATE in _named_plaques(mast.prose)[0]


def is_colour_light(mast: Mast) -> bool:
    return bool(re.search(r"colou?r ?light|\bcls?\b", _words(f"{mast.prose} {mast.file}")))


def _judged(mast: Mast, aspects: dict[str, Aspect], customary: bool) -> Mast:
    plaques, prose = _named_plaques(mast.prose)
    words = f"{prose} {_words(mast.file)}"
    semaphore = _is_three_position_arm(mast, words)
    left_out = _unusable(mast) or ("" if semaphore else _not_lamps(mast, words))
    unsure: frozenset[str] = frozenset()
    trusted = (customary or "searchlight" in words) and not _STAND_IN.search(words)
    if not (left_out or trusted):
        unsure = _unsure(mast, aspects)
        if semaphore or all(s.aspect in unsure or is_dark(s) for s in mast.showings):
            left_out = "nothing in the files says that its outputs are the lamps as seen"
    if left_out:
        return replace(mast, left_out=left_out, guess=Guess(include=False))
    title = _words(f"{mast.name} {mast.file}")
    distant, absolute = "distant" in title, re.search(r"\b(absolute|abs)\b", title)
    if customary and not absolute and re.search(r"\b(permissive|pbs)\b", words):
        plaques.append(NUMBER_PLATE)
    if customary and distant and not plaques:
        plaques.append("D")
    doubt = "it carries a plate that its name does not identify"
    doubt *= bool(re.search(r"\b(plates?|plaques?|placards?)\b", prose)) and not plaques
    return replace(
        mast,
        guess=Guess(_is_dwarf(mast), plaque_order(plaques)[:MAX_PLAQUES], include=not doubt),
        doubt=doubt,
        family=_ARMED_FAMILY if semaphore else USUAL_FAMILY,
        staggered=bool(re.search(r"\b(stagger\w*|offset)\b", words)),
        distant=distant,
        unsure=unsure,
    )


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))


def _named_plaques(prose: str) -> tuple[list[str], str]:
    """The plaques that a text names, and the words that are left."""
    # A stand-in word carries each letter through the loss of case and quotes.
    marked = _LETTERED.sub(lambda found: f" lettered{found[1] or found[2]} plate ", prose)
    words = _DENIED.sub("", _words(marked))
    plaques = [letters.upper() for letters in re.findall(r"lettered([a-z]{1,3}) plate", words)]
    words = re.sub(r"lettered[a-z]{1,3} plate", "", words)
    for pattern, name in _PLAQUES.items():
        words, found = re.subn(pattern, "", words)
        if found:
            plaques.append(name)
    return plaques, words


def _is_dwarf(mast: Mast) -> bool:
    """The name counts for most: descriptions are often copied from another mast."""
    for text in map(_words, (mast.name, mast.file, mast.description)):
        if _DWARF.search(text) or _HIGH.search(text):
            return not _HIGH.search(text)
    return False


def _unusable(mast: Mast) -> str:
    counts = {len(showing.shows) for showing in mast.showings}
    if not counts:
        return "it lists no appearances"
    if counts == {0}:
        return "it gives no lamps (no <show>)"
    if len(counts - {0}) > 1:
        return f"its number of outputs varies: {_WIRED}"
    return f"more than the limit of {MAX_HEADS} heads" if max(counts) > MAX_HEADS else ""


def _not_lamps(mast: Mast, words: str) -> str:
    for pattern, why in _NOT_LAMPS.items():
        if re.search(pattern, words):
            return why
    outputs = max(len(showing.shows) for showing in mast.showings)
    heads = _HEAD_COUNT.search(_words(mast.name))
    if heads and _COUNTS[heads[1]] != outputs:
        return f"its outputs are not one to a head: {_WIRED}"
    if len(mast.showings) > 2 and len({showing.shows for showing in mast.showings}) == 1:
        return f"all its aspects have the same outputs: {_WIRED}"
    return ""


def _is_three_position_arm(mast: Mast, words: str) -> bool:
    """Only on one upper-quadrant arm with three positions does each colour fix an angle."""
    lit = {showing.shows for showing in mast.showings if not is_dark(showing)}
    several = re.search(r"\b(double|two|triple|2|marker|arms|blades)\b", words)
    return "upper quadrant" in words and not several and lit == {("red",), ("yellow",), ("green",)}


def _unsure(mast: Mast, aspects: dict[str, Aspect]) -> frozenset[str]:
    colour_light = is_colour_light(mast)
    return frozenset(
        showing.aspect
        for showing in mast.showings
        if all(map(head_of, showing.shows))
        and not borne_out(showing, aspects.get(showing.aspect.casefold(), Aspect("")), colour_light)
    )
