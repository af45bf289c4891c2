"""The strip that appears while any of the user's ruleset files has faults."""

from pathlib import Path

from sigview.model.phrases import count
from sigview.window.dialogs.messages import show_list
from sigview.window.state.ruleset_store import RulesetStore
from sigview.window.widgets.banner import Banner


class FaultBanner(Banner):
    def __init__(self, store: RulesetStore) -> None:
        super().__init__("Show the list\u2026", self._list_faults)
        self._store = store
        store.changed.connect(self._follow)

    def _follow(self) -> None:
        faults = self._store.faults
        names = list(dict.fromkeys(Path(fault.file).name for fault in faults))
        where = names[0] if len(names) == 1 else count(len(names), "file")
        self.show_text(f"{count(len(faults), 'fault')} in {where}" if faults else "")

    def _list_faults(self) -> None:
        lead = "Until a file is mended, its last sound version stays in use, or it is left out."
        show_list(self.window(), "Faults in your rulesets", lead, map(str, self._store.faults))
