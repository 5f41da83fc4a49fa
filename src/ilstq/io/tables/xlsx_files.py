"""Excel workbooks: written with text kept as text."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from ilstq.model import limits

MAX_TEXT = 32_767  # Excel's limit for one cell
_LEFT, _WRAPPED = Alignment("left", "top"), Alignment("left", "top", wrap_text=True)


def new_book() -> openpyxl.Workbook:
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    return book


def font(size: int = 11, **style: Any) -> Font:
    """A variant of the font that the other cells have."""
    return Font("Calibri", size, **style)


def put(sheet: Worksheet, row: int, column: int, value: str | int) -> Any:
    """Set a cell. Text stays text, even if it looks like a formula, a number or an error."""
    cell: Any = sheet.cell(row, column, value if value != "" else None)
    if isinstance(value, str) and value:
        limits.at_most(f"characters in {sheet.title}!{cell.coordinate}", len(value), MAX_TEXT)
        cell.data_type = "s"
        cell.quotePrefix = value[0] in "=+-@"
    return cell


def add_table(
    book: openpyxl.Workbook,
    title: str,
    header: Sequence[str],
    rows: Iterable[Sequence[str | int]],
    intro: str = "",
) -> Worksheet:
    """A sheet with a line of explanation, a header that stays in view, and rows."""
    sheet: Worksheet = book.create_sheet(title)
    top = 2 if intro else 1
    table = [header, *rows]
    for number, row in enumerate(table, top):
        for column, value in enumerate(row, 1):
            if value != "":
                cell = put(sheet, number, column, value)
                cell.alignment = _WRAPPED if len(str(value)) > 70 else _LEFT
                cell.number_format = "@" if isinstance(value, str) else "General"
    for column, name in enumerate(header, 1):
        sheet.cell(top, column).font = font(bold=True, color="FFFFFF")
        sheet.cell(top, column).fill = PatternFill("solid", fgColor="34495E")
        widest = max(len(str(row[column - 1])) for row in table if len(row) >= column)
        dimension = sheet.column_dimensions[get_column_letter(column)]
        dimension.width = min(max(widest, len(name), 6) + 3, 75)
        dimension.number_format = "@"  # so that a class typed as 1-2 does not become a date
    if intro:
        put(sheet, 1, 1, intro).font = font(italic=True, color="555555")
    sheet.freeze_panes = f"A{top + 1}"
    return sheet


def dump(book: openpyxl.Workbook) -> bytes:
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
