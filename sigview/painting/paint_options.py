"""The medium that a picture is made for, and what that does to its colours."""

from enum import StrEnum
from typing import NamedTuple

from PySide6.QtGui import QColor

from sigview.drawing.shapes import AMBER, BLUE

LAMP_COLOURS = {
    "R": "#FF2A1F",
    "Y": "#FFB800",
    "G": "#00E0A8",
    "L": "#DDE8FF",
    "W": "#FFFFFF",
    "P": "#B866FF",
    AMBER: "#FFD27A",
    BLUE: "#3D7BFF",
}
DARK_GLASS = "#2E343B"


class Medium(StrEnum):
    DAY = "day"
    NIGHT = "night"
    PAPER = "paper"
    MONO = "mono"


class PaintOptions(NamedTuple):
    """`beat` says whether flashing lamps are lit just now. With none, they get rays.

    In a `tiny` picture rays have a heavier outline, and a lamp has no rim in black and white.
    """

    medium: Medium = Medium.DAY
    letters: bool = False
    beat: bool | None = None
    tiny: bool = False

    @property
    def glows(self) -> bool:
        return self.medium in (Medium.DAY, Medium.NIGHT)


def ink(colour: str, medium: Medium) -> QColor:
    paint = QColor(colour)
    if medium is not Medium.MONO:
        return paint
    # Yellow goes nearly white and red nearly black, so that lettering on them stays clear.
    grey = {"red": 70, "yellow": 245, "green": 145, "blue": 110}.get(hue_name(colour))
    if grey is None:
        grey = round(0.3 * paint.red() + 0.59 * paint.green() + 0.11 * paint.blue())
    return QColor(grey, grey, grey)


def hue_name(colour: str) -> str:
    """The name of a strong colour, or nothing for black, white and the greys."""
    paint = QColor(colour)
    if paint.hsvSaturation() < 140 or paint.value() < 110:
        return ""
    limits = ((20, "red"), (75, "yellow"), (185, "green"), (300, "blue"), (360, "red"))
    return next(name for limit, name in limits if paint.hsvHue() < limit)
