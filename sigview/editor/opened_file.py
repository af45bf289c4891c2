"""A ruleset's file as it was when editing began."""

from dataclasses import dataclass
from pathlib import Path

from sigview.editor.changes import Inherited
from sigview.formats.schema.ruleset import no_base, read_entries
from sigview.formats.schema.tree import Fields, Report
from sigview.formats.yaml.parsing import parse_yaml
from sigview.formats.yaml.reading import ruleset_from_yaml, shared_files
from sigview.model.ruleset import Ruleset, slug


@dataclass(frozen=True)
class OpenedFile:
    """`inherited` has the rules of the base and those `included` from shared files.

    `entry_ids` names the rule of each entry. `official` and `order` are the file's own fields.
    """

    text: str
    ruleset: Ruleset
    base: Ruleset | None
    inherited: Inherited
    included: frozenset[str]
    entry_ids: list[str]
    official: bool
    order: list[str]


def read_on(base: Ruleset | None, text: str, path: Path) -> Ruleset:
    """A file as the library would read it, but on this very version of its base."""
    return ruleset_from_yaml(text, path, lambda key: base or no_base(key), lenient=True)


def open_text(text: str, path: Path, base: Ruleset | None) -> OpenedFile:
    ruleset, report = read_on(base, text, path), Report(path, lenient=True)
    root = parse_yaml(text, report)
    book = Fields(root, "", root.value if isinstance(root.value, dict) else (), report)
    entry_ids, included = read_entries(root, ruleset, base, shared_files())
    return OpenedFile(
        text,
        ruleset,
        base,
        {rule.id: rule for rule in (*(base.rules if base else ()), *included)},
        frozenset(rule.id for rule in included),
        entry_ids,
        book.text("wording").casefold() == "official",
        [slug(key) for key, _ in book.texts("order")],
    )
