"""Flashcards as Quizlet and Anki export them."""

import html
import re

from sigview.formats.schema.tree import Report
from sigview.formats.spreadsheet.rows import SheetRow, rows_of

_SETTING = re.compile(
    r"#(separator|html|tags|columns|deck|notetype|if matches|\w+ column):([^\n]*)(?:\n|\Z)", re.I
)
_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":"}
_LINE_BREAK = re.compile(r"<(br|/?div|/?p|/?li)\b[^<>]*>", re.I)
_MARKUP = re.compile(r"</?[a-z][^<>]*>|\[sound:[^\[\]]*\]", re.I)
# A number is followed by the rule's name, which "40 mph" is not.
_NUMBERED = re.compile(
    r"(?i:rule\s+)?([A-Z]{0,3}-?\d+(?:[.-]?\w+){0,4}?)[\s.:)\u2013\u2014-]+(?!(?i:mph|km))(?=[^\W\d])"
)
_BRACKETED_NUMBER = re.compile(r"\((?i:rule) ([\w.-]+)\)")
_AFTER_THE_NAME = re.compile(r"\n|:\s|\s[\u2013\u2014-]\s")


def anki_rows(text: str, report: Report) -> list[SheetRow]:
    """The notes of an Anki export, as plain text. Other files give none."""
    settings, at = {}, 0
    while setting := _SETTING.match(text, at):
        settings[setting[1].casefold()], at = setting[2], setting.end()
    if not settings:
        return []
    separator = settings.get("separator", "tab")
    delimiter = _SEPARATORS.get(separator.strip().casefold(), separator[:1] or "\t")
    # These columns hold Anki's own bookkeeping: the deck, the note type, the id and the tags.
    unwanted = {value.strip() for name, value in settings.items() if name.endswith(" column")}
    has_markup = settings.get("html", "true").strip().casefold() == "true"
    rows = []
    for row in rows_of(text[at:], delimiter, report, text.count("\n", 0, at) + 1):
        cells = [cell for place, cell in enumerate(row.cells, 1) if str(place) not in unwanted]
        rows.append(SheetRow(row.line, list(map(_plain, cells)) if has_markup else cells))
    return rows


def card_fields(card: str, with_indication: bool) -> dict[str, str]:
    """The number, the name and the indication in a text such as "281 Clear: Proceed."."""
    number = indication = ""
    if numbered := _NUMBERED.match(card):
        number, card = numbered[1], card[numbered.end() :]
    if with_indication:
        card, indication, *_ = *_AFTER_THE_NAME.split(card, maxsplit=1), ""
    if not number and (bracketed := _BRACKETED_NUMBER.search(card)):
        number, card = bracketed[1], card.replace(bracketed[0], "")
    fields = {"rule": number, "name": card.strip(), "indication": indication.strip()}
    return {name: text for name, text in fields.items() if text}


def _plain(cell: str) -> str:
    text = html.unescape(_MARKUP.sub("", _LINE_BREAK.sub("\n", cell)))
    return "\n".join(" ".join(line.split()) for line in text.split("\n") if line.strip())
