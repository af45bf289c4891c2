"""A strip of track with the signals that could lead up to an aspect and follow it."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from sigview.comparison.sequence import sequence
from sigview.identification.likeness import likest_look
from sigview.model.look import Signal
from sigview.model.ruleset import Entry
from sigview.window.state.preferences import Switch
from sigview.window.state.selection import place_of
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.theme import tone
from sigview.window.widgets.thumbnails import (
    ROW_LINES,
    thumbnail_options,
    upright_size,
)
from sigview.window.widgets.tile_delegate import OPENING_KEYS
from sigview.window.widgets.tile_layout import PADDING, lay_out, paint_tile
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile, note_tile, thumb_of

TITLE = "In context: an example, derived from the meanings"
_NO_EXAMPLE = "In context: no example can be derived for this signal"
_INDENT = 4


class ContextStrip(QWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self.steps: list[tuple[Thumb, str]] = []
        self._chosen = self._cursor = 0
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def refresh(self) -> None:
        selection = self._state.selection
        place = selection.place
        self.steps = []
        for at, (rule, speed, chosen) in enumerate(sequence(place.entry) if place.entry else ()):
            entry = Entry(place.ruleset, rule)
            if chosen:
                self._chosen = self._cursor = at
                thumb = Thumb(place, selection.appearance)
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
        self.setAccessibleName(f"{TITLE}. {'; then '.join(said)}" if self.steps else _NO_EXAMPLE)
        # It stays for any signal, so that the panes do not jump as lamps are clicked.
        self.setVisible(
            isinstance(place.look, Signal)
            and not self._state.preferences.is_on(Switch.HIDE_CONTEXT)
        )
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(300, round(self.fontMetrics().height() * (ROW_LINES + 2)) + 18)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._open(int(event.position().x() * len(self.steps) / self.width()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and self.steps:
            step = 1 if event.key() == Qt.Key.Key_Right else -1
            self._cursor = (self._cursor + step) % len(self.steps)
            self.update()
        elif event.key() in OPENING_KEYS:
            self._open(self._cursor)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        options, font = thumbnail_options(self, self._state.preferences), self.font()
        ink, span = self.palette().windowText().color(), self.width() // max(len(self.steps), 1)
        top, tall = options.line, upright_size(ROW_LINES, options.line)[1] + 2 * PADDING

        def put(x: int, y: int, width: int, *fallbacks: Tile) -> None:
            layouts = (lay_out(tile, width, font, options.line) for tile in fallbacks)
            if layout := next((each for each in layouts if each.height <= tall), None):
                painter.setTransform(QTransform.fromTranslate(x + _INDENT, y))
                paint_tile(painter, layout, options, ink, selected=False)

        with QPainter(self) as painter:
            self._paint_track(painter, top + tall, QColor(tone("quiet", options.dark)))
            if self.hasFocus():
                painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
                painter.drawRect(
                    self._cursor * span + 2, top + 2, span - 4, self.height() - top - 4
                )
            put(0, 2 - PADDING, self.width(), note_tile(TITLE if self.steps else _NO_EXAMPLE))
            for at, (thumb, speed) in enumerate(self.steps):
                rule, bold = thumb.place.rule, at == self._chosen
                # Where the name has no room, the number alone is still whole.
                names = (rule.label, rule.number, "") if rule else ()
                put(
                    at * span, top, span, *(Tile([Paragraph(n, bold=bold)], [thumb]) for n in names)
                )
                put(at * span, top + tall, span, Tile([Paragraph(speed, bold=bold, small=True)]))

    def _paint_track(self, painter: QPainter, y: int, colour: QColor) -> None:
        end = self.width() - 16
        painter.fillRect(6, y - 3, end - 6, 7, QBrush(colour, Qt.BrushStyle.VerPattern))
        for rail in (y - 2, y + 2):
            painter.fillRect(6, rail, end - 6, 1, colour)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon([QPoint(end + 2, y - 5), QPoint(end + 12, y), QPoint(end + 2, y + 6)])
        painter.setBrush(Qt.BrushStyle.NoBrush)

    def _open(self, at: int) -> None:
        if 0 <= at < len(self.steps):
            self._state.selection.go(self.steps[at][0].place)
