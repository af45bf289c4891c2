"""The main job: click through aspects, compare railroads, print cards."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from pdfs import page_texts
from sigview.window.dialogs.printing import PrintDialog
from window.driver import LEFT, NO_MODIFIER, spoken


def test_from_an_aspect_to_its_equivalent_and_on_to_cards(app, tmp_path):
    assert app.shown == ("cror", "405", "G/R/R")
    app.press(*["Down"] * 6)
    assert app.shown == ("cror", "411", "Y/R/R")
    assert app.canvas.accessibleName() == "Yellow over red over red"
    assert all(
        part in app.text for part in ("411 Clear to Stop", "Ready to stop", "Documented look")
    )
    app.click_tile(app.view.forms, "Staggered yellow over red")
    assert app.shown == ("cror", "411", "staggered Y/R")

    assert "Caltrain SF" in app.row(app.answers(), "No equivalent")
    app.click_tile(app.panel.rows, "Close. Santa Fe 9.56. Approach")
    assert "Santa Fe also demands 40 mph" in app.text
    app.click(app.view.pair_bar.go)
    assert app.shown[:2] == ("atsf", "9.56")
    assert app.window.header.picker.currentText().startswith("Santa Fe")
    app.click(app.window.header.back)
    assert app.shown == ("cror", "411", "staggered Y/R")
    app.click(app.window.header.forward)
    app.press("Escape")

    app.from_menu("File", "Export cards")
    dialog = app.dialog(PrintDialog)
    app.push(dialog, "Save as PDF")
    app.name_file(tmp_path / "deck")
    app.wait(lambda: "Saved" in dialog.status.text())
    text = " ".join(page_texts(tmp_path / "deck.pdf"))
    assert all(rule.label in text for rule in app.window.state.selection.place.ruleset.rules)


def test_the_dangerous_look_alike_comes_first_and_a_false_name_is_flagged(app):
    app.open("csx", "1286. Medium Approach")
    app.click_tile(app.view.forms, "Red over yellow over red")
    app.click(app.view.edit_bar.remove_head)
    assert app.shown == ("csx", "1286", "R/Y")
    heading, first = spoken(app.panel.rows)[:2]
    assert (heading, first.split(". ")[:2]) == ("These lamps mean", ["Danger", "Restricting"])
    app.click_tile(app.answers(), "CSX Chessie C-1290")
    assert app.text.strip().startswith("Danger: More restrictive there.")
    app.open("atsf", "9.52")
    app.click_tile(app.panel.rows, "Same name, another meaning")
    app.click_tile(app.panel.rows, "CSX 1282-A. Advance Approach")
    assert app.text.strip().startswith("Same name, another meaning.")


def test_a_danger_and_a_caution_differ_in_more_than_colour(app):
    app.open("csx", "1286. Medium Approach")
    app.press("Ctrl+3")
    view = app.window.views.side_by_side
    app.pick(view.pickers[1], "cror")
    app.click(view.whole_summary)
    badges = {tile.badge for _, tile in view.table.model().tiles() if tile.badge}
    assert {(each.text, each.tone, each.bold) for each in badges} == {
        ("Danger", "danger", True),
        ("Caution", "caution", False),
    }


def test_the_choice_of_rulesets_is_kept(launch):
    app = launch("cror")
    app.reset(app.panel.compared, "None")
    app.pick(app.panel.compared, "csx-chessie")
    for each in (app, launch("cror")):
        listed = {tile.target.entry.label for tile in each.answers().tiles if tile.target}
        assert listed == {"CSX Chessie C-1281 Clear"}


def test_the_side_panel_answers_for_every_ruleset(app):
    app.click_tile(app.rules, "411. Clear to Stop")
    said = spoken(app.answers())
    rows = said[said.index("This meaning is shown as") :]
    for ruleset in app.window.state.store.rulesets:
        assert ruleset.id == "cror" or any(ruleset.title in row for row in rows)


def test_the_context_strip_leads_to_its_signals(app):
    app.click_tile(app.rules, "411. Clear to Stop")
    strip = app.view.context
    assert [(thumb.place.rule.number, speed) for thumb, speed in strip.steps] == [
        ("415", "Track speed"),
        ("411", "Track speed"),
        ("439", "Stop"),
    ]
    assert "example" in strip.accessibleName()
    QTest.mouseClick(strip, LEFT, NO_MODIFIER, strip.step_box(strip.plot(), 2).center().toPoint())
    assert app.shown[1] == "439"
    strip.setFocus()
    app.press("Left", "Return")
    assert app.shown[1] == "411"


def point_of(pane, text):
    cursor = pane.document().find(text)
    cursor.setPosition(cursor.selectionStart() + 2)
    pane.setTextCursor(cursor)
    return pane.cursorRect(cursor).center()


def test_a_named_speed_shows_its_figure_on_hover(app):
    app.open("caltrain-speed", "9.1.22")
    pane = app.view.rule_pane
    point = point_of(pane, "Medium Speed")
    QApplication.sendEvent(
        pane.viewport(), QHelpEvent(QEvent.Type.ToolTip, point, pane.mapToGlobal(point))
    )
    assert "35 mph passenger and 25 freight" in QToolTip.text()
    QToolTip.hideText()
    app.wait(lambda: not QToolTip.isVisible())


def test_a_cab_signal_and_its_aspect_link_to_each_other(app):
    app.open("csx-conrail", "CR-1285. Approach")
    pane = app.view.rule_pane
    pane.setFocus()
    app.press("Tab", "Return")
    assert app.shown == ("csx-conrail", "CR-1279", "cab Y")
    QTest.mouseClick(pane.viewport(), LEFT, NO_MODIFIER, point_of(pane, "CR-1285 Approach"))
    assert app.shown[1] == "CR-1285"


def test_the_filters_narrow_the_list(app):
    app.open("atsf", "9.50")
    app.from_menu(app.window.rule_list.hardware, "Semaphore")
    numbers = [tile.target.rule.number for tile in app.rules.tiles if tile.thumbs]
    assert numbers == ["9.50", "9.56", "9.60", "9.61", "9.62"]
    app.click(app.window.rule_list.documented)
    assert not any(tile.thumbs for tile in app.rules.tiles)
    assert "The filter hides" in spoken(app.rules)[0]


def test_the_book_itself_has_a_page(app):
    app.click_tile(app.rules, "Speeds, territory and sources")
    assert all(part in app.text for part in ("Diverging Speed", "25 mph", "Sources"))


def click_signal(table, spoken_as):
    index, rect = next(
        (index, rect)
        for index, _ in table.model().tiles()
        for rect, thumb in table.delegate.layout(index).thumbs
        if thumb.spoken == spoken_as and thumb.place.ruleset.id == "cror"
    )
    table.scrollTo(index)
    corner = table.visualRect(index).topLeft()
    QTest.mouseClick(table.viewport(), LEFT, NO_MODIFIER, corner + rect.center())


def test_a_click_on_the_chart_opens_that_signal(app):
    app.press("Ctrl+2")
    click_signal(app.window.views.chart.table, "Dwarf flashing red")
    assert (app.window.views.current_name, app.shown) == ("Signal", ("cror", "438", "dwarf FR"))
    app.press("Ctrl+2")
    QTest.keyClick(app.window.views.chart.table, Qt.Key.Key_Down)
    QTest.keyClick(app.window.views.chart.table, Qt.Key.Key_Return)
    assert app.shown[1] == "439"


def test_side_by_side_with_its_summary_and_switch(app):
    app.press("Ctrl+3")
    view = app.window.views.side_by_side

    app.pick(view.pickers[0], "csx")
    app.pick(view.pickers[1], "csx-chessie")
    assert "Moving from CSX to CSX Chessie" in spoken(view.table)
    assert "Track speed. The same" in spoken(view.table)
    app.click(view.differences_only)
    assert "Track speed. The same" not in spoken(view.table)
    assert "None" in spoken(view.table)
    app.pick(view.pickers[2], "cror")
    assert view.table.model().columnCount() == 4
    click_signal(view.table, "Dwarf flashing red")
    assert app.shown == ("cror", "438", "dwarf FR")


def test_search_takes_lamps_numbers_and_words_as_they_are_typed(app):
    results = app.window.search.results
    app.press("Ctrl+F")
    app.type("yellow over flashing gren")
    assert "'gren'; did you mean 'green'?" in " ".join(spoken(results))
    app.press("Backspace")
    app.type("en")
    app.press("Return")
    assert app.shown == ("cror", "406", "Y/FG")
    app.press("Ctrl+F")
    app.type("c-1290")
    app.press("Return", "Escape")
    assert app.shown[:2] == ("csx-chessie", "C-1290")
    assert app.rules.isVisible()


def test_every_form_of_a_rule_is_offered(app):
    app.open("csx-conrail", "CR-1291")
    assert (
        app.view.forms.model().rowCount()
        == len(app.window.state.selection.place.rule.appearances)
        > 12
    )
