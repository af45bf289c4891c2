"""A signal drawn in characters, to stand beside its rule in a terminal."""

import os
import sys

from sigview.families import family_of
from sigview.model.look import DARK, NAMED_PLAQUES, NUMBER_PLATE, Head, Look, Marker, Mount, Signal

WIDTH = 7
_ROWS = {0: "---", 45: " / ", 90: " | ", 135: " \\ "}
_ANSI = {"G": 92, "Y": 93, "R": 91, "L": 96, "W": 97, "P": 95, DARK: 90}


def lamp_lines(look: Look) -> list[str]:
    """Each line is WIDTH wide. `(Y)` is a lamp, stars flash it, and a stroke is a row or an arm."""
    if not isinstance(look, Signal):
        return ["[     ]", "   |   "]
    lines = [_head(head, look) for head in look.heads]
    for below in reversed(look.gaps):
        lines.insert(below, "   |   ")
    if look.marker:
        lines.insert(0 if look.marker.place.startswith("top") else len(lines), _marker(look.marker))
    lines += [f"[{_lettering(name)}]".center(WIDTH) for name in look.plaques]
    return [*lines, "   |   " if look.mount is Mount.HIGH else " ===== "]


def _lettering(plaque: str) -> str:
    return "123" if plaque == NUMBER_PLATE else "   " if plaque in NAMED_PLAQUES else plaque


def _head(head: Head, signal: Signal) -> str:
    family = family_of(signal)
    colour = family.colour_of(head)
    face = " " if colour == DARK else colour
    if head.angle is None:
        return _lit(f"({face})", colour, head.flashing)
    return _lit(f"({_ROWS.get(head.angle, _ROWS[135])})", head.colour, head.flashing)


def _marker(marker: Marker) -> str:
    shift = {"left": -1, "right": 1}.get(marker.place.rpartition("-")[2], 0)
    return _lit(marker.colour.lower(), marker.colour, marker.flashing, 2 * shift)


def _lit(text: str, colour: str, flashing: bool, shift: int = 0) -> str:
    text = f"*{text}*" if flashing else text
    left = max((WIDTH - len(text)) // 2 + shift, 0)
    line = (" " * left + text).ljust(WIDTH)
    return f"\x1b[{_ANSI[colour]}m{line}\x1b[0m" if colour and _has_colour() else line


def _has_colour() -> bool:
    plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    # The old Windows console prints the codes as they are. Windows Terminal does not.
    able = os.name != "nt" or "WT_SESSION" in os.environ
    return bool(able and not plain and sys.stdout and sys.stdout.isatty())
