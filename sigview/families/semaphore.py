"""Semaphores: arms of the upper or the lower quadrant, and lamps with no arm on the same mast.

An arm with no colour shows the one that goes with its angle. A lowered arm always has its colour,
because lower-quadrant spectacles vary. A head with no angle is a lamp with no arm.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from sigview.families.family import ANGLE_WORDS, Family, HeadWords, join
from sigview.model.errors import UnclearLookError, UnsettledLookError
from sigview.model.look import BLADES, COLOURS, DARK, Head, Mount, Signal
from sigview.model.ruleset import Ruleset

LOWERED = -60
UPPER_QUADRANT = {0: "R", 45: "Y", 90: "G"}
_ANGLES = {colour: angle for angle, colour in UPPER_QUADRANT.items()}
_DISTANT_BLADE = "fishtail"


def arm_colour(arm: Head) -> str:
    """The colour that an arm's lamp shows."""
    return arm.colour or UPPER_QUADRANT[arm.angle or 0]


def is_lower_quadrant(signal: Signal, by_default: bool) -> bool:
    """Whether the level arms of a mast drop. Where all are level, the railroad's way settles it."""
    angles = [arm.angle for arm in signal.heads if arm.angle]
    return LOWERED in angles if angles else by_default


class Semaphore(Family):
    key = "semaphore"
    label = "Semaphore"
    names = ("semaphore", "semaphores")
    vocabulary: ClassVar = {
        ("noun", "arm"): "arm, arms, blade, blades, armed, paddle",
        ("blade", "square"): "square, square ended, square end",
        ("blade", "pointed"): "pointed, pointy",
        ("blade", "fishtail"): "fishtail, fish tail, notched, forked, swallowtail",
        ("angle", str(LOWERED)): "lowered, dropped, down, drooping, drooped, hanging down",
        ("angle", "45 90"): "up, raised",
        ("trait", "lower quadrant"): "lower quadrant, lq",
        ("trait", "upper quadrant"): "upper quadrant, uq",
    }
    unit = "arm"
    click_hint = "Click an arm to move it"
    has_moving_arms = True

    def heads(self, described: Sequence[HeadWords], mount: Mount) -> tuple[Head, ...]:
        # With no angle anywhere, as in "semaphore G/R", the colours are those of arms.
        angled = any(words.angle is not None for words in described)
        armed = [w.angle is not None or w.blade or "arm" in w.nouns for w in described]
        return tuple(
            Head(words.lens, bool(words.flashing))
            if words.lens
            and not arm
            and (angled or (any(armed) and words.nouns & {"lamp", "marker"}))
            else self.head(words, mount)
            for words, arm in zip(described, armed, strict=True)
        )

    def head(self, words: HeadWords, mount: Mount) -> Head:
        lower = "lower quadrant" in words.nouns
        angle = words.angle
        if angle is None:
            angle = ({"G": LOWERED, "R": 0} if lower else _ANGLES).get(words.lens)
        if angle is None or (words.angle is None and "painted" in words.nouns):
            raise UnsettledLookError("At what angle does the arm stand?")
        if angle not in (*UPPER_QUADRANT, LOWERED):
            raise UnclearLookError(
                f"a semaphore arm stands at 0, 45 or 90 degrees, or is lowered to {LOWERED}"
            )
        if ("upper quadrant" in words.nouns and angle < 0) or (lower and angle > 0):
            raise UnclearLookError(
                "an upper-quadrant arm rises, and a lower-quadrant arm is 'level' or 'lowered'"
            )
        like = Head(flashing=bool(words.flashing), blade=words.blade)
        arm = _arm(angle, words.lens, like)
        if "painted" in words.nouns and arm != _arm(angle, "", like):
            raise UnsettledLookError("Is that the colour of the blade, or of its lamp?")
        return arm

    def could_show(self, words: HeadWords, head: Head) -> bool:
        seen = replace(words, colour="") if "painted" in words.nouns else words
        armless = head.angle is None and "arm" in words.nouns
        other_quadrant = "upper quadrant" if head.angle == LOWERED else "lower quadrant"
        fits_quadrant = not head.angle or other_quadrant not in words.nouns
        return not armless and fits_quadrant and super().could_show(seen, head)

    def code(self, head: Head) -> str:
        angle = "" if head.angle is None else str(head.angle)
        return ":".join(filter(None, (angle, head.blade, head.colour)))

    def words(self, head: Head) -> str:
        flashing, colour = "flashing" if head.flashing else "", COLOURS.get(head.colour, "")
        if head.angle is None:
            return join(flashing, colour, "lamp")
        return join(head.blade, "arm", ANGLE_WORDS.get(head.angle, "lowered"), flashing, colour)

    def colour_of(self, head: Head) -> str:
        return arm_colour(head)

    def head_showing(self, colour: str, flashing: bool = False) -> Head:
        return Head(angle=_ANGLES.get(colour, 0))

    def normalised(self, signal: Signal) -> Signal | None:
        return signal if any(head.angle is not None for head in signal.heads) else None

    def cycle(self, signal: Signal, at: int, ruleset: Ruleset | None) -> list[Head]:
        head = signal.heads[at]
        if head.angle is None:
            return super().cycle(signal, at, ruleset)
        if _drops(signal, ruleset):
            level = "Y" if head.blade == _DISTANT_BLADE else "R"
            return [_arm(0, level, head), _arm(LOWERED, "G", head)]
        return [_arm(angle, "", head) for angle in UPPER_QUADRANT]

    def place_in_cycle(self, head: Head, cycle: list[Head]) -> int:
        angles = [each.angle for each in cycle]
        if head.angle is None or head.angle not in angles:
            return super().place_in_cycle(head, cycle)
        return angles.index(head.angle)

    def other_states(self, signal: Signal, at: int) -> list[Head]:
        head = signal.heads[at]
        arms = [_arm(angle, "", head) for angle in (*UPPER_QUADRANT, LOWERED)]
        if head.angle is None:
            return arms
        lenses = [_arm(head.angle, colour, head) for colour in "GYRL"]
        blades = [replace(head, blade=blade) for blade in BLADES]
        return [*arms, *lenses, *blades, Head(arm_colour(head), head.flashing)]

    def coloured(self, signal: Signal, at: int, colour: str, ruleset: Ruleset | None) -> Head:
        """An arm goes to the angle that its colour usually has."""
        head = signal.heads[at]
        if head.angle is None:
            return super().coloured(signal, at, colour, ruleset)
        if colour == DARK:
            return head
        angles = {"G": LOWERED, "R": 0} if _drops(signal, ruleset) else _ANGLES
        return _arm(angles.get(colour, head.angle), colour, head)

    def added_head(self, signal: Signal) -> Head:
        return Head(angle=0, blade=signal.heads[-1].blade)

    def idle(self, signal: Signal, at: int, ruleset: Ruleset | None) -> Head:
        if signal.heads[at].angle is None:
            return Head(DARK)
        return replace(self.cycle(signal, at, ruleset)[0], flashing=False)


def _arm(angle: int, colour: str, like: Head) -> Head:
    if angle == LOWERED:
        colour = colour or "G"
    elif colour == UPPER_QUADRANT[angle]:
        colour = ""
    return Head(colour, like.flashing, angle, like.blade)


def _drops(signal: Signal, ruleset: Ruleset | None) -> bool:
    return is_lower_quadrant(signal, bool(ruleset and ruleset.lower_quadrant))
