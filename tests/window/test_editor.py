import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QMessageBox

from bundle import ROOT
from editor.samples import HOUSE, library_with_samples
from pdfs import page_texts
from sigview.library.catalogue import Library
from sigview.model.meaning import Limit, Meaning
from sigview.notation.writing import notation
from sigview.window.dialogs.printing import PrintDialog
from window.driver import spoken


@pytest.fixture
def launch(launch):
    """Work left unsaved is dropped after the test, so that its window closes unasked."""
    apps = []
    yield lambda *arguments: apps.append(launch(*arguments)) or apps[-1]
    for app in apps:
        if session := app.window.editing.session:
            session.discard()


@pytest.fixture
def pine(launch, home):
    """The editor, open on the first rule of a hand-written file."""
    library_with_samples(home)
    app = launch("pine-valley")
    app.press("F2")
    return app


def editor(app):
    return app.window.editing.session.view


def status(app):
    return app.window.editing.session.bar.status.text()


def rows(app):
    QApplication.processEvents()
    return spoken(editor(app).rule_list.rules)


def click_row(app, tiles, text):
    """The lists are refilled after an edit, so a row is looked for only once that is done."""
    app.window.editing.session.draft.settle()
    app.click_tile(tiles, text)


def retype(app, box, text):
    app.click(box)
    app.press("Ctrl+A", "Backspace")
    app.type(text)


def limit(term):
    return Limit(term, term)


def looks_of(rule):
    return [notation(each.look) for each in rule.appearances]


def test_a_railroad_is_built_from_nothing_compared_and_printed(app, home, tmp_path):
    app.press("Ctrl+N")
    app.wait(app.dialog().isActiveWindow)
    app.type("Pine Valley")
    app.press("Return")
    app.window.activateWindow()
    app.wait(app.window.isActiveWindow)
    view = editor(app)
    looks, meaning = view.looks, view.form.meaning

    def word(number, name, indication):
        app.type(number)
        app.press("Tab")
        app.type(name)
        app.press("Tab")
        app.type(indication)

    def click_lamp(head, times):
        for _ in range(times):
            app.click_part("head", str(head), canvas=looks.canvas)

    word("9.50", "Clear", "Proceed.")
    click_lamp(0, times=1)
    app.click(looks.add)
    app.choose(meaning.speeds["here"], "Track speed")

    app.click(view.rule_list.tools["add"])
    word("9.55", "Approach", "Be ready to stop at the next signal.")
    click_lamp(0, times=2)
    app.click(looks.add)
    app.choose(meaning.speeds["here"], "Track speed")
    app.choose(meaning.speeds["next"], "Stop")

    app.press("Ctrl+Return")
    word("0405", "Medium Clear", "Medium Speed through the turnouts.")
    app.press("Ctrl+L", "R", "+", "Down", "G", "Return")
    app.choose(meaning.speeds["here"], "Medium Speed")
    app.click(meaning.flags["diverging"])

    app.press("Ctrl+Return")
    word("9.70", "Restricting", "Restricted Speed.")
    retype(app, looks.typed, "red over yellow")
    app.press("Return")
    retype(app, meaning.speeds["here"], "restr")

    app.press("Ctrl+Return")
    word("9.80", "Stop", "Stop.")
    app.click(looks.edit_bar.remove_head)
    click_lamp(0, times=3)
    app.click(looks.add)
    app.choose(meaning.speeds["here"], "Stop")

    click_row(app, view.rule_list.rules, "Speeds and details")
    retype(app, view.details.speeds.rows[0].passenger, "30")
    retype(app, view.details.speeds.rows[2].passenger, "15")
    app.press("Ctrl+S")
    assert status(app) == "Saved"
    book = Library(home).get("pine-valley")
    assert [(rule.label, looks_of(rule), rule.meaning) for rule in book.rules] == [
        ("9.50 Clear", ["G"], Meaning(limit("normal"))),
        ("9.55 Approach", ["Y"], Meaning(limit("normal"), next=limit("stop"))),
        ("0405 Medium Clear", ["R/G"], Meaning(limit("medium"), diverging=True)),
        ("9.70 Restricting", ["R/Y"], Meaning(limit("restricted"))),
        ("9.80 Stop", ["R"], Meaning(limit("stop"))),
    ]
    assert "  - rule: 9.50\n" in book.path.read_text(encoding="utf-8")
    assert (book.speeds["medium"].freight, book.speeds["restricted"].freight) == (30, 15)

    click_row(app, view.rule_list.rules, "9.70")
    app.wait(lambda: any("Diverging Approach" in row for row in spoken(view.side_panel.rows)))
    app.press("Ctrl+W", "Ctrl+3")
    assert app.window.editing.session is None
    beside = app.window.views.side_by_side
    app.pick(beside.pickers[1], "bnsf")
    cells = [cell for cell in spoken(beside.table) if cell]
    assert any(cell.startswith("9.70 Restricting") for cell in cells)
    assert any("Restricting becomes Diverging Approach (more permissive" in cell for cell in cells)

    app.press("Ctrl+1", "Ctrl+E")
    app.push(dialog := app.dialog(PrintDialog), "Save as PDF")
    app.name_file(pdf := tmp_path / "pine.pdf")
    app.wait(lambda: "Saved" in dialog.status.text())
    printed = " ".join(" ".join(page_texts(pdf)).split())
    for words in ("9.50 Clear", "0405 Medium Clear", "9.80 Stop", "30 mph", "through the turnouts"):
        assert words in printed


def test_the_graph_and_the_equivalents_follow_the_meaning(launch):
    app = launch("atsf")
    app.click(app.view.rule_pane.edit)
    view = editor(app)
    QApplication.processEvents()
    before = spoken(view.side_panel.rows)
    retype(app, view.form.meaning.speeds["next"], "35")
    mine, theirs = view.graph.entries
    assert (mine.rule.meaning.next, theirs.rule.meaning.next) == (limit("35"), None)
    assert "35" in view.graph.profiles[0].words
    app.wait(lambda: spoken(view.side_panel.rows) != before)


def test_a_bundled_book_gets_a_version_whose_changes_are_marked_and_reverted(launch, home):
    app = launch("atsf")
    app.click_tile(app.rules, "9.52")
    app.press("F2")
    view = editor(app)
    app.type("Approach Fifty")
    app.press("Ctrl+S")
    path = home / "rulesets" / "my-santa-fe.yaml"
    assert path.read_text(encoding="utf-8").endswith(
        "atsf\n\nrules:\n  - id: 9.52\n    name: Approach Fifty\n"
    )
    app.wait(lambda: [row[:4] for row in rows(app) if "Changed" in row] == ["9.52"])
    app.click(view.form.revert)
    assert view.form.texts["name"].text == "Advance Approach"
    app.click(view.rule_list.tools["remove"])
    assert not any("9.52" in row for row in rows(app))
    app.from_menu(view.rule_list.removed, "Bring back 9.52")
    app.press("Ctrl+S", "Ctrl+W")
    assert "9.52" not in path.read_text(encoding="utf-8")
    assert app.shown[:2] == ("my-santa-fe", "9.52")

    app.open("atsf", "9.60")
    app.press("F2")
    assert "already have your own version" in app.message("Edit My Santa Fe")
    assert editor(app).form.texts["name"].text == "Restricting"


def test_leaving_an_untouched_version_leaves_no_file_and_returns_to_the_rule(launch, home):
    app = launch("atsf")
    app.click_tile(app.rules, "9.52")
    app.press("F2", "Ctrl+W")
    assert app.shown == ("atsf", "9.52", "Y/G")
    assert list(home.glob("*/*")) == []


def test_an_unlisted_signal_is_added_to_a_rule(launch):
    app = launch("atsf")
    app.press("Ctrl+L", "P")
    app.push(app.view.rule_pane, "Add this to a rule")
    app.wait(app.dialog().isActiveWindow)
    app.press("Down", "Down", "Return")
    rule = app.window.editing.session.draft.ruleset.by_id["9.51"]
    assert looks_of(rule)[-1] == notation(editor(app).looks.look) == "P"
    assert editor(app).isVisible()


def test_looks_are_replaced_moved_and_removed(pine):
    looks, draft = editor(pine).looks, pine.window.editing.session.draft
    pine.click_part("head", "1", canvas=looks.canvas)
    assert looks.caution.text() == "Not in this rule yet."
    pine.click(looks.replace)
    pine.click(looks.tools["later"])
    assert looks_of(draft.ruleset.rules[0]) == ["G", "G/L", "dwarf G"]
    click_row(pine, looks.strip, "Dwarf")
    pine.click(looks.tools["remove"])
    assert looks_of(draft.ruleset.rules[0]) == ["G", "G/L"]
    retype(pine, looks.typed, "green, mauve")
    assert looks.fault.isVisible()
    assert not looks.add.isEnabled()
    retype(pine, looks.typed, "Y/R")
    pine.press("Ctrl+W")
    assert "not in the rule yet" in pine.message("Add it")
    pine.message("Cancel")
    assert looks.caution.text() == "0405 Approach also has this look."


def test_a_fault_shows_as_it_is_typed_and_bars_saving(pine, home):
    view = editor(pine)
    box = view.form.meaning.speeds["next"]
    retype(pine, box, "12.5")
    assert "no speed '12.5'" in box.accessibleDescription()
    assert view.graph.profiles == [None]
    click_row(pine, view.rule_list.rules, "0405")
    pine.press("Ctrl+S")
    assert "fault in 9.50 Clear" in pine.message()
    assert (box.currentText(), view.focusWidget()) == ("12.5", box)
    assert (home / "rulesets" / "pine-valley.yaml").read_text(encoding="utf-8") == HOUSE


def test_the_wheel_does_not_change_a_speed(pine):
    box, still = editor(pine).form.meaning.speeds["here"], Qt.ScrollPhase.NoScrollPhase
    buttons = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    turn = QWheelEvent(QPointF(), QPointF(), QPoint(), QPoint(0, -120), *buttons, still, False)
    QApplication.sendEvent(box, turn)
    assert (box.currentText(), status(pine)) == ("Track speed", "Saved")


def test_undo_takes_back_whole_words_across_rules_and_saves(pine, home):
    view, path = editor(pine), home / "rulesets" / "pine-valley.yaml"
    pine.type("Highball")
    pine.press("Ctrl+S", "Ctrl+D")
    pine.type("1")
    pine.press("Ctrl+Shift+Down", "Ctrl+S")
    assert [rule.number for rule in Library(home).get("pine-valley").aspects][:3] == [
        *("9.50", "0405", "1")
    ]
    pine.press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert view.form.texts["name"].text == "Highball"
    pine.press("Ctrl+Z", "Ctrl+S")
    assert (view.form.texts["name"].text, path.read_text(encoding="utf-8")) == ("Clear", HOUSE)
    pine.press("Ctrl+Shift+Z")
    assert (view.form.texts["name"].text, status(pine)) == ("Highball", "Unsaved changes")


def test_speeds_and_details_are_edited(pine, home):
    click_row(pine, editor(pine).rule_list.rules, "Speeds and details")
    page = editor(pine).details
    limited, medium, _ = page.speeds.rows
    pine.click(limited.remove)
    assert "used by 0405 Approach" in limited.fault.text()
    pine.click(medium.remove)
    retype(pine, page.speeds.new_name, "Yard")
    pine.press("Return")
    pine.type("10")
    retype(pine, page.texts["year"].box, "62")
    assert page.texts["year"].fault.isVisible()
    retype(pine, page.texts["year"].box, "1962")
    pine.choose(page.status, "Fictional")
    retype(pine, limited.name, "Fast")
    pine.press("Ctrl+S")
    book = Library(home).get("pine-valley")
    assert [(s.name, s.freight) for s in book.speeds.values()] == [
        *(("fast", 40), ("restricted", 15), ("yard", 10))
    ]
    assert (book.year, book.title) == (1962, "Pine Valley (fictional)")
    assert book.by_id["0405"].meaning.reduce == limit("fast")


def test_a_pair_and_a_search_take_the_editors_place_and_give_it_back(pine):
    view = editor(pine)
    pine.type("Highball")
    pine.window.editing.session.draft.settle()
    QApplication.processEvents()
    tile = view.side_panel.rows.find_tile(lambda tile: tile.target and not tile.members)
    if not tile.isValid():
        view.side_panel.rows.set_open(view.side_panel.rows.find_tile(lambda t: t.members), True)
        tile = view.side_panel.rows.find_tile(lambda tile: tile.target and not tile.members)
    pine._click_item(view.side_panel.rows, tile)
    assert not view.isVisible()
    assert pine.window.state.selection.place.rule.name == "Highball"
    pine.press("Escape")
    assert view.isVisible()
    pine.press("Ctrl+F")
    pine.type("Y/R")
    assert pine.shown == ("pine-valley", "0405", "Y/R")
    pine.push(pine.window, "Back to the editor")
    assert view.isVisible()
    assert view.form.texts["name"].text == "Highball"


def test_closing_asks_first(pine, home):
    pine.type("Highball")
    pine.press("Ctrl+Q")
    assert pine.message("Cancel") == "Save your changes to Pine Valley?"
    assert pine.window.isVisible()
    pine.press("Ctrl+Q")
    QTest.keyClick(pine.dialog(QMessageBox), Qt.Key.Key_Return)
    assert not pine.window.isVisible()
    assert Library(home).get("pine-valley").rules[0].name == "Highball"
    assert list((home / "unsaved").glob("*")) == []


def test_a_crash_loses_nothing(pine, launch, home):
    pine.type("Highball")
    pine.wait(lambda: list(home.glob("unsaved/*.draft")))
    (file,) = home.glob("unsaved/*.draft")
    pine.wait(lambda: b"Highball" in file.read_bytes())
    assert launch().window.findChildren(QMessageBox) == [], "its own window is still open"
    left = file.read_bytes()
    pine.window.editing.session.discard()
    file.write_bytes(left)

    app = launch()
    assert "unsaved changes to Pine Valley" in app.message("Recover")
    assert editor(app).form.texts["name"].text == "Highball"
    app.click(app.window.editing.session.bar.save)
    assert (home / "rulesets" / "pine-valley.yaml").read_text(encoding="utf-8") == HOUSE.replace(
        "Clear", "Highball"
    )
    assert list(home.glob("unsaved/*.draft")) == []


def test_a_file_changed_on_disk_is_followed_or_asked_about(pine, home):
    path = home / "rulesets" / "pine-valley.yaml"
    path.write_text(HOUSE.replace("Clear", "Green"))
    pine.wait(lambda: editor(pine).form.texts["name"].text == "Green")
    retype(pine, editor(pine).form.texts["name"].box, "Mine")
    path.write_text(theirs := HOUSE.replace("Clear", "Theirs"))
    pine.press("Ctrl+S")
    assert "changed by another program" in pine.message("Save mine as a copy")
    assert path.read_text(encoding="utf-8") == theirs
    assert pine.shown[0] == "pine-valley-2"
    assert "Mine" in pine.text


def test_an_import_leads_to_its_to_do_list(app, home):
    rules = "{name: Clear, meaning: {here: normal}, appearances: G}, {name: Stop}, {name: Slow}"
    (home / "rulesets" / "new.yaml").write_text(
        f"{{format: 1, id: new, name: N, rules: [{rules}]}}"
    )
    app.wait(lambda: app.window.state.store.find("new"))
    app.pick(app.window.header.picker, "new")
    app.push(app.window, "Open the to-do list")
    assert rows(app) == ["Stop. No look or meaning", "Slow. No look or meaning"]
    app.press("Ctrl+L", "R", "Return")
    app.choose(editor(app).form.meaning.speeds["here"], "Stop")
    app.wait(lambda: rows(app)[0].startswith("Stop. Done"))
    assert editor(app).rule_list.tabs.buttons[1].text() == "To do (1)"


def test_it_fits_a_small_screen_and_names_its_controls(launch):
    app = launch("cror")
    app.press("F2")
    app.window.resize(1024, 640)
    for row in ("405", "Speeds and details"):
        click_row(app, editor(app).rule_list.rules, row)
        QApplication.processEvents()
        assert app.window.size().toTuple() == (1024, 640)
    assert all(box.accessibleName() for box in editor(app).findChildren(QComboBox))


def test_the_editor_is_not_loaded_at_start_up():
    code = "import sys, sigview.window.application; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    loaded = run.stdout.split()
    assert "sigview.window.editing" in loaded
    assert [
        name for name in loaded if name.startswith("ruamel") or "editor" in name.split(".")
    ] == []


def test_a_freight_figure_of_its_own_stays_while_the_other_is_typed(pine):
    click_row(pine, editor(pine).rule_list.rules, "Speeds and details")
    limited, medium, _ = editor(pine).details.speeds.rows
    retype(pine, limited.freight, "10")
    retype(pine, limited.passenger, "100")
    retype(pine, medium.freight, "")
    retype(pine, medium.passenger, "35")
    speeds = pine.window.editing.session.draft.ruleset.speeds.values()
    assert [(each.passenger, each.freight) for each in speeds][:2] == [(100, 10), (35, None)]


@pytest.mark.parametrize("key", ["Ctrl+Q", "Ctrl+N", "Ctrl+W"])
def test_every_way_out_asks_about_a_signal_that_is_not_added(pine, home, key):
    retype(pine, editor(pine).looks.typed, "L/L")
    pine.type("/mauve")
    pine.press("Ctrl+2", key)
    assert editor(pine).isVisible()
    assert "not in the rule yet" in pine.message("Add it")
    pine.message("Save")
    assert looks_of(Library(home).get("pine-valley").rules[0])[-1] == "L/L"


def test_a_corrected_signal_can_replace_its_look_on_the_way_out(pine, home):
    pine.press("Ctrl+L", "L", "Ctrl+W")
    pine.message("Replace")
    pine.message("Save")
    assert looks_of(Library(home).get("pine-valley").rules[0]) == ["L/R", "G", "dwarf G"]


def test_a_version_that_is_never_saved_gives_way_to_its_base(launch):
    app = launch("norac")
    app.press("Ctrl+4", "Ctrl+1", "F2", "Ctrl+W")
    assert app.window.views.study.choices.rulesets.ticked == ["norac"]
    while app.window.state.selection.can_go_back:
        app.window.state.selection.back()
        assert app.shown[0] == "norac"


def test_leaving_a_search_returns_to_the_field_that_was_being_edited(pine):
    pine.press("Ctrl+F")
    pine.type("Y/R")
    pine.press("Escape")
    assert QApplication.focusWidget() is editor(pine).form.texts["name"].box


def test_undo_takes_back_only_the_speed_name_that_is_being_typed(pine):
    click_row(pine, editor(pine).rule_list.rules, "Speeds and details")
    limited, medium, _ = editor(pine).details.speeds.rows
    retype(pine, medium.passenger, "25")
    retype(pine, limited.name, "Fast")
    pine.press("Ctrl+Z")
    assert (limited.name.text(), medium.passenger.text()) == ("Limited Speed", "25")


def test_the_keypads_enter_adds_rules_and_looks(pine):
    pine.press("Ctrl+Enter", "Ctrl+L", "L", "Enter")
    added = pine.window.editing.session.draft.ruleset.rules[1]
    assert (added.name, len(added.appearances)) == ("New rule", 1)
