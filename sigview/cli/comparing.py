"""`compare` and `diff`."""

from argparse import Namespace
from collections.abc import Iterator, Sequence

from sigview.cli.terminal import as_json, chosen_entry, done, every_ruleset, say, tell, wrapped
from sigview.comparison.counterparts import counterparts, false_friends
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import look_alikes
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS, side_by_side
from sigview.export.comparisons import comparison_record, row_records, sheet_rows, summary_records
from sigview.formats.files import write_whole
from sigview.formats.spreadsheet.writing import csv_bytes
from sigview.library.catalogue import Library
from sigview.model.meaning import Meaning
from sigview.model.phrases import NOT_COMPARED, remarks
from sigview.model.ruleset import Entry, Ruleset
from sigview.notation.writing import caption


def compare(options: Namespace) -> int:
    library = Library()
    entry = chosen_entry(library, options)
    others = [other for other in every_ruleset(library) if other.id != entry.ruleset.id]
    if options.json:
        print(as_json(comparison_record(entry, others)))
    elif entry.rule.meaning:
        _comparison(entry, others)
    if not entry.rule.meaning:
        tell(f"{entry.label}: {NOT_COMPARED}")
    return 0 if entry.rule.meaning else 1


def _comparison(entry: Entry, others: Sequence[Ruleset]) -> None:
    print(entry.label)
    for line in (entry.rule.indication, *remarks(entry.rule.meaning or Meaning())):
        say(line, 2)
    print("\nSame meaning")
    for other in others:
        if found := counterparts(entry, other):
            say(f"{found[0].entry.label} ({found[0].match})", 2)
            for sentence in differences(entry, found[0].entry, brief=True):
                say(sentence, 6)
        else:
            say(f"{other.title}: no equivalent", 2)
        for friend in false_friends(entry, other):
            say(f"! Same name, another meaning: {friend.label}", 6)
    alikes = look_alikes(entry, others)
    print("\nSame lamps" if alikes else "\nSame lamps: no other ruleset lists them.")
    for alike in alikes:
        say(f"{'! ' * alike.dangerous}{alike.reading.entry.label}", 2)
        say(f"{caption(alike.appearance.look)}. {alike.verdict_words}", 6)


def diff(options: Namespace) -> None:
    if not FEWEST_COLUMNS <= len(options.ruleset) <= MOST_COLUMNS:
        options.refuse(f"give {FEWEST_COLUMNS} to {MOST_COLUMNS} rulesets")
    library, path, only = Library(), options.output, options.differences_only
    rulesets = [library.open(name) for name in options.ruleset]
    suffix = path.suffix.casefold() if path else ".json" if options.json else ".txt"
    if suffix == ".pdf":
        from sigview.cards.differences_sheet import differences_pages
        from sigview.cards.page_painter import write_pdf

        title = " and ".join(ruleset.title for ruleset in rulesets)
        write_pdf(differences_pages(rulesets, options.paper, only), path, title, options.mono)
    elif suffix == ".csv":
        write_whole(path, csv_bytes(sheet_rows(rulesets, only)))
    else:
        if suffix == ".json":
            text = as_json(
                summary_records(rulesets) if options.summary else row_records(rulesets, only)
            )
        else:
            rows = () if options.summary else _rows(rulesets, only)
            text = "\n".join((*_summary(rulesets), *rows)).strip()
        if path:
            write_whole(path, f"{text}\n".encode())
        else:
            print(text)
    if path:
        done(options, f"Wrote {path}.", file=str(path))


def _summary(rulesets: Sequence[Ruleset]) -> Iterator[str]:
    for other in rulesets[1:]:
        move = diff_summary(rulesets[0], other)
        yield f"\n{move.title}"
        for heading, sentences in move.summary().items():
            yield f"  {heading}"
            yield from (wrapped(sentence, 4) for sentence in sentences or ["None."])


def _rows(rulesets: Sequence[Ruleset], differences_only: bool) -> Iterator[str]:
    width = min(30, max(len(ruleset.title) for ruleset in rulesets))
    for row in side_by_side(rulesets, differences_only):
        yield f"\n{row.meaning} [{row.match}]"
        for cell in row.cells:
            labels = "; ".join(rule.label for rule in cell.rules) or cell.gap_words
            yield f"  {cell.ruleset.title:{width}}  {labels}"
            yield from (wrapped(sentence, width + 6) for sentence in cell.differences)
