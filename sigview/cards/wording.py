"""The text of a rule as it is printed, in whichever layout."""

from collections.abc import Sequence

from sigview.cards.page import QUIET, Block, gap
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.comparison.counterparts import counterparts
from sigview.model.phrases import speed_lines
from sigview.model.ruleset import Entry, Ruleset


def rule_text(
    entry: Entry, width: float, size: float, equivalents: Sequence[Ruleset] = ()
) -> list[Block]:
    """The indication, then its speeds in figures, and its equivalents where they are asked for."""
    rule = entry.rule
    small = max(SMALLEST, size - 2)
    blocks = paragraph(rule.indication, width, size)
    for lines in (speed_lines(entry), [rule.territory], _equivalents(entry, equivalents)):
        if text := "\n".join(lines):
            blocks += [gap(size * 0.4), *paragraph(text, width, small, colour=QUIET)]
    return blocks


def credit(ruleset: Ruleset) -> str:
    return ", ".join(filter(None, (ruleset.title, ruleset.edition)))


def _equivalents(entry: Entry, rulesets: Sequence[Ruleset]) -> list[str]:
    if not entry.rule.meaning:
        return []
    lines = []
    for other in rulesets:
        if other is not entry.ruleset:
            found = counterparts(entry, other)
            best = f"{found[0].entry.rule.label} ({found[0].match})" if found else "no equivalent"
            lines.append(f"{other.title}: {best}")
    return lines
