"""The plain scorer: slow, short, and able to explain a cost."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeAlias

from ilstq.model.collector import collector_paused
from ilstq.model.errors import some_of
from ilstq.model.places import ByKind
from ilstq.model.pupils import Kind
from ilstq.model.requirement import Block, Resource
from ilstq.model.rule import Constraint, View, penalise
from ilstq.model.timetable import Timetable

_Lessons: TypeAlias = tuple[list[Sequence[Block]], list[Block], list[int], set[int]]

_MOST_OPTIONS = 4  # that a message names


@dataclass(frozen=True)
class Violation:
    """One rule missed by one resource, requirement or group.

    Attributes:
        term: Its entry in the breakdown.
        deviation, cost: By how much it is missed, and what that costs. In a class whose splits
            cross, the deviation is that of the pupil who is worst off, and the cost is that of all.
        resource: Whom a rule on resources applies to, else None.
        requirements: The indexes of the requirements involved.
        slots: The day and period of each slot to blame.
        message: All of this in a sentence.
        name: The rule's own name, if it has one.
    """

    term: str
    hard: bool
    deviation: int
    cost: int
    resource: Resource | None
    requirements: tuple[int, ...]
    slots: tuple[tuple[str, str], ...]
    message: str
    name: str = ""

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Evaluation:
    """The cost of a timetable. Timetables rank by `(hard, soft)`.

    Attributes:
        hard, soft: The weighted cost of the hard rules, and of the soft ones.
        breakdown: Each term's total deviation.
        costs: Each term's weighted cost.
        violations: Everything that costs or counts, hard rules first.
    """

    hard: int
    soft: int
    breakdown: dict[str, int]
    costs: dict[str, int]
    violations: tuple[Violation, ...]

    @property
    def cost(self) -> int:
        return self.hard + self.soft

    @property
    def feasible(self) -> bool:
        return self.hard == 0

    def __repr__(self) -> str:
        return f"<Evaluation: cost {self.cost}, {'' if self.feasible else 'in'}feasible>"


@collector_paused()
def score(timetable: Timetable) -> Evaluation:
    """Measure a timetable against every constraint of its school."""
    violations = sorted(_Scorer(timetable).violations(), key=lambda each: not each.hard)
    breakdown = dict.fromkeys((constraint.term for constraint in timetable.instance.constraints), 0)
    costs = dict(breakdown)
    for each in violations:
        breakdown[each.term] += each.deviation
        costs[each.term] += each.cost
    broken = sum(each.cost for each in violations if each.hard)
    return Evaluation(broken, sum(costs.values()) - broken, breakdown, costs, tuple(violations))


@collector_paused()
def violations_by_constraint(timetable: Timetable) -> dict[int, Violation]:
    """Return how a timetable misses each of its school's `constraints`, by their place there."""
    return dict(_Scorer(timetable).by_constraint())


class _Miss(NamedTuple):
    """How a timetable misses a constraint."""

    constraint: Constraint
    amount: int
    cost: int
    members: tuple[int, ...]
    slots: frozenset[int]


class _Scorer:
    def __init__(self, timetable: Timetable) -> None:
        self.timetable, self.school = timetable, timetable.instance
        self.slots = timetable.slots
        self.lessons_of, self.spelt = cache(self._lessons_of), cache(self._spelt)

    def violations(self) -> Iterator[Violation]:
        school = self.school
        for constraint in school.constraints:
            if not school.is_divided(constraint) and (miss := self._measure(constraint)):
                yield self._violation(miss, constraint.rule.describe(miss.amount))
        # The school's constraints on divided classes trust that tied options meet together.
        # Here, options are alike only if they really do.
        by_kind = ByKind(school, school.divided_places, self.timetable.blocks.__getitem__)
        for place in school.divided_places:
            misses: dict[type, list[tuple[_Miss, Kind]]] = defaultdict(list)
            for constraint, kind in by_kind.each(place):
                if miss := self._measure(constraint):
                    misses[type(constraint.rule)].append((miss, kind))
            yield from (self._of_class(place, found) for found in misses.values())

    def by_constraint(self) -> Iterator[tuple[int, Violation]]:
        for number, constraint in enumerate(self.school.constraints):
            if miss := self._measure(constraint):
                yield number, self._violation(miss, constraint.rule.describe(miss.amount))

    def _measure(self, constraint: Constraint) -> _Miss | None:
        timetable, week, involved = self.timetable, self.school.week, constraint.members
        members, blocks, taken, busy = self.lessons_of(constraint.members)
        if constraint.resource is not None and (chosen := timetable.chosen_for(constraint)):
            blocks = blocks + [block for _, _, block in chosen]
            taken = taken + [slot for _, _, block in chosen for slot in week.cover(block)]
            busy, involved = set(taken), tuple(dict.fromkeys([*involved, *(c[0] for c in chosen)]))
        amount, blamed = constraint.rule.deviation(
            View(week, constraint, members, blocks, taken, busy, timetable)
        )
        if not amount:
            return None
        cost = constraint.weight * penalise(amount, constraint.rule.penalty)
        return _Miss(constraint, int(amount), cost, involved, frozenset(blamed))

    def _of_class(self, place: Constraint, found: Sequence[tuple[_Miss, Kind]]) -> Violation:
        """One violation for all the kinds of pupil in a class that miss a rule."""
        amounts = Counter[Kind]()
        for miss, kind in found:
            amounts[kind] += miss.amount
        names = frozenset[str]().union(*(kind.names for kind in amounts))
        total = _Miss(
            constraint=found[0][0].constraint,
            amount=max(amounts.values()),
            cost=sum(miss.cost for miss, _ in found),
            members=tuple(m for m in self.school.pupils.members(names) if m in place.members),
            slots=frozenset[int]().union(*(miss.slots for miss, _ in found)),
        )
        words = total.constraint.rule.describe(total.amount)
        if len(set(amounts.values())) > 1:
            words = f"up to {words}"
        return self._violation(total, words, self._which_pupils(place, list(amounts), names))

    def _which_pupils(self, place: Constraint, kinds: list[Kind], names: frozenset[str]) -> str:
        """The end of a message, if these kinds, with these options, are not the whole class."""
        pupils, name = self.school.pupils, self.school.resources[place.resource or 0].name
        everyone = pupils.kinds(name, lambda member: None)
        if sum(k.combinations for k in kinds) == sum(k.combinations for k in everyone):
            return ""
        splits = [split for split in pupils.splits_of[name] if not names.issuperset(split.options)]
        options = [option for split in splits for option in split.options if option in names]
        if not options:
            return ", for some pupils"
        return f", for pupils of {some_of(list(dict.fromkeys(options)), _MOST_OPTIONS)}"

    def _violation(self, miss: _Miss, words: str, whom: str = "") -> Violation:
        constraint, (slots, when) = miss.constraint, self.spelt(miss.slots)
        name = f" [{constraint.rule.name}]" if constraint.rule.name else ""
        return Violation(
            term=constraint.term,
            hard=bool(constraint.rule.hard),
            deviation=miss.amount,
            cost=miss.cost,
            resource=None
            if constraint.resource is None
            else self.school.resources[constraint.resource],
            requirements=miss.members,
            slots=slots,
            message=f"{constraint.who}: {words}{when}{whom}{name}",
            name=constraint.rule.name,
        )

    def _lessons_of(self, members: tuple[int, ...]) -> _Lessons:
        each = [self.timetable.blocks[member] for member in members]
        taken = [slot for member in members for slot in self.slots[member]]
        return each, [block for blocks in each for block in blocks], taken, set(taken)

    def _spelt(self, slots: frozenset[int]) -> tuple[tuple[tuple[str, str], ...], str]:
        week = self.school.week
        return tuple(map(week.names, sorted(slots))), f" at {week.describe(slots)}" if slots else ""
