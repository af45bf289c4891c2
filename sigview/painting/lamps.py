"""Paint a lamp: dark glass, or a lit lens with its glow and its letter."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QColor, QGradient, QPainter, QPen, QRadialGradient, QTransform

from sigview.drawing.shapes import BLUE, Lamp
from sigview.model.look import DARK
from sigview.painting.fonts import outline
from sigview.painting.paint_options import DARK_GLASS, LAMP_COLOURS, Medium, PaintOptions, ink

GLOW_REACH = {Medium.DAY: 2.3, Medium.NIGHT: 4.6}
_NO_PEN = QPen(Qt.PenStyle.NoPen)
# In black and white each colour has its own rim: dash and gap, in rim widths.
_RIMS = {"R": (9.0, 0.01), "Y": (3.0, 2.2), "L": (1.0, 1.0), "P": (7.0, 2.0)}


def paint_lamp(painter: QPainter, lamp: Lamp, paint_options: PaintOptions) -> None:
    centre, radius = QPointF(lamp.x, lamp.y), lamp.radius
    painter.setPen(_NO_PEN)
    if lamp.colour == DARK or (lamp.flashing and paint_options.beat is False):
        if paint_options.medium is not Medium.NIGHT:
            painter.setBrush(
                _dark_glass() if paint_options.glows else ink(DARK_GLASS, paint_options.medium)
            )
            painter.drawEllipse(centre, radius, radius)
        return
    mono = paint_options.medium is Medium.MONO
    rimmed = mono and lamp.colour in _RIMS and not paint_options.tiny
    colour = ink("#FFFFFF" if mono else LAMP_COLOURS[lamp.colour], paint_options.medium)
    if paint_options.glows:
        reach = radius * GLOW_REACH[paint_options.medium]
        painter.setBrush(_glow(lamp.colour, paint_options.medium))
        painter.drawEllipse(centre, reach, reach)
    painter.setBrush(_lit_lens(lamp.colour) if paint_options.glows else colour)
    painter.drawEllipse(centre, radius, radius)
    if lamp.lettered and (paint_options.letters or mono):
        letter = "B" if lamp.colour == BLUE else lamp.colour
        size = radius * (1.5 if rimmed else 1.9)
        place = QTransform(size, 0, 0, size, lamp.x, lamp.y)
        painter.fillPath(place.map(outline(letter)), ink("#000000", paint_options.medium))
    if rimmed:
        rim = QPen(ink("#000000", paint_options.medium), radius * 0.11, c=Qt.PenCapStyle.FlatCap)
        rim.setDashPattern(_RIMS[lamp.colour])
        painter.setPen(rim)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(centre, radius * 0.82, radius * 0.82)


def _radial(stops: list[tuple[float, QColor]], focus: tuple[float, float] = (0.5, 0.5)) -> QBrush:
    gradient = QRadialGradient(QPointF(0.5, 0.5), 0.5, QPointF(*focus))
    gradient.setCoordinateMode(QGradient.CoordinateMode.ObjectBoundingMode)
    for position, colour in stops:
        gradient.setColorAt(position, colour)
    return QBrush(gradient)


def _dark_glass() -> QBrush:
    shades = ((0.0, "#56606B"), (0.35, DARK_GLASS), (1.0, "#1B1F24"))
    return _radial([(at, QColor(shade)) for at, shade in shades], (0.36, 0.32))


def _lit_lens(colour: str) -> QBrush:
    lens = QColor(LAMP_COLOURS[colour])
    # The core is only paler, never white: a red lamp must not read as lunar when it is small.
    core = QColor(
        *(round(part + (255 - part) * 0.5) for part in (lens.red(), lens.green(), lens.blue()))
    )
    return _radial([(0, core), (0.5, lens), (0.85, lens), (1, lens.darker(118))])


def _glow(colour: str, medium: Medium) -> QBrush:
    edge = 1 / GLOW_REACH[medium]
    stops = []
    for at, alpha in ((0.0, 130), (edge, 110), (edge + (1 - edge) * 0.35, 34), (1.0, 0)):
        tint = QColor(LAMP_COLOURS[colour])
        tint.setAlpha(alpha)
        stops.append((at, tint))
    return _radial(stops)
