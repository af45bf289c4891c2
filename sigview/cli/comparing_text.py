"""Comparisons as text, grouped by answer so that a large library stays readable."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from sigview.cli.terminal import wrapped
from sigview.comparison.counterparts import Counterpart, Match, false_friends, name_key, nearest
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike, look_alikes
from sigview.comparison.side_by_side import side_by_side
from sigview.model.meaning import Meaning
from sigview.model.phrases import remarks, sentence_case, speed_lines
from sigview.model.ruleset import Entry, Ruleset, Status
from sigview.notation.writing import caption

_MATCH_HEADINGS = {
    Match.SAME: "The same",
    Match.CLOSE: "Close",
    Match.NEAREST: "No equivalent; the nearest is",
}
_NEVER_MET = "Only with a plaque that is not used there. The lamps alone would be:"


def comparison_lines(entry: Entry, rulesets: Iterable[Ruleset]) -> Iterator[str]:
    others = sorted(rulesets, key=_standing)
    yield entry.label
    said = entry.rule.indication, *speed_lines(entry), *remarks(entry.rule.meaning or Meaning())
    yield from (wrapped(line, 2) for line in said if line)
    yield from (wrapped(f"In doubt: {doubt}", 2) for doubt in entry.doubts)
    yield "\nSame meaning"
    yield from _meanings(entry, others)
    if friends := [friend for other in others for friend in false_friends(entry, other)]:
        yield "\nSame name, another meaning"
        yield from _named(friends, 2)
        yield from _doubts(friends, 4)
    alikes = look_alikes(entry, others)
    yield "\nSame lamps" if alikes else "\nSame lamps: no other ruleset lists them."
    yield from _lamps(alikes)


def summary_lines(rulesets: Sequence[Ruleset]) -> Iterator[str]:
    for other in rulesets[1:]:
        move = diff_summary(rulesets[0], other)
        yield f"\n{move.title}"
        for heading, lines in move.sections().items():
            yield f"  {heading}"
            yield from (_hanging(text, 4) for text in [line.text for line in lines] or ["None."])


def row_lines(rulesets: Sequence[Ruleset], differences_only: bool) -> Iterator[str]:
    width = min(30, max(len(ruleset.title) for ruleset in rulesets))
    for row in side_by_side(rulesets, differences_only):
        yield f"\n{row.meaning} [{row.match_words.lower() or row.match}]"
        for cell in row.cells:
            labels = "; ".join(rule.label for rule in cell.rules) or cell.gap_words
            yield f"  {cell.ruleset.title:{width}}  {wrapped(labels, width + 4).lstrip()}"
            notes = *cell.differences, *(f"In doubt: {doubt}" for doubt in cell.doubts)
            yield from (wrapped(sentence, width + 6) for sentence in notes)


def _standing(ruleset: Ruleset) -> int:
    return list(Status).index(ruleset.status)


def _meanings(entry: Entry, others: Sequence[Ruleset]) -> Iterator[str]:
    found = {other: nearest(entry, other) for other in others}
    for match, heading in _MATCH_HEADINGS.items():
        answers: dict[str, list[Entry]] = defaultdict(list)
        for each in found.values():
            if each and each.match is match:
                answers[_how_it_differs(each)].append(each.entry)
        if answers:
            yield f"  {heading}"
        for answer, entries in answers.items():
            yield from _named(entries, 4)
            if answer:
                yield wrapped(answer, 8)
            yield from _doubts(entries, 8)
    if lacking := [other.title for other, each in found.items() if not each]:
        yield "  No equivalent, and nothing near"
        yield wrapped(", ".join(lacking), 4)


def _how_it_differs(found: Counterpart) -> str:
    said = [sentence_case(f"{found.note}.")] if found.note else []
    if found.match is Match.CLOSE:
        said += differences(found.home, found.entry, brief=True, anonymous=True)
    return " ".join(said)


def _lamps(alikes: Sequence[LookAlike]) -> Iterator[str]:
    answers: dict[str, list[LookAlike]] = defaultdict(list)
    for alike in sorted(alikes, key=_lamps_order):
        answer = f"{alike.severity.mark}{alike.verdict_label}. {alike.reason}".strip()
        answers[_NEVER_MET if alike.foreign_plaques else answer].append(alike)
    for answer, group in answers.items():
        yield _hanging(answer, 2)
        by_look: dict[str, list[Entry]] = defaultdict(list)
        for alike in group:
            look = " ".join((f"{caption(alike.appearance.look)}.", *alike.caveats))
            by_look[look].append(alike.reading.entry)
        for look, entries in by_look.items():
            yield _hanging(f"{look} {'; '.join(_by_name(entries))}", 6)
        yield from _doubts([alike.reading.entry for alike in group], 8)


def _lamps_order(alike: LookAlike) -> tuple[int, ...]:
    standing = _standing(alike.reading.entry.ruleset)
    return bool(alike.foreign_plaques), alike.severity.rank, standing, not alike.other_job


def _by_name(entries: Iterable[Entry]) -> list[str]:
    """For example "Approach: Short Line 285, Main Line 12"."""
    names: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        names[name_key(entry.rule)].append(entry)
    return [
        f"{group[0].rule.name}: {', '.join(map(_reference, group))}" for group in names.values()
    ]


def _named(entries: Iterable[Entry], indent: int) -> Iterator[str]:
    return (_hanging(line, indent) for line in _by_name(entries))


def _doubts(entries: Iterable[Entry], indent: int) -> Iterator[str]:
    subjects: dict[str, list[str]] = defaultdict(list)
    for entry in entries:
        for doubt in entry.doubts:
            subjects[doubt].append(_reference(entry))
    for doubt, references in subjects.items():
        yield _hanging(f"In doubt on {', '.join(references)}: {doubt}", indent)


def _reference(entry: Entry) -> str:
    title, number = entry.ruleset.title, entry.rule.number
    # A year and a rule number must not run together.
    return (
        f"{title} rule {number}" if title[-1:].isdigit() and number else f"{title} {number}".strip()
    )


def _hanging(text: str, indent: int) -> str:
    """Later lines are set in, so that each item's start stands out."""
    return wrapped(text, indent + 2)[2:]
