"""Write a ruleset in the form that a file's name asks for."""

from collections.abc import Generator
from pathlib import Path

from sigview.formats.files import write_whole
from sigview.formats.spreadsheet.writing import ruleset_csv
from sigview.formats.yaml.writing import ruleset_yaml
from sigview.model.ruleset import Ruleset


def export_run(ruleset: Ruleset, path: Path) -> Generator[int, None, None]:
    """Yields as it goes, so that a window can stay alive and cancel."""
    suffix = path.suffix.casefold()
    if suffix == ".apkg":
        from sigview.export.anki import deck_run

        yield from deck_run(ruleset, path)
    else:
        write_whole(
            path, ruleset_csv(ruleset) if suffix == ".csv" else ruleset_yaml(ruleset).encode()
        )
