"""Position lights: each head is a row of lamps, or a single lamp.

A head with no colour has the hardware's own lamps: amber, or white on a dwarf or a pedestal.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from sigview.families.family import (
    AMBER,
    ANGLE_WORDS,
    ROW_ANGLES,
    SINGLE_LAMPS,
    Family,
    HeadWords,
    join,
)
from sigview.model.errors import UnclearLookError, UnsettledLookError
from sigview.model.look import COLOURS, DARK, Head, Mount, Signal
from sigview.model.ruleset import Ruleset

# What people call the hardware's own lamps.
_PALE = ("Y", "W", "L")
_WHITE_LAMPS = (Mount.DWARF, Mount.PEDESTAL)
# The rows of two colours that a dwarf's menu offers. The notation takes any pair.
_TWO_COLOURS = ((90, "G", "R"), (45, "Y", "R"), (135, "Y", "R"))


class PositionLight(Family):
    key = "position"
    label = "Position light"
    names = ("position light", "pl")
    vocabulary: ClassVar = {("noun", "dot"): "dot"}
    has_rows = True
    mounts = (Mount.HIGH, Mount.DWARF, Mount.PEDESTAL, Mount.CAB)
    colours = "GYRLW" + DARK

    def heads(self, described: Sequence[HeadWords], mount: Mount) -> tuple[Head, ...]:
        angles = [words.angle for words in described if words.angle is not None]
        lenses = [words.lens for words in described if words.lens not in ("", DARK)]
        one_row = len(described) == len(lenses) == 2 and not any(map(_is_dot, described))
        if not (mount is Mount.DWARF and one_row and len(angles) == 1):
            return super().heads(described, mount)
        # A dwarf has one row of two lamps, so two colours with one angle are that row.
        upper, lower = lenses
        flashing = any(words.flashing for words in described)
        row = self.head(HeadWords(upper, angles[0], flashing=flashing), mount)
        if upper != lower and not row.angle:
            raise UnclearLookError("the two lamps of a level row have one colour")
        return (row if upper == lower else replace(row, colour=upper, lower_colour=lower),)

    def head(self, words: HeadWords, mount: Mount) -> Head:
        if words.colour == DARK:
            return Head(DARK)
        angle = words.angle
        if angle is None and not _is_dot(words):
            angle = ROW_ANGLES.get(words.lens)
            if words.lens in ("Y", "W"):
                raise UnsettledLookError("Which way does the row of lamps lie?")
        if (angle is None) != _is_dot(words) or angle not in (None, *ANGLE_WORDS):
            raise UnclearLookError(
                "a position light shows a row at 0, 45, 90 or 135 degrees, or a dot"
            )
        own = words.colour == AMBER or (words.colour == "W" and mount in _WHITE_LAMPS)
        return Head("" if own else words.colour, bool(words.flashing), angle)

    def could_show(self, words: HeadWords, head: Head) -> bool:
        dot = head.angle is None and head.colour != DARK
        return (dot or not _is_dot(words)) and super().could_show(words, head)

    def colour_names(self, head: Head) -> set[str]:
        own = () if self.as_read(head).colour else _PALE
        return {*own, self.colour_of(head), head.lower_colour}

    def as_read(self, head: Head) -> Head:
        """Amber, yellow and white lamps are read by their position alone."""
        return replace(head, colour="") if head.colour in _PALE and not head.lower_colour else head

    def code(self, head: Head) -> str:
        if head.colour == DARK:
            return DARK
        row = "dot" if head.angle is None else str(head.angle)
        return ":".join(filter(None, (row, head.colour, head.lower_colour)))

    def words(self, head: Head) -> str:
        if head.colour == DARK:
            return COLOURS[DARK]
        flashing, colour = "flashing" if head.flashing else "", COLOURS.get(head.colour, "")
        row = "single lamp" if head.angle is None else ANGLE_WORDS[head.angle]
        if head.lower_colour:
            return join(flashing, row, colour, "above", COLOURS[head.lower_colour])
        return join(flashing, colour, row)

    def colour_of(self, head: Head) -> str:
        by_angle = {angle: colour for colour, angle in ROW_ANGLES.items()}
        return head.colour or ("W" if head.angle is None else by_angle[head.angle])

    def head_showing(self, colour: str, flashing: bool = False) -> Head:
        return Head(DARK) if colour == DARK else Head("", flashing, ROW_ANGLES.get(colour, 135))

    def normalised(self, signal: Signal) -> Signal:
        heads = signal.heads
        if signal.mount is not Mount.DWARF or len(heads) > 1:
            heads = tuple(replace(head, lower_colour="") for head in heads)
        if signal.mount in _WHITE_LAMPS:
            heads = tuple(replace(h, colour="") if h.colour == "W" else h for h in heads)
        return replace(signal, heads=heads)

    def cycle(self, signal: Signal, at: int, ruleset: Ruleset | None) -> list[Head]:
        # Only a lower head is ever a single lamp.
        angles = (*ANGLE_WORDS, None) if at else ANGLE_WORDS
        return [*(Head("", signal.heads[at].flashing, angle) for angle in angles), Head(DARK)]

    def place_in_cycle(self, head: Head, cycle: list[Head]) -> int:
        row = head if head.angle is None else replace(head, colour="", lower_colour="")
        return super().place_in_cycle(row, cycle)

    def other_states(self, signal: Signal, at: int) -> list[Head]:
        head = signal.heads[at]
        # The same row with other lenses, since a colour key moves the row too.
        states = [Head(colour, head.flashing, head.angle) for colour in "GYRW"]
        if signal.mount is Mount.DWARF and len(signal.heads) == 1:
            states += [
                Head(up, head.flashing, at, lower_colour=low) for at, up, low in _TWO_COLOURS
            ]
        return states

    def coloured(self, signal: Signal, at: int, colour: str, ruleset: Ruleset | None) -> Head:
        head = signal.heads[at]
        if colour == DARK:
            return Head(DARK)
        return Head(colour, head.flashing, ROW_ANGLES.get(colour, head.angle))


def _is_dot(words: HeadWords) -> bool:
    return words.angle is None and not words.nouns.isdisjoint(SINGLE_LAMPS)
