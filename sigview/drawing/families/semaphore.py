"""Semaphores: arms of either quadrant, and lamps with no arm on the same mast.

An arm's spectacle turns with its blade, and so brings one roundel or another before a fixed lamp.
"""

from typing import NamedTuple

from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.parts import background, lens, mast, pad, pipe, post
from sigview.drawing.rays import LEFT, WIDE, fans
from sigview.drawing.shapes import (
    Disc,
    Lamp,
    Line,
    Point,
    Polygon,
    Rect,
    arc,
    around,
    polar,
)
from sigview.drawing.style import BLACK, RIM, STEEL, STEEL_EDGE, WHITE
from sigview.families.semaphore import (
    LOWERED,
    UPPER_QUADRANT,
    Semaphore,
    arm_colour,
    is_lower_quadrant,
)
from sigview.model.look import Head, Mount

_BLADE_HALF_WIDTH = 5.6
# How far the middle of a blade's end stands out from its corners.
_TIPS = {"pointed": 6.0, "fishtail": -6.0}
# Each paint of a blade's face, with that of its stripe.
_PAINTS = {
    "yellow": ("#FFC91F", BLACK),
    "white": (WHITE, BLACK),
    "red": ("#D9251D", WHITE),
    "green": ("#12A150", WHITE),
}
_ROUNDEL_GLASS = {"R": "#5B1713", "Y": "#5E4606", "G": "#0A4A3B"}
_OTHER_GLASS = "#3A4250"
# The lamp shows through a roundel that is within this many degrees of it.
_IN_FRONT = 12
# Where an upper-quadrant arm leaves its lamp room for rays, at each angle.
_RAY_WAYS = {0: (72.0,), 45: (-15.0,), 90: (-25.0,)}
# The background of a lamp with no arm, and the length of mast that it takes.
_LAMP_BACKGROUND, _LAMP_HEIGHT = 11.5, 28.0


class _Casting(NamedTuple):
    """The measures of one kind of arm, from its pivot.

    The blade runs from `root` to `reach`. The lamp is at `lamp_x`, which is negative across the
    pivot from the blade. The arm sweeps `above` and `below`, and a mast ends `mast_top` above.
    """

    root: float
    reach: float
    lamp_x: float
    above: float
    below: float
    mast_top: float

    @property
    def drops(self) -> bool:
        return self.lamp_x < 0


_UPPER = {
    Mount.HIGH: _Casting(root=17, reach=58, lamp_x=17, above=58, below=25, mast_top=10),
    Mount.DWARF: _Casting(root=17, reach=44, lamp_x=17, above=44, below=25, mast_top=10),
}
_LOWER = {
    Mount.HIGH: _Casting(root=9, reach=52, lamp_x=-24, above=29, below=49, mast_top=22),
    Mount.DWARF: _Casting(root=9, reach=38, lamp_x=-24, above=29, below=37, mast_top=10),
}
# The third arm of a lower-quadrant mast is a short one.
_SHORT_ARM = _LOWER[Mount.HIGH]._replace(reach=40, below=38)


class SemaphoreDrawing(FamilyDrawing):
    family = Semaphore

    def head_height(self, at: int) -> float:
        if self.signal.heads[at].angle is None:
            return _LAMP_HEIGHT
        casting = self._casting(at)
        return casting.above + casting.below

    def head_spacing(self) -> float:
        return 2

    def add_support(self, top: float) -> None:
        if self.signal.heads[0].angle is not None:
            top += self._casting(0).above - self._casting(0).mast_top
        if self.signal.mount is Mount.HIGH:
            mast(self.sketch, top, self.style.compact, top + 12)
        else:
            post(self.sketch, top + 6)
            pad(self.sketch, self.pad_half_width())

    def add_head(self, at: int, y: float) -> Rect:
        head, casting = self.signal.heads[at], self._casting(at)
        if head.angle is None:
            return self._add_fixed_lamp(head, casting.lamp_x, y)
        height = self.head_height(at)
        top = y - height / 2
        self._add_arm(head, casting, top + casting.above, self.angles[at] if self.angles else None)
        left = casting.lamp_x - 9 if casting.drops else -9
        sweep = Rect(left, top, casting.reach - left, height)
        self.sketch.room.append(sweep)
        return sweep

    def add_rays(self, at: int, area: Rect) -> None:
        head, casting = self.signal.heads[at], self._casting(at)
        if head.angle is None:
            super().add_rays(at, area)
            return
        lamp = casting.lamp_x, area.top + casting.above
        ways = (LEFT,) if casting.drops else _RAY_WAYS[head.angle]
        self.sketch.lights += fans(lamp, self._lens_radius() + 3, arm_colour(head), ways, WIDE)

    def _casting(self, at: int) -> _Casting:
        """A level arm, or a lamp with no arm, goes with the other arms of its mast."""
        heads, mount = self.signal.heads, self.signal.mount
        angle = heads[at].angle
        drops = angle < 0 if angle else is_lower_quadrant(self.signal, self.style.lower_quadrant)
        if not drops:
            return _UPPER[mount]
        arms_above = sum(head.angle is not None for head in heads[:at])
        return _SHORT_ARM if arms_above >= 2 and mount is Mount.HIGH else _LOWER[mount]

    def _lens_radius(self) -> float:
        return 6.2 if self.style.compact else 5.2

    def _add_fixed_lamp(self, head: Head, x: float, y: float) -> Rect:
        """On a bracket, in line with the lamps of the arms."""
        self.sketch.hardware += [pipe(Rect(min(x, 0), y + dy, abs(x), 2.2)) for dy in (-6, 3.8)]
        self.sketch.hardware.append(background(x, y, _LAMP_BACKGROUND))
        lamp = Lamp(x, y, self._lens_radius(), head.colour, head.flashing)
        lens(self.sketch, lamp, self.style.compact)
        return around(x, y, _LAMP_BACKGROUND)

    def _add_arm(self, arm: Head, casting: _Casting, pivot: float, moving: float | None) -> None:
        glasses = _lower_spectacle(arm) if casting.drops else UPPER_QUADRANT
        # A swing may begin on a signal of the other quadrant, beyond this arm's travel.
        angle = (arm.angle or 0) if moving is None else min(max(moving, min(glasses)), max(glasses))
        radius, lamp_x = self._lens_radius(), casting.lamp_x
        roundels = {stop: polar(0, pivot, lamp_x, angle - stop) for stop in glasses}
        rim = arc(0, pivot, lamp_x, angle - max(glasses), angle - min(glasses))
        self.sketch.hardware += [
            Disc(lamp_x, pivot, radius * 1.2, BLACK),
            *self._blade(arm, casting, pivot, angle),
            Polygon(((0, pivot), *rim), BLACK, BLACK, 5),
            Line(rim, BLACK, 2 * radius),
            *(Disc(*place, radius + 1.7, BLACK, RIM, 0.4) for place in roundels.values()),
            *(
                Disc(*roundels[stop], radius, _ROUNDEL_GLASS.get(colour, _OTHER_GLASS))
                for stop, colour in glasses.items()
            ),
            Disc(0, pivot, 3, STEEL, STEEL_EDGE, 0.5),
        ]
        for stop, colour in glasses.items():
            if abs(angle - stop) < _IN_FRONT:
                shows = arm_colour(arm) if stop == arm.angle else colour
                self.sketch.lights.append(Lamp(*roundels[stop], radius, shows, arm.flashing))

    def _blade(self, arm: Head, casting: _Casting, pivot: float, angle: float) -> list[Polygon]:
        """The blade with its stripe, which follows the shape of its end."""
        tip = _TIPS.get(arm.blade, 0)
        end = casting.reach - max(tip, 0)
        face, stripe = _PAINTS[dict(self.style.blade_paint).get(arm.blade or "square", "yellow")]

        def along(distance: float, across: float) -> Point:
            return polar(*polar(0, pivot, distance, angle), across, angle + 90)

        def edge(distance: float, bulge: float, half: float) -> tuple[Point, ...]:
            return along(distance, -half), along(distance + bulge, 0), along(distance, half)

        half = _BLADE_HALF_WIDTH
        # A white stripe stops short of the blade's outline.
        inner = half if stripe == BLACK else half - 0.3
        parts = [
            Polygon((*edge(casting.root, 0, half), *edge(end, tip, -half)), face, BLACK, 0.6),
            Polygon((*edge(end - 12, tip, inner), *edge(end - 7, tip, -inner)), stripe),
        ]
        if casting.drops:
            clamp = (*edge(casting.root + 2, 0, half), *edge(-3, -2, -4))
            parts.append(Polygon(clamp, BLACK, BLACK, 1.2))
        return parts


def _lower_spectacle(arm: Head) -> dict[int, str]:
    """The roundel for each angle. The restrictive colour shows until the arm is well down."""
    if arm.angle == LOWERED:
        level, lowered = "Y" if arm.blade == "fishtail" else "R", arm_colour(arm)
    else:
        level, lowered = arm_colour(arm), "G"
    return {0: level, LOWERED // 2: level, LOWERED: lowered}
