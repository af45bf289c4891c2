"""Turn what people type into tokens. A word or a mark that is not known is an error."""

import re

from sigview.model.errors import NotationError, nearest, quoted
from sigview.model.look import NAMED_PLAQUES
from sigview.notation.double_meanings import check_counts, in_its_place
from sigview.notation.marks import marks_read
from sigview.notation.plaque_letters import plaque_at
from sigview.notation.token import Token
from sigview.notation.vocabulary import GAP, HIDDEN, LONGEST_PHRASE, MISSPELT, PHRASES

MOST_WORDS = 160

_DASHES = re.compile("[\u2010-\u2015\u2212]")
_CONTRACTIONS = (
    (re.compile(r"\b(could|did|do|was|is|does)n'?t\b", re.I), r"\1 not"),
    (re.compile(r"\b(can'?t|cannot)\b", re.I), "can not"),
    (re.compile(r"(?<=\w)'(s|m)\b", re.I), " is"),
    (re.compile(r"(?<![\w/])w/o(?:ut)?\b", re.I), "without"),
    (re.compile(r"[-=]+>|\u2192"), " to "),
    (re.compile(r"(?<=[a-z]{3})\?[?!]+", re.I), "?"),
    (re.compile(r"(?<=\w)\?(?= or )", re.I), ""),
    (re.compile(r"\bunnumbered\b", re.I), ", no number plate,"),
    # How many aspects a signal can give is not how many heads it has.
    (re.compile(r"\b(?:two|three|four|[234])[- ]aspect\b", re.I), ""),
    (re.compile(r"\b90 ?(?:\u00b0|deg|degrees)? to the (?:mast|pole|post)\b", re.I), "level"),
    (
        re.compile(r"\bfl\.? (?=red|green|yellow|amber|lunar|white)|(?<=\()fl(?=\))", re.I),
        "flashing ",
    ),
    (re.compile(r"\bup at (?:a )?(?=45|90)", re.I), "at "),
    (re.compile(r"\bwith or without\b", re.I), ", maybe with"),
    (re.compile(r"(?<=over )\?+", re.I), "?"),
    (re.compile(r"\babove ?:", re.I), "top:"),
    (re.compile(r"\b(?:below|under|underneath|beneath) ?:", re.I), "bottom:"),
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


def tokens(text: str) -> list[Token]:
    """The tokens that say something. Raises NotationError on an unknown word."""
    words = _looked_up(text)
    shouted = not any(map(str.islower, text))
    found: list[Token] = []
    for at, word in enumerate(words):
        plaque = plaque_at(words, at, found, shouted)
        found += [word._replace(role="plaque", value=plaque)] if plaque else _spelt_out(word)
    check_counts(found)
    found = [in_its_place(found, at) for at in range(len(found))]
    return marks_read([token for token in found if token.role != "filler"])


def plaque_name(text: str) -> str:
    """The written form of a plaque's name, such as `DV` for "dv"."""
    found = [token for token in tokens(f"+{text.lstrip('+')}") if token.role != "plus"]
    if not found or found[0].role != "plaque" or any(t.role != "plate" for t in found[1:]):
        raise NotationError(
            f"{quoted(text)} cannot name a plaque; use up to four letters or figures, "
            f"or one of: {', '.join(NAMED_PLAQUES)}"
        )
    return found[0].value


def _looked_up(text: str) -> list[Token]:
    """Each phrase of the vocabulary, longest first. Anything else is a `word`."""
    text = _DASHES.sub("-", text).replace("\u2019", "'").replace("\u2026", "...")
    for pattern, spelt in _CONTRACTIONS:
        text = pattern.sub(spelt, text)
    matches = list(_WORD.finditer(text))
    if len(matches) > MOST_WORDS:
        raise NotationError(f"a description may have at most {MOST_WORDS} words and signs")
    words = [match[0].strip().lower() for match in matches]
    words = [MISSPELT.get(word, word) for word in words]
    found: list[Token] = []
    at = 0
    while at < len(words):
        size = _phrase_length(words, at, coded=matches[at][0].isupper())
        between = text[matches[at - 1].end() : matches[at].start()] if at else " "
        term = PHRASES.get(tuple(words[at : at + size]), ("word", ""))
        if words[at] == "w" and size == 1:
            # Between words, a small w is "with". Anywhere else it is a white lamp.
            among_words = found and found[-1].role in ("colour", "colours", "angle", "noun")
            then = words[at + 1] if at + 1 < len(words) else ""
            short = among_words and matches[at][0].islower() and then.isalpha() and then != "over"
            term = ("with", "") if short else ("word", "")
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
    advice = "describe only the signal, whose lamp colours are G, Y, R, L, W, P and D"
    hint = f"did you mean '{best[0]}'?" if best else advice
    raise NotationError(f"unknown word or colour {quoted(letters)}; {hint}")
