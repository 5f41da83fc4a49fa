"""CSV files, in the encodings and with the separators that spreadsheets save."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from ilstq.io.tables import code_pages
from ilstq.io.tables.cells import ERROR_TEXT
from ilstq.io.tables.spelling import clean
from ilstq.io.tables.table import HEADER_ROWS, Header, Marked, Report, Sheet
from ilstq.model import limits
from ilstq.model.errors import InputError, quote

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# A spreadsheet runs such a cell as a formula, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+@-]")
_KEPT_AS_TEXT = re.compile(r'="((?:[^"]|"")*+)"')  # how exports keep 07 from becoming 7
_UTF8_LETTER = re.compile(rb"(?<![\x80-\xff])[\xc3-\xc5][\x80-\xbf](?![\x80-\xbf])[ -~\xc3]")
_LEGACY = "cp1252"  # stands for any code page


def encoding_of(data: bytes) -> str:
    """The encoding that a file marks or shows. Any code page comes out as cp1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8" if _is_utf8(data) or _UTF8_LETTER.search(data) else _LEGACY


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def code_page(files: Mapping[str, bytes], report: Report) -> str:
    """One guess for all those of the files that need one, so that their names agree."""
    labels = [label for label, data in files.items() if encoding_of(data) == _LEGACY]
    if not labels:
        return _LEGACY
    page = code_pages.guess(text := b"\n".join(files[label] for label in labels))
    samples = ", ".join(quote(w.decode(page, "replace")) for w in code_pages.telling(text)[:3])
    report.note(
        f"{', '.join(labels) or 'The file'} is not UTF-8, so it is read as {page}, which gives "
        f"{samples}. If that looks wrong, save it as CSV UTF-8, or give --encoding."
    )
    return page


def read(data: bytes, label: str, header: Header, report: Report, page: str | None = None) -> Sheet:
    """The cells of a file, split at the separator that best reveals the header.

    `page` is its code page, in case it is not Unicode.
    """
    encoding, prefix = encoding_of(data), f"{label}, " if label else ""
    if encoding == _LEGACY or (page and encoding == "utf-8" and not _is_utf8(data)):
        encoding = page or code_page({label: data}, report)
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        line = data[: getattr(error, "start", 0)].decode(encoding, "replace").count("\n") + 1
        cause = f"this is not {encoding} text; save the file as CSV UTF-8, or give --encoding"
        raise InputError(f"{prefix}line {line}: {cause}") from None

    def split(separator: str, strict: bool) -> Iterator[list[str]]:
        lines = io.StringIO(text, newline="")
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        start = 1
        try:
            for cells in reader:
                limits.at_most("rows", reader.line_num, limits.ROWS)
                limits.at_most("columns", len(cells), 64 * limits.COLUMNS)
                if (
                    strict
                    and reader.line_num > start
                    and any(separator in c and "\n" in c for c in cells)
                ):
                    raise InputError("a quote opens here and runs on through the next rows")
                start = reader.line_num + 1
                yield [_text(cell) for cell in cells[: limits.COLUMNS]]
        except (csv.Error, InputError) as error:
            if strict:
                raise InputError(f"{prefix}line {start}: {error}") from None

    def fit(separator: str) -> tuple[int, int]:
        rows = list(islice(split(separator, False), HEADER_ROWS))
        return header.find(rows)[0], sum(len(cells) > 1 for cells in rows)

    best = max(",;\t|", key=fit)
    return Sheet(label, list(split(best, True)), ragged=True)


def _text(field: str) -> str:
    if ERROR_TEXT.fullmatch(cell := unescape(clean(field))):
        return Marked(cell, doubt=f"has {quote(cell)}, which looks like a formula's error.")
    return cell


def unescape(cell: str) -> str:
    """The text that a spreadsheet shows for a cell that is guarded in either way."""
    if kept := _KEPT_AS_TEXT.fullmatch(cell):
        return clean(kept[1].replace('""', '"'))
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def dump(rows: Iterable[Sequence[str]]) -> bytes:
    """UTF-8 with a byte-order mark, which Excel needs to show accents."""
    out = io.StringIO(newline="")
    csv.writer(out).writerows([f"'{c}" if _FORMULA.match(c) else c for c in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")
