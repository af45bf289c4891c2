"""What somebody saw of a signal, which may be all of it or only a part."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from sigview.families import FAMILIES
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
    either_slope: bool = False

    def with_either_slope(self) -> Self:
        """For "diagonal", which does not say which way a row of lamps leans."""
        patterns = tuple(
            pattern._replace(heads=tuple(map(_both_slopes, pattern.heads)))
            if FAMILIES[pattern.family].has_rows
            else pattern
            for pattern in self.patterns
        )
        return replace(self, patterns=patterns, either_slope=True)

    def with_fittings_in_doubt(self) -> Self:
        """A loose "I think" may be about the mount, marker or plaques, so they are open."""
        patterns = tuple(
            pattern._replace(
                mounts=pattern.mounts if Mount.CAB in pattern.mounts else (), markers=None
            )
            for pattern in self.patterns
        )
        return replace(
            self, patterns=patterns, plaques=(), absent=frozenset(), staggered=None, spaced=None
        )


def _both_slopes(head: SeenHead) -> SeenHead:
    return (*head, *(replace(words, angle=135) for words in head if words.angle == 45))
