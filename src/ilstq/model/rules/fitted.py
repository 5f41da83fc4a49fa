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

    def _for(self, on: Constraint, school: "Instance") -> dict[str, Any]:
        """The arguments of a plain rule for this one place."""
        shared = {f.name: getattr(self, f.name) for f in fields(Rule)}
        kind, name = school.resources[on.resource or 0]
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
        whom, rooms = self._for(on, school), [room for _, room in days]
        totals = [sum(min(level, room) for room in rooms) for level in range(max(rooms) + 1)]
        most = next(
            (level for level, total in enumerate(totals) if total >= on.lessons), max(rooms)
        )
        fewest, alike = most - (totals[most] > on.lessons), defaultdict(list)
        for day, room in days:
            alike[min(fewest, room)].append(school.week.names(day[0])[0])
        for low, names in alike.items():
            yield DailyLoad(**whom, min=low, max=most, days=names)
        if fewest and on.lessons <= totals[most] - min(most, *rooms):  # else no day can be empty
            whom["counts_as"] = self.counts_as or DailyLoad.TERM
            yield WorkingDays(**whom, min=min(len(days), _most_days(on, school)))


def _free_days(school: "Instance", peers: Sequence[Constraint]) -> list[tuple[list[int], int]]:
    """The free slots of each day that has room for a lesson, and for how many it has room."""
    away: set[int] = set()
    lunches: list[tuple[int, ...]] = []
    for on in (on for on in peers if on.rule.hard and not on.rule.tags):
        if isinstance(on.rule, Unavailable):
            away |= on.slots
        elif isinstance(on.rule, Lunch):
            lunches += on.days
    free = ([slot for slot in day if slot not in away] for day in school.week.by_day)
    days = [(day, len(day) - any(map(set(day).issuperset, lunches))) for day in free]
    return [(day, room) for day, room in days if room > 0]


def _sittings(requirement: Requirement) -> int:
    """On how many days its lessons can be."""
    return len(requirement.blocks) or requirement.lessons - requirement.doubles


def _most_days(on: Constraint, school: "Instance") -> int:
    return sum(_sittings(school.requirements[member]) for member in on.members)
