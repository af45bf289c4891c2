"""The large signal with its other forms, or the two signals of a pair under their names."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from sigview.window.signal.forms import Forms
from sigview.window.signal.pair_bar import SideTitle
from sigview.window.state.selection import appearance_of
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.canvas import Canvas
from sigview.window.widgets.signal_editor import SignalEditor
from sigview.window.widgets.theme import TIGHT

# The most of the canvas's width that the forms may cover.
_FORMS_SHARE = 0.27


class Stage(QWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self.canvas, self.other, self.forms = SignalEditor(state), Canvas(state), Forms(state)
        self.titles = SideTitle(second=False), SideTitle(second=True)
        self.forms.setParent(self.canvas)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setHorizontalSpacing(2)
        self._grid.setVerticalSpacing(0)
        for at, canvas in enumerate((self.canvas, self.other)):
            self._grid.addWidget(self.titles[at], 0, at)
            self._grid.addWidget(canvas, 1, at)
        self._grid.setColumnStretch(0, 1)
        self._make_room(paired=False)

    def refresh(self) -> None:
        selection = self._state.selection
        place, pair = selection.place, selection.pair
        self.canvas.partner = self.other if pair else None
        self.other.partner = self.canvas
        self.canvas.show_look(place.look, place.ruleset, selection.appearance)
        self._make_room(pair is not None)
        if pair:
            self.other.show_look(pair.other.look, pair.other.ruleset, appearance_of(pair.other))
            for title, side in zip(self.titles, (place, pair.other), strict=True):
                title.show_place(side)
        else:
            self.forms.refresh()
        self.forms.setVisible(not pair and self.forms.model().rowCount() > 1)
        self._place_forms()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_forms()

    def _make_room(self, paired: bool) -> None:
        self._grid.setColumnStretch(1, int(paired))
        for widget in (*self.titles, self.other):
            widget.setVisible(paired)

    def _place_forms(self) -> None:
        """They float over the scene, so that the mast keeps its place from rule to rule."""
        self.forms.fit_within(round(self.width() * _FORMS_SHARE), self.height() - 2 * TIGHT)
        self.forms.move(self.width() - self.forms.width() - TIGHT, TIGHT)
        self.canvas.covered = 0 if self.forms.isHidden() else self.forms.width() + TIGHT
