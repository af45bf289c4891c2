"""A live preview of pages. Each shows as soon as it is laid out."""

from collections.abc import Iterator

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSpinBox, QWidget

from sigview.cards.page import Block
from sigview.cards.page_painter import Run, paint_page
from sigview.model.phrases import count
from sigview.window.dialogs.page_layout_thread import PageLayoutThread
from sigview.window.dialogs.progress_dialog import SLICE_SECONDS
from sigview.window.widgets.controls import icon_button, label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.theme import MARGIN

_POLL_MS = 40


class _PageView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.page: Block | None = None
        self.mono, self.remark = False, ""
        self.setMinimumSize(300, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor("#5E656E"))
            if not (page := self.page):
                painter.setPen(QColor("#FFFFFF"))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.remark)
                return
            room = self.width() - 2 * MARGIN, self.height() - 2 * MARGIN
            scale = min(room[0] / page.width, room[1] / page.height)
            width, height = page.width * scale, page.height * scale
            painter.translate((self.width() - width) / 2, (self.height() - height) / 2)
            painter.fillRect(QRectF(0, 0, width, height), QColor("#FFFFFF"))
            paint_page(painter, page, scale, self.mono)


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layout = PageLayoutThread()
        self._page_view, self.number, self.total = _PageView(), QSpinBox(), label(wrap=False)
        self.number.setAccessibleName("Page")
        self.number.setRange(1, 1)
        self.number.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.number.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.number.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 7))
        self.number.valueChanged.connect(self._turn)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._follow_layout)
        earlier = icon_button("back", "Previous page", self.number.stepDown)
        later = icon_button("forward", "Next page", self.number.stepUp)
        turner = row(None, earlier, self.number, later, self.total, None)
        self.setLayout(column(self._page_view, turner, grow=self._page_view))

    @property
    def pages(self) -> list[Block]:
        return self._layout.pages

    @property
    def complete(self) -> bool:
        return not self._timer.isActive()

    def show_pages(self, pages: Iterator[Block], mono: bool) -> None:
        self._page_view.mono = mono
        self._layout.start(pages)
        self._timer.start()
        # A quick first page takes the last one's place with no blank in between.
        self._layout.finished(SLICE_SECONDS)
        self._follow_layout()

    def stop(self) -> None:
        self._timer.stop()
        self._layout.abandon()

    def finish_run(self) -> Run:
        """Ends when `pages` is whole."""
        while not self._layout.finished(SLICE_SECONDS):
            yield 0
        self._layout.check()

    def _follow_layout(self) -> None:
        if finished := self._layout.finished():
            self._timer.stop()
        self.number.setMaximum(max(len(self.pages), 1))
        total = f"of {count(len(self.pages), 'page')}{'' if finished else ' so far'}"
        self.total.setText(total if self.pages else "")
        self._page_view.remark = "Nothing to print" if finished else "Laying out\u2026"
        self._turn()
        if finished:
            self._layout.check()

    def _turn(self) -> None:
        page = self.pages[self.number.value() - 1] if self.pages else None
        if page is None or page is not self._page_view.page:
            self._page_view.page = page
            name = f"Preview of page {self.number.value()}" if page else self._page_view.remark
            self._page_view.setAccessibleName(name)
            self._page_view.update()
