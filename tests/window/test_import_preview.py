"""An import is previewed, and what its file leaves open is settled, before anything is stored."""

from PySide6.QtWidgets import QApplication, QLabel, QListWidget

from formats.samples import aspects_xml, mast_xml
from formats.workbooks import xlsx, zipped
from sigview.window.dialogs.import_preview import ImportPreview
from sigview.window.dialogs.jmri_guesses import JmriGuesses
from sigview.window.dialogs.sheet_columns import SheetColumns
from window.driver import spoken


def previewed(app, path, data):
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    app.drop(path)
    return app.dialog()


def test_the_preview_draws_and_warns_and_cancel_stores_nothing(app, tmp_path):
    preview = previewed(app, tmp_path / "pine.csv", "Rule,Name,Looks\n1,Go,G\n2,Run,G\n3,Halt,\n")
    assert spoken(preview.rules)[1::2] == ["Green", "Green", "No look yet"]
    assert app.row(preview.rules, "3 Halt").endswith("No meaning yet")
    assert app.row(preview.notes, "1 Go and 2 Run have the same look")
    app.push(preview, "Cancel")
    assert app.window.state.store.library.own_files == []


def test_the_user_says_which_column_is_which(app, tmp_path):
    preview = previewed(app, tmp_path / "ulm.csv", "Nr;Begriff;Oben;Unten\n1;Fahrt;G;Y\n")
    columns = preview.findChild(SheetColumns)
    assert not preview.import_button.isEnabled()
    columns.header_row.setFocus()
    app.press("Up")
    for box, field in zip(columns.boxes, ("Rule", "Name", "Top", "Bottom"), strict=True):
        app.choose(box, "Rule number" if field == "Rule" else field)
    assert spoken(preview.rules) == ["1 Fahrt. No meaning yet", "Green over yellow"]
    app.push(preview, "Import")
    assert app.shown == ("ulm", "1", "G/Y")


def test_a_misspelt_heading_waits_and_a_mended_file_is_read_again(app, tmp_path):
    text = "Name,Looks,Nxet\nSlow,mauve,stop\n"
    preview = previewed(app, tmp_path / "pine.csv", text)
    assert app.row(preview.notes, "Choose what the column 'Nxet' holds")
    app.choose(preview.findChild(SheetColumns).boxes[2], "Speed at the next")
    assert app.row(preview.notes, "Row 2: appearance 'mauve'")
    (tmp_path / "pine.csv").write_text(text.replace("mauve", "Y"))
    app.push(preview, "Read the file again")
    app.push(preview, "Import")
    assert app.window.state.selection.place.rule.meaning.next.passenger == "stop"


def test_another_sheet_of_a_workbook(app, tmp_path):
    sheets = {name: [["Name", "Looks"], ["Go", look]] for name, look in (("A", "G"), ("B", "L"))}
    preview = previewed(app, tmp_path / "pine.xlsx", xlsx(sheets))
    app.choose(preview.findChild(SheetColumns).sheet, "B")
    app.push(preview, "Import")
    assert app.shown == ("pine", "", "L")


def test_a_code_page_is_chosen_by_the_line_that_reads_rightly(app, tmp_path):
    name = "\u0421\u0442\u043e\u0439"
    question = previewed(app, tmp_path / "a.csv", f"Name,Looks\n{name},R\n".encode("cp1251"))
    listing = question.findChild(QListWidget)
    listing.setCurrentRow([name in listing.item(n).text() for n in range(listing.count())].index(1))
    app.push(question, "Continue")
    assert name in spoken(app.dialog(ImportPreview).rules)[0]


def test_a_zipped_jmri_system_is_chosen_described_and_corrected(app, tmp_path):
    table = aspects_xml({"name": "Clear", "rule": "1", "indication": "Proceed."})
    files = {
        "elm/aspects.xml": table,
        "elm/appearance-a.xml": mast_xml("Dwarf searchlight", {"Clear": "G"}, "<b>By the yard</b>"),
        "elm/appearance-b.xml": mast_xml("Route indicator", {"Clear": "G"}, "Five white lamps"),
        "oak/aspects.xml": table,
    }
    app.push(previewed(app, tmp_path / "all.zip", zipped(files)), "Continue")
    preview = app.dialog(ImportPreview)
    said = {label.text() for label in preview.findChildren(QLabel)}
    assert {"<b>By the yard</b>", "Five white lamps"} <= said
    mast = preview.findChild(JmriGuesses).masts[0]
    assert spoken(preview.rules)[1] == "Dwarf green (inferred look)"
    app.click(mast.dwarf)
    app.click(mast.plaques)
    mast.plaques.setFocus()
    app.type("number")
    app.push(preview, "Import")
    assert app.shown == ("elm", "1", "G +number")
    assert "Inferred look" in app.text


def test_tab_goes_down_the_columns_in_order(app, tmp_path):
    preview = previewed(app, tmp_path / "pine.csv", "Rule,Name,Looks\n1,Go,G\n")
    columns = preview.findChild(SheetColumns)
    app.wait(preview.isActiveWindow)
    columns.header_row.setFocus()
    for box in columns.boxes:
        app.press("Tab")
        assert QApplication.focusWidget() is box
    app.press("Tab")
    assert QApplication.focusWidget().text() == "&Read the file again"
    app.push(preview, "Cancel")
