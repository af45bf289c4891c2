"""The canvas as an editor: click or key a lamp, an arm, a marker or a plaque."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QMenu

from sigview.drawing.shapes import Hotspot
from sigview.families import editing, family_of
from sigview.model import look as looks
from sigview.model.look import COLOURS, Look
from sigview.model.phrases import sentence_case
from sigview.model.ruleset import Appearance, Ruleset
from sigview.notation.writing import head_words, plaque_words
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.canvas import Canvas

_KEYS = "Up and Down pick a part. Space changes it, and F flashes it."
_CLICKS = {"head": "Click to change it. Shift-click flashes it.", "plaque": "Click to take it off."}
_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Left: -1, Qt.Key.Key_Down: 1, Qt.Key.Key_Right: 1}
_PANS = {
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
    Qt.Key.Key_Left: (1, 0),
    Qt.Key.Key_Right: (-1, 0),
}
_DRAG = 5


class SignalEditor(Canvas):
    """It only proposes: `edited` carries the new signal, for its owner to show."""

    edited = Signal(object)
    # The look, or the part that is picked.
    changed = Signal()

    def __init__(self, state: WindowState) -> None:
        super().__init__(state)
        self._part = ("head", "0")
        self._hovered: Hotspot | None = None
        self._pressed, self._pan_before = QPointF(), QPointF()
        self._by_keyboard = True
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleDescription(_KEYS)

    @property
    def parts(self) -> list[Hotspot]:
        """From the top down."""
        drawing = self.drawing if isinstance(self.look, looks.Signal) else None
        return sorted(drawing.hotspots, key=lambda s: (s.rect.top, s.rect.left)) if drawing else []

    @property
    def part(self) -> Hotspot | None:
        """The one that the keys and the Flash button work on."""
        parts = self.parts
        heads = (spot for spot in reversed(parts) if spot.part == "head")
        return next((spot for spot in parts if spot[:2] == self._part), next(heads, None))

    def show_look(
        self, look: Look | None, ruleset: Ruleset, appearance: Appearance | None = None
    ) -> None:
        super().show_look(look, ruleset, appearance)
        self.changed.emit()

    def change_part(self, spot: Hotspot | None, flash: bool = False) -> None:
        signal = self.look
        if not spot or not isinstance(signal, looks.Signal):
            return
        if spot.part == "head" and flash:
            self.propose(editing.flashed(signal, int(spot.key)))
        elif spot.part == "head":
            self.propose(editing.stepped(signal, int(spot.key), self.ruleset))
        elif spot.part == "plaque" and not flash:
            self.propose(editing.plaque_toggled(signal, spot.key))
        elif spot.part == "marker":
            if not (flash and signal.marker and signal.marker.place == spot.key):
                signal = editing.with_marker(signal, spot.key)
            self.propose(editing.marker_flashed(signal) if flash else signal)

    def propose(self, signal: looks.Signal) -> None:
        if signal != self.look:
            self.edited.emit(signal)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._pan_before = event.position(), QPointF(self.pan)
        self._by_keyboard = False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton and self.zoom > 1:
            self.pan = self._pan_before + event.position() - self._pressed
            self.update()
        self._hover(self._spot_at(event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        dragged = self.zoom > 1 and (event.position() - self._pressed).manhattanLength() > _DRAG
        spot = self._spot_at(event.position())
        if spot and event.button() == Qt.MouseButton.LeftButton and not dragged:
            self._pick(spot)
            self.change_part(
                spot, flash=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            )
            self._hover(self._spot_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, letter, spot, signal = event.key(), event.text().upper(), self.part, self.look
        self._by_keyboard = True
        if key in _PANS and event.modifiers() & Qt.KeyboardModifier.ShiftModifier and self.zoom > 1:
            self.pan += QPointF(*_PANS[Qt.Key(key)]) * 40
        elif not spot or not isinstance(signal, looks.Signal):
            super().keyPressEvent(event)
        elif key in _STEPS:
            parts = self.parts
            self._pick(parts[(parts.index(spot) + _STEPS[Qt.Key(key)]) % len(parts)])
        elif letter in (" ", "F"):
            self.change_part(spot, flash=letter == "F")
        elif letter in ("+", "="):
            self.propose(editing.head_added(signal))
        elif letter == "-" or key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            if spot.part == "head":
                self.propose(editing.head_removed(signal, int(spot.key)))
            else:
                self.change_part(spot)
        elif letter in COLOURS and spot.part == "head":
            self.propose(editing.coloured(signal, int(spot.key), letter, self.ruleset))
        else:
            super().keyPressEvent(event)
        self.update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        spot = self._spot_at(QPointF(event.pos())) if by_mouse else self.part
        if spot and isinstance(self.look, looks.Signal):
            self._pick(spot)
            self._menu(self.look, spot).popup(event.globalPos())

    def paint_over(self, painter: QPainter) -> None:
        super().paint_over(painter)
        if not isinstance(self.look, looks.Signal) or self._held_still:
            return
        keyed = self.hasFocus() and self._by_keyboard
        hovered = self._hovered if self._hovered in self.parts else None
        if spot := hovered or (self.part if self.hasFocus() else None):
            ring = QRectF(*self.placement().of(spot.rect).grown(4))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for colour, width in (("#FFFFFF", 4), ("#1463D8", 2)):
                painter.setPen(QPen(QColor(colour), width))
                painter.drawRoundedRect(ring, 9, 9)
        if hovered:
            hint = _CLICKS.get(hovered.part, _CLICKS["head"])
        elif keyed or not self.partner:
            hint = _KEYS if keyed else family_of(self.look).click_hint
        else:
            return
        self.paint_label(painter, QRect(QPoint(16, 10), self.label_size(hint)), hint)

    def _menu(self, signal: looks.Signal, spot: Hotspot) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        offers: dict[str, looks.Signal] = {}
        if spot.part == "head":
            at = int(spot.key)
            shows = editing.choices(signal, at, self.ruleset)
            offers = {head_words(each.heads[at], signal.family): each for each in shows}
            offers["remove this head"] = editing.head_removed(signal, at)
        elif spot.part == "plaque":
            offers[f"take off the {plaque_words(spot.key)}"] = editing.plaque_toggled(
                signal, spot.key
            )
        else:
            offers["light or put out this marker"] = editing.with_marker(signal, spot.key)
            offers["flash or steady the lit marker"] = editing.marker_flashed(signal)
        for text, changed in offers.items():
            action = menu.addAction(sentence_case(text))
            action.setData(text)
            action.setEnabled(changed != signal)
        menu.triggered.connect(lambda action: self.propose(offers[action.data()]))
        return menu

    def _spot_at(self, point: QPointF) -> Hotspot | None:
        place = self.placement()
        under = [spot for spot in self.parts if place.of(spot.rect).holds(point.x(), point.y())]
        return min(under, key=lambda spot: spot.rect.width * spot.rect.height, default=None)

    def _pick(self, spot: Hotspot) -> None:
        self._part = spot.part, spot.key
        self.changed.emit()

    def _hover(self, spot: Hotspot | None) -> None:
        if spot != self._hovered:
            self._hovered = spot
            self.setCursor(
                Qt.CursorShape.PointingHandCursor if spot else Qt.CursorShape.ArrowCursor
            )
            self.update()
