"""A linear programme whose optimum is a lower bound on the cost of any feasible timetable.

Each run of an event's lessons is cut into *pieces*: as many doubles as it holds, and perhaps a
single. The day of a teacher is one span of periods, each of which holds a piece or is idle. A count
that the programme cannot state is left out, which can only lower its optimum. So are the lessons
that a room or teacher is picked for, and with them each minimum that they could help to reach.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ilstq.analysis.hard_limits import Owner, hard_limits, window_of, working_day
from ilstq.analysis.programme import Programme, Sum
from ilstq.exact.calendar import slots_in
from ilstq.exact.counts import OF_LESSONS, is_count
from ilstq.exact.model import Model, Term
from ilstq.model.terms import Count, Gauge, Measure, Shape

MOST_VARIABLES = 400_000


class Estimate(NamedTuple):
    """Sums that a count is never below and never above. None is no upper limit."""

    least: Sum
    most: Sum | None


class Span(NamedTuple):
    """Whether an owner works on each day, and whether it is idle in each slot."""

    works: list[Sum]
    idle: dict[int, Sum]


class Relaxation(Programme):
    """The programme of one presolved model."""

    def __init__(self, model: Model) -> None:
        super().__init__()
        self.calendar, self.hard = model.calendar, hard_limits(model)
        self.pieces: dict[int, dict[tuple[int, int], Sum]] = {}  # by event, start and length
        self.meets: dict[int, list[Sum]] = {}  # by event and day
        self.spans: dict[Owner, Span] = {}
        for event, is_apart in enumerate(self.hard.apart):
            if is_apart:
                self._add_event(event)
        for term in model.terms:
            formula = term.formula
            is_stated = not (formula.picks or formula.pairs or formula.unit > 1)
            is_priced = term.hard or term.penalty != "step"  # a square is never below its root
            if is_stated and is_priced and all(event in self.pieces for event in term.events):
                self._add_term(term)
        for owner in self.hard.exclusive:
            for slot in self.calendar.open if owner not in self.spans else ():
                self.row(self._lessons(owner.lessons.members, [slot]), [], high=1)

    def _lessons(self, events: Iterable[int], slots: Iterable[int]) -> Sum:
        """The lessons of some events in some slots."""
        keys = [key for slot in slots for key in ((slot, 1), (slot, 2), (slot - 1, 2))]
        return _total(self.pieces[event].get(key, []) for event in events for key in keys)

    def _add_event(self, event: int) -> None:
        hard, lessons = self.hard, self.hard.events[event].lessons
        pieces = self.pieces[event] = {}
        self.meets[event] = []
        for day, most in zip(hard.days, hard.rooms[event].daily, strict=True):
            slots = list(slots_in(day & hard.allowed[event]))
            starts = self.calendar.starts(2, ~hard.allowed[event]) & day if most > 1 else 0
            singles = {(slot, 1): self.variable() for slot in slots}
            doubles = {(slot, 2): self.variable() for slot in slots_in(starts)}
            pieces.update(singles | doubles)
            meets = self.variable(min(len(slots), 1))
            self.meets[event].append(meets)
            self.row(self._lessons([event], slots), meets * most)
            self.row(meets, self._lessons([event], slots))
            for slot in slots:
                # With two lessons a day at most, a double leaves no room for a single.
                rivals = _total([singles[slot, 1], *doubles.values()])
                self.row(rivals if most == 2 else self._lessons([event], [slot]), meets)
        self.row(self._lessons([event], self.calendar.open), [], hard.needs[event], lessons)
        self.row([], _total(self.meets[event]), high=-hard.fewest_days(event))

    def _span(self, owner: Owner) -> Span:
        """The variables of an exclusive owner's days. They also keep its lessons from clashing."""
        if owner in self.spans:
            return self.spans[owner]
        span = self.spans[owner] = Span([], {})
        for number, day in enumerate(self.calendar.by_day):
            begins: Sum = []
            before: Sum = []
            for slot in day:
                span.idle[slot], begin = self.variable(), self.variable()
                present = self._lessons(owner.lessons.members, [slot]) + span.idle[slot]
                self.row(present, before + begin)
                begins, before = begins + begin, present
            span.works.append(works := self.variable())
            self.row(begins, works, 0, 0)
            for event in owner.lessons.members:
                self.row(self.meets[event][number], works)
        self.row([], _total(span.works), high=-self.hard.fewest_days_of(owner.lessons))
        return span

    def _add_term(self, term: Term) -> None:
        formula = term.formula
        if term.lesson_set is not None and not self._owner(term):
            return
        gauges = [gauge for gauge in formula.gauges if not gauge.part]
        is_strict = term.hard and formula.high == 0
        deviations = [self._deviation(term, gauge, is_strict=is_strict) for gauge in gauges]
        total = _added(deviations)
        if len(gauges) < len(formula.gauges):
            total = Estimate(total.least, None)
        for variable, factor in self._excess(total, formula.low, formula.high, term.hard):
            self.costs[variable] += factor * term.weight

    def _excess(self, count: Estimate, low: int, high: int | None, is_strict: bool) -> Sum:
        """How far a count lies outside some limits. If they are strict, it must keep them."""
        excess: Sum = []
        if high == 0 and not is_strict:
            excess += count.least
        elif high is not None and count.least:
            excess += (above := [] if is_strict else self.variable(math.inf))
            self.row(count.least, above, high=high)
        if low > 0 and count.most is not None:
            excess += (below := [] if is_strict else self.variable(math.inf))
            self.row([], count.most + below, high=-low)
        return excess

    def _deviation(self, term: Term, gauge: Gauge, *, is_strict: bool) -> Estimate:
        owner = self._owner(term)
        if owner and (day := working_day(self.calendar, gauge)) is not None:
            works = self._span(owner).works[day]
            return Estimate(works, works if owner.lessons.resource is None else None)
        if gauge.shape is Shape.PARTIAL or gauge.base:
            return Estimate([], None)
        if gauge.counts == (Count(Measure.UNPLACED),) and is_count(gauge):
            placed = self._lessons(term.events, self.calendar.open)
            lessons = sum(self.hard.events[event].lessons for event in term.events)
            return Estimate(self._excess(Estimate([], placed), lessons, None, is_strict), None)
        count = _added([self._count(term, count) for count in gauge.counts])
        low = gauge.low if gauge.shape is Shape.OUTSIDE else 0
        return Estimate(self._excess(count, low, gauge.high, is_strict), None)

    def _count(self, term: Term, count: Count) -> Estimate:
        owner, window = self._owner(term), window_of(self.calendar, count)
        is_whole = owner is None or owner.lessons.resource is None  # no lesson joins it by a pick
        if count.measure in OF_LESSONS:
            lessons = self._lessons(term.events, slots_in(window))
            return Estimate(lessons, lessons if is_whole else None)
        if count.measure is Measure.IDLE and owner and is_whole:
            return Estimate(self._idle(owner, count, window), None)
        if count.measure is Measure.BLOCKS and count.shortest > 1 and term.is_own:
            (event,) = term.events
            if self.hard.needs[event] or not count.sees_own_blocks or count.slots is not None:
                return Estimate([], self._doubles(event, count))
        return Estimate([], None)

    def _idle(self, owner: Owner, count: Count, window: int) -> Sum:
        """The idle periods in a window, if it holds all that the owner can use of one day."""
        days = [day for day in self.hard.days if day & window]
        if len(days) != 1 or days[0] & owner.free & ~window:
            return []
        idle = self._span(owner).idle
        slots = list(slots_in(window & self.hard.open))
        total = _total(idle[slot] for slot in slots)
        if at_lunch := _total(idle[slot] for slot in slots if slot in count.spare):
            self.row(excused := self.variable(), at_lunch)
            total += [(variable, -1) for variable, _ in excused]
        return total

    def _doubles(self, number: int, count: Count) -> Sum:
        """An event's doubles. Its own blocks may also run on through a break or a night."""
        doubles = _total(piece for (_, length), piece in self.pieces[number].items() if length == 2)
        if not (count.sees_own_blocks and self.calendar.overnight):
            return doubles
        banned = self.hard.events[number].bans(2) if count.longest == 2 else 0
        for first, second in pairwise(self.calendar.open):
            if self.calendar.longest_from[first] == 1 and not banned >> first & 1:
                doubles += (double := self.variable())
                self.row(double, self._lessons([number], [first]))
                self.row(double, self._lessons([number], [second]))
        return doubles

    def _owner(self, term: Term) -> Owner | None:
        """The owner that a term is on, if its lessons may not clash."""
        owner = self.hard.owners.get(term.lesson_set) if term.lesson_set else None
        return owner if owner and owner.clashes >= 0 else None


def _total(sums: Iterable[Sum]) -> Sum:
    return [entry for each in sums for entry in each]


def _added(estimates: list[Estimate]) -> Estimate:
    limits = [each.most for each in estimates if each.most is not None]
    most = _total(limits) if len(limits) == len(estimates) else None
    return Estimate(_total(each.least for each in estimates), most)


def programme_bounds(model: Model, seconds: float) -> Iterator[int]:
    """Yield ever better bounds on a presolved model, unless its programme would be too large."""
    taught = sum(event.lessons > 0 for event in model.events)
    if 2 * taught * len(model.calendar.open) <= MOST_VARIABLES:
        yield from Relaxation(model).bounds(seconds)
