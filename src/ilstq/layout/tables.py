"""Folds the terms of one row into look-up tables. `Layout.table` in `school.pxd` has the form."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ilstq._core.school import TALLY
from ilstq.exact import counts
from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import Numbers
from ilstq.layout.plan import Weight
from ilstq.layout.probes import Probe, RowTerm, most_counted
from ilstq.model.terms import Gauge, Measure

MOST_ENTRIES = 1 << 22  # past this, tables would save no time
MOST_TOTALS = 16 * TALLY  # a term whose days can add up to more is not examined

WeightedTerms: TypeAlias = tuple[tuple[RowTerm, Weight], ...]
_DayGauges: TypeAlias = tuple[tuple[Gauge, tuple[Probe, ...]], ...]


class _Share(NamedTuple):
    """A piece's part in a day's table: `factor` times a weight's price, or a digit of the tally."""

    piece: int
    factor: int
    weight: Weight | None


class Folded(NamedTuple):
    """The terms of a row, folded.

    Attributes:
        blank: Where the table of each day lies.
        base: The amounts that it has whatever its busy periods.
        curve: Where its curve lies.
        left: The terms that did not fit in tables.
    """

    blank: tuple[int, ...]
    base: tuple[tuple[int, Weight], ...]
    curve: int
    left: WeightedTerms


class _Fold(NamedTuple):
    """A term as a *piece* for each day, which gives a number for each mask of busy periods.

    The term's amount follows from the total of those numbers: through `amounts`, or if that is
    None, as base + slope * total.
    """

    pieces: dict[int, int]
    amounts: Numbers | None = None
    base: int = 0
    slope: int = 1


class Tables:
    """The tables and curves of a school. Rows with the same terms share them."""

    def __init__(self, calendar: Calendar, *, in_use: bool) -> None:
        self.calendar = calendar
        self.size = 1 << calendar.periods if in_use else 0
        self.fold_row = cache(self._fold_row)
        self._pieces: list[Numbers] = []
        self._days: dict[tuple[_Share, ...], int] = {(): 0}
        self._curves: list[list[tuple[Numbers, Weight]]] = [[]]
        self._curves_size = 1
        self._fold = cache(self._fold_term)
        self._piece = cache(self._make_piece)

    def table(self, prices: Mapping[Weight, int]) -> Numbers:
        """Return the tables of all days, one after another."""
        table = np.zeros((len(self._days), self.size), dtype=np.int64)
        for day, shares in zip(table, self._days, strict=True):
            for piece, factor, weight in shares:
                day += self._pieces[piece] * (factor * (prices[weight] if weight else 1))
        return table.ravel()

    def curves(self, prices: Mapping[Weight, int]) -> Numbers:
        """Return the curves, with enough behind them that any tally is in bounds."""
        curves = []
        for digits in self._curves:
            curve = np.zeros(1, dtype=np.int64)
            for amounts, weight in digits:
                curve = np.add.outer(amounts * prices[weight], curve).ravel()
            curves.append(curve - np.arange(len(curve)))
        return np.concatenate([*curves, np.zeros(TALLY, dtype=np.int64)])

    def unfolded(self, terms: WeightedTerms) -> Folded:
        return Folded((0,) * self.calendar.days, (), 0, terms)

    def _fold_row(self, terms: WeightedTerms, lessons: int) -> Folded:
        if not self.size or max(len(self._days), len(self._pieces)) * self.size > MOST_ENTRIES:
            return self.unfolded(terms)
        days: list[list[_Share]] = [[] for _ in range(self.calendar.days)]
        base, digits, left = [], [], []
        tallies = 1  # the weekly terms share the bits of the tally, as digits in mixed radix
        for term, weight in terms:
            fold = self._fold(term, lessons)
            if fold and fold.amounts is None:
                base.append((fold.base, weight))
                factor, priced_by = fold.slope, weight
            elif fold and fold.amounts is not None and tallies * len(fold.amounts) <= TALLY:
                digits.append((fold.amounts, weight))
                factor, priced_by = tallies, None
                tallies *= len(fold.amounts)
            else:
                left.append((term, weight))
                continue
            for day, piece in fold.pieces.items():
                days[day].append(_Share(piece, factor, priced_by))

        curve = self._curves_size if digits else 0
        if digits:
            self._curves.append(digits)
            self._curves_size += tallies
        blank = (self._days.setdefault(tuple(day), len(self._days)) * self.size for day in days)
        return Folded(tuple(blank), tuple(base), curve, tuple(left))

    def _fold_term(self, term: RowTerm, lessons: int) -> _Fold | None:
        """Return None if the term does not split by days."""
        gauges = term.formula.gauges
        counts_crowds = any(p.measure is Measure.CROWD for own in term.probes for _, p in own)
        if counts_crowds or len({gauge.part for gauge in gauges}) > 1:
            return None
        days: dict[int, list[tuple[Gauge, tuple[Probe, ...]]]] = defaultdict(list)
        fixed, weekly = 0, None  # `weekly` is a gauge with limits on a count over several days
        for gauge, probes in zip(gauges, term.probes, strict=True):
            by_day: dict[int, tuple[Probe, ...]] = defaultdict(tuple)
            for day, probe in probes:
                by_day[day] += (probe,)
            if not by_day or (len(by_day) > 1 and counts.is_count(gauge)):
                fixed += int(counts.deviations(gauge, 0))
            elif len(by_day) > 1:
                if len(gauges) > 1:
                    return None
                weekly = gauge
            for day, own in by_day.items():
                days[day].append((gauge._replace(counts=()) if len(by_day) == 1 else Gauge(), own))

        pieces = {day: self._piece(tuple(own)) for day, own in days.items()}
        if counts.is_sum(term.formula, term.penalty) and weekly is None:
            return _Fold(pieces, base=fixed)
        if len(pieces) == 1:
            ((day, piece),) = pieces.items()
            self._pieces.append(
                counts.amounts(term.formula, term.penalty, self._pieces[piece] + fixed)
            )
            return _Fold({day: len(self._pieces) - 1})

        most = sum(int(self._pieces[piece].max()) for piece in pieces.values())
        if weekly:
            most = min(most, most_counted(term.probes[0], lessons))
        if most > MOST_TOTALS:
            return None
        totals = np.arange(most + 1) + fixed
        totals = counts.deviations(weekly, totals) if weekly else totals
        amounts = counts.amounts(term.formula, term.penalty, totals)
        if np.diff(amounts, 2).any():
            return _Fold(pieces, amounts)
        return _Fold(pieces, base=int(amounts[0]), slope=int(amounts[:2][-1] - amounts[0]))

    def _make_piece(self, gauges: _DayGauges) -> int:
        """Add the piece that sums the deviations of some gauges, and return its number."""
        total = np.zeros(self.size, dtype=np.int64)
        for gauge, probes in gauges:
            total += counts.deviations(gauge, sum(probe.counts(self.calendar) for probe in probes))
        self._pieces.append(total)
        return len(self._pieces) - 1


def hints(table: Numbers, calendar: Calendar) -> NDArray[np.uint16]:
    """Return a `Hint` for each entry of the table: where a lesson or a double costs no more."""
    patterns, tally = np.arange(len(table)), table % TALLY
    cost = table - tally
    found = np.zeros((len(table), 2), dtype=np.uint16)
    for is_double, firsts in enumerate([(1 << calendar.periods) - 1, calendar.joined]):
        for period in (p for p in range(calendar.periods) if firsts >> p & 1):
            bits = (0b11 if is_double else 0b1) << period
            comes, goes = patterns & bits == 0, patterns & bits == bits
            is_no_dearer = cost[patterns ^ bits] <= cost
            counts_no_more = tally[patterns ^ bits] <= tally
            found[is_no_dearer & (goes | comes & counts_no_more), is_double] |= 1 << period
    return found
