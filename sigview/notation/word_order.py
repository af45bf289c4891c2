"""Find every order from top to bottom that a description's clauses allow.

Words such as "over", "top" and "above it" are constraints. Only where they leave one order is the
signal settled.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, pairwise, permutations, product

from sigview.families.family import Family, HeadWords
from sigview.model.errors import UnclearLookError
from sigview.model.look import DARK
from sigview.notation.clauses import ORDERED, Clause
from sigview.notation.head_lists import MOST_SUPPOSED, MOST_WAYS, TOO_OPEN, HeadList, head_lists
from sigview.notation.sighting import SeenHead
from sigview.notation.vocabulary import HIDDEN

ONE_OR_SEVERAL = "this could be one signal or several; put / between heads, ; between looks"
# The most heads that are tried in every order.
_MOST_SORTED = 5

_Mast = list[Clause | None]


def head_orders(
    clauses: list[Clause], family: Family, traits: frozenset[str], more_heads: bool
) -> list[tuple[SeenHead, ...]]:
    """The order as told comes first. With `more_heads`, others may have gone unseen."""
    orders: dict[tuple[SeenHead, ...], None] = {}
    for told in head_lists(clauses, family):
        for mast in _masts(told, more_heads and not family.one_head):
            for noted in _with_notes(mast, told.notes):
                orders[tuple(_seen(clause, traits) for clause in noted)] = None
                if len(orders) > MOST_WAYS:
                    raise UnclearLookError(TOO_OPEN)
    if not orders:
        raise UnclearLookError(
            "the words about the heads go against each other; give them from the top down, "
            "as in 'red over flashing yellow'"
        )
    return list(orders)


def _masts(told: HeadList, more_heads: bool) -> Iterator[_Mast]:
    """Each way to put the heads on a mast. None is a head that was not described."""
    heads = told.heads
    above = _adjacent(told)
    for total in _totals(told, more_heads):
        if len(heads) == total and set(above) == set(pairwise(range(total))):
            choices: Iterator[tuple[int, ...]] = iter([tuple(range(total))])
        elif total <= _MOST_SORTED:
            choices = permutations(range(total), len(heads))
        else:
            raise UnclearLookError("give so many heads from the top down, with 'over' between")
        for slots in choices:
            if all(slots[a] + 1 == slots[b] for a, b in above) and _in_place(told, slots, total):
                placed = dict(zip(slots, heads, strict=True))
                yield [placed.get(slot) for slot in range(total)]


def _totals(told: HeadList, more_heads: bool) -> range:
    """How many heads the signal may have."""
    clauses, number = [clause for clause, _ in told.groups], len(told.heads)
    if told.total:
        filled = any(clause.every and clause.colours != [HIDDEN] for clause in clauses)
        fits = number == told.total or (number < told.total and not filled)
        return range(told.total, told.total + 1) if fits else range(0)
    places = {clause.place for clause in (*clauses, *told.notes)} - {""}
    # To say where a head is, and to describe no other, is to have seen only that one.
    lone = len(clauses) == 1 and bool(clauses[0].place or clauses[0].stands)
    lone |= number == 1 and bool(places)
    least = max(number + 1 if lone else number, 1)
    if not places.isdisjoint({"middle", "third"}) and least < 3:
        # "Red over yellow, middle flashing" names a head that is not there.
        return range(0) if any(clause.link in ORDERED for clause in clauses) else range(3, 4)
    unsure = lone or more_heads or not clauses or any(clause.vague for clause in clauses)
    unsure |= _bottom_may_be_third(clauses)
    if more_heads:
        least = number + 1
    return range(least, (max(least, MOST_SUPPOSED) if unsure else least) + 1)


def _bottom_may_be_third(clauses: list[Clause]) -> bool:
    """ "Red with green at the bottom" does not say how many heads are red."""
    if len(clauses) != 2 or any(c.link in ORDERED or c.stands or c.count for c in clauses):
        return False
    upper, lower = sorted(clauses, key=lambda clause: clause.place)
    return (upper.place, lower.place) == ("", "bottom") and lower.colours != [DARK]


def _adjacent(told: HeadList) -> list[tuple[int, int]]:
    """Pairs of heads of which the first is directly above the second."""
    clauses, spans = [clause for clause, _ in told.groups], told.spans
    placed = any(c.place or c.stands or c.link == "between" for c in clauses)
    chained = any(clause.link in ORDERED for clause in clauses)
    # "One green, two reds" counts the lamps. It gives no order, and the reds may be apart.
    tallied = any(clause.count and not clause.angles for clause in clauses)
    apart = len(clauses) > 1 and not chained
    together = [span for c, span in zip(clauses, spans, strict=True) if c.place or not apart]
    pairs = [pair for span in together for pair in pairwise(span)]
    for at in range(1, len(clauses)):
        link, before, span = clauses[at].link, spans[at - 1], spans[at]
        if link == "space" and chained and not placed:
            raise UnclearLookError(ONE_OR_SEVERAL)
        in_turn = link in ("space", "dash") or (link == "comma" and not chained)
        if link == "over" or (in_turn and not placed and not tallied):
            pairs.append((before[-1], span[0]))
        elif link == "under":
            pairs.append((span[-1], before[0]))
        elif link == "between":
            pairs = [pair for pair in pairs if pair not in pairwise(span)]
    return pairs


def _in_place(told: HeadList, slots: tuple[int, ...], total: int) -> bool:
    taken = [[slots[head] for head in span] for span in told.spans]
    clauses = [clause for clause, _ in told.groups]
    for at, (clause, own) in enumerate(zip(clauses, taken, strict=True)):
        # Of several heads, "bottom" places the last and any other word the first.
        placed = own[-1] if clause.place == "bottom" else own[0]
        if clause.place and placed not in _slots_at(clause.place, total):
            return False
        if clause.link == "between":
            ends = [*own, *(taken[at + 1] if at + 1 < len(taken) else ())][:2]
            if not min(ends) < taken[at - 1][0] < max(ends):
                return False
        if clause.stands:
            # It stands so to the heads named before it, or else to all the others.
            earlier = [s for n in range(at) if not clauses[n].stands for s in taken[n]]
            others = earlier or [slot for slot in range(total) if slot not in own]
            if not (max(own) < min(others) if clause.stands == "over" else min(own) > max(others)):
                return False
    return True


def _slots_at(place: str, total: int) -> range:
    if place == "middle":
        return range(1, total - 1)
    at = {"top": 0, "second": 1, "third": 2, "bottom": total - 1}[place]
    return range(at, min(at + 1, total))


def _with_notes(mast: _Mast, notes: list[Clause]) -> Iterator[_Mast]:
    """Apply clauses such as "top flashing", in each way that they can apply."""
    if not notes:
        yield mast
        return
    note = notes[0]
    for group in _meant_by(note, mast):
        changed = list(mast)
        for at in group if note.flash else ():
            head = changed[at] or Clause()
            if head.flash not in ("", note.flash) and (note.place or note.colours):
                break  # It is said both to flash and not to.
            # "Flashing red over yellow, the other steady" leaves the red as it is.
            changed[at] = head if head.flash else replace(head, flash=note.flash)
        else:
            yield from _with_notes(changed, notes[1:])


def _meant_by(note: Clause, mast: _Mast) -> list[list[int]]:
    """Each set of heads that a note may be about."""
    slots = range(len(mast))
    if note.place and note.count > 1:
        slots = slots[: note.count] if note.place == "top" else slots[-note.count :]
    elif note.place:
        slots = _slots_at(note.place, len(mast))
    elif note.stands:
        slots = _slots_at("top" if note.stands == "over" else "bottom", len(mast))
    colours = [head.colours if head else [HIDDEN] for head in mast]
    lit = [at for at in slots if colours[at] != [DARK] and note.colours in ([], colours[at])]
    if note.count > 1 and not note.place:
        return [list(group) for group in combinations(lit, note.count)]
    if note.every == "rest":
        return [[at] for at in lit if not ((head := mast[at]) and head.flash)] or [lit]
    if note.count == 1:
        return [[at] for at in reversed(lit)]  # "One of the greens".
    if note.every or note.plural or note.count > 1 or note.flash in ("no", "maybe"):
        return [lit] if lit else []
    # "Flashing", said apart from any head, may be of one or of all.
    whole = [lit] if len(lit) > 1 and not (note.place or note.colours) else []
    return [*([at] for at in reversed(lit)), *whole]


def _seen(clause: Clause | None, traits: frozenset[str]) -> SeenHead:
    if clause is None or (clause.colours == [HIDDEN] and not (clause.flash or clause.angles)):
        return ()
    flashing = None if clause.flash == "maybe" else clause.flash == "yes"
    colours = [colour for colour in clause.colours if colour != HIDDEN] or [""]
    if flashing and colours == [DARK]:
        raise UnclearLookError("a dark lamp cannot flash")
    nouns = clause.nouns | traits
    if clause.count == 1 and "lamp" in nouns:
        nouns = nouns | {"single lamp"}
    angles: list[int | None] = [*clause.angles] or [None]
    return tuple(
        HeadWords(colour, angle, clause.blade, flashing and colour != DARK, frozenset(nouns))
        for colour, angle in product(colours, angles)
    )
