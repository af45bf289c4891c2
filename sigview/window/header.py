"""The row at the top: Back and Forward, the ruleset picker, the search box and the views."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QTabBar, QToolButton, QWidget

from sigview.model.ruleset import Ruleset
from sigview.window.state.selection import first_place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import styled
from sigview.window.widgets.layouts import row
from sigview.window.widgets.ruleset_picker import RulesetPicker
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, TIGHT, icon, scaled_font


class SearchBox(QLineEdit):
    """Enter or Down goes on to the results."""

    entered = Signal()

    def __init__(self) -> None:
        super().__init__()
        clear = QAction(icon("close", "quiet"), "Clear the search", self)
        clear.triggered.connect(self.clear)
        self.addAction(clear, QLineEdit.ActionPosition.TrailingPosition)
        clear.setVisible(False)
        self.textChanged.connect(lambda text: clear.setVisible(bool(text)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Down):
            self.entered.emit()
        else:
            super().keyPressEvent(event)


class Header(QWidget):
    def __init__(self, state: WindowState, views: Mapping[str, str]) -> None:
        """`views` gives each view's name its icon."""
        super().__init__()
        self._state = state
        self.back, self.forward = QToolButton(), QToolButton()
        self.picker = RulesetPicker("Ruleset", state, text_of=self._picker_text)
        self.picker.setMinimumContentsLength(19)
        self.picker.setFont(scaled_font(self.font(), bold=True))
        self.search = SearchBox()
        self.search.setAccessibleName("Search")
        self.search.setPlaceholderText("Search, or type the lamps you saw: red over yellow")
        self.search.addAction(icon("search", "quiet"), QLineEdit.ActionPosition.LeadingPosition)
        self.search.setMaxLength(200)
        self.tabs = QTabBar()
        self.tabs.setAccessibleName("View")
        self.tabs.setDrawBase(False)
        self.tabs.setUsesScrollButtons(False)
        for name, icon_name in views.items():
            self.tabs.addTab(icon(icon_name), name)
        history = row(self.back, self.forward)
        history.setSpacing(0)
        layout = row(history, self.picker, self.search, self.tabs, grow=self.search)
        layout.setSpacing(GAP)
        layout.setContentsMargins(GAP, TIGHT, GAP, GAP)
        styled(self, Variant.BAR)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.picker.picked.connect(self._pick)
        state.store.changed.connect(self._follow)
        state.selection.changed.connect(self._follow)

    def set_history_actions(self, back: QAction, forward: QAction) -> None:
        back.setIcon(icon("back"))
        self.back.setDefaultAction(back)
        forward.setIcon(icon("forward"))
        self.forward.setDefaultAction(forward)

    def focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def open_picker(self) -> None:
        self.picker.setFocus()
        self.picker.showPopup()

    def _picker_text(self, ruleset: Ruleset) -> str:
        about = str(ruleset.year or "")
        if ruleset.path and not ruleset.bundled:
            in_library = ruleset.path.parent == self._state.store.library.folder
            about = "yours" if in_library else f"file: {ruleset.path.name}"
        return ruleset.title if about in ruleset.title else f"{ruleset.title}  \u00b7  {about}"

    def _follow(self) -> None:
        self.picker.set_ruleset(self._state.selection.place.ruleset)

    def _pick(self, ruleset: Ruleset) -> None:
        if ruleset is not self._state.selection.place.ruleset:
            self._state.selection.go(first_place(ruleset))
