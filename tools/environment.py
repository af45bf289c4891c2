"""Make the local environment that `start.py` and `check.py` share. Standard library only."""

import os
import subprocess
import sys
import zlib
from pathlib import Path

# Before anything is imported that an older Python could not even read.
if sys.version_info[:2] < (3, 11):  # noqa: UP036
    sys.exit(f"sigview needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")

import system_packages

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / ".venv"
PYTHON = FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def prepare(for_checks: bool = False) -> Path:
    """The environment's Python. Each step leaves a stamp, so a second run does none of them."""
    if not _stamped("made", str(ROOT)) or not PYTHON.exists():
        _make()
        _stamp("made", str(ROOT))
    wanted = str(zlib.crc32((ROOT / "pyproject.toml").read_bytes()))
    if not _stamped("checks", wanted) and (for_checks or not _stamped("installed", wanted)):
        _install(f"{ROOT}[dev]" if for_checks else str(ROOT))
        _stamp("checks" if for_checks else "installed", wanted)
    # Without a screen, Qt needs fewer libraries, and a server should not be given the rest.
    screen = not for_checks and any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
    step = "libraries-screen" if screen else "libraries"
    if sys.platform == "linux" and not _stamped(step, wanted):
        if system_packages.provide_for_qt(FOLDER, screen):
            _stamp(step, wanted)
    return PYTHON


def _make() -> None:
    system_packages.say(f"Making a Python environment in {FOLDER}. This happens only once.")
    command = [sys.executable, "-m", "venv", "--clear", str(FOLDER)]
    if subprocess.call(command, stdout=sys.stderr) == 0:
        return
    # Debian and Ubuntu ship Python without the part that makes environments.
    package = f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"
    mended = system_packages.manager() == "apt-get" and system_packages.install([package])
    if not mended or subprocess.call(command, stdout=sys.stderr):
        sys.exit(f"Could not make the environment in {FOLDER}.")


def _install(project: str) -> None:
    system_packages.say("Installing sigview and what it needs. This takes a minute.")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", project], stdout=sys.stderr):
        sys.exit("The installation failed. Check the network, then run this again.")
    # pip compiles what it copies, but not a checkout that it only points to.
    subprocess.call(
        [str(PYTHON), "-m", "compileall", "-q", str(ROOT / "sigview")], stdout=sys.stderr
    )


def _stamped(step: str, value: str) -> bool:
    stamp = FOLDER / f"sigview-{step}"
    return stamp.is_file() and stamp.read_text(encoding="utf-8") == value


def _stamp(step: str, value: str) -> None:
    (FOLDER / f"sigview-{step}").write_text(value, encoding="utf-8")
