"""The pages that are to be printed, one at a time, so that a caller can show progress and stop."""

from collections.abc import Iterator

from sigview.cards.faces import card_faces, flashcard_faces
from sigview.cards.imposition import flashcard_sheets, sheets
from sigview.cards.page import Block
from sigview.cards.pocket import pocket_pages
from sigview.cards.poster import poster_pages
from sigview.cards.print_options import PrintOptions
from sigview.cards.wall_chart import chart_pages
from sigview.painting.fonts import ensure_application

_CHARTS = {"chart": chart_pages, "poster": poster_pages, "pocket": pocket_pages}


def pages_of(options: PrintOptions) -> Iterator[Block]:
    ensure_application()
    if options.layout == "cards":
        yield from sheets(
            (face for entry in options.kept for face in card_faces(entry, options)), options
        )
    elif options.layout == "flashcards":
        cards = (
            card
            for entry in options.kept
            for appearance in options.looks_of(entry.rule)
            for card in flashcard_faces(entry, appearance, options)
        )
        yield from flashcard_sheets(cards, options)
    else:
        lay_out = _CHARTS[options.layout]
        for ruleset, rules in options.by_ruleset():
            yield from lay_out(ruleset, rules, options)
