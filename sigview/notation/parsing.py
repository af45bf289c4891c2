"""Read a look from notation or from everyday words. One grammar serves both."""

import re
from functools import lru_cache

from sigview.families import FAMILIES, USUAL_FAMILY
from sigview.families.family import Family, HeadWords
from sigview.model.errors import NotationError, quoted
from sigview.model.look import (
    DARK,
    MAX_HEADS,
    MAX_PLAQUES,
    NUMBER_PLATE,
    Look,
    Marker,
    Mount,
    Sign,
    Signal,
    SignFamily,
    plaque_order,
)
from sigview.notation.vocabulary import Token, tokens
from sigview.notation.word_order import Draft, drafts_of

MAX_LENGTH = 1000

_SIGN_FAMILIES = "|".join(SignFamily)
_SIGN_NOTATION = re.compile(rf'({_SIGN_FAMILIES}) ([a-z0-9-]+)((?: "[^"]*")*)', re.I)
_SIGN_WORDS = re.compile(
    rf'([a-z0-9 ]+) ({_SIGN_FAMILIES})(?: reading ("[^"]*"(?: over "[^"]*")*))?', re.I
)
_CURLY_QUOTES = str.maketrans("\u201c\u201d", '""')


@lru_cache(maxsize=4096)
def parse_look(text: str, kind_of_sign: bool = False) -> Look:
    """A signal or a sign. "Red with G plaque" is a signal unless `kind_of_sign` says not."""
    text = " ".join(text.translate(_CURLY_QUOTES).split())[: MAX_LENGTH + 1]
    if found := _SIGN_NOTATION.fullmatch(text):
        return _sign(found[1], found[2], found[3])
    found = _SIGN_WORDS.fullmatch(text)
    if found and (kind_of_sign or found[3]):
        return _sign(found[2], found[1], found[3] or "")
    return parse_signal(text)


def parse_signal(text: str) -> Signal:
    """A signal from `Y/FG`, "yellow over flashing green" and the like."""
    if len(text) > MAX_LENGTH:
        raise NotationError(f"a description may have at most {MAX_LENGTH} characters")
    found = tokens(text)
    mount = Mount(_only(found, "mount") or Mount.HIGH)
    family = _family(found, mount)
    drafts = drafts_of(found, family)
    if not drafts:
        raise NotationError(f"no lamp or arm in {quoted(text)}; try 'yellow over flashing green'")
    marker = _take_marker(drafts, found) if family.has_markers else None
    places = [at for at, draft in enumerate(drafts) if draft.colour == "_"]
    gaps = tuple(at - n for n, at in enumerate(places))
    heads = family.heads([_words(draft) for draft in drafts if draft.colour != "_"], mount)
    staggered = Token("staggered") in found and len(heads) > 1
    signal = Signal(heads, family.key, mount, staggered, _plaques(found), marker, gaps)
    _check(signal)
    return signal


def _sign(family: str, icon: str, lettering: str) -> Sign:
    lines = tuple(re.findall(r'"([^"]*)"', lettering))
    return Sign(SignFamily(family.lower()), icon.lower().replace(" ", "-"), lines)


def _only(found: list[Token], role: str) -> str:
    values = list(dict.fromkeys(token.value for token in found if token.role == role))
    if len(values) > 1:
        raise NotationError(f"'{values[0]}' and '{values[1]}' contradict each other")
    return values[0] if values else ""


def _family(found: list[Token], mount: Mount) -> Family:
    if named := _only(found, "family"):
        return FAMILIES[named]
    roles = {token.role for token in found}
    for family in FAMILIES.values():
        if roles & family.own_words - {"marker"}:
            return family
    if roles & {"angle"} and mount is not Mount.PEDESTAL:
        raise NotationError("an angle needs 'semaphore' or 'position' to say what shows it")
    return next(family for family in FAMILIES.values() if mount in family.mounts)


def _take_marker(drafts: list[Draft], found: list[Token]) -> Marker | None:
    places = {token.value for token in found if token.role == "place"} - {"middle"}
    if len(drafts) == 1 and not places:
        return None
    if len(drafts) > 2 or len(places) != 1:
        raise NotationError(
            "a colour position light has one disc and at most one marker, as in 'cpl G+top-left:W'"
        )
    side = _only(found, "side")
    lamp = Draft("Y" if side == "right" else "W")
    if len(drafts) == 2:
        lamp = drafts.pop(0 if drafts[0].colour == "W" else 1)
    head = USUAL_FAMILY.head(_words(lamp), Mount.HIGH)
    place = "-".join(filter(None, (places.pop(), side)))
    return None if head.colour == DARK else Marker(place, head.colour, head.flashing)


def _words(draft: Draft) -> HeadWords:
    if draft.colour == DARK and draft.flashing:
        raise NotationError("a dark lamp cannot flash")
    dot = draft.angle == "dot"
    angle = int(draft.angle) if draft.angle and not dot else None
    return HeadWords(draft.colour, angle, draft.blade, draft.flashing, "dot" if dot else "")


def _plaques(found: list[Token]) -> tuple[str, ...]:
    names = []
    for before, token in zip([Token("start"), *found], found, strict=False):
        if before.role == "no":
            if token.role not in ("plaque", "plate", "marker"):
                raise NotationError("'no' and 'without' go before a plaque or a marker")
        elif token.role == "plaque":
            names.append(token.value)
        elif token.role == "plate" and before.role != "plaque":
            if before.role not in ("with", "and", "plus"):
                raise NotationError("say which plaque it is, as in 'with G plaque' or '+G'")
            names.append(NUMBER_PLATE)
        elif before.role == "plus" and token.role not in ("place", "colour", "flashing"):
            raise NotationError("'+' goes before the name of a plaque, as in '+number'")
    return plaque_order(names)


def _check(signal: Signal) -> None:
    if len(signal.heads) > MAX_HEADS:
        raise NotationError(f"a signal may have at most {MAX_HEADS} heads")
    if len(signal.plaques) > MAX_PLAQUES:
        raise NotationError(f"a signal may have at most {MAX_PLAQUES} plaques")
    family = FAMILIES[signal.family]
    if signal.staggered and (not family.has_spacing or signal.mount is Mount.CAB):
        raise NotationError("only wayside colour lights can be staggered")
    if signal.mount not in family.mounts:
        raise NotationError(f"a {family.label.lower()} cannot be a {signal.mount} signal")
