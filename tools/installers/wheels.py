"""Fill `packages/` with sigview's wheel and everything that it depends on."""

import re
import shutil
from collections.abc import Sequence
from importlib.metadata import Distribution, distributions
from pathlib import Path

from environment import ROOT
from installers import qt
from installers.programs import BuildError, pip
from system_packages import say


def install(work: Path, packages: Path, platform: Sequence[str] = ()) -> Distribution:
    """Returns sigview's own metadata. `platform` is pip's options for another system."""
    say("Building the wheel, and fetching what it depends on.")
    pip("wheel", "--no-deps", "--wheel-dir", work / "wheel", ROOT)
    (wheel,) = (work / "wheel").iterdir()
    install_into(packages, *platform, wheel, f"PySide6-Essentials=={qt.VERSION}")
    # These scripts and records name paths on the machine that builds.
    shutil.rmtree(packages / "bin")
    for file in packages.glob("*.dist-info/direct_url.json"):
        file.unlink()
    return Distribution.at(next(packages.glob(f"{wheel.name.partition('-')[0]}-*.dist-info")))


def install_into(folder: Path, *arguments: str | Path) -> None:
    pip("install", "--no-compile", "--only-binary", ":all:", "--target", folder, *arguments)


def check_windows_requirements(packages: Path) -> None:
    """pip judges a requirement's marker by the system that it runs on, not the one asked for."""
    installed = list(distributions(path=[str(packages)]))
    names = {_normal_name(package.name) for package in installed}
    for package in installed:
        for requirement in package.requires or ():
            marker = requirement.partition(";")[2]
            for_windows = re.search(r"""==\s*["'](win32|Windows|nt)["']""", marker)
            if for_windows and "extra" not in marker and _normal_name(requirement) not in names:
                raise BuildError(
                    f"On Windows, {package.name} needs {_normal_name(requirement)}, which pip "
                    "leaves out here. Add it to the dependencies in pyproject.toml."
                )


def _normal_name(requirement: str) -> str:
    return re.sub(r"[-_.]+", "-", re.split(r"[^\w.-]", requirement)[0]).lower()
