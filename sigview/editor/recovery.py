"""Unsaved work, kept in the user's folder so that a crash loses none of it."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from sigview.editor.changes import content
from sigview.editor.document import Document
from sigview.editor.faults import faults, fit_to_show
from sigview.editor.rule_edits import with_rules
from sigview.formats.files import make_folder, reason, write_whole
from sigview.library.catalogue import Library
from sigview.library.home import RECOVERY_SUFFIX, recovery_folder
from sigview.library.packing import LAYOUT, pack, unpack
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset

_ABSENT = object()


def new_recovery_file(library: Library) -> Path:
    return recovery_folder(library.home) / f"{os.urandom(6).hex()}{RECOVERY_SUFFIX}"


def keep(file: Path, document: Document, draft: Ruleset) -> None:
    """The draft is packed, since YAML with a fault in it would not open."""
    record = {
        "path": str(document.path.absolute()),
        "text": document.opened.text,
        "on_disk": document.on_disk,
        "line_end": document.line_end,
        "layout": LAYOUT,
        "opened": pack(document.opened.ruleset),
        "draft": pack(draft),
    }
    make_folder(file.parent)
    write_whole(file, json.dumps(record).encode())


def discard(file: Path) -> None:
    with suppress(OSError):
        file.unlink()


def recover(file: Path, library: Library) -> tuple[Document, Ruleset]:
    try:
        record = json.loads(file.read_bytes())
        if record["layout"] != LAYOUT:
            raise SigviewError("It is from another version of sigview.")
        draft = unpack(record["draft"])
        try:
            path, text = Path(record["path"]), record["text"]
            document = Document(library, path, text, record["on_disk"], record["line_end"])
        except SigviewError:
            return _standing_alone(library, draft)
        return document, _up_to_date(draft, unpack(record["opened"]), document.opened.ruleset)
    except OSError as error:
        raise SigviewError(f"It cannot be read: {reason(error)}.") from error
    except (ValueError, TypeError, LookupError, RecursionError) as error:
        raise SigviewError("It is damaged.") from error


def _up_to_date(draft: Ruleset, then: Ruleset, now: Ruleset) -> Ruleset:
    """The base may have been corrected since. What the user left alone takes the correction."""

    def merged(mine: Mapping[str, Any], old: Mapping[str, Any], new: Mapping[str, Any]) -> Any:
        chosen = {
            key: (new if mine.get(key) == old.get(key) else mine).get(key, _ABSENT)
            for key in {**mine, **new}
        }
        return {key: value for key, value in chosen.items() if value is not _ABSENT}

    fields = merged(content(draft), content(then), content(now))
    fields["speeds"] = merged(draft.speeds, then.speeds, now.speeds)
    rules = merged(draft.by_id, then.by_id, now.by_id)
    return with_rules(replace(now, **fields), rules.values())


def _standing_alone(library: Library, draft: Ruleset) -> tuple[Document, Ruleset]:
    """The draft as a new ruleset, for when its base has gone."""
    document = Document.new(
        library, draft.name or "Recovered", fit_to_show(draft, faults(draft, None))
    )
    return document, replace(draft, id=document.opened.ruleset.id, bases=(), path=document.path)
