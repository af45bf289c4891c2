"""The main window: it makes the shared state, and joins the header, the menus and the views."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeyEvent,
    QMouseEvent,
    QPaintEvent,
)
from PySide6.QtWidgets import QMainWindow, QSplitter, QStackedWidget

from sigview.library.catalogue import Library
from sigview.library.settings import Settings
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset
from sigview.window import saved_state
from sigview.window.actions import Actions
from sigview.window.commands import Commands
from sigview.window.editing import Editing
from sigview.window.fault_banner import FaultBanner
from sigview.window.header import Header
from sigview.window.menus import fill_menu_bar
from sigview.window.rule_list import RuleList
from sigview.window.search.controller import SearchController
from sigview.window.state.flash_clock import FlashClock
from sigview.window.state.preferences import Preferences
from sigview.window.state.ruleset_store import RulesetStore
from sigview.window.state.selection import Place, Selection
from sigview.window.state.window_state import WindowState
from sigview.window.view_stack import ViewName, ViewStack
from sigview.window.widgets.layouts import column, container

_VIEW_ICONS: dict[str, str] = {
    ViewName.SIGNAL: "signal",
    ViewName.CHART: "chart",
    ViewName.SIDE_BY_SIDE: "columns",
    ViewName.STUDY: "study",
}
# The least width of the search's results, in lines of text.
_RESULTS_WIDTH = 21


class MainWindow(QMainWindow):
    """With no `place`, it opens where the user last was."""

    def __init__(self, library: Library, place: Place | None = None) -> None:
        super().__init__()
        settings = Settings(library.home)
        place = place or saved_state.last_place(library, settings)
        self.state = WindowState(
            RulesetStore(library, place.ruleset, self),
            Selection(place, self),
            Preferences(settings, self),
            FlashClock(self),
        )
        self.header = Header(self.state, _VIEW_ICONS)
        self.fault_banner = FaultBanner(self.state.store)
        self.rule_list, self.views = RuleList(self.state), ViewStack(self.state)
        self.search = SearchController(self.state, self.header.search, self.views)
        self._commands = Commands(self, self.state)
        self.editing = Editing(self, self.state, self.views)
        self.menu_actions = Actions(
            self, self.state, self.header, self.views, self._commands, self.editing
        )
        fill_menu_bar(self.menuBar(), self.menu_actions)
        self.header.set_history_actions(self.menu_actions.back, self.menu_actions.forward)
        self._lists = QStackedWidget()
        self._lists.addWidget(self.rule_list)
        self._lists.addWidget(self.search.results)
        self._sizes_before_search: list[int] = []
        body = QSplitter(childrenCollapsible=False)
        body.addWidget(self._lists)
        body.addWidget(self.search.area)
        body.setStretchFactor(1, 1)
        body.setSizes([220, 1060])
        layout = column(self.header, self.fault_banner, self.editing.bars, body, grow=body)
        layout.setSpacing(0)
        self.setCentralWidget(container(layout))
        self.setAcceptDrops(True)
        self._splitters = {"body": body, **self.views.signal.splitters}
        saved_state.restore_layout(self, self._splitters, settings)
        self._connect()
        self._show_title()
        self.rule_list.rules.setFocus()

    def ask_railroads_once(self) -> None:
        """However it is answered, it is not asked again. Only a new user is taken to a book."""
        settings = self.state.preferences.settings
        if not settings.get("railroads_asked", False):
            new_user = not settings.get("ruleset", "")
            settings.set("railroads_asked", True)
            self._save_settings()
            self._commands.my_railroads(then_open=new_user)

    def paintEvent(self, event: QPaintEvent) -> None:
        # The first frame needs only one ruleset, so it does not wait for the others.
        self.state.store.load_in_background()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.header.search.text():
            self.header.search.clear()
            view = self.views.current
            target = self.rule_list.rules if view.shows_rule_list else view.focusWidget()
            (target or view).setFocus()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.BackButton:
            self.state.selection.back()
        elif event.button() == Qt.MouseButton.ForwardButton:
            self.state.selection.forward()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        event.acceptProposedAction()
        for url in event.mimeData().urls():
            if url.isLocalFile():
                self._commands.import_path(Path(url.toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.editing.may_close():
            event.ignore()
            return
        self.state.selection.keep_preview()
        self.header.search.clear()
        settings = self.state.preferences.settings
        saved_state.save_layout(self, self._splitters, settings)
        saved_state.save_place(self.state.selection.place, settings)
        self._save_settings()

    def _connect(self) -> None:
        self.header.tabs.currentChanged.connect(self._switch_view)
        self.header.picker.picked.connect(self._tell_view_of_pick)
        self.search.active_changed.connect(self._follow_search)
        self.search.active_changed.connect(self.editing.set_searching)
        self.editing.shown.connect(self.header.search.clear)
        self.views.switched.connect(self._follow_view)
        self.state.selection.changed.connect(self._show_title)
        self.state.store.replaced.connect(self._rebind)
        self.state.preferences.display_changed.connect(self._save_settings)
        self.state.preferences.compared_changed.connect(self._save_settings)
        self.state.preferences.pinned_changed.connect(self._save_settings)

    def _switch_view(self, tab: int) -> None:
        if (name := list(ViewName)[tab]) is not self.views.current_name:
            self.views.show_view(name)

    def _follow_view(self) -> None:
        self.header.tabs.setCurrentIndex(list(ViewName).index(self.views.current_name))
        self._lists.setVisible(self.views.current.shows_rule_list)

    def _tell_view_of_pick(self, ruleset: Ruleset) -> None:
        self.views.current.follow_picker(ruleset)
        if self.views.current_name is ViewName.SIGNAL:
            self.search.follow_picker()

    def _follow_search(self, active: bool) -> None:
        """The results replace the rule list, and the side panel that they would repeat."""
        body = self._splitters["body"]
        self._lists.setCurrentWidget(self.search.results if active else self.rule_list)
        self.views.signal.side_panel.setVisible(not active)
        if active:
            self.views.show_signal()
            left, right = self._sizes_before_search = body.sizes()
            wider = max(left, _RESULTS_WIDTH * self.fontMetrics().height())
            body.setSizes([wider, left + right - wider])
        else:
            body.setSizes(self._sizes_before_search)

    def _show_title(self) -> None:
        # Qt would take [*] in a title for its own mark of unsaved changes.
        title = self.state.selection.place.ruleset.full_title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{title} \u2013 sigview")

    def _rebind(self, successors: dict[Ruleset, Ruleset | None]) -> None:
        self.state.selection.rebind(successors, self.state.store.rulesets[0])

    def _save_settings(self) -> None:
        # A read-only folder must not stop the window from working, or from closing.
        with suppress(SigviewError):
            self.state.preferences.settings.save()
