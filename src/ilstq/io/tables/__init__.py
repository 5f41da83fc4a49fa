"""Schools and timetables as tables, in workbooks and CSV files.

The workbook modules are imported on first use, as their library is slow to load.
"""

from ilstq.io.format import SCHOOL_FIRST, Encoded, Format, Source
from ilstq.io.tables import (
    code_pages,
    csv_files,
    layout,
    likeness,
    school_reader,
    sheets,
    timetable_edits,
    timetable_table,
)
from ilstq.io.tables.sheets import is_workbook
from ilstq.io.tables.table import Report
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.timetable import Timetable

__all__ = ["FORMAT", "is_workbook"]


def _read_school(
    source: Source,
    days: int | None = None,
    periods: int | None = None,
    encoding: str | None = None,
    usual_rules: bool = False,
) -> Instance:
    path, report = source.path, Report()
    page = None if encoding is None else code_pages.checked(encoding)
    if path.is_dir():
        name, found = path.resolve().name, sheets.of_folder(path, report, page)
    else:
        name, found = path.stem, sheets.of_file(source, layout.LESSONS, report, page)
    try:
        return school_reader.read(found, name, report, days, periods, usual_rules)
    except InputError:
        if likeness.is_only_timetable(found):
            raise InputError(f"this is a timetable, and not a school; {SCHOOL_FIRST}") from None
        raise


def _read_timetable(source: Source, school: Instance, _: str | None, lenient: bool) -> Timetable:
    header, report = timetable_table.HEADER, Report()
    found = dict(sheets.of_file(source, header, report))
    copy = found.pop(timetable_edits.ORIGINAL, None)
    sheet = sheets.pick(found, "timetable", header)
    table = timetable_table.Reader(sheet, school, report, lenient)
    others = {title: each for title, each in found.items() if each is not sheet}
    timetable_edits.apply(others, copy, table)
    return table.timetable()


def _school_workbook(school: Instance) -> Encoded:
    from ilstq.io.tables import school_writer

    return school_writer.workbook(school), []


def _timetable_workbook(timetable: Timetable) -> Encoded:
    from ilstq.io.tables import timetable_workbook

    return timetable_workbook.workbook(timetable)


def _timetable_csv(timetable: Timetable) -> Encoded:
    return csv_files.dump(timetable_table.cells(timetable)), []


FORMAT = Format(
    name="a school in tables",
    options=("days", "periods", "encoding", "usual_rules"),
    read_school=_read_school,
    read_timetable=_read_timetable,
    holds_school=likeness.holds_school,
    school_writers={".xlsx": _school_workbook},
    timetable_writers={".xlsx": _timetable_workbook, ".csv": _timetable_csv},
)
