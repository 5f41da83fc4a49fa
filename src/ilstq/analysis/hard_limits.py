"""What the hard terms allow each event and each lesson set, taken one at a time.

A term is known only by what its formula counts. To leave one out can hide a proof or lower a
bound, but never makes either false. Sets of slots are masks, as in `exact/calendar.py`.
"""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import accumulate
from typing import NamedTuple

from ilstq.exact.calendar import Calendar, mask_of
from ilstq.exact.counts import UNBOUNDED, upper
from ilstq.exact.model import LessonSet, Model, Term
from ilstq.exact.presolve.domains import forbids_clashes
from ilstq.model.remembered import once_for_each
from ilstq.model.terms import Count, Gauge, Measure, Shape

# None of these measures is ever below the number of busy periods in its window.
_AT_LEAST_BUSY = Measure.BUSY, Measure.LESSONS, Measure.SPAN, Measure.HEAD, Measure.TAIL


def window_of(calendar: Calendar, count: Count) -> int:
    """Return the slots that a count looks at."""
    return mask_of(calendar.open if count.slots is None else count.slots)


def working_day(calendar: Calendar, gauge: Gauge) -> int | None:
    """Return the day for which a gauge deviates by 1 if it has a lesson, if there is such a day."""
    if gauge.shape is not Shape.PARTIAL or gauge.high is not None or gauge.base:
        return None
    measure, slots = gauge.counts[0][:2] if len(gauge.counts) == 1 else (None, None)
    is_day = measure is Measure.BUSY and slots in calendar.by_day
    return calendar.by_day.index(slots) if is_day else None


def counts_working_days(calendar: Calendar, gauges: Sequence[Gauge]) -> bool:
    """Return whether the total of some gauges is at least the number of days with a lesson."""
    if not gauges or gauges[0].shape is not Shape.PARTIAL:
        return False
    counted = {working_day(calendar, gauge) for gauge in gauges if not gauge.part}
    return all(number in counted for number, day in enumerate(calendar.by_day) if day)


class Limit:
    """What one hard formula says about the slots in which some lessons meet.

    Attributes:
        forbids_clashes: Whether no two of them may share a slot.
        banned, pinned: The slots that none of them may use, and those that they must fill.
        caps: Some windows, each with the most slots that they may use there.
        most_days: The most days on which they may meet.
    """

    def __init__(self, calendar: Calendar, term: Term) -> None:
        formula, slack = term.formula, upper(term.formula.high)
        self.forbids_clashes = forbids_clashes(term)
        self.banned = self.pinned = 0
        self.caps: list[tuple[int, int]] = []
        self.most_days = slack if counts_working_days(calendar, formula.gauges) else UNBOUNDED
        for gauge in formula.gauges:
            most = upper(gauge.high) + slack - gauge.base
            least = gauge.low - slack - gauge.base
            for count in gauge.counts:
                if gauge.shape is Shape.PARTIAL or count.measure not in _AT_LEAST_BUSY:
                    continue
                window = window_of(calendar, count)
                if most <= 0:
                    self.banned |= window
                elif most < window.bit_count():
                    self.caps.append((window, most))
                is_minimum = gauge.shape is Shape.OUTSIDE and len(gauge.counts) == 1
                if is_minimum and count.measure is Measure.BUSY and least >= window.bit_count():
                    self.pinned |= window

    def most_in(self, slots: int) -> int:
        """Return how many of some slots the caps leave for lessons."""
        most = slots.bit_count()
        for window, cap in self.caps:
            if window & slots:
                most = min(most, cap + (slots & ~window).bit_count())
        return most


class Room(NamedTuple):
    """The most slots that some lessons can use, by day and in all, and the days that they need."""

    daily: tuple[int, ...]
    weekly: int
    fewest_days: int


@dataclass(eq=False)
class Owner:
    """A lesson set that hard terms limit. It is usually a class, a teacher or a room.

    Attributes:
        free: The slots that it may use.
        limits: What its terms say, each with the number of its constraint.
        clashes: The number of the constraint that forbids its lessons to clash, or -1.
        demand, usable: The lessons that it must have, and the slots that any of those may use.
    """

    lessons: LessonSet
    free: int
    limits: dict[Limit, int] = field(default_factory=dict)
    most_days: int = UNBOUNDED
    clashes: int = -1
    demand: int = 0
    usable: int = 0


class HardLimits:
    """The limits on every event and owner of a presolved model.

    Attributes:
        owners: By lesson set.
        exclusive: Those whose lessons may not clash.
        needs: By event, the lessons that must have a slot: all or none.
        allowed, pins: By event, the slots that it may use, and those that it must fill.
        limits, most_days: By event, those of its own limits that have caps, and its most days.
        apart, rooms: By event, whether each of its lessons has a slot to itself, and its room.
    """

    def __init__(self, model: Model) -> None:
        self.calendar, self.events = model.calendar, model.events
        self.terms, self.ties = model.hard_terms, model.ties
        self.days = [mask_of(day) for day in self.calendar.by_day]
        self.open = mask_of(self.calendar.open)
        self.owners: dict[LessonSet, Owner] = {}
        self.needs = [0 if event.may_stay_out else event.lessons for event in self.events]
        self.allowed = [self.open & ~event.banned_slots for event in self.events]
        self.pins = [0] * len(self.events)
        self.limits: list[tuple[Limit, ...]] = [()] * len(self.events)
        self.most_days = [UNBOUNDED] * len(self.events)
        self.room = cache(partial(_room, self.days))

        known: dict[tuple[int, int | None, bool], Limit] = {}
        for term in self.terms:
            formula = term.formula
            if not (formula.picks or formula.pairs):
                key = id(formula.gauges), formula.high, term.lesson_set is None
                if key not in known:
                    known[key] = Limit(self.calendar, term)
                self._apply(known[key], term)

        self.exclusive = [owner for owner in self.owners.values() if owner.clashes >= 0]
        self.apart = [not event.irregular for event in self.events]
        for owner in self.exclusive:
            for event in owner.lessons.members:
                self.apart[event] = True
                owner.demand += self.needs[event]
                owner.usable |= self.allowed[event] if self.needs[event] else 0
        lessons = (event.lessons for event in self.events)
        self.rooms = list(map(self.room, self.allowed, self.limits, self.most_days, lessons))

    def _apply(self, limit: Limit, term: Term) -> None:
        if limit.most_days < len(self.days):
            for event in term.events:
                self.most_days[event] = min(self.most_days[event], limit.most_days)
        if term.lesson_set is None:
            for event in term.events if limit.caps else ():
                self.limits[event] += (limit,)
            if limit.pinned and term.is_own:
                (event,) = term.events
                self.pins[event] |= limit.pinned
                if self.pins[event].bit_count() == self.events[event].lessons:
                    self.allowed[event] &= self.pins[event]
            return
        if (owner := self.owners.get(term.lesson_set)) is None:
            owner = self.owners[term.lesson_set] = Owner(term.lesson_set, self.open)
        owner.free &= ~limit.banned
        owner.limits[limit] = term.constraint
        owner.most_days = min(owner.most_days, limit.most_days)
        if limit.forbids_clashes and owner.clashes < 0:
            owner.clashes = term.constraint

    def spare(self, owner: Owner) -> int:
        """Return how many more lessons than it must have an exclusive owner could hold."""
        room = self.room(owner.free, tuple(owner.limits), owner.most_days, UNBOUNDED)
        return room.weekly - owner.demand

    def daily(self, owner: Owner) -> list[int]:
        """Return how many of the lessons that an exclusive owner must have fit on each day."""
        own = self.room(owner.usable, tuple(owner.limits), owner.most_days, UNBOUNDED).daily
        shares = [self.rooms[event].daily for event in owner.lessons.members if self.needs[event]]
        return list(map(min, own, map(sum, zip([0] * len(own), *shares, strict=True))))

    def fewest_days(self, event: int) -> int:
        """Return the fewest days on which an event meets."""
        return min(self.needs[event], self.rooms[event].fewest_days if self.apart[event] else 1)

    def fewest_days_of(self, lessons: LessonSet) -> int:
        """Return the fewest days on which a lesson set has a lesson."""
        days = max(map(self.fewest_days, lessons.members), default=0)
        owner = self.owners.get(lessons)
        if owner is None or owner.clashes < 0:
            return days
        return max(days, _fewest_days(self.daily(owner), owner.demand))


def _room(
    days: Sequence[int], slots: int, limits: tuple[Limit, ...], most_days: int, lessons: int
) -> Room:
    """The room for so many lessons in some slots, under some limits and on at most some days."""
    daily = [min((slots & day).bit_count(), lessons) for day in days]
    weekly = slots.bit_count()
    for limit in (limit for limit in limits if limit.caps):
        daily = list(map(min, daily, [limit.most_in(slots & day) for day in days]))
        weekly = min(weekly, limit.most_in(slots))
    weekly = min(weekly, sum(sorted(daily, reverse=True)[:most_days]))
    return Room(tuple(daily), weekly, _fewest_days(daily, lessons))


def _fewest_days(daily: Sequence[int], lessons: int) -> int:
    return bisect_left(list(accumulate(sorted(daily, reverse=True), initial=0)), lessons)


hard_limits = once_for_each(HardLimits)
