"""`identify`."""

from argparse import Namespace
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from textwrap import wrap

from sigview.cli.lamps import WIDTH, lamp_lines
from sigview.cli.terminal import as_json, every_ruleset, say, tell, tell_withheld, wrapped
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
        tell_withheld(library)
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
    read_in = {each.entry.ruleset for each in found.readings}
    read_in |= {each.entry.ruleset for each in found.candidates}
    silent = [book.title for book in found.rulesets if book not in read_in]
    if silent and len(found.rulesets) <= _MOST_IN_FULL:
        print(f"\nUnlisted on {', '.join(silent)}.")


def _mark(reading: Reading) -> str:
    doubted = reading.entry.doubts or reading.appearance.doubt or reading.in_doubt
    return " (in doubt)" if doubted else " (inferred)" if reading.appearance.inferred else ""


def _heading(entry: Entry, appearance: Appearance) -> str:
    return f"{entry.label} [{entry.ruleset.id}]{' (inferred look)' if appearance.inferred else ''}"


def _print_by_name(marked: Iterable[tuple[Entry, str]]) -> None:
    for name, places in _by_name(marked).items():
        print(f"\n{name}")
        say("; ".join(places), 2)
    print("\nOne name can mean different things. Name a railroad to get its indications.")


def _by_name(marked: Iterable[tuple[Entry, str]]) -> dict[str, list[str]]:
    """The rules under each name, with the most restrictive names first."""
    groups: dict[str, list[tuple[Entry, str]]] = {}
    for entry, mark in marked:
        groups.setdefault(entry.rule.name.removesuffix(" Signal"), []).append((entry, mark))
    names = sorted(groups, key=lambda name: min(restrictiveness(e) for e, _ in groups[name]))
    return {
        name: [f"{e.ruleset.title} {e.rule.number}".strip() + mark for e, mark in groups[name]]
        for name in names
    }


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
    ranked = sum(bool(each.entry.rule.meaning) for each in found.candidates) > 1
    order = ", the most restrictive first" if ranked else ""
    print("Take it as:" if found.notice else f"It could be {rules}{order}:")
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
        for name, places in _by_name((each.entry, "") for each in elsewhere).items():
            tell(wrapped(f"Elsewhere it is {name}: {'; '.join(places)}", 2))


def _nearest(signal: Signal, found: Answer) -> list[tuple[Entry, Signal]]:
    """From the books that come nearest, the most restrictive first."""
    offers = [(book, nearest_listed(signal, book)) for book in found.rulesets]
    offers = [(book, near) for book, near in offers if near]
    offers.sort(key=lambda offer: min(distance(signal, each.signal) for each in offer[1]))
    near = [(Entry(book, each.rule), each.signal) for book, own in offers[:3] for each in own]
    return sorted(near, key=lambda pair: restrictiveness(pair[0]))[:3]
