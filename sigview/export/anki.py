"""A ruleset as an Anki deck, with one note for each appearance."""

import io
import json
import re
import sqlite3
import struct
import time
import zipfile
import zlib
from collections.abc import Generator
from contextlib import closing
from hashlib import sha256
from html import escape
from itertools import count
from pathlib import Path

import genanki
from PySide6.QtGui import QImage

from sigview.cards.figures import basis_words
from sigview.cards.wording import conditions, edition, figure_lines
from sigview.drawing.style import style_of
from sigview.formats.files import write_whole
from sigview.model.errors import SigviewError
from sigview.model.look import Signal
from sigview.model.rule_text import doubt_lines, look_doubt
from sigview.model.ruleset import Appearance, Entry, Ruleset, disclaimer
from sigview.notation.writing import caption, notation
from sigview.painting.pictures import Picture, image_of

# Anki matches note types by this number and these fields. Changing either breaks re-import.
_NOTE_TYPE = 1_736_402_581
_FIELDS = ("Look", "Picture", "Caption", "Railroad", "Rule", "Indication", "Speeds", "Notice")
_FRONT = '<div class="quiet">{{Railroad}}</div>{{Picture}}<div>{{Caption}}</div>'
_BACK = (
    '{{FrontSide}}<hr id="answer"><h2>{{Rule}}</h2><p>{{Indication}}</p>'
    '<p class="quiet">{{Speeds}}</p><p class="quiet">{{Notice}}</p>'
)
_CSS = (
    ".card {font: 18px sans-serif; text-align: center} .quiet {opacity: .7; font-size: 14px} "
    "img {max-height: 45vh; border-radius: 8px}"
)
# About the most that the style sheet shows on a laptop. An export's time goes by the pixel.
_PICTURE_HEIGHT = 400
# These open Anki's own tags, such as [sound:...] and [$], and MathJax's, such as \( and $$.
_ANKI_MARKUP = re.compile(r"[\[\\${]")


def deck_run(ruleset: Ruleset, path: Path) -> Generator[int, None, None]:
    """Yields the number of notes done. The file is touched only once all are ready."""
    templates = [{"name": "Name the signal", "qfmt": _FRONT, "afmt": _BACK}]
    fields = [{"name": name} for name in _FIELDS]
    note_type = genanki.Model(_NOTE_TYPE, "sigview signal", fields, templates, _CSS)
    name = f"Signals: {ruleset.full_title}".replace("::", ": ")
    deck = genanki.Deck(
        2**30 + int(_digest(ruleset.id)[:7], 16), name, escape(disclaimer(ruleset.rules))
    )
    pictures: dict[str, bytes] = {}
    for rule in ruleset.rules:
        for appearance in rule.appearances:
            picture = Picture(appearance.look, style_of(ruleset), height=_PICTURE_HEIGHT)
            png = _png(image_of(picture))
            # Named for its content: Anki never replaces a media file that it already has.
            file = f"sigview-{sha256(png).hexdigest()[:16]}.png"
            pictures[file] = png
            key = f"{ruleset.id} {rule.id} {notation(appearance.look)}"
            values = [_html(key), *_values(Entry(ruleset, rule), appearance, file)]
            tags = [ruleset.id, rule.kind.value, appearance.basis.value]
            deck.add_note(genanki.Note(note_type, values, tags=tags, guid=_digest(key)[:20]))
            yield len(deck.notes)
    if not deck.notes:
        raise SigviewError(f"{ruleset.title} has no appearance to make a note from.")
    write_whole(path, _package(deck, pictures))


def _values(entry: Entry, appearance: Appearance, file: str) -> list[str]:
    ruleset, rule = entry
    # A sign's description would often be its name.
    said = caption(appearance.look) if isinstance(appearance.look, Signal) else ""
    doubts = *doubt_lines(entry), look_doubt(appearance)
    texts = (
        f"{said} {basis_words(ruleset, appearance)}".strip(),
        ruleset.title,
        rule.label,
        "\n".join(filter(None, (rule.indication, *conditions(entry), *doubts))),
        "\n".join(filter(None, (*figure_lines(entry), appearance.shared))),
        "\n".join(filter(None, (edition(ruleset), ruleset.trust, disclaimer([rule])))),
    )
    return [f'<img src="{file}">', *map(_html, texts)]


def _html(text: str) -> str:
    """Text that Anki shows as it is.

    An entity would not do, since MathJax reads the decoded text. An element parts a tag for both.
    U+001F separates a note's fields.
    """
    lines = escape(text).replace("\x1f", " ").splitlines()
    return _ANKI_MARKUP.sub(r"<span>\g<0></span>", "<br>".join(lines))


def _png(image: QImage) -> bytes:
    """Qt's writer tries every filter on every row, which is most of a deck's time for no gain."""
    rgb = image.convertToFormat(QImage.Format.Format_RGB888)
    pixels, stride, length = bytes(rgb.constBits()), rgb.bytesPerLine(), 3 * rgb.width()
    rows = b"".join(b"\0" + pixels[at : at + length] for at in range(0, len(pixels), stride))
    header = struct.pack(">2I5B", rgb.width(), rgb.height(), 8, 2, 0, 0, 0)
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(rows, 1), b"IEND"
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )


def _package(deck: genanki.Deck, pictures: dict[str, bytes]) -> bytes:
    """Built in memory, because genanki's own writer leaves temporary files behind."""
    now, archive = time.time(), io.BytesIO()
    with (
        closing(sqlite3.connect(":memory:")) as collection,
        zipfile.ZipFile(archive, "w") as zipped,
    ):
        genanki.Package(deck).write_to_db(collection.cursor(), now, count(int(now * 1000)))
        collection.commit()
        zipped.writestr("collection.anki2", collection.serialize(), zipfile.ZIP_DEFLATED)
        zipped.writestr("media", json.dumps(dict(enumerate(pictures))))
        for number, png in enumerate(pictures.values()):
            zipped.writestr(str(number), png)
    return archive.getvalue()


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()
