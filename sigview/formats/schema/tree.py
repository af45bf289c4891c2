"""A file as text, lists and mappings that remember their lines, and careful access to them.

YAML, spreadsheets and JMRI all become such a tree, so one reader checks them all.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from sigview.formats.limits import MAX_FAULTS, MAX_FIELD_LENGTH, MAX_TABLE
from sigview.model.errors import Fault, FaultyFileError, did_you_mean, quoted

Plain = str | Sequence["Plain"] | Mapping[str, "Plain"]

_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_MOST_NAMES_SEARCHED = 10_000
_YES, _NO = ("true", "yes", "y", "on", "1"), ("false", "no", "n", "off", "0")


class Node(NamedTuple):
    """A mapping is keyed by `field_name`. `key` is a value's key as it was typed."""

    value: "str | list[Node] | dict[str, Node]"
    line: int = 0
    key: str = ""


def field_name(key: str) -> str:
    """Keys match whatever their case, and whether their words join by space, - or _."""
    return "_".join(key.casefold().replace("-", " ").replace("_", " ").split())


def cleaned(text: str) -> str:
    """Text as a ruleset holds it: trimmed, and with no control characters."""
    return (text if text.isprintable() else _CONTROL.sub(" ", text)).strip()


def tree_of(data: Plain, line: int = 0, key: str = "") -> Node:
    """Plain data as a tree, all on one line."""
    if isinstance(data, str):
        return Node(data, line, key)
    if isinstance(data, Mapping):
        return Node({field_name(k): tree_of(v, line, k) for k, v in data.items()}, line, key)
    return Node([tree_of(item, line) for item in data], line, key)


class Report:
    """Collects the faults of one file, so that all are told at once.

    A `lenient` report is for a file that is already in the library. An earlier release may have
    accepted it, so what is merely `unclear` is withheld and the rest of the file still opens.
    """

    def __init__(self, file: object, lenient: bool = False) -> None:
        self.file, self._lenient = str(file), lenient
        self.faults: list[Fault] = []
        self.withheld: list[Fault] = []
        self._names_searched = 0

    def fault(self, line: int, message: str) -> None:
        self.faults.append(Fault(self.file, line, message))
        if len(self.faults) >= MAX_FAULTS:
            stop = Fault(self.file, 0, f"reading stopped after {MAX_FAULTS} faults")
            raise FaultyFileError([*self._in_order(), stop])

    def unclear(self, line: int, message: str) -> None:
        """A fault that costs only one look or citation, which the caller must leave out."""
        if not self._lenient:
            self.fault(line, message)
        elif len(self.withheld) < MAX_FAULTS:
            self.withheld.append(Fault(self.file, line, message))

    def hint(self, word: str, known: Collection[str]) -> str:
        """The likely fix. Finding one is slow, so a huge file gets them for its first faults."""
        self._names_searched += len(known)
        return did_you_mean(word, known) if self._names_searched <= _MOST_NAMES_SEARCHED else ""

    def fatal(self, line: int, message: str) -> FaultyFileError:
        """The error to raise when reading cannot go on."""
        return FaultyFileError([*self._in_order(), Fault(self.file, line, message)])

    def raise_faults(self) -> None:
        if self.faults:
            raise FaultyFileError(self._in_order())

    def text(self, node: Node, what: str) -> str:
        """A node's text, trimmed. Anything else is a fault."""
        if not isinstance(node.value, str):
            self.fault(node.line, f"{what} must be text; put it in quotes if it holds : [ or {{")
            return ""
        if len(node.value) > MAX_FIELD_LENGTH:
            self.fault(node.line, f"{what} is over the limit of {MAX_FIELD_LENGTH:,} characters")
            return ""
        return cleaned(node.value)

    def _in_order(self) -> list[Fault]:
        return sorted(dict.fromkeys(self.faults), key=lambda fault: fault.line)


class Fields:
    """A mapping with a fixed set of fields. A field left empty counts as absent."""

    def __init__(self, node: Node, what: str, known: Collection[str], report: Report) -> None:
        self.line, self.report = node.line, report
        self.is_mapping = isinstance(node.value, dict)
        self._nodes: dict[str, Node] = node.value if isinstance(node.value, dict) else {}
        if not self.is_mapping:
            report.fault(node.line, f"{what} must be a mapping of 'field: value' pairs")
        for name, value in self._nodes.items():
            if name not in known:
                hint = did_you_mean(name, known)
                report.fault(value.line, f"unknown field {quoted(value.key)} in {what}{hint}")

    def __contains__(self, name: str) -> bool:
        return name in self._nodes and self._nodes[name].value != ""

    def __getitem__(self, name: str) -> Node:
        return self._nodes[name]

    def fault(self, name: str, message: str) -> None:
        self.report.fault(self[name].line if name in self._nodes else self.line, message)

    def text(self, name: str, default: str = "") -> str:
        return self.report.text(self[name], f"'{name}'") if name in self._nodes else default

    def line_of_text(self, name: str, default: str = "") -> str:
        return " ".join(self.text(name, default).split())

    def choice(self, name: str, choices: Collection[str], default: str) -> str:
        if name not in self:
            return default
        typed = self.text(name)
        value = field_name(typed).replace("_", "-").replace("color", "colour")
        if value in choices:
            return value
        self.fault(name, f"unknown {name} {quoted(typed)}{did_you_mean(value, choices)}")
        return default

    def flag(self, name: str, default: bool) -> bool:
        if name not in self:
            return default
        value = self.text(name).casefold()
        if value not in _YES + _NO:
            self.fault(name, f"'{name}' must be true or false, not {quoted(value)}")
        return value in _YES

    def items(self, name: str) -> list[Node]:
        """A list's items. One item may stand without the brackets."""
        if name not in self:
            return []
        node = self[name]
        return node.value if isinstance(node.value, list) else [node]

    def texts(self, name: str) -> list[tuple[str, int]]:
        """A list of texts, each with its line."""
        found = ((self.report.text(n, f"each item of '{name}'"), n.line) for n in self.items(name))
        return [(text, line) for text, line in found if text]

    def entries(self, name: str) -> list[Node]:
        """The values of a mapping whose keys are the author's own."""
        if name not in self:
            return []
        value = self[name].value
        if isinstance(value, dict):
            if len(value) > MAX_TABLE:
                message = f"'{name}' has more than the limit of {MAX_TABLE} entries"
                raise self.report.fatal(self[name].line, message)
            return list(value.values())
        self.fault(name, f"'{name}' must be a mapping of 'name: value' pairs")
        return []
