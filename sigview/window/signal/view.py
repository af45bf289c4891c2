"""Put the panes of the main view together, and keep them on the selection."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget

from sigview.model.look import Signal
from sigview.window.signal.context_strip import ContextStrip
from sigview.window.signal.pair_bar import PairBar
from sigview.window.signal.pair_output import pair_image, print_pair
from sigview.window.signal.rule_pane import RulePane
from sigview.window.signal.side_panel import SidePanel
from sigview.window.signal.stage import Stage
from sigview.window.state.preferences import Switch
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.layouts import column, container
from sigview.window.widgets.speed_graph import SpeedGraph


class SignalView(View):
    """`splitters` are keyed by the names that their sizes are saved under."""

    shows_rule_list = True

    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        selection = state.selection
        self.stage, self.pair_bar = Stage(state), PairBar(selection)
        self.canvas, self.forms = self.stage.canvas, self.stage.forms
        self.edit_bar, self.rule_pane = EditBar(self.canvas), RulePane(state)
        self.context, self.graph = ContextStrip(state.preferences), SpeedGraph()
        self.side_panel = SidePanel(state)
        upper = column(self.stage, self.edit_bar, self.pair_bar, grow=self.stage)
        upper.setSpacing(0)
        self.pair_bar.hide()
        self._canvas_pane, self._graphs = container(upper), QStackedWidget()
        self._graphs.addWidget(self.context)
        self._graphs.addWidget(self.graph)
        centre = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for pane in (self._canvas_pane, self.rule_pane, self._graphs):
            centre.addWidget(pane)
        centre.setSizes([4800, 2850, 2350])
        across = QSplitter()
        across.addWidget(centre)
        across.addWidget(self.side_panel)
        across.setCollapsible(0, False)
        across.setSizes([6950, 3050])
        self.setLayout(column(across))
        self.splitters = {"panel": across, "panes": centre}
        self._escape = QShortcut(QKeySequence(Qt.Key.Key_Escape), self, self.pair_bar.close_pair)
        self._connect()

    def print_view(self) -> None:
        selection = self._state.selection
        if selection.pair:
            print_pair(self, self._state, selection.place, selection.pair.other)
        else:
            super().print_view()

    def copy_image(self) -> None:
        """Of the pair where one is in view, and else of the signal."""
        if self._state.selection.pair and self.isVisible():
            QGuiApplication.clipboard().setImage(pair_image(self.stage, self.rule_pane, self.graph))
        else:
            from sigview.window.dialogs import pictures

            pictures.copy_image(self._state)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        selection = self._state.selection
        place, pair = selection.place, selection.pair
        self._escape.setEnabled(pair is not None)
        if not pair and self.pair_bar.isAncestorOf(self.focusWidget()):
            self.side_panel.rows.setFocus()
        self._canvas_pane.setVisible(bool(place.look or pair))
        self.edit_bar.setVisible(not pair)
        self.pair_bar.setVisible(bool(pair))
        # The graph stays for any signal, so that the panes do not jump as lamps are clicked.
        graphed = isinstance(place.look, Signal) or (place.rule and place.rule.meaning)
        hidden = self._state.preferences.is_on(Switch.HIDE_CONTEXT)
        self._graphs.setVisible(bool(pair or (graphed and not hidden)))
        self._graphs.setCurrentWidget(self.graph if pair else self.context)
        if pair:
            self.graph.show_entries([place.entry, pair.other.entry])
        else:
            self.context.show_place(place, selection.appearance)
        self.side_panel.show_place(place, pair)
        for pane in (self.stage, self.pair_bar, self.rule_pane):
            pane.refresh()

    def _connect(self) -> None:
        selection = self._state.selection
        self.canvas.edited.connect(selection.show_signal)
        self.context.chosen.connect(selection.go)
        self.side_panel.chosen.connect(selection.set_pair)
        self.pair_bar.copy_wanted.connect(self.copy_image)
        self.pair_bar.print_wanted.connect(self.print_view)
        self.context.trains.changed.connect(partial(self.graph.set_train_as, self.context))
        self.graph.trains.changed.connect(partial(self.context.set_train_as, self.graph))
        selection.changed.connect(self.refresh)
        self._state.preferences.display_changed.connect(self.refresh)
