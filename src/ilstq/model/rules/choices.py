"""Rules on the rooms and teachers that a search chooses. A `role` names a requirement's choice."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import TYPE_CHECKING

from ilstq.model import limits
from ilstq.model.errors import InputError, quote
from ilstq.model.forms import Flag, Length, Limit, NameList, Number, Text
from ilstq.model.names import ALL
from ilstq.model.requirement import Block, Choice, Requirement
from ilstq.model.rule import (
    Constraint,
    Deviation,
    RequirementRule,
    ResourceRule,
    View,
    outside,
    rule_class,
    summed,
)
from ilstq.model.rules.lessons import SetRule
from ilstq.model.terms import Distance, Formula, Gauge, Pair, Picked, Shape, Spacing

if TYPE_CHECKING:
    from ilstq.model.instance import Instance


def _with_role(
    constraint: Constraint, school: "Instance", role: str
) -> Iterator[tuple[int, int, Choice]]:
    for member in constraint.members:
        for number, choice in enumerate(school.requirements[member].choices):
            if choice.role == role:
                yield member, number, choice


def _picks(seen: View, member: int, choice: int) -> Iterator[tuple[Block, str | None]]:
    picks = zip(seen.timetable.blocks[member], seen.timetable.chosen[member], strict=True)
    return ((block, names[choice]) for block, names in picks)


def _needs_role(constraint: Constraint, school: "Instance", role: str) -> Constraint | None:
    if role not in school.roles:
        raise InputError(f"no requirement has a choice with the role {quote(role)}")
    return constraint if any(_with_role(constraint, school, role)) else None


@rule_class
class PickRule(RequirementRule):
    """A rule that counts the lessons with a wrong pick. A search never makes one that is hard."""

    @property
    def personal(self) -> bool:
        return True

    def is_wrong(
        self, school: "Instance", requirement: Requirement, choice: Choice, name: str | None
    ) -> bool:
        """Whether a pick breaks the rule. Of the requirement, only its `size` may matter."""
        raise NotImplementedError

    def wrong_picks(self, school: "Instance", member: int, number: int) -> Picked | None:
        """Count the lessons of a requirement whose pick `is_wrong`, for one of its choices."""
        raise NotImplementedError

    def fixed(self, school: "Instance", requirement: Requirement) -> int:
        """The deviation that no choice can change."""
        return 0

    def deviation(self, seen: View) -> Deviation:
        school, (member,) = seen.timetable.instance, seen.constraint.members
        each = school.requirements[member]
        wrong = [
            (block.length, seen.week.cover(block))
            for number, choice in enumerate(each.choices)
            for block, name in _picks(seen, member, number)
            if self.is_wrong(school, each, choice, name)
        ]
        return summed([(self.fixed(school, each), seen.taken), *wrong])

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        (member,) = on.members
        each = school.requirements[member]
        picks = (self.wrong_picks(school, member, number) for number in range(len(each.choices)))
        yield Formula((Gauge(base=self.fixed(school, each)),), picks=tuple(filter(None, picks)))


@rule_class
class Choose(PickRule):
    """Lessons whose pick for `role` is not `among` these names or pools.

    With `optional`, a lesson for which nothing is picked keeps the rule.
    """

    TERM = "wrong_choices"
    UNIT = "lesson{s} without a listed room or teacher"

    among: NameList = ALL
    role: Text = "room"
    optional: Flag = False

    def term(self, kind: str) -> str:
        return self.TERM if self.hard else "choice_costs"

    def describe(self, amount: int) -> str:
        said = super().describe(amount).replace("room or teacher", self.role)
        return said if self.hard else said.replace("a listed", "the preferred")

    def settle(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Constraint | None:
        for _, _, choice in _with_role(on, school, self.role):
            school.expand(choice.kind, self.among)
        return _needs_role(on, school, self.role)

    def is_wrong(
        self, school: "Instance", requirement: Requirement, choice: Choice, name: str | None
    ) -> bool:
        if choice.role != self.role:
            return False
        if name is None:
            return not self.optional
        return name not in school.expand(choice.kind, self.among)

    def wrong_picks(self, school: "Instance", member: int, number: int) -> Picked | None:
        choice = school.requirements[member].choices[number]
        if choice.role != self.role:
            return None
        listed = school.numbers_of(choice.kind, self.among)
        return Picked(member, number, listed, outside=1, unpicked=int(not self.optional))


@rule_class
class Capacity(PickRule):
    """Lessons in a room whose capacity is below their size. A school with capacities has it."""

    TERM = "small_rooms"
    UNIT = "lesson{s} in a room that is too small"

    def settle(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Constraint | None:
        each = school.requirements[on.members[0]]
        return on if each.size and (each.rooms or each.choices) else None

    def is_wrong(
        self, school: "Instance", requirement: Requirement, choice: Choice, name: str | None
    ) -> bool:
        return choice.kind == "room" and name is not None and not school.holds(name, requirement)

    def wrong_picks(self, school: "Instance", member: int, number: int) -> Picked | None:
        return Picked(member, number, school.too_small(school.requirements[member].size), inside=1)

    def fixed(self, school: "Instance", requirement: Requirement) -> int:
        return requirement.lessons * sum(
            not school.holds(r, requirement) for r in requirement.rooms
        )


_TOUCHING = Spacing(Distance.GAP_EITHER_WAY, low=1, other_days=0, in_order=True)
"""Counts 1 for two blocks with no period between them."""


@rule_class
class SameChoice(SetRule):
    """Different picks for `role` above `max`.

    With `touching` it counts, in place of that, every two blocks that touch and differ in theirs.
    """

    TERM = "split_choices"
    UNIT = "change{s} of room or teacher"

    role: Text = "room"
    max: Length = 1
    touching: Flag = False

    @property
    def personal(self) -> bool:
        return True

    def describe(self, amount: int) -> str:
        return super().describe(amount).replace("room or teacher", self.role)

    def settle(
        self, on: Constraint, school: "Instance", peers: Sequence[Constraint]
    ) -> Constraint | None:
        return _needs_role(on, school, self.role)

    def pair_count(self, on: Constraint, school: "Instance") -> int:
        """About how many pairs of blocks it compares."""
        return on.lessons**2 // 2 if self.touching else 0

    def deviation(self, seen: View) -> Deviation:
        week, roles = seen.week, _with_role(seen.constraint, seen.timetable.instance, self.role)
        picks = [
            (block, (choice.kind, name))
            for member, number, choice in roles
            for block, name in _picks(seen, member, number)
            if name
        ]
        if not self.touching:
            return outside(len({name for _, name in picks}), 0, self.max), seen.taken
        placed = [(block, name) for block, name in picks if block.start is not None]
        return summed(
            (_TOUCHING.miss(week.place(a), week.place(b)), [*week.cover(a), *week.cover(b)])
            for (a, one), (b, other) in combinations(placed, 2)
            if one != other
        )

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        roles = [(member, number) for member, number, _ in _with_role(on, school, self.role)]
        if self.touching:
            both = [*combinations(roles, 2), *zip(roles, roles, strict=True)]
            yield Formula(
                pairs=tuple(Pair(a, b, _TOUCHING, choices=(i, k)) for (a, i), (b, k) in both)
            )
            return
        is_used = Gauge(high=None, shape=Shape.PARTIAL)
        picks = tuple(Picked(member, number, outside=1) for member, number in roles)
        yield Formula((is_used,), high=self.max, picks=picks, per_pick=True)


@rule_class
class Workload(ResourceRule):
    """The weekly load outside `min` and `max`, rounded up.

    A lesson is a load of 1, with a slot or without, unless its requirement has `loads`.
    """

    TERM = "workload"
    UNIT = "lesson{s} off the weekly load"

    min: Number = 0
    max: Limit = None

    @property
    def personal(self) -> bool:
        return True

    def _fixed(self, constraint: Constraint, school: "Instance") -> int:
        resource = school.resources[constraint.resource or 0]
        return sum(school.load(member, resource) for member in constraint.members)

    def deviation(self, seen: View) -> Deviation:
        from fractions import Fraction  # slow to load, and few schools have this rule

        school = seen.timetable.instance
        load = Fraction(self._fixed(seen.constraint, school))
        for member, choice, block in seen.timetable.chosen_for(seen.constraint):
            each = school.requirements[member]
            load += Fraction(each.load(each.choices[choice].role) * block.length, each.lessons)
        gaps = self.min - load, Fraction() if self.max is None else load - self.max
        return math.ceil(sum(gap for gap in gaps if gap > 0)), ()

    def terms(self, on: Constraint, school: "Instance") -> Iterable[Formula]:
        from fractions import Fraction

        resource = on.resource or 0
        shares = {}  # what one lesson adds, for each choice that may pick the resource
        for member, number in school.choices_of_kind[school.resources[resource].kind]:
            if self.sees(each := school.requirements[member]):
                load = each.load(each.choices[number].role)
                shares[member, number] = Fraction(load, each.lessons) if each.loads else 1
        unit = math.lcm(*(share.denominator for share in shares.values()))
        fixed = self._fixed(on, school)
        most = fixed + sum(s * school.requirements[m].lessons for (m, _), s in shares.items())
        limits.at_most("fractions of a load", int(max(most, self.min) * unit), limits.WEIGHT)

        among = frozenset([resource])
        picks = tuple(Picked(*offer, among, int(share * unit)) for offer, share in shares.items())
        high = None if self.max is None or self.max > most else self.max * unit
        yield Formula((Gauge(base=fixed * unit),), self.min * unit, high, unit, picks=picks)
