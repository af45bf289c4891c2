"""Turn the words about the heads into each way that they can be taken."""

from itertools import pairwise

from sigview.families import FAMILIES
from sigview.families.family import Family, HeadWords
from sigview.model.errors import UnclearLookError
from sigview.model.look import DARK, Mount
from sigview.notation.clauses import Clause, clauses_of
from sigview.notation.fittings import Fittings
from sigview.notation.hardware import LAMPS, is_of_a_lamp
from sigview.notation.markers import take_marker
from sigview.notation.sighting import Pattern, SeenHead
from sigview.notation.token import Token, role_at
from sigview.notation.vocabulary import GAP
from sigview.notation.word_order import head_orders


class PatternReader:
    """Reads the words about the heads in each family, and notes how they were put."""

    def __init__(self, fittings: Fittings, found: list[Token]) -> None:
        self._fittings = fittings
        self.lamp_out = self.spaces_only = False
        self._more_heads = any(token.role == "only seen" for token in found)
        self._upwards = any(token[:2] == ("order", "up") for token in found)
        found = [token for token in found if token.role not in ("only seen", "order")]
        if self._upwards and any(t.role in ("place", "over", "above", "below") for t in found):
            raise UnclearLookError("give the heads from the top down, or list them with commas")
        hedges = [at for at, token in enumerate(found) if _is_hedge(found, at)]
        self.hedged = bool(hedges)
        self._found = [token for at, token in enumerate(found) if at not in hedges]

    def patterns(self, families: list[Family]) -> tuple[Pattern, ...]:
        patterns: list[Pattern] = []
        errors = []
        for family in families:
            for mounts, found in self._readings(family):
                try:
                    patterns += self._patterns(family, mounts, found)
                except UnclearLookError as error:
                    errors.append(error)
        if not patterns:
            raise errors[0]
        return tuple(dict.fromkeys(patterns))

    def _readings(self, family: Family) -> list[tuple[tuple[Mount, ...], list[Token]]]:
        mounts, found = tuple(self._fittings.mounts), self._found
        if "low" in (roles := [token.role for token in found]):
            # "Low yellow" is a dwarf to some, and the bottom head to others.
            rest = [token for token in found if token.role != "low"]
            placed = [Token("place", "bottom") if t.role == "low" else t for t in found]
            first = not set(LAMPS) & set(roles[: roles.index("low")])
            chained = first and "over" in roles
            dwarf = [((Mount.DWARF,), rest)] if mounts in ((), (Mount.DWARF,)) else []
            return [*dwarf, *([] if dwarf and (chained or mounts) else [(mounts, placed)])]
        return [(mounts, part) for part in _alternatives(found)]

    def _patterns(
        self, family: Family, mounts: tuple[Mount, ...], found: list[Token]
    ) -> list[Pattern]:
        markers, found = take_marker(found) if family.has_markers else ((None,), found)
        clauses = clauses_of(found)
        if family.has_moving_arms:
            clauses = _without_own_lamps(clauses, family)
        if not all(map(_dark_head_is_known, clauses)) and not _is_only_out(clauses):
            self.lamp_out = True
            return [Pattern(family.key, mounts, ((),))]
        for clause in clauses:
            clause.colours = [DARK] if clause.out else clause.colours
            if self.hedged and clause.colours != [DARK]:
                clause.flash = "maybe"
        self.spaces_only |= any(c.link == "space" for c in clauses) and not any(
            c.place for c in clauses
        )
        orders = head_orders(clauses, family, self._fittings.traits, self._more_heads)
        orders = [order for order in orders if len(order) == 1 or not family.one_head]
        if not orders:
            raise UnclearLookError(f"a {family.label.lower()} has one {family.unit}")
        if self._upwards:
            orders = [order[::-1] for order in orders]
        patterns = [Pattern(family.key, mounts, heads, markers) for heads in orders]
        for pattern in patterns:
            _check(pattern, self._fittings)
        return patterns


def _without_own_lamps(clauses: list[Clause], family: Family) -> list[Clause]:
    """In "arm at 45, yellow light" the light is the arm's own, and no second head."""
    kept = clauses[:1]
    for arm, lamp in pairwise(clauses):
        loose = lamp.link in ("comma", "and") and not (lamp.place or lamp.stands or lamp.flash)
        only_lamp = not (lamp.angles or lamp.blade or lamp.out) and lamp.nouns <= {"lamp"}
        own = [
            family.colour_of(family.head(HeadWords(angle=angle), Mount.HIGH))
            for angle in arm.angles
        ]
        if not (loose and only_lamp and lamp.count < 2 and own and own == lamp.colours):
            kept.append(lamp)
    return kept


def _is_hedge(found: list[Token], at: int) -> bool:
    """ "I think" about the whole signal, and not about a flash or one lower head."""
    if found[at].role != "unsure" or found[at].value == "after":
        return found[at].role == "unsure" and not any(t.role in LAMPS for t in found[:at][:-1])
    ahead = [
        t.role
        for t in found[at + 1 :]
        if t.role not in ("it", "is", "the", "place", "noun", "count", "unsure")
    ]
    if ahead[:1] == ["flash"]:
        return False
    return ahead[:1] not in (["colour"], ["colours"]) or not any(
        t.role in LAMPS for t in found[:at]
    )


def _alternatives(found: list[Token]) -> list[list[Token]]:
    """ "Red over yellow or red over green" is two signals, and "yellow or red" one head."""
    for at, token in enumerate(found):
        if token.role == "or":
            one, other = found[:at], found[at + 1 :]
            if not all(any(map(is_of_a_lamp, part)) for part in (one, other)):
                raise UnclearLookError("'or' goes between two colours, two angles or two signals")
            chains = [any(t.role == "over" for t in part) for part in (one, other)]
            simple = role_at(found, at - 1) == role_at(found, at + 1)
            if all(chains) or not (simple or any(chains)):
                return [one, *_alternatives(other), *([found] if simple else [])]
    return [found]


def _dark_head_is_known(clause: Clause) -> bool:
    if not clause.out:
        return True
    placed = clause.place or clause.stands or clause.every or clause.link in ("over", "under")
    return bool(placed) and clause.colours in ([], [DARK])


def _is_only_out(clauses: list[Clause]) -> bool:
    """ "Off over red" says which head is dark by what follows it."""
    first, rest = clauses[0], clauses[1:]
    chained = bool(rest) and rest[0].link in ("over", "under")
    return not first.shows and chained and all(map(_dark_head_is_known, rest))


def is_gap(head: SeenHead) -> bool:
    return any(words.colour == GAP for words in head)


def _check(pattern: Pattern, fittings: Fittings) -> None:
    family, gaps = FAMILIES[pattern.family], list(map(is_gap, pattern.heads))
    if fittings.staggered and (not family.has_spacing or Mount.CAB in pattern.mounts):
        raise UnclearLookError(f"a {family.label.lower()} of this kind cannot be staggered")
    if any(gaps) or fittings.spaced:
        if not family.has_spacing or not set(pattern.mounts) <= {Mount.HIGH}:
            raise UnclearLookError("this kind of signal has no gaps between its heads")
        if gaps[0] or gaps[-1] or len(gaps) < 2 or fittings.spaced is False:
            raise UnclearLookError("a gap goes between two heads, as in 'R/_/Y'")
    for head in pattern.heads:
        for words in head:
            if words.angle is not None:
                _check_angle(family, words, pattern)


def _check_angle(family: Family, words: HeadWords, pattern: Pattern) -> None:
    """An angle that the hardware lacks is an error, even where the rest was not seen."""
    mount = next(iter(pattern.mounts), Mount.HIGH)
    family.head(HeadWords(angle=words.angle, nouns=words.nouns - {"painted"}), mount)
