"""Whatever is in rulesets/, for tests that are parametrised over it."""

from pathlib import Path

from sigview.library.catalogue import Library
from sigview.model.ruleset import Entry

ROOT = Path(__file__).resolve().parent.parent
LIBRARY = Library(ROOT / "tests" / "no-home")
RULESETS = LIBRARY.all()
IDS = [ruleset.id for ruleset in RULESETS]


def entry(ruleset_id, rule):
    ruleset = LIBRARY.get(ruleset_id)
    return Entry(ruleset, ruleset.find(rule))


def appearances(ruleset):
    return [(rule, appearance) for rule in ruleset.rules for appearance in rule.appearances]
