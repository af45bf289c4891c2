"""Rows for grouped answers. A group has one short line of railroads, and opens to its rules."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from sigview.comparison.grouping import MeaningGroup, Standing
from sigview.identification.reading import Reading
from sigview.model.look import Signal
from sigview.model.ruleset import Appearance, Entry
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile, doubt_paragraph

# The height of a row's picture, in lines of text.
ANSWER_LINES = 2.9
_TONES = {Standing.DANGER: "danger", Standing.CAUTION: "caution", Standing.SAME: "good"}


def standing_badge(standing: Standing) -> Paragraph:
    tone = _TONES.get(standing, "quiet")
    return Paragraph(standing.title(), tone, bold=standing is Standing.DANGER, small=True)


def meaning_group_tile(group: MeaningGroup, signal: Signal, drawn: bool = False) -> Tile:
    """One meaning of `signal`. A group of one is that rule's own row.

    Rows are `drawn` where the signal is not in view already.
    """
    badge = standing_badge(group.standing)

    def row(reading: Reading, badge: Paragraph | None = None) -> Tile:
        place = Place(*reading.entry, signal)
        return answer_tile(place, reading.appearance, badge, drawn)

    if len(group.readings) == 1:
        return row(group.readings[0], badge)
    named = [(each.entry, each.appearance) for each in group.namesakes]
    books = books_paragraph(named, more=len(group.readings) - len(named))
    surest = surest_thumb(named)
    thumbs = [surest._replace(place=surest.place._replace(look=signal))] if drawn else []
    return group_tile(
        group.name, books, lambda: map(book_first, map(row, group.readings)), thumbs, badge
    )


def group_tile(
    title: str,
    books: Paragraph,
    members: Callable[[], Iterable[Tile]],
    thumbs: Sequence[Thumb] = (),
    badge: Paragraph | None = None,
) -> Tile:
    words = Paragraph(title, bold=True, one_line=True), books
    return Tile(words, thumbs, lines=ANSWER_LINES, badge=badge, members=members)


def book_first(answer: Tile, lead: str = "") -> Tile:
    """Among rules that share a name or a look, the railroad is what tells them apart."""
    name, book, *rest = answer.paragraphs
    return replace(
        answer,
        paragraphs=[name._replace(text=book.text), book._replace(text=lead + name.text), *rest],
    )


def answer_tile(
    place: Place, appearance: Appearance | None, badge: Paragraph | None = None, drawn: bool = True
) -> Tile:
    """One rule of another book: its name, and under that its book and number."""
    entry = place.entry
    assert entry
    where = f"{entry.ruleset.title} {entry.rule.number}".strip()
    words = [
        Paragraph(entry.rule.name, bold=True, one_line=True),
        Paragraph(where, "quiet", small=True, one_line=True),
        doubt_paragraph(entry, brief=True),
    ]
    thumbs = [Thumb(place, appearance)] if drawn and place.look else []
    if not thumbs and appearance and (appearance.doubt or appearance.inferred):
        caveat = "Look in doubt" if appearance.doubt else "Inferred look"
        words.append(Paragraph(caveat, "caution", small=True))
    return Tile(words, thumbs, place, ANSWER_LINES, badge=badge)


def books_paragraph(rules: Sequence[tuple[Entry, Appearance | None]], more: int = 0) -> Paragraph:
    """The books of these rules, each marked where its rule or look is not sure."""
    names = []
    for entry, appearance in rules:
        if entry.doubts or (appearance and appearance.doubt):
            names.append(f"{entry.ruleset.title} (in doubt)")
        elif appearance and appearance.inferred:
            names.append(f"{entry.ruleset.title} (inferred)")
        else:
            names.append(entry.ruleset.title)
    return names_paragraph(names, more)


def names_paragraph(names: Sequence[str], more: int = 0) -> Paragraph:
    text = ", ".join(names) + (f" and {more} more" if more else "")
    return Paragraph(text, "quiet", small=True, names=tuple(names), more=more)


def surest_thumb(rules: Sequence[tuple[Entry, Appearance | None]]) -> Thumb:
    """A group's picture is marked as unsure only if it is so in every book."""
    entry, appearance = min(
        rules, key=lambda each: (bool(each[1].doubt), each[1].inferred) if each[1] else (True, True)
    )
    return Thumb(place_of(entry, appearance.look if appearance else None), appearance)
