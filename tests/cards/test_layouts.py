"""Legibility, from the layouts' own geometry."""

import re
from dataclasses import replace

import pytest

from bundle import IDS, LIBRARY, entry
from page_geometry import check_legible, figures, placed, text_of, texts
from sigview.cards.faces import card_faces, flashcard_faces
from sigview.cards.layouts import pages_of
from sigview.cards.print_options import PrintOptions
from sigview.cards.typeset import paragraph
from sigview.families.look_filter import LookFilter
from sigview.model.ruleset import Appearance, Basis, Entry
from sigview.notation.parsing import parse_look

pytestmark = pytest.mark.usefixtures("qapp")


def pages(ruleset, layout, **choices):
    entries = tuple(Entry(ruleset, rule) for rule in ruleset.rules)
    return list(pages_of(PrintOptions(entries, layout, **choices)))


@pytest.mark.parametrize(
    ("ruleset_id", "size"),
    [*((key, "poker") for key in IDS), *(("csx-conrail", size) for size in ("3x5", "4x6", "a7"))],
)
def test_every_rule_is_whole_and_legible_on_a_card(ruleset_id, size):
    ruleset, options = LIBRARY.get(ruleset_id), PrintOptions((), size=size)
    for rule in ruleset.rules:
        faces = card_faces(Entry(ruleset, rule), options)
        text = text_of(*faces)
        assert len(figures(*faces)) == len(rule.appearances)
        marks = text.count("(inferred") + text.count("*") - text.count("* Inferred look")
        assert marks == sum(a.inferred for a in rule.appearances)
        assert all(ruleset.edition in text_of(face) for face in faces)
        assert "\u2026" not in text
        words = iter(text.split())
        assert all(word in words for word in f"{rule.label} {rule.indication}".split())
        for appearance in rule.appearances[:1]:
            front, back = flashcard_faces(Entry(ruleset, rule), appearance, options)[0]
            assert rule.name in text_of(back)
            asked = text_of(front).replace(ruleset.title, "")
            assert rule.name not in asked
            assert not rule.number or rule.number not in asked.split("(")[0]
            faces += front, back
        for face in faces:
            check_legible(face, margin=8, smallest_lamp=2.5)


@pytest.mark.parametrize("ruleset_id", ["cror", "csx", "csx-conrail", "norac"])
def test_every_card_of_a_rule_has_its_indication(ruleset_id):
    ruleset = LIBRARY.get(ruleset_id)
    for rule in ruleset.aspects:
        for face in card_faces(Entry(ruleset, rule), PrintOptions(())):
            assert rule.indication in text_of(face), rule.label


def test_a_card_is_filled_before_another_is_begun():
    (face,) = card_faces(entry("cror", "406"), PrintOptions(()))
    assert len(figures(face)) == 9


def test_the_longest_rule_is_whole_on_the_first_of_its_smallest_cards():
    longest = entry("csx-conrail", "CR-1291")
    first, second, *_ = card_faces(longest, PrintOptions((), size="poker"))
    assert longest.rule.indication in text_of(first)
    assert "continued" in text_of(second)


def test_a_huge_rule_of_a_user_runs_on_and_loses_nothing():
    ruleset, rule = entry("cror", "405")
    tall = Appearance(parse_look("semaphore " + "/".join(["45"] * 12)))
    huge = replace(rule, name="N" * 300, indication="word " * 900, appearances=(tall,))
    faces = card_faces(Entry(ruleset, huge), PrintOptions((), size="poker"))
    assert text_of(*faces).count("word") == 900
    for face in faces:
        check_legible(face, margin=8, smallest_lamp=1)


@pytest.mark.parametrize("layout", ["chart", "pocket", "poster"])
def test_a_huge_rule_of_a_user_is_whole_on_every_chart(layout):
    ruleset, rule = entry("cror", "405")
    huge = Entry(ruleset, replace(rule, indication="word " * 6000))
    sheets = list(pages_of(PrintOptions((huge,), layout, paper="a2")))
    assert text_of(*sheets).count("word") == 6000
    for sheet in sheets:
        check_legible(sheet, margin=17, smallest_lamp=2.5, smallest_text=4.5)


@pytest.mark.parametrize("layout", ["chart", "pocket"])
@pytest.mark.parametrize(
    ("ruleset_id", "paper"), [*((key, "a4") for key in IDS), ("csx", "letter"), ("norac", "a2")]
)
def test_charts_hold_every_aspect_legibly(ruleset_id, layout, paper):
    ruleset = LIBRARY.get(ruleset_id)
    sheets = pages(ruleset, layout, paper=paper)
    for sheet in sheets:
        check_legible(sheet, margin=17, smallest_lamp=2.2)
    shown, text = ruleset.rules if layout == "chart" else ruleset.aspects, text_of(*sheets)
    assert all(rule.label in text for rule in shown)
    assert all(speed.title in text for speed in ruleset.speeds.values())
    assert len(figures(*sheets)) == sum(len(rule.appearances) for rule in shown)


def test_the_wall_chart_is_tight_and_has_no_notation():
    sheets = pages(LIBRARY.get("csx"), "chart")
    assert len(sheets) <= 5
    assert not re.search(r"\+top|\b[GYR]/[GYR]", text_of(*sheets))


def test_the_canadian_rules_fit_one_pocket_sheet():
    assert len(pages(LIBRARY.get("cror"), "pocket")) == 2


@pytest.mark.parametrize(
    ("ruleset_id", "paper"), [("norac", "tabloid"), ("csx", "a3"), ("cror", "a2"), ("atsf", "a4")]
)
def test_a_poster_fills_one_sheet_with_the_whole_ruleset(ruleset_id, paper):
    ruleset = LIBRARY.get(ruleset_id)
    (sheet,) = pages(ruleset, "poster", paper=paper)
    check_legible(sheet, margin=16, smallest_lamp=2, smallest_text=4.5)
    assert len(figures(sheet)) == sum(len(rule.appearances) for rule in ruleset.rules)
    text = text_of(sheet)
    assert all(rule.label in text and rule.indication in text for rule in ruleset.rules)
    *body, _ = sorted(box.bottom for _, box in placed(sheet))
    assert body[-1] > sheet.height * 0.85


def test_a_poster_draws_larger_with_more_room():
    def scale(**choices):
        return figures(*pages(LIBRARY.get("atsf"), "poster", **choices))[0].place.scale

    assert scale(paper="a4") * 1.3 < scale(paper="a3") < scale(paper="a3", looks="main")


def test_a_crowded_poster_keeps_every_look_and_says_what_it_lacks():
    ruleset = LIBRARY.get("norac")
    (sheet,) = pages(ruleset, "poster", paper="letter")
    assert len(figures(sheet)) == sum(len(rule.appearances) for rule in ruleset.rules)
    assert "larger paper has room" in text_of(sheet)


def test_the_main_look_is_the_first_that_passes_the_filter_and_is_not_inferred():
    rule = entry("csx", "1281").rule
    dwarfs = LookFilter(frozenset({"dwarf"}))
    guessed = replace(
        rule, appearances=(Appearance(parse_look("Y"), Basis.INFERRED), *rule.appearances)
    )
    for chosen, look_filter, look in (
        (guessed, LookFilter(), "G/R/R"),
        (rule, dwarfs, "dwarf G/G"),
    ):
        (main,) = PrintOptions((), look_filter=look_filter, looks="main").looks_of(chosen)
        assert main.look == parse_look(look)


@pytest.mark.parametrize("text", ["\u05e2\u05e6\u05d5\u05e8 ", "12 \u0642\u0641 "])
def test_right_to_left_text_is_set_from_the_right(text):
    *lines, latin = texts(*paragraph(f"{text * 30}\nStop {text}", 200, 10))
    assert len(lines) > 1
    assert all(line.right_to_left and line.rect.right == pytest.approx(200) for line in lines)
    assert (latin.rect.left, latin.right_to_left) == (0, False)
