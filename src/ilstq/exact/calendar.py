"""The week without its names. A set of slots is a *slot mask*: an integer with a bit for each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ilstq.model.week import Week


def mask_of(slots: Iterable[int]) -> int:
    """Return the slot mask of some slots."""
    mask = 0
    for slot in slots:
        mask |= 1 << slot
    return mask


def slots_in(mask: int) -> Iterator[int]:
    """Yield the slots of a slot mask, in order."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def mask_where(flags: NDArray[np.bool_]) -> int:
    """Return the slot mask of the true entries of an array."""
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")


@dataclass(frozen=True)
class Calendar:
    """Days times periods. Slot `day * periods + period` counts both from 0.

    Attributes:
        longest_from: For each slot, the longest block that can start there. It is 0 if closed.
        overnight: Whether a block may also run on through breaks, closed slots and nights.
    """

    days: int
    periods: int
    longest_from: tuple[int, ...]
    overnight: bool

    @classmethod
    def of(cls, week: Week) -> "Calendar":
        return cls(len(week.days), len(week.periods), week.longest_from, week.overnight)

    @property
    def size(self) -> int:
        """The number of slots. As a start, this number stands for no slot."""
        return len(self.longest_from)

    @cached_property
    def open(self) -> tuple[int, ...]:
        """The slots that can hold a lesson."""
        return tuple(slot for slot, room in enumerate(self.longest_from) if room)

    @cached_property
    def open_array(self) -> NDArray[np.intp]:
        return np.array(self.open, dtype=np.intp)

    @cached_property
    def by_day(self) -> tuple[tuple[int, ...], ...]:
        """The open slots of each day."""
        days: list[list[int]] = [[] for _ in range(self.days)]
        for slot in self.open:
            days[slot // self.periods].append(slot)
        return tuple(map(tuple, days))

    @cached_property
    def ranks(self) -> tuple[int, ...]:
        """For each slot, how many open slots come before it."""
        return tuple(np.searchsorted(self.open, range(self.size)).tolist())

    @cached_property
    def longest(self) -> int:
        """The length of the longest block that fits anywhere."""
        return max(self.longest_from)

    @cached_property
    def joined(self) -> int:
        """A mask of the periods from which a block can go on into the next, on some day."""
        continuing = (slot for slot in self.open if self.longest_from[slot] > 1)
        return mask_of(slot % self.periods for slot in continuing)

    def cover(self, start: int, length: int) -> Sequence[int]:
        """Return the slots of a block."""
        return self.open[self.ranks[start] : self.ranks[start] + length]

    def starts(self, length: int, without: int = 0) -> int:
        """Return the mask of the starts at which a block fits and avoids the slots `without`."""
        if length > self.longest:
            return 0
        starts = self._fitting[length]
        for offset in range(length if without else 0):
            starts &= ~(without >> offset)
        return starts

    def pack(self, lengths: Iterable[int], taken: int = 0) -> list[int] | None:
        """Return for each block the first start that is left, or None if one finds no room."""
        starts = []
        for length in lengths:
            start = next(slots_in(self.starts(length, taken)), None)
            if start is None:
                return None
            starts.append(start)
            taken |= ((1 << length) - 1) << start
        return starts

    def runs(self, slots: Iterable[int], longest: int) -> list[tuple[int, int]]:
        """Return the start and length of each run of adjacent slots, cut at `longest`."""
        runs: list[tuple[int, int]] = []
        for slot in sorted(slots):
            start, length = runs[-1] if runs else (0, 0)
            if start + length == slot and 0 < length < min(longest, self.longest_from[start]):
                runs[-1] = start, length + 1
            else:
                runs.append((slot, 1))
        return runs

    @cached_property
    def _fitting(self) -> list[int]:
        room = np.array(self.longest_from)
        return [mask_where(room >= length) for length in range(self.longest + 1)]
