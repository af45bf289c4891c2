"""A strip of track with the signals that could lead up to an aspect and follow it."""

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from sigview.comparison.sequence import sequence
from sigview.identification.likeness import likest_look
from sigview.model.ruleset import Entry
from sigview.window.state.desk import Desk
from sigview.window.state.selection import place_of
from sigview.window.widgets.theme import tone
from sigview.window.widgets.thumbnails import (
    ROW_LINES,
    Viewing,
    thumbnail,
    upright_size,
    viewing_of,
)
from sigview.window.widgets.tiles import Thumb, thumb_of

TITLE = "In context: an example, derived from the meanings"
_TOP_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap


class ContextStrip(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.steps: list[tuple[Thumb, str]] = []
        self._chosen = self._cursor = 0
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def refresh(self) -> None:
        selection = self._desk.selection
        place = selection.place
        self.steps = []
        for at, (rule, speed, chosen) in enumerate(sequence(place.entry) if place.entry else ()):
            entry = Entry(place.ruleset, rule)
            if chosen:
                self._chosen = self._cursor = at
                thumb = Thumb(place, bool(selection.appearance and selection.appearance.inferred))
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
        self.setAccessibleName(f"{TITLE}. {'; then '.join(said)}")
        self.setVisible(bool(self.steps) and not self._desk.preferences.is_on("hide_context"))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(300, round(self.fontMetrics().height() * (ROW_LINES + 2.2)) + 12)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._open(int(event.position().x() * len(self.steps) / self.width()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and self.steps:
            step = 1 if event.key() == Qt.Key.Key_Right else -1
            self._cursor = (self._cursor + step) % len(self.steps)
            self.update()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._open(self._cursor)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.steps:
            return
        viewing, ink = viewing_of(self, self._desk.preferences), self.palette().windowText().color()
        line = viewing.line
        top, rail = line + 4, line + 9 + round(line * ROW_LINES)
        with QPainter(self) as painter:
            painter.setPen(quiet := QColor(tone("quiet", viewing.dark)))
            painter.drawText(QRect(8, 2, self.width(), line), _TOP_LEFT, TITLE)
            self._paint_track(painter, rail, quiet)
            for at, (thumb, speed) in enumerate(self.steps):
                span = (self.width() - 8) // len(self.steps)
                cell = QRect(8 + at * span, top, span - 4, self.height() - top - 1)
                font = self.font()
                font.setBold(at == self._chosen)
                painter.setFont(font)
                painter.setPen(ink)
                self._paint_step(painter, cell, thumb, viewing)
                shown = painter.fontMetrics().elidedText(
                    speed, Qt.TextElideMode.ElideRight, cell.width()
                )
                painter.drawText(QRect(cell.left(), rail + 5, cell.width(), line), _TOP_LEFT, shown)
                if at == self._cursor and self.hasFocus():
                    painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
                    painter.drawRect(cell.adjusted(-3, -2, 0, -1))

    def _paint_step(self, painter: QPainter, cell: QRect, thumb: Thumb, viewing: Viewing) -> None:
        ruleset, rule, look = thumb.place
        words = QRect(cell.left(), cell.top(), cell.width(), 3 * viewing.line)
        if look:
            size = upright_size(ROW_LINES, viewing.line)
            painter.drawPixmap(
                cell.topLeft(), thumbnail(look, ruleset, thumb.inferred, size, viewing)
            )
            words.setLeft(words.left() + size[0] + 4)
        if rule:
            # Where the name has no room, the number alone is still whole.
            needed = painter.fontMetrics().boundingRect(words, _TOP_LEFT, rule.label)
            fits = needed.height() <= words.height() + 2 and needed.width() <= words.width()
            painter.drawText(words, _TOP_LEFT, rule.label if fits else rule.number or rule.name)

    def _paint_track(self, painter: QPainter, y: int, colour: QColor) -> None:
        end = self.width() - 16
        ties = QPen(colour, 7, Qt.PenStyle.CustomDashLine, Qt.PenCapStyle.FlatCap)
        ties.setDashPattern([0.25, 0.9])
        painter.setPen(ties)
        painter.drawLine(QPointF(8, y + 0.5), QPointF(end, y + 0.5))
        for rail in (y - 2, y + 2):
            painter.fillRect(6, rail, end - 6, 1, colour)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(
            [QPointF(end + 2, y - 5), QPointF(end + 12, y + 0.5), QPointF(end + 2, y + 6)]
        )
        painter.setBrush(Qt.BrushStyle.NoBrush)

    def _open(self, at: int) -> None:
        if 0 <= at < len(self.steps):
            self._desk.selection.go(self.steps[at][0].place)
