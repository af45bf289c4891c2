"""Searchlight and colour-light heads."""

from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.parts import background, lens, pipe
from sigview.drawing.shapes import Box, Disc, Lamp, Rect, around
from sigview.drawing.style import BLACK, CASING, CONCRETE, CONCRETE_EDGE, RIM
from sigview.families.colour_light import ColourLight
from sigview.model.look import DARK, LETTER_LIGHTS, Head, Mount
from sigview.model.ruleset import HeadStyle

_TARGET_RADIUS = 17.0
_THREE_LENS_HEIGHT = 49.0
_DWARF_CASE = 22.0
_STAGGER = 17.0
_LENS_PITCH = 13.0
# Top to bottom on a three-lens head. Any other colour takes the middle lens.
_LENS_ROWS = {"G": -1, "R": 1}


class ColourLightDrawing(FamilyDrawing):
    family = ColourLight

    def head_height(self, at: int) -> float:
        if self.signal.mount is Mount.DWARF:
            return _DWARF_CASE
        if self.style.compact:
            return 2 * _TARGET_RADIUS - 2
        return _THREE_LENS_HEIGHT if self._has_three_lenses() else 2 * _TARGET_RADIUS

    def head_spacing(self) -> float:
        if self.signal.mount is Mount.DWARF:
            return 0
        if self.style.compact:
            return 1.5
        return 5 if self._has_three_lenses() else 9

    def pad_half_width(self) -> float:
        return 20 if self.signal.staggered else 16

    def add_head(self, at: int, y: float) -> Rect:
        signal, head = self.signal, self.signal.heads[at]
        if self._only_a_letter_light_shows():
            # The head may show anything, so it is faint.
            radius = self.head_height(at) / 3
            self.sketch.hardware.append(Disc(0, y, radius, CONCRETE, CONCRETE_EDGE))
            return around(0, y, radius)
        side = (-1, 1)[at % 2] if signal.staggered else 0
        if signal.mount is Mount.DWARF:
            return self._add_dwarf_case(head, side * _DWARF_CASE / 4, y)
        x = side * _STAGGER
        if side:
            self.sketch.hardware += [pipe(Rect(min(x, 0), y + dy, _STAGGER, 2.2)) for dy in (-9, 7)]
        if self._has_three_lenses():
            return self._add_three_lenses(head, x, y)
        return self._add_target(head, x, y, self.head_height(at) / 2)

    def add_rays(self, at: int, area: Rect) -> None:
        if self.signal.mount is Mount.CAB or not self._only_a_letter_light_shows():
            super().add_rays(at, area)

    def _only_a_letter_light_shows(self) -> bool:
        """Whether the one flashing white lamp of the look is a letter light's own."""
        lettered = any(name in LETTER_LIGHTS for name in self.signal.plaques)
        return lettered and self.signal.heads == (Head("W", True),)

    def _has_three_lenses(self) -> bool:
        return self.style.heads is not HeadStyle.SEARCHLIGHT and not self.style.compact

    def _add_target(self, head: Head, x: float, y: float, radius: float) -> Rect:
        compact = self.style.compact
        self.sketch.hardware.append(background(x, y, radius))
        if not compact:
            self.sketch.hardware.append(Disc(x, y, 9.4, CASING))
        lens(self.sketch, Lamp(x, y, 9 if compact else 6.8, head.colour, head.flashing), compact)
        return around(x, y, radius)

    def _add_three_lenses(self, head: Head, x: float, y: float) -> Rect:
        outline = around(x, y, 13.5, _THREE_LENS_HEIGHT / 2)
        self.sketch.hardware.append(Box(outline, BLACK, 13.5, RIM, 0.6))
        lit = _LENS_ROWS.get(head.colour, 0)
        for row in sorted((-1, 0, 1), key=lambda row: row == lit):
            shows = head if row == lit else Head(DARK)
            lamp = Lamp(x, y + row * _LENS_PITCH, 5.2, shows.colour, shows.flashing)
            lens(self.sketch, lamp, compact=False)
        return outline

    def _add_dwarf_case(self, head: Head, x: float, y: float) -> Rect:
        case, compact = around(x, y, _DWARF_CASE / 2 + 1, _DWARF_CASE / 2), self.style.compact
        self.sketch.hardware.append(Box(case, BLACK, 3.5, RIM, 0.6))
        lens(self.sketch, Lamp(x, y, 6.8 if compact else 6, head.colour, head.flashing), compact)
        return case
