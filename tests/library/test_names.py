"""Rulesets and rules are found by what people call them, and never by a guess."""

import pytest

from formats.samples import HEAD, PINE, faults_of, read
from sigview.library.catalogue import Library
from sigview.library.own_rulesets import remove
from sigview.model.errors import NotFoundError
from sigview.model.ruleset_names import AmbiguousNameError

BOOK = read(
    HEAD
    + """\
rules:
  - {rule: C-1, name: Clear}
  - {rule: CR-1, name: Approach Signal}
  - {rule: C-2-B, name: Stop & Proceed}
  - {rule: 9.1.12, name: Twin}
  - {rule: 9.11.2, name: Twin}
  - {rule: 9.50, name: Stop Signal}
  - {rule: "7", name: Stop-Signal, kind: cab}
"""
)


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("CP", "cror"),
        ("via", "cror"),
        ("the Union Pacific Railroad", "up"),
        ("CSX", "csx"),
        ("Cascade Gold Run (fictional)", "cnw-gold-run"),
    ],
)
def test_an_id_or_a_name_opens_its_book(library, name, wanted):
    assert library.open(name).id == wanted


def test_a_name_that_fits_several_books_offers_them_all(library):
    assert [book.id for book in library.books_named("Santa Fe")] == ["atsf", "atsf-1959"]
    with pytest.raises(AmbiguousNameError, match=r"atsf +undated.*\n +atsf-1959 +1959"):
        library.open("Santa Fe")


def test_a_rule_that_only_one_of_them_has_settles_it(library):
    assert [library.entry("CN", rule).ruleset.id for rule in ("411", "808")] == ["cror", "cn-us"]
    with pytest.raises(AmbiguousNameError):
        library.entry("CN", "stop")
    with pytest.raises(NotFoundError, match=r"\(cror, cn-us\) has a rule '999'"):
        library.entry("CN", "999")
    with pytest.raises(NotFoundError, match="such a rule in csx-conrail"):
        library.entry("csx", "CR-1281")


def test_a_users_ruleset_answers_to_its_names(put):
    put("pine.yaml", PINE + "other_names: [PV/LE, The Pine Line, up]\n")
    library = Library()
    assert [library.open(name).id for name in ("PV/LE", "pine line", "up")] == [
        "pine",
        "pine",
        "up",
    ]
    remove(library, "Pine Valley")
    assert library.find("pine") is None


@pytest.mark.parametrize(
    "name",
    ["KCS", "kcs", "Metra", "C&NW", "c&nw", "Chicago & North Western", "CRR", "SLSW", "MP", ""],
)
def test_a_railroad_that_is_not_here_is_offered_no_other(library, name):
    with pytest.raises(NotFoundError, match=r"'\. 'sigview list' names them all"):
        library.open(name)


@pytest.mark.parametrize(
    ("name", "fix"),
    [("bnfs", "bnsf"), ("Santa Fee", "atsf"), ("Amtrack", "norac"), ("Union Pacefic", "up")],
)
def test_a_typo_is_offered_its_fix(library, name, fix):
    with pytest.raises(NotFoundError, match=f"Nearest: {fix} "):
        library.open(name)


def test_a_missing_base_is_offered_no_other_railroad(put):
    put("a.yaml", f"{HEAD}extends: kcs\n")
    assert "did you mean" not in faults_of(Library().get, "pine")[0].message


@pytest.mark.parametrize(
    ("ruleset", "typed", "number"),
    [
        ("cror", "stop", "439"),
        ("cror", "stop & proceed", "437"),
        ("cror", "Rule 411", "411"),
        ("cror", "rule411", "411"),
        ("cror", "#414-a", "414A"),
        ("cror", "405 clear", "405"),
        ("csx", "1281B", "1281-B"),
        ("csx", "1281 b", "1281-B"),
        ("csx", "clear signal", "1281"),
        ("csx-chessie", "1281c", "C-1281-C"),
        ("csx-conrail", "1281-B", "CR-1281b"),
        ("csx-conrail", "cr1281", "CR-1281"),
    ],
)
def test_a_rule_as_people_type_it(library, ruleset, typed, number):
    assert library.get(ruleset).find(typed).number == number


@pytest.mark.parametrize(
    ("typed", "number"),
    [("2b", "C-2-B"), ("stop and proceed", "C-2-B"), ("9-11-2", "9.11.2"), ("stop", "9.50")],
)
def test_loose_spellings_keep_rules_apart(typed, number):
    assert BOOK.find(typed).number == number


@pytest.mark.parametrize("typed", ["1", "twin"])
def test_two_rules_are_never_guessed_between(typed):
    with pytest.raises(NotFoundError, match="fits several rules"):
        BOOK.find(typed)


@pytest.mark.parametrize("typed", ["9.5", "950", "9112", "X-1", "2", "signal", "rule", "", "?"])
def test_a_near_miss_is_no_match(typed):
    with pytest.raises(NotFoundError, match="has no rule"):
        BOOK.find(typed)
