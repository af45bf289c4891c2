"""Whole rulesets in columns, with one row for each meaning."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from sigview.comparison.counterparts import Counterpart, Match, counterparts, nearest
from sigview.comparison.differences import differences
from sigview.model.demand import demand_of, permissiveness, signature_of
from sigview.model.phrases import gist, sentence_case
from sigview.model.ruleset import Entry, Rule, Ruleset

FEWEST_COLUMNS, MOST_COLUMNS = 2, 4


class Cell(NamedTuple):
    """`counterpart` is what `compare` names for the row's lead, and None in the lead's own cell.

    `rules` is empty for a gap: the counterpart, if there is one, then stands in another row.
    """

    ruleset: Ruleset
    rules: tuple[Rule, ...]
    differences: tuple[str, ...] = ()
    counterpart: Counterpart | None = None

    @property
    def nearest(self) -> Rule | None:
        """For a gap, the aspect in another row that does the same job."""
        found = self.counterpart
        return found.entry.rule if found and not self.rules and found.match is Match.CLOSE else None

    @property
    def gap_words(self) -> str:
        if not self.counterpart:
            return "No equivalent."
        if self.counterpart.match is Match.NEAREST:
            return f"{sentence_case(self.counterpart.words)}."
        return f"See {self.counterpart.words}."

    @property
    def doubts(self) -> list[str]:
        named = self.rules or ([self.counterpart.entry.rule] if self.counterpart else [])
        return list(dict.fromkeys(d for rule in named for d in Entry(self.ruleset, rule).doubts))


class MeaningRow(NamedTuple):
    """`match` is `same`, `close`, `gap` or `not-compared`. Differences are from `lead`."""

    meaning: str
    match: str
    lead: Entry
    cells: tuple[Cell, ...]

    @property
    def match_words(self) -> str:
        if self.match != "gap":
            return {"same": "The same", "close": "Close"}.get(self.match, "")
        everywhere = all(cell.rules or cell.nearest for cell in self.cells)
        return "Close to another row" if everywhere else "Not in every book"


# The aspects of a row, by column. Those of one column mean exactly the same.
_Group = dict[int, list[Rule]]


def side_by_side(rulesets: Sequence[Ruleset], differences_only: bool = False) -> list[MeaningRow]:
    """Most permissive first. Every aspect of every ruleset stands in exactly one row."""
    rows = [_row(group, rulesets) for group in _groups(rulesets)]
    rows.sort(key=lambda row: permissiveness(demand_of(*row.lead)), reverse=True)
    return [row for row in rows if not (differences_only and row.match == "same")]


def _groups(rulesets: Sequence[Ruleset]) -> list[_Group]:
    """Equal meanings share a row. Rows join where all their aspects are each other's best."""
    groups: dict[Hashable, _Group] = {}
    for column, ruleset in enumerate(rulesets):
        for rule in ruleset.aspects:
            key = signature_of(Entry(ruleset, rule)) or (column, rule.id)
            groups.setdefault(key, {}).setdefault(column, []).append(rule)
    best: dict[tuple[Hashable, int], Hashable] = {}
    links = []
    for key, group in groups.items():
        for column, book in enumerate(rulesets):
            if column not in group and (found := counterparts(_lead(group, rulesets), book)):
                best[key, column] = signature_of(found[0].entry)
                links.append((found[0].distance, key, best[key, column]))
    joined = {key: [key] for key in groups}

    def agree(one: Hashable, other: Hashable) -> bool:
        return all(best.get((one, column)) == other for column in groups[other])

    for _, one, other in sorted(links, key=lambda link: link[0]):
        if all(agree(a, b) and agree(b, a) for a in joined[one] for b in joined[other]):
            row = joined[one] + joined[other]
            joined.update(dict.fromkeys(row, row))
    return [
        {column: rules for member in row for column, rules in groups[member].items()}
        for key, row in joined.items()
        if key == row[0]
    ]


def _lead(group: _Group, rulesets: Sequence[Ruleset]) -> Entry:
    return Entry(rulesets[min(group)], group[min(group)][0])


def _row(group: _Group, rulesets: Sequence[Ruleset]) -> MeaningRow:
    lead = _lead(group, rulesets)
    cells = []
    for column, ruleset in enumerate(rulesets):
        found = None if column == min(group) else nearest(lead, ruleset)
        told = found and found.match is Match.CLOSE
        unlike = differences(lead, found.entry, named=True) if found and told else []
        cells.append(Cell(ruleset, tuple(group.get(column, ())), tuple(unlike), found))
    if not (demand := demand_of(*lead)):
        return MeaningRow("Not compared: no meaning is given", "not-compared", lead, tuple(cells))
    unequal = any(cell.differences for cell in cells)
    match = "gap" if len(group) < len(rulesets) else "close" if unequal else "same"
    return MeaningRow(gist(demand), match, lead, tuple(cells))
