"""Lay pages out off the window's thread. One poster takes seconds, and cannot be done in slices."""

from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from threading import Event

from sigview.cards.page import Block
from sigview.painting.fonts import font


class PageLayoutThread:
    """`pages` grows as the latest job is laid out. An earlier job stops at its next page."""

    def __init__(self) -> None:
        self.pages: list[Block] = []
        self._executor = ThreadPoolExecutor(max_workers=1)
        self._abandoned = Event()
        self._job: Future[None] = Future()
        for bold in (False, True):
            font(1, bold)  # Loading a typeface signals every widget, so it belongs on this thread.

    def start(self, pages: Iterator[Block]) -> None:
        self.abandon()
        self.pages, self._abandoned = [], Event()
        self._job = self._executor.submit(_gather, pages, self.pages, self._abandoned)

    def abandon(self) -> None:
        self._abandoned.set()

    def finished(self, within_seconds: float = 0) -> bool:
        return bool(wait([self._job], within_seconds).done)

    def check(self) -> None:
        """Raise whatever stopped a finished job, so that part of one never passes for the whole."""
        self._job.result()


def _gather(coming: Iterator[Block], pages: list[Block], abandoned: Event) -> None:
    while not abandoned.is_set() and (page := next(coming, None)) is not None:
        pages.append(page)
