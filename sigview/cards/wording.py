"""The text of a rule as it is printed, in whichever layout."""

from collections.abc import Iterable

from sigview.cards.page import CAUTION, INK, QUIET, WARNING, Block, gap
from sigview.cards.typeset import SMALLEST, paragraph
from sigview.comparison.severity import Severity
from sigview.model.meaning import RESTRICTED, STOP_THEN_PROCEED, Speed
from sigview.model.phrases import remarks, speed_figures, speed_lines
from sigview.model.rule_text import doubt_lines
from sigview.model.ruleset import Entry, Ruleset

# The id by which a ruleset cites the chart that its own rules come from.
_OWN_CHART = "chart"
_GRADES = {Severity.DANGER: WARNING, Severity.CAUTION: CAUTION, Severity.NONE: INK}


def small_size(size: float) -> float:
    """The size of the notes that go with text of this size."""
    return max(min(size, SMALLEST), size * 0.82)


def note(lines: Iterable[str], width: float, size: float, colour: str = QUIET) -> list[Block]:
    """Small print, set a little apart from the text of `size` above it."""
    blocks = paragraph("\n".join(lines), width, small_size(size), colour=colour)
    return [gap(size * 0.3), *blocks] if blocks else []


def graded(text: str, severity: Severity, width: float, size: float) -> list[Block]:
    """A warning, in the colour and weight of its grade. Its own words must name the grade too."""
    return paragraph(text, width, size, severity is not Severity.NONE, _GRADES[severity])


def indication(entry: Entry, width: float, size: float) -> list[Block]:
    """The indication, with all that qualifies it. No layout prints the one without the other."""
    return [
        *paragraph(entry.rule.indication, width, size),
        *note(conditions(entry), width, size, INK),
        *doubt_note(entry, width, size),
    ]


def doubt_note(entry: Entry, width: float, size: float) -> list[Block]:
    return note(doubt_lines(entry), width, size, CAUTION)


def speeds(entry: Entry, width: float, size: float) -> list[Block]:
    return note(figure_lines(entry), width, size)


def conditions(entry: Entry) -> list[str]:
    """Provisos and the like, and where the rule applies."""
    rule = entry.rule
    said = remarks(rule.meaning) if rule.meaning else []
    return [*said, rule.territory] if rule.territory else said


def figure_lines(entry: Entry) -> list[str]:
    """A rule's speeds, and which of their figures are not the book's own."""
    ruleset, rule = entry
    limits = rule.meaning.limits().values() if rule.meaning else ()
    terms = {RESTRICTED if t == STOP_THEN_PROCEED else t for limit in limits for t in limit}
    used = [speed for name, speed in ruleset.speeds.items() if name in terms]
    lines = speed_lines(entry)
    if borrowed := [speed.title for speed in used if is_second_hand(speed, ruleset)]:
        lines.append(f"Second-hand figure: {', '.join(borrowed)}.")
    return lines


def is_second_hand(speed: Speed, ruleset: Ruleset) -> bool:
    """Whether a figure is from elsewhere than the book. A user's sources may be the book itself."""
    cites_others = bool(speed.sources) and _OWN_CHART not in speed.sources
    figured = bool(speed.passenger or speed.freight)
    return figured and cites_others and (ruleset.bundled or _OWN_CHART in ruleset.sources)


def speed_key(ruleset: Ruleset, width: float, size: float) -> list[Block]:
    """The book's speed table, with each doubt under its figure."""
    blocks = []
    for speed in ruleset.speeds.values():
        origin = " (second-hand)" if is_second_hand(speed, ruleset) else ""
        blocks += paragraph(f"{speed.title}: {speed_figures(speed)}{origin}", width, size)
        if speed.doubt:
            blocks += paragraph(f"In doubt: {speed.doubt}", width, small_size(size), colour=CAUTION)
    return blocks


def edition(ruleset: Ruleset) -> str:
    """The edition, with its year if it does not already give it."""
    year = str(ruleset.year or "")
    return ", ".join(filter(None, (ruleset.edition, "" if year in ruleset.edition else year)))


def credit(ruleset: Ruleset) -> str:
    return ", ".join(filter(None, (ruleset.title, edition(ruleset))))
