"""A table of text as people lay it out: found under any title, with its errors collected."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, Self, TypeVar

from ilstq.io.tables import words
from ilstq.model.errors import InputError, nearest, quote, unknown, whole

T = TypeVar("T")

HEADER_ROWS = 50  # how far down the header may be
MAX_ERRORS = 100
_MOST_HEADERS = 20  # in a message
_NAMES = "class", "teacher", "room", "subject", "name", "requirement", "split into", "made of"
NO_LESSONS = "there is a header, but no lessons under it"


class Unreadable(str):
    """Stands for a cell that holds no usable value. Its text says why."""

    __slots__ = ()


class Marked(str):
    """A cell of which the workbook says more than its value."""

    shown: str  # the text of a number with a format, such as 7.10
    merged: bool  # whether it repeats the first cell of a merged range
    doubt: str

    def __new__(cls, text: str, shown: str = "", merged: bool = False, doubt: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.shown, cell.merged, cell.doubt = shown, merged, doubt
        return cell


def shown(cell: str) -> str:
    """A cell as a name."""
    return getattr(cell, "shown", "") or cell


def is_merged(cell: str) -> bool:
    return isinstance(cell, Marked) and cell.merged


class Sheet(NamedTuple):
    """The cells of a worksheet or CSV file. Row i of the file is `rows[i - 1]`."""

    label: str  # how a message names it within its file or folder; empty for a lone file
    rows: list[list[str]]
    ragged: bool = False  # whether a cell beyond the header's last is an error
    hidden: bool = False


@dataclass
class Report:
    """The errors and notes of one file, so that the user gets them all at once."""

    errors: list[str] = field(default_factory=list)
    notes: dict[str, None] = field(default_factory=dict)  # each once, in order

    def error(self, place: str, message: str) -> None:
        self.errors.append(f"{place}: {message}" if place else message)
        if len(self.errors) == MAX_ERRORS:
            self.errors.append(f"stopped after {MAX_ERRORS} errors")
            self.check()

    def note(self, message: str) -> None:
        self.notes[message] = None

    def check(self) -> None:
        if self.errors:
            raise self.failure()

    def failure(self) -> InputError:
        """The errors, sheet by sheet and row by row, and then the notes, which may explain them."""
        places = [re.match(r"(.*?)(?:row (\d+)|:|$)", error) for error in self.errors]
        keys = [(m[1].rstrip(", "), int(m[2] or 0)) if m else ("", 0) for m in places]
        sheets = [sheet for sheet, _ in keys]
        order = sorted(range(len(keys)), key=lambda i: (sheets.index(sheets[i]), keys[i][1]))
        notes = [f"Note: {note}" for note in self.notes][:MAX_ERRORS]
        return InputError("\n".join([*(self.errors[i] for i in order), *notes]))


def squash(title: str) -> str:
    """A header or keyword without case, accents, spacing or punctuation."""
    return "".join(words.of(title))


def letters(index: int) -> str:
    """A column's letters in a spreadsheet, from its index."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@dataclass
class Row:
    """One row under a header."""

    sheet: Sheet
    number: int
    columns: Mapping[str, int]
    report: Report
    failed: bool = False
    given: dict[str, str] = field(default_factory=dict)  # by the row above, or by a matrix

    def place(self, column: str | None = None) -> str:
        parts = [self.sheet.label, f"row {self.number}"]
        if column and column in self.columns:
            parts.append(f"column {letters(self.columns[column])} ({column})")
        return ", ".join(filter(None, parts))

    def error(self, column: str | None, message: str) -> None:
        self.failed = True
        self.report.error(self.place(column), message)

    def text(self, column: str) -> str:
        """The cell, or nothing if the table has no such column."""
        cells, index = self.sheet.rows[self.number - 1], self.columns.get(column)
        cell = cells[index] if index is not None and index < len(cells) else ""
        return self.given.get(column, shown(cell) if column in _NAMES else cell)

    def note(self, column: str | None, message: str) -> None:
        self.report.note(f"{self.place(column)} {message}")

    def get(self, column: str, parse: Callable[[str], T], *, required: bool = False) -> T | None:
        """The parsed cell. None if it is empty, or if it is wrong, which is reported."""
        try:
            if text := self.text(column):
                return parse(text)
            if required:
                raise InputError("this cell is empty, but needs a value")
        except InputError as error:
            self.error(column, str(error))
        return None


class Header(NamedTuple):
    """The columns that a table knows, each with its other spellings, and those that it needs."""

    spellings: Mapping[str, Sequence[str]]
    required: Sequence[str]
    remarks: str = ""  # a column that is there only for people to read
    synonyms: Mapping[str, Collection[str]] = {}  # gists, for columns that no spelling finds
    anchors: Collection[str] = ()  # if there are any, the header row has one of them

    def match(self, cells: Sequence[str]) -> list[tuple[str, int]]:
        known = {
            squash(t): name for name, others in self.spellings.items() for t in (name, *others)
        }
        spelt = {i: known[squash(cell)] for i, cell in enumerate(cells) if squash(cell) in known}
        wanted = [n for n in self.synonyms if n in self.spellings and n not in spelt.values()]
        meant = {
            i: name
            for i, cell in enumerate(cells)
            for name in reversed(wanted if cell else ())
            if _gist(cell) in self.synonyms[name]
        }
        return [(name, i) for i, name in sorted((meant | spelt).items())]

    def find(self, rows: Sequence[Sequence[str]]) -> tuple[int, int]:
        """How many known columns the likeliest header row has, and that row's index."""
        scores = [self._score(cells) for cells in rows[:HEADER_ROWS]] or [(0, False)]
        return max(scores)[0], scores.index(max(scores))

    def _score(self, cells: Sequence[str]) -> tuple[int, bool]:
        """A title may be a known word too, but it stands alone."""
        found = dict(self.match(cells))
        if not found or (self.anchors and found.keys().isdisjoint(self.anchors)):
            return 0, False
        return len(found), len({*cells} - {""}) > 1

    def columns(self, rows: Sequence[Sequence[str]]) -> dict[str, int]:
        """The known columns of the likeliest header row."""
        score, at = self.find(rows)
        return dict(self.match(rows[at])) if score else {}

    def without(self, columns: Collection[str]) -> "Header":
        return self._replace(
            spellings={c: s for c, s in self.spellings.items() if c not in columns}
        )

    def rows(self, sheet: Sheet, report: Report, more: Mapping[str, int] = {}) -> Iterator[Row]:
        """Each row that has something in a known column, or in one of `more`."""
        columns = self._columns(sheet, report, more)
        at = self.find(sheet.rows)[1]
        for number, cells in enumerate(sheet.rows[at + 1 :] if columns else (), at + 2):
            if not any(cells):
                continue
            row = Row(sheet, number, columns, report)
            if sheet.ragged and any(cells[len(sheet.rows[at]) :]):
                row.error(None, "more cells than the header; quote a cell that has a separator")
            for column in columns:
                if isinstance(cell := row.text(column), Unreadable):
                    row.error(column, cell)
                elif isinstance(cell, Marked) and cell.doubt:
                    row.note(column, cell.doubt)
            if not row.failed and any(map(row.text, columns)):
                yield row

    def _columns(self, sheet: Sheet, report: Report, more: Mapping[str, int]) -> dict[str, int]:
        score, at = self.find(sheet.rows)
        if not score:
            wanted = ", ".join(self.required or self.spellings)
            report.error(sheet.label, f"no header row with the columns {wanted}; {headers(sheet)}")
            return {}
        cells, before = sheet.rows[at], len(report.errors)
        place = ", ".join(filter(None, [sheet.label, f"row {at + 1}"]))
        matches = [(name, i) for name, i in self.match(cells) if i not in more.values()]
        columns = {**dict(reversed(matches)), **more}
        for name, index in matches:
            if (first := columns[name]) != index:
                both = f"{letters(first)} and {letters(index)}"
                named = f"{quote(cells[first])} and {quote(cells[index])}"
                report.error(place, f"columns {both} are both {name}: {named}")
        others = [cell for i, cell in enumerate(cells) if cell and i not in columns.values()]
        if ignored := [quote(cell) for cell in others if cell != self.remarks]:
            report.note(f"{place}: these columns are ignored: {', '.join(ignored)}.")
        for cell, name in product(others, ("class", "teacher")):
            rivals = {*self.synonyms.get(name, ()), *(words.YEAR if name == "class" else ())}
            if name in columns and words.gist(cell).rstrip("0123456789") in rivals:
                report.note(f"{place}: if {quote(cell)} tells who meets, put it into {name}.")
        for name in (name for name in self.spellings if name not in columns):
            near = nearest(name, [cell for cell in others if cell != self.remarks])
            hint = f"did you mean {quote(name)} for {quote(near)}?" if near else headers(sheet, at)
            if name in self.required:
                report.error(place, f"the column {name} is missing; {hint}")
            elif near:
                report.note(f"{place}: {hint}")
        return columns if len(report.errors) == before else {}


def _gist(header: str) -> str:
    """The corner of a matrix, as "Teacher / Class", stands for its rows."""
    first, *others = map(words.gist, re.split(r"[/\\]", header, maxsplit=1))
    is_corner = others and (others[0] in words.CLASS | words.TEACHER or " / " in header)
    return first if is_corner else words.gist(header)


def headers(sheet: Sheet, at: int | None = None) -> str:
    """Say what a row holds: by default the first of the fullest rows near the top."""
    rows = sheet.rows[:HEADER_ROWS] if at is None else [sheet.rows[at]]
    cells = max((list(dict.fromkeys(filter(None, row))) for row in rows), key=len, default=[])
    listed = ", ".join(map(quote, cells[:_MOST_HEADERS])) + ", ..." * (len(cells) > _MOST_HEADERS)
    return f"the headers found are {listed}" if cells else "it is empty"


def number(low: int, high: int) -> Callable[[str], int]:
    """A parser of whole numbers, which a spreadsheet may have written as 3.0, 3,00 or 3E+00."""

    def parse(text: str) -> int:
        digits = re.fullmatch(r"([+-]?\d{1,18})(?:[.,]0{1,2})?(?:[eE]\+?(\d\d?))?", text)
        value = int(digits[1]) * 10 ** int(digits[2] or 0) if digits else text
        return whole("the value", value, low, high)

    return parse


def keyword(what: str, known: Collection[str]) -> Callable[[str], str]:
    """A parser of one of some words."""

    def parse(text: str) -> str:
        typed = squash(text)
        if found := [word for word in known if squash(word) == typed]:
            return found[0]
        raise InputError(unknown(what, text, known))

    return parse


def yes_or_no(text: str) -> bool:
    if squash(text) not in words.YES | words.NO:
        raise InputError(f"write yes or no, not {quote(text)}")
    return squash(text) in words.YES
