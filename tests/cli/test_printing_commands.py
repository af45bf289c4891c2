import json

import pypdfium2
import pytest

from bundle import LIBRARY
from pdfs import page_texts
from sigview.cards.page import Block, Stroke
from sigview.cards.page_painter import pdf_run
from sigview.cli import main


@pytest.fixture
def cards(capsys, qapp, tmp_path, monkeypatch):
    """Writes out.pdf, and gives its number of pages and the messages."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        assert main(["cards", *arguments, "--json", "-o", "out.pdf"]) == 0
        answer, messages = capsys.readouterr()
        return json.loads(answer)["pages"], messages

    return command


def test_a_poster_is_one_sheet_of_the_chosen_paper_for_each_ruleset(cards):
    assert cards("atsf", "caltrain-sf", "--layout", "poster", "--paper", "A3")[0] == 2
    with pypdfium2.PdfDocument("out.pdf") as document:
        for page in document:
            assert sorted(page.get_size()) == pytest.approx((842, 1191), abs=0.7)
    assert "9.50 Clear" in page_texts("out.pdf")[0]


def test_posters_that_lie_different_ways_each_get_their_own_page(cards, tmp_path):
    pages = [Block(792, 612, (Stroke((0, 0), (9, 9)),)), Block(612, 792)]
    list(pdf_run(pages, tmp_path / "out.pdf", "", mono=False))
    with pypdfium2.PdfDocument("out.pdf") as document:
        assert [page.get_size() for page in document] == [(792, 612), (612, 792)]


def test_a_ruleset_too_large_for_any_poster_says_so_and_loses_nothing(cards, tmp_path):
    rules = "".join(
        f"  - {{rule: '{n}', name: Sign {n}, kind: sign, appearances: [G/G/G]}}\n"
        for n in range(400)
    )
    (tmp_path / "big.yaml").write_text(f"format: 1\nid: big\nname: Big\nrules:\n{rules}")
    pages, messages = cards("big.yaml", "--layout", "poster", "--paper", "a4")
    assert pages > 1
    assert "set as a wall chart" in messages
    assert "399" in page_texts("out.pdf")[-1]


def test_main_looks_give_one_flashcard_for_each_rule(cards):
    drawn = [rule for rule in LIBRARY.get("cror").rules if rule.appearances]
    deck = "cror", "--layout", "flashcards", "--paper", "card"
    assert cards(*deck, "--looks", "main")[0] == 2 * len(drawn)
    assert cards(*deck, "--rule", "406")[0] == 2 * 9


def test_a_poster_is_not_printed_on_card_stock(cards, capsys):
    with pytest.raises(SystemExit):
        cards("cror", "--layout", "poster", "--paper", "card")
    assert "is for cards and flashcards" in capsys.readouterr().err
