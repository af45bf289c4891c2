"""The side panel: where else this meaning is found, and what else these lamps mean."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from sigview.comparison.counterparts import Match, counterparts, false_friends
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import Verdict, look_alikes
from sigview.families.look_filter import LookFilter
from sigview.identification.likeness import likest_look
from sigview.identification.reading import read_everywhere
from sigview.model.look import Look, Signal
from sigview.model.phrases import NOT_COMPARED
from sigview.model.ruleset import Entry, Ruleset
from sigview.window.state.desk import Desk
from sigview.window.widgets.check_list import CheckButton
from sigview.window.widgets.plain import column, holder, label, row
from sigview.window.widgets.tile_list import TileList
from sigview.window.widgets.tiles import Tile, Words, note_tile, rule_tile


class SidePanel(QSplitter):
    def __init__(self, desk: Desk) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._desk = desk
        self.same_meaning = TileList("Same meaning", desk.preferences)
        self.same_lamps = TileList("Same lamps", desk.preferences)
        self.company = CheckButton("Rulesets")
        self.company.setToolTip("Choose which rulesets take part")
        headings = (
            row(label("Same meaning", bold=True, wrap=False), None, self.company),
            row(label("Same lamps", bold=True, wrap=False)),
        )
        for heading, tiles in zip(headings, (self.same_meaning, self.same_lamps), strict=True):
            heading.setContentsMargins(6, 3, 3, 0)
            self.addWidget(holder(column(heading, tiles, grow=tiles)))
            tiles.chosen.connect(desk.selection.go)
        self.setChildrenCollapsible(False)
        self.setSizes([600, 400])
        self.company.changed.connect(self._choose_company)
        desk.shelf.changed.connect(self._restock)
        desk.preferences.company_changed.connect(self.refresh)

    def refresh(self) -> None:
        shelf, selection, preferences, _ = self._desk
        if not shelf.complete:
            self.same_meaning.show_tiles([note_tile("Reading the other rulesets\u2026")])
            return
        place, left_out = selection.place, preferences.not_compared
        others = [r for r in shelf.rulesets if r is not place.ruleset and r.id not in left_out]
        self.same_meaning.show_tiles(self._meaning_tiles(others))
        self.same_lamps.show_tiles(self._lamp_tiles(others))

    def _restock(self) -> None:
        labels = {ruleset.id: ruleset.title for ruleset in self._desk.shelf.rulesets}
        taking_part = set(labels) - self._desk.preferences.not_compared
        self.company.offer(labels, taking_part, {"All": labels, "None": ()})
        self.refresh()

    def _choose_company(self) -> None:
        ids = {ruleset.id for ruleset in self._desk.shelf.rulesets}
        self._desk.preferences.compare_without(ids - self.company.ticked)

    def _meaning_tiles(self, others: list[Ruleset]) -> Iterator[Tile]:
        place = self._desk.selection.place
        entry = place.entry
        if not entry or not entry.rule.meaning:
            unlisted = "An unlisted signal has no meaning to compare." * bool(place.look)
            yield note_tile(NOT_COMPARED if entry else unlisted or "Choose an aspect to compare.")
            return
        if not others:
            yield note_tile("No other ruleset is chosen. Tick some under Rulesets.")
        for other in others:
            if found := counterparts(entry, other):
                there, same = found[0].entry, found[0].match is Match.SAME
                unlike = " ".join(differences(entry, there, brief=True))
                verdict = (
                    Words("Same", "good", small=True)
                    if same
                    else Words(f"Close. {unlike}", small=True)
                )
                yield _tile(there, place.look, verdict)
            else:
                yield note_tile(f"{other.title}: no equivalent")
            for friend in false_friends(entry, other):
                warning = Words("! Same name, another meaning", "caution", bold=True, small=True)
                yield _tile(friend, place.look, warning, Words(friend.rule.indication, small=True))

    def _lamp_tiles(self, others: list[Ruleset]) -> Iterator[Tile]:
        selection = self._desk.selection
        entry, signal, appearance = (
            selection.place.entry,
            selection.place.look,
            selection.appearance,
        )
        if not isinstance(signal, Signal):
            yield note_tile("Only a signal has lamps to compare.")
            return
        judged = set()
        alikes = (
            look_alikes(entry, others, [replace(appearance, look=signal)])
            if entry and appearance
            else []
        )
        for alike in alikes:
            there = alike.reading.entry
            judged.add((there.ruleset, there.rule.id))
            tone = "danger" if alike.dangerous else "good" if alike.verdict is Verdict.SAME else ""
            verdict = Words("! " * alike.dangerous + alike.verdict_words, tone, small=True)
            unlike = Words(" ".join(alike.reading.remarks), "quiet", small=True)
            yield rule_tile(there, alike.reading.appearance, _name(there), verdict, unlike)
        for reading in read_everywhere(signal, others):
            there = reading.entry
            if (there.ruleset, there.rule.id) not in judged:
                judged.add((there.ruleset, there.rule.id))
                yield rule_tile(
                    there,
                    reading.appearance,
                    _name(there),
                    Words(there.rule.indication, small=True),
                )
        if not judged:
            yield note_tile("No other chosen ruleset lists these lamps.")


def _name(entry: Entry) -> Words:
    return Words(entry.label, bold=True)


def _tile(there: Entry, like: Look | None, *words: Words) -> Tile:
    looks = LookFilter(documented_only=True).looks(there.rule) or there.rule.appearances
    return rule_tile(there, likest_look(looks, like) if looks else None, _name(there), *words)
