"""How a chart groups rules: by kind, with an aspect's looks in a high and a dwarf column."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from sigview.model.look import is_low
from sigview.model.ruleset import KIND_HEADINGS, Appearance, Kind, Rule

ASPECT_COLUMNS = ("High", "Dwarf")


class ChartRow(NamedTuple):
    """`looks` has one list for each column of the section."""

    rule: Rule
    looks: list[list[Appearance]]


class ChartSection(NamedTuple):
    """`columns` are the titles of the columns of looks. Rules with no looks have none."""

    kind: Kind
    heading: str
    columns: tuple[str, ...]
    rows: list[ChartRow]


def rules_by_kind(rules: Iterable[Rule]) -> dict[Kind, list[Rule]]:
    """In the order of `KIND_HEADINGS`. A kind with no rules is left out."""
    groups: dict[Kind, list[Rule]] = {kind: [] for kind in KIND_HEADINGS}
    for rule in rules:
        groups[rule.kind].append(rule)
    return {kind: group for kind, group in groups.items() if group}


def chart_sections(
    rules: Iterable[Rule], looks_of: Callable[[Rule], Sequence[Appearance]]
) -> list[ChartSection]:
    """`looks_of` gives the looks to show for a rule, as `LookFilter.looks` does."""
    sections = []
    for kind, group in rules_by_kind(rules).items():
        columns: tuple[str, ...]
        if kind is Kind.ASPECT:
            columns = ASPECT_COLUMNS
            rows = [ChartRow(rule, _high_and_dwarf(looks_of(rule))) for rule in group]
        elif any(map(looks_of, group)):
            columns, rows = ("Look",), [ChartRow(rule, [list(looks_of(rule))]) for rule in group]
        else:
            columns, rows = (), [ChartRow(rule, []) for rule in group]
        sections.append(ChartSection(kind, KIND_HEADINGS[kind], columns, rows))
    return sections


def _high_and_dwarf(looks: Sequence[Appearance]) -> list[list[Appearance]]:
    return [[each for each in looks if is_low(each.look) == low] for low in (False, True)]
