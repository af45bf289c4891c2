"""Give each entry the looks that a mast is certain to show for it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from sigview.formats.jmri.entries import RuleDraft, are_variants, draft_of, rule_number
from sigview.formats.jmri.hardware import states_number_plate
from sigview.formats.jmri.lamps import SHOWS, head_of, is_dark, means_unlit
from sigview.formats.jmri.system import Aspect, Guess, Mast, Showing
from sigview.formats.limits import MAX_APPEARANCES, MAX_FAULTS
from sigview.model.errors import did_you_mean, nearest, quoted
from sigview.model.look import (
    NUMBER_PLATE,
    Mount,
    Signal,
    plaque_order,
)
from sigview.model.meaning import STOP
from sigview.model.ruleset import Appearance, Basis

SOURCE = "JMRI"


class Lineup:
    """The entries of a system, filled mast by mast, with what went amiss on the way."""

    def __init__(self, aspects: Sequence[Aspect]) -> None:
        self._aspects = {aspect.name: aspect for aspect in aspects}
        self._spellings = {name.casefold(): name for name in self._aspects}
        self._drafts = {aspect.name: draft_of(aspect) for aspect in aspects}
        self._distant: dict[tuple[str, str], RuleDraft] = {}
        self._nearest = lru_cache(lambda name: nearest(name, self._aspects, 1, cutoff=0.5))
        self.warnings: list[str] = []
        self.left_out: list[str] = []

    @property
    def drafts(self) -> list[RuleDraft]:
        return [*self._drafts.values(), *self._distant.values()]

    def add(self, mast: Mast, guess: Guess) -> None:
        showings = mast.showings[:MAX_APPEARANCES]
        defined = [(s, aspect) for s in showings if (aspect := self._aspect(mast, s))]
        if mast.left_out or not guess.include:
            why = mast.left_out or (guess == mast.guess and mast.doubt) or "not chosen"
            self.left_out.append(f"{mast.file} ({mast.name}): {why}")
            return
        if len(mast.showings) > len(showings):
            self.left_out.append(f"{mast.file}: all past the limit of {MAX_APPEARANCES} aspects")
        alike = defaultdict(list)
        for showing, aspect in defined:
            alike[showing.shows].append((showing, aspect))
        for showing, aspect in defined:
            why = _uncertain(mast, showing, aspect)
            if why := why or self._rival(showing, aspect, alike[showing.shows]):
                self.left_out.append(f"{mast.file}:{showing.line}: {quoted(aspect.name)}: {why}")
            else:
                draft = self._draft(mast, showing, aspect)
                draft.add(*_appearance(mast, guess, showing, draft))

    def _aspect(self, mast: Mast, showing: Showing) -> Aspect | None:
        name = showing.aspect
        if name in self._aspects:
            return self._aspects[name]
        spelling = self._spellings.get(name.casefold())
        if len(self.warnings) < MAX_FAULTS:
            if spelling:
                outcome = f"is read as {quoted(spelling)}, which differs in letter case"
            else:
                hint = "".join(f"; the nearest name is {quoted(n)}" for n in self._nearest(name))
                outcome = f"is not an aspect of this system, and is left out{hint}"
            self.warnings.append(f"{mast.file}:{showing.line}: {quoted(name)} {outcome}")
        return self._aspects[spelling] if spelling else None

    def _rival(self, showing: Showing, aspect: Aspect, alike: list[tuple[Showing, Aspect]]) -> str:
        """Equal outputs under different pictures: something unlisted tells the two apart."""
        draft = self._drafts[aspect.name]
        if draft.meaning == {"here": STOP}:
            return ""  # It is the other aspect that needs the plate or the extra lamp.
        for other, other_aspect in alike:
            rival = self._drafts[other_aspect.name]
            pictured = showing.picture and other.picture and showing.picture != other.picture
            same = bool(draft.meaning) and draft.meaning == rival.meaning
            if pictured and not same and not are_variants(draft, rival, share_a_look=True):
                return f"only its picture tells it from {quoted(rival.name)}"
        return ""

    def _draft(self, mast: Mast, showing: Showing, aspect: Aspect) -> RuleDraft:
        """A distant signal that cites a rule of its own does not mean what a block signal does."""
        draft = self._drafts[aspect.name]
        cited = rule_number(showing.reference) if re.match(r"(?i)rule", showing.reference) else ""
        if not (mast.distant and cited and draft.number) or cited in draft.number.split(" / "):
            return draft
        note = "JMRI gives distant signals this rule number, but not the rule's wording."
        own = RuleDraft(cited, f"{aspect.name} (distant signal)", line=aspect.line, notes=[note])
        return self._distant.setdefault((cited, aspect.name), own)


def _uncertain(mast: Mast, showing: Showing, aspect: Aspect) -> str:
    if not showing.shows:
        return "it gives no lamps (no <show>)"
    for show in showing.shows:
        if not head_of(show):
            return f"unknown colour {quoted(show)}{did_you_mean(show, SHOWS)}"
    if showing.aspect in mast.unsure:
        return "nothing in the files says that its outputs are the lamps as seen"
    if is_dark(showing) and (mast.family.has_moving_arms or not means_unlit(aspect)):
        return "no lamp is lit, and the files do not say what is seen"
    return ""


def _appearance(
    mast: Mast, guess: Guess, showing: Showing, draft: RuleDraft
) -> tuple[Signal, Appearance]:
    lamps = filter(None, map(head_of, showing.shows))
    heads = tuple(mast.family.head_showing(lamp.colour, lamp.flashing) for lamp in lamps)
    plaques = set(guess.plaques)
    if draft.meaning == {"here": STOP} and guess == mast.guess and not states_number_plate(mast):
        # Layouts use Stop on permissive masts too, but a number plate would make it another rule.
        plaques.discard(NUMBER_PLATE)
    mount = Mount.DWARF if guess.dwarf else Mount.HIGH
    staggered = mast.staggered and len(heads) > 1
    look = Signal(heads, mast.family.key, mount, staggered, plaque_order(plaques))
    guessed = {
        "height": guess.dwarf or mast.guess.dwarf,
        "plaques": bool(guess.plaques or mast.guess.plaques),
        "stagger": staggered,
        "arm position": mast.family.has_moving_arms,
    }
    if not any(guessed.values()):
        return look, Appearance(look, Basis.DOCUMENTED, (SOURCE,))
    what = ", ".join(part for part, is_guessed in guessed.items() if is_guessed)
    note = f"From the mast {quoted(mast.name)}. JMRI has no field for: {what}."
    return look, Appearance(look, Basis.INFERRED, (SOURCE,), note)
