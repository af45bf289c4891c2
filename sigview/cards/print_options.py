"""What is to be printed, and how. The dialog and the command line both fill in one of these."""

import os
import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from sigview.families.look_filter import LookFilter
from sigview.model.ruleset import Appearance, Entry, Rule, Ruleset

INCH, MM = 72.0, 72 / 25.4
MOST_OFFSET_MM = 10.0


class Format(NamedTuple):
    label: str
    width: float
    height: float


LAYOUTS = {
    "cards": "Cards: signal and rule on one face",
    "flashcards": "Flashcards: signal in front, rule behind",
    "chart": "Wall chart",
    "poster": "Poster: a ruleset on one sheet",
    "pocket": "Pocket chart",
}
CARD_LAYOUTS = ("cards", "flashcards")
SIZES = {
    "3x5": Format("3 x 5 in", 3 * INCH, 5 * INCH),
    "4x6": Format("4 x 6 in", 4 * INCH, 6 * INCH),
    "a7": Format("A7", 74 * MM, 105 * MM),
    "poker": Format("Poker (2.5 x 3.5 in)", 2.5 * INCH, 3.5 * INCH),
}
PAPERS = {
    "letter": Format("Letter", 8.5 * INCH, 11 * INCH),
    "a4": Format("A4", 210 * MM, 297 * MM),
    "tabloid": Format("Tabloid (11 x 17 in)", 11 * INCH, 17 * INCH),
    "a3": Format("A3", 297 * MM, 420 * MM),
    "a2": Format("A2", 420 * MM, 594 * MM),
}
LOOKS = {"all": "Every look", "main": "One look for each rule"}
CARD_STOCK = "card"
DUPLEXES = {
    "long-edge": "Two-sided, flipped on the long edge",
    "short-edge": "Two-sided, flipped on the short edge",
    "fold": "One-sided, to fold over",
}
_LETTER_COUNTRIES = ("US", "CA", "MX", "CL", "CO", "CR", "GT", "PA", "PH", "PR", "SV", "VE")


class PrintOptions(NamedTuple):
    """`offset` moves the backs right and down, in millimetres."""

    entries: tuple[Entry, ...]
    layout: str = "cards"
    size: str = "3x5"
    paper: str = "letter"
    mono: bool = False
    look_filter: LookFilter = LookFilter()
    duplex: str = "long-edge"
    offset: tuple[float, float] = (0, 0)
    equivalents: tuple[Ruleset, ...] = ()
    looks: str = "all"

    def looks_of(self, rule: Rule) -> list[Appearance]:
        """A rule's main look is the first that passes the filter, with inferred looks last."""
        looks = self.look_filter.looks(rule)
        return sorted(looks, key=lambda look: look.inferred)[:1] if self.looks == "main" else looks

    @property
    def kept(self) -> list[Entry]:
        return [entry for entry in self.entries if self.look_filter.keeps(entry.rule)]

    @property
    def title(self) -> str:
        titles = list(dict.fromkeys(entry.ruleset.full_title for entry in self.entries))
        return titles[0] if len(titles) == 1 else "Signal aspects"

    def by_ruleset(self) -> Iterator[tuple[Ruleset, list[Rule]]]:
        for ruleset, entries in groupby(self.kept, key=lambda entry: entry.ruleset):
            yield ruleset, [entry.rule for entry in entries]


def sheet_of(paper: str | None) -> Format:
    """Charts are never printed on card stock, so there it means the usual paper."""
    return PAPERS.get(paper or "") or PAPERS[usual_paper()]


def usual_paper() -> str:
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_PAPER", "LANG"))), "")
    if "_" not in named:
        from PySide6.QtCore import QLocale

        named = QLocale.system().name()
    country = re.search(r"_([A-Z]{2})", named)
    return "a4" if country and country[1] not in _LETTER_COUNTRIES else "letter"
