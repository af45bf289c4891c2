import re
from dataclasses import replace

import pytest

from bundle import IDS, LIBRARY, ROOT, RULESETS
from sigview.families import FAMILIES, editing
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation


@pytest.mark.parametrize(
    ("ruleset", "turns"),
    [
        ("bnsf", ["semaphore 0", "semaphore 45", "semaphore 90", "semaphore 0"]),
        ("sp", ["semaphore 0:square", "semaphore -60:square:G", "semaphore 0:square"]),
        ("sp", ["semaphore 0:fishtail:Y", "semaphore -60:fishtail:G", "semaphore 0:fishtail:Y"]),
        ("bo", ["semaphore 45/Y", "semaphore 45/R", "semaphore 45/L", "semaphore 45/D"]),
        ("ns", ["R/_/Y", "R/_/R", "R/_/L"]),
    ],
)
def test_clicks_move_the_lowest_head_as_that_railroads_hardware_moves(ruleset, turns):
    signal = parse_signal(turns[0])
    for expected in turns[1:]:
        signal = editing.stepped(signal, len(signal.heads) - 1, LIBRARY.get(ruleset))
        assert notation(signal) == expected


def test_a_gap_never_ends_up_outside_the_heads():
    assert notation(editing.gap_toggled(parse_signal("R/R/Y"))) == "R/R/_/Y"
    assert notation(editing.head_removed(parse_signal("R/R/_/Y"), 0)) == "R/_/Y"
    assert notation(editing.head_removed(parse_signal("R/_/Y"), 1)) == "R"


def test_a_semaphore_keeps_its_last_arm():
    signal = parse_signal("semaphore 45/Y")
    assert editing.head_removed(signal, 0) == signal


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_every_listed_head_can_be_set_from_its_menu(ruleset):
    for signal in set(ruleset.signals):
        made = editing.blank(signal, ruleset)
        for at, wanted in enumerate(signal.heads):
            steady = replace(wanted, flashing=False)
            reached = editing.choices(made, at, ruleset)
            if steady not in [each.heads[at] for each in reached]:
                reached = [two for one in reached for two in editing.choices(one, at, ruleset)]
            assert steady in [each.heads[at] for each in reached], notation(signal)


def test_only_a_familys_own_modules_name_it():
    names = [*(type(family).__name__ for family in FAMILIES.values()), '"cpl"', '"semaphore"']
    pattern = re.compile("|".join(rf"(?<!\w){name}(?!\w)" for name in names))
    naming = {
        path.relative_to(ROOT).as_posix()
        for path in (ROOT / "sigview").rglob("*.py")
        if path.parent.name != "families" and pattern.search(path.read_text(encoding="utf-8"))
    }
    # How JMRI wires each kind is knowledge of JMRI, and a new family needs no entry there.
    assert naming == {"sigview/formats/jmri/wiring.py"}
