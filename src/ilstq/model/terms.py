"""The one form in which every rule states itself to the search, the checks and the proofs.

A rule yields a `Formula` for each of its terms. A formula is plain data, in three layers:

1. Something is counted: in the periods of a day (`Count`), between two blocks (`Pair`), or among
   the picks of a choice (`Picked`).
2. A `Gauge` adds up some counts, and deviates by how far the sum lies outside its limits.
3. The formula adds up its gauges' deviations, and has limits of its own on that total.

For example, "at most 3 working days" has a gauge for each day, which deviates by 1 if its count of
busy periods is above 0. The formula's limit on their total is 3.
"""

from enum import IntEnum, auto
from typing import Any, NamedTuple, TypeAlias

Window: TypeAlias = frozenset[int] | tuple[int, ...] | range
"""Some slots, in a form that can be hashed."""


NIGHT = 64
"""The periods from the start of one day to that of the next, where the two count as one."""


class Measure(IntEnum):
    """What a count counts. The *window* is the part of a day that it looks at."""

    BUSY = auto()  # periods of the window that hold a lesson
    IDLE = auto()  # free periods of the window between two of those, less one if one is `spare`
    LATE = auto()  # free periods of the window before the first of those
    SPAN = auto()  # periods of the window from the first of those to the last
    HEAD = auto()  # periods of the window up to the last of those
    TAIL = auto()  # periods of the window from the first of those on
    OVERRUN = auto()  # busy periods past the first `longest` of each run
    BLOCKS = auto()  # blocks that start in the window, of a length from `shortest` to `longest`
    BLOCK_LESSONS = auto()  # the lessons of those blocks
    LOOKUP = auto()  # `values[the busy periods as a bit mask]`
    CROWD = auto()  # lessons past the first `longest` in each slot of the window
    LESSONS = auto()  # a requirement's lessons in the window, even those that share a slot
    UNPLACED = auto()  # a requirement's lessons without a slot


class Count(NamedTuple):
    """A measure, summed over the days.

    Attributes:
        slots: The window. None is the whole week, and takes in blocks that have no slot.
        cut: If given, blocks are runs of busy periods, cut into pieces of at most this length.
            Otherwise they are the requirement's own blocks; or for a resource, whole runs.
    """

    measure: Measure
    slots: Window | None = None
    shortest: int = 1
    longest: int | None = None
    cut: int | None = None
    spare: Window = ()
    values: tuple[int, ...] = ()

    @property
    def sees_own_blocks(self) -> bool:
        """Whether it depends on how a requirement's lessons are cut into blocks."""
        return self.cut is None and self.measure in (Measure.BLOCKS, Measure.BLOCK_LESSONS)

    def takes(self, length: int) -> bool:
        """Whether it counts blocks of this length."""
        return self.shortest <= length and (self.longest is None or length <= self.longest)


class Shape(IntEnum):
    """How a gauge turns its count into a deviation."""

    OUTSIDE = auto()  # the distance from `low` .. `high`
    OUTSIDE_IF_ANY = auto()  # the same, but 0 for a count of 0
    PARTIAL = auto()  # 1 if the count is above 0, and below `high` if there is one


class Gauge(NamedTuple):
    """Limits on a sum of counts. With the default limits, its deviation is that sum.

    Attributes:
        base: What it counts in every timetable.
        part: Gauges of one part add up. A formula of several parts takes the worst of them.
    """

    counts: tuple[Count, ...] = ()
    low: int = 0
    high: int | None = 0
    shape: Shape = Shape.OUTSIDE
    base: int = 0
    part: int = 0


class Place(NamedTuple):
    """Where a block lies. Each field is a number, or an array of them for many places at once."""

    day: Any
    period: Any
    rank: Any  # how many open slots of the week come before it
    length: Any

    def in_units(self, days: int) -> "Place":
        """Return the place in a week in which so many days count as one."""
        return self._replace(day=self.day // days, period=self.period + self.day % days * NIGHT)


class Distance(IntEnum):
    """How far one block lies from another. A gap is negative if the blocks are out of order."""

    DAYS = auto()  # between their days, whichever comes first
    STARTS = auto()  # periods from the start of the first to the start of the second
    ENDS = auto()  # periods from the end of the first to the end of the second
    GAP = auto()  # periods from the end of the first to the start of the second
    GAP_EITHER_WAY = auto()  # the larger of that gap and the one back
    GAP_FROM_EARLIER = auto()  # the gap from the one that starts earlier; at a tie, the second
    OPEN_GAP = auto()  # open slots from the end of the first to the start of the second
    OPEN_GAP_EITHER_WAY = auto()  # the larger of that gap and the one back

    def between(self, first: Place, second: Place) -> Any:
        """The distance of two blocks, or of arrays of them."""
        if self is Distance.DAYS:
            return abs(first.day - second.day)
        in_slots = self in (Distance.OPEN_GAP, Distance.OPEN_GAP_EITHER_WAY)
        starts = second.rank - first.rank if in_slots else second.period - first.period
        if self is Distance.STARTS:
            return starts
        if self is Distance.ENDS:
            return starts + second.length - first.length
        gap, gap_back = starts - first.length, -starts - second.length
        if self in (Distance.GAP, Distance.OPEN_GAP):
            return gap
        goes_back = starts <= 0 if self is Distance.GAP_FROM_EARLIER else gap_back > gap
        return gap + goes_back * (gap_back - gap)


class Spacing(NamedTuple):
    """Limits on the distance between two blocks.

    Attributes:
        low, high: The limits. None is no limit.
        once: Whether a miss counts 1, in place of its size.
        other_days: What blocks on different days count. With None, they are measured too.
        in_order: Whether blocks at a negative distance count nothing.
        unit: So many days in a row count as one, as the halves of a day or the days of a term do.
            Blocks on different ones of those days never touch.
    """

    distance: Distance
    low: int | None = None
    high: int | None = None
    once: bool = False
    other_days: int | None = None
    in_order: bool = False
    unit: int = 1

    def miss(self, first: Place, second: Place) -> Any:
        """By how much two blocks miss the limits. It is arithmetic, so it works on arrays too."""
        if self.unit > 1:
            first, second = first.in_units(self.unit), second.in_units(self.unit)
        distance = self.distance.between(first, second)
        amount = 0 * distance
        if self.low is not None:
            amount = amount + (distance < self.low) * (self.low - distance)
        if self.high is not None:
            amount = amount + (distance > self.high) * (distance - self.high)
        if self.once:
            amount = (amount > 0) * 1
        if self.in_order:
            amount = amount * (distance >= 0)
        if self.other_days is None:
            return amount
        return amount + (first.day != second.day) * (self.other_days - amount)


SAME_SLOT = Spacing(Distance.STARTS, 0, 0, once=True, other_days=1)


class Match(IntEnum):
    """Which blocks of two requirements are compared. Those without a slot never are."""

    ALL = auto()  # each with each
    NEAREST = auto()  # each block of the first with the block of the second that misses least
    MUTUAL = auto()  # the larger of that sum and the one from the second to the first
    ENDS = auto()  # the last of the first with the first of the second, once all have a slot


class Pair(NamedTuple):
    """Adds to the first gauge by how much the blocks of two requirements miss a spacing.

    A requirement that is paired with itself compares every two of its own blocks.

    Attributes:
        choices: A choice of each. Two blocks then count only if their picks for those differ.
        through: Two blocks then also miss by 1 if an open slot between them holds no lesson of
            these requirements.
    """

    first: int
    second: int
    spacing: Spacing
    match: Match = Match.ALL
    choices: tuple[int, int] | None = None
    through: tuple[int, ...] = ()


class Picked(NamedTuple):
    """Adds to the first gauge an amount for each lesson of a requirement, by its pick.

    Attributes:
        among: Some resources, by their place in the school's `resources`.
        inside, outside, unpicked: The amount if the pick is among those, if it is not, and if
            there is none.
        slots: If given, only the lessons in these slots count.
    """

    requirement: int
    choice: int
    among: frozenset[int] = frozenset()
    inside: int = 0
    outside: int = 0
    unpicked: int = 0
    slots: Window | None = None

    def amount(self, option: tuple[int, ...]) -> int:
        """What a lesson counts if its pick is these resources."""
        if not option:
            return self.unpicked
        return self.outside if self.among.isdisjoint(option) else self.inside


class Formula(NamedTuple):
    """Deviates by how far its gauges' total lies outside `low` .. `high`, in `unit`s, rounded up.

    In a rule on a resource, counts look at the lessons of that resource. In a rule on
    requirements, they look at each requirement by itself, and are summed.

    Attributes:
        pooled: Whether counts look at all the requirements at once, as if they were one resource.
        per_pick: Whether its one gauge stands for many: each option of `picks` has its own copy.
    """

    gauges: tuple[Gauge, ...] = (Gauge(),)
    low: int = 0
    high: int | None = 0
    unit: int = 1
    pooled: bool = False
    pairs: tuple[Pair, ...] = ()
    picks: tuple[Picked, ...] = ()
    per_pick: bool = False


def gauge(
    measure: Measure,
    slots: Window | None = None,
    low: int = 0,
    high: int | None = 0,
    shape: Shape = Shape.OUTSIDE,
    **details: Any,
) -> Gauge:
    """Make a gauge of one count. The `details` are further fields of that count."""
    return Gauge((Count(measure, slots, **details),), low, high, shape)


def formula(*gauges: Gauge, low: int = 0, high: int | None = 0, pooled: bool = False) -> Formula:
    """Make a formula of counts alone."""
    return Formula(gauges, low, high, pooled=pooled)


def together(requirements: int, slots: tuple[int, ...]) -> Formula:
    """Make the formula that counts the slots in which some requirements meet, but not all."""
    each = (gauge(Measure.BUSY, (slot,), 0, requirements, Shape.PARTIAL) for slot in slots)
    return formula(*each)
