"""`identify`."""

from argparse import Namespace
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from textwrap import wrap

from sigview.cli.lamps import WIDTH, lamp_lines
from sigview.cli.terminal import as_json, every_ruleset, say, tell
from sigview.export.sightings import candidate_records, certain_records
from sigview.identification.answer import Answer, answer, answer_in
from sigview.identification.candidates import Candidate, described
from sigview.identification.reading import (
    PLAQUE_MAY_COVER,
    UNLISTED,
    Reading,
    plaque_rules,
    read_everywhere,
    restrictiveness,
)
from sigview.identification.second_look import second_look
from sigview.identification.unlisted import distance, nearest_listed
from sigview.library.catalogue import Library
from sigview.model.look import Look, Signal
from sigview.model.phrases import count
from sigview.model.ruleset import Appearance, Entry
from sigview.notation.writing import caption, notation

# With more books than this, the answer is a line for each name.
_MOST_IN_FULL = 4
_TEXT_WIDTH = 86


def identify(options: Namespace) -> int:
    library, text = Library(), " ".join(options.lamps)
    if options.ruleset is None:
        found = answer(text, every_ruleset(library))
    else:
        found = answer_in(text, library.books_named(options.ruleset), library.all)
    if options.json:
        print(as_json(candidate_records(found) if options.candidates else certain_records(found)))
        if found.questions and not options.candidates:
            tell(f"{' '.join((*found.questions, found.notice)).strip()} Try --candidates.")
    else:
        _print_readings(found)
        _print_candidates(found)
    if not found.readings and not found.questions:
        _unlisted(found, library)
    return 0 if found.readings or (options.candidates and found.candidates) else 1


def _print_readings(found: Answer) -> None:
    if not found.readings:
        return
    look = found.signal or found.readings[0].appearance.look
    print(f"{caption(look)} ({notation(look)})")
    if len({reading.entry.ruleset for reading in found.readings}) > _MOST_IN_FULL:
        _print_by_name((reading.entry, _mark(reading)) for reading in found.readings)
        return
    for reading in found.readings:
        entry = reading.entry
        print(f"\n{_heading(entry, reading.appearance)}")
        doubts = filter(None, (*entry.doubts, reading.appearance.doubt))
        for line in (entry.rule.indication, *reading.remarks, *(f"In doubt: {d}" for d in doubts)):
            say(line, 2)
        for rule in reading.beside:
            say(f"Read with {rule.label}: {rule.indication}", 2)
        for warning in second_look(found.sighting, reading) if found.sighting else ():
            say(f"Look again. {warning}", 2)
    read_in = {reading.entry.ruleset for reading in found.readings}
    silent = [book.title for book in found.rulesets if book not in read_in]
    if silent and len(found.rulesets) <= _MOST_IN_FULL:
        print(f"\nUnlisted on {', '.join(silent)}.")


def _mark(reading: Reading) -> str:
    doubted = reading.entry.doubts or reading.appearance.doubt or reading.in_doubt
    return " (in doubt)" if doubted else " (inferred)" if reading.appearance.inferred else ""


def _heading(entry: Entry, appearance: Appearance) -> str:
    return f"{entry.label} [{entry.ruleset.id}]{' (inferred look)' if appearance.inferred else ''}"


def _print_by_name(marked: Iterable[tuple[Entry, str]]) -> None:
    groups: dict[str, list[str]] = {}
    for entry, mark in sorted(marked, key=lambda pair: restrictiveness(pair[0])):
        where = f"{entry.ruleset.title} {entry.rule.number}".strip()
        groups.setdefault(entry.rule.name, []).append(where + mark)
    for name, places in groups.items():
        print(f"\n{name}")
        say("; ".join(places), 2)
    print("\nOne name can mean different things. Name a railroad to get its indications.")


def _print_candidates(found: Answer) -> None:
    if not found.questions:
        return
    if found.readings:
        print()
    say(f"{'' if found.readings else 'That is not enough to be sure. '}{' '.join(found.questions)}")
    say(found.notice)
    if not found.candidates:
        say(f"Nothing that is listed fits it. {UNLISTED}")
        return
    rules = count(len(found.candidates), "rule")
    print("Take it as:" if found.notice else f"It could be {rules}, the most restrictive first:")
    if len({each.entry.ruleset for each in found.candidates}) > _MOST_IN_FULL:
        _print_by_name(
            (each.entry, " (inferred)" if all(a.inferred for a in each.appearances) else "")
            for each in found.candidates
        )
        return
    for candidate in found.candidates:
        _print_beside(candidate.appearances[0].look, _candidate_lines(candidate))


def _candidate_lines(candidate: Candidate) -> list[str]:
    entry, first = candidate.entry, candidate.appearances[0]
    seen = f"Look for: {candidate.look_for}" if candidate.look_for else f"{described(candidate)}."
    doubts = (f"In doubt: {doubt}" for doubt in (*entry.doubts, first.doubt) if doubt)
    return [_heading(entry, first), entry.rule.indication, seen, *doubts]


def _print_beside(look: Look, paragraphs: Sequence[str]) -> None:
    lines = [line for paragraph in paragraphs for line in wrap(paragraph, _TEXT_WIDTH)]
    print()
    for lamps, line in zip_longest(lamp_lines(look), lines):
        print(f" {lamps or ' ' * WIDTH}  {line or ''}".rstrip())


def _unlisted(found: Answer, library: Library) -> None:
    signal = found.signal
    if signal is None:
        tell("No sign that is listed fits that.")
        return
    tell(f"{caption(signal)}. {UNLISTED}")
    for entry, listed in _nearest(signal, found):
        tell(f"  Nearest: {entry.label} ({notation(listed)})")
    if len(found.rulesets) <= _MOST_IN_FULL:
        for rule in (rule for book in found.rulesets for rule in plaque_rules(signal, book)):
            tell(f"  {PLAQUE_MAY_COVER} {rule.label}: {rule.indication}")
        elsewhere = read_everywhere(signal, library.all())
        if elsewhere:
            books = dict.fromkeys(reading.entry.ruleset.title for reading in elsewhere)
            tell(f"  Listed elsewhere, in rules that do not hold here: {', '.join(books)}.")


def _nearest(signal: Signal, found: Answer) -> list[tuple[Entry, Signal]]:
    """From the books that come nearest, the most restrictive first."""
    offers = [(book, nearest_listed(signal, book)) for book in found.rulesets]
    offers = [(book, near) for book, near in offers if near]
    offers.sort(key=lambda offer: min(distance(signal, each.signal) for each in offer[1]))
    near = [(Entry(book, each.rule), each.signal) for book, own in offers[:3] for each in own]
    return sorted(near, key=lambda pair: restrictiveness(pair[0]))[:3]
