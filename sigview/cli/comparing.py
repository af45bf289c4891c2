"""`compare` and `diff`."""

from argparse import Namespace

from sigview.cli.comparing_text import comparison_lines, row_lines, summary_lines
from sigview.cli.progress import ProgressLine
from sigview.cli.terminal import as_json, chosen_entry, done, every_ruleset, tell
from sigview.comparison.side_by_side import FEWEST_COLUMNS, MOST_COLUMNS
from sigview.export.comparisons import comparison_record, row_records, sheet_rows, summary_records
from sigview.formats.files import write_whole
from sigview.formats.spreadsheet.writing import csv_bytes
from sigview.library.catalogue import Library
from sigview.model.phrases import NOT_COMPARED, count
from sigview.model.ruleset import Ruleset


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
    library, path, rulesets = Library(), options.output, []
    with ProgressLine() as progress:
        for number, name in enumerate(options.ruleset, 1):
            progress.show(f"Reading ruleset {number} of {len(options.ruleset)}...")
            rulesets.append(library.open(name))
        progress.show(
            f"Comparing {count(sum(len(each.aspects) for each in rulesets), 'aspect')}..."
        )
        suffix = path.suffix.casefold() if path else ".json" if options.json else ".txt"
        if suffix == ".pdf":
            _write_diff_pdf(rulesets, options, progress)
        elif suffix == ".csv":
            write_whole(path, csv_bytes(sheet_rows(rulesets, options.differences_only)))
        else:
            text = _diff_text(rulesets, options, suffix == ".json")
            if path:
                write_whole(path, f"{text}\n".encode())
    if path:
        done(options, f"Wrote {path}.", file=str(path))
    else:
        print(text)


def _write_diff_pdf(rulesets: list[Ruleset], options: Namespace, progress: ProgressLine) -> None:
    from sigview.cards.differences_sheet import differences_pages
    from sigview.cards.page_painter import pdf_run

    title = " and ".join(ruleset.title for ruleset in rulesets)
    pages = differences_pages(rulesets, options.paper, options.differences_only)
    progress.follow(pdf_run(pages, options.output, title, options.mono), "page")


def _diff_text(rulesets: list[Ruleset], options: Namespace, json: bool) -> str:
    only = options.differences_only
    if json:
        return as_json(
            summary_records(rulesets) if options.summary else row_records(rulesets, only)
        )
    rows = () if options.summary else row_lines(rulesets, only)
    return "\n".join((*summary_lines(rulesets), *rows)).strip()
