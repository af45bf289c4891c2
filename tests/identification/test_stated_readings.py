"""The rules of docs/reading.md, each on the smallest book that shows it."""

import pytest

from meanings import aspect, written
from sigview.identification.answer import answer
from sigview.identification.open_points import WHICH_BLADE, WHICH_SLOPE
from sigview.identification.reading import plaque_rules, read
from sigview.identification.second_look import second_look
from sigview.identification.unlisted import nearest_listed
from sigview.notation.parsing import parse_signal

# From the most permissive, so that a book's own order is never the right one.
MEANINGS = "here: normal", "here: 30", "here: restricted", "here: stop"


def listing(*looks, name="Pine", more=()):
    """Each rule is more restrictive than the one before it."""
    rules = (aspect(f"Aspect {at}", MEANINGS[at], look) for at, look in enumerate(looks))
    return written(*rules, *more, name=name)


def plaque(letter, may_change="all"):
    return f"name: Plate {letter}, kind: plaque, plaque: {letter}, may_change: {may_change}"


def numbers(found):
    return [int(each.entry.rule.number) for each in found]


def books_of(found):
    return [each.entry.ruleset.id for each in found]


@pytest.mark.parametrize(
    ("looks", "seen", "rules"),
    [
        (("{look: Y, shared: By place.}", "{look: Y, shared: By place.}"), "Y", [2, 1]),
        (("position 90:G", "position 90:R"), "position 90:G", [1]),
        (("position 90:Y", "position 90:W"), "position 90:Y", [1]),
        (("position 90:Y", "position 90:W"), "position 90:W", [2]),
        (
            ("semaphore 0:square/45:pointed", "semaphore 0:square/45:square"),
            "semaphore 0:square/45:pointed",
            [1],
        ),
        # Stagger counts only where it alone tells two rules apart.
        (("staggered R/Y", "R/Y"), "staggered R/Y", [1]),
        (("staggered R/Y", "G"), "R/Y", [1]),
        (("staggered R/Y, R/Y", "R/G"), "staggered R/G", [2]),
        (("staggered R/Y +number", "R/Y"), "R/Y +number", [1]),
        (("staggered R/Y", "staggered R/Y +A"), "R/Y", [1]),
        (("R +A", "R +B"), "R +A +B", [2]),
    ],
)
def test_the_rule_that_governs(looks, seen, rules):
    assert numbers(read(parse_signal(seen), listing(*looks))) == rules


def test_of_one_look_for_two_rules_the_lower_figure_is_the_stricter():
    book = written(aspect("A", "here: 30, next: stop", "Y"), aspect("B", "here: 15", "Y"))
    assert numbers(read(parse_signal("Y"), book)) == [2, 1]


def test_the_look_that_was_seen_is_the_one_that_is_given():
    book = listing("R/Y, staggered R/Y")
    for seen in map(parse_signal, ("R/Y", "staggered R/Y")):
        (reading,) = read(seen, book)
        assert (reading.appearance.look, reading.remarks) == (seen, ())


def test_of_two_equal_plaques_the_one_that_may_change_the_other_governs():
    aspects = aspect("A", "here: 30", "R +A"), aspect("B", "here: 30", "R +B")
    seen = parse_signal("R +A +B")
    assert numbers(read(seen, written(*aspects, plaque("B", "['1']")))) == [2]
    assert numbers(read(seen, written(*aspects, plaque("A", "['2']")))) == [1]


def test_every_plaque_that_may_alter_a_reading_puts_it_in_doubt():
    book = listing("G, G +A", more=map(plaque, "ABCD"))
    (sure,) = read(parse_signal("G +A"), book)
    assert not sure.in_doubt
    seen = parse_signal("G +A +B +C")
    (reading,) = read(seen, book)
    assert reading.in_doubt
    assert [rule.name for rule in reading.beside] == ["Plate B", "Plate C"]
    assert [rule.name for rule in plaque_rules(seen, book)] == ["Plate A", "Plate B", "Plate C"]


def test_a_plaque_with_no_meaning_adds_to_the_aspect_under_it():
    book = listing("R", more=["name: Plate, kind: plaque, plaque: A, appearances: [R +A]"])
    (reading,) = read(parse_signal("R +A"), book)
    assert (reading.beside, reading.in_doubt) == ((book.rules[0],), False)


def test_an_aspect_that_a_plaque_makes_takes_the_place_of_the_one_under_it():
    (reading,) = read(parse_signal("R +A"), listing("R +A", "R"))
    assert (numbers([reading]), reading.beside) == ([1], ())


def test_a_plaque_that_is_overruled_is_not_said_to_make_no_difference():
    (reading,) = read(parse_signal("R +A +B"), listing("R +A", "R +B"))
    assert "this rule governs and the A plaque does not" in reading.remarks[0]


def test_a_board_that_may_be_a_signal_or_a_sign_is_drawn_as_both_and_is_not_certain():
    book = listing("Y", more=["name: Slow, kind: sign, appearances: [sign yellow-board]"])
    found = answer("yellow board", [book])
    assert found.signal is None
    assert [each.appearances for each in found.candidates] == [r.appearances for r in book.rules]


def test_a_row_of_other_lamps_is_read_alike_and_the_difference_is_told():
    (reading,) = read(parse_signal("position 45:W/90:Y"), listing("position 45:Y/90:Y"))
    assert "The position is what counts." in reading.remarks[0]


@pytest.mark.parametrize(
    ("looks", "text", "could_be"),
    [
        (("R/G", "R/Y", "R/R"), "red over yellow or green", [2, 1]),
        (("R/G", "R/_/Y"), "red over something, widely spaced", [2]),
        (("R/G", "R/_/Y"), "red over something, close together", [1]),
        (("R/G/Y", "R/_/Y"), "R/?/Y", [2, 1]),
        (("R/G/Y", "R/_/Y"), "?/G/Y", [1]),
        (("R/G/Y", "R/_/Y"), "?/_/Y", [2]),
        (("R/G +A", "R/G", "R/Y"), "R/? +A", [3, 1]),
        (("G", "R +A"), "with a plaque", [2]),
        (("cpl G+top:W", "cpl Y+bottom:W", "cpl Y"), "cpl green or yellow with marker above", [1]),
    ],
)
def test_only_what_was_said_rules_a_look_out(looks, text, could_be):
    assert numbers(answer(text, [listing(*looks)]).candidates) == could_be


def test_two_candidates_are_told_apart_and_one_needs_no_telling():
    found = answer("R/?", [listing("R/G", "dwarf R/Y")]).candidates
    assert [each.look_for for each in found] == [
        "A dwarf, bottom head yellow.",
        "A high signal, bottom head green.",
    ]
    assert [each.look_for for each in answer("R/?", [listing("R/G, R/Y")]).candidates] == [""]


@pytest.mark.parametrize(
    "text", ["bottom yellow", "green light out", "semaphore level", "yellow sign", "yellow board"]
)
def test_the_candidates_of_every_book_are_kept(text):
    sign = 'name: Slow, kind: sign, appearances: [sign yellow-board "25"]'
    looks = "Y", "R/Y", "semaphore 0:pointed", "R, semaphore 0:square"
    books = [listing(*looks, name=name, more=[sign]) for name in ("Pine", "Oak")]
    found = answer(text, books)
    assert set(books_of(found.candidates)) == {"pine", "oak"}
    assert (found.rulesets, found.named, found.readings) == (books, False, [])
    assert bool(found.notice) == text.endswith("out")


@pytest.mark.parametrize("text", ["green", "yellow flag", "sign yellow-flag"])
def test_a_signal_or_a_sign_is_read_only_on_the_railroad_that_is_named(text):
    sign = "name: Flag, kind: sign, appearances: [sign yellow-flag]"
    pine, oak = (listing("G", name=name, more=[sign]) for name in ("Pine", "Oak"))
    found = answer(f"Oak {text}", [pine, oak])
    assert (found.rulesets, found.named, found.candidates) == ([oak], True, [])
    (reading,) = found.readings
    assert reading.entry.ruleset is oak
    assert reading.appearance in reading.entry.rule.appearances


@pytest.mark.parametrize(
    ("look", "other"),
    [("semaphore 0/90", "position 90/0"), ("position 0/90", "semaphore 90/0")],
)
def test_words_that_fit_several_kinds_are_taken_for_the_kind_that_is_listed(look, other):
    for book in (listing(look), listing(look, other)):
        assert numbers(answer("level over vertical", [book]).readings) == [1]


@pytest.mark.parametrize(
    ("looks", "text", "question"),
    [
        (("position 45", "position 135"), "position light diagonal", WHICH_SLOPE),
        (("position 0/45", "position 0/135"), "position light level over diagonal", WHICH_SLOPE),
        (("semaphore 0:pointed", "semaphore 0:square"), "semaphore level", WHICH_BLADE),
        (("semaphore 0", "semaphore 0:square +A"), "semaphore level", None),
        (
            ("semaphore 0, semaphore 0:pointed +A", "semaphore 0:square +A"),
            "semaphore 0 +A",
            WHICH_BLADE,
        ),
        (("semaphore 0:pointed/0", "semaphore 0:square/0"), "semaphore 0/0", WHICH_BLADE),
        (("semaphore 0:pointed", "semaphore 45:square"), "semaphore level", None),
        (("position 45", "position 0"), "position light diagonal", None),
        (("position 45", "position 135"), "position 45", None),
    ],
)
def test_a_slope_or_a_blade_is_asked_for_only_where_the_book_goes_by_it(looks, text, question):
    found = answer(text, [listing(*looks)])
    if question:
        assert (found.signal, found.readings, numbers(found.candidates)) == (None, [], [2, 1])
        assert found.questions == found.sighting.questions == (question,)
    else:
        assert found.signal
        assert (numbers(found.readings), found.questions) == ([1], ())


def test_a_plaque_told_by_its_shape_is_not_passed_over():
    plate = f'{plaque("L")}, appearances: [plaque yellow-triangle "L"]'
    found = answer("green with a triangle", [listing("G", "G +L", more=[plate])])
    assert (found.readings, found.questions) == ([], ("Is that the L plaque?",))
    assert 2 in numbers(found.candidates)


@pytest.mark.parametrize(
    ("looks", "text"),
    [
        (("R", "R +A"), "red with no G plate"),
        (("semaphore 0:pointed", "semaphore 0:pointed +A"), "semaphore level"),
        (("position 45:Y", "dwarf position 45"), "position light rising right"),
    ],
)
def test_look_again_names_the_stricter_rule(looks, text):
    found = answer(text, [listing(*looks)])
    (warning,) = second_look(found.sighting, found.readings[0])
    assert warning.endswith("that would be 2 Aspect 1.")


def offered(seen, book):
    return [int(each.rule.number) for each in nearest_listed(parse_signal(seen), book)]


def test_an_unlisted_red_is_offered_the_strictest_stop_that_the_book_has():
    pause = aspect("Stop and Proceed", "here: stop-then-proceed", "R/R")
    assert offered("R/R/R", written(pause)) == [1]
    assert offered("R/R/R", written(pause, aspect("Stop", "here: stop", "dwarf R"))) == [2, 1]


@pytest.mark.parametrize(
    ("looks", "seen", "rules"),
    [
        # A head may have been missed or added anywhere.
        (("G/Y/R", "Y/Y/L"), "G/Y", [1]),
        (("G/Y", "Y/Y/L"), "G/Y/R", [1]),
        (("G/R/Y", "G/FG/L"), "G/Y", [1]),
        (("R/G/Y", "FY/G/Y"), "G/Y", [1]),
        (("G/Y", "R/L/L"), "R/G/Y", [1]),
        # A dark head may be any colour.
        (("G/Y", "D/G"), "D/Y", [1]),
        (("G/Y", "R/Y"), "D/Y", [2, 1]),
        (("G", "semaphore 90"), "semaphore 45", [2]),
        (("Y",), "semaphore 45", [1]),
    ],
)
def test_an_unlisted_signal_is_offered_the_aspects_that_it_might_be(looks, seen, rules):
    assert offered(seen, listing(*looks)) == rules


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("red with SP plate", False),
        ("red, SP plate", False),
        ("red with an SP", False),
        ("red on the SP", True),
        ("SP red", True),
    ],
)
def test_letters_that_are_a_plaque_and_a_railroad_are_told_apart(text, named):
    found = answer(text, [listing("R +SP", "R", name="SP")])
    assert (found.named, numbers(found.readings)) == (named, [2 if named else 1])
