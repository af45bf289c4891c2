"""Finding a railroad, pinning it, and the question at the first start."""

import json

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from sigview.window.dialogs.my_railroads import MyRailroads
from sigview.window.widgets.ruleset_groups import best_match, matching


def rows(rulesets):
    model = rulesets.view.model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def opened(app):
    app.press("Ctrl+R")
    return app.window.header.picker.open_list


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("up", "up"),
        ("Amtrak", "norac"),
        ("b & o", "bo"),
        ("the pennsy", "prr"),
        ("canadian pac", "cror"),
        ("santa fe 1959", "atsf-1959"),
        ("union pacific rail", "up"),
        ("Pensylvania", "prr"),
    ],
)
def test_a_railroad_is_found_by_any_name(library, typed, found):
    assert best_match(typed, matching(typed, library.all())).id == found


def test_the_list_is_grouped_and_says_years_and_what_is_fictional(app):
    listed = rows(opened(app))
    places = ["In use", "BNSF, BNSF Railway, 2022", "Historic", "Fictional"]
    assert [row for row in listed if row in places] == places
    assert all("(fictional)" in row for row in listed[listed.index("Fictional") + 1 :])


def test_the_keyboard_finds_and_picks(app):
    rulesets = opened(app)
    app.type("nowhere central")
    assert rows(rulesets) == ["No ruleset has this name"]
    app.press("Return")
    assert app.shown[0] == "cror"
    app.type("amtrak")
    app.press("Return")
    assert app.shown[0] == "norac"
    assert not QApplication.activePopupWidget()


def test_a_pin_goes_on_top_of_every_list_and_is_kept(launch):
    app = launch("cror")
    opened(app)
    app.type("frisco")
    app.press("Ctrl+D", "Escape")
    assert app.shown[0] == "cror"
    app.window.close()
    again = launch()
    again.press("Ctrl+4")
    again.click(picker := again.window.views.study.choices.rulesets)
    heading, first, after, *_ = rows(picker.open_list)
    assert (heading, first.split(",")[0], after) == ("Pinned", "Frisco", "In use")


def test_ticks_outlast_the_search_that_hides_them(app):
    app.press("Ctrl+4")
    app.click(picker := app.window.views.study.choices.rulesets)
    for name in ("frisco", "bnsf"):
        QTest.keyClicks(picker.open_list.search, name)
        app.press("Return")
    app.press("Escape")
    assert set(picker.ticked) == {"cror", "slsf", "bnsf"}
    assert picker.currentText() == "3 rulesets"


def test_a_first_start_pins_the_chosen_railroads_and_opens_one(launch, home):
    app = launch()
    app.window.ask_railroads_once()
    dialog = app.dialog(MyRailroads)
    QTest.keyClicks(dialog.rulesets.search, "union pacific\r")
    app.push(dialog, "Done")
    assert app.shown[0] == "up"
    assert json.loads((home / "settings.json").read_text())["pinned"] == ["up"]


def test_someone_who_upgrades_is_asked_once_and_keeps_their_place(launch, home):
    home.mkdir()
    (home / "settings.json").write_text('{"format": 1, "ruleset": "atsf", "rule": "9.56"}')
    app = launch()
    app.window.ask_railroads_once()
    app.push(app.dialog(MyRailroads), "Not now")
    assert app.shown[:2] == ("atsf", "9.56")
    again = launch()
    again.window.ask_railroads_once()
    assert not again.window.findChildren(MyRailroads)
