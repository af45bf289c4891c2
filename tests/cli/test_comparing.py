import json

import pytest

from bundle import RULESETS
from sigview.cli import main

DOUBTFUL = """\
format: 1
id: pine
name: Pine
rules:
  - {rule: "1", name: Creep, doubt: Recalled., meaning: {here: restricted}, appearances: [R/Y]}
"""


@pytest.fixture
def run(capsys):
    def command(*arguments):
        assert not main(arguments)
        out = capsys.readouterr().out
        return json.loads(out) if "--json" in arguments else out

    return command


def flat(text):
    return " ".join(text.split())


def test_compare_groups_by_answer_with_the_worst_lamps_first(run):
    out = run("compare", "csx", "1286")
    assert max(map(len, out.splitlines())) <= 96
    meanings, lamps = map(flat, out.split("\nSame lamps\n"))
    assert all(r.title in meanings for r in RULESETS)
    assert meanings.index("The same") < meanings.index("C-1286") < meanings.index("Close")
    assert lamps.startswith("Danger: ")
    assert lamps.rindex("Danger: ") < lamps.index("Caution: ") < lamps.index("The same there")
    assert lamps.count("running on sight at Restricted Speed (15 mph)") == 1


def test_compare_lists_real_railroads_before_fictional_ones(run):
    same = flat(run("compare", "csx", "1292")).split("The same ")[1]
    assert same.index("Caltrain") < same.index("Santa Fe") < same.index("(fictional)")


def test_compare_names_the_nearest_where_nothing_is_equivalent(run):
    assert "CSX 1291" in flat(run("compare", "cror", "437")).split("the nearest is")[1]
    record = run("compare", "cror", "437", "--json")
    assert "csx" in record["no_equivalent"]
    assert {each["match"] for each in record["same_meaning"]} == {"same", "close"}
    (found,) = [each for each in record["nearest"] if each["ruleset"] == "csx"]
    assert (found["rule"], found["match_note"], found["faster"]) == ("1291", "with no stop", True)


def test_dangerous_is_true_for_danger_and_caution(run):
    alikes = run("compare", "csx", "1286", "--json")["same_lamps"]
    assert {(each["severity"], each["dangerous"], bool(each["reason"])) for each in alikes} == {
        ("danger", True, True),
        ("caution", True, True),
        ("none", False, False),
    }


def test_a_summary_keeps_its_sentences_and_adds_grades(run):
    (move,) = run("diff", "csx", "cror", "--summary", "--json")
    assert {"look_alikes", "names", "new_aspects", "speeds", "no_equivalent"} < set(move)
    graded = move["graded_look_alikes"]
    assert [each["text"] for each in graded] == move["look_alikes"][: len(graded)]
    (plate,) = [each for each in graded if each["matched"]["notation"] == "R +number"]
    assert (plate["from"], plate["to"], plate["severity"]) == ("1291", "437", "danger")


def test_compare_and_diff_name_one_counterpart(run):
    best = next(
        each["id"]
        for each in run("compare", "atsf", "9.54", "--json")["same_meaning"]
        if each["ruleset"] == "csx"
    )
    (row,) = [
        row
        for row in run("diff", "atsf", "csx", "--json")
        if "9.54" in [rule["rule"] for rule in row["cells"][0]["rules"]]
    ]
    assert row["cells"][1]["counterpart"]["id"] == best == "1282"


def test_a_doubt_is_shown_beside_its_rule(run, home):
    (home / "rulesets").mkdir(parents=True)
    (home / "rulesets" / "pine.yaml").write_text(DOUBTFUL)
    assert "In doubt: Recalled." in run("compare", "pine", "1")
    assert "In doubt on Pine 1: Recalled." in run("compare", "csx", "1286")
    out = flat(run("diff", "csx", "pine"))
    assert "In doubt on Pine: Recalled." in out
    assert "In doubt: Recalled." in out
