"""Read a look from notation or from everyday words. One grammar serves both.

`parse_sighting` takes anything that was seen. `parse_signal` and `parse_look` take only a
description that settles one look.
"""

import re
from dataclasses import replace

from sigview.families import FAMILIES, USUAL_FAMILY
from sigview.families.family import SINGLE_LAMPS, Family, HeadWords
from sigview.model.errors import NotationError, UnclearLookError, UnsettledLookError, quoted
from sigview.model.look import (
    DARK,
    MAX_HEADS,
    MAX_PLAQUES,
    NUMBER_PLATE,
    Look,
    Mount,
    Sign,
    Signal,
    SignFamily,
    plaque_order,
)
from sigview.notation.clauses import Clause, clauses_of
from sigview.notation.fittings import Fittings, take_fittings
from sigview.notation.markers import take_marker
from sigview.notation.questions import WHICH_IS_DARK, questions_about
from sigview.notation.sighting import Pattern, SeenHead, Sighting
from sigview.notation.tokens import Token, role_at, tokens
from sigview.notation.vocabulary import GAP
from sigview.notation.word_order import head_orders

MAX_LENGTH = 1000

_SIGN_FAMILIES = "|".join(SignFamily)
_SIGN_NOTATION = re.compile(rf'({_SIGN_FAMILIES}) ([a-z0-9-]+)((?: "[^"]*")*)', re.I)
_SIGN_WORDS = re.compile(
    rf'([a-z0-9 ]+) ({_SIGN_FAMILIES})(?: reading ("[^"]*"(?: over "[^"]*")*))?', re.I
)
_CURLY_QUOTES = str.maketrans("\u201c\u201d", '""')
_LAMPS = ("colour", "colours", "angle", "hidden", "out")


def parse_look(text: str, kind_of_sign: bool = False) -> Look:
    """A signal or a sign. "Red with G plaque" is a signal unless `kind_of_sign` says not."""
    return parse_sign(text, kind_of_sign) or parse_signal(" ".join(text.split()))


def parse_sign(text: str, kind_of_sign: bool = False) -> Sign | None:
    """A sign in notation, or in the words that sigview writes for it."""
    text = " ".join(text.translate(_CURLY_QUOTES).split())[: MAX_LENGTH + 1]
    if found := _SIGN_NOTATION.fullmatch(text):
        return _sign(found[1], found[2], found[3])
    found = _SIGN_WORDS.fullmatch(text)
    if found and (kind_of_sign or found[3]):
        return _sign(found[2], found[1], found[3] or "")
    return None


def parse_signal(text: str) -> Signal:
    """A signal from `Y/FG`, "yellow over flashing green" and the like."""
    return settled(parse_sighting(text))


def settled(sighting: Sighting) -> Signal:
    if sighting.signal is None:
        asked = " ".join(sighting.questions)
        raise UnclearLookError(f"this could be more than one signal. {asked}", sighting.likely)
    return sighting.signal


def parse_sighting(text: str) -> Sighting:
    """Every word shapes the result, or raises NotationError."""
    if len(text) > MAX_LENGTH:
        raise NotationError(f"a description may have at most {MAX_LENGTH} characters")
    found = tokens(text)
    families = _families(found)
    fittings, found = take_fittings(found)
    if not (fittings.plaques or fittings.some_plaque or any(map(_is_of_a_lamp, found))):
        raise NotationError(f"no lamp or arm in {quoted(text)}; try 'yellow over flashing green'")
    if len(fittings.plaques) > MAX_PLAQUES:
        raise NotationError(f"a signal may have at most {MAX_PLAQUES} plaques")
    sighting = Sighting(
        None,
        plaques=plaque_order(fittings.plaques),
        some_plaque=fittings.some_plaque,
        absent=frozenset(fittings.absent),
        staggered=fittings.staggered,
        spaced=fittings.spaced,
        mount_stated=bool(fittings.mounts),
    )
    reader = _PatternReader(fittings, found)
    patterns = reader.patterns(_possible(families, fittings, found))
    if reader.lamp_out:
        return replace(sighting, patterns=patterns, questions=(WHICH_IS_DARK,), lamp_out=True)
    questions = questions_about(patterns, fittings, reader.hedged)
    try:
        likely = _signal(patterns[0], fittings)
    except UnsettledLookError as unsettled:
        likely, questions = None, questions or (str(unsettled),)
    if not questions:
        return replace(sighting, signal=likely, patterns=patterns, spaces_only=reader.spaces_only)
    return replace(sighting, patterns=patterns, questions=questions, likely=likely)


def _sign(family: str, icon: str, lettering: str) -> Sign:
    lines = tuple(re.findall(r'"([^"]*)"', lettering))
    return Sign(SignFamily(family.lower()), icon.lower().replace(" ", "-"), lines)


def _is_of_a_lamp(token: Token) -> bool:
    single = token.role == "noun" and token.value in SINGLE_LAMPS
    return single or token.role in _LAMPS or token.role == "flash"


def _families(found: list[Token]) -> list[Family]:
    """The families whose own words were used."""
    terms = {token[:2] for token in found if not token.code or token.role != "angle"}
    return [family for family in FAMILIES.values() if not terms.isdisjoint(family.vocabulary)]


def _possible(implied: list[Family], fittings: Fittings, found: list[Token]) -> list[Family]:
    named = [FAMILIES[fittings.family]] if fittings.family else []
    said = list(dict.fromkeys((*named, *implied)))
    if len(said) > 1:
        one, other = (family.label.lower() for family in said[:2])
        raise UnclearLookError(f"some of these words are for a {one}, and some for a {other}")
    fitting = [f for f in said or FAMILIES.values() if set(fittings.mounts) <= set(f.mounts)]
    if not fitting:
        raise UnclearLookError(f"a {said[0].label.lower()} cannot be a {fittings.mounts[0]} signal")
    if any(token.role == "angle" for token in found):
        return [f for f in fitting if f.has_rows or f.has_moving_arms] or fitting
    if any(token[:2] == ("noun", "marker") for token in found):
        return [f for f in fitting if f.has_markers or f is USUAL_FAMILY] or fitting
    lamps = any(map(_is_of_a_lamp, found))
    return fitting[:1] if lamps else fitting


class _PatternReader:
    """Reads the words about the heads in each family, and notes how they were put."""

    def __init__(self, fittings: Fittings, found: list[Token]) -> None:
        self._fittings = fittings
        self.lamp_out = self.spaces_only = False
        self._more_heads = any(token.role == "only seen" for token in found)
        found = [token for token in found if token.role != "only seen"]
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
            first = not set(_LAMPS) & set(roles[: roles.index("low")])
            chained = first and "over" in roles
            dwarf = [((Mount.DWARF,), rest)] if mounts in ((), (Mount.DWARF,)) else []
            return [*dwarf, *([] if dwarf and (chained or mounts) else [(mounts, placed)])]
        return [(mounts, part) for part in _alternatives(found)]

    def _patterns(
        self, family: Family, mounts: tuple[Mount, ...], found: list[Token]
    ) -> list[Pattern]:
        markers, found = take_marker(found) if family.has_markers else ((None,), found)
        clauses = clauses_of(found)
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
        patterns = [Pattern(family.key, mounts, heads, markers) for heads in orders]
        for pattern in patterns:
            _check(pattern, self._fittings)
        return patterns


def _is_hedge(found: list[Token], at: int) -> bool:
    """ "I think" about the whole signal, and not about a flash or one lower head."""
    if found[at].role != "unsure" or found[at].value == "after":
        return found[at].role == "unsure" and not any(t.role in _LAMPS for t in found[:at][:-1])
    ahead = [
        t.role
        for t in found[at + 1 :]
        if t.role not in ("it", "is", "the", "place", "noun", "count", "unsure")
    ]
    if ahead[:1] == ["flash"]:
        return False
    return ahead[:1] not in (["colour"], ["colours"]) or not any(
        t.role in _LAMPS for t in found[:at]
    )


def _alternatives(found: list[Token]) -> list[list[Token]]:
    """ "Red over yellow or red over green" is two signals, and "yellow or red" one head."""
    for at, token in enumerate(found):
        if token.role == "or":
            one, other = found[:at], found[at + 1 :]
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


def _is_gap(head: SeenHead) -> bool:
    return any(words.colour == GAP for words in head)


def _check(pattern: Pattern, fittings: Fittings) -> None:
    family, gaps = FAMILIES[pattern.family], list(map(_is_gap, pattern.heads))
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


def _signal(pattern: Pattern, fittings: Fittings) -> Signal | None:
    """The signal of a pattern's first choices. None if a head of it was not seen."""
    described = [head[0] for head in pattern.heads if head and not _is_gap(head)]
    if not all(pattern.heads) or not all(
        w.colour or w.angle is not None or w.nouns for w in described
    ):
        return None
    family, mount = FAMILIES[pattern.family], next(iter(pattern.mounts), Mount.HIGH)
    if not family.has_rows and not family.has_moving_arms and not all(w.colour for w in described):
        raise UnsettledLookError("What colour was each lamp?")
    heads = family.heads(described, mount)
    empty = [at for at, head in enumerate(pattern.heads) if _is_gap(head)]
    gaps = tuple(at - count for count, at in enumerate(empty))
    if fittings.spaced and not gaps:
        if len(heads) > 2:
            raise UnsettledLookError("Between which heads is the gap?")
        gaps = (1,)
    if len(heads) + len(gaps) > MAX_HEADS:
        raise NotationError(f"a signal may have at most {MAX_HEADS} heads")
    plaques = fittings.plaques | ({NUMBER_PLATE} if fittings.some_plaque else set())
    marker = pattern.markers[0] if pattern.markers else None
    if fittings.staggered and len(heads) < 2:
        raise UnsettledLookError("One head cannot be staggered. What does the other show?")
    staggered = bool(fittings.staggered)
    return Signal(heads, family.key, mount, staggered, plaque_order(plaques), marker, gaps)
