"""The scene behind the large signal: sky, hills, and the track that it governs."""

from functools import lru_cache
from math import ceil, sin

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPixmap, QPolygonF

NIGHT = "#05070B"
CAB = "#22272E"
_SKY = ("#7FB0DE", "#E9F1F6")
_HILLS = ("#B4C7D3", "#9DB6AE")
_FIELD = ("#A9B98C", "#7F9463")
_BALLAST, _TIE, _RAIL = "#A9A49A", "#6A5A4C", "#E4E7EA"


# Enough for one signal and a pair. Painting the scene afresh takes longer than its signal.
@lru_cache(maxsize=3)
def daylight(width: int, height: int, track: bool, left: int, ratio: float) -> QPixmap:
    """`left` is where this scene starts in a wider one, so that the hills run on across a pair."""
    scene = QPixmap(ceil(width * ratio), ceil(height * ratio))
    scene.setDevicePixelRatio(ratio)
    with QPainter(scene) as painter:
        _paint(painter, width + 1, height + 1, track, left)
    return scene


def _paint(painter: QPainter, width: int, height: int, track: bool, left: int) -> None:
    horizon = height * 0.76
    painter.fillRect(QRectF(0, 0, width, horizon + 1), _fade(0, horizon, _SKY))
    painter.fillRect(QRectF(0, horizon, width, height), _fade(horizon, height, _FIELD))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    for far, colour in enumerate(_HILLS):
        rise = height * (0.055 - 0.03 * far)
        ridge = [
            (
                x - left,
                horizon - rise * (1.3 + sin(x / 130 + 3 * far) * 0.6 + sin(x / 53 + far) * 0.2),
            )
            for x in range(left, left + width + 12, 12)
        ]
        _fill(painter, colour, [(0, horizon + 1), *ridge, (width, horizon + 1)])
    if track:
        _track(painter, width / 2, horizon, height - horizon)


def _track(painter: QPainter, mast: float, horizon: float, depth: float) -> None:
    """To the left of the mast, running away to the horizon."""

    def at(across: float, near: float) -> tuple[float, float]:
        far_x, near_x = mast - depth * 0.75, mast - depth * (1.75 - across)
        return far_x + (near_x - far_x) * near, horizon + depth * near

    _fill(painter, _BALLAST, [at(0, 0), at(-1.05, 1), at(1.05, 1)])
    for tie in range(30):
        near, far = 1 / (1 + tie * 0.2), 1 / (1.07 + tie * 0.2)
        _fill(painter, _TIE, [at(-0.72, near), at(0.72, near), at(0.72, far), at(-0.72, far)])
    for rail in (-0.45, 0.45):
        _fill(painter, _RAIL, [at(0, 0), at(rail - 0.028, 1), at(rail + 0.028, 1)])


def _fill(painter: QPainter, colour: str, points: list[tuple[float, float]]) -> None:
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in points]))


def _fade(top: float, bottom: float, colours: tuple[str, str]) -> QLinearGradient:
    gradient = QLinearGradient(0, top, 0, bottom)
    for position, colour in enumerate(colours):
        gradient.setColorAt(position, QColor(colour))
    return gradient
