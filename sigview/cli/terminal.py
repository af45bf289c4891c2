"""Answers go to standard output, and messages to standard error."""

import sys
from argparse import Namespace

from sigview.library.catalogue import Library
from sigview.model.ruleset import Entry, Ruleset

_WIDTH = 96


def as_json(data: object) -> str:
    import json

    return json.dumps(data, indent=2)


def wrapped(text: str, indent: int = 0) -> str:
    if indent + len(text) <= _WIDTH and "\n" not in text:
        return " " * indent + text
    from textwrap import fill

    return fill(text, _WIDTH, initial_indent=" " * indent, subsequent_indent=" " * indent)


def say(text: str, indent: int = 0) -> None:
    if text:
        print(wrapped(text, indent))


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
    for file in dict.fromkeys(fault.file for fault in library.faults):
        tell(f"Left out {file}, which has faults; 'sigview check' lists them.")
    return rulesets


def chosen_entry(library: Library, options: Namespace) -> Entry:
    ruleset = library.open(options.ruleset)
    return Entry(ruleset, ruleset.find(options.rule))
