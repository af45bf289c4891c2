"""Give each entry the looks that a mast is certain to show for it."""

import re
from dataclasses import replace

from sigview.formats.jmri.descriptions import named_plaques, states_number_plate
from sigview.formats.jmri.entries import RuleDraft, are_variants, draft_of, rule_number
from sigview.formats.jmri.hardware import UNSURE
from sigview.formats.jmri.lamps import SHOWS, head_of, is_dark, means_unlit
from sigview.formats.jmri.system import Aspect, Guess, Mast, Showing, System
from sigview.formats.jmri.wiring import WIRINGS, UncertainLookError
from sigview.formats.limits import MAX_APPEARANCES, MAX_FAULTS
from sigview.model.errors import did_you_mean, nearest, quoted
from sigview.model.look import MAX_PLAQUES, NUMBER_PLATE, Head, plaque_order
from sigview.model.meaning import STOP
from sigview.model.ruleset import Appearance, Basis

SOURCE = "JMRI"


class Lineup:
    """The entries of a system, filled mast by mast, with what went wrong on the way."""

    def __init__(self, system: System) -> None:
        self._masts = system.masts
        self._aspects = {aspect.name: aspect for aspect in system.aspects}
        self._spellings = {_spelling(name): aspect for name, aspect in self._aspects.items()}
        self._drafts = {aspect.name: draft_of(aspect) for aspect in system.aspects}
        self._distant: dict[tuple[str, str], RuleDraft] = {}
        self._warned: set[str] = set()
        self.warnings: list[str] = []
        self.left_out: list[str] = []

    @property
    def drafts(self) -> list[RuleDraft]:
        return [*self._drafts.values(), *self._distant.values()]

    def add(self, mast: Mast, guess: Guess) -> None:
        showings = mast.showings[:MAX_APPEARANCES]
        self._check_names(mast)
        if mast.left_out or not guess.include:
            why = mast.left_out or (guess == mast.guess and mast.doubt) or "not chosen"
            self.left_out.append(f"{mast.file} ({mast.name}): {why}")
            return
        if len(mast.showings) > len(showings):
            self.left_out.append(f"{mast.file}: all past the limit of {MAX_APPEARANCES} aspects")
        for showing in showings:
            if aspect := self._aspect(showing.aspect):
                try:
                    self._add_look(mast, guess, showing, aspect)
                except UncertainLookError as why:
                    self.left_out.append(
                        f"{mast.file}:{showing.line}: {quoted(aspect.name)}: {why}"
                    )

    def _aspect(self, name: str) -> Aspect | None:
        return self._aspects.get(name) or self._spellings.get(_spelling(name))

    def _check_names(self, mast: Mast) -> None:
        """Warn of each name that the system does not define, where it is first used."""
        shown = [(showing.aspect, showing.line) for showing in mast.showings]
        for name, line in (*shown, *(mention for mention in mast.mentions if mention[0])):
            if name in self._aspects or name in self._warned or len(self._warned) >= MAX_FAULTS:
                continue
            self._warned.add(name)
            if aspect := self._aspect(name):
                outcome = f"is read as {quoted(aspect.name)}, which is spelt a little differently"
            else:
                like = nearest(name, self._aspects, 1, cutoff=0.5)
                hint = f"; the nearest name is {quoted(like[0])}" if like else ""
                outcome = f"is not an aspect of this system, and is left out{hint}"
            self.warnings.append(f"{mast.file}:{line}: {quoted(name)} {outcome}")

    def _add_look(self, mast: Mast, guess: Guess, showing: Showing, aspect: Aspect) -> None:
        wiring = WIRINGS[mast.family.key]
        look = wiring.signal(mast, _lamps(mast, showing, aspect), guess.dwarf)
        plaques = {*guess.plaques, *self._telling_plaques(mast, showing, aspect)}
        draft = self._draft(mast, showing, aspect)
        guessed = {
            "height": guess.dwarf or mast.guess.dwarf,
            "plaques": bool(plaques or mast.guess.plaques),
            "stagger": mast.staggered and len(look.heads) > 1,
            wiring.inference: bool(wiring.inference),
        }
        if _is_stop(draft) and guess == mast.guess and not states_number_plate(mast):
            # Layouts use Stop on permissive masts, but with a number plate it is another rule.
            plaques.discard(NUMBER_PLATE)
        fitted = plaque_order(plaques)[:MAX_PLAQUES]
        look = replace(look, staggered=guessed["stagger"], plaques=fitted)
        appearance = Appearance(look, Basis.DOCUMENTED, (SOURCE,))
        if what := ", ".join(part for part, is_guessed in guessed.items() if is_guessed):
            note = f"From the mast {quoted(mast.name)}. JMRI has no field for: {what}."
            appearance = Appearance(look, Basis.INFERRED, (SOURCE,), note)
        draft.add(look, appearance)

    def _telling_plaques(self, mast: Mast, showing: Showing, aspect: Aspect) -> list[str]:
        """Where two rules have equal outputs, something unlisted must tell them apart."""
        wiring, draft = WIRINGS[mast.family.key], self._drafts[aspect.name]
        own, telling = _added_plaques(showing), []
        for twin in wiring.twins(mast, showing, self._masts):
            other = self._aspect(twin.aspect)
            rival = self._drafts[other.name] if other else draft
            same = rival is draft or (bool(draft.meaning) and draft.meaning == rival.meaning)
            if same or are_variants(draft, rival, share_a_look=True):
                continue
            if own != _added_plaques(twin):
                telling = own
            elif wiring.inference and not (wiring.has_number_plates and _is_stop(draft)):
                raise UncertainLookError(f"its outputs do not tell it from {quoted(rival.name)}")
            # It is not Stop that needs the plate or the extra lamp, but the other aspect.
            elif not _is_stop(draft) and "" != showing.picture != twin.picture != "":
                raise UncertainLookError(f"only its picture tells it from {quoted(rival.name)}")
        return telling

    def _draft(self, mast: Mast, showing: Showing, aspect: Aspect) -> RuleDraft:
        """A distant signal that cites a rule of its own does not mean what a block signal does."""
        draft = self._drafts[aspect.name]
        cited = rule_number(showing.reference) if re.match(r"(?i)rule", showing.reference) else ""
        if not (mast.distant and cited and draft.number) or cited in draft.number.split(" / "):
            return draft
        note = "JMRI gives distant signals this rule number, but not the rule's wording."
        own = RuleDraft(cited, f"{aspect.name} (distant signal)", line=aspect.line, notes=[note])
        return self._distant.setdefault((cited, aspect.name), own)


def _spelling(name: str) -> str:
    """A name without its letter case, and with hyphens between words as spaces."""
    return re.sub(r"(?<=\w)[-_](?=\w)", " ", name.casefold())


def _is_stop(draft: RuleDraft) -> bool:
    return draft.meaning == {"here": STOP}


def _added_plaques(showing: Showing) -> list[str]:
    """From a comment such as "The same as Approach Medium, with the addition of a triangle"."""
    added = re.search(r"(?i)\b(?:addition of|adds|plus)\b.*", showing.comment)
    return named_plaques(added[0])[0] if added else []


def _lamps(mast: Mast, showing: Showing, aspect: Aspect) -> list[Head]:
    if not showing.shows:
        raise UncertainLookError("it gives no lamps (no <show>)")
    for show in showing.shows:
        if not head_of(show):
            raise UncertainLookError(f"unknown colour {quoted(show)}{did_you_mean(show, SHOWS)}")
    if showing.aspect in mast.unsure:
        raise UncertainLookError(UNSURE)
    if is_dark(showing) and not means_unlit(aspect):
        raise UncertainLookError("no lamp is lit, and the files do not say what is seen")
    return list(filter(None, map(head_of, showing.shows)))
