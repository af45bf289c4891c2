"""Find and run the programs that a build needs."""

import re
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import system_packages

_DEBIAN_PACKAGES = {
    "dpkg-deb": "dpkg",
    "makensis": "nsis",
    "objdump": "binutils",
    "patchelf": "patchelf",
    "rsvg-convert": "librsvg2-bin",
    "strip": "binutils",
}


class BuildError(Exception):
    """The build cannot go on. The message says why."""


def require(programs: list[str], packages: list[str]) -> None:
    """Have these programs, pip and these Debian packages installed."""
    missing = {_DEBIAN_PACKAGES[name] for name in programs if not shutil.which(name)}
    missing.update(packages)
    if not find_spec("pip"):
        missing.add("python3-pip")
    if missing and system_packages.manager() != "apt-get":
        raise BuildError("The installers are built on Debian or Ubuntu, or in a container of one.")
    if missing and not system_packages.install(sorted(missing)):
        raise BuildError("Then run this again.")


def run(*command: str | Path) -> str:
    words = list(map(str, command))
    done = subprocess.run(words, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        raise BuildError(f"This failed: {shlex.join(words)}\n{done.stdout}{done.stderr}".strip())
    return done.stdout


def pip(*arguments: str | Path) -> None:
    run(sys.executable, "-m", "pip", "--disable-pip-version-check", *arguments)


def binaries_in(folder: Path) -> list[Path]:
    """The libraries and extension modules, for either system."""
    return sorted(
        file for file in folder.rglob("*") if re.search(r"\.(dll|pyd|so(\.\d+)*)$", file.name)
    )


def linked_libraries(binary: Path) -> list[str]:
    """The names of the libraries that an ELF or Windows binary cannot load without."""
    return re.findall(r"(?m)^\s*(?:NEEDED|DLL Name:)\s+(\S+)$", run("objdump", "-p", binary))
