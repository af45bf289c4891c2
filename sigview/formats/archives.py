"""Zip files, read in memory. Nothing is unpacked to disk, and nothing past a limit."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sigview.model.errors import FaultyFileError

_HAS_PASSWORD = 0x1


class Archive:
    """`sizes` gives each file's unpacked size, by its name in the archive."""

    def __init__(self, data: bytes, path: Path) -> None:
        self._path = path
        with self._faults():
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        members = (member for member in self._zip.infolist() if not member.is_dir())
        self.sizes = {member.filename: member.file_size for member in members}

    def read(self, name: str) -> bytes:
        """The caller has checked its size. A file that unpacks to more fails its checksum."""
        member = self._zip.getinfo(name)
        if member.flag_bits & _HAS_PASSWORD:
            raise FaultyFileError.at(self._path, 0, "it has a password; save a copy without one")
        # With other methods, zipfile unpacks a whole block before it looks at the size.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            message = "it is packed by an unusual method; unpack it, or make an ordinary zip"
            raise FaultyFileError.at(self._path, 0, message)
        with self._faults(), self._zip.open(member) as file:
            return file.read(member.file_size + 1)

    @contextmanager
    def _faults(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError) as error:
            message = "the file is damaged or cut short; download or save it again"
            raise FaultyFileError.at(self._path, 0, message) from error
