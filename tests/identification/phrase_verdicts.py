"""Judge the answers to phrases.tsv. Run this file to count them: it takes the path of a batch."""

import csv
import sys
from collections import Counter
from pathlib import Path

from sigview.identification.answer import answer
from sigview.library.catalogue import Library
from sigview.model.errors import NotationError
from sigview.notation.parsing import parse_signal

PHRASES = Path(__file__).with_name("phrases.tsv")
RIGHT, ASKED, NEEDLESS, WRONG = "right", "rightly questioned", "needlessly questioned", "wrong"


def rows(path=PHRASES):
    with Path(path).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def rules_meant(row, library):
    """For each ruleset, the rule ids of each look that was meant. An unlisted look has none."""
    meant = {}
    for label in row["could_be"].split(";"):
        name, look = (row["ruleset"], label) if row["ruleset"] else label.split(": ")
        rules = library.get(name).rules
        ids = {rule.id for rule in rules if rule.name == look}
        if not ids:
            signal = parse_signal(look)
            ids = {rule.id for rule in rules if any(a.look == signal for a in rule.appearances)}
        meant.setdefault(name, []).append(ids)
    return meant


def verdict(row, library):
    questioned = NEEDLESS if row["expect"] == "read" else ASKED
    books = [library.get(row["ruleset"])] if row["ruleset"] else library.all()
    try:
        found = answer(row["phrase"], books)
    except NotationError:
        return questioned
    for name, looks in rules_meant(row, library).items():
        read, offered = (
            {each.entry.rule.id for each in group if each.entry.ruleset.id == name}
            for group in (found.readings, found.candidates)
        )
        if any(not read <= ids for ids in looks):
            return WRONG
        # With a lamp out, the answer is the rule for an imperfect signal.
        listed = found.questions and offered and not (read or found.notice)
        if listed and any(ids and ids.isdisjoint(offered) for ids in looks):
            return WRONG
    return RIGHT if found.readings else questioned


if __name__ == "__main__":
    counts, bundled = Counter(), Library()
    for each in rows(*sys.argv[1:]):
        counts[judged := verdict(each, bundled)] += 1
        if judged in (NEEDLESS, WRONG):
            print(judged, *each.values(), sep="\t")
    print(dict(counts))
