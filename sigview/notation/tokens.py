"""Turn what people type into tokens. A word or a mark that is not known is an error."""

import re
from typing import NamedTuple

from sigview.model.errors import NotationError, nearest, quoted
from sigview.model.look import NAMED_PLAQUES, NUMBER_PLATE
from sigview.notation.vocabulary import (
    BARE_PLAQUES,
    GAP,
    HIDDEN,
    LONGEST_PHRASE,
    PHRASES,
    PLAQUE_ADJECTIVES,
)

MOST_WORDS = 160

_DASHES = re.compile("[\u2010-\u2015\u2212]")
_CONTRACTIONS = (
    (re.compile(r"\b(could|did|do|was|is|does)n'?t\b", re.I), r"\1 not"),
    (re.compile(r"\b(can'?t|cannot)\b", re.I), "can not"),
    (re.compile(r"(?<=\w)'(s|m)\b", re.I), " is"),
    (re.compile(r"\bminus (?=\d)", re.I), "-"),
    (
        re.compile(r"\b(\d+) ?(?:\u00b0|deg|degrees)? (?:down|below (?:horizontal|level))", re.I),
        r"-\1",
    ),
    (re.compile(r"\b(\d+) ?(?:\u00b0|deg|degrees)? up\b", re.I), r"\1"),
    (re.compile(r"(?<=\d)(?=deg)", re.I), " "),
)
_WORD = re.compile(
    r"(?<![^\s/,:(])f?-\d+"  # A negative angle. Any other dash only joins words.
    r"|\d+(?:\.\d+)+[a-z]?|[^\W_]+|\.{3}"
    r"|(?<![^\W_])_(?![^\W_])"  # A gap.
    r"|(?<=/) *-+ *(?=/|$)|^ *-+ *(?=/)"  # A dash in the place of a head.
    r"|[^\s\-_:'\"!\u201c\u201d\ufe0f]",
    re.I,
)
_LAMP_CODES = re.compile(r"(?:f?[gyrlwpd])+")
_ANGLE = re.compile(r"(f?)(-?\d{1,3})")
_LETTERS = re.compile(r"[a-z0-9]{1,4}")
_PLATE_NUMBER = re.compile(r"\d+(?:\.\d+)+[a-z]?|\d{3,}[a-z]?")


class Token(NamedTuple):
    """`joined`: a dash, a colon or nothing stands before it. `code`: it is notation, as G is."""

    role: str
    value: str = ""
    text: str = ""
    joined: bool = False
    code: bool = False


def tokens(text: str) -> list[Token]:
    """The tokens that say something. Raises NotationError on an unknown word."""
    words = _looked_up(text)
    shouted = not any(map(str.islower, text))
    found: list[Token] = []
    for at, word in enumerate(words):
        plaque = _plaque(words, at, found, shouted)
        found += [word._replace(role="plaque", value=plaque)] if plaque else _spelt_out(word)
    return _marks_read([token for token in found if token.role != "filler"])


def plaque_name(text: str) -> str:
    """The written form of a plaque's name, such as `DV` for "dv"."""
    found = [token for token in tokens(f"+{text.lstrip('+')}") if token.role != "plus"]
    if not found or found[0].role != "plaque" or any(t.role != "plate" for t in found[1:]):
        raise NotationError(
            f"{quoted(text)} cannot name a plaque; use up to four letters or figures, "
            f"or one of: {', '.join(NAMED_PLAQUES)}"
        )
    return found[0].value


def role_at(found: list[Token], at: int) -> str:
    return found[at].role if 0 <= at < len(found) else ""


def _looked_up(text: str) -> list[Token]:
    """Each phrase of the vocabulary, longest first. Anything else is a `word`."""
    text = _DASHES.sub("-", text).replace("\u2019", "'").replace("\u2026", "...")
    for pattern, spelt in _CONTRACTIONS:
        text = pattern.sub(spelt, text)
    matches = list(_WORD.finditer(text))
    if len(matches) > MOST_WORDS:
        raise NotationError(f"a description may have at most {MOST_WORDS} words and signs")
    words = [match[0].strip().lower() for match in matches]
    found, at = [], 0
    while at < len(words):
        size = _phrase_length(words, at, coded=matches[at][0].isupper())
        between = text[matches[at - 1].end() : matches[at].start()] if at else " "
        term = PHRASES.get(tuple(words[at : at + size]), ("word", ""))
        if words[at] == "w" and size == 1:
            term = ("word", "")
        typed = text[matches[at].start() : matches[at + size - 1].end()].strip()
        found.append(Token(*term, typed, joined=not between.isspace()))
        at += size
    return found


def _phrase_length(words: list[str], at: int, coded: bool) -> int:
    # "w/" is short for "with" only among words. In `R/W/R` it is a lamp.
    if words[at] == "w" and (
        coded or at == 0 or (words[at - 1],) not in PHRASES or words[at - 1] == "/"
    ):
        return 1
    sizes = range(min(LONGEST_PHRASE, len(words) - at), 1, -1)
    return next((size for size in sizes if tuple(words[at : at + size]) in PHRASES), 1)


def _plaque(words: list[Token], at: int, found: list[Token], shouted: bool) -> str:
    """The plaque that a word names where it stands, if any."""
    word, letters = words[at], words[at].text.lower()
    said = [token for token in found if token.role != "filler"]
    before, after = role_at(said, len(said) - 1), role_at(words, at + 1)
    labels = after == "plate" or (after == "noun" and words[at + 1].text.lower() == "marker")
    follows_plate = before in ("plate", "lettered") or said[-1:] == [_number_plate(said)]
    if labels and letters in PLAQUE_ADJECTIVES:
        return PLAQUE_ADJECTIVES[letters]
    if letters == "a":
        return "A" if before == "plus" or _is_letter_a(words, at, labels, shouted) else ""
    if word.role != "word" and not (len(letters) == 1 and letters.isalnum() and letters != "i"):
        return "I" if word.text == "I" and (labels or before == "plus") else ""
    literal = before == "plus" or (labels and words[at + 1].text.lower() == "plaque")
    if _LETTERS.fullmatch(letters) and literal:
        return letters.upper()
    if letters[0].isdigit() and follows_plate and after not in ("noun", "colour", "colours"):
        return NUMBER_PLATE
    if _PLATE_NUMBER.fullmatch(letters) and (labels or before == "with" or "." in letters):
        return NUMBER_PLATE
    if not _LETTERS.fullmatch(letters) or letters in ("1", "2", "3", "4"):
        return ""
    # In "red with G" the letter is a plaque, but in "dwarf with G" it is the lamp.
    roles = [token.role for token in said]
    fitted = "with" in roles and not {"colour", "angle"}.isdisjoint(roles[: roles.index("with")])
    alone = len(letters) == 1 and after in ("", "and", "comma", "on", "it")
    trailing = alone and (fitted and before in ("with", "and")) and not _has_place(words, at + 1)
    labelled = before == "lettered" or (before == "plate" and alone and "colour" in roles)
    return letters.upper() if labels or trailing or labelled or letters in BARE_PLAQUES else ""


def _number_plate(said: list[Token]) -> Token | None:
    return next((t for t in said[-1:] if t[:2] == ("plaque", NUMBER_PLATE)), None)


def _has_place(words: list[Token], start: int) -> bool:
    return any(word.role == "place" for word in words[start : start + 3])


def _is_letter_a(words: list[Token], at: int, labels: bool, shouted: bool) -> bool:
    """ "With a plaque" names none. "With A plaque" and "with an a plaque" name the A."""
    before = words[at - 1].text.lower() if at else ""
    if before in ("an", "the") or role_at(words, at - 1) == "lettered":
        return labels or at + 1 == len(words)
    capital = words[at].text == "A" and at > 0 and not shouted
    return capital and (labels or at + 1 == len(words))


def _spelt_out(word: Token) -> list[Token]:
    """A word outside the vocabulary may be a code, such as FG, RYG or F45."""
    letters, code = word.text.lower(), word._replace(code=True)
    flash = code._replace(role="flash", value="before")
    if word.role != "word":
        return [word]
    if letters in ("*", "(", ")", HIDDEN):
        return [word._replace(role=letters)]
    if letters == GAP or set(letters) == {"-"}:
        return [code._replace(role="colour", value=GAP if letters == GAP else HIDDEN)]
    if re.fullmatch(r"[gyrlwp]f", letters):
        return [flash, code._replace(role="colour", value=letters[0].upper(), joined=True)]
    if _LAMP_CODES.fullmatch(letters):
        lamps = [
            flash if c == "f" else code._replace(role="colour", value=c.upper()) for c in letters
        ]
        return [lamps[0], *(lamp._replace(joined=True) for lamp in lamps[1:])]
    if angle := _ANGLE.fullmatch(letters):
        row = code._replace(role="angle", value=str(int(angle[2])))
        return [flash, row] if angle[1] else [row]
    if letters[0] == "f" and PHRASES.get((letters[1:],), ("",))[0] == "noun":
        return [flash, Token(*PHRASES[letters[1:],], letters[1:], code=True)]
    known = (phrase[0] for phrase in PHRASES if len(phrase) == 1 and len(phrase[0]) > 2)
    best = nearest(letters, known, 1, cutoff=0.75, within=False)
    hint = f"did you mean '{best[0]}'?" if best else "lamp colours are G, Y, R, L, W, P and D"
    raise NotationError(f"unknown word or colour {quoted(letters)}; {hint}")


def _marks_read(found: list[Token]) -> list[Token]:
    """Give each star, bracket and question mark its sense."""
    asked = any(token.role == "question" for token in found)
    found = [token for token in found if token.role != "question"]
    read: list[Token] = []
    for at, token in enumerate(found):
        before, after = role_at(found, at - 1), role_at(found, at + 1)
        if token.role == "*":
            read.append(_star(found, at))
        elif token.role == HIDDEN:
            read += _question_mark(found, at, asked)
        elif token.role == "(":
            # Some charts put a flashing lamp in brackets, and some an optional one.
            bracketed = after == "colour" and found[at + 1].code and role_at(found, at + 2) == ")"
            read += [Token("flash", "maybe")] if bracketed else []
        elif token.role == ")":
            read += [] if after in ("over", "above", "below") else [Token("comma")]
        elif not (token.role == "comma" and before in ("", "comma", ")")):
            read.append(token)
    # A phrase that breaks off has more to it: "red with a", or "red and".
    unsaid = {"with": Token("plate"), "plus": Token("plate"), "and": Token("hidden")}
    ending = role_at(read, len(read) - 1)
    return [*read, unsaid[ending]] if ending in unsaid else read


def _star(found: list[Token], at: int) -> Token:
    lamps = ("colour", "angle")
    trails = found[at].joined and role_at(found, at - 1) in lamps
    leads = role_at(found, at + 1) in lamps and found[at + 1].joined
    if trails == leads:
        raise NotationError("a * goes right after the lamp that flashes, as in 'Y/G*'")
    return Token("flash", "after" if trails else "before", "*")


def _question_mark(found: list[Token], at: int, asked: bool) -> list[Token]:
    before, last = role_at(found, at - 1), at + 1 == len(found)
    hidden = Token("colour", HIDDEN, HIDDEN, found[at].joined, code=True)
    opens = before in ("mount", "family", "staggered") and not found[at].joined
    if opens or before in ("over", "comma", "and", "is", "") or (before == HIDDEN and not last):
        return [hidden]
    if before == HIDDEN:
        return [hidden] if not found[at].joined else []
    if before == "flash" and not (last and asked):
        return [Token("flash", "doubted")]
    if before in ("colour", "angle", "place") and not found[at].joined and not (last and asked):
        return [hidden] if not last or before == "place" or found[at - 1].code else []
    if last and (asked or not found[at - 1].code):
        return []
    return [Token("unsure", "after", HIDDEN)]
