"""Parsed rulesets in the user's cache folder, since parsing is most of a command's time.

An entry is a checksum and then JSON. The checksum covers the JSON, the ruleset's file, the shared
files and the parser. An entry that is stale, damaged or cannot be written only costs time.
"""

import json
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

import sigview
from sigview.formats.bundled import ICONS, SHARED
from sigview.formats.files import read_text
from sigview.library.home import cache_folder
from sigview.library.packing import pack, unpack
from sigview.model.errors import SigviewError
from sigview.model.ruleset import Ruleset

try:
    # The same function as hashlib's, without the 3 MiB of OpenSSL that hashlib loads.
    from _blake2 import blake2b
except ImportError:
    from hashlib import blake2b

_PACKAGE = Path(__file__).resolve().parent.parent
_PARSER = ("model", "families", "notation", "formats", "library")
_SUFFIX = ".ruleset"
_KEPT_SECONDS = 90 * 24 * 3600

_FindBase = Callable[[str], Ruleset]


class RulesetCache:
    def __init__(self) -> None:
        self._checksums: dict[Path | None, str] = {}
        self._pruned = False

    def read(self, path: Path, find_base: _FindBase, bundled: bool) -> Ruleset:
        """The ruleset in a YAML file of the library, parsed only if need be."""
        text = read_text(path)
        inputs = _digest(self._parser, str(path), str(bundled), text)
        entry = self._folder / f"{_digest(str(_PACKAGE), str(path.absolute()))}{_SUFFIX}"
        with suppress(SigviewError, OSError, ValueError, TypeError, LookupError):
            checksum, _, body = entry.read_text(encoding="ascii").partition(" ")
            if checksum == _digest(inputs, body):
                bases, items = json.loads(body)
                if all(self._version(find_base(name)) == was for name, was in bases.items()):
                    ruleset = unpack(items)
                    self._checksums[path] = checksum
                    return ruleset
        ruleset, bases = self._parse(text, path, find_base, bundled)
        body = json.dumps([bases, pack(ruleset)], separators=(",", ":"))
        self._checksums[path] = _digest(inputs, body)
        self._write(entry, f"{self._checksums[path]} {body}")
        return ruleset

    def _parse(
        self, text: str, path: Path, find_base: _FindBase, bundled: bool
    ) -> tuple[Ruleset, dict[str, str]]:
        """The ruleset, and the version of the base that it asked for, if any."""
        # Imported here, so that a run which parses nothing does not pay for the YAML reader.
        from sigview.formats.yaml.reading import ruleset_from_yaml

        bases: dict[str, str] = {}

        def noted_base(name: str) -> Ruleset:
            base = find_base(name)
            bases[name] = self._version(base)
            return base

        return ruleset_from_yaml(text, path, noted_base, bundled, lenient=not bundled), bases

    def _version(self, base: Ruleset) -> str:
        return f"{base.id} {self._checksums[base.path]}"

    @cached_property
    def _folder(self) -> Path:
        return cache_folder() / "rulesets"

    @cached_property
    def _parser(self) -> str:
        """Stands for all that shapes a ruleset besides its own file and its base."""
        folders = (*(_PACKAGE / name for name in _PARSER), SHARED, ICONS)
        stamps = sorted(stamp for folder in folders for stamp in _stamps(folder))
        # A frozen application has its code inside its executable.
        with suppress(OSError):
            stamps.append(str(Path(sys.executable).stat().st_mtime_ns))
        return _digest(sigview.__version__, sys.version, *stamps)

    def _write(self, entry: Path, text: str) -> None:
        # The checksum shows up a write that was cut short, so none has to be atomic.
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            entry.write_text(text, encoding="ascii")
            if not self._pruned:
                self._pruned = True
                self._prune()

    def _prune(self) -> None:
        """Drop old entries, so that those of deleted files and old installs do not pile up."""
        for entry in self._folder.glob(f"*{_SUFFIX}"):
            if entry.stat().st_mtime < time.time() - _KEPT_SECONDS:
                entry.unlink()


def _digest(*texts: str) -> str:
    return blake2b("\0".join(texts).encode(errors="surrogatepass"), digest_size=16).hexdigest()


def _stamps(folder: Path) -> Iterator[str]:
    """Each file under a folder, with its time and size."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_file():
                status = entry.stat()
                yield f"{entry.path} {status.st_mtime_ns} {status.st_size}"
            elif entry.name != "__pycache__":
                yield from _stamps(Path(entry.path))
