"""Tiny rulesets, each with one green lamp, for tests that spell out both meanings."""

from pathlib import Path

from sigview.comparison.lookalikes import look_alikes
from sigview.formats.yaml.reading import ruleset_from_yaml
from sigview.model.ruleset import Entry

FIGURES = "{limited: 45, medium: 30, slow: 15, restricted: 15}"
UNKNOWN = "{limited: unknown, medium: unknown, slow: unknown, restricted: unknown}"


def book(name, *meanings, speeds=FIGURES, looks=("G",), more=""):
    """Rules are numbered from 1, and the first few take `looks`. `more` goes into rule 1."""
    lines = ["format: 1", f"id: {name.lower()}", f"name: {name}", f"speeds: {speeds}", "rules:"]
    for at, meaning in enumerate(meanings):
        fields = [f"rule: '{at + 1}'", f"name: {name}{at + 1}", f"meaning: {{{meaning}}}"]
        fields.append(f"appearances: [{looks[at] if at < len(looks) else ''}]")
        if more and not at:
            fields.append(more)
        lines.append(f"  - {{{', '.join(fields)}}}")
    return ruleset_from_yaml("\n".join(lines), Path(f"{name}.yaml"))


def first(ruleset):
    return Entry(ruleset, ruleset.rules[0])


def alike(home, there, home_speeds=FIGURES, their_speeds=FIGURES):
    entry = first(book("Pine", home, speeds=home_speeds))
    (found,) = look_alikes(entry, [book("Oak", there, speeds=their_speeds)])
    return found


def written(*rules, name="Pine"):
    """Each rule is given by its fields, and they are numbered from 1."""
    lines = ["format: 1", f"id: {name.lower()}", f"name: {name}", f"speeds: {FIGURES}", "rules:"]
    lines += [f"  - {{rule: '{at}', {fields}}}" for at, fields in enumerate(rules, 1)]
    return ruleset_from_yaml("\n".join(lines), Path(f"{name}.yaml"))


def aspect(name, meaning, looks="", more=""):
    """The fields of a rule for `written`."""
    fields = f"name: {name}", meaning and f"meaning: {{{meaning}}}", f"appearances: [{looks}]", more
    return ", ".join(filter(None, fields))
