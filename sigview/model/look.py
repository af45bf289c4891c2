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
ANGLES = {0: "horizontal", 45: "diagonal", 90: "vertical", 135: "reverse diagonal"}
ARM_COLOURS = {0: "R", 45: "Y", 90: "G"}
DISC_ANGLES = {"R": 0, "Y": 45, "G": 90, "L": 135}
BLADES = ("square", "pointed", "fishtail")
MARKER_PLACES = ("top-left", "top", "top-right", "bottom-left", "bottom", "bottom-right")

NUMBER_PLATE = "number"
# Lit letters that carry their own flashing white lamp.
LETTER_LIGHTS = ("C-light", "N-light")
# Plaques with a name of their own. Any other plaque is named by the letters on it.
NAMED_PLAQUES = {
    NUMBER_PLATE: "number plate",
    "triangle": "triangle plaque",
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


class Family(StrEnum):
    LIGHT = "light"
    POSITION = "position"
    CPL = "cpl"
    SEMAPHORE = "semaphore"


@dataclass(frozen=True, slots=True)
class Head:
    """One lamp, row of lamps or arm.

    An empty `colour` is the hardware's own: amber or white on a position light, and on a
    semaphore the colour that goes with the angle. A lit position light with no `angle` is a
    single lamp. An empty `blade` means that the blade's shape is not stated.
    """

    colour: str = ""
    flashing: bool = False
    angle: int | None = None
    blade: str = ""


@dataclass(frozen=True, slots=True)
class Marker:
    """The one lit marker above or below the disc of a colour position light."""

    place: str
    colour: str
    flashing: bool = False


@dataclass(frozen=True, slots=True)
class Signal:
    """A signal in one state. Heads run from top to bottom."""

    heads: tuple[Head, ...]
    family: Family = Family.LIGHT
    mount: Mount = Mount.HIGH
    staggered: bool = False
    plaques: tuple[str, ...] = ()
    marker: Marker | None = None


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


def arm_colour(arm: Head) -> str:
    """The colour that a semaphore arm's lamp shows."""
    return arm.colour or ARM_COLOURS[arm.angle or 0]


def is_low(look: Look) -> bool:
    """Whether a look belongs in a chart's dwarf column."""
    return isinstance(look, Signal) and look.mount in (Mount.DWARF, Mount.PEDESTAL)


# What people filter by, with its label. A signal has one mount and one family.
HARDWARE = {
    "high": "High",
    "dwarf": "Dwarf",
    "pedestal": "Pedestal",
    "light": "Colour light",
    "semaphore": "Semaphore",
    "position": "Position light",
    "cpl": "Colour position light",
    "cab": "Cab signal",
    "sign": "Plaques and signs",
}


def hardware_of(look: Look) -> frozenset[str]:
    """The keys of `HARDWARE` that describe a look."""
    if isinstance(look, Sign):
        return frozenset({"cab" if look.family is SignFamily.DISPLAY else "sign"})
    if look.mount is Mount.CAB:
        return frozenset({"cab"})
    return frozenset({look.mount.value, look.family.value})
