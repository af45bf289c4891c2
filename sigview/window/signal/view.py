"""Put the panes of the main view together, and keep them on the selection."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter

from sigview.drawing.style import style_of
from sigview.window.signal.context_strip import ContextStrip
from sigview.window.signal.forms import Forms
from sigview.window.signal.rule_pane import RulePane
from sigview.window.signal.side_panel import SidePanel
from sigview.window.state.desk import Desk
from sigview.window.widgets.edit_bar import EditBar
from sigview.window.widgets.plain import column, holder, row
from sigview.window.widgets.signal_editor import SignalEditor


class SignalView(QSplitter):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._filled = desk, False
        self.canvas, self.forms = SignalEditor(desk), Forms(desk)
        self.edit_bar, self.rule_pane = EditBar(self.canvas), RulePane(desk)
        self.context, self.side_panel = ContextStrip(desk), SidePanel(desk)
        scene = row(self.canvas, self.forms, grow=self.canvas)
        layouts = (
            column(scene, self.edit_bar, grow=scene),
            column(self.rule_pane, self.context, grow=self.rule_pane),
        )
        self.centre = QSplitter(Qt.Orientation.Vertical)
        for layout in (scene, *layouts):
            layout.setSpacing(0)
        self._stage = holder(layouts[0])
        self.centre.addWidget(self._stage)
        self.centre.addWidget(holder(layouts[1]))
        self.centre.setChildrenCollapsible(False)
        self.centre.setSizes([600, 400])
        self.addWidget(self.centre)
        self.addWidget(self.side_panel)
        self.setCollapsible(0, False)
        self.setSizes([680, 320])
        self.canvas.edited.connect(desk.selection.show_signal)
        desk.selection.changed.connect(self.refresh)
        desk.preferences.looks_changed.connect(self.refresh)

    def fill(self) -> None:
        """Until this is called, only the signal and its rule are shown."""
        self._filled = True
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        selection = self._desk.selection
        ruleset, _, look = selection.place
        self._stage.setVisible(look is not None)
        self.canvas.show_look(look, style_of(ruleset), selection.inferred)
        self.edit_bar.follow(ruleset)
        for pane in (self.forms, self.context, self.side_panel) if self._filled else ():
            pane.refresh()
        self.rule_pane.refresh()
