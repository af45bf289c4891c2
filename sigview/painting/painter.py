"""Paint a drawing with a `QPainter`, whatever it paints on."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QGradient,
    QLinearGradient,
    QPainter,
    QPainterPath,
    QPen,
    QPolygonF,
    QTransform,
)

from sigview.drawing.shapes import (
    Box,
    Disc,
    Drawing,
    FlashingFigure,
    Lamp,
    Lettering,
    Line,
    Point,
    Polygon,
    Rays,
    Rect,
    Shape,
    extent,
)
from sigview.drawing.style import BLACK, WHITE
from sigview.painting.fonts import outline
from sigview.painting.lamps import paint_lamp
from sigview.painting.paint_options import (
    DARK_GLASS,
    LAMP_COLOURS,
    Medium,
    PaintOptions,
    hue_name,
    ink,
)

_DWARF_SHARE = 0.7
_HEADLIGHT = 0.4
_HATCH_PITCH = 3.2
# A plaque is known by its letter, and hatching would turn an L into an E.
_SMALLEST_HATCHED = 25
# In black and white a painted face is hatched by its colour: the slope of the lines.
_HATCHES = {"yellow": 0.0, "green": 1.0}


class Placement(NamedTuple):
    """Where a drawing's origin lands, and the size of its inch there."""

    x: float
    y: float
    scale: float

    def of(self, rect: Rect) -> Rect:
        x, y, scale = self
        return Rect(
            x + rect.left * scale, y + rect.top * scale, rect.width * scale, rect.height * scale
        )


def fit(
    drawing: Drawing, room: Rect, largest: float = float("inf"), stoop: bool = True
) -> Placement:
    """Centred in `room` and standing on its floor. With `stoop`, a dwarf leaves headroom."""
    bounds = drawing.bounds
    height = room.height * (_DWARF_SHARE if drawing.low and stoop else 1)
    scale = min(room.width / bounds.width, height / bounds.height, largest)
    x = room.centre[0] - bounds.centre[0] * scale
    return Placement(x, room.bottom - bounds.bottom * scale, scale)


def paint(
    painter: QPainter, drawing: Drawing, place: Placement, paint_options: PaintOptions
) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(place.x, place.y)
    painter.scale(place.scale, place.scale)
    if paint_options.medium is Medium.NIGHT:
        painter.setOpacity(_HEADLIGHT)
    else:
        _paint_all(painter, drawing.hardware, paint_options)
    _paint_all(painter, drawing.faces, paint_options, hatched=paint_options.medium is Medium.MONO)
    painter.setOpacity(1)
    _paint_all(painter, drawing.lights, paint_options)
    painter.restore()


def _paint_all(
    painter: QPainter, shapes: Iterable[Shape], paint_options: PaintOptions, hatched: bool = False
) -> None:
    medium = paint_options.medium
    for shape in shapes:
        if isinstance(shape, Lamp):
            paint_lamp(painter, shape, paint_options)
        elif isinstance(shape, Line):
            painter.setPen(_pen(shape.colour, shape.width, medium))
            painter.drawPolyline(_points(shape.points))
        elif isinstance(shape, Lettering):
            _paint_lettering(painter, shape, medium)
        elif isinstance(shape, Rays):
            _paint_rays(painter, shape, paint_options)
        elif isinstance(shape, FlashingFigure):
            _paint_flashing_figure(painter, shape.figure, paint_options)
        else:
            _paint_solid(painter, shape, paint_options)
            if hatched and shape.fill and hue_name(shape.fill) in _HATCHES:
                _hatch(painter, shape)


def _paint_solid(
    painter: QPainter, shape: Disc | Box | Polygon, paint_options: PaintOptions
) -> None:
    if isinstance(shape, Box) and not (shape.edge or shape.corner or shape.pipe):
        painter.fillRect(QRectF(*shape.rect), ink(shape.fill, paint_options.medium))
        return
    painter.setPen(_pen(shape.edge, shape.edge_width, paint_options.medium))
    shaded = isinstance(shape, Box) and shape.pipe and paint_options.glows
    painter.setBrush(_brush(shape.fill, paint_options.medium, shaded))
    if isinstance(shape, Disc):
        painter.drawEllipse(QPointF(shape.x, shape.y), shape.radius, shape.radius)
    elif isinstance(shape, Box):
        painter.drawRoundedRect(QRectF(*shape.rect), shape.corner, shape.corner)
    else:
        painter.drawPolygon(_points(shape.points))


def _paint_lettering(painter: QPainter, lettering: Lettering, medium: Medium) -> None:
    path = outline(lettering.text)
    width = max(path.boundingRect().width(), 0.01)
    across = min(lettering.size, lettering.room / width)
    place = QTransform.fromTranslate(lettering.x, lettering.y).rotate(lettering.angle)
    # Long words are condensed a little, and after that made smaller.
    place.scale(across, min(lettering.size, across * 1.5))
    painter.fillPath(place.map(path), ink(lettering.colour, medium))


def _paint_flashing_figure(painter: QPainter, figure: Polygon, paint_options: PaintOptions) -> None:
    if paint_options.beat is not False:
        _paint_solid(painter, figure, paint_options)
    elif paint_options.medium is not Medium.NIGHT:
        _paint_solid(painter, figure._replace(fill=DARK_GLASS), paint_options)


def _paint_rays(painter: QPainter, rays: Rays, paint_options: PaintOptions) -> None:
    """Outlined, so that a white or a yellow ray shows on paper as well as at night."""
    if paint_options.beat is not None:
        return
    medium = paint_options.medium
    fill = BLACK if medium is Medium.MONO else LAMP_COLOURS[rays.colour]
    edge = WHITE if medium is Medium.MONO else BLACK
    for wedge in rays.wedges:
        # The outline goes on first, so that it takes nothing from the ray's own width.
        _paint_solid(
            painter, Polygon(wedge, edge, edge, 2 if paint_options.tiny else 1.4), paint_options
        )
        _paint_solid(painter, Polygon(wedge, fill), paint_options)


def _hatch(painter: QPainter, shape: Disc | Box | Polygon) -> None:
    box, face = extent(shape), QPainterPath()
    if max(box.width, box.height) < _SMALLEST_HATCHED:
        return
    if isinstance(shape, Polygon):
        face.addPolygon(_points(shape.points))
    else:
        corner = shape.radius if isinstance(shape, Disc) else shape.corner
        face.addRoundedRect(QRectF(*box), corner, corner)
    rise = _HATCHES[hue_name(shape.fill)] * box.width
    lefts = (box.top + n * _HATCH_PITCH for n in range(int((box.height + rise) / _HATCH_PITCH) + 1))
    painter.save()
    painter.setClipPath(face, Qt.ClipOperation.IntersectClip)
    painter.setPen(_pen("#555555", 0.35, Medium.MONO))
    painter.drawLines([QLineF(box.left, y, box.right, y - rise) for y in lefts])
    painter.restore()


def _points(points: tuple[Point, ...]) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])


# A drawing has few colours and many shapes, and a pen is slower to make than to draw with.
@lru_cache(maxsize=256)
def _pen(colour: str, width: float, medium: Medium) -> QPen:
    if not colour:
        return QPen(Qt.PenStyle.NoPen)
    return QPen(ink(colour, medium), width, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)


@lru_cache(maxsize=256)
def _brush(colour: str, medium: Medium, shaded: bool) -> QBrush:
    if not colour:
        return QBrush()
    paint = ink(colour, medium)
    if not shaded:
        return QBrush(paint)
    gradient = QLinearGradient(0, 0, 1, 0)
    gradient.setCoordinateMode(QGradient.CoordinateMode.ObjectBoundingMode)
    for at, shade in ((0, paint.darker(112)), (0.3, paint.lighter(128)), (1, paint.darker(150))):
        gradient.setColorAt(at, shade)
    return QBrush(gradient)
