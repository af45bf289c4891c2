"""Gather the licence notices of everything that a package carries."""

import re
from importlib.metadata import Distribution, distributions
from pathlib import Path

from installers import qt
from installers.programs import BuildError

_COMMON_LICENCES = Path("/usr/share/common-licenses")
_DOCUMENTS = Path("/usr/share/doc")
# Qt's wheels have no licence texts, so those of the libraries built into Qt come from Debian's
# builds of the same libraries. Each has its folder under /usr/share/doc, and a package to install.
_INSIDE_QT = {
    "BLAKE2": ("libb2-1", "libb2-1"),
    "double-conversion": ("libdouble-conversion3", "libdouble-conversion3"),
    "FreeType": ("libfreetype6", "libfreetype6"),
    "HarfBuzz": ("libharfbuzz0b", "libharfbuzz0b"),
    "ICU and Unicode data": ("libicu[0-9]*", "icu-devtools"),
    "libpng": ("libpng16-16*", "libpng16-16"),
    "MD4C": ("libmd4c0", "libmd4c0"),
    "PCRE2": ("libpcre2-8-0", "libpcre2-8-0"),
    "zlib": ("zlib1g", "zlib1g"),
}
_QT_WHEELS = ("pyside6_essentials", "shiboken6")
_QT = """\
sigview uses Qt and Qt for Python (PySide6 and Shiboken6), version {version}.
Copyright (C) The Qt Company Ltd. and other contributors.

They are used under the GNU Lesser General Public License, version 3. It follows, with the GNU \
General Public License that it builds on. The libraries are unchanged, and are separate files in \
the folders packages/PySide6 and packages/shiboken6. You may replace them with your own builds, \
and may reverse engineer sigview to debug such a change.

Their source code:
https://download.qt.io/archive/qt/{series}/{version}/single/
https://code.qt.io/cgit/pyside/pyside-setup.git/tag/?h=v{version}

Qt holds code by others. The notices of the larger parts come with this one, and all are listed at
https://doc.qt.io/qt-{series}/licenses-used-in-qt.html
"""
_LICENCE_FILE = re.compile(r"(?i)(licen[cs]e|copying|notice|copyright|authors)(?!.*\.py[ci]?$)")


def packages_to_install() -> list[str]:
    return [package for folder, package in _INSIDE_QT.values() if not _debian_copyright(folder)]


def of_qt() -> dict[str, str]:
    lead = _QT.format(version=qt.VERSION, series=qt.VERSION.rpartition(".")[0])
    licences = [read(_COMMON_LICENCES / name) for name in ("LGPL-3", "GPL-3")]
    notices = {f"Qt and Qt for Python {qt.VERSION}": "\n\n".join([lead, *licences])}
    for name, (folder, package) in _INSIDE_QT.items():
        file = _debian_copyright(folder)
        if not file:
            raise BuildError(f"The package {package} left no copyright file in {_DOCUMENTS}.")
        notices[f"{name}, in Qt"] = _with_common_licences(read(file))
    return notices


def of_wheels(packages: Path, project: str = "") -> dict[str, str]:
    """One for each wheel in the folder, apart from Qt's and the project's own."""
    return {
        f"{wheel.name} {wheel.version}": _of_wheel(wheel)
        for wheel in distributions(path=[str(packages)])
        if wheel.name != project and wheel.name.lower().replace("-", "_") not in _QT_WHEELS
    }


def write(tree: Path, notices: dict[str, str]) -> Path:
    """One file each for the About box. Returns the file that has them all."""
    folder = tree / "packages" / "sigview" / "bundled" / "licences"
    folder.mkdir(parents=True)
    parts = ["sigview comes with other people's software, under these licences.\n"]
    for name, text in notices.items():
        (folder / f"{name}.txt").write_text(text, encoding="utf-8")
        parts.append(f"{'=' * 78}\n{name}\n{'=' * 78}\n\n{text}")
    together = tree / "Licences.txt"
    together.write_text("\n".join(parts), encoding="utf-8")
    return together


def read(file: Path) -> str:
    return file.read_text(encoding="utf-8", errors="replace").replace("\f", "")


def _of_wheel(wheel: Distribution) -> str:
    files = [file for file in wheel.files or () if _LICENCE_FILE.match(file.name)]
    if not files:
        raise BuildError(f"{wheel.name} {wheel.version} has no licence file, so cannot be bundled.")
    return "\n\n".join(read(Path(file.locate())) for file in files)


def _debian_copyright(folder: str) -> Path | None:
    return max(_DOCUMENTS.glob(f"{folder}/copyright"), default=None)


def _with_common_licences(text: str) -> str:
    """Debian's files point to common licences by a path that other systems lack."""
    names = sorted(set(re.findall(rf"{_COMMON_LICENCES}/([\w.-]*\w)", text)))
    files = [_COMMON_LICENCES / name for name in names]
    return "\n\n".join([text, *(read(file) for file in files if file.is_file())])
