"""What must hold between any two rulebooks. Each book meets a few others, to keep these quick."""

import re

import pytest

from bundle import RULESETS
from sigview.comparison.counterparts import Match, counterparts, nearest
from sigview.comparison.diff_summary import diff_summary
from sigview.comparison.differences import differences
from sigview.comparison.lookalikes import Verdict, look_alikes
from sigview.comparison.severity import Severity, shortfall
from sigview.comparison.side_by_side import side_by_side
from sigview.model.demand import Grade, demand_of, force, grade, lowest, signature_of
from sigview.model.ruleset import Entry

BOOKS = sorted(RULESETS, key=lambda ruleset: ruleset.id)
every_book = pytest.mark.parametrize("home", BOOKS, ids=[ruleset.id for ruleset in BOOKS])


def partners(home):
    at = BOOKS.index(home)
    chosen = (BOOKS[(at + step) % len(BOOKS)] for step in (1, 5, 11))
    return [other for other in dict.fromkeys(chosen) if other is not home]


def aspects(ruleset):
    return [Entry(ruleset, rule) for rule in ruleset.aspects if rule.meaning]


def pairs(home):
    return [(a, b) for other in partners(home)[:2] for a in aspects(home) for b in aspects(other)]


@every_book
def test_a_row_of_a_diff_holds_what_compare_names(home):
    for rulesets in [*([home, other] for other in partners(home)), [home, *partners(home)]]:
        rows = side_by_side(rulesets)
        for column, ruleset in enumerate(rulesets):
            shown = [rule.id for row in rows for rule in row.cells[column].rules]
            assert sorted(shown) == sorted(rule.id for rule in ruleset.aspects)
        for row in rows:
            members = [Entry(cell.ruleset, rule) for cell in row.cells for rule in cell.rules]
            for cell in row.cells:
                if not cell.rules:
                    found = nearest(row.lead, cell.ruleset)
                    assert cell.counterpart == found
                    assert not found or found.entry.rule.label in cell.gap_words
                    assert bool(cell.nearest) == bool(counterparts(row.lead, cell.ruleset))
                    continue
                for member in members:
                    if member.ruleset is not cell.ruleset:
                        assert counterparts(member, cell.ruleset)[0].entry.rule in cell.rules


@every_book
def test_the_summary_holds_what_compare_says(home):
    for other in partners(home):
        move = diff_summary(home, other)
        for old, new in (*move.renamed, *move.changed):
            assert nearest(Entry(home, old), other).entry.rule is new
        for entry in aspects(home):
            assert (entry.rule in move.no_equivalent) != bool(counterparts(entry, other))
        for rule in home.rules:
            for alike in look_alikes(Entry(home, rule), [other]):
                if alike.dangerous:
                    assert alike in (move.never_met if alike.foreign_plaques else move.look_alikes)
                assert alike.dangerous or alike.verdict is not Verdict.MORE_RESTRICTIVE
                assert not alike.dangerous or alike.verdict is not Verdict.MORE_PERMISSIVE


@every_book
def test_every_demand_that_differs_is_told(home):
    for one, other in pairs(home):
        said = " ".join(differences(one, other))
        assert bool(said) == (signature_of(one) != signature_of(other))
        mine, theirs = demand_of(*one), demand_of(*other)
        for own, their in zip(mine.pairs, theirs.pairs, strict=True):
            if force(own) != force(their):
                sooner, later = sorted((lowest(own), lowest(their)))
                assert sooner == later or sooner > Grade.STOP_THEN_PROCEED or "stop" in said, said
                for pace in (*own, *their):
                    assert not pace.mph or re.search(rf"\b{pace.mph}\b", said), said
                    assert grade(pace) is not Grade.ON_SIGHT or pace.name.title() in said, said
        for proviso in mine.provisos ^ theirs.provisos:
            assert proviso in said.casefold()
        assert ("about the block" in said) == (mine.meaning.block != theirs.meaning.block)


@every_book
def test_a_stricter_reading_is_never_graded_none(home):
    for one, other in pairs(home):
        mine, theirs = demand_of(*one), demand_of(*other)
        severity = shortfall(mine, theirs).severity
        if min(lowest(mine.here), lowest(mine.onward)) <= Grade.ON_SIGHT:
            places = [(mine.here, theirs.here)] if lowest(mine.here) <= Grade.ON_SIGHT else []
        else:
            places = [(mine.here, theirs.here), (mine.onward, theirs.onward)]
            if lowest(mine.next) < Grade.TRACK_SPEED or lowest(theirs.next) <= Grade.ON_SIGHT:
                places.append((mine.next, theirs.next))
        for own, their in places:
            if lowest(their) < lowest(own) and lowest(their) <= Grade.ON_SIGHT:
                assert severity is Severity.DANGER, (one.label, other.label)
            for a, b in zip(own, their, strict=True):
                if grade(a) is grade(b) and a.mph and b.mph and b.mph < a.mph:
                    assert severity is not Severity.NONE, (one.label, other.label)


@every_book
def test_an_aspect_that_is_faster_at_the_signal_says_so(home):
    for other in partners(home):
        for entry in aspects(home):
            if found := nearest(entry, other):
                own, their = demand_of(*entry).here[0], demand_of(*found.entry).here[0]
                if grade(own) is grade(their) and own.mph and their.mph and their.mph > own.mph:
                    assert found.faster
                assert found.note or found.match is not Match.NEAREST
