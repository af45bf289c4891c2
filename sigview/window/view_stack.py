"""The four views, one shown at a time. All but the first are loaded when first needed."""

from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSizePolicy, QStackedWidget

from sigview.window.signal.view import SignalView
from sigview.window.state.window_state import WindowState
from sigview.window.view import View
from sigview.window.widgets.canvas import Canvas

if TYPE_CHECKING:
    from sigview.window.chart_view import ChartView
    from sigview.window.side_by_side_view import SideBySideView
    from sigview.window.study.view import StudyView


class ViewName(StrEnum):
    SIGNAL = "Signal"
    CHART = "Chart"
    SIDE_BY_SIDE = "Side by side"
    STUDY = "Study"


class ViewStack(QStackedWidget):
    switched = Signal()

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self.signal = SignalView(state)
        self.editor: View | None = None
        self.canvas: Canvas = self.signal.canvas
        self.show_view(ViewName.SIGNAL)
        state.selection.opened.connect(self.show_signal)

    @cached_property
    def chart(self) -> "ChartView":
        from sigview.window.chart_view import ChartView

        return ChartView(self._state)

    @cached_property
    def side_by_side(self) -> "SideBySideView":
        from sigview.window.side_by_side_view import SideBySideView

        return SideBySideView(self._state)

    @cached_property
    def study(self) -> "StudyView":
        from sigview.window.study.view import StudyView

        return StudyView(self._state)

    @property
    def current(self) -> View:
        match self.current_name:
            case ViewName.SIGNAL:
                return self.editor or self.signal
            case ViewName.CHART:
                return self.chart
            case ViewName.SIDE_BY_SIDE:
                return self.side_by_side
            case ViewName.STUDY:
                return self.study

    def show_view(self, name: ViewName) -> None:
        self.current_name: ViewName = name
        # A stack is otherwise as wide as its widest view, seen or not.
        if hidden := self.currentWidget():
            hidden.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        view = self.current
        view.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        if self.indexOf(view) < 0:
            self.addWidget(view)
        self.setCurrentWidget(view)
        self.switched.emit()

    def show_signal(self) -> None:
        self.show_view(ViewName.SIGNAL)

    def set_editor(self, editor: View | None, canvas: Canvas | None = None) -> None:
        """While there is one, it stands in for the Signal view."""
        if editor is not self.editor:
            self.editor, self.canvas = editor, canvas if editor and canvas else self.signal.canvas
            if self.current_name is ViewName.SIGNAL:
                self.show_signal()

    def focus_canvas(self) -> None:
        if self.current_name is ViewName.STUDY and self.study.question_page.editor.isVisible():
            self.study.question_page.editor.setFocus()
        else:
            self.show_signal()
            self.canvas.setFocus()

    def print_current(self) -> None:
        self.current.print_view()

    def start_exam(self) -> None:
        self.show_view(ViewName.STUDY)
        self.study.start_exam()

    def print_weak(self) -> None:
        self.show_view(ViewName.STUDY)
        self.study.print_weak()
