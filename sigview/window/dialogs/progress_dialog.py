"""Long work in slices between events, so that the window stays alive and can cancel it."""

from collections.abc import Callable, Generator
from time import perf_counter

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from sigview.model.errors import SigviewError
from sigview.window.dialogs.messages import inform, report

SLICE_SECONDS = 0.02
NOT_WRITTEN = "Cancelled. No file was written or changed."


class ProgressDialog(QProgressDialog):
    """`run` yields how much of `total` is done. A total of 0 means that it is not known.

    `cancelled` is said after a cancel. With none, the work cannot be cancelled.
    """

    def __init__(
        self,
        parent: QWidget,
        text: str,
        run: Generator[int, None, None],
        total: int,
        done: Callable[[], object],
        cancelled: str | None = NOT_WRITTEN,
    ) -> None:
        super().__init__(text, "Cancel", 0, total, parent)
        self._owner, self._run, self._done = parent, run, done
        self._cancelled = cancelled
        if cancelled is None:
            self.setCancelButton(None)
        bar = QProgressBar(self, maximum=total, textVisible=False)
        bar.setAccessibleName(text)
        self.setBar(bar)
        self.setMinimumWidth(320)
        self.setWindowTitle("sigview")
        self.setAutoReset(False)
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._slice)
        self.canceled.connect(self._cancel)
        self.rejected.connect(self._cancel)
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.show()
        self._timer.start()

    def reject(self) -> None:
        if self._cancelled is not None:
            super().reject()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._cancelled is None:
            event.ignore()
        else:
            super().closeEvent(event)

    def _slice(self) -> None:
        end = perf_counter() + SLICE_SECONDS
        # Showing progress handles events, so a running timer could enter this method again.
        self._timer.stop()
        try:
            while (done := next(self._run, None)) is not None and perf_counter() < end:
                continue
        except Exception as error:
            self._leave()
            if not isinstance(error, SigviewError):
                raise
            report(self._owner, error)
            return
        if done is None:
            self._leave()
            self._done()
            return
        self.setValue(min(done, self.maximum()))
        if not self.signalsBlocked():
            self._timer.start()

    def _cancel(self) -> None:
        if self._cancelled is not None:
            self._run.close()
            self._leave()
            inform(self._owner, self._cancelled)

    def _leave(self) -> None:
        self.blockSignals(True)
        self._timer.stop()
        self.hide()
        self.deleteLater()
