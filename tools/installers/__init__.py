"""The steps of `tools/package.py`. Standard library only.

Both installers hold one tree: `python/`, `packages/` (the wheel and what it depends on), `bin/`
and `Licences.txt`. A `._pth` file ties that Python to `packages/` and nothing else.
"""
