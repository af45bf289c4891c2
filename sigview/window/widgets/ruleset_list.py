"""The searchable, grouped list behind every choice of rulesets."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QApplication, QFrame, QLineEdit, QListView, QWidget

from sigview.model.ruleset import Ruleset
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.check_list import check_state
from sigview.window.widgets.layouts import column
from sigview.window.widgets.plain_text import tooltip
from sigview.window.widgets.ruleset_delegate import (
    DESCRIPTION_ROLE,
    ID_ROLE,
    PINNED_ROLE,
    TITLE_ROLE,
    YEAR_ROLE,
    RulesetDelegate,
    pin_rect,
)
from sigview.window.widgets.ruleset_groups import best_match, description, grouped, matching
from sigview.window.widgets.theme import TIGHT, icon

PIN_KEY = "Ctrl+D"
_MOVING_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def key_of(ruleset: Ruleset) -> str:
    """A file that was opened by its path may share its id with a ruleset of the library."""
    return str(ruleset.path or ruleset.id)


class RulesetList(QWidget):
    """`activated` carries the ruleset of a row that was clicked or entered.

    That is None for the `none_text` row. With `ticking`, a row has a box, and `changed` says that
    the user ticked or cleared one. The arrow keys and Enter work from the search field too.
    """

    activated = Signal(object)
    changed = Signal()

    def __init__(
        self,
        name: str,
        state: WindowState,
        ticking: bool = False,
        none_text: str = "",
        pins: bool = True,
    ) -> None:
        super().__init__()
        self._state, self._ticking, self._none_text, self._pins = state, ticking, none_text, pins
        self._ticked: set[str] = set()
        self.search, self.view = QLineEdit(), QListView()
        self.search.setAccessibleName(f"Find a railroad: {name}")
        self.search.setPlaceholderText("Find a railroad by any name")
        self.search.addAction(icon("search", "quiet"), QLineEdit.ActionPosition.LeadingPosition)
        self.search.setMaxLength(100)
        self._model = QStandardItemModel(self)
        self.view.setModel(self._model)
        self.view.setItemDelegate(RulesetDelegate(self.view))
        self.view.setAccessibleName(name)
        self.view.setFrameShape(QFrame.Shape.NoFrame)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        layout = column(self.search, self.view, grow=self.view)
        layout.setSpacing(TIGHT)
        self.setLayout(layout)
        self.setFocusProxy(self.search)
        for watched in (self.search, self.view, self.view.viewport()):
            watched.installEventFilter(self)
        self.search.textChanged.connect(self._search)
        state.store.changed.connect(self._relist)
        state.preferences.pinned_changed.connect(self._relist)
        self._relist()

    @property
    def ticked(self) -> list[str]:
        """Ids, in the library's order, whether or not the search shows them."""
        return [each.id for each in self._state.store.rulesets if each.id in self._ticked]

    @property
    def found(self) -> list[Ruleset]:
        """Those that the search shows, from the top."""
        return [ruleset for group in self._groups().values() for ruleset in group]

    def set_ticked(self, ids: Collection[str]) -> None:
        self._ticked = set(ids)
        self._relist()

    def index_of(self, ruleset: Ruleset | None) -> QModelIndex:
        return self._index_with(key_of(ruleset) if ruleset else "")

    def point_at(self, ruleset: Ruleset | None) -> None:
        self.view.setCurrentIndex(self.index_of(ruleset))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._take_key(watched, event)
        released = event.type() == QEvent.Type.MouseButtonRelease
        if isinstance(event, QMouseEvent) and released and watched is self.view.viewport():
            index = self.view.indexAt(point := event.position().toPoint())
            if event.button() != Qt.MouseButton.LeftButton:
                return False
            if self._pins and pin_rect(self.view.visualRect(index)).contains(point):
                self._pin(index)
            else:
                self._activate(index)
        return False

    def _take_key(self, watched: QObject, event: QKeyEvent) -> bool:
        key, in_search = event.key(), watched is self.search
        if QKeySequence(event.keyCombination()) == QKeySequence(PIN_KEY) and self._pins:
            self._pin(self.view.currentIndex())
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or (
            key == Qt.Key.Key_Space and not (in_search and self.search.text())
        ):
            self._activate(self.view.currentIndex())
            self.search.selectAll()
        elif in_search and key in _MOVING_KEYS:
            QApplication.sendEvent(self.view, event)
        elif not in_search and event.text().isalnum():
            self.search.setFocus()
            self.search.setText(event.text())
        else:
            return False
        return True

    def _ruleset_at(self, index: QModelIndex) -> Ruleset | None:
        rulesets = self._state.store.rulesets
        return next((each for each in rulesets if key_of(each) == index.data(ID_ROLE)), None)

    def _index_with(self, key: str | None) -> QModelIndex:
        rows = (self._model.index(row, 0) for row in range(self._model.rowCount()))
        return next((i for i in rows if key is not None and i.data(ID_ROLE) == key), QModelIndex())

    def _pin(self, index: QModelIndex) -> None:
        if ruleset := self._ruleset_at(index):
            preferences = self._state.preferences
            preferences.set_pinned(preferences.pinned ^ {ruleset.id})

    def _activate(self, index: QModelIndex) -> None:
        if index.data(ID_ROLE) is None:
            return
        ruleset = self._ruleset_at(index)
        if self._ticking and ruleset:
            self._ticked ^= {ruleset.id}
            self._model.itemFromIndex(index).setCheckState(check_state(ruleset.id in self._ticked))
            self.changed.emit()
        self.activated.emit(ruleset)

    def _groups(self) -> dict[str, list[Ruleset]]:
        found = matching(self.search.text(), self._state.store.rulesets)
        return grouped(found, self._state.preferences.pinned if self._pins else ())

    def _search(self, text: str) -> None:
        self._relist()
        self.view.scrollToTop()
        self.point_at(best_match(text, self.found))

    def _relist(self) -> None:
        current, bar = self.view.currentIndex().data(ID_ROLE), self.view.verticalScrollBar()
        scrolled = bar.value()
        self._model.clear()
        if self._none_text and not self.search.text():
            self._model.appendRow(_row(self._none_text, "", self._none_text))
        for heading, group in (self._groups() or {"No ruleset has this name": []}).items():
            item = QStandardItem(heading)
            item.setFlags(Qt.ItemFlag.NoItemFlags)
            self._model.appendRow(item)
            for ruleset in group:
                self._model.appendRow(self._item(ruleset))
        self.view.setCurrentIndex(self._index_with(current))
        bar.setValue(scrolled)

    def _item(self, ruleset: Ruleset) -> QStandardItem:
        about, year = description(ruleset, self.search.text()), str(ruleset.year or "")
        pinned = self._pins and ruleset.id in self._state.preferences.pinned
        spoken = filter(None, (ruleset.title, about, year, "pinned" if pinned else ""))
        item = _row(", ".join(spoken), key_of(ruleset), ruleset.title)
        item.setData(about, DESCRIPTION_ROLE)
        item.setData(year, YEAR_ROLE)
        where = "Bundled with sigview" if ruleset.bundled else str(ruleset.path)
        lines = ruleset.full_title, ruleset.edition, where
        item.setToolTip(tooltip("\n".join(filter(None, lines))))
        if self._pins:
            item.setData(pinned, PINNED_ROLE)
        if self._ticking:
            item.setCheckState(check_state(ruleset.id in self._ticked))
        return item


def _row(spoken: str, key: str, title: str) -> QStandardItem:
    item = QStandardItem(spoken)
    item.setEditable(False)
    item.setData(key, ID_ROLE)
    item.setData(title, TITLE_ROLE)
    return item
