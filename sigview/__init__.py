"""Draw, read, compare, print and learn railroad signal aspects.

The names in `__all__` are the whole public API. Every submodule is private.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sigview.api import SigviewError, compare, identify, load, render

__version__ = "1.1.0"
__all__ = ["SigviewError", "compare", "identify", "load", "render"]


def __getattr__(name: str) -> object:
    # On first use, so that the command line does not pay for what it does not run.
    if name not in __all__:
        raise AttributeError(f"module 'sigview' has no attribute '{name}'")
    from importlib import import_module

    return getattr(import_module("sigview.api"), name)
