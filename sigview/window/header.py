"""The row at the top: Back and Forward, the ruleset picker, the search box and the views."""

from PySide6.QtCore import Qt
from PySide6.QtCore import Signal as Event
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QTabBar, QToolButton, QWidget

from sigview.model.ruleset import Ruleset
from sigview.window.state.desk import Desk
from sigview.window.state.selection import first_place
from sigview.window.widgets.plain import row, tooltip

VIEWS = ("Signal", "Chart", "Side by side", "Study")


class SearchBox(QLineEdit):
    """Enter or Down goes on to the results."""

    entered = Event()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Down):
            self.entered.emit()
        else:
            super().keyPressEvent(event)


class Header(QWidget):
    def __init__(self, desk: Desk, back: QAction, forward: QAction) -> None:
        super().__init__()
        self._desk = desk
        self.back, self.forward = QToolButton(), QToolButton()
        arrows = (
            (self.back, back, Qt.ArrowType.LeftArrow),
            (self.forward, forward, Qt.ArrowType.RightArrow),
        )
        for button, action, arrow in arrows:
            button.setDefaultAction(action)
            button.setArrowType(arrow)
        self.picker = QComboBox()
        self.picker.setAccessibleName("Ruleset")
        self.picker.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.picker.setMinimumContentsLength(27)
        self.picker.setMaxVisibleItems(24)
        self.search = SearchBox()
        self.search.setAccessibleName("Search")
        self.search.setPlaceholderText(
            "Search, or type the lamps you saw: yellow over flashing green"
        )
        self.search.setMaxLength(200)
        self.views = QTabBar()
        self.views.setAccessibleName("View")
        self.views.setDrawBase(False)
        self.views.setUsesScrollButtons(False)
        for name in VIEWS:
            self.views.addTab(name)
        layout = row(
            self.back, self.forward, self.picker, self.search, self.views, grow=self.search
        )
        layout.setContentsMargins(4, 3, 4, 0)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.picker.activated.connect(self._pick)
        desk.shelf.changed.connect(self._restock)
        desk.selection.changed.connect(self._follow)
        self._restock()

    def _restock(self) -> None:
        self.picker.clear()
        for at, ruleset in enumerate(self._desk.shelf.rulesets):
            self.picker.addItem(f"{ruleset.title}  \u00b7  {self._origin(ruleset)}")
            where = "Bundled with sigview" if ruleset.bundled else ruleset.path
            about = "\n".join(filter(None, (ruleset.name, ruleset.edition, str(where))))
            self.picker.setItemData(at, tooltip(about), Qt.ItemDataRole.ToolTipRole)
        self._follow()

    def _origin(self, ruleset: Ruleset) -> str:
        if ruleset.bundled or not ruleset.path:
            return "bundled"
        kept = ruleset.path.parent == self._desk.shelf.library.folder
        return f"{'yours' if kept else 'file'}: {ruleset.path.name}"

    def _follow(self) -> None:
        rulesets, shown = self._desk.shelf.rulesets, self._desk.selection.place.ruleset
        self.picker.setCurrentIndex(rulesets.index(shown) if shown in rulesets else -1)

    def _pick(self, at: int) -> None:
        ruleset = self._desk.shelf.rulesets[at]
        if ruleset is not self._desk.selection.place.ruleset:
            self._desk.selection.go(first_place(ruleset))
