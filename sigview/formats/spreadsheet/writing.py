"""Write CSV that a spreadsheet opens as text."""

import csv
import io
from collections.abc import Iterable, Sequence

from sigview.formats.schema.rules import default_ids
from sigview.formats.schema.tree import field_name
from sigview.formats.spreadsheet.cells import (
    appearances_cell,
    blades_cell,
    doubts_cell,
    ids_cell,
    limit_cell,
    rule_as_text,
    speeds_cell,
)
from sigview.formats.spreadsheet.columns import HEADINGS, MAIN
from sigview.formats.spreadsheet.formula_guard import guarded
from sigview.model.meaning import Meaning
from sigview.model.ruleset import HeadStyle, Kind, Rule, Ruleset
from sigview.notation.writing import notation

# These columns are there to fill in even where no rule uses them yet.
_ALWAYS = (*MAIN, "Here", "Reduce", "Next", "Second", "Route", "Speeds")


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    """Rows as CSV. Excel needs the byte-order mark to read UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def ruleset_csv(ruleset: Ruleset) -> bytes:
    """One row for each rule. The first also holds what is true of the whole ruleset."""
    ids = default_ids(ruleset.rules)
    records = [_rule_cells(rule, key) for rule, key in zip(ruleset.rules, ids, strict=True)] or [{}]
    records[0] |= _book_cells(ruleset)
    used = {name for record in records for name, cell in record.items() if cell}
    headings = [
        heading for heading in HEADINGS if heading in _ALWAYS or field_name(heading) in used
    ]
    names = list(map(field_name, headings))
    return csv_bytes([headings, *([record.get(name, "") for name in names] for record in records)])


def _book_cells(ruleset: Ruleset) -> dict[str, str]:
    return {
        "speeds": speeds_cell(ruleset.speeds.values()),
        "ruleset": ruleset.name,
        "edition": ruleset.edition,
        "wording": "official" if ruleset.official_wording else "",
        "heads": "" if ruleset.head_style is HeadStyle.SEARCHLIGHT else ruleset.head_style.value,
        "ruleset_railroad": ruleset.railroad,
        "ruleset_other_names": "; ".join(ruleset.other_names),
        "ruleset_year": str(ruleset.year or ""),
        "ruleset_region": ruleset.region,
        "ruleset_status": ruleset.status.value,
        "ruleset_trust": ruleset.trust,
        "blade_paint": blades_cell(ruleset.blade_paint),
        "speed_doubts": doubts_cell((name, speed.doubt) for name, speed in ruleset.speeds.items()),
    }


def _rule_cells(rule: Rule, default_id: str) -> dict[str, str]:
    return {
        "rule": rule.number,
        "rule_as_text": rule_as_text(rule.number),
        "name": rule.name,
        "indication": rule.indication,
        "appearances": appearances_cell(rule.appearances),
        "kind": "" if rule.kind is Kind.ASPECT else rule.kind.value,
        "territory": rule.territory,
        "note": rule.note,
        "id": "" if rule.id == default_id else ids_cell([rule.id]),
        "see": ids_cell(rule.see),
        "cab": ids_cell(rule.cab),
        "may_change": ids_cell(rule.may_change),
        "plaque": "; ".join(rule.plaques),
        "defines": rule.defines,
        "doubt": rule.doubt,
        "look_doubts": doubts_cell((notation(each.look), each.doubt) for each in rule.appearances),
        **(_meaning_cells(rule.meaning) if rule.meaning else {}),
    }


def _meaning_cells(meaning: Meaning) -> dict[str, str]:
    return {
        **{place: limit_cell(limit) for place, limit in meaning.limits().items()},
        "route": "diverging" if meaning.diverging else "",
        "next_route": "diverging" if meaning.next_diverging else "",
        "cap": str(meaning.cap or ""),
        "block": "" if meaning.block else "no",
        "purpose": meaning.purpose,
        "provisos": "\n".join(meaning.provisos),
    }
