import pytest
from hypothesis import given
from PySide6.QtGui import QColor, QImage, QPainter

from bundle import IDS, RULESETS, appearances
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Lamp, Lettering
from sigview.drawing.style import Style, style_of
from sigview.model.ruleset import HeadStyle
from sigview.notation.parsing import parse_look
from sigview.notation.writing import notation
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import Placement, paint
from strategies import signals

pytestmark = pytest.mark.usefixtures("qapp")

PALETTE = {"R": "#ff2a1f", "Y": "#ffb800", "G": "#00e0a8", "L": "#dde8ff", "amber": "#ffd27a"}
PALETTE |= {"W": "#ffffff", "P": "#b866ff", "blue": "#3d7bff"}
BORDER = 12
PLAIN = Style()


def painted(drawing, paint_options):
    """At one pixel to the inch, on a clear ground with a border round the bounds."""
    box = drawing.bounds
    image = QImage(
        int(box.width) + 2 * BORDER, int(box.height) + 2 * BORDER, QImage.Format.Format_ARGB32
    )
    image.fill(0)
    place = Placement(BORDER - box.left, BORDER - box.top, 1)
    with QPainter(image) as painter:
        paint(painter, drawing, place, paint_options)
    return image, lambda x, y: image.pixelColor(int(place.x + x), int(place.y + y))


def lit(drawing):
    lamps = [s for s in drawing.lights if isinstance(s, Lamp) and s.colour != "D"]
    return sorted(lamps, key=lambda lamp: (round(lamp.y, 3), lamp.x))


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


def test_a_flashing_lamp_follows_the_beat_and_gets_rays_in_a_still():
    drawing = draw(parse_look("FR"), Style(compact=True))
    (lamp,) = lit(drawing)
    ray = lamp.x + lamp.radius * 1.45 * 0.924, lamp.y - lamp.radius * 1.45 * 0.383
    for beat, lamp_lit, ray_lit in ((True, True, False), (False, False, False), (None, True, True)):
        _, at = painted(drawing, PaintOptions(Medium.PAPER, beat=beat))
        assert (at(lamp.x, lamp.y).red() > 200, at(*ray).red() > 120) == (lamp_lit, ray_lit)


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
