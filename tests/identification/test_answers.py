"""Partial sightings, signs and railroads' names. The rule numbers are the charts'."""

import json

import pytest

import sigview
from bundle import IDS, LIBRARY, RULESETS
from sigview.cli import main
from sigview.identification.answer import answer
from sigview.identification.reading import listings
from sigview.identification.search import search
from sigview.identification.second_look import second_look
from sigview.notation.writing import notation, words


def ask(ruleset, text):
    return answer(text, [LIBRARY.get(ruleset)])


def numbers(found):
    return [each.entry.rule.number for each in found]


@pytest.mark.parametrize(
    ("ruleset", "text", "could_be"),
    [
        ("csx-conrail", "bottom yellow", ["CR-1290", "CR-1284"]),
        ("bnsf", "yellow, maybe flashing", ["9.1.8", "9.1.6"]),
        ("atsf", "red with a plate", ["9.62", "9.61"]),
        ("atsf", "red with a plate, not a number plate", ["9.62"]),
        ("atsf", "red and green", ["9.57", "9.50"]),
        ("cror", "dwarf yellow with a plaque", ["436", "435", "429", "430"]),
        ("ns", "R/?/Y", ["348"]),
        ("csx", "green light out", ["1292", "1291"]),
    ],
)
def test_a_partial_sighting_lists_what_it_could_be(ruleset, text, could_be):
    found = ask(ruleset, text)
    assert found.readings == []
    assert found.questions
    assert set(could_be) <= set(numbers(found.candidates))
    assert numbers(found.candidates)[0] == could_be[0]


def test_what_was_seen_rules_the_rest_out():
    assert numbers(ask("csx-conrail", "bottom yellow").candidates) == ["CR-1290", "CR-1284"]
    assert numbers(ask("atsf", "red with a plate, not a number plate").candidates) == ["9.62"]
    assert numbers(ask("csx", "green light out").candidates) == ["1292", "1291"]
    assert "405" not in numbers(ask("cror", "?/?/G").candidates)
    assert "437" not in numbers(ask("cror", "?/R, in line").candidates)
    assert "347" not in numbers(ask("ns", "?/_/Y").candidates)
    high = ask("csx-conrail", "high signal, bottom yellow").candidates
    assert all(each.look.mount == "high" for found in high for each in found.appearances)


def test_each_candidate_says_what_tells_it_from_the_others():
    look_for = {c.entry.rule.number: c.look_for for c in ask("cror", "R/?/G").candidates}
    assert look_for["431"] == "Middle head red, no plaque that counts."
    assert look_for["428"] == "Middle head red, DV plaque."


def test_a_lamp_out_gets_the_rule_for_an_imperfect_signal():
    found = ask("csx", "green light out")
    assert "Which head is dark" in found.questions[0]
    assert "most restrictive" in found.notice


@pytest.mark.parametrize(
    ("text", "books"),
    [
        ("CSX red over yellow", {"csx", "csx-chessie", "csx-conrail"}),
        ("CSX Chessie red over yellow", {"csx-chessie"}),
        ("what is flashing yellow on the Santa Fe", {"atsf", "atsf-1959"}),
        ("red over yellow on VIA", {"cror"}),
        ("what does Union Pacific's flashing yellow mean?", {"up"}),
        ("flashing yellow on the up", {"up"}),
        ("UP flashing yellow", {"up"}),
        ("prr position light vertical", {"prr"}),
        ("B&O cpl green with marker above", {"bo"}),
        ("Conrail red over yellow on Norfolk Southern", {"ns-conrail"}),
    ],
)
def test_a_railroads_name_narrows_the_search(text, books):
    found = answer(text, RULESETS)
    assert {reading.entry.ruleset.id for reading in found.readings} == books


@pytest.mark.parametrize(
    "text",
    ["semaphore arm up", "green up top", "R +SP", "red with SP plate", "semaphore straight up"],
)
def test_a_signal_word_is_not_taken_for_a_railroad(text):
    assert not answer(text, RULESETS).named


def test_a_name_narrows_a_search_for_words_too():
    assert {entry.ruleset.id for entry in search("BNSF approach", RULESETS).matches} == {"bnsf"}


def test_a_phrase_may_not_name_another_railroad_than_the_one_chosen():
    with pytest.raises(sigview.SigviewError, match="names BNSF"):
        sigview.identify("BNSF red over yellow", "cror")


def test_signs_are_found_by_colour_shape_and_lettering():
    yellow = [each.entry.rule.name for each in ask("atsf", "yellow sign").candidates]
    assert {"Yellow Flag", "Permanent Speed Restriction Sign"} <= set(yellow)
    assert "Stop Sign" not in yellow
    assert [r.entry.rule.name for r in ask("atsf", "yellow flag").readings] == ["Yellow Flag"]
    figures = [each.entry.rule.name for each in ask("atsf", "yellow sign with 25").candidates]
    assert figures == ["Permanent Speed Restriction Sign"]


def test_a_board_is_a_signal_or_a_sign():
    assert numbers(ask("atsf", "red board").readings) == ["9.62"]
    found = ask("atsf", "yellow board")
    assert found.readings == []
    assert {"9.56", "5.5"} <= set(numbers(found.candidates))


def names(found):
    return [each.entry.rule.name for each in found]


def test_a_sign_is_certain_only_where_no_other_could_be_meant():
    sure = ask("csx", "green diamond")
    assert (names(sure.readings), sure.questions) == (["Permanent End Restriction Sign"], ())
    unsure = ask("csx", "yellow diamond")
    assert unsure.readings == []
    assert {"Permanent Reduce Speed Sign", "Speed Limit Sign"} == set(names(unsure.candidates))
    assert "written on it" in unsure.questions[0]
    assert all("diamond" in each.look_for for each in unsure.candidates)


def test_a_sign_in_notation_is_read():
    assert names(ask("atsf", "sign yellow-flag").readings) == ["Yellow Flag"]


def test_a_red_board_is_questioned_in_the_book_that_has_one():
    found = answer("red board", [LIBRARY.get(name) for name in ("atsf", "csx", "bnsf")])
    assert [reading.entry.ruleset.id for reading in found.readings] == ["atsf", "bnsf"]
    on_csx = [each for each in found.candidates if each.entry.ruleset.id == "csx"]
    assert names(on_csx)[:2] == ["Stop", "Conditional Stop Sign"]
    assert found.questions == ("Is it a signal, or a fixed sign?",)
    assert "Yellow Flag" not in names(ask("caltrain-route", "yellow board").candidates)


def test_a_plaque_seen_alone_gives_only_looks_that_have_it():
    assert numbers(ask("csx", "with a P plate").candidates) == ["1291"]


def test_a_lamp_out_is_answered_with_the_hardware_that_was_named():
    for text, kind in (("dwarf", ("light", "dwarf")), ("position light", ("position", "high"))):
        first = ask("norac", f"{text}, one light out").candidates[0].appearances[0].look
        assert (first.mount, first.family == "position") == (kind[1], kind[0] == "position")


def test_one_books_open_question_leaves_the_others_readings():
    found = answer("semaphore level", [LIBRARY.get("bnsf"), LIBRARY.get("cnw-gold-run")])
    assert [(r.entry.ruleset.id, r.entry.rule.name) for r in found.readings] == [("bnsf", "Stop")]
    assert names(found.candidates)[:2] == ["Stop", "Stop Then Proceed"]
    assert "blade" in found.questions[0]


@pytest.mark.parametrize(
    ("ruleset", "text", "warned"),
    [
        ("ns", "red over yellow", ["348"]),
        ("ns", "red over yellow, close together", []),
        ("cror", "red", ["439"]),
        ("cror", "high red with no plaque", []),
        ("cror", "red with no R plate", ["439"]),
        ("cror", "red with a Z plate", ["439"]),
        ("csx-conrail", "yellow with no plate", ["CR-1290"]),
        ("csx-conrail", "yellow", ["CR-1290"]),
        ("csx-conrail", "high yellow", []),
        ("prr", "dwarf position 45", ["290"]),
        # Stricter only in what it warns of.
        ("norac", "flashing yellow over red", ["285"]),
        ("cror", "dwarf yellow with DV plaque", ["429"]),
    ],
)
def test_what_was_left_unsaid_and_would_be_stricter_is_pointed_out(ruleset, text, warned):
    found = ask(ruleset, text)
    warnings = second_look(found.sighting, found.readings[0])
    assert [warning.split("would be ")[1].split()[0] for warning in warnings] == warned


def test_programs_get_certain_readings_only_unless_they_ask(capsys):
    arguments = ["identify", "bottom yellow", "--ruleset", "csx-conrail", "--json"]
    assert sigview.identify("bottom yellow", "csx-conrail") == []
    assert (main(arguments), json.loads(capsys.readouterr().out)) == (1, [])
    assert main([*arguments, "--candidates"]) == 0
    records = json.loads(capsys.readouterr().out)
    assert [(r["rule"], r["certain"]) for r in records] == [("CR-1290", False), ("CR-1284", False)]
    assert "top head yellow" in records[1]["look_for"]


def test_the_terminal_draws_each_candidate(capsys):
    assert main(["identify", "R/?/G", "--ruleset", "cror"]) == 1
    lines = capsys.readouterr().out.splitlines()
    at = next(n for n, line in enumerate(lines) if "433 Slow to Medium" in line)
    assert [line.split()[0] for line in lines[at : at + 3]] == ["(R)", "*(Y)*", "(G)"]


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_what_sigview_writes_for_a_signal_is_read_with_certainty(ruleset):
    for rule, _, signal in listings(ruleset):
        for text in (notation(signal), words(signal)):
            assert rule in [each.entry.rule for each in answer(text, [ruleset]).readings], text
