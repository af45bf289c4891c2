"""Cut Qt down to the modules that sigview imports, a few plugins, and what those link to."""

import re
from collections.abc import Callable
from pathlib import Path

from installers.programs import BuildError, binaries_in, linked_libraries

# The tests have been run on this version, on Linux and under wine. Run them again to change it.
VERSION = "6.8.3"

# Qt loads plugins by name as it runs, so no binary's links lead to them.
WINDOWS_PLUGINS = (
    "iconengines/qsvgicon.dll",
    "imageformats/qsvg.dll",
    "platforms/qoffscreen.dll",
    "platforms/qwindows.dll",
    "styles/qmodernwindowsstyle.dll",
)
# Qt does without this one where the system has no GTK, so the package does not ask for GTK.
GTK_PLUGIN = "libqgtk3.so"
LINUX_PLUGINS = (
    "iconengines/libqsvgicon.so",
    "imageformats/libqsvg.so",
    "platforminputcontexts/libcomposeplatforminputcontextplugin.so",
    "platforminputcontexts/libibusplatforminputcontextplugin.so",
    "platforms/libqoffscreen.so",
    "platforms/libqwayland-generic.so",
    "platforms/libqxcb.so",
    f"platformthemes/{GTK_PLUGIN}",
    "platformthemes/libqxdgdesktopportal.so",
    "printsupport/libcupsprintersupport.so",
    "wayland-decoration-client/libadwaita.so",
    "wayland-decoration-client/libbradient.so",
    "wayland-shell-integration/libxdg-shell.so",
)


def trim(
    packages: Path,
    plugins: tuple[str, ...],
    links: Callable[[Path], list[str]] = linked_libraries,
) -> None:
    pyside, shiboken = packages / "PySide6", packages / "shiboken6"
    waiting = [_find(shiboken, "Shiboken.*")]
    waiting += [_find(pyside, f"{name}.*") for name in imported_modules(packages / "sigview")]
    waiting += [_find(pyside, f"**/plugins/{name}") for name in plugins]
    libraries = binaries_in(pyside) + binaries_in(shiboken)
    kept = {*pyside.glob("*.py"), *pyside.glob("support/*.py"), *shiboken.glob("*.py")}
    while waiting:
        binary = waiting.pop()
        if binary not in kept:
            kept.add(binary)
            # Windows ignores letter case, and both wheels have a copy of its C++ library.
            names = {name.lower() for name in links(binary)}
            waiting += [file for file in libraries if file.name.lower() in names]
    # In reverse order, a folder comes after all that it holds.
    for path in sorted([*pyside.rglob("*"), *shiboken.rglob("*")], reverse=True):
        if path.is_dir():
            if not any(path.iterdir()):
                path.rmdir()
        elif path not in kept:
            path.unlink()


def imported_modules(source: Path) -> set[str]:
    """Such as QtSvg. Every other module imports the first three for itself."""
    modules = {"QtCore", "QtGui", "QtWidgets"}
    for file in source.rglob("*.py"):
        text = file.read_text(encoding="utf-8")
        modules.update(re.findall(r"PySide6\.(Qt\w+)", text))
        for names in re.findall(r"from PySide6 import (\([^)]*|.*)", text):
            modules.update(re.findall(r"\bQt\w+", names))
    return modules


def _find(folder: Path, pattern: str) -> Path:
    for file in folder.glob(pattern):
        if file.suffix in (".so", ".dll", ".pyd"):
            return file
    raise BuildError(f"{folder.name} {VERSION} has no {pattern}, which sigview needs.")
