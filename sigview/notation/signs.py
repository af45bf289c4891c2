"""Read the description of a fixed sign, such as "yellow sign" or "white board with W"."""

import re
from typing import NamedTuple

from sigview.model.look import COLOURS, DARK
from sigview.notation.vocabulary import PHRASES

# Any of these may be said of any sign. The shapes that follow must be those of the sign.
_GENERAL = ("sign", "signs", "board", "post")
_SHAPES = ("flag", "flags", "banner", "target", "diamond", "octagon", "oblong", "disk", "vee")
_SYNONYMS = {
    "flags": "flag",
    "disc": "disk",
    "circle": "round",
    "circular": "round",
    "rectangle": "oblong",
    "rectangular": "oblong",
    "square": "board",
    "octagonal": "octagon",
    "angled": "slanted",
    "diagonal": "slanted",
    "amber": "yellow",
    "orange": "yellow",
}
_LINKING = ("filler", "question", "the", "is", "and", "with", "on", "it", "lettered", "comma")
_OF_SIGNALS = ("mount", "family", "flash", "plaque", "place", "over", "above", "below", "plus")
_OF_SIGNS = (
    "shaped",
    "trackside",
    "lineside",
    "wayside",
    "letters",
    "lettering",
    "beside",
    "by",
    "ahead",
    "track",
)
FIGURES = "#"


class SignWords(NamedTuple):
    """`words` are colours, shapes and words of a name. `lettering` has FIGURES for any number."""

    words: frozenset[str]
    lettering: frozenset[str]
    # The colour of "red board", which is also what crews call a signal that shows red.
    slang_for: str = ""


def parse_sign_words(text: str) -> SignWords | None:
    """None for a description of a signal, which "red with a G sign" is."""
    typed = re.findall(r"[^\W_]+|[+/]", text.casefold().replace("'s", " is"))
    nouns = [at for at, word in enumerate(typed) if word in (*_GENERAL, *_SHAPES)]
    if not nouns:
        return None
    before, after = typed[: nouns[0] + 1], typed[nouns[0] + 1 :]
    coloured = any(word in COLOURS.values() for word in before)
    if any(_role(word) in _OF_SIGNALS or (_role(word) == "with" and coloured) for word in before):
        return None
    if any(_role(word) in ("mount", "family", "flash", "place") for word in after):
        return None
    said = [word for word in typed if _role(word) not in _LINKING and word not in _OF_SIGNS]
    letters = {word for word in said if len(word) <= 2 or word.isdecimal()}
    if coloured and (letters & set(before) or {"app", "a"} & set(before[-2:-1])):
        return None  # "Red G sign" is a red signal with a G plaque.
    # The colour of the lettering is not that of the sign.
    painted = [w for w in said if w not in letters and (w in before or _role(w) != "colour")]
    named = frozenset(_SYNONYMS.get(word, word) for word in painted if word not in _GENERAL)
    named -= {"number", "numbers"}
    lettering = frozenset(FIGURES if word.isdecimal() else word for word in letters)
    lettering |= {FIGURES} if {"number", "numbers"} & set(said) else set()
    lamps = {name for key, name in COLOURS.items() if key != DARK}
    slang = said[0] if len(said) == 2 and said[1] == "board" and said[0] in lamps else ""
    return SignWords(named, lettering, slang)


def _role(word: str) -> str:
    return PHRASES.get((word,), ("", ""))[0]
