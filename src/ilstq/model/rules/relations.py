"""Relations between the blocks of requirements. A block without a slot keeps them all."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, combinations, islice, pairwise, product, starmap
from typing import TYPE_CHECKING, Annotated, Any

from ilstq.model import limits
from ilstq.model.errors import InputError
from ilstq.model.forms import Days, Flag, Limit, Number, word
from ilstq.model.requirement import Requirement
from ilstq.model.rule import (
    Constraint,
    Deviation,
    View,
    rule_class,
    summed,
)
from ilstq.model.rules.lessons import SetRule
from ilstq.model.terms import SAME_SLOT, Distance, Formula, Match, Pair, Place, Spacing
from ilstq.model.week import Week

if TYPE_CHECKING:
    from ilstq.model.instance import Instance
    from ilstq.model.timetable import Timetable


@rule_class
class Relation(SetRule):
    """A rule on pairs of blocks, in the order of its `requirements`, `subjects` or `tags`."""

    @property
    def personal(self) -> bool:
        return True

    @property
    def match(self) -> Match:
        return Match.ALL

    @cached_property
    def spacing(self) -> Spacing:
        """How far apart two blocks should be."""
        raise NotImplementedError

    def miss(self, first: Place, second: Place, others: int) -> Any:
        """By how much two blocks miss the rule, if `others` lessons may lie between them."""
        return self._spacing_around(others).miss(first, second)

    def between(self, on: Constraint, school: "Instance", first: int, second: int) -> int:
        """How many lessons may lie between two members."""
        return 0

    def _spacing_around(self, others: int) -> Spacing:
        return self.spacing._replace(high=others) if others else self.spacing

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        """The members to compare. A member that is paired with itself compares its own blocks."""
        yield from combinations(on.members, 2)
        if self.match is Match.ALL:
            yield from ((m, m) for m in on.members if school.requirements[m].lessons > 1)

    def pair_count(self, on: Constraint, school: "Instance") -> int:
        """How many `pairs` there are, counted only up to the limit on them."""
        return sum(1 for _ in islice(self.pairs(on, school), limits.PAIRS + 1))

    def comparisons(self, on: Constraint, school: "Instance") -> Iterator[Pair]:
        """Each of `pairs`, with how its blocks are compared."""
        spacing, match = self.spacing, self.match
        if getattr(self, "days", None) is not None:
            spacing = spacing._replace(unit=len(school.week.days) // len(on.days))
        return (Pair(first, second, spacing, match) for first, second in self.pairs(on, school))

    def in_steps(self, on: Constraint, school: "Instance") -> Iterator[tuple[int, int]]:
        """Each member with each that the next name stands for."""
        steps: list[Sequence[int]] = [[member] for member in on.members]
        if len(self.requirements) < 2 and len(names := self.subjects or self.tags) > 1:
            each = {member: school.requirements[member] for member in on.members}
            held = {m: (r.subject,) if self.subjects else r.tags for m, r in each.items()}
            steps = [[member for member in each if name in held[member]] for name in names]
        for before, after in pairwise(steps):
            yield from ((one, other) for one, other in product(before, after) if one != other)

    def validate(self, on: Constraint, week: Week) -> None:
        if getattr(self, "days", None) is not None and not _are_equal_runs(on.days, week):
            raise InputError("its days must be runs of equally many whole days that fill the week")

    def settle(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Constraint | None:
        if next(iter(self.pairs(on, school)), None):
            return on
        if self.each:
            return None
        raise InputError("a relation needs at least two members")

    def deviation(self, seen: View) -> Deviation:
        pairs = self.comparisons(seen.constraint, seen.timetable.instance)
        return summed(_deviation(pair, seen.timetable) for pair in pairs)

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        yield Formula(pairs=tuple(self.comparisons(on, school)))


def _are_equal_runs(windows: Sequence[tuple[int, ...]], week: Week) -> bool:
    if not windows or len(week.days) % len(windows):
        return False
    unit = len(week.days) // len(windows)
    runs = (week.by_day[first : first + unit] for first in range(0, len(week.days), unit))
    return list(windows) == [tuple(chain.from_iterable(run)) for run in runs]


def _deviation(pair: Pair, timetable: "Timetable") -> Deviation:
    """By how much the blocks of two requirements miss their spacing."""
    week = timetable.instance.week
    firsts, seconds = timetable.places[pair.first], timetable.places[pair.second]
    filled = {slot for member in pair.through for slot, _ in timetable.placed[member]}

    def miss(one: Place, other: Place) -> Deviation:
        amount = int(pair.spacing.miss(one, other))
        if pair.through and not amount:
            earlier, later = sorted([one, other])
            amount = not filled.issuperset(week.open[earlier.rank + earlier.length : later.rank])
        if not amount:
            return 0, ()
        return amount, [s for p in (one, other) for s in week.open[p.rank : p.rank + p.length]]

    def nearest(these: Sequence[Place], those: Sequence[Place]) -> Deviation:
        return summed(min((miss(one, other) for other in those), key=_amount) for one in these)

    if pair.first == pair.second:
        return summed(starmap(miss, combinations(firsts, 2)))
    if pair.match is Match.ALL or not (firsts and seconds):
        return summed(starmap(miss, product(firsts, seconds)))
    if pair.match is Match.NEAREST:
        return nearest(firsts, seconds)
    if pair.match is Match.MUTUAL:
        return max(nearest(firsts, seconds), nearest(seconds, firsts), key=_amount)
    blocks = [*timetable.blocks[pair.first], *timetable.blocks[pair.second]]
    if any(block.start is None for block in blocks):
        return 0, ()
    return miss(max(firsts, key=lambda place: place.rank + place.length), seconds[0])


def _amount(deviation: Deviation) -> int:
    return deviation[0]


@rule_class
class DaysApart(Relation):
    """For every two blocks, the days between them outside `min` and `max`. One day is 0 apart.

    With `days`, it counts in those runs of whole days, such as terms, or pairs of half days.
    """

    TERM = "days_apart"
    UNIT = "day{s} off the distance"

    min: Number = 0
    max: Limit = None
    days: Days = None

    @cached_property
    def spacing(self) -> Spacing:
        return Spacing(Distance.DAYS, self.min, self.max)


@rule_class
class PeriodsApart(Relation):
    """For every two blocks on one day, the periods between them below `min`.

    With `ordered`, only where a member comes before the next one. With `group`, the lessons of
    each tag or subject that it names are a group, and only those of different groups are parted.
    Blocks that overlap are as close as the shorter way to part them; with `starts`, the block
    that starts first counts as the earlier, and at equal starts the member that is named later.
    """

    TERM = "periods_apart"
    UNIT = "period{s} too close"

    min: Number = 1
    ordered: Flag = False
    group: Flag = False
    starts: Flag = False

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        if self.ordered:
            return self.in_steps(on, school)
        pairs = super().pairs(on, school)
        if not self.group:
            return pairs
        groups = {member: self._groups_of(school.requirements[member]) for member in on.members}
        return ((one, other) for one, other in pairs if len(groups[one] | groups[other]) > 1)

    def _groups_of(self, requirement: Requirement) -> set[str]:
        """Unless the rule names several tags or subjects, each requirement is its own group."""
        if len(self.tags) > 1:
            return set(requirement.tags).intersection(self.tags)
        return {requirement.subject if len(self.subjects) > 1 else requirement.name}

    @cached_property
    def spacing(self) -> Spacing:
        if self.ordered:
            return Spacing(Distance.GAP, self.min, other_days=0, in_order=True)
        distance = Distance.GAP_FROM_EARLIER if self.starts else Distance.GAP_EITHER_WAY
        return Spacing(distance, self.min, other_days=0)


@rule_class
class SameStart(Relation):
    """For every two members, the blocks of the first that share their start with no block of the
    second. `part` is what they share: the "slot", the "day" or the "period"."""

    TERM = "different_starts"
    UNIT = "block{s} with another start"

    part: Annotated[str, word("slot", "day", "period")] = "slot"

    @property
    def match(self) -> Match:
        return Match.NEAREST

    @cached_property
    def spacing(self) -> Spacing:
        if self.part == "slot":
            return SAME_SLOT
        return Spacing(Distance.DAYS if self.part == "day" else Distance.STARTS, 0, 0, once=True)


@rule_class
class BackToBack(Relation):
    """For every two members, the blocks that lie in no run of the set with one of the other.

    Closed slots may lie within a run. With `ordered`, each member follows the one before. With
    `daily` it counts, in place of that, every two blocks that share a day and do not touch.
    `days` are as for `DaysApart`, and matter only with `daily`.
    """

    TERM = "not_back_to_back"
    UNIT = "block{s} not back to back"

    ordered: Flag = False
    daily: Flag = False
    days: Days = None

    def validate(self, on: Constraint, week: Week) -> None:
        if self.days is not None and not self.daily:
            raise InputError("days need daily")
        super().validate(on, week)

    @property
    def match(self) -> Match:
        if self.daily:
            return Match.ALL
        return Match.NEAREST if self.ordered else Match.MUTUAL

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        return self.in_steps(on, school) if self.ordered else super().pairs(on, school)

    @cached_property
    def spacing(self) -> Spacing:
        if self.daily:
            distance = Distance.GAP if self.ordered else Distance.GAP_EITHER_WAY
        else:
            distance = Distance.OPEN_GAP if self.ordered else Distance.OPEN_GAP_EITHER_WAY
        return Spacing(distance, 0, 0, once=True, other_days=0 if self.daily else 1)

    def between(self, on: Constraint, school: "Instance", first: int, second: int) -> int:
        ends = school.requirements[first].lessons + school.requirements[second].lessons
        return 0 if self.ordered or self.daily else on.lessons - ends

    def comparisons(self, on: Constraint, school: "Instance") -> Iterator[Pair]:
        if self.ordered or self.daily or len(on.members) == 2:
            yield from super().comparisons(on, school)
            return
        requirements = {member: school.requirements[member] for member in on.members}
        one_block_each = all(r.lessons == 1 or len(r.blocks) == 1 for r in requirements.values())
        for first, second in self.pairs(on, school):
            if one_block_each:  # then no two are further apart than the others are long
                spacing = self._spacing_around(self.between(on, school, first, second))
                yield Pair(first, second, spacing, self.match)
            else:
                spacing = self.spacing._replace(high=None)
                yield Pair(first, second, spacing, self.match, through=on.members)


@rule_class
class InOrder(Relation):
    """The slots from the end of each member to the start of the next, outside `min` and `max`.

    With `daily`, the order holds only among blocks that share a day.
    """

    TERM = "out_of_order"
    UNIT = "slot{s} out of order"

    min: Number = 0
    max: Limit = None
    daily: Flag = False

    @property
    def match(self) -> Match:
        return Match.ALL if self.daily else Match.ENDS

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        return self.in_steps(on, school)

    @cached_property
    def spacing(self) -> Spacing:
        other_days = 0 if self.daily else None
        return Spacing(Distance.OPEN_GAP, self.min, self.max, other_days=other_days)


@rule_class
class EndsDay(Relation):
    """Blocks that end later on the same day than one of a requirement's, in any of its classes."""

    TERM = "not_last"
    UNIT = "later block{s} on the day"

    @property
    def joint(self) -> bool:
        return False

    def settle(self, on: Constraint, school: "Instance", peers: Sequence[Constraint]) -> Constraint:
        return on

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        (member,) = on.members
        classes = [each for each in school.occupies[member] if each.kind == "class"]
        others = {other for each in classes for other in school.attends[each]} - {member}
        return ((member, other) for other in sorted(others))

    @cached_property
    def spacing(self) -> Spacing:
        return Spacing(Distance.ENDS, high=0, once=True, other_days=0)
