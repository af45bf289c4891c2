"""Take what is not a head out of a description: the mount, the spacing and the plaques."""

from dataclasses import dataclass, field

from sigview.model.errors import UnclearLookError
from sigview.model.look import DARK, Mount
from sigview.notation.sighting import ANY_PLAQUE
from sigview.notation.tokens import Token, role_at

_LAMPS = ("colour", "colours", "angle")
_LINKS = ("with", "and", "plus", "comma")
_OF_THE_WHOLE = ("mount", "mast", "family", "staggered", "spaced", "trait")


@dataclass
class Fittings:
    """`mounts` is empty where none is named. `doubtful_plaque`: there may have been one."""

    mounts: list[Mount] = field(default_factory=list)
    family: str = ""
    traits: frozenset[str] = frozenset()
    staggered: bool | None = None
    spaced: bool | None = None
    plaques: set[str] = field(default_factory=set)
    absent: set[str] = field(default_factory=set)
    some_plaque: bool = False
    doubtful_plaque: bool = False
    doubtful_spacing: bool = False


def take_fittings(found: list[Token]) -> tuple[Fittings, list[Token]]:
    """The fittings, and the tokens that are left for the heads."""
    fittings = Fittings()
    found = _take_plaques(found, fittings)
    return fittings, _take_hardware(_high_and_low(found), fittings)


def _high_and_low(found: list[Token]) -> list[Token]:
    """In "high red, low green" the two words are places."""
    highs = [t for t in found if t.text.lower() == "high"]
    if not highs or not any(t.role == "low" for t in found) or any(t.role == "or" for t in found):
        return found
    return [
        Token("place", "top") if t in highs else Token("place", "bottom") if t.role == "low" else t
        for t in found
    ]


def _take_hardware(found: list[Token], fittings: Fittings) -> list[Token]:
    kept: list[Token] = []
    taken: list[Token] = []
    alternatives = False
    for at, token in enumerate(found):
        if token.role not in _OF_THE_WHOLE:
            kept.append(token)
            continue
        while kept and kept[-1].role in ("on", "the", "is"):
            kept.pop()
        lead = kept[-1].role if kept else ""
        if lead == "no":
            raise UnclearLookError(f"say what the signal is, and not that it is no {token.text}")
        if lead == "unsure" and token.role in ("mount", "staggered", "spaced"):
            kept.pop()
            alternatives |= token.role == "mount"
            fittings.doubtful_spacing |= token.role != "mount"
            taken += [Token("mount", Mount.HIGH), token] if token.role == "mount" else []
            continue
        if lead == "or" and role_at(found, at - 2) == token.role == "mount":
            kept.pop()
            alternatives = True
        taken.append(token)
    mounts = _values(taken, "mount", alternatives)
    if not mounts and any(token.role == "mast" for token in taken):
        mounts = [Mount.HIGH]
    fittings.mounts = list(map(Mount, mounts))
    fittings.family = "".join(_values(taken, "family"))
    fittings.traits = frozenset(_values(taken, "trait"))
    fittings.staggered = next((said == "yes" for said in _values(taken, "staggered")), None)
    fittings.spaced = next((said == "yes" for said in _values(taken, "spaced")), None)
    return kept


def _values(taken: list[Token], role: str, several: bool = False) -> list[str]:
    said = {token.value: token.text for token in taken if token.role == role}
    if len(said) > 1 and not several:
        one, other, *_ = said.values()
        raise UnclearLookError(f"'{one}' and '{other}' contradict each other")
    return list(said)


def _take_plaques(found: list[Token], fittings: Fittings) -> list[Token]:
    kept: list[Token] = []
    at, negated = 0, False
    while at < len(found):
        if found[at].role not in ("plaque", "plate", "lettered"):
            negated &= found[at].role == "or"
            kept.append(found[at])
            at += 1
            continue
        names, at = _plaque_phrase(found, at)
        lead = _take_lead(kept, found[at:])
        negated = "no" in lead or (negated and "or" in lead)
        doubted = role_at(found, at) == "unsure" and found[at].value == "after"
        at += doubted
        if negated:
            fittings.absent |= names or {ANY_PLAQUE}
        elif doubted or lead & {"unsure", "hidden", "or"} or role_at(found, at) == "or":
            fittings.doubtful_plaque = True
        else:
            fittings.plaques |= names
            fittings.some_plaque |= not names
    if fittings.plaques & fittings.absent:
        raise UnclearLookError("a plaque is said both to be there and not to be")
    return kept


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
    # Where a plaque hangs makes no difference.
    for tail in (("on", "it"), ("below", "it"), ("below",), ("on", "the", "mast")):
        after = role_at(found, at + len(tail))
        if tuple(t.role for t in found[at : at + len(tail)]) == tail and after in ("", *_LINKS):
            return names, at + len(tail)
    return names, at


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
    if kept and kept[-1].role in _LINKS:
        kept.pop()
        lead |= {kept.pop().role} if role_at(kept, len(kept) - 1) == "unsure" else set()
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
    if lit and before in ("comma", "and", "colour") and kept[-1].value in "WYD":
        raise UnclearLookError(
            f"is '{kept[-1].text}' a lamp, or the plaque's colour? Put 'with' before the plaque"
        )
    return before == "with" and (lit or any(token.role in _LAMPS for token in rest))
