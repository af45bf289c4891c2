"""Sort the words of a description into heads, from the top down, in whatever order they come."""

from dataclasses import dataclass, replace

from sigview.families.family import Family
from sigview.model.errors import NotationError
from sigview.notation.vocabulary import Token

_SEPARATORS = ("over", "under", "and", "with", "plus")
_FLASH_CLAUSE = {"and", "with", "on", "place", "every", "flashing", "count", "head", "arm"}
_PLACE_ORDER = {"top": 0, "middle": 1, "": 1, "bottom": 2}


@dataclass
class Draft:
    """A head as its words arrive, in any order."""

    colour: str = ""
    angle: str = ""
    blade: str = ""
    flashing: bool = False
    place: str = ""


def drafts_of(found: list[Token], family: Family) -> list[Draft]:
    if family.has_markers:
        return _drafts(found, family)  # Its place words are about the marker.
    found, flashing_places = _take_flash_clauses(found)
    drafts = _drafts(found, family)
    if not drafts:
        return []
    flashers = {at for place in flashing_places for at in _heads_at(place, len(drafts))}
    return [
        replace(draft, flashing=True) if at in flashers else draft
        for at, draft in enumerate(_top_to_bottom(drafts, found))
    ]


def _take_flash_clauses(found: list[Token]) -> tuple[list[Token], list[str]]:
    """Lift out clauses that name no colour, such as "top flashing", and give their places."""
    clauses: list[list[Token]] = [[]]
    for token in found:
        if token.role in _SEPARATORS:
            clauses.append([])
        clauses[-1].append(token)
    kept: list[Token] = []
    places, lifted = [], False
    # From the end, since "top and bottom flashing" leaves its first place on its own.
    for clause in reversed(clauses):
        roles = {token.role for token in clause}
        named = [token.value for token in clause if token.role in ("place", "every")]
        lifted = bool(named) and roles <= _FLASH_CLAUSE and ("flashing" in roles or lifted)
        places += named * lifted
        kept = kept if lifted else [*clause, *kept]
    return kept, places


def _heads_at(place: str, total: int) -> range:
    if place == "middle" and total != 3:
        raise NotationError("only a signal with three heads has a middle one")
    at = {"top": 0, "middle": 1, "bottom": total - 1}
    return range(at[place], at[place] + 1) if place else range(total)


def _drafts(found: list[Token], family: Family) -> list[Draft]:
    drafts: list[Draft] = []
    current: Draft | None = None
    flashing, copies, total = False, 1, 0
    for at, (role, value) in enumerate([*found, Token("and")]):
        if role == "dot" or (role == "lone" and "dot" in family.own_words):
            role, value = "angle", "dot"
        if role in ("colour", "angle", "blade"):
            if current is None or getattr(current, role):
                current = Draft()
                drafts += [current] * copies
                copies = 1
            setattr(current, role, value)
            current.flashing |= flashing
            flashing = False
        elif role == "flashing":
            flashing = True
        elif role == "place" and flashing and drafts and not family.has_markers:
            if found[at - 1].role != "on" and current is not None:
                raise NotationError(
                    "put a comma before or after 'flashing', to say which lamp it is"
                )
        elif role == "every":
            raise NotationError("say how many lamps there are, as in 'three reds'")
        elif role == "count":
            if found[at + 1 : at + 2] in ([Token("head")], [Token("arm")]):
                total = int(value)
            else:
                current, copies = None, int(value)
        elif role in _SEPARATORS:
            # With no colour after it, "flashing" belongs to the lamp just named.
            if flashing and drafts:
                drafts[-1].flashing, flashing = True, False
            current = None
    if total and len(drafts) not in (0, 1, total):
        raise NotationError(f"{total} heads are announced, but {len(drafts)} are described")
    return drafts * total if total and len(drafts) == 1 else drafts


def _top_to_bottom(drafts: list[Draft], found: list[Token]) -> list[Draft]:
    places = [token.value for token in found if token.role == "place"]
    roles = {token.role for token in found}
    if {"over", "under"} <= roles:
        raise NotationError("use either 'over' or 'under', so that the order is plain")
    told = drafts[::-1] if "under" in roles else drafts
    if not places:
        return told
    if len(places) == len(drafts):
        placed = [
            drafts[at] for at in sorted(range(len(drafts)), key=lambda n: _PLACE_ORDER[places[n]])
        ]
    else:
        placed = _partly_placed(drafts, found)
    if placed != told and roles & {"over", "under"}:
        raise NotationError(f"'{places[0]}' goes against the order that the lamps are given in")
    return placed


def _partly_placed(drafts: list[Draft], found: list[Token]) -> list[Draft]:
    """ "Green with red on top": a place follows its lamp after "on", and else leads it."""
    seen = 0
    for at, token in enumerate(found):
        seen += token.role == "colour"
        if token.role == "place":
            trailing = seen == len(drafts) or (at > 0 and found[at - 1].role == "on")
            drafts[min(max(seen - trailing, 0), len(drafts) - 1)].place = token.value
    return sorted(drafts, key=lambda draft: _PLACE_ORDER[draft.place])
