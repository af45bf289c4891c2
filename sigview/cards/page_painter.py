"""Paint laid-out pages: into a PDF, on a printer, or in the preview."""

from collections.abc import Generator, Iterable
from itertools import chain
from pathlib import Path

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    qGray,
)

from sigview.cards.page import Block, Figure, Inset, Stroke, Text
from sigview.formats.files import write_whole
from sigview.model.errors import SigviewError
from sigview.painting.fonts import font
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import Placement, paint
from sigview.painting.pictures import open_buffer

# Qt sizes fonts in whole pixels, so the painter works in tenths of a point.
_UNIT = 10
_BASELINE = 0.93
# Points to the inch of signal, below which a lamp is under about 4 mm across.
_TINY = 0.65
_SIZE_SLACK = 3  # Points.
_DIRECTIONS = {False: Qt.LayoutDirection.LeftToRight, True: Qt.LayoutDirection.RightToLeft}

# Yields the number of pages done. Closing it early abandons the work.
Run = Generator[int, None, None]


def pdf_run(pages: Iterable[Block], path: Path, title: str, mono: bool) -> Run:
    """The file is touched only once the whole document is ready."""
    buffer = open_buffer()
    writer = _pdf_writer(buffer)
    writer.setTitle(title)
    yield from print_run(pages, writer, mono)
    data = bytes(buffer.data().data())
    if not data.rstrip().endswith(b"%%EOF"):
        raise SigviewError(f"Cannot write {path}: the PDF came out incomplete.")
    write_whole(path, data)


def trial_run(pages: Iterable[Block], mono: bool) -> Run:
    """Paint every page into memory, so that a job fails or is cancelled before any is sent."""
    buffer = open_buffer()
    yield from print_run(pages, _pdf_writer(buffer), mono)


def _pdf_writer(buffer: QBuffer) -> QPdfWriter:
    writer = QPdfWriter(buffer)
    writer.setCreator("sigview")
    writer.setResolution(72 * _UNIT)
    return writer


def print_run(pages: Iterable[Block], device: QPagedPaintDevice, mono: bool) -> Run:
    """A printer cannot be stopped part way: CUPS prints whatever has been painted."""
    remaining = iter(pages)
    if (first := next(remaining, None)) is None:
        raise SigviewError("There is nothing to print: no chosen rule suits the layout and filter.")
    if not load_paper(device, first):
        raise SigviewError("The printer does not take paper of this size. Nothing was printed.")
    painter, lying = QPainter(), page_layout(first).orientation()
    if not painter.begin(device):
        raise SigviewError("Printing could not start. Check the printer, or the file's folder.")
    try:
        for number, page in enumerate(chain([first], remaining), 1):
            # The posters of several rulesets may not all lie the same way.
            if (way := page_layout(page).orientation()) != lying:
                device.setPageOrientation(lying := way)
            if number > 1 and not device.newPage():
                raise SigviewError(f"Printing failed at page {number}.")
            paint_page(painter, page, device.logicalDpiX() / 72, mono)
            yield number
    finally:
        finished = painter.end()
    if not finished:
        raise SigviewError("Printing failed while the last page was being finished.")


def load_paper(device: QPagedPaintDevice, page: Block) -> bool:
    """Ask for the page's size, and say whether the device took it."""
    wanted = page_layout(page)
    if device.setPageLayout(wanted):
        return True
    # A driver may refuse only the margins, or round the size to one of its own.
    device.setPageSize(wanted.pageSize())
    device.setPageOrientation(wanted.orientation())
    given = device.pageLayout().fullRect(QPageLayout.Unit.Point)
    return max(abs(given.width() - page.width), abs(given.height() - page.height)) < _SIZE_SLACK


def is_size_of(page: Block, paper: QPageSize) -> bool:
    """Either way round."""
    size = paper.sizePoints()
    sides = zip(
        sorted((size.width(), size.height())), sorted((page.width, page.height)), strict=True
    )
    return all(abs(given - wanted) < _SIZE_SLACK for given, wanted in sides)


def page_layout(page: Block) -> QPageLayout:
    size = QSizeF(*sorted((page.width, page.height)))
    ways = QPageLayout.Orientation
    way = ways.Landscape if page.width > page.height else ways.Portrait
    layout = QPageLayout(QPageSize(size, QPageSize.Unit.Point), way, QMarginsF())
    layout.setMode(QPageLayout.Mode.FullPageMode)
    return layout


def paint_page(painter: QPainter, page: Block, scale: float, mono: bool) -> None:
    """`scale` is the painter's units to the point."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(scale / _UNIT, scale / _UNIT)
    _paint_block(painter, page, 0, 0, PaintOptions(Medium.MONO if mono else Medium.PAPER))
    painter.restore()


def _ink(colour: str, medium: Medium) -> QColor:
    """In black and white, text keeps its own darkness. A sign's paint would lose amber text."""
    paint = QColor(colour)
    if medium is not Medium.MONO:
        return paint
    grey = qGray(paint.rgb())
    return QColor(grey, grey, grey)


def _paint_block(
    painter: QPainter, block: Block, x: float, y: float, paint_options: PaintOptions
) -> None:
    def at(across: float, down: float) -> QPointF:
        return QPointF((x + across) * _UNIT, (y + down) * _UNIT)

    for item in block.items:
        if isinstance(item, Inset) and not item.turn:
            _paint_block(painter, item.block, x + item.x, y + item.y, paint_options)
        elif isinstance(item, Inset):
            painter.save()
            painter.translate(at(item.x, item.y))
            painter.rotate(item.turn)
            _paint_block(painter, item.block, 0, 0, paint_options)
            painter.restore()
        elif isinstance(item, Text):
            painter.setFont(font(round(item.size * _UNIT), item.bold))
            painter.setPen(_ink(item.colour, paint_options.medium))
            painter.setLayoutDirection(_DIRECTIONS[item.right_to_left])
            painter.drawText(at(item.rect.left, item.rect.top + item.size * _BASELINE), item.text)
        elif isinstance(item, Figure):
            origin = at(item.place.x, item.place.y)
            place = Placement(origin.x(), origin.y(), item.place.scale * _UNIT)
            paint(
                painter, item.drawing, place, paint_options._replace(tiny=item.place.scale < _TINY)
            )
        elif isinstance(item, Stroke):
            style = Qt.PenStyle.DashLine if item.dashed else Qt.PenStyle.SolidLine
            painter.setPen(QPen(_ink(item.colour, paint_options.medium), 0.4 * _UNIT, style))
            painter.drawLine(QLineF(at(*item.start), at(*item.end)))
        else:
            box = QRectF(at(item.rect.left, item.rect.top), at(item.rect.right, item.rect.bottom))
            painter.fillRect(box, _ink(item.colour, paint_options.medium))
