"""The row at the top: Back and Forward, the ruleset picker, the search box and the views."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QTabBar, QToolButton, QWidget

from sigview.model.ruleset import Ruleset
from sigview.window.state.selection import first_place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.layouts import row
from sigview.window.widgets.ruleset_picker import RulesetPicker


class SearchBox(QLineEdit):
    """Enter or Down goes on to the results."""

    entered = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Down):
            self.entered.emit()
        else:
            super().keyPressEvent(event)


class Header(QWidget):
    def __init__(self, state: WindowState, view_names: Sequence[str]) -> None:
        super().__init__()
        self._state = state
        self.back, self.forward = QToolButton(), QToolButton()
        self.picker = RulesetPicker("Ruleset", state, text_of=self._picker_text)
        self.picker.setMinimumContentsLength(27)
        self.search = SearchBox()
        self.search.setAccessibleName("Search")
        self.search.setPlaceholderText(
            "Search, or type the lamps you saw: yellow over flashing green"
        )
        self.search.setMaxLength(200)
        self.tabs = QTabBar()
        self.tabs.setAccessibleName("View")
        self.tabs.setDrawBase(False)
        self.tabs.setUsesScrollButtons(False)
        for name in view_names:
            self.tabs.addTab(name)
        layout = row(self.back, self.forward, self.picker, self.search, self.tabs, grow=self.search)
        layout.setContentsMargins(4, 3, 4, 0)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.picker.picked.connect(self._pick)
        state.store.changed.connect(self._follow)
        state.selection.changed.connect(self._follow)

    def set_history_actions(self, back: QAction, forward: QAction) -> None:
        self.back.setDefaultAction(back)
        self.back.setArrowType(Qt.ArrowType.LeftArrow)
        self.forward.setDefaultAction(forward)
        self.forward.setArrowType(Qt.ArrowType.RightArrow)

    def focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def open_picker(self) -> None:
        self._state.store.load_all()
        self.picker.setFocus()
        self.picker.showPopup()

    def _picker_text(self, ruleset: Ruleset) -> str:
        origin = "bundled"
        if ruleset.path and not ruleset.bundled:
            in_library = ruleset.path.parent == self._state.store.library.folder
            origin = f"{'yours' if in_library else 'file'}: {ruleset.path.name}"
        return f"{ruleset.title}  \u00b7  {origin}"

    def _follow(self) -> None:
        self.picker.set_ruleset(self._state.selection.place.ruleset)

    def _pick(self, ruleset: Ruleset) -> None:
        if ruleset is not self._state.selection.place.ruleset:
            self._state.selection.go(first_place(ruleset))
