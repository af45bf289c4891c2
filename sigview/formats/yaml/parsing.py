"""YAML to a tree in which every scalar stays as it was typed.

YAML's own typing would turn rule 9.50 into 9.5 and let a repeated key win silently, so only
the parser's events are used. Nothing in a file can construct an object.
"""

from collections.abc import Iterator

import yaml

from sigview.formats.limits import MAX_DEPTH, MAX_TEXT, MAX_VALUES
from sigview.formats.schema.tree import Node, Report, field_name
from sigview.model.errors import quoted

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = (None, "!", "tag:yaml.org,2002:str")
_HINTS = {
    "mapping values are not allowed": "put text that holds ': ' in quotes",
    "cannot start any token": "indent with spaces, and quote text that starts with @ or %",
    "tab character": "indent with spaces, not tabs",
    "expected key": "check the indentation, and any quotes on this line",
    "expected ',' or": "close the bracket, or put the text in quotes",
    "end of stream": "close the quotes",
    "nesting depth": f"the limit is {MAX_DEPTH} levels",
}


def parse_yaml(text: str, report: Report) -> Node:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), report).document()
    except yaml.MarkedYAMLError as error:
        if "\xa0" in text:
            # Text pasted from a web page has no-break spaces where YAML needs plain ones.
            report.faults.clear()
            return parse_yaml(text.replace("\xa0", " "), report)
        problem = error.problem or "cannot be parsed"
        hint = next((f"; {fix}" for sign, fix in _HINTS.items() if sign in problem), "")
        unclosed = "end of stream" in problem or "flow" in (error.context or "")
        mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
        line = mark.line + 1 if mark else 0
        raise report.fatal(line, f"not valid YAML: {problem}{hint}") from error
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise report.fatal(line, "not valid YAML: it holds a control character") from error


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], report: Report) -> None:
        self._events, self._report = events, report
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._values = self._characters = 0

    def document(self) -> Node:
        roots = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent) and (root := self._node(event, 0)).value != "":
                roots.append(root)
        if not roots:
            raise self._report.fatal(1, "the file is empty; a ruleset starts with 'format: 1'")
        if len(roots) > 1:
            raise self._report.fatal(roots[1].line, "a second document; keep one ruleset a file")
        return roots[0]

    def _node(self, event: yaml.NodeEvent, depth: int) -> Node:
        line = event.start_mark.line + 1 if event.start_mark else 0
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", line)
        if (tag := getattr(event, "tag", None)) not in _HARMLESS_TAGS:
            self._report.fault(line, f"the tag {quoted(str(tag))} is not allowed; remove it")
        if depth > MAX_DEPTH:
            raise self._report.fatal(line, f"nested deeper than the limit of {MAX_DEPTH} levels")
        values, characters = self._values, self._characters
        if isinstance(event, yaml.ScalarEvent):
            self._count(1, len(event.value), line)
            absent = not event.style and event.value in ("~", "null")
            node = Node("" if absent else event.value, line)
        else:
            self._count(1, 0, line)
            children = self._children(depth + 1)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = Node(children if is_list else self._mapping(children), line)
        if event.anchor:
            size = self._values - values, self._characters - characters
            self._anchors[event.anchor] = (node, *size)
        return node

    def _children(self, depth: int) -> list[Node]:
        children = []
        while isinstance(event := next(self._events), yaml.NodeEvent):
            children.append(self._node(event, depth))
        return children

    def _mapping(self, children: list[Node]) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            typed = self._report.text(key, "a key")
            name = field_name(typed)
            if name in mapping:
                first = f"first on line {mapping[name].line}"
                self._report.fault(key.line, f"repeated key {quoted(typed)} ({first}); keep one")
            else:
                mapping[name] = Node(value.value, key.line, typed)
        return mapping

    def _alias(self, anchor: str, line: int) -> Node:
        if anchor not in self._anchors:
            message = f"unknown alias {quoted(anchor)}; put text that starts with * in quotes"
            raise self._report.fatal(line, message)
        node, values, characters = self._anchors[anchor]
        self._count(values, characters, line)
        return node

    def _count(self, values: int, characters: int, line: int) -> None:
        self._values += values
        self._characters += characters
        if self._values > MAX_VALUES or self._characters > MAX_TEXT:
            limit = f"{MAX_VALUES:,} values or {MAX_TEXT:,} characters"
            raise self._report.fatal(line, f"over the limit of {limit}, with aliases expanded")
