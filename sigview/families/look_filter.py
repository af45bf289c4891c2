"""The filter that the rule list, the chart, printing and study share."""

from typing import NamedTuple

from sigview.model.look import hardware_of
from sigview.model.ruleset import Appearance, Rule


class LookFilter(NamedTuple):
    """`hardware` holds keys of `HARDWARE`, and a look needs any one. None means every kind."""

    hardware: frozenset[str] = frozenset()
    documented_only: bool = False

    def looks(self, rule: Rule) -> list[Appearance]:
        return [
            appearance
            for appearance in rule.appearances
            if not (self.documented_only and appearance.inferred)
            and (not self.hardware or self.hardware & hardware_of(appearance.look))
        ]

    def keeps(self, rule: Rule) -> bool:
        return bool(self.looks(rule)) if rule.appearances else not self.hardware
