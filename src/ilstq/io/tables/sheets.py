"""Finds the tables of a school or a timetable in a workbook, a CSV file or a folder of them."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from ilstq.io import foreign
from ilstq.io.files import blame, read_bytes
from ilstq.io.format import Source
from ilstq.io.tables import cells, csv_files, layout, words
from ilstq.io.tables.table import Header, Report, Sheet, headers, squash
from ilstq.model import limits
from ilstq.model.errors import InputError, nearest, quote

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_TABLES = ".xlsx", ".xlsm", ".xls", ".ods", ".numbers"


def is_workbook(source: Source) -> bool:
    """Whether the content is a workbook's, whatever the name."""
    return source.data.startswith((_ZIP, _OLD_EXCEL))


def of_workbook(source: Source) -> dict[str, Sheet]:
    """Each sheet by its title."""
    sheets, used = {}, 0
    try:
        for title, sheet in _sheets_in(source.data):
            sheets[title] = sheet
            used += len(sheet.rows) + sum(map(len, sheet.rows))
            limits.at_most(f"cells up to the end of {sheet.label}", used, cells.MAX_CELLS)
    except InputError:
        raise
    except Exception as error:  # the libraries raise whatever a damaged part trips over
        kind = ".ods workbook" if source.path.suffix.lower() == ".ods" else ".xlsx workbook"
        if source.data.startswith(_OLD_EXCEL):
            kind = ".xls workbook, or it has a password"
        raise InputError(f"this is not a readable {kind} ({error!s:.200})") from None
    return sheets


def _sheets_in(data: bytes) -> Iterator[tuple[str, Sheet]]:
    """Each kind's library is slow to load, so it is imported on use."""
    if data.startswith(_OLD_EXCEL):
        from ilstq.io.tables import xls_files

        return xls_files.read(data)
    from ilstq.io.tables import archives, ods_files

    archive = archives.Archive(data)
    if "content.xml" in archive:
        return ods_files.read(archive)
    from ilstq.io.tables import xlsx_reader

    return xlsx_reader.read(archive)


def of_file(
    source: Source, header: Header, report: Report, encoding: str | None = None
) -> dict[str, Sheet]:
    """Each sheet by its title. A CSV file is one sheet with no title."""
    if not (is_workbook(source) or source.path.suffix.lower() == ".xlsx"):
        sheet = csv_files.read(source.data, "", header, report, encoding)
        if len(header.columns(sheet.rows)) < 2:
            foreign.refuse_untis(source.path, source.data)
        return {"": sheet}
    if encoding:
        report.note("The encoding is ignored, as a workbook states its own.")
    return of_workbook(source)


def of_folder(path: Path, report: Report, encoding: str | None = None) -> dict[str, Sheet]:
    """Each CSV file by its stem."""
    sheets, contents = dict[str, Sheet](), {}
    for file in sorted(path.glob("[!.~]*")):  # not what macOS and Excel leave beside a file
        if file.suffix.lower() not in (".csv", ".tsv"):
            if file.suffix.lower() in _OTHER_TABLES or _tables_called(file.name.split(".")[0]):
                report.note(f"{file.name} is ignored: in a folder, only CSV files are read.")
            continue
        if _tables_called(file.stem):
            if file.stem in sheets:
                raise InputError(f"{sheets[file.stem].label} and {file.name} are the same table")
            with blame(file.name):
                contents[file.name] = read_bytes(file)
        sheets[file.stem] = Sheet(file.name, [])
    if not any("lessons" in _tables_called(stem) for stem in sheets):
        report.error("", "the folder has no lessons.csv")
        raise report.failure()
    encoding = encoding or csv_files.code_page(contents, report)
    for name, data in contents.items():
        sheets[Path(name).stem] = csv_files.read(data, name, layout.ANY, report, encoding)
    return sheets


def is_table_name(file: Path) -> bool:
    """Whether a school's folder would take such a file for a table, or for a misspelt one."""
    is_named = _tables_called(file.stem) or nearest(file.stem, layout.FIRST_TABLES)
    return file.suffix.lower() in (".csv", ".tsv") and bool(is_named)


def _tables_called(title: str) -> list[str]:
    """The tables that a title may name. Aulas are lessons in Portuguese, and rooms in Spanish."""
    if squash(title) in layout.TABLES:
        return [squash(title)]
    if squash(title) in words.WEEK:
        return ["week"]
    return [table for table, titles in words.TITLES.items() if words.gist(title) in titles]


def _table(title: str, sheet: Sheet) -> str | None:
    """The table that a sheet is. A synonym for its title needs a header that bears it out."""
    if squash(title) in layout.TABLES:
        return squash(title)
    shares = {}
    for table in _tables_called(title):
        header = layout.TABLES[table]
        if found := header.columns(sheet.rows):
            shares[table] = found.keys() >= set(header.required), len(found)
    return max(shares, key=shares.__getitem__, default=None)


def school_tables(sheets: Mapping[str, Sheet], report: Report) -> dict[str, Sheet]:
    """The sheets that are tables of a school, by their names in `layout.TABLES`."""
    kinds = {title: _table(title, sheet) for title, sheet in sheets.items()}
    titled, untitled = (
        {title: sheet for title, sheet in sheets.items() if kinds[title] == kind and sheet.rows}
        for kind in ("lessons", None)
    )
    named = {title: sheet for title, sheet in sheets.items() if squash(title) == "lessons"}
    staffed = {t: s for t, s in untitled.items() if "teacher" in layout.LESSONS.columns(s.rows)}
    lessons = pick(named or titled or staffed or sheets, "lessons", layout.LESSONS)
    tables = {"lessons": lessons}
    for title, sheet in sheets.items():
        kind = kinds[title]
        if sheet is lessons or squash(title) == "help":
            continue
        if kind == "lessons" and squash(title) != kind:
            kind = None
        if kind is None:
            if near := nearest(title, layout.FIRST_TABLES.keys() - {*kinds.values()}):
                report.error(sheet.label, f"unknown table; did you mean {quote(near)}?")
            report.note(f"{sheet.label} is ignored.")
        elif (first := tables.setdefault(kind, sheet)) is not sheet:
            report.error(sheet.label, f"this and {first.label} are the same table")
    for sheet in tables.values():
        if sheet.hidden:
            report.note(f"{sheet.label} is hidden, but it is read. If it is out of use, delete it.")
    return tables


def pick(sheets: Mapping[str, Sheet], name: str, header: Header) -> Sheet:
    """The sheet of that name, or else the only one that could be it."""
    named = [sheet for title, sheet in sheets.items() if squash(title) == name]
    likely = [s for s in sheets.values() if header.columns(s.rows).keys() >= {*header.required}]
    filled = [sheet for sheet in sheets.values() if sheet.rows]
    for found in named[:1], likely, filled, list(sheets.values()):
        if len(found) == 1:
            return found[0]
    listed = "".join(f"\nsheet {title}: {headers(sheet)}" for title, sheet in sheets.items())
    raise InputError(f"name one sheet {name.title()}{listed}")
