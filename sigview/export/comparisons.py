"""Comparisons as plain data and as spreadsheet rows. The keys are public."""

from collections.abc import Sequence

from sigview.comparison.counterparts import Counterpart, counterparts, false_friends, nearest
from sigview.comparison.diff_summary import (
    LOOK_ALIKES,
    NAMES,
    NEW_ASPECTS,
    NO_EQUIVALENT,
    SPEEDS,
    diff_summary,
)
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike, look_alikes
from sigview.comparison.side_by_side import side_by_side
from sigview.export.records import Record, appearance_record, rule_record
from sigview.model.ruleset import Entry, Ruleset

_SECTION_KEYS = {
    LOOK_ALIKES: "look_alikes",
    NAMES: "names",
    NEW_ASPECTS: "new_aspects",
    NO_EQUIVALENT: "no_equivalent",
    SPEEDS: "speeds",
}


def comparison_record(entry: Entry, rulesets: Sequence[Ruleset]) -> Record:
    others = [other for other in rulesets if other.id != entry.ruleset.id]
    found = {other.id: counterparts(entry, other) for other in others}

    def against(there: Entry, **more: object) -> Record:
        unlike = differences(entry, there)
        return {**rule_record(there), **more, "differences": unlike, "doubts": there.doubts}

    stand_ins = (nearest(entry, other) for other in others if not found[other.id])

    return {
        "same_meaning": [
            against(each.entry, **_match_record(each)) for own in found.values() for each in own
        ],
        "same_lamps": [
            against(
                alike.reading.entry,
                verdict=alike.verdict.value,
                dangerous=alike.dangerous,
                severity=alike.severity.value,
                reason=alike.reason,
                inferred=alike.inferred,
                matched=appearance_record(alike.appearance, alike.reading.entry.ruleset),
            )
            for alike in look_alikes(entry, others)
        ],
        "same_name": [against(each) for other in others for each in false_friends(entry, other)],
        "no_equivalent": [key for key, own in found.items() if not own],
        "nearest": [against(each.entry, **_match_record(each)) for each in stand_ins if each],
        "doubts": entry.doubts,
    }


def _match_record(found: Counterpart) -> Record:
    return {"match": found.match.value, "faster": found.faster, "match_note": found.note}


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
                    "counterpart": (
                        {"id": found.entry.rule.id, **_match_record(found)}
                        if (found := cell.counterpart)
                        else None
                    ),
                    "doubts": cell.doubts,
                }
                for cell in row.cells
            ],
        }
        for row in side_by_side(rulesets, differences_only)
    ]


def summary_records(rulesets: Sequence[Ruleset]) -> list[Record]:
    records = []
    for other in rulesets[1:]:
        sections = diff_summary(rulesets[0], other).sections()
        texts = {_SECTION_KEYS[key]: [line.text for line in sections[key]] for key in sections}
        graded = [_graded(line.text, line.alike) for line in sections[LOOK_ALIKES] if line.alike]
        records.append(
            {"from": rulesets[0].id, "to": other.id, **texts, "graded_look_alikes": graded}
        )
    return records


def _graded(text: str, alike: LookAlike) -> Record:
    return {
        "text": text,
        "severity": alike.severity.value,
        "reason": alike.reason,
        "dangerous": alike.dangerous,
        "verdict": alike.verdict.value,
        "inferred": alike.inferred,
        "from": alike.home.rule.id,
        "to": alike.reading.entry.rule.id,
        "matched": appearance_record(alike.appearance, alike.home.ruleset),
    }


def sheet_rows(rulesets: Sequence[Ruleset], differences_only: bool) -> list[list[str]]:
    """One row for each meaning. The summary follows, in rows whose Match is `summary`."""
    titles = [title for r in rulesets for title in (r.title, f"{r.title}: differences")]
    rows = [["Meaning", "Match", *titles]]
    for row in side_by_side(rulesets, differences_only):
        rows.append([row.meaning, row.match])
        for cell in row.cells:
            labels = "; ".join(rule.label for rule in cell.rules)
            notes = [*cell.differences, *(f"In doubt: {doubt}" for doubt in cell.doubts)]
            rows[-1] += [labels, " ".join(notes if labels else [cell.gap_words, *notes])]
    for column, other in enumerate(rulesets[1:], 1):
        move = diff_summary(rulesets[0], other)
        for heading, lines in move.sections().items():
            cells = [""] * len(titles)
            cells[2 * column + 1] = "\n".join(line.text for line in lines) or "None."
            rows.append([f"{move.title}: {heading.lower()}", "summary", *cells])
    return rows
