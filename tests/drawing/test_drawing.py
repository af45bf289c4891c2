import pytest
from hypothesis import given
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from bundle import IDS, RULESETS, appearances
from drawing.probes import BORDER, PALETTE, area, lit, painted
from sigview.drawing.assembly import draw
from sigview.drawing.families import DRAWINGS
from sigview.drawing.shapes import Lettering
from sigview.drawing.style import Style, style_of
from sigview.families import FAMILIES
from sigview.formats.bundled import icon_files
from sigview.model.look import Sign, SignFamily
from sigview.model.ruleset import HeadStyle
from sigview.notation.parsing import parse_look
from sigview.notation.writing import notation, words
from sigview.painting.fonts import outline
from sigview.painting.paint_options import Medium, PaintOptions
from strategies import signals

pytestmark = pytest.mark.usefixtures("qapp")

PLAIN = Style()


def check_pixels(look, style):
    drawing = draw(look, style)
    image, at = painted(drawing, PaintOptions(Medium.PAPER))
    for lamp in lit(drawing):
        assert at(lamp.x, lamp.y).name() == PALETTE[lamp.colour], notation(look)
    with QPainter(image) as painter:
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Clear)
        painter.fillRect(
            image.rect().adjusted(BORDER, BORDER, 1 - BORDER, 1 - BORDER), QColor(0, 0, 0)
        )
    assert not any(bytes(image.constBits()).strip(b"\0")), f"{notation(look)} is out of bounds"


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
@pytest.mark.parametrize("compact", [False, True])
def test_every_appearance_is_inside_its_bounds_with_its_lamps_lit(ruleset, compact):
    for _, appearance in appearances(ruleset):
        check_pixels(appearance.look, style_of(ruleset, compact))


@given(signals())
def test_so_is_any_signal_that_a_user_can_make(signal):
    for style in (PLAIN, Style(HeadStyle.COLOUR_LIGHT), Style(compact=True)):
        check_pixels(signal, style)
        heads = [spot.key for spot in draw(signal, style).hotspots if spot.part == "head"]
        assert heads == [str(at) for at in range(len(signal.heads))]


@pytest.mark.parametrize("style", [PLAIN, Style(HeadStyle.COLOUR_LIGHT), Style(compact=True)])
@pytest.mark.parametrize(
    ("look", "lamps"),
    [
        ("Y/FG/R", "Y FG R"),
        ("dwarf L/D", "L"),
        ("staggered R/G", "R G"),
        ("semaphore 90/45/0", "G Y R"),
        ("semaphore 0/45:L", "R L"),
        ("position 0:R/90", "R R amber amber amber"),
        ("position 45:Y/F90:G", "Y Y FG FG"),
        ("dwarf position 135", "W W"),
        ("cpl G+top-left:FW", "FW G G"),
        ("cpl G+bottom-right:Y", "G G Y"),
        ("cab R/W", "R W"),
        ("FW +C-light", "FW"),
    ],
)
def test_lamps_are_lit_from_the_top_down_as_the_notation_says(look, lamps, style):
    found = lit(draw(parse_look(look), style))
    assert " ".join("F" * lamp.flashing + lamp.colour for lamp in found) == lamps


@pytest.mark.parametrize(
    "kind", ["position", "dwarf position", "pedestal position", "cab position"]
)
@pytest.mark.parametrize(
    ("angle", "slope"), [(0, (1, 0)), (45, (-1, 1)), (90, (0, 1)), (135, (1, 1))]
)
def test_rows_of_lamps_lie_at_their_angle(kind, angle, slope):
    first, *_, last = lit(draw(parse_look(f"{kind} {angle}"), PLAIN))
    across, down = last.x - first.x, last.y - first.y
    size = max(abs(across), abs(down))
    assert (across / size, down / size) == pytest.approx(slope, abs=0.01)


def test_colour_position_lamps_and_markers_are_in_their_places():
    marker, upper, lower = lit(draw(parse_look("cpl Y+top-left:W"), PLAIN))
    assert marker.x < lower.x < 0 < upper.x
    upper, lower, marker = lit(draw(parse_look("cpl L+bottom-right:Y"), PLAIN))
    assert upper.x < 0 < lower.x < marker.x


def test_a_dwarf_is_far_lower_than_a_high_signal_and_stagger_shows():
    assert (
        draw(parse_look("dwarf R/R"), PLAIN).bounds.height
        < draw(parse_look("R"), PLAIN).bounds.height / 2
    )
    upper, lower = lit(draw(parse_look("staggered R/R"), PLAIN))
    assert upper.x < 0 < lower.x


def test_figures_and_letters_on_a_sign_are_parameters():
    drawing = draw(parse_look('sign yellow-board "60" "40"'), PLAIN)
    assert [shape.text for shape in drawing.faces if isinstance(shape, Lettering)] == ["60", "40"]


def test_at_night_the_lamp_shows_and_the_mast_does_not():
    drawing = draw(parse_look("G"), PLAIN)
    _, at = painted(drawing, PaintOptions(Medium.NIGHT))
    assert at(0, lit(drawing)[0].y).green() > 200
    assert at(0, -15).alpha() == 0


def test_in_black_and_white_no_two_colours_look_alike():
    paint_options = PaintOptions(Medium.MONO)
    lamps = [painted(draw(parse_look(c), PLAIN), paint_options)[0] for c in "GYRLWPD"]
    flags = [
        painted(draw(parse_look(f"sign {c}-flag"), PLAIN), paint_options)[0]
        for c in ("red", "yellow", "green")
    ]
    assert all(image.allGray() for image in lamps + flags)
    assert len({bytes(image.constBits()) for image in lamps + flags}) == 10


@pytest.mark.parametrize(
    "paint_options", [PaintOptions(Medium.MONO), PaintOptions(Medium.PAPER, letters=True)]
)
@pytest.mark.parametrize("colour", "GYRLWP")
def test_a_lamp_bears_the_letter_of_its_colour(colour, paint_options):
    drawing = draw(parse_look(colour), Style(compact=True))
    (lamp,) = lit(drawing)
    _, at = painted(drawing, paint_options, scale=6)
    # Points inside any rim, in lamp radii.
    grid = [(x / 20, y / 20) for x in range(-10, 11) for y in range(-10, 11)]
    inked = [at(lamp.x + x * lamp.radius, lamp.y + y * lamp.radius).value() < 90 for x, y in grid]

    def agreement(letter, size):
        shape = outline(letter)
        inside = (shape.contains(QPointF(x / size, y / size)) for x, y in grid)
        return sum(a == b for a, b in zip(inside, inked, strict=True)) / len(grid)

    score, letter = max((agreement(each, size), each) for each in "GYRLWP" for size in (1.5, 1.9))
    assert letter == colour
    assert score > 0.9


@pytest.mark.parametrize("style", [PLAIN, Style(HeadStyle.COLOUR_LIGHT), Style(compact=True)])
@pytest.mark.parametrize(
    ("spaced", "filled"), [("R/_/Y", "R/D/Y"), ("R/_/_/R", "R/D/D/R"), ("G/R/_/Y", "G/R/D/Y")]
)
def test_a_gap_is_bare_mast_where_a_head_would_be(spaced, filled, style):
    drawing, full = draw(parse_look(spaced), style), draw(parse_look(filled), style)
    assert lit(drawing) == lit(full)
    _, at = painted(drawing)
    for place, code in enumerate(filled.split("/")):
        x, y = area(full, place).centre
        assert (at(x + 11, y).alpha() == 0) == (code == "D")
        assert any(spot.rect.holds(x, y) for spot in drawing.hotspots) == (code != "D")
        assert at(x, y).alpha() == 255


@pytest.mark.parametrize("style", [PLAIN, Style(compact=True)])
@pytest.mark.parametrize(("row", "lean"), [("90:G:R", 0), ("45:Y:R", 1), ("135:Y:R", -1)])
def test_a_position_dwarf_has_its_first_colour_above_its_second(row, lean, style):
    drawing = draw(parse_look(f"dwarf position {row}"), style)
    upper, lower = lit(drawing)
    _, at = painted(drawing)
    found = [at(lamp.x, lamp.y).name() for lamp in (upper, lower)]
    assert found == [PALETTE[colour] for colour in row.split(":")[1:]]
    assert (upper.x - lower.x) / (lower.y - upper.y) == pytest.approx(lean)


@pytest.mark.parametrize("look", ["G +NAB", "dwarf G +NAB", "cab G +NAB"])
def test_the_notched_plate_is_yellow_and_never_lettered(look):
    drawing = draw(parse_look(look), PLAIN)
    plate = area(drawing, "NAB", "plaque")
    _, at = painted(drawing, scale=2)
    assert at(*plate.centre).name() == "#ffc91f"
    assert "#ffc91f" not in [
        at(x, plate.centre[1]).name() for x in (plate.left + 3, plate.right - 3)
    ]
    texts = [s.text for s in (*drawing.faces, *drawing.lights) if isinstance(s, Lettering)]
    assert set(texts) <= {"CAB"}


@pytest.mark.parametrize(
    ("look", "lines"),
    [
        ('sign yellow-upright-board "D.I.B."', ["D.", "I.", "B."]),
        ('plaque upright-number-plate "123"', ["1", "2", "3"]),
    ],
)
def test_an_upright_plate_reads_downwards(look, lines):
    lettering = [s for s in draw(parse_look(look), PLAIN).faces if isinstance(s, Lettering)]
    assert [line.text for line in sorted(lettering, key=lambda line: line.y)] == lines


@pytest.mark.parametrize("family", [SignFamily.SIGN, SignFamily.PLAQUE])
def test_every_icon_is_drawn_in_bounds_and_read_back_from_its_words(family):
    for icon in icon_files(family):
        sign = Sign(family, icon, ("45",))
        check_pixels(sign, PLAIN)
        assert parse_look(words(sign)) == sign


def test_every_family_has_its_drawing():
    assert DRAWINGS.keys() == FAMILIES.keys()
