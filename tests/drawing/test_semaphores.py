from dataclasses import replace

import pytest

from bundle import RULESETS
from drawing.probes import PALETTE, area, lit, painted
from sigview.drawing.assembly import draw, draw_with_arms_at
from sigview.drawing.shapes import Disc, polar
from sigview.drawing.style import Style, style_of
from sigview.model.ruleset import Appearance
from sigview.notation.parsing import parse_look

pytestmark = pytest.mark.usefixtures("qapp")

PAINTS = {"yellow": "#ffc91f", "red": "#d9251d", "white": "#fafaf7", "green": "#12a150"}
BLACK = "#15171a"
DIM_GLASS = {"#5B1713": "R", "#5E4606": "Y", "#0A4A3B": "G"}
DROPPING = Style(lower_quadrant=True)
BOTH_SIZES = pytest.mark.parametrize("compact", [False, True])


def blade_angle(drawing, pivot):
    """Where the yellow paint lies, on a circle round the pivot."""
    _, at = painted(drawing, scale=2)
    yellow = [a for a in range(-90, 135) if at(*polar(0, pivot, 29, a)).name() == PAINTS["yellow"]]
    return sum(yellow) / len(yellow)


@BOTH_SIZES
@pytest.mark.parametrize(
    ("look", "angles", "colours"),
    [
        ("semaphore 90/45/0", [90, 45, 0], "GYR"),
        ("dwarf semaphore 45:L", [45], "L"),
        ("dwarf semaphore 90", [90], "G"),
        ("semaphore -60:square:G/0:fishtail:Y", [-60, 0], "GY"),
        ("semaphore 0/-60:Y", [0, -60], "RY"),
    ],
)
def test_blades_are_painted_at_their_angles_by_their_lamps(look, angles, colours, compact):
    drawing = draw(parse_look(look), Style(compact=compact))
    _, at = painted(drawing)
    lamps = lit(drawing)
    assert [blade_angle(drawing, lamp.y) for lamp in lamps] == pytest.approx(angles, abs=2)
    assert [at(lamp.x, lamp.y).name() for lamp in lamps] == [PALETTE[c] for c in colours]


@pytest.mark.parametrize(
    ("look", "style", "across"),
    [
        ("semaphore 0", Style(), [False]),
        ("semaphore 0", DROPPING, [True]),
        ("dwarf semaphore -60", Style(), [True]),
        ("semaphore 0/-60/Y", Style(), [True, True, True]),
        ("semaphore 0/45/Y", DROPPING, [False, False, False]),
    ],
)
def test_a_lower_quadrant_lamp_is_across_the_mast_from_the_blade(look, style, across):
    assert [lamp.x < 0 for lamp in lit(draw(parse_look(look), style))] == across


@pytest.mark.parametrize(
    ("look", "glasses"),
    [("0", "RRG"), ("0:fishtail:Y", "YYG"), ("-60:fishtail:G", "YYG"), ("-60:Y", "RRY")],
)
def test_the_restrictive_colour_fills_two_of_three_roundels(look, glasses):
    hardware = draw(parse_look(f"semaphore {look}"), DROPPING).hardware
    roundels = [shape for shape in hardware if isinstance(shape, Disc) and shape.fill in DIM_GLASS]
    assert "".join(DIM_GLASS[r.fill] for r in sorted(roundels, key=lambda r: r.y)) == glasses


@pytest.mark.parametrize(("angle", "colour"), [(-5, "R"), (-30, "R"), (-38, "R"), (-55, "G")])
def test_a_dropping_arm_shows_green_only_when_it_is_well_down(angle, colour):
    look = parse_look("semaphore -60")
    still, moving = draw(look, DROPPING), draw_with_arms_at(look, DROPPING, (angle,))
    assert blade_angle(moving, lit(still)[0].y) == pytest.approx(angle, abs=2)
    assert [lamp.colour for lamp in lit(moving)] == [colour]
    assert moving.hotspots == still.hotspots


@pytest.mark.parametrize("look", ["semaphore 0/-60/-60", "semaphore 90/45/0", "semaphore L/-60/R"])
def test_a_click_on_any_blade_or_lamp_finds_its_own_head(look):
    signal = parse_look(look)
    drawing = draw(signal, Style())
    for at, (head, lamp) in enumerate(zip(signal.heads, lit(drawing), strict=True)):
        points = [(lamp.x, lamp.y)]
        if head.angle is not None:
            points.append(polar(0, lamp.y, 38, head.angle))
        for point in points:
            assert [s.key for s in drawing.hotspots if s.rect.holds(*point)] == [str(at)]


@BOTH_SIZES
@pytest.mark.parametrize(("look", "at"), [("45/Y", 1), ("L/0", 0), ("-60/D", 1), ("0/FY/0", 1)])
def test_a_lamp_with_no_arm_has_no_blade_and_takes_little_room(look, at, compact):
    signal = parse_look(f"semaphore {look}")
    drawing = draw(signal, Style(compact=compact))
    _, pixel = painted(drawing)
    lamp, arm = area(drawing, at), area(drawing, 1 - at)
    assert pixel(*lamp.centre).name() == PALETTE.get(signal.heads[at].colour, "#2e343b")
    assert pixel(46, lamp.centre[1]).name() != PAINTS["yellow"]
    arms_only = draw(replace(signal, heads=signal.heads[:at] + signal.heads[at + 1 :]), Style())
    assert draw(signal, Style()).bounds.height - arms_only.bounds.height < arm.height * 0.55


@pytest.mark.parametrize("dropping", [False, True])
@pytest.mark.parametrize(
    ("paints", "arm", "face", "stripe"),
    [
        ({}, "0:square", "yellow", BLACK),
        ({"square": "red"}, "0:square", "red", PAINTS["white"]),
        ({"square": "red"}, "0", "red", PAINTS["white"]),
        ({"square": "red"}, "0:fishtail", "yellow", BLACK),
        ({"fishtail": "white"}, "0:fishtail", "white", BLACK),
        ({"pointed": "green"}, "0:pointed", "green", PAINTS["white"]),
    ],
)
def test_a_blade_has_the_paint_of_its_shape(paints, arm, face, stripe, dropping):
    style = Style(blade_paint=tuple(paints.items()), lower_quadrant=dropping)
    drawing = draw(parse_look(f"semaphore {arm}"), style)
    _, at = painted(drawing, scale=2)
    along = [at(x, lit(drawing)[0].y).name() for x in range(27, 50)]
    assert along[0] == PAINTS[face]
    assert along.count(stripe) >= 3


def test_a_style_takes_paint_and_quadrant_from_its_ruleset():
    book = RULESETS[0]
    lowered = (Appearance(parse_look("semaphore -60")),)
    rules = (replace(book.rules[0], appearances=lowered),)
    style = style_of(replace(book, rules=rules, blade_paint=(("square", "red"),)))
    drawing = draw(parse_look("semaphore 0"), style)
    (lamp,) = lit(drawing)
    assert lamp.x < 0
    assert painted(drawing)[1](29, lamp.y).name() == PAINTS["red"]
