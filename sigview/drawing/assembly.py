"""Put a whole signal or sign together from its parts."""

from functools import lru_cache

from sigview.drawing import cab, plaques
from sigview.drawing.families import DRAWINGS
from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.icons import add_icon, icon_rays, icon_size
from sigview.drawing.mountings import add_mounting
from sigview.drawing.parts import PAD_HEIGHT, pipe
from sigview.drawing.rays import BOTH_SIDES
from sigview.drawing.shapes import Drawing, Hotspot, Rays, Rect, Sketch, extent, union
from sigview.drawing.style import Style
from sigview.model.look import Look, Mount, Sign, Signal, SignFamily

# Bare mast below the lowest head: the least there is, and the least below any plaques.
_BARE_MAST, _COMPACT_BARE_MAST = (66.0, 28.0), (30.0, 12.0)
_PEDESTAL_FOOT = 16.0


# A picture is measured before it is painted, and a card tries its looks at eight sizes or so.
@lru_cache(maxsize=128)
def draw(look: Look, style: Style) -> Drawing:
    return draw_with_arms_at(look, style, ())


def draw_with_arms_at(look: Look, style: Style, angles: tuple[float, ...]) -> Drawing:
    """A look whose arms are still on their way. `angles` has one item for each head, or none."""
    sketch = Sketch()
    if isinstance(look, Sign):
        _sign(sketch, look)
        return sketch.finished(low=False)
    family = DRAWINGS[look.family](sketch, look, style, angles)
    if look.mount is Mount.CAB:
        cab.add_cab_signal(family)
    else:
        _wayside(family)
    return sketch.finished(low=look.mount is Mount.DWARF)


def _sign(sketch: Sketch, sign: Sign) -> None:
    if sign.family is SignFamily.DISPLAY:
        cab.add_speed_display(sketch, sign)
    elif sign.family is SignFamily.MOUNTING:
        add_mounting(sketch, sign.icon)
    else:
        width, height = icon_size(sign)
        top = -height
        if sign.family is SignFamily.PLAQUE:
            sketch.hardware.append(pipe(Rect(-2.5, -height - 16, 5, height + 16)))
            top -= 10
        add_icon(sketch, sign, -width / 2, top)
        sketch.lights += icon_rays(sign, -width / 2, top, BOTH_SIDES)


def _wayside(family: FamilyDrawing) -> None:
    sketch, signal, style = family.sketch, family.signal, family.style
    foot = _foot(signal, style)
    middles = _head_middles(family, -foot)
    family.add_support(middles[0] - family.head_height(0) / 2)
    for at, y in enumerate(middles):
        rect = family.add_head(at, y)
        sketch.hotspots.append(Hotspot("head", str(at), rect))
        if signal.heads[at].flashing:
            family.add_rays(at, rect)
    if signal.mount is Mount.HIGH:
        plaques.hang_on_mast(sketch, signal.plaques, style, -foot)
    elif signal.plaques:
        right = union([*map(extent, sketch.hardware), *sketch.room]).right - 4
        rays = [extent(shape).right for shape in sketch.lights if isinstance(shape, Rays)]
        plaques.stand_beside(sketch, signal.plaques, style, max([right, *rays]))


def _foot(signal: Signal, style: Style) -> float:
    """The height of the lowest head's underside."""
    if signal.mount is not Mount.HIGH:
        return PAD_HEIGHT + (_PEDESTAL_FOOT if signal.mount is Mount.PEDESTAL else 0)
    least, below = _COMPACT_BARE_MAST if style.compact else _BARE_MAST
    return max(least, below + plaques.stack_height(signal.plaques, style))


def _head_middles(family: FamilyDrawing, bottom: float) -> list[float]:
    """Heads are stacked up from `bottom`. An empty place is as tall as the head below it."""
    middles = []
    for at in reversed(range(len(family.signal.heads))):
        height, places = family.head_height(at), 1 + family.signal.gaps.count(at)
        middles.append(bottom - height / 2)
        bottom -= places * (height + family.head_spacing())
    return middles[::-1]
