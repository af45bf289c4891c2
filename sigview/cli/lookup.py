"""`list` and `show`."""

from argparse import Namespace
from collections.abc import Sequence

from sigview.cli.terminal import as_json, chosen_entry, chosen_rulesets, every_ruleset, say, tell
from sigview.export.records import rule_record, rule_records, ruleset_record
from sigview.library.catalogue import Library
from sigview.model.phrases import count, speed_figures, speed_lines
from sigview.model.rule_text import look_doubt, rule_text, ruleset_facts
from sigview.model.ruleset import (
    KIND_HEADINGS,
    STATUS_HEADINGS,
    Appearance,
    Entry,
    Ruleset,
    Status,
)
from sigview.model.ruleset_names import name_words
from sigview.notation.writing import notation, words


def list_entries(options: Namespace) -> None:
    library = Library()
    if options.ruleset is None:
        rulesets = every_ruleset(library)
        if options.json:
            print(as_json([ruleset_record(ruleset) for ruleset in rulesets]))
        else:
            _rulesets(rulesets)
        return
    (ruleset,) = chosen_rulesets(library, [options.ruleset])
    if options.json:
        print(as_json(rule_records(ruleset)))
    else:
        _about(ruleset)
        _contents(ruleset)


def _rulesets(rulesets: Sequence[Ruleset]) -> None:
    groups: dict[tuple[Status, str], list[Ruleset]] = {}
    for ruleset in sorted(rulesets, key=lambda each: list(Status).index(each.status)):
        groups.setdefault((ruleset.status, ruleset.region), []).append(ruleset)
    width = max(len(ruleset.id) for ruleset in rulesets)
    sections = []
    for (status, region), members in groups.items():
        heading = ": ".join(filter(None, (STATUS_HEADINGS[status], region)))
        lines = (f"  {r.id:{width}}  {r.year or 'undated':<7}  {_summary(r)}" for r in members)
        sections.append("\n".join((heading, *lines)))
    print(*sections, sep="\n\n")


def _summary(ruleset: Ruleset) -> str:
    """The book's name and size, and its railroad where the name does not already give that."""
    named = set(name_words(ruleset.railroad)) <= set(name_words(ruleset.name))
    facts = (
        "" if named else ruleset.railroad,
        count(len(ruleset.aspects), "aspect"),
        "" if ruleset.bundled else "yours",
    )
    return f"{ruleset.name} ({', '.join(filter(None, facts))})"


def _about(ruleset: Ruleset) -> None:
    say(ruleset.full_title)
    names = {"Railroad": ruleset.railroad, "Also called": ", ".join(ruleset.other_names)}
    for heading, fact in {**names, "Region": ruleset.region, **ruleset_facts(ruleset)}.items():
        if fact:
            say(f"{heading}: {fact}", 2, hanging=2)


def _contents(ruleset: Ruleset) -> None:
    width = max(len(rule.number) for rule in ruleset.rules)
    for kind, heading in KIND_HEADINGS.items():
        if rules := [rule for rule in ruleset.rules if rule.kind is kind]:
            print(f"\n{heading}")
        for rule in rules:
            print(f"  {rule.number:{width}}  {rule.name}")
            _doubt(rule.doubt, width + 6)
    if ruleset.speeds:
        print("\nSpeeds")
    for speed in ruleset.speeds.values():
        print(f"  {speed.title}: {speed_figures(speed)}")
        _doubt(speed.doubt, 4)


def _doubt(doubt: str, indent: int) -> None:
    if doubt:
        say(f"In doubt: {doubt}", indent)


def show(options: Namespace) -> None:
    entry = ruleset, rule = chosen_entry(Library(), options)
    if others := [each.id for each in ruleset.rules_named(options.rule) if each is not rule]:
        tell(f"Also under this number: {', '.join(others)}.")
    if options.json:
        print(as_json(rule_record(entry)))
    else:
        _rule(entry)


def _rule(entry: Entry) -> None:
    ruleset, rule = entry
    text = rule_text(entry)
    print(f"{entry.label}\n")
    say(text.indication)
    for line in (*speed_lines(entry), *text.remarks):
        say(line, 2)
    for line in (*text.doubts, text.territory, text.note):
        say(line)
    if rule.appearances:
        print("\nAppearances")
    for number, each in enumerate(rule.appearances, 1):
        print(f"{number:3}. {notation(each.look)}  {words(each.look)} [{_basis(each, ruleset)}]")
        say(look_doubt(each), 7)
    if cited := dict.fromkeys(key for each in rule.appearances for key in each.sources):
        print("\nSources")
    for source in (ruleset.sources[key] for key in cited if key in ruleset.sources):
        say(f"{source.id}: {source.title}", 2, hanging=2)
    for heading, rules in text.links.items():
        print()
        say(f"{heading}: {'; '.join(other.label for other in rules)}")
    print()
    say(text.reliability)
    print(text.disclaimer)


def _basis(appearance: Appearance, ruleset: Ruleset) -> str:
    said = appearance.basis.value
    if independent := ruleset.independent_sources(appearance):
        said += f", {count(independent, 'independent source')}"
    return f"{said}: {', '.join(appearance.sources)}" if appearance.sources else said
