"""Relations between the blocks of requirements. A block without a slot keeps them all.

Each `miss` is plain arithmetic, so that it works on two blocks and on arrays of every two places.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import combinations, islice, pairwise, product
from typing import TYPE_CHECKING, Annotated, Any

from ilstq.model import limits
from ilstq.model.errors import InputError
from ilstq.model.forms import Flag, Limit, Number, word
from ilstq.model.requirement import Requirement
from ilstq.model.rule import (
    Constraint,
    Deviation,
    RequirementRule,
    View,
    forms_of,
    rule_class,
    summed,
)
from ilstq.model.rules.lessons import SetRule
from ilstq.model.terms import Match, Miss, Pair, Place, Term

if TYPE_CHECKING:
    from ilstq.model.instance import Instance
    from ilstq.model.timetable import Timetable


def above_0(number: Any) -> Any:
    return number * (number > 0)


def periods_between(first: Place, second: Place) -> Any:
    """From the end of one block to the start of the other, if they share a day."""
    return second.period - first.period - first.length


@lru_cache(maxsize=1024)
def _miss(kind: type["Relation"], settings: tuple[tuple[str, Any], ...], others: int) -> Miss:
    """A relation's `miss`, without the names and weights that do not bear on it."""
    return partial(kind(**dict(settings)).miss, others=others)


@cache
def _own_fields(kind: type) -> list[str]:
    return sorted(forms_of(kind).keys() - forms_of(RequirementRule).keys())


@rule_class
class Relation(SetRule):
    """A rule on pairs of blocks, in the order of its `requirements`, `subjects` or `tags`."""

    @property
    def personal(self) -> bool:
        return True

    @property
    def match(self) -> Match:
        return Match.ALL

    def miss(self, first: Place, second: Place, others: int) -> Any:
        """By how much two blocks miss the rule. `others` is what `between` returns."""
        raise NotImplementedError

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        """The members to compare. A member that is paired with itself compares its own blocks."""
        yield from combinations(on.members, 2)
        if self.match is Match.ALL:
            yield from ((m, m) for m in on.members if school.requirements[m].lessons > 1)

    def pair_count(self, on: Constraint, school: "Instance") -> int:
        """How many `pairs` there are, counted only up to the limit on them."""
        return sum(1 for _ in islice(self.pairs(on, school), limits.PAIRS + 1))

    def between(self, on: Constraint, school: "Instance", first: int, second: int) -> int:
        """How many lessons may lie between two members."""
        return 0

    def in_steps(self, on: Constraint, school: "Instance") -> Iterator[tuple[int, int]]:
        """Each member with each that the next name stands for."""
        steps: list[Sequence[int]] = [[member] for member in on.members]
        if len(self.requirements) < 2 and len(names := self.subjects or self.tags) > 1:
            each = {member: school.requirements[member] for member in on.members}
            held = {m: (r.subject,) if self.subjects else r.tags for m, r in each.items()}
            steps = [[member for member in each if name in held[member]] for name in names]
        for before, after in pairwise(steps):
            yield from ((one, other) for one, other in product(before, after) if one != other)

    def settle(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Constraint | None:
        if next(iter(self.pairs(on, school)), None):
            return on
        if self.each:
            return None
        raise InputError("a relation needs at least two members")

    def deviation(self, seen: View) -> Deviation:
        on, timetable, slots = seen.on, seen.timetable, seen.week.open
        missed = []
        for first, second in self.pairs(on, timetable.instance):
            others = self.between(on, timetable.instance, first, second)
            for both in self._compared(timetable, first, second, others):
                if amount := int(self.miss(*both, others)):
                    missed.append((amount, [s for p in both for s in slots[p.rank :][: p.length]]))
        return summed(missed)

    def _compared(
        self, timetable: "Timetable", first: int, second: int, others: int
    ) -> Iterable[tuple[Place, Place]]:
        firsts, seconds, match = timetable.places[first], timetable.places[second], self.match
        if first == second:
            return combinations(firsts, 2)
        if match is Match.ALL or not seconds:
            return product(firsts, seconds)
        if match is Match.NEAREST:
            return ((a, min(seconds, key=partial(self.miss, a, others=others))) for a in firsts)
        if len(firsts + seconds) < sum(len(timetable.blocks[each]) for each in (first, second)):
            return ()
        return [(max(firsts, key=lambda place: place.rank + place.length), seconds[0])]

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Term]:
        kind: type = type(self)
        settings = tuple([(key, getattr(self, key)) for key in _own_fields(kind)])
        match = self.match
        pairs = [
            Pair(a, b, _miss(kind, settings, self.between(on, school, a, b)), match)
            for a, b in self.pairs(on, school)
        ]
        yield Term(pairs=tuple(pairs))


@rule_class
class DaysApart(Relation):
    """For every two blocks, the days between them outside `min` and `max`. One day is 0 apart."""

    TERM = "days_apart"
    UNIT = "day{s} off the distance"

    min: Number = 0
    max: Limit = None

    def miss(self, first: Place, second: Place, others: int) -> Any:
        days = abs(first.day - second.day)
        return above_0(self.min - days) + (0 if self.max is None else above_0(days - self.max))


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

    def miss(self, first: Place, second: Place, others: int) -> Any:
        gap, reverse = periods_between(first, second), periods_between(second, first)
        if self.ordered:
            return (first.day == second.day) * (gap >= 0) * above_0(self.min - gap)
        is_reversed = second.period <= first.period if self.starts else reverse > gap
        gap = gap + is_reversed * (reverse - gap)
        return (first.day == second.day) * above_0(self.min - gap)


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

    def miss(self, first: Place, second: Place, others: int) -> Any:
        day, period = first.day != second.day, first.period != second.period
        return {"day": day, "period": period, "slot": day | period}[self.part]


@rule_class
class BackToBack(Relation):
    """Blocks that the other members do not join in one run. Closed slots may lie between.

    With `ordered`, each member follows the one before. With `daily` it counts, in place of that,
    every two blocks that share a day and do not touch.
    """

    TERM = "not_back_to_back"
    UNIT = "block{s} not back to back"

    ordered: Flag = False
    daily: Flag = False

    @property
    def match(self) -> Match:
        return Match.ALL if self.daily else Match.NEAREST

    def pairs(self, on: Constraint, school: "Instance") -> Iterable[tuple[int, int]]:
        return self.in_steps(on, school) if self.ordered else super().pairs(on, school)

    def between(self, on: Constraint, school: "Instance", first: int, second: int) -> int:
        ends = school.requirements[first].lessons + school.requirements[second].lessons
        return 0 if self.ordered or self.daily else on.lessons - ends

    def miss(self, first: Place, second: Place, others: int) -> Any:
        def astray(one: Place, other: Place) -> Any:
            gap = periods_between(one, other) if self.daily else other.rank - one.rank - one.length
            return (gap < 0) | (gap > others)

        apart = astray(first, second) & (bool(self.ordered) | astray(second, first))
        if self.daily:
            return apart & (first.day == second.day)
        return apart | (first.day != second.day)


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

    def miss(self, first: Place, second: Place, others: int) -> Any:
        gap = second.rank - first.rank - first.length
        amount = above_0(self.min - gap) + (0 if self.max is None else above_0(gap - self.max))
        return amount * (first.day == second.day) if self.daily else amount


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

    def miss(self, first: Place, second: Place, others: int) -> Any:
        later = second.period + second.length > first.period + first.length
        return later & (first.day == second.day)
