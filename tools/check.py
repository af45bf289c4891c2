"""Set up as `start.py` does, then run ruff, mypy, the import layers and pytest, with no display.

Any arguments go to pytest.
"""

import os
import subprocess
import sys

from environment import ROOT, prepare


def main() -> int:
    python = prepare(for_checks=True)
    checks = {
        "ruff": ["ruff", "check"],
        "ruff format": ["ruff", "format", "--check"],
        "mypy": ["mypy"],
        "import layers": ["lint-imports"],
        "pytest": ["pytest", *sys.argv[1:]],
    }
    settings = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "PYTHONUTF8": "1"}
    failed = []
    for name, (program, *arguments) in checks.items():
        print(f"== {name}", flush=True)
        if subprocess.call([str(python.with_name(program)), *arguments], cwd=ROOT, env=settings):
            failed.append(name)
    print(f"Failed: {', '.join(failed)}." if failed else "All checks passed.")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
