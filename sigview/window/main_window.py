"""The main window: the shared state, the menus, and the four views."""

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
    QMouseEvent,
    QPaintEvent,
)
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QSplitter, QStackedWidget, QWidget

from sigview.library.catalogue import Library
from sigview.library.settings import Settings
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset
from sigview.window import remembering
from sigview.window.fault_banner import FaultBanner
from sigview.window.header import VIEWS, Header
from sigview.window.menus import Menus
from sigview.window.rule_list import RuleList
from sigview.window.signal.view import SignalView
from sigview.window.state.desk import Desk
from sigview.window.state.flasher import Flasher
from sigview.window.state.preferences import Preferences
from sigview.window.state.selection import Place, Selection
from sigview.window.state.shelf import Shelf
from sigview.window.warm_up import WarmUp
from sigview.window.widgets.plain import column, holder

if TYPE_CHECKING:
    from sigview.window.study.view import StudyView


class MainWindow(QMainWindow):
    """With no `place`, it opens where the user last was. Views are built when first shown."""

    def __init__(self, library: Library, place: Place | None = None) -> None:
        super().__init__()
        settings, self._painted = Settings(library.home), False
        place = place or remembering.last_place(library, settings)
        shelf, selection = Shelf(library, place.ruleset, self), Selection(place, self)
        self.desk = Desk(shelf, selection, Preferences(settings, self), Flasher(self))
        self.menus, self.warm_up = Menus(self), WarmUp(self.desk, self)
        self.header = Header(self.desk, self.menus.actions["Back"], self.menus.actions["Forward"])
        self.fault_banner = FaultBanner(shelf)
        self.rule_list, self.signal_view = RuleList(self.desk), SignalView(self.desk)
        self.views: dict[str, QWidget] = {VIEWS[0]: self.signal_view}
        self._stack, body = QStackedWidget(), QSplitter()
        self._stack.addWidget(self.signal_view)
        body.addWidget(self.rule_list)
        body.addWidget(self._stack)
        body.setChildrenCollapsible(False)
        body.setStretchFactor(1, 1)
        body.setSizes([220, 1060])
        layout = column(self.header, self.fault_banner, body, grow=body)
        layout.setSpacing(2)
        self.setCentralWidget(holder(layout))
        self.setAcceptDrops(True)
        view = self.signal_view
        self._splitters = {
            "body": body,
            "panel": view,
            "centre": view.centre,
            "lists": view.side_panel,
        }
        remembering.restore_layout(self, self._splitters, settings)
        self._connect()
        self._follow()
        self.rule_list.rules.setFocus()

    @property
    def view_name(self) -> str:
        return VIEWS[self.header.views.currentIndex()]

    def show_view(self, name: str) -> None:
        if name not in self.views:
            self.views[name] = self._build_view(name)
            self._stack.addWidget(self.views[name])
        self.header.views.setCurrentIndex(VIEWS.index(name))
        # A stack is otherwise as wide as its widest view, seen or not.
        for other, view in self.views.items():
            policy = QSizePolicy.Policy.Preferred if other == name else QSizePolicy.Policy.Ignored
            view.setSizePolicy(policy, policy)
        self._stack.setCurrentWidget(self.views[name])
        self.rule_list.setVisible(name in VIEWS[:2])

    def study(self) -> "StudyView":
        from sigview.window.study.view import StudyView

        self.show_view("Study")
        view = self.views["Study"]
        assert isinstance(view, StudyView)
        return view

    def open_place(self, place: Place) -> None:
        self.desk.selection.go(place)
        self.show_view("Signal")

    def begin_search(self) -> None:
        self.header.search.setFocus()
        self.header.search.selectAll()

    def begin_picking(self) -> None:
        self.desk.shelf.finish()
        self.header.picker.setFocus()
        self.header.picker.showPopup()

    def begin_editing(self) -> None:
        self.show_view("Signal")
        self.signal_view.canvas.setFocus()

    def zoom(self, factor: float) -> None:
        self.signal_view.canvas.zoom_by(factor)

    def paintEvent(self, event: QPaintEvent) -> None:
        # The signal and its rule come first. Lists and the other rulesets follow a frame later.
        if not self._painted:
            self._painted = True
            QTimer.singleShot(0, self, self._fill)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.header.search.text():
            self.header.search.clear()
            self.rule_list.rules.setFocus()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.BackButton:
            self.desk.selection.back()
        elif event.button() == Qt.MouseButton.ForwardButton:
            self.desk.selection.forward()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        from sigview.window.dialogs.rulesets import import_path

        event.acceptProposedAction()
        for url in event.mimeData().urls():
            if url.isLocalFile():
                import_path(self, Path(url.toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        settings = self.desk.preferences.settings
        remembering.remember(self, self._splitters, self.desk.selection.place, settings)
        self._save_settings()

    def _connect(self) -> None:
        shelf, selection, preferences, _ = self.desk
        self.header.views.currentChanged.connect(self._switch_view)
        self.header.picker.activated.connect(self._picked)
        self.header.search.textChanged.connect(self._search)
        self.header.search.entered.connect(self.rule_list.open_first_result)
        selection.changed.connect(self._follow)
        shelf.replaced.connect(self._rebind)
        for changed in (preferences.looks_changed, preferences.company_changed):
            changed.connect(self._save_settings)

    def _fill(self) -> None:
        self.rule_list.fill()
        self.signal_view.fill()
        self.desk.shelf.begin()

    def _build_view(self, name: str) -> QWidget:
        if name == "Chart":
            from sigview.window.chart_view import ChartView

            chart = ChartView(self.desk)
            chart.chosen.connect(self.open_place)
            return chart
        if name == "Study":
            from sigview.window.study.view import StudyView

            return StudyView(self)
        from sigview.window.side_by_side_view import SideBySideView

        view = SideBySideView(self.desk)
        view.table.chosen.connect(self.open_place)
        view.print_wanted.connect(self.menus.actions["Print"].trigger)
        return view

    def _switch_view(self, at: int) -> None:
        self.show_view(VIEWS[at])

    def _picked(self) -> None:
        """A view with its own choice of rulesets still heeds the picker."""
        if begin_with := getattr(self.views[self.view_name], "begin_with", None):
            begin_with(self.desk.selection.place.ruleset)

    def _search(self, text: str) -> None:
        if text:
            self.show_view("Signal")
        self.rule_list.search(text)

    def _follow(self) -> None:
        ruleset, _, look = self.desk.selection.place
        actions, (back, forward) = self.menus.actions, self.desk.selection.can_go
        own = not ruleset.bundled
        kept = own and self.desk.shelf.library.find(ruleset.id) is ruleset
        enabled = {"Back": back, "Forward": forward, "Remove this ruleset": kept}
        enabled |= {"Save picture": bool(look), "Copy signal as image": bool(look)}
        for name, on in (*enabled.items(), ("Edit this ruleset's file", own)):
            actions[name].setEnabled(on)
        # Qt would take [*] in a title for its own mark of unsaved changes.
        self.setWindowTitle(f"{ruleset.name.replace('[*]', '[*][*]')} \u2013 sigview")

    def _rebind(self, successors: dict[Ruleset, Ruleset | None]) -> None:
        self.desk.selection.rebind(successors, self.desk.shelf.rulesets[0])
        self.rule_list.search(self.header.search.text())

    def _save_settings(self) -> None:
        # A read-only folder must not stop the window from working, or from closing.
        with suppress(SigviewError):
            self.desk.preferences.settings.save()
