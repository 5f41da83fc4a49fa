"""Numbers the units, the picks and the owners of a school: whatever has busy periods."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain, pairwise, starmap
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from ilstq.layout.courses import Course
from ilstq.model import limits, rules
from ilstq.model.instance import Instance
from ilstq.model.requirement import Resource
from ilstq.model.rule import Constraint
from ilstq.model.rules.choices import PickRule

Offer: TypeAlias = tuple[int, int]
"""A requirement and one of its choices."""


class LessonSet(NamedTuple):
    """Lessons that a rule looks at as if they were one resource's."""

    members: tuple[int, ...]
    offers: tuple[Offer, ...] = ()  # these belong to it while they pick ...
    resource: Resource | None = None  # ... this

    @classmethod
    def of(cls, on: Constraint, school: Instance) -> "LessonSet":
        offers = () if on.resource is None else tuple(school.offered_to(on))
        resource = school.resources[on.resource or 0] if offers else None
        return cls(tuple(sorted(on.members)), offers, resource)


class Menu(NamedTuple):
    """The options of a choice: the cheapest first."""

    names: tuple[str | None, ...]
    cheap: int
    first: int  # in `Owners.options`


class Owners:
    """See `school.pxd` for the order of the numbers.

    Attributes:
        owner_of: The owner of each resource and set that any lesson may occupy.
        course_of: For each requirement, the index of its course.
        units_of: Gives the numbers of a requirement's units.
        first_unit: For each course, the number of its first unit.
        picks_of: The variable of each choice in each unit of its course. None for one candidate.
    """

    def __init__(self, school: Instance, courses: Sequence[Course], sets: Iterable[LessonSet]):
        self.school, self.courses = school, courses
        self.course_of = {m: index for index, course in enumerate(courses) for m in course.members}
        self.first_unit = [1]
        for course in courses:
            self.first_unit.append(self.first_unit[-1] + len(course.units))
        self.unit_count = self.first_unit[-1]
        units = list(starmap(range, pairwise(self.first_unit)))
        self.units_of = {m: units[index] for m, index in self.course_of.items()}.__getitem__

        self._sets_of: dict[Hashable, list[LessonSet]] = defaultdict(list)
        self._in_sets = set[Offer]()
        for each in dict.fromkeys(sets):
            self._in_sets.update(each.offers)
            for key in (*each.members, *((offer, each.resource) for offer in each.offers)):
                self._sets_of[key].append(each)
        self.open_choices = [self._open_choices(c) if school.roles else [] for c in courses]
        self._number()
        self._lay_out_picks()

    def course_at(self, unit: int) -> range:
        """The units of the course that starts with this one."""
        return range(unit, self.first_unit[bisect_right(self.first_unit, unit)])

    def _open_choices(self, course: Course) -> list[Offer]:
        return [
            (member, number)
            for member in course.members
            for number, names in enumerate(self.school.candidates[member])
            if len(names) > 1
        ]

    def _likeness(self, offer: Offer) -> Hashable:
        """Equal for two offers whose picks occupy the same."""
        member, number = offer
        kind = self.school.requirements[member].choices[number].kind
        return offer if offer in self._in_sets else (kind, self.school.candidates[member][number])

    def _brings(self, offer: Offer, name: str | None) -> list[Hashable]:
        """What a pick occupies."""
        resource = Resource(self.school.requirements[offer[0]].choices[offer[1]].kind, name or "")
        return [resource, *self._sets_of.get((offer, resource), ())] if name else []

    def _number(self) -> None:
        """Number by first use, so that names without lessons change nothing."""
        school, held = self.school, list[list[Hashable]]()
        for course in self.courses:
            held.append([each for each in course.resources if each not in school.divided])
            for member in course.members:
                held[-1] += self._sets_of.get(member, ())
                for number, names in enumerate(school.candidates[member]):
                    held[-1] += self._brings((member, number), names[0]) if len(names) == 1 else ()
        unlike = {self._likeness(offer): offer for offer in chain.from_iterable(self.open_choices)}
        offered = dict.fromkeys(
            each
            for member, choice in unlike.values()
            for name in school.candidates[member][choice]
            for each in self._brings((member, choice), name)
        )
        users = Counter(chain(*held, offered, offered))
        # A room that one course has to itself is busy exactly when that course is. And smallest
        # groups that have the same lessons are one owner.
        private = {r for r in school.resources if r.kind == "room" and users[r] == 1}
        twins, first_with = {}, dict[tuple[int, ...], Resource]()
        groups = (school.parts(Resource("class", name)) for name in school.groups)
        for part in dict.fromkeys(chain.from_iterable(groups)):
            if users[part] == len(school.attends[part]) and part not in offered:
                first = first_with.setdefault(school.attends[part], part)
                twins.update({part: first} if first != part else {})
        dropped = private.union(twins)
        kept = [
            [each for each in owners if each not in dropped] or [index]
            for index, owners in enumerate(held)  # an index stands in if there is none
        ]
        used = dict.fromkeys(chain(*kept, offered))
        pupils = {LessonSet(on.members) for on in school.constraints if school.is_divided(on)}
        classes = [
            each
            for each in used
            if each in pupils or (isinstance(each, Resource) and each.kind == "class")
        ]
        self.owner_of = {each: n for n, each in enumerate(dict.fromkeys(chain(classes, used)), 1)}
        self.classes, self.resources = len(classes), len(used) + 1
        self.count = self.resources + len(self.courses)
        limits.at_most("resources, requirements and sets of lessons", self.count, limits.OWNERS)
        self.uses = [sorted(map(self.owner_of.__getitem__, owners)) for owners in kept]
        self.pooled = {self.owner_of[each] for each in offered}
        self.owner_of.update({part: self.owner_of.get(first, 0) for part, first in twins.items()})
        for owner, owners in enumerate(held if private else (), self.resources):
            self.owner_of.update(dict.fromkeys(private.intersection(owners), owner))

    def _lay_out_picks(self) -> None:
        wishes: dict[int, list[Constraint]] = defaultdict(list)
        rings = []
        for on in self.school.constraints if any(self.open_choices) else ():
            if isinstance(on.rule, PickRule) and not on.rule.hard:
                wishes[on.members[0]].append(on)
            elif isinstance(on.rule, rules.SameChoice) and on.rule.max == 1 and on.weight:
                rings += [] if on.rule.touching else [(on.members, on.rule.role)]
        self.options: list[list[int]] = []  # the owners that each occupies
        self.menus: dict[Offer, Menu] = {}
        self.picks: list[tuple[int, Menu]] = []  # each with its unit
        self.picks_of: dict[Offer, range] = {}
        self._menus: dict[Hashable, Menu] = {}
        self._firsts: dict[Hashable, int] = {}  # by what a menu's options occupy
        for index, offers in filter(itemgetter(1), enumerate(self.open_choices)):
            units = range(self.first_unit[index], self.first_unit[index + 1])
            for place, offer in enumerate(offers):
                self.menus[offer] = self._menu(offer, wishes[offer[0]])
                start = self.unit_count + len(self.picks)
                self.picks_of[offer] = range(
                    start + place, start + len(units) * len(offers), len(offers)
                )
            self.picks += [(unit, self.menus[offer]) for unit in units for offer in offers]
        self.next_pick = list(range(len(self.picks)))
        for members, role in rings:
            self._join_ring(members, role)

    def _menu(self, offer: Offer, wishes: Sequence[Constraint]) -> Menu:
        each = self.school.requirements[offer[0]]
        wished = [(id(on.rule), on.weight, each.choices[offer[1]], each.size) for on in wishes]
        if (key := (self._likeness(offer), *wished)) not in self._menus:
            names, cheap = self._by_cost(offer, wishes)
            brought = tuple(tuple(self._brings(offer, name)) for name in names)
            if (first := self._firsts.setdefault(brought, len(self.options))) == len(self.options):
                self.options += [[self.owner_of[each] for each in some] for some in brought]
            self._menus[key] = Menu(names, cheap, first)
        return self._menus[key]

    def _by_cost(
        self, offer: Offer, wishes: Sequence[Constraint]
    ) -> tuple[tuple[str | None, ...], int]:
        school, (member, number) = self.school, offer
        each, costs = (
            school.requirements[member],
            dict.fromkeys(school.candidates[member][number], 0),
        )
        for on in wishes:
            assert isinstance(on.rule, PickRule)
            for name in costs:
                costs[name] += on.weight * on.rule.is_wrong(
                    school, each, each.choices[number], name
                )
        names = tuple(sorted(costs, key=costs.__getitem__))
        return names, list(costs.values()).count(costs[names[0]])

    def _join_ring(self, members: Iterable[int], role: str) -> None:
        """Swapping the successors of two picks joins their rings."""
        picks = [
            variable - self.unit_count
            for member in members
            for number, choice in enumerate(self.school.requirements[member].choices)
            for variable in (self.picks_of.get((member, number), ()) if choice.role == role else ())
        ]
        ring, after = set[int](), self.next_pick
        for pick in picks:
            if pick not in ring:
                step = pick
                while step not in ring:
                    ring.add(step)
                    step = after[step]
                after[picks[0]], after[pick] = after[pick], after[picks[0]]
