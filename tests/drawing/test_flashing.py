import pytest
from PySide6.QtGui import QColor, QImage, QPainter

from drawing.probes import PALETTE, PAPER, area, lit, painted
from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rays, Rect, extent
from sigview.drawing.style import Style
from sigview.notation.parsing import parse_look
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import fit, paint

pytestmark = pytest.mark.usefixtures("qapp")

COMPACT = Style(compact=True)


def rays_of(drawing):
    return [shape for shape in drawing.lights if isinstance(shape, Rays)]


def thumbnail(drawing, ground, medium):
    """The lightness of each pixel, at the size of a list's row."""
    image = QImage(48, 60, QImage.Format.Format_RGB32)
    image.fill(QColor(ground))
    with QPainter(image) as painter:
        place = fit(drawing, Rect(2, 2, 44, 56), 0.7)
        paint(painter, drawing, place, PaintOptions(medium, tiny=True))
    return [image.pixelColor(x, y).lightness() for x in range(48) for y in range(60)]


def test_a_flashing_lamp_follows_the_beat_and_gets_rays_in_a_still():
    drawing = draw(parse_look("FR"), COMPACT)
    (lamp,), head = lit(drawing), area(drawing, 0)
    for beat, lamp_lit, rays in ((True, True, False), (False, False, False), (None, True, True)):
        _, at = painted(drawing, PAPER._replace(beat=beat))
        assert (at(lamp.x, lamp.y).name() == PALETTE["R"]) == lamp_lit
        for x in (head.left - 10, head.right + 10):
            assert (at(x, lamp.y).name() == PALETTE["R"]) == rays


@pytest.mark.parametrize(
    ("ground", "medium"),
    [("#E1E4DE", Medium.PAPER), ("#66707A", Medium.PAPER), ("#FFFFFF", Medium.MONO)],
)
@pytest.mark.parametrize(
    "look",
    [
        "G/FY/R",
        "FR",
        "dwarf FY/R",
        "position 45/F90",
        "pedestal position F90/0",
        "cpl G+top:FW",
        "dwarf cpl Y+bottom-left:FW",
        "semaphore F45",
        "semaphore F-60",
        "semaphore 45/FY",
        "cab FG",
        "FW +C-light",
        "R +arrow-left",
    ],
)
def test_rays_stand_clear_of_the_signal_in_a_thumbnail(look, ground, medium):
    drawing = draw(parse_look(look), COMPACT)
    steady = drawing._replace(lights=tuple(s for s in drawing.lights if not isinstance(s, Rays)))
    pairs = zip(thumbnail(steady, ground, medium), thumbnail(drawing, ground, medium), strict=True)
    sky = QColor(ground).lightness()
    assert sum(was == sky and abs(now - sky) > 20 for was, now in pairs) >= 12


@pytest.mark.parametrize("style", [Style(), COMPACT])
@pytest.mark.parametrize(
    "look", ["R/FY/R", "dwarf R/FY/R", "position 0/F45/0", "semaphore 0/FY/0", "cab R/FY/R"]
)
def test_rays_stay_level_with_their_own_head(look, style):
    drawing = draw(parse_look(look), style)
    above, below = area(drawing, 0), area(drawing, 2)
    left, right = map(extent, rays_of(drawing))
    for rays in (left, right):
        assert above.bottom - 2.5 < rays.top < rays.bottom < below.top + 2.5
    assert left.left < area(drawing, 1).left - 10
    assert right.right > area(drawing, 1).right + 10


@pytest.mark.parametrize(
    ("look", "colours"),
    [
        ("Y/G/R", set()),
        ("Y/FG/R", {"G"}),
        ("position F90", {"amber"}),
        ("dwarf position F90", {"W"}),
        ("cpl G+bottom-right:FY", {"Y"}),
        ("semaphore F0/45", {"R"}),
    ],
)
def test_rays_have_the_colour_of_what_flashes(look, colours):
    assert {rays.colour for rays in rays_of(draw(parse_look(look), COMPACT))} == colours


@pytest.mark.parametrize("look", ["dwarf FY +number", "cpl G+bottom:FW +number"])
def test_rays_leave_a_plaque_uncovered(look):
    drawing = draw(parse_look(look), COMPACT)
    plate = area(drawing, "number", "plaque")
    corners = [point for rays in rays_of(drawing) for wedge in rays.wedges for point in wedge]
    assert corners
    assert all(x < plate.left for x, _ in corners) or all(y < plate.top for _, y in corners)
