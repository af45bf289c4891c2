"""The filter that the rule list, the chart, printing and study share."""

from typing import NamedTuple

from sigview.families import FAMILIES
from sigview.model.look import Look, Mount, Sign, SignFamily
from sigview.model.ruleset import Appearance, Rule

# What people filter by, with its label. A signal has one mount and one family.
HARDWARE = {
    "high": "High",
    "dwarf": "Dwarf",
    "pedestal": "Pedestal",
    **{key: family.label for key, family in FAMILIES.items()},
    "cab": "Cab signal",
    "sign": "Plaques and signs",
}


def hardware_of(look: Look) -> frozenset[str]:
    """The keys of `HARDWARE` that describe a look."""
    if isinstance(look, Sign):
        return frozenset({"cab" if look.family is SignFamily.DISPLAY else "sign"})
    if look.mount is Mount.CAB:
        return frozenset({"cab"})
    return frozenset({look.mount.value, look.family})


class LookFilter(NamedTuple):
    """`hardware` holds keys of `HARDWARE`, and a look needs any one. Empty means every kind."""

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
