"""What the crew sees in the cab: the case of a cab signal, and the speed display unit."""

from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.icons import add_icon, icon_size
from sigview.drawing.parts import background
from sigview.drawing.plaques import UNLETTERED
from sigview.drawing.shapes import (
    Box,
    Disc,
    Hotspot,
    Lettering,
    Line,
    Rect,
    Sketch,
    arc,
    around,
    polar,
)
from sigview.drawing.style import BLACK, STEEL, WHITE
from sigview.model.look import Sign, SignFamily

_CASE_WIDTH, _WINDOW = 44.0, 34.0
_FIGURE = 18.0
_PANEL = "#4A525B"
_GREEN, _YELLOW = "#00E0A8", "#FFB800"
_DIAL_RADIUS, _DIAL_MPH = 33.0, 100
_DIAL_START, _DIAL_SWEEP = 225, 270


def add_cab_signal(family: FamilyDrawing) -> None:
    sketch, signal = family.sketch, family.signal
    height = len(signal.heads) * _WINDOW + len(signal.plaques) * _FIGURE
    y = _panel(sketch, _CASE_WIDTH, height) + _WINDOW / 2
    for at in range(len(signal.heads)):
        sketch.hardware.append(background(0, y, _WINDOW / 2 - 1))
        family.add_cab_lamps(at, y)
        if signal.heads[at].flashing:
            family.add_rays(at, around(0, y, _CASE_WIDTH / 2))
        sketch.hotspots.append(Hotspot("head", str(at), around(0, y, _WINDOW / 2)))
        y += _WINDOW
    y += (_FIGURE - _WINDOW) / 2
    for name in signal.plaques:
        window = around(0, y, 15, _FIGURE / 2 - 1)
        sketch.hardware.append(Box(window, BLACK, 2))
        if name in UNLETTERED:
            face = Sign(SignFamily.PLAQUE, UNLETTERED[name])
            width, height = icon_size(face)
            scale = min((window.width - 2) / width, (window.height - 2) / height)
            add_icon(sketch, face, -width * scale / 2, y - height * scale / 2, scale)
        else:
            sketch.lights.append(Lettering(0, y, 15, 26, name, WHITE))
        sketch.hotspots.append(Hotspot("plaque", name, window))
        y += _FIGURE


def add_speed_display(sketch: Sketch, display: Sign) -> None:
    """The band ends at the display's figure. The numerals are the train's own speed, at a stand."""
    size = 2 * _DIAL_RADIUS + 2
    y = _panel(sketch, size + 8, size) + size / 2
    sketch.hardware.append(background(0, y, _DIAL_RADIUS))

    def band(start: float, end: float, colour: str) -> Line:
        return Line(arc(0, y, _DIAL_RADIUS - 4, _dial(start), _dial(end)), colour, 5)

    sketch.hardware.append(band(0, _DIAL_MPH, "#30353B"))
    figure = "".join(display.lettering[:1])
    limit = min(int(figure), _DIAL_MPH) if figure.isdecimal() and len(figure) < 4 else 0
    if limit:
        sketch.lights.append(band(0, limit, _GREEN))
        sketch.lights.append(Lettering(*polar(0, y, 19, _dial(limit)), 11, 13, figure, _GREEN))
    if "yellow" in display.icon:
        sketch.lights.append(band(0, 3, _YELLOW))
    for mph in range(0, _DIAL_MPH + 1, 10):
        tick = (polar(0, y, reach, _dial(mph)) for reach in (_DIAL_RADIUS - 8, _DIAL_RADIUS - 6.5))
        sketch.faces.append(Line(tuple(tick), STEEL, 0.8))
    if display.icon == "green-numerals":
        sketch.lights.append(Lettering(0, y, 26, 30, "00", _GREEN))
    sketch.faces.append(Lettering(0, y + 23, 8, 20, "MPH", STEEL))


def _dial(mph: float) -> float:
    return _DIAL_START - _DIAL_SWEEP * mph / _DIAL_MPH


def _panel(sketch: Sketch, width: float, inside: float) -> float:
    """The casing, lettered so that no one takes it for a wayside signal. Gives its inner top."""
    case = Rect(-width / 2, -inside - 18, width, inside + 18)
    sketch.hardware.append(Box(case, _PANEL, 5, BLACK, 0.8))
    corners = ((x, y) for x in (case.left + 4, case.right - 4) for y in (case.top + 4, -4))
    sketch.hardware += [Disc(x, y, 1.3, STEEL) for x, y in corners]
    sketch.faces.append(Lettering(0, -7, 10, 24, "CAB", WHITE))
    return case.top + 5
