"""Paper says nothing false and nothing dangerously short."""

from dataclasses import replace

import pytest

import doubtful_book
from bundle import LIBRARY, entry
from page_geometry import check_legible, figures, text_of, texts
from sigview.cards.differences_sheet import differences_pages
from sigview.cards.faces import card_faces, flashcard_faces
from sigview.cards.layouts import pages_of
from sigview.cards.page import CAUTION, WARNING
from sigview.cards.pair_sheet import pair_pages
from sigview.cards.print_options import LAYOUTS, PAPERS, PrintOptions
from sigview.drawing.shapes import Lamp
from sigview.families.look_filter import LookFilter
from sigview.model.ruleset import Entry, Status
from sigview.notation.parsing import parse_look

pytestmark = pytest.mark.usefixtures("qapp")

DOUBTS = "One source gives 35.", "The wording is torn.", "It may be lunar."


@pytest.fixture
def ash(home):
    return replace(doubtful_book.install(home), status=Status.FICTIONAL)


def card(ruleset_id, rule, *others, **choices):
    options = PrintOptions((), equivalents=tuple(map(LIBRARY.get, others)), **choices)
    return card_faces(entry(ruleset_id, rule), options)


def side(ruleset_id, rule, look):
    found = entry(ruleset_id, rule)
    return found, next(each for each in found.rule.appearances if each.look == parse_look(look))


def lit(figure):
    lamps = (shape for shape in figure.drawing.lights if isinstance(shape, Lamp))
    return "".join(lamp.colour for lamp in sorted(lamps, key=lambda lamp: lamp.y)).replace("D", "")


def test_an_equivalent_is_drawn_in_its_own_look_under_a_warning_of_the_look_alike():
    (face,) = card("csx", "1286", "csx-chessie")
    text = text_of(face)
    warning = (
        "Danger: Red over yellow or dwarf red over yellow on CSX Chessie is C-1290 Restricting"
    )
    assert text.index(warning) < text.index("C-1286 Medium Approach (same meaning)")
    assert lit(figures(face)[-1]) == "RYY"


def test_only_the_printed_looks_are_warned_of():
    text = text_of(*card("csx", "1286", "csx-chessie", looks="main"))
    assert "C-1288 Slow Approach" in text
    assert "C-1290" not in text


def test_with_no_equivalent_the_nearest_is_named_with_what_it_lacks():
    text = text_of(*card("cror", "437", "csx"))
    assert "no equivalent; nearest is 1291 Restricted Proceed, with no stop" in text


def test_a_card_can_be_filtered_and_list_its_equivalents():
    (face,) = card("cror", "405", "atsf", look_filter=LookFilter(frozenset({"dwarf"})))
    assert list(map(lit, figures(face))) == ["GG", "G"]
    assert "Santa Fe: 9.50 Clear (same meaning)" in text_of(face)


def test_a_card_has_its_provisos_and_says_where_the_block_is_not_protected():
    assert "Proviso: Only for trains without working cab" in text_of(
        *card("csx-conrail", "CR-1280b")
    )
    assert "Says nothing about the block ahead." in text_of(*card("csx", "1285-A"))


def test_only_a_figure_that_the_book_does_not_give_is_second_hand(ash):
    assert "Second-hand figure: Medium Speed." in text_of(*card("csx", "1283"))
    assert "Second-hand" not in text_of(*card("caltrain-speed", "Medium Clear"))
    own = replace(ash, speeds={"medium": replace(ash.speeds["medium"], sources=("book",))})
    assert "Second-hand" not in text_of(*card_faces(Entry(own, own.find("2")), PrintOptions(())))


def test_an_unknown_figure_is_said_to_be_unknown(ash):
    vague = replace(
        ash, speeds={"medium": replace(ash.speeds["medium"], passenger=None, freight=None)}
    )
    faces = card_faces(Entry(vague, vague.find("2")), PrintOptions(()))
    assert "Medium Speed (figure unknown)" in text_of(*faces)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_doubts_date_and_trust_and_marks_fiction_on_every_page(ash, layout):
    entries = tuple(Entry(ash, rule) for rule in ash.rules)
    paper = "card" if "cards" in layout else "a4"
    sheets = list(pages_of(PrintOptions(entries, layout, paper=paper)))
    assert all("Ash Valley (fictional)" in text_of(sheet) for sheet in sheets)
    for words in (*DOUBTS, "1952", "From one worn copy."):
        assert words in text_of(*sheets)


def test_a_card_counts_independent_sources(ash):
    (face,) = card_faces(Entry(ash, ash.find("1")), PrintOptions(()))
    assert "Green over red (2 sources)" in text_of(face)


def test_the_front_of_a_flashcard_marks_a_doubt_and_the_back_tells_it(ash):
    rule = ash.find("1")
    ((front, back),) = flashcard_faces(Entry(ash, rule), rule.appearances[1], PrintOptions(()))
    assert "(in doubt)" in text_of(front)
    assert "Medium Clear" not in text_of(front)
    assert "It may be Medium Clear." in text_of(back)


def test_the_sheet_of_differences_opens_with_drawn_look_alikes():
    books = [LIBRARY.get(key) for key in ("csx", "csx-chessie", "csx-conrail", "cror")]
    sheets = list(differences_pages(books, "a4"))
    for sheet in sheets:
        check_legible(sheet, margin=17, smallest_lamp=2.5)
    first = text_of(sheets[0])
    assert first.startswith("Moving from CSX to CSX Chessie")
    assert "RY" in map(lit, figures(sheets[0]))
    assert "C-1290 Restricting" in first
    assert "Names that differ" in text_of(*sheets)
    colours = {(line.text.split(":")[0], line.colour) for line in texts(*sheets)}
    assert {("Danger", WARNING), ("Caution", CAUTION)} <= colours
    assert ("Caution", WARNING) not in colours


def test_the_sheet_of_differences_has_doubts_and_marks_fiction(ash):
    sheets = list(differences_pages([LIBRARY.get("csx"), ash], "letter"))
    assert all("Ash Valley (fictional), 1952" in text_of(sheet) for sheet in sheets)
    assert all(words in text_of(*sheets) for words in (*DOUBTS, "From one worn copy."))


@pytest.mark.parametrize("paper", PAPERS)
def test_a_pair_is_one_page_with_both_rules_and_the_graded_warning(paper):
    home, other = side("bnsf", "9.1.12", "R/Y"), side("norac", "290", "R/Y")
    (sheet,) = pair_pages(*home, *other, paper)
    check_legible(sheet, margin=17, smallest_lamp=7)
    text = text_of(sheet)
    assert list(map(lit, figures(sheet))) == ["RY", "RY"]
    assert all(found.rule.indication in text for found, _ in (home, other))
    assert "Danger: Red over yellow on NORAC is 290 Restricting." in text
    assert "At this signal: Restricted, at most 20 mph" in text
    assert "Restricted Speed (20 mph) on NORAC" in text


def test_a_pair_of_counterparts_still_warns_of_the_home_lamps():
    home, other = side("csx", "1286", "R/Y"), side("csx-chessie", "C-1286", "R/Y/Y")
    text = text_of(*pair_pages(*home, *other, "a4"))
    assert "the two demand the same" in text
    assert "Danger: Red over yellow on CSX Chessie is C-1290 Restricting." in text


def test_a_pair_without_a_meaning_is_not_called_the_same(ash):
    rule = replace(ash.find("4"), meaning=None)
    text = text_of(
        *pair_pages(Entry(ash, rule), rule.appearances[0], *side("csx", "1281", "G"), None)
    )
    assert "Not compared" in text
    assert "It may be lunar." in text
    assert "Ash Valley (fictional)" in text
