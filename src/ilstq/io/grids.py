"""The week of each class, teacher and room as a grid, for pages, sheets and the terminal."""

import colorsys
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import NamedTuple, TypeAlias

from ilstq.model.instance import Instance
from ilstq.model.requirement import JOINER, KINDS, Requirement, Resource
from ilstq.model.splits import as_splits, is_implied
from ilstq.model.timetable import Picks, Timetable, identity

DOT = " \u00b7 "
MOST_ABREAST = 4  # a group is easy to read with so many times the lessons of its busiest part

_GOLDEN = (5**0.5 - 1) / 2  # as a step round the colour wheel, it keeps any number of hues apart

Names: TypeAlias = Mapping[str, str]
"""A lesson's class, teacher, subject, room and requirement, as in a row of a timetable."""


class Lesson(NamedTuple):
    """A block as one resource sees it."""

    member: int  # its requirement's index
    start: int | None
    picks: Picks
    title: str
    details: tuple[str, ...]
    colour: str  # RRGGBB
    is_of_group: bool  # whether it is in a class's grid, but for a group of another name

    @property
    def in_brief(self) -> "Lesson":
        """The same under the name of its group, if that says the subject, as "9 French" does."""
        if self.details and f" {self.title} " in f" {self.details[-1]} " and self.is_of_group:
            return self._replace(title=self.details[-1], details=self.details[:-1])
        return self


class Cell(NamedTuple):
    """`span` periods from `slot` on. It holds several lessons where groups part, or in a clash."""

    slot: int
    span: int
    lessons: tuple[Lesson, ...]


class Grid(NamedTuple):
    """The lessons in each slot, and the same as cells by period and then day.

    None stands where a cell above reaches down.
    """

    resource: Resource
    held: list[tuple[Lesson, ...]]
    rows: list[list[Cell | None]]


def colours(school: Instance) -> list[str]:
    """A pale colour for each requirement, by its subject or else its teachers.

    Subjects are numbered as the school lists them, so every timetable of it has the same colours.
    """
    topics = [each.subject or each.teachers for each in school.requirements]
    shades = {}
    for number, topic in enumerate(dict.fromkeys(topics)):
        shade = colorsys.hls_to_rgb(number * _GOLDEN % 1, (0.88, 0.78)[number // 5 % 2], 0.7)
        shades[topic] = "".join(f"{round(255 * part):02X}" for part in shade)
    return [shades[topic] for topic in topics]


def shown_classes(school: Instance) -> list[Resource]:
    """The classes that get a grid. Every lesson of any class is in one of them.

    A class that is split has its options side by side in its own grid. An option has a grid too
    if it has more lessons than its class has as a whole, as the classes of a year do.
    """
    pupils, splits = school.pupils, as_splits(school.splits)
    options = {option for split in splits for option in split.options}
    shown = _shown_groups(school)
    for split in splits:
        if is_implied(name := split.classes[0], school.groups, [split]) and name not in options:
            shown.add(Resource("class", name))
    for option in options.intersection(pupils.classes_of):
        whole = max(_lessons(school, pupils.members([c])) for c in pupils.classes_of[option])
        if _lessons(school, pupils.members([option])) > max(whole, len(school.week.open) // 4):
            shown.add(Resource("class", option))
        else:
            shown.discard(Resource("class", option))
    return [resource for resource in school.resources if resource in shown]


def _lessons(school: Instance, members: Iterable[int]) -> int:
    return sum(school.requirements[member].lessons for member in members)


def _shown_groups(school: Instance) -> set[Resource]:
    """The classes that get a grid, if splits that cross are left aside.

    From the largest groups down, a group gives way to its members if its pupils are seldom all
    together and the lessons mostly name those members. It then keeps its own grid only if that is
    sparse. Groups that are too wide to read easily are shown only as far as some pupils would have
    no grid otherwise.
    """
    named = {name for each in school.requirements for name in each.classes}
    inner = {member for members in school.groups.values() for member in members}
    reached = [name for name in school.classes if name not in inner]
    seen, shown, wide = set(reached), set[Resource](), dict[Resource, float]()
    attends = school.attends | {each: school.pupils.members([each.name]) for each in school.divided}
    lessons = partial(_lessons, school)

    for name in reached:  # which grows
        group, members = Resource("class", name), school.groups.get(name, ())
        own = {attends[part] for part in school.parts(group)}
        total, together = lessons(set().union(*own)), set.intersection(*map(set, own))
        in_use = sum(member in named or member in school.groups for member in members)
        gives_way = lessons(together) * MOST_ABREAST < total and 2 * in_use >= len(members)
        if gives_way:
            reached += [member for member in members if member not in seen]
            seen.update(members)
            if total > 2 * len(school.week.open):  # as in a year of several classes
                continue
        if total <= MOST_ABREAST * (busiest := max(map(lessons, own))):
            shown.add(group)
        elif not gives_way:
            wide[group] = total / busiest
    covered = {part for group in shown for part in school.parts(group)}
    for group in sorted(wide, key=wide.__getitem__):
        if not covered.issuperset(school.parts(group)):
            shown.add(group)
            covered.update(school.parts(group))
    return shown


def grids(
    timetable: Timetable,
    names: Callable[[Requirement, Picks], Names] = identity,
    spelt: Callable[[Resource], Resource] = lambda resource: resource,
) -> Iterator[Grid]:
    """A grid for each shown class, each teacher and each room, if it has lessons."""
    school, week = timetable.instance, timetable.instance.week
    periods, colour_of = len(week.periods), colours(school)
    for resource in (*shown_classes(school), *school.resources[len(school.classes) :]):
        if not (meetings := timetable.meetings(resource)):
            continue
        held: list[tuple[Lesson, ...]] = [()] * len(week)
        for member, block, picks in meetings:
            each, colour = school.requirements[member], colour_of[member]
            title, *details = wording(names(each, picks), spelt(resource))
            is_of_group = resource.kind == "class" and resource.name not in each.classes
            lesson = Lesson(member, block.start, picks, title, tuple(details), colour, is_of_group)
            for slot in week.cover(block):
                held[slot] += (lesson,)
        cells: list[Cell | None] = []
        while (slot := len(cells)) < len(week):
            span = 1
            while held[slot] and span < week.longest_from[slot] and held[slot + span] == held[slot]:
                span += 1
            cells += [Cell(slot, span, held[slot]), *[None] * (span - 1)]
        yield Grid(resource, held, [cells[period::periods] for period in range(periods)])


def without(cell: str, name: str) -> str | None:
    """The other names in a cell, or None if it does not hold this one."""
    before, found, after = (JOINER + one_line(cell) + JOINER).partition(
        JOINER + one_line(name) + JOINER
    )
    others = before.removeprefix(JOINER), after.removesuffix(JOINER)
    return JOINER.join(filter(None, others)) if found else None


def wording(names: Names, viewer: Resource) -> list[str]:
    """What a grid says of a lesson, the title first.

    Edited workbooks are read by these words, so a change to them is a change of that format.
    """
    parts = {column: one_line(names.get(column, "")) for column in ("subject", *KINDS)}
    others = without(parts[viewer.kind], viewer.name)
    if others is not None:
        parts[viewer.kind] = others
    if viewer.kind == "class":
        classes = parts.pop("class")
        parts["class"] = f"with {classes}" if others else classes
    return [*filter(None, parts.values())] or [one_line(names.get("requirement", "")) or "lesson"]


def one_line(text: str) -> str:
    return " ".join(text.split())
