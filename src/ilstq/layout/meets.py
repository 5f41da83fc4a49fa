"""Numbers the meets: the blocks and single lessons that move. Tied events share theirs."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
from typing import NamedTuple

from ilstq.exact.calendar import Calendar, mask_of
from ilstq.exact.model import Event, Model


class Home(NamedTuple):
    """A place for a meet that overlaps no other home of its event."""

    start: int
    length: int
    pinned: bool


class Group(NamedTuple):
    """One event, or several that are tied. To the core, it is one event.

    Attributes:
        number: Its place among the groups.
        events: The model's events. The first decides how they are cut.
        longest: The most that the length of a meet can grow to, or 0 if lengths never change.
    """

    number: int
    events: tuple[int, ...]
    meets: range
    homes: tuple[Home, ...]
    longest: int
    may_stay_out: bool
    irregular: bool

    @property
    def is_single_lessons(self) -> bool:
        return not self.longest and all(home.length == 1 for home in self.homes)


class Meets:
    """The groups of a model, and their meets, which are numbered from 1.

    Attributes:
        group_of: The group of each event that has lessons.
        count: The number of meets, with number 0.
    """

    def __init__(self, model: Model) -> None:
        self.model = model
        self.groups: list[Group] = []
        self.group_of: dict[int, Group] = {}
        self.count = 1
        tie_of = {number: tie for tie in model.ties for number in tie}
        homes_of = cache(partial(_homes, model.calendar))
        for number, event in enumerate(model.events):
            if event.lessons and number not in self.group_of:
                tie = tie_of.get(number, (number,))
                leader = model.events[tie[0]]
                self._add(tie, homes_of(leader.lengths or (1,) * leader.lessons, leader.fixed))

    def cut(self, number: int) -> int:
        """Return the length at which an event's runs are cut, or 0 if its meets are its blocks."""
        event, group = self.model.events[number], self.group_of[number]
        if event.cut_freely or (len(group.meets) == 1 and event.lessons <= event.longest):
            return 0
        return event.longest

    def domains(self, group: Group, home: Home) -> tuple[int, ...]:
        """Return the mask of the starts that are worth trying for a meet, for each length."""
        events = [self.model.events[number] for number in group.events]
        lengths = range(1, group.longest + 1) if group.longest else [home.length]
        return tuple(_starts(self.model.calendar, events, length) for length in lengths)

    def _add(self, tie: tuple[int, ...], homes: tuple[Home, ...]) -> None:
        events = [self.model.events[number] for number in tie]
        leader = events[0]
        group = Group(
            number=len(self.groups),
            events=tie,
            meets=range(self.count, self.count + len(homes)),
            homes=homes,
            longest=leader.longest if leader.cut_freely and not leader.lengths else 0,
            may_stay_out=all(event.may_stay_out for event in events),
            irregular=leader.irregular,
        )
        self.groups.append(group)
        self.group_of.update(dict.fromkeys(tie, group))
        self.count += len(homes)


def _homes(
    calendar: Calendar, lengths: tuple[int, ...], fixed: tuple[tuple[int, int], ...]
) -> tuple[Home, ...]:
    left = list((Counter(lengths) - Counter(length for _, length in fixed)).elements())
    taken = mask_of(slot for start, length in fixed for slot in calendar.cover(start, length))
    starts = calendar.pack(left, taken)
    assert starts is not None  # presolve settles only lengths that fit
    pinned = (Home(start, length, pinned=True) for start, length in fixed)
    return (*pinned, *(Home(*place, pinned=False) for place in zip(starts, left, strict=True)))


def _starts(calendar: Calendar, events: Sequence[Event], length: int) -> int:
    """Where a meet breaks no hard rule by itself; or if that is nowhere, wherever it fits."""
    starts = fitting = calendar.starts(length)
    for event in events:
        if event.cut_freely or event.lengths == events[0].lengths != ():
            starts &= event.starts(calendar, length)
        else:  # the meet is only a part of one of its blocks
            starts &= calendar.starts(length, event.banned_slots)
    return starts or fitting
