"""A tile is text with drawn signals: one row of a list, or one cell of a table."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sigview.comparison.severity import Severity
from sigview.model.rule_text import doubt_lines
from sigview.model.ruleset import Appearance, Entry
from sigview.window.state.selection import Place, place_of
from sigview.window.widgets.thumbnails import ROW_LINES, look_caption


class Paragraph(NamedTuple):
    """`tone` is one of the theme's, or empty for the usual text colour.

    Text that is held to `one_line` is cut short. With `names`, the line shows as many of them as
    fit and counts the rest, and `more` besides; `text` is then only spoken.
    """

    text: str
    tone: str = ""
    bold: bool = False
    small: bool = False
    one_line: bool = False
    names: tuple[str, ...] = ()
    more: int = 0


class Thumb(NamedTuple):
    """A drawn look. A click leads to `place`, and `appearance` says how sure the look is."""

    place: Place
    appearance: Appearance | None = None

    @property
    def spoken(self) -> str:
        return look_caption(self.place.look, self.appearance) if self.place.look else ""


@dataclass(frozen=True, eq=False)
class Tile:
    """Thumbnails are `lines` text lines tall.

    They stand beside the paragraphs or, in a `gallery`, under the first of them. A `badge` stands
    at the right. In a list, a tile with `members` opens to them, and they are made only then.
    `tag` is for the list's owner, and a group's members take the group's.
    """

    paragraphs: Sequence[Paragraph] = ()
    thumbs: Sequence[Thumb] = ()
    target: Place | None = None
    lines: float = ROW_LINES
    gallery: bool = False
    heading: bool = False
    badge: Paragraph | None = None
    members: Callable[[], Iterable["Tile"]] | None = None
    depth: int = 0
    tag: str = ""

    @property
    def spoken(self) -> str:
        words = (self.badge, *self.paragraphs) if self.badge else self.paragraphs
        parts = (*(each.text for each in words), *(each.spoken for each in self.thumbs))
        return ". ".join(part.rstrip(".") for part in parts if part)


def thumb_of(entry: Entry, appearance: Appearance) -> Thumb:
    return Thumb(place_of(entry, appearance.look), appearance)


def rule_tile(entry: Entry, appearance: Appearance | None, *paragraphs: Paragraph) -> Tile:
    """One of a rule's looks with some words, leading to that look."""
    thumbs = [thumb_of(entry, appearance)] if appearance else []
    return Tile(paragraphs, thumbs, thumbs[0].place if thumbs else place_of(entry))


def heading_tile(text: str) -> Tile:
    return Tile([Paragraph(text, "quiet", bold=True, small=True)], heading=True)


def note_tile(text: str, tone_name: str = "quiet") -> Tile:
    return Tile([Paragraph(text, tone_name, small=True)])


def severity_paragraph(text: str, severity: Severity) -> Paragraph:
    """A danger is bold as well as red. The text itself names its severity too."""
    tone = {Severity.DANGER: "danger", Severity.CAUTION: "caution", Severity.NONE: ""}[severity]
    return Paragraph(text, tone, bold=severity is Severity.DANGER)


def doubt_paragraph(entry: Entry, brief: bool = False) -> Paragraph:
    """Empty where nothing is in doubt. The `brief` form is for a row that leads to the rule."""
    text = "\n".join(doubt_lines(entry))
    if brief and text:
        text = "Rule in doubt" if entry.rule.doubt else "Speed in doubt"
    return Paragraph(text, "caution", small=True)
