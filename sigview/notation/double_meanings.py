"""Wording with a second sense, which must not pass for the heads of one signal at one moment."""

from sigview.families.family import AMBER
from sigview.model.errors import LampOrPlaqueError, UnclearLookError
from sigview.model.look import COLOURS, DARK
from sigview.notation.token import Token, role_at

_COLOURS = ("colour", "colours")
_LAMPS = (*_COLOURS, "angle")
_CHANGED = "did it change, or is one lamp over the other? Say what it shows now, from the top down"


def check_one_signal(found: list[Token]) -> None:
    """Raises UnclearLookError for "green to red", "the next signal" or "red G"."""
    for at, token in enumerate(found):
        if token.role == "another signal":
            raise UnclearLookError(f"'{token.text}' speaks of several signals; describe one")
        if token.role == "earlier" or _tells_of_a_change(found, at):
            raise UnclearLookError(_CHANGED)
        if shade := _one_shade(found, at):
            raise UnclearLookError(f"is '{shade}' one lamp, or two? Name one colour, or say 'over'")
        if token.text.lower() == "distant" and role_at(found, at + 1) in (*_COLOURS, "flash"):
            raise UnclearLookError("was it far off, or a distant signal? Name any plate it has")
        if _is_one_arm_or_two(found, at):
            raise UnclearLookError("is that one arm, or two? Give one angle, or say 'over'")
        if _is_lamp_or_plaque(found, at):
            raise _lamp_or_plaque(token)


def check_counts(found: list[Token]) -> None:
    """A "three light signal" may have three heads, or one head with three lenses."""
    for count, noun, after in zip(found, found[1:], found[2:], strict=False):
        of_lenses = noun[:2] == ("noun", "lamp") or noun.text.lower() in ("colour", "color")
        whole = after.text.lower() in ("signal", "head") or after.role == "mount"
        if count.role == "count" and count.value != "1" and of_lenses and whole:
            raise UnclearLookError("is that the number of heads? Say what each head shows")


def in_its_place(found: list[Token], at: int) -> Token:
    """A word as its neighbours make it. No word between two lamps is dropped to join them."""
    token = found[at]
    if (
        token.role == "filler"
        and token.text.lower() in ("a", "an")
        and _is_lone_letter(found, at + 1)
    ):
        raise _lamp_or_plaque(found[at + 1])
    behind = [each for each in found[:at] if each.role not in ("noun", "is", "filler")]
    follows_lamp = bool(behind) and behind[-1].role in _COLOURS and not behind[-1].code
    if token[:2] == ("colour", DARK) and follows_lamp and not (token.code or token.joined):
        # "Green light unlit" is one lamp that has failed.
        return token if behind[-1].value == DARK else token._replace(role="out", value="")
    ahead = [each.role for each in found[at + 1 :] if each.role not in ("filler", "flash")]
    next_is_dark = any(each[:2] == ("colour", DARK) for each in found[at + 1 : at + 2])
    if not ahead or ahead[0] not in _COLOURS or next_is_dark:
        return token
    if token.role == "question" and follows_lamp:
        raise UnclearLookError(f"it is not clear what '{token.text}' says of this signal")
    # "A red, a green" says no more of their order than "a red and a green" does.
    listed = token.text.lower() == "a" and role_at(found, at - 1) == "comma"
    if token.role == "filler" and (listed or role_at(found, at - 1) in _COLOURS):
        return token._replace(role="and")
    return token


def _tells_of_a_change(found: list[Token], at: int) -> bool:
    word = found[at].text.lower()
    if word == "then":
        # After "on top" or "over", it only goes on down the mast.
        return not any(
            token.role in ("place", "order", "over", "below") and token.text.lower() != "then"
            for token in found
        )
    ahead = [token.role for token in found[at + 1 :] if token.role != "flash"]
    if not ahead or ahead[0] not in _LAMPS:
        return False
    if word == "to":
        return any(token.role in _LAMPS for token in found[:at]) and ahead[0] in _COLOURS
    # "It was green, it is red", but not "under the red is a green".
    if found[0].role in ("above", "below"):
        return False
    behind = [token.role for token in found[:at] if token.role not in ("it", "comma", "and")]
    return found[at].role == "is" and ahead[0] in _COLOURS and behind[-1:] == ["colour"]


def _is_lamp_or_plaque(found: list[Token], at: int) -> bool:
    """Only "over" or a slash makes a lamp of a lone letter, as in "red over G"."""
    links = [token for token in found[max(at - 1, 0) : at + 2] if token.role == "over"]
    return _is_lone_letter(found, at) and not links


def _is_lone_letter(found: list[Token], at: int) -> bool:
    """A letter among colours in words, which a grade plate's G may be."""
    if role_at(found, at) != "colour" or not found[at].code:
        return False
    in_words = any(token.role in _COLOURS and not token.code for token in found)
    return in_words and found[at].text.isalpha() and len(found[at].text) == 1


def _lamp_or_plaque(token: Token) -> LampOrPlaqueError:
    letter, colour = token.text, COLOURS[token.value]
    message = f"is '{letter}' a lamp, or a plaque? Say '{colour}', or '{token.value} plate'"
    return LampOrPlaqueError(message, letter, colour)


def _one_shade(found: list[Token], at: int) -> str:
    """Two colour words that may name one lamp, as "dark green" and "amber/yellow" do."""
    marked = role_at(found, at + 1) in ("over", "comma") and not found[at + 1].text.isalpha()
    pair = [found[at], *found[at + 1 + marked : at + 2 + marked]]
    if len(pair) < 2 or any(token.role != "colour" or token.code for token in pair):
        return ""
    one, other = (token.text.lower() for token in pair)
    colours = {"Y" if token.value == AMBER else token.value for token in pair}
    synonyms = one != other and (colours in ({"Y"}, {"L", "W"}))
    blended = not marked and (
        (pair[0].value == DARK != pair[1].value) or ("orange" in (one, other) and "R" in colours)
    )
    return f"{one} {other}" if synonyms or blended else ""


def _is_one_arm_or_two(found: list[Token], at: int) -> bool:
    """ "Up" or "down" beside another angle, as in "slanted down", may only qualify it."""
    pair = [token for token in found[at:] if token.role not in ("on", "comma", "and")][:2]
    if [token.role for token in pair] != ["angle", "angle"]:
        return False
    return any(not token.code and not token.value.isdigit() for token in pair)
