"""What a file that is not plain text is, by its content, so that a refusal can name it."""

import re

ZIP = b"PK\x03\x04", b"PK\x05\x06"
OFFICE_97 = b"\xd0\xcf\x11\xe0"

_AS_SHEET = "copy its table into a spreadsheet, and import that"
_UNPACK = "unpack it, and import what it holds"
_WORKBOOK = "a workbook; give its name the ending .xlsx, .xls or .ods"
_BY_START = {
    rb"%PDF-": f"a PDF document; {_AS_SHEET}",
    rb"\{\\rtf": f"a Rich Text document; {_AS_SHEET}",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype html|html|table)\b": f"a web page; {_AS_SHEET}",
    rb"(?s).{0,300}<\?mso-application": "an Office 2003 XML file; save it as .xlsx or CSV",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|(?s:RIFF....WEBP)": (
        "a picture; type its rules into a spreadsheet, or into the editor"
    ),
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh[1-9]1AY": f"an archive, but not a zip; {_UNPACK}",
    rb"SQLite format 3\0": "a database; export its table as CSV",
}
# A zip lists its members' names as plain bytes, and an Office 97 file lists its parts in UTF-16.
_IN_A_ZIP = {
    b"word/document.xml": f"a Word document; {_AS_SHEET}",
    b"ppt/presentation.xml": f"a PowerPoint presentation; {_AS_SHEET}",
    b"xl/workbook.bin": "a binary Excel workbook; save it as .xlsx or CSV",
    b"xl/workbook.xml": _WORKBOOK,
    b"opendocument.spreadsheet": _WORKBOOK,
    b"opendocument.": f"an OpenDocument file, but not a spreadsheet; {_AS_SHEET}",
    b"Index/Document.iwa": "a Numbers or Pages file; export it as .xlsx or CSV",
    b"collection.anki2": "an Anki package; in Anki, export the deck as 'Notes in Plain Text'",
}
_IN_OFFICE_97 = {
    "EncryptedPackage": "an Office file with a password; save a copy without one",
    "WordDocument": f"a Word document; {_AS_SHEET}",
    "Workbook": _WORKBOOK,
    "Book": _WORKBOOK,
}
PLAIN_ZIP = "a zip archive; if it is a JMRI system, save it as a file that ends in .zip"


def kind_of(data: bytes) -> str:
    """What the file is, and what to do about it. Empty for anything that may be text."""
    if data.startswith(ZIP):
        return next((kind for name, kind in _IN_A_ZIP.items() if name in data), PLAIN_ZIP)
    if data.startswith(OFFICE_97):
        kinds = (kind for name, kind in _IN_OFFICE_97.items() if name.encode("utf-16-le") in data)
        return next(kinds, f"an Office file, but not a workbook; {_AS_SHEET}")
    return next((kind for start, kind in _BY_START.items() if re.match(start, data[:1000])), "")


def is_workbook(data: bytes) -> bool:
    return kind_of(data) == _WORKBOOK
