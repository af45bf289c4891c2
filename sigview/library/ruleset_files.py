"""The library's files, and which of them has which id.

A user's ruleset, or a script that imports one, may be older than the release that bundled a book
with its id. It keeps the id, and the bundled book becomes `ID-bundled`.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from sigview.formats.bundled import RULESETS, files_in
from sigview.formats.files import read_text, write_whole
from sigview.model.errors import SigviewError

YAML_SUFFIXES = (".yaml", ".yml")

_BUNDLED = "-bundled"
_ID_LINE = re.compile(r"""^["']?id["']? *:\s*["']? *([\w-]+)""", re.I | re.M)
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9]")


class RulesetFiles:
    """The files as they were when this was made."""

    def __init__(self, home: Path, visitors: Sequence[Path] = ()) -> None:
        self.folder, self._record = home / "rulesets", home / "own-ids.txt"
        files = files_in(RULESETS, ".yaml")
        order = _words(RULESETS / "order.txt")
        self.bundled = {name: files[name] for name in (*order, *files) if name in files}
        self.reserved = _words(RULESETS / "reserved.txt")
        try:
            self._listed = sorted(p for p in self.folder.iterdir() if not p.name.startswith("."))
        except OSError:
            self._listed = []
        self.stored = [path for path in self._listed if path.suffix.casefold() in YAML_SUFFIXES]
        self.own = [*visitors, *self.stored]
        self._own = set(self.own)
        self._ids: dict[Path, str] = {}

    def path_for(self, ruleset_id: str) -> Path:
        """Where a new ruleset with this id is stored. Windows can have no file `con.yaml`."""
        stem = f"{ruleset_id}_" if _WINDOWS_DEVICE.fullmatch(ruleset_id) else ruleset_id
        return self.folder / f"{stem}.yaml"

    def is_bundled(self, path: Path) -> bool:
        return self.bundled.get(path.stem) == path

    def with_id(self, ruleset_id: str) -> Iterator[Path]:
        """The files that answer to an id, the one with the best right to it first."""
        if named := self._named_for(ruleset_id):
            yield named
        if ruleset_id in self.reserved:
            yield self.bundled[ruleset_id]
        yield from (p for p in self.own if p != named and self.claimed_id(p) == ruleset_id)
        stem = re.sub(f"({_BUNDLED})+$", "", ruleset_id)
        if stem in self.bundled and ruleset_id not in self.reserved:
            yield self.bundled[stem]

    def bundled_id(self, path: Path) -> str:
        """The id that a bundled file has in this library."""
        name = path.stem
        if not (self._named_for(name) if name in self.reserved else name in self._users_ids):
            return name
        while (name := name + _BUNDLED) in self._users_ids:
            continue
        return name

    def claimed_id(self, path: Path) -> str:
        """A file's id at a glance, which works even where the file is faulty."""
        if path not in self._ids:
            self._ids[path] = (_id_in(path) or path.stem).casefold()
        return self._ids[path]

    def _named_for(self, ruleset_id: str) -> Path | None:
        path = self.folder / f"{ruleset_id}.yaml"
        return path if path in self._own and self.claimed_id(path) == ruleset_id else None

    @cached_property
    def _users_ids(self) -> set[str]:
        """The ids of the user's rulesets, and the bundled ids that they have ever had.

        Study progress is keyed by id, and outlives its ruleset. A bundled book that took its id
        back would inherit the user's progress and lose its own, so such ids are recorded.
        """
        removed = [path for path in self._listed if path.suffix.startswith(".removed-")]
        held = set(map(self.claimed_id, (*self.stored, *removed)))
        recorded = set(_words(self._record))
        if new := held.intersection(self.bundled).difference(self.reserved, recorded):
            heading = "# Your rulesets had these ids. The bundled ones go by ID-bundled."
            with suppress(SigviewError):
                write_whole(
                    self._record, "\n".join([heading, *sorted(recorded | new), ""]).encode()
                )
        return {*held, *recorded, *map(self.claimed_id, self.own)}


def _id_in(path: Path) -> str:
    try:
        text = read_text(path)
    except SigviewError:
        return ""
    if found := _ID_LINE.search(text):
        return found[1]
    # An unusual layout, such as JSON, needs the YAML reader.
    from sigview.formats.yaml.reading import stated_id

    return stated_id(text)


def _words(path: Path) -> list[str]:
    """The words of a list, without its comments. A list that cannot be read is empty."""
    try:
        return re.sub(r"#.*", "", read_text(path)).split()
    except SigviewError:
        return []
