"""What stands over and under the two signals of a pair: their names, and the pair's buttons."""

from PySide6.QtCore import QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from sigview.window.state.selection import PairedBy, Place, Selection, pair_with
from sigview.window.widgets.controls import button, icon_button, styled
from sigview.window.widgets.layouts import row
from sigview.window.widgets.segments import Segments
from sigview.window.widgets.speed_graph import PAIR_TONES
from sigview.window.widgets.speed_plot import paint_mark
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import (
    GAP,
    HEADING,
    MARGIN,
    SMALL,
    TIGHT,
    is_dark,
    scaled_font,
    tone,
)


class SideTitle(QWidget):
    """One side's book and rule, in the colour and with the mark of its line in the graph."""

    def __init__(self, second: bool) -> None:
        super().__init__()
        self._second = second
        self._book = self._name = ""
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_place(self, place: Place) -> None:
        ruleset, rule, look = place
        self._book = f"{ruleset.title} {rule.number}".strip() if rule else ruleset.title
        self._name = rule.name if rule else "Not listed" if look else "No rule"
        self.setAccessibleName(f"{self._book} {self._name}")
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, round(self.fontMetrics().height() * (SMALL + HEADING)) + 2 * GAP)

    def paintEvent(self, event: QPaintEvent) -> None:
        palette = self.palette()
        colour = QColor(tone(PAIR_TONES[self._second], is_dark(palette)))
        lines = (
            (self._book, scaled_font(self.font(), SMALL, bold=True), colour, MARGIN + 17),
            (
                self._name,
                scaled_font(self.font(), HEADING, bold=True),
                palette.text().color(),
                MARGIN,
            ),
        )
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.fillRect(0, self.height() - 3, self.width(), 3, colour)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            y = GAP - 2
            middle = QPointF(MARGIN + 6, y + QFontMetrics(lines[0][1]).height() / 2)
            paint_mark(painter, middle, colour, self._second, palette.base().color())
            for text, font, ink, left in lines:
                metrics = QFontMetrics(font)
                box = QRect(left, y, self.width() - left - GAP, metrics.height())
                painter.setFont(font)
                painter.setPen(ink)
                painter.drawText(
                    box, metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width())
                )
                y += metrics.height()


class PairBar(QWidget):
    copy_wanted = Signal()
    print_wanted = Signal()

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.by = Segments("What the other signal has in common", list(PairedBy))
        self.go = button("Go to the other rule", selection.swap, Variant.FLAT, "swap")
        self.copy = icon_button("copy", "Copy the pair as an image", self.copy_wanted.emit)
        self.printer = icon_button("print", "Print the pair", self.print_wanted.emit)
        self.closer = icon_button("close", "Back to one signal (Escape)", self.close_pair)
        layout = row(self.by, None, self.go, self.copy, self.printer, self.closer)
        layout.setContentsMargins(MARGIN, TIGHT, GAP, TIGHT)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        styled(self, Variant.BAR)
        self.by.changed.connect(self._pair_anew)

    def refresh(self) -> None:
        if pair := self._selection.pair:
            self.by.set_current(list(PairedBy).index(pair.by))
            self.go.setEnabled(bool(pair.other.rule))
            self.go.setAccessibleDescription(pair.other.entry.label if pair.other.entry else "")
            self.printer.setEnabled(
                all(p.rule and p.look for p in (self._selection.place, pair.other))
            )

    def close_pair(self) -> None:
        self._selection.set_pair(None)

    def _pair_anew(self) -> None:
        if pair := self._selection.pair:
            by = list(PairedBy)[self.by.current]
            self._selection.set_pair(pair_with(self._selection.place, pair.other.ruleset, by))
