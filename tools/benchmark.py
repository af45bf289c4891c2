"""Measure sigview against a bare PySide6 window, and print the table of `docs/speed.md`.

Run it on a quiet machine, with the Python of `.venv`. It uses the display if there is one, and
Qt's offscreen platform if not. It exits with 1 where a target is missed.
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter

from sigview.formats.bundled import RULESETS

RUNS, PROBE_RUNS = 21, 5
FRAME_MS = 16
PROBES = str(Path(__file__).with_name("benchmark_probes.py"))
_REPORT = """
import os, resource, sys
def report():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(peak / (2**20 if sys.platform == "darwin" else 2**10), flush=True)
    os._exit(0)
from PySide6.QtCore import QCoreApplication, QEvent, QObject
class Reporter(QObject):
    def customEvent(self, event):
        report()
def post():
    QCoreApplication.postEvent(reporter, QEvent(QEvent.Type.User), 100)
reporter = Reporter()
"""
# Both windows report once their first frame is on the screen, ahead of any other event.
BARE = f"""{_REPORT}
from PySide6.QtWidgets import QApplication, QLabel
class Label(QLabel):
    def paintEvent(self, event):
        super().paintEvent(event)
        post()
application = QApplication([])
label = Label("Hello")
label.show()
application.exec()
"""
WINDOW = f"""{_REPORT}
from sigview.cli import main
from sigview.window.widgets.canvas import Canvas
paint = Canvas.paintEvent
Canvas.paintEvent = lambda self, event: (paint(self, event), post())[0]
main([])
"""

# A measure with its figure, its target, and the form in which both are shown.
Measure = tuple[str, float, float, str]


def run(arguments: list[str], home: Path, whole: bool = False) -> tuple[float, str]:
    """Milliseconds until the process prints its first line or, with `whole`, until it ends."""
    settings = {**os.environ, "SIGVIEW_HOME": str(home)}
    settings.pop("PYTHONDONTWRITEBYTECODE", None)
    if sys.platform == "linux" and not any(map(settings.get, ("DISPLAY", "WAYLAND_DISPLAY"))):
        settings["QT_QPA_PLATFORM"] = "offscreen"
    start = perf_counter()
    with subprocess.Popen(
        [sys.executable, *arguments],
        env=settings,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    ) as process:
        assert process.stdout
        said = process.stdout.read() if whole else process.stdout.readline()
        if whole:
            process.wait()
        elapsed = (perf_counter() - start) * 1000
    if process.returncode:
        sys.exit(f"The benchmark's process failed: {arguments[-1][-200:]}")
    return elapsed, said


def stock_large_library(home: Path) -> None:
    """Nine more copies of every bundled ruleset."""
    folder = home / "rulesets"
    folder.mkdir(parents=True)
    for path in RULESETS.glob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        for copy in range(9):
            name = f"{path.stem}-{copy}"
            renamed = re.sub(r"(?m)^id: .*", f"id: {name}", text)
            renamed = re.sub(r"(?m)^short_name: .*", rf"\g<0> {copy}", renamed)
            (folder / f"{name}.yaml").write_text(renamed, encoding="utf-8")


def interaction(name: str, runs: list[list[float]], target: float) -> Measure:
    """Each step counts with its best time, since a busy host can only ever add to it."""

    def percentile_95(times: Iterable[float]) -> float:
        return quantiles(times, n=20)[-1]

    single = sorted(map(percentile_95, runs))
    spread = f"single runs {single[0]:.0f} to {single[-1]:.0f} ms"
    return f"{name} ({spread})", percentile_95(map(min, *runs)), target, "{:.1f} ms"


def measure(folder: Path) -> list[Measure]:
    small, large = folder / "small", folder / "large"
    stock_large_library(large)
    identify = ["-m", "sigview", "identify", "yellow over flashing green"]
    cards = ["-m", "sigview", "cards", "--all", "-o", str(folder / "all.pdf")]
    # Taken in turn, so that a slow moment of the machine falls on all of them alike.
    rounds = [
        (
            run(["-c", BARE], small),
            run(["-c", WINDOW], small),
            run(["-c", WINDOW], large),
            run(identify, small, whole=True),
            run(cards, small, whole=True),
        )
        for _ in range(RUNS + 1)
    ][1:]
    bare, start, crowded, reading, deck = (median(r[at][0] for r in rounds) for at in range(5))
    bare_memory, memory = (median(float(r[at][1]) for r in rounds) for at in range(2))
    print(f"Bare window: {bare:.0f} ms, {bare_memory:.0f} MiB.\n")
    scopes = ("all", *["steps"] * (PROBE_RUNS - 1))
    usual = [json.loads(run([PROBES, scope], small, whole=True)[1]) for scope in scopes]
    many = [json.loads(run([PROBES, "rules"], large, whole=True)[1]) for _ in scopes]
    times = "{:.2f} x"
    return [
        (f"start to first painted signal ({start:.0f} ms)", start / bare, 2, times),
        (f"peak memory then ({memory:.0f} MiB)", memory / bare_memory, 1.75, times),
        interaction("choosing a rule", [each["rule"] for each in usual], FRAME_MS),
        interaction("clicking a lamp", [each["lamp"] for each in usual], FRAME_MS),
        interaction("typing in search", [each["search"] for each in usual], FRAME_MS),
        interaction("scrolling the largest chart", [each["chart"] for each in usual], FRAME_MS),
        interaction(
            "scrolling four rulesets side by side",
            [each["side_by_side"] for each in usual],
            FRAME_MS,
        ),
        (f"`sigview cards --all` ({deck:.0f} ms)", deck / bare, 15, times),
        (f"`sigview identify` ({reading:.0f} ms)", reading / bare, 1, times),
        ("timer events when idle, and when minimised", usual[0]["timers"][0], 0, "{:.0f}"),
        ("130 rulesets: start, against 13", crowded / start, 1.3, times),
        interaction("130 rulesets: choosing a rule", [each["rule"] for each in many], 2 * FRAME_MS),
        ("memory growth over 10,000 selections", usual[0]["growth"][0], 2, "{:.1f} MiB"),
    ]


def main() -> int:
    with TemporaryDirectory() as folder:
        rows = measure(Path(folder))
    print("| Measure | Result | Target |\n|---|---|---|")
    for name, figure, target, form in rows:
        missed = " (missed)" if figure > target else ""
        print(f"| {name} | {form.format(figure)}{missed} | {form.format(target)} |")
    return int(any(figure > target for _, figure, target, _ in rows))


if __name__ == "__main__":
    sys.exit(main())
