"""The menu commands that open a dialog. Each imports it on first use, to keep start-up light."""

from pathlib import Path

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from sigview.window.state.window_state import WindowState


class Commands:
    def __init__(self, window: QWidget, state: WindowState) -> None:
        self._window, self._state = window, state

    def import_file(self) -> None:
        from sigview.window.dialogs.importing import choose_file

        choose_file(self._window, self._state)

    def import_jmri(self) -> None:
        from sigview.window.dialogs.importing import choose_jmri

        choose_jmri(self._window, self._state)

    def import_path(self, path: Path) -> None:
        from sigview.window.dialogs.importing import import_path

        import_path(self._window, self._state, path)

    def edit_file(self) -> None:
        from sigview.window.dialogs.rulesets import edit_file

        edit_file(self._window, self._state)

    def remove_ruleset(self) -> None:
        from sigview.window.dialogs.rulesets import remove

        remove(self._window, self._state)

    def export_ruleset(self) -> None:
        from sigview.window.dialogs.rulesets import export

        export(self._window, self._state)

    def export_deck(self) -> None:
        from sigview.window.dialogs.rulesets import export_deck

        export_deck(self._window, self._state)

    def export_cards(self) -> None:
        from sigview.window.dialogs.printing import print_cards

        print_cards(self._window, self._state)

    def save_picture(self) -> None:
        from sigview.window.dialogs.pictures import save

        save(self._window, self._state)

    def copy_text(self) -> None:
        from sigview.window.dialogs.pictures import copy_text

        copy_text(self._state)

    def about(self) -> None:
        from sigview.window.dialogs.help import show_about

        show_about(self._window, self._state)

    def shortcuts(self, actions: list[QAction]) -> None:
        from sigview.window.dialogs.help import show_shortcuts

        show_shortcuts(self._window, actions)

    def my_railroads(self, then_open: bool = False) -> None:
        from sigview.window.dialogs.my_railroads import MyRailroads

        MyRailroads(self._window, self._state, then_open).open()
