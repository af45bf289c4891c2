"""Plain text, wrapped once and kept. Fonts go by their `toString`, which can key a cache."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QStaticText, QTextOption, QTransform

_SMALL = 0.92
# One long indication must not make a row taller than the screen. The rule pane has it whole.
_MOST_CHARACTERS = 700


@lru_cache(maxsize=16)
def face_of(font_name: str, bold: bool, small: bool) -> QFont:
    face = QFont()
    face.fromString(font_name)
    face.setBold(bold)
    if small and face.pointSizeF() > 0:
        face.setPointSizeF(face.pointSizeF() * _SMALL)
    return face


@lru_cache(maxsize=1500)
def set_text(
    text: str, font_name: str, room: int, bold: bool = False, small: bool = False
) -> tuple[QStaticText, int]:
    """The text ready to paint, with its height."""
    shown = text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}\u2026"
    static, option = QStaticText(shown.replace("\n", "\u2028")), QTextOption()
    static.setTextFormat(Qt.TextFormat.PlainText)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    static.setTextOption(option)
    static.setTextWidth(max(room, 20))
    static.prepare(QTransform(), face_of(font_name, bold, small))
    return static, round(static.size().height())


@lru_cache(maxsize=64)
def text_size(text: str, font_name: str, room: int) -> tuple[int, int]:
    width = QFontMetrics(face_of(font_name, False, False)).horizontalAdvance(text)
    return min(width, room), set_text(text, font_name, room)[1]
