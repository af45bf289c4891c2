"""The user's switches, as the panes see them. Each is kept in the settings."""

from PySide6.QtCore import QObject
from PySide6.QtCore import Signal as Event

from sigview.families.look_filter import HARDWARE, LookFilter
from sigview.library.settings import Settings
from sigview.painting.paint_options import Medium, PaintOptions


class Preferences(QObject):
    looks_changed = Event()
    look_filter_changed = Event()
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
    def paint_options(self) -> PaintOptions:
        """For a still picture of the large signal."""
        return PaintOptions(
            Medium.NIGHT if self.is_on("night") else Medium.DAY, self.is_on("letters")
        )

    @property
    def look_filter(self) -> LookFilter:
        hardware = frozenset(self.settings.names("hardware")).intersection(HARDWARE)
        return LookFilter(hardware, self.settings.get("documented_only", False))

    def sift(self, look_filter: LookFilter) -> None:
        self.settings.set("hardware", sorted(look_filter.hardware))
        self.settings.set("documented_only", look_filter.documented_only)
        self.look_filter_changed.emit()

    @property
    def not_compared(self) -> set[str]:
        """The ids left out of the side panel. Kept this way round, a new ruleset takes part."""
        return set(self.settings.names("not_compared"))

    def compare_without(self, ids: set[str]) -> None:
        self.settings.set("not_compared", sorted(ids))
        self.company_changed.emit()
