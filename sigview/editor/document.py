"""The file that a draft belongs to: starting one, opening one, and saving without loss."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

import ruamel.yaml.error
import yaml

from sigview.editor.blocks import UnusualLayoutError
from sigview.editor.changes import content
from sigview.editor.faults import faults
from sigview.editor.file_text import file_text
from sigview.editor.opened_file import OpenedFile, open_text, read_on
from sigview.editor.round_trip import in_usual_layout
from sigview.editor.rule_edits import blank_rule, new_rule_id, one_line
from sigview.formats.files import (
    decode,
    make_folder,
    read_bytes,
    replace_keeping_old,
    write_whole,
)
from sigview.formats.limits import MAX_FILE_BYTES
from sigview.formats.schema.ruleset import FORMAT, id_from_name
from sigview.formats.schema.writing import ruleset_data
from sigview.formats.yaml.reading import ruleset_from_yaml
from sigview.formats.yaml.writing import as_yaml, ruleset_yaml
from sigview.library.catalogue import YAML_SUFFIXES, Library
from sigview.library.own_rulesets import free_id
from sigview.model.errors import FaultyFileError, SigviewError
from sigview.model.meaning import RESTRICTED, Speed
from sigview.model.ruleset import Ruleset

_USUAL_SPEEDS = ("medium", "slow", RESTRICTED)
_LAYOUT_ERRORS = (UnusualLayoutError, FaultyFileError, yaml.YAMLError, ruamel.yaml.error.YAMLError)


class ChangedOnDiskError(SigviewError):
    def __init__(self, path: Path) -> None:
        super().__init__(f"{path} was changed by another program after you began to edit it.")


class Rendering(NamedTuple):
    """A file's text. It is `afresh` if the old layout could not be kept."""

    text: str
    afresh: bool = False


class Document:
    """Every save starts from the text as it was `opened`, so undoing all restores it exactly.

    `on_disk` is the digest of the file as last read or written, and empty while there is none.
    """

    def __init__(
        self, library: Library, path: Path, text: str, on_disk: str = "", line_end: str = "\n"
    ) -> None:
        self.library, self.path, self.on_disk, self.line_end = library, path, on_disk, line_end
        bases = ruleset_from_yaml(text, path, library.base, lenient=True).bases
        self.opened = open_text(text, path, library.base(bases[0]) if bases else None)

    @classmethod
    def open(cls, library: Library, path: Path) -> "Document":
        data = read_bytes(path)
        line_end = "\r\n" if b"\r\n" in data.replace(b"\0", b"") else "\n"
        return cls(library, path, decode(data, path), _digest(data), line_end)

    @classmethod
    def new(cls, library: Library, name: str, base: Ruleset | None = None) -> "Document":
        """A file for the library, which is not written until it is saved.

        It extends `base`, or copies it in full if it is not in the library.
        """
        if not (name := one_line(name)):
            raise SigviewError("Give the ruleset a name.")
        key = free_id(library, id_from_name(name))
        if base and library.find(base.id) is base:
            text = _heading(key, name, base)
        else:
            speeds = {each: Speed(each, on_sight=each == RESTRICTED) for each in _USUAL_SPEEDS}
            start = base or Ruleset("", "", (blank_rule(new_rule_id()),), speeds=speeds)
            unnamed = replace(start, short_name="", railroad="", other_names=())
            text = ruleset_yaml(replace(unnamed, id=key, name=name))
        return cls(library, library.files.path_for(key), text)

    @property
    def changed_on_disk(self) -> bool:
        """A file that is gone does not count, since saving would overwrite nothing."""
        return self.path.exists() and _digest(read_bytes(self.path)) != self.on_disk

    def render(self, draft: Ruleset) -> Rendering:
        """The text is read back, and is used only if it gives the draft in every part."""
        opened = self.opened
        if found := faults(draft, opened.base):
            raise SigviewError(found[0].message)
        if content(draft) == content(opened.ruleset):
            return Rendering(opened.text)
        ways: list[Callable[[], Rendering]] = [
            lambda: Rendering(file_text(draft, opened, opened.text)),
            lambda: Rendering(file_text(draft, opened, in_usual_layout(opened.text))),
            lambda: Rendering(_afresh(draft, opened, self.path), afresh=True),
        ]
        for way in ways:
            with suppress(*_LAYOUT_ERRORS):
                rendering = way()
                if content(read_on(opened.base, rendering.text, self.path)) == content(draft):
                    return rendering
        raise SigviewError(
            f"{self.path} is not saved: it would pass a limit, or not read back as it is shown. "
            "Undo your last change, and try again."
        )

    def save(self, draft: Ruleset, overwrite: bool = False) -> bool:
        """Returns whether the earlier file is kept beside it, as it is if any of it is lost."""
        if (changed := self.changed_on_disk) and not overwrite:
            raise ChangedOnDiskError(self.path)
        text, afresh = self.render(draft)
        data = text.replace("\n", self.line_end).encode()
        if len(data) > MAX_FILE_BYTES:
            raise SigviewError(f"The file would be over the limit of {MAX_FILE_BYTES:,} bytes.")
        # The base may have been changed or removed since.
        ruleset_from_yaml(text, self.path, self.library.base, lenient=True)
        make_folder(self.path.parent)
        if keeps_old := (changed or afresh) and self.path.exists():
            replace_keeping_old(self.path, data)
        else:
            write_whole(self.path, data)
        self.on_disk = _digest(data)
        return keeps_old

    def save_copy(self, draft: Ruleset) -> Path:
        """Save the draft as a further ruleset of the library, and leave this file alone."""
        key = free_id(self.library, draft.id)
        copy = replace(draft, id=key, name=f"{draft.name} (copy)", short_name="")
        path = self.library.files.path_for(key)
        document = Document(self.library, path, self.opened.text, line_end=self.line_end)
        document.save(copy)
        return path


def is_editable_in_place(ruleset: Ruleset) -> bool:
    path = ruleset.path
    return not ruleset.bundled and path is not None and path.suffix.casefold() in YAML_SUFFIXES


def _heading(key: str, name: str, base: Ruleset) -> str:
    fields = {"format": str(FORMAT), "id": key, "name": name, "extends": base.id}
    return f"# Only what differs from {base.id} is listed here.\n{as_yaml(fields)}"


def _afresh(draft: Ruleset, opened: OpenedFile, path: Path) -> str:
    if not opened.base:
        return ruleset_yaml(draft)
    own = {key: s for key, s in draft.sources.items() if s != opened.base.sources.get(key)}
    kept = Ruleset("", "", (), sources=own, blade_paint=draft.blade_paint)
    rest = {k: v for k, v in ruleset_data(kept).items() if k in ("sources", "blades")}
    text = _heading(draft.id, draft.name, opened.base) + (as_yaml(rest) if rest else "")
    return file_text(draft, open_text(text, path, opened.base), text)


def _digest(data: bytes) -> str:
    return blake2b(data, digest_size=16).hexdigest()
