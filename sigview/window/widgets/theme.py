"""The type scale, the spacing, the colours and the icons, for a light or a dark palette."""

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QGuiApplication, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer

from sigview.formats.bundled import ICONS

# Sizes of type, as multiples of the system's.
SMALL, BODY, HEADING, TITLE = 0.92, 1.0, 1.15, 1.45
# Pixels: within a control, between controls, around a pane, and between sections.
TIGHT, GAP, MARGIN, SECTION = 4, 8, 12, 20
RADIUS = 6

INTERFACE_ICONS = ICONS / "interface"
# The icons' files are drawn in this grey, which a style sheet can use on either palette.
_ICON_GREY = "#7F8894"

# Light, then dark. Each keeps a contrast of at least 4.5 to 1 on its usual background.
_TONES = {
    "quiet": ("#59616C", "#AAB2BD"),
    "danger": ("#B3150F", "#FF8F87"),
    "caution": ("#8A5300", "#F2B84B"),
    "good": ("#0B6E44", "#5BD6A0"),
    "link": ("#0B57C2", "#8DB8FF"),
    "sky": ("#E1E4DE", "#66707A"),
    "on-sky": ("#3D4550", "#FFFFFF"),
    "band": ("#EEF1F5", "#30353C"),
    "ruling": ("#D9DEE4", "#434A53"),
    "caution-band": ("#FFF4DB", "#3D3320"),
    "second": ("#A82088", "#FA9AD4"),
    "second-band": ("#FAE7F4", "#472C3F"),
    "link-band": ("#E3EDFC", "#263852"),
    "faint": ("#9AA3AE", "#77808C"),
    "danger-band": ("#FDECEA", "#432826"),
}


def is_dark(palette: QPalette) -> bool:
    return palette.base().color().lightness() < 128


def tone(name: str, dark: bool) -> str:
    return _TONES[name][dark]


def scaled_font(base: QFont, scale: float = BODY, bold: bool = False) -> QFont:
    font = QFont(base)
    font.setBold(bold)
    if font.pointSizeF() > 0:
        font.setPointSizeF(font.pointSizeF() * scale)
    else:
        font.setPixelSize(round(font.pixelSize() * scale))
    return font


def icon(name: str, tone_name: str = "") -> QIcon:
    """A file of `icons/interface`, in the text's colour or in a tone. It follows the palette."""
    return QIcon(_IconEngine(name, tone_name))


class _IconEngine(QIconEngine):
    def __init__(self, name: str, tone_name: str) -> None:
        super().__init__()
        self._name, self._tone = name, tone_name
        self._svg = (INTERFACE_ICONS / f"{name}.svg").read_text(encoding="utf-8")
        self._pixmaps: dict[tuple[int, int, str], QPixmap] = {}

    def clone(self) -> QIconEngine:
        return _IconEngine(self._name, self._tone)

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        svg = self._svg.replace(_ICON_GREY, self._ink(mode))
        QSvgRenderer(svg.encode()).render(painter, QRectF(rect))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        if (key := (size.width(), size.height(), self._ink(mode))) not in self._pixmaps:
            pixmap = self._pixmaps[key] = QPixmap(size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                self.paint(painter, QRect(QPoint(), size), mode, state)
        return self._pixmaps[key]

    def _ink(self, mode: QIcon.Mode) -> str:
        palette = QGuiApplication.palette()
        if mode is QIcon.Mode.Disabled:
            return palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text).name()
        if mode is QIcon.Mode.Selected:
            return palette.highlightedText().color().name()
        return tone(self._tone, is_dark(palette)) if self._tone else palette.text().color().name()
