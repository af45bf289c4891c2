"""From an order to its pages, one at a time, so that a caller can show progress and stop."""

from collections.abc import Iterator

from sigview.cards.faces import card_faces, flashcard_faces
from sigview.cards.imposition import flashcard_sheets, sheets
from sigview.cards.order import Order
from sigview.cards.page import Block
from sigview.cards.pocket import pocket_pages
from sigview.cards.wall_chart import chart_pages
from sigview.painting.fonts import ensure_application


def pages_of(order: Order) -> Iterator[Block]:
    ensure_application()
    if order.layout == "cards":
        yield from sheets(
            (face for entry in order.kept for face in card_faces(entry, order)), order
        )
    elif order.layout == "flashcards":
        cards = (
            card
            for entry in order.kept
            for appearance in order.sieve.looks(entry.rule)
            for card in flashcard_faces(entry, appearance, order)
        )
        yield from flashcard_sheets(cards, order)
    else:
        lay_out = chart_pages if order.layout == "chart" else pocket_pages
        for ruleset, rules in order.by_ruleset():
            yield from lay_out(ruleset, rules, order)
