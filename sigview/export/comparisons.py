"""Comparisons as plain data and as spreadsheet rows. The keys are public."""

from collections.abc import Sequence

from sigview.comparison.counterparts import counterparts, false_friends
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import look_alikes
from sigview.comparison.side_by_side import side_by_side
from sigview.export.records import Record, appearance_record, rule_record
from sigview.model.ruleset import Entry, Ruleset


def comparison_record(entry: Entry, rulesets: Sequence[Ruleset]) -> Record:
    others = [other for other in rulesets if other.id != entry.ruleset.id]
    found = {other.id: counterparts(entry, other) for other in others}

    def against(there: Entry, **more: object) -> Record:
        return {**rule_record(there), **more, "differences": differences(entry, there)}

    return {
        "same_meaning": [
            against(each.entry, match=each.match.value) for own in found.values() for each in own
        ],
        "same_lamps": [
            against(
                alike.reading.entry,
                verdict=alike.verdict.value,
                dangerous=alike.dangerous,
                inferred=alike.inferred,
                matched=appearance_record(alike.appearance, alike.reading.entry.ruleset),
            )
            for alike in look_alikes(entry, others)
        ],
        "same_name": [against(each) for other in others for each in false_friends(entry, other)],
        "no_equivalent": [key for key, own in found.items() if not own],
    }


def row_records(rulesets: Sequence[Ruleset], differences_only: bool) -> list[Record]:
    return [
        {
            "meaning": row.meaning,
            "match": row.match,
            "cells": [
                {
                    "ruleset": cell.ruleset.id,
                    "rules": [rule_record(Entry(cell.ruleset, rule)) for rule in cell.rules],
                    "differences": list(cell.differences),
                    "nearest": cell.nearest.id if cell.nearest else None,
                }
                for cell in row.cells
            ],
        }
        for row in side_by_side(rulesets, differences_only)
    ]


def summary_records(rulesets: Sequence[Ruleset]) -> list[Record]:
    keys = ("look_alikes", "names", "new_aspects", "speeds")
    return [
        {
            "from": rulesets[0].id,
            "to": other.id,
            **dict(zip(keys, diff_summary(rulesets[0], other).summary().values(), strict=True)),
        }
        for other in rulesets[1:]
    ]


def sheet_rows(rulesets: Sequence[Ruleset], differences_only: bool) -> list[list[str]]:
    """One row for each meaning. The summary follows, in rows whose Match is `summary`."""
    titles = [title for r in rulesets for title in (r.title, f"{r.title}: differences")]
    rows = [["Meaning", "Match", *titles]]
    for row in side_by_side(rulesets, differences_only):
        rows.append([row.meaning, row.match])
        for cell in row.cells:
            labels = "; ".join(rule.label for rule in cell.rules)
            rows[-1] += [labels, " ".join(cell.differences) if labels else cell.gap_words]
    for column, other in enumerate(rulesets[1:], 1):
        move = diff_summary(rulesets[0], other)
        for heading, sentences in move.summary().items():
            cells = [""] * len(titles)
            cells[2 * column + 1] = "\n".join(sentences) or "None."
            rows.append([f"{move.title}: {heading.lower()}", "summary", *cells])
    return rows
