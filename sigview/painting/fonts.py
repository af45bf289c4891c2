"""The bundled typeface, which artwork and print use so that they look alike everywhere."""

import os
import sys
from functools import cache
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication, QPainterPath, QTransform

_FAMILY = "Source Sans Pro"
_OUTLINE_PIXELS = 100


def application_arguments(display: bool = True) -> list[str]:
    """What to start any Qt application with, so that it sets type the same way everywhere."""
    if sys.platform != "win32":
        return ["sigview"] if display else ["sigview", "-platform", "offscreen"]
    if display and os.environ.get("QT_QPA_PLATFORM", "windows") != "windows":
        return ["sigview"]
    # Windows' own platform needs no display, and its offscreen one finds no system fonts. The
    # default font engine writes a PDF's text as outlines: unsearchable, and 40 times the size.
    return ["sigview", "-platform", "windows:fontengine=freetype"]


def ensure_application() -> None:
    """Painting text needs a Qt application, though no display."""
    if not QGuiApplication.instance():
        _offscreen_application()


@cache
def font(pixels: int, bold: bool = False) -> QFont:
    _load("Bold" if bold else "Regular")
    face = QFont(_FAMILY)
    face.setPixelSize(pixels)
    face.setBold(bold)
    face.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # A ligature would hide "first" from a search of the PDF.
    face.setFeature(QFont.Tag.fromString("liga"), 0)
    return face


def outline(text: str) -> QPainterPath:
    """Bold lettering one unit in size, centred on the origin by its capitals."""
    path = QPainterPath()
    path.addText(0, 0, font(_OUTLINE_PIXELS, bold=True), text)
    unit = QTransform.fromScale(1 / _OUTLINE_PIXELS, 1 / _OUTLINE_PIXELS)
    return unit.map(path.translated(-path.boundingRect().center().x(), 0.326 * _OUTLINE_PIXELS))


@cache
def _offscreen_application() -> QGuiApplication:
    return QGuiApplication(application_arguments(display=False))


@cache
def _load(weight: str) -> None:
    from font_source_sans_pro import font_directory

    QFontDatabase.addApplicationFont(str(Path(font_directory, f"SourceSansPro-{weight}.ttf")))
