"""Checks on whatever is in rulesets/."""

from collections import defaultdict

import pytest

from bundle import IDS, LIBRARY, ROOT, RULESETS, appearances, entry
from sigview.identification.reading import read
from sigview.model.look import Sign, Signal
from sigview.model.meaning import BUILT_IN_TERMS
from sigview.model.ruleset import EVERY_ASPECT, Basis, Status
from sigview.notation.parsing import parse_look
from sigview.notation.writing import notation, words

each_ruleset = pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)

ASPECTS_IN_THE_CHARTS = {
    "cror": 41,
    "atsf": 13,
    "caltrain-route": 12,
    "caltrain-speed": 20,
    "caltrain-sf": 3,
    "csx": 22,
    "csx-chessie": 16,
    "csx-conrail": 24,
    "cnw": 16,
    "cnw-gold-run": 21,
    "cnw-valley-mining": 9,
    "cnw-baers-canyon": 9,
    "cnw-jacks-meadow": 4,
}


def test_every_file_loads_with_all_the_aspects_of_its_chart():
    assert not LIBRARY.faults
    assert set(IDS) == {path.stem for path in (ROOT / "rulesets").glob("*.yaml")}
    assert {
        key: len(LIBRARY.get(key).aspects) for key in ASPECTS_IN_THE_CHARTS
    } == ASPECTS_IN_THE_CHARTS


@each_ruleset
def test_every_aspect_has_a_meaning_an_indication_and_an_appearance(ruleset):
    assert [
        r.label for r in ruleset.aspects if not (r.meaning and r.indication and r.appearances)
    ] == []


@each_ruleset
def test_every_appearance_survives_notation_and_words(ruleset):
    for _, appearance in appearances(ruleset):
        look = appearance.look
        assert parse_look(notation(look)) == look
        assert parse_look(words(look), kind_of_sign=isinstance(look, Sign)) == look


@each_ruleset
def test_every_signal_reads_back_to_its_own_rule(ruleset):
    for rule, appearance in appearances(ruleset):
        if isinstance(appearance.look, Signal):
            rules = [reading.entry.rule for reading in read(appearance.look, ruleset)]
            assert rules == [rule] or (rule in rules and appearance.shared), notation(
                appearance.look
            )


@each_ruleset
def test_no_two_rules_share_a_look_unless_the_data_says_why(ruleset):
    uses = defaultdict(list)
    for _, appearance in appearances(ruleset):
        uses[appearance.look].append(appearance)
    unexplained = [
        look for look, own in uses.items() if len(own) > 1 and not all(a.shared for a in own)
    ]
    assert list(map(notation, unexplained)) == []


@each_ruleset
def test_every_link_plaque_source_and_speed_resolves(ruleset):
    explained = {name for rule in ruleset.rules for name in rule.plaques}
    assert set(ruleset.plaques) <= explained
    for rule in ruleset.rules:
        assert {*rule.see, *rule.cab, *rule.may_change} <= {*ruleset.by_id, EVERY_ASPECT}
        limits = rule.meaning.limits().values() if rule.meaning else ()
        terms = {term for limit in limits for term in limit if not term.isdecimal()}
        assert terms <= {*ruleset.speeds, *BUILT_IN_TERMS}
    for _, appearance in appearances(ruleset):
        assert appearance.basis in (Basis.DOCUMENTED, Basis.INFERRED)
        assert appearance.sources
        assert set(appearance.sources) <= set(ruleset.sources)


@pytest.mark.parametrize(
    ("ruleset", "speed", "figures"),
    [
        ("cror", "limited", (45, 45)),
        ("cror", "medium", (30, 30)),
        ("cror", "diverging", (25, 25)),
        ("cror", "slow", (15, 15)),
        ("caltrain-speed", "limited", (50, 40)),
        ("caltrain-speed", "medium", (35, 25)),
        ("csx", "medium", (30, 30)),
        ("csx", "restricted", (15, 15)),
    ],
)
def test_speed_tables_have_the_charts_figures(ruleset, speed, figures):
    row = LIBRARY.get(ruleset).speeds[speed]
    assert (row.passenger, row.freight) == figures


def test_a_number_shared_with_a_placard_means_the_aspect():
    assert entry("atsf", "9.60").rule.name == "Restricting"
    assert entry("atsf", "grade placard").rule.number == "9.60"


@each_ruleset
def test_every_ruleset_says_what_it_is(ruleset):
    assert all((ruleset.railroad, ruleset.status, ruleset.trust, ruleset.edition))
    assert ruleset.region or ruleset.status is Status.FICTIONAL
    assert [other for other in RULESETS if other.title == ruleset.title] == [ruleset]


@each_ruleset
def test_every_rule_is_found_by_its_id_or_gives_way_to_an_aspect(ruleset):
    for rule in ruleset.rules:
        found = ruleset.find(rule.id)
        assert found is rule or (found in ruleset.aspects and rule not in ruleset.aspects)
