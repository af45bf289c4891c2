"""The user's switches, as the panes see them. Each is kept in the settings."""

from enum import StrEnum

from PySide6.QtCore import QObject, Signal

from sigview.families.look_filter import HARDWARE, LookFilter
from sigview.library.settings import Settings
from sigview.painting.paint_options import Medium, PaintOptions


class Switch(StrEnum):
    """The values are keys in the settings."""

    NIGHT = "night"
    LETTERS = "letters"
    STILL = "still"
    HIDE_CONTEXT = "hide_context"


class Preferences(QObject):
    display_changed = Signal()
    look_filter_changed = Signal()
    compared_changed = Signal()
    pinned_changed = Signal()

    def __init__(self, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self.settings = settings

    def is_on(self, switch: Switch) -> bool:
        return self.settings.get(switch.value, False)

    def toggle(self, switch: Switch) -> None:
        self.settings.set(switch.value, not self.is_on(switch))
        self.display_changed.emit()

    @property
    def paint_options(self) -> PaintOptions:
        """For a still picture of the large signal."""
        return PaintOptions(
            Medium.NIGHT if self.is_on(Switch.NIGHT) else Medium.DAY, self.is_on(Switch.LETTERS)
        )

    @property
    def look_filter(self) -> LookFilter:
        hardware = frozenset(self.settings.names("hardware")).intersection(HARDWARE)
        return LookFilter(hardware, self.settings.get("documented_only", False))

    def set_look_filter(self, look_filter: LookFilter) -> None:
        self.settings.set("hardware", sorted(look_filter.hardware))
        self.settings.set("documented_only", look_filter.documented_only)
        self.look_filter_changed.emit()

    @property
    def not_compared(self) -> set[str]:
        """The ids left out of the side panel. So a new ruleset takes part unasked."""
        return set(self.settings.names("not_compared"))

    def compare_without(self, ids: set[str]) -> None:
        self.settings.set("not_compared", sorted(ids))
        self.compared_changed.emit()

    @property
    def pinned(self) -> set[str]:
        """The ids of the rulesets that stand on top of every list."""
        return set(self.settings.names("pinned"))

    def set_pinned(self, ids: set[str]) -> None:
        self.settings.set("pinned", sorted(ids))
        self.pinned_changed.emit()
