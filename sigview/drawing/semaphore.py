"""Upper-quadrant semaphore arms. The spectacle turns with the blade, in front of a fixed lamp."""

from sigview.drawing.shapes import (
    RAY_REACH,
    Disc,
    Lamp,
    Line,
    Point,
    Polygon,
    Rect,
    Sketch,
    arc,
    polar,
)
from sigview.drawing.style import BLACK, RIM, STEEL, STEEL_EDGE, Style
from sigview.families.semaphore import UPPER_QUADRANT as ARM_COLOURS
from sigview.families.semaphore import arm_colour
from sigview.model.look import Mount, Signal

_REACH = {Mount.HIGH: 58.0, Mount.DWARF: 44.0}
_ROUNDEL_ARM = 17.0
_BLADE_HALF_WIDTH = 5.6
# How far the middle of a blade's end stands out from its corners.
_TIPS = {"pointed": 6.0, "fishtail": -6.0}
_ROUNDEL_GLASS = {"R": "#5B1713", "Y": "#5E4606", "G": "#0A4A3B"}
# The lamp shows through a roundel that is within this many degrees of it.
_IN_FRONT = 12
_BLADE = "#FFC91F"


def head_size(signal: Signal, style: Style) -> tuple[float, float]:
    """The height that an arm sweeps, and the gap below it."""
    return _REACH[signal.mount] + _ROUNDEL_ARM + 8, 2


def pivot_drop(signal: Signal) -> float:
    """How far below the top of its sweep an arm's pivot is."""
    return _REACH[signal.mount]


def add_arm(
    sketch: Sketch, signal: Signal, at: int, y: float, style: Style, angle: float | None = None
) -> Rect:
    """`angle` is where the arm is now, while it moves to where the signal has it."""
    arm, reach = signal.heads[at], _REACH[signal.mount]
    height = head_size(signal, style)[0]
    pivot = y - height / 2 + reach
    angle = (arm.angle or 0) if angle is None else angle
    radius = 6.2 if style.compact else 5.2

    def along(distance: float, across: float) -> Point:
        return polar(*polar(0, pivot, distance, angle), across, angle + 90)

    def band(start: float, end: float, start_tip: float) -> tuple[Point, ...]:
        tip, half = _TIPS.get(arm.blade, 0), _BLADE_HALF_WIDTH
        near = along(start, -half), along(start + start_tip, 0), along(start, half)
        return *near, along(end, half), along(end + tip, 0), along(end, -half)

    tip = _TIPS.get(arm.blade, 0)
    end = reach - max(tip, 0)
    spectacle = ((0, pivot), *arc(0, pivot, _ROUNDEL_ARM, angle - 90, angle))
    roundels = {stop: polar(0, pivot, _ROUNDEL_ARM, angle - stop) for stop in ARM_COLOURS}
    sketch.hardware += [
        Disc(_ROUNDEL_ARM, pivot, radius * (RAY_REACH if arm.flashing else 1.2), BLACK),
        Polygon(band(_ROUNDEL_ARM, end, 0), _BLADE, BLACK, 0.6),
        Polygon(band(end - 12, end - 7, tip), BLACK),
        Polygon(spectacle, BLACK, BLACK, 5),
        Line(spectacle[1:], BLACK, 2 * radius),
        *(Disc(*place, radius + 1.7, BLACK, RIM, 0.4) for place in roundels.values()),
        *(Disc(*roundels[stop], radius, _ROUNDEL_GLASS[lit]) for stop, lit in ARM_COLOURS.items()),
        Disc(0, pivot, 3, STEEL, STEEL_EDGE, 0.5),
    ]
    for stop, colour in ARM_COLOURS.items():
        if abs(angle - stop) < _IN_FRONT:
            shows = arm_colour(arm) if stop == arm.angle else colour
            sketch.lights.append(Lamp(*roundels[stop], radius, shows, arm.flashing))
    sweep = Rect(-9, y - height / 2, reach + 9, height)
    sketch.room.append(sweep)
    return Rect(sweep.left, sweep.top, sweep.width, height - 6)
