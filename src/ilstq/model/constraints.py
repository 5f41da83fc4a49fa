"""Applies the rules of a school: finds each place where one holds, and resolves its names."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeAlias

from ilstq.model import limits, rules
from ilstq.model.collector import collector_paused
from ilstq.model.errors import InputError, RuleError, quote, some_of, unknown
from ilstq.model.names import ALL, means_all
from ilstq.model.places import ByKind, settle, slots_and_days, term_and_weight, ties
from ilstq.model.pupils import check_kinds
from ilstq.model.requirement import KINDS, Choice, Resource
from ilstq.model.rule import Constraint, FittedRule, RequirementRule, ResourceRule, Rule
from ilstq.model.rules.relations import Relation

if TYPE_CHECKING:
    from ilstq.model.instance import Instance

STANDARD_RULES = (
    rules.NoClashes(classes=ALL, teachers=ALL, rooms=ALL),
    rules.Placed(),
    rules.IdlePeriods(teachers=ALL, weight=3),
    rules.WorkingDays(teachers=ALL, max=0, weight=9),
)

_FILTERS = KINDS | {"subject": "subjects", "requirement": "requirements", "tag": "tags"}
_COMPARING = Relation, rules.SameChoice

Target: TypeAlias = tuple[str, int | None, tuple[int, ...]]
"""A place where a rule applies: its name, its resource and its requirements."""


@collector_paused()
def constraints_of(school: "Instance") -> tuple[Constraint, ...]:
    """Every rule at every place. Raises `RuleError` with all the rules that do not fit."""
    faults: dict[int, tuple[object, str]] = {}

    def blame(rule: Rule, place: str, error: InputError) -> None:
        label = f"{type(rule).__name__} {rule.name}".strip()
        faults.setdefault(id(rule), (rule, f"rule {label}{place}: {error}"))

    index, found, order = _NameIndex(school), list[Constraint](), list(_all_rules(school))
    for rule in order:
        if not isinstance(rule, rules.RULES):
            raise InputError(f"{quote(rule)} is not one of the rules in ilstq.rules")
        try:
            found += index.apply(rule)
        except InputError as error:
            blame(rule, "", error)
            if index.checks > limits.CHECKS or index.pairs > limits.PAIRS:
                raise RuleError(list(faults.values())) from None
    peers = _by_resource(found)
    by_kind = ByKind(school, filter(school.is_divided, found), ties(found, school))
    settled: list[Constraint] = []
    for constraint in found:
        try:
            constraint.rule.validate(constraint, school.week)
            if not school.is_divided(constraint):
                settled += settle(constraint, school, peers[constraint.resource])
            elif id(constraint.rule) not in faults:
                settled += by_kind.merged(constraint)
        except InputError as error:
            blame(constraint.rule, f" on {constraint.who}", error)
    if faults:
        raise RuleError([faults[key] for key in dict.fromkeys(map(id, order)) if key in faults])
    return tuple(settled)


def places_on_divided(school: "Instance") -> list[Constraint]:
    """Each rule on each class that splits divide, before it is applied to kinds of pupil."""
    if not school.divided:
        return []
    index = _NameIndex(school)
    own = [rule for rule in _all_rules(school) if isinstance(rule, ResourceRule) and rule.classes]
    return [
        constraint
        for rule in own
        for constraint in index.apply(rule)
        if school.is_divided(constraint)
    ]


def plain_rules(school: "Instance") -> Iterator[Rule]:
    """The school's rules, with each fitted one replaced by those that it stands for."""
    return (plain for _, plain in plain_forms(school))


def plain_forms(school: "Instance") -> Iterator[tuple[Rule, Rule]]:
    """Each of the school's rules, with each plain rule that it stands for, which may be itself.

    A fitted rule stays if it is on a divided class, since no plain rule can name one kind of pupil.
    """
    index, peers = _NameIndex(school), _by_resource(school.constraints)
    for rule in school.rules:
        places = list(index.apply(rule)) if isinstance(rule, FittedRule) else []
        if not isinstance(rule, FittedRule) or any(map(school.is_divided, places)):
            yield rule, rule
            continue
        for constraint in places:
            yield from (
                (rule, plain) for plain in rule.fit(constraint, school, peers[constraint.resource])
            )


def _by_resource(constraints: Iterable[Constraint]) -> dict[int | None, list[Constraint]]:
    found = defaultdict(list)
    for constraint in constraints:
        found[constraint.resource].append(constraint)
    return found


def _all_rules(school: "Instance") -> Iterator[Rule]:
    """The standard rules, those that requirements are short for, and the school's own."""
    yield from STANDARD_RULES if school.standard_rules else ()
    shapes: dict[tuple[int | None, int, tuple[int, ...]], list[str]] = defaultdict(list)
    choosers: dict[Choice, list[str]] = defaultdict(list)
    for each in school.requirements:
        shapes[each.max_per_day, each.doubles, each.blocks].append(each.name)
        for choice in each.choices:
            choosers[choice].append(each.name)
    for (most, doubles, blocks), names in shapes.items():
        if most is not None:
            yield rules.PerDay(requirements=names, max=most)
        if doubles:
            yield rules.Doubles(requirements=names, min=doubles, weight=1)
        if blocks:
            yield rules.Blocks(requirements=names, lengths=blocks)
    for choice, names in choosers.items():
        yield from _choice_rules(school, choice, names)
    if school.capacities:
        yield rules.Capacity()
    yield from school.rules


def _choice_rules(school: "Instance", choice: Choice, names: list[str]) -> Iterator[Rule]:
    role, listed = choice.role, school.listed(choice)
    if not choice.optional or len(listed) < len(getattr(school, KINDS[choice.kind])):
        among = choice.among
        yield rules.Choose(requirements=names, role=role, among=among, optional=choice.optional)
    costs: dict[str, int] = {}
    for key, cost in dict(choice.costs).items():
        for name in school.pools.get(key, (key,)):
            if name not in listed:
                raise InputError(f"{names[0]}: {unknown('candidate', name, listed)}")
            costs[name] = cost
    for cost in sorted(set(costs.values()) - {0}):
        others = [name for name in listed if costs.get(name) != cost]
        yield rules.Choose(requirements=names, role=role, among=others, optional=True, weight=cost)
    if choice.same:
        yield from (rules.SameChoice(requirements=name, role=role) for name in names)


class _NameIndex:
    """Finds what the names in a rule stand for, and counts the work that rules ask for."""

    def __init__(self, school: "Instance") -> None:
        self.school, self.checks, self.pairs = school, 0, 0
        self.lessons = [each.lessons for each in school.requirements].__getitem__
        self.resources = {resource: number for number, resource in enumerate(school.resources)}
        self.matches: dict[str, dict[str, set[int]]] = defaultdict(lambda: defaultdict(set))
        for resource, members in school.attends.items():
            self.matches[resource.kind][resource.name].update(members)
        for number, each in enumerate(school.requirements):
            self.matches["subject"][each.subject].add(number)
            self.matches["requirement"][each.name].add(number)
            for tag in each.tags:
                self.matches["tag"][tag].add(number)

    def apply(self, rule: Rule) -> Iterator[Constraint]:
        school = self.school
        slots, days = slots_and_days(rule, school.week)
        targets = self._sets(rule) if isinstance(rule, RequirementRule) else self._resources(rule)
        priced = None  # the kind of resource that `term` and `weight` are for
        for who, resource, members in targets:
            self.checks += len(days) * (len(members) if resource is None else 1)
            limits.at_most("checks for the rules to make", self.checks, limits.CHECKS)
            if (kind := "" if resource is None else school.resources[resource].kind) != priced:
                priced, (term, weight) = kind, term_and_weight(rule, kind, school)
            lessons = sum(map(self.lessons, members))
            constraint = Constraint(
                rule, term, weight, who, resource, members, lessons, slots, days
            )
            if isinstance(rule, _COMPARING):
                self.pairs += rule.pair_count(constraint, school)
                limits.at_most("pairs for the relations to compare", self.pairs, limits.PAIRS)
            yield constraint

    def _resources(self, rule: Rule) -> Iterator[Target]:
        if not (rule.classes or rule.teachers or rule.rooms):
            raise InputError("name the classes, teachers or rooms that it applies to")
        tagged = self._matching("tag", rule.tags)
        for kind, plural in KINDS.items():
            for resource in self._owners(self._smallest(kind, getattr(rule, plural))):
                members = self.school.attends[resource]
                if rule.tags:
                    members = tuple(member for member in members if member in tagged)
                yield str(resource), self.resources[resource], members

    def _sets(self, rule: RequirementRule) -> Iterator[Target]:
        requirements = self.school.requirements
        found = [
            self._matching(kind, names)
            for kind, plural in _FILTERS.items()
            if (names := getattr(rule, plural))
        ]
        chosen = sorted(set.intersection(*found)) if found else range(len(requirements))
        if not chosen and all(found):
            raise InputError("no lesson matches all of its names")
        members = tuple(filter(self.lessons, chosen))
        if not rule.joint:
            yield from ((requirements[member].title, None, (member,)) for member in members)
            return
        if isinstance(rule, Relation) and rule.requirements:
            rank = {name: number for number, name in enumerate(rule.requirements)}
            members = tuple(sorted(members, key=lambda m: rank.get(requirements[m].name, 0)))
        for group in filter(None, self._for_each(rule, members) if rule.each else [members]):
            yield some_of([requirements[member].title for member in group]), None, group

    def _for_each(self, rule: RequirementRule, members: Sequence[int]) -> Iterable[tuple[int, ...]]:
        """The members that each resource attends. Resources that share them all count once."""
        rank = {member: number for number, member in enumerate(members)}
        named = self._smallest(rule.each, getattr(rule, KINDS[rule.each]) or [ALL])
        whom = frozenset(resource.name for resource in named)
        weeks, pupils, count = list[Sequence[int]](), self.school.pupils, 0
        for resource in self._owners(named):
            if resource not in self.school.divided:
                weeks.append(self.school.attends[resource])
                continue
            kinds = pupils.kinds(resource.name, rank.get, [whom])
            check_kinds(count := count + len(kinds))
            weeks += [pupils.members(kind.sample) for kind in kinds if kind.sample & whom]
        return dict.fromkeys(
            tuple(sorted(rank.keys() & attended, key=rank.__getitem__)) for attended in weeks
        )

    def _owners(self, smallest: Iterable[Resource]) -> Iterable[Resource]:
        """The same resources, with each option replaced by the classes of its pupils."""
        owners: list[Resource] = []
        for each in smallest:
            if each in self.school.divided:
                owners += [Resource("class", n) for n in self.school.pupils.classes_of[each.name]]
            else:
                owners.append(each)
        return dict.fromkeys(owners)

    def _smallest(self, kind: str, names: Sequence[str]) -> Iterable[Resource]:
        resources = (Resource(kind, name) for name in self._known(kind, names))
        return dict.fromkeys(part for each in resources for part in self.school.parts(each))

    def _matching(self, kind: str, names: Sequence[str]) -> set[int]:
        return set().union(*map(self.matches[kind].__getitem__, self._known(kind, names)))

    def _known(self, kind: str, names: Sequence[str]) -> Iterable[str]:
        known = self.matches[kind]
        if kind in ("teacher", "room") and self.school.pools:
            names = [each for name in names for each in self.school.pools.get(name, (name,))]
        for name in names:
            if name not in known and name != ALL:
                raise InputError(unknown(kind, name, known))
        if kind in KINDS:
            return known if means_all(names, known) else names
        return known if ALL in names and ALL not in known else names
