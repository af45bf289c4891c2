"""Colour position lights: one disc, with a row of three markers above it and another below."""

from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.parts import background, lens, pipe, post
from sigview.drawing.rays import DOWN, LEFT, RAY_LENGTH, RIGHT, UP, WIDE, fans
from sigview.drawing.shapes import Hotspot, Lamp, Point, Rect, around, polar
from sigview.families.colour_position import ColourPositionLight
from sigview.families.family import ROW_ANGLES
from sigview.model.look import DARK, MARKER_PLACES, Marker, Mount

_DISC_RADIUS = 23.0
_MARKER_RADIUS = 9.5
_RING_RADIUS = 13.5
# A marker's rays point away from the other markers and from the disc.
_RAY_WAYS = dict(zip(MARKER_PLACES, (LEFT, UP, RIGHT, LEFT, DOWN, RIGHT), strict=True))


class ColourPositionDrawing(FamilyDrawing):
    family = ColourPositionLight

    def head_height(self, at: int) -> float:
        return 2 * (self._marker_rise() + _MARKER_RADIUS) + self._room_for_rays()

    def pad_half_width(self) -> float:
        return 29

    def add_support(self, top: float) -> None:
        if self.signal.mount is Mount.DWARF:
            post(self.sketch, top + 6)
        super().add_support(top)

    def add_head(self, at: int, y: float) -> Rect:
        head, rise = self.signal.heads[at], self._marker_rise()
        y -= self._room_for_rays() / 2
        reach = 2 * _MARKER_RADIUS if self.signal.mount is Mount.DWARF else _DISC_RADIUS
        self.sketch.hardware += [
            *(pipe(Rect(-reach, y + dy - 1.3, 2 * reach, 2.6)) for dy in (-rise, rise)),
            background(0, y, _DISC_RADIUS),
        ]
        for angle in range(0, 360, 45):
            place = polar(0, y, _RING_RADIUS, angle)
            if angle % 180 == ROW_ANGLES.get(head.colour):
                self._add_lamp(place, head.colour, head.flashing)
            elif not self.style.compact:
                self._add_lamp(place, DARK, False)
        for number, name in enumerate(MARKER_PLACES):
            self._add_marker(name, ((number % 3 - 1) * reach, y + (rise if number >= 3 else -rise)))
        return around(0, y, _DISC_RADIUS)

    def _add_marker(self, name: str, place: Point) -> None:
        marker = self.signal.marker
        shows = marker if marker and marker.place == name else Marker(name, DARK)
        self.sketch.hardware.append(background(*place, _MARKER_RADIUS))
        self._add_lamp(place, shows.colour, shows.flashing)
        if shows.flashing:
            ways = (_RAY_WAYS[name],)
            self.sketch.lights += fans(place, _MARKER_RADIUS, shows.colour, ways, WIDE)
        self.sketch.hotspots.append(Hotspot("marker", name, around(*place, _MARKER_RADIUS)))

    def _add_lamp(self, place: Point, colour: str, flashing: bool) -> None:
        compact = self.style.compact
        lens(self.sketch, Lamp(*place, 5.3 if compact else 4.5, colour, flashing), compact)

    def _room_for_rays(self) -> float:
        """The rays of the middle bottom marker point down, towards any plaque or pad."""
        marker = self.signal.marker
        crowded = self.signal.plaques or self.signal.mount is Mount.DWARF
        points_down = marker and marker.flashing and _RAY_WAYS[marker.place] == DOWN
        return RAY_LENGTH + 3 if crowded and points_down else 0

    def _marker_rise(self) -> float:
        touching = _DISC_RADIUS + _MARKER_RADIUS
        if self.signal.mount is Mount.DWARF:
            return touching
        return touching + (3 if self.style.compact else 14)
