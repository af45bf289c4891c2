"""The strip that appears while any of the user's ruleset files has faults."""

from pathlib import Path

from PySide6.QtWidgets import QPushButton

from sigview.model.phrases import count
from sigview.window.state.shelf import Shelf
from sigview.window.widgets.plain import menu_text


class FaultBanner(QPushButton):
    def __init__(self, shelf: Shelf) -> None:
        super().__init__()
        self._shelf = shelf
        self.hide()
        self.clicked.connect(self._list_faults)
        shelf.changed.connect(self._follow)

    def _follow(self) -> None:
        faults = self._shelf.faults
        names = list(dict.fromkeys(Path(fault.file).name for fault in faults))
        where = menu_text(names[0]) if len(names) == 1 else count(len(names), "file")
        self.setText(f"! {count(len(faults), 'fault')} in {where}. Show the list\u2026")
        self.setVisible(bool(faults))

    def _list_faults(self) -> None:
        from sigview.window.dialogs.messages import show_list

        lead = "Until a file is mended, its last sound version stays in use, or it is left out."
        show_list(self.window(), "Faults in your rulesets", lead, map(str, self._shelf.faults))
