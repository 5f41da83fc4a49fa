"""Carries the lessons that were moved by hand in a workbook's grids into its table.

Each lesson is in the table and in several grids, and a person edits only some of those. So all
are compared with a hidden copy of the table as it was written. Version 1 has no such copy.
"""

import unicodedata
import warnings
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, pairwise, zip_longest
from typing import NamedTuple, TypeAlias

from ilstq.io.grids import one_line, without, wording
from ilstq.io.tables.table import Sheet, letters, squash
from ilstq.io.tables.timetable_names import split
from ilstq.io.tables.timetable_table import HEADER, NO_SLOT, Entry, Reader
from ilstq.model.errors import quote
from ilstq.model.requirement import KINDS, Resource

ORIGINAL = "As written"

When: TypeAlias = tuple[str, str]
Words: TypeAlias = tuple[str, ...]

_TABLE_ALONE = "to go by the sheet Timetable alone, delete the sheets of grids"


class _Grid(NamedTuple):
    """The place of a grid's title, and the place and text of each of its cells."""

    resource: Resource
    place: str
    cells: dict[When, tuple[str, str]]


class _Move(NamedTuple):
    """Where one grid has a lesson, and the cell that says so."""

    when: When
    place: str

    def __str__(self) -> str:
        verb = f"moves it to {' '.join(self.when)}" if any(self.when) else "takes it out"
        return f"{self.place} {verb}"


def apply(sheets: Mapping[str, Sheet], copy: Sheet | None, table: Reader) -> None:
    """Change the entries of `table` as the grids say, and report edits that cannot all hold.

    Each entry that was edited, in a grid or in the table, is marked as such.
    """
    report = table.report
    written = table.entries if copy is None else list(map(table.entry, HEADER.rows(copy, report)))
    if copy is not None:
        _mark_edited_rows(table, written)
    if not sheets:
        return
    lessons = _Lessons(written, table, has_groups=copy is not None)
    views: dict[int, list[_Move]] = defaultdict(list)
    for grid in _grids(sheets, table):
        for number, move in lessons.places(grid):
            views[number].append(move)
    moves = {n: [m for m in own if m.when != written[n].when] for n, own in views.items()}
    moves = {number: own for number, own in moves.items() if own}
    if copy is None and (moves or lessons.faults):
        all_agree = all(len({move.when for move in views[number]}) == 1 for number in moves)
        if _is_reordered(table) or len({kind for kind, _, _ in lessons.faults}) > 1:
            if all_agree:
                warnings.warn(
                    "The sheet Timetable is read, and not the grids, which differ.", stacklevel=2
                )
                for number in moves:
                    written[number].is_edited = True
                return
            report.error("", f"the sheet Timetable and the grids were both edited; {_TABLE_ALONE}")
        elif moves and all_agree:
            warnings.warn(
                f"The grids differ from the table and are read; {_TABLE_ALONE}.", stacklevel=2
            )
    for _, place, cause in lessons.faults:
        report.error(place, cause)
    _merge(table, written, moves)
    report.check()


def _mark_edited_rows(table: Reader, written: Sequence[Entry]) -> None:
    """Mark the rows of the table that are not as they were written, in whatever order they are."""

    def names(entry: Entry) -> Words:
        return tuple(entry.names.get(column, "") for column in table.columns)

    def staff_and_rooms(entry: Entry) -> set[str]:
        return {name for kind in ("teacher", "room") for name in split(entry.names.get(kind, ""))}

    gone: dict[tuple[Words, When], list[Entry]] = defaultdict(list)
    for old in written:
        gone[names(old), old.when].append(old)
    edited = []
    for entry in table.entries:
        if twins := gone[names(entry), entry.when]:
            twins.pop()
        else:
            edited.append(entry)
    earlier: dict[str, list[Entry]] = defaultdict(list)  # a school with choices has this column
    for old in chain.from_iterable(gone.values()):
        earlier[old.names.get("requirement", "")].append(old)
    for entry in edited:
        entry.is_edited = True
        if requirement := entry.names.get("requirement"):
            sources = [old for old in earlier[requirement] if old.when == entry.when]
            were_there = map(staff_and_rooms, sources or earlier[requirement])
            entry.typed = frozenset(staff_and_rooms(entry).difference(*were_there))


def _merge(table: Reader, written: Sequence[Entry], moves: Mapping[int, list[_Move]]) -> None:
    """Make each move in the table, unless its row has gone the same way already."""
    rows: dict[Words, list[Entry]] = defaultdict(list)
    for entry in table.entries:
        rows[tuple(entry.names.values())].append(entry)
    found = {id(entry): entry.when for entry in table.entries}
    for number, (first, *others) in moves.items():
        old = written[number]
        own = rows[tuple(old.names.get(column, "") for column in table.columns)]
        title = ", ".join(filter(None, (old.names.get(c) for c in ("subject", "class", "teacher"))))
        lesson = f"{title} at {' '.join(old.when) or 'no time'}"
        there = [entry for entry in own if found.get(id(entry)) == old.when]
        if rivals := [move for move in others if move.when != first.when]:
            table.report.error("", f"{lesson}: {first}, but {rivals[0]}")
        elif any(first.when) and first.when not in table.slots and not table.lenient:
            table.report.error(first.place, f"the week has no open slot {' '.join(first.when)}")
        elif there:
            there[0].when, there[0].is_edited = first.when, True
            del found[id(there[0])]
            for entry in own:
                entry.block = ""
        elif first.when not in [found.get(id(entry)) for entry in own]:
            table.report.error("", f"{lesson}: {first}, but sheet Timetable changes it otherwise")


def _is_reordered(table: Reader) -> bool:
    """Rows are written by class and time, which a new day or period in one nearly always upsets."""
    places = [
        (split(entry.names["class"])[:1], table.slots[entry.when])
        for entry in table.entries
        if entry.when in table.slots
    ]
    return any(one[0] == other[0] and one[1] > other[1] for one, other in pairwise(places))


def _grids(sheets: Mapping[str, Sheet], table: Reader) -> Iterator[_Grid]:
    """A grid is a title such as "Class 7A", a row of days under it, and a row for each period."""
    kinds = {plural: kind for kind, plural in KINDS.items()}
    for title, sheet in sheets.items():
        if (kind := kinds.get(squash(title))) is None:
            continue
        rows, grids = [row or [""] for row in sheet.rows], list[_Grid]()
        days, periods = list[str](), list[str]()
        for number, (row, below) in enumerate(pairwise([*rows, [""]]), 1):
            word, _, name = row[0].partition(" ")
            if word == kind.title() and not below[0] and any(below):
                grids.append(_Grid(Resource(kind, name), f"{sheet.label}, row {number}", {}))
                days, periods = below, []
            elif row[0] and grids and row[0] in periods:
                table.report.error(f"{sheet.label}, row {number}", "this row belongs to no grid")
            elif row[0] and grids:
                periods.append(row[0])
                for column, day in enumerate(days):
                    if day:
                        place = f"{sheet.label}, cell {letters(column)}{number}"
                        text = row[column] if column < len(row) else ""
                        grids[-1].cells[table.when(day, row[0])] = place, text
        if not grids and any(map(any, rows)):
            warnings.warn(f"{sheet.label} is ignored: it has no grid with a title.", stacklevel=2)
        yield from grids


def _words(*texts: str) -> Words:
    """Without what is hard to type, or varies without meaning."""
    text = unicodedata.normalize("NFC", " ".join(texts))
    return tuple(text.replace("\u00b7", " ").casefold().split())


class _Lessons:
    """The lessons as they were written, to be found again in the grids by their words."""

    def __init__(self, written: Sequence[Entry], table: Reader, *, has_groups: bool) -> None:
        self.written, self.table, self.has_groups = written, table, has_groups
        self.faults: list[tuple[str, str, str]] = []  # the kind of grid, the place, the cause
        self.names = [entry.names for entry in written]
        if not has_groups and "requirement" not in table.columns:
            # A lesson with nothing else to show has its requirement's name, which the table lacks.
            known = map(table.spelling.cells, table.school.requirements)
            by_cells = {tuple(names[column] for column in table.columns): names for names in known}
            self.names = [by_cells.get(tuple(names.values()), names) for names in self.names]
        self.by_cell: dict[str, dict[str, list[int]]] = {kind: defaultdict(list) for kind in KINDS}
        self.by_group: dict[Words, list[int]] = defaultdict(list)  # as other classes show them
        self.cells_with: dict[Resource, set[str]] = defaultdict(set)
        for number, names in enumerate(self.names):
            for kind in KINDS:
                self.by_cell[kind][cell := one_line(names.get(kind, ""))].append(number)
                for name in split(cell):
                    self.cells_with[Resource(kind, name)].add(cell)
            if has_groups and names["class"]:
                self.by_group[self._words(number, Resource("class", ""))].append(number)
        self.longest = max(map(len, self.by_group), default=0)

    def places(self, grid: _Grid) -> Iterator[tuple[int, _Move]]:
        """Where a grid has each of its lessons, by the lesson's number."""
        known: dict[Words, list[int]] = defaultdict(list)
        expected: dict[When, list[Words]] = defaultdict(list)
        for number in self._own(grid.resource):
            if (when := self.written[number].when) in grid.cells or when == NO_SLOT:
                known[words := self._words(number, grid.resource)].append(number)
                expected[when].append(words)
            elif not self.table.lenient:
                self._fault(grid, grid.place, f"the grid has lost its cell for {' '.join(when)}")
        shown: dict[Words, list[When]] = defaultdict(list)
        for when, (place, text) in grid.cells.items():
            lessons: list[Words] | None = expected[when]
            if sorted(_words(text)) != sorted(word for words in expected[when] for word in words):
                lessons = self._parse(_words(text), known, grid.resource)
            if lessons is None:
                cause = f"{quote(text)} is no lesson of {grid.resource}; a grid can only move"
                self._fault(grid, place, f"{cause} lessons, so change rooms on the sheet Timetable")
            for words in lessons or ():
                shown[words].append(when)
        for words in [*known, *(words for words in shown if words not in known)]:
            yield from self._pair(grid, known.get(words) or self.by_group[words], shown[words])

    def _pair(
        self, grid: _Grid, numbers: Sequence[int], shown: Sequence[When]
    ) -> Iterator[tuple[int, _Move]]:
        """Lessons that look the same stay where they can. The rest move in the order of time."""
        spare, gone = Counter(shown), []
        for number in numbers:
            if spare[when := self.written[number].when]:
                spare[when] -= 1
                yield number, _Move(when, grid.cells[when][0])
            else:
                gone.append(number)
        slots = self.table.slots
        gone.sort(key=lambda number: slots.get(self.written[number].when, len(slots) ** 2))
        entered = sorted(spare.elements(), key=lambda when: slots.get(when, 0))
        for left, new in zip_longest(gone, entered, fillvalue=None):
            if left is None:
                place, text = grid.cells[new or NO_SLOT]
                self._fault(grid, place, f"{quote(text)} is there once too often; move, don't copy")
            else:
                cell = grid.cells.get(new or self.written[left].when, [grid.place])
                yield left, _Move(new or NO_SLOT, cell[0])

    def _own(self, viewer: Resource) -> list[int]:
        """The lessons that name a resource, or share pupils with it in an unchanged school."""
        school, spelling, cells = self.table.school, self.table.spelling, self.by_cell[viewer.kind]
        pieces = split(one_line(viewer.name))[:1]  # version 1 may have a plus within a name
        near = [cell for name in pieces for cell in self.cells_with[Resource(viewer.kind, name)]]
        own = {cell for cell in near if without(cell, viewer.name) is not None}
        name = spelling.name(viewer.kind, viewer.name)
        if name and viewer.kind == "class" and self.has_groups and not self.table.lenient:
            is_shared = school.groups or school.splits
            for member in school.attends[Resource("class", name)] if is_shared else ():
                own.add(spelling.cells(school.requirements[member])["class"])
        return sorted(number for cell in own for number in cells.get(cell, ()))

    def _parse(
        self, words: Words, known: Mapping[Words, list[int]], viewer: Resource
    ) -> list[Words] | None:
        """The lessons that a cell's words spell. One lesson may be typed by its first words."""
        others = self.by_group if viewer.kind == "class" else {}
        longest = max([self.longest, *map(len, known)])
        tails: dict[int, list[Words]] = {len(words): []}
        for start in reversed(range(len(words))):
            for end in range(min(len(words), start + longest), start, -1):
                if end in tails and ((part := words[start:end]) in known or part in others):
                    tails[start] = [part, *tails[end]]
                    break
        begun = [lesson for lesson in known if lesson[: len(words)] == words]
        return tails.get(0, begun if len(begun) == 1 else None)

    def _words(self, number: int, viewer: Resource) -> Words:
        return _words(*wording(self.names[number], viewer))

    def _fault(self, grid: _Grid, place: str, cause: str) -> None:
        self.faults.append((grid.resource.kind, place, cause))
