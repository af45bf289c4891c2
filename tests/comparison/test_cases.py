"""`cases/` is model-labelled from the books' wording. In `answer`, | parts equal answers.

A file may have a `severity` column, which is empty for `meaning` cases.
"""

import csv
from pathlib import Path

import pytest

from bundle import LIBRARY, entry
from sigview.comparison.counterparts import counterparts
from sigview.comparison.lookalikes import look_alikes
from sigview.identification.reading import read
from sigview.notation.parsing import parse_signal

CASES = [
    case
    for path in sorted(Path(__file__).with_name("cases").glob("*.tsv"))
    for case in csv.DictReader(path.read_text(encoding="utf-8").splitlines(), delimiter="\t")
]


def cases(question):
    chosen = [case for case in CASES if case["question"] == question]
    names = [f"{case['ruleset']} {case['rule']} on {case['other']}" for case in chosen]
    return pytest.mark.parametrize("case", chosen, ids=names)


def check(case, found):
    if case["answer"] == "none":
        assert not found, case["why"]
    else:
        assert found[0] in [(answer, case["match"]) for answer in case["answer"].split("|")], case[
            "why"
        ]


@cases("meaning")
def test_same_meaning(case):
    found = counterparts(entry(case["ruleset"], case["rule"]), LIBRARY.get(case["other"]))
    check(case, [(each.entry.rule.number, each.match) for each in found])


@cases("lamps")
def test_same_lamps(case):
    home = read(parse_signal(case["rule"]), LIBRARY.get(case["ruleset"]))[0]
    found = look_alikes(home.entry, [LIBRARY.get(case["other"])], [home.appearance])
    check(case, [(each.reading.entry.rule.number, each.verdict) for each in found])
    if found and "severity" in case:
        assert found[0].severity == case["severity"], case["why"]
