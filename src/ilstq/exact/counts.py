"""What a formula can count and cost, worked out without a timetable."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ilstq.exact.calendar import Calendar
from ilstq.exact.model import Event
from ilstq.model.rule import Penalty
from ilstq.model.terms import Count, Formula, Gauge, Measure, Shape

Numbers: TypeAlias = NDArray[np.int64]
Range: TypeAlias = tuple[int, int]
"""The least and the most that something can be."""

UNBOUNDED = 1 << 30
OF_LESSONS = Measure.BUSY, Measure.LESSONS
OF_BLOCKS = Measure.BLOCKS, Measure.BLOCK_LESSONS


def upper(limit: int | None) -> int:
    """Return an upper limit as a number."""
    return UNBOUNDED if limit is None else limit


def deviations(gauge: Gauge, counts: Any) -> Numbers:
    """Return a gauge's deviation for each of an array of counts, to which it adds its base."""
    counts = np.asarray(counts, dtype=np.int64) + gauge.base
    if gauge.shape is Shape.PARTIAL:
        return np.array((counts > 0) & (counts < upper(gauge.high)), dtype=np.int64)
    found = _outside(counts, gauge.low, upper(gauge.high))
    return found * (counts > 0) if gauge.shape is Shape.OUTSIDE_IF_ANY else found


def amounts(formula: Formula, penalty: Penalty, totals: Any) -> Numbers:
    """Return what a term's weight multiplies, for each of an array of its gauges' totals."""
    distance = _outside(np.asarray(totals, dtype=np.int64), formula.low, upper(formula.high))
    units = -(-distance // formula.unit)
    if penalty == "step":
        return np.minimum(units, 1)
    return np.minimum(units, UNBOUNDED) ** 2 if penalty == "quadratic" else units


def is_sum(formula: Formula, penalty: Penalty) -> bool:
    """Return whether what a term's weight multiplies is simply its gauges' total."""
    return penalty == "linear" and formula.low == formula.high == 0 and formula.unit == 1


def is_count(gauge: Gauge) -> bool:
    """Return whether a gauge's deviation is simply its count."""
    return gauge.shape is Shape.OUTSIDE and gauge.low == gauge.high == 0


def block_counts(calendar: Calendar, count: Count, length: int) -> Numbers:
    """Return what one block adds to a count of lessons or blocks, for each start and for none."""
    found = np.zeros(calendar.size + 1, dtype=np.int64)
    if count.measure is Measure.UNPLACED:
        found[-1] = length
        return found
    window = np.zeros(calendar.size, dtype=np.int64)
    window[slice(None) if count.slots is None else list(count.slots)] = 1
    open_slots = calendar.open_array
    by_rank = np.concatenate([window[open_slots], np.zeros(length, dtype=np.int64)])
    ranks = np.arange(len(open_slots))

    if count.measure in OF_LESSONS:
        before = np.concatenate([[0], by_rank.cumsum()])
        found[open_slots] = before[ranks + length] - before[ranks]
        return found
    for offset in range(0, length, count.cut or length):
        piece = min(count.cut or length, length - offset)
        if count.takes(piece):
            amount = 1 if count.measure is Measure.BLOCKS else piece
            found[open_slots] += amount * by_rank[ranks + offset]
            found[-1] += amount * (count.slots is None and count.sees_own_blocks)
    return found


def count_range(calendar: Calendar, event: Event, count: Count, lengths: Sequence[int]) -> Range:
    """Return limits on a count for one event, given the lengths of its blocks if they are known."""
    if count.measure is Measure.UNPLACED:
        return 0, event.lessons * event.may_stay_out
    if count.measure not in (*OF_LESSONS, *OF_BLOCKS):
        return 0, UNBOUNDED
    window = calendar.open if count.slots is None else count.slots
    sees_unplaced = count.slots is None and count.sees_own_blocks
    sees_all = sees_unplaced or (not event.may_stay_out and set(window).issuperset(calendar.open))

    if count.measure in OF_LESSONS:
        if event.irregular:
            return 0, event.lessons
        return event.lessons * sees_all, min(event.lessons, len(window))
    if not (count.sees_own_blocks or _runs_are_blocks(calendar, event, count, lengths)):
        return 0, event.lessons
    if lengths:
        taken = [length for length in lengths if count.takes(length)]
        total = len(taken) if count.measure is Measure.BLOCKS else sum(taken)
        return total * sees_all, total
    longest = event.longest
    is_uncut = (sees_unplaced and event.may_stay_out) or (event.irregular and calendar.overnight)
    if is_uncut and not event.cut_freely:
        longest = event.lessons
    if count.shortest > longest:
        return 0, 0
    takes_all = sees_all and count.takes(1) and count.takes(longest)
    if count.measure is Measure.BLOCK_LESSONS:
        return event.lessons * takes_all, event.lessons
    return math.ceil(event.lessons / longest) * takes_all, event.lessons // count.shortest


def gauge_range(gauge: Gauge, counts: Sequence[Range]) -> Range:
    """Return limits on a gauge's deviation, given limits on each of its counts."""
    least = gauge.base + sum(low for low, _ in counts)
    most = gauge.base + sum(high for _, high in counts)
    if gauge.shape is Shape.PARTIAL:
        return 0, int(most > 0)
    found = _outside_range((least, most), gauge.low, upper(gauge.high))
    return (0, found[1]) if gauge.shape is Shape.OUTSIDE_IF_ANY and not least else found


def formula_range(formula: Formula, gauges: Sequence[Range]) -> Range:
    """Return limits on a formula's deviation, given limits on that of each of its gauges."""
    parts: dict[int, Range] = defaultdict(lambda: (0, 0))
    for gauge, (least, most) in zip(formula.gauges, gauges, strict=True):
        parts[gauge.part] = parts[gauge.part][0] + least, parts[gauge.part][1] + most
    least, most = map(max, zip((0, 0), *parts.values(), strict=True)) if parts else (0, 0)
    least, most = _outside_range((least, most), formula.low, upper(formula.high))
    return -(-least // formula.unit), -(-most // formula.unit)


def _runs_are_blocks(
    calendar: Calendar, event: Event, count: Count, lengths: Sequence[int]
) -> bool:
    """Whether the runs that a count cuts for itself are the event's own blocks."""
    if event.irregular or count.cut is None:
        return False
    if event.cut_freely:
        return len(lengths) == 1 and event.lessons <= count.cut
    return min(count.cut, event.lessons, calendar.longest) == min(event.longest, calendar.longest)


def _outside(counts: Numbers, low: int, high: int) -> Numbers:
    return np.maximum(low - counts, 0) + np.maximum(counts - high, 0)


def _outside_range(counts: Range, low: int, high: int) -> Range:
    least, most = counts
    return max(low - most, 0) + max(least - high, 0), max(low - least, 0) + max(most - high, 0)
