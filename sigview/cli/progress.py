"""One line on standard error that says how far a long command has got. Only a terminal gets it."""

import sys
from collections.abc import Iterable
from time import monotonic
from typing import Self

from sigview.model.phrases import count

_REDRAW_SECONDS = 0.1


class ProgressLine:
    """Use it in a `with` block, which wipes the line before an answer or an error is printed."""

    def __init__(self) -> None:
        self._on_terminal = bool(sys.stderr and sys.stderr.isatty())
        self._due = 0.0
        self._width = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            self._write(" " * self._width + "\r")

    def show(self, text: str) -> None:
        if self._on_terminal:
            self._write(text.ljust(self._width))
            self._width = max(self._width, len(text))

    def follow(self, run: Iterable[int], noun: str, total: int = 0) -> int:
        """Take a run that yields how many are done to its end, and return its last figure."""
        done = 0
        for done in run:
            if done and monotonic() >= self._due:
                self._due = monotonic() + _REDRAW_SECONDS
                figures = f"{done} of {count(total, noun)}" if total else count(done, noun)
                self.show(f"{figures} done...")
        return done

    def _write(self, text: str) -> None:
        # Spaces and a carriage return work in every console, which escape codes do not.
        print(f"\r{text}", end="", file=sys.stderr, flush=True)
