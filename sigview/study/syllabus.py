"""What the user has chosen to study, and what that leaves to ask."""

from enum import StrEnum
from typing import NamedTuple

from sigview.families.look_filter import LookFilter, hardware_of
from sigview.model.look import Signal
from sigview.model.ruleset import Appearance, Entry, Kind, Rule, Ruleset


class Drill(StrEnum):
    """These values are stored with each answer."""

    CHOOSE = "choose"
    TYPE = "type"
    RECALL = "recall"
    SET_LAMPS = "set-lamps"
    CROSS_OVER = "cross-over"
    EXAM = "exam"


class Syllabus(NamedTuple):
    """`hardware` narrows the signals. Signs and plaques come in only with `signs`."""

    rulesets: tuple[Ruleset, ...]
    hardware: frozenset[str] = frozenset()
    signs: bool = False
    inferred: bool = False

    def looks(self, rule: Rule, drill: Drill = Drill.CHOOSE) -> list[Appearance]:
        if drill in (Drill.EXAM, Drill.CROSS_OVER) and rule.kind is not Kind.ASPECT:
            return []
        hardware = self.hardware and self.hardware | {"sign"}
        return [
            appearance
            for appearance in LookFilter(hardware, not self.inferred).looks(rule)
            if self.signs
            or rule.kind in (Kind.ASPECT, Kind.CAB)
            or "sign" not in hardware_of(appearance.look)
            if drill is not Drill.SET_LAMPS or isinstance(appearance.look, Signal)
        ]

    def entries(self, drill: Drill = Drill.CHOOSE) -> list[Entry]:
        return [
            Entry(ruleset, rule)
            for ruleset in self.rulesets
            for rule in ruleset.rules
            if self.looks(rule, drill) and (rule.indication or drill is not Drill.RECALL)
        ]

    def only_inferred(self) -> int:
        """How many rules have nothing to ask because inferred looks are left out."""
        return len(self._replace(inferred=True).entries()) - len(self.entries())
