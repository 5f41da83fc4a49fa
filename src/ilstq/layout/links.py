"""Makes links: what a term counts, as a table over some variables or a comparison of events."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, product
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ilstq._core import school as core
from ilstq.exact.counts import UNBOUNDED, Numbers, block_counts, upper
from ilstq.exact.model import Option
from ilstq.layout.meets import Group, Meets
from ilstq.layout.picks import Picks
from ilstq.layout.rows import Rows
from ilstq.layout.structs import Comparison
from ilstq.model import limits
from ilstq.model.terms import Count, Distance, Match, Measure, Pair, Picked, Place, Spacing, Window

MOST_PAIRS = 64  # two events with more pairs of meets are compared, and get no link for each pair

W = TypeVar("W", bound=Hashable)  # a weight

_MATCHES = {
    Match.ALL: core.Match.ALL,
    Match.NEAREST: core.Match.NEAREST,
    Match.MUTUAL: core.Match.MUTUAL,
    Match.ENDS: core.Match.LAST_AND_FIRST,
}


@dataclass(frozen=True, eq=False)
class Table:
    """Amounts by the values of a link's variables, as [z, y, x]. Equal ones are one object."""

    amounts: Numbers
    least: int
    most: int
    zeros: float  # their share
    varies_with_x: bool


class Link(NamedTuple):
    """See `Link` in `_core/school.pxd`.

    Attributes:
        meets: Those whose variables it reads.
        gauge: Which of its term's gauges it feeds, to which `routes` add.
        fillers: The rows of the events that its comparison has in `uses`.
    """

    meets: Sequence[int]
    table: Table
    x: int
    y: int = 0
    z: int = 0
    gauge: int = 0
    routes: Table | None = None
    comparison: Comparison | None = None
    fillers: tuple[int, ...] = ()

    @property
    def is_constant(self) -> bool:
        return self.table.least == self.table.most and not (self.routes or self.comparison)


@dataclass(frozen=True, eq=False)
class MeetCounts:
    """The counts of each gauge that add up over meets. Equal ones are one object."""

    by_gauge: tuple[tuple[Count, ...], ...]


class Linker:
    """Makes the links of one model."""

    def __init__(self, meets: Meets, rows: Rows, picks: Picks) -> None:
        self.meets, self.rows, self.picks = meets, rows, picks
        self.calendar = meets.model.calendar
        self._tables: dict[tuple[tuple[int, ...], bytes], Table] = {}
        self._entries = 0
        self._layers = cache(self._make_layers)
        self._pair_table = cache(self._make_pair_table)
        self._pick_table = cache(self._make_pick_table)
        self._sum = cache(lambda one, other: self.table(one.amounts + other.amounts))
        self.transposed = cache(lambda table: self.table(table.amounts.T))

    def table(self, values: Any) -> Table:
        """Return the one table of some amounts."""
        amounts = np.asarray(values, dtype=np.int64)
        key = amounts.shape, amounts.tobytes()
        if key not in self._tables:
            self._entries += amounts.size
            limits.at_most("entries in the rules' tables", self._entries, limits.ENTRIES)
            self._tables[key] = Table(
                np.frombuffer(key[1], np.int64).reshape(
                    amounts.shape
                ),  # it shares the key's memory
                least=int(amounts.min()),
                most=int(amounts.max()),
                zeros=1 - np.count_nonzero(amounts) / amounts.size,
                varies_with_x=bool((amounts != amounts[..., :1]).any()),
            )
        return self._tables[key]

    def of_meets(self, group: Group, counts: MeetCounts) -> Iterator[Link]:
        """Yield what each meet of a group adds to some counts, by its start and length."""
        for meet, home in zip(group.meets, group.homes, strict=True):
            lengths = self._lengths(group, home.length)
            for table, routes in self._layers(counts, lengths, group.may_stay_out, group.irregular):
                yield Link((meet,), table, meet, self._length_of(group, meet), routes=routes)

    def of_left_out(self, event: int, count: Count, gauge: int) -> Link:
        """Return what the lessons of an event that have no slot add to a count, as one block."""
        group = self.meets.group_of[event]
        lessons = np.arange(self.meets.model.events[event].lessons + 1)
        amounts = (count.shortest <= lessons) & (lessons <= upper(count.longest))
        table = self.table(amounts * (1 if count.measure is Measure.BLOCKS else lessons))
        comparison = Comparison(core.Match.LEFT_OUT, first_event=self.rows.of_group(group))
        return Link(group.meets, table, group.meets[0], gauge=gauge, comparison=comparison)

    def of_pair(self, pair: Pair) -> list[Link]:
        """Return a link for every two meets if those are the blocks, or else one comparison."""
        first, second = self.meets.group_of[pair.first], self.meets.group_of[pair.second]
        pairs = len(first.meets) * len(second.meets)
        if (
            pair.choices
            or pair.through
            or pairs > (MOST_PAIRS if pair.match is Match.ALL else 1)
            or (first.longest or second.longest)
            or (self.meets.cut(pair.first) or self.meets.cut(pair.second))
        ):
            return [self._comparison(pair, first, second)]
        ones, others = (list(zip(g.meets, g.homes, strict=True)) for g in (first, second))
        both = combinations(ones, 2) if pair.first == pair.second else product(ones, others)
        links = []
        for (x, one), (y, other) in both:
            table = self._pair_table(pair.spacing, one.length, other.length)
            if x == y:  # two tied events
                links.append(Link((x,), self.table(table.amounts.diagonal()), x))
            else:
                links.append(Link((x, y), table, x, y))
        return links

    def of_picked(self, picked: Picked, gauge_of: dict[Option, int] | None) -> Iterator[Link]:
        """Yield what each meet counts by its pick. `gauge_of` gives each option its own gauge."""
        choice, group = picked[:2], self.meets.group_of[picked.requirement]
        options, picks = self.picks.options(choice), self.picks.of(choice)
        amounts = tuple(map(picked.amount, options))
        gauges = tuple(gauge_of[option] for option in options) if gauge_of else ()
        for index, (meet, home) in enumerate(zip(group.meets, group.homes, strict=True)):
            lengths = self._lengths(group, home.length)
            table, routes = self._pick_table(amounts, gauges, picked.slots, lengths)
            pick = self.meets.count + picks[index] if picks else 0  # variable 0 is always 0
            start = 0 if picked.slots is None else meet
            yield Link((meet,), table, pick, start, self._length_of(group, meet), routes=routes)

    def merged(self, priced: Iterable[tuple[Link, W]]) -> list[tuple[Link, W]]:
        """Add up the links that have the same two starts and the same weight.

        Fewer links are quicker to read, and rules that only between them fix how far apart two
        meets lie then show as one tie.
        """
        links: dict[Hashable, tuple[Link, W]] = {}
        for number, (link, weight) in enumerate(priced):
            is_of_two_starts = len(link.meets) == 2 and not link.comparison
            key = (*sorted(link.meets), weight) if is_of_two_starts else number
            if key in links:
                first = links[key][0]
                table = link.table if link.x == first.x else self.transposed(link.table)
                link = first._replace(table=self._sum(first.table, table))
            links[key] = link, weight
        return list(links.values())

    def _lengths(self, group: Group, length: int) -> range:
        """The lengths of a meet, by the values of the variable that `_length_of` gives."""
        return range(group.longest + 1) if group.longest else range(length, length + 1)

    def _length_of(self, group: Group, meet: int) -> int:
        return self.meets.count + len(self.picks.picks) + meet if group.longest else 0

    def _comparison(self, pair: Pair, first: Group, second: Group) -> Link:
        spacing = pair.spacing
        picks = [-1, -1]
        for side, choice in enumerate(zip(pair[:2], pair.choices or (), strict=False)):
            choices = self.picks.open_choices[self.meets.group_of[choice[0]].number]
            if choice in choices:
                picks[side] = choices.index(choice)
            else:
                picks[side] -= self.picks.identity(self.picks.options(choice)[0])
        comparison = Comparison(
            match=core.Match.WITHIN if pair.first == pair.second else _MATCHES[pair.match],
            distance=core.Distance[spacing.distance.name],
            low=-UNBOUNDED if spacing.low is None else spacing.low,
            high=upper(spacing.high),
            once=spacing.once,
            in_order=spacing.in_order,
            other_days=-1 if spacing.other_days is None else spacing.other_days,
            unit=spacing.unit,
            first_event=self.rows.of_group(first),
            second_event=self.rows.of_group(second),
            first_cut=self.meets.cut(pair.first),
            second_cut=self.meets.cut(pair.second),
            compares_picks=pair.choices is not None,
            first_pick=picks[0],
            second_pick=picks[1],
        )
        fillers = [self.meets.group_of[event] for event in pair.through]
        meets = sorted({meet for group in (first, second, *fillers) for meet in group.meets})
        lessons = [self.meets.model.events[event].lessons for event in pair[:2]]
        worst = self._worst_miss(spacing, max(lessons))
        most = worst * (lessons[0] * lessons[1] if pair.match is Match.ALL else max(lessons))
        return Link(
            meets,
            self.table([0, most]),  # never read: it only tells what the link can count
            first.meets[0],
            second.meets[0],
            comparison=comparison,
            fillers=tuple(map(self.rows.of_group, fillers)),
        )

    def _worst_miss(self, spacing: Spacing, lessons: int) -> int:
        """A limit on what two blocks of at most so many lessons can miss."""
        if spacing.once:
            return 1
        if spacing.distance is Distance.DAYS:
            farthest = self.calendar.days
        elif spacing.other_days is None:
            farthest = self.calendar.size + lessons
        else:
            farthest = self.calendar.periods + lessons
        return max(farthest + max(spacing.low or 0, 0), spacing.other_days or 0)

    def _make_pair_table(self, spacing: Spacing, first: int, second: int) -> Table:
        size = self.calendar.size
        day, period = np.divmod(np.arange(size), self.calendar.periods)
        rank = np.array(self.calendar.ranks)
        amounts = np.zeros((size + 1, size + 1), dtype=np.int64)
        other = Place(day[:, None], period[:, None], rank[:, None], second)
        amounts[:size, :size] = spacing.miss(Place(day, period, rank, first), other)
        return self.table(amounts)

    def _make_pick_table(
        self,
        amounts: tuple[int, ...],
        gauges: tuple[int, ...],
        slots: Window | None,
        lengths: range,
    ) -> tuple[Table, Table | None]:
        if slots is None:
            lessons = np.array(lengths)[:, None]
        else:
            count = Count(Measure.LESSONS, slots)
            lessons = np.array([block_counts(self.calendar, count, length) for length in lengths])
        table = self.table(lessons[:, :, None] * np.array(amounts))
        if not any(gauges):
            return table, None
        return table, self.table(np.broadcast_to(gauges, table.amounts.shape))

    def _make_layers(
        self, counts: MeetCounts, lengths: range, may_stay_out: bool, irregular: bool
    ) -> list[tuple[Table, Table | None]]:
        """Tables and routes that between them feed each gauge what a meet adds to it."""
        calendar = self.calendar
        fed = np.zeros((len(counts.by_gauge), len(lengths), calendar.size + 1), dtype=np.int64)
        for by_length, own in zip(fed, counts.by_gauge, strict=True):
            for count, (row, length) in product(own, zip(by_length, lengths, strict=True)):
                row += block_counts(calendar, count, length) if length else 0

        # A place that the meet never has copies one that it may, so that a constant shows as one.
        room = np.array([*calendar.longest_from, 0])
        for index, length in enumerate(lengths):
            possible = room >= (1 if irregular else max(length, 1))
            possible[-1] = may_stay_out or not length
            fed[:, index, ~possible] = fed[:, index, [possible.argmax()]] * possible.any()

        layers = []
        while fed.any():
            routes = (fed > 0).argmax(axis=0)[None]
            amounts = np.take_along_axis(fed, routes, axis=0)
            np.put_along_axis(fed, routes, 0, axis=0)
            layers.append((self.table(amounts[0]), self.table(routes[0]) if routes.any() else None))
        return layers
