"""Rules on the week of one class, teacher or room."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ilstq.model import limits
from ilstq.model.errors import InputError, quote
from ilstq.model.forms import DayFunction, Days, Flag, Length, Limit, Number, SlotList
from ilstq.model.rule import Constraint, Deviation, ResourceRule, View, outside, rule_class, summed
from ilstq.model.terms import Count, Formula, Gauge, Measure, Shape, formula, gauge
from ilstq.model.week import Week

if TYPE_CHECKING:
    from ilstq.model.instance import Instance


@rule_class
class NoClashes(ResourceRule):
    """Lessons beyond the first in each slot."""

    TERM = "clashes"
    UNIT = "clashing lesson{s}"
    HARD_WEIGHT = 100_000

    def term(self, kind: str) -> str:
        return f"{kind}_clashes"

    def deviation(self, seen: View) -> Deviation:
        if len(seen.taken) == len(seen.busy):
            return 0, ()
        extra = Counter(seen.taken) - Counter(seen.busy)
        return extra.total(), extra

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield formula(gauge(Measure.CROWD, longest=1))


@rule_class
class Unavailable(ResourceRule):
    """Lessons in `slots`.

    With `once`, or a penalty that is not linear, lessons that clash in a slot count as one.
    """

    TERM = "unavailability"
    UNIT = "lesson{s} at a blocked time"
    HARD_WEIGHT = 100_000

    slots: SlotList
    once: Flag = False

    @property
    def per_lesson(self) -> bool:
        return self.penalty == "linear" and not self.once

    def term(self, kind: str) -> str:
        return self.TERM if self.hard else "undesired_slots"

    def describe(self, amount: int) -> str:
        blocked = super().describe(amount)
        return blocked if self.hard else blocked.replace("a blocked", "an undesired")

    def deviation(self, seen: View) -> Deviation:
        lessons = seen.taken if self.per_lesson else seen.busy
        wrong = [slot for slot in lessons if slot in seen.constraint.slots]
        return len(wrong), wrong

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield formula(gauge(Measure.BUSY, on.slots))
        if self.per_lesson:
            yield formula(gauge(Measure.CROWD, on.slots, longest=1))


@rule_class
class Lunch(ResourceRule):
    """Days on which all of that day's `slots` are busy. One free slot there is no idle period."""

    TERM = "missed_lunches"
    UNIT = "day{s} without a lunch"

    slots: SlotList

    def settle(self, on: Constraint, school: "Instance", peers: Sequence[Constraint]) -> Constraint:
        # A closed slot is free for lunch, so a day that has one always keeps the rule.
        periods = len(school.week.periods)
        kept = {slot // periods for slot in school.week.select(self.slots) - on.slots}
        days = [day for number, day in enumerate(on.days) if number not in kept]
        windows = (tuple(slot for slot in day if slot in on.slots) for day in days)
        return on._replace(days=tuple(filter(None, windows)))

    def deviation(self, seen: View) -> Deviation:
        return summed((seen.busy.issuperset(window), window) for window in seen.constraint.days)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield formula(*(gauge(Measure.BUSY, window, 0, len(window) - 1) for window in on.days))


def _available(constraint: Constraint, peers: Sequence[Constraint]) -> Constraint:
    """The constraint, with the slots in which its resource is unavailable cut out of its days."""
    bans = [peer for peer in peers if isinstance(peer.rule, Unavailable) and peer.rule.hard]
    away = frozenset().union(*(ban.slots for ban in bans if not ban.rule.tags))
    if not away:
        return constraint
    return constraint._replace(
        days=tuple(tuple(s for s in day if s not in away) for day in constraint.days)
    )


def _require_within_days(on: Constraint, week: Week, what: str) -> None:
    periods = len(week.periods)
    if any(day and day[0] // periods != day[-1] // periods for day in on.days):
        raise InputError(f"{what} are counted within a day, never across days")


def _limited(rule: "IdlePeriods | StartEarly", low: int, days: list[list[int]]) -> Deviation:
    """How far the number of these slots lies outside a rule's limits, by day or by week."""
    groups = days if rule.daily else [[slot for day in days for slot in day]]
    return summed((outside(len(group), low, rule.max), group) for group in groups)


@rule_class
class IdlePeriods(ResourceRule):
    """Free periods between a day's first and last lesson, in total outside `min` and `max`.

    With `daily` the limits hold for each day. With `excuse`, a slot in which the resource is
    unavailable is not idle.
    """

    TERM = "idle_periods"
    UNIT = "idle period{s}"

    min: Number = 0
    max: Limit = 0
    days: Days = None
    daily: Flag = False
    excuse: Flag = False

    def validate(self, on: Constraint, week: Week) -> None:
        _require_within_days(on, week, "idle periods")

    def settle(self, on: Constraint, school: "Instance", peers: Sequence[Constraint]) -> Constraint:
        if lunches := [peer.slots for peer in peers if isinstance(peer.rule, Lunch)]:
            on = on._replace(slots=frozenset().union(*lunches))
        return _available(on, peers) if self.excuse else on

    def describe(self, amount: int) -> str:
        return super().describe(amount) + (" off the limit" if self.min or self.max else "")

    def deviation(self, seen: View) -> Deviation:
        days = []
        for day in seen.constraint.days:
            busy = seen.busy.intersection(day)
            first, last = (min(busy), max(busy)) if busy else (0, 0)
            idle = [slot for slot in day if first < slot < last and slot not in busy]
            if lunch := seen.constraint.slots.intersection(idle):
                idle.remove(min(lunch))
            days.append(idle)
        return _limited(self, self.min, days)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        limits = self.min, self.max
        each, (low, high) = (limits, (0, 0)) if self.daily else ((0, 0), limits)
        days = (gauge(Measure.IDLE, day, *each, spare=on.slots) for day in on.days)
        yield formula(*days, low=low, high=high)


@rule_class
class WorkingDays(ResourceRule):
    """Days with a lesson, outside `min` and `max`."""

    TERM = "working_days"
    UNIT = "working day{s}"

    min: Number = 0
    max: Limit = None
    days: Days = None

    def describe(self, amount: int) -> str:
        return super().describe(amount) + (" off the limit" if self.min or self.max else "")

    def deviation(self, seen: View) -> Deviation:
        worked = [day for day in seen.constraint.days if not seen.busy.isdisjoint(day)]
        free = [day for day in seen.constraint.days if seen.busy.isdisjoint(day)]
        blamed = free if len(worked) < self.min else worked
        return outside(len(worked), self.min, self.max), [slot for day in blamed for slot in day]

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        days = (gauge(Measure.BUSY, day, 0, None, Shape.PARTIAL) for day in on.days)
        yield formula(*days, low=self.min, high=self.max)


@rule_class
class FirstPeriods(WorkingDays):
    """Working days, where each of `days` is only a day's first period: a table's `early start`."""

    def describe(self, amount: int) -> str:
        return f"{amount} day{'s' * (amount != 1)} with a free first period"


@rule_class
class BothHalves(ResourceRule):
    """Days with a lesson in both their halves, above `max`.

    `days` lists the halves, each morning before its afternoon. By default they are the days of the
    week, which then has two for each real day.
    """

    TERM = "both_halves"
    UNIT = "day{s} too many with both halves worked"

    max: Number = 0
    days: Days = None

    def validate(self, on: Constraint, week: Week) -> None:
        if len(on.days) % 2:
            raise InputError("its days are half days, so there must be an even number of them")

    def deviation(self, seen: View) -> Deviation:
        halves = [seen.busy.intersection(half) for half in seen.constraint.days]
        pairs = zip(halves[::2], halves[1::2], strict=True)
        whole = [morning | afternoon for morning, afternoon in pairs if morning and afternoon]
        return outside(len(whole), 0, self.max), [slot for day in whole for slot in day]

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        # Each half that is worked counts 1, and so does each day that is free. So a day counts 2
        # if both its halves are worked, and otherwise 1.
        worked = [gauge(Measure.BUSY, half, 0, None, Shape.PARTIAL) for half in on.days]
        pairs = zip(on.days[::2], on.days[1::2], strict=True)
        free = [gauge(Measure.BUSY, frozenset(one + other), 1, None) for one, other in pairs]
        yield formula(*worked, *free, high=len(free) + self.max)


@rule_class
class DailyLoad(ResourceRule):
    """Busy periods outside `min` and `max`, summed over the days that have a lesson."""

    TERM = "daily_load"
    UNIT = "lesson{s} off the daily load"

    min: Number = 0
    max: Limit = None
    days: Days = None

    def deviation(self, seen: View) -> Deviation:
        worked = [busy for day in seen.constraint.days if (busy := seen.busy.intersection(day))]
        return summed((outside(len(busy), self.min, self.max), busy) for busy in worked)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        limits = self.min, self.max, Shape.OUTSIDE_IF_ANY
        yield formula(*(gauge(Measure.BUSY, day, *limits) for day in on.days))


@rule_class
class InARow(ResourceRule):
    """Busy periods past the first `max` of each run, or with `once` the runs that have any.

    A break ends a run.
    """

    TERM = "lessons_in_a_row"
    UNIT = "lesson{s} too many in a row"

    max: Number
    once: Flag = False

    def deviation(self, seen: View) -> Deviation:
        end = self.max + 1 if self.once else None
        late = [slot for run in seen.week.runs(seen.busy) for slot in run[self.max : end]]
        return len(late), late

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        if self.once:
            yield formula(gauge(Measure.BLOCKS, shortest=self.max + 1))
        else:
            yield formula(gauge(Measure.OVERRUN, longest=self.max))


@rule_class
class StartEarly(ResourceRule):
    """Free periods before the first lesson of each day, in total above `max`.

    `days`, `daily` and `excuse` are as for `IdlePeriods`.
    """

    TERM = "late_starts"
    UNIT = "free period{s} before the first lesson"

    max: Number = 0
    daily: Flag = False
    excuse: Flag = False
    days: Days = None

    def validate(self, on: Constraint, week: Week) -> None:
        _require_within_days(on, week, "late starts")

    def settle(self, on: Constraint, school: "Instance", peers: Sequence[Constraint]) -> Constraint:
        return _available(on, peers) if self.excuse else on

    def deviation(self, seen: View) -> Deviation:
        firsts = (min(seen.busy.intersection(day), default=0) for day in seen.constraint.days)
        days = zip(seen.constraint.days, firsts, strict=True)
        return _limited(self, 0, [[slot for slot in day if slot < first] for day, first in days])

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        each, total = (self.max, 0) if self.daily else (0, self.max)
        yield formula(*(gauge(Measure.LATE, day, 0, each) for day in on.days), high=total)


@rule_class
class DaySpan(ResourceRule):
    """Periods from each day's first lesson to its last above `max`, less an `allowance` a week."""

    TERM = "long_days"
    UNIT = "period{s} past the span of a day"

    max: Number
    allowance: Number = 0

    def deviation(self, seen: View) -> Deviation:
        worked = [busy for day in seen.constraint.days if (busy := seen.busy.intersection(day))]
        excess, slots = summed((outside(max(b) - min(b) + 1, 0, self.max), b) for b in worked)
        return outside(excess, 0, self.allowance), slots

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        days = (gauge(Measure.SPAN, day, 0, self.max) for day in school.week.whole_days)
        yield formula(*days, high=self.allowance)


@rule_class
class Rest(ResourceRule):
    """Periods below `min` between a day's last lesson and the next day's first.

    With `circular`, the first day of the week follows the last. With `days`, only the rests after
    those count, such as the noons of a week of half days.
    """

    TERM = "short_rests"
    UNIT = "period{s} of rest missing"

    min: Length
    circular: Flag = False
    days: Days = None

    def validate(self, on: Constraint, week: Week) -> None:
        if self.min > (periods := len(week.periods)):
            raise InputError(f"min counts periods of the grid, so it is at most {periods}")

    def _nights(self, on: Constraint, week: Week) -> Iterable[tuple[range, range]]:
        days, named = week.whole_days, {slot for day in on.days for slot in day}
        nights = zip(days, [*days[1:], *days[: bool(self.circular)]], strict=False)
        return (night for night in nights if not named.isdisjoint(night[0]))

    def deviation(self, seen: View) -> Deviation:
        parts = []
        for evening, morning in self._nights(seen.constraint, seen.week):
            before, after = seen.busy.intersection(evening), seen.busy.intersection(morning)
            if before and after:
                rest = evening[-1] - max(before) + min(after) - morning[0]
                parts.append((outside(rest, self.min, None), (max(before), min(after))))
        return summed(parts)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        most = 2 * len(school.week.periods) - self.min
        nights = self._nights(on, school.week)
        both = ((Count(Measure.HEAD, one), Count(Measure.TAIL, other)) for one, other in nights)
        yield formula(*(Gauge(counts, 0, most) for counts in both))


@rule_class
class DayCost(ResourceRule):
    """The sum of `cost` over the days.

    `cost` takes the tuple of a day's busy periods, counted from 0 and in order, and returns a whole
    number. A search calls it once for each possible day, the empty one too, and looks it up.
    """

    TERM = "day_cost"
    UNIT = "unit{s} of day cost"

    cost: DayFunction

    def validate(self, on: Constraint, week: Week) -> None:
        limits.at_most("periods in a day for it", len(week.periods), limits.TABLE_PERIODS)

    def _of(self, busy: tuple[int, ...]) -> int:
        said = f"rule {f'DayCost {self.name}'.strip()}: for the day {busy}, its function"
        try:
            value = self.cost(busy)
        except Exception as error:
            raise InputError(f"{said} raised {quote(error)}") from error
        try:
            if 0 <= (amount := operator.index(value)) <= limits.COUNT:
                return amount
        except TypeError:
            pass
        wanted = f"a whole number from 0 to {limits.COUNT:,}"
        raise InputError(f"{said} returned {quote(value)}, not {wanted}")

    def deviation(self, seen: View) -> Deviation:
        days = [(day, sorted(seen.busy.intersection(day))) for day in seen.week.whole_days]
        return summed((self._of(tuple(s - day[0] for s in busy)), busy) for day, busy in days)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        days: list[tuple[int, ...]] = [()]
        for period in range(len(school.week.periods)):
            days += [(*day, period) for day in days]
        yield formula(gauge(Measure.LOOKUP, values=tuple(map(self._of, days))))
