"""A table's row for a look that misleads: drawn once, with its meaning in each book beside it."""

from collections.abc import Sequence

from sigview.comparison.grouping import Standing
from sigview.comparison.lookalikes import LookAlike, look_alikes
from sigview.identification.reading import read
from sigview.model.demand import demand_of
from sigview.model.look import Signal
from sigview.model.phrases import gist
from sigview.model.ruleset import Entry, Ruleset
from sigview.notation.writing import caption
from sigview.window.state.selection import PairedBy, Place
from sigview.window.widgets.tile_groups import standing_badge
from sigview.window.widgets.tiles import (
    Paragraph,
    Thumb,
    Tile,
    doubt_paragraph,
    note_tile,
    severity_paragraph,
)

_LINES = 6.0


def look_alike_row(hazards: Sequence[LookAlike], others: Sequence[Ruleset]) -> list[Tile]:
    """`hazards` share one look and one home rule. Each tile leads to a pair, by its target."""
    home, shown = hazards[0].home, hazards[0].appearance
    worst = _place(hazards[0])
    thumb = Thumb(Place(*home, shown.look), shown)
    name, indication = _rule_words(home)
    demand = demand_of(*home)
    gist_words = Paragraph(f"{gist(demand)}." if demand else "")
    row = [
        Tile(
            [Paragraph(caption(shown.look), small=True)], [thumb], worst, _LINES, tag=PairedBy.LAMPS
        ),
        Tile(
            [name, gist_words, indication, doubt_paragraph(home)], target=worst, tag=PairedBy.LAMPS
        ),
    ]
    for other in others:
        found = look_alikes(home, [other], [shown])
        readings = read(shown.look, other) if isinstance(shown.look, Signal) else []
        uncompared = " ".join(f"{each.entry.rule.label}: not compared." for each in readings)
        row.append(_reading_tile(found) if found else note_tile(uncompared or "Not listed."))
    return row


def _reading_tile(found: Sequence[LookAlike]) -> Tile:
    """A book may give one look to several rules. The worst comes first."""
    words: list[Paragraph] = []
    for alike in found:
        verdict = alike.reason or f"{alike.verdict_label}."
        name, indication = _rule_words(alike.reading.entry)
        words += [
            name,
            severity_paragraph(verdict, alike.severity)._replace(bold=False),
            indication,
            Paragraph(" ".join(alike.caveats), "quiet", small=True),
            doubt_paragraph(alike.reading.entry),
        ]
    badge = standing_badge(Standing(found[0].severity.value)) if found[0].dangerous else None
    return Tile(words, target=_place(found[0]), badge=badge, tag=PairedBy.LAMPS)


def _rule_words(entry: Entry) -> list[Paragraph]:
    return [
        Paragraph(entry.rule.label, bold=True),
        Paragraph(entry.rule.indication, "quiet", small=True),
    ]


def _place(alike: LookAlike) -> Place:
    return Place(*alike.reading.entry, alike.appearance.look)
