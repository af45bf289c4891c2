"""`list`, `show` and `identify`."""

from argparse import Namespace

from sigview.cli.terminal import as_json, chosen_entry, every_ruleset, say, tell
from sigview.export.records import reading_records, rule_record, rule_records, ruleset_record
from sigview.identification.reading import PLAQUE_MAY_COVER, UNLISTED, plaque_rules, read_everywhere
from sigview.library.catalogue import Library
from sigview.model.links import related
from sigview.model.look import Signal
from sigview.model.phrases import NOT_COMPARED, count, remarks, speed_lines, speed_table
from sigview.model.ruleset import KIND_HEADINGS, Kind, Ruleset, disclaimer
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import caption, notation, words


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


def identify(options: Namespace) -> int:
    library, signal = Library(), parse_signal(" ".join(options.lamps))
    chosen = None if options.ruleset is None else library.open(options.ruleset)
    readings = read_everywhere(signal, [chosen] if chosen else every_ruleset(library))
    if options.json:
        print(as_json(reading_records(readings)))
    elif readings:
        print(f"{caption(signal)} ({notation(signal)})")
        for entry, appearance, notes, beside in readings:
            print(f"\n{entry.label} [{entry.ruleset.id}]{' (inferred look)' * appearance.inferred}")
            for line in (entry.rule.indication, *notes):
                say(line, 2)
            for rule in beside:
                say(f"Read with {rule.label}: {rule.indication}", 2)
    if not readings:
        _unlisted(signal, chosen, library)
    return 0 if readings else 1


def _unlisted(signal: Signal, chosen: Ruleset | None, library: Library) -> None:
    from sigview.identification.likeness import nearest_listed, unlikeness

    tell(f"{caption(signal)}. {UNLISTED}")
    rulesets = [chosen] if chosen else library.all()
    near = [(ruleset, each) for ruleset in rulesets for each in nearest_listed(signal, ruleset)]
    for ruleset, each in sorted(near, key=lambda pair: unlikeness(signal, pair[1].signal))[:3]:
        tell(f"  Nearest: {ruleset.title} {each.rule.label} ({notation(each.signal)})")
    if chosen:
        for rule in plaque_rules(signal, chosen):
            tell(f"  {PLAQUE_MAY_COVER} {rule.label}: {rule.indication}")
        for reading in read_everywhere(signal, library.all()):
            tell(f"  Listed elsewhere: {reading.entry.label}")
