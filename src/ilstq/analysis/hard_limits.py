"""What a school's hard rules allow, as arrays that proofs and bounds can sum at once."""

import weakref
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, wraps
from itertools import chain
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ilstq.analysis.understood import understood
from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint

T = TypeVar("T")
Array: TypeAlias = NDArray[Any]


def once_per_school(work: Callable[[Instance], T]) -> Callable[[Instance], T]:
    """Keep a result for as long as its school lives. The result must not refer to the school."""
    results: dict[int, T] = {}

    @wraps(work)
    def remembered(school: Instance) -> T:
        if id(school) not in results:
            results[id(school)] = work(school)
            weakref.finalize(school, results.pop, id(school), None)
        return results[id(school)]

    return remembered


def where(flags: ArrayLike) -> list[int]:
    """The indexes of the entries that are not 0."""
    return np.asarray(flags).ravel().nonzero()[0].tolist()


class HardLimits:
    """What the hard rules allow each resource and requirement, taken one at a time.

    Attributes:
        constraints: All that are understood, hard or soft, by the class of their rule.
        owner, member: The resource and the requirement of each *link*, in order of resource. An
            exclusive resource is linked to each requirement that occupies it whatever is chosen.
        exclusive: By resource, whether it may not clash.
        free, load, most_days: By resource, the slots that it may use, its most busy periods on
            each day, and its most working days.
        lessons, needs: By requirement, its lessons, and those that must have a slot: all or none.
        allowed, pins, per_day: By requirement, the slots that it may use, those that it must use,
            and its most lessons on each day.
    """

    def __init__(self, school: Instance) -> None:
        school.require_built_in_rules()
        week = self.week = school.week
        resources, requirements = len(school.resources), len(school.requirements)
        self.constraints: dict[type, list[Constraint]] = defaultdict(list)
        self.exclusive = np.zeros(resources, bool)
        self.free = np.tile(self.flags(week.open), (resources, 1))
        self.load = np.full((resources, len(week.days)), len(week))
        self.most_days = np.full(resources, len(week.days))
        self.lessons = np.array([each.lessons for each in school.requirements])
        self.needs = np.zeros_like(self.lessons)
        self.allowed = np.tile(self.flags(week.open), (requirements, 1))
        self.pins = np.zeros_like(self.allowed)
        self.per_day = np.full((requirements, len(week.days)), len(week))
        for batch in understood(school):
            self.constraints[type(batch[0].rule)] += batch
            if batch[0].rule.hard:
                self._tighten(batch)
        members = self.members = [school.busiest(resource) for resource in school.resources]
        owner = np.arange(resources).repeat([len(each) for each in members])
        member = np.fromiter(chain.from_iterable(members), int)
        limited = (self.free.sum(axis=1) < len(week.open))[owner]
        absent, missed = owner[limited], member[limited]
        for slot in week.open:
            self.allowed[missed[~self.free[absent, slot]], slot] = False
        self.owner, self.member = owner[self.exclusive[owner]], member[self.exclusive[owner]]

    def _tighten(self, batch: Sequence[Constraint]) -> None:
        rule, slots, days = batch[0].rule, batch[0].slots, batch[0].days
        owners = [on.resource for on in batch if on.resource is not None]
        match rule:
            case rules.Unavailable(tags=()):
                for owner in owners:
                    self.free[owner].put(list(slots), False)
            case rules.Unavailable():
                self.allowed[_members(batch)] &= ~self.flags(slots)
            case rules.NoClashes():
                self.exclusive[owners] = True
            case rules.Placed():
                members = _members(batch)
                self.needs[members] = self.lessons[members]
            case rules.AllowedSlots(starts=False):
                self.allowed[_members(batch)] &= self.flags(slots)
            case rules.Pin():
                self.pins[_members(batch)] |= self.flags(slots)
            case rules.WorkingDays(max=int(most)) if days == self.week.by_day:
                self.most_days[owners] = np.minimum(self.most_days[owners], most)
            case rules.DailyLoad(max=int(most)):
                caps = self._caps(days, [most] * len(days))
                self.load[owners] = np.minimum(self.load[owners], caps)
            case rules.PerDay():
                caps = self._caps(days, [high for _, high in rule.limits(len(days))])
                members = _members(batch)
                self.per_day[members] = np.minimum(self.per_day[members], caps)

    def _caps(self, windows: Sequence[tuple[int, ...]], highs: Sequence[int | None]) -> list[int]:
        """For each day, the limit of a window that is exactly that day."""
        caps = {day: high for day, high in zip(windows, highs, strict=True) if high is not None}
        return [caps.get(day, len(self.week)) for day in self.week.by_day]

    def flags(self, slots: Iterable[int]) -> Array:
        """For each slot of the week, whether it is one of these."""
        flags = np.zeros(len(self.week), bool)
        flags[list(slots)] = True
        return flags

    def must(self, kind: type[T]) -> list[tuple[T, Constraint]]:
        """The hard constraints of one kind of rule, each with its rule."""
        found: list[Any] = self.constraints.get(kind, [])
        return [(on.rule, on) for on in found if on.rule.hard]

    def daily(self, by_slot: Array) -> Array:
        """Sum the slots of each day."""
        by_period = by_slot.reshape(len(by_slot), len(self.week.days), len(self.week.periods))
        return np.asarray(np.einsum("rdp->rd", by_period.astype(np.int32)))

    def total(self, by_requirement: Array) -> Array:
        """For each exclusive resource, the sum over its requirements. The others get 0."""
        if by_requirement.ndim > 1:
            columns = by_requirement.T.copy()  # many are alike, as each day's last period may be
            total = cache(lambda column: self.total(np.frombuffer(column, columns.dtype)))
            return np.column_stack([total(each.tobytes()) for each in columns])
        sums = np.bincount(self.owner, by_requirement[self.member], len(self.exclusive))
        return sums if by_requirement.dtype == float else sums.astype(int)

    @cached_property
    def slots(self) -> list[list[int]]:
        """By requirement, the numbers of its `allowed` slots."""
        listed = cache(lambda row: where(np.frombuffer(row, bool)))
        return [listed(row.tobytes()) for row in self.allowed]

    @cached_property
    def alone(self) -> Array:
        """By requirement, whether its lessons cannot share a slot with one another."""
        return np.bincount(self.member, minlength=len(self.needs)) > 0

    @cached_property
    def demand(self) -> Array:
        """By exclusive resource, the lessons that it must have."""
        return self.total(self.needs)

    @cached_property
    def offered(self) -> Array:
        """By exclusive resource and slot, how many of those lessons are allowed there."""
        return self.total(self.allowed * self.needs.astype(np.int16)[:, None])

    @cached_property
    def fits(self) -> Array:
        """By requirement and day, the most lessons that fit, if it is `alone`."""
        return np.asarray(np.minimum(self.daily(self.allowed), self.per_day))

    @cached_property
    def holds(self) -> Array:
        """By exclusive resource and day, the most lessons that fit."""
        return np.asarray(np.minimum(self.daily(self.free), self.load))


hard_limits = once_per_school(HardLimits)


def _members(batch: Sequence[Constraint]) -> Array:
    return np.array([member for on in batch for member in on.members], int)


def fullest(by_day: Array, days: Array) -> Array:
    """For each row, the sum of its largest entries, as many as `days` says."""
    return np.asarray(running_totals(by_day)[np.arange(len(by_day)), days])


def running_totals(by_day: Array) -> Array:
    """For each row, the sum of its largest 0, 1, 2, ... entries."""
    return np.pad(np.sort(by_day)[:, ::-1].cumsum(axis=1), ((0, 0), (1, 0)))
