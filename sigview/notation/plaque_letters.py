"""Tell a plaque's letters or figures from a lamp's code, a count and the word "a"."""

import re

from sigview.model.look import NUMBER_PLATE
from sigview.notation.token import Token, role_at
from sigview.notation.vocabulary import BARE_PLAQUES, PLAQUE_ADJECTIVES, PLATE_WORDS

_LETTERS = re.compile(r"[a-z0-9]{1,4}")
_PLATE_NUMBER = re.compile(r"\d+(?:\.\d+)+[a-z]?|\d{3,}[a-z]?")
_COUNTS = ("1", "2", "3", "4")


def plaque_at(words: list[Token], at: int, found: list[Token], shouted: bool) -> str:
    """The plaque that a word names where it stands, if any. `found` is what came before it."""
    word, letters = words[at], words[at].text.lower()
    said = [token for token in found if token.role != "filler"]
    signed = role_at(said, len(said) - 1) == "plus"
    labels = _labels_a_plate(words, at)
    if labels and letters in PLAQUE_ADJECTIVES:
        return PLAQUE_ADJECTIVES[letters]
    if letters == "a":
        return "A" if signed or _is_letter_a(words, at, shouted) else ""
    if word.text == "I":
        return "I" if signed or labels else ""
    if word.role != "word" and not (len(letters) == 1 and letters.isalnum() and letters != "i"):
        return ""
    if not signed and _is_everyday_word(words, at, shouted):
        return ""
    short = _LETTERS.fullmatch(letters)
    if short and (signed or (labels and words[at + 1].text.lower() == "plaque")):
        return letters.upper()
    if letters[0].isdigit() and _is_plate_number(words, at, said):
        return NUMBER_PLATE
    if not short or letters in _COUNTS:
        return ""
    is_plaque = labels or letters in BARE_PLAQUES or _is_lettering(words, at, said)
    return letters.upper() if is_plaque else ""


def _is_everyday_word(words: list[Token], at: int, shouted: bool) -> bool:
    """ "Some plate" is not lettered SOME. A longer lettering is in capitals, or before "plaque"."""
    typed, letters = words[at].text, words[at].text.lower()
    if len(typed) < 3 or not typed.isalpha() or (typed.isupper() and not shouted):
        return False
    named = any(word.text.lower() == "plaque" for word in words[at + 1 : at + 2])
    return letters in PLATE_WORDS or not (named or letters in BARE_PLAQUES)


def _labels_a_plate(words: list[Token], at: int) -> bool:
    """As the G does in "G plate" and in "G marker"."""
    after = role_at(words, at + 1)
    return after == "plate" or (after == "noun" and words[at + 1].text.lower() == "marker")


def _is_letter_a(words: list[Token], at: int, shouted: bool) -> bool:
    """ "With a plaque" names none. "With A plaque" and "with an a plaque" name the A."""
    before = words[at - 1].text.lower() if at else ""
    introduced = before in ("an", "the") or role_at(words, at - 1) == "lettered"
    capital = words[at].text == "A" and at > 0 and not shouted
    return (introduced or capital) and (_labels_a_plate(words, at) or at + 1 == len(words))


def _is_plate_number(words: list[Token], at: int, said: list[Token]) -> bool:
    figures, before = words[at].text.lower(), said[-1] if said else Token("")
    if before.role in ("plate", "lettered") or before[:2] == ("plaque", NUMBER_PLATE):
        counts_lamps = role_at(words, at + 1) in ("noun", "colour", "colours")
        if not counts_lamps:
            return True
    fitted = _labels_a_plate(words, at) or before.role == "with" or "." in figures
    return fitted and bool(_PLATE_NUMBER.fullmatch(figures))


def _is_lettering(words: list[Token], at: int, said: list[Token]) -> bool:
    """In "red with G" the letter is a plaque, but in "dwarf with G" it is the lamp."""
    roles, before = [token.role for token in said], role_at(said, len(said) - 1)
    if before == "lettered":
        return True
    if len(words[at].text) > 1 or role_at(words, at + 1) not in ("", "and", "comma", "on", "it"):
        return False
    if before == "plate":
        return "colour" in roles
    lit = "with" in roles and not {"colour", "angle"}.isdisjoint(roles[: roles.index("with")])
    placed = any(word.role == "place" for word in words[at + 1 : at + 4])
    return lit and before in ("with", "and") and not placed
