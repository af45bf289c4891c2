import pytest

from bundle import LIBRARY, entry
from meanings import FIGURES, UNKNOWN, alike, book, first
from sigview.comparison.diff_summary import LOOK_ALIKES, diff_summary
from sigview.comparison.lookalikes import look_alikes
from sigview.notation.writing import notation

TURNOUT = "here: prescribed, route: diverging"
STRICTER, EASIER, OTHER, SAME = "more-restrictive", "more-permissive", "different", "same"


@pytest.mark.parametrize(
    ("home", "there", "severity", "verdict"),
    [
        # A stop, or a need to run on sight.
        ("here: restricted", "here: stop-then-proceed", "danger", STRICTER),
        ("here: stop-then-proceed", "here: stop", "danger", STRICTER),
        ("here: slow", "here: restricted", "danger", STRICTER),
        ("next: restricted", "next: stop", "danger", STRICTER),
        ("here: normal", "second: stop", "danger", STRICTER),
        ("next: 40", "next: 40, second: stop", "danger", STRICTER),
        ("next: 30", "next: 30, second: stop", "danger", STRICTER),
        ("next: limited", "second: stop", "danger", OTHER),
        ("next: 36", "second: stop", "danger", OTHER),
        ("next: prescribed", "second: stop", "danger", OTHER),
        ("next: stop", "reduce: restricted, next: stop", "danger", STRICTER),
        ("here: slow, next: stop", "here: slow, then: restricted", "danger", STRICTER),
        ("next: 35", "second: stop", "none", EASIER),
        ("next: stop", "second: stop", "none", EASIER),
        ("next: restricted", "second: stop", "none", EASIER),
        ("here: restricted", "here: slow, reduce: slow, next: stop", "none", EASIER),
        ("here: stop", "here: normal, block: false", "none", OTHER),
        ("here: slow, reduce: restricted", "here: restricted", "none", SAME),
        # Steps in speed.
        ("here: normal", "here: limited", "danger", STRICTER),
        ("here: normal", "reduce: limited", "danger", STRICTER),
        ("here: normal", "route: diverging", "danger", STRICTER),
        ("here: normal", "next_route: diverging", "danger", STRICTER),
        ("here: limited", "here: medium", "danger", STRICTER),
        ("next: 60", "next: 45", "danger", STRICTER),
        ("next: 59", "next: 45", "caution", STRICTER),
        ("here: 30", "here: 20", "danger", STRICTER),
        ("here: 31", "here: 21", "caution", STRICTER),
        ("here: 18", "here: 9", "caution", STRICTER),
        ("here: 30", "here: {passenger: 35, freight: 25}", "caution", OTHER),
        ("here: 30", "here: {passenger: 45, freight: 15}", "danger", OTHER),
        ("here: restricted", "here: restricted, cap: 5", "caution", STRICTER),
        ("here: 30", "here: medium", "none", SAME),
        ("here: 30", "here: 31", "none", EASIER),
        ("here: slow, next: stop", "here: medium, then: medium, next: stop", "caution", OTHER),
        ("here: medium, then: slow, next: stop", "here: slow, next: stop", "danger", STRICTER),
        # Both warn of the same thing, and one says how to slow for it.
        ("next: stop", "reduce: medium, next: stop", "caution", STRICTER),
        ("second: stop", "next: 40, second: stop", "caution", STRICTER),
        ("second: stop", "next: slow, second: stop", "danger", STRICTER),
        ("second: stop", "next: 40, next_route: diverging, second: stop", "danger", STRICTER),
        ("second: stop", "next: limited", "danger", STRICTER),
        ("second: stop", "here: limited, second: stop", "danger", STRICTER),
        ("reduce: 30", "reduce: 30, next: 30", "none", OTHER),
        # A turnout's own speed may be slower than any figure, or faster.
        ("here: slow", TURNOUT, "caution", OTHER),
        ("here: 74", TURNOUT, "caution", OTHER),
        ("here: 75", TURNOUT, "danger", STRICTER),
        (TURNOUT, "here: slow", "caution", OTHER),
        (TURNOUT, "here: prescribed", "none", SAME),
        # It does not protect the block.
        ("here: normal", "here: normal, block: false", "danger", OTHER),
        ("here: slow, next: stop", "next: stop, block: false", "danger", OTHER),
        ("here: normal, block: false", "here: normal", "none", OTHER),
        ("here: normal, block: false", "here: normal, block: false, provisos: [X]", "none", SAME),
        ("here: restricted", "next: stop, block: false", "none", OTHER),
        # Special signals.
        ("next: stop", "purpose: siding", "danger", OTHER),
        ("here: restricted", "purpose: siding", "caution", OTHER),
        ("here: stop", "purpose: siding", "none", OTHER),
        ("purpose: slide", "here: stop, purpose: slide", "danger", OTHER),
        ("purpose: slide", "purpose: slide, provisos: [Call in]", "none", SAME),
        ("here: normal", "here: normal, purpose: slide-clear", "none", OTHER),
        ("next: slow", "next: medium, provisos: [Slow down early]", "none", OTHER),
        ("here: slow", "here: medium, provisos: [Slow down early]", "none", EASIER),
    ],
)
def test_grades(home, there, severity, verdict):
    found = alike(home, there)
    assert (found.severity, found.verdict) == (severity, verdict)
    assert found.dangerous == bool(found.reason) == (severity != "none")


@pytest.mark.parametrize(
    ("home", "home_speeds", "there", "their_speeds", "severity"),
    [
        ("medium", UNKNOWN, "medium", UNKNOWN, "caution"),
        ("medium", FIGURES, "medium", UNKNOWN, "caution"),
        ("medium", UNKNOWN, "medium", FIGURES, "caution"),
        ("restricted", UNKNOWN, "restricted", UNKNOWN, "caution"),
        ("stop-then-proceed", UNKNOWN, "stop-then-proceed", UNKNOWN, "caution"),
        ("restricted", "{restricted: 30}", "restricted", "{restricted: 10}", "caution"),
        ("limited", UNKNOWN, "medium", UNKNOWN, "danger"),
        ("medium", FIGURES, "slow", UNKNOWN, "danger"),
        ("medium", "{medium: 25}", "slow", "{slow: 20}", "danger"),
        ("slow", UNKNOWN, "medium", UNKNOWN, "none"),
        ("30", FIGURES, "slow", UNKNOWN, "danger"),
        ("25", FIGURES, "slow", UNKNOWN, "caution"),
        ("55", FIGURES, "medium", UNKNOWN, "danger"),
        ("50", FIGURES, "medium", UNKNOWN, "caution"),
        ("limited", UNKNOWN, "25", FIGURES, "danger"),
        ("limited", UNKNOWN, "30", FIGURES, "caution"),
        ("medium", UNKNOWN, "15", FIGURES, "danger"),
        ("60", FIGURES, "yard", "{yard: unknown}", "caution"),
    ],
)
def test_grades_with_other_speed_tables(home, home_speeds, there, their_speeds, severity):
    assert alike(f"here: {home}", f"here: {there}", home_speeds, their_speeds).severity == severity


@pytest.mark.parametrize(
    ("home", "there", "their_speeds", "reason"),
    [
        ("here: medium", "here: medium", "{medium: 25}", "Medium Speed is 25 mph there, not 30"),
        ("here: medium", "here: medium", UNKNOWN, "it is 30 mph at home, and unknown there."),
        ("here: 40", "here: 30", FIGURES, "demands 30 mph at this signal, not 40 mph."),
        ("here: 40", TURNOUT, FIGURES, "which may be lower than 40 mph."),
        ("here: normal", "next: slow", FIGURES, "(15 mph) at the next signal, where home allows"),
        ("here: normal", "second: stop", FIGURES, "warns of a stop at the second signal"),
        ("here: slow", "here: stop", FIGURES, "stop and stay, where home allows Slow Speed"),
        ("here: stop-then-proceed", "here: stop", FIGURES, "allows moving on after the stop"),
        ("here: slow", "here: stop-then-proceed", FIGURES, "demands a stop first"),
        ("here: slow", "here: restricted", FIGURES, "running on sight"),
        ("here: normal", "here: normal, block: false", FIGURES, "does not protect the block"),
        ("here: restricted", "here: restricted, cap: 5", FIGURES, "(5 mph) at this signal, not"),
        # The worst thing is told, and not the first.
        ("here: 35", "here: 30, next: stop", FIGURES, "warns of a stop at the next signal"),
        ("second: stop", "reduce: 30, next: restricted", FIGURES, "Restricted Speed (15 mph) at"),
    ],
)
def test_the_reason_says_what_habit_would_miss(home, there, their_speeds, reason):
    assert reason in alike(home, there, their_speeds=their_speeds).reason


@pytest.mark.parametrize(
    ("home", "there", "severity"),
    [
        ("next: {freight: 30}", "second: stop", "danger"),
        ("next: {passenger: 30}", "second: stop", "danger"),
        ("next: {passenger: 45, freight: 30}", "second: stop", "danger"),
        ("next: {passenger: 30, freight: prescribed}", "second: stop", "danger"),
        ("next: {passenger: 60, freight: restricted}", "second: stop", "danger"),
        ("next: {passenger: 35, freight: restricted}", "second: stop", "none"),
        ("here: {freight: restricted}", "next: stop", "danger"),
        ("here: {freight: restricted}", "here: normal, block: false", "danger"),
        ("here: {freight: 30}", "here: {freight: 30}, route: diverging", "danger"),
        ("here: {passenger: stop, freight: restricted}", "here: stop", "danger"),
        ("here: {passenger: stop, freight: restricted}", "here: restricted", "none"),
        ("second: stop", "next: {freight: 30}, second: stop", "danger"),
    ],
)
def test_a_limit_on_one_kind_of_train_does_not_protect_the_other(home, there, severity):
    assert alike(home, there).severity == severity


def test_a_freight_that_may_pass_a_permissive_block_would_miss_a_stop():
    there = book("Oak", "here: stop", looks=("position 135",))
    (found,) = look_alikes(entry("prr", "289"), [there])
    assert (found.severity, found.verdict) == ("danger", STRICTER)


@pytest.mark.parametrize(
    ("name", "severity"),
    [("slow", "none"), ("medium", "none"), ("limited", "danger"), ("fast", "danger")],
)
def test_a_speed_with_no_figure_is_in_time_for_the_second_signal_only_by_its_name(name, severity):
    found = alike(f"next: {name}", "second: stop", home_speeds=f"{{{name}: unknown}}")
    assert found.severity == severity


def test_a_few_mph_is_a_caution_and_sorts_after_the_dangers():
    move = diff_summary(LIBRARY.get("caltrain-speed"), LIBRARY.get("csx-conrail"))
    lines = [
        line for line in move.sections()[LOOK_ALIKES] if line.alike and line.alike.listed_at_home
    ]
    assert [line.severity for line in lines[:14]] == ["danger"] * 4 + ["caution"] * 10
    assert all(line.text.startswith(f"{line.severity.title()}: ") for line in lines[:14])
    assert all(" mph" in line.text for line in lines[4:14])


def test_a_number_plate_is_met_even_where_the_book_ignores_it():
    move = diff_summary(LIBRARY.get("csx"), LIBRARY.get("cror"))
    found = {
        notation(each.appearance.look): (each.reading.entry, each.severity)
        for each in move.look_alikes
    }
    assert found["R +number"] == (entry("cror", "437"), "danger")


def test_a_plaque_that_habit_would_overlook_is_a_look_alike():
    home = book("Pine", "here: normal")
    there = book("Oak", "here: normal", "here: normal, block: false", looks=("G", "G +D"))
    worst, plain = look_alikes(first(home), [there])
    assert (notation(worst.appearance.look), worst.severity) == ("G +D", "danger")
    assert plain.verdict == SAME
    assert len(look_alikes(first(home), [there], home.rules[0].appearances)) == 1


def test_a_plaque_that_home_knows_is_not_overlooked():
    home = book("Pine", "here: normal", "here: slow", looks=("G", "G +D"))
    assert look_alikes(first(home), [book("Oak", "here: slow", looks=("G +D",))]) == []


def test_the_summary_names_the_plaques_of_the_looks_that_it_leaves_out():
    move = diff_summary(book("Pine", "here: 45", looks=("G +L",)), book("Oak", "here: 30"))
    (line,) = move.sections()[LOOK_ALIKES]
    assert (line.alike, line.severity) == (None, "none")
    assert line.text.endswith("Oak lacks: L plaque.")


def test_the_summary_tells_a_further_condition_on_the_same_lamps():
    there = book("Oak", "here: normal, provisos: [At most 20 mph on the bridge]")
    (line,) = diff_summary(book("Pine", "here: normal"), there).sections()[LOOK_ALIKES]
    assert "at most 20 mph on the bridge" in line.text
