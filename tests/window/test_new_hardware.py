"""Lower-quadrant arms, lamps with no arm, gaps, two-colour rows and shaped plates, by mouse."""

import pytest
from PySide6.QtCore import QAbstractAnimation, QVariantAnimation

from doubtful_book import install
from sigview.notation.writing import notation
from sigview.study.syllabus import Drill

BOOK = """\
format: 1
id: elm
name: Elm
rules:
  - {{rule: "1", name: Asked, indication: Proceed., appearances: ["{}"]}}
  - {{rule: "2", name: Other, kind: note}}
"""
LOWER = "semaphore -60:square:G/0:fishtail:Y"
# What a user does from the blank signal: click a head, pick from its menu, or use a button.
SOLUTIONS = {
    LOWER: lambda app, page: app.click_part("head", "0", canvas=page.editor),
    "semaphore 45/Y": lambda app, page: [
        app.click_part("head", key, canvas=page.editor) for key in "011"
    ],
    "R/_/Y": lambda app, page: [
        *(app.click_part("head", key, canvas=page.editor) for key in "00011"),
        app.click(page.edit_bar.spaced),
    ],
    "dwarf position 90:G:R": lambda app, page: app.from_part_menu(
        "head", "0", "Vertical green above red", page.editor
    ),
    "G +NAB": lambda app, page: [
        app.click_part("head", "0", canvas=page.editor),
        app.from_menu(page.edit_bar.plaques, "Notched plate"),
    ],
}


def opened(launch, home, look):
    install(home, BOOK.format(look), "elm")
    return launch("elm")


@pytest.mark.parametrize("look", SOLUTIONS)
def test_set_the_lamps_can_be_solved_by_clicks(launch, home, look):
    app = opened(launch, home, look)
    app.press("Ctrl+4")
    study = app.window.views.study
    app.click(study.choices.drills[Drill.SET_LAMPS])
    page = study.question_page
    assert notation(page.editor.look) != look
    SOLUTIONS[look](app, page)
    assert notation(page.editor.look) == look
    app.click(page.go_on)
    assert study.feedback_page.verdict.text() == "Right"


def test_a_level_arm_drops_where_the_book_is_lower_quadrant(launch, home):
    app = opened(launch, home, LOWER)
    swing = app.canvas.findChild(QVariantAnimation)
    app.click_part("head", "0")
    assert app.shown[1:] == (None, "semaphore 0:square/0:fishtail:Y")
    assert swing.state() == QAbstractAnimation.State.Running
    colours = []
    for time in (0, swing.duration()):
        swing.setCurrentTime(time)
        colours.append([lamp.colour for lamp in app.canvas.drawing.lights])
    assert colours == [["G", "Y"], ["R", "Y"]]
    app.press("Ctrl+L")
    app.type("g")
    assert app.shown[1:] == ("1", LOWER)


def test_an_arm_swings_above_a_lamp_but_never_into_the_other_quadrant(launch, home):
    app = opened(launch, home, "semaphore 45/Y")
    swing = app.canvas.findChild(QVariantAnimation)
    app.click_part("head", "0")
    assert (app.shown[2], swing.state()) == ("semaphore 90/Y", QAbstractAnimation.State.Running)
    swing.setCurrentTime(swing.duration() // 2)
    # Between two roundels the arm shows no light, and the fixed lamp stays lit.
    assert [lamp.colour for lamp in app.canvas.drawing.lights] == ["Y"]
    app.from_part_menu("head", "0", "Arm lowered green")
    assert (app.shown[2], swing.state()) == ("semaphore -60:G/Y", QAbstractAnimation.State.Stopped)


def test_the_spaced_button_follows_the_signal(launch, home):
    app = opened(launch, home, "R/_/Y")
    bar = app.view.edit_bar
    assert bar.spaced.isChecked()
    app.click(bar.spaced)
    assert (app.shown[1:], bar.spaced.isChecked()) == ((None, "R/Y"), False)
    app.click(bar.dwarf)
    assert not bar.spaced.isEnabled()


def test_a_plate_with_no_letters_is_named_by_its_shape(launch, home):
    app = opened(launch, home, "G +NAB")
    assert app.canvas.accessibleName() == "Green with notched plate"
    app.from_part_menu("plaque", "NAB", "Take off the notched plate")
    assert "green with notched plate" in app.text
    assert "NAB" not in app.text
