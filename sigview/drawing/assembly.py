"""Put a whole signal or sign together from its parts."""

from collections.abc import Callable
from functools import lru_cache

from sigview.drawing import cab, colour_light, colour_position, plaques, position_light, semaphore
from sigview.drawing.icons import add_icon, icon_size
from sigview.drawing.mountings import add_mounting
from sigview.drawing.parts import PAD_HEIGHT, mast, pad, pipe
from sigview.drawing.shapes import Drawing, Hotspot, Rect, Sketch, extent, union
from sigview.drawing.style import Style
from sigview.model.look import Look, Mount, Sign, Signal, SignFamily

_Size = Callable[[Signal, Style], tuple[float, float]]
_AddHead = Callable[[Sketch, Signal, int, float, Style], Rect]

_FAMILIES: dict[str, tuple[_Size, _AddHead]] = {
    "light": (colour_light.head_size, colour_light.add_head),
    "position": (position_light.head_size, position_light.add_head),
    "cpl": (colour_position.head_size, colour_position.add_head),
    "semaphore": (semaphore.head_size, semaphore.add_arm),
}
# Bare mast below the lowest head: the least there is, and the least below any plaques.
_BARE_MAST, _COMPACT_BARE_MAST = (66.0, 28.0), (30.0, 12.0)
_PEDESTAL_FOOT = 16.0


@lru_cache(maxsize=1536)
def draw(look: Look, style: Style) -> Drawing:
    return draw_moving(look, style, ())


def draw_moving(look: Look, style: Style, angles: tuple[float, ...]) -> Drawing:
    """A look whose semaphore arms are for now at `angles`, if any are given."""
    sketch = Sketch()
    if isinstance(look, Sign):
        _sign(sketch, look)
    elif look.mount is Mount.CAB:
        cab.add_cab_signal(sketch, look)
    else:
        _wayside(sketch, look, style, angles)
    return sketch.finished(isinstance(look, Signal) and look.mount is Mount.DWARF)


def _sign(sketch: Sketch, sign: Sign) -> None:
    if sign.family is SignFamily.DISPLAY:
        cab.add_speed_display(sketch, sign)
    elif sign.family is SignFamily.MOUNTING:
        add_mounting(sketch, sign.icon)
    else:
        width, height = icon_size(sign)
        if sign.family is SignFamily.PLAQUE:
            sketch.hardware.append(pipe(Rect(-2.5, -height - 16, 5, height + 16)))
        add_icon(sketch, sign, -width / 2, -height - 10 * (sign.family is SignFamily.PLAQUE))


def _wayside(sketch: Sketch, signal: Signal, style: Style, angles: tuple[float, ...]) -> None:
    size, add_head = _FAMILIES[signal.family]
    height, gap = size(signal, style)
    foot = _foot(signal, style)
    top = -foot - len(signal.heads) * (height + gap) + gap
    _support(sketch, signal, style, top, height)
    for at in range(len(signal.heads)):
        y = top + at * (height + gap) + height / 2
        if angles:
            rect = semaphore.add_arm(sketch, signal, at, y, style, angles[at])
        else:
            rect = add_head(sketch, signal, at, y, style)
        sketch.hotspots.append(Hotspot("head", str(at), rect))
    if signal.mount is Mount.HIGH:
        plaques.hang_on_mast(sketch, signal.plaques, style, -foot)
    elif signal.plaques:
        right = union([*map(extent, sketch.hardware), *sketch.room]).right
        plaques.stand_beside(sketch, signal.plaques, style, right - 4)


def _foot(signal: Signal, style: Style) -> float:
    """The height of the lowest head's underside."""
    if signal.mount is not Mount.HIGH:
        return PAD_HEIGHT + _PEDESTAL_FOOT * (signal.mount is Mount.PEDESTAL)
    least, below = _COMPACT_BARE_MAST if style.compact else _BARE_MAST
    return max(least, below + plaques.stack_height(signal.plaques, style))


def _support(sketch: Sketch, signal: Signal, style: Style, top: float, height: float) -> None:
    arms = signal.family == "semaphore"
    reach = top + semaphore.pivot_drop(signal) - 10 if arms else top
    if signal.mount is Mount.HIGH:
        ladder_top = reach + (12 if arms else height / 2)
        mast(sketch, reach if arms else top + 4 * style.compact - 1, style.compact, ladder_top)
        return
    if signal.mount is Mount.PEDESTAL:
        sketch.hardware.append(pipe(Rect(-5, -PAD_HEIGHT - 20, 10, 20)))
    elif signal.family in ("semaphore", "cpl"):
        sketch.hardware.append(pipe(Rect(-2.5, reach + 6, 5, -reach - 6 - PAD_HEIGHT)))
    wide = {"position": 22, "cpl": 29}
    pad(sketch, wide.get(signal.family, 20 if signal.staggered else 16))
