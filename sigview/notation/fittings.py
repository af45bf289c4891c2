"""Take what is not a head out of a description: the mount, the spacing and the plaques."""

from dataclasses import dataclass, field

from sigview.model.errors import UnclearLookError
from sigview.model.look import Mount
from sigview.notation.plaques import PlaquesSeen, take_plaques
from sigview.notation.token import Token, role_at

_OF_THE_WHOLE = ("mount", "mast", "family", "staggered", "spaced", "trait")


@dataclass
class Fittings:
    """`mounts` is empty where none is named."""

    mounts: list[Mount] = field(default_factory=list)
    family: str = ""
    traits: frozenset[str] = frozenset()
    staggered: bool | None = None
    spaced: bool | None = None
    plaques: PlaquesSeen = field(default_factory=PlaquesSeen)
    doubtful_spacing: bool = False


def take_fittings(found: list[Token]) -> tuple[Fittings, list[Token]]:
    """The fittings, and the tokens that are left for the heads."""
    plaques, found = take_plaques(found)
    fittings = Fittings(plaques=plaques)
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
    for token in found:
        if token.role not in _OF_THE_WHOLE:
            kept.append(token)
            continue
        while kept and kept[-1].role in ("on", "the", "is", "it"):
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
        pair = {role_at(taken, len(taken) - 1), token.role}
        if lead == "or" and pair <= {"mount", "mast"}:
            kept.pop()
            alternatives = True
            taken += [Token("mount", Mount.HIGH)] if "mast" in pair else []
        taken.append(token)
    mounts = _values(taken, "mount", alternatives)
    low = any(token.role == "low" for token in kept)
    if not mounts and not low and any(token.role == "mast" for token in taken):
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
