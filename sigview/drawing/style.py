"""How one railroad's signals are drawn, and the paint that all of them share."""

from dataclasses import dataclass
from functools import cache

from sigview.model.look import Sign
from sigview.model.memo import per_ruleset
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


@dataclass(frozen=True, eq=False)
class Style:
    """`compact` is for small pictures: one large lamp to a head, and a short, plain mast.

    Styles compare by identity, which keeps the caches of drawings quick.
    """

    heads: HeadStyle = HeadStyle.SEARCHLIGHT
    plaque_faces: tuple[tuple[str, Sign], ...] = ()
    compact: bool = False


def style_of(ruleset: Ruleset, compact: bool = False) -> Style:
    return _styles(ruleset)[compact]


@per_ruleset
def _styles(ruleset: Ruleset) -> tuple[Style, Style]:
    return _shared_styles(ruleset.head_style, ruleset.plaque_faces)


@cache
def _shared_styles(heads: HeadStyle, faces: tuple[tuple[str, Sign], ...]) -> tuple[Style, Style]:
    return Style(heads, faces), Style(heads, faces, compact=True)
