"""The cells of an Excel workbook, in either dialect of Office Open XML: Transitional or Strict.

openpyxl's own loader knows only the first, and fails over fills and the like, which mean nothing
to a table. So only its conversions are used.
"""

import posixpath
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.datetime import from_ISO8601, to_excel

from ilstq.io import foreign
from ilstq.io.tables import cells
from ilstq.io.tables.archives import Archive
from ilstq.io.tables.spelling import clean
from ilstq.io.tables.table import Sheet

# The built-in formats of dates and times in East Asia, which a workbook does not spell out.
_LOCAL_DATES = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd")


def read(archive: Archive) -> Iterator[tuple[str, Sheet]]:
    """Each worksheet with its title."""
    main = _parts(archive, "", "/officeDocument")
    path = next(iter(main.values()), "xl/workbook.xml")
    if path not in archive or path.endswith(".bin") or path.startswith(("word/", "ppt/")):
        raise foreign.unknown_archive(archive)
    book, paths = archive.parse(path), _parts(archive, path, "sheet")
    roots = {}
    for entry in book.iterfind("{*}sheets/*"):
        link = next((value for name, value in entry.items() if name.endswith("}id")), "")
        if link and (root := archive.parse(paths[link])).tag.endswith("worksheet"):  # no chart
            roots[entry] = root
    values = _Values(archive, path, _zero(book, list(roots.values())))
    for entry, root in roots.items():
        title, hidden = entry.get("name", ""), entry.get("state", "visible") != "visible"
        filled = {place: values.text(cell) for place, cell in _places(root)}
        merged = map(_area, root.iterfind("{*}mergeCells/*"))
        yield title, cells.sheet(title, filled, merged, hidden)


def _parts(archive: Archive, owner: str, kind: str) -> dict[str, str]:
    """The paths that a part links to, by the link's Id, where the link's type ends in `kind`."""
    folder, name = posixpath.split(owner)
    listing, paths = posixpath.join(folder, "_rels", f"{name}.rels"), {}
    for link in archive.parse(listing) if listing in archive else ():
        if link.get("Type", "").endswith(kind):
            path = posixpath.join("/", folder, link.attrib["Target"])
            paths[link.attrib["Id"]] = posixpath.normpath(path).lstrip("/")
    return paths


def _shared(archive: Archive, book: str, kind: str) -> Element:
    """The part of one kind that all sheets share. It is empty if the workbook has none."""
    path = next(iter(_parts(archive, book, f"/{kind}").values()), f"xl/{kind}.xml")
    return archive.parse(path) if path in archive else Element(kind)


def _zero(book: Element, sheets: list[Element]) -> str | None:
    """What stands for a formula's 0, if the program that saved it may not have calculated it."""
    if any(node.get("fullCalcOnLoad") in ("1", "true") for node in book.iterfind("{*}calcPr")):
        return cells.UNSAVED
    formulas = (cell for sheet in sheets for cell in sheet.iterfind("{*}sheetData/*/*[{*}f]"))
    is_calculated = any(
        cell.get("t") == "str" or cell.findtext("{*}v", "") not in ("", "0") for cell in formulas
    )
    return None if is_calculated else cells.STAND_IN


def _places(sheet: Element) -> Iterator[tuple[tuple[int, int], Element]]:
    """Each cell with its row and column. One that states no place follows the one before it."""
    number = 0
    for cells_of_row in sheet.iterfind("{*}sheetData/{*}row"):
        number = int(float(cells_of_row.get("r", number + 1)))
        row, column = number, 0
        for cell in cells_of_row.iterfind("{*}c"):
            row, column = coordinate_to_tuple(at) if (at := cell.get("r")) else (row, column + 1)
            if min(row, column) < 1:
                raise ValueError(f"a cell is in row {row}")
            yield (row - 1, column - 1), cell


def _area(merge: Element) -> cells.Area:
    left, top, right, bottom = range_boundaries(merge.attrib["ref"])
    return (top or 1) - 1, (left or 1) - 1, bottom or 1 << 20, right or 1 << 14


def _words(text: Element) -> str:
    """A text, which may come in runs of several fonts. Its guide to pronunciation is left out."""
    return "".join(run.text or "" for run in [*text.iterfind("{*}t"), *text.iterfind("{*}r/{*}t")])


class _Values:
    """Turns cells into text, with the strings and number formats that all sheets share."""

    def __init__(self, archive: Archive, book: str, zero: str | None) -> None:
        self.zero = zero
        strings = _shared(archive, book, "sharedStrings").iterfind("{*}si")
        self.strings = [_words(entry).replace("x005F_", "") for entry in strings]
        styles, codes = _shared(archive, book, "styles"), _LOCAL_DATES | BUILTIN_FORMATS
        for node in styles.iterfind("{*}numFmts/*"):
            codes[int(node.attrib["numFmtId"])] = node.get("formatCode", "")
        used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        self.formats = {index: codes.get(int(xf.get("numFmtId", 0)), "") for index, xf in used}

    def text(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v")
        if (inline := cell.find("{*}is")) is not None:
            return clean(_words(inline))
        is_formula = cell.find("{*}f") is not None
        if not value:
            is_empty_text = kind == "str" and value is not None
            return cells.UNSAVED if is_formula and not is_empty_text else ""
        style = self.formats.get(int(cell.get("s") or 0), "")[:200]
        match kind:
            case "s":
                return clean(self.strings[int(value)])
            case "e":
                return cells.error(value)
            case "b":
                return str(value not in ("0", "false"))
            case "d":
                return cells.time(to_excel(from_ISO8601(value)), style)  # type: ignore[no-untyped-call]
            case "n" if is_formula and float(value) == 0 and self.zero:
                return self.zero
            case "n" if is_date_format(style):
                return cells.time(float(value), style)
            case "n":
                return cells.number(int(value) if value.isdigit() else float(value), style)
        return clean(value)
