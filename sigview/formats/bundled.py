"""Where the rulesets and icons that ship with sigview are."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the two folders inside the package. A checkout has them beside it.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

RULESETS = _ROOT / "rulesets"
SHARED = RULESETS / "shared"
ICONS = _ROOT / "icons"
APPLICATION_ICON = ICONS / "sigview.svg"
# Only the installers have this folder, since only they carry other people's software.
LICENCES = _ROOT / "licences"


# Reading a ruleset asks for the icons once for each sign.
@cache
def files_in(folder: Path, suffix: str) -> dict[str, Path]:
    """Bundled files by name. Rulesets pick from these, so they can never name a path."""
    return {path.stem: path for path in sorted(folder.glob(f"*{suffix}"))}


def icon_files(family: str) -> dict[str, Path]:
    return files_in(ICONS / f"{family}s", ".svg")
