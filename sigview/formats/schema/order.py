"""How `order` and `appearance_order` move inherited rules and looks without restating them."""

from collections.abc import Hashable, Sequence
from typing import TypeVar

_Key = TypeVar("_Key", bound=Hashable)


def rearranged(keys: Sequence[_Key], order: Sequence[_Key]) -> list[_Key]:
    """The keys in `order` trade places among themselves. All others stay where they are."""
    moved = set(keys).intersection(order)
    in_turn = (key for key in dict.fromkeys(order) if key in moved)
    return [next(in_turn) if key in moved else key for key in keys]


def order_needed(keys: Sequence[_Key], wanted: Sequence[_Key]) -> list[_Key]:
    """The shortest `order` that turns `keys` into `wanted`."""
    return [key for key, now in zip(wanted, keys, strict=True) if key != now]
