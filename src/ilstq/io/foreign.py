"""Formats that people try and ilstq does not read. Each is named, with what to give instead."""

import re
from collections.abc import Container
from pathlib import Path

from ilstq.model.errors import InputError

_SAVE_AGAIN = "open it in a spreadsheet program and save it as .xlsx"
_GIVE_A_TABLE = (
    "give a table with the columns class, subject, teacher and lessons (a week), or fill in the "
    "workbook that ilstq template writes"
)
_WEB_PAGE = f"this is a web page, which ilstq does not read; if it is a plain table, {_SAVE_AGAIN}"

_BY_FIRST_BYTES = {
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a gzip archive",
    b"SQLite format 3\0": "an SQLite database",
}
_BY_ROOT_TAG = {
    "Workbook": "Excel 2003 XML",
    "ss:Workbook": "Excel 2003 XML",
    "office:document": "flat OpenDocument XML",
}
_BY_PART = {
    "xl/workbook.bin": f"this is a binary .xlsb workbook; {_SAVE_AGAIN}",
    "Index/Document.iwa": "this is a document of Apple's Numbers or Pages; export it as .xlsx",
    "word/document.xml": f"this is a Word document, which ilstq does not read; {_GIVE_A_TABLE}",
}
_HTML = re.compile(
    r"<!doctype html|<(html|head|body|table|meta|style|div)[\s>]|mime-version:", re.IGNORECASE
)
_UNTIS_NAME = re.compile(r"GPU\d{3}", re.IGNORECASE)
# A row of its timetable: a number, the class, teacher, subject and room, the day and the period.
_UNTIS_ROW = re.compile(rb'\d+([,;\t])(?:(?:"[^"\n]*")?\1){4}\d+\1\d+\1')


def refuse_by_start(data: bytes, start: str) -> None:
    """Raise if the first bytes of a file, or the same as text, show a format that is not read."""
    if _HTML.match(start):
        raise InputError(_WEB_PAGE)
    for signature, kind in _BY_FIRST_BYTES.items():
        if data.startswith(signature):
            raise InputError(f"this is {kind}, which ilstq does not read; {_GIVE_A_TABLE}")


def refuse_untis(path: Path, data: bytes) -> None:
    """Raise if a table that has no header is named or laid out as Untis's text exports are."""
    if _UNTIS_NAME.match(path.name) or _UNTIS_ROW.match(data.removeprefix(b"\xef\xbb\xbf")):
        raise InputError(
            f"this looks like an Untis export, which ilstq does not read; {_GIVE_A_TABLE}"
        )


def unknown_xml(tag: str) -> InputError:
    """The error for a document whose root tag belongs to none of the formats."""
    if _HTML.match(f"<{tag}>"):
        return InputError(_WEB_PAGE)
    if kind := _BY_ROOT_TAG.get(tag):
        return InputError(f"this is {kind}, which ilstq does not read; {_SAVE_AGAIN}")
    return InputError(
        f"ilstq does not know this kind of XML, which starts with <{tag:.80}>. It reads XHSTT, "
        f"FET's files, the benchmark's XML, workbooks and CSV files; {_GIVE_A_TABLE}"
    )


def unknown_archive(parts: Container[str]) -> InputError:
    """The error for a ZIP archive that has these parts, and is no .xlsx or .ods workbook."""
    known = (message for part, message in _BY_PART.items() if part in parts)
    return InputError(next(known, "this is a ZIP archive, but no workbook; unpack it first"))
