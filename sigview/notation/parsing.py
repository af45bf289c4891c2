"""Read a look from notation or from everyday words. One grammar serves both.

`parse_sighting` takes anything that was seen. `parse_signal` and `parse_look` take only a
description that settles one look.
"""

import re
from collections.abc import Collection
from dataclasses import replace

from sigview.families import FAMILIES
from sigview.model.errors import NotationError, UnclearLookError, UnsettledLookError, quoted
from sigview.model.look import (
    MAX_HEADS,
    MAX_PLAQUES,
    NUMBER_PLATE,
    Look,
    Mount,
    Sign,
    Signal,
    SignFamily,
    plaque_order,
)
from sigview.notation.double_meanings import check_one_signal
from sigview.notation.fittings import Fittings, take_fittings
from sigview.notation.hardware import is_of_a_lamp, possible_families
from sigview.notation.patterns import PatternReader, is_gap
from sigview.notation.questions import WHICH_IS_DARK, questions_about
from sigview.notation.sighting import Pattern, Sighting
from sigview.notation.token import Token
from sigview.notation.tokens import tokens
from sigview.notation.vocabulary import EITHER_SLOPE

MAX_LENGTH = 1000

_SIGN_FAMILIES = "|".join(SignFamily)
_SIGN_NOTATION = re.compile(rf'({_SIGN_FAMILIES}) ([a-z0-9-]+)((?: "[^"]*")*)', re.I)
_SIGN_WORDS = re.compile(
    rf'([a-z0-9 ]+) ({_SIGN_FAMILIES})(?: reading ("[^"]*"(?: over "[^"]*")*))?', re.I
)
_NOTATION = re.compile(rf"(?:\w+ )?(?:{'|'.join(FAMILIES)}) [\w/:]+(?: ?\+\S+)*", re.I)
_CURLY_QUOTES = str.maketrans("\u201c\u201d", '""')


def parse_look(text: str, kind_of_sign: bool = False) -> Look:
    """A signal or a sign. "Red with G plaque" is a signal unless `kind_of_sign` says not."""
    return parse_sign(text, kind_of_sign) or parse_signal(" ".join(text.split()))


def parse_sign(text: str, kind_of_sign: bool = False) -> Sign | None:
    """A sign in notation, or in the words that sigview writes for it."""
    text = " ".join(text.translate(_CURLY_QUOTES).split())[: MAX_LENGTH + 1]
    if found := _SIGN_NOTATION.fullmatch(text):
        return _sign(found[1], found[2], found[3])
    found = _SIGN_WORDS.fullmatch(text)
    if found and (kind_of_sign or found[3]):
        return _sign(found[2], found[1], found[3] or "")
    return None


def parse_signal(text: str) -> Signal:
    """A signal from `Y/FG`, "yellow over flashing green" and the like."""
    return settled(parse_sighting(text))


def settled(sighting: Sighting) -> Signal:
    if sighting.signal is None:
        asked = " ".join(sighting.questions)
        raise UnclearLookError(f"this could be more than one signal. {asked}", sighting.likely)
    return sighting.signal


def parse_sighting(text: str, in_use: Collection[str] = FAMILIES.keys()) -> Sighting:
    """Every word shapes the result, or raises NotationError.

    `in_use` has the keys of the families that the signal's railroad may have.
    """
    if len(text) > MAX_LENGTH:
        raise NotationError(f"a description may have at most {MAX_LENGTH} characters")
    found = tokens(text)
    check_one_signal(found)
    fittings, found = take_fittings(found)
    plaques = fittings.plaques
    if not (plaques.named or plaques.unnamed or any(map(is_of_a_lamp, found))):
        raise NotationError(f"no lamp or arm in {quoted(text)}; try 'yellow over flashing green'")
    if len(plaques.named) > MAX_PLAQUES:
        raise NotationError(f"a signal may have at most {MAX_PLAQUES} plaques")
    reader = PatternReader(fittings, found)
    patterns = reader.patterns(possible_families(found, fittings, in_use))
    sighting = Sighting(
        None,
        patterns,
        plaques=plaque_order(plaques.named),
        some_plaque=plaques.unnamed,
        absent=frozenset(plaques.absent),
        staggered=fittings.staggered,
        spaced=fittings.spaced,
        mount_stated=bool(fittings.mounts),
    )
    if reader.lamp_out:
        return replace(sighting, questions=(WHICH_IS_DARK,), lamp_out=True)
    if _leaves_slope_open(text, found):
        sighting = sighting.with_either_slope()
    if reader.hedged:
        sighting = sighting.with_fittings_in_doubt()
    questions = questions_about(patterns, fittings, reader.hedged)
    try:
        likely = _signal(patterns[0], fittings)
    except UnsettledLookError as unsettled:
        likely, questions = None, questions or (str(unsettled),)
    if not questions:
        return replace(sighting, signal=likely, spaces_only=reader.spaces_only)
    return replace(sighting, questions=questions, likely=likely)


def _leaves_slope_open(text: str, found: list[Token]) -> bool:
    """Among words, 45 is either slope. In notation it rises to the right."""
    in_words = not _NOTATION.fullmatch(re.sub(r" ?/ ?", "/", " ".join(text.split())))
    return any(
        token.text.lower() in EITHER_SLOPE or (in_words and token.code)
        for token in found
        if token[:2] == ("angle", "45")
    )


def _sign(family: str, icon: str, lettering: str) -> Sign:
    lines = tuple(re.findall(r'"([^"]*)"', lettering))
    return Sign(SignFamily(family.lower()), icon.lower().replace(" ", "-"), lines)


def _signal(pattern: Pattern, fittings: Fittings) -> Signal | None:
    """The signal of a pattern's first choices. None if a head of it was not seen."""
    described = [head[0] for head in pattern.heads if head and not is_gap(head)]
    if not all(pattern.heads) or not all(
        w.colour or w.angle is not None or w.nouns for w in described
    ):
        return None
    family, mount = FAMILIES[pattern.family], next(iter(pattern.mounts), Mount.HIGH)
    if not family.has_rows and not family.has_moving_arms and not all(w.colour for w in described):
        raise UnsettledLookError("What colour was each lamp?")
    heads = family.heads(described, mount)
    empty = [at for at, head in enumerate(pattern.heads) if is_gap(head)]
    gaps = tuple(at - count for count, at in enumerate(empty))
    if fittings.spaced and not gaps:
        if len(heads) > 2:
            raise UnsettledLookError("Between which heads is the gap?")
        gaps = (1,)
    if len(heads) + len(gaps) > MAX_HEADS:
        raise NotationError(f"a signal may have at most {MAX_HEADS} heads")
    plaques = fittings.plaques.named | ({NUMBER_PLATE} if fittings.plaques.unnamed else set())
    marker = pattern.markers[0] if pattern.markers else None
    if fittings.staggered and len(heads) < 2:
        raise UnsettledLookError("One head cannot be staggered. What does the other show?")
    staggered = bool(fittings.staggered)
    return Signal(heads, family.key, mount, staggered, plaque_order(plaques), marker, gaps)
