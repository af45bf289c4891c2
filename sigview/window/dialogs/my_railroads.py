"""Ask which railroads the user cares about. Those are pinned."""

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from sigview.window.dialogs.messages import Dialog
from sigview.window.state.selection import first_place
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import label, quiet_label, styled
from sigview.window.widgets.layouts import column, container
from sigview.window.widgets.ruleset_list import RulesetList
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, TITLE


class MyRailroads(Dialog):
    """With `then_open`, the window goes to the first that is chosen."""

    def __init__(self, parent: QWidget, state: WindowState, then_open: bool = False) -> None:
        super().__init__(parent, "My railroads")
        self._state, self._then_open = state, then_open
        state.store.load_all()
        self.rulesets = RulesetList("My railroads", state, ticking=True, pins=False)
        self.rulesets.set_ticked(state.preferences.pinned)
        self._chosen = quiet_label()
        listing = styled(container(column(self.rulesets, margin=GAP)), Variant.CARD)
        body = column(
            label("Which railroads do you care about?", bold=True, scale=TITLE),
            label("They will stand first in every list, search and comparison."),
            listing,
            self._chosen,
            grow=listing,
        )
        self.fill(body, {"&Done": self._pin})
        self.buttons.button(QDialogButtonBox.StandardButton.Cancel).setText("Not now")
        self.resize(560, min(parent.height() - 40, 640))
        self.rulesets.changed.connect(self._tell_chosen)
        self.rulesets.setFocus()
        self._tell_chosen()

    def _tell_chosen(self) -> None:
        ticked = self.rulesets.ticked
        titles = ", ".join(each.title for each in self._state.store.rulesets if each.id in ticked)
        later = "You can change this at any time, under Edit > My railroads."
        self._chosen.setText(f"Chosen: {titles}" if titles else later)

    def _pin(self) -> None:
        state, ticked = self._state, self.rulesets.ticked
        # A pinned file that has a fault just now is not listed, and keeps its pin.
        unlisted = state.preferences.pinned - {each.id for each in state.store.rulesets}
        state.preferences.set_pinned({*ticked, *unlisted})
        elsewhere = self._then_open and ticked and state.selection.place.ruleset.id not in ticked
        if elsewhere and (first := state.store.find(ticked[0])):
            state.selection.go(first_place(first))
        self.accept()
