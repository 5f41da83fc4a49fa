"""By how much the blocks of two events miss a spacing."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from ilstq.exact.calendar import Calendar
from ilstq.exact.counts import Numbers
from ilstq.model.terms import Distance, Match, Pair, Place, Spacing
from ilstq.proofs.events import EventVariables
from ilstq.proofs.occupancy import Candidate
from ilstq.proofs.values import ONE, ZERO, Algebra, Value, constant, known_within, total, weighted


class Comparison:
    """One pair of a formula. It needs the variables of all the events that the pair names."""

    def __init__(
        self, algebra: Algebra, calendar: Calendar, pair: Pair, events: Mapping[int, EventVariables]
    ) -> None:
        self.algebra = algebra
        self.calendar = calendar
        self.pair = pair
        self.events = events
        self.first, self.second = events[pair.first], events[pair.second]
        self._gaps: dict[tuple[int, int], Value] = {}

    def amount(self, *, is_forbidden: bool) -> Value:
        """Return what the pair adds to its gauge, or forbid that and return 0."""
        pair, algebra = self.pair, self.algebra
        algebra.check_limits()  # one term may have very many pairs, and they may add no variable
        firsts, seconds = _placed(self.first), _placed(self.second)
        if not (firsts and seconds) or (self.first is self.second and self.first.most_blocks < 2):
            return ZERO
        are_single = self.first.most_blocks == self.second.most_blocks == 1
        if pair.match is Match.ALL or self.first is self.second:
            return self._each_with_each(firsts, seconds, is_forbidden)
        if pair.match is Match.ENDS:
            return self._each_with_each(*self._ends(firsts, seconds), is_forbidden)
        if pair.match is Match.NEAREST and are_single:
            return self._each_with_each(firsts, seconds, is_forbidden)
        forward = self._nearest(firsts, seconds, is_reversed=False)
        if pair.match is Match.NEAREST:
            return forward
        return algebra.largest([forward, self._nearest(seconds, firsts, is_reversed=True)])

    def _each_with_each(
        self, firsts: Sequence[Candidate], seconds: Sequence[Candidate], is_forbidden: bool
    ) -> Value:
        table = self._table(firsts, seconds)
        if self.pair.choices or self.pair.through:
            return total(self._one_by_one(firsts, seconds, table))
        if self.first is self.second:
            table = np.triu(table, 1)

        # Blocks with the same row, such as those of one day, are counted together.
        alike: dict[tuple[int, ...], list[Value]] = defaultdict(list)
        for block, row in zip(firsts, table.tolist(), strict=True):
            if any(row):
                alike[tuple(row)].append(block.used)
        algebra = self.algebra
        most_firsts, most_seconds = self.first.most_blocks, self.second.most_blocks
        amounts = []
        for row, flags in alike.items():
            blocks = known_within(total(flags), 0, most_firsts)
            sizes = [min(size, 1) for size in row] if is_forbidden else row
            misses = weighted(zip(sizes, (block.used for block in seconds), strict=True))
            misses = known_within(misses, 0, most_seconds * max(sizes))
            if not is_forbidden:
                amounts.append(algebra.product(blocks, misses))
            elif blocks.high == misses.high == 1:
                algebra.require(total([blocks, misses]), 0, 1)
            else:
                algebra.require(misses, 0, 0, when=algebra.at_least(blocks, 1))
        return known_within(total(amounts), 0, most_firsts * most_seconds * int(table.max()))

    def _one_by_one(
        self, firsts: Sequence[Candidate], seconds: Sequence[Candidate], table: Numbers
    ) -> Iterator[Value]:
        for row, one in enumerate(firsts):
            for column in range(row + 1 if self.first is self.second else 0, len(seconds)):
                other = seconds[column]
                miss = self._miss(one, other, int(table[row, column]), (row, column))
                if miss.high:
                    yield self.algebra.product(self.algebra.all_of([one.used, other.used]), miss)

    def _nearest(
        self, these: Sequence[Candidate], those: Sequence[Candidate], *, is_reversed: bool
    ) -> Value:
        """The sum, over these blocks, of the least miss with any of those."""
        algebra, table = self.algebra, self._table(these, those).tolist()
        has_any = algebra.any_of(other.used for other in those)
        units = []
        for row, one in enumerate(these):
            misses = [
                self._miss(one, other, size, (column, row) if is_reversed else (row, column))
                for column, (other, size) in enumerate(zip(those, table[row], strict=True))
            ]
            for size in range(1, max(miss.high for miss in misses) + 1):
                is_nearer = algebra.any_of(
                    algebra.all_of([other.used, algebra.opposite(algebra.at_least(miss, size))])
                    for other, miss in zip(those, misses, strict=True)
                    if miss.low < size
                )
                units.append(algebra.all_of([one.used, has_any, algebra.opposite(is_nearer)]))
        return total(units)

    def _ends(
        self, firsts: Sequence[Candidate], seconds: Sequence[Candidate]
    ) -> tuple[list[Candidate], list[Candidate]]:
        """The last block of the first event and the first of the second, if all have a slot."""
        algebra, ranks = self.algebra, self.calendar.ranks
        if self.first.most_blocks == self.second.most_blocks == 1:
            return list(firsts), list(seconds)

        def foremost(blocks: Sequence[Candidate], is_passed: Value) -> list[Candidate]:
            found = []
            for block in blocks:
                used = algebra.all_of([block.used, algebra.opposite(is_passed)])
                found.append(block._replace(used=used))
                is_passed = algebra.any_of([is_passed, block.used])
            return found

        is_incomplete = algebra.at_least(total([self.first.unplaced, self.second.unplaced]), 1)
        by_end = sorted(firsts, key=lambda block: -ranks[block.start or 0] - block.length)
        return foremost(by_end, is_incomplete), foremost(seconds, ZERO)

    def _table(self, these: Sequence[Candidate], those: Sequence[Candidate]) -> Numbers:
        """By how much each of these blocks misses the spacing with each of those."""

        def places(blocks: Sequence[Candidate], shape: tuple[int, int]) -> Place:
            starts, lengths = np.array([block[:2] for block in blocks]).T
            days, periods = np.divmod(starts, self.calendar.periods)
            ranks = np.array(self.calendar.ranks)[starts]
            return Place(*(field.reshape(shape) for field in (days, periods, ranks, lengths)))

        misses = self.pair.spacing.miss(places(these, (-1, 1)), places(those, (1, -1)))
        return np.asarray(misses, dtype=np.int64)

    def _miss(self, one: Candidate, other: Candidate, size: int, indexes: tuple[int, int]) -> Value:
        """What two blocks count, given the `size` of their miss by the spacing alone."""
        miss = constant(size)
        if self.pair.through and not size:
            miss = self._has_gap(one, other)
        if self.pair.choices and miss.high:
            miss = self.algebra.product(miss, self._differ(self.pair.choices, indexes))
        return miss

    def _has_gap(self, one: Candidate, other: Candidate) -> Value:
        """The flag of whether an open slot between two blocks holds no lesson of `through`."""
        ranks = self.calendar.ranks
        earlier, later = sorted([one, other], key=lambda block: block[:2])
        return self._gap(ranks[earlier.start or 0] + earlier.length, ranks[later.start or 0])

    def _gap(self, begin: int, end: int) -> Value:
        """The flag of whether one of a range of the open slots holds no lesson of `through`."""
        if begin >= end:
            return ZERO
        if (begin, end) not in self._gaps:
            slots = self.calendar.open[begin:end]
            if len(slots) > 1:
                gap = self.algebra.any_of(self._gap(rank, rank + 1) for rank in range(begin, end))
            else:
                lessons = (self.events[each].week.lessons[slots[0]] for each in self.pair.through)
                gap = self.algebra.opposite(self.algebra.at_least(total(lessons), 1))
            self._gaps[begin, end] = gap
        return self._gaps[begin, end]

    def _differ(self, choices: tuple[int, int], indexes: tuple[int, int]) -> Value:
        """The flag of whether two blocks both have a pick, and not the same one."""
        algebra = self.algebra
        ours = _picks_of(self.first, choices[0], indexes[0])
        theirs = _picks_of(self.second, choices[1], indexes[1])
        shared = (option for option in ours if option in theirs)
        agree = algebra.any_of(algebra.all_of([ours[each], theirs[each]]) for each in shared)
        have_picks = (known_within(total(flags.values()), 0, 1) for flags in (ours, theirs))
        return algebra.all_of([*have_picks, algebra.opposite(agree)])


def spread_over_days(pairs: Sequence[Pair], events: Mapping[int, EventVariables]) -> bool:
    """Return whether some pairs compare the days of every two blocks of some events, once each."""
    spacing = pairs[0].spacing
    if spacing.distance is not Distance.DAYS:
        return False
    if any(pair != Pair(pair.first, pair.second, spacing) for pair in pairs):
        return False
    numbers = sorted({number for pair in pairs for number in pair[:2]})
    wanted = list(combinations(numbers, 2))
    wanted += [(number, number) for number in numbers if events[number].most_blocks > 1]
    given = (tuple(sorted(pair[:2])) for pair in pairs)
    counted = [both for both in given if both[0] != both[1] or events[both[0]].most_blocks > 1]
    return sorted(counted) == sorted(wanted)


def amount_by_day(
    algebra: Algebra, spacing: Spacing, events: Sequence[EventVariables], *, is_forbidden: bool
) -> Value:
    """Return what the pairs add up to that are `spread_over_days`, from the blocks on each day.

    Pair by pair, CP-SAT would be slow to see that seven blocks cannot have six days to themselves.
    """
    days = zip(*(event.blocks_by_day for event in events), strict=True)
    blocks = [total(day) for day in days]

    def miss(day: int, other: int) -> int:
        return int(spacing.miss(Place(day, 0, 0, 1), Place(other, 0, 0, 1)))

    if is_forbidden and miss(0, 0):
        blocks = [algebra.limited(count, 1) for count in blocks]
    amounts = []
    for count in blocks if miss(0, 0) else ():
        # Among n blocks there are (n - 1) + (n - 2) + ... + 1 pairs.
        amounts += [(miss(0, 0), algebra.outside(count, 0, n)) for n in range(1, count.high)]
    for day, other in combinations(range(len(blocks)), 2):
        if size := miss(day, other):
            amounts.append((size, algebra.product(blocks[day], blocks[other])))
    return weighted(amounts)


def _placed(event: EventVariables) -> list[Candidate]:
    """The blocks that have a slot. They come first among the event's, so indexes carry over."""
    return [block for block in event.blocks if block.start is not None]


def _picks_of(event: EventVariables, choice: int, index: int) -> dict[tuple[int, ...], Value]:
    """The flag of each option of a block, but that of no pick."""
    options = event.event.choices[choice]
    flags = {options[0]: ONE} if len(options) == 1 else event.picks(choice)[index]
    return {option: flag for option, flag in flags.items() if option}
