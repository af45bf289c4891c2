"""The rows of the side panel, made from the comparison's grouped answers."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sigview.comparison.counterparts import Counterpart, Match, false_friends, nearest
from sigview.comparison.grouping import (
    Shown,
    Standing,
    book_rank,
    group_by_look,
    group_by_meaning,
    surest_look,
)
from sigview.identification.reading import read, read_everywhere
from sigview.model.look import Look, Signal
from sigview.model.phrases import NOT_COMPARED, count
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.notation.writing import caption
from sigview.window.state.selection import PairedBy, Place, place_of
from sigview.window.widgets.tile_groups import (
    answer_tile,
    book_first,
    books_paragraph,
    group_tile,
    meaning_group_tile,
    names_paragraph,
    standing_badge,
    surest_thumb,
)
from sigview.window.widgets.tiles import Paragraph, Tile, heading_tile, note_tile

_FEWEST_LOOKS = 3


class Answers(NamedTuple):
    """The panel's rows. `books` names those of each look.

    A row's `tag` says how its rule pairs with the selection.
    """

    above: list[Tile]
    looks: list[Tile]
    below: list[Tile]
    books: list[Paragraph]

    def tiles(self, most_looks: int) -> list[Tile]:
        """Looks beyond the most that there is room for go into one group."""
        if len(self.looks) <= max(most_looks, _FEWEST_LOOKS + 1):
            return [*self.above, *self.looks, *self.below]
        kept = max(most_looks - 1, _FEWEST_LOOKS)
        books = names_paragraph([name for each in self.books[kept:] for name in each.names])
        rest = self.looks[kept:]
        more = group_tile(count(len(rest), "more look"), books, lambda: rest)
        return [*self.above, *self.looks[:kept], more, *self.below]


def answers_to(place: Place, others: Sequence[Ruleset], pinned: Collection[str]) -> Answers:
    if not others:
        return Answers([note_tile("No other ruleset is chosen. Tick some above.")], [], [], [])
    others = sorted(others, key=lambda each: book_rank(each, pinned))
    above = list(_pinned_tiles(place, [each for each in others if each.id in pinned]))
    if isinstance(place.look, Signal):
        above += [heading_tile("These lamps mean"), *_lamp_tiles(place, place.look, others, pinned)]
    above.append(heading_tile("This meaning is shown as"))
    if not (entry := place.entry):
        unlisted = "An unlisted signal has no meaning to compare."
        note = note_tile(unlisted if place.look else "Choose an aspect to compare.")
        return Answers([*above, note], [], [], [])
    if not entry.rule.meaning:
        return Answers([*above, note_tile(NOT_COMPARED)], [], [], [])
    groups, lacking = group_by_look(entry, place.look, others, pinned)
    below = [*_false_friends(entry, place.look, others), *_lacking(entry, place.look, lacking)]
    books = [books_paragraph(_rules(group)) for group in groups]
    return Answers(above, list(map(_look_tile, groups, books)), below, books)


def _pinned_tiles(place: Place, pinned: Sequence[Ruleset]) -> Iterator[Tile]:
    """Each pinned book's counterpart, after its reading of the lamps where that is a hazard."""
    if not (pinned and place.entry and place.entry.rule.meaning):
        return
    yield heading_tile("Pinned")
    for book in pinned:
        hazards = list(_hazard_tiles(place, book))
        yield from hazards
        if not (found := nearest(place.entry, book)):
            yield note_tile(f"{book.title}: no equivalent")
            continue
        row = _counterpart_tile(found, place.look)
        if all(row.target != hazard.target for hazard in hazards):
            yield book_first(row)


def _hazard_tiles(place: Place, book: Ruleset) -> Iterator[Tile]:
    if not isinstance(signal := place.look, Signal):
        return
    for standing, readings in group_by_meaning(read(signal, book), place.entry):
        for each in readings if standing in (Standing.DANGER, Standing.CAUTION) else ():
            row = answer_tile(Place(*each.entry, signal), each.appearance, standing_badge(standing))
            yield _by_lamps(book_first(row, "Same lamps: "))


def _lamp_tiles(
    place: Place, signal: Signal, others: Sequence[Ruleset], pinned: Collection[str]
) -> list[Tile]:
    groups = group_by_meaning(read_everywhere(signal, others), place.entry, pinned)
    tiles = [_by_lamps(meaning_group_tile(group, signal)) for group in groups]
    return tiles or [note_tile("No other chosen ruleset lists these lamps.")]


def _look_tile(group: Sequence[Shown], books: Paragraph) -> Tile:
    def rows() -> Iterator[Tile]:
        return (book_first(_shown_tile(*each)) for each in group)

    if len(group) == 1:
        return _shown_tile(*group[0])
    thumb = surest_thumb(_rules(group))
    if not thumb.place.look:
        return group_tile("No look is given", books, rows)
    return group_tile(caption(thumb.place.look), books, rows, [thumb])


def _rules(group: Sequence[Shown]) -> list[tuple[Entry, Appearance | None]]:
    return [(each.counterpart.entry, each.appearance) for each in group]


def _false_friends(entry: Entry, look: Look | None, others: Sequence[Ruleset]) -> list[Tile]:
    if not (friends := [friend for other in others for friend in false_friends(entry, other)]):
        return []

    def rows() -> Iterator[Tile]:
        for friend in friends:
            shown = surest_look(friend.rule, look)
            yield book_first(
                answer_tile(_place(friend, shown), shown, standing_badge(Standing.DIFFERS))
            )

    books = books_paragraph([(friend, None) for friend in friends])
    group = group_tile("Same name, another meaning", books, rows)
    return [replace(group, paragraphs=[group.paragraphs[0]._replace(tone="caution"), books])]


def _lacking(entry: Entry, look: Look | None, books: Sequence[Ruleset]) -> list[Tile]:
    def rows() -> Iterator[Tile]:
        for book in books:
            if found := nearest(entry, book):
                yield book_first(_counterpart_tile(found, look))
            else:
                yield note_tile(f"{book.title}: nothing near")

    names = names_paragraph([book.title for book in books])
    return [group_tile("No equivalent", names, rows)] if books else []


def _counterpart_tile(found: Counterpart, look: Look | None) -> Tile:
    return _shown_tile(found, surest_look(found.entry.rule, look))


def _shown_tile(found: Counterpart, shown: Appearance | None) -> Tile:
    if found.match is Match.SAME:
        badge = standing_badge(Standing.SAME)
    elif found.match is Match.NEAREST:
        badge = Paragraph("Nearest only", "caution", small=True)
    elif found.faster:
        badge = Paragraph("Faster", "caution", small=True)
    else:
        badge = standing_badge(Standing.CLOSE)
    return answer_tile(_place(found.entry, shown), shown, badge)


def _place(entry: Entry, shown: Appearance | None) -> Place:
    return place_of(entry, shown.look if shown else None)


def _by_lamps(tile: Tile) -> Tile:
    return replace(tile, tag=PairedBy.LAMPS)
