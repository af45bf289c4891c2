"""What the main window asks of each of its views."""

from PySide6.QtWidgets import QWidget

from sigview.model.ruleset import Ruleset
from sigview.window.state.window_state import WindowState


class View(QWidget):
    """A view observes the shared state, and knows nothing of the window around it."""

    shows_rule_list = False

    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state

    def follow_picker(self, ruleset: Ruleset) -> None:
        """For a view with its own choice of rulesets. The others follow the selection."""

    def print_view(self) -> None:
        from sigview.window.dialogs.printing import print_cards

        print_cards(self, self._state)
