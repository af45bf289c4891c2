"""Searchlight and colour-light heads."""

from sigview.drawing.parts import background, lens, pipe
from sigview.drawing.shapes import Box, Disc, Lamp, Rect, Sketch, around
from sigview.drawing.style import BLACK, CASING, CONCRETE, CONCRETE_EDGE, RIM, Style
from sigview.model.look import DARK, LETTER_LIGHTS, Head, Mount, Signal
from sigview.model.ruleset import HeadStyle

TARGET_RADIUS = 17.0
DWARF_CASE = 22.0
STAGGER = 17.0
_LENS_PITCH = 13.0
# Top to bottom on a three-lens head. Any other colour takes the middle lens.
_LENS_ROWS = {"G": -1, "R": 1}


def head_size(signal: Signal, style: Style) -> tuple[float, float]:
    """A head's height, and the gap below it."""
    if signal.mount is Mount.DWARF:
        return DWARF_CASE, 0
    if style.compact:
        return 2 * TARGET_RADIUS - 2, 1.5
    return (2 * TARGET_RADIUS, 9) if style.heads is HeadStyle.SEARCHLIGHT else (49, 5)


def add_head(sketch: Sketch, signal: Signal, at: int, y: float, style: Style) -> Rect:
    head = signal.heads[at]
    if signal.heads == (Head("W", True),) and set(LETTER_LIGHTS) & set(signal.plaques):
        # The flashing lamp is the letter light's own. The head could show anything, so it is faint.
        sketch.hardware.append(Disc(0, y, head_size(signal, style)[0] / 3, CONCRETE, CONCRETE_EDGE))
        return around(0, y, head_size(signal, style)[0] / 3)
    side = (1 if at % 2 else -1) * signal.staggered
    if signal.mount is Mount.DWARF:
        return _dwarf_head(sketch, head, side * DWARF_CASE / 4, y, style)
    x = side * STAGGER
    if side:
        sketch.hardware += [pipe(Rect(min(x, 0), y + dy, STAGGER, 2.2)) for dy in (-9, 7)]
    if style.compact:
        sketch.hardware.append(background(x, y, TARGET_RADIUS - 1))
        sketch.lights.append(Lamp(x, y, 9, head.colour, head.flashing))
        return around(x, y, TARGET_RADIUS - 1)
    if style.heads is HeadStyle.SEARCHLIGHT:
        sketch.hardware += [background(x, y, TARGET_RADIUS), Disc(x, y, 9.4, CASING)]
        lens(sketch, Lamp(x, y, 6.8, head.colour, head.flashing), compact=False)
        return around(x, y, TARGET_RADIUS)
    outline = around(x, y, 13.5, 24.5)
    sketch.hardware.append(Box(outline, BLACK, 13.5, RIM, 0.6))
    lit = _LENS_ROWS.get(head.colour, 0)
    for row in sorted((-1, 0, 1), key=lambda row: row == lit):
        shows = head if row == lit else Head(DARK)
        lens(sketch, Lamp(x, y + row * _LENS_PITCH, 5.2, shows.colour, shows.flashing), False)
    return outline


def _dwarf_head(sketch: Sketch, head: Head, x: float, y: float, style: Style) -> Rect:
    case = around(x, y, DWARF_CASE / 2 + 1, DWARF_CASE / 2)
    sketch.hardware.append(Box(case, BLACK, 3.5, RIM, 0.6))
    radius = 6.8 if style.compact else 6
    lens(sketch, Lamp(x, y, radius, head.colour, head.flashing), style.compact)
    return case
