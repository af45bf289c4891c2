"""Colours for meaning, chosen to suit the system's light or dark palette."""

from PySide6.QtGui import QPalette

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
}


def is_dark(palette: QPalette) -> bool:
    return palette.base().color().lightness() < 128


def tone(name: str, dark: bool) -> str:
    return _TONES[name][dark]
