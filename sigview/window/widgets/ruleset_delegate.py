"""Paint a row of a list of rulesets: its tick box, its names, its year and its pin."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QIcon, QPainter
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QStyle, QStyleOptionViewItem

from sigview.window.widgets.theme import (
    GAP,
    RADIUS,
    SMALL,
    TIGHT,
    icon,
    is_dark,
    scaled_font,
    tone,
)
from sigview.window.widgets.tile_model import Index

ID_ROLE, TITLE_ROLE, DESCRIPTION_ROLE, YEAR_ROLE, PINNED_ROLE = (
    Qt.ItemDataRole.UserRole + at for at in range(5)
)
_ICON = 16


def pin_rect(row: QRect) -> QRect:
    return QRect(row.right() - row.height() - TIGHT, row.top(), row.height(), row.height())


class RulesetDelegate(QAbstractItemDelegate):
    """A row with no id is a heading. One with no value for `PINNED_ROLE` has no pin."""

    def __init__(self, view: QAbstractItemView) -> None:
        super().__init__(view)
        self._view = view
        self._pins = {True: icon("pinned", "link"), False: icon("pin", "quiet")}
        self._tick = icon("ticked-box")

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(1, self._view.fontMetrics().height() + 10)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        dark, font = is_dark(self._view.palette()), self._view.font()
        quiet, room = QColor(tone("quiet", dark)), option.rect.adjusted(GAP + TIGHT, 0, -GAP, 0)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if index.data(ID_ROLE) is None:
            room.setTop(room.top() + TIGHT)
            _write(painter, room, index.data(), scaled_font(font, SMALL, bold=True), quiet)
            painter.restore()
            return
        current = index == self._view.currentIndex()
        pointed_at = current or bool(option.state & QStyle.StateFlag.State_MouseOver)
        if pointed_at:
            painter.setPen(QColor(tone("link", dark)) if current else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(tone("band", dark)))
            box = QRectF(option.rect).adjusted(TIGHT + 0.5, 0.5, -0.5, -0.5)
            painter.drawRoundedRect(box, RADIUS, RADIUS)
        if (ticked := index.data(Qt.ItemDataRole.CheckStateRole)) is not None:
            self._paint_box(painter, room, Qt.CheckState(ticked) is Qt.CheckState.Checked, quiet)
            room.setLeft(room.left() + _ICON + GAP)
        if (pinned := index.data(PINNED_ROLE)) is not None:
            pin = QRect(0, 0, _ICON, _ICON)
            pin.moveCenter(pin_rect(option.rect).center())
            room.setRight(pin.left() - GAP)
            if pinned or pointed_at:
                self._pins[pinned].paint(painter, pin)
        small = scaled_font(font, SMALL)
        year = _write(painter, room, index.data(YEAR_ROLE), small, quiet, at_right=True)
        room.setRight(room.right() - year - GAP)
        ink = self._view.palette().text().color()
        room.setLeft(room.left() + _write(painter, room, index.data(TITLE_ROLE), font, ink) + GAP)
        _write(painter, room, index.data(DESCRIPTION_ROLE), small, quiet)
        painter.restore()

    def _paint_box(self, painter: QPainter, room: QRect, ticked: bool, outline: QColor) -> None:
        box, palette = QRect(room.left(), 0, _ICON, _ICON), self._view.palette()
        box.moveTop(room.center().y() - _ICON // 2 + 1)
        painter.setPen(palette.highlight().color() if ticked else outline)
        painter.setBrush(palette.highlight() if ticked else palette.base())
        painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
        if ticked:
            self._tick.paint(painter, box, mode=QIcon.Mode.Selected)


def _write(
    painter: QPainter, room: QRect, text: str, font: QFont, ink: QColor, at_right: bool = False
) -> int:
    """Returns the width that it took."""
    metrics = QFontMetrics(font)
    shown = metrics.elidedText(text or "", Qt.TextElideMode.ElideRight, room.width())
    side = Qt.AlignmentFlag.AlignRight if at_right else Qt.AlignmentFlag.AlignLeft
    painter.setFont(font)
    painter.setPen(ink)
    painter.drawText(room, side | Qt.AlignmentFlag.AlignVCenter, shown)
    return metrics.horizontalAdvance(shown)
