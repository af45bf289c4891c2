"""Whole rulesets in columns, with one row for each meaning."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from sigview.comparison.counterparts import counterparts
from sigview.comparison.differences import differences
from sigview.model.demand import Demand, demand_of, permissiveness
from sigview.model.phrases import gist
from sigview.model.ruleset import Entry, Rule, Ruleset

FEWEST_COLUMNS, MOST_COLUMNS = 2, 4


class Cell(NamedTuple):
    """`rules` is empty for a gap, and `nearest` then names a counterpart from another row."""

    ruleset: Ruleset
    rules: tuple[Rule, ...]
    differences: tuple[str, ...] = ()
    nearest: Rule | None = None

    @property
    def gap_words(self) -> str:
        return f"None. Nearest: {self.nearest.label}." if self.nearest else "None."


class MeaningRow(NamedTuple):
    """`match` is `same`, `close`, `gap` or `not-compared`. Differences are from `lead`."""

    meaning: str
    match: str
    lead: Entry
    cells: tuple[Cell, ...]

    @property
    def match_words(self) -> str:
        return {"same": "The same", "close": "Close", "gap": "Not in every book"}.get(
            self.match, ""
        )


_Group = dict[int, list[Rule]]


def side_by_side(rulesets: Sequence[Ruleset], differences_only: bool = False) -> list[MeaningRow]:
    """Most permissive first. Every aspect of every ruleset stands in exactly one row."""
    rows = [_row(group, rulesets) for group in _groups(rulesets)]
    rows.sort(key=lambda row: permissiveness(demand_of(*row.lead)), reverse=True)
    return [row for row in rows if not (differences_only and row.match == "same")]


def _groups(rulesets: Sequence[Ruleset]) -> list[_Group]:
    """Equal meanings share a row. Then the nearest counterparts join, where there is room."""
    equal: dict[Hashable, _Group] = {}
    home: dict[tuple[int, str], _Group] = {}
    links = []
    for column, ruleset in enumerate(rulesets):
        for rule in ruleset.aspects:
            demand = demand_of(ruleset, rule)
            group = equal.setdefault(demand.signature if demand else (column, rule.id), {})
            group.setdefault(column, []).append(rule)
            home[column, rule.id] = group
            for there, other in enumerate(rulesets):
                if there != column and (found := counterparts(Entry(ruleset, rule), other)):
                    links.append(
                        (found[0].distance, column, rule.id, there, found[0].entry.rule.id)
                    )
    for _, column, rule_id, there, other_id in sorted(links, key=lambda link: link[0]):
        mine, theirs = home[column, rule_id], home[there, other_id]
        if mine.keys().isdisjoint(theirs):
            mine.update(theirs)
            home.update({(at, rule.id): mine for at, rules in theirs.items() for rule in rules})
            theirs.clear()
    return [group for group in equal.values() if group]


def _row(group: _Group, rulesets: Sequence[Ruleset]) -> MeaningRow:
    lead = Entry(rulesets[min(group)], group[min(group)][0])
    demand: Demand | None = demand_of(*lead)
    cells = []
    for column, ruleset in enumerate(rulesets):
        if rules := group.get(column):
            unlike = differences(lead, Entry(ruleset, rules[0]), named=True)
            cells.append(Cell(ruleset, tuple(rules), tuple(unlike)))
        else:
            found = counterparts(lead, ruleset)
            cells.append(Cell(ruleset, (), nearest=found[0].entry.rule if found else None))
    if not demand:
        return MeaningRow("Not compared: no meaning is given", "not-compared", lead, tuple(cells))
    unequal = any(cell.differences for cell in cells)
    match = "gap" if len(group) < len(rulesets) else "close" if unequal else "same"
    return MeaningRow(gist(demand), match, lead, tuple(cells))
