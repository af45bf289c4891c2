"""Colour position lights: one disc, and at most one lit marker above or below it."""

from sigview.families.family import ROW_ANGLES, Family, HeadWords
from sigview.model.errors import UnclearLookError
from sigview.model.look import Head, Mount


class ColourPositionLight(Family):
    key = "cpl"
    label = "Colour position light"
    names = ("colour position light", "color position light", "colour position", "color position")
    one_head = True
    has_markers = True
    has_rows = True

    def head(self, words: HeadWords, mount: Mount) -> Head:
        by_angle = {angle: colour for colour, angle in ROW_ANGLES.items()}
        colour = words.lens or ("" if words.angle is None else by_angle.get(words.angle, ""))
        if not colour or colour not in self.colours:
            raise UnclearLookError("a colour position light shows green, yellow, red or lunar")
        if words.angle not in (None, ROW_ANGLES.get(colour)):
            raise UnclearLookError("a colour position light cannot show that colour at that angle")
        return Head(colour, bool(words.flashing))

    def angle_of(self, head: Head) -> int | None:
        return ROW_ANGLES.get(head.colour)
