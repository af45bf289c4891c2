"""What a search comes to for this user: which books lead, and what the canvas may show."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from sigview.comparison.grouping import book_rank
from sigview.identification.answer import Answer
from sigview.identification.search import Findings, search
from sigview.model.ruleset import Ruleset
from sigview.window.state.selection import Place, place_of


class Outcome(NamedTuple):
    """`leading` are the books answered in full: those named, or else the current and the pinned.

    The first of them is the canvas's book.
    """

    text: str
    findings: Findings
    leading: list[Ruleset]
    pinned: Collection[str]

    @property
    def home(self) -> Ruleset:
        return self.leading[0]

    @property
    def certain(self) -> Place | None:
        """What the canvas shows: a reading, or a signal that is known to be unlisted."""
        if not (answer := self.findings.answer):
            return None
        for reading in answer.readings:
            if reading.entry.ruleset is self.home:
                return place_of(reading.entry, answer.signal or reading.appearance.look)
        unlisted = answer.signal and not answer.questions
        return Place(self.home, None, answer.signal) if unlisted else None

    @property
    def partial(self) -> Answer | None:
        """The answer, where its questions stand in the way of a certain reading."""
        answer = self.findings.answer
        return answer if answer and answer.questions and not self.certain else None


def outcome_of(
    text: str, rulesets: Sequence[Ruleset], current: Ruleset, pinned: Collection[str]
) -> Outcome:
    ranked = sorted(rulesets, key=lambda book: (book is not current, book_rank(book, pinned)))
    findings = search(text, ranked)
    if (answer := findings.answer) and answer.named:
        answering = {each.entry.ruleset for each in answer.readings}
        answering |= {each.entry.ruleset for each in answer.candidates}
        leading = sorted(answer.rulesets, key=lambda b: (b is not current, b not in answering))
    else:
        leading = [current, *(b for b in ranked if b.id in pinned and b is not current)]
    return Outcome(text, findings, leading, pinned)
