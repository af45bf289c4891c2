"""The rays that mark a flashing lamp in a still picture.

They stand clear of the head, where they change its outline and so show at any size. They go out
sideways where they can, because the heads above and below are close.
"""

from sigview.drawing.shapes import Point, Rays

LEFT, RIGHT, UP, DOWN = 180.0, 0.0, 90.0, 270.0
BOTH_SIDES: tuple[float, ...] = (LEFT, RIGHT)
RAY_LENGTH = 12.0
_CLEARANCE = 2.5
# A narrow fan stays level with its own head. A wide one suits a small lamp that stands alone.
_NARROW, WIDE = 21.0, 32.0


def fans(
    centre: Point,
    radius: float,
    colour: str,
    directions: tuple[float, ...] = BOTH_SIDES,
    spread: float = _NARROW,
) -> list[Rays]:
    """Three rays in each direction, `spread` degrees apart, just outside a head of that radius."""
    start, length = radius + _CLEARANCE, max(RAY_LENGTH, radius * 0.55)
    return [
        Rays(*centre, start, length, (way - spread, way, way + spread), colour)
        for way in directions
    ]
