"""Hang a signal's plaques: down the mast of a high signal, or on a post beside a dwarf."""

from sigview.drawing.icons import add_icon, icon_rays, icon_size
from sigview.drawing.parts import pipe
from sigview.drawing.rays import BOTH_SIDES, LEFT, RIGHT
from sigview.drawing.shapes import Hotspot, Rect, Sketch, extent
from sigview.drawing.style import Style
from sigview.model.look import LETTER_LIGHTS, NUMBER_PLATE, Sign, SignFamily

_GAP = 3.0
_ARM = 8.0
_SPECIMEN_NUMBER = "1234"
# Plaques that are known by their shape alone, with their icons.
UNLETTERED = {"triangle": "yellow-triangle", "NAB": "yellow-notched-board"}
# These stand out on arms to the left of the mast.
_ON_ARMS = ("letter-light", "yellow-right-triangle")


def plaque_face(name: str, style: Style) -> Sign:
    """The railroad's own look for a plaque, or else a plain one."""
    if face := dict(style.plaque_faces).get(name):
        return face
    if name == NUMBER_PLATE:
        return Sign(SignFamily.PLAQUE, "white-number-plate", (_SPECIMEN_NUMBER,))
    if name in LETTER_LIGHTS:
        return Sign(SignFamily.PLAQUE, "letter-light", (name[0],))
    if name in UNLETTERED:
        return Sign(SignFamily.PLAQUE, UNLETTERED[name])
    if name.startswith("arrow-"):
        return Sign(SignFamily.PLAQUE, name)
    return Sign(SignFamily.PLAQUE, "white-plate", (name,))


def stack_height(names: tuple[str, ...], style: Style) -> float:
    return sum(icon_size(plaque_face(name, style))[1] + _GAP for name in names)


def hang_on_mast(sketch: Sketch, names: tuple[str, ...], style: Style, top: float) -> None:
    for name in names:
        face = plaque_face(name, style)
        width, height = icon_size(face)
        top += _GAP
        left, sides = -width / 2, BOTH_SIDES
        if face.icon in _ON_ARMS:
            left, sides = -width - _ARM, (LEFT,)
            arms = (top + height * share for share in (0.35, 0.75))
            sketch.hardware += [pipe(Rect(-_ARM - 4, y, _ARM + 2, 1.6)) for y in arms]
        _hang(sketch, name, face, Rect(left, top, width, height))
        sketch.lights += icon_rays(face, left, top, sides)
        top += height


def stand_beside(sketch: Sketch, names: tuple[str, ...], style: Style, left: float) -> None:
    """In a row along the ground, so that nothing makes a dwarf look tall."""
    for name in names:
        face = plaque_face(name, style)
        width, height = icon_size(face)
        left += _GAP
        sketch.hardware.append(pipe(Rect(left + width / 2 - 1, -12, 2, 12)))
        _hang(sketch, name, face, Rect(left, -8 - height, width, height))
        rays = icon_rays(face, left, -8 - height, (RIGHT,))
        sketch.lights += rays
        left = max([left + width, *(extent(each).right for each in rays)])


def _hang(sketch: Sketch, name: str, face: Sign, rect: Rect) -> None:
    add_icon(sketch, face, rect.left, rect.top)
    sketch.hotspots.append(Hotspot("plaque", name, rect))
