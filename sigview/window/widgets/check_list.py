"""Tick any number of things: in a list, or in a menu behind a button."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QMouseEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QMenu, QPushButton

from sigview.families.look_filter import HARDWARE
from sigview.window.widgets.plain_text import menu_text


def check_state(ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked


class CheckList(QListWidget):
    changed = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._keys: list[str] = []
        self.itemChanged.connect(self.changed)

    @property
    def ticked(self) -> list[str]:
        return [
            key
            for at, key in enumerate(self._keys)
            if self.item(at).checkState() == Qt.CheckState.Checked
        ]

    def offer(self, labels: Mapping[str, str], ticked: Collection[str]) -> None:
        self.clear()
        self._keys = list(labels)
        for key, text in labels.items():
            item = QListWidgetItem(text)
            item.setCheckState(check_state(key in ticked))
            self.addItem(item)


class _StayOpenMenu(QMenu):
    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        action = self.actionAt(event.position().toPoint())
        if action and action.isCheckable():
            action.trigger()
        else:
            super().mouseReleaseEvent(event)


class CheckButton(QPushButton):
    """Its menu is built when it opens. `resets` are the menu's first lines, with what they tick."""

    changed = Signal()

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setAccessibleName(name)
        self.setAutoDefault(False)
        self.ticked: set[str] = set()
        self._labels: Mapping[str, str] = {}
        self._resets: Mapping[str, Collection[str]] = {}
        self.choices = _StayOpenMenu(self)
        self.choices.aboutToShow.connect(self._build)
        self.choices.triggered.connect(self._triggered)
        self.setMenu(self.choices)

    def offer(
        self,
        labels: Mapping[str, str],
        ticked: Collection[str],
        resets: Mapping[str, Collection[str]],
    ) -> None:
        self._labels, self._resets, self.ticked = labels, resets, set(ticked) & set(labels)

    def _build(self) -> None:
        self.choices.clear()
        for text in self._resets:
            self.choices.addAction(text).setData(text)
        self.choices.addSeparator()
        for key, text in self._labels.items():
            action = self.choices.addAction(menu_text(text))
            action.setData(key)
            action.setCheckable(True)
            action.setChecked(key in self.ticked)

    def _triggered(self, action: QAction) -> None:
        key = action.data()
        self.ticked = self.ticked ^ {key} if action.isCheckable() else set(self._resets[key])
        self.changed.emit()


class HardwareButton(CheckButton):
    """Kinds of signal. With none ticked, every kind counts."""

    def __init__(self, ticked: Collection[str], signs: bool = True) -> None:
        super().__init__("Kinds of signal")
        labels = {key: text for key, text in HARDWARE.items() if signs or key != "sign"}
        self.offer(labels, ticked, {"All kinds": ()})
        self.changed.connect(self._retitle)
        self._retitle()

    def _retitle(self) -> None:
        names = [HARDWARE[key] for key in self.ticked]
        text = names[0] if len(names) == 1 else f"{len(names) or 'All'} kinds"
        self.setText(f" {text}")  # Under a style sheet, a button with a menu has no left padding.
