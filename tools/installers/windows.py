"""The Windows tree, around python.org's embeddable Python, as a per-user setup.exe."""

import io
import shutil
import urllib.request
import zipfile
from importlib.metadata import EntryPoint
from pathlib import Path

from installers import icons, notices, qt, wheels
from installers.programs import BuildError, require, run
from system_packages import say

# The last release of 3.12 that has Windows builds. 3.12 is the series that was tried.
PYTHON_URL = "https://www.python.org/ftp/python/3.12.10/python-3.12.10-embed-amd64.zip"

_HERE = Path(__file__).resolve().parent
# A private copy of OpenSSL would get no updates. hashlib has built-in stand-ins.
_UNUSED = ("libssl*", "libcrypto*", "_ssl.pyd", "_hashlib.pyd")
_LAUNCHERS = {"console_scripts": ("t64.exe", "python"), "gui_scripts": ("w64.exe", "pythonw")}
_MICROSOFT = """\
The files named vcruntime140 and msvcp140 are Microsoft's Visual C++ runtime, as Python and Qt for \
Python distribute it. Copyright (C) Microsoft Corporation. Python's notice gives the conditions.
"""


def build(work: Path, dist: Path, embeddable: Path | None) -> list[Path]:
    require(["makensis", "objdump", "rsvg-convert"], notices.packages_to_install())
    tree = work / "tree"
    packages = tree / "packages"
    version = unpack_python(embeddable or download(PYTHON_URL, work), tree / "python")
    platform = ("--platform", "win_amd64", "--python-version", version)
    project = wheels.install(work, packages, platform)
    wheels.check_windows_requirements(packages)
    say("Trimming Qt.")
    qt.trim(packages, qt.WINDOWS_PLUGINS)
    # distlib has the small programs from which pip makes commands on Windows.
    launchers = work / "launchers"
    wheels.install_into(launchers, "distlib>=0.3.9")
    (tree / "bin").mkdir()
    for entry in project.entry_points:
        (tree / "bin" / f"{entry.name}.exe").write_bytes(launcher(entry, launchers / "distlib"))
    shutil.copyfile(_HERE / "user_path.py", tree / "python" / "user_path.py")
    pngs = {size: icons.write_png(work / "icon.png", size).read_bytes() for size in icons.SIZES}
    (tree / "sigview.ico").write_bytes(icons.ico(pngs))
    notices.write(
        tree,
        {
            **notices.of_qt(),
            f"Python {version}": notices.read(tree / "python" / "LICENSE.txt"),
            "Microsoft Visual C++ runtime": _MICROSOFT,
            "NSIS, in the installer": notices.read(Path("/usr/share/doc/nsis/copyright")),
            **notices.of_wheels(packages, project.name),
            **notices.of_wheels(launchers),
        },
    )
    say("Compressing.")
    setup = dist / f"sigview-{project.version}-setup.exe"
    values = {
        "TREE": tree,
        "OUTPUT": setup,
        "VERSION": project.version,
        "SUMMARY": project.metadata["Summary"],
        "KIBIBYTES": run("du", "-sk", tree).split()[0],
    }
    defines = [f"-D{name}={value}" for name, value in values.items()]
    run("makensis", "-WX", "-V2", *defines, _HERE / "setup.nsi")
    return [setup]


def download(url: str, folder: Path) -> Path:
    say(f"Downloading {url}")
    file = folder / url.rpartition("/")[2]
    try:
        with urllib.request.urlopen(url, timeout=60) as response:
            file.write_bytes(response.read())
    except OSError as error:
        raise BuildError(
            f"Could not download {url}: {error}. Fetch it yourself, and give it as --python FILE."
        ) from error
    return file


def unpack_python(embeddable: Path, folder: Path) -> str:
    """Returns its version, such as 3.12."""
    try:
        with zipfile.ZipFile(embeddable) as archive:
            archive.extractall(folder)
    except (OSError, zipfile.BadZipFile) as error:
        raise BuildError(f"{embeddable} cannot be read as a zip file: {error}") from error
    search_path = next(folder.glob("python3*._pth"), None)
    if not search_path or not _is_amd64(folder / "python.exe"):
        raise BuildError(f"{embeddable} is not the 64-bit embeddable Python, like {PYTHON_URL}.")
    search_path.write_text(f"{search_path.stem}.zip\n.\n..\\packages\n", encoding="utf-8")
    for pattern in _UNUSED:
        for file in folder.glob(pattern):
            file.unlink()
    return f"3.{search_path.stem.removeprefix('python3')}"


def launcher(entry: EntryPoint, distlib: Path) -> bytes:
    """A command's .exe: distlib's program, the Python for it to start, and a zipped script."""
    program, python = _LAUNCHERS[entry.group]
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        code = f"from {entry.module} import {entry.attr}\n\nraise SystemExit({entry.attr}())\n"
        archive.writestr("__main__.py", code)
    first_line = f"#!<launcher_dir>\\..\\python\\{python}.exe\r\n"
    return (distlib / program).read_bytes() + first_line.encode() + script.getvalue()


def _is_amd64(program: Path) -> bool:
    """The header's signature is followed by the kind of processor."""
    return program.is_file() and b"PE\0\0\x64\x86" in program.read_bytes()[:1024]
