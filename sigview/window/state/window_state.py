"""The shared state, in one bundle that is handed to each view and dialog."""

from dataclasses import dataclass

from sigview.window.state.flash_clock import FlashClock
from sigview.window.state.preferences import Preferences
from sigview.window.state.ruleset_store import RulesetStore
from sigview.window.state.selection import Selection


@dataclass(frozen=True)
class WindowState:
    store: RulesetStore
    selection: Selection
    preferences: Preferences
    flash_clock: FlashClock
