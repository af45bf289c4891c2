"""Paint a drawing, and read its pixels back."""

from PySide6.QtGui import QImage, QPainter

from sigview.drawing.shapes import Lamp
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import Placement, paint

PALETTE = {"R": "#ff2a1f", "Y": "#ffb800", "G": "#00e0a8", "L": "#dde8ff", "amber": "#ffd27a"}
PALETTE |= {"W": "#ffffff", "P": "#b866ff", "blue": "#3d7bff"}
BORDER = 12
PAPER = PaintOptions(Medium.PAPER)


def painted(drawing, paint_options=PAPER, scale=1):
    """On a clear ground with a border round the bounds. Also gives the colour at a point."""
    box = drawing.bounds
    width, height = (int(side * scale) + 2 * BORDER for side in (box.width, box.height))
    image = QImage(width, height, QImage.Format.Format_ARGB32)
    image.fill(0)
    place = Placement(BORDER - box.left * scale, BORDER - box.top * scale, scale)
    with QPainter(image) as painter:
        paint(painter, drawing, place, paint_options)
    return image, lambda x, y: image.pixelColor(int(place.x + x * scale), int(place.y + y * scale))


def lit(drawing):
    lamps = [s for s in drawing.lights if isinstance(s, Lamp) and s.colour != "D"]
    return sorted(lamps, key=lambda lamp: (round(lamp.y, 3), lamp.x))


def area(drawing, key, part="head"):
    (rect,) = [spot.rect for spot in drawing.hotspots if spot[:2] == (part, str(key))]
    return rect
