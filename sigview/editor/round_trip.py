"""Change a piece of YAML through ruamel.yaml, which keeps its comments, order and quotes."""

import io
import re
import textwrap
import warnings
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString, FoldedScalarString

from sigview.editor.blocks import comments_in, indented, margin_of
from sigview.formats.schema.tree import Plain, field_name

_TEXT_WIDTH = 80
_NEEDS_QUOTES = re.compile(r"^(null|~|)$|[\n\t\xa0\ufeff]|^[-?:]|:$")
_NEEDS_QUOTES_IN_BRACKETS = re.compile(r"[?\[\]{},]")


class _AsTyped(VersionedResolver):
    """Every value is text, so `9.50` and `0405` are written back as they were read."""

    @property
    def versioned_resolver(self) -> dict[str, object]:
        return {}


def changed_mapping(text: str, change: Callable[[CommentedMap], None]) -> str:
    """`text` is a mapping at any margin, or nothing. No comment in it is lost."""
    content = next((line for line in text.split("\n") if line.strip()[:1] not in "#"), "")
    margin = margin_of(content)
    mapping = _load(indented(text, -margin)) if content else CommentedMap()
    before = _dump(mapping)
    change(mapping)
    if (written := _dump(mapping)) == before:
        return text
    written = written if mapping else ""
    lost = Counter(map(str.rstrip, comments_in(text))) - Counter(
        map(str.rstrip, comments_in(written))
    )
    return indented("".join(f"{comment}\n" for comment in lost.elements()) + written, margin)


def in_usual_layout(text: str) -> str:
    """A file with each field and entry on lines of its own, and its aliases written out."""
    root = _load(text)
    _drop_anchors(root)
    root.fa.set_block_style()
    if (key := key_for(root, "rules")) in root:
        rules = root[key] if isinstance(root[key], list) else filter(None, [root[key]])
        if not isinstance(rules, CommentedSeq):
            root[key] = rules = CommentedSeq(rules)
        rules.fa.set_block_style()
        if not rules:
            del root[key]
    return _dump(root)


def key_for(mapping: Mapping[str, object], name: str) -> str:
    """A field's key as the file spells it."""
    return next((key for key in mapping if field_name(key) == field_name(name)), name)


def put(mapping: CommentedMap, name: str, value: Any, order: tuple[str, ...] = ()) -> None:
    """Set a field. A new one goes after those that are before it in `order`, or else last."""
    if (key := key_for(mapping, name)) in mapping:
        if isinstance(mapping[key], str) and isinstance(value, str):
            # ruamel.yaml would give the new text the old one's style, which may not suit it.
            dict.__setitem__(mapping, key, "")
        mapping[key] = value
    elif name in order:
        earlier = order[: order.index(name)]
        places = [at for at, key in enumerate(mapping, 1) if field_name(key) in earlier]
        mapping.insert(max(places, default=0), name, value)
    else:
        mapping[name] = value


def drop(mapping: CommentedMap, name: str) -> None:
    mapping.pop(key_for(mapping, name), None)


def node(data: Plain, in_brackets: bool = False) -> Any:
    """Plain data in the style of the bundled files."""
    if isinstance(data, str):
        return _scalar(data, in_brackets)
    values = list(data.values() if isinstance(data, Mapping) else data)
    flat = in_brackets or len(str(data)) <= _TEXT_WIDTH
    items = [node(value, flat) for value in values]
    made: Any = CommentedSeq(items)
    if isinstance(data, Mapping):
        made = CommentedMap(zip(data, items, strict=True))
    if flat:
        made.fa.set_flow_style()
    return made


def _scalar(text: str, in_brackets: bool) -> object:
    if _NEEDS_QUOTES.search(text) or (in_brackets and _NEEDS_QUOTES_IN_BRACKETS.search(text)):
        return DoubleQuotedScalarString(text)
    lines = textwrap.wrap(text, _TEXT_WIDTH, break_long_words=False, break_on_hyphens=False)
    if in_brackets or len(lines) < 2 or " ".join(text.split()) != text or not text.isprintable():
        return text
    folded: Any = FoldedScalarString(text)
    folded.fold_pos = [len(" ".join(lines[:at])) for at in range(1, len(lines))]
    return folded


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _AsTyped
    yaml.preserve_quotes = True
    # Lines are never wrapped afresh.
    yaml.width = 1_000_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.representer.ignore_aliases = lambda _: True
    return yaml


def _load(text: str) -> Any:
    with warnings.catch_warnings(action="ignore"):
        return _yaml().load(text)


def _dump(data: object) -> str:
    _yaml().dump(data, stream := io.StringIO())
    return stream.getvalue()


def _drop_anchors(data: Any) -> None:
    if hasattr(data, "yaml_set_anchor"):
        data.yaml_set_anchor(None)
    if isinstance(data, dict | list):
        for part in data.values() if isinstance(data, dict) else data:
            _drop_anchors(part)
