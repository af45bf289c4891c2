"""Answers go to standard output, and messages to standard error."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from weakref import WeakKeyDictionary

from sigview.library.catalogue import Library
from sigview.model.errors import Fault
from sigview.model.ruleset import Entry, Ruleset

_WIDTH = 96

_told: WeakKeyDictionary[Library, set[Fault]] = WeakKeyDictionary()


def as_json(data: object) -> str:
    import json

    return json.dumps(data, indent=2)


def wrapped(text: str, indent: int = 0, hanging: int = 0) -> str:
    """Lines after the first are indented by `hanging` more."""
    if indent + len(text) <= _WIDTH and "\n" not in text:
        return " " * indent + text
    from textwrap import fill

    return fill(
        text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * (indent + hanging)
    )


def say(text: str, indent: int = 0, hanging: int = 0) -> None:
    if text:
        print(wrapped(text, indent, hanging))


def tell(message: str) -> None:
    print(message, file=sys.stderr)


def done(options: Namespace, message: str, **record: object) -> None:
    """Report work whose result is a file."""
    tell(message)
    if options.json:
        print(as_json(record))


def every_ruleset(library: Library) -> list[Ruleset]:
    """A faulty file is passed over, but never in silence."""
    rulesets = library.all()
    withheld = set(library.withheld)
    for file in dict.fromkeys(fault.file for fault in library.faults if fault not in withheld):
        tell(f"Left out {file}, which has faults; 'sigview check' lists them.")
    tell_withheld(library)
    return rulesets


def chosen_rulesets(library: Library, names: Iterable[str]) -> list[Ruleset]:
    rulesets = [library.open(name) for name in names]
    tell_withheld(library)
    return rulesets


def chosen_entry(library: Library, options: Namespace) -> Entry:
    entry = library.entry(options.ruleset, options.rule)
    tell_withheld(library)
    return entry


def tell_withheld(library: Library) -> None:
    """Say what the files read so far were opened without. Each fault is told once."""
    told = _told.setdefault(library, set())
    for fault in library.withheld:
        if fault not in told:
            told.add(fault)
            tell(f"{fault} (ignored; the rest of the ruleset is in use)")
