"""The rows of the search's results."""

from collections.abc import Iterator

from sigview.comparison.grouping import MeaningGroup, group_by_meaning, standing_of
from sigview.identification.answer import Answer
from sigview.identification.reading import Reading
from sigview.identification.second_look import second_look
from sigview.model.demand import demand_of
from sigview.model.ruleset import Entry
from sigview.notation.writing import caption
from sigview.window.search.outcome import Outcome
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.tile_groups import (
    ANSWER_LINES,
    answer_tile,
    book_first,
    books_paragraph,
    group_tile,
    meaning_group_tile,
    standing_badge,
    surest_thumb,
)
from sigview.window.widgets.tiles import Paragraph, Thumb, Tile, heading_tile, note_tile


def result_tiles(outcome: Outcome) -> Iterator[Tile]:
    answer, problem, matches = outcome.findings
    if answer:
        yield from _reading_tiles(answer, outcome)
        yield from _candidate_tiles(answer, outcome)
    if matches:
        yield heading_tile("Rules with these words")
        yield from map(_match_tile, matches)
    elif not answer:
        yield note_tile("No rule has these words.", "")
        yield note_tile(f"As lamps: {problem}{'' if problem.endswith('?') else '.'}", "caution")
    elif not (answer.signal or answer.readings or answer.candidates):
        yield note_tile("Nothing that is listed fits that.", "caution")


def _reading_tiles(answer: Answer, outcome: Outcome) -> Iterator[Tile]:
    signal, leading = answer.signal, []
    home = outcome.certain.entry if outcome.certain else None
    for book in outcome.leading:
        own = [reading for reading in answer.readings if reading.entry.ruleset is book]
        for reading in own:
            place = place_of(reading.entry, signal or reading.appearance.look)
            badge = None
            if home and book is not home.ruleset:
                badge = standing_badge(standing_of(demand_of(*home), demand_of(*reading.entry)))
            leading.append(answer_tile(place, reading.appearance, badge))
            warnings = second_look(answer.sighting, reading) if answer.sighting else []
            leading += [note_tile(f"Look again. {each}", "caution") for each in warnings]
        if signal and not own and not answer.questions:
            leading.append(_unlisted_tile(Place(book, None, signal)))
    if leading:
        yield heading_tile(caption(signal) if signal else "This sign")
        yield from leading
    if others := [each for each in answer.readings if each.entry.ruleset not in outcome.leading]:
        yield heading_tile("On other railroads")
        for group in group_by_meaning(others, home, outcome.pinned):
            yield meaning_group_tile(group, signal) if signal else _drawn_group_tile(group)


def _candidate_tiles(answer: Answer, outcome: Outcome) -> Iterator[Tile]:
    if not answer.candidates:
        return
    where = "" if answer.named else ", on any railroad"
    yield heading_tile(f"It could {'also ' if answer.readings else ''}be{where}")
    if not outcome.partial:
        yield note_tile(" ".join(answer.questions), "caution")
    possible = (Reading(each.entry, each.appearances[0]) for each in answer.candidates)
    yield from map(_drawn_group_tile, group_by_meaning(possible, pinned=outcome.pinned))


def _drawn_group_tile(group: MeaningGroup) -> Tile:
    """For rules that share a meaning, each in a look of its own."""

    def rule_row(reading: Reading) -> Tile:
        return answer_tile(place_of(reading.entry, reading.appearance.look), reading.appearance)

    if len(group.readings) == 1:
        return rule_row(group.readings[0])
    named = [(each.entry, each.appearance) for each in group.namesakes]
    books = books_paragraph(named, more=len(group.readings) - len(named))
    thumbs = [surest_thumb(named)]
    return group_tile(
        group.name, books, lambda: map(book_first, map(rule_row, group.readings)), thumbs
    )


def _unlisted_tile(place: Place) -> Tile:
    words = (
        Paragraph("Not listed", "danger", bold=True),
        Paragraph(place.ruleset.title, "quiet", small=True),
    )
    return Tile(words, [Thumb(place)], place, ANSWER_LINES)


def _match_tile(entry: Entry) -> Tile:
    return answer_tile(place_of(entry), next(iter(entry.rule.appearances), None))
