"""Legibility, from the layouts' own geometry."""

from dataclasses import replace

import pytest

from bundle import IDS, LIBRARY, RULESETS, entry
from sigview.cards.differences_sheet import differences_pages
from sigview.cards.faces import card_faces, flashcard_faces
from sigview.cards.layouts import pages_of
from sigview.cards.page import Figure, Inset, Text
from sigview.cards.print_options import SIZES, PrintOptions
from sigview.drawing.shapes import Lamp, Rect
from sigview.families.look_filter import LookFilter
from sigview.model.ruleset import Appearance, Entry
from sigview.notation.parsing import parse_look

pytestmark = pytest.mark.usefixtures("qapp")

SLACK = 0.05


def placed(block, x=0.0, y=0.0):
    for item in block.items:
        if isinstance(item, Inset):
            yield from placed(item.block, x + item.x, y + item.y)
        elif isinstance(item, Text | Figure):
            box = item.rect if isinstance(item, Text) else item.place.of(item.drawing.bounds)
            yield item, Rect(box.left + x, box.top + y, box.width, box.height)


def text_of(*blocks):
    return " ".join(
        item.text for block in blocks for item, _ in placed(block) if isinstance(item, Text)
    )


def figures(*blocks):
    return [item for block in blocks for item, _ in placed(block) if isinstance(item, Figure)]


def check_legible(block, margin, smallest_lamp):
    items = sorted(placed(block), key=lambda pair: pair[1].top)
    for at, (item, box) in enumerate(items):
        assert (
            min(box.left, box.top, block.width - box.right, block.height - box.bottom) >= margin
        ), item
        for other, later in items[at + 1 :]:
            if later.top >= box.bottom - SLACK:
                break
            assert later.left >= box.right - SLACK or box.left >= later.right - SLACK, (item, other)
        if isinstance(item, Text):
            assert item.size >= 7
        else:
            radii = [shape.radius for shape in item.drawing.lights if isinstance(shape, Lamp)]
            assert all(2 * radius * item.place.scale >= smallest_lamp for radius in radii)


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_every_rule_is_whole_and_legible_on_every_size_of_card(ruleset, size):
    order = PrintOptions((), size=size)
    for rule in ruleset.rules:
        faces = card_faces(Entry(ruleset, rule), order)
        assert len(figures(*faces)) == len(rule.appearances)
        assert text_of(*faces).count("(inferred)") == sum(a.inferred for a in rule.appearances)
        assert all(ruleset.edition in text_of(face) for face in faces)
        assert "\u2026" not in text_of(*faces)
        words = iter(text_of(*faces).split())
        assert all(word in words for word in f"{rule.label} {rule.indication}".split())
        for appearance in rule.appearances:
            faces += [
                face
                for card in flashcard_faces(Entry(ruleset, rule), appearance, order)
                for face in card
            ]
        for face in faces:
            check_legible(face, margin=8, smallest_lamp=4)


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


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_a_flashcard_front_gives_nothing_away(ruleset):
    for rule in ruleset.rules:
        for appearance in rule.appearances:
            front, back = flashcard_faces(Entry(ruleset, rule), appearance, PrintOptions(()))[0]
            assert rule.name in text_of(back)
            assert rule.name not in text_of(front)
            assert not rule.number or rule.number not in text_of(front)


@pytest.mark.parametrize("paper", ["letter", "a4"])
@pytest.mark.parametrize("layout", ["chart", "pocket"])
@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_charts_hold_every_aspect_legibly(ruleset, layout, paper):
    pages = list(
        pages_of(PrintOptions(tuple(Entry(ruleset, r) for r in ruleset.rules), layout, paper=paper))
    )
    for page in pages:
        check_legible(page, margin=17, smallest_lamp=3.5)
    shown, text = ruleset.rules if layout == "chart" else ruleset.aspects, text_of(*pages)
    assert all(rule.label in text for rule in shown)
    assert all(speed.title in text for speed in ruleset.speeds.values())
    assert len(figures(*pages)) >= sum(len(rule.appearances) for rule in shown)


def test_the_largest_ruleset_fits_one_pocket_sheet():
    ruleset = LIBRARY.get("cror")
    assert (
        len(list(pages_of(PrintOptions(tuple(Entry(ruleset, r) for r in ruleset.rules), "pocket"))))
        == 2
    )


def test_the_sheet_of_differences_has_the_summary_and_the_rows():
    pages = list(
        differences_pages(
            [LIBRARY.get(k) for k in ("csx", "csx-chessie", "csx-conrail", "cror")], "a4"
        )
    )
    for page in pages:
        check_legible(page, margin=17, smallest_lamp=3.5)
    assert "Moving from CSX to CSX Chessie" in text_of(pages[0])
    assert "C-1290 Restricting" in text_of(*pages)


def test_a_card_can_be_filtered_and_list_its_equivalents():
    order = PrintOptions(
        (), look_filter=LookFilter(frozenset({"dwarf"})), equivalents=(LIBRARY.get("atsf"),)
    )
    (face,) = card_faces(entry("cror", "405"), order)
    assert len(figures(face)) == 1
    assert "Dwarf green over green" in text_of(face)
    assert "Santa Fe: 9.50 Clear (same)" in text_of(face)
