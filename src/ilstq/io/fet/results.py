"""The files that `fet-cl` writes beside its list of activities, and that school systems read."""

import csv
import io
from collections.abc import Iterator
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ilstq.io.fet import document
from ilstq.io.fet.data import Data, activities_in
from ilstq.io.fet.entry import UNITS, Entry
from ilstq.io.fet.spelling import original
from ilstq.io.fet.timetables import file_of, ids_of
from ilstq.model.requirement import Resource
from ilstq.model.scoring import score
from ilstq.model.timetable import Timetable

UNPLACED_CONFLICTS = 20_000  # what FET adds to its total for each activity without a time

_COLUMNS = (
    *("Activity Id", "Day", "Hour", "Students Sets", "Subject", "Teachers", "Activity Tags"),
    *("Room", "Comments"),
)


class Results:
    """A timetable of a school that was read from a FET file, in each of those forms."""

    def __init__(self, timetable: Timetable) -> None:
        self.timetable, self.school = timetable, timetable.instance
        self._ids = ids_of(self.school)
        self._subgroups, self._comments = document.read(_labels, file_of(self.school))

    def conflicts(self) -> str:
        """Return the totals that programs look for, and then what is missed, the dearest first."""
        violations = score(self.timetable).violations
        missed = [each for each in violations if each.cost and not each.hard]
        missed.sort(key=lambda each: -each.cost)
        lines = [str(each) for each in missed]
        total = sum(each.cost for each in missed) / UNITS
        placed = self.timetable.placed
        left_out = [
            r.name for r, own in zip(self.school.requirements, placed, strict=True) if not own
        ]
        head, soft = [f"The timetable of {self.school.name}.fet, by ilstq"], "soft "
        if left_out:
            count = len(placed) - len(left_out)
            head.append(f"Warning! Only {count} out of {len(placed)} activities placed!")
            lines = [f"Activity {name} has no time." for name in left_out] + lines
            total, soft = total + UNPLACED_CONFLICTS * len(left_out), ""
        totals = [
            f"Number of broken {soft}constraints: {len(lines)}",
            f"Total {soft}conflicts: {total:.3f}".rstrip("0").rstrip("."),
        ]
        return "\n".join([*head, "", *totals, "", *lines, "", "End of file.", ""])

    def teachers(self) -> str:
        """Return each teacher's week as XML."""
        names = {name: Resource("teacher", name) for name in self.school.teachers}
        return self._grids("Teacher", names)

    def subgroups(self) -> str:
        """Return the week of each smallest set of students as XML."""
        names = {shown: Resource("class", name) for name, shown in self._subgroups.items()}
        return self._grids("Subgroup", names)

    def table(self, separator: str, quote: str, *, heading: bool) -> str:
        """Return a row of CSV for each hour of each activity. The `quote` may be empty."""
        rows = [_COLUMNS] * heading + [tuple(map(original, row)) for row in self._rows()]
        if not quote:
            return "".join(separator.join(row) + "\n" for row in rows)
        text = io.StringIO()
        writer = csv.writer(
            text, delimiter=separator, quotechar=quote, quoting=csv.QUOTE_ALL, lineterminator="\n"
        )
        writer.writerows(rows)
        return text.getvalue()

    def _rows(self) -> Iterator[tuple[str, ...]]:
        for member, number in enumerate(self._ids):
            each = self.school.requirements[member]
            for slot, _ in self.timetable.placed[member]:
                yield (
                    str(number),
                    *self.school.week.names(slot),
                    "+".join(each.classes),
                    each.subject,
                    "+".join(each.teachers),
                    "+".join(each.tags),
                    "".join(self._rooms(member)),
                    self._comments[number],
                )

    def _rooms(self, member: int) -> list[str]:
        chosen = (pick for _, picks in self.timetable.placed[member][:1] for pick in picks)
        return list(filter(None, (*self.school.requirements[member].rooms, *chosen)))

    def _grids(self, tag: Literal["Teacher", "Subgroup"], people: dict[str, Resource]) -> str:
        root = Element("Teachers_Timetable" if tag == "Teacher" else "Students_Timetable")
        week = self.school.week
        for name, resource in people.items():
            grid = _named(root, tag, name)
            days = [_named(grid, "Day", day) for day in week.days]
            hours = [_named(day, "Hour", hour) for day in days for hour in week.periods]
            for member in self.school.attends[resource]:
                for slot, _ in self.timetable.placed[member]:
                    self._fill(hours[slot], member, for_teacher=tag == "Teacher")
        indent(root)
        text = tostring(root, encoding="unicode", short_empty_elements=False)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'

    def _fill(self, hour: Element, member: int, *, for_teacher: bool) -> None:
        each = self.school.requirements[member]
        SubElement(hour, "Activity", id=str(self._ids[member]))
        names = {
            "Teacher": () if for_teacher else each.teachers,
            "Subject": [each.subject],
            "Activity_Tag": each.tags,
            "Students": each.classes if for_teacher else (),
            "Room": self._rooms(member),
        }
        for tag, own in names.items():
            for name in own:
                _named(hour, tag, name)


def _named(parent: Element, tag: str, name: str) -> Element:
    return SubElement(parent, tag, name=original(name))


def _labels(root: Entry) -> tuple[dict[str, str], dict[int, str]]:
    """Return what FET calls each smallest set of students, and the comment of each activity."""
    comments = {each.number("Id"): each.text("Comments", "") for each in activities_in(root)}
    return Data(root).subgroups(), comments
