"""Replanning in mid-term: moving few lessons, and saying which ones moved."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import zip_longest

from ilstq.model.collector import collector_paused
from ilstq.model.instance import Instance
from ilstq.model.rules import Pin
from ilstq.model.timetable import Picks, Timetable
from ilstq.search.result import Change


@collector_paused()
def anchored(old: Timetable, keep: bool | int) -> tuple[Instance, Callable[[Timetable], int]]:
    """The school with a cost for each lesson that leaves its slot in `old`, and that cost's sum.

    By default it is the largest soft weight, so no lesson moves for the sake of one wish. A pick
    that is not kept in its slot costs as much again.
    """
    school = old.instance
    wishes = (constraint for constraint in school.constraints if not constraint.rule.hard)
    largest = max(map(school.single_weight, wishes), default=1)
    weight = school.weights.get("moved_lessons", max(largest, 1) if keep is True else keep)
    held, pins = _holdings(old), []

    def cost_of_moving(new: Timetable) -> int:
        now = _holdings(new)
        moved = 0
        for key, slots in held.items():
            kept = sum(slot in slots for slot in now[key])
            moved += max(len(slots) - kept, 0)
        return weight * moved

    for (name, using), slots in held.items():
        held[name, using] = slots = sorted(set(slots))
        when = list(map(school.week.names, slots))
        pins.append(Pin(requirements=name, slots=when, using=using, weight=weight))
    return replace(school, rules=[*school.rules, *pins]), cost_of_moving


@collector_paused()
def _holdings(timetable: Timetable) -> dict[tuple[str, tuple[str, ...]], list[int]]:
    """The slots of each requirement, and of each requirement with each of its picks."""
    school = timetable.instance
    held: dict[tuple[str, tuple[str, ...]], list[int]] = defaultdict(list)
    for each, lessons in zip(school.requirements, timetable.placed, strict=True):
        for slot, picks in lessons:
            held[each.name, ()].append(slot)
            for choice, name in zip(each.choices, picks, strict=True):
                if name and name in school.listed(choice):
                    held[each.name, (name,)].append(slot)
    return held


def changes(old: Timetable, new: Timetable) -> Iterator[Change]:
    """The lessons that differ in slot or picks, are new or were dropped, within one school."""
    before, after = _lessons(old), _lessons(new)
    for name, day, period in old.left_out:
        before[name].append(((day, period), ()))
    for name, lessons in before.items():
        if lessons == after[name]:
            continue
        held, holds = dict(lessons), dict(after[name])
        was, now = (Counter(when for when, _ in each) for each in (lessons, after[name]))
        for source, target in zip_longest((was - now).elements(), (now - was).elements()):
            yield Change(name, source, target)
        for when, picks in holds.items():
            if held.get(when) and held[when] != picks:
                yield Change(name, when, when)


@collector_paused()
def _lessons(timetable: Timetable) -> dict[str, list[tuple[tuple[str, str], Picks]]]:
    school = timetable.instance
    lessons = defaultdict(list)
    for each, placed in zip(school.requirements, timetable.placed, strict=True):
        lessons[each.name] = [(school.week.names(slot), picks) for slot, picks in placed]
    return lessons
