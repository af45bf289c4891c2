"""Choose one ruleset. Every place that does so uses this widget."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox

from sigview.model.ruleset import Ruleset
from sigview.window.state.ruleset_store import RulesetStore
from sigview.window.widgets.plain_text import tooltip


class RulesetPicker(QComboBox):
    """It follows the store, and keeps its choice where it can.

    `picked` carries the user's choice: a ruleset, or None for the `none_text` row.
    """

    picked = Signal(object)

    def __init__(
        self,
        name: str,
        store: RulesetStore,
        none_text: str = "",
        text_of: Callable[[Ruleset], str] = lambda ruleset: ruleset.title,
    ) -> None:
        super().__init__()
        self._store, self._none_text, self._text_of = store, none_text, text_of
        self._rulesets: list[Ruleset | None] = []
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMaxVisibleItems(24)
        self.activated.connect(self._emit_pick)
        store.changed.connect(self._list_rulesets)
        self._list_rulesets()

    @property
    def ruleset(self) -> Ruleset | None:
        return self._rulesets[self.currentIndex()] if self.currentIndex() >= 0 else None

    def set_ruleset(self, ruleset: Ruleset | None) -> None:
        """One that is not listed gives the first row."""
        self.setCurrentIndex(self._rulesets.index(ruleset) if ruleset in self._rulesets else 0)

    def _list_rulesets(self) -> None:
        before = self.ruleset
        self.clear()
        self._rulesets = []
        if self._none_text:
            self._rulesets.append(None)
            self.addItem(self._none_text)
        for ruleset in self._store.rulesets:
            self._rulesets.append(ruleset)
            self.addItem(self._text_of(ruleset))
            where = "Bundled with sigview" if ruleset.bundled else str(ruleset.path)
            about = "\n".join(filter(None, (ruleset.full_title, ruleset.edition, where)))
            self.setItemData(self.count() - 1, tooltip(about), Qt.ItemDataRole.ToolTipRole)
        self.set_ruleset(before and self._store.find(before.id))

    def _emit_pick(self) -> None:
        self.picked.emit(self.ruleset)
