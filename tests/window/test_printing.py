from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QProgressDialog, QSpinBox

from pdfs import page_texts
from sigview.cards.layouts import pages_of
from sigview.cards.page_painter import print_run
from sigview.window.dialogs.printing import PrintDialog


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
    app.from_menu(choices.equivalents, "Santa Fe")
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
    app.press("Ctrl+S")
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
