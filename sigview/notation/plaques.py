"""Take the plaques out of a description: those seen, those doubted and those said to be absent."""

from dataclasses import dataclass, field

from sigview.model.errors import LampOrPlaqueError, UnclearLookError
from sigview.model.look import DARK, NUMBER_PLATE
from sigview.notation.sighting import ANY_PLAQUE
from sigview.notation.token import Token, role_at
from sigview.notation.vocabulary import IMPLIED_PLAQUES

_LAMPS = ("colour", "colours", "angle")
# The colours that plaques are painted in.
_PAINTS = ("W", "Y", DARK)
_LINKS = ("with", "and", "plus", "comma")


@dataclass
class PlaquesSeen:
    """`unnamed`: one was seen and not named. `doubtful`: there may have been one."""

    named: set[str] = field(default_factory=set)
    absent: set[str] = field(default_factory=set)
    unnamed: bool = False
    doubtful: bool = False


def take_plaques(found: list[Token]) -> tuple[PlaquesSeen, list[Token]]:
    """The plaques, and the tokens that are left."""
    plaques = PlaquesSeen()
    kept: list[Token] = []
    at, negated = 0, False
    while at < len(found):
        if found[at].role not in ("plaque", "plate", "lettered"):
            negated &= found[at].role in ("or", "and")
            kept.append(found[at])
            at += 1
            continue
        start = at
        names, at = _plaque_phrase(found, start)
        phrase, lead = found[start:at], _take_lead(kept, found[at:])
        # "No number plate and G plate" may deny both.
        doubted = negated and "and" in lead
        # "With or without a plate" denies nothing.
        negated = negated if "or" in lead else "no" in lead
        if doubts := _doubts_after(found, at):
            doubted, at = True, at + doubts
        if negated:
            plaques.absent |= names or {ANY_PLAQUE}
        elif doubted or lead & {"unsure", "hidden", "or"} or role_at(found, at) == "or":
            plaques.doubtful = True
        elif _is_absolute_proceed(phrase, found):
            plaques.absent.add(NUMBER_PLATE)
        elif _is_only_implied(phrase, lead) or _may_be_a_speed(phrase, found):
            plaques.doubtful = True
        else:
            plaques.named |= names
            plaques.unnamed |= not names
    if plaques.named & plaques.absent:
        raise UnclearLookError("a plaque is said both to be there and not to be")
    return plaques, kept


def _doubts_after(found: list[Token], at: int) -> int:
    """How many tokens doubt the plaque before them, as in "number plate was hidden"."""
    word = at + 1 if role_at(found, at) == "is" else at
    asked = role_at(found, word) == "unsure" and found[word].value == "after"
    ends = role_at(found, word + 1) in ("", *_LINKS)
    return word + 1 - at if asked or (ends and role_at(found, word) in ("hidden", "unsure")) else 0


def _is_absolute_proceed(phrase: list[Token], found: list[Token]) -> bool:
    """An absolute signal need have no A plaque, and only under red does the A mean absolute."""
    only_red = all(token.value in ("R", DARK, "0") for token in found if token.role in _LAMPS)
    return [token.text.lower() for token in phrase] == ["absolute"] and not only_red


def _may_be_a_speed(phrase: list[Token], found: list[Token]) -> bool:
    """Figures on a "sign" need not be the signal's number."""
    figures = [token.text[0].isdigit() for token in phrase if token.value == NUMBER_PLATE]
    return bool(figures) and all(figures) and any(t.text.lower() == "sign" for t in found)


def _is_only_implied(phrase: list[Token], lead: set[str]) -> bool:
    """ "Red at milepost 12.3" and "red on a grade" say where the signal is, and name no plate."""
    if lead & {"with", "plus"} or any(token.role != "plaque" for token in phrase):
        return False
    said = phrase[0].text.lower()
    numbered = said[0].isdigit() or ("on" in lead and said == "number")
    return numbered or any(token.text.lower().startswith(IMPLIED_PLAQUES) for token in phrase)


def _plaque_phrase(found: list[Token], at: int) -> tuple[set[str], int]:
    """The plaques that a run of words names, and where the run ends."""
    names: set[str] = set()
    while True:
        role = role_at(found, at)
        ahead = next((token.role for token in found[at + 1 :] if token.role != "the"), "")
        # As in "a plate with the letter G on it", or "a G marker".
        linking = role in ("with", "the") and not names and ahead in ("plaque", "lettered")
        marker = role == "noun" and names and found[at].value == "marker"
        if role == "plaque":
            names.add(found[at].value)
        elif not (role in ("plate", "lettered") or linking or marker):
            break
        at += 1
    at += _backing(found, at)
    # Where a plaque hangs makes no difference.
    for tail in (("on", "it"), ("below", "it"), ("below",), ("on", "the", "mast")):
        after = role_at(found, at + len(tail))
        if tuple(t.role for t in found[at : at + len(tail)]) == tail and after in ("", *_LINKS):
            return names, at + len(tail)
    return names, at


def _backing(found: list[Token], at: int) -> int:
    """How many tokens say what a plaque's letters are on, as in "G on a yellow plate".

    Any other colour just after a plaque may be its paint, and is questioned.
    """
    link = role_at(found, at)
    paint = at + 1 if link in ("on", "comma", "is") else at
    while role_at(found, paint) in ("the", "is", "it"):
        paint += 1
    end = paint
    while role_at(found, end) == "colour" and not found[end].code:
        end += 1
    if link == "on" and role_at(found, end) == "plate":
        return end + 1 - at
    lit = any(token.role in _LAMPS for token in found[:at])
    if lit and end > paint and (link == "on" or found[paint].value in _PAINTS):
        raise _lamp_or_paint(found[paint])
    return 0


def _lamp_or_paint(colour: Token) -> LampOrPlaqueError:
    word, advice = colour.text, "Give the lamps, and then 'with' and the plaque"
    message = f"is '{word}' a lamp, or the plaque's colour? {advice}"
    return LampOrPlaqueError(message, word, f"{word} with")


def _take_lead(kept: list[Token], rest: list[Token]) -> set[str]:
    """Remove the words that lead up to a plaque, and give their roles."""
    lead = set()
    if _is_paint(kept, rest):
        paint = kept.pop()
        if paint.value == DARK and paint.text.lower() != "black":
            lead.add("no")  # A lit letter that is dark says nothing.
    while kept and kept[-1].role in ("no", "unsure", "hidden", "the", "is", "it", "or"):
        if kept[-1].role == "hidden" and role_at(kept, len(kept) - 2) not in ("", *_LINKS):
            break
        lead.add(kept.pop().role)
    if kept and kept[-1].role in (*_LINKS, "on"):
        lead.add(kept.pop().role)
        # "Not sure if it had a plate".
        hedge = len(kept) - 2 if role_at(kept, len(kept) - 1) == "it" else len(kept) - 1
        if role_at(kept, hedge) == "unsure":
            lead.add("unsure")
            del kept[hedge:]
    # What stood on either side of the plaque must not run together.
    if kept and rest and rest[0].role not in ("over", "above", "below"):
        kept.append(Token("comma"))
    return lead


def _is_paint(kept: list[Token], rest: list[Token]) -> bool:
    """In "red with a white plate" the second colour is the plate's, and no lamp."""
    if not kept or kept[-1].role != "colour" or kept[-1].code:
        return False
    before = role_at(kept, len(kept) - 2)
    lit = any(token.role in _LAMPS for token in kept[:-1])
    if lit and before != "with" and kept[-1].value in _PAINTS:
        raise _lamp_or_paint(kept[-1])
    return before == "with" and (lit or any(token.role in _LAMPS for token in rest))
