"""What a kind of signal says about itself. The defaults suit a head that is one lamp."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from sigview.model.errors import UnclearLookError
from sigview.model.look import COLOURS, DARK, Head, Mount, Signal
from sigview.model.ruleset import Ruleset

# A colour that people name, and that only a position light tells from yellow.
AMBER = "amber"
# What people call a head that is one small lamp.
SINGLE_LAMPS = frozenset({"dot", "marker", "single lamp"})
ANGLE_WORDS = {0: "horizontal", 45: "diagonal", 90: "vertical", 135: "reverse diagonal"}
# The angle that goes with each colour, wherever a row of lamps shows one.
ROW_ANGLES = {"R": 0, "Y": 45, "G": 90, "L": 135}


@dataclass(frozen=True, slots=True)
class HeadWords:
    """What a description says of one head. `flashing` is None where the user could not tell.

    `nouns` holds what the head was called: "lamp", "row", "marker", or a family's own word.
    "painted" is among them where the colour stood before a noun other than "lamp".
    """

    colour: str = ""
    angle: int | None = None
    blade: str = ""
    flashing: bool | None = False
    nouns: frozenset[str] = frozenset()

    @property
    def lens(self) -> str:
        return "Y" if self.colour == AMBER else self.colour


class Family:
    """The states, notation, words and clicks of one kind of signal."""

    # The name in notation, in filters and in `Signal.family`.
    key = ""
    label = ""
    # What people call it. The first is how it is written in words.
    names: tuple[str, ...] = ()
    # Words that only this family has, as {(role, value): "word, synonym"}. Using one names it.
    vocabulary: ClassVar[Mapping[tuple[str, str], str]] = {}
    unit = "head"
    click_hint = "Click a lamp to change it"
    mounts: tuple[Mount, ...] = (Mount.HIGH, Mount.DWARF)
    # The colours that a key or a menu can give a head.
    colours = "GYRL" + DARK
    one_head = False
    has_markers = False
    has_moving_arms = False
    # Whether a head is a row of lamps, so that "two reds" can be one head.
    has_rows = False
    # Whether heads may be staggered or widely spaced on the mast.
    has_spacing = False

    # Reading and writing

    def heads(self, described: Sequence[HeadWords], mount: Mount) -> tuple[Head, ...]:
        return tuple(self.head(words, mount) for words in described)

    def head(self, words: HeadWords, mount: Mount) -> Head:
        """Raises UnsettledLookError where the words fit several heads."""
        if words.angle is not None:
            raise UnclearLookError(f"a {self.label.lower()} cannot show that angle")
        return Head(words.lens, bool(words.flashing))

    def could_show(self, words: HeadWords, head: Head) -> bool:
        """Whether a head fits what little was seen of it."""
        return (
            words.flashing in (None, head.flashing)
            and words.angle in (None, self.angle_of(head))
            and (not (words.blade and head.blade) or words.blade == head.blade)
            and (not words.colour or words.lens in self.colour_names(head))
        )

    def colour_names(self, head: Head) -> set[str]:
        """The colours that people would call a head. Many call lunar white."""
        colour = self.colour_of(head)
        return {"L", "W"} if colour in ("L", "W") else {colour}

    def angle_of(self, head: Head) -> int | None:
        return head.angle

    def as_read(self, head: Head) -> Head:
        """A head without what makes no difference to a crew."""
        return head

    def code(self, head: Head) -> str:
        """A head in notation, less the F that flashes it."""
        return head.colour

    def words(self, head: Head) -> str:
        return join("flashing" if head.flashing else "", COLOURS[head.colour])

    def colour_of(self, head: Head) -> str:
        """The colour that a head shows, or that its position stands for."""
        return head.colour

    def head_showing(self, colour: str, flashing: bool = False) -> Head:
        """The head that stands for a colour, as nearly as this hardware can."""
        return Head(colour if colour in self.colours else "L", flashing)

    def normalised(self, signal: Signal) -> Signal | None:
        """An edited signal as its notation would give it. None if it cannot exist."""
        return signal

    # Clicks

    def cycle(self, signal: Signal, at: int, ruleset: Ruleset | None) -> list[Head]:
        """What a head shows in turn as it is clicked."""
        return [*(Head(colour, signal.heads[at].flashing) for colour in "GYRL"), Head(DARK)]

    def place_in_cycle(self, head: Head, cycle: list[Head]) -> int:
        """-1 for a head that clicks alone do not give."""
        return cycle.index(head) if head in cycle else -1

    def other_states(self, signal: Signal, at: int) -> list[Head]:
        """What a head's menu offers, besides its cycle and its colours."""
        return []

    def coloured(self, signal: Signal, at: int, colour: str, ruleset: Ruleset | None) -> Head:
        return Head(DARK) if colour == DARK else replace(signal.heads[at], colour=colour)

    def added_head(self, signal: Signal) -> Head:
        return self.head_showing("R")

    def idle(self, signal: Signal, at: int, ruleset: Ruleset | None) -> Head:
        """The same hardware, showing nothing."""
        return Head(DARK)


def join(*words: str) -> str:
    return " ".join(filter(None, words))
