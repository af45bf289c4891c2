"""`list` and `show`."""

from argparse import Namespace

from sigview.cli.terminal import as_json, chosen_entry, every_ruleset, say
from sigview.export.records import rule_record, rule_records, ruleset_record
from sigview.library.catalogue import Library
from sigview.model.links import related
from sigview.model.phrases import NOT_COMPARED, count, remarks, speed_lines, speed_table
from sigview.model.ruleset import KIND_HEADINGS, Kind, Ruleset, disclaimer
from sigview.notation.writing import notation, words


def list_entries(options: Namespace) -> None:
    library = Library()
    if options.ruleset is None:
        _rulesets(every_ruleset(library), options.json)
    elif options.json:
        print(as_json(rule_records(library.open(options.ruleset))))
    else:
        _contents(library.open(options.ruleset))


def _rulesets(rulesets: list[Ruleset], json: bool) -> None:
    if json:
        print(as_json([ruleset_record(ruleset) for ruleset in rulesets]))
        return
    width = max(len(ruleset.id) for ruleset in rulesets)
    for ruleset in rulesets:
        size = count(len(ruleset.aspects), "aspect") + ", yours" * (not ruleset.bundled)
        print(f"{ruleset.id:{width}}  {ruleset.name} ({size})")


def _contents(ruleset: Ruleset) -> None:
    for text in (ruleset.name, ruleset.edition, ruleset.territory):
        say(text)
    width = max(len(rule.number) for rule in ruleset.rules)
    for kind, heading in KIND_HEADINGS.items():
        lines = [f"  {r.number:{width}}  {r.name}" for r in ruleset.rules if r.kind is kind]
        if lines:
            print("", heading, *lines, sep="\n")
    if ruleset.speeds:
        print("\nSpeeds", *(f"  {line}" for line in speed_table(ruleset)), sep="\n")


def show(options: Namespace) -> None:
    entry = ruleset, rule = chosen_entry(Library(), options)
    if options.json:
        print(as_json(rule_record(entry)))
        return
    print(f"{entry.label}\n")
    say(rule.indication)
    if rule.meaning:
        for line in (*speed_lines(entry), *remarks(rule.meaning)):
            say(line, 2)
    elif rule.kind is Kind.ASPECT:
        say(NOT_COMPARED)
    say(rule.territory)
    say(rule.note)
    if rule.appearances:
        print("\nAppearances")
    for number, each in enumerate(rule.appearances, 1):
        cited = f": {', '.join(each.sources)}" * bool(each.sources)
        print(f"{number:3}. {notation(each.look)}  {words(each.look)} [{each.basis}{cited}]")
    for heading, rules in related(ruleset, rule).items():
        print()
        say(f"{heading}: {'; '.join(other.label for other in rules)}")
    print(f"\n{disclaimer([rule])}")
