"""What stands beside the track: a signal in one state, or a sign."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

MAX_HEADS = 12
MAX_PLAQUES = 8

DARK = "D"
COLOURS = {
    "G": "green",
    "Y": "yellow",
    "R": "red",
    "L": "lunar",
    "W": "white",
    "P": "purple",
    DARK: "dark",
}
BLADES = ("square", "pointed", "fishtail")
MARKER_PLACES = ("top-left", "top", "top-right", "bottom-left", "bottom", "bottom-right")

NUMBER_PLATE = "number"
# Lit letters that carry their own flashing white lamp.
LETTER_LIGHTS = ("C-light", "N-light")
# Plaques with a name of their own. Any other plaque is named by the letters on it.
NAMED_PLAQUES = {
    NUMBER_PLATE: "number plate",
    "triangle": "triangle plaque",
    "NAB": "notched plate",
    "C-light": "C light",
    "N-light": "N light",
    "arrow-left": "left arrow",
    "arrow-right": "right arrow",
}


class Mount(StrEnum):
    HIGH = "high"
    DWARF = "dwarf"
    PEDESTAL = "pedestal"
    CAB = "cab"


@dataclass(frozen=True, slots=True)
class Head:
    """One lamp, row of lamps or arm.

    Its family says what an empty `colour` or a missing `angle` means. An empty `blade` means that
    the blade's shape is not stated. A row of two colours has `colour` above `lower_colour`.
    """

    colour: str = ""
    flashing: bool = False
    angle: int | None = None
    blade: str = ""
    lower_colour: str = ""


@dataclass(frozen=True, slots=True)
class Marker:
    """The one lit marker above or below the disc of a colour position light."""

    place: str
    colour: str
    flashing: bool = False


@dataclass(frozen=True, slots=True)
class Signal:
    """A signal in one state. Heads run from top to bottom, and `family` is a key of `FAMILIES`.

    `gaps` has one item for each empty place on the mast: the index of the head below it.
    """

    heads: tuple[Head, ...]
    family: str
    mount: Mount = Mount.HIGH
    staggered: bool = False
    plaques: tuple[str, ...] = ()
    marker: Marker | None = None
    gaps: tuple[int, ...] = ()


class SignFamily(StrEnum):
    SIGN = "sign"
    PLAQUE = "plaque"
    DISPLAY = "display"
    MOUNTING = "mounting"


# Displays and mountings are drawn from signal parts. Signs and plaques are files in icons/.
DISPLAYS = ("green-numerals", "green-band", "green-and-yellow-band")
MOUNTINGS = ("doll-arm", "two-doll-arms", "bracket", "overhead")


@dataclass(frozen=True, slots=True)
class Sign:
    """A fixed picture, named for its look, with the figures or letters on its face."""

    family: SignFamily
    icon: str
    lettering: tuple[str, ...] = ()


Look = Signal | Sign


def plaque_order(plaques: Iterable[str]) -> tuple[str, ...]:
    """Plaques in their one written order, so that equal signals compare equal."""
    return tuple(sorted(set(plaques), key=lambda name: (name != NUMBER_PLATE, name)))


def usual_marker_colour(place: str) -> str:
    return "Y" if place.endswith("right") else "W"


def is_low(look: Look) -> bool:
    """Whether a look belongs in a chart's dwarf column."""
    return isinstance(look, Signal) and look.mount in (Mount.DWARF, Mount.PEDESTAL)
