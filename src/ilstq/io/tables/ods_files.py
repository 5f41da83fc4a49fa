"""OpenDocument spreadsheets, which store the text that each cell shows."""

import re
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element

from ilstq.io.tables import cells
from ilstq.io.tables.archives import Archive
from ilstq.io.tables.spelling import clean
from ilstq.io.tables.table import Sheet
from ilstq.model import limits
from ilstq.model.errors import InputError

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style")
)
_ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"P(?:0+Y)?(?:0+M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def read(archive: Archive) -> Iterator[tuple[str, Sheet]]:
    """Each sheet with its title."""
    if "META-INF/manifest.xml" in archive:
        manifest = archive.parse("META-INF/manifest.xml")
        if manifest.find("*/{*}encryption-data") is not None:
            raise InputError("this workbook has a password; save it without one")
    content = archive.parse("content.xml")
    if (book := content.find(f"*/{_OFFICE}spreadsheet")) is None:
        raise InputError("this OpenDocument file is no spreadsheet")
    hiding = content.iterfind(f"*/{_STYLE}style/*[@{_TABLE}display='false']/..")
    hidden = {style.get(f"{_STYLE}name") for style in hiding}
    for table in book.iterfind(f"{_TABLE}table"):
        filled, merged, used = {}, [], 0
        for rows, columns, node in _places(table):
            text = _text(node)
            high, wide = _count(node, "rows-spanned"), _count(node, "columns-spanned")
            if text or high * wide > 1:
                limits.at_most("cells", used := used + len(rows) * len(columns), cells.MAX_CELLS)
                filled.update(dict.fromkeys(product(rows, columns), text))
            if high * wide > 1:
                merged += [(r, c, r + high, c + wide) for r, c in product(rows, columns)]
        title = table.get(f"{_TABLE}name", "")
        yield title, cells.sheet(title, filled, merged, table.get(f"{_TABLE}style-name") in hidden)


def _count(node: Element, what: str) -> int:
    return max(1, int(node.get(f"{_TABLE}number-{what}", 1)))


def _places(table: Element) -> Iterator[tuple[range, range, Element]]:
    """Each cell, with the rows and columns over which it repeats."""
    rows = range(0)
    for row in table.iter(f"{_TABLE}table-row"):
        rows, columns = range(rows.stop, rows.stop + _count(row, "rows-repeated")), range(0)
        for node in row:
            columns = range(columns.stop, columns.stop + _count(node, "columns-repeated"))
            yield rows, columns, node


def _shown(node: Element) -> str:
    is_space = node.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    own = " " * min(int(node.get(f"{_TEXT}c", 1)), 100) if is_space else node.text or ""
    return own + "".join(_shown(child) + (child.tail or "") for child in node)


def _text(node: Element) -> str:
    paragraphs = (child for child in node if child.tag in (f"{_TEXT}p", f"{_TEXT}h"))
    shown = clean("\n".join(map(_shown, paragraphs)) or node.get(f"{_OFFICE}string-value", ""))
    kind, is_formula = node.get(f"{_OFFICE}value-type"), f"{_TABLE}formula" in node.attrib
    is_typed_text = kind in (None, "string") and not is_formula
    if "error" in (kind, node.get(_ERROR)) or (
        not is_typed_text and cells.ERROR_TEXT.fullmatch(shown)
    ):
        return cells.error(shown)
    match kind:
        case "float" | "percentage" | "currency":
            return cells.shown_as(float(node.get(f"{_OFFICE}value", shown)), shown)
        case "time" if duration := _DURATION.fullmatch(node.get(f"{_OFFICE}time-value", "")):
            days, hours, minutes, seconds = map(float, duration.groups("0"))
            return cells.time(days + (hours + (minutes + seconds / 60) / 60) / 24, "[h]")
        case "time" | "date":
            return cells.DATE
        case "boolean":
            return node.get(f"{_OFFICE}boolean-value", "").title()
    return cells.UNSAVED if is_formula and not (kind or len(node)) else shown
