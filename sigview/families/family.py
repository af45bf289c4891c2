"""What a kind of signal says about itself. The defaults suit a head that is one lamp."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from sigview.model.errors import UnclearLookError
from sigview.model.look import COLOURS, DARK, Head, Mount, Signal
from sigview.model.ruleset import Ruleset

# A colour that people name, and that only a position light tells from yellow.
AMBER = "amber"
ANGLE_WORDS = {0: "horizontal", 45: "diagonal", 90: "vertical", 135: "reverse diagonal"}
# The angle that goes with each colour, wherever a row of lamps shows one.
ROW_ANGLES = {"R": 0, "Y": 45, "G": 90, "L": 135}


@dataclass
class HeadWords:
    """What a description says of one head. `form` is a word such as "arm" or "dot"."""

    colour: str = ""
    angle: int | None = None
    blade: str = ""
    flashing: bool = False
    form: str = ""
    # The words that fit no field, such as "lamp". A family may tell its heads apart by them.
    nouns: set[str] = field(default_factory=set)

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
    # Kinds of word that only this family has, so that using one names the family.
    own_words: frozenset[str] = frozenset()
    unit = "head"
    click_hint = "Click a lamp to change it"
    mounts: tuple[Mount, ...] = (Mount.HIGH, Mount.DWARF)
    # The colours that a key or a menu can give a head.
    colours = "GYRL" + DARK
    one_head = False
    has_markers = False
    has_moving_arms = False
    # Whether heads may be staggered or widely spaced on the mast.
    has_spacing = False

    # Reading and writing

    def heads(self, described: Sequence[HeadWords], mount: Mount) -> tuple[Head, ...]:
        return tuple(self.head(words, mount) for words in described)

    def head(self, words: HeadWords, mount: Mount) -> Head:
        if words.angle is not None or words.form:
            raise UnclearLookError(f"a {self.label.lower()} cannot show that angle")
        return Head(words.lens, words.flashing)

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
