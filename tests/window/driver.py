"""Work the window as a user does: with clicks and keys."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMessageBox,
)

from sigview.notation.writing import notation

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
WAIT_MS = 30_000


class Driver:
    def __init__(self, window, qtbot):
        self.window, self.qtbot = window, qtbot
        self.view, self.rules = window.signal_view, window.rule_list.rules
        self.canvas, self.panel = self.view.canvas, self.view.side_panel

    @property
    def shown(self):
        """The ruleset, the rule's number and the drawn look."""
        ruleset, rule, _ = self.window.desk.selection.place
        return ruleset.id, rule and rule.number, self.canvas.look and notation(self.canvas.look)

    @property
    def text(self):
        return self.view.rule_pane.toPlainText()

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=WAIT_MS)

    def press(self, *keys):
        """Keys such as "Down" or "Ctrl+E", sent to whatever has the focus."""
        for key in keys:
            QApplication.processEvents()
            combination = QKeySequence(key)[0]
            QTest.keyClick(self._focused(), combination.key(), combination.keyboardModifiers())

    def type(self, text):
        QTest.keyClicks(self._focused(), text)

    def click(self, widget):
        QApplication.processEvents()
        assert widget.isVisible()
        assert widget.isEnabled()
        QTest.mouseClick(widget, LEFT, PLAIN, QPoint(8, widget.height() // 2))

    def push(self, parent, text):
        buttons = parent.findChildren(QAbstractButton)
        self.click(
            next(b for b in buttons if b.isVisible() and b.text().replace("&", "").startswith(text))
        )

    def click_tile(self, tiles, text):
        row = next(at for at, tile in enumerate(tiles.tiles) if text in tile.spoken)
        tiles.scrollToItem(tiles.item(row))
        QApplication.processEvents()
        QTest.mouseClick(
            tiles.viewport(), LEFT, PLAIN, tiles.visualItemRect(tiles.item(row)).center()
        )

    def click_part(self, part, key, modifiers=PLAIN, canvas=None):
        canvas = canvas or self.canvas
        spot = next(spot for spot in canvas.parts if spot[:2] == (part, key))
        x, y = canvas.placement().of(spot.rect).centre
        QTest.mouseClick(canvas, LEFT, modifiers, QPoint(int(x), int(y)))

    def choose(self, box, text):
        """Walk a combo box to an item with the arrow keys."""
        wanted = next(at for at in range(box.count()) if box.itemText(at).startswith(text))
        for _ in range(abs(wanted - box.currentIndex())):
            QTest.keyClick(box, Qt.Key.Key_Down if wanted > box.currentIndex() else Qt.Key.Key_Up)

    def open(self, ruleset, rule):
        self.choose(self.window.header.picker, f"{ruleset}  ")
        self.click_tile(self.rules, rule)

    def from_menu(self, menu, text):
        """Open a menu by its key or its button, and click an item."""
        if isinstance(menu, str):
            bar = self.window.menuBar()
            title = next(action for action in bar.actions() if action.text() == f"&{menu}")
            QTest.mouseClick(bar, LEFT, PLAIN, bar.actionGeometry(title).center())
            popup = QApplication.activePopupWidget()
        else:
            # A button's own click would block in the menu's event loop.
            (popup := menu.menu()).popup(menu.mapToGlobal(QPoint()))
        action = next(a for a in popup.actions() if a.text().replace("&", "").startswith(text))
        QTest.mouseClick(popup, LEFT, PLAIN, popup.actionGeometry(action).center())
        popup.close()

    def dialog(self, kind=QDialog):
        def visible():
            return [each for each in self.window.findChildren(kind) if each.isVisible()]

        self.wait(visible)
        return visible()[-1]

    def message(self, answer="OK"):
        box = self.dialog(QMessageBox)
        text = box.text()
        self.push(box, answer)
        return text

    def name_file(self, path):
        name = self.dialog(QFileDialog).findChild(QLineEdit, "fileNameEdit")
        name.setText(str(path))
        QTest.keyClick(name, Qt.Key.Key_Return)

    def _focused(self):
        if not QApplication.focusWidget():
            # With no window manager, nothing hands the focus back after a dialog or a menu.
            self.window.activateWindow()
            self.wait(QApplication.focusWidget)
        return QApplication.focusWidget()


def spoken(tiles):
    return [tile.spoken for tile in tiles.tiles]
