"""What somebody saw of a signal, which may be all of it or only a part."""

from dataclasses import dataclass
from typing import NamedTuple

from sigview.families.family import HeadWords
from sigview.model.look import Marker, Mount, Signal

ANY_PLAQUE = "any"
# What one head might be showing. Empty for a head that was not seen.
SeenHead = tuple[HeadWords, ...]


class Pattern(NamedTuple):
    """One way to take a description. `markers` is None where any marker, or none, would fit."""

    family: str
    mounts: tuple[Mount, ...]
    heads: tuple[SeenHead, ...]
    markers: tuple[Marker | None, ...] | None = (None,)


@dataclass(frozen=True, slots=True)
class Sighting:
    """`signal` is the one look described, if there is only one. Else `questions` would settle it.

    `staggered` and `spaced` are None where nothing was said of them. `some_plaque` is
    for a plaque that was seen and not named, and `absent` holds those said not to be there.
    `likely` is the look as told, for a description that only leaves its order or a plate open.
    """

    signal: Signal | None
    patterns: tuple[Pattern, ...] = ()
    questions: tuple[str, ...] = ()
    plaques: tuple[str, ...] = ()
    some_plaque: bool = False
    absent: frozenset[str] = frozenset()
    staggered: bool | None = None
    spaced: bool | None = None
    mount_stated: bool = False
    lamp_out: bool = False
    spaces_only: bool = False
    likely: Signal | None = None
