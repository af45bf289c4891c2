"""One look as a picture: an image, or a PNG or SVG file."""

from html import escape
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QIODevice, QRect, QRectF, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter

from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import Style, style_of
from sigview.formats.files import write_whole
from sigview.model.errors import NotFoundError, SigviewError
from sigview.model.look import Look
from sigview.model.phrases import count
from sigview.model.ruleset import Entry
from sigview.notation.writing import caption
from sigview.painting.fonts import ensure_application, outline
from sigview.painting.paint_options import Medium, PaintOptions, ink
from sigview.painting.painter import fit, paint

HEIGHTS = range(16, 8001)
USUAL_HEIGHT = 800
_MARGIN = 10.0
_MOST_PIXELS = 100_000_000


class Picture(NamedTuple):
    """What to show, and how. `height` is in pixels, and the width follows from it."""

    look: Look
    style: Style
    inferred: bool = False
    height: int = USUAL_HEIGHT
    transparent: bool = False
    paint_options: PaintOptions = PaintOptions()
    doubtful: bool = False

    @property
    def footnote(self) -> str:
        """Why the look may not be relied on."""
        caveats = {"look in doubt": self.doubtful, "inferred look": self.inferred}
        return ", ".join(words for words, holds in caveats.items() if holds)


def picture_of(entry: Entry, number: int = 1) -> Picture:
    """One of a rule's appearances, counted from 1."""
    looks = entry.rule.appearances
    if not 1 <= number <= len(looks):
        has = count(len(looks), "appearance")
        raise NotFoundError(f"There is no appearance {number} to draw: {entry.label} has {has}.")
    shown = looks[number - 1]
    return Picture(shown.look, style_of(entry.ruleset), shown.inferred, doubtful=bool(shown.doubt))


def save_picture(picture: Picture, path: Path) -> None:
    writers = {".png": png_bytes, ".svg": svg_bytes}
    if path.suffix.casefold() not in writers:
        raise SigviewError(f"Cannot write {path}: a picture's name ends in .svg or .png.")
    write_whole(path, writers[path.suffix.casefold()](picture))


def image_of(picture: Picture) -> QImage:
    image = QImage(_size(picture), QImage.Format.Format_ARGB32_Premultiplied)
    if image.isNull():
        raise SigviewError("There is not enough memory for a picture of that size.")
    image.fill(0)
    with QPainter(image) as painter:
        _paint(painter, picture, image.size())
    return image


def png_bytes(picture: Picture) -> bytes:
    buffer = open_buffer()
    writer = QImageWriter(buffer, b"png")
    writer.setText("Description", _description(picture))
    if not writer.write(image_of(picture)):
        raise SigviewError(f"The picture could not be encoded: {writer.errorString()}.")
    return bytes(buffer.data().data())


def svg_bytes(picture: Picture) -> bytes:
    from PySide6.QtSvg import QSvgGenerator

    size, buffer, generator = _size(picture), open_buffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setSize(size)
    generator.setResolution(96)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    generator.setTitle("TITLE")
    generator.setDescription("Drawn by sigview")
    with QPainter(generator) as painter:
        _paint(painter, picture, size)
    # Escaped here, because not every release of Qt does it.
    title = f"<title>{escape(_description(picture))}<".encode()
    return bytes(buffer.data().data()).replace(b"<title>TITLE<", title, 1)


def open_buffer() -> QBuffer:
    """Qt's writers keep quiet about a failing disk, so they only ever write to memory."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _description(picture: Picture) -> str:
    words = caption(picture.look)
    return f"{words} ({picture.footnote})" if picture.footnote else words


def _frame(picture: Picture) -> Rect:
    frame = draw(picture.look, picture.style).bounds.grown(_MARGIN)
    return frame._replace(height=frame.height * (1.05 if picture.footnote else 1))


def _size(picture: Picture) -> QSize:
    ensure_application()
    frame = _frame(picture)
    width = max(1, round(picture.height * frame.width / frame.height))
    if picture.height not in HEIGHTS or width * picture.height > _MOST_PIXELS:
        limits = f"{HEIGHTS[0]} to {HEIGHTS[-1]} pixels high, and {_MOST_PIXELS:,} pixels in all"
        raise SigviewError(f"A picture can be {limits}.")
    return QSize(width, picture.height)


def _paint(painter: QPainter, picture: Picture, size: QSize) -> None:
    drawing, medium = draw(picture.look, picture.style), picture.paint_options.medium
    width, height = size.width(), size.height()
    if not picture.transparent:
        backdrop = QColor("#05070B" if medium is Medium.NIGHT else "#FFFFFF")
        painter.fillRect(QRectF(0, 0, width, height), backdrop)
    scale = height / _frame(picture).height
    margin = _MARGIN * scale
    room = Rect(margin, margin, width - 2 * margin, drawing.bounds.height * scale)
    paint(painter, drawing, fit(drawing, room, stoop=False), picture.paint_options)
    if picture.footnote:
        mark = outline(picture.footnote)
        letter = min(height * 0.035, width * 0.9 / mark.boundingRect().width())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(width / 2, (room.bottom + height) / 2)
        painter.scale(letter, letter)
        painter.fillPath(mark, ink("#6B7280", medium))
