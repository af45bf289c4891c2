"""A live preview of pages. They are laid out a few at a time, so the first shows at once."""

from collections.abc import Iterator
from time import perf_counter

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSpinBox, QWidget

from sigview.cards.page import Block
from sigview.cards.page_painter import paint_page
from sigview.model.phrases import count
from sigview.window.dialogs.progress_dialog import SLICE_SECONDS
from sigview.window.widgets.controls import label
from sigview.window.widgets.layouts import column, row

_MARGIN = 10


class _PageView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.page: Block | None = None
        self.mono = False
        self.setMinimumSize(300, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor("#5E656E"))
            if not (page := self.page):
                painter.setPen(QColor("#FFFFFF"))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, "Nothing to print")
                return
            room = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
            scale = min(room[0] / page.width, room[1] / page.height)
            width, height = page.width * scale, page.height * scale
            painter.translate((self.width() - width) / 2, (self.height() - height) / 2)
            painter.fillRect(QRectF(0, 0, width, height), QColor("#FFFFFF"))
            paint_page(painter, page, scale, self.mono)


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pages: list[Block] = []
        self._coming: Iterator[Block] = iter(())
        self._page_view, self.number, self.total = _PageView(), QSpinBox(), label(wrap=False)
        self.number.setAccessibleName("Page")
        self.number.setRange(1, 1)
        self.number.valueChanged.connect(self._turn)
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._lay_out_more)
        turner = row(None, label("Page", wrap=False), self.number, self.total, None)
        self.setLayout(column(self._page_view, turner, grow=self._page_view))

    @property
    def complete(self) -> bool:
        return not self._timer.isActive()

    def show_pages(self, pages: Iterator[Block], mono: bool) -> None:
        self.pages, self._coming, self._page_view.mono = [], pages, mono
        self._timer.start()
        self._lay_out_more()

    def _lay_out_more(self) -> None:
        end = perf_counter() + SLICE_SECONDS
        for page in self._coming:
            self.pages.append(page)
            if perf_counter() > end:
                break
        else:
            self._timer.stop()
        self.number.setMaximum(max(len(self.pages), 1))
        self.total.setText(
            f"of {count(len(self.pages), 'page')}{'' if self.complete else ' so far'}"
        )
        self._turn()

    def _turn(self) -> None:
        page = self.pages[self.number.value() - 1] if self.pages else None
        if page is not self._page_view.page:
            self._page_view.page = page
            self._page_view.setAccessibleName(f"Preview of page {self.number.value()}")
            self._page_view.update()
