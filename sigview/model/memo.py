"""Work derived from a ruleset is done once, and is freed with the ruleset."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from sigview.model.ruleset import Ruleset

_Derived = TypeVar("_Derived")


def per_ruleset(derive: Callable[[Ruleset], _Derived]) -> Callable[[Ruleset], _Derived]:
    @wraps(derive)
    def remembered(ruleset: Ruleset) -> _Derived:
        # Kept on the ruleset itself: a weak table would be pinned by values that refer back.
        if derive not in ruleset.indexes:
            ruleset.indexes[derive] = derive(ruleset)
        derived: _Derived = ruleset.indexes[derive]
        return derived

    return remembered
