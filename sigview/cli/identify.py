"""`identify`."""

from argparse import Namespace

from sigview.cli.terminal import as_json, every_ruleset, say, tell
from sigview.export.records import reading_records
from sigview.identification.reading import PLAQUE_MAY_COVER, UNLISTED, plaque_rules, read_everywhere
from sigview.library.catalogue import Library
from sigview.model.look import Signal
from sigview.model.ruleset import Ruleset
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import caption, notation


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
