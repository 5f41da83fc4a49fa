"""The lessons in each slot, of an event or of a lesson set, and what a formula counts in them."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from ilstq.exact.calendar import Calendar
from ilstq.model.terms import Count, Measure
from ilstq.proofs.values import ZERO, Algebra, Value, known_within, negated, total, weighted


class NotEncodedError(Exception):
    """A term has no form in CP-SAT."""


class Candidate(NamedTuple):
    """A block that a timetable may have, and the flag of whether it does."""

    start: int | None
    length: int
    used: Value


def count_blocks(blocks: Sequence[Candidate], count: Count) -> Value:
    """Return a count of blocks, or of their lessons."""
    window = None if count.slots is None else set(count.slots)
    return weighted(
        (1 if count.measure is Measure.BLOCKS else block.length, block.used)
        for block in blocks
        if count.takes(block.length) and (window is None or block.start in window)
    )


class Occupancy:
    """A week of lessons.

    Attributes:
        lessons: The number of lessons in each slot.
        most: A limit on their sum.
    """

    def __init__(
        self, algebra: Algebra, calendar: Calendar, lessons: Sequence[Value], most: int
    ) -> None:
        self.algebra = algebra
        self.calendar = calendar
        self.lessons = lessons
        self.most = most
        self._counts: dict[Count, Value] = {}
        self._runs: dict[int, list[Candidate]] = {}
        self._reached: dict[tuple[int, ...], list[Value]] = {}

    @cached_property
    def busy(self) -> list[Value]:
        """For each slot, the flag of whether it holds a lesson."""
        return [self.algebra.at_least(lessons, 1) for lessons in self.lessons]

    def count(self, count: Count) -> Value:
        """Return what a count counts here. Blocks are runs of busy periods."""
        if count not in self._counts:
            self._counts[count] = self._counted(count)
        return self._counts[count]

    def runs(self, longest: int, *, with_repeats: bool = False) -> list[Candidate]:
        """Return the runs of adjacent busy periods, cut into pieces of at most some length.

        `with_repeats` takes in every lesson of a slot, as `Calendar.runs` does: the first of them
        may end a run, and the last may start one.
        """
        algebra, room, busy = self.algebra, self.calendar.longest_from, self.busy
        lessons = self.lessons if with_repeats else busy
        repeated = [algebra.at_least(each, 2) for each in lessons]
        longest = min(longest, self.most)
        runs = []
        entering: list[list[Value]] = [[] for _ in room]  # the runs that come from the slot before
        for start in self.calendar.open:
            is_entered = known_within(total(entering[start]), 0, 1)
            is_new = algebra.any_of([repeated[start], negated(is_entered)])
            goes_on = algebra.all_of([busy[start], is_new])
            leaving = []
            for length in range(2, min(longest, room[start]) + 1):
                last = start + length - 1
                reaches = algebra.all_of([goes_on, busy[last]])
                goes_on = algebra.all_of([reaches, algebra.opposite(repeated[last])])
                is_longer = ZERO
                if length < min(longest, room[start]):
                    is_longer = algebra.all_of([goes_on, busy[last + 1]])
                used = algebra.all_of([reaches, algebra.opposite(is_longer)])
                runs.append(Candidate(start, length, used))
                leaving.append(used)
                for slot in range(start + 1, last + 1):
                    entering[slot].append(used)
            taken = ((-1, used) for used in (is_entered, *leaving))
            singles = known_within(weighted([(1, lessons[start]), *taken]), 0, lessons[start].high)
            for copy in range(singles.high):
                runs.append(Candidate(start, 1, algebra.at_least(singles, copy + 1)))
        return [run for run in runs if run.used.high]

    def _counted(self, count: Count) -> Value:
        window = range(self.calendar.size) if count.slots is None else sorted(count.slots)
        match count.measure:
            case Measure.LESSONS:
                return known_within(total(self.lessons[slot] for slot in window), 0, self.most)
            case Measure.BUSY:
                return known_within(total(self.busy[slot] for slot in window), 0, self.most)
            case Measure.CROWD:
                crowds = (self.lessons[slot] for slot in window)
                return total(self.algebra.outside(crowd, 0, count.longest) for crowd in crowds)
            case Measure.OVERRUN:
                return total(self._overruns(window, count.longest or 0))
            case Measure.BLOCKS | Measure.BLOCK_LESSONS:
                cut = min(count.cut or self.calendar.longest, self.calendar.longest)
                if cut not in self._runs:
                    self._runs[cut] = self.runs(cut)
                return count_blocks(self._runs[cut], count)
        days = groupby(window, lambda slot: slot // self.calendar.periods)
        return total(self._in_day(count, tuple(slots)) for _, slots in days)

    def _overruns(self, window: Sequence[int], longest: int) -> Iterator[Value]:
        for slot in window:
            first = slot - longest
            if first >= 0 and self.calendar.longest_from[first] > longest:
                yield self.algebra.all_of(self.busy[first : slot + 1])

    def _in_day(self, count: Count, slots: tuple[int, ...]) -> Value:
        """What a count finds in the slots of its window that lie in one day."""
        algebra = self.algebra
        if count.measure is Measure.LOOKUP:
            bits = ((1 << slot % self.calendar.periods, self.busy[slot]) for slot in slots)
            return algebra.looked_up(count.values, weighted(bits))

        has_begun = self._has_reached(slots)
        is_worked = has_begun[-1]
        if count.measure is Measure.TAIL:
            return total(has_begun)
        if count.measure is Measure.LATE:
            return total(_but_not(is_worked, begun) for begun in has_begun)

        goes_on = self._has_reached(slots[::-1])[::-1]
        if count.measure is Measure.HEAD:
            return total(goes_on)
        late = (_but_not(is_worked, begun) for begun in has_begun)
        in_span = list(map(_but_not, goes_on, late))
        if count.measure is Measure.SPAN:
            return total(in_span)
        if count.measure is Measure.IDLE:
            inner = zip(slots[1:-1], in_span[1:-1], strict=True)
            # A variable for each tells CP-SAT that it is not negative.
            idle = {
                slot: algebra.as_variable(_but_not(spanned, self.busy[slot]))
                for slot, spanned in inner
            }
            spared = algebra.any_of(flag for slot, flag in idle.items() if slot in count.spare)
            return _but_not(total(idle.values()), spared)
        raise NotEncodedError

    def _has_reached(self, slots: tuple[int, ...]) -> list[Value]:
        """For each of some slots, the flag of whether it or one listed before it is busy."""
        if slots not in self._reached:
            flags = [ZERO]
            for slot in slots:
                flags.append(self.algebra.any_of([flags[-1], self.busy[slot]]))
            self._reached[slots] = flags[1:]
        return self._reached[slots]


def _but_not(whole: Value, part: Value) -> Value:
    """The difference of two values, of which the second is known to be no larger."""
    return known_within(weighted([(1, whole), (-1, part)]), 0, whole.high)
