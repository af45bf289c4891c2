"""Read the rules of a ruleset from a tree, on top of any that it inherits."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from sigview.formats.limits import MAX_RULES
from sigview.formats.schema.appearances import read_appearances
from sigview.formats.schema.meanings import read_meaning, speed_name
from sigview.formats.schema.order import rearranged
from sigview.formats.schema.tree import Fields
from sigview.model.errors import NotationError, quoted
from sigview.model.meaning import Speed
from sigview.model.ruleset import EVERY_ASPECT, Appearance, Basis, Kind, Rule, Source, slug
from sigview.notation.tokens import plaque_name
from sigview.notation.writing import notation

NO_MEANING = "none"
LINKS = ("see", "cab", "may_change")
_FIELDS = (
    *("rule", "id", "name", "kind", "indication", "meaning", "appearances", "territory", "note"),
    *("doubt", "wording", "plaque", "defines", *LINKS),
    *("add_appearances", "remove_appearances", "appearance_order", "remove"),
)
_KINDS = tuple(Kind)
_WORDINGS = ("paraphrased", "official")


def default_ids(rules: Sequence[Rule]) -> list[str]:
    """An aspect's id is its number and any other entry's is its name, or both where needed.

    Order plays no part, so study progress stays with a rule when a file is rearranged.
    """
    short = [slug((r.kind is Kind.ASPECT and r.number) or r.name) or slug(r.label) for r in rules]
    uses = Counter(short)
    return [
        key if uses[key] == 1 else slug(rule.label) for key, rule in zip(short, rules, strict=True)
    ]


def in_kind_order(rules: Iterable[Rule], last: Collection[str] = ()) -> list[Rule]:
    """Aspects first, as a ruleset holds them. The ids in `last` end their kinds."""
    return sorted(rules, key=lambda rule: (_KINDS.index(rule.kind), rule.id in last))


class RuleReader:
    """After `read`, `entry_ids` has the id of the rule that each of the file's entries is about."""

    def __init__(
        self, book: Fields, speeds: Mapping[str, Speed], sources: Mapping[str, Source]
    ) -> None:
        self._book, self._report = book, book.report
        self._speeds, self._sources = speeds, sources
        self._wording = book.choice("wording", _WORDINGS, "paraphrased")
        self.entry_ids: list[str] = []

    def read(self, inherited: Sequence[Rule], included: Sequence[Rule]) -> tuple[Rule, ...]:
        nodes = self._book.items("rules")
        if len(nodes) + len(inherited) > MAX_RULES:
            message = f"more than the limit of {MAX_RULES:,} rules"
            raise self._report.fatal(self._book["rules"].line, message)
        rules = {rule.id: rule for rule in (*inherited, *included)}
        written: list[tuple[Fields, Rule]] = []
        added: list[tuple[Fields, Rule]] = []
        ids: dict[Fields, str] = {}
        for node in nodes:
            fields = Fields(node, "a rule", _FIELDS, self._report)
            if not fields.is_mapping:
                continue
            base = self._amended(fields, inherited, included)
            ids[fields] = base.id if base else ""
            if fields.flag("remove", False):
                self._remove(fields, base, rules)
            elif base:
                if any(base.id == rule.id for _, rule in written):
                    fields.fault("rule", f"{quoted(base.label)} is amended twice; keep one entry")
                rules[base.id] = self._rule(fields, rules.get(base.id, base))
                written.append((fields, rules[base.id]))
            else:
                added.append((fields, self._rule(fields, Rule(slug(fields.text("id")), "", ""))))
        written += self._add(added, rules)
        for fields, rule in written:
            if rule.id in rules:
                rules[rule.id] = self._linked(fields, rule, rules)
        ids.update((fields, rule.id) for fields, rule in written)
        self.entry_ids = list(ids.values())
        kept = (without_dead_links(rule, rules) for rule in rules.values())
        return self._ordered(in_kind_order(kept, {rule.id for rule in included}))

    def _ordered(self, rules: list[Rule]) -> tuple[Rule, ...]:
        by_id = {rule.id: rule for rule in rules}
        listed = [(slug(text), line) for text, line in self._book.texts("order")]
        for key, line in listed:
            if key not in by_id:
                message = f"'order' names no rule with the id {quoted(key)}"
                self._report.unclear(line, message + self._report.hint(key, by_id))
        keys = rearranged(list(by_id), [key for key, _ in listed])
        return tuple(in_kind_order(by_id[key] for key in keys))

    def _amended(
        self, fields: Fields, inherited: Sequence[Rule], included: Sequence[Rule]
    ) -> Rule | None:
        """The inherited rule that an entry names, if any. An included one answers to its id."""
        if "id" in fields:
            key = slug(fields.text("id"))
            return next((rule for rule in (*inherited, *included) if rule.id == key), None)
        if not inherited:
            return None
        number = fields.line_of_text("rule").casefold()
        name = fields.line_of_text("name").casefold()
        kind = fields.choice("kind", _KINDS, "")
        found = [
            rule
            for rule in inherited
            if (rule.number.casefold() == number if number else rule.name.casefold() == name)
            and kind in ("", rule.kind)
        ]
        found = [rule for rule in found if rule.name.casefold() == name] or found
        found = [rule for rule in found if rule.kind is Kind.ASPECT] or found
        if len(found) > 1:
            ids = ", ".join(rule.id for rule in found)
            fields.fault("rule", f"several inherited rules match; add one of these ids: {ids}")
        return found[0] if found else None

    def _remove(self, fields: Fields, base: Rule | None, rules: dict[str, Rule]) -> None:
        if base:
            rules.pop(base.id, None)
        else:
            fields.fault("remove", "there is no such inherited rule to remove")

    def _rule(self, fields: Fields, base: Rule) -> Rule:
        kind = Kind(fields.choice("kind", _KINDS, base.kind))
        meaning = base.meaning
        if "meaning" in fields:
            node = fields["meaning"]
            dropped = isinstance(node.value, str) and node.value.strip().casefold() == NO_MEANING
            meaning = None if dropped else read_meaning(node, self._speeds, self._report)
        # An amendment that finds its rule by name does not respell that name.
        renamed = "id" in fields or "rule" in fields or not base.name
        rule = Rule(
            id=base.id,
            number=fields.line_of_text("rule", base.number),
            name=fields.line_of_text("name", base.name) if renamed else base.name,
            kind=kind,
            indication=fields.text("indication", base.indication),
            meaning=meaning,
            appearances=self._appearances(fields, kind, base.appearances),
            territory=fields.text("territory", base.territory),
            note=fields.text("note", base.note),
            see=base.see,
            cab=base.cab,
            plaques=self._plaques(fields) or base.plaques,
            may_change=base.may_change,
            defines=self._defined(fields) or base.defines,
            official=self._official(fields, base),
            doubt=fields.line_of_text("doubt", base.doubt),
        )
        if not rule.name:
            fields.fault("name", "this rule has no 'name'; add one")
        return rule

    def _official(self, fields: Fields, base: Rule) -> bool:
        """A file vouches only for the indications that it gives, never for inherited ones."""
        if "wording" in fields or "indication" in fields:
            return fields.choice("wording", _WORDINGS, self._wording) == "official"
        return base.official

    def _appearances(
        self, fields: Fields, kind: Kind, inherited: tuple[Appearance, ...]
    ) -> tuple[Appearance, ...]:
        def read(name: str) -> list[Appearance]:
            return read_appearances(fields, name, kind, self._sources)

        own = read("appearances") if "appearances" in fields else inherited
        by_look = {each.look: each for each in (*own, *read("add_appearances"))}
        for unwanted in read("remove_appearances"):
            if not by_look.pop(unwanted.look, None):
                look = notation(unwanted.look)
                hint = self._report.hint(look, list(map(notation, by_look)))
                # The base may have had the look when this file was written.
                line = fields["remove_appearances"].line
                self._report.unclear(line, f"the rule has no look '{look}'{hint}")
        looks = rearranged(list(by_look), [each.look for each in read("appearance_order")])
        return tuple(_as_cited(by_look[look]) for look in looks)

    def _plaques(self, fields: Fields) -> tuple[str, ...]:
        try:
            return tuple(plaque_name(text) for text, _ in fields.texts("plaque"))
        except NotationError as error:
            fields.fault("plaque", str(error))
            return ()

    def _defined(self, fields: Fields) -> str:
        name = speed_name(fields.text("defines")) if "defines" in fields else ""
        if name and name not in self._speeds:
            hint = self._report.hint(name, self._speeds)
            fields.fault("defines", f"unknown speed {quoted(name)}{hint}")
        return name

    def _add(
        self, added: list[tuple[Fields, Rule]], rules: dict[str, Rule]
    ) -> list[tuple[Fields, Rule]]:
        ids = default_ids([rule for _, rule in added])
        accepted = []
        for (fields, rule), default in zip(added, ids, strict=True):
            key = rule.id or (slug(rule.label) if default in rules else default)
            if rule.name and not key:
                fields.fault("name", "this rule needs a number, or an 'id' of letters or figures")
            elif rule.name and key in rules:
                fields.fault("id", f"a second rule has the id {quoted(key)}; give it its own 'id'")
            elif key:
                rules[key] = replace(rule, id=key)
                accepted.append((fields, rules[key]))
        return accepted

    def _linked(self, fields: Fields, rule: Rule, rules: Mapping[str, Rule]) -> Rule:
        def targets(name: str) -> tuple[str, ...]:
            if name not in fields:
                return tuple(getattr(rule, name))
            keys = [(slug(text), line) for text, line in fields.texts(name)]
            for key, line in keys:
                if key not in rules and (name, key) != ("may_change", EVERY_ASPECT):
                    message = f"'{name}' names no rule with the id {quoted(key)}"
                    self._report.fault(line, message + self._report.hint(key, rules))
            return tuple(key for key, _ in keys)

        if not any(name in fields for name in LINKS):
            return rule
        return replace(
            rule, see=targets("see"), cab=targets("cab"), may_change=targets("may_change")
        )


def _as_cited(appearance: Appearance) -> Appearance:
    """A look whose only citation was withheld is no longer documented."""
    unsupported = appearance.basis is Basis.DOCUMENTED and not appearance.sources
    return replace(appearance, basis=Basis.STATED) if unsupported else appearance


def without_dead_links(rule: Rule, rules: Collection[str]) -> Rule:
    """An inherited rule may point at one that this file removes."""
    if all(key in rules for key in (*rule.see, *rule.cab, *rule.may_change)):
        return rule
    see, cab, may_change = (
        tuple(key for key in getattr(rule, name) if key in rules or key == EVERY_ASPECT)
        for name in LINKS
    )
    return replace(rule, see=see, cab=cab, may_change=may_change)
