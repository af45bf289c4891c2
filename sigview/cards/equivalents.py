"""What a rule is on other railroads: its counterpart's own look, and what its lamps mean there."""

from collections import defaultdict
from collections.abc import Sequence

from sigview.cards.figures import basis_words, picture
from sigview.cards.page import CAUTION, NAVY, QUIET, Block, beside, gap, ruling, stacked
from sigview.cards.typeset import paragraph
from sigview.cards.wording import graded, small_size
from sigview.comparison.counterparts import Counterpart, Match, nearest
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import LookAlike, Verdict, look_alikes, urgency
from sigview.drawing.shapes import Rect
from sigview.families.look_filter import hardware_of
from sigview.model.phrases import sentence_case
from sigview.model.rule_text import doubt_lines, look_doubt
from sigview.model.ruleset import Appearance, Entry, Ruleset
from sigview.notation.writing import words

# The room for a counterpart's picture, in units of the text's size, and its scale for each.
_PICTURE, _SCALE = (5.0, 8.0), 0.06
# So many lines of a warning or a counterpart stay on one card. Any more can run on to the next.
_LINES_TOGETHER = 9


def equivalent_blocks(
    entry: Entry,
    looks: Sequence[Appearance],
    rulesets: Sequence[Ruleset],
    width: float,
    size: float,
) -> list[Block]:
    """`looks` are those printed. A warning comes first, so that no "same" is read without it."""
    if not entry.rule.meaning:
        return []
    blocks, small = [], small_size(size)
    for other in rulesets:
        if other is entry.ruleset:
            continue
        blocks.append(ruling(width, small))
        for warning in warnings(entry, looks, other, width, small):
            blocks += [warning, gap(small * 0.3)]
        if found := nearest(entry, other):
            blocks += _counterpart(found, looks, width, small)
        else:
            blocks += paragraph(f"{other.title}: no equivalent", width, small, True, NAVY)
    return blocks


def warnings(
    entry: Entry, looks: Sequence[Appearance], other: Ruleset, width: float, size: float
) -> list[Block]:
    """Each different meaning that these looks have there, the worst first."""
    alikes = [alike for look in looks for alike in look_alikes(entry, [other], [look])]
    if len(looks) == len(entry.rule.appearances):
        # These add the looks there that home habit would take for this rule.
        alikes += [alike for alike in look_alikes(entry, [other]) if alike.dangerous]
    by_rule: dict[str, list[LookAlike]] = defaultdict(list)
    for alike in sorted(alikes, key=urgency):
        if alike.verdict is not Verdict.SAME and not alike.foreign_plaques:
            by_rule[alike.reading.entry.rule.id].append(alike)
    blocks = []
    for group in by_rule.values():
        first, there = group[0], group[0].reading.entry
        lamps = sentence_case(" or ".join(dict.fromkeys(words(a.appearance.look) for a in group)))
        lead = f"{first.severity.mark}{lamps} on {other.title} is {there.rule.label}."
        said = lead, first.reason or f"{first.verdict_label}.", *first.caveats, *doubt_lines(there)
        lines = graded(" ".join(said), first.severity, width, size)
        blocks += [stacked(lines[:_LINES_TOGETHER]), *lines[_LINES_TOGETHER:]]
    return blocks


def _counterpart(
    found: Counterpart, looks: Sequence[Appearance], width: float, size: float
) -> list[Block]:
    there, look = found.entry, _likest(found.entry.rule.appearances, looks)
    room = Rect(0, 0, _PICTURE[0] * size, _PICTURE[1] * size)
    across = width - room.width - size / 2 if look else width
    named = f"{there.rule.label} (same meaning)" if found.match is Match.SAME else found.words
    lines = paragraph(f"{there.ruleset.title}: {named}", across, size, True, NAVY)
    doubts = doubt_lines(there)
    if look:
        shown = f"Shown as {words(look.look)} {basis_words(there.ruleset, look, sources=False)}"
        lines += paragraph(f"{shown.strip()}.", across, size)
        doubts.append(look_doubt(look))
    unlike = differences(found.home, there, brief=True)
    lines += paragraph("\n".join(unlike), across, size, colour=QUIET)
    lines += paragraph("\n".join(doubts), across, size, colour=CAUTION)
    if not look:
        return lines
    signal = picture(there.ruleset, look.look, room, _SCALE * size)
    rest = [beside([gap(0)._replace(width=room.width), line], size / 2) for line in lines]
    return [beside([signal, stacked(lines[:_LINES_TOGETHER])], size / 2), *rest[_LINES_TOGETHER:]]


def _likest(theirs: Sequence[Appearance], mine: Sequence[Appearance]) -> Appearance | None:
    """The surest of their looks, on the same hardware as the first of mine where there is one."""
    hardware = hardware_of(mine[0].look) if mine else frozenset()

    def unlikeness(each: Appearance) -> tuple[bool, bool, int, bool]:
        shared = len(hardware & hardware_of(each.look))
        return each.inferred, bool(each.doubt), -shared, not mine or each.look != mine[0].look

    return min(theirs, key=unlikeness, default=None)
