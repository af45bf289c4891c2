from threading import Event
from types import SimpleNamespace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage, QPageSize
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox, QProgressDialog, QPushButton, QSpinBox

from pdfs import page_texts
from sigview.cards import layouts
from sigview.cards.layouts import pages_of
from sigview.cards.page_painter import print_run
from sigview.cards.poster import poster_pages
from sigview.window.dialogs.printing import PrintDialog

LETTER = QPageSize.PageSizeId.Letter


def saved(app, dialog, path):
    app.push(dialog, "Save as PDF")
    app.name_file(path)
    app.wait(lambda: "Saved" in dialog.status.text())
    return page_texts(path)


def test_the_preview_follows_the_choices_and_the_file_matches_it(app, tmp_path):
    app.press("Ctrl+E")
    dialog = app.dialog(PrintDialog)
    choices = dialog.choices
    app.choose(choices.scope, "This rule")
    app.choose(choices.layout_choice, "Flashcards")
    app.choose(choices.size_choice, "Poker")
    app.choose(choices.paper, "Card stock")
    app.from_menu(choices.hardware, "Dwarf")
    app.pick(choices.equivalents, "atsf")
    app.wait(lambda: dialog.preview.complete)
    assert [(page.width, page.height) for page in dialog.preview.pages] == [(180, 252)] * 2
    front, back = saved(app, dialog, tmp_path / "one.pdf")
    assert front.startswith("Dwarf green over green")
    assert back.startswith("405 Clear Signal")
    assert "Santa Fe: 9.50 Clear (same meaning)" in back


def test_a_long_export_shows_progress_and_a_cancel_writes_nothing(app, tmp_path):
    app.press("Ctrl+E")
    dialog = app.dialog(PrintDialog)
    app.choose(dialog.choices.scope, "All rulesets")
    app.push(dialog, "Save as PDF")
    app.name_file(tmp_path / "all.pdf")
    app.push(app.dialog(QProgressDialog), "Cancel")
    assert "Cancelled" in app.message()
    assert not (tmp_path / "all.pdf").exists()
    assert "Saved" not in dialog.status.text()


def test_a_failure_is_told_and_never_reported_as_success(app, tmp_path):
    app.press("Ctrl+E")
    dialog, printer = app.dialog(PrintDialog), QPrinter()
    printer.setOutputFileName(str(tmp_path / "absent" / "a.pdf"))
    app.wait(lambda: dialog.preview.complete)
    dialog.print_on(printer)
    assert "does not exist" in app.message()
    assert dialog.status.text() == ""


def test_a_printer_gets_the_same_pages(app, tmp_path):
    app.press("Ctrl+E")
    options, printer = (
        app.dialog(PrintDialog).choices.options,
        QPrinter(QPrinter.PrinterMode.HighResolution),
    )
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    list(print_run(pages_of(options), printer, mono=False))
    assert "405 Clear Signal" in page_texts(tmp_path / "printed.pdf")[0]


class Spooler(QPrinter):
    """As on CUPS, whatever was painted comes out, aborted or not. It takes only its own sizes."""

    def __init__(self, tray, *sizes):
        super().__init__(QPrinter.PrinterMode.HighResolution)
        self.setOutputFileName(str(tray))
        self.sizes = [QPageSize(size) for size in sizes]
        self.setPageSize(self.sizes[0])

    def outputFileName(self):
        return ""

    def setPageSize(self, size):
        return any(map(size.isEquivalentTo, self.sizes)) and super().setPageSize(size)

    def setPageLayout(self, layout):
        return self.setPageSize(layout.pageSize()) and super().setPageLayout(layout)


@pytest.fixture
def dialog(app):
    app.press("Ctrl+E")
    dialog = app.dialog(PrintDialog)
    app.choose(dialog.choices.paper, "Letter")
    return dialog


def progress(app, text):
    def showing():
        every = app.window.findChildren(QProgressDialog)
        return [each for each in every if each.isVisible() and text in each.labelText()]

    # Not `wait`, whose turns of the event loop could run the whole job.
    while not showing():
        assert not app.window.findChildren(QMessageBox)
        assert "Sent" not in app.dialog(PrintDialog).status.text()
        QApplication.processEvents()
    return showing()[0]


def test_a_print_that_is_cancelled_part_way_sends_nothing(app, dialog, tmp_path):
    dialog.print_on(Spooler(tray := tmp_path / "tray.pdf", LETTER))
    preparing = progress(app, "Preparing")
    while preparing.value() < 1:
        QApplication.processEvents()
    app.push(preparing, "Cancel")
    assert app.message() == "Cancelled. Nothing was sent to the printer."
    assert not tray.exists()


def test_once_sending_begins_the_whole_job_goes(app, dialog, tmp_path):
    dialog.print_on(Spooler(tray := tmp_path / "tray.pdf", LETTER))
    sending = progress(app, "Sending")
    assert not sending.findChildren(QPushButton)
    QTest.keyClick(sending, Qt.Key.Key_Escape)
    sending.close()
    app.wait(lambda: dialog.status.text() == "Sent to the printer.")
    assert len(page_texts(tray)) == len(dialog.preview.pages) > 1


def test_a_refused_paper_is_told_and_the_printer_s_own_is_offered(app, dialog, tmp_path):
    app.choose(dialog.choices.scope, "This rule")
    app.choose(dialog.choices.paper, "Card stock")
    dialog.print_on(Spooler(tray := tmp_path / "tray.pdf", QPageSize.PageSizeId.A4))
    app.dialog(QMessageBox)
    assert not tray.exists()
    assert "does not take the chosen paper: Card stock" in app.message("Print on A4")
    app.wait(lambda: dialog.status.text() == "Sent to the printer.")
    assert [round(page.width) for page in dialog.preview.pages] == [595]
    assert "405 Clear Signal" in page_texts(tray)[0]


def test_a_size_that_qt_accepts_and_the_printer_does_not_list_is_refused(
    app, dialog, tmp_path, monkeypatch
):
    described = SimpleNamespace(
        supportedPageSizes=lambda: [QPageSize(LETTER)], supportsCustomPageSizes=lambda: False
    )
    monkeypatch.setattr("sigview.window.dialogs.printing.QPrinterInfo", lambda _: described)
    app.choose(dialog.choices.scope, "This rule")
    app.choose(dialog.choices.paper, "A4")
    dialog.print_on(Spooler(tray := tmp_path / "tray.pdf", QPageSize.PageSizeId.A4, LETTER))
    assert "does not take the chosen paper: A4" in app.message("Print on Letter")
    app.wait(lambda: dialog.status.text() == "Sent to the printer.")
    assert "405 Clear Signal" in page_texts(tray)[0]
    app.choose(dialog.choices.paper, "A3")
    assert "Sent" not in dialog.status.text()


def test_the_chosen_line_of_an_open_list_can_be_read(app, dialog):
    box = dialog.choices.paper
    app.click(box)
    view = box.view()
    app.wait(view.isVisible)
    line = view.viewport().grab(view.visualRect(view.currentIndex())).toImage()
    box.hidePopup()
    across = [line.pixelColor(x, line.height() // 2).lightness() for x in range(3, 40)]
    assert max(across) - min(across) > 80


def test_a_printer_that_takes_none_of_our_papers_prints_nothing(app, dialog, tmp_path):
    dialog.print_on(Spooler(tray := tmp_path / "tray.pdf", QPageSize.PageSizeId.A6))
    assert "Choose another printer" in app.message()
    assert not tray.exists()


def test_flashcards_and_posters_start_with_one_look_and_keep_their_own_choice(app, dialog):
    choices = dialog.choices
    for layout, looks in {"Flashcards": "main", "Wall chart": "all", "Poster": "main"}.items():
        app.choose(choices.layout_choice, layout)
        assert choices.options.looks == looks
    app.choose(choices.looks, "Every look")
    app.choose(choices.layout_choice, "Flashcards")
    assert choices.options.looks == "main"
    app.choose(choices.layout_choice, "Poster")
    assert choices.options.looks == "all"


def test_the_dialog_takes_input_while_a_poster_is_laid_out(app, dialog, monkeypatch):
    release = Event()

    def slow_poster(ruleset, rules, options):
        assert release.wait(30)
        yield from poster_pages(ruleset, rules[:2], options)

    monkeypatch.setitem(layouts._CHARTS, "poster", slow_poster)
    app.choose(dialog.choices.layout_choice, "Poster")
    app.choose(dialog.choices.paper, "A2")
    assert (dialog.preview.pages, dialog.preview.complete) == ([], False)
    release.set()
    app.wait(lambda: dialog.preview.complete)
    (page,) = dialog.preview.pages
    assert sorted((round(page.width), round(page.height))) == [1191, 1684]


def test_the_side_by_side_view_prints(app, tmp_path):
    app.press("Ctrl+3")
    app.pick(app.window.views.side_by_side.pickers[1], "atsf")
    app.push(app.window.views.side_by_side, "Print")
    assert (
        "Moving from CROR to Santa Fe" in saved(app, app.dialog(PrintDialog), tmp_path / "d.pdf")[0]
    )


def test_the_signal_and_its_rule_can_be_copied_and_saved(app, tmp_path):
    app.press("Ctrl+Shift+T")
    assert QGuiApplication.clipboard().text().startswith("CROR 405 Clear Signal\nProceed.")
    app.press("Ctrl+Shift+C")
    assert QGuiApplication.clipboard().image().height() == 800
    QGuiApplication.clipboard().clear()
    app.press("Ctrl+Shift+S")
    dialog = app.dialog()
    dialog.findChild(QSpinBox).selectAll()
    QTest.keyClicks(dialog.findChild(QSpinBox), "240")
    app.push(dialog, "Transparent")
    app.push(dialog, "Save as PNG")
    app.name_file(tmp_path / "clear")
    image = QImage(str(tmp_path / "clear.png"))
    assert (image.height(), image.pixelColor(0, 0).alpha()) == (240, 0)


def test_the_menu_exports_an_anki_deck(app, tmp_path):
    app.open("caltrain-sf", "Stop")
    app.from_menu("File", "Export Anki deck")
    app.name_file(tmp_path / "deck")
    assert "Saved" in app.message()
    assert (tmp_path / "deck.apkg").read_bytes().startswith(b"PK")
