"""Turn what people type for a signal into tokens: synonyms, codes and plaque names."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sigview.model.errors import NotationError, nearest, quoted
from sigview.model.look import NAMED_PLAQUES


class Token(NamedTuple):
    role: str
    value: str = ""


_SYNONYMS = {
    Token("colour", "G"): "green, greens, grn",
    Token("colour", "Y"): "yellow, yellows, yel, ylw, orange",
    Token("colour", "amber"): "amber, ambers",
    Token("colour", "R"): "red, reds",
    Token("colour", "L"): "lunar, lunars, lunar white, blue white, bluish white",
    Token("colour", "W"): "white, whites",
    Token("colour", "P"): "purple, violet",
    Token("colour", "D"): "dark, off, unlit, out, blank, black",
    Token("flashing"): "flashing, flash, flashes, flasher, blinking, blink, blinks, f",
    Token("angle", "0"): "horizontal, level, 0",
    Token("angle", "45"): "diagonal, inclined, slanted, rising right, 45",
    Token("angle", "90"): "vertical, upright, straight up, 90",
    Token("angle", "135"): "reverse diagonal, rising left, 135",
    Token("angle", "-60"): "lowered",
    Token("colour", "_"): "gap",
    Token("plaque", "NAB"): "notched plate",
    Token("dot"): "dot",
    Token("lone"): "single lamp",
    Token("blade", "square"): "square",
    Token("blade", "pointed"): "pointed",
    Token("blade", "fishtail"): "fishtail, fish tail, notched, forked",
    Token("mount", "high"): "high, tall, mast",
    Token("mount", "dwarf"): "dwarf, low, pot, ground",
    Token("mount", "pedestal"): "pedestal",
    Token("mount", "cab"): "cab",
    Token("family", "light"): "searchlight, colour light, color light",
    Token("family", "position"): "position, pl",
    Token("family", "cpl"): "cpl, colour position, color position",
    Token("family", "semaphore"): "semaphore",
    Token("arm"): "arm, arms, blade, blades",
    Token("head"): "head, heads, headed",
    Token("staggered"): "staggered, stagger, offset",
    Token("place", "top"): "top, upper",
    Token("place", "middle"): "middle, centre, center",
    Token("place", "bottom"): "bottom, lower",
    Token("side", "left"): "left",
    Token("side", "right"): "right",
    Token("count", "1"): "one, single, 1",
    Token("count", "2"): "two, double, 2",
    Token("count", "3"): "three, triple, 3",
    Token("every"): "all, both",
    Token("over"): "over, above, atop, on top of, then, /, \\, |, >",
    Token("under"): "under, below, beneath, underneath",
    Token("and"): "and, &, ;",
    Token("with"): "with, plus",
    Token("plus"): "+",
    Token("on"): "on, at",
    Token("no"): "no, without",
    Token("plate"): "plate, plates, plaque, plaques, placard, sign, board",
    Token("marker"): "marker",
    Token("plaque", "number"): "number, numbered, numberplate, numberboard",
    Token("plaque", "triangle"): "triangle, yellow triangle",
    Token("plaque", "C-light"): "c light",
    Token("plaque", "N-light"): "n light",
    Token("plaque", "arrow-left"): "arrow left, left arrow",
    Token("plaque", "arrow-right"): "arrow right, right arrow",
    Token("plaque", "G"): "grade",
    Token("plaque", "D"): "distant",
    Token("plaque", "A"): "absolute",
    Token("plaque", "S"): "lit s, illuminated s",
    Token("plaque", "SF"): "slide fence",
    Token("filler"): "an, the, is, of, signal, light, lights, lamp, lamps, lit, showing, aspect, "
    "steady, solid, in line, inline, degrees, deg, row, i saw",
}
_PHRASES = {
    tuple(phrase.split()): token
    for token, phrases in _SYNONYMS.items()
    for phrase in phrases.split(", ")
} | {(",",): Token("and")}
_LONGER = {phrase[0] for phrase in _PHRASES if len(phrase) > 1}

# These name a plaque only when a word such as "plaque" follows.
_PLAQUE_ADJECTIVES = {"limited": "L", "diverging": "DV", "restricting": "R", "permissive": "P"}
_BARE_PLAQUES = {"dv", "app", "sf", "ds", "sp"}
_MOST_WORDS = 160
_WORD = re.compile(r"[^\W_]+|[^\s\-_:.()°'\"!?\u2010-\u2015]")
_LAMP_CODES = re.compile(r"(?:f?[gyrlwpd])+")
_FLASHING_ROW = re.compile(r"f(0|45|90|135|dot)")
_LETTERS = re.compile(r"[a-z0-9]{1,4}")


def plaque_name(text: str) -> str:
    """The written form of a plaque's name, such as `DV` for "dv"."""
    found = [token for token in tokens(f"+{text.lstrip('+')}") if token.role != "plus"]
    if not found or found[0].role != "plaque" or any(t.role != "plate" for t in found[1:]):
        raise NotationError(
            f"{quoted(text)} cannot name a plaque; use up to four letters or figures, "
            f"or one of: {', '.join(NAMED_PLAQUES)}"
        )
    return found[0].value


def tokens(text: str) -> list[Token]:
    """The meaningful tokens of a description. Raises NotationError on an unknown word."""
    words = _WORD.findall(re.sub(r"(f?)-60", r" \1 lowered", text.lower()).replace("/_", "/gap"))
    if len(words) > _MOST_WORDS:
        raise NotationError(f"a description may have at most {_MOST_WORDS} words and signs")
    found: list[Token] = []
    at = 0
    while at < len(words):
        size, phrase = _phrase_at(words, at)
        following = _PHRASES.get(tuple(words[at + 1 : at + 2]), Token("end" if at else "")).role
        if phrase and not (words[at] in "f0123" and _wants_plaque(found, following)):
            found.append(phrase)
        else:
            found += _loose_word(words[at], found, following, last=at + 1 == len(words))
        at += size
    return [token for token in found if token.role != "filler"]


def _phrase_at(words: list[str], at: int) -> tuple[int, Token | None]:
    for size in (3, 2, 1) if words[at] in _LONGER else (1,):
        phrase = tuple(words[at : at + size])
        if phrase in _PHRASES:
            return len(phrase), _PHRASES[phrase]
    return 1, None


def _wants_plaque(before: list[Token], following: str) -> bool:
    return following in ("plate", "marker") or (bool(before) and before[-1].role == "plus")


def _loose_word(word: str, before: list[Token], following: str, last: bool) -> Iterator[Token]:
    """A word outside the vocabulary: a plaque's letters, or a code such as FG or RYG."""
    wanted = _wants_plaque(before, following)
    roles = [token.role for token in before]
    # In "red with G" the letter is a plaque, but in "dwarf with G" it is the lamp.
    fitted = "with" in roles and bool({"colour", "angle"} & set(roles[: roles.index("with")]))
    if wanted and word in _PLAQUE_ADJECTIVES:
        yield Token("plaque", _PLAQUE_ADJECTIVES[word])
    elif word == "a" and not wanted and not (fitted and last):
        yield Token("filler")
    elif _LETTERS.fullmatch(word) and (
        wanted or word in _BARE_PLAQUES or (fitted and len(word) == 1)
    ):
        yield Token("plaque", word.upper())
    elif _LAMP_CODES.fullmatch(word):
        for letter in word:
            yield Token("flashing") if letter == "f" else Token("colour", letter.upper())
    elif row := _FLASHING_ROW.fullmatch(word):
        yield Token("flashing")
        yield _PHRASES[(row[1],)]
    else:
        known = (phrase[0] for phrase in _PHRASES if len(phrase) == 1 and len(phrase[0]) > 2)
        best = nearest(word, known, 1, cutoff=0.7)
        hint = f"did you mean '{best[0]}'?" if best else "lamp colours are G, Y, R, L, W, P and D"
        raise NotationError(f"unknown word or colour {quoted(word)}; {hint}")
