"""Follow the search box: list the results, and put what was typed in the main area."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QStackedWidget

from sigview.window.header import SearchBox
from sigview.window.state.window_state import WindowState
from sigview.window.view_stack import ViewName, ViewStack
from sigview.window.widgets.banner import Banner
from sigview.window.widgets.layouts import column, container
from sigview.window.widgets.tile_list import TileList

if TYPE_CHECKING:
    from sigview.window.search.outcome import Outcome
    from sigview.window.search.sighting_page import SightingPage

# Half a word, or "red over", is passed through on the way to a whole phrase. The canvas is only
# taken away once the typing pauses, or it would flicker with every key.
_PAUSE_MS = 350


class SearchController(QObject):
    """`area` holds the views, or in their place the page of a partial sighting."""

    active_changed = Signal(bool)

    def __init__(self, state: WindowState, box: SearchBox, views: ViewStack) -> None:
        super().__init__(box)
        self._state, self._box, self._views = state, box, views
        self.outcome: Outcome | None = None
        self.sighting_page: SightingPage | None = None
        self.results = TileList("Search results", state.preferences, selectable=True)
        self.banner = Banner("All that it could be", self._enter)
        self._stack = QStackedWidget()
        self._stack.addWidget(views)
        layout = column(self.banner, self._stack, grow=self._stack)
        layout.setSpacing(0)
        self.area = container(layout)
        self._pause = QTimer(self, interval=_PAUSE_MS, singleShot=True)
        self._pause.timeout.connect(self._settle)
        self.results.chosen.connect(state.selection.open)
        box.textChanged.connect(self._search)
        box.entered.connect(self._enter)
        views.switched.connect(self._show_views)
        state.store.changed.connect(self._relist)
        state.preferences.pinned_changed.connect(self._relist)

    def follow_picker(self) -> None:
        """Ask the same of the newly picked ruleset, unless the phrase names its own."""
        answer = self.outcome.findings.answer if self.outcome else None
        if answer and answer.named:
            self._box.clear()
        elif self.outcome:
            self._relist()
            self._settle()

    def _search(self) -> None:
        was_active = self.outcome is not None
        self._relist()
        if was_active != (self.outcome is not None):
            self.active_changed.emit(not was_active)
        if not self.outcome or self.outcome.certain:
            self._settle()
        else:
            self._pause.start()

    def _relist(self) -> None:
        state, text = self._state, self._box.text()
        self.outcome = None
        if text.strip():
            # The grammar of descriptions is loaded only for those who search.
            from sigview.window.search.outcome import outcome_of
            from sigview.window.search.result_tiles import result_tiles

            current, pinned = state.selection.chosen_place.ruleset, state.preferences.pinned
            self.outcome = outcome_of(text, state.store.load_all(), current, pinned)
            self.results.show_tiles(result_tiles(self.outcome), lazy=True)
            if self.outcome.partial and self._stack.currentWidget() is self.sighting_page:
                self._pause.start()

    def _settle(self) -> None:
        self._pause.stop()
        outcome = self.outcome
        self._state.selection.preview(outcome.certain if outcome else None)
        if outcome:
            self._views.show_signal()
        else:
            self._show_views()
        if outcome and (answer := outcome.partial):
            if not self.sighting_page:
                from sigview.window.search.sighting_page import SightingPage

                self.sighting_page = SightingPage(self._state)
                self._stack.addWidget(self.sighting_page)
            self.banner.hide()
            self._stack.setCurrentWidget(self.sighting_page)
            self.sighting_page.show_sighting(answer, outcome)

    def _show_views(self) -> None:
        self._pause.stop()
        had_focus = self.sighting_page is not None and self.sighting_page.table.hasFocus()
        self._stack.setCurrentWidget(self._views)
        outcome, text = self.outcome, ""
        if outcome and outcome.partial and self._views.current_name is ViewName.SIGNAL:
            text = f"Not a certain reading: \u201c{outcome.text.strip()}\u201d leaves it open."
        self.banner.show_text(text)
        if had_focus and text:
            self.banner.button.setFocus()

    def _enter(self) -> None:
        if not self.outcome:
            return
        self._settle()
        if self.outcome.partial and self.sighting_page:
            self.sighting_page.focus_first_rule()
            return
        first = self.results.find_tile(lambda tile: bool(tile.target or tile.members))
        if first.isValid():
            self.results.setCurrentIndex(first)
            self.results.setFocus()
        self._state.selection.keep_preview()
