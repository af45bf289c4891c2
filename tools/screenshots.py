"""Make the pictures in `docs/images` again. It needs no display, and leaves your settings alone."""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from sigview.cards.layouts import pages_of
from sigview.cards.page_painter import paint_page
from sigview.cards.print_options import PrintOptions
from sigview.library.catalogue import Library
from sigview.model.ruleset import Entry
from sigview.study.syllabus import Drill
from sigview.window.main_window import MainWindow
from sigview.window.state.selection import PairedBy, first_place, pair_with, place_of
from sigview.window.view_stack import ViewName
from sigview.window.widgets.style_sheet import apply_theme

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "images"
WINDOW = QSize(1280, 820)
PAGE_SCALE = 1.0


def window_pictures(library: Library) -> dict[str, QImage]:
    bnsf = library.get("bnsf")
    window = MainWindow(library, place_of(Entry(bnsf, bnsf.find("9.1.12"))))
    window.resize(WINDOW)
    window.show()
    window.state.store.load_all()

    def grab() -> QImage:
        QTest.qWait(200)
        return window.grab().toImage()

    selection = window.state.selection
    window.state.preferences.set_pinned({"cror"})
    selection.set_pair(pair_with(selection.place, library.get("cror"), PairedBy.LAMPS))
    pictures = {"window": grab()}
    settings = window.state.preferences.settings
    settings.set("side_by_side", ["bnsf", "norac"])
    window.views.show_view(ViewName.SIDE_BY_SIDE)
    pictures["side-by-side"] = grab()
    selection.go(first_place(library.get("cror")))
    window.views.show_view(ViewName.STUDY)
    study = window.views.study
    study.rng.seed(1)
    study.start(Drill.CHOOSE)
    question = study.lesson.question
    assert question
    wrong = next(at for at, rule in enumerate(question.choices) if rule is not question.entry.rule)
    study.question_page.answers[wrong].click()
    pictures["study"] = grab()
    selection.set_pair(None)
    selection.open(place_of(Entry(bnsf, bnsf.find("9.1.12"))))
    window.editing.edit()
    pictures["editor"] = grab()
    window.close()
    return pictures


def printed_picture(library: Library) -> QImage:
    """A sheet of cards beside a page of the wall chart."""
    cror = library.get("cror")
    entries = tuple(Entry(cror, rule) for rule in cror.rules)
    pages = [
        next(pages_of(options))
        for options in (PrintOptions(entries[5:]), PrintOptions(entries, "chart"))
    ]
    width, height = round(pages[0].width * PAGE_SCALE), round(pages[0].height * PAGE_SCALE)
    image = QImage(2 * width + 30, height + 20, QImage.Format.Format_RGB32)
    image.fill(QColor("#8A929B"))
    with QPainter(image) as painter:
        for at, page in enumerate(pages):
            painter.resetTransform()
            painter.translate(10 + at * (width + 10), 10)
            painter.fillRect(0, 0, width, height, QColor("#FFFFFF"))
            paint_page(painter, page, PAGE_SCALE, mono=False)
    return image


def main(folder: Path) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    apply_theme(QApplication([]), dark=False)
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as home:
        library = Library(Path(home))
        for name, image in {**window_pictures(library), "cards": printed_picture(library)}.items():
            if not image.save(str(folder / f"{name}.png")):
                sys.exit(f"Cannot write {name}.png in {folder}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else FOLDER)
