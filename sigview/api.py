"""The public Python API. It returns the same plain data as `--json` prints."""

import os
from pathlib import Path
from typing import Any

from sigview.export.comparisons import comparison_record
from sigview.export.records import rule_records, ruleset_record
from sigview.export.sightings import certain_records
from sigview.identification.answer import answer, answer_in
from sigview.library.catalogue import Library
from sigview.model.errors import SigviewError

__all__ = ["SigviewError", "compare", "identify", "load", "render"]

_Name = str | os.PathLike[str]


def load(ruleset: _Name) -> dict[str, Any]:
    """A ruleset, by its id or name or from a file, with its entries under `rules`."""
    found = Library().open(ruleset)
    return {**ruleset_record(found), "rules": rule_records(found)}


def identify(lamps: str, ruleset: _Name | None = None) -> list[dict[str, Any]]:
    """The rules that these lamps show, in one ruleset or in all. Empty unless certain."""
    library = Library()
    if ruleset is None:
        return certain_records(answer(lamps, library.all()))
    return certain_records(answer_in(lamps, library.books_named(ruleset), library.all))


def compare(ruleset: _Name, rule: str) -> dict[str, Any]:
    """A rule's equivalents and look-alikes in every other ruleset of the library."""
    library = Library()
    return comparison_record(library.entry(ruleset, rule), library.all())


def render(
    ruleset: _Name,
    rule: str,
    path: _Name,
    *,
    appearance: int = 1,
    height: int = 800,
    transparent: bool = False,
) -> None:
    """Draw a rule's first appearance, or another, into an SVG or PNG file."""
    from sigview.painting.pictures import picture_of, save_picture

    picture = picture_of(Library().entry(ruleset, rule), appearance)
    save_picture(picture._replace(height=height, transparent=transparent), Path(path))
