import json
import sys

import pytest
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QTextBrowser

from bundle import IDS, RULESETS
from sigview.window.application import catch_errors
from sigview.window.view_stack import ViewName


def test_the_layout_and_the_last_rule_are_restored(launch):
    app = launch()
    app.open("atsf", "9.56")
    app.click_tile(app.view.forms, "Semaphore")
    app.view.splitters["panes"].setSizes([250, 290, 190])
    app.press("Ctrl+Shift+N")
    sizes = app.view.splitters["panes"].sizes()
    app.window.close()
    again = launch()
    assert again.shown == ("atsf", "9.56", "semaphore 45:square")
    assert again.view.splitters["panes"].sizes() == pytest.approx(sizes, abs=3)
    assert again.window.menu_actions.night.isChecked()


WRONG = {
    "ruleset": "gone",
    "rule": 5,
    "geometry": "zz",
    "splitter_body": "00ff",
    "hardware": ["x"],
    "night": "yes",
}


@pytest.mark.parametrize("stored", ["{broken", "[]", json.dumps(WRONG)])
def test_damaged_settings_fall_back_to_defaults(launch, home, stored):
    home.mkdir()
    (home / "settings.json").write_text(stored)
    place = launch().window.state.selection.place
    assert (place.ruleset.id, place.rule) == (IDS[0], RULESETS[0].rules[0])


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_shows_a_dialog_and_leaves_the_window_open(app, home, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr("sigview.window.dialogs.help.source_words", lambda _: 1 / 0)
    catch_errors(app.window)
    app.from_menu("Help", "About")
    assert "sigview.log" in app.message()
    assert "ZeroDivisionError" in (home / "sigview.log").read_text()
    assert app.window.isVisible()


@pytest.mark.parametrize(("item", "words"), [("Keyboard", "Ctrl+E"), ("About", "JMRI")])
def test_help_lists_the_shortcuts_and_the_sources(app, item, words):
    app.from_menu("Help", item)
    assert words in app.dialog().findChild(QTextBrowser).toPlainText()


def test_tab_reaches_every_pane(app):
    reached = set()
    for _ in range(40):
        app.press("Tab")
        reached.add(QApplication.focusWidget())
    header, view = app.window.header, app.view
    panes = {
        header.picker,
        header.search,
        header.tabs,
        app.rules,
        app.canvas,
        view.forms,
        view.context,
    }
    assert panes | {view.rule_pane, view.edit_bar.dwarf, app.panel.rows} <= reached


def test_every_view_fits_a_small_screen(app):
    app.window.resize(1024, 640)
    for number in range(1, len(ViewName) + 1):
        app.press(f"Ctrl+{number}")
        QApplication.processEvents()
        assert app.window.size().toTuple() == (1024, 640)
    app.press("Ctrl+1")
    QApplication.processEvents()
    assert app.window.minimumSizeHint().expandedTo(app.window.size()).toTuple() == (1024, 640)


def test_the_window_follows_a_change_of_theme_and_font(app, qapp):
    palette, font, line = qapp.palette(), qapp.font(), app.rules.delegate.options.line
    larger = qapp.font()
    larger.setPointSizeF(font.pointSizeF() * 1.5)
    try:
        qapp.setPalette(QPalette(QColor("#303030"), QColor("#202020")))
        qapp.setFont(larger)
        app.wait(lambda: app.rules.delegate.options.dark and app.rules.delegate.options.line > line)
        assert app.rules.viewport().grab().toImage().pixelColor(190, 200).lightness() < 100
    finally:
        qapp.setPalette(palette)
        qapp.setFont(font)


def test_rows_take_the_height_that_their_text_needs_after_a_change_of_width(app):
    for keys in ("Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+1"):
        app.press(keys)
    app.view.splitters["panel"].setSizes([820, 200])
    for tiles in (app.rules, app.panel.rows):
        at = tiles.model().index(1, 0)
        app.wait(lambda t=tiles, at=at: t.visualRect(at).height() == t.delegate.layout(at).height)


def test_the_picker_also_steers_the_views_that_choose_their_own_rulesets(app):
    app.press("Ctrl+3")
    app.pick(app.window.header.picker, "csx")
    assert app.window.views.side_by_side.rulesets[0].id == "csx"
    app.press("Ctrl+4")
    app.pick(app.window.header.picker, "csx-chessie")
    assert app.window.views.study.choices.rulesets.ticked == ["csx-chessie"]
