"""What comes out, measured in the PDF itself."""

import errno
import os
from dataclasses import replace
from math import dist

import pypdfium2
import pytest

from bundle import LIBRARY
from pdfs import find_all, lines_of, page_texts
from sigview.cards.layouts import pages_of
from sigview.cards.page import CAUTION, QUIET, WARNING, stacked
from sigview.cards.page_painter import pdf_run
from sigview.cards.print_options import PrintOptions, usual_paper
from sigview.cards.typeset import paragraph
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Entry

pytestmark = pytest.mark.usefixtures("qapp")

# Each has a single look, so each makes one flashcard. Five leave the last sheet part-filled.
FRONTS = {
    "417": "Red over flashing green over flashing green",
    "418": "Red over flashing green over green",
    "432": "Red over flashing yellow over flashing green",
    "433": "Red over flashing yellow over green",
    "434": "Red over flashing yellow over flashing yellow",
}
# With no line of trust, every footer has the same lines.
CROR = replace(LIBRARY.get("cror"), trust="")
ENTRIES = tuple(Entry(CROR, CROR.find(number)) for number in FRONTS)
CARD_POINTS = {"3x5": (216, 360), "4x6": (288, 432), "a7": (209.8, 297.6), "poker": (180, 252)}


def made(tmp_path, **choices):
    order, path = PrintOptions(ENTRIES, **choices), tmp_path / "out.pdf"
    list(pdf_run(pages_of(order), path, order.title, order.mono))
    return path


def test_the_pdf_is_vector_with_searchable_text_and_embedded_fonts(tmp_path):
    path = made(tmp_path)
    assert "417 Limited to Limited" in page_texts(path)[0]
    assert b"/FontFile2" in path.read_bytes()
    assert b"/Subtype /Image" not in path.read_bytes()


@pytest.mark.parametrize(
    ("choices", "points"),
    [({"paper": "letter"}, (612, 792)), ({"paper": "a4"}, (595, 842))]
    + [({"paper": "tabloid"}, (792, 1224)), ({"paper": "a3"}, (842, 1191))]
    + [({"paper": "a2"}, (1191, 1684))]
    + [({"paper": "card", "size": size}, points) for size, points in CARD_POINTS.items()],
)
def test_pages_are_true_to_size(tmp_path, choices, points):
    with pypdfium2.PdfDocument(made(tmp_path, **choices)) as document:
        assert document[0].get_size() == pytest.approx(points, abs=0.7)


@pytest.mark.parametrize("size", CARD_POINTS)
def test_cards_on_a_sheet_are_true_to_size(tmp_path, size):
    first, second, *_ = find_all(made(tmp_path, size=size), 0, "CROR,")
    assert abs(first.start[0] - second.start[0]) == pytest.approx(CARD_POINTS[size][0], abs=0.2)


@pytest.mark.parametrize("paper", ["letter", "a4", "card"])
@pytest.mark.parametrize("size", CARD_POINTS)
@pytest.mark.parametrize("duplex", ["long-edge", "short-edge"])
def test_each_back_lands_upright_behind_its_own_front(tmp_path, paper, size, duplex):
    path = made(tmp_path, layout="flashcards", paper=paper, size=size, duplex=duplex)
    (width, height), checked = CARD_POINTS[size], []
    with pypdfium2.PdfDocument(path) as document:
        (across, down), sides = document[0].get_size(), len(document)

    def through(x, y):
        return (across - x, y) if duplex == "long-edge" else (x, down - y)

    def cards(page, footer_lines):
        """Each card's centre and text, found from its footer, which starts 11 pt inside it."""
        lines = lines_of(path, page)
        for _, (x, y), (dx, dy) in (line for line in lines if line.text.startswith("CROR")):
            right, up = width / 2 - 11, height / 2 - 11 - 8.54 * (footer_lines - 1)
            centre = x + dx * right - dy * up, y + dy * right + dx * up
            reach = (width / 2, height / 2) if dx else (height / 2, width / 2)
            on_it = [
                line.text
                for line in lines
                if all(abs(a - b) < r for a, b, r in zip(line.start, centre, reach, strict=True))
            ]
            yield centre, (centre[0] - 9 * dy, centre[1] + 9 * dx), "".join(on_it)

    for sheet in range(0, sides, 2):
        backs = list(cards(sheet + 1, 3 if size == "poker" else 2))
        for centre, above, front in cards(sheet, 1):
            ((_, behind_above, back),) = [b for b in backs if dist(through(*b[0]), centre) < 1]
            assert dist(through(*behind_above), above) < 1
            assert front.startswith(FRONTS[back[:3]].replace(" ", ""))
            checked.append(back[:3])
    assert sorted(checked) == list(FRONTS)


def test_an_offset_moves_only_the_backs(tmp_path):
    def starts(offset):
        path = made(tmp_path, layout="flashcards", offset=offset)
        return [find_all(path, page, "CROR")[0].start for page in (0, 1)]

    (front, back), (moved_front, moved_back) = starts((0, 0)), starts((2.54, -5.08))
    assert moved_front == front
    assert moved_back == pytest.approx((back[0] + 7.2, back[1] + 14.4), abs=0.1)


def test_the_fold_over_form_has_front_and_back_on_one_side(tmp_path):
    text = page_texts(made(tmp_path, layout="flashcards", duplex="fold"))[0]
    assert FRONTS["417"] in text
    assert "Limited to Limited" in text


@pytest.mark.parametrize(("mono", "coloured"), [(False, True), (True, False)])
def test_mono_has_no_colour(tmp_path, mono, coloured):
    with pypdfium2.PdfDocument(made(tmp_path, mono=mono)) as document:
        bitmap = document[0].render(scale=0.5, force_bitmap_format=pypdfium2.raw.FPDFBitmap_BGRx)
        pixels = bytes(bitmap.buffer)
    assert (pixels[0::4] != pixels[2::4]) == coloured


@pytest.mark.parametrize("colour", [CAUTION, WARNING, QUIET])
def test_coloured_text_stays_dark_in_mono(tmp_path, colour):
    page = stacked(paragraph("In doubt", 200, 40, bold=True, colour=colour))
    list(pdf_run([page], tmp_path / "out.pdf", "", mono=True))
    with pypdfium2.PdfDocument(tmp_path / "out.pdf") as document:
        assert min(bytes(document[0].render(grayscale=True).buffer)[:9000]) < 110


@pytest.mark.parametrize(
    ("language", "paper"), [("en_US.UTF-8", "letter"), ("fr_CA", "letter"), ("en_GB.UTF-8", "a4")]
)
def test_the_usual_paper_follows_the_locale(monkeypatch, language, paper):
    monkeypatch.setenv("LC_ALL", language)
    assert usual_paper() == paper


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out.pdf").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SigviewError, match=r"out\.pdf: no space left"):
        made(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_missing_folder_and_a_locked_file_are_reported(tmp_path):
    with pytest.raises(SigviewError, match="does not exist"):
        made(tmp_path / "absent")
    (tmp_path / "out.pdf").write_text("old")
    (tmp_path / "out.pdf").chmod(0o444)
    with pytest.raises(SigviewError, match="read-only"):
        made(tmp_path)
    assert (tmp_path / "out.pdf").read_text() == "old"


def test_a_cancel_leaves_the_old_file_whole(tmp_path):
    (path := tmp_path / "out.pdf").write_text("old")
    run = pdf_run(pages_of(PrintOptions(ENTRIES)), path, "", False)
    assert next(run) == 1
    run.close()
    assert path.read_text() == "old"
