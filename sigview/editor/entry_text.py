"""Bring one entry of a file up to date with its rule, touching only the fields that differ."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ruamel.yaml.comments import CommentedMap, CommentedSeq

from sigview.editor.round_trip import drop, key_for, node, put
from sigview.formats.schema.appearances import read_appearances
from sigview.formats.schema.order import order_needed
from sigview.formats.schema.rules import NO_MEANING
from sigview.formats.schema.tree import Fields, Plain, Report, tree_of
from sigview.formats.schema.writing import appearance_data, meaning_data, rule_data
from sigview.model.ruleset import Appearance, Rule, Source

# Each field of an entry, with the attribute of `Rule` that it sets.
_FIELDS = {
    "rule": "number",
    "name": "name",
    "kind": "kind",
    "indication": "indication",
    "meaning": "meaning",
    "territory": "territory",
    "note": "note",
    "doubt": "doubt",
    "plaque": "plaques",
    "defines": "defines",
    "see": "see",
    "cab": "cab",
    "may_change": "may_change",
}
_ADJUSTMENTS = ("add_appearances", "remove_appearances", "appearance_order")
ENTRY_ORDER = (
    *("rule", "id", "name", "kind", "indication", "wording"),
    *list(_FIELDS)[4:],
    *("appearances", *_ADJUSTMENTS),
)


class EntryChange(NamedTuple):
    """`stored` is the rule that the entry gives now, and `inherited` the one that it amends."""

    rule: Rule
    stored: Rule | None
    inherited: Rule | None
    needs_id: bool
    official_file: bool
    sources: Mapping[str, Source]

    def apply(self, entry: CommentedMap) -> None:
        rule, unsaid = self.rule, self.inherited or Rule("", "", "")
        stored = self.stored or unsaid
        if self.needs_id and not entry.get(key_for(entry, "id")):
            put(entry, "id", node(rule.id), ENTRY_ORDER)
            if key_for(entry, "name") in entry and entry[key_for(entry, "name")] != stored.name:
                # Beside an id, a name that only found the rule would respell it.
                put(entry, "name", node(stored.name))
        for name, attribute in _FIELDS.items():
            value = getattr(rule, attribute)
            if value == getattr(stored if key_for(entry, name) in entry else unsaid, attribute):
                continue
            if value == getattr(unsaid, attribute):
                drop(entry, name)
            elif name == "meaning":
                self._put_meaning(entry, stored)
            else:
                put(entry, name, node(_field_data(rule, name), _in_brackets(entry)), ENTRY_ORDER)
        self._put_wording(entry, stored, unsaid)
        if rule.appearances != stored.appearances:
            self._put_looks(entry, unsaid.appearances)

    def _put_meaning(self, entry: CommentedMap, stored: Rule) -> None:
        meaning, written = self.rule.meaning, entry.get(key_for(entry, "meaning"))
        if meaning and stored.meaning and isinstance(written, CommentedMap):
            update(written, meaning_data(stored.meaning), meaning_data(meaning))
            # A speed of `normal` here may have been left unsaid, and may no longer be implied.
            if meaning.here and key_for(written, "here") not in written:
                written.insert(0, "here", node(meaning_data(meaning)["here"], True))
        else:
            data = meaning_data(meaning) if meaning else NO_MEANING
            put(entry, "meaning", node(data, _in_brackets(entry)), ENTRY_ORDER)

    def _put_wording(self, entry: CommentedMap, stored: Rule, unsaid: Rule) -> None:
        implied = self.official_file if entry.get(key_for(entry, "indication")) else unsaid.official
        said = bool(entry.get(key_for(entry, "wording")))
        if self.rule.official == (stored.official if said else implied):
            return
        if self.rule.official == implied:
            drop(entry, "wording")
        else:
            put(entry, "wording", "official" if self.rule.official else "paraphrased", ENTRY_ORDER)

    def _put_looks(self, entry: CommentedMap, inherited: tuple[Appearance, ...]) -> None:
        looks = self.rule.appearances
        lists: dict[str, Sequence[Appearance]] = dict.fromkeys(("appearances", *_ADJUSTMENTS), ())
        restated = looks != inherited and bool(entry.get(key_for(entry, "appearances")))
        if not self.inherited or (restated and looks):
            lists["appearances"] = looks
        else:
            wanted = [each.look for each in looks]
            lists["add_appearances"] = added = [each for each in looks if each not in inherited]
            lists["remove_appearances"] = [
                Appearance(each.look) for each in inherited if each.look not in wanted
            ]
            unmoved = dict.fromkeys(a.look for a in (*inherited, *added) if a.look in wanted)
            lists["appearance_order"] = list(map(Appearance, order_needed(list(unmoved), wanted)))
        for name, listed in lists.items():
            self._put_list(entry, name, listed)

    def _put_list(self, entry: CommentedMap, name: str, looks: Sequence[Appearance]) -> None:
        """A look that stays keeps its item, as it was typed. So does one that cannot be read."""
        written = entry.get(key_for(entry, name)) or []
        old = list(written) if isinstance(written, list) else [written]
        read = [self._looks_in(item) for item in old]
        was_flat = not isinstance(written, CommentedSeq) or written.fa.flow_style()
        data = [appearance_data(each) for each in looks]
        flat = _in_brackets(entry) or (was_flat and all(isinstance(d, str) for d in data))
        items, at = CommentedSeq(), 0
        while at < len(looks):
            fits = (i for i, own in enumerate(read) if own and own == [*looks[at : at + len(own)]])
            if (found := next(fits, None)) is None:
                items.append(node(data[at], flat))
                at += 1
                continue
            if not flat and isinstance(written, CommentedSeq) and found in written.ca.items:
                items.ca.items[len(items)] = written.ca.items[found]
            items.append(old[found])
            at += len(read[found])
        if items or not self.inherited:
            items.extend(item for item, own in zip(old, read, strict=True) if not own)
        if flat:
            items.fa.set_flow_style()
        if items:
            put(entry, name, items, ENTRY_ORDER)
        else:
            drop(entry, name)

    def _looks_in(self, item: Any) -> list[Appearance]:
        fields = Fields(tree_of({"looks": item}), "", ["looks"], Report("", lenient=True))
        return read_appearances(fields, "looks", self.rule.kind, self.sources)


def update(mapping: CommentedMap, old: Mapping[str, Plain], new: Mapping[str, Plain]) -> None:
    """Change a mapping that says `old` into one that says `new`."""
    for name in {**old, **new}:
        if name not in new:
            drop(mapping, name)
        elif new[name] != old.get(name):
            put(mapping, name, node(new[name], _in_brackets(mapping)), tuple(new))


def _field_data(rule: Rule, name: str) -> Plain:
    """An empty value is written out, to clear the inherited one."""
    value = getattr(rule, _FIELDS[name])
    return rule_data(rule).get(name) or (str(value) if isinstance(value, str) else [])


def _in_brackets(mapping: CommentedMap) -> bool:
    return bool(mapping.fa.flow_style())
