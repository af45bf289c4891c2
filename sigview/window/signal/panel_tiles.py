"""The rows of the side panel, made from the comparison's answers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sigview.comparison.counterparts import Counterpart, Match, false_friends, nearest
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike, Verdict, look_alikes
from sigview.families.look_filter import LookFilter
from sigview.identification.likeness import likest_look
from sigview.identification.reading import read_everywhere
from sigview.model.look import Look, Signal
from sigview.model.phrases import NOT_COMPARED, sentence_case
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.window.state.selection import Place
from sigview.window.widgets.tiles import (
    Paragraph,
    Tile,
    doubt_paragraph,
    note_tile,
    rule_tile,
    severity_paragraph,
)


def same_meaning_tiles(place: Place, others: Sequence[Ruleset]) -> Iterator[Tile]:
    if not (entry := place.entry):
        unlisted = "An unlisted signal has no meaning to compare."
        yield note_tile(unlisted if place.look else "Choose an aspect to compare.")
        return
    if not entry.rule.meaning:
        yield note_tile(NOT_COMPARED)
        return
    if not others:
        yield note_tile("No other ruleset is chosen. Tick some under Rulesets.")
    for other in others:
        found = nearest(entry, other)
        if not found:
            yield note_tile(f"{other.title}: no equivalent")
        elif found.match is Match.NEAREST:
            yield note_tile(f"{other.title}: {found.words}")
        else:
            yield _tile(found.entry, _look_like(found.entry, place.look), _match_paragraph(found))
        for friend in false_friends(entry, other):
            warning = Paragraph("! Same name, another meaning", "caution", bold=True, small=True)
            indication = Paragraph(friend.rule.indication, small=True)
            yield _tile(friend, _look_like(friend, place.look), warning, indication)


def same_lamps_tiles(
    place: Place, appearance: Appearance | None, others: Sequence[Ruleset]
) -> Iterator[Tile]:
    """The most severe first. Readings that cannot be judged come last, with their indications."""
    if not isinstance(signal := place.look, Signal):
        yield note_tile("Only a signal has lamps to compare.")
        return
    alikes = []
    if place.entry and appearance:
        alikes = look_alikes(place.entry, others, [replace(appearance, look=signal)])
    yield from map(_look_alike_tile, alikes)
    judged = {alike.reading.entry for alike in alikes}
    readings = read_everywhere(signal, others)
    for reading in readings:
        if reading.entry not in judged:
            indication = Paragraph(reading.entry.rule.indication, small=True)
            yield _tile(reading.entry, reading.appearance, indication)
    if not readings:
        yield note_tile("No other chosen ruleset lists these lamps.")


def _match_paragraph(found: Counterpart) -> Paragraph:
    if found.match is Match.SAME:
        return Paragraph("Same", "good", small=True)
    unlike = " ".join(differences(found.home, found.entry, brief=True))
    return Paragraph(f"{sentence_case(found.match_words)}. {unlike}", small=True)


def _look_alike_tile(alike: LookAlike) -> Tile:
    verdict = severity_paragraph(f"{alike.severity.mark}{alike.verdict_label}.", alike.severity)
    if alike.verdict is Verdict.SAME and not verdict.tone:
        verdict = verdict._replace(tone="good")
    return _tile(
        alike.reading.entry,
        alike.reading.appearance,
        verdict._replace(small=True),
        Paragraph(alike.reason, small=True),
        Paragraph(" ".join((*alike.caveats, *alike.reading.remarks)), "quiet", small=True),
    )


def _look_like(entry: Entry, look: Look | None) -> Appearance | None:
    """The rule's look that is most like another, from among its surest."""
    documented = LookFilter(documented_only=True).looks(entry.rule)
    looks = [each for each in documented if not each.doubt] or documented or entry.rule.appearances
    return likest_look(looks, look) if looks else None


def _tile(entry: Entry, appearance: Appearance | None, *paragraphs: Paragraph) -> Tile:
    name = Paragraph(entry.label, bold=True)
    return rule_tile(entry, appearance, name, *paragraphs, doubt_paragraph(entry, brief=True))
