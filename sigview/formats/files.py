"""Read files as people save them, and write them whole or not at all."""

import codecs
import errno
import os
import re
import stat
from contextlib import suppress
from pathlib import Path

from sigview.formats.code_pages import CODE_PAGES, WESTERN, misread_word
from sigview.formats.file_kinds import PLAIN_ZIP, is_workbook, kind_of
from sigview.formats.limits import MAX_FILE_BYTES
from sigview.model.errors import Fault, FaultyFileError, SigviewError, quoted

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class CodePageError(FaultyFileError):
    """Text that can be read once its code page is named."""

    def __init__(self, data: bytes, path: Path, line: int, problem: str) -> None:
        message = f"{problem}; save it as UTF-8, or name its encoding"
        super().__init__([Fault(str(path), line, message)])
        self._data, self._path = data, path

    def samples(self) -> dict[str, str]:
        """The first words that are not ASCII, in each code page that can read the whole file."""
        found = {}
        for page in CODE_PAGES:
            with suppress(FaultyFileError):
                words = re.findall(r"\w*[^\0-\x7f]\w*", decode(self._data, self._path, page))
                found[page] = " ".join(dict.fromkeys(words))[:60]
        return found


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise FaultyFileError.at(path, 0, "this is a folder, not a file")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise FaultyFileError.at(path, 0, f"cannot be read: {reason(error)}") from error
    if len(data) > limit:
        if not is_workbook(data) and kind_of(data) != PLAIN_ZIP:
            refuse_unless_text(data, path)
        raise FaultyFileError.at(path, 0, f"larger than the limit of {limit:,} bytes")
    return data


def read_text(path: Path) -> str:
    """A stored file. One that is not Unicode has always opened as Windows-1252, and still does."""
    return decode(read_bytes(path), path, WESTERN)


def read_new_text(path: Path, code_page: str = "") -> str:
    """A file on its way in. It is refused if its code page is in doubt."""
    return decode(read_bytes(path), path, code_page)


def decode(data: bytes, path: Path, code_page: str = "") -> str:
    """Text with every line end as a line feed. `code_page` counts only if it is not Unicode."""
    refuse_unless_text(data, path)
    encoding = unicode_encoding(data) or code_page or WESTERN
    # Where part of a file is plainly UTF-8, reading it as Windows-1252 would garble it.
    if encoding == WESTERN and not data.decode("utf-8", "ignore").isascii():
        encoding = "utf-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        tried = code_page if code_page == encoding != WESTERN else "UTF-8, UTF-16 or Windows-1252"
        raise CodePageError(data, path, line, f"not text in {tried}") from error
    except (LookupError, UnicodeError) as error:
        message = f"unknown encoding {quoted(encoding)}; save it as UTF-8"
        raise FaultyFileError.at(path, 1, message) from error
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise FaultyFileError.at(path, 0, "not a text file; save it as YAML or CSV in UTF-8")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if encoding == WESTERN and not code_page and (word := misread_word(text)):
        line = text.count("\n", 0, text.index(word)) + 1
        problem = f"not UTF-8, and in Windows-1252 it would read {quoted(word)}"
        raise CodePageError(data, path, line, problem)
    return text


def refuse_unless_text(data: bytes, path: Path) -> None:
    if kind := kind_of(data):
        raise FaultyFileError.at(path, 0, f"this is {kind}")


def unicode_encoding(data: bytes) -> str:
    """Which form of Unicode the bytes are in. Empty if they are in none."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return ""
    return "utf-8"


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the target and then rename, so that a failure leaves the old file whole."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe cannot be renamed over.
        else:
            _replace(path.resolve(), data)
    except OSError as error:
        missing = not path.parent.is_dir()
        cause = f"the folder {path.parent} does not exist" if missing else reason(error)
        raise SigviewError(f"Cannot write {path}: {cause}.") from error


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SigviewError(f"Cannot make the folder {folder}: {reason(error)}.") from error


def set_aside(path: Path, why: str) -> Path:
    """Rename a file to a free name that says why, and return that name."""
    try:
        return path.rename(_spare_name(path, why))
    except OSError as error:
        raise SigviewError(f"Cannot set {path} aside: {reason(error)}.") from error


def replace_keeping_old(path: Path, data: bytes) -> None:
    """Replace a file and keep the old one beside it. At every moment `path` holds one of them."""
    import shutil

    draft, spare = _draft_name(path), _spare_name(path, "replaced")
    try:
        _write_new(draft, data)
        shutil.copy2(path, spare, follow_symlinks=False)
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            spare.unlink()
        raise SigviewError(f"Cannot replace {path}: {reason(error)}.") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def reason(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return "permission denied (it may be read-only, or open in another program)"
    return (error.strerror or str(error)).lower()


def _replace(target: Path, data: bytes) -> None:
    mode = target.stat().st_mode if target.exists() else None
    if mode is not None and not (mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "read-only")
    draft = _draft_name(target)
    try:
        _write_new(draft, data)
        if mode is not None:
            draft.chmod(stat.S_IMODE(mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _write_new(path: Path, data: bytes) -> None:
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def _draft_name(path: Path) -> Path:
    return path.with_name(f".{os.urandom(6).hex()}.part")


def _spare_name(path: Path, why: str) -> Path:
    number = 1
    while os.path.lexists(spare := path.with_name(f"{path.name}.{why}-{number}")):
        number += 1
    return spare
