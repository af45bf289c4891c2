"""The shared state, in one bundle that is handed to each view."""

from typing import NamedTuple

from sigview.window.state.flasher import Flasher
from sigview.window.state.preferences import Preferences
from sigview.window.state.selection import Selection
from sigview.window.state.shelf import Shelf


class Desk(NamedTuple):
    shelf: Shelf
    selection: Selection
    preferences: Preferences
    flasher: Flasher
