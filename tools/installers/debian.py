"""Wrap the Linux tree as a .deb, with the command, the menu entry and the icon."""

import re
import shutil
from collections.abc import Iterable
from importlib.metadata import Distribution
from pathlib import Path

from installers import icons, qt
from installers.programs import binaries_in, linked_libraries, run
from system_packages import package_for

TREE = "opt/sigview"
# The name is the window's Wayland app id, by which a desktop finds the icon.
_MENU_ENTRY = """\
[Desktop Entry]
Type=Application
Name=sigview
Comment={summary}
Exec=sigview
Icon=sigview
Terminal=false
Categories=Education;
Keywords=railroad;railway;signal;aspect;
StartupWMClass=sigview
"""
_CONTROL = """\
Package: sigview
Version: {version}
Architecture: amd64
Maintainer: The sigview project
Installed-Size: {kibibytes}
Depends: {depends}
Section: education
Priority: optional
Description: {summary}
 A study aid with paraphrased rules: the railroad's own book governs.
 It carries its own Python and Qt.
"""


def build(root: Path, project: Distribution, licences: Path, dist: Path) -> Path:
    """`root` already holds the tree."""
    summary = project.metadata["Summary"].rstrip(".")
    share = root / "usr" / "share"
    _new_file(root / "usr/bin/sigview").symlink_to(f"/{TREE}/bin/sigview")
    menu_entry = _MENU_ENTRY.format(summary=summary)
    _new_file(share / "applications/sigview.desktop").write_text(menu_entry, encoding="utf-8")
    shutil.copyfile(licences, _new_file(share / "doc/sigview/copyright"))
    shutil.copyfile(icons.SVG, _new_file(share / "icons/hicolor/scalable/apps/sigview.svg"))
    for size in icons.SIZES:
        icons.write_png(share / f"icons/hicolor/{size}x{size}/apps/sigview.png", size)
    control = _CONTROL.format(
        version=project.version,
        kibibytes=run("du", "-sk", root).split()[0],
        depends=", ".join(_tree_dependencies(root / TREE)),
        summary=summary,
    )
    _new_file(root / "DEBIAN/control").write_text(control, encoding="utf-8")
    deb = dist / f"sigview_{project.version}_amd64.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, deb)
    return deb


def dependencies(libraries: Iterable[str], symbol_versions: str) -> list[str]:
    """The packages that hold these libraries. The newest glibc that is named is the minimum."""
    packages = {package_for(name, "apt-get") for name in libraries} - {"libc6"}
    glibc = max(map(int, re.findall(r"\bGLIBC_2\.(\d+)", symbol_versions)))
    # fontconfig's library brings a font with it.
    return [f"libc6 (>= 2.{glibc})", *sorted(packages)]


def _tree_dependencies(tree: Path) -> list[str]:
    binaries = [tree / "python" / "python3", *binaries_in(tree)]
    binaries = [file for file in binaries if file.name != qt.GTK_PLUGIN]
    linked = {name for file in binaries for name in linked_libraries(file)}
    return dependencies(linked - {file.name for file in binaries}, run("objdump", "-p", *binaries))


def _new_file(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path
