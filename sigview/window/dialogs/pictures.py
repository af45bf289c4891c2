"""Take the drawn signal, or its rule, out of the window."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox

from sigview.drawing.style import style_of
from sigview.formats.schema.ruleset import id_from_name
from sigview.model.errors import SigviewError
from sigview.model.phrases import speed_lines
from sigview.model.ruleset import disclaimer
from sigview.painting.pictures import HEIGHTS, USUAL_HEIGHT, Picture, image_of, save_picture
from sigview.window.dialogs.messages import Dialog, choose_to_save
from sigview.window.state.desk import Desk

if TYPE_CHECKING:
    from sigview.window.main_window import MainWindow


def copy_text(window: "MainWindow") -> None:
    text = window.signal_view.rule_pane.toPlainText()
    if entry := window.desk.selection.place.entry:
        speeds = speed_lines(entry)
        text = "\n".join((entry.label, entry.rule.indication, *speeds, disclaimer([entry.rule])))
    QGuiApplication.clipboard().setText(text)


def copy_image(window: "MainWindow") -> None:
    QGuiApplication.clipboard().setImage(image_of(_drawn(window.desk)))


def save(window: "MainWindow") -> None:
    picture, place = _drawn(window.desk), window.desk.selection.place
    dialog, form = Dialog(window, "Save picture"), QFormLayout()
    height, transparent = QSpinBox(), QCheckBox("&Transparent background")
    height.setRange(HEIGHTS[0], HEIGHTS[-1])
    height.setValue(USUAL_HEIGHT)
    height.setSuffix(" pixels")
    form.addRow("&Height", height)
    form.addRow("", transparent)

    def write(path: Path) -> None:
        save_picture(
            picture._replace(height=height.value(), transparent=transparent.isChecked()), path
        )
        dialog.accept()

    stem = id_from_name(f"{place.ruleset.id} {place.rule.id if place.rule else 'signal'}")
    dialog.fill(
        form,
        {
            "Save as &PNG\u2026": lambda: choose_to_save(dialog, stem, {"png": "PNG image"}, write),
            "Save as &SVG\u2026": lambda: choose_to_save(
                dialog, stem, {"svg": "SVG drawing"}, write
            ),
        },
    )
    dialog.open()


def _drawn(desk: Desk) -> Picture:
    ruleset, _, look = desk.selection.place
    if not look:
        raise SigviewError("This entry has no picture.")
    return Picture(
        look,
        style_of(ruleset),
        desk.selection.inferred,
        paint_options=desk.preferences.paint_options,
    )
