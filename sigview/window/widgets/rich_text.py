"""The parts that a page of rule text is made of. They take HTML, unless they say `text`."""

from sigview.window.state.selection import Place
from sigview.window.widgets.plain_text import escape
from sigview.window.widgets.theme import GAP, MARGIN, tone

STYLE_SHEET = "div { margin-top: 5px }"


class RichText:
    """`html` is the page. Its links and pictures are numbered, and `places` says what they are."""

    def __init__(self, dark: bool) -> None:
        self.dark, self.html = dark, ""
        self.places: list[Place] = []

    def anchor(self, place: Place, text: str) -> str:
        self.places.append(place)
        return f'<a href="{len(self.places) - 1}">{self.toned(escape(text), "link")}</a>'

    def footnote(self, text: str) -> str:
        return self.line(f"<small>{escape(text)}</small>", "quiet") if text else ""

    def line(self, html: str, tone_name: str = "") -> str:
        return f"<div>{self.toned(html, tone_name)}</div>" if html else ""

    def toned(self, html: str, tone_name: str) -> str:
        return f'<font color="{tone(tone_name, self.dark)}">{html}</font>' if tone_name else html

    def band(self, cells: str, tone_name: str = "band", top: int = GAP) -> str:
        """One row of table cells on a tint, right across the page."""
        return (
            f'<table width="100%" cellspacing="0" cellpadding="6" style="margin-top:{top}px" '
            f'bgcolor="{tone(tone_name, self.dark)}"><tr>{cells}</tr></table>'
        )

    def columns(self, left: str, right: str) -> str:
        return (
            '<table width="100%" cellspacing="0" cellpadding="0" style="margin-top:4px"><tr>'
            f'<td width="50%" style="padding-right:{MARGIN}px">{left}</td>'
            f'<td width="50%" style="padding-left:{MARGIN}px">{right}</td></tr></table>'
        )
