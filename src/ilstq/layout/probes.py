"""Turns counts into probes, each of which looks at the busy periods of one row on one day."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np

from ilstq._core import school as core
from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import UNBOUNDED, Numbers, upper
from ilstq.layout import structs
from ilstq.model.rule import Penalty
from ilstq.model.terms import Count, Formula, Gauge, Measure, Window


class Probe(NamedTuple):
    """A count on one day. Its `window` and `spare` are masks of that day's periods."""

    measure: Measure
    window: int
    spare: int
    shortest: int
    longest: int
    cut: int
    values: tuple[int, ...]

    def struct(self, gauge: int = 0, values: int = 0) -> structs.Probe:
        return structs.Probe(
            measure=_core_measure(self.measure),
            window=self.window,
            spare=self.spare,
            shortest=self.shortest,
            longest=self.longest,
            cut=self.cut,
            gauge=gauge,
            values=values,
        )

    def counts(self, calendar: Calendar) -> Numbers:
        """Return what it counts in each mask of busy periods."""
        if self.measure is Measure.LOOKUP:
            return np.array(self.values, dtype=np.int64)
        return core.measure_all(self.struct()._asdict(), calendar.periods, calendar.joined)


GaugeProbes: TypeAlias = tuple[tuple[int, Probe], ...]
"""The probes of one gauge, each after its day."""


@dataclass(frozen=True, eq=False)
class RowTerm:
    """A term that a single row feeds. Equal ones are one object, so they are quick to look up."""

    formula: Formula
    penalty: Penalty
    probes: tuple[GaugeProbes, ...]  # for each gauge


class Prober:
    """Makes the probes of one calendar."""

    def __init__(self, calendar: Calendar) -> None:
        self.calendar = calendar
        self._masks = cache(self._day_masks)

    def probes(
        self, gauges: tuple[Gauge, ...], cut: int, wanted: Callable[[Count], bool]
    ) -> tuple[GaugeProbes, ...]:
        """Return each gauge's probes for its `wanted` counts. Own blocks are runs cut at `cut`."""
        return tuple(
            tuple(each for count in filter(wanted, gauge.counts) for each in self._of(count, cut))
            for gauge in gauges
        )

    def _of(self, count: Count, cut: int) -> list[tuple[int, Probe]]:
        # A row of an event holds at most one lesson in a slot.
        measure = Measure.BUSY if count.measure is Measure.LESSONS else count.measure
        cut = cut if count.sees_own_blocks else count.cut or UNBOUNDED
        details = count.shortest, upper(count.longest), cut, count.values
        windows = self._masks(range(self.calendar.size) if count.slots is None else count.slots)
        spare = self._masks(count.spare)
        return [
            (day, Probe(measure, window, spare.get(day, 0), *details))
            for day, window in windows.items()
        ]

    def _day_masks(self, slots: Window) -> dict[int, int]:
        masks: dict[int, int] = {}
        for slot in sorted(slots):
            day, period = divmod(slot, self.calendar.periods)
            masks[day] = masks.get(day, 0) | 1 << period
        return masks


_OF_LESSONS = Measure.BUSY, Measure.OVERRUN, Measure.CROWD, Measure.BLOCKS, Measure.BLOCK_LESSONS


def most_counted(probes: GaugeProbes, lessons: int) -> int:
    """Return a limit on what the probes of a gauge count in a row with so many lessons."""
    if all(probe.measure in _OF_LESSONS for _, probe in probes):
        days = [day for day, _ in probes]
        return lessons * max(map(days.count, set(days)), default=0)
    return sum(max(probe.values, default=probe.window.bit_count()) for _, probe in probes)


@cache
def _core_measure(measure: Measure) -> int:
    return core.Measure[measure.name]
