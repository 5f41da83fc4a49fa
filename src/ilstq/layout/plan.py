"""Decides how the core evaluates each term of a model: in the tables of a row, or through gauges.

Nothing here depends on what a unit of hard cost is worth.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ilstq.exact import counts
from ilstq.exact.counts import OF_BLOCKS, UNBOUNDED
from ilstq.exact.model import LessonSet, Model, Option, Term
from ilstq.exact.presolve.domains import forbids_clashes
from ilstq.layout.links import Link, Linker, MeetCounts, Table
from ilstq.layout.meets import Meets
from ilstq.layout.picks import Picks
from ilstq.layout.probes import GaugeProbes, Prober, RowTerm, most_counted
from ilstq.layout.rows import Rows
from ilstq.model import limits
from ilstq.model.rule import Penalty, penalise
from ilstq.model.terms import Count, Formula, Gauge, Measure

EVENT_TABLE_PERIODS = 12  # in longer days, the rows of events get no tables
LESSON_TABLE_PERIODS = 8  # ... and in longer days than this, an event of one lesson gets none


class Weight(NamedTuple):
    hard: bool
    weight: int


class Watch(NamedTuple):
    """A row, and the probes through which it feeds each gauge of a term."""

    row: int
    probes: tuple[GaugeProbes, ...]


class GaugedTerm(NamedTuple):
    """A term whose gauges the core keeps. They may differ from its formula's in base and number."""

    weight: Weight
    formula: Formula
    penalty: Penalty
    gauges: tuple[Gauge, ...]
    watches: Sequence[Watch]
    links: Sequence[Link]


class _Counting(NamedTuple):
    """Which counts of an event are added up over its meets. Its row's probes do the others.

    Attributes:
        cut: The length at which those probes cut runs into the event's own blocks.
    """

    lessons: bool
    busy: bool
    own_blocks: bool
    runs: bool
    cut: int

    def is_by_meets(self, count: Count) -> bool:
        if count.measure in OF_BLOCKS:
            return self.own_blocks if count.cut is None else self.runs
        by_measure = {
            Measure.UNPLACED: True,
            Measure.LESSONS: self.lessons,
            Measure.BUSY: self.busy,
        }
        return by_measure.get(count.measure, False)


_BY_ROW = _Counting(lessons=False, busy=False, own_blocks=False, runs=False, cut=UNBOUNDED)


class Plan:
    """What the terms of a presolved model ask of each row and each variable.

    Attributes:
        lessons: For each row, the most lessons that it can have.
        exclusive: The rows whose clashes a hard term forbids.
        clash_weights: For each row, the hard weight of each lesson past the first in a slot.
        row_terms: For each row, the terms that it alone feeds.
        gauged_terms, priced_links: The other terms, and the links that have a price of their own.
        fixed, ceilings: By weight, the amount that no timetable changes, and the most in any.
    """

    def __init__(self, model: Model) -> None:
        self.model = model
        self.meets = Meets(model)
        self.rows = Rows(model, self.meets)
        self.picks = Picks(model, self.meets, self.rows)
        self.linker = Linker(self.meets, self.rows, self.picks)
        self.lessons = self._most_lessons()
        self.exclusive = set[int]()
        self.clash_weights: dict[int, int] = defaultdict(int)
        self.row_terms: list[list[tuple[RowTerm, Weight]]] = [[] for _ in range(self.rows.count)]
        self.gauged_terms: list[GaugedTerm] = []
        self.priced_links: list[tuple[Link, Weight]] = []
        self.fixed: dict[Weight, int] = defaultdict(int)
        self.ceilings: dict[Weight, int] = defaultdict(int)

        self._prober = Prober(model.calendar)
        self._related = {e for term in model.terms if term.formula.pairs for e in term.events}
        self._splits: dict[Hashable, tuple[tuple[GaugeProbes, ...] | None, MeetCounts | None]] = {}
        self._by_days: dict[int, bool] = {}
        self._row_terms: dict[Hashable, RowTerm] = {}
        self._row_ceilings: dict[tuple[RowTerm, int], int] = {}
        self._priced_tables: dict[Hashable, Table | None] = {}
        for term in model.terms:
            self._add(term)
        self.priced_links = self.linker.merged(self.priced_links)

    def _most_lessons(self) -> list[int]:
        lessons = [0] * self.rows.count
        offered: dict[int, int] = defaultdict(int)  # by the first option of each menu
        for group, uses in zip(self.meets.groups, self.rows.uses, strict=True):
            count = self.model.events[group.events[0]].lessons
            for row in (self.rows.of_group(group), *uses):
                lessons[row] += count
            for choice in self.picks.open_choices[group.number]:
                offered[self.picks.menu_of[choice].first] += count
        for menu in self.picks.menus:
            for row in (row for rows in menu.rows for row in rows):
                lessons[row] += offered[menu.first]
        return lessons

    def _add(self, term: Term) -> None:
        formula, weight = term.formula, Weight(term.hard, term.weight)
        gauges = formula.gauges
        watches: list[Watch] = []
        links: list[Link] = []
        if term.lesson_set is None:
            for event in term.events if any(gauge.counts for gauge in gauges) else ():
                self._count_event(term, event, watches, links)
        elif probes := self._split(gauges, _BY_ROW)[0]:
            row = self.rows.row_of.get(term.lesson_set, 0)
            if term.hard and row and forbids_clashes(term):
                self.exclusive.add(row)
                if term.penalty == "linear":
                    self.clash_weights[row] += term.weight
                    return
            if row:
                watches.append(Watch(row, probes))
            else:
                gauges = tuple(map(_without_lessons, gauges, probes))

        for pair in formula.pairs:
            links += self.linker.of_pair(pair)
        gauge_of = self._gauge_of_each_option(formula) if formula.per_pick else None
        for picked in formula.picks:
            links += self.linker.of_picked(picked, gauge_of)
        if gauge_of:
            gauges *= len(gauge_of)

        if len(watches) == 1 and not links:
            self._add_to_row(term, watches[0], weight)
        else:
            self._add_gauged(GaugedTerm(weight, formula, term.penalty, gauges, watches, links))

    def _gauge_of_each_option(self, formula: Formula) -> dict[Option, int]:
        options = (option for picked in formula.picks for option in self.picks.options(picked[:2]))
        return {option: gauge for gauge, option in enumerate(dict.fromkeys(options))}

    def _count_event(self, term: Term, event: int, watches: list[Watch], links: list[Link]) -> None:
        """Add the probes and links through which one event feeds the counts of a term."""
        group, counting = self.meets.group_of[event], self._counting(term, event)
        probes, by_meets = self._split(term.formula.gauges, counting)
        if probes and group.irregular:
            watches.append(Watch(self.rows.row_of[LessonSet((event,))], probes))
        elif probes:
            watches.append(Watch(self.rows.of_group(group), probes))
        if by_meets:
            links += self.linker.of_meets(group, by_meets)
        if group.may_stay_out and not counting.own_blocks:
            for number, gauge in enumerate(term.formula.gauges):
                for count in gauge.counts:
                    if count.sees_own_blocks and count.slots is None:
                        links.append(self.linker.of_left_out(event, count, number))

    def _counting(self, term: Term, event: int) -> _Counting:
        """Choose between an event's row and its meets, where either can do the counting."""
        group, cut = self.meets.group_of[event], self.meets.cut(event)
        if group.irregular:
            return _Counting(lessons=True, busy=False, own_blocks=True, runs=False, cut=UNBOUNDED)
        periods = self.model.calendar.periods
        if len(group.meets) > 1:
            has_table = periods <= EVENT_TABLE_PERIODS
        else:  # a table costs more than a link, but keeps a single lesson on the fast path
            may_be_plain = len(self.rows.uses[group.number]) == 2 and event not in self._related
            has_table = periods <= LESSON_TABLE_PERIODS and may_be_plain
        row_shows_blocks = (cut or group.is_single_lessons) and not group.may_stay_out
        if has_table and term.is_own and row_shows_blocks and self._splits_by_days(term.formula):
            return _BY_ROW._replace(cut=cut or 1)
        is_one_meet = len(group.meets) == 1
        return _Counting(lessons=True, busy=True, own_blocks=not cut, runs=is_one_meet, cut=cut)

    def _splits_by_days(self, formula: Formula) -> bool:
        """Whether tables can hold a formula: it has one gauge, or each looks at a single day."""
        gauges = formula.gauges
        if id(gauges) not in self._by_days:
            probes = self._split(gauges, _BY_ROW)[0] or ()
            days = ({day for day, _ in own} for own in probes)
            self._by_days[id(gauges)] = len(gauges) == 1 or all(len(each) < 2 for each in days)
        return self._by_days[id(gauges)]

    def _split(
        self, gauges: tuple[Gauge, ...], counting: _Counting
    ) -> tuple[tuple[GaugeProbes, ...] | None, MeetCounts | None]:
        """Part the counts of some gauges into probes and those for meets. Either may be None."""
        key = id(gauges), counting
        if key not in self._splits:
            probes = self._prober.probes(
                gauges, counting.cut, lambda c: not counting.is_by_meets(c)
            )
            others = tuple(tuple(filter(counting.is_by_meets, gauge.counts)) for gauge in gauges)
            has_row = any(len(rest) < len(g.counts) for g, rest in zip(gauges, others, strict=True))
            by_meets = MeetCounts(others) if any(others) else None
            self._splits[key] = probes if has_row else None, by_meets
        return self._splits[key]

    def _add_to_row(self, term: Term, watch: Watch, weight: Weight) -> None:
        formula, lessons = term.formula, self.lessons[watch.row]
        key = id(watch.probes), formula.low, formula.high, formula.unit, term.penalty
        if key not in self._row_terms:
            self._row_terms[key] = RowTerm(formula, term.penalty, watch.probes)
        row_term = self._row_terms[key]
        if (row_term, lessons) not in self._row_ceilings:
            most = [most_counted(probes, lessons) for probes in watch.probes]
            ceiling = _ceiling(formula, term.penalty, formula.gauges, most, 0)
            self._row_ceilings[row_term, lessons] = ceiling
        if ceiling := self._row_ceilings[row_term, lessons]:
            self.row_terms[watch.row].append((row_term, weight))
            self.ceilings[weight] += ceiling

    def _add_gauged(self, term: GaugedTerm) -> None:
        """Add a term that several rows or links feed, in the cheapest form that it allows."""
        gauges, links = list(term.gauges), []
        for link in term.links:
            if not link.is_constant:
                links.append(link)
            elif link.table.most:
                gauge = gauges[link.gauge]
                gauges[link.gauge] = gauge._replace(base=gauge.base + link.table.most)

        if not term.watches:
            is_sum = counts.is_sum(term.formula, term.penalty) and all(map(counts.is_count, gauges))
            if is_sum and not any(gauge.part for gauge in gauges):
                self._add_fixed(sum(gauge.base for gauge in gauges), term.weight)
                for link in links:
                    self._add_priced(link, term.weight)
                return
            if len(links) < 2 and not any(link.comparison for link in links):
                link = links[0] if links else Link((), self.linker.table([0]), 0)
                if table := self._priced_table(link, term, tuple(gauges)):
                    self._add_priced(link._replace(table=table, routes=None), term.weight)
                    return

        linked = sum(link.table.most for link in links)
        most = [0] * len(gauges)
        for row, probes in term.watches:
            for number, own in enumerate(probes):
                most[number] += most_counted(own, self.lessons[row])
        if ceiling := _ceiling(term.formula, term.penalty, gauges, most, linked):
            self.gauged_terms.append(term._replace(gauges=tuple(gauges), links=links))
            self.ceilings[term.weight] += ceiling

    def _priced_table(
        self, link: Link, term: GaugedTerm, gauges: tuple[Gauge, ...]
    ) -> Table | None:
        """The amounts of a term that has only this link, or None if they are too large to hold."""
        formula = term.formula
        limits_of_gauges = tuple(gauge[1:] for gauge in gauges)
        key = link.table, link.routes, limits_of_gauges, formula[1:4], term.penalty
        if key not in self._priced_tables:
            parts: dict[int, counts.Numbers] = defaultdict(
                lambda: np.zeros_like(link.table.amounts)
            )
            for number, gauge in enumerate(gauges):
                is_fed = link.routes.amounts == number if link.routes else number == 0
                parts[gauge.part] += counts.deviations(gauge, link.table.amounts * is_fed)
            totals = np.maximum.reduce([parts[0], *parts.values()])
            amounts = counts.amounts(formula, term.penalty, totals)
            fits = amounts.max() < UNBOUNDED
            self._priced_tables[key] = self.linker.table(amounts) if fits else None
        return self._priced_tables[key]

    def _add_priced(self, link: Link, weight: Weight) -> None:
        link = link._replace(routes=None) if link.routes else link
        if link.is_constant:
            self._add_fixed(link.table.most, weight)
        else:
            limits.at_most("units for one rule to count", link.table.most, UNBOUNDED)
            self.priced_links.append((link, weight))
            self.ceilings[weight] += link.table.most

    def _add_fixed(self, amount: int, weight: Weight) -> None:
        if amount:
            self.fixed[weight] += amount
            self.ceilings[weight] += amount


def _without_lessons(gauge: Gauge, probes: GaugeProbes) -> Gauge:
    """The gauge of a set that never has a lesson. Only a look-up counts in an empty day."""
    return gauge._replace(base=gauge.base + sum(p.values[0] for _, p in probes if p.values))


def _ceiling(
    formula: Formula, penalty: Penalty, gauges: Sequence[Gauge], probed: list[int], linked: int
) -> int:
    """The most that a term's weight can multiply, given the most that probes and links count."""

    def most_deviations(extra: int) -> int:
        ranges = [(0, count + extra) for count in probed]
        return sum(counts.gauge_range(g, [r])[1] for g, r in zip(gauges, ranges, strict=True))

    # What a link counts goes to one gauge, and adds no more than itself to that one's deviation.
    total = min(most_deviations(linked), most_deviations(0) + linked)
    limits.at_most("units for one rule to count", max(total, linked, *probed), UNBOUNDED)
    missed = formula.low + max(total - counts.upper(formula.high), 0)
    return penalise(-(-missed // formula.unit), penalty)
