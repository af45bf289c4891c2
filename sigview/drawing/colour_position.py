"""Colour position lights: one disc, with a row of three markers above it and another below."""

from sigview.drawing.parts import background, lens, pipe
from sigview.drawing.shapes import Hotspot, Lamp, Rect, Sketch, around, polar
from sigview.drawing.style import Style
from sigview.families.family import ROW_ANGLES
from sigview.model.look import DARK, MARKER_PLACES, Mount, Signal

DISC_RADIUS = 23.0
MARKER_RADIUS = 9.5
_RING_RADIUS = 13.5


def head_size(signal: Signal, style: Style) -> tuple[float, float]:
    """The height of the disc with its markers, and the gap below."""
    return 2 * (_marker_rise(signal, style) + MARKER_RADIUS), 0


def add_head(sketch: Sketch, signal: Signal, at: int, y: float, style: Style) -> Rect:
    head, marker = signal.heads[at], signal.marker
    rise, radius = _marker_rise(signal, style), 5.3 if style.compact else 4.5
    reach = 2 * MARKER_RADIUS if signal.mount is Mount.DWARF else DISC_RADIUS
    sketch.hardware += [pipe(Rect(-reach, y + dy - 1.3, 2 * reach, 2.6)) for dy in (-rise, rise)]
    sketch.hardware.append(background(0, y, DISC_RADIUS))
    for angle in range(0, 360, 45):
        lit = angle % 180 == ROW_ANGLES.get(head.colour)
        if lit or not style.compact:
            place = polar(0, y, _RING_RADIUS, angle)
            lamp = Lamp(*place, radius, head.colour if lit else DARK, lit and head.flashing)
            lens(sketch, lamp, style.compact)
    for number, name in enumerate(MARKER_PLACES):
        spot = (number % 3 - 1) * reach, y + (rise if number >= 3 else -rise)
        shows = (
            (marker.colour, marker.flashing) if marker and marker.place == name else (DARK, False)
        )
        sketch.hardware.append(background(*spot, MARKER_RADIUS))
        lens(sketch, Lamp(*spot, radius, *shows), style.compact)
        sketch.hotspots.append(Hotspot("marker", name, around(*spot, MARKER_RADIUS)))
    return around(0, y, DISC_RADIUS)


def _marker_rise(signal: Signal, style: Style) -> float:
    gap = 0 if signal.mount is Mount.DWARF else 3 if style.compact else 14
    return DISC_RADIUS + MARKER_RADIUS + gap
