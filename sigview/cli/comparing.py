"""`compare` and `diff`."""

from argparse import Namespace

from sigview.cli.comparing_text import comparison_lines, row_lines, summary_lines
from sigview.cli.terminal import as_json, chosen_entry, done, every_ruleset, tell
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS
from sigview.export.comparisons import comparison_record, row_records, sheet_rows, summary_records
from sigview.formats.files import write_whole
from sigview.formats.spreadsheet.writing import csv_bytes
from sigview.library.catalogue import Library
from sigview.model.phrases import NOT_COMPARED


def compare(options: Namespace) -> int:
    library = Library()
    entry = chosen_entry(library, options)
    others = [other for other in every_ruleset(library) if other.id != entry.ruleset.id]
    if options.json:
        print(as_json(comparison_record(entry, others)))
    elif entry.rule.meaning:
        print("\n".join(comparison_lines(entry, others)))
    if not entry.rule.meaning:
        tell(f"{entry.label}: {NOT_COMPARED}")
    return 0 if entry.rule.meaning else 1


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
            rows = () if options.summary else row_lines(rulesets, only)
            text = "\n".join((*summary_lines(rulesets), *rows)).strip()
        if path:
            write_whole(path, f"{text}\n".encode())
        else:
            print(text)
    if path:
        done(options, f"Wrote {path}.", file=str(path))
