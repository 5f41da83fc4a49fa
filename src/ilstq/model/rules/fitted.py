"""Wishes on a class's days whose limits follow from its lessons, so that they fit any class.

They stand for plain rules that XHSTT can state, so that a school which has them converts to it.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from ilstq.model.requirement import KINDS, Requirement
from ilstq.model.rule import Constraint, FittedRule, Rule, rule_class
from ilstq.model.rules.days import (
    DailyLoad,
    FirstPeriods,
    Lunch,
    StartEarly,
    Unavailable,
    WorkingDays,
)

if TYPE_CHECKING:
    from ilstq.model.instance import Instance


@rule_class
class _DailyShape(FittedRule, DailyLoad):
    """A wish on the days of a class, as far as it has the lessons and the free slots for it."""

    def likeness(self, requirement: Requirement) -> Hashable:
        return _sittings(requirement)

    def _for(self, constraint: Constraint, school: "Instance") -> dict[str, Any]:
        """The arguments of a plain rule for this one place."""
        shared = {f.name: getattr(self, f.name) for f in fields(Rule)}
        kind, name = school.resources[constraint.resource or 0]
        return shared | dict.fromkeys(KINDS.values(), ()) | {KINDS[kind]: [name]}


@rule_class
class EarlyStart(_DailyShape):
    """A lesson in the first period of each day, as far as there are lessons for that."""

    def fit(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Iterator[Rule]:
        if on.lessons and (days := _free_days(school, peers)):
            firsts = [[school.week.names(day[0])] for day, _ in days]
            whom = self._for(on, school)
            whom["counts_as"] = self.counts_as or StartEarly.TERM
            yield FirstPeriods(**whom, days=firsts, min=min(len(days), _most_days(on, school)))


@rule_class
class EvenDays(_DailyShape):
    """Days that differ by one lesson at most, but for those that are too short."""

    def fit(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Iterator[Rule]:
        if not (on.lessons and (days := _free_days(school, peers))):
            return
        whom = self._for(on, school)
        sizes = [size for _, size in days]
        longest = max(sizes)
        # What the week holds under each daily limit. The lowest that holds all lessons is `most`.
        held = [sum(min(limit, size) for size in sizes) for limit in range(longest + 1)]
        most = next((limit for limit, count in enumerate(held) if count >= on.lessons), longest)
        fewest = most - 1 if held[most] > on.lessons else most

        days_by_minimum = defaultdict(list)
        for day, size in days:
            name, _ = school.week.names(day[0])
            days_by_minimum[min(fewest, size)].append(name)
        for minimum, names in days_by_minimum.items():
            yield DailyLoad(**whom, min=minimum, max=most, days=names)

        # DailyLoad does not look at an empty day.
        a_day_can_be_empty = on.lessons <= held[most] - min(most, *sizes)
        if fewest and a_day_can_be_empty:
            whom["counts_as"] = self.counts_as or DailyLoad.TERM
            yield WorkingDays(**whom, min=min(len(days), _most_days(on, school)))


def _free_days(school: "Instance", peers: Sequence[Constraint]) -> list[tuple[list[int], int]]:
    """The free slots of each day that has room for a lesson, and for how many it has room."""
    away: set[int] = set()
    lunches: list[tuple[int, ...]] = []
    for constraint in (
        constraint for constraint in peers if constraint.rule.hard and not constraint.rule.tags
    ):
        if isinstance(constraint.rule, Unavailable):
            away |= constraint.slots
        elif isinstance(constraint.rule, Lunch):
            lunches += constraint.days
    free = ([slot for slot in day if slot not in away] for day in school.week.by_day)
    days = [(day, len(day) - any(map(set(day).issuperset, lunches))) for day in free]
    return [(day, room) for day, room in days if room > 0]


def _sittings(requirement: Requirement) -> int:
    """On how many days its lessons can be."""
    return len(requirement.blocks) or requirement.lessons - requirement.doubles


def _most_days(constraint: Constraint, school: "Instance") -> int:
    return sum(_sittings(school.requirements[member]) for member in constraint.members)
