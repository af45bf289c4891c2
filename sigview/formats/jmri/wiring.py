"""How JMRI's outputs stand for what is seen, on each kind of signal.

`WIRINGS` has one entry for each family. An entry refuses whatever JMRI's own systems wire in
more than one way, because no look is better than a wrong one.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from sigview.families import FAMILIES
from sigview.families.family import Family
from sigview.formats.jmri import descriptions
from sigview.formats.jmri.lamps import head_of
from sigview.formats.jmri.system import Mast, Showing
from sigview.model.look import DARK, Head, Marker, Mount, Signal, usual_marker_colour

WIRED = "JMRI gives its wiring, not its lamps"
_RED, _UNLIT = Head("R"), Head(DARK)


class UncertainLookError(Exception):
    """Says why one aspect of a mast is not drawn."""


class Wiring:
    """Colour lights: each output is one head, from the top down."""

    # The words that name this hardware in a mast's name or file name, and in a description.
    named = described = r"search ?lights?|colou?r ?lights?"
    # What a look rests on, besides the outputs. A look that rests on nothing more is documented.
    inference = ""
    # Whether a permissive signal of this kind is told by a number plate.
    has_number_plates = True

    def __init__(self, family: Family) -> None:
        self.family = family

    def refusal(self, mast: Mast) -> str:
        """Why none of a mast's aspects can be drawn."""
        if descriptions.has_marker(mast):
            return "it has a marker or fixed lamp that JMRI omits"
        if descriptions.named_count(mast) not in (0, mast.outputs):
            return f"its outputs are not one to a head: {WIRED}"
        return ""

    def signal(self, mast: Mast, lamps: Sequence[Head], dwarf: bool) -> Signal:
        heads = tuple(self.family.head_showing(lamp.colour, lamp.flashing) for lamp in lamps)
        return Signal(heads, self.family.key, Mount.DWARF if dwarf else Mount.HIGH)

    def twins(self, mast: Mast, showing: Showing, masts: Sequence[Mast]) -> list[Showing]:
        """The showings that these outputs do not tell apart from this one."""
        return [other for other in mast.showings if other.shows == showing.shows]


class _ColourPosition(Wiring):
    """Three outputs: the upper markers, the disc, the lower markers."""

    named = r"colou?r position|\bcpl\b"
    described = r"colou?r position"
    inference = "marker positions"
    has_number_plates = False

    def refusal(self, mast: Mast) -> str:
        lit = [lamps for lamps in _every_showing(mast) if set(lamps) != {_UNLIT}]
        if mast.outputs == 3 and all(
            disc != _UNLIT and _UNLIT in (upper, lower) for upper, disc, lower in lit
        ):
            return ""
        return f"a colour position light whose outputs are not markers, disc, markers: {WIRED}"

    def signal(self, mast: Mast, lamps: Sequence[Head], dwarf: bool) -> Signal:
        upper, disc, lower = lamps
        signal = super().signal(mast, [disc], dwarf)
        row, lamp = ("bottom", lower) if upper == _UNLIT else ("top", upper)
        if lamp == _UNLIT:
            return signal
        sides = {"G": "", "Y": "-left", "R": "-right"}
        if lamp.colour not in sides:
            raise UncertainLookError("a lunar output does not say which marker is lit")
        place = row + sides[lamp.colour]
        return replace(signal, marker=Marker(place, usual_marker_colour(place), lamp.flashing))


class _Position(Wiring):
    """One output for each head. Its colour stands for the angle of a row of lamps."""

    named = r"position ?lights?|\bpl\b|pedestal"
    described = r"position ?lights?"
    inference = "rows of lamps"
    has_number_plates = False

    def refusal(self, mast: Mast) -> str:
        if descriptions.is_permissive(mast):
            return "a permissive position light, whose marker lamp JMRI omits"
        if _is_true_dwarf(mast):
            return f"a dwarf position light: {WIRED}"
        return super().refusal(mast)

    def signal(self, mast: Mast, lamps: Sequence[Head], dwarf: bool) -> Signal:
        if dwarf and len(lamps) == 1:
            raise UncertainLookError(f"a dwarf position light: {WIRED}")
        if any(lamp.colour == "R" for lamp in lamps[1:]):
            raise UncertainLookError("a red lower output may be a marker lamp or a row of lamps")
        # Rule charts draw a high signal without its lower head where that is unlit.
        shown = lamps[:1] if not dwarf and set(lamps[1:]) == {_UNLIT} else lamps
        signal = super().signal(mast, shown, dwarf)
        if lamps[0].colour == "R" and re.search(r"\bred\b", descriptions.all_words(mast)):
            signal = replace(
                signal, heads=(replace(signal.heads[0], colour="R"), *signal.heads[1:])
            )
        return replace(signal, mount=Mount.PEDESTAL) if dwarf else signal

    def twins(self, mast: Mast, showing: Showing, masts: Sequence[Mast]) -> list[Showing]:
        # A marker has no output. If another mast shows a different aspect by the same rows and
        # is not said to have the marker, then this mast may be the one that has it.
        peers = (
            other
            for other in masts
            if other.family is self.family
            and not (descriptions.has_marker(other) or descriptions.states_number_plate(other))
            and not _is_true_dwarf(other)
        )
        rows = _lit_outputs(showing)
        return [twin for peer in peers for twin in peer.showings if _lit_outputs(twin) == rows]


class _Arms(Wiring):
    """One output for each arm: its lamp's colour, which fixes the angle in the upper quadrant."""

    named = r"semaphor\w*|\bsema?\b|(?<!doll )\barms?\b|\bblades?\b|quadrant|formsignal|\bse \d"
    described = (
        r"semaphor\w*|quadrant|formsignal|\b(single|one|double|two|triple|three|\d) (arm|blade)s?\b"
    )
    inference = "arm position"

    def refusal(self, mast: Mast) -> str:
        if re.search(r"lower quadrant|\blq\b", descriptions.all_words(mast)):
            return "a lower-quadrant semaphore, whose lamps do not fix its arms' angles"
        if not self._rises(mast) and not any(set(each) == {_RED} for each in _every_showing(mast)):
            return "a semaphore, and nothing says which way its arms move"
        return "" if self._ends_in_a_lamp(mast) else super().refusal(mast)

    def signal(self, mast: Mast, lamps: Sequence[Head], dwarf: bool) -> Signal:
        if any(lamp.flashing or lamp.colour not in "RYG" for lamp in lamps):
            raise UncertainLookError("a lunar, flashing or dark lamp does not give an arm's angle")
        if set(lamps) != {_RED} and not self._rises(mast):
            raise UncertainLookError("nothing says which way the arm moves")
        signal = super().signal(mast, lamps, dwarf)
        if self._ends_in_a_lamp(mast):
            return replace(signal, heads=(*signal.heads[:-1], _RED))
        return signal

    def _rises(self, mast: Mast) -> bool:
        """A lower-quadrant arm has two positions, so a top arm with three is an upper one."""
        top = {lamps[0] for lamps in _every_showing(mast)}
        stated = "upper quadrant" in descriptions.all_words(mast)
        return stated or top >= set(map(Head, "RYG"))

    def _ends_in_a_lamp(self, mast: Mast) -> bool:
        """A fixed lamp is written like an arm. Only the name and the count tell them apart."""
        below = re.search(r"(lower|over( a)?) red marker", descriptions.all_words(mast))
        last = {lamps[-1] for lamps in _every_showing(mast)} - {_UNLIT}
        return (
            bool(below)
            and last == {_RED}
            and 0 < descriptions.named_count(mast) == mast.outputs - 1
        )


# Where two match the same words, the first counts. The last is meant where none is named.
WIRINGS: dict[str, Wiring] = {
    key: wiring(FAMILIES[key])
    for key, wiring in (
        ("cpl", _ColourPosition),
        ("position", _Position),
        ("semaphore", _Arms),
        ("light", Wiring),
    )
}


def wirings_named(mast: Mast) -> list[Wiring]:
    """The kinds of hardware in the mast's name; or else in its file's name, or its description."""
    name, file, description = descriptions.texts_of(mast)
    for text, is_title in ((name, True), (file, True), (description, False)):
        found = []
        for wiring in WIRINGS.values():
            pattern = wiring.named if is_title else wiring.described
            text, times = re.subn(rf"(?:{pattern})( lights?\b)?", "", text)
            if times:
                found.append(wiring)
        if found:
            return found
    return []


def _every_showing(mast: Mast) -> list[list[Head]]:
    """The lamps of each showing whose outputs are all known."""
    known = ([lamp for show in each.shows if (lamp := head_of(show))] for each in mast.showings)
    return [lamps for lamps in known if len(lamps) == mast.outputs]


def _lit_outputs(showing: Showing) -> list[Head | None]:
    lamps = list(map(head_of, showing.shows))
    while lamps and lamps[-1] == _UNLIT:
        lamps.pop()
    return lamps


def _is_true_dwarf(mast: Mast) -> bool:
    """A low position light with two heads is a pedestal, unless it is called a dwarf."""
    called_so = "dwarf" in descriptions.stated(mast.name)
    return descriptions.is_dwarf(mast) and (mast.outputs == 1 or called_so)
