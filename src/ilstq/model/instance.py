"""A school: validated once, then immutable."""

import re
import warnings
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import Any

from ilstq.model import limits, rules
from ilstq.model.constraints import constraints_of, places_on_divided, plain_rules
from ilstq.model.errors import InputError, quote, unknown, whole
from ilstq.model.groups import name_lists, smallest_groups
from ilstq.model.names import ALL, Names, as_items, as_names, as_text, means_all
from ilstq.model.places import term_and_weight
from ilstq.model.pupils import Pupils
from ilstq.model.requirement import KINDS, Choice, Requirement, Resource, amounts
from ilstq.model.rule import Constraint, RequirementRule, Rule
from ilstq.model.rules.choices import PickRule
from ilstq.model.shapes import settled_lengths
from ilstq.model.splits import as_splits, separate, spelt_out
from ilstq.model.unmatched import unmatched
from ilstq.model.week import Week

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
TERMS = frozenset(
    {*(rule.TERM for rule in rules.RULES), *(f"{kind}_clashes" for kind in KINDS)} - {"clashes"}
    | {"undesired_slots", "moved_lessons", "choice_costs"}
)


@dataclass(frozen=True, repr=False)
class Instance:
    """A school to timetable.

    Args:
        week: Its days and periods.
        requirements: Its lessons.
        rules: Its rules, beside the standard ones.
        name: What reports call it.
        classes, teachers, rooms: Optional, to fix their order, to add some without lessons, or to
            say that "*" is the name of one.
        weights: A weight for each named term of the cost, in place of its rules' own.
        standard_rules: Whether to forbid clashes and unplaced lessons, and charge each teacher
            3 for an idle period and 9 for a working day.
        notes: What a reader assumed, for the user to see. A hard rule that matches nothing adds
            a note, and is warned of.
        groups: The smaller groups that some classes are made of. They may overlap.
        splits: Pairs of some classes and some options, of which each of their pupils takes one.
            A class that is split alone, and in one way only, is also among the `groups`.
        pools: A name for some rooms, such as those of one kind, or for some teachers.
        capacities: The pupils that some rooms hold.
        fet_file: The FET file that it was read from, to which a timetable is added as locks.
        origins: Where some rules, and some requirements by name, are written, for messages.
        source: The file that it was read from, where its format writes that back as it came.
    """

    week: Week
    requirements: Sequence[Requirement]
    rules: Sequence[Rule] = ()
    _: KW_ONLY
    name: str = "school"
    classes: Sequence[str] = ()
    teachers: Sequence[str] = ()
    rooms: Sequence[str] = ()
    weights: Mapping[str, int] = field(default_factory=dict, hash=False)
    standard_rules: bool = True
    notes: tuple[str, ...] = field(default=(), compare=False)
    groups: Mapping[str, Names] = field(default_factory=dict, hash=False)
    splits: Sequence[tuple[Names, Names]] = ()
    pools: Mapping[str, Names] = field(default_factory=dict, hash=False)
    capacities: Mapping[str, int] = field(default_factory=dict, hash=False)
    fet_file: bytes | None = field(default=None, compare=False)
    origins: Mapping[Rule | str, str] = field(default_factory=dict, compare=False)
    source: bytes | None = field(default=None, compare=False, init=False)
    constraints: tuple[Constraint, ...] = field(init=False, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.week, Week):
            raise InputError(f"the week is a Week, such as Week(5, 6), not {quote(self.week)}")
        values = vars(self)
        values["name"] = as_text(self.name)
        values["requirements"] = _named(self.requirements)
        values["rules"] = tuple(as_items(self.rules))
        values["splits"] = splits = as_splits(self.splits)
        values["groups"], _ = separate(name_lists("group", self.groups), splits)
        values["pools"] = name_lists("pool", self.pools)
        values["capacities"] = amounts("capacity", self.capacities, limits.COUNT)
        values["weights"] = _weights(self.weights, self.rules)
        for kind, plural in KINDS.items():
            values[plural] = self._names(kind)
        self._check_size()
        self._check_text()
        values["constraints"] = constraints_of(self)
        self._note_unmatched_rules()

    def __repr__(self) -> str:
        return (
            f"<Instance {self.name!r}: {len(self.classes)} classes, {len(self.teachers)} teachers, "
            f"{self.lessons} lessons, {len(self.week.days)} x {len(self.week.periods)} slots>"
        )

    @cached_property
    def lessons(self) -> int:
        """The number of lessons a week."""
        return sum(requirement.lessons for requirement in self.requirements)

    @cached_property
    def resources(self) -> tuple[Resource, ...]:
        """Every class, then every teacher, then every room."""
        return tuple(
            Resource(kind, name) for kind, plural in KINDS.items() for name in getattr(self, plural)
        )

    def parts(self, resource: Resource) -> tuple[Resource, ...]:
        """The smallest groups of a class that has any. Anything else is its own one part."""
        return self._parts.get(resource) or (resource,)

    @cached_property
    def pupils(self) -> Pupils:
        """Who takes what, where splits cross."""
        _, crossing = separate(self.groups, as_splits(self.splits))
        smallest = {whole.name: [p.name for p in parts] for whole, parts in self._parts.items()}
        return Pupils(smallest, crossing, self.requirements)

    @cached_property
    def divided(self) -> frozenset[Resource]:
        """The classes and options that splits cut through, so that their pupils differ."""
        return frozenset(Resource("class", name) for name in self.pupils.classes_of)

    def is_divided(self, constraint: Constraint) -> bool:
        """Whether a constraint is on a divided class, of whose pupils it sees one kind."""
        return (
            constraint.resource is not None and self.resources[constraint.resource] in self.divided
        )

    def single_weight(self, constraint: Constraint) -> int:
        """A constraint's weight for one combination of options, of the many that it stands for."""
        return (
            term_and_weight(constraint.rule, "class", self)[1]
            if self.is_divided(constraint)
            else constraint.weight
        )

    @cached_property
    def divided_places(self) -> list[Constraint]:
        """Each rule on each divided class, with the lessons of all its pupils."""
        return places_on_divided(self)

    def spelt_out(self) -> "Instance":
        """The same school without splits, and with a group for each combination of options."""
        if not self.splits:
            return self
        spelt = replace(self, groups=spelt_out(self.groups, as_splits(self.splits)), splits=())
        return replace(spelt, rules=tuple(plain_rules(spelt)))

    @cached_property
    def occupies(self) -> tuple[tuple[Resource, ...], ...]:
        """For each requirement, the smallest groups, teachers and rooms that it is sure to take.

        What is `divided` stands as it is named, though it shares pupils with others.
        """
        if not self.groups:
            return tuple(each.resources for each in self.requirements)
        found, total = [], 0
        for each in self.requirements:
            found.append(tuple(dict.fromkeys(chain(*map(self.parts, each.resources)))))
            limits.at_most("groups in lessons", total := total + len(found[-1]), limits.MEMBERSHIPS)
        return tuple(found)

    @cached_property
    def attends(self) -> dict[Resource, tuple[int, ...]]:
        """For each resource, the indexes of the requirements that occupy it, or any part of it."""
        found: dict[Resource, list[int]] = {resource: [] for resource in self.resources}
        for index, requirement in enumerate(self.requirements):
            for resource in self.occupies[index] if requirement.lessons else ():
                found[resource].append(index)
        for group in self.divided:
            found[group] = list(self.pupils.attends(group.name))
        for group, parts in self._parts.items():
            found[group] = sorted(set().union(*(found[part] for part in parts)))
        return {resource: tuple(indexes) for resource, indexes in found.items()}

    def busiest(self, resource: Resource) -> tuple[int, ...]:
        """What a smallest group, teacher or room attends; if it is divided, its busiest pupil."""
        if resource in self.divided:
            return self.pupils.busiest(resource.name)
        return self.attends[resource]

    def expand(self, kind: str, names: Names) -> Collection[str]:
        """The resources of a kind that some names, pools or `ALL` stand for, in order."""
        key = kind, names, ALL in names and means_all(names, [ALL])
        if (found := self._expanded.get(key)) is None:
            known = dict.fromkeys(getattr(self, KINDS[kind]))
            if kind == "class":
                wholes = self.groups.keys() | self.pupils.classes_of.keys()
                known = dict.fromkeys(name for name in known if name not in wholes)
            found = dict.fromkeys(each for name in names for each in self.pools.get(name, (name,)))
            for name in found:
                if name not in known and name != ALL:
                    raise InputError(unknown(kind, name, known))
            found = self._expanded[key] = known if means_all(list(found), known) else found
        return found

    def listed(self, choice: Choice) -> Collection[str]:
        """The names that a choice lists, with its pools spelt out."""
        return self.expand(choice.kind, choice.among)

    @cached_property
    def numbers(self) -> dict[Resource, int]:
        """The place of each resource in `resources`."""
        return {resource: number for number, resource in enumerate(self.resources)}

    def numbers_of(self, kind: str, names: Names) -> frozenset[int]:
        """The numbers of the resources that `expand` lists."""
        expanded = self.expand(kind, names)
        key = kind, names, len(expanded)  # the length tells ALL from a resource of that name
        if key not in self._number_sets:
            numbers = frozenset(self.numbers[Resource(kind, name)] for name in expanded)
            self._number_sets[key] = numbers
        return self._number_sets[key]

    def too_small(self, size: int) -> frozenset[int]:
        """The numbers of the rooms that do not hold so many pupils."""
        if ("size", size) not in self._number_sets:
            rooms = (room for room, capacity in self.capacities.items() if capacity < size)
            numbers = frozenset(self.numbers[Resource("room", room)] for room in rooms)
            self._number_sets["size", size] = numbers
        return self._number_sets["size", size]

    @cached_property
    def choices_of_kind(self) -> dict[str, list[tuple[int, int]]]:
        """For each kind of resource, the requirement and number of each choice of that kind."""
        found: dict[str, list[tuple[int, int]]] = {kind: [] for kind in KINDS}
        for member, each in enumerate(self.requirements):
            for number, choice in enumerate(each.choices if each.lessons else ()):
                found[choice.kind].append((member, number))
        return found

    def load(self, member: int, resource: Resource) -> int:
        """What a requirement adds to the load of a resource that it occupies."""
        each = self.requirements[member]
        splits = self.pupils.splits_of[resource.name] if resource in self.divided else ()
        own = {resource, *(Resource("class", name) for split in splits for name in split.options)}
        named = (r for r in each.resources if r in own or not own.isdisjoint(self.parts(r)))
        return max(each.load(r.name) for r in named)

    def holds(self, room: str, requirement: Requirement) -> bool:
        """Whether a room is large enough."""
        return self.capacities.get(room, requirement.size) >= requirement.size

    @cached_property
    def roles(self) -> frozenset[str]:
        """The role of every choice."""
        return frozenset(choice.role for each in self.requirements for choice in each.choices)

    @cached_property
    def candidates(self) -> tuple[tuple[tuple[str | None, ...], ...], ...]:
        """For each choice of each requirement, the picks that no hard rule forbids by itself.

        None is no pick. Where every pick is forbidden, they are all those that the choice lists.
        """

        known: dict[object, tuple[str | None, ...]] = {}

        def allowed(member: int, choice: Choice) -> tuple[str | None, ...]:
            each, own = (
                self.requirements[member],
                (constraint.rule for constraint in self._own[member]),
            )
            bans = [rule for rule in own if isinstance(rule, PickRule) and rule.hard]
            if (key := (choice, each.size, *map(id, bans))) not in known:
                listed = tuple(self.listed(choice))
                left: Sequence[str | None] = (*listed, None) if choice.optional else listed
                for rule in bans:
                    left = [name for name in left if not rule.is_wrong(self, each, choice, name)]
                known[key] = tuple(left) or listed or (None,)
            return known[key]

        pairs = enumerate(self.requirements)
        return tuple(tuple(allowed(member, c) for c in each.choices) for member, each in pairs)

    def offered_to(self, on: Constraint) -> list[tuple[int, int]]:
        """Each requirement and choice that a constraint would see if its resource were picked."""
        offers = self._offers.get(self.resources[on.resource or 0], [])
        return [offer for offer in offers if on.rule.sees(self.requirements[offer[0]])]

    @cached_property
    def longest_blocks(self) -> tuple[int, ...]:
        """For each requirement, the length past which a run counts as several blocks."""
        longest = [len(self.week.periods)] * len(self.requirements)
        for constraint in self.constraints:
            if isinstance(constraint.rule, rules.Splits) and constraint.rule.longest:
                longest[constraint.members[0]] = min(
                    longest[constraint.members[0]], constraint.rule.longest
                )
        return tuple(longest)

    @cached_property
    def optional(self) -> frozenset[int]:
        """The requirements whose lessons may stay out, as `Placed` is soft for them."""
        placed = [
            constraint
            for constraint in self.constraints
            if isinstance(constraint.rule, rules.Placed)
        ]
        musts = {constraint.members[0] for constraint in placed if constraint.rule.hard}
        return frozenset(constraint.members[0] for constraint in placed) - musts

    @cached_property
    def shapes(self) -> tuple[tuple[int, ...], ...]:
        """For each requirement, the lengths of the blocks to assume where only slots are given.

        Where there are none, each run of lessons is a block.
        """
        known: dict[object, tuple[int, ...]] = {}

        def lengths(member: int, each: Requirement) -> tuple[int, ...]:
            if not (each.lessons and each.cut_freely):
                return ()
            shaping = [
                constraint for constraint in self._own[member] if _shapes_blocks(constraint.rule)
            ]
            must = bool(each.choices) or member in self.optional
            key = (
                each.lessons,
                must,
                *((id(constraint.rule), constraint.weight) for constraint in shaping),
            )
            if key not in known:
                longest = max(self.week.longest_from)
                known[key] = settled_lengths(each.lessons, longest, shaping, must=must)
            return known[key]

        return tuple(lengths(member, each) for member, each in enumerate(self.requirements))

    def with_weights(self, weights: Mapping[str, int] | None) -> "Instance":
        """The same school with these terms of the cost weighed anew."""
        given = _weights(weights, self.rules)
        return replace(self, weights={**self.weights, **given}) if given else self

    def require_built_in_rules(self) -> None:
        """Raise if a rule has a `deviation` of its own, which only the plain scorer can honour."""
        for kind in {type(rule) for rule in self.rules}.difference(rules.RULES):
            bases = [base for base in rules.RULES if issubclass(kind, base)]
            if not any(_scoring_methods(kind) == _scoring_methods(base) for base in bases):
                raise InputError(
                    f"rule {kind.__name__} has a deviation of its own, which only evaluate can "
                    "use; to search for a cost of your own, state it as a rules.DayCost"
                )

    @cached_property
    def _parts(self) -> dict[Resource, tuple[Resource, ...]]:
        smallest = smallest_groups({name: tuple(names) for name, names in self.groups.items()})
        classes = {name: Resource("class", name) for name in smallest}
        return {classes[g]: tuple(classes[name] for name in smallest[g]) for g in self.groups}

    @cached_property
    def _expanded(self) -> dict[tuple[str, Names, bool], dict[str, None]]:
        return {}

    @cached_property
    def _number_sets(self) -> dict[object, frozenset[int]]:
        return {}

    @cached_property
    def _own(self) -> dict[int, list[Constraint]]:
        """The constraints on each requirement by itself."""
        own = defaultdict(list)
        for constraint in self.constraints:
            if constraint.resource is None and len(constraint.members) == 1:
                own[constraint.members[0]].append(constraint)
        return own

    @cached_property
    def _offers(self) -> dict[Resource, list[tuple[int, int]]]:
        offers = defaultdict(list)
        for member, each in enumerate(self.requirements):
            for number, choice in enumerate(each.choices if each.lessons else ()):
                for name in filter(None, self.candidates[member][number]):
                    offers[Resource(choice.kind, name)].append((member, number))
        return dict(offers)

    def _names(self, kind: str) -> tuple[str, ...]:
        """The names of a kind of resource: those that are listed, then those that are used."""
        plural = KINDS[kind]
        names = [*as_names(getattr(self, plural))]
        is_star_listed = ALL in names
        names += [name for each in self.requirements for name in getattr(each, plural)]
        choices = {c.among: None for r in self.requirements for c in r.choices if c.kind == kind}
        listed = dict.fromkeys(name for among in choices for name in among if name != ALL)
        names += [each for name in listed for each in self.pools.get(name, (name,))]
        if kind == "class":
            names += [name for group, members in self.groups.items() for name in (group, *members)]
            names += [name for split in as_splits(self.splits) for name in chain(*split)]
        names += self.capacities if kind == "room" else ()
        if "" in names or means_all(names, [ALL] if is_star_listed else []):
            raise InputError(
                f"{plural} cannot have an empty name or the name {ALL}, unless the school lists "
                f'it: {plural}=["*"]'
            )
        if kind != "class" and (both := self.pools.keys() & names):
            name = quote(min(both))
            raise InputError(f"{name} is a pool; for any one {kind} of it, use Choice({name})")
        return tuple(dict.fromkeys(names))

    def _note_unmatched_rules(self) -> None:
        """Note and warn of each hard rule that matches nothing, unless a reader has noted it."""
        for _, sentence in unmatched(self):
            if not any(note.endswith(sentence) for note in self.notes):
                vars(self)["notes"] = (*self.notes, sentence)
                warnings.warn(sentence, stacklevel=4)

    def _check_size(self) -> None:
        limits.at_most("classes, teachers and rooms", len(self.resources), limits.RESOURCES)
        limits.at_most("lessons", self.lessons, limits.LESSONS)
        if not self.lessons:
            raise InputError("the school has no lessons")
        options = 0
        for each in self.requirements:
            if each.lessons > len(self.week.open):
                raise InputError(
                    f"{each.name} has {each.lessons} lessons, "
                    f"but the week has {len(self.week.open)} slots"
                )
            for choice in each.choices:
                if not (listed := self.listed(choice)):
                    raise InputError(f"{each.name} has no {choice.kind} to choose from")
                options += len(listed) * each.lessons
        limits.at_most("candidates, over all lessons", options, limits.OPTIONS)

    def _check_text(self) -> None:
        """Refuse control characters in names. No format holds them, and a terminal obeys them."""
        names = [self.name, *self.week.days, *self.week.periods, *self.pools, *self.roles]
        names += [resource.name for resource in self.resources]
        names += [text for r in self.requirements for text in (r.name, r.subject, *r.tags)]
        names += [getattr(rule, key, "") for rule in self.rules for key in ("name", "counts_as")]
        for name in filter(CONTROL.search, map(str, names)):
            raise InputError(f"the name {quote(name)} holds a control character")


def _scoring_methods(kind: type[Rule]) -> list[object]:
    """The methods of a rule that the plain scorer uses and its `terms` do not."""
    return [getattr(kind, name, None) for name in ("deviation", "misshape", "is_wrong", "miss")]


def _shapes_blocks(rule: Rule) -> bool:
    """Whether a rule cares about the lengths of blocks, and so has a `misshape` of its own."""
    return getattr(type(rule), "misshape", None) is not RequirementRule.misshape


def _weights(given: Any, own: Sequence[Rule]) -> dict[str, int]:
    if given is not None and not hasattr(given, "items"):
        raise InputError(f"weights are a dict from a cost term to its weight, not {quote(given)}")
    weights, terms = {}, TERMS.union(getattr(rule, "counts_as", "") for rule in own) - {""}
    for term, weight in () if given is None else given.items():
        if term not in terms:
            raise InputError(unknown("cost term", str(term), sorted(terms)))
        weights[term] = whole(f"the weight of {term}", weight, 0, limits.WEIGHT)
    return weights


def _named(given: Iterable[Requirement]) -> tuple[Requirement, ...]:
    """The requirements, each with a name of its own."""
    requirements = as_items(given)
    limits.at_most("requirements", len(requirements), limits.REQUIREMENTS)
    taken: set[str] = set()
    for each in requirements:
        if not isinstance(each, Requirement):
            raise InputError(f"{quote(each)} is not a Requirement")
        if each.name and each.name in taken:
            raise InputError(f"two requirements are named {quote(each.name)}")
        taken.add(each.name)
    repeats: Counter[str] = Counter()
    for index, each in enumerate(requirements):
        if not each.name:
            name = label = each.label
            while name in taken:
                repeats[label] += 1
                name = f"{label} ({repeats[label] + 1})"
            taken.add(name)
            requirements[index] = replace(each, name=name)
    return tuple(requirements)
