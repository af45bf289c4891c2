"""The rules of docs/comparison.md, each on the smallest books that show it."""

from math import inf

import pytest

from meanings import FIGURES, UNKNOWN, alike, aspect, book, first, written
from sigview.comparison.counterparts import counterparts, false_friends, nearest
from sigview.comparison.diff_summary import (
    LOOK_ALIKES,
    NAMES,
    NEW_ASPECTS,
    NO_EQUIVALENT,
    SPEEDS,
    diff_summary,
)
from sigview.comparison.differences import differences
from sigview.comparison.grouping import (
    group_by_look,
    group_by_meaning,
    hazards_by_look,
    surest_look,
)
from sigview.comparison.lookalikes import look_alikes
from sigview.comparison.sequence import sequence
from sigview.comparison.side_by_side import side_by_side
from sigview.comparison.speed_profile import BRAKING, SWITCHES, Train, speed_profile
from sigview.identification.reading import read_everywhere
from sigview.notation.parsing import parse_signal
from sigview.notation.writing import notation

SPLIT = "{passenger: 25, freight: 10}"
DOUBT = "doubt: Recalled."


def lines(old, new, heading):
    return [line.text for line in diff_summary(old, new).sections()[heading]]


def numbers(found):
    return [each.reading.entry.rule.number for each in found]


@pytest.mark.parametrize(
    ("home", "there", "severity"),
    [
        # A limit is only about how to slow down where both aspects warn of something.
        ("next: stop", "reduce: medium", "danger"),
        ("reduce: 45", "reduce: 30, next: 40", "danger"),
        ("second: stop", "next: {passenger: 45, freight: 30}, second: stop", "caution"),
        # Demands that a rule implies and does not state.
        ("next: restricted", "next: restricted, second: stop", "none"),
        ("route: diverging", "here: prescribed, route: diverging", "none"),
        # A train on sight needs no block.
        ("reduce: restricted", "next: stop, block: false", "none"),
        ("here: restricted, purpose: slide", "here: slow, block: false", "none"),
    ],
)
def test_severity(home, there, severity):
    assert alike(home, there).severity == severity


def test_the_reason_gives_the_figure_for_each_kind_of_train():
    found = alike("here: medium", "here: medium", FIGURES, f"{{medium: {SPLIT}}}")
    assert "25 mph passenger and 10 freight there, not 30" in found.reason


@pytest.mark.parametrize(
    ("home", "there", "label"),
    [
        ("here: 30", "here: 30", "The same there"),
        ("here: 30", "here: 30, provisos: [X]", "The same there, with a further condition"),
        ("here: 30", "here: stop, provisos: [X]", "More restrictive there"),
        ("here: 30", "here: 25", "More restrictive there"),
        ("here: 30", "here: {passenger: 35, freight: 25}", "The same job there"),
        ("here: 30", "next: stop", "Different there"),
        ("reduce: 30, next: stop", f"reduce: {SPLIT}, next: stop", "More restrictive there"),
        ("here: 30, then: 20, next: stop", f"here: {SPLIT}, next: stop", "More restrictive there"),
    ],
)
def test_the_verdict_in_words(home, there, label):
    assert alike(home, there).verdict_label == label


@pytest.mark.parametrize(
    ("home", "there"),
    [
        ("R/G", "staggered R/G"),
        ("semaphore 90", "semaphore 90:pointed +D"),
        ("semaphore 90:pointed", "semaphore 90 +D"),
    ],
)
def test_a_stagger_or_a_plaque_that_habit_would_overlook_is_a_danger(home, there):
    pine = book("Pine", "here: normal", looks=(home,))
    oak = book("Oak", "here: restricted", "here: normal", looks=(there, home))
    worst = look_alikes(first(pine), [oak])[0]
    assert (worst.reading.entry, worst.severity) == (first(oak), "danger")


@pytest.mark.parametrize(
    ("home", "lesser", "worse"),
    [("here: 45", "here: 15", "here: stop"), ("here: 30", "here: 30", "here: 40")],
)
def test_of_equal_severity_the_greater_change_comes_first(home, lesser, worse):
    pine = book("Pine", home, looks=("G, Y",))
    oak = book("Oak", lesser, worse, looks=("G", "Y"))
    assert numbers(look_alikes(first(pine), [oak])) == ["2", "1"]


def test_a_sure_look_speaks_for_two_rules_before_a_doubtful_one():
    pine = book("Pine", "here: normal", looks=(f"{{look: G, {DOUBT}}}, Y",))
    (found,) = look_alikes(first(pine), [book("Oak", "here: stop", looks=("G, Y",))])
    assert (notation(found.appearance.look), found.caveats) == ("Y", [])


def test_a_look_that_a_plaque_may_alter_is_flagged_and_gives_way_to_a_sure_one():
    plaque = "name: Plate, kind: plaque, plaque: L, may_change: all"
    oak = written(aspect("Slow", "here: slow", "G, Y"), plaque, name="Oak")
    for looks, flagged in (("G +L", True), ("G +L, Y", False)):
        (found,) = look_alikes(first(book("Pine", "here: normal", looks=(looks,))), [oak])
        assert ("may alter" in found.verdict_words) == flagged


def test_hazards_are_grouped_by_look_from_the_worst_and_leave_out_what_is_safe():
    pine = book("Pine", "here: 30", looks=("G, Y, R",))
    oak = book("Oak", "here: 25", "here: 40", "here: stop", looks=("G", "Y", "R"))
    found = sorted(look_alikes(first(pine), [oak]), key=lambda each: each.severity)
    assert list(map(numbers, hazards_by_look(found))) == [["3"], ["1"]]


@pytest.mark.parametrize(
    ("home", "worse", "better"),
    [
        # Each kind of train counts.
        ("here: 30", "here: {passenger: 30, freight: 10}", "here: 28"),
        ("reduce: {freight: 30}", "reduce: {passenger: 60, freight: 10}", "reduce: {freight: 25}"),
        ("reduce: {freight: 30}", "reduce: {freight: 10}", "reduce: {freight: 25}"),
        (
            "reduce: {freight: 30}",
            "reduce: {passenger: 60, freight: 10}",
            "reduce: {passenger: 60, freight: 25}",
        ),
        ("here: 25", "here: 15", "here: 30"),
        ("next: stop, block: false", "next: 15", "next: 30, block: false"),
    ],
)
def test_the_nearer_counterpart_is_named_wherever_it_stands_in_its_book(home, worse, better):
    mine = first(book("Pine", home))
    assert nearest(mine, book("Oak", worse, better)).entry.rule.number == "2"
    assert nearest(mine, book("Oak", better, worse)).entry.rule.number == "1"


@pytest.mark.parametrize(
    ("worse", "better"),
    [
        (aspect("Proceed", "here: 30"), aspect("Medium-Clear Signal", "here: 30")),
        (aspect("Go", "here: 30", more="territory: One branch"), aspect("Run", "here: 30")),
        (aspect("Go", "here: 30", "Y"), aspect("Run", "here: 30", "G")),
    ],
)
def test_names_and_looks_break_a_tie(worse, better):
    home = first(written(aspect("Medium Clear", "here: 30", "G")))
    found = counterparts(home, written(worse, better, name="Oak"))
    assert [each.entry.rule.number for each in found] == ["2", "1"]


@pytest.mark.parametrize("name", ["Slow Clear", "Slow-Clear", "Slow Clear Signal"])
def test_a_namesake_that_means_something_else_is_flagged(name):
    home = first(written(aspect("Slow Clear", "here: 15")))
    oak = written(aspect(name, "here: 15, next: stop"), name="Oak")
    assert false_friends(home, oak) == [first(oak)]


def test_the_summary_flags_every_such_namesake():
    pine = written(aspect("One", "here: 15"), aspect("Two", "next: stop"))
    oak = written(aspect("One", "next: stop"), aspect("Two", "here: 15"), name="Oak")
    assert [old.name for old, _ in diff_summary(pine, oak).false_friends] == ["One", "Two"]


def test_the_summary_leaves_out_lamps_that_mean_the_same():
    assert lines(book("Pine", "here: 30"), book("Oak", "here: 30"), LOOK_ALIKES) == []


def test_the_summary_tells_which_speeds_come_and_go():
    pine = book("Pine", "here: normal", speeds="{medium: 30, slow: 15}")
    oak = book("Oak", "here: normal", speeds="{medium: 30, limited: 45}")
    assert lines(pine, oak, SPEEDS) == [
        "Limited Speed is new: 45 mph.",
        "Not used there: Slow Speed.",
    ]


def test_a_change_in_the_speed_table_is_told_once():
    pine = book("Pine", "here: medium", speeds="{medium: 30}")
    oak = book("Oak", "here: medium", speeds="{medium: 25}")
    assert lines(pine, oak, SPEEDS) == ["Medium Speed: 30 mph becomes 25 mph."]


@pytest.mark.parametrize(
    ("heading", "name", "meaning"),
    [
        (NAMES, "One", "next: stop"),
        (NAMES, "Two", "here: 30"),
        (NO_EQUIVALENT, "Two", "next: stop"),
        (SPEEDS, "Two", "here: 25"),
    ],
)
def test_a_doubt_about_either_rule_stands_beside_each_line(heading, name, meaning):
    pine = written(aspect("One", "here: 30", more=DOUBT))
    oak = written(aspect(name, meaning, more="doubt: Guessed."), name="Oak")
    (line,) = lines(pine, oak, heading)
    assert line.endswith(". In doubt on Pine: Recalled. In doubt on Oak: Guessed.")


def test_a_doubt_stands_beside_an_aspect_that_only_one_book_has():
    pine, oak = book("Pine", "here: stop", more=DOUBT), book("Oak", "here: 30", more=DOUBT)
    assert lines(pine, oak, NO_EQUIVALENT) == ["1 Pine1. In doubt on Pine: Recalled."]
    assert lines(pine, oak, NEW_ASPECTS) == ["1 Oak1. In doubt on Oak: Recalled."]


def test_a_doubt_about_a_figure_stands_beside_the_change_that_gives_it():
    oak = book("Oak", "here: medium", speeds=f"{{medium: {{mph: 25, {DOUBT}}}}}")
    (line,) = [each for each in lines(book("Pine", "here: 30"), oak, SPEEDS) if "Pine1" in each]
    assert "Recalled." in line


@pytest.mark.parametrize(
    ("home", "there", "said"),
    [
        ("next: stop", "next: stop, second: stop", "being ready to stop at the second signal"),
        ("next: 30", "next: 30, second: stop", "being ready to stop at the second signal"),
        ("here: 30", "here: 30, next: restricted", "Oak also demands Restricted Speed (15 mph)"),
    ],
)
def test_a_further_demand_is_told(home, there, said):
    assert said in " ".join(differences(first(book("Pine", home)), first(book("Oak", there))))


def test_a_route_that_neither_aspect_has_is_not_told():
    pine, oak = book("Pine", "here: prescribed"), book("Oak", "here: 30")
    assert "diverges" not in " ".join(differences(first(pine), first(oak)))


def test_a_rule_with_no_meaning_is_not_compared():
    pine, oak = written(aspect("Odd", "", "G")), book("Oak", "here: 30")
    assert differences(first(pine), first(oak)) == differences(first(oak), first(pine)) == []
    (row,) = [row for row in side_by_side([pine, oak]) if row.lead == first(pine)]
    assert (row.match, row.match_words) == ("not-compared", "")
    assert [cell.rules for cell in row.cells] == [(pine.rules[0],), ()]
    groups = group_by_meaning(read_everywhere(parse_signal("G"), [pine, oak]), first(oak))
    assert [(each.standing, each.name) for each in groups] == [("same", "Oak1"), ("", "Odd")]


def test_rows_run_from_the_most_permissive():
    meanings = "next: stop", "here: stop", "here: normal", "here: restricted"
    rows = side_by_side([book("Pine", *meanings), book("Oak", *meanings)])
    assert [row.lead.rule.number for row in rows] == ["3", "1", "4", "2"]


@pytest.mark.parametrize(
    ("figures", "rows"),
    [
        # 45 is nearest to 30, but 30 is nearest to 20.
        ([[45, 20], [30, 19]], [["A45"], ["B30"], ["A20", "B19"]]),
        # 30 and 28 are each other's best, but each has a better one in the third book.
        ([[30], [28], [29, 27]], [["A30", "C29"], ["B28", "C27"]]),
        # 28 is nearest to 30 in the first book only.
        ([[30], [30, 27], [28, 26]], [["A30", "B30"], ["C28"], ["B27", "C26"]]),
    ],
)
def test_aspects_share_a_row_only_where_each_is_the_others_best(figures, rows):
    books = [
        written(*(aspect(f"{name}{mph}", f"here: {mph}") for mph in speeds), name=name)
        for name, speeds in zip("ABC", figures, strict=False)
    ]
    found = [[rule.name for c in row.cells for rule in c.rules] for row in side_by_side(books)]
    assert found == rows


def test_a_gap_shows_the_doubt_of_the_aspect_that_it_names():
    oak = book("Oak", "here: 30", more=DOUBT)
    rows = side_by_side([book("Pine", "here: 40", "here: 30"), oak])
    assert [row.cells[1].doubts for row in rows] == [["Recalled."], ["Recalled."]]


@pytest.mark.parametrize(
    ("one", "other", "groups"),
    [
        ("here: medium, next: stop", "here: slow, next: stop", 2),
        ("next: medium", "next: slow", 2),
        ("second: medium", "second: slow", 2),
        ("here: 30", "here: 15", 2),
        ("here: medium, reduce: restricted", "here: restricted", 1),
    ],
)
def test_meanings_are_grouped_by_job_and_named_speed(one, other, groups):
    readings = read_everywhere(parse_signal("G"), [book("Pine", one), book("Oak", other)])
    assert len(group_by_meaning(readings)) == groups


def test_a_pinned_books_look_comes_before_the_commonest():
    looks = {"Oak": "G", "Elm": "G", "Ash": "Y", "Fir": "Y", "Yew": "G"}
    others = [book(name, "here: 30", looks=(look,)) for name, look in looks.items()]
    groups, _ = group_by_look(first(book("Pine", "here: 30")), None, others, pinned={"fir"})
    assert [each.counterpart.entry.ruleset.id for each in groups[0]] == ["fir", "ash"]


@pytest.mark.parametrize(
    ("looks", "shown"),
    [
        (f"{{look: G, {DOUBT}}}, Y", "Y"),
        (f"{{look: G, basis: inferred}}, {{look: Y, {DOUBT}}}", "Y"),
        ("{look: G, basis: inferred}", "G"),
    ],
)
def test_a_counterpart_is_shown_by_its_surest_look(looks, shown):
    (rule,) = book("Pine", "here: 30", looks=(looks,)).rules
    assert notation(surest_look(rule, parse_signal("G")).look) == shown


def profile(meaning, speeds=FIGURES):
    return speed_profile(first(book("Pine", meaning, speeds=speeds)), Train.FREIGHT)


@pytest.mark.parametrize(
    ("meaning", "stretches"),
    [
        ("here: normal", [(0, 1, inf, inf, True)]),
        (
            "reduce: 30, next: stop",
            [
                (0, SWITCHES, inf, 30, False),
                (SWITCHES, BRAKING, 30, 30, True),
                (BRAKING, 1, 30, 0, False),
            ],
        ),
        ("second: 30", [(0, 1, inf, inf, True), (1, 2, inf, 30, False)]),
        ("here: restricted, then: 10", [(0, SWITCHES, 15, 15, True), (SWITCHES, 1, 10, 10, True)]),
        ("here: 30, then: restricted", [(0, SWITCHES, 30, 30, True), (SWITCHES, 1, 15, 15, True)]),
        ("here: 30, block: false", [(0, SWITCHES, 30, 30, True), (SWITCHES, 1, inf, inf, False)]),
        ("here: 30, purpose: slide", [(0, SWITCHES, 30, 30, True)]),
        ("here: 30, then: 30, purpose: slide", [(0, 1, 30, 30, True)]),
        (
            "next: 30, purpose: slide",
            [(0, BRAKING, inf, inf, True), (BRAKING, 1, inf, 30, False)],
        ),
    ],
)
def test_each_limit_is_drawn_where_it_holds(meaning, stretches):
    drawn = profile(meaning).stretches
    assert [(s.start, s.end, s.first.high, s.last.high, s.held) for s in drawn] == stretches


@pytest.mark.parametrize(
    ("meaning", "said"),
    [
        ("here: stop", "Stop at this signal"),
        ("reduce: 30", "Track speed at this signal; then 30 mph"),
        (
            "here: 15, then: 30, next: stop",
            "15 mph at this signal; then 30 mph; Ready to stop at the next signal",
        ),
        ("here: 30, then: 30, next: 15", "30 mph at this signal; 15 mph at the next signal"),
        ("here: stop-then-proceed", "Stop first at this signal; then On sight, at most 15 mph"),
    ],
)
def test_the_graph_in_words(meaning, said):
    assert profile(meaning).words == said


def test_a_turnouts_speed_is_a_band_that_a_limit_on_the_way_cuts_short():
    assert profile("here: prescribed").marks[0][:2] == (10, 60)
    assert profile("reduce: 30, next: prescribed").stretches[-1].last[:2] == (10, 30)
    held = profile("reduce: slow, next: 15", UNKNOWN).stretches[-1]
    assert held.last[:2] == (held.first.low, 15)


@pytest.mark.parametrize(
    ("meaning", "following", "fits"),
    [
        ("next: 30", "here: 30", True),
        ("next: 30", "here: {passenger: 30, freight: 15}", False),
        ("next: 30", "here: restricted", False),
        ("next: stop", "here: restricted", True),
        ("next: restricted", "here: restricted", True),
        ("next: restricted", "here: stop", False),
        ("next: restricted", "here: 30", False),
    ],
)
def test_the_strip_goes_on_only_with_an_aspect_that_was_warned_of(meaning, following, fits):
    steps = sequence(first(book("Pine", meaning, following)))
    assert ("Pine1 Pine2" in " ".join(step.rule.name for step in steps)) == fits
