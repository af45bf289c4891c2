"""Paint speed profiles over a length of track. It knows nothing of widgets or rules."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QGradient,
    QLinearGradient,
    QPainter,
    QPainterPath,
    QPen,
)

from sigview.comparison.speed_profile import STOP, TRACK_SPEED, Level, Profile, Stretch

# The scale reaches at least this far, so that 30 mph stands at one height from rule to rule.
_LEAST_TOP_MPH = 60
# The share of the height that the figures take. Track speed has none, and stands above them.
_FIGURES_SHARE = 0.84
_MARK, _APART = 4.5, 2.8


class Trace(NamedTuple):
    """One line. The `second` of a pair has a thinner line and square marks.

    It starts at the signal `start`. A `faint` one has no marks and no words.
    """

    profile: Profile
    colour: QColor
    start: int = 0
    second: bool = False
    faint: bool = False


class Extent(NamedTuple):
    """The positions at the left and right edges. Track past the next signal is `shortened`."""

    first: float
    last: float
    shortened: float = 1

    def length_to(self, position: float) -> float:
        return min(position, 1) - self.first + max(position - 1, 0) * self.shortened


class SpeedPlot:
    """`area` runs from track speed down to a stop."""

    def __init__(self, area: QRectF, extent: Extent, traces: Sequence[Trace]) -> None:
        self.area, self._extent, self._traces = area, extent, traces
        levels = [each for trace in traces for each in _levels(trace.profile)]
        self.figures = sorted({e.low for e in levels if not e.is_band and 0 < e.low < inf})
        self._top = max([_LEAST_TOP_MPH, *self.figures])

    def x(self, position: float) -> float:
        share = self._extent.length_to(position) / self._extent.length_to(self._extent.last)
        return self.area.left() + share * self.area.width()

    def y(self, mph: float) -> float:
        share = 1 if mph == inf else min(mph / self._top, 1) * _FIGURES_SHARE
        return self.area.bottom() - share * self.area.height()

    def paint_scale(self, painter: QPainter, font: QFont, ink: QColor, ruling: QColor) -> None:
        """Only the figures that the lines use are ruled, and labelled where there is room."""
        painter.setFont(font)
        line, taken = QFontMetricsF(font).height(), list[float]()
        ticks = {inf: "Track", 0: STOP.words, **{mph: f"{mph:g}" for mph in self.figures}}
        for mph, text in ticks.items():
            y = self.y(mph)
            painter.fillRect(QRectF(self.area.left(), round(y), self.area.width(), 1), ruling)
            if all(abs(y - other) > line * 0.7 for other in taken):
                taken.append(y)
                painter.setPen(ink)
                box = QRectF(0, y - line / 2, self.area.left() - 6, line)
                painter.drawText(box, Qt.AlignmentFlag.AlignRight, text)

    def paint_traces(self, painter: QPainter, paper: QColor) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for trace in self._traces:
            self._paint_bands(painter, trace)
        figures = [{e.low for e in _levels(t.profile) if not e.is_band} for t in self._traces]
        agree = len(figures) == 2 and bool(figures[0] & figures[1])
        for trace in self._traces:
            painter.save()
            # Where the two agree, their lines run side by side and neither hides the other.
            painter.translate(0, _APART if trace.second and agree else 0)
            self._paint_lines(painter, trace)
            painter.restore()
        for trace in self._traces:
            if not trace.faint:
                self._paint_marks(painter, trace, paper)

    def paint_words(self, painter: QPainter, font: QFont, ink: QColor) -> None:
        """Name each limit in the first clear place by its line, in `ink` if both have it."""
        painter.setFont(font)
        metrics, taken = QFontMetricsF(font), self._held_lines()
        room = self.area.adjusted(0, -metrics.height(), 4, 0)
        colours: dict[Stretch, QColor] = {}
        for trace in self._traces:
            for named in () if trace.faint else _named(trace.profile):
                colours[named] = ink if named in colours else trace.colour
        for named, colour in colours.items():
            boxes = self._places_for(named, metrics.size(0, named.first.words))
            clear = (b for b in boxes if room.contains(b) and not any(map(b.intersects, taken)))
            if box := next(clear, None):
                taken.append(box.adjusted(-4, 0, 4, 0))
                painter.setPen(colour)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, named.first.words)

    def _places_for(self, named: Stretch, size: QSizeF) -> list[QRectF]:
        level, left = named.first, self.x(named.start) + 9
        y = self.y((level.low + level.high) / 2)
        tops = [y - size.height() - 3, y + 5]
        if level.is_band:
            inside = self.y(level.high), self.y(level.low) - size.height()
            tops = [y - size.height() / 2, *tops, *inside, inside[0] - size.height()]
        lefts = [left]
        if named.end >= 1:
            lefts.append(self.x(named.end) - size.width() - 9)
        return [QRectF(QPointF(x, top), size) for x in lefts for top in tops]

    def _held_lines(self) -> list[QRectF]:
        return [
            QRectF(left, self.y(each.first.low) - 1, self.x(trace.start + each.end) - left, 2)
            for trace in self._traces
            for each in trace.profile.stretches
            if each.first == each.last and not each.first.is_band
            for left in [self.x(trace.start + each.start)]
        ]

    def _curve(self, trace: Trace, stretch: Stretch, first: float, last: float) -> QPainterPath:
        start = QPointF(self.x(trace.start + stretch.start), self.y(first))
        end = QPointF(self.x(trace.start + stretch.end), self.y(last))
        path, middle = QPainterPath(start), (start.x() + end.x()) / 2
        path.cubicTo(QPointF(middle, start.y()), QPointF(middle, end.y()), end)
        return path

    def _paint_bands(self, painter: QPainter, trace: Trace) -> None:
        """A band fades at its edges, since those are not figures of the book."""
        fill = QLinearGradient(0, 0, 0, 1)
        fill.setCoordinateMode(QGradient.CoordinateMode.ObjectMode)
        for share, alpha in ((0, 16), (0.3, 66), (0.7, 66), (1, 16)):
            colour = QColor(trace.colour)
            colour.setAlpha(alpha)
            fill.setColorAt(share, colour)
        hatch = QColor(trace.colour)
        hatch.setAlpha(52)
        for each in trace.profile.stretches:
            if each.first.is_band or each.last.is_band:
                band = self._curve(trace, each, each.first.high, each.last.high)
                band.connectPath(
                    self._curve(trace, each, each.first.low, each.last.low).toReversed()
                )
                painter.fillPath(band, QBrush(fill) if each.first == each.last else hatch)
                if trace.second:
                    painter.fillPath(band, QBrush(hatch, Qt.BrushStyle.BDiagPattern))

    def _paint_lines(self, painter: QPainter, trace: Trace) -> None:
        width, profile = line_width(trace.second or trace.faint), trace.profile
        solid = QPen(trace.colour, width, c=Qt.PenCapStyle.RoundCap)
        dotted = QPen(solid)
        dotted.setDashPattern([0.1, 5.5 / width])
        for each in profile.stretches:
            if not (each.first.is_band or each.last.is_band):
                path = self._curve(trace, each, each.first.low, each.last.low)
                painter.strokePath(path, solid if each.held else dotted)
        ends = [profile.marks[0], *(each.last for each in profile.stretches)]
        painter.setPen(QPen(trace.colour, 1.2))
        for before, each in zip(ends, profile.stretches, strict=False):
            if before != each.first and not before.is_band:
                x = self.x(trace.start + each.start)
                nearest = min(max(before.low, each.first.low), each.first.high)
                painter.drawLine(QLineF(x, self.y(before.low), x, self.y(nearest)))

    def _paint_marks(self, painter: QPainter, trace: Trace, paper: QColor) -> None:
        for position, level in trace.profile.marks.items():
            x = self.x(trace.start + position)
            if not level.is_band:
                paint_mark(
                    painter, QPointF(x, self.y(level.low)), trace.colour, trace.second, paper
                )


def line_width(second: bool) -> float:
    return 2.0 if second else 3.2


def paint_mark(painter: QPainter, at: QPointF, colour: QColor, second: bool, paper: QColor) -> None:
    """The second's square fits within the first's disc, so that both show where they agree."""
    painter.setPen(QPen(paper, 1))
    painter.setBrush(colour)
    if second:
        half = _MARK - 0.5
        painter.drawRect(QRectF(at.x() - half, at.y() - half, 2 * half, 2 * half))
    else:
        painter.drawEllipse(at, _MARK + 2, _MARK + 2)


def _levels(profile: Profile) -> list[Level]:
    return [*profile.marks.values(), *(each.first for each in profile.stretches)]


def _named(profile: Profile) -> list[Stretch]:
    """The limits to put into words, once each. The scale names track speed already."""
    marks = (Stretch(at, at, level, level, held=True) for at, level in profile.marks.items())
    named: dict[str, Stretch] = {}
    for each in (*profile.stretches, *marks):
        if each.held and each.first != TRACK_SPEED:
            named.setdefault(each.first.words, each)
    return sorted(named.values())
