"""The buttons under an editable signal: flashing, heads, plaques, mounting and hardware."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton, QWidget

from sigview.families import FAMILIES, editing, family_of
from sigview.families.look_filter import HARDWARE
from sigview.model.look import NUMBER_PLATE, Mount, Signal
from sigview.model.phrases import sentence_case
from sigview.notation.writing import plaque_words
from sigview.window.widgets.controls import divider, label
from sigview.window.widgets.layouts import row
from sigview.window.widgets.plain_text import menu_text
from sigview.window.widgets.signal_editor import SignalEditor
from sigview.window.widgets.theme import TIGHT, icon


class EditBar(QWidget):
    def __init__(self, editor: SignalEditor) -> None:
        super().__init__()
        self._editor = editor
        self.flash = self._button("Flash", "Flash the lamp that was picked last", checkable=True)
        self.flash.clicked.connect(self._flash)
        self.flash.setIcon(icon("flash"))
        self.flash.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.remove_head = self._edit(
            "Remove head", "Remove the lowest head or arm", _lowest_removed
        )
        self.remove_head.setIcon(icon("minus"))
        self.add_head = self._edit("Add head", "Add a head or an arm", editing.head_added)
        self.add_head.setIcon(icon("plus"))
        self.dwarf = self._edit("Dwarf", "A dwarf, or a high signal", _mount_switched, True)
        self.staggered = self._edit(
            "Staggered", "Staggered, or in line", editing.stagger_toggled, True
        )
        self.spaced = self._edit(
            "Spaced", "A wide gap above the lowest head", editing.gap_toggled, True
        )
        self.plaques = self._menu("Plaques", "Add or remove a plaque", self._offer_plaques)
        self.hardware = self._menu("Type", "Another kind of signal", self._offer_hardware)
        heads = self.remove_head, label("Heads", wrap=False), self.add_head
        mounting = self.dwarf, self.staggered, self.spaced
        groups = self.flash, divider(), *heads, divider(), *mounting, divider()
        layout = row(None, *groups, self.plaques, self.hardware, None)
        layout.setSpacing(1)
        layout.setContentsMargins(0, TIGHT, 0, TIGHT)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        editor.changed.connect(self._follow)

    def _follow(self) -> None:
        signal, spot = self._editor.look, self._editor.part
        self.setEnabled(isinstance(signal, Signal))
        if not isinstance(signal, Signal) or not spot:
            return
        lamp = signal.heads[int(spot.key)] if spot.part == "head" else signal.marker
        self.flash.setChecked(bool(lamp and lamp.flashing))
        self.dwarf.setChecked(signal.mount is Mount.DWARF)
        self.staggered.setChecked(signal.staggered)
        self.staggered.setEnabled(editing.stagger_toggled(signal) != signal)
        self.spaced.setChecked(bool(signal.gaps))
        self.spaced.setEnabled(editing.gap_toggled(signal) != signal)
        self.add_head.setEnabled(editing.head_added(signal) != signal)
        self.remove_head.setEnabled(len(signal.heads) > 1)

    def _flash(self) -> None:
        self._editor.change_part(self._editor.part, flash=True)
        self._follow()

    def _button(self, text: str, purpose: str, checkable: bool = False) -> QToolButton:
        button = QToolButton()
        button.setText(text)
        button.setToolTip(purpose)
        button.setAccessibleDescription(purpose)
        button.setCheckable(checkable)
        return button

    def _edit(
        self, text: str, purpose: str, change: Callable[[Signal], Signal], checkable: bool = False
    ) -> QToolButton:
        def apply() -> None:
            if isinstance(self._editor.look, Signal):
                self._editor.propose(change(self._editor.look))

        button = self._button(text, purpose, checkable)
        button.clicked.connect(apply)
        return button

    def _menu(self, text: str, purpose: str, fill: Callable[[QMenu, Signal], None]) -> QToolButton:
        def refill() -> None:
            menu.clear()
            if isinstance(self._editor.look, Signal):
                fill(menu, self._editor.look)

        button = self._button(text, purpose)
        menu = QMenu(button)
        menu.aboutToShow.connect(refill)
        button.setMenu(menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return button

    def _offer(self, menu: QMenu, text: str, ticked: bool, changed: Signal) -> None:
        action = menu.addAction(
            menu_text(sentence_case(text)), lambda: self._editor.propose(changed)
        )
        action.setCheckable(True)
        action.setChecked(ticked)

    def _offer_plaques(self, menu: QMenu, signal: Signal) -> None:
        listed = self._editor.ruleset.plaques if self._editor.ruleset else ()
        for name in dict.fromkeys((*(listed or [NUMBER_PLATE]), *signal.plaques)):
            self._offer(
                menu,
                plaque_words(name),
                name in signal.plaques,
                editing.plaque_toggled(signal, name),
            )

    def _offer_hardware(self, menu: QMenu, signal: Signal) -> None:
        for key, family in FAMILIES.items():
            self._offer(menu, family.label, key == signal.family, editing.rebuilt(signal, key))
        menu.addSeparator()
        for mount in family_of(signal).mounts:
            self._offer(
                menu, HARDWARE[mount], mount is signal.mount, editing.mounted(signal, mount)
            )


def _lowest_removed(signal: Signal) -> Signal:
    return editing.head_removed(signal, len(signal.heads) - 1)


def _mount_switched(signal: Signal) -> Signal:
    return editing.mounted(signal, Mount.HIGH if signal.mount is Mount.DWARF else Mount.DWARF)
