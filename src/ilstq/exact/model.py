"""The model itself. It is plain data, with no name and no function in it.

Its variables are the blocks of each event: how many there are, and the length, start and picks of
each. Its cost is the sum of its terms. Events are numbered as the school's requirements, and
resources as the school's `resources`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

from ilstq.exact.calendar import Calendar
from ilstq.model.rule import Penalty
from ilstq.model.terms import Formula

Option: TypeAlias = tuple[int, ...]
"""One value of a choice: the resources that it takes. It is empty for no pick."""


class Placement(NamedTuple):
    """One block: its start or None, its length, and an option for each choice of its event."""

    start: int | None
    length: int
    picks: tuple[Option, ...] = ()


Assignment: TypeAlias = Sequence[Sequence[Placement]]
"""A value for every variable: the blocks of each event."""


class Event(NamedTuple):
    """The values that the blocks of one requirement may take.

    Attributes:
        choices: The options of each of its choices.
        cut_freely: Whether its lessons may be cut into blocks in any way. If not, each run of
            adjacent lessons is a block, and so are all the lessons without a slot together.
        longest: If it is cut freely, no block is longer. If not, a longer run is several blocks.
        lengths: The lengths of its blocks, if every feasible timetable has the same ones.
        likely_lengths: Otherwise, the lengths that its own rules like best.
        may_stay_out: Whether a block may go without a slot.
        irregular: Whether its blocks may share a slot, or run on through a break or a night.
        banned_slots: A mask of the slots in which a lesson breaks a hard rule by itself.
        banned_starts: Likewise, the starts for a block of length 1, 2 and so on. The bit after
            the last slot stands for having no slot.
        fixed: The start and length of some lessons or blocks that every feasible timetable has.
    """

    lessons: int
    choices: tuple[tuple[Option, ...], ...]
    cut_freely: bool
    longest: int
    lengths: tuple[int, ...] = ()
    likely_lengths: tuple[int, ...] = ()
    may_stay_out: bool = True
    irregular: bool = True
    banned_slots: int = 0
    banned_starts: tuple[int, ...] = ()
    fixed: tuple[tuple[int, int], ...] = ()

    @property
    def has_open_choice(self) -> bool:
        """Whether a choice has more than one option."""
        return any(len(options) > 1 for options in self.choices)

    def bans(self, length: int) -> int:
        """Return the `banned_starts` of one length."""
        return self.banned_starts[length - 1] if length <= len(self.banned_starts) else 0

    def starts(self, calendar: Calendar, length: int) -> int:
        """Return the mask of the starts at which a block fits and breaks no rule by itself."""
        return calendar.starts(length, self.banned_slots) & ~self.bans(length)


class LessonSet(NamedTuple):
    """The lessons that a rule sees as one week: those of a resource, or of a pool of events.

    Attributes:
        members: The events that always belong to it.
        resource: If given, a block also belongs to it while it picks this resource.
        seen: If given, that holds only for the blocks of these events.
        is_class: Whether these are all the lessons of some pupils.
    """

    members: tuple[int, ...]
    resource: int | None = None
    seen: frozenset[int] | None = None
    is_class: bool = False

    def takes_picks_of(self, event: int) -> bool:
        """Return whether a block of an event joins the set by picking its resource."""
        return self.resource is not None and (self.seen is None or event in self.seen)


class Term(NamedTuple):
    """One part of the cost: `weight` times the `penalty` of its formula's deviation.

    Attributes:
        constraint: Its place in the school's `constraints`, which name its rule and whom it is on.
        events: The events that it is about, whatever is picked.
        lesson_set: What its counts look at. With None, they look at each event by itself.
    """

    constraint: int
    hard: bool
    weight: int
    penalty: Penalty
    formula: Formula
    events: tuple[int, ...]
    lesson_set: LessonSet | None

    @property
    def is_own(self) -> bool:
        """Whether it is about a single event, and so looks at nothing else."""
        return self.lesson_set is None and len(self.events) == 1 and not self.formula.pairs


@dataclass(frozen=True)
class Model:
    """A school as variables and terms. Equal gauges are one object, so `id` can stand for them.

    Attributes:
        classes: The lessons of each smallest class, by its number, even if no term looks at them.
        ties: Sets of events that share all their slots in every feasible timetable. The blocks of
            the first of each can stand for those of the others.
    """

    calendar: Calendar
    events: tuple[Event, ...]
    terms: tuple[Term, ...]
    classes: tuple[tuple[int, LessonSet], ...]
    ties: tuple[tuple[int, ...], ...] = ()

    @cached_property
    def hard_terms(self) -> list[Term]:
        return [term for term in self.terms if term.hard]
