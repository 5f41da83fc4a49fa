"""Workbooks in the format of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from ilstq.io.tables import cells
from ilstq.io.tables.spelling import clean
from ilstq.io.tables.table import Sheet
from ilstq.model import limits

# The codes of three records. Excel and LibreOffice write the last, which says who calculated.
_FORMULA, _END, _RECALC_ID = 0x06, 0x0A, 0x1C1


def read(data: bytes) -> Iterator[tuple[str, Sheet]]:
    """Each worksheet with its title."""
    book: Any = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,  # which keeps the records
        logfile=io.StringIO(),
    )
    stand_ins = _stand_ins(book)
    for sheet in book.sheets():
        used = sum(map(sheet.row_len, range(sheet.nrows)))
        limits.at_most(f"cells in sheet {sheet.name}", used, cells.MAX_CELLS)
        filled = {
            (row, column): stand_ins.get((sheet.number, row, column)) or _text(cell, book)
            for row in range(sheet.nrows)
            for column, cell in enumerate(sheet.row(row))
        }
        merged = [(top, left, bottom, right) for top, bottom, left, right in sheet.merged_cells]
        yield sheet.name, cells.sheet(sheet.name, filled, merged, bool(sheet.visibility))


def _stand_ins(book: Any) -> dict[tuple[int, ...], str]:
    """The formulas of a workbook that no program has calculated, by sheet, row and column.

    They are saved as empty text or as 0, and xlrd does not tell them from other cells.
    """
    if any(_records(book.mem, book.base, _RECALC_ID)):
        return {}
    results = {}
    for sheet, start in zip(book.sheets(), book._sh_abs_posn, strict=True):
        for record in _records(book.mem, start, _FORMULA):
            row, column = struct.unpack_from("<HH", record)
            results[sheet.number, row, column] = sheet.cell_value(row, column)
    if any(results.values()):
        return {}
    return {at: cells.UNSAVED if value == "" else cells.STAND_IN for at, value in results.items()}


def _records(stream: bytes, start: int, wanted: int) -> Iterator[bytes]:
    """The content of the records that have one code, in the section that begins at `start`."""
    code = None
    while code != _END:
        code, size = struct.unpack_from("<HH", stream, start)
        start += 4 + size
        if code == wanted:
            yield stream[start - size : start]


def _text(cell: Any, book: Any) -> str:
    match cell.ctype:
        case xlrd.XL_CELL_ERROR:
            return cells.error(xlrd.error_text_from_code.get(cell.value))
        case xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            style = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
            convert = cells.time if cell.ctype == xlrd.XL_CELL_DATE else cells.number
            return convert(cell.value, style)
    return clean(cell.value)
