import pytest
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QComboBox, QPlainTextEdit

from bundle import IDS
from sigview.cli import main
from sigview.window.dialogs.import_preview import ImportPreview

PINE = """\
format: 1
id: pine
name: <b>Pine</b> & Co
rules:
  - {rule: "1", name: <b>x</b>, indication: "<img src=a> &amp;", meaning: {here: normal},
     appearances: [G]}
  - {rule: "2", name: Vague}
"""


@pytest.fixture
def pine(tmp_path):
    (path := tmp_path / "pine.yaml").write_text(PINE)
    return path


def import_dropped(app, path):
    app.drop(path)
    app.push(app.dialog(), "Import")


def test_an_import_is_shown_compared_kept_and_removed(launch, pine):
    app = launch()
    app.press("Ctrl+O")
    app.name_file(pine)
    app.push(app.dialog(ImportPreview), "Import")
    assert app.shown == ("pine", "1", "G")
    assert app.window.header.picker.currentText() == "<b>Pine</b> & Co  \u00b7  yours"
    assert app.text.startswith("1 <b>x</b>\n<img src=a> &amp;")
    assert app.row(app.answers(), "Same. CROR 405. Clear Signal")
    app.click_tile(app.rules, "Vague")
    assert "not compared" in app.text
    app.window.close()
    app = launch()
    assert app.shown[:2] == ("pine", "2")
    app.from_menu("File", "Remove this ruleset")
    assert "<b>Pine</b>" in app.message("Remove")
    assert "is kept as" in app.message()
    assert app.shown[0] == IDS[0]
    assert app.window.header.picker.count() == len(IDS)


def test_a_dropped_file_whose_id_is_taken_asks_first(app, pine):
    import_dropped(app, pine)
    pine.write_text(PINE.replace("[G]", "[L]"))
    import_dropped(app, pine)
    assert "belongs to one of your rulesets" in app.message("Cancel")
    assert app.shown == ("pine", "1", "G")
    import_dropped(app, pine)
    app.message("Keep both")
    assert app.shown == ("pine-2", "1", "L")
    import_dropped(app, pine)
    app.message("Replace")
    assert app.shown == ("pine", "1", "L")


def test_every_fault_of_an_import_is_listed(app, pine):
    pine.write_text(PINE.replace("normal", "norml").replace("name: Vague", "nmae: Vague"))
    app.drop(pine)
    faults = app.dialog().findChild(QPlainTextEdit).toPlainText()
    assert "pine.yaml:5: unknown speed 'norml'; did you mean 'normal'?" in faults
    assert "pine.yaml:7: unknown field 'nmae'" in faults


def test_a_new_ruleset_reloads_live_and_outlasts_a_bad_save(app, home, monkeypatch):
    opened = []
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: opened.append(url.fileName()) or True
    )
    app.press("Ctrl+N")
    app.wait(app.dialog().isActiveWindow)
    app.type("My CROR")
    app.pick(app.dialog().findChild(QComboBox), "cror")
    app.push(app.dialog(), "Create")
    app.press("Ctrl+S", "Ctrl+W")
    app.from_menu("File", "Edit this ruleset's file")
    assert (app.shown, opened) == (("my-cror", "405", "G/R/R"), ["my-cror.yaml"])
    path = home / "rulesets" / "my-cror.yaml"
    start = f"{path.read_text()}rules:\n"
    path.write_text(f"{start}  - {{id: 405, indication: Word for word.}}\n")
    app.wait(lambda: "Word for word." in app.text)
    # Saved as many editors do: beside the file, and then renamed over it.
    (draft := home / "draft").write_text(f"{start}  - {{id: 405, appearances: [mauve]}}\n")
    draft.replace(path)
    app.wait(app.window.fault_banner.isVisible)
    assert "Word for word." in app.text
    app.click(app.window.fault_banner.button)
    assert "'mauve'" in app.dialog().findChild(QPlainTextEdit).toPlainText()
    path.write_text(f"{start}  - {{id: 405, appearances: [P]}}\n")
    app.wait(lambda: app.shown[2] == "P")
    assert not app.window.fault_banner.isVisible()


def test_a_ruleset_imported_from_the_command_line_turns_up_on_a_first_run(app, pine):
    assert main(["import", str(pine)]) == 0
    app.wait(lambda: app.window.header.picker.count() == len(IDS) + 1)
