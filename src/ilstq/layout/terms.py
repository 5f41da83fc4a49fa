"""A rule's terms, with slots as masks of each day, and what they cost for arrays of counts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ilstq._core import school as core
from ilstq.model.rule import Penalty
from ilstq.model.terms import Count, Gauge, Measure, Shape, Formula as Term, Window
from ilstq.model.week import Week

Numbers: TypeAlias = NDArray[np.int64]

UNBOUNDED = 1 << 30
ON_BLOCKS = Measure.BLOCKS, Measure.BLOCK_LESSONS
_OF_LESSONS = Measure.BUSY, Measure.OVERRUN, Measure.CROWD, Measure.UNPLACED, *ON_BLOCKS


class Probe(NamedTuple):
    """A `Count` in one day. See `Probe` in `school.pxd`; a `cut` of 0 is the requirement's own."""

    measure: Measure
    window: int
    spare: int
    shortest: int
    longest: int
    cut: int
    values: tuple[int, ...]


class Limits(NamedTuple):
    """How a gauge turns its count into a deviation."""

    shape: Shape
    low: int
    high: int
    base: int

    @property
    def is_count(self) -> bool:
        """Whether the deviation is the count itself."""
        return self.shape is Shape.OUTSIDE and self.low == self.high == 0

    def deviations(self, counts: Any) -> Numbers:
        counts = np.asarray(counts, dtype=np.int64) + self.base
        if self.shape is Shape.PARTIAL:
            return np.array((counts > 0) & (counts < self.high), dtype=np.int64)
        found = _outside(counts, self.low, self.high)
        return found * (counts > 0) if self.shape is Shape.OUTSIDE_IF_ANY else found

    def ceiling(self, count: int) -> int:
        """The largest deviation of any count up to this."""
        if self.shape is Shape.PARTIAL:
            return 1
        return max(self.low - self.base, 0) + max(self.base + count - self.high, 0)


class Charge(NamedTuple):
    """How a term turns its gauges' total into what its price multiplies."""

    penalty: Penalty
    low: int
    high: int
    unit: int

    @property
    def is_sum(self) -> bool:
        """Whether that is the total itself."""
        return self == ("linear", 0, 0, 1)

    def amounts(self, totals: Any) -> Numbers:
        found = -(-_outside(np.asarray(totals, dtype=np.int64), self.low, self.high) // self.unit)
        if self.penalty == "step":
            return np.minimum(found, 1)
        return np.minimum(found, UNBOUNDED) ** 2 if self.penalty == "quadratic" else found

    def ceiling(self, total: int) -> int:
        """The largest amount of any total up to this."""
        amount = -(-(self.low + max(total - self.high, 0)) // self.unit)
        return {"linear": amount, "quadratic": amount**2, "step": min(amount, 1)}[self.penalty]


class FlatGauge(NamedTuple):
    limits: Limits
    probes: tuple[tuple[int, Probe], ...]  # each with its day
    unplaced: tuple[Count, ...]  # the counts that see lessons without a slot


@dataclass(frozen=True, eq=False)
class FlatTerm:
    """Equal ones are one object, so that they are quick to look up."""

    gauges: tuple[FlatGauge, ...]
    limits: tuple[Limits, ...]  # of each gauge
    charge: Charge
    measures: frozenset[Measure]
    own_blocks: bool  # whether it counts blocks as the requirement has them

    def ceiling(self, lessons: int, owners: int = 1) -> int:
        """No owners with this many lessons between them make its probes cost more."""
        reaches = (reach(gauge, lessons, owners) for gauge in self.gauges)
        return sum(g.limits.ceiling(most) for g, most in zip(self.gauges, reaches, strict=True))

    def bans(self, measure: Measure) -> list[tuple[int, Probe]]:
        """The probes of a measure that break the term whenever they count anything."""
        banning = [g for g in self.gauges if g.limits.high == 0 and self.charge.high == 0]
        return [(day, p) for gauge in banning for day, p in gauge.probes if p.measure is measure]


def reach(gauge: FlatGauge, lessons: int, owners: int = 1) -> int:
    """An upper limit on what a gauge's probes count."""
    if all(probe.measure in _OF_LESSONS for _, probe in gauge.probes):
        return lessons if gauge.probes or gauge.unplaced else 0
    return owners * sum(max(p.values, default=p.window.bit_count()) for _, p in gauge.probes)


class Flattener:
    """Flattens the terms of one school."""

    def __init__(self, week: Week) -> None:
        self.week, periods = week, len(week.periods)
        self.joined = sum(1 << p for p in range(periods - 1) if week.periods[p] not in week.breaks)
        self.masks = cache(self._masks)
        self.gauge = cache(self._gauge)
        self.term = cache(self._term)

    def flatten(self, term: Term, penalty: Penalty) -> FlatTerm:
        return self.term(term.gauges, Charge(penalty, term.low, _top(term.high), term.unit))

    def measure(self, probe: Probe, masks: Sequence[int] | Numbers, cut: int) -> Numbers:
        """What a probe counts in each of some busy masks."""
        if probe.measure is Measure.LOOKUP:
            return np.array(probe.values, dtype=np.int64)[masks]
        kind, (_, window, spare, shortest, longest, own_cut, _) = core_measure(probe.measure), probe
        return core.measure_all(
            masks, kind, window, spare, shortest, longest, own_cut or cut, self.joined
        )

    def _term(self, gauges: tuple[Gauge, ...], charge: Charge) -> FlatTerm:
        counts = [count for gauge in gauges for count in gauge.counts]
        own_blocks = any(count.measure in ON_BLOCKS and count.cut is None for count in counts)
        measures = frozenset(count.measure for count in counts)
        flat = tuple(map(self.gauge, gauges))
        return FlatTerm(flat, tuple([gauge.limits for gauge in flat]), charge, measures, own_blocks)

    def _gauge(self, gauge: Gauge) -> FlatGauge:
        probes, unplaced = [], []
        for count in gauge.counts:
            anywhere = count.measure in ON_BLOCKS and count.slots is None and count.cut is None
            if anywhere or count.measure is Measure.UNPLACED:
                unplaced.append(count)
            if count.measure is Measure.UNPLACED:
                continue
            cut = count.cut or (0 if count.measure in ON_BLOCKS else UNBOUNDED)
            details = count.shortest, _top(count.longest), cut, count.values
            spare = self.masks(count.spare)
            windows = self.masks(range(len(self.week)) if count.slots is None else count.slots)
            for day, window in windows.items():
                probes.append((day, Probe(count.measure, window, spare.get(day, 0), *details)))
        limits = Limits(gauge.shape, gauge.low, _top(gauge.high), gauge.base)
        return FlatGauge(limits, tuple(probes), tuple(unplaced))

    def _masks(self, slots: Window) -> dict[int, int]:
        masks: dict[int, int] = {}
        for slot in sorted(slots):
            day, period = divmod(slot, len(self.week.periods))
            masks[day] = masks.get(day, 0) | 1 << period
        return masks


@cache
def core_measure(measure: Measure) -> int:
    return core.Measure[measure.name]


def _outside(counts: Numbers, low: int, high: int) -> Numbers:
    return np.maximum(low - counts, 0) + np.maximum(counts - high, 0)


def _top(limit: int | None) -> int:
    return UNBOUNDED if limit is None else limit
