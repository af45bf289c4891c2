"""Excel and OpenDocument workbooks, read by python-calamine."""

import datetime
import io
from pathlib import Path

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from sigview.formats.file_kinds import ZIP
from sigview.formats.limits import MAX_SHEET_AREA, MAX_TEXT, MAX_VALUES
from sigview.formats.spreadsheet.formula_guard import unguarded
from sigview.formats.spreadsheet.rows import Sheet, SheetRow
from sigview.formats.spreadsheet.workbook_scan import TOO_WIDE, Merge, scan_workbook
from sigview.model.errors import FaultyFileError, SigviewError


def workbook_sheets(data: bytes, path: Path) -> list[Sheet]:
    """The visible sheets that are not empty."""
    merges = scan_workbook(data, path) if data.startswith(ZIP) else {}
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            sheets = [
                _sheet(workbook.get_sheet_by_name(about.name), merges.get(about.name, []), path)
                for about in workbook.sheets_metadata
                if (about.typ, about.visible) == (SheetTypeEnum.WorkSheet, SheetVisibleEnum.Visible)
            ]
    except PasswordError as error:
        raise FaultyFileError.at(path, 0, "it has a password; save a copy without one") from error
    except (SigviewError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic in calamine is no Exception.
        message = "the workbook cannot be read; open it, and save it again as .xlsx or CSV"
        raise FaultyFileError.at(path, 0, message) from error
    if not any(sheet.rows for sheet in sheets):
        raise FaultyFileError.at(path, 0, "the workbook is empty")
    return [sheet for sheet in sheets if sheet.rows]


def _sheet(source: CalamineSheet, merges: list[Merge], path: Path) -> Sheet:
    last_row, last_column = source.end or (0, 0)
    if (last_row + 1) * (last_column + 1) > MAX_SHEET_AREA:
        raise FaultyFileError.at(path, last_row + 1, TOO_WIDE)
    grid = source.to_python(skip_empty_area=False) if source.end else []
    # A cell merged down several rows holds its value only in the first.
    for (top, left), (bottom, _) in source.merged_cell_ranges or merges:
        for below in grid[top + 1 : bottom + 1]:
            if left < len(below) and any(value != "" for value in below):
                below[left] = grid[top][left]
    rows, count, length = [], 0, 0
    for line, values in enumerate(grid, 1):
        cells = list(map(_text, values))
        while cells and not cells[-1]:
            cells.pop()
        count, length = count + len(cells), length + sum(map(len, cells))
        if count > MAX_VALUES or length > MAX_TEXT:
            message = f"over the limit of {MAX_VALUES:,} cells or {MAX_TEXT:,} characters"
            raise FaultyFileError.at(path, line, message)
        if cells:
            decimals = (at for at, v in enumerate(values) if isinstance(v, float) and v % 1)
            rows.append(SheetRow(line, cells, frozenset(decimals)))
    return Sheet(path, source.name, rows)


def _text(value: object) -> str:
    """A cell as it would be saved in CSV."""
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return unguarded(str(value).replace("\r\n", "\n").replace("\r", "\n").strip()).strip()
