"""Builds the model of a school, and carries timetables to it and back."""

from collections.abc import Hashable, Iterator
from functools import cache, partial

from ilstq.exact.calendar import Calendar
from ilstq.exact.model import Assignment, Event, LessonSet, Model, Option, Placement, Term
from ilstq.model.collector import collector_paused
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.remembered import once_for_each
from ilstq.model.requirement import Block, Requirement, Resource
from ilstq.model.rule import Constraint
from ilstq.model.terms import Formula, Gauge
from ilstq.model.timetable import Picks, Timetable


@once_for_each
@collector_paused()
def model_of(school: Instance) -> Model:
    """Build the model in which each timetable of a school is one assignment, at the same cost."""
    school.require_built_in_rules()
    options = cache(partial(_every_option, school))
    events = []
    for requirement, longest in zip(school.requirements, school.longest_blocks, strict=True):
        choices = tuple(options(choice.kind) for choice in requirement.choices)
        lessons, cut_freely = requirement.lessons, requirement.cut_freely
        longest = lessons if cut_freely else min(longest, lessons)
        events.append(Event(lessons, choices, cut_freely, longest))
    classes = []
    for name in school.expand("class", (ALL,)):
        resource = Resource("class", name)
        number = school.numbers[resource]
        pickable = number if school.choices_of_kind["class"] else None
        classes.append((number, LessonSet(school.attends[resource], pickable, is_class=True)))
    return Model(Calendar.of(school.week), tuple(events), tuple(_terms(school)), tuple(classes))


@collector_paused()
def assignment_of(timetable: Timetable) -> Assignment:
    """Return a timetable as an assignment of its school's model."""
    school = timetable.instance

    def options(requirement: Requirement, picks: Picks) -> tuple[Option, ...]:
        if not picks:
            return ()
        return tuple(
            (school.numbers[Resource(choice.kind, name)],) if name else ()
            for choice, name in zip(requirement.choices, picks, strict=True)
        )

    assignment = []
    for member, requirement in enumerate(school.requirements):
        blocks = zip(timetable.blocks[member], timetable.chosen[member], strict=True)
        assignment.append([Placement(*b, options(requirement, picks)) for b, picks in blocks])
    return assignment


@collector_paused()
def timetable_of(school: Instance, assignment: Assignment) -> Timetable:
    """Return an assignment of a school's model as a timetable."""

    @cache
    def names(picks: tuple[Option, ...]) -> Picks:
        return tuple(school.resources[option[0]].name if option else None for option in picks)

    block = cache(Block)
    blocks = [[block(each.start, each.length) for each in event] for event in assignment]
    chosen = [[names(each.picks) for each in event if each.picks] for event in assignment]
    return Timetable(school, blocks, chosen=chosen)


def _every_option(school: Instance, kind: str) -> tuple[Option, ...]:
    """A timetable may pick anything of the right kind, or nothing. Rules say what is wrong."""
    return (*((number,) for number in sorted(school.numbers_of(kind, (ALL,)))), ())


def _terms(school: Instance) -> Iterator[Term]:
    formulas = _Formulas(school)
    lesson_sets = _LessonSets(school)
    for number, constraint in enumerate(school.constraints):
        rule = constraint.rule
        for formula in formulas.of(constraint):
            is_on_set = formula.pooled or constraint.resource is not None
            lesson_set = lesson_sets.of(constraint) if is_on_set else None
            hard, weight = bool(rule.hard), constraint.weight
            yield Term(number, hard, weight, rule.penalty, formula, constraint.members, lesson_set)


class _Formulas:
    """Asks rules for their formulas, and shares the answers among constraints that are alike."""

    def __init__(self, school: Instance) -> None:
        self.school = school
        self.shared: dict[Hashable, list[Formula]] = {}
        self.gauges: dict[tuple[Gauge, ...], tuple[Gauge, ...]] = {}

    def of(self, constraint: Constraint) -> list[Formula]:
        if constraint.rule.personal:
            return self._ask(constraint)
        key: Hashable = id(constraint.rule), id(constraint.days), id(constraint.slots)
        if constraint.resource is None:
            first = self.school.requirements[constraint.members[0]]
            key = key, constraint.lessons, len(constraint.members), first.touch, not first.choices
        if key not in self.shared:
            self.shared[key] = self._ask(constraint)
        return self.shared[key]

    def _ask(self, constraint: Constraint) -> list[Formula]:
        formulas = []
        for formula in constraint.rule.terms(constraint, self.school):
            gauges = self.gauges.setdefault(formula.gauges, formula.gauges)
            formulas.append(
                formula if gauges is formula.gauges else formula._replace(gauges=gauges)
            )
        return formulas


class _LessonSets:
    """Finds the lessons that each constraint sees."""

    def __init__(self, school: Instance) -> None:
        self.school = school
        self.seen_by_tags: dict[Hashable, frozenset[int]] = {}

    def of(self, constraint: Constraint) -> LessonSet:
        school, rule, resource = self.school, constraint.rule, constraint.resource
        if resource is None:
            return LessonSet(tuple(sorted(constraint.members)))
        kind = school.resources[resource].kind
        is_class = kind == "class" and not rule.tags
        if not school.choices_of_kind[kind]:
            return LessonSet(constraint.members, is_class=is_class)
        if rule.tags and id(rule) not in self.seen_by_tags:
            seen = (number for number, each in enumerate(school.requirements) if rule.sees(each))
            self.seen_by_tags[id(rule)] = frozenset(seen)
        return LessonSet(constraint.members, resource, self.seen_by_tags.get(id(rule)), is_class)
