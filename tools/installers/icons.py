"""The application's icon, in the forms that desktops ask for."""

import struct
from pathlib import Path

from environment import ROOT
from installers.programs import run

SVG = ROOT / "icons" / "sigview.svg"
SIZES = (16, 24, 32, 48, 64, 256)


def write_png(file: Path, size: int) -> Path:
    file.parent.mkdir(parents=True, exist_ok=True)
    run("rsvg-convert", "--width", str(size), "--height", str(size), "--output", file, SVG)
    return file


def ico(pngs: dict[int, bytes]) -> bytes:
    """A Windows icon that holds square PNG files, given by their size."""
    parts = [struct.pack("<3H", 0, 1, len(pngs))]
    offset = 6 + 16 * len(pngs)
    for size, png in pngs.items():
        # A side has one byte, where 0 stands for 256.
        parts.append(struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(png), offset))
        offset += len(png)
    return b"".join([*parts, *pngs.values()])
