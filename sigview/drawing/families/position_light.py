"""Position lights: rows of lamps on high, dwarf and pedestal signals, and in the cab."""

from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.parts import background, lens
from sigview.drawing.shapes import AMBER, Box, Lamp, Point, Polygon, Rect, arc, around, polar
from sigview.drawing.style import BLACK, RIM
from sigview.families.position_light import PositionLight
from sigview.model.look import DARK, Head, Mount

_DISC_RADIUS = 27.0
_SINGLE_LAMP_RADIUS = 11.0
_DWARF_RADIUS = 37.0
_PEDESTAL_WIDTH = 36.0
_LAMP_PITCH = 16.5
# The lower head's sides are cut straight where they reach this angle.
_CUT_ANGLE = 30

# Dwarfs and pedestals have four lamps, in the order lower left, lower right, upper left and
# upper right. An angle lights two of them, of which the lower is given first.
_PAIRS = {0: (0, 1), 45: (0, 3), 90: (1, 3), 135: (1, 2), None: (1,)}
_DWARF_LAMPS = ((-26, -8.5), (-8.5, -8.5), (-20.5, -20.5), (-8.5, -26))
_PEDESTAL_LAMPS = ((-8, 8), (8, 8), (-8, -8), (8, -8))
# A cab display has room for only the outer pair of the reverse diagonal.
_CAB_ROWS = {0: (-9, 0, 9), 45: (-9, 0, 9), 90: (-9, 0, 9), 135: (-9, 9), None: (0,)}


class PositionLightDrawing(FamilyDrawing):
    family = PositionLight

    def head_height(self, at: int) -> float:
        low = {Mount.DWARF: _DWARF_RADIUS, Mount.PEDESTAL: _PEDESTAL_WIDTH + 2}
        return low.get(self.signal.mount, 2 * _DISC_RADIUS)

    def head_spacing(self) -> float:
        if self.signal.mount is not Mount.HIGH:
            return 0
        return 2 if self.style.compact else 8

    def pad_half_width(self) -> float:
        return 22

    def add_head(self, at: int, y: float) -> Rect:
        if self.signal.mount is Mount.DWARF:
            return self._add_dwarf_head(at, y)
        if self.signal.mount is Mount.PEDESTAL:
            return self._add_pedestal_head(at, y)
        return self._add_high_head(at, y)

    def lamp_colour(self, at: int) -> str:
        own = "W" if self.signal.mount in (Mount.DWARF, Mount.PEDESTAL) else AMBER
        return self.signal.heads[at].colour or own

    def add_cab_lamps(self, at: int, y: float) -> None:
        head = self.signal.heads[at]
        if head.colour == DARK:
            super().add_cab_lamps(at, y)
            return
        places = (polar(0, y, reach, head.angle or 0) for reach in _CAB_ROWS[head.angle])
        self.sketch.lights += [_lamp(head, place, 3.7, AMBER) for place in places]

    def _add_high_head(self, at: int, y: float) -> Rect:
        sketch, head, compact = self.sketch, self.signal.heads[at], self.style.compact
        radius = 5.8 if compact else 4.8
        if head.angle is None and head.colour != DARK:
            sketch.hardware.append(background(0, y, _SINGLE_LAMP_RADIUS))
            lens(sketch, _lamp(head, (0, y), radius, AMBER), compact)
            return around(0, y, _SINGLE_LAMP_RADIUS)
        if at == 0:
            sketch.hardware.append(background(0, y, _DISC_RADIUS))
        else:
            upper = arc(0, y, _DISC_RADIUS, _CUT_ANGLE, 180 - _CUT_ANGLE)
            lower = arc(0, y, _DISC_RADIUS, 180 + _CUT_ANGLE, 360 - _CUT_ANGLE)
            sketch.hardware.append(Polygon((*upper, *lower), BLACK, RIM, 0.6))
        for angle in (None, *range(0, 360, 45)):
            # A row of coloured lenses has no centre lamp.
            lit = not head.colour if angle is None else angle % 180 == head.angle
            place = (0.0, y) if angle is None else polar(0, y, _LAMP_PITCH, angle)
            if lit or not compact:
                lens(sketch, _lamp(head if lit else Head(DARK), place, radius, AMBER), compact)
        return around(0, y, _DISC_RADIUS)

    def _add_dwarf_head(self, at: int, y: float) -> Rect:
        corner = _DWARF_RADIUS / 2, y + _DWARF_RADIUS / 2
        outline = (corner, *arc(*corner, _DWARF_RADIUS, 90, 180))
        self.sketch.hardware.append(Polygon(outline, BLACK, RIM, 0.6))
        self._add_four_lamps(self.signal.heads[at], corner, _DWARF_LAMPS)
        return around(0, y, _DWARF_RADIUS / 2)

    def _add_pedestal_head(self, at: int, y: float) -> Rect:
        face = around(0, y, _PEDESTAL_WIDTH / 2, self.head_height(at) / 2)
        if at == 0:
            case = face._replace(height=face.height * len(self.signal.heads))
            self.sketch.hardware.append(Box(case, BLACK, 7, RIM, 0.6))
        self._add_four_lamps(self.signal.heads[at], (0, y), _PEDESTAL_LAMPS)
        return face

    def _add_four_lamps(self, head: Head, origin: Point, places: tuple[Point, ...]) -> None:
        lower = Head(head.lower_colour or head.colour, head.flashing)
        lit = dict(zip(_PAIRS[head.angle], (lower, head), strict=False))
        radius = 5.2 if self.style.compact else 4.6
        for number, (x, y) in enumerate(places):
            lamp = _lamp(lit.get(number, Head(DARK)), (origin[0] + x, origin[1] + y), radius, "W")
            lens(self.sketch, lamp, self.style.compact)


def _lamp(head: Head, place: Point, radius: float, own_colour: str) -> Lamp:
    return Lamp(*place, radius, head.colour or own_colour, head.flashing, bool(head.colour))
