"""What is said of a rule, a look and a ruleset, as plain text for any medium to set."""

from typing import NamedTuple

from sigview.model.links import related
from sigview.model.meaning import Speed
from sigview.model.phrases import (
    NOT_COMPARED,
    SpeedRow,
    count,
    remarks,
    speed_figures,
    speed_lines,
    speed_rows,
)
from sigview.model.ruleset import (
    STATUS_HEADINGS,
    Appearance,
    Basis,
    Entry,
    Kind,
    Rule,
    Ruleset,
    Source,
    disclaimer,
)


class RuleText(NamedTuple):
    """The sections of a rule, in reading order. A section with nothing to say is empty.

    `doubts` are those of the rule and its speeds. `provenance` and `look_doubt` are of one look.
    """

    indication: str
    doubts: list[str]
    speeds: list[SpeedRow]
    remarks: list[str]
    territory: str
    note: str
    links: dict[str, list[Rule]]
    look_doubt: str
    provenance: str
    reliability: str
    disclaimer: str


def rule_text(entry: Entry, appearance: Appearance | None = None) -> RuleText:
    ruleset, rule = entry
    if rule.meaning:
        speeds, said = speed_rows(rule.meaning, ruleset), remarks(rule.meaning)
    else:
        speeds, said = [], [NOT_COMPARED] if rule.kind is Kind.ASPECT else []
    return RuleText(
        indication=rule.indication,
        doubts=doubt_lines(entry),
        speeds=speeds,
        remarks=said,
        territory=rule.territory,
        note=rule.note,
        links=related(ruleset, rule),
        look_doubt=look_doubt(appearance) if appearance else "",
        provenance=provenance(ruleset, appearance) if appearance else "",
        reliability=reliability(ruleset),
        disclaimer=disclaimer([rule]),
    )


def rule_as_text(entry: Entry, appearance: Appearance | None = None) -> str:
    """A rule to be quoted elsewhere: all but its links, one line to each part."""
    text = rule_text(entry, appearance)
    lines = (
        *(entry.label, text.indication, *text.doubts, *speed_lines(entry), *text.remarks),
        *(text.territory, text.note, text.look_doubt, text.provenance),
        *(text.reliability, text.disclaimer),
    )
    return "\n".join(filter(None, lines))


def doubt_lines(entry: Entry) -> list[str]:
    return [f"In doubt: {doubt}" for doubt in entry.doubts]


def look_doubt(appearance: Appearance) -> str:
    return f"This look is in doubt: {appearance.doubt}" if appearance.doubt else ""


def provenance(ruleset: Ruleset, appearance: Appearance) -> str:
    """Where a look comes from, and how many independent sources show it."""
    cited = "; ".join(ruleset.sources[key].title for key in appearance.sources).rstrip(".")
    if appearance.inferred:
        lead = "Inferred look: no cited source shows it"
        said = f"{lead}. Derived from: {cited}" if cited else lead
    else:
        documented = appearance.basis is Basis.DOCUMENTED
        said = "Documented look" if documented else "Look as stated in the ruleset's file"
        if independent := ruleset.independent_sources(appearance):
            said += f", shown by {count(independent, 'independent source')}"
        if cited:
            said += f". Cited: {cited}"
    return f"{said}. {appearance.note}".strip()


def reliability(ruleset: Ruleset) -> str:
    """The book's date, and how far to rely on it."""
    date = ruleset.edition.rstrip(".")
    if ruleset.year and str(ruleset.year) not in date:
        date = f"{date} ({ruleset.year})" if date else str(ruleset.year)
    return " ".join(filter(None, (f"Edition: {date}." if date else "", ruleset.trust)))


def ruleset_facts(ruleset: Ruleset) -> dict[str, str]:
    """What a ruleset says of itself, by heading."""
    facts = {
        "Railroad": ruleset.railroad,
        "Edition": ruleset.edition,
        "Year": str(ruleset.year or ""),
        "Status": STATUS_HEADINGS[ruleset.status] if ruleset.status else "",
        "Territory": ruleset.territory,
        "How far to trust it": ruleset.trust,
        "File": "Bundled with sigview" if ruleset.bundled else str(ruleset.path or ""),
    }
    return {heading: fact for heading, fact in facts.items() if fact}


def speed_note(speed: Speed) -> str:
    """What stands beside a figure in the speed table: its doubt, its note and its sources."""
    doubt = f"In doubt: {speed.doubt}" if speed.doubt else ""
    cited = f"({', '.join(speed.sources)})" if speed.sources else ""
    return " ".join(filter(None, (doubt, speed.note, cited)))


def speed_explanation(ruleset: Ruleset, speed: Speed) -> str:
    """A named speed's figure, with the rule that defines it or else its note."""
    defined = next((rule for rule in ruleset.rules if rule.defines == speed.name), None)
    more = defined.indication if defined else speed.note
    doubt = f"In doubt: {speed.doubt}" if speed.doubt else ""
    return " ".join(filter(None, (f"{speed.title}: {speed_figures(speed)}.", more, doubt)))


def source_words(source: Source) -> str:
    return ". ".join(part.rstrip(".") for part in (source.title, source.where) if part)
