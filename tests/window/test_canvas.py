from PySide6.QtCore import QAbstractAnimation, QPoint, Qt, QTimer, QVariantAnimation
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from sigview.drawing.shapes import Lamp
from window.driver import LEFT, NO_MODIFIER


def pixel(canvas, x, y):
    place = canvas.placement()
    return (
        canvas.grab()
        .toImage()
        .pixelColor(int(place.x + x * place.scale), int(place.y + y * place.scale))
    )


def lamp_pixel(canvas, at):
    lamp = [shape for shape in canvas.drawing.lights if isinstance(shape, Lamp)][at]
    return pixel(canvas, lamp.x, lamp.y)


def running(app):
    return [timer for timer in app.window.findChildren(QTimer) if timer.isActive()]


def test_clicks_change_the_signal_and_the_rule_follows(app):
    app.click_part("head", "0")
    assert app.shown == ("cror", "411", "Y/R/R")
    assert app.row(app.answers(), "Santa Fe 9.56. Approach")
    assert app.rules.currentIndex().data().startswith("411")
    app.click_part("head", "0", Qt.KeyboardModifier.ShiftModifier)
    assert app.shown == ("cror", "415", "FY/R/R")
    bar = app.view.edit_bar
    app.click(bar.flash)
    app.click(bar.remove_head)
    assert app.shown[1:] == ("411", "Y/R")
    app.click_part("head", "0")
    assert app.shown[1:] == ("439", "R/R")
    app.click(bar.staggered)
    assert app.shown[1:] == ("437", "staggered R/R")
    app.click(bar.staggered)
    app.click(bar.dwarf)
    assert app.shown[1:] == ("439", "dwarf R/R")
    app.click(bar.add_head)
    assert app.shown[2] == "dwarf R/R/R"


def test_plaques_make_the_reading_more_specific(app):
    app.open("atsf", "9.62")
    assert app.shown == ("atsf", "9.62", "R")
    app.from_menu(app.view.edit_bar.plaques, "Number plate")
    assert app.shown[1] == "9.61"
    app.from_menu(app.view.edit_bar.plaques, "G plaque")
    assert app.shown[1] == "9.60"
    app.click_part("plaque", "G")
    assert app.shown[1:] == ("9.61", "R +number")
    app.click_part("head", "0")
    app.type("g")
    assert "The number plate makes no difference" in app.text


def test_it_all_works_by_keyboard(app):
    app.press("Ctrl+L")
    app.type("r")
    app.press("Down")
    app.type("gf")
    assert app.shown[1:] == ("416", "R/FG/R")
    app.press("Down", "Space")
    assert app.shown[2] == "R/FG/L"
    app.type("-")
    assert app.shown[2] == "R/FG"
    app.type("+")
    app.press("Alt+Left")
    assert app.shown[2] == "R/FG"


def test_an_unlisted_signal_says_so_and_offers_what_it_can(app):
    app.press("Ctrl+L")
    app.type("--l")
    assert app.shown == ("cror", None, "L")
    assert all(part in app.text for part in ("unlisted", "most restrictive", "Nearest"))
    assert not app.rules.currentIndex().isValid()
    app.click_tile(app.answers(), "Santa Fe 9.60. Restricting")
    app.click(app.view.pair_bar.go)
    assert app.shown == ("atsf", "9.60", "L")


def test_the_menu_of_a_head_offers_every_colour(app):
    QApplication.sendEvent(
        app.canvas, QContextMenuEvent(QContextMenuEvent.Reason.Keyboard, QPoint(9, 9), QPoint(9, 9))
    )
    menu = QApplication.activePopupWidget()
    purple = next(action for action in menu.actions() if action.text() == "Purple")
    QTest.mouseClick(menu, LEFT, NO_MODIFIER, menu.actionGeometry(purple).center())
    assert app.shown[2] == "P/R/R"


def test_markers_of_a_colour_position_light_are_clickable(app):
    app.open("csx", "1281. Clear")
    app.from_menu(app.view.edit_bar.hardware, "Colour position light")
    assert app.shown[1:] == ("1287-A", "cpl G")
    app.click_part("marker", "bottom")
    assert app.shown[1:] == ("1283", "cpl G+bottom:W")
    app.click(app.view.edit_bar.flash)
    assert app.shown[1:] == ("1281-C", "cpl G+bottom:FW")


def test_an_arm_swings_to_the_next_rule_and_its_lamp_follows(app):
    app.open("atsf", "9.50")
    app.click_tile(app.view.forms, "Semaphore")
    app.click_tile(app.rules, "9.62. Stop")
    assert app.shown[2] == "semaphore 0:square"
    swing = app.canvas.findChild(QVariantAnimation)
    assert swing.state() == QAbstractAnimation.State.Running
    colours = []
    for share in (0, 0.5, 1):
        swing.setCurrentTime(int(swing.duration() * share))
        colours += [lamp.colour for lamp in app.canvas.drawing.lights]
    assert colours == ["G", "Y", "R"]
    app.click_part("head", "0")
    assert app.shown[1:] == ("9.56", "semaphore 45:square")


def test_a_lamp_flashes_by_the_one_clock_and_only_while_it_is_seen(app):
    flash_clock = app.window.state.flash_clock
    app.wait(lambda: not running(app))
    app.click_tile(app.rules, "415. Advance Clear to Stop")
    assert [timer.interval() for timer in running(app)] == [500]
    for beat in (False, True):
        flash_clock.set_beat(beat)
        assert (lamp_pixel(app.canvas, 0).red() > 200, lamp_pixel(app.canvas, 1).red() > 200) == (
            beat,
            True,
        )
    app.window.showMinimized()
    app.wait(lambda: not running(app))
    app.window.showNormal()
    app.wait(lambda: running(app))
    app.from_menu("View", "Stop all motion")
    app.wait(lambda: not running(app))
    flash_clock.set_beat(False)
    assert lamp_pixel(app.canvas, 0).red() > 200


def test_night_letters_and_zoom(app):
    app.press("Ctrl+Shift+N")
    assert pixel(app.canvas, 0, -30).lightness() < 20
    assert lamp_pixel(app.canvas, 0).green() > 200
    plain = app.canvas.grab().toImage()
    app.press("Ctrl+Shift+L")
    assert app.canvas.grab().toImage() != plain
    fitted = app.canvas.placement()
    app.press("Ctrl+=", "Ctrl+=")
    assert app.canvas.placement().scale > 1.5 * fitted.scale
    app.press("Ctrl+0")
    assert app.canvas.placement() == fitted
