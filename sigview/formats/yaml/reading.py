"""Read a ruleset from YAML."""

from functools import lru_cache, partial
from pathlib import Path

from sigview.formats.bundled import SHARED, files_in
from sigview.formats.files import read_text
from sigview.formats.schema.ruleset import FindBase, SharedFiles, no_base, ruleset_from_tree
from sigview.formats.schema.tree import Report
from sigview.formats.yaml.parsing import parse_yaml
from sigview.model.errors import FaultyFileError
from sigview.model.ruleset import Ruleset


def read_yaml(path: Path, find_base: FindBase = no_base, bundled: bool = False) -> Ruleset:
    return ruleset_from_yaml(read_text(path), path, find_base, bundled)


def ruleset_from_yaml(
    text: str,
    path: Path,
    find_base: FindBase = no_base,
    bundled: bool = False,
    lenient: bool = False,
) -> Ruleset:
    report = Report(path, lenient)
    return ruleset_from_tree(parse_yaml(text, report), report, find_base, bundled, shared_files())


def shared_files() -> SharedFiles:
    return {name: partial(_shared, file) for name, file in files_in(SHARED, ".yaml").items()}


def stated_id(text: str) -> str:
    """The id in a file that may have faults, or nothing."""
    try:
        fields = parse_yaml(text, Report("")).value
    except FaultyFileError:
        return ""
    value = fields["id"].value if isinstance(fields, dict) and "id" in fields else ""
    return value.strip() if isinstance(value, str) else ""


def _shared(path: Path) -> Ruleset:
    return _parse_shared(read_text(path), path)


# A file that includes entries one by one would otherwise parse their file once for each.
@lru_cache(maxsize=16)
def _parse_shared(text: str, path: Path) -> Ruleset:
    return ruleset_from_yaml(text, path, bundled=True)
