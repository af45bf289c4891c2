"""Choose one ruleset, or several, from the searchable list. Every such choice uses these."""

from collections.abc import Callable, Collection

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPaintEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QWidget,
)

from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import button, quiet_label, styled
from sigview.window.widgets.layouts import column, container, row
from sigview.window.widgets.ruleset_groups import grouped
from sigview.window.widgets.ruleset_list import PIN_KEY, RulesetList
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import GAP, TIGHT, scaled_font

# In lines of text.
_POPUP_WIDTH, _POPUP_HEIGHT = 29, 34


class _Popup(QFrame):
    def __init__(self, owner: QWidget, rulesets: RulesetList, *buttons: QWidget) -> None:
        super().__init__(owner, Qt.WindowType.Popup)
        self._owner, self.rulesets = owner, rulesets
        self.setFont(scaled_font(owner.font(), bold=False))
        # Otherwise a click on the owner, to close the list, would open it again.
        self.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)
        hint = quiet_label(f"{PIN_KEY} pins a railroad to the top", wrap=False)
        foot = row(*buttons, None, hint)
        page = container(column(rulesets, foot, grow=rulesets, margin=GAP))
        self.setLayout(column(styled(page, Variant.POPUP)))

    def open(self) -> None:
        owner, line = self._owner, self.fontMetrics().height()
        screen = owner.screen().availableGeometry()
        below = owner.mapToGlobal(QPoint(0, owner.height() + TIGHT))
        room = max(screen.bottom() - below.y(), screen.height() // 2)
        self.resize(min(_POPUP_WIDTH * line, screen.width()), min(_POPUP_HEIGHT * line, room))
        self.move(
            max(screen.left(), min(below.x(), screen.right() - self.width())),
            max(screen.top(), min(below.y(), screen.bottom() - self.height())),
        )
        self.rulesets.search.clear()
        self.show()
        self.rulesets.setFocus()


class _PopupBox(QComboBox):
    """It looks and is announced as a combo box. Typing on it starts a search."""

    def __init__(self, name: str, state: WindowState) -> None:
        super().__init__()
        self._state = state
        self._popup: _Popup | None = None
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(12)

    @property
    def open_list(self) -> RulesetList | None:
        """While it is open."""
        return self._popup.rulesets if self._popup and self._popup.isVisible() else None

    def showPopup(self) -> None:
        self._state.store.load_all()
        self._popup = self._popup or self._build_popup()
        self._popup.open()
        self._prepare(self._popup.rulesets)
        super().hidePopup()  # Lets the box out of its pressed state.

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt cuts a long title off with no ellipsis."""
        option, controls = QStyleOptionComboBox(), QStyle.ComplexControl
        self.initStyleOption(option)
        field = QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(controls.CC_ComboBox, option, field, self).width()
        cut = Qt.TextElideMode.ElideRight
        option.currentText = self.fontMetrics().elidedText(option.currentText, cut, room)
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(controls.CC_ComboBox, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text().isalnum() and not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.showPopup()
            if self._popup:
                self._popup.rulesets.search.setText(event.text())
        else:
            super().keyPressEvent(event)

    def _build_popup(self) -> _Popup:
        raise NotImplementedError

    def _prepare(self, rulesets: RulesetList) -> None:
        raise NotImplementedError


class RulesetPicker(_PopupBox):
    """It follows the store, and keeps its choice where it can.

    `picked` carries the user's choice: a ruleset, or None for the `none_text` row.
    """

    picked = Signal(object)

    def __init__(
        self,
        name: str,
        state: WindowState,
        none_text: str = "",
        text_of: Callable[[Ruleset], str] = lambda ruleset: ruleset.title,
    ) -> None:
        super().__init__(name, state)
        self._none_text, self._text_of = none_text, text_of
        self._rulesets: list[Ruleset | None] = []
        self.activated.connect(self._emit_pick)
        state.store.changed.connect(self._list_rulesets)
        state.preferences.pinned_changed.connect(self._list_rulesets)
        self._list_rulesets()

    @property
    def ruleset(self) -> Ruleset | None:
        return self._rulesets[self.currentIndex()] if self.currentIndex() >= 0 else None

    def set_ruleset(self, ruleset: Ruleset | None) -> None:
        """One that is not listed gives the first row."""
        self.setCurrentIndex(self._rulesets.index(ruleset) if ruleset in self._rulesets else 0)

    def _build_popup(self) -> _Popup:
        rulesets = RulesetList(self.accessibleName(), self._state, none_text=self._none_text)
        rulesets.activated.connect(self._pick)
        return _Popup(self, rulesets)

    def _prepare(self, rulesets: RulesetList) -> None:
        rulesets.point_at(self.ruleset)

    def _list_rulesets(self) -> None:
        before, store = self.ruleset, self._state.store
        groups = grouped(store.rulesets, self._state.preferences.pinned)
        self._rulesets = [ruleset for group in groups.values() for ruleset in group]
        if self._none_text:
            self._rulesets.insert(0, None)
        self.clear()
        self.addItems([self._text_of(r) if r else self._none_text for r in self._rulesets])
        self.set_ruleset(before if before in store.rulesets else before and store.find(before.id))

    def _pick(self, ruleset: Ruleset | None) -> None:
        if self._popup:
            self._popup.hide()
        self.set_ruleset(ruleset)
        self._emit_pick()

    def _emit_pick(self) -> None:
        self.picked.emit(self.ruleset)


class MultiRulesetPicker(_PopupBox):
    """It says what is ticked, or `none_text`. `changed` follows the user's ticks only."""

    changed = Signal()

    def __init__(self, name: str, state: WindowState, none_text: str = "No rulesets") -> None:
        super().__init__(name, state)
        self._none_text = none_text
        self._ticked: set[str] = set()
        self.addItem(none_text)
        state.store.changed.connect(self._retitle)

    @property
    def rulesets(self) -> list[Ruleset]:
        return [each for each in self._state.store.rulesets if each.id in self._ticked]

    @property
    def ticked(self) -> list[str]:
        return [ruleset.id for ruleset in self.rulesets]

    def set_ticked(self, ids: Collection[str]) -> None:
        self._ticked = set(ids)
        self._retitle()

    def _build_popup(self) -> _Popup:
        rulesets = RulesetList(self.accessibleName(), self._state, ticking=True)

        def take_ticks() -> None:
            self.set_ticked(rulesets.ticked)
            self.changed.emit()

        def tick(ids: Collection[str]) -> None:
            rulesets.set_ticked(ids)
            take_ticks()

        rulesets.changed.connect(take_ticks)
        resets = {
            "All": lambda: tick({*self._ticked, *(each.id for each in rulesets.found)}),
            "Pinned": lambda: tick(self._state.preferences.pinned),
            "None": lambda: tick(()),
        }
        return _Popup(self, rulesets, *(button(*each, Variant.FLAT) for each in resets.items()))

    def _prepare(self, rulesets: RulesetList) -> None:
        rulesets.set_ticked(self._ticked)
        found = rulesets.found
        rulesets.point_at(next((each for each in found if each.id in self._ticked), found[0]))

    def _retitle(self) -> None:
        chosen = self.rulesets
        text = ", ".join(ruleset.title for ruleset in chosen) or self._none_text
        if len(chosen) > 2:
            every = len(chosen) == len(self._state.store.rulesets)
            text = "All rulesets" if every else count(len(chosen), "ruleset")
        self.setItemText(0, text)
