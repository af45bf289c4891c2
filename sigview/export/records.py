"""Answers as plain data. These keys are public: `--json` prints them and the API returns them."""

from collections.abc import Sequence
from typing import Any

from sigview.identification.reading import Reading
from sigview.model.meaning import Meaning
from sigview.model.phrases import speed_rows
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.notation.writing import notation, words

Record = dict[str, Any]


def ruleset_record(ruleset: Ruleset) -> Record:
    return {
        "id": ruleset.id,
        "name": ruleset.name,
        "edition": ruleset.edition,
        "territory": ruleset.territory,
        "title": ruleset.title,
        "railroad": ruleset.railroad,
        "other_names": list(ruleset.other_names),
        "year": ruleset.year,
        "region": ruleset.region,
        "status": ruleset.status.value,
        "trust": ruleset.trust,
        "blades": dict(ruleset.blade_paint),
        "aspects": len(ruleset.aspects),
        "bundled": ruleset.bundled,
        "speeds": {
            name: {
                "passenger": s.passenger,
                "freight": s.freight,
                "on_sight": s.on_sight,
                "doubt": s.doubt,
            }
            for name, s in ruleset.speeds.items()
        },
        "sources": {
            key: {"title": s.title, "where": s.where, "origin": s.origin, "evidence": s.evidence}
            for key, s in ruleset.sources.items()
        },
    }


def rule_records(ruleset: Ruleset) -> list[Record]:
    return [rule_record(Entry(ruleset, rule)) for rule in ruleset.rules]


def rule_record(entry: Entry) -> Record:
    ruleset, rule = entry
    rows = speed_rows(rule.meaning, ruleset) if rule.meaning else []
    return {
        "ruleset": ruleset.id,
        "id": rule.id,
        "rule": rule.number,
        "name": rule.name,
        "kind": rule.kind.value,
        "indication": rule.indication,
        "meaning": _meaning_record(rule.meaning) if rule.meaning else None,
        "speeds": [row._asdict() for row in rows],
        "appearances": [appearance_record(each, ruleset) for each in rule.appearances],
        "territory": rule.territory,
        "note": rule.note,
        "cab": list(rule.cab),
        "doubts": entry.doubts,
    }


def appearance_record(appearance: Appearance, ruleset: Ruleset) -> Record:
    return {
        "notation": notation(appearance.look),
        "words": words(appearance.look),
        "basis": appearance.basis.value,
        "sources": list(appearance.sources),
        "note": appearance.note,
        "independent_sources": ruleset.independent_sources(appearance),
        "doubt": appearance.doubt,
    }


def reading_records(readings: Sequence[Reading]) -> list[Record]:
    return [
        {
            **rule_record(reading.entry),
            "matched": appearance_record(reading.appearance, reading.entry.ruleset),
            "remarks": list(reading.remarks),
            "read_with": [rule.id for rule in reading.beside],
        }
        for reading in readings
    ]


def _meaning_record(meaning: Meaning) -> Record:
    """The file format's own fields. A limit is one term, or one for each kind of train."""
    record: Record = {
        place: limit.passenger if limit.passenger == limit.freight else limit._asdict()
        for place, limit in meaning.limits().items()
    }
    optional = {
        "cap": meaning.cap,
        "route": "diverging" if meaning.diverging else "",
        "next_route": "diverging" if meaning.next_diverging else "",
        "purpose": meaning.purpose,
        "provisos": list(meaning.provisos),
    }
    record |= {key: value for key, value in optional.items() if value}
    return record if meaning.block else {**record, "block": False}
