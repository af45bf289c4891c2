"""Measure sigview against a bare PySide6 window, and print the table of `docs/speed.md`.

Run it on a quiet machine, with the Python of `.venv`. It needs a display, such as `xvfb-run`
gives. It exits with 1 where a target is missed.
"""

import json
import os
import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory, mkdtemp
from time import perf_counter
from typing import NamedTuple

from benchmark_inputs import OWN_RULESETS, largest_ruleset, make_home, make_ruleset

SHORT_RUNS, LONG_RUNS = 7, 3
FRAME_MS, SWITCH_MS = 16, 100
TOOLS = Path(__file__).parent
VIEWS = ("Chart", "Side by side", "Study")
_FORMS = {"x": "{:.2f} x", "ms": "{:.1f} ms", "MiB": "{:.1f} MiB", "": "{:.0f}"}


class Row(NamedTuple):
    measure: str
    result: float
    target: float
    unit: str = "x"

    @property
    def missed(self) -> bool:
        return self.result > self.target

    def __str__(self) -> str:
        result, target = _FORMS[self.unit].format(self.result), f"{self.target:g} {self.unit}"
        verdict = "**missed**" if self.missed else "met"
        return f"| {self.measure} | {result} | {target.strip()} | {verdict} |"


class Run(NamedTuple):
    """Milliseconds until the first line of output and until the end, and the last line."""

    first_line: float
    whole: float
    said: str


class Start(NamedTuple):
    """Milliseconds until it is ready, milliseconds of CPU until it is idle, and MiB then."""

    ready: float
    cpu: float
    memory: float


class Bench:
    """Runs processes for a user whose home and cache are in `folder`."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.home = folder, make_home(folder / "home")

    def run(self, *arguments: object, home: Path | None = None, cache: str = "") -> Run:
        settings = os.environ | {
            "SIGVIEW_HOME": str(home or self.home),
            "SIGVIEW_CACHE": cache or str(self.folder / "cache"),
        }
        settings.pop("PYTHONDONTWRITEBYTECODE", None)
        command, errors = [sys.executable, *map(str, arguments)], self.folder / "errors"
        with errors.open("w") as stderr:
            start = perf_counter()
            with subprocess.Popen(
                command, env=settings, stdout=subprocess.PIPE, stderr=stderr, text=True
            ) as process:
                assert process.stdout
                first = process.stdout.readline()
                first_line = perf_counter() - start
                lines = [first, *process.stdout]
            whole = perf_counter() - start
        if process.returncode:
            sys.exit(f"This failed: {' '.join(command)}\n{errors.read_text()}")
        return Run(first_line * 1000, whole * 1000, lines[-1])

    def start(self, window: str, home: Path | None = None, cache: str = "") -> Start:
        run = self.run(TOOLS / "benchmark_start.py", window, home=home, cache=cache)
        return Start(run.first_line, *map(float, run.said.split()))

    def bare(self) -> float:
        return self.start("bare").ready

    def command(self, *arguments: object) -> float:
        return self.run("-m", "sigview", *arguments).whole

    def probe(self, name: str) -> list[float]:
        figures: list[float] = json.loads(self.run(TOOLS / "benchmark_probes.py", name).said)
        return figures


def in_turn(runs: int, *measures: Callable[[], float]) -> list[float]:
    """The median of each. A slow moment of the machine falls on all of them alike."""
    rounds = [[measure() for measure in measures] for _ in range(runs)]
    return [median(figures) for figures in zip(*rounds, strict=True)]


def start_rows(bench: Bench) -> Iterator[Row]:
    crowded = make_home(bench.folder / "crowded", OWN_RULESETS)
    bench.start("sigview", crowded)
    rounds = [
        (
            bench.start("bare"),
            bench.start("sigview"),
            bench.start("sigview", cache=mkdtemp(dir=bench.folder)),
            bench.start("sigview", crowded),
        )
        for _ in range(SHORT_RUNS)
    ]
    bare, usual, first, own = (
        Start(*map(median, zip(*starts, strict=True))) for starts in zip(*rounds, strict=True)
    )
    for measure, figure, base, unit, target in (
        ("start until every pane is filled and takes input", usual.ready, bare.ready, "ms", 2),
        ("the same on the first run", first.ready, bare.ready, "ms", 3),
        ("CPU time from start until idle", usual.cpu, bare.cpu, "ms", 3),
        ("peak memory when idle", usual.memory, bare.memory, "MiB", 1.75),
        (f"CPU time with {OWN_RULESETS} own rulesets, against none", own.cpu, usual.cpu, "ms", 1.5),
    ):
        yield Row(f"{measure} ({figure:.0f} against {base:.0f} {unit})", figure / base, target)


def step_rows(probe: str, measure: str, bench: Bench) -> Iterator[Row]:
    runs = [quantiles(bench.probe(probe), n=20, method="inclusive") for _ in range(LONG_RUNS)]
    typical, slow = (median(run[at] for run in runs) for at in (9, 18))
    yield Row(f"{measure} (median step {typical:.1f} ms)", slow, FRAME_MS, "ms")


def view_rows(bench: Bench) -> Iterator[Row]:
    runs = [bench.probe("views") for _ in range(LONG_RUNS)]
    for view, times in zip(VIEWS, zip(*runs, strict=True), strict=True):
        yield Row(f"first switch to {view}", median(times), SWITCH_MS, "ms")


def anki_rows(bench: Bench) -> Iterator[Row]:
    ruleset, pdf = largest_ruleset(), bench.folder / "flashcards.pdf"
    deck, cards = in_turn(
        LONG_RUNS,
        partial(bench.command, "export", ruleset, "-o", bench.folder / "deck.apkg"),
        partial(bench.command, "cards", ruleset, "--layout", "flashcards", "-o", pdf),
    )
    measure = f"Anki export, against the flashcard PDF ({deck:.0f} against {cards:.0f} ms)"
    yield Row(measure, deck / cards, 2)


def command_row(bench: Bench, measure: str, target: float, runs: int, *arguments: object) -> Row:
    took, bare = in_turn(runs, partial(bench.command, *arguments), bench.bare)
    return Row(f"{measure} ({took:.0f} against {bare:.0f} ms)", took / bare, target)


def diff_rows(bench: Bench) -> Iterator[Row]:
    files = (make_ruleset(bench.folder, rules) for rules in (2000, 400))
    yield command_row(bench, "`diff` of 2,000 rules against 400", 10, LONG_RUNS, "diff", *files)


def identify_rows(bench: Bench) -> Iterator[Row]:
    yield command_row(bench, "`identify`", 1, SHORT_RUNS, "identify", "yellow over flashing green")


def cards_rows(bench: Bench) -> Iterator[Row]:
    pdf = bench.folder / "all.pdf"
    yield command_row(bench, "`cards --all`", 15, LONG_RUNS, "cards", "--all", "-o", pdf)


def timer_rows(bench: Bench) -> Iterator[Row]:
    yield Row("timer events when idle, and when minimised", bench.probe("timers")[0], 0, "")


def growth_rows(bench: Bench) -> Iterator[Row]:
    measure = "memory growth on a second pass over every rule"
    yield Row(measure, bench.probe("growth")[0], 2, "MiB")


MEASURES: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "start": start_rows,
    "rule": partial(step_rows, "rule", "choosing a rule"),
    "lamp": partial(step_rows, "lamp", "clicking a lamp"),
    "pair": partial(step_rows, "pair", "opening a pair"),
    "search": partial(step_rows, "search", "typing in search"),
    "chart": partial(step_rows, "chart", "scrolling the largest chart"),
    "side-by-side": partial(step_rows, "side-by-side", "scrolling four rulesets side by side"),
    "views": view_rows,
    "anki": anki_rows,
    "diff": diff_rows,
    "identify": identify_rows,
    "cards": cards_rows,
    "timers": timer_rows,
    "growth": growth_rows,
}


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=MEASURES, help="take only these measures")
    names = parser.parse_args().only or list(MEASURES)
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY"))):
        parser.error('there is no display; run it under xvfb-run -s "-screen 0 1920x1080x24"')
    missed = False
    with TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        bench.start("sigview")  # Compiles the code, as an install does, and fills the cache.
        print("| Measure | Result | Target | |\n|---|---|---|---|")
        for name in names:
            for row in MEASURES[name](bench):
                print(row, flush=True)
                missed |= row.missed
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
