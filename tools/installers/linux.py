"""The Linux tree, with a copy of the Python that runs the build, as a tarball and a .deb."""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from installers import debian, notices, qt, wheels
from installers.programs import binaries_in, linked_libraries, require, run
from system_packages import say

# Parts of the standard library that sigview has no use for. Most would need more system libraries.
_UNUSED = (
    *("__pycache__", "site-packages", "dist-packages", "sitecustomize.py", "config-*"),
    *("ensurepip", "venv", "distutils", "lib2to3", "pydoc_data", "test", "_test*", "*_test.*"),
    *("idlelib", "tkinter", "turtle*", "_tkinter.*", "curses", "_curses*", "readline.*"),
    *("dbm", "_dbm.*", "_gdbm.*", "_crypt.*", "nis.*", "_uuid.*", "xx*", "_xx*"),
    # A private copy of OpenSSL would get no updates. hashlib has built-in stand-ins.
    *("_ssl.*", "_hashlib.*"),
)
_LAUNCHER = """\
#!/bin/sh
exec "$(dirname "$(readlink -f "$0")")/../python/python3" -m sigview "$@"
"""


def build(work: Path, dist: Path) -> list[Path]:
    programs = ["dpkg-deb", "objdump", "patchelf", "rsvg-convert", "strip"]
    require(programs, notices.packages_to_install())
    os.umask(0o022)
    root = work / "root"
    tree = root / debian.TREE
    packages = tree / "packages"
    project = wheels.install(work, packages)
    say("Trimming Qt, and copying Python.")
    qt.trim(packages, qt.LINUX_PLUGINS)
    python = _copy_python(tree / "python")
    launcher = tree / "bin" / "sigview"
    launcher.parent.mkdir()
    launcher.write_text(_LAUNCHER, encoding="utf-8")
    launcher.chmod(0o755)
    python_licence = notices.read(Path(sysconfig.get_path("stdlib"), "LICENSE.txt"))
    licences = notices.write(
        tree,
        {
            **notices.of_qt(),
            f"Python {sys.version.split()[0]}": python_licence,
            **notices.of_wheels(packages, project.name),
        },
    )
    # Users cannot write here, so Python could not keep what it compiled. Checked by hash, the
    # compiled files stay good when an archive or a copy changes the files' times.
    compile_all = ("-m", "compileall", "-qf", "--invalidation-mode", "unchecked-hash")
    run(python, *compile_all, "-s", root, "-p", "/", tree)
    run(launcher, "--version")
    say("Compressing.")
    tarball = dist / f"sigview-{project.version}-linux-x86_64.tar.gz"
    run("tar", "--owner=0", "--group=0", "-czf", tarball, "-C", tree.parent, tree.name)
    return [debian.build(root, project, licences, dist), tarball]


def _copy_python(folder: Path) -> Path:
    library, python = folder / "lib", folder / "python3"
    shutil.copytree(sysconfig.get_path("stdlib"), library, ignore=shutil.ignore_patterns(*_UNUSED))
    shutil.copy(Path(sys.executable).resolve(), python)
    for name in linked_libraries(python):
        if name.startswith("libpython"):
            shutil.copy(Path(sysconfig.get_config_var("LIBDIR"), name), folder)
    for binary in (python, *binaries_in(folder)):
        run("strip", "--strip-unneeded", binary)
        # The search path that it was built with names a folder on this machine.
        if run("patchelf", "--print-rpath", binary).strip():
            run("patchelf", "--remove-rpath", binary)
    if any(folder.glob("libpython*")):
        run("patchelf", "--force-rpath", "--set-rpath", "$ORIGIN", python)
    (folder / "python3._pth").write_text("lib\nlib/lib-dynload\n../packages\n", encoding="utf-8")
    return python
