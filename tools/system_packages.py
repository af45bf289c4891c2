"""Find the system libraries that Qt lacks on Linux, and install them or say how to."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

_INSTALL = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "zypper": ["zypper", "--non-interactive", "install"],
    "pacman": ["pacman", "-S", "--needed", "--noconfirm"],
}
_FONTS = {
    "apt-get": "fonts-dejavu-core",
    "dnf": "dejavu-sans-fonts",
    "zypper": "dejavu-fonts",
    "pacman": "ttf-dejavu",
}
# Debian names a package after its library and version, except for these.
_DEBIAN = {
    **dict.fromkeys(
        ("ld-linux-x86-64", "libdl", "libm", "libpthread", "librt", "libutil"), "libc6"
    ),
    **dict.fromkeys(
        ("libgio-2.0", "libglib-2.0", "libgobject-2.0", "libgthread-2.0"), "libglib2.0-0"
    ),
    "libz": "zlib1g",
}
# Arch's packages, by how the library's name starts. The rest have the library's own name.
_ARCH = {
    "libxcb-cursor": "xcb-util-cursor",
    "libxcb-icccm": "xcb-util-wm",
    "libxcb-image": "xcb-util-image",
    "libxcb-keysyms": "xcb-util-keysyms",
    "libxcb-render-util": "xcb-util-renderutil",
    "libxcb-util": "xcb-util",
    "libxcb": "libxcb",
    "libX11": "libx11",
    "libEGL": "libglvnd",
    "libGL": "libglvnd",
    "libdbus": "dbus",
    "libfontconfig": "fontconfig",
    "libfreetype": "freetype2",
    "libglib": "glib2",
    "libgthread": "glib2",
}
_ALWAYS = (
    "lib/libQt6Widgets.so.6",
    "lib/libQt6PrintSupport.so.6",
    "plugins/platforms/libqoffscreen.so",
)
_FOR_A_SCREEN = ("plugins/platforms/libqxcb.so",)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def manager() -> str:
    return next(filter(shutil.which, _INSTALL), "")


def provide_for_qt(environment: Path, screen: bool) -> bool:
    """Whether nothing is missing any more."""
    libraries, tool = missing_libraries(environment, screen), manager()
    has_fonts = any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))
    if not tool:
        if libraries:
            say(f"Qt needs these libraries from your system's packages: {' '.join(libraries)}")
        return not libraries
    packages = [package_for(name, tool) for name in libraries]
    if not has_fonts:
        packages.append(_FONTS[tool])
    if not packages:
        return True
    return install(sorted(set(packages))) and not missing_libraries(environment, screen)


def missing_libraries(environment: Path, screen: bool) -> list[str]:
    parts = _ALWAYS + _FOR_A_SCREEN if screen else _ALWAYS
    files = [str(file) for part in parts for file in environment.glob(f"lib/*/*/PySide6/Qt/{part}")]
    if not files or not shutil.which("ldd"):
        return []
    listing = subprocess.run(["ldd", *files], capture_output=True, text=True, check=False).stdout
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def package_for(library: str, tool: str) -> str:
    name, _, version = library.partition(".so.")
    if tool == "apt-get":
        separator = "-" if name[-1].isdigit() else ""
        return _DEBIAN.get(name, f"{name.lower().replace('_', '-')}{separator}{version}")
    if tool == "pacman":
        return next((package for start, package in _ARCH.items() if name.startswith(start)), name)
    return f"{library}()(64bit)"


def install(packages: list[str]) -> bool:
    """As root, install them and say so. Anyone else is given the command."""
    command = [*_INSTALL[manager()], *packages]
    if not (hasattr(os, "geteuid") and os.geteuid() == 0):
        say(f"sigview needs some system packages. Install them with:\n  sudo {shlex.join(command)}")
        return False
    say(f"Installing system packages as root: {' '.join(packages)}")
    quietly = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    if command[0] == "apt-get":
        subprocess.call(["apt-get", "update"], stdout=subprocess.DEVNULL, env=quietly)
    if subprocess.call(command, stdout=subprocess.DEVNULL, env=quietly):
        say(f"That failed. Try it by hand:\n  {shlex.join(command)}")
        return False
    return True
