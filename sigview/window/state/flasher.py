"""The one clock that every flashing lamp follows."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtCore import Signal as Event

# Lit for half of each second: 60 flashes a minute.
HALF_PERIOD_MS = 500


class Flasher(QObject):
    """It runs only while some visible canvas has a flashing lamp."""

    ticked = Event()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.lit = True
        self._users: set[int] = set()
        self._timer = QTimer(self, interval=HALF_PERIOD_MS)
        self._timer.timeout.connect(self._tick)

    def set_beat(self, lit: bool) -> None:
        self.lit = lit
        self.ticked.emit()

    def serve(self, user: QObject, needed: bool) -> None:
        """A new signal starts lit, so that it is never first seen with a lamp out."""
        if needed:
            self._users.add(id(user))
            self.lit = True
            self._timer.start()
        else:
            self._users.discard(id(user))
        if not self._users:
            self._timer.stop()

    def _tick(self) -> None:
        self.set_beat(not self.lit)
