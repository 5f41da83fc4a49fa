"""Turns a rule at one place into the constraints that measure it there.

Usually that is one. On a class that splits divide, it is one for each kind of pupil.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

from ilstq.model import rules
from ilstq.model.names import as_list, means_all
from ilstq.model.pupils import Kind, Likeness, check_kinds
from ilstq.model.requirement import Resource
from ilstq.model.rule import Constraint, FittedRule, Rule
from ilstq.model.week import Slots, Week

if TYPE_CHECKING:
    from ilstq.model.instance import Instance


def slots_and_days(rule: Rule, week: Week) -> tuple[frozenset[int], tuple[tuple[int, ...], ...]]:
    """The open slots that a rule's `slots` name, and those of each of its `days`."""

    def select(slots: Slots) -> frozenset[int]:
        return week.select(slots).intersection(week.open)

    named, days = getattr(rule, "slots", None), getattr(rule, "days", None)
    slots = frozenset[int]() if named is None else select(named)
    if days is None:
        return slots, week.by_day
    return slots, tuple(tuple(sorted(select(day))) for day in as_list(days))


def term_and_weight(rule: Rule, kind: str, school: "Instance") -> tuple[str, int]:
    """What a rule counts as, and weighs, on a resource of this kind."""
    term = rule.counts_as or rule.term(kind)
    usual = rule.HARD_WEIGHT if rule.hard else 1
    weight = school.weights.get(term, usual if rule.weight is None else rule.weight)
    return term, max(weight, 1) if rule.hard else weight  # so that hard cost 0 means feasible


def settle(
    constraint: Constraint, school: "Instance", peers: Sequence[Constraint]
) -> list[Constraint]:
    """The constraints that one stands for, given all the `peers` on the same resource."""
    if not isinstance(constraint.rule, FittedRule):
        settled = constraint.rule.settle(constraint, school, peers)
        return [] if settled is None else [settled]
    others = [each for peer in peers if (each := peer.rule.settle(peer, school, peers))]
    found = []
    for rule in constraint.rule.fit(constraint, school, others):
        term, weight = term_and_weight(
            rule, school.resources[constraint.resource or 0].kind, school
        )
        slots, days = slots_and_days(rule, school.week)
        found.append(
            constraint._replace(rule=rule, term=term, weight=weight, slots=slots, days=days)
        )
    return found


def ties(constraints: Iterable[Constraint], school: "Instance") -> Likeness:
    """Requirements are alike if they have the same slots in every feasible timetable."""
    tied: dict[int, frozenset[int]] = {}
    for constraint in constraints if school.divided else ():
        if isinstance(constraint.rule, rules.Together) and constraint.rule.hard:
            members = frozenset(constraint.members).union(
                *(tied.get(m, ()) for m in constraint.members)
            )
            tied.update(dict.fromkeys(members, members))
    return lambda member: (tied.get(member, member), school.requirements[member].lessons)


class ByKind:
    """Applies rules to the kinds of pupil in the classes that splits divide.

    Args:
        places: Each rule on each such class, as if one pupil took all its options.
        likeness: Which requirements count as having the same slots.
    """

    def __init__(self, school: "Instance", places: Iterable[Constraint], likeness: Likeness):
        self.school, self.likeness = school, likeness
        self._whom = cache(self._whom_of)
        self._counts = Counter[int]()
        self._peers: dict[int | None, list[tuple[Constraint, frozenset[str] | None]]] = {}
        for constraint in places:
            self._peers.setdefault(constraint.resource, []).append(
                (constraint, self._whom(constraint.rule.classes))
            )

    def each(self, place: Constraint) -> Iterator[tuple[Constraint, Kind]]:
        """The constraints on each kind of pupil, weighted by its number of combinations."""
        school, rule, seen = self.school, place.rule, set(place.members)
        peers = self._peers[place.resource]

        def likeness(member: int) -> Hashable:
            if member not in seen:
                return None
            return self.likeness(member), rule.likeness(school.requirements[member])

        whom = self._whom(rule.classes)
        watched = [] if whom is None else [whom]
        if isinstance(rule, FittedRule) or type(rule).settle is not Rule.settle:
            watched += _watched_by(peers)
        name = school.resources[place.resource or 0].name
        kinds = school.pupils.kinds(name, likeness, watched)
        self._counts[id(rule)] += len(kinds)
        check_kinds(self._counts[id(rule)])
        for kind in (kind for kind in kinds if _holds(whom, kind)):
            members = tuple(m for m in school.pupils.members(kind.sample) if m in seen)
            lessons = sum(school.requirements[member].lessons for member in members)
            own = [peer for peer, theirs in peers if _holds(theirs, kind)]
            for constraint in settle(place._replace(members=members, lessons=lessons), school, own):
                yield constraint._replace(weight=constraint.weight * kind.combinations), kind

    def merged(self, place: Constraint) -> list[Constraint]:
        """The same, with one constraint for kinds that turn out to be measured alike."""
        found: dict[Hashable, Constraint] = {}
        for constraint, _ in self.each(place):
            requirements = self.school.requirements
            lessons = (
                (self.likeness(m), constraint.rule.likeness(requirements[m]))
                for m in constraint.members
            )
            key = (
                constraint.rule,
                constraint.slots,
                constraint.days,
                frozenset(Counter(lessons).items()),
            )
            first = found.get(key)
            found[key] = (
                constraint
                if first is None
                else first._replace(weight=first.weight + constraint.weight)
            )
        return list(found.values())

    def _whom_of(self, classes: Sequence[str]) -> frozenset[str] | None:
        """The smallest groups that some names stand for, or None for everybody."""
        school = self.school
        if means_all(classes, school.classes):
            return None
        return frozenset(part.name for n in classes for part in school.parts(Resource("class", n)))


def _holds(whom: frozenset[str] | None, kind: Kind) -> bool:
    return whom is None or not whom.isdisjoint(kind.sample)


def _watched_by(
    peers: Iterable[tuple[Constraint, frozenset[str] | None]],
) -> list[frozenset[str]]:
    """For each lunch and each absence that is not everybody's, whose it is.

    These are the rules that bear on others: neither makes an idle period.
    """
    found: dict[Rule, frozenset[str]] = {}
    for peer, whom in peers:
        if whom is not None and isinstance(peer.rule, rules.Lunch | rules.Unavailable):
            rule = replace(peer.rule, classes=(), name="")
            found[rule] = whom.union(found.get(rule, ()))
    return list(found.values())
