"""A ruleset's file, cut into its top-level fields and its rule entries.

Only a block that changed is written again. The others stay to the letter, and an entry that
moves takes the comment above it along.
"""

import re
from dataclasses import dataclass, field

import yaml

from sigview.formats.schema.tree import field_name

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class UnusualLayoutError(Exception):
    """The fields or the entries do not each start a line."""


@dataclass
class FileBlock:
    """`gap` is the blank lines and loose comments before it, and `heading` the comment on it."""

    body: str
    heading: str = ""
    gap: str = ""

    def __str__(self) -> str:
        return self.gap + self.heading + self.body


@dataclass
class FileBlocks:
    """`fields` are keyed by `field_name`. The body of `rules` is its first line alone."""

    fields: dict[str, FileBlock] = field(default_factory=dict)
    entries: list[FileBlock] = field(default_factory=list)
    tail: str = ""

    def __str__(self) -> str:
        entries = "".join(map(str, self.entries))
        parts = (f"{b}{entries}" if name == "rules" else str(b) for name, b in self.fields.items())
        return "".join(parts) + self.tail


def split_blocks(text: str) -> FileBlocks:
    lines = [f"{line}\n" for line in text.removesuffix("\n").split("\n")]
    blocks, done = FileBlocks(), 0
    for name, first, end in _spans(text):
        start = first if name else next(at for at in range(done, end) if not _is_idle(lines[at]))
        if start < done or (not name and not lines[start].lstrip().startswith("-")):
            raise UnusualLayoutError
        while not lines[end - 1].strip():
            end -= 1
        heading = start
        while heading > done and lines[heading - 1].lstrip().startswith("#"):
            heading -= 1
        parts = lines[start:end], lines[heading:start], lines[done:heading]
        block, done = FileBlock(*map("".join, parts)), end
        if name:
            blocks.fields[name] = block
        else:
            blocks.entries.append(block)
    blocks.tail = "".join(lines[done:])
    return blocks


def comments_in(text: str) -> list[str]:
    """Each comment, from its # on."""
    outside, done = [], 0
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken):
            start = token.start_mark.index
            # A comment may follow the > or | that opens a block of text.
            kept = text.index("\n", start) if token.style in (">", "|") else start
            outside.append(text[done:kept])
            done = token.end_mark.index
    return re.findall(r"#.*", "\n".join([*outside, text[done:]]))


def margin_of(text: str) -> int:
    return len(text) - len(text.lstrip(" "))


def indented(text: str, by: int) -> str:
    """Moved right, or left as far as each line can go."""
    lines = (
        " " * max(margin_of(line) + by, 0) + line.lstrip(" ") if line.strip() else line
        for line in text.split("\n")
    )
    return "\n".join(lines)


def _is_idle(line: str) -> bool:
    return not line.strip() or line.lstrip().startswith("#")


def _spans(text: str) -> list[tuple[str, int, int]]:
    """Each field's name, first line and end. A rule's entry has no name."""
    spans: list[tuple[str, int, int]] = []
    in_flow: list[bool] = []
    at_key, name = True, ""
    for event in yaml.parse(text, Loader=_LOADER):
        start, end = event.start_mark, event.end_mark
        if not start or not end:
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            written = in_flow.pop()
        elif isinstance(event, yaml.NodeEvent):
            opens = isinstance(event, yaml.CollectionStartEvent)
            flow = opens and bool(getattr(event, "flow_style", False))
            if len(in_flow) == 1:
                if at_key:
                    name = field_name(getattr(event, "value", ""))
                    spans.append((name, start.line, start.line + 1))
                elif name == "rules" and (flow or isinstance(event, yaml.MappingStartEvent)):
                    raise UnusualLayoutError
                at_key = not at_key
            elif len(in_flow) == 2 and name == "rules":
                spans.append(("", start.line, start.line + 1))
            elif flow and not in_flow:
                raise UnusualLayoutError
            written = not opens and start.index != end.index
            if opens:
                in_flow.append(flow)
        else:
            continue
        if written and in_flow:
            # A block of text ends at the start of the line after it.
            spans[-1] = (*spans[-1][:2], end.line + 1 if end.column else end.line)
    return spans
