"""The one clock that every flashing lamp follows."""

from PySide6.QtCore import QObject, QTimer, Signal

# Lit for half of each second: 60 flashes a minute.
HALF_PERIOD_MS = 500


class FlashClock(QObject):
    """It runs only while some visible canvas has a flashing lamp."""

    ticked = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.lit = True
        self._canvases: set[int] = set()
        self._timer = QTimer(self, interval=HALF_PERIOD_MS)
        self._timer.timeout.connect(self._tick)

    def set_beat(self, lit: bool) -> None:
        self.lit = lit
        self.ticked.emit()

    def set_needed(self, canvas: QObject, needed: bool) -> None:
        """A new signal starts lit, so that it is never first seen with a lamp out."""
        if needed:
            self._canvases.add(id(canvas))
            self.lit = True
            self._timer.start()
        else:
            self._canvases.discard(id(canvas))
        if not self._canvases:
            self._timer.stop()

    def _tick(self) -> None:
        self.set_beat(not self.lit)
