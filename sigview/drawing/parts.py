"""Parts that several kinds of signal share: mast, base, ladder, pad and hooded lens."""

from sigview.drawing.shapes import Box, Disc, Lamp, Polygon, Rect, Sketch, around
from sigview.drawing.style import BALLAST, BLACK, CONCRETE, CONCRETE_EDGE, RIM, STEEL, STEEL_EDGE

MAST_WIDTH = 5.0
PAD_HEIGHT = 6.0
_HOOD = "#464D56"
_FOUNDATION = Rect(-11, -6, 22, 6)
_LADDER_LEFT, _LADDER_WIDTH, _RUNG_PITCH = -15.5, 8.0, 9


def pipe(rect: Rect) -> Box:
    return Box(rect, STEEL, 0, STEEL_EDGE, 0.5, pipe=rect.height > rect.width)


def mast(sketch: Sketch, top: float, compact: bool, ladder_top: float | None = None) -> None:
    """A mast from the ground up to `top`, with its finial."""
    half = MAST_WIDTH / 2
    if not compact and ladder_top is not None:
        _ladder(sketch, ladder_top)
    sketch.hardware += [
        pipe(Rect(-half, top, MAST_WIDTH, -top - 2)),
        Polygon(((-half - 0.8, top), (half + 0.8, top), (0, top - 6)), STEEL, STEEL_EDGE, 0.5),
    ]
    if compact:
        sketch.hardware.append(Box(Rect(-10, -4, 20, 4), CONCRETE, 0.8, CONCRETE_EDGE))
        return
    base = ((-8, -6), (8, -6), (8, -8), (4.6, -10), (4, -20), (-4, -20), (-4.6, -10), (-8, -8))
    sketch.hardware += [
        Polygon(base, STEEL, STEEL_EDGE, 0.5),
        Box(around(0, -20.5, 4.8, 1.1), STEEL, 0.6, STEEL_EDGE, 0.5),
        Box(_FOUNDATION, CONCRETE, 0.8, CONCRETE_EDGE, 0.5),
    ]


def post(sketch: Sketch, top: float) -> None:
    """The short mast of a dwarf, from its pad up to `top`."""
    sketch.hardware.append(pipe(Rect(-MAST_WIDTH / 2, top, MAST_WIDTH, -top - PAD_HEIGHT)))


def pad(sketch: Sketch, half_width: float) -> None:
    """The slab, bedded in ballast, that a dwarf sits on."""
    heap = half_width + 3
    sketch.hardware += [
        Polygon(((-heap - 5, 0), (-heap, -3), (heap, -3), (heap + 5, 0)), BALLAST),
        Box(Rect(-half_width, -PAD_HEIGHT, 2 * half_width, 4.5), CONCRETE, 0.8, CONCRETE_EDGE, 0.5),
    ]


def background(x: float, y: float, radius: float) -> Disc:
    return Disc(x, y, radius, BLACK, RIM, 0.6)


def lens(sketch: Sketch, lamp: Lamp, compact: bool) -> None:
    if not compact:
        # Seen from the front, a hood is a crescent above its lens.
        sketch.hardware.append(Disc(lamp.x, lamp.y - lamp.radius * 0.16, lamp.radius * 1.18, _HOOD))
    sketch.lights.append(lamp)


def _ladder(sketch: Sketch, top: float) -> None:
    left, right = _LADDER_LEFT, _LADDER_LEFT + _LADDER_WIDTH
    rungs = range(-_RUNG_PITCH, int(top), -_RUNG_PITCH)
    # Every fifth rung runs on to the mast, as a stay.
    sketch.hardware += [
        Box(Rect(left, y, -left if at % 5 == 4 else _LADDER_WIDTH, 0.6), STEEL_EDGE)
        for at, y in enumerate(rungs)
    ]
    rails = Rect(left, top, -left, 0.9), *(Rect(x - 0.45, top, 0.9, -top) for x in (left, right))
    sketch.hardware += [Box(rail, STEEL_EDGE) for rail in rails]
