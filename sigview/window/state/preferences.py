"""The user's switches, as the panes see them. Each is kept in the settings."""

from PySide6.QtCore import QObject
from PySide6.QtCore import Signal as Event

from sigview.library.settings import Settings
from sigview.model.look import HARDWARE
from sigview.model.sieve import Sieve
from sigview.painting.finish import Finish, Medium


class Preferences(QObject):
    looks_changed = Event()
    sieve_changed = Event()
    company_changed = Event()

    def __init__(self, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self.settings = settings

    def is_on(self, switch: str) -> bool:
        """`letters`, `still`, `night` or `hide_context`."""
        return self.settings.get(switch, False)

    def turn(self, switch: str, on: bool) -> None:
        self.settings.set(switch, on)
        self.looks_changed.emit()

    @property
    def finish(self) -> Finish:
        """For a still picture of the large signal."""
        return Finish(Medium.NIGHT if self.is_on("night") else Medium.DAY, self.is_on("letters"))

    @property
    def sieve(self) -> Sieve:
        hardware = frozenset(self.settings.names("hardware")).intersection(HARDWARE)
        return Sieve(hardware, self.settings.get("documented_only", False))

    def sift(self, sieve: Sieve) -> None:
        self.settings.set("hardware", sorted(sieve.hardware))
        self.settings.set("documented_only", sieve.documented_only)
        self.sieve_changed.emit()

    @property
    def not_compared(self) -> set[str]:
        """The ids left out of the side panel. Kept this way round, a new ruleset takes part."""
        return set(self.settings.names("not_compared"))

    def compare_without(self, ids: set[str]) -> None:
        self.settings.set("not_compared", sorted(ids))
        self.company_changed.emit()
