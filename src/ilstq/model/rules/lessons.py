"""Rules on the lessons of one requirement, or of a set of them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ilstq.model import limits
from ilstq.model.errors import InputError, plural, unknown
from ilstq.model.forms import (
    DailyLimit,
    DailyNumber,
    Days,
    Flag,
    Length,
    LengthLimit,
    Lengths,
    Limit,
    NameList,
    Number,
    SlotList,
)
from ilstq.model.names import ALL
from ilstq.model.requirement import Resource
from ilstq.model.rule import (
    Constraint,
    Deviation,
    RequirementRule,
    View,
    outside,
    rule_class,
    summed,
)
from ilstq.model.terms import (
    Count,
    Formula,
    Gauge,
    Measure,
    Picked,
    Shape,
    formula,
    gauge,
    together,
)
from ilstq.model.week import Week

if TYPE_CHECKING:
    from ilstq.model.instance import Instance


@rule_class
class Placed(RequirementRule):
    """Lessons without a slot. A search leaves lessons out only where this rule is soft."""

    TERM = "unplaced_lessons"
    UNIT = "lesson{s} without a slot"
    HARD_WEIGHT = 100_000

    def deviation(self, seen: View) -> Deviation:
        return seen.constraint.lessons - len(seen.taken), ()

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield formula(gauge(Measure.UNPLACED))


@rule_class
class PerDay(RequirementRule):
    """Lessons outside `min` and `max`, summed over the days.

    With `starts` it counts the blocks that start on a day instead. With `group`, or `each`, the
    matching requirements count together. A limit is one number, or one for each of `days`.
    """

    TERM = "daily_excess"
    UNIT = "lesson{s} off the daily limit"

    min: DailyNumber = 0
    max: DailyLimit = None
    days: Days = None
    starts: Flag = False
    group: Flag = False

    @property
    def joint(self) -> bool:
        return bool(self.group or self.each)

    def limits(self, days: int) -> list[tuple[int, int | None]]:
        """The lowest and highest count of each day."""
        lows = [self.min] * days if isinstance(self.min, int) else self.min
        highs = [self.max] * days if self.max is None or isinstance(self.max, int) else self.max
        if not len(lows) == len(highs) == days:
            raise InputError(f"min and max need one number, or one for each of the {days} days")
        return list(zip(lows, highs, strict=True))

    def validate(self, on: Constraint, week: Week) -> None:
        self.limits(len(on.days))

    def misshape(self, lengths: Sequence[int]) -> int:
        if self.starts or self.days is not None or not isinstance(self.max, int):
            return 0
        return sum(outside(length, 0, self.max) for length in lengths)

    def deviation(self, seen: View) -> Deviation:
        counted = seen.taken
        if self.starts:
            counted = [block.start for block in seen.blocks if block.start is not None]
        if not self.min and isinstance(self.max, int) and len(counted) <= self.max:
            return 0, ()
        days = [[slot for slot in counted if slot in day] for day in seen.constraint.days]
        pairs = zip(days, self.limits(len(days)), strict=True)
        return summed((outside(len(day), low, high), day) for day, (low, high) in pairs)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        measure = Measure.BLOCKS if self.starts else Measure.LESSONS
        days = zip(on.days, self.limits(len(on.days)), strict=True)
        yield formula(*(gauge(measure, day, *limits) for day, limits in days))


@rule_class
class Doubles(RequirementRule):
    """Doubles below `min`. Doubles do not overlap: a run of three lessons holds one.

    In a requirement with a choice, a double lies within one block, so that it has one pick.
    That gives way where other rules on its blocks prefer a cut without those doubles.
    """

    TERM = "missing_doubles"
    UNIT = "missing double{s}"

    min: Number

    @property
    def personal(self) -> bool:
        return True

    def misshape(self, lengths: Sequence[int]) -> int:
        return outside(sum(length // 2 for length in lengths), self.min, None)

    def _lie_in_blocks(self, constraint: Constraint, school: "Instance") -> bool:
        (member,) = constraint.members
        if not school.requirements[member].choices:
            return False
        return sum(length // 2 for length in school.shapes[member]) >= min(
            self.min, constraint.lessons // 2
        )

    def deviation(self, seen: View) -> Deviation:
        runs: Sequence[Sequence[int]] = seen.week.runs(seen.busy)
        if self._lie_in_blocks(seen.constraint, seen.timetable.instance):
            runs = [seen.week.cover(block) for block in seen.blocks]
        return self.misshape(list(map(len, runs))), [run[-1] for run in runs if len(run) % 2]

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        if not self._lie_in_blocks(on, school):
            yield formula(gauge(Measure.BLOCKS, None, self.min, None, shortest=2, cut=2))
            return
        # A block holds one double for each of 2, 4, 6 and so on that its length reaches.
        lengths = range(2, on.lessons + 1, 2)
        counts = tuple(Count(Measure.BLOCKS, school.week.open, shortest=n) for n in lengths)
        yield formula(Gauge(counts, self.min, None))


@rule_class
class Blocks(RequirementRule):
    """Blocks of the given `lengths` that the timetable lacks.

    Two blocks that touch are one, unless the requirement has `touch`. Either way, a block keeps
    its picks from its first lesson to its last.
    """

    TERM = "missing_blocks"
    UNIT = "missing block{s}"

    lengths: Lengths

    def validate(self, on: Constraint, week: Week) -> None:
        if sum(self.lengths) != on.lessons:
            raise InputError(f"the blocks {self.lengths} must add up to the {on.lessons} lessons")

    def misshape(self, lengths: Sequence[int]) -> int:
        return (Counter(self.lengths) - Counter(lengths)).total()

    def deviation(self, seen: View) -> Deviation:
        requirement = seen.timetable.instance.requirements[seen.constraint.members[0]]
        deviations = []
        if not requirement.touch:
            deviations.append(self._missing_among(seen.week.runs(seen.busy)))
        if requirement.touch or requirement.choices:
            deviations.append(self._missing_among([seen.week.cover(b) for b in seen.blocks]))
        return max(deviations, key=lambda deviation: deviation[0])

    def _missing_among(self, blocks: Sequence[Sequence[int]]) -> Deviation:
        found = list(map(len, blocks))
        if sorted(found) == sorted(self.lengths):
            return 0, ()
        spare = Counter(found) - Counter(self.lengths)
        blamed = [slot for block in blocks if spare[len(block)] for slot in block]
        return self.misshape(found), blamed

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        requirement = school.requirements[on.members[0]]
        cuts: list[int | None] = []
        if not requirement.touch:
            cuts.append(limits.PERIODS)
        if requirement.touch or requirement.choices:
            cuts.append(None)
        gauges = []
        for part, cut in enumerate(cuts):
            for length, wanted in Counter(self.lengths).items():
                count = Count(Measure.BLOCKS, school.week.open, length, length, cut)
                gauges.append(Gauge((count,), wanted, None, part=part))
        yield formula(*gauges)


@rule_class
class BlockCount(RequirementRule):
    """Blocks of one `length`, outside `min` and `max`."""

    TERM = "block_count"
    UNIT = "block{s} off the limit"

    length: Length
    min: Number = 0
    max: Limit = None

    def misshape(self, lengths: Sequence[int]) -> int:
        return outside(lengths.count(self.length), self.min, self.max)

    def deviation(self, seen: View) -> Deviation:
        return self.misshape([block.length for block in seen.blocks]), seen.taken

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        size = self.length
        yield formula(gauge(Measure.BLOCKS, None, self.min, self.max, shortest=size, longest=size))


@rule_class
class Splits(RequirementRule):
    """Blocks outside the lengths `shortest` to `longest`, plus blocks outside `min` and `max`.

    Under this rule a run longer than `longest` counts as several blocks, the longest first.
    """

    TERM = "splits"
    UNIT = "block{s} of a wrong length or number"

    shortest: Length = 1
    longest: LengthLimit = None
    min: Number = 0
    max: Limit = None

    def misshape(self, lengths: Sequence[int]) -> int:
        wrong = sum(outside(length, self.shortest, self.longest) > 0 for length in lengths)
        return wrong + outside(len(lengths), self.min, self.max)

    def deviation(self, seen: View) -> Deviation:
        return self.misshape([block.length for block in seen.blocks]), seen.taken

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        gauges = [gauge(Measure.BLOCKS, None, self.min, self.max)]
        if self.shortest > 1:
            gauges.append(gauge(Measure.BLOCKS, longest=self.shortest - 1))
        if self.longest is not None:  # and not too short as well, which is counted already
            gauges.append(gauge(Measure.BLOCKS, shortest=max(self.longest + 1, self.shortest)))
        yield formula(*gauges)


@rule_class
class AllowedSlots(RequirementRule):
    """Lessons outside `slots`.

    With `starts`, the lessons of each block that starts outside them; `length` then narrows
    the rule to blocks of that length.
    """

    TERM = "outside_allowed_slots"
    UNIT = "lesson{s} outside the allowed slots"

    slots: SlotList
    starts: Flag = False
    length: LengthLimit = None

    def validate(self, on: Constraint, week: Week) -> None:
        if self.length is not None and not self.starts:
            raise InputError("length applies only together with starts")

    def deviation(self, seen: View) -> Deviation:
        if self.starts:
            blocks = [block for block in seen.blocks if self.length in (None, block.length)]
            wrong = [
                s
                for b in blocks
                if b.start not in seen.constraint.slots
                for s in seen.week.cover(b)
            ]
        else:
            wrong = [slot for slot in seen.taken if slot not in seen.constraint.slots]
        return len(wrong), wrong

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        measure = Measure.BLOCK_LESSONS if self.starts else Measure.LESSONS
        others = frozenset(school.week.open) - on.slots
        yield formula(gauge(measure, others, shortest=self.length or 1, longest=self.length))


@rule_class
class Pin(RequirementRule):
    """Those of `slots` that hold no lesson.

    With `using`, a slot counts for each of these rooms or teachers that is not chosen there.
    """

    TERM = "moved_pins"
    UNIT = "pinned lesson{s} missing"
    HARD_WEIGHT = 100_000

    slots: SlotList
    using: NameList = ()

    @property
    def personal(self) -> bool:
        return bool(self.using)

    def validate(self, on: Constraint, week: Week) -> None:
        if closed := week.select(self.slots) - on.slots:
            raise InputError(f"a lesson is pinned to a closed slot: {week.describe(closed)}")
        if len(on.slots) > on.lessons:
            lessons = plural(on.lessons, "lesson")
            raise InputError(f"{len(on.slots)} slots are pinned for {lessons}")

    def settle(self, on: Constraint, school: "Instance", peers: Sequence[Constraint]) -> Constraint:
        for name in self.using:
            choices = school.requirements[on.members[0]].choices
            if name not in (known := [each for c in choices for each in school.listed(c)]):
                raise InputError(unknown("candidate", name, known))
        return on

    def term(self, kind: str) -> str:
        return self.TERM if self.hard else "moved_lessons"

    def deviation(self, seen: View) -> Deviation:
        if not self.using:
            empty = seen.constraint.slots - seen.busy
            return len(empty), empty
        lessons = seen.timetable.placed[seen.constraint.members[0]]
        kept = sum(
            n in self.using for s, names in lessons if s in seen.constraint.slots for n in names
        )
        return outside(
            kept, len(seen.constraint.slots) * len(self.using), None
        ), seen.constraint.slots

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        if not self.using:
            yield formula(gauge(Measure.BUSY, on.slots, len(on.slots), None))
            return
        (member,) = on.members
        picks = []
        for number, choice in enumerate(school.requirements[member].choices):
            named = (school.numbers.get(Resource(choice.kind, name)) for name in self.using)
            among = frozenset(resource for resource in named if resource is not None)
            picks.append(Picked(member, number, among, inside=1, slots=on.slots))
        yield Formula((Gauge(low=len(on.slots) * len(self.using), high=None),), picks=tuple(picks))


@rule_class
class SetRule(RequirementRule):
    """A rule that measures all its requirements as one set."""

    @property
    def joint(self) -> bool:
        return True


@rule_class
class Together(SetRule):
    """Slots in which some of the matching requirements meet, but not all."""

    TERM = "not_together"
    UNIT = "slot{s} not shared by all"

    def deviation(self, seen: View) -> Deviation:
        each = [{s for block in blocks for s in seen.week.cover(block)} for blocks in seen.members]
        apart = seen.busy - set.intersection(*each)
        return len(apart), apart

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield together(len(on.members), school.week.open)


@rule_class
class AtOnce(SetRule):
    """Lessons above `max` in each of `slots`. By default no two of the set meet at once."""

    TERM = "too_many_at_once"
    UNIT = "lesson{s} too many at once"

    max: Number = 1
    slots: SlotList = ALL

    def deviation(self, seen: View) -> Deviation:
        crowds = Counter(slot for slot in seen.taken if slot in seen.constraint.slots)
        return summed((outside(size, 0, self.max), [slot]) for slot, size in crowds.items())

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        slots = None if len(on.slots) == len(school.week.open) else on.slots
        if self.max:
            yield formula(gauge(Measure.CROWD, slots, longest=self.max), pooled=True)
        else:
            yield formula(gauge(Measure.LESSONS, on.slots))


@rule_class
class SlotsUsed(SetRule):
    """Those of `slots` in which any of the set meets, outside `min` and `max`.

    With `days`, it counts those of them that hold such a slot, such as the terms that a course has.
    """

    TERM = "slots_used"
    UNIT = "slot{s} off the limit"

    min: Number = 0
    max: Limit = None
    slots: SlotList = ALL
    days: Days = None

    def describe(self, amount: int) -> str:
        words = super().describe(amount)
        return words if self.days is None else words.replace("slot", "day")

    def deviation(self, seen: View) -> Deviation:
        used = seen.busy & seen.constraint.slots
        count = len(used)
        if self.days is not None:
            count = sum(not used.isdisjoint(day) for day in seen.constraint.days)
        return outside(count, self.min, self.max), used

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        if self.days is None:
            yield formula(gauge(Measure.BUSY, on.slots, self.min, self.max), pooled=True)
            return
        windows = (on.slots.intersection(day) for day in on.days)
        days = (gauge(Measure.BUSY, window, 0, None, Shape.PARTIAL) for window in windows)
        yield formula(*days, low=self.min, high=self.max, pooled=True)
