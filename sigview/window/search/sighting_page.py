"""A partial sighting: its questions and the rules that it could be, in the canvas's place."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from sigview.identification.answer import Answer
from sigview.identification.candidates import Candidate, described
from sigview.identification.reading import UNLISTED
from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.window.search.outcome import Outcome
from sigview.window.state.window_state import WindowState
from sigview.window.widgets.controls import label, quiet_label, styled
from sigview.window.widgets.layouts import column, container
from sigview.window.widgets.style_sheet import Variant
from sigview.window.widgets.theme import HEADING, MARGIN, TIGHT, TITLE
from sigview.window.widgets.tile_table import TileTable
from sigview.window.widgets.tiles import (
    Paragraph,
    Tile,
    doubt_paragraph,
    heading_tile,
    note_tile,
    thumb_of,
)

_COLUMNS = (("Rule", 0.36), ("Looks that fit", 0.29), ("Look for", 0.35))
# With a lamp out, the pictures are not what was seen.
_LAMP_OUT_COLUMNS = (("Take it as", 0.5), ("As if it showed", 0.17), ("That picture has", 0.33))
_LINES = 4.8
# How many other books are shown where none of the user's own has a rule that fits.
_STAND_INS = 3


class SightingPage(QWidget):
    def __init__(self, state: WindowState) -> None:
        super().__init__()
        self.title = label("Not enough to be sure", bold=True, scale=TITLE)
        self.questions, self.notice = label(scale=HEADING), label()
        self.advice = quiet_label("Add what else you saw to the search, and the list narrows.")
        self.table = TileTable("Rules that it could be", state.preferences)
        self.table.chosen.connect(state.selection.open)
        words = column(self.title, self.questions, self.notice, self.advice, margin=MARGIN)
        words.setSpacing(TIGHT)
        top = column(styled(container(words), Variant.NOTICE), margin=MARGIN)
        layout = column(top, self.table, grow=self.table)
        layout.setSpacing(0)
        self.setLayout(layout)
        styled(self, Variant.PAGE)

    def show_sighting(self, answer: Answer, outcome: Outcome) -> None:
        self.questions.setText(" ".join(answer.questions))
        self.notice.setText(answer.notice)
        self.notice.setVisible(bool(answer.notice))
        said = self.title.text() + ".", *answer.questions, answer.notice
        self.table.setAccessibleDescription(" ".join(said).strip())
        columns = _LAMP_OUT_COLUMNS if answer.notice else _COLUMNS
        self.table.show_rows(columns, list(_rows(answer, outcome.leading)))

    def focus_first_rule(self) -> None:
        rules = (index for index, tile in self.table.tile_model.tiles() if tile.target)
        if first := next(rules, None):
            self.table.setCurrentIndex(first)
        self.table.setFocus()


def _rows(answer: Answer, leading: list[Ruleset]) -> Iterator[list[Tile]]:
    by_book: dict[Ruleset, list[Candidate]] = {}
    for candidate in answer.candidates:
        by_book.setdefault(candidate.entry.ruleset, []).append(candidate)
    shown = list(leading)
    if by_book.keys().isdisjoint(leading):
        shown += [book for book in answer.rulesets if book in by_book][:_STAND_INS]
    for book in shown:
        if own := by_book.pop(book, []):
            yield [heading_tile(f"{book.title}: {_lead(own, answer)}")]
            yield from map(_candidate_row, own)
        elif read := [each.entry.rule for each in answer.readings if each.entry.ruleset is book]:
            yield [heading_tile(f"{book.title}: it is {' or '.join(r.label for r in read)}")]
        else:
            yield [heading_tile(f"{book.title}: nothing that is listed fits")]
            if answer.sighting:
                yield [note_tile(UNLISTED, "caution")]
    if by_book:
        rest = f"{count(sum(map(len, by_book.values())), 'more rule')} could fit"
        where = count(len(by_book), "other ruleset")
        yield [note_tile(f"{rest} in {where}. They are in the list of results, by meaning.")]


def _lead(own: list[Candidate], answer: Answer) -> str:
    if answer.notice:
        return "the most restrictive that it can show"
    ranked = sum(bool(each.entry.rule.meaning) for each in own) > 1
    order = ", the most restrictive first" if ranked else ""
    return f"it could be {count(len(own), 'rule')}{order}"


def _candidate_row(candidate: Candidate) -> list[Tile]:
    entry = candidate.entry
    thumbs = [thumb_of(entry, appearance) for appearance in candidate.appearances]
    place = thumbs[0].place
    rule = (
        Paragraph(entry.rule.label, bold=True),
        Paragraph(entry.rule.indication),
        doubt_paragraph(entry),
    )
    look_for = Paragraph(candidate.look_for or f"{described(candidate)}.")
    return [
        Tile(rule, target=place),
        Tile((), thumbs, place, _LINES, gallery=True),
        Tile([look_for], target=place),
    ]
