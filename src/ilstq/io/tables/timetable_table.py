"""The flat table of a timetable: one row for each lesson.

Version 2 has the column `block`. It is written only where version 1 would lose something.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ilstq.io.tables.spelling import Calendar
from ilstq.io.tables.table import NO_LESSONS, Header, Report, Row, Sheet
from ilstq.io.tables.timetable_names import NOBODY, Matcher, Spelling, split
from ilstq.model.errors import InputError, unknown
from ilstq.model.instance import CONTROL, Instance
from ilstq.model.requirement import KINDS, Block, Requirement
from ilstq.model.timetable import Edit, Picks, Timetable
from ilstq.model.week import Week

NAMES = ("class", "teacher", "subject", "room", "requirement")
_NEEDED = ("class", "teacher", "day", "period")
HEADER = Header(dict.fromkeys((*_NEEDED, *NAMES, "block"), ()), _NEEDED)
NO_SLOT = ("", "")


def cells(timetable: Timetable) -> list[Sequence[str]]:
    """The header, then the rows by class and time, with the lessons that are left out last."""
    school, spelling = timetable.instance, Spelling(timetable.instance, 2)
    plain, numbered = timetable.rows(), _numbered(timetable)
    is_spelt = any(n != text for texts in spelling.texts.values() for n, text in texts.items())
    if len(plain) == school.lessons and not numbered and not is_spelt:
        return [list(plain[0]), *(list(row.values()) for row in plain)]
    order, rows = {name: rank for rank, name in enumerate(school.classes)}, []
    for member, each in enumerate(school.requirements):
        rank = order[each.classes[0]] if each.classes else len(order)
        blocks = zip(timetable.blocks[member], timetable.chosen[member], strict=True)
        for number, (block, picks) in enumerate(blocks, 1):
            row = spelling.cells(each, picks) | {"block": str(number) if member in numbered else ""}
            slots: Sequence[int | None] = school.week.cover(block)
            for slot in slots or [None] * block.length:
                day, period = NO_SLOT if slot is None else spelling.when(slot)
                rows.append(((slot is None, rank, slot or 0), row | {"day": day, "period": period}))
    rows.sort(key=lambda pair: pair[0])
    return [list(HEADER.spellings), *([row[c] for c in HEADER.spellings] for _, row in rows)]


def _numbered(timetable: Timetable) -> set[int]:
    """The requirements whose blocks do not follow from their slots alone."""
    school = timetable.instance
    usual = Timetable.from_slots(school, timetable.slots).blocks
    return {
        member
        for member, each in enumerate(school.requirements)
        if each.touch or each.choices or usual[member] != timetable.blocks[member]
    }


@dataclass
class Entry:
    """A row. `when` is its day and period: as the school spells them, or else as typed.

    Attributes:
        is_edited: Whether someone has changed its time or its names since it was written.
        typed: The rooms and teachers that they have put in it.
    """

    row: Row
    names: dict[str, str]
    when: tuple[str, str]
    block: str
    is_edited: bool = False
    typed: frozenset[str] = frozenset()


class Reader:
    """Reads one table against a school.

    If `lenient`, the school may have changed since: a lesson whose room or teacher differs is still
    found, and rows that no longer fit are left out.
    """

    def __init__(self, sheet: Sheet, school: Instance, report: Report, lenient: bool) -> None:
        self.school, self.report, self.lenient = school, report, lenient
        rows = list(HEADER.rows(sheet, report))
        if not rows:
            report.check()
            report.error(sheet.label, NO_LESSONS)
            report.check()
        self.columns = [column for column in NAMES if column in rows[0].columns]
        self.spelling = Spelling(school, 2 if "block" in rows[0].columns else 1)
        self.calendar = Calendar(school.week)
        self.slots = {self.spelling.when(slot): slot for slot in school.week.open}
        self.entries = list(map(self.entry, rows))

    def entry(self, row: Row) -> Entry:
        names = {column: row.text(column) for column in self.columns}
        return Entry(row, names, self.when(row.text("day"), row.text("period")), row.text("block"))

    def when(self, day: str, period: str) -> tuple[str, str]:
        if (day, period) not in self.slots and day and period:
            with suppress(InputError):
                names = self._time("day", day), self._time("period", period)
                return self.spelling.when(self.school.week.slot(*names))
        return day, period

    def timetable(self) -> Timetable:
        """Match each entry to a requirement."""
        school, columns = self.school, self.columns
        found: list[list[tuple[Entry, Picks]]] = [[] for _ in school.requirements]
        owners: dict[int, Requirement] = {}  # by row number
        pending = sorted(self.entries, key=lambda entry: entry.when == NO_SLOT)
        if self.lenient:
            pending = [entry for entry in pending if entry.when != NO_SLOT]
        looser = [("class", "teacher", "subject"), ("class", "subject")]
        looser = looser if "subject" in columns else [("class", "teacher")]
        for chosen in [columns, *looser] if self.lenient else [columns]:
            matcher = Matcher(self.spelling, chosen)
            unmatched, pending = pending, []
            for entry in unmatched:
                fits = matcher.find(entry.names)
                short = [f for f in fits if len(found[f[0]]) < school.requirements[f[0]].lessons]
                if short and self._has_time(entry):
                    found[short[0][0]].append((entry, short[0][1]))
                    continue
                pending.append(entry)
                if fits:
                    owners.setdefault(entry.row.number, school.requirements[fits[0][0]])
        for entry in () if self.lenient else pending:
            self._explain(entry, owners.get(entry.row.number))
        self.report.check()
        if pending and not any(found):
            raise InputError(f"none of its lessons belongs to {school.name}")
        left_out = tuple(self._lesson(entry, owners.get(entry.row.number)) for entry in pending)
        return replace(self._assemble(found), left_out=left_out, edits=tuple(self._edits(found)))

    def _edits(self, found: Sequence[Sequence[tuple[Entry, Picks]]]) -> Iterator[Edit]:
        for each, own in zip(self.school.requirements, found, strict=True):
            for entry, picks in own:
                if entry.is_edited and entry.when in self.slots:
                    typed = {self.spelling.name(k, text) for k in KINDS for text in entry.typed}
                    by_hand = tuple(name for name in picks if name and name in typed)
                    yield Edit(each.name, self.school.week.names(self.slots[entry.when]), by_hand)

    def _time(self, column: str, text: str) -> str:
        parse = self.calendar.day if column == "day" else self.calendar.period
        exact = [name for name, spelt in self.spelling.texts[column].items() if spelt == text]
        return exact[0] if exact else parse(text)

    def _has_time(self, entry: Entry) -> bool:
        """Whether it is in an open slot, or is plainly left out."""
        return entry.when in self.slots or entry.when == NO_SLOT

    def _assemble(self, found: Sequence[Sequence[tuple[Entry, Picks]]]) -> Timetable:
        """Rows with one number are one block. The others form blocks as the school would."""
        loose = [[(e, picks) for e, picks in own if not e.block and any(e.when)] for own in found]
        usual = Timetable.from_slots(
            self.school,
            [[self.slots[entry.when] for entry, _ in own] for own in loose],
            [[picks for _, picks in own] for own in loose],
        )
        made = []
        for own, blocks, chosen in zip(found, usual.blocks, usual.chosen, strict=True):
            pairs = [pair for pair in zip(blocks, chosen, strict=True) if pair[0].start is not None]
            groups: dict[tuple[str, str, Picks], list[int | None]] = defaultdict(list)
            for entry, picks in own:
                if entry.block:
                    label = entry.names.get("requirement", ""), entry.block, picks
                    groups[label].append(self.slots.get(entry.when))
            for (_, _, picks), slots in groups.items():
                pairs += [(block, picks) for block in _blocks(self.school.week, slots)]
            made.append(pairs)
        chosen_by_block = [[picks for _, picks in pairs] for pairs in made]
        return Timetable(
            self.school, [[b for b, _ in pairs] for pairs in made], (), chosen_by_block
        )

    def _lesson(self, entry: Entry, owner: Requirement | None) -> tuple[str, str, str]:
        """An entry's requirement, day and period: as the school names them, or else as typed."""
        day, period = (CONTROL.sub("", text) for text in entry.when)
        if entry.when in self.slots:
            day, period = self.school.week.names(self.slots[entry.when])
        if owner is None:
            typed = {column: CONTROL.sub("", entry.names.get(column, "")) for column in NAMES}
            who = split(typed["class"]), split(typed["teacher"])
            owner = Requirement(*who, 0, subject=typed["subject"])
        return owner.name or owner.label, day, period

    def _explain(self, entry: Entry, owner: Requirement | None) -> None:
        row = entry.row
        if not self._has_time(entry):
            row.get("day", lambda text: self._time("day", text), required=True)
            row.get("period", lambda text: self._time("period", text), required=True)
            if not row.failed:
                row.error("period", f"{' '.join(entry.when)} is closed")
        elif owner is not None:
            row.error(None, f"one too many: {owner.name} has only {owner.lessons}")
        else:
            for column, cell in entry.names.items():
                for text in split(cell) if column in KINDS else filter(None, [cell]):
                    if text != NOBODY and self.spelling.name(column, text) is None:
                        known = sorted(self.spelling.texts[column].values())
                        row.error(column, unknown(column, text, known))
            if not row.failed:
                row.error(None, f"{self.school.name} has no lessons with this combination of names")


def _blocks(week: Week, slots: Sequence[int | None]) -> Iterator[Block]:
    """One block, unless an edit has pulled its lessons apart."""
    placed = sorted(slot for slot in slots if slot is not None)
    if placed and week.overnight and list(week.cover(Block(placed[0], len(placed)))) == placed:
        yield Block(placed[0], len(placed))
    else:
        yield from (Block(run[0], len(run)) for run in week.runs(placed))
    if len(placed) < len(slots):
        yield Block(None, len(slots) - len(placed))
