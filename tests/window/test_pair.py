"""The side panel's groups, and two signals as a pair."""

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from doubtful_book import DOUBTFUL, install
from pdfs import page_texts
from sigview.model.ruleset import Entry
from sigview.notation.writing import notation
from sigview.painting.pictures import picture_of, png_bytes
from sigview.window.dialogs.printing import PrintDialog
from window.driver import spoken


def other(app):
    """What stands beside the signal: its ruleset, its rule's number and its look."""
    canvas = app.view.stage.other
    if not canvas.isVisible():
        return None
    rule = app.window.state.selection.pair.other.rule
    return canvas.ruleset.id, rule and rule.number, canvas.look and notation(canvas.look)


@pytest.fixture
def paired(launch):
    """BNSF's Diverging Approach beside NORAC's Restricting, which has the same lamps."""
    app = launch("bnsf")
    app.click_tile(app.rules, "9.1.12")
    app.click_tile(app.panel.rows, "Danger. Restricting")
    app.click_tile(app.panel.rows, "NORAC 290")
    return app


def test_red_over_yellow_fits_without_scrolling_and_pinned_railroads_stand_on_top(launch):
    app = launch("bnsf")
    app.window.resize(1280, 820)
    app.click_tile(app.rules, "9.1.12")
    QApplication.processEvents()
    assert app.panel.rows.verticalScrollBar().maximum() == 0
    assert "UP, " in app.row(app.panel.rows, "Red over yellow. ")
    app.window.state.preferences.set_pinned({"norac"})
    assert [row.split(". ")[:3] for row in spoken(app.panel.rows)[:3]] == [
        ["Pinned"],
        ["Danger", "NORAC 290", "Same lamps: Restricting"],
        ["Close", "NORAC 286", "Medium Approach"],
    ]


def test_a_look_alike_opens_beside_the_signal_and_is_walked_with_it(paired):
    app = paired
    assert (app.shown, other(app)) == (("bnsf", "9.1.12", "R/Y"), ("norac", "290", "R/Y"))
    assert "Danger: More restrictive there." in app.text
    assert app.row(app.panel.rows, "CROR 436"), "the group stays open"
    app.click_tile(app.rules, "9.1.11")
    assert (app.shown[2], other(app)) == ("R/FY", ("norac", "286", "R/FY"))
    app.click(app.view.pair_bar.by.buttons[0])
    app.click_tile(app.rules, "9.1.8")
    assert other(app)[:2] == ("norac", "285")
    app.press("Escape")
    assert (app.shown[1], other(app)) == ("9.1.8", None)
    app.press("Alt+Left")
    assert other(app)[:2] == ("norac", "285")
    app.click(app.view.pair_bar.go)
    assert (app.shown[:2], other(app)[:2]) == (("norac", "285"), ("bnsf", "9.1.8"))
    app.pick(app.window.header.picker, "cror")
    assert other(app) is None


def test_a_book_with_no_answer_says_so_and_stays(paired):
    app = paired
    app.press("Ctrl+L")
    app.type("p")
    assert other(app) == ("norac", None, "P/Y")
    assert "Not listed on NORAC" in app.text
    assert not app.view.pair_bar.go.isEnabled()
    app.click_tile(app.rules, "Speeds, territory")
    assert other(app) is None
    assert "Sources" in app.text
    app.click_tile(app.rules, "9.1.15")
    assert other(app)[:2] == ("norac", "292")


def test_the_graph_tells_both_speeds_for_either_kind_of_train(paired):
    graph = paired.view.graph
    assert graph.accessibleDescription() == (
        "BNSF 9.1.12 Diverging Approach, passenger: Turnout speed at this signal; then 40 mph; "
        "Ready to stop at the next signal. "
        "NORAC 290 Restricting, passenger: On sight, at most 20 mph at this signal."
    )
    paired.click(graph.trains.buttons[1])
    plot, image = graph.plot(), graph.grab().toImage()
    blue = {
        mph: image.pixelColor(round(plot.x(0.55)), round(plot.y(mph))).lightness() < 130
        for mph in (30, 40)
    }
    assert blue == {30: True, 40: False}
    paired.press("Escape")
    assert (
        "freight: Turnout speed at this signal; then 30"
        in paired.view.context.accessibleDescription()
    )


def test_the_pair_prints_and_copies(paired, tmp_path):
    app = paired
    app.press("Ctrl+Shift+C")
    image = QGuiApplication.clipboard().image()
    assert image.width() == 2 * app.view.stage.width()
    assert image.height() > 2 * (app.view.stage.height() + app.view.graph.height())
    app.press("Ctrl+Shift+T")
    assert "NORAC 290 Restricting" in QGuiApplication.clipboard().text()
    QGuiApplication.clipboard().clear()
    app.click(app.view.pair_bar.printer)
    dialog = app.dialog(PrintDialog)
    app.push(dialog, "Save as PDF")
    app.name_file(tmp_path / "pair")
    app.wait(lambda: "Saved" in dialog.status.text())
    (page,) = page_texts(tmp_path / "pair.pdf")
    assert all(name in page for name in ("9.1.12 Diverging Approach", "290 Restricting"))


def test_the_pair_opens_by_keyboard_and_fits_a_small_screen(launch):
    app = launch("bnsf")
    app.window.resize(1024, 640)
    app.click_tile(app.rules, "9.1.12")
    app.panel.rows.setFocus()
    app.press("Home", "Right", "Down", "Return")
    assert other(app)[2] == "R/Y"
    reached = set()
    for _ in range(30):
        app.press("Tab")
        reached.add(QApplication.focusWidget())
    bar = app.view.pair_bar
    assert {bar.go, bar.copy, bar.printer, bar.closer, app.view.graph.trains.buttons[0]} <= reached
    assert app.window.size().toTuple() == (1024, 640)


def test_a_pair_shows_doubts_and_follows_an_edit_to_the_other_book(launch, home):
    install(home)
    app = launch("cror")
    app.click_tile(app.rules, "411. Clear to Stop")
    app.click_tile(app.answers(), "Ash Valley 3")
    assert "In doubt: The wording is torn." in app.text
    install(home, DOUBTFUL.replace("Be ready to stop.", "Be <b>wary</b>."))
    app.wait(lambda: "Be <b>wary</b>." in app.text)
    assert other(app)[:2] == ("ash", "3")


def test_a_saved_picture_marks_a_doubtful_look(qapp, home):
    ash = install(home)
    assert b"look in doubt" in png_bytes(picture_of(Entry(ash, ash.rules[0]), 2))
    assert b"look in doubt" not in png_bytes(picture_of(Entry(ash, ash.rules[0]), 1))


def test_side_by_side_draws_a_look_alike_once_and_opens_it_as_a_pair(launch):
    app = launch("bnsf")
    app.press("Ctrl+3")
    view = app.window.views.side_by_side
    app.pick(view.pickers[1], "norac")
    app.pick(view.pickers[2], "cror")
    hazards = [(at, tile) for at, tile in view.table.model().tiles() if tile.tag and tile.thumbs]
    (row,) = [at for at, tile in hazards if notation(tile.thumbs[0].place.look) == "R/Y"]
    cells = [row.siblingAtColumn(column).data() for column in (1, 2, 3)]
    assert cells[0].startswith("9.1.12 Diverging Approach")
    assert cells[1].startswith("Danger. 290 Restricting")
    assert cells[2].startswith("Danger. 436 Restricting")
    app._click_item(view.table, row.siblingAtColumn(3))
    assert (app.shown, other(app)) == (("bnsf", "9.1.12", "R/Y"), ("cror", "436", "R/Y"))
