"""The strip that says what is being edited, in whichever view, with Undo, Save and Done."""

from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from sigview.window.widgets.controls import button, label, styled
from sigview.window.widgets.layouts import row
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, MARGIN, TIGHT


class DraftActions(NamedTuple):
    """The window's menu actions, which work while a draft is open."""

    undo: QAction
    redo: QAction
    save: QAction
    done: QAction


class DraftBar(QWidget):
    back_wanted = Signal()

    def __init__(self, actions: DraftActions) -> None:
        super().__init__()
        self.title, self.status = label(bold=True, wrap=False), label()
        self.title.setMaximumWidth(20 * self.fontMetrics().height())
        self.back = button("Back to the editor", self.back_wanted.emit)
        history = QToolButton(), QToolButton()
        for tool, action in zip(history, (actions.undo, actions.redo), strict=True):
            tool.setDefaultAction(action)
        self.save = button("Save", actions.save.trigger, Variant.PRIMARY)
        self.done = button("Done", actions.done.trigger)
        parts = self.title, self.status, self.back, *history, self.save, self.done
        layout = row(*parts, grow=self.status)
        layout.setContentsMargins(MARGIN, TIGHT, GAP, TIGHT)
        layout.setSpacing(GAP)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        styled(self, Variant.EDITING)
