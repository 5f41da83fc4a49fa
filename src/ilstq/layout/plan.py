"""Binds each constraint's terms to owners and variables. Nothing here depends on the prices."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import chain, groupby
from typing import Any, NamedTuple

from ilstq.layout.courses import find_courses
from ilstq.layout.links import Link, Linker
from ilstq.layout.owners import LessonSet, Owners
from ilstq.layout.terms import UNBOUNDED, Charge, Flattener, FlatTerm, Limits
from ilstq.model import limits, rules, terms
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint
from ilstq.model.terms import Measure, Shape, Formula as Term

SHORT_DAY = 8  # periods; tables of a longer day are too large to spend on a single lesson
_BOTH = Limits(Shape.OUTSIDE, 0, 1, 0)  # deviates when two links each count 1


class Weight(NamedTuple):
    hard: bool
    weight: int


class Loose(NamedTuple):
    """A term that several owners or links feed."""

    weight: Weight
    term: FlatTerm
    gauges: tuple[Limits, ...]  # the term's own, with constants added and perhaps more behind them
    owners: list[tuple[int, int]]  # each with its longest block
    links: list[Link]


class Plan:
    """What a school's rules ask of each owner and variable.

    Attributes:
        clashes: The term that charges alike for each lesson past the first in a slot.
        own: For each owner, the terms that it alone feeds, each with the owner's longest block.
        lessons: For each owner, the most lessons that it can have.
        loose, direct: The other terms, and the links that are priced by themselves.
        fixed, ceilings: By weight, the amount that no timetable changes, and the most in any.
        guides: Arrays that do not depend on the prices, which its programs leave for each other.
    """

    def __init__(self, school: Instance) -> None:
        school.require_built_in_rules()
        self.school, self.flattener = school, Flattener(school.week)
        self.clashes = self.flattener.flatten(
            terms.term(terms.gauge(Measure.CROWD, longest=1)), "linear"
        )
        self.courses = find_courses(school)
        lowered = list(self._lower())
        sets = [LessonSet.of(on, school) for on, term, _ in lowered if _needs_set(on, term, school)]
        self.owners = owners = Owners(school, self.courses, sets)
        self.linker = Linker(owners, self.flattener)

        self.lessons = [0] * owners.count
        for index, course in enumerate(self.courses):
            lessons = school.requirements[course.members[0]].lessons
            for owner in (owners.resources + index, *owners.uses[index]):
                self.lessons[owner] += lessons
        offered: dict[tuple[int, int], int] = defaultdict(int)
        for unit, menu in owners.picks:
            offered[menu.first, menu.first + len(menu.names)] += self.linker.lengths[unit]
        for (first, last), lessons in offered.items():
            for owner in chain.from_iterable(owners.options[first:last]):
                self.lessons[owner] += lessons

        self.own: list[list[tuple[FlatTerm, int, Weight]]] = [[] for _ in range(owners.count)]
        self.loose: list[Loose] = []
        self.direct: list[tuple[Link, Weight]] = []
        self.fixed: dict[Weight, int] = defaultdict(int)
        self.ceilings: dict[Weight, int] = defaultdict(int)
        self.guides: dict[Hashable, dict[str, Any]] = {}
        self._known: dict[Hashable, int] = {}
        weight = cache(Weight)
        for on, term, flat in lowered:
            self._bind(on, term, flat, weight(bool(on.rule.hard), on.weight))

    def _lower(self) -> Iterator[tuple[Constraint, Term, FlatTerm]]:
        school, flatten = self.school, self.flattener.flatten
        course_of = {member: course for course in self.courses for member in course.members}
        touches = (each.touch for each in school.requirements)
        shapes = list(zip(school.shapes, school.longest_blocks, touches, strict=True))
        for _, (*batch,) in groupby(school.constraints, lambda on: id(on.rule)):
            rule = batch[0].rule
            if isinstance(rule, rules.Placed) and rule.hard and not school.optional:
                continue
            is_personal, is_link = rule.personal, isinstance(rule, rules.Together)
            known: dict[Hashable, list[tuple[Term, FlatTerm]]] = {}
            for on in batch:
                if not on.weight or (is_link and len({id(course_of[m]) for m in on.members}) < 2):
                    continue
                key: Hashable = id(on.days), id(on.slots)
                if on.resource is None:
                    key = key, on.lessons, len(on.members), shapes[on.members[0]]
                if is_personal or (made := known.get(key)) is None:
                    made = [(term, flatten(term, rule.penalty)) for term in rule.terms(on, school)]
                    known[key] = made
                for term, flat in made:
                    yield on, term, flat

    def _bind(self, on: Constraint, term: Term, flat: FlatTerm, weight: Weight) -> None:
        owners, linker, school = self.owners, self.linker, self.school
        watched: list[tuple[int, int]] = []
        links: list[Link] = []
        gauges = flat.limits
        if flat.measures and (on.resource is not None or term.pooled):
            is_set = _needs_set(on, term, school)
            who = LessonSet.of(on, school) if is_set else school.resources[on.resource or 0]
            watched.append((owners.owner_of.get(who, 0), UNBOUNDED))
        elif flat.measures:
            for member in on.members:
                if self._sees_units(member, flat, alone=len(on.members) == 1):
                    links += linker.of_units(member, flat)
                else:
                    owner = owners.resources + owners.course_of[member]
                    watched.append((owner, school.longest_blocks[member]))
        for pair in term.pairs:
            if pair.choices is None:
                links += linker.of_pair(pair)
                continue
            for both in linker.of_picks_in_pair(pair):
                links += [link._replace(gauge=len(gauges)) for link in both]
                gauges += (_BOTH,)
        for picked in term.picks:
            links += linker.of_pick(picked)

        if len(watched) == 1 and not links:
            self._add_own(flat, *watched[0], weight)
        elif watched:
            self._add_loose(Loose(weight, flat, gauges, watched, links))
        else:
            self._add_links(Loose(weight, flat, gauges, watched, links))

    def _sees_units(self, member: int, term: FlatTerm, *, alone: bool) -> bool:
        """Whether a term looks at each unit of a member, and not at its course's busy periods."""
        if Measure.UNPLACED in term.measures or (term.own_blocks and self.school.shapes[member]):
            return True
        if not self.linker.sole(member):
            return False
        # Either would do. Tables keep a single lesson on the fast path.
        is_lesson = self.school.requirements[member].lessons == 1
        return not (alone and is_lesson and len(self.school.week.periods) <= SHORT_DAY)

    def _add_own(self, term: FlatTerm, owner: int, cut: int, weight: Weight) -> None:
        if (ceiling := self._known.get(key := (term, self.lessons[owner]))) is None:
            ceiling = self._known[key] = _checked(term.charge, term.ceiling(self.lessons[owner]))
        if ceiling:
            self.own[owner].append((term, cut, weight))
            self.ceilings[weight] += ceiling

    def _add_links(self, loose: Loose) -> None:
        """Add a term that only links feed, as cheaply as it allows."""
        gauges, links, charge, weight = list(loose.gauges), [], loose.term.charge, loose.weight
        for link in loose.links:
            if link.table.least == link.table.most and not (link.routes or link.relation):
                gauge = gauges[link.gauge]
                gauges[link.gauge] = gauge._replace(base=gauge.base + link.table.most)
            else:
                links.append(link)
        if len(links) == 1 and not (links[0].relation or links[0].gauge):
            link = links[0]
            if table := self.linker.charged(link.table, link.routes, tuple(gauges), charge):
                self._add_direct(Link(link.x, table, link.y), weight)
                return
        if not links or (charge.is_sum and all(gauge.is_count for gauge in gauges)):
            if (amount := self._known.get(key := (charge, *gauges))) is None:
                total = sum(int(gauge.deviations(0)) for gauge in gauges)
                amount = self._known[key] = int(charge.amounts(total))
            self._add_fixed(amount, weight)
            for link in links:
                self._add_direct(link, weight)
        else:
            self._add_loose(loose._replace(gauges=tuple(gauges), links=links))

    def _add_fixed(self, amount: int, weight: Weight) -> None:
        if amount:
            self.fixed[weight] += amount
            self.ceilings[weight] += amount

    def _add_direct(self, link: Link, weight: Weight) -> None:
        if link.table.least == link.table.most and not link.relation:
            self._add_fixed(link.table.most, weight)
        else:
            self.direct.append((link, weight))
            self.ceilings[weight] += link.table.most * link.pairs

    def _add_loose(self, loose: Loose) -> None:
        lessons = sum(self.lessons[owner] for owner, _ in loose.owners)
        linked = sum(link.table.most * link.pairs for link in loose.links)
        limits.at_most("units for one rule to count", linked, UNBOUNDED)
        if loose.owners:  # links add no more than themselves to the gauges' deviations
            total = loose.term.ceiling(lessons, len(loose.owners)) + linked
        else:
            total = sum(gauge.ceiling(0) for gauge in loose.gauges) + linked
            if not any(gauge.ceiling(linked) for gauge in loose.gauges):
                total = 0
        if ceiling := _checked(loose.term.charge, total):
            self.loose.append(loose)
            self.ceilings[loose.weight] += ceiling


def _needs_set(on: Constraint, term: Term, school: Instance) -> bool:
    is_set = term.pooled or (on.resource is not None and bool(on.rule.tags))
    is_set |= school.is_divided(on)
    return is_set and any(gauge.counts for gauge in term.gauges[:1])


def _checked(charge: Charge, total: int) -> int:
    limits.at_most("units for one rule to count", total, UNBOUNDED)
    return charge.ceiling(total)
