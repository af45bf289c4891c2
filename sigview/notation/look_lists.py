"""Read looks as a file gives them. There, a look that needs a guess is a fault."""

import re
from contextlib import suppress
from functools import lru_cache

from sigview.families import USUAL_FAMILY
from sigview.model.errors import LampOrPlaqueError, NotationError, UnclearLookError
from sigview.model.look import Head, Look, Mount, Sign, Signal
from sigview.notation.parsing import MAX_LENGTH, parse_sighting, parse_sign, settled
from sigview.notation.word_order import ONE_OR_SEVERAL

# Text up to the next separator that is outside a sign's quoted lettering.
_QUOTED = r'["\u201c][^"\u201c\u201d]*+["\u201d]'
_LISTED = re.compile(rf"(?:{_QUOTED}|[^;\n])++")
_BETWEEN_COMMAS = re.compile(rf"(?:{_QUOTED}|[^,|])++")
_PLACED = re.compile(r"\b(top|upper|middle|bottom|lower)\b", re.I)
_NO_START = re.compile(r"(?:and|with)\b", re.I)
_LAMP = "(?:F?[GYRLWP]|D)"
_LAMP_CODES = re.compile(rf"(dwarf )?({_LAMP}(?:/{_LAMP}){{0,3}})")


def split_looks(text: str) -> list[str]:
    """The looks in a text that lists them with semicolons or line breaks."""
    return list(filter(None, map(str.strip, _LISTED.findall(text))))


def parse_listed(text: str, kind_of_sign: bool) -> list[Look]:
    """A comma can part two looks or two heads. Taking "G/R, G" for three heads would be wrong."""
    parts = [part for part in _BETWEEN_COMMAS.findall(text) if part.strip()]
    if len(parts) < 2 or len(text) > MAX_LENGTH:
        return [_parse(text, kind_of_sign)]
    looks = []
    for part in parts:
        with suppress(NotationError):
            looks.append(_parse(part, kind_of_sign))
    if len(looks) < 2 or all(map(_PLACED.search, parts)):
        return [_parse(text, kind_of_sign)]
    # A word such as "dwarf" starts a look, so after a comma it starts another.
    several = not all(map(_is_one_lamp, looks)) or all(map(_starts_anew, looks[1:]))
    if several and len(looks) == len(parts):
        return looks
    raise UnclearLookError(ONE_OR_SEVERAL)


def _with_a_lamp(text: str, error: LampOrPlaqueError) -> Signal | None:
    """The look that a stored file keeps: release 1.0 took such a word for a lamp."""
    reworded = re.sub(rf"(.*)\b{re.escape(error.word)}\b", rf"\g<1>{error.as_lamp}", text, count=1)
    with suppress(NotationError):
        return parse_sighting(reworded).signal
    return None


def _starts_anew(look: Look) -> bool:
    return isinstance(look, Sign) or look.mount is not Mount.HIGH


def _is_one_lamp(look: Look) -> bool:
    return isinstance(look, Signal) and len(look.heads) == 1


# The bundled books list each look four times on average, and the grammar is slow enough to be
# half of a first start.
@lru_cache(maxsize=1024)
def _parse(text: str, kind_of_sign: bool) -> Look:
    # Most looks are bare codes such as G/R, which need no grammar.
    if codes := _LAMP_CODES.fullmatch(text):
        heads = tuple(Head(code[-1], code[0] == "F") for code in codes[2].split("/"))
        return Signal(heads, USUAL_FAMILY.key, Mount.DWARF if codes[1] else Mount.HIGH)
    # A sign's words can also be a signal's ("yellow triangle plaque"), so the kind decides.
    sign = parse_sign(text, kind_of_sign)
    if sign and (sign.lettering or " with " not in text.casefold() or parse_sign(text)):
        return sign
    try:
        sighting = parse_sighting(text)
    except LampOrPlaqueError as error:
        error.likely = _with_a_lamp(text, error)
        raise
    unseen = any(not head for pattern in sighting.patterns for head in pattern.heads)
    if (unseen and not sighting.lamp_out) or _NO_START.match(text.strip()):
        raise UnclearLookError("a head seems to be missing; give each, with D for a dark one")
    if sighting.spaces_only:
        raise UnclearLookError(ONE_OR_SEVERAL, sighting.signal)
    return settled(sighting)
