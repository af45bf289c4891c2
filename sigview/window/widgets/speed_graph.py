"""Permitted speed along the track, for one rule or for two."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from sigview.comparison.speed_profile import Profile, Train, speed_profile
from sigview.model.ruleset import Entry
from sigview.window.widgets.controls import quiet_label
from sigview.window.widgets.layouts import column, row
from sigview.window.widgets.segments import Segments
from sigview.window.widgets.speed_plot import Extent, SpeedPlot, Trace, line_width, paint_mark
from sigview.window.widgets.theme import GAP, MARGIN, SMALL, TIGHT, is_dark, scaled_font, tone

POSTS = ("This signal", "Next signal", "Second signal")
# The theme's tones for the first and the second of a pair, wherever the two are told apart.
PAIR_TONES = ("link", "second")
_TITLE = "Permitted speed"
_KEY = (
    "Not to scale. A solid line is a limit, and a dotted one leads to a limit ahead. "
    "A band is a speed with no known figure, such as a turnout's."
)


class SpeedGraph(QWidget):
    """It draws the entries that it is given, and knows nothing of the selection."""

    def __init__(self) -> None:
        super().__init__()
        self.entries: Sequence[Entry | None] = ()
        self.profiles: list[Profile | None] = []
        self.trains = Segments("Kind of train", [train.title() for train in Train])
        self.trains.changed.connect(self._take_profiles)
        self.title = quiet_label(_TITLE, bold=True, wrap=False)
        heading = row(self.title, None, self.trains)
        heading.setContentsMargins(MARGIN, TIGHT, GAP, 0)
        self.setLayout(column(heading, None))
        self.setToolTip(f"<p>{_KEY}</p>")
        self.setAccessibleName(_TITLE)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    @property
    def train(self) -> Train:
        return list(Train)[self.trains.current]

    def show_entries(self, entries: Sequence[Entry | None]) -> None:
        """One or two. None stands for a side of a pair that has no rule."""
        self.entries = entries
        self._take_profiles()

    def set_train_as(self, other: "SpeedGraph") -> None:
        self.trains.set_current(other.trains.current)
        self._take_profiles()

    def plot(self) -> SpeedPlot:
        line, left = self._line(), self.fontMetrics().horizontalAdvance("Track") + MARGIN + TIGHT
        top = self.trains.geometry().bottom() + GAP + 2
        area = QRectF(left, top, self.width() - left - MARGIN, self.height() - top)
        area.setBottom(self.height() - self._foot_lines() * line)
        return SpeedPlot(area, self._extent(), self._traces())

    def sizeHint(self) -> QSize:
        return QSize(300, self._height_for(7))

    def minimumSizeHint(self) -> QSize:
        return QSize(300, self._height_for(3.6))

    def paintEvent(self, event: QPaintEvent) -> None:
        plot, small = self.plot(), scaled_font(self.font(), SMALL)
        paper = self.palette().base().color()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), paper)
            painter.fillRect(0, 0, self.width(), 1, self._tone("ruling"))
            plot.paint_scale(painter, small, self._tone("quiet"), self._tone("band"))
            self._paint_track(painter, plot)
            self._paint_foot(painter, plot)
            plot.paint_traces(painter, paper)
            plot.paint_words(painter, small, self.palette().text().color())
            self._paint_legend(painter)
            if not any(self.profiles):
                painter.setPen(self._tone("quiet"))
                painter.drawText(plot.area, Qt.AlignmentFlag.AlignCenter, "No speed to draw")

    def _take_profiles(self) -> None:
        self.profiles = [entry and speed_profile(entry, self.train) for entry in self.entries]
        said = (
            f"{entry.label}, {self.train}: {profile.words if profile else 'no speed is set'}."
            for entry, profile in zip(self.entries, self.profiles, strict=True)
            if entry
        )
        self.setAccessibleDescription(" ".join(said))
        self.update()

    def _extent(self) -> Extent:
        return Extent(-0.08, 2.5, shortened=0.55)

    def _posts(self) -> range:
        return range(len(POSTS))

    def _foot_lines(self) -> float:
        return 2.3

    def _traces(self) -> list[Trace]:
        return [
            Trace(profile, self._tone(PAIR_TONES[at]), second=at > 0)
            for at, profile in enumerate(self.profiles)
            if profile
        ]

    def _paint_foot(self, painter: QPainter, plot: SpeedPlot) -> None:
        painter.setPen(self._tone("quiet"))
        for at, name in enumerate(POSTS):
            box = QRectF(plot.x(at) - 100, self.height() - self._line() - TIGHT, 200, self._line())
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)

    def _paint_track(self, painter: QPainter, plot: SpeedPlot) -> None:
        area, colour = plot.area, self.palette().mid().color()
        y, left, end = round(area.bottom()) + 10, round(area.left()), round(area.right()) - 9
        for at in self._posts():
            painter.fillRect(QRectF(round(plot.x(at)), area.top(), 1, y - area.top()), colour)
        painter.fillRect(left, y - 3, end - left, 7, QBrush(colour, Qt.BrushStyle.VerPattern))
        for rail in (y - 2, y + 2):
            painter.fillRect(left, rail, end - left, 1, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            [QPointF(end + 1, y - 4), QPointF(end + 9, y + 0.5), QPointF(end + 1, y + 5)]
        )

    def _paint_legend(self, painter: QPainter) -> None:
        """A doubt about a rule or its figures is marked beside its line's name."""
        metrics, y = QFontMetricsF(painter.font()), self.title.geometry().center().y() + 1
        x: float = self.title.geometry().right() + 2 * GAP
        room = (self.trains.x() - x) / max(len(self.entries), 1) - 40
        for at, entry in enumerate(self.entries):
            if entry and self.profiles[at]:
                colour, doubt = self._tone(PAIR_TONES[at]), " (in doubt)" if entry.doubts else ""
                painter.setPen(QPen(colour, line_width(at > 0)))
                painter.drawLine(QPointF(x, y), QPointF(x + 22, y))
                paint_mark(
                    painter, QPointF(x + 11, y), colour, at > 0, self.palette().base().color()
                )
                name_room = room - metrics.horizontalAdvance(doubt)
                name = metrics.elidedText(
                    entry.ruleset.title, Qt.TextElideMode.ElideMiddle, name_room
                )
                painter.setPen(colour)
                painter.drawText(QPointF(x + 29, y + metrics.capHeight() / 2), name + doubt)
                x += metrics.horizontalAdvance(name + doubt) + 44

    def _height_for(self, plot_lines: float) -> int:
        lines = (plot_lines + self._foot_lines()) * self._line()
        return round(self.trains.sizeHint().height() + TIGHT + GAP + lines)

    def _line(self) -> int:
        return self.fontMetrics().height()

    def _tone(self, name: str) -> QColor:
        return QColor(tone(name, is_dark(self.palette())))
