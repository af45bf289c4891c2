"""The editor's view: the draft's rules, the open rule's looks and form, and what follows."""

from functools import cached_property

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from sigview.model.ruleset import Entry
from sigview.window.editor.details_page import DetailsPage
from sigview.window.editor.draft import Draft
from sigview.window.editor.draft_list import DraftList
from sigview.window.editor.look_pane import LookPane
from sigview.window.editor.rule_form import RuleForm
from sigview.window.signal.side_panel import SidePanel
from sigview.window.state.selection import Place
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.layouts import column
from sigview.window.widgets.speed_graph import SpeedGraph


class EditorView(View):
    """Forms are filled only when the draft changes under them, never while they are typed in."""

    def __init__(self, state: WindowState, draft: Draft) -> None:
        super().__init__(state)
        self._draft = draft
        self.rule_list = DraftList(state.preferences, draft)
        self.looks, self.form = LookPane(state, draft), RuleForm(draft)
        self.graph, self.side_panel = SpeedGraph(), SidePanel(state)
        upper = _splitter({self.form: 54, self.side_panel: 46})
        meaning = _splitter({upper: 77, self.graph: 23}, Qt.Orientation.Vertical)
        self._rule_page = _splitter({self.looks: 35, meaning: 65})
        self._pages = QStackedWidget()
        self._pages.addWidget(self._rule_page)
        self.setLayout(column(_splitter({self.rule_list: 17, self._pages: 83})))
        draft.rule_opened.connect(self._open)
        draft.retraced.connect(self._fill)
        draft.changed.connect(self._follow)
        draft.settled.connect(self._settle)
        self.looks.look_changed.connect(draft.settle_soon)
        self.rule_list.rule_made.connect(self._focus_number)
        self._open()
        self._settle()

    @cached_property
    def details(self) -> DetailsPage:
        self._pages.addWidget(page := DetailsPage(self._draft))
        return page

    @property
    def place(self) -> Place:
        """The open rule, with one of its own looks."""
        rule = self._draft.shown.by_id.get(self._draft.rule_id)
        return Place(self._draft.shown, rule, (self.looks.picked or rule.look) if rule else None)

    def focus_on(self, field: str) -> None:
        (self.form if self._draft.rule_id else self.details).focus_on(field)

    def showEvent(self, event: QShowEvent) -> None:
        # The list can be scrolled to the open rule only once it has its size.
        QTimer.singleShot(0, self, self.rule_list.scroll_to_mark)

    def _focus_number(self) -> None:
        self.focus_on("number")

    def _open(self) -> None:
        if self._draft.rule_id:
            self.looks.open_rule()
            self.looks.list_looks()
        self._pages.setCurrentWidget(self._rule_page if self._draft.rule_id else self.details)
        self._fill()
        self.rule_list.mark()

    def _fill(self) -> None:
        (self.form if self._draft.rule_id else self.details).fill()
        self._follow()

    def _follow(self) -> None:
        draft = self._draft
        if not (entry := self.place.entry):
            self.details.show_standing()
            return
        self.form.show_standing()
        self.looks.follow_draft()
        # Where the meaning is changed, the one that it replaces is drawn beside it.
        first = draft.base.by_id.get(entry.rule.id) if draft.base else None
        if draft.base and first and first.meaning and first.meaning != entry.rule.meaning:
            self.graph.show_entries([entry, Entry(draft.base, first)])
        else:
            self.graph.show_entries([entry])

    def _settle(self) -> None:
        self.rule_list.relist()
        if (place := self.place).rule:
            self.looks.list_looks()
            # A signal that is not yet added is compared as if it were, to show its dangers first.
            tried = place._replace(look=self.looks.look) if self.looks.pending else place
            self.side_panel.show_place(tried)


def _splitter(
    shares: dict[QWidget, int], direction: Qt.Orientation = Qt.Orientation.Horizontal
) -> QSplitter:
    splitter = QSplitter(direction, childrenCollapsible=False)
    for pane in shares:
        splitter.addWidget(pane)
    splitter.setSizes([share * 100 for share in shares.values()])
    return splitter
