"""Work the window as a user does: with clicks and keys."""

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent, QKeySequence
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

LEFT, NO_MODIFIER = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
WAIT_MS = 30_000


class Driver:
    def __init__(self, window, qtbot):
        self.window, self.qtbot = window, qtbot
        self.view, self.rules = window.views.signal, window.rule_list.rules
        self.canvas, self.panel = self.view.canvas, self.view.side_panel

    @property
    def shown(self):
        """The ruleset, the rule's number and the drawn look."""
        ruleset, rule, _ = self.window.state.selection.place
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
        QTest.mouseClick(widget, LEFT, NO_MODIFIER, QPoint(8, widget.height() // 2))

    def push(self, parent, text):
        buttons = parent.findChildren(QAbstractButton)
        self.click(
            next(b for b in buttons if b.isVisible() and b.text().replace("&", "").startswith(text))
        )

    def row(self, tiles, text):
        """What the first row with this text says."""
        return next(line for line in spoken(tiles) if text in line)

    def click_tile(self, tiles, text):
        self._click_item(tiles, tiles.find_tile(lambda tile: text in tile.spoken))

    def answers(self):
        """Open every group of the side panel, and give its list."""
        rows, at = self.panel.rows, 0
        while at < rows.model().rowCount():
            rows.model().set_open(at, True)
            at += 1
        return rows

    def click_part(self, part, key, modifiers=NO_MODIFIER, canvas=None):
        canvas = canvas or self.canvas
        QTest.mouseClick(canvas, LEFT, modifiers, _point_of(canvas, part, key))

    def from_part_menu(self, part, key, text, canvas=None):
        """Right-click a part of the signal, and click an item of its menu."""
        point = _point_of(canvas := canvas or self.canvas, part, key)
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, canvas.mapToGlobal(point))
        QApplication.sendEvent(canvas, event)
        _click_action(QApplication.activePopupWidget(), text)

    def choose(self, box, text):
        """Open a combo box, and pick the item with this text or else the first that begins so."""
        at = box.findText(text)
        at = at if at >= 0 else box.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert at >= 0
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(at, 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)

    def pick(self, picker, ruleset_id):
        """Open a ruleset picker and click a row: to choose it, or to tick or clear it."""
        self.click(picker)
        rulesets = picker.open_list
        self._click_item(rulesets.view, rulesets.index_of(self.window.state.store.find(ruleset_id)))
        if picker.open_list:
            QTest.keyClick(rulesets.search, Qt.Key.Key_Escape)

    def reset(self, picker, text):
        """Open a picker of several rulesets, and push All, Pinned or None."""
        self.click(picker)
        self.push(picker.open_list.window(), text)
        QTest.keyClick(picker.open_list.search, Qt.Key.Key_Escape)

    def open(self, ruleset_id, rule):
        self.pick(self.window.header.picker, ruleset_id)
        self.click_tile(self.rules, rule)

    def from_menu(self, menu, text):
        """Open a menu by its key or its button, and click an item."""
        if isinstance(menu, str):
            bar = self.window.menuBar()
            title = next(action for action in bar.actions() if action.text() == f"&{menu}")
            QTest.mouseClick(bar, LEFT, NO_MODIFIER, bar.actionGeometry(title).center())
            popup = QApplication.activePopupWidget()
        else:
            # A button's own click would block in the menu's event loop.
            (popup := menu.menu()).popup(menu.mapToGlobal(QPoint()))
        _click_action(popup, text)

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

    def drop(self, path):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path))])
        for kind in (QDragEnterEvent, QDropEvent):
            rest = (Qt.DropAction.CopyAction, data, LEFT, NO_MODIFIER)
            try:
                event = kind(QPointF(9, 9), *rest)
            except TypeError:  # Qt 6.8 takes only a QPoint, which 6.12 deprecates.
                event = kind(QPoint(9, 9), *rest)
            QApplication.sendEvent(self.window, event)

    def name_file(self, path):
        name = self.dialog(QFileDialog).findChild(QLineEdit, "fileNameEdit")
        name.setText(str(path))
        QTest.keyClick(name, Qt.Key.Key_Return)

    def _click_item(self, view, index):
        assert index.isValid()
        QApplication.processEvents()
        view.scrollTo(index)
        QTest.mouseClick(view.viewport(), LEFT, NO_MODIFIER, view.visualRect(index).center())

    def _focused(self):
        if popup := QApplication.activePopupWidget():
            return popup.focusWidget() or popup
        if not QApplication.focusWidget():
            # With no window manager, nothing hands the focus back after a dialog or a menu.
            self.window.activateWindow()
            self.wait(QApplication.focusWidget)
        return QApplication.focusWidget()


def spoken(view):
    """What each row of a list, or each cell of a table, says to a screen reader."""
    return [index.data() for index, _ in view.model().tiles()]


def _point_of(canvas, part, key):
    QApplication.processEvents()
    spot = next(spot for spot in canvas.parts if spot[:2] == (part, key))
    return QPoint(*map(int, canvas.placement().of(spot.rect).centre))


def _click_action(popup, text):
    names = {action.text().replace("&", ""): action for action in popup.actions()}
    action = names.get(text) or next(each for name, each in names.items() if name.startswith(text))
    popup.setActiveAction(action)
    QTest.mouseClick(popup, LEFT, NO_MODIFIER, popup.actionGeometry(action).center())
    popup.close()
