"""Tells a school's tables from a timetable by their look alone, so that errors do not hide them."""

import re
from collections.abc import Mapping

from ilstq.io.format import Source
from ilstq.io.tables import csv_files, layout, sheets, timetable_table
from ilstq.io.tables.table import HEADER_ROWS, Sheet, squash

_KNOWN_COLUMNS = 2  # so many in one row make it the header of a school's table
_WIDE = 3  # who, with whom, and how many lessons


def holds_school(source: Source) -> bool:
    """Whether any sheet is named, headed or shaped like a table of a school."""
    if sheets.is_workbook(source):
        found = {title: each.rows for title, each in sheets.of_workbook(source).items()}
    else:
        lines = source.data.decode(csv_files.encoding_of(source.data), "replace").splitlines()
        found = {source.path.stem: [re.split("[,;\t|]", line) for line in lines[:HEADER_ROWS]]}
    others = {title: rows for title, rows in found.items() if not _is_timetable(title, rows)}
    if any(
        squash(title) in layout.FIRST_TABLES or _has_header(rows) for title, rows in others.items()
    ):
        return True
    # A timetable's grids have the shape too, but they come with its flat table.
    return len(others) == len(found) and any(map(_has_shape, others.values()))


def is_only_timetable(found: Mapping[str, Sheet]) -> bool:
    """Whether some sheet is a timetable's flat table, and none has a school's lessons."""
    return any(_is_timetable(title, sheet.rows) for title, sheet in found.items()) and not any(
        squash(title) == "lessons" or "lessons" in layout.LESSONS.columns(sheet.rows)
        for title, sheet in found.items()
    )


def _is_timetable(title: str, rows: list[list[str]]) -> bool:
    """Availability by day and period can have all the columns of a timetable."""
    header = timetable_table.HEADER
    if not rows or squash(title) == "availability":
        return False
    cells = rows[header.find(rows)[1]]
    own = dict(header.match(cells))
    foreign = {name for table in layout.FIRST_TABLES.values() for name, _ in table.match(cells)}
    telling = {"lessons", "unavailable", "weight", "rule"}
    return own.keys() >= set(header.required) and foreign.isdisjoint(telling)


def _has_header(rows: list[list[str]]) -> bool:
    return any(table.find(rows)[0] >= _KNOWN_COLUMNS for table in layout.FIRST_TABLES.values())


def _has_shape(rows: list[list[str]]) -> bool:
    """Several wide rows: lessons under headers that are unknown or missing."""
    return sum(sum(map(bool, cells)) >= _WIDE for cells in rows) > 1
