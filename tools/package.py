"""Build sigview's installers into `dist/`, on a Debian or Ubuntu machine.

They carry their own Python and Qt. See docs/installing.md.
"""

import argparse
import platform
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from environment import ROOT
from installers import linux, windows
from installers.programs import BuildError

# In millions of bytes. A package that outgrows its limit has picked up something by mistake.
SIZE_LIMITS = {".exe": 40, ".deb": 60}


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    systems = parser.add_subparsers(dest="system", required=True)
    systems.add_parser("linux", help="a .deb and a tarball, with the Python that runs this")
    systems.add_parser("windows", help="a setup.exe").add_argument(
        "--python",
        metavar="FILE",
        type=Path,
        help=f"the 64-bit embeddable zip, in place of downloading {windows.PYTHON_URL}",
    )
    options = parser.parse_args(arguments)
    dist = ROOT / "dist"
    try:
        if (platform.system(), platform.machine()) != ("Linux", "x86_64"):
            raise BuildError("Both installers are built on x86-64 Linux.")
        dist.mkdir(exist_ok=True)
        with TemporaryDirectory(prefix="sigview-package-") as work:
            if options.system == "linux":
                files = linux.build(Path(work), dist)
            else:
                files = windows.build(Path(work), dist, options.python)
        for file in files:
            report_size(file)
    except (BuildError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    return 0


def report_size(file: Path) -> None:
    size = file.stat().st_size / 1e6
    print(f"{file}  {size:.1f} MB")
    if size > SIZE_LIMITS.get(file.suffix, size):
        raise BuildError(f"{file.name} is over its limit of {SIZE_LIMITS[file.suffix]} MB.")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
