"""One look, drawn large. Its lamps flash and its arms move."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import (
    QEasingCurve,
    QMargins,
    QPointF,
    QRect,
    QRectF,
    QSize,
    Qt,
    QVariantAnimation,
)
from PySide6.QtGui import (
    QColor,
    QHideEvent,
    QPainter,
    QPaintEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from sigview.drawing.assembly import draw, draw_with_arms_at
from sigview.drawing.shapes import Drawing, Rect
from sigview.drawing.style import Style, style_of
from sigview.families import family_of
from sigview.families.look_filter import hardware_of
from sigview.model.look import Look, Sign, Signal, SignFamily
from sigview.model.phrases import sentence_case
from sigview.model.ruleset import Appearance, Ruleset
from sigview.painting.paint_options import Medium
from sigview.painting.painter import Placement, fit, paint
from sigview.window.state.preferences import Switch
from sigview.window.state.window_state import WindowState
from sigview.window.widgets import backdrop
from sigview.window.widgets.thumbnails import look_caption, look_caveats

MOST_ZOOM = 8.0
_SWING_MS = 600
# A glow reaches no further than this beyond its drawing, even at night.
_GLOW_INCHES = 40
# The canvas is at least this many inches of scene high, so small things are not made huge.
_SCENE_INCHES = {Signal: 112, Sign: 75}


class Canvas(QWidget):
    """With `captioned` off, the words are left to screen readers, as in a drill.

    It draws at the same scale as its `partner`, so that a dwarf looks like a dwarf beside a high
    signal. `covered` is the width at its right that another widget floats over.
    """

    def __init__(self, state: WindowState, captioned: bool = True) -> None:
        super().__init__()
        self.look: Look | None = None
        self.ruleset: Ruleset | None = None
        self.zoom, self.pan = 1.0, QPointF()
        self.partner: Canvas | None = None
        self.covered = 0
        self._state, self._captioned = state, captioned
        self._held_still = False
        self._style = Style()
        self._at_rest: Drawing | None = None
        self._appearance: Appearance | None = None
        self._swing_from: tuple[float, ...] = ()
        self._swing = QVariantAnimation(self)
        self._swing.setStartValue(0.0)
        self._swing.setEndValue(1.0)
        self._swing.setDuration(_SWING_MS)
        self._swing.setEasingCurve(QEasingCurve.Type.InOutQuad)
        self._swing.valueChanged.connect(self._redraw)
        self._on_screen = False
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        state.flash_clock.ticked.connect(self._redraw)
        state.preferences.display_changed.connect(self._set_in_motion)

    @property
    def drawing(self) -> Drawing | None:
        """As it stands at this moment."""
        if self.look and self._swing.state() == QVariantAnimation.State.Running:
            return draw_with_arms_at(self.look, self._style, self._arm_angles())
        return self._at_rest

    def show_look(
        self, look: Look | None, ruleset: Ruleset, appearance: Appearance | None = None
    ) -> None:
        """`appearance` is the listed look that this one is read by, if there is one."""
        angles, travel = self._arm_angles(), self._arm_travel()
        self._swing.stop()
        self.look, self.ruleset, self._appearance = look, ruleset, appearance
        self._style = style_of(ruleset)
        self._at_rest = draw(look, self._style) if look else None
        moves = travel == self._arm_travel() and angles != self._arm_angles()
        if moves and self._on_screen and not self._state.preferences.is_on(Switch.STILL):
            self._swing_from = angles
            self._swing.start()
        self.setAccessibleName(look_caption(look, appearance) if look else "")
        self._set_in_motion()

    def placement(self) -> Placement:
        if not self.look or not self._at_rest:
            return Placement(0, 0, 1)
        drawing, room = self._at_rest, self._room()
        largest = min(each._largest_scale() for each in (self, self.partner) if each)
        x, y, scale = fit(drawing, room, largest)
        # The mast stays in the middle where it can, so it does not jump as parts are added.
        if max(-drawing.bounds.left, drawing.bounds.right) * scale <= room.right - self.width() / 2:
            x = self.width() / 2
        middle = self.width() / 2, self.height() / 2
        x, y = (m + (at - m) * self.zoom for m, at in zip(middle, (x, y), strict=True))
        return Placement(x + self.pan.x(), y + self.pan.y(), scale * self.zoom)

    @contextmanager
    def held_still(self) -> Iterator[None]:
        """For a picture of the canvas: flashing shows as rays, and no hint is drawn."""
        self._held_still = True
        try:
            yield
        finally:
            self._held_still = False

    def zoom_by(self, factor: float) -> None:
        zoom = min(max(self.zoom * factor, 1), MOST_ZOOM)
        if self.zoom == 1:
            # The lamps are what people zoom in on, and they are above the middle.
            self.pan = QPointF(0, self.height() * 0.2 * (zoom - 1))
        else:
            self.pan *= (zoom - 1) / (self.zoom - 1)
        self.zoom = zoom
        self.update()

    def zoom_to_fit(self) -> None:
        self.zoom, self.pan = 1.0, QPointF()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(360, 360)

    def minimumSizeHint(self) -> QSize:
        return QSize(160, 150)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom_by(1.0015 ** event.angleDelta().y())

    def showEvent(self, event: QShowEvent) -> None:
        self._on_screen = True
        self._set_in_motion()

    def hideEvent(self, event: QHideEvent) -> None:
        # This also comes when the window is minimised.
        self._on_screen = False
        self._set_in_motion()

    def paintEvent(self, event: QPaintEvent) -> None:
        preferences = self._state.preferences
        still = self._held_still or preferences.is_on(Switch.STILL)
        beat = None if still else self._state.flash_clock.lit
        paint_options = preferences.paint_options._replace(beat=beat)
        with QPainter(self) as painter:
            self._paint_backdrop(painter, paint_options.medium)
            if drawing := self.drawing:
                place = self.placement()
                # A repaint is often only for what floats over a corner of the sky.
                if QRectF(*place.of(drawing.bounds.grown(_GLOW_INCHES))).intersects(event.rect()):
                    paint(painter, drawing, place, paint_options)
                self.paint_over(painter)

    def paint_over(self, painter: QPainter) -> None:
        if words := self._words():
            self.paint_label(painter, self._caption_box(), words)

    def paint_label(self, painter: QPainter, box: QRect, text: str) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(16, 20, 26, 185))
        painter.drawRoundedRect(QRectF(box.adjusted(-8, -2, 8, 2)), 8, 8)
        painter.setPen(QColor("#FFFFFF"))
        painter.drawText(box, Qt.TextFlag.TextWordWrap, text)

    def label_size(self, text: str) -> QSize:
        room = QRect(0, 0, self.width() - 24, self.height())
        size = self.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, text).size()
        return size.grownBy(QMargins(0, 0, 1, 0))

    def _room(self) -> Rect:
        top = self.fontMetrics().height() * (0.6 if self.partner else 1.2)
        captions = (each._caption_box().height() for each in (self, self.partner) if each)
        foot = max(max(captions) + 12, self.height() * 0.09)
        return Rect(8, top, self.width() - 16 - self.covered, max(self.height() - top - foot, 20))

    def _largest_scale(self) -> float:
        if not self.look or not self._at_rest:
            return float("inf")
        room = self._room()
        return fit(self._at_rest, room, room.height / _SCENE_INCHES[type(self.look)]).scale

    def _paint_backdrop(self, painter: QPainter, medium: Medium) -> None:
        in_cab = self.look is not None and "cab" in hardware_of(self.look)
        if medium is Medium.NIGHT or in_cab:
            painter.fillRect(
                self.rect(), QColor(backdrop.NIGHT if medium is Medium.NIGHT else backdrop.CAB)
            )
            return
        own_tracks = isinstance(self.look, Sign) and self.look.family is SignFamily.MOUNTING
        ratio = self.devicePixelRatioF()
        painter.drawPixmap(
            0, 0, backdrop.daylight(self.width(), self.height(), not own_tracks, self.x(), ratio)
        )

    def _words(self) -> str:
        if self._captioned:
            return self.accessibleName()
        return sentence_case(", ".join(look_caveats(self._appearance)))

    def _caption_box(self) -> QRect:
        size = self.label_size(self._words())
        width, height = size.width(), size.height()
        return QRect((self.width() - width) // 2, self.height() - 7 - height, width, height)

    def _arm_travel(self) -> list[set[int | None]]:
        """The angles that each head can take. Arms swing only between looks that agree in this.

        So an arm never swings into the other quadrant, or turns into a lamp on the way.
        """
        signal = self.look
        if not isinstance(signal, Signal) or not family_of(signal).has_moving_arms:
            return []
        cycles = (
            family_of(signal).cycle(signal, at, self.ruleset) for at in range(len(signal.heads))
        )
        return [{head.angle for head in cycle} for cycle in cycles]

    def _arm_angles(self) -> tuple[float, ...]:
        """One for each head. A lamp with no arm counts as level."""
        if not isinstance(self.look, Signal) or not family_of(self.look).has_moving_arms:
            return ()
        ends = tuple(arm.angle or 0 for arm in self.look.heads)
        if self._swing.state() != QVariantAnimation.State.Running:
            return ends
        share = self._swing.currentValue()
        return tuple(a + (b - a) * share for a, b in zip(self._swing_from, ends, strict=True))

    def _set_in_motion(self) -> None:
        moving = self._on_screen and not self._state.preferences.is_on(Switch.STILL)
        if not moving:
            self._swing.stop()
        flashes = self._at_rest is not None and self._at_rest.flashes
        self._state.flash_clock.set_needed(self, moving and flashes)
        self.update()

    def _redraw(self) -> None:
        self.update()
