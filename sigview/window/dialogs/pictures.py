"""Take the drawn signal, or its rule, out of the window."""

from pathlib import Path

from PySide6.QtGui import QGuiApplication, QTextDocumentFragment
from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QWidget

from sigview.drawing.style import style_of
from sigview.formats.schema.ruleset import id_from_name
from sigview.model.errors import SigviewError
from sigview.model.rule_text import rule_as_text
from sigview.painting.pictures import HEIGHTS, USUAL_HEIGHT, Picture, image_of, save_picture
from sigview.window.dialogs.messages import Dialog, choose_to_save
from sigview.window.state.selection import appearance_of
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.rule_html import RuleHtml


def copy_text(state: WindowState) -> None:
    selection = state.selection
    if entry := selection.place.entry:
        text = rule_as_text(entry, selection.appearance)
        if selection.pair and (other := selection.pair.other).entry:
            text += f"\n\n{rule_as_text(other.entry, appearance_of(other))}"
    else:
        page = RuleHtml(selection, dark=False).html
        text = QTextDocumentFragment.fromHtml(page).toPlainText()
    QGuiApplication.clipboard().setText(text)


def copy_image(state: WindowState) -> None:
    QGuiApplication.clipboard().setImage(image_of(_drawn(state)))


def save(parent: QWidget, state: WindowState) -> None:
    picture, place = _drawn(state), state.selection.place
    dialog, form = Dialog(parent, "Save picture"), QFormLayout()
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


def _drawn(state: WindowState) -> Picture:
    ruleset, _, look = state.selection.place
    if not look:
        raise SigviewError("This entry has no picture.")
    appearance = state.selection.appearance
    return Picture(
        look,
        style_of(ruleset),
        appearance is not None and appearance.inferred,
        paint_options=state.preferences.paint_options,
        doubtful=bool(appearance and appearance.doubt),
    )
