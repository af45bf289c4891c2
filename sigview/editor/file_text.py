"""The text that a draft is saved as: its file as it was opened, with only the changes made."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ruamel.yaml.comments import CommentedMap

from sigview.editor.blocks import FileBlock, FileBlocks, indented, margin_of, split_blocks
from sigview.editor.changes import inherited_rule
from sigview.editor.entry_text import EntryChange, update
from sigview.editor.opened_file import OpenedFile
from sigview.editor.round_trip import changed_mapping, drop, key_for, node, put
from sigview.formats.schema.meanings import speed_name
from sigview.formats.schema.order import order_needed, rearranged
from sigview.formats.schema.rules import default_ids, in_kind_order
from sigview.formats.schema.tree import Plain
from sigview.formats.schema.writing import ruleset_data, speed_data
from sigview.model.ruleset import Rule, Ruleset

_Change = Callable[[CommentedMap], None]
_NAMES = ("name", "short_name", "railroad", "other_names")
_DETAILS = (*_NAMES, "year", "region", "status", "trust", "edition", "territory", "note", "heads")
_FILE_ORDER = ("format", "id", *_DETAILS, "extends", "include", "speeds", "rules", "order")
_DASH = re.compile(r"^( *)-", re.M)
_FIRST_CONTENT = re.compile(r"^ *(?=[^\s#])", re.M)


def file_text(draft: Ruleset, opened: OpenedFile, text: str) -> str:
    """`text` is that of `opened`, or the same in another layout."""
    blocks = split_blocks(text)
    _put_details(blocks, draft, opened)
    if draft.speeds != opened.ruleset.speeds:
        _change_field(blocks, "speeds", partial(_put_speeds, draft, opened))
    own_ids = _put_entries(blocks, draft, opened)
    _put_order(blocks, draft, opened, own_ids)
    return str(blocks)


def _change_field(blocks: FileBlocks, name: str, change: _Change) -> None:
    block = _field(blocks, name)
    margin = margin_of(blocks.fields["id"].body)
    body = changed_mapping(block.body, change)
    block.body = body if block.body else indented(body, margin)
    if not block.body and not block.gap.strip():
        block.gap = ""


def _field(blocks: FileBlocks, name: str) -> FileBlock:
    if name not in blocks.fields:
        fields, earlier = list(blocks.fields.items()), _FILE_ORDER[: _FILE_ORDER.index(name)]
        at = max(at for at, (key, _) in enumerate(fields, 1) if key in earlier)
        gap = "\n" if name in ("speeds", "rules", "order") else ""
        fields.insert(at, (name, FileBlock("", gap=gap)))
        blocks.fields = dict(fields)
    return blocks.fields[name]


def _put_field(blocks: FileBlocks, name: str, value: Plain | None) -> None:
    def change(mapping: CommentedMap) -> None:
        if value is None:
            drop(mapping, name)
        else:
            put(mapping, name, node(value))

    _change_field(blocks, name, change)


def _put_details(blocks: FileBlocks, draft: Ruleset, opened: OpenedFile) -> None:
    def details(ruleset: Ruleset) -> dict[str, Plain]:
        return ruleset_data(replace(ruleset, rules=())) | {"heads": ruleset.head_style.value}

    new, old = details(draft), details(opened.ruleset)
    unsaid = details(opened.base or Ruleset("", "", ()))
    for name in ("id", *_DETAILS):
        if new.get(name) != old.get(name):
            implied = None if name in ("id", *_NAMES) else unsaid.get(name)
            _put_field(blocks, name, None if new.get(name) == implied else new.get(name, ""))


def _put_speeds(draft: Ruleset, opened: OpenedFile, field: CommentedMap) -> None:
    inherited, stored = opened.base.speeds if opened.base else {}, opened.ruleset.speeds
    table = field.get(key_for(field, "speeds")) or CommentedMap()
    keys = {speed_name(key): key for key in table}
    flat = bool(table.fa.flow_style())
    for name in {**stored, **draft.speeds}:
        speed = draft.speeds.get(name)
        if speed == stored.get(name):
            continue
        if not speed or speed == inherited.get(name):
            table.pop(keys[name])
            continue
        data, written = speed_data(speed), table.get(keys.get(name))
        if name not in keys:
            earlier = list(draft.speeds)[: list(draft.speeds).index(name)]
            places = [at for at, key in enumerate(table, 1) if speed_name(key) in earlier]
            table.insert(max(places, default=0), node(name), node(data, flat))
        elif isinstance(written, CommentedMap) and isinstance(data, dict):
            # Its figures may be typed in either of two forms, so all that it has is judged.
            update(written, {**dict.fromkeys(("mph", "passenger", "freight"), ""), **written}, data)
        else:
            put(table, keys[name], node(data, flat))
    if table:
        put(field, "speeds", table)
    else:
        drop(field, "speeds")


def _put_entries(blocks: FileBlocks, draft: Ruleset, opened: OpenedFile) -> list[str]:
    """Returns the ids of the rules that the file adds, in the order of their entries."""
    old = dict(zip(opened.entry_ids, blocks.entries, strict=True))
    margin = margin_of((blocks.entries or [blocks.fields["id"]])[0].body) + (0 if old else 2)
    own = [rule for rule in draft.rules if rule.id not in opened.inherited]
    defaults = {rule.id: key for rule, key in zip(own, default_ids(own), strict=True)}
    bodies = {}
    for key in dict.fromkeys([*opened.inherited, *draft.by_id]):
        body = old[key].body if key in old else ""
        if body := _entry_body(body, key, draft, opened, defaults.get(key), margin):
            bodies[key] = body
    order = _entry_order([key for key in old if key in bodies], list(bodies), draft, opened)
    blocks.entries, loose = _laid_out(old, {key: bodies[key] for key in order})
    blocks.tail = loose + blocks.tail
    if blocks.entries and not (heading := _field(blocks, "rules")).body:
        heading.body = indented("rules:\n", margin - 2)
    return [key for key in order if key in defaults]


def _entry_body(
    body: str, key: str, draft: Ruleset, opened: OpenedFile, default_id: str | None, margin: int
) -> str:
    """The entry for one rule, or nothing if it needs none."""
    rule, stored = draft.by_id.get(key), opened.ruleset.by_id.get(key)
    inherited = inherited_rule(draft, opened.inherited, key)
    if not rule:
        removal = {"id": key, "remove": "true"}
        return _changed_entry("", partial(_fill, removal), margin) if stored else body
    if not stored:
        body = ""
    if rule == inherited and (rule != stored or not body):
        return ""
    same_key = bool(body and stored and _identity(rule) == _identity(stored))
    if inherited:
        needs_id = not same_key
    else:
        # In a file with a base, an entry without an id may be taken for an amendment.
        needs_id = default_id != key or (bool(opened.inherited) and not same_key)
    if body and rule == stored and not needs_id and not inherited:
        return body
    change = EntryChange(
        rule, stored if body else None, inherited, needs_id, opened.official, draft.sources
    )
    return _changed_entry(body, change.apply, margin)


def _identity(rule: Rule) -> tuple[str, str, str]:
    return rule.number, rule.name, rule.kind


def _fill(data: dict[str, str], entry: CommentedMap) -> None:
    update(entry, {}, data)


def _changed_entry(body: str, change: _Change, margin: int) -> str:
    mapping = _DASH.sub(r"\1 ", body, count=1)
    if (written := changed_mapping(mapping, change)) == mapping:
        return body
    if not body:
        written = indented(written, margin + 2)
    return _FIRST_CONTENT.sub(lambda at: f"{' ' * margin}-".ljust(len(at[0])), written, count=1)


def _entry_order(kept: list[str], keys: list[str], draft: Ruleset, opened: OpenedFile) -> list[str]:
    """The file's own order, changed only as far as the draft's order requires."""
    order = list(kept)
    for key in keys:
        if key not in order:
            # A new rule goes after the nearest one before it that has an entry.
            ids = list(draft.by_id)
            earlier = [k for k in ids[: ids.index(key)] if k in order] if key in ids else order
            order.insert(order.index(earlier[-1]) + 1 if earlier else 0, key)
    for kind in {rule.kind for rule in draft.rules}:
        own = [r.id for r in draft.rules if r.kind is kind and r.id not in opened.inherited]
        order = rearranged(order, own)
    return order


def _laid_out(old: dict[str, FileBlock], bodies: dict[str, str]) -> tuple[list[FileBlock], str]:
    """The entries, and any comments left over after them. Gaps stay where they were."""
    spaced = len(old) < 2 or any(block.gap for block in list(old.values())[1:])
    gaps, loose = [], ""
    for key, block in old.items():
        if key in bodies:
            gaps.append(loose + block.gap)
            loose = ""
        elif (above := block.gap + block.heading).strip():
            loose += above
    entries: list[FileBlock] = []
    for key, body in bodies.items():
        gap = gaps.pop(0) if key in old else ""
        if not gap.strip() and (key not in old or not entries or next(iter(bodies)) not in old):
            gap = "\n" if spaced and entries else ""
        entries.append(FileBlock(body, old[key].heading if key in old else "", gap))
    return entries, loose


def _put_order(blocks: FileBlocks, draft: Ruleset, opened: OpenedFile, own: list[str]) -> None:
    present = (draft.by_id[key] for key in (*opened.inherited, *own) if key in draft.by_id)
    unmoved = [rule.id for rule in in_kind_order(present, opened.included)]
    stated = rearranged(unmoved, opened.order)
    if stated != list(draft.by_id) or not set(opened.order) <= set(unmoved):
        _put_field(blocks, "order", order_needed(unmoved, list(draft.by_id)) or None)
