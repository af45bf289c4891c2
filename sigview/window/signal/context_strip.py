"""The speed graph of one rule, among the signals that could lead up to it and follow it."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPen

from sigview.comparison.sequence import sequence
from sigview.comparison.speed_profile import Profile, speed_profile
from sigview.identification.likeness import likest_look
from sigview.model.ruleset import Appearance, Entry
from sigview.window.state.preferences import Preferences
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.speed_graph import SpeedGraph
from sigview.window.widgets.speed_plot import Extent, SpeedPlot, Trace
from sigview.window.widgets.theme import RADIUS
from sigview.window.widgets.thumbnails import thumbnail_options, upright_size
from sigview.window.widgets.tile_delegate import OPENING_KEYS
from sigview.window.widgets.tile_groups import ANSWER_LINES
from sigview.window.widgets.tile_layout import PADDING, lay_out, paint_tile
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile, doubt_paragraph, thumb_of

_EXAMPLE = "Permitted speed, in an example run"
_ALONE = "Permitted speed"


class ContextStrip(SpeedGraph):
    """With no example run to show, it is the plain graph. `chosen` carries a signal's place."""

    chosen = Signal(object)

    def __init__(self, preferences: Preferences) -> None:
        self.steps: list[tuple[Thumb, str]] = []
        self._own = self._cursor = 0
        self._preferences = preferences
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMouseTracking(True)

    def show_place(self, place: Place, appearance: Appearance | None) -> None:
        self.steps = []
        for at, (rule, speed, own) in enumerate(sequence(place.entry) if place.entry else ()):
            entry = Entry(place.ruleset, rule)
            if own:
                self._own = self._cursor = at
                thumb = Thumb(place, appearance)
            elif rule.appearances:
                thumb = thumb_of(
                    entry, likest_look(rule.appearances, place.look, hardware_only=True)
                )
            else:
                thumb = Thumb(place_of(entry))
            self.steps.append((thumb, speed))
        said = (
            f"{t.place.rule.label}, {t.spoken}: {speed}" for t, speed in self.steps if t.place.rule
        )
        self.title.setText(_EXAMPLE if self.steps else _ALONE)
        self.setAccessibleName(f"{_EXAMPLE}. {'; then '.join(said)}" if self.steps else _ALONE)
        self.show_entries([place.entry])

    def step_box(self, plot: SpeedPlot, at: int) -> QRectF:
        """Its picture stands under its post, and its words reach to the next picture."""
        width, height = upright_size(ANSWER_LINES, self._line())
        left = plot.x(at - self._own) - width / 2 - PADDING
        span = min(plot.x(1) - plot.x(0), self.width() - left)
        return QRectF(left, self.height() - height - 2 * PADDING - 1, span, height + 2 * PADDING)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        over = self._step_at(event.position()) is not None
        self.setCursor(Qt.CursorShape.PointingHandCursor if over else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        at = self._step_at(event.position())
        if at is not None and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(self.steps[at][0].place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and self.steps:
            step = 1 if event.key() == Qt.Key.Key_Right else -1
            self._cursor = (self._cursor + step) % len(self.steps)
            self.update()
        elif event.key() in OPENING_KEYS and self.steps:
            self.chosen.emit(self.steps[self._cursor][0].place)
        else:
            super().keyPressEvent(event)

    def _step_at(self, point: QPointF) -> int | None:
        plot = self.plot()
        boxes = (self.step_box(plot, at) for at in range(len(self.steps)))
        return next((at for at, box in enumerate(boxes) if box.contains(point)), None)

    def _extent(self) -> Extent:
        if not self.steps:
            return super()._extent()
        posts = self._posts()
        return Extent(posts[0] - 0.03 * len(posts), posts[-1] + 0.75)

    def _posts(self) -> range:
        if not self.steps:
            return super()._posts()
        marked = max(self.profiles[0].marks) if self.profiles[0] else 0
        return range(-self._own, max(len(self.steps) - self._own, marked + 1, 2))

    def _foot_lines(self) -> float:
        return ANSWER_LINES + 1.55

    def _traces(self) -> list[Trace]:
        """Each signal of the example is drawn faintly, as far as the one after it."""
        around = []
        for at, (thumb, _) in enumerate(self.steps[:-1]):
            entry = thumb.place.entry
            if at != self._own and entry and (profile := speed_profile(entry, self.train)):
                around.append(
                    Trace(_one_block(profile), self._tone("faint"), at - self._own, faint=True)
                )
        own = super()._traces()
        if any(trace.start == 1 for trace in around):
            own = [trace._replace(profile=_one_block(trace.profile)) for trace in own]
        return [*around, *own]

    def _paint_legend(self, painter: QPainter) -> None:
        if not self.steps:
            super()._paint_legend(painter)

    def _paint_foot(self, painter: QPainter, plot: SpeedPlot) -> None:
        if not self.steps:
            super()._paint_foot(painter, plot)
        options, ink = thumbnail_options(self, self._preferences), self.palette().text().color()
        for at, (thumb, _) in enumerate(self.steps):
            box, entry, own = self.step_box(plot, at), thumb.place.entry, at == self._own
            assert entry
            words = (
                Paragraph(entry.rule.number, "link" if own else "quiet", own, True, True),
                Paragraph(entry.rule.name, "link" if own else "", own, True, True),
                doubt_paragraph(entry, brief=True)._replace(one_line=True),
            )
            tile = Tile(words, [thumb], lines=ANSWER_LINES)
            layout = lay_out(tile, round(box.width()) + PADDING, self.font(), options.line)
            painter.save()
            if self.hasFocus() and at == self._cursor:
                painter.setPen(QPen(self._tone("link"), 1.5))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(box.adjusted(2, 2, -1, -2), RADIUS, RADIUS)
            painter.translate(box.topLeft().toPoint())
            paint_tile(painter, layout, options, ink)
            painter.restore()


def _one_block(profile: Profile) -> Profile:
    return profile._replace(stretches=[each for each in profile.stretches if each.end <= 1])
