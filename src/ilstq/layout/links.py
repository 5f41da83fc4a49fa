"""Links: tables of what one or two variables count. See `Link` in `school.pxd`."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, product
from math import prod
from typing import Any, NamedTuple

import numpy as np

from ilstq._core import school as core
from ilstq.layout.owners import Owners
from ilstq.layout.terms import UNBOUNDED, Charge, Flattener, FlatTerm, Limits, Numbers
from ilstq.model import limits
from ilstq.model.terms import Match, Measure, Spacing as Miss, Pair, Picked, Place

TIE = 0.3  # a hard link that at most this share of all pairs of starts keeps


@dataclass(frozen=True, eq=False)
class Table:
    """Amounts, by the values of a link's variables. Equal tables are one object."""

    amounts: Numbers
    least: int
    most: int
    zeros: float  # their share

    @cached_property
    def nonzero(self) -> int:
        """The values that count something, as a bit mask."""
        return sum(1 << int(value) for value in np.flatnonzero(self.amounts))


class Link(NamedTuple):
    x: int
    table: Table
    y: int = 0
    gauge: int = 0  # among those of its term
    routes: Table | None = None
    relation: tuple[int, int, int, int] | None = None  # see `Relation` in `school.pxd`
    pairs: int = 1  # the most entries that it adds up


class Linker:
    """Makes the links of one school."""

    def __init__(self, owners: Owners, flattener: Flattener) -> None:
        self.owners, self.school, self.flattener = owners, owners.school, flattener
        week = self.school.week
        self.size = len(week) + 1  # the last start is no slot
        self.days, self.periods = np.divmod(np.arange(len(week)), len(week.periods))
        self.lengths = [0, *(unit.length for course in owners.courses for unit in course.units)]
        self.tables: dict[tuple[tuple[int, ...], bytes], Table] = {}
        self.entries = 0
        self.cut = cache(self._cut)
        self.sole = cache(self._sole)
        self.layers = cache(self._layers)
        self.pair_table = cache(self._pair_table)
        self.pair_tables = cache(self._pair_tables)
        self.charged = cache(self._charged)
        self.differ = cache(self._differ)

    def table(self, values: Any) -> Table:
        amounts = np.asarray(values, dtype=np.int64)
        if (found := self.tables.get(key := (amounts.shape, amounts.tobytes()))) is None:
            self._reserve(amounts.size)
            self.entries += amounts.size
            zeros = 1 - np.count_nonzero(amounts) / amounts.size
            found = self.tables[key] = Table(amounts, int(amounts.min()), int(amounts.max()), zeros)
        return found

    def _cut(self, member: int) -> int:
        """The longest block that its runs are cut into, or 0 if each unit is a block."""
        units, longest = self.owners.units_of(member), self.school.longest_blocks[member]
        is_whole = len(units) == 1 and self.lengths[units[0]] <= longest
        return 0 if is_whole or self.school.shapes[member] else longest

    def _sole(self, member: int) -> int:
        """The unit that is its only block, or 0."""
        units = self.owners.units_of(member)
        return units[0] if len(units) == 1 and not self.cut(member) else 0

    def of_units(self, member: int, term: FlatTerm) -> Iterator[Link]:
        """What a term's counts see of each unit by itself."""
        optional = self.owners.courses[self.owners.course_of[member]].optional
        for unit in self.owners.units_of(member):
            for table, routes in self.layers(term, self.lengths[unit], optional):
                yield Link(unit, table, routes=routes)

    def of_pair(self, pair: Pair) -> list[Link]:
        within = pair.first == pair.second
        if (x := self.sole(pair.first)) and (y := self.sole(pair.second)):
            return [] if within else [self._between(pair.miss, x, y)]
        units = self.owners.units_of(pair.first), self.owners.units_of(pair.second)
        cuts = self.cut(pair.first), self.cut(pair.second)
        if not any(cuts) and pair.match is Match.ALL and not within:
            return [self._between(pair.miss, x, y) for x, y in product(*units)]
        lessons = [self.school.requirements[member].lessons for member in pair[:2]]
        longest = [
            min(cut, most, max(self.school.week.longest_from)) or max(self.lengths[u] for u in each)
            for cut, most, each in zip(cuts, lessons, units, strict=True)
        ]
        match = core.Match["WITHIN" if within else pair.match.name]
        table, relation = self.pair_tables(pair.miss, *longest), (match, longest[1], *cuts)
        return [Link(units[0][0], table, units[1][0], relation=relation, pairs=prod(lessons))]

    def of_picks_in_pair(self, pair: Pair) -> Iterator[tuple[Link, Link]]:
        """For every two blocks, a link of their starts and one that says if their picks differ."""
        assert pair.choices is not None
        offers = list(zip(pair[:2], pair.choices, strict=True))
        names = [self._names(*offer) for offer in offers]
        sides = [list(self._variables(*offer)) for offer in offers]
        blocks = combinations(sides[0], 2) if offers[0] == offers[1] else product(*sides)
        for (x, p), (y, q) in blocks:
            yield self._between(pair.miss, x, y), Link(p, self.differ(*names), q)

    def of_pick(self, picked: Picked) -> Iterator[Link]:
        fed = [picked.feed(name) for name in self._names(*picked[:2])]
        if not any(amount for _, amount in fed):
            return
        gauges, amounts = np.array(fed, dtype=np.int64).T
        routes = self.table(gauges) if gauges.any() else None
        for unit, variable in self._variables(*picked[:2]):
            length = self.lengths[unit]
            if picked.slots is None:
                yield Link(variable, self.table(amounts * length), routes=routes)
            else:
                inside = np.isin(np.arange(self.size + length - 1), list(picked.slots))
                lessons = np.convolve(inside, np.ones(length, dtype=np.int64), "valid")
                yield Link(variable, self.table(np.outer(amounts, lessons)), unit, routes=routes)

    def _differ(self, firsts: tuple[str | None, ...], seconds: tuple[str | None, ...]) -> Table:
        return self.table([[bool(a and b and a != b) for b in seconds] for a in firsts])

    def _names(self, member: int, choice: int) -> tuple[str | None, ...]:
        menu = self.owners.menus.get((member, choice))
        return menu.names if menu else self.school.candidates[member][choice]

    def _variables(self, member: int, choice: int) -> Iterator[tuple[int, int]]:
        """Each unit with its pick. Variable 0, which is always 0, stands for the only candidate."""
        units = self.owners.units_of(member)
        return zip(units, self.owners.picks_of.get((member, choice), [0] * len(units)), strict=True)

    def _between(self, miss: Miss, x: int, y: int) -> Link:
        table = self.pair_table(miss, self.lengths[x], self.lengths[y])
        return Link(x, table, y) if x != y else Link(x, self.table(table.amounts.diagonal()))

    def _reserve(self, entries: int) -> None:
        limits.at_most("entries in the rules' tables", self.entries + entries, limits.ENTRIES)

    def _amounts(self, miss: Miss, first: int, second: int) -> Numbers:
        fields = self.days, self.periods, np.array(self.school.week.ranks)
        day, period, rank = fields
        amounts = np.zeros((self.size, self.size), dtype=np.int64)
        one = Place(day[:, None], period[:, None], rank[:, None], first)
        amounts[:-1, :-1] = miss(one, Place(*fields, second))
        return amounts

    def _pair_table(self, miss: Miss, first: int, second: int) -> Table:
        return self.table(self._amounts(miss, first, second))

    def _pair_tables(self, miss: Miss, first: int, second: int) -> Table:
        """One after another, for all lengths up to these."""
        self._reserve(first * second * self.size**2)
        lengths = product(range(1, first + 1), range(1, second + 1))
        return self.table(np.vstack([self._amounts(miss, *both) for both in lengths]))

    def _layers(
        self, term: FlatTerm, length: int, optional: bool
    ) -> list[tuple[Table, Table | None]]:
        """Tables and routes that feed, for each start, each gauge that counts the block."""
        counts = np.zeros((len(term.gauges), self.size), dtype=np.int64)
        periods = len(self.school.week.periods)
        masks = (((1 << length) - 1) << np.arange(periods)) & ((1 << periods) - 1)
        for row, gauge in zip(counts, term.gauges, strict=True):
            for day, probe in gauge.probes:
                found = self.flattener.measure(probe, masks, UNBOUNDED)
                row[day * periods : (day + 1) * periods] += found
            for count in gauge.unplaced:
                if count.shortest <= length <= (count.longest or length):
                    row[-1] += 1 if count.measure is Measure.BLOCKS else length
        # A start that it never has copies one that it may, so that a constant shows as one.
        possible = np.array([*(n >= length for n in self.school.week.longest_from), optional])
        counts[:, ~possible] = counts[:, [possible.argmax()]]
        layers = []
        while counts.any():
            routes = (counts > 0).argmax(axis=0)
            amounts = counts[routes, np.arange(self.size)]
            counts[routes, np.arange(self.size)] = 0
            layers.append((self.table(amounts), self.table(routes) if routes.any() else None))
        return layers

    def _charged(
        self, table: Table, routes: Table | None, gauges: tuple[Limits, ...], charge: Charge
    ) -> Table | None:
        """What a term costs if this is its only link, or None if that is too much for a table."""
        totals = np.zeros_like(table.amounts)
        for number, gauge in enumerate(gauges):
            fed = routes.amounts == number if routes else np.array(number == 0)
            totals += gauge.deviations((table.amounts.T * fed).T)
        amounts = charge.amounts(totals)
        return self.table(amounts) if amounts.max() < UNBOUNDED else None
