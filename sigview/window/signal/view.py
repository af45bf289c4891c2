"""Put the panes of the main view together, and keep them on the selection."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter

from sigview.window.signal.context_strip import ContextStrip
from sigview.window.signal.forms import Forms
from sigview.window.signal.rule_pane import RulePane
from sigview.window.signal.side_panel import SidePanel
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.signal_editor import SignalEditor


class SignalView(View):
    """`splitters` are keyed by the names that their sizes are saved under."""

    shows_rule_list = True

    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        self.canvas, self.forms = SignalEditor(state), Forms(state)
        self.edit_bar, self.rule_pane = EditBar(self.canvas), RulePane(state)
        self.context, self.side_panel = ContextStrip(state), SidePanel(state)
        scene = row(self.canvas, self.forms, grow=self.canvas)
        upper = column(scene, self.edit_bar, grow=scene)
        lower = column(self.rule_pane, self.context, grow=self.rule_pane)
        for layout in (scene, upper, lower):
            layout.setSpacing(0)
        self._canvas_pane = container(upper)
        centre = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        centre.addWidget(self._canvas_pane)
        centre.addWidget(container(lower))
        centre.setSizes([600, 400])
        across = QSplitter()
        across.addWidget(centre)
        across.addWidget(self.side_panel)
        across.setCollapsible(0, False)
        across.setSizes([680, 320])
        self.setLayout(column(across))
        self.splitters = {"panel": across, "centre": centre, "lists": self.side_panel}
        self.canvas.edited.connect(state.selection.show_signal)
        state.selection.changed.connect(self.refresh)
        state.preferences.display_changed.connect(self.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        selection = self._state.selection
        self._canvas_pane.setVisible(selection.place.look is not None)
        self.canvas.show_look(selection.place.look, selection.place.ruleset, selection.appearance)
        for pane in (self.forms, self.context, self.side_panel, self.rule_pane):
            pane.refresh()
