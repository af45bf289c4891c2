"""The few shapes that every picture is made of. Colours are `#RRGGBB`, or empty for none."""

from collections.abc import Iterable
from math import cos, radians, sin
from typing import NamedTuple

Point = tuple[float, float]

# Lamp colours that only hardware has. The rest are the notation's own letters.
AMBER, BLUE = "amber", "blue"


class Rect(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    def grown(self, margin: float) -> "Rect":
        twice = 2 * margin
        return Rect(self.left - margin, self.top - margin, self.width + twice, self.height + twice)

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


class Disc(NamedTuple):
    x: float
    y: float
    radius: float
    fill: str
    edge: str = ""
    edge_width: float = 0.7


class Box(NamedTuple):
    """A `pipe` is shaded as a cylinder where the medium allows."""

    rect: Rect
    fill: str
    corner: float = 0
    edge: str = ""
    edge_width: float = 0.7
    pipe: bool = False


class Polygon(NamedTuple):
    points: tuple[Point, ...]
    fill: str
    edge: str = ""
    edge_width: float = 0.7


class Line(NamedTuple):
    points: tuple[Point, ...]
    colour: str
    width: float


class Lettering(NamedTuple):
    """One line, centred on (x, y) and squeezed where it is wider than `room`."""

    x: float
    y: float
    size: float
    room: float
    text: str
    colour: str
    angle: float = 0


class Lamp(NamedTuple):
    """A lens, lit unless its colour is dark. A position light's own colour needs no letter."""

    x: float
    y: float
    radius: float
    colour: str
    flashing: bool = False
    lettered: bool = True


class FlashingFigure(NamedTuple):
    """A lit figure that flashes, such as an arrow."""

    figure: Polygon


class Rays(NamedTuple):
    """Wedges that point away from (x, y), in a lamp's colour. Only a still picture shows them."""

    x: float
    y: float
    start: float
    length: float
    angles: tuple[float, ...]
    colour: str

    @property
    def wedges(self) -> list[tuple[Point, ...]]:
        corners = (self.start, 0.07), (self.start + self.length, 0.22)
        outline = [*corners, *((reach, -half) for reach, half in reversed(corners))]
        wedges = []
        for angle in map(radians, self.angles):
            dx, dy = cos(angle), -sin(angle)
            sides = ((reach, half * self.length) for reach, half in outline)
            wedges.append(
                tuple((self.x + r * dx + s * dy, self.y + r * dy - s * dx) for r, s in sides)
            )
        return wedges


Shape = Disc | Box | Polygon | Line | Lettering | Lamp | FlashingFigure | Rays


class Hotspot(NamedTuple):
    """What a click there means: a `head` by its index, a `marker` by its place, or a `plaque`."""

    part: str
    key: str
    rect: Rect


class Drawing(NamedTuple):
    """Layers from the back. At night `hardware` is unseen, and `faces` catch the headlight.

    A `low` drawing is never stretched to the height of a high signal.
    """

    hardware: tuple[Shape, ...]
    faces: tuple[Shape, ...]
    lights: tuple[Shape, ...]
    hotspots: tuple[Hotspot, ...]
    bounds: Rect
    low: bool

    @property
    def flashes(self) -> bool:
        return any(
            isinstance(shape, FlashingFigure) or (isinstance(shape, Lamp) and shape.flashing)
            for shape in self.lights
        )


class Sketch:
    """A drawing in the making. `room` is kept clear, as for an arm's whole swing."""

    def __init__(self) -> None:
        self.hardware: list[Shape] = []
        self.faces: list[Shape] = []
        self.lights: list[Shape] = []
        self.hotspots: list[Hotspot] = []
        self.room: list[Rect] = []

    def finished(self, low: bool) -> Drawing:
        shapes = (*self.hardware, *self.faces, *self.lights)
        bounds = union([*map(extent, shapes), *self.room]).grown(1)
        layers = tuple(self.hardware), tuple(self.faces), tuple(self.lights)
        return Drawing(*layers, tuple(self.hotspots), bounds, low)


def around(x: float, y: float, half_width: float, half_height: float | None = None) -> Rect:
    half_height = half_width if half_height is None else half_height
    return Rect(x - half_width, y - half_height, 2 * half_width, 2 * half_height)


def polar(x: float, y: float, reach: float, degrees: float) -> Point:
    """Angles run anticlockwise from three o'clock, as on a semaphore."""
    return x + reach * cos(radians(degrees)), y - reach * sin(radians(degrees))


def arc(x: float, y: float, radius: float, start: float, end: float) -> tuple[Point, ...]:
    steps = max(2, round(abs(end - start) / 7.5))
    return tuple(polar(x, y, radius, start + (end - start) * n / steps) for n in range(steps + 1))


def union(rects: Iterable[Rect]) -> Rect:
    edges = [(r.left, r.top, r.left + r.width, r.top + r.height) for r in rects]
    lefts, tops, rights, bottoms = zip(*edges, strict=True)
    return Rect(min(lefts), min(tops), max(rights) - min(lefts), max(bottoms) - min(tops))


def extent(shape: Shape) -> Rect:
    match shape:
        case Disc() | Lamp():
            return around(shape.x, shape.y, shape.radius)
        case Box():
            return shape.rect
        case Lettering():
            halves = shape.room / 2, shape.size / 2
            return around(shape.x, shape.y, *(halves[::-1] if abs(shape.angle) > 45 else halves))
        case FlashingFigure():
            return extent(shape.figure)
        case Rays():
            corners = tuple(corner for wedge in shape.wedges for corner in wedge)
            return extent(Polygon(corners, "")).grown(1)
    xs, ys = zip(*shape.points, strict=True)
    box = Rect(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))
    return box.grown(shape.width / 2) if isinstance(shape, Line) else box
