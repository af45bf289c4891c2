"""How one railroad's signals are drawn, and the paint that all of them share."""

from typing import NamedTuple

from sigview.model.look import Sign
from sigview.model.ruleset import HeadStyle, Ruleset

BLACK = "#15171A"
CASING = "#25292E"
RIM = "#59616B"
STEEL = "#AEB6BE"
STEEL_EDGE = "#5A6068"
CONCRETE = "#C9C6BD"
CONCRETE_EDGE = "#85827A"
BALLAST = "#9A958C"
WHITE = "#FAFAF7"


class Style(NamedTuple):
    """`compact` is for small pictures: one large lamp to a head, and a short, plain mast.

    The other fields are those of `Ruleset`.
    """

    heads: HeadStyle = HeadStyle.SEARCHLIGHT
    plaque_faces: tuple[tuple[str, Sign], ...] = ()
    compact: bool = False
    blade_paint: tuple[tuple[str, str], ...] = ()
    lower_quadrant: bool = False


def style_of(ruleset: Ruleset, compact: bool = False) -> Style:
    return Style(
        ruleset.head_style,
        ruleset.plaque_faces,
        compact,
        ruleset.blade_paint,
        ruleset.lower_quadrant,
    )
