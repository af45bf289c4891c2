"""Write a ruleset as one self-contained file in format 1."""

import re
from collections.abc import Mapping

import yaml

from sigview.formats.schema.tree import Plain
from sigview.formats.schema.writing import ruleset_data
from sigview.model.ruleset import Ruleset

_LINE_WIDTH = 100


def ruleset_yaml(ruleset: Ruleset) -> str:
    return as_yaml(ruleset_data(ruleset))


def as_yaml(data: Plain) -> str:
    text: str = yaml.serialize(
        _node(data, top=True), Dumper=_Dumper, allow_unicode=True, width=_LINE_WIDTH
    )
    return text


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _node(data: Plain, top: bool = False) -> yaml.Node:
    if isinstance(data, str):
        # Whole numbers and flags go bare. The dumper quotes 9.50, so other tools keep it too.
        number, flag = re.fullmatch(r"[1-9][0-9]*", data), data in ("true", "false")
        tag = "int" if number else "bool" if flag else "str"
        return yaml.ScalarNode(f"tag:yaml.org,2002:{tag}", data)
    values = list(data.values() if isinstance(data, Mapping) else data)
    flat = not top and all(isinstance(value, str) for value in values) and len(str(data)) < 80
    if isinstance(data, Mapping):
        pairs = [(_node(key), _node(value)) for key, value in data.items()]
        for key, value in pairs:
            if top and key.value == "rules":
                # A rule that is short now would grow into one long line as it is edited.
                for rule in value.value:
                    rule.flow_style = False
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=flat)
    return yaml.SequenceNode("tag:yaml.org,2002:seq", list(map(_node, values)), flow_style=flat)
