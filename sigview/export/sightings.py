"""The answer to a description as plain data. The keys are public."""

from sigview.export.records import Record, appearance_record, reading_records, rule_record
from sigview.identification.answer import Answer
from sigview.identification.second_look import second_look


def certain_records(found: Answer) -> list[Record]:
    return [
        {**record, "second_look": second_look(found.sighting, reading) if found.sighting else []}
        for reading, record in zip(found.readings, reading_records(found.readings), strict=True)
    ]


def candidate_records(found: Answer) -> list[Record]:
    """The certain readings, if any, and then whatever else it could be."""
    uncertain = [
        {
            **rule_record(candidate.entry),
            "certain": False,
            "matched": appearance_record(candidate.appearances[0], candidate.entry.ruleset),
            "could_be": [
                appearance_record(each, candidate.entry.ruleset) for each in candidate.appearances
            ],
            "look_for": candidate.look_for,
            "questions": list(found.questions),
            "remarks": [found.notice] if found.notice else [],
        }
        for candidate in found.candidates
    ]
    return [*({**record, "certain": True} for record in certain_records(found)), *uncertain]
