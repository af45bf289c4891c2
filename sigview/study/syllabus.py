"""What the user has chosen to study, and what that leaves to ask. Doubtful points are not asked."""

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


class DoubtsLeftOut(NamedTuple):
    """How many looks no drill asks, and how many rules Recall leaves out."""

    looks: int
    rules: int


class Syllabus(NamedTuple):
    """`hardware` narrows the signals. Signs and plaques come in only with `signs`."""

    rulesets: tuple[Ruleset, ...]
    hardware: frozenset[str] = frozenset()
    signs: bool = False
    inferred: bool = False

    def looks(self, rule: Rule, drill: Drill = Drill.CHOOSE) -> list[Appearance]:
        """The looks by which a drill may ask a rule."""
        if drill in (Drill.EXAM, Drill.CROSS_OVER) and rule.kind is not Kind.ASPECT:
            return []
        if drill is Drill.RECALL and (rule.doubt or not rule.indication):
            return []
        looks = [each for each in self._chosen_looks(rule) if not each.doubt]
        if drill is Drill.SET_LAMPS:
            return [each for each in looks if isinstance(each.look, Signal)]
        return looks

    def entries(self, drill: Drill = Drill.CHOOSE) -> list[Entry]:
        return [
            Entry(ruleset, rule)
            for ruleset in self.rulesets
            for rule in ruleset.rules
            if self.looks(rule, drill)
        ]

    def only_inferred(self, drill: Drill = Drill.CHOOSE) -> int:
        """How many rules have nothing to ask because inferred looks are left out."""
        return len(self._replace(inferred=True).entries(drill)) - len(self.entries(drill))

    def doubts_left_out(self) -> DoubtsLeftOut:
        rules = (rule for ruleset in self.rulesets for rule in ruleset.rules)
        return DoubtsLeftOut(
            looks=sum(bool(each.doubt) for rule in rules for each in self._chosen_looks(rule)),
            rules=sum(bool(entry.rule.doubt) for entry in self.entries()),
        )

    def _chosen_looks(self, rule: Rule) -> list[Appearance]:
        hardware = self.hardware | {"sign"} if self.hardware else frozenset()
        looks = LookFilter(hardware, documented_only=not self.inferred).looks(rule)
        if self.signs or rule.kind in (Kind.ASPECT, Kind.CAB):
            return looks
        return [each for each in looks if "sign" not in hardware_of(each.look)]


def undoubted_looks(rule: Rule) -> list[Appearance]:
    return [each for each in rule.appearances if not each.doubt]
