"""`render` and `cards`. They use Qt, but need no display."""

from argparse import Namespace

from sigview.cards.layouts import pages_of
from sigview.cards.page_painter import pdf_run
from sigview.cards.print_options import CARD_LAYOUTS, CARD_STOCK, PrintOptions, usual_paper
from sigview.cli.progress import ProgressLine
from sigview.cli.terminal import chosen_entry, chosen_rulesets, done, every_ruleset, tell
from sigview.families.look_filter import LookFilter
from sigview.library.catalogue import Library
from sigview.model.errors import NotFoundError
from sigview.model.phrases import count
from sigview.model.ruleset import Entry, Ruleset
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.pictures import HEIGHTS, picture_of, save_picture


def render(options: Namespace) -> None:
    if options.height not in HEIGHTS:
        options.refuse(f"--height must be from {HEIGHTS[0]} to {HEIGHTS[-1]}")
    picture = picture_of(chosen_entry(Library(), options), options.appearance)._replace(
        height=options.height,
        transparent=options.transparent,
        paint_options=PaintOptions(Medium.NIGHT if options.night else Medium.DAY, options.letters),
    )
    save_picture(picture, options.output)
    done(options, f"Wrote {options.output}.", file=str(options.output))


def cards(options: Namespace) -> None:
    if options.all == bool(options.ruleset):
        options.refuse("name one or more rulesets, or give --all")
    if options.paper == CARD_STOCK and options.layout not in CARD_LAYOUTS:
        options.refuse(f"--paper {CARD_STOCK} is for cards and flashcards")
    library = Library()
    names = options.ruleset
    if len(names) == 1 and options.rule and len(library.books_named(names[0])) > 1:
        names = [library.entry(names[0], options.rule[0]).ruleset.id]
    named = dict.fromkeys(chosen_rulesets(library, names))
    print_options = PrintOptions(
        _entries(every_ruleset(library) if options.all else list(named), options.rule),
        options.layout,
        options.size,
        options.paper or usual_paper(),
        options.mono,
        LookFilter(frozenset(options.kind), options.documented_only),
        options.duplex,
        tuple(options.offset),
        tuple(chosen_rulesets(library, options.equivalents)),
        options.looks,
    )
    if left_out := len(print_options.entries) - len(print_options.kept):
        tell(f"The filter leaves out {count(left_out, 'rule')}.")
    run = pdf_run(pages_of(print_options), options.output, print_options.title, print_options.mono)
    with ProgressLine() as progress:
        progress.show("Laying out the pages...")
        pages = progress.follow(run, "page")
    if options.layout == "poster" and pages > len(list(print_options.by_ruleset())):
        tell(
            "Too much for one sheet, so it is set as a wall chart. For a poster, choose larger "
            "--paper, --looks main, or fewer rules."
        )
    message = f"Wrote {count(pages, 'page')} to {options.output}."
    done(options, message, file=str(options.output), pages=pages)


def _entries(rulesets: list[Ruleset], wanted: list[str]) -> tuple[Entry, ...]:
    """Every rule, or those asked for. Each of those must be in at least one of the rulesets."""
    if not wanted:
        return tuple(Entry(ruleset, rule) for ruleset in rulesets for rule in ruleset.rules)
    entries: dict[Entry, None] = {}
    misses: dict[str, list[NotFoundError]] = {name: [] for name in wanted}
    for ruleset in rulesets:
        for name, errors in misses.items():
            try:
                entries[Entry(ruleset, ruleset.find(name))] = None
            except NotFoundError as error:
                errors.append(error)
    for errors in misses.values():
        if len(errors) == len(rulesets):
            raise errors[0]
    return tuple(entries)
