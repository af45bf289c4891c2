"""Look through a zipped workbook before calamine opens it.

calamine unpacks whatever it is given, and sets memory aside for every cell up to a sheet's last.
One stray value in a far corner would end the program. It also omits OpenDocument's merged cells.
"""

import re
from collections import defaultdict
from pathlib import Path
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import ParseError, fromstring

from sigview.formats.archives import Archive
from sigview.formats.limits import MAX_SHEET_AREA, MAX_TEXT, MAX_UNPACKED_BYTES
from sigview.model.errors import FaultyFileError

# The first and the last cell, each as a row and a column.
Merge = tuple[tuple[int, int], tuple[int, int]]

TOO_WIDE = (
    f"a sheet's values spread over more than the limit of {MAX_SHEET_AREA:,} cells; "
    "delete what stands far below or to the right of the table"
)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ADDRESS = re.compile(r"([A-Za-z]{1,7})(\d{1,10})")


def scan_workbook(data: bytes, path: Path) -> dict[str, list[Merge]]:
    """Refuse a workbook that is over a limit. Return the merged cells of OpenDocument sheets."""
    archive = Archive(data, path)
    if sum(archive.sizes.values()) > MAX_UNPACKED_BYTES:
        message = f"unpacked, it is larger than the limit of {MAX_UNPACKED_BYTES:,} bytes"
        raise FaultyFileError.at(path, 0, message)
    merges: dict[str, list[Merge]] = defaultdict(list)
    for name in archive.sizes:
        part = archive.read(name)
        try:
            if name == "content.xml":
                for table in fromstring(part).iter(f"{_TABLE}table"):
                    merges[table.get(f"{_TABLE}name", "")] += _scan_table(table, path)
            elif b"sheetData" in part:
                _scan_worksheet(fromstring(part), path)
        except (ParseError, ValueError, LookupError) as error:
            message = "the workbook is damaged; open it, and save it again"
            raise FaultyFileError.at(path, 0, message) from error
    return merges


def _scan_worksheet(sheet: Element, path: Path) -> None:
    height = width = line = 0
    for row in sheet.iterfind(".//{*}row"):
        line, column = int(row.get("r", line + 1)), 0
        for cell in row:
            column += 1
            if address := _ADDRESS.fullmatch(cell.get("r", "")):
                line, column = int(address[2]), _column_number(address[1])
            if len(cell):
                height, width = max(height, line), max(width, column)
        if height * width > MAX_SHEET_AREA:
            raise FaultyFileError.at(path, line, TOO_WIDE)


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def _scan_table(table: Element, path: Path) -> list[Merge]:
    merges, top, width, length = [], 0, 0, 0
    for row in table.iter(f"{_TABLE}table-row"):
        rows, left = _count(row, "rows-repeated"), 0
        for cell in row:
            columns = _count(cell, "columns-repeated")
            if len(cell) or any(name.endswith("value-type") for name in cell.attrib):
                width = max(width, left + columns)
                length += rows * columns * sum(map(len, cell.itertext()))
                if (top + rows) * width > MAX_SHEET_AREA or length > MAX_TEXT:
                    raise FaultyFileError.at(path, top + 1, TOO_WIDE)
                if (spanned := _count(cell, "rows-spanned")) > 1:
                    merges.append(((top, left), (top + spanned - 1, left)))
            left += columns
        top += rows
    return merges


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", "1")))
