"""Answer a description: with readings where it is certain, and with candidates where it is not."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from sigview.identification.candidates import (
    Candidate,
    as_candidates,
    by_restrictiveness,
    candidates,
    fits,
)
from sigview.identification.open_points import open_point
from sigview.identification.railroad_names import narrowed
from sigview.identification.reading import Reading, listings, read, read_everywhere
from sigview.identification.signs import (
    has_another_colour,
    is_plain_board,
    is_told_whole,
    signs_like,
)
from sigview.identification.unlisted import imperfect
from sigview.model.errors import NotationError
from sigview.model.look import Sign, Signal
from sigview.model.ruleset import Entry, Ruleset
from sigview.notation.parsing import MAX_LENGTH, parse_sighting, parse_sign
from sigview.notation.sighting import Sighting
from sigview.notation.signs import SignWords, parse_sign_words
from sigview.notation.writing import words

IMPERFECT = (
    "A signal with a lamp out is imperfectly displayed. Crews take it as showing the most "
    "restrictive indication that it can give, whatever its other lamps show."
)
_WHICH_SIGN = "What shape is it, and what is written on it?"
_SIGN_OR_SIGNAL = "Is it a signal, or a fixed sign?"


class Answer(NamedTuple):
    """`readings` are certain. `candidates` are what it could be, until `questions` are answered.

    `rulesets` are the books that were searched, and `named` says whether the phrase chose them.
    `sighting` is None for a fixed sign.
    """

    rulesets: list[Ruleset]
    named: bool
    sighting: Sighting | None
    readings: list[Reading]
    candidates: list[Candidate]
    questions: tuple[str, ...] = ()

    @property
    def signal(self) -> Signal | None:
        """The one signal that was described, listed or not."""
        return self.sighting.signal if self.sighting else None

    @property
    def notice(self) -> str:
        return IMPERFECT if self.sighting and self.sighting.lamp_out else ""


def answer(text: str, rulesets: Sequence[Ruleset]) -> Answer:
    """Raises NotationError for a word that it does not know, or words that contradict."""
    named, rest = narrowed(text[: MAX_LENGTH + 1], rulesets)
    if len(text) > MAX_LENGTH or not rest:
        named, rest = [], text
    books = named or list(rulesets)
    if sign := parse_sign(rest):
        return Answer(books, bool(named), None, _sign_readings(sign, books), [])
    if described := parse_sign_words(rest):
        return _about_sign(described, books)._replace(named=bool(named))
    return _about_signal(_sighting_in(rest, books), books)._replace(named=bool(named))


def answer_in(
    text: str, books: Sequence[Ruleset], library: Callable[[], Sequence[Ruleset]]
) -> Answer:
    """For books that were chosen beforehand. A phrase that names another railroad is an error."""
    try:
        return answer(text, books)
    except NotationError:
        others = narrowed(text[:MAX_LENGTH], library()).rulesets
        if not others or {book.id for book in others} & {book.id for book in books}:
            raise
    chosen, said = (" or ".join(book.title for book in group) for group in (books, others))
    raise NotationError(f"the phrase names {said}, but the ruleset chosen is {chosen}")


def _sighting_in(text: str, books: list[Ruleset]) -> Sighting:
    """ "Level over vertical" may be arms or rows of lamps, unless the books list only one."""
    listed = [(each.signal, book) for book in books for each in listings(book)]
    sighting = parse_sighting(text, {signal.family for signal, _ in listed})
    if sighting.signal and text.strip().lower() == words(sighting.signal).lower():
        # In the caption that sigview itself writes, "diagonal" rises to the right.
        return replace(sighting, either_slope=False)
    if len({pattern.family for pattern in sighting.patterns}) == 1 or sighting.lamp_out:
        return sighting
    fitting = {signal.family for signal, book in listed if fits(sighting, signal, book)}
    return parse_sighting(text, fitting) if len(fitting) == 1 else sighting


def _about_signal(sighting: Sighting, books: list[Ruleset]) -> Answer:
    if sighting.signal:
        return _about_whole_signal(sighting, sighting.signal, books)
    found: list[Candidate] = []
    for book in books:
        if sighting.lamp_out:
            found += as_candidates(imperfect(sighting, book), book)
        else:
            found += candidates(sighting, book)
    return Answer(books, False, sighting, [], by_restrictiveness(found), sighting.questions)


def _about_whole_signal(sighting: Sighting, signal: Signal, books: list[Ruleset]) -> Answer:
    readings: list[Reading] = []
    found: list[Candidate] = []
    asked: dict[str, None] = {}
    for book in books:
        if question := open_point(sighting, signal, book):
            asked[question] = None
            found += candidates(sighting, book)
        else:
            readings += read(signal, book)
    if asked and not readings:
        sighting = replace(sighting, signal=None, questions=tuple(asked), likely=signal)
    return Answer(books, False, sighting, readings, by_restrictiveness(found), tuple(asked))


def _sign_readings(sign: Sign, books: list[Ruleset]) -> list[Reading]:
    return [
        Reading(Entry(book, rule), appearance)
        for book in books
        for rule in book.rules
        for appearance in rule.appearances
        if appearance.look == sign
    ]


def _about_sign(described: SignWords, books: list[Ruleset]) -> Answer:
    sighting = parse_sighting(described.slang_for) if described.slang_for else None
    readings: list[Reading] = []
    found: list[Candidate] = []
    for book in books:
        signs = signs_like(described, book)
        whole = [each for each in signs if is_told_whole(described, each)]
        rivals = [s for s in signs if s not in whole and not has_another_colour(described, s)]
        as_signal = read_everywhere(sighting.signal, [book]) if sighting and sighting.signal else []
        # "Red board" is a crew's word for a red signal, unless the book has that very sign.
        plain = any(is_plain_board(described, each) for each in signs)
        if as_signal and (not signs or (described.slang_for == "red" and not plain)):
            readings += as_signal
            found += signs
        elif len(whole) == 1 and not (rivals or as_signal):
            readings.append(Reading(whole[0].entry, whole[0].appearances[0]))
            found += [each for each in signs if each is not whole[0]]
        else:
            lit = f"A signal that shows {described.slang_for}."
            found += [*(Candidate(r.entry, (r.appearance,), lit) for r in as_signal), *signs]
    questions = (_SIGN_OR_SIGNAL if sighting else _WHICH_SIGN,) if found else ()
    return Answer(books, False, sighting if readings else None, readings, found, questions)
