"""Position lights: rows of lamps on high, dwarf and pedestal signals."""

from sigview.drawing.parts import background, lens
from sigview.drawing.shapes import (
    AMBER,
    Box,
    Lamp,
    Point,
    Polygon,
    Rect,
    Sketch,
    arc,
    around,
    polar,
)
from sigview.drawing.style import BLACK, RIM, Style
from sigview.model.look import DARK, Head, Mount, Signal

DISC_RADIUS = 27.0
DWARF_RADIUS = 37.0
PEDESTAL_WIDTH = 36.0
_LAMP_PITCH = 16.5
# The lower head's sides are cut straight where they reach this angle.
_CUT_ANGLE = 30

# Dwarfs and pedestals have four lamps, in the order lower left, lower right, upper left and
# upper right. An angle lights two of them.
_PAIRS = {0: (0, 1), 45: (0, 3), 90: (1, 3), 135: (1, 2), None: (1,)}
_DWARF_LAMPS = ((-26, -8.5), (-8.5, -8.5), (-20.5, -20.5), (-8.5, -26))
_PEDESTAL_LAMPS = ((-8, 8), (8, 8), (-8, -8), (8, -8))


def head_size(signal: Signal, style: Style) -> tuple[float, float]:
    """A head's height, and the gap below it."""
    if signal.mount is Mount.HIGH:
        return 2 * DISC_RADIUS, 2 if style.compact else 8
    return DWARF_RADIUS if signal.mount is Mount.DWARF else PEDESTAL_WIDTH + 2, 0


def add_head(sketch: Sketch, signal: Signal, at: int, y: float, style: Style) -> Rect:
    head = signal.heads[at]
    if signal.mount is Mount.DWARF:
        corner = DWARF_RADIUS / 2, y + DWARF_RADIUS / 2
        outline = (corner, *arc(*corner, DWARF_RADIUS, 90, 180))
        sketch.hardware.append(Polygon(outline, BLACK, RIM, 0.6))
        _four_lamps(sketch, head, corner, _DWARF_LAMPS, style)
        return around(0, y, DWARF_RADIUS / 2)
    if signal.mount is Mount.PEDESTAL:
        height = head_size(signal, style)[0]
        if at == 0:
            case = Rect(
                -PEDESTAL_WIDTH / 2, y - height / 2, PEDESTAL_WIDTH, height * len(signal.heads)
            )
            sketch.hardware.append(Box(case, BLACK, 7, RIM, 0.6))
        _four_lamps(sketch, head, (0, y), _PEDESTAL_LAMPS, style)
        return around(0, y, PEDESTAL_WIDTH / 2, height / 2)
    radius = 5.8 if style.compact else 4.8
    if head.angle is None and head.colour != DARK:
        sketch.hardware.append(background(0, y, 11))
        lens(sketch, _lamp(head, (0, y), radius, AMBER), style.compact)
        return around(0, y, 11)
    if at == 0:
        sketch.hardware.append(background(0, y, DISC_RADIUS))
    else:
        upper = arc(0, y, DISC_RADIUS, _CUT_ANGLE, 180 - _CUT_ANGLE)
        lower = arc(0, y, DISC_RADIUS, 180 + _CUT_ANGLE, 360 - _CUT_ANGLE)
        sketch.hardware.append(Polygon((*upper, *lower), BLACK, RIM, 0.6))
    for angle in (None, *range(0, 360, 45)):
        # A row of coloured lenses has no centre lamp.
        lit = not head.colour if angle is None else angle % 180 == head.angle
        place = (0.0, y) if angle is None else polar(0, y, _LAMP_PITCH, angle)
        if lit or not style.compact:
            lens(sketch, _lamp(head if lit else Head(DARK), place, radius, AMBER), style.compact)
    return around(0, y, DISC_RADIUS)


def _four_lamps(
    sketch: Sketch, head: Head, origin: Point, places: tuple[Point, ...], style: Style
) -> None:
    lit = () if head.colour == DARK else _PAIRS[head.angle]
    for at, (x, y) in enumerate(places):
        place = origin[0] + x, origin[1] + y
        lamp = _lamp(head if at in lit else Head(DARK), place, 5.2 if style.compact else 4.6, "W")
        lens(sketch, lamp, style.compact)


def _lamp(head: Head, place: Point, radius: float, own_colour: str) -> Lamp:
    return Lamp(*place, radius, head.colour or own_colour, head.flashing, bool(head.colour))
