"""Work out which clauses add heads, how many each adds, and which only speak of other heads."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from sigview.families.family import Family
from sigview.model.errors import NotationError, UnclearLookError
from sigview.model.look import MAX_HEADS
from sigview.notation.clauses import ORDERED, Clause
from sigview.notation.vocabulary import HIDDEN

# The most heads that are supposed where their number is not given.
MOST_SUPPOSED = 4
MOST_WAYS = 300
TOO_OPEN = "too much is left open; give the heads from the top down"


class HeadList(NamedTuple):
    """One way to take the clauses.

    `groups` has each clause that adds heads, with how many. `notes` speak of those heads, and
    `total` is their number where that was announced.
    """

    groups: list[tuple[Clause, int]]
    notes: list[Clause]
    total: int = 0

    @property
    def heads(self) -> list[Clause]:
        return [clause for clause, copies in self.groups for _ in range(copies)]

    @property
    def spans(self) -> list[range]:
        """For each group, its indexes in `heads`."""
        spans: list[range] = []
        for _, copies in self.groups:
            start = spans[-1].stop if spans else 0
            spans.append(range(start, start + copies))
        return spans


def head_lists(clauses: list[Clause], family: Family) -> list[HeadList]:
    lists = [HeadList([], [])]
    for clause in _completed(clauses):
        lists = [new for told in lists for new in _extended(told, clause, family)]
        if len(lists) > MOST_WAYS:
            raise UnclearLookError(TOO_OPEN)
    if any(len(told.heads) > MAX_HEADS for told in lists):
        raise NotationError(f"a signal may have at most {MAX_HEADS} heads")
    return lists


def _completed(clauses: list[Clause]) -> list[Clause]:
    """Give a clause such as the "and bottom" of "red on top and bottom" what it leaves unsaid."""
    clauses = list(map(copy, clauses))
    for at in reversed(range(len(clauses))):
        clause = clauses[at]
        if clause.shows or clause.flash or not (clause.place or clause.stands):
            continue
        before = clauses[at - 1] if at and clauses[at - 1].shows else Clause(place="none")
        after = clauses[at + 1] if at + 1 < len(clauses) else Clause()
        if clause.link == "and" and (before.place_trails or before.stands):
            model = before
        elif after.place and (after.link == "and" or (after.link == "comma" and before.place)):
            model = after
        else:
            _merge_place(clauses, at)
            continue
        clauses[at] = replace(model, link=clause.link, place=clause.place, stands=clause.stands)
    return clauses


def _merge_place(clauses: list[Clause], at: int) -> None:
    """Join the two halves of "on top, red" or of "red, on top"."""
    lone = clauses.pop(at)
    free = [c for c in clauses[max(at - 1, 0) : at + 1] if c.shows and not (c.place or c.stands)]
    if len(free) == 2 and lone.link == "and":
        free = free[1:]  # "Green, and below it, red".
    if len(free) != 1 or lone.count or free[0].link in ORDERED:
        raise UnclearLookError(f"say what the {lone.place or 'other'} head shows")
    free[0].place, free[0].stands = lone.place, lone.stands


def _extended(told: HeadList, clause: Clause, family: Family) -> Iterator[HeadList]:
    if clause.flash == "shared":
        *earlier, (last, copies) = told.groups
        flashing = told._replace(groups=[*earlier, (replace(last, flash="yes"), copies)])
        yield from _extended(told, replace(clause, flash="yes"), family)
        yield from _extended(flashing, replace(clause, flash=""), family)
    elif not clause.shows:
        counted = clause.count and not (clause.flash or clause.place)
        yield (
            told._replace(total=clause.count)
            if counted
            else told._replace(notes=[*told.notes, clause])
        )
    else:
        refers = _may_refer(clause, told.heads)
        if refers:
            yield told._replace(notes=[*told.notes, clause])
        if not (refers and clause.definite):
            for copies in _copies(clause, family):
                yield told._replace(groups=[*told.groups, (clause, copies)])


def _may_refer(clause: Clause, heads: list[Clause]) -> bool:
    """In "red over yellow, the yellow flashing" the last clause is no third head."""
    repeats = clause.colours != [HIDDEN] and any(head.colours == clause.colours for head in heads)
    chained = any(head.link in ORDERED or head.count > 1 for head in heads)
    adds = (clause.flash or clause.place) and not (clause.stands or clause.count > 1)
    apart = clause.link in ("and", "comma")
    placed = all(head.place for head in heads)
    return bool(repeats and adds and apart and (chained or (clause.definite and not placed)))


def _copies(clause: Clause, family: Family) -> range | list[int]:
    """How many heads a clause may stand for."""
    if clause.count > 1 and family.has_rows and not clause.counts_heads:
        # "Two reds" are the lamps of one row. "Two vertical" may be that, or two heads.
        in_row = clause.colours or "lamp" in clause.nouns or family.one_head
        return [1] if in_row else [1, clause.count]
    if clause.count:
        return [clause.count]
    if clause.every and not family.one_head:
        return range(1, MOST_SUPPOSED + 1)
    return range(2, MOST_SUPPOSED + 1) if clause.plural and not family.has_rows else [1]
