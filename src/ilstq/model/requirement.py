"""What is taught, and to whom."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from ilstq.model import limits
from ilstq.model.errors import InputError, quote, unknown, whole
from ilstq.model.names import Names, as_flag, as_items, as_list, as_names, as_text, is_missing

KINDS = {"class": "classes", "teacher": "teachers", "room": "rooms"}
"""Each kind of resource, and the field that names resources of that kind."""

JOINER = " + "
"""Stands between several names in one cell."""

Amounts: TypeAlias = Mapping[str, int] | Sequence[tuple[str, int]]


def amounts(what: str, given: Any, most: int) -> dict[str, int]:
    """A whole number for each of some names."""
    try:
        pairs = {} if is_missing(given) else dict(given)
    except (TypeError, ValueError):
        raise InputError(f"give a {what} for each name, as a dict, not {quote(given)}") from None
    return {
        str(name): whole(f"the {what} of {name}", number, 0, most)
        for name, number in pairs.items()
        if not (is_missing(name) or is_missing(number))
    }


class Resource(NamedTuple):
    """A class, a teacher or a room."""

    kind: str
    name: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}"


class Block(NamedTuple):
    """Lessons of one requirement in adjacent periods. `start` is None if they have no slot."""

    start: int | None
    length: int

    @property
    def slots(self) -> range:
        return range(0) if self.start is None else range(self.start, self.start + self.length)


@dataclass(frozen=True)
class Choice:
    """One room or teacher out of several. The search picks one for each block.

    Args:
        among: Names of rooms or teachers, or of pools of them, or `ALL`.
        costs: What each lesson costs with some of them.
        same: Whether all the requirement's lessons must have the same one.
        optional: Whether a lesson may go without.
        role: What rules call it: by default "room" or "teacher", then "room 2" and so on.
        kind: "room" or "teacher". A requirement fills it in from where the choice stands.
    """

    among: Names
    _: KW_ONLY
    costs: Amounts = ()
    same: bool = False
    optional: bool = False
    role: str = ""
    kind: str = ""

    def __post_init__(self) -> None:
        if isinstance(self.among, Mapping) or Choice in map(type, listed := as_list(self.among)):
            raise InputError("a choice is among names; give what they cost as costs={name: cost}")
        among, costs = as_names(listed), amounts("cost", self.costs, limits.WEIGHT)
        fields = vars(self)
        fields.update(among=among, costs=tuple(costs.items()))
        fields.update(role=as_text(self.role), kind=as_text(self.kind))
        fields.update(same=as_flag("same", self.same), optional=as_flag("optional", self.optional))
        if not among:
            raise InputError("a choice needs at least one candidate")
        if self.kind and self.kind not in KINDS:
            raise InputError(unknown("kind of choice", self.kind, KINDS))


Staff: TypeAlias = str | Choice | Sequence[str | Choice] | None


@dataclass(frozen=True, init=False)
class Requirement:
    """Some resources meet for a number of lessons a week.

    Args:
        classes, teachers, rooms: Who and what every one of the lessons occupies. A `Choice` among
            them is moved to `choices`.
        lessons: Periods a week.
        subject: What is taught.
        max_per_day: Short for a hard `PerDay` rule.
        doubles: Short for a soft `Doubles` rule.
        blocks: Short for a hard `Blocks` rule, such as `(2, 2, 1)`.
        name: What rules and messages call it. The school makes one up if it is empty.
        tags: Names by which rules select it.
        size: The pupils that its rooms must hold.
        touch: Whether two of its blocks may touch and stay two.
        loads: What all its lessons add to a `Workload`, by name or role, if not their number.
    """

    classes: tuple[str, ...]
    teachers: tuple[str, ...]
    lessons: int
    subject: str
    rooms: tuple[str, ...]
    max_per_day: int | None
    doubles: int
    blocks: tuple[int, ...]
    name: str
    tags: tuple[str, ...] = ()
    size: int = 0
    touch: bool = False
    loads: tuple[tuple[str, int], ...] = ()
    choices: tuple[Choice, ...] = ()

    def __init__(
        self,
        classes: Names | None,
        teachers: Staff,
        lessons: int,
        *,
        subject: str = "",
        rooms: Staff = (),
        max_per_day: int | None = None,
        doubles: int = 0,
        blocks: Sequence[int] = (),
        name: str = "",
        tags: Names = (),
        size: int = 0,
        touch: bool = False,
        loads: Amounts = (),
        choices: Iterable[Choice] = (),
    ) -> None:
        fields, open_places = vars(self), as_items(choices)
        for (kind, field), given in zip(KINDS.items(), (classes, teachers, rooms), strict=True):
            listed = as_list(given)
            if chosen := [each for each in listed if isinstance(each, Choice)]:
                listed = [each for each in listed if not isinstance(each, Choice)]
                open_places += [replace(each, kind=kind) for each in chosen]
            fields[field] = as_names(listed)
        fields.update(subject=as_text(subject), name=as_text(name), max_per_day=None)
        fields["tags"] = as_names(tags)
        try:
            fields["touch"] = as_flag("touch", touch)
            fields["lessons"] = whole("lessons", lessons, 0, limits.SLOTS)
            fields["doubles"] = whole("doubles", _or(doubles, 0), 0, limits.SLOTS)
            fields["size"] = whole("size", _or(size, 0), 0, limits.COUNT)
            if isinstance(blocks := _or(blocks, ()), str) or not isinstance(blocks, Iterable):
                raise InputError(f"blocks are numbers such as (2, 2, 1), not {quote(blocks)}")
            fields["blocks"] = tuple(whole("a block", n, 1, limits.PERIODS) for n in blocks)
            if not is_missing(max_per_day):
                fields["max_per_day"] = whole("max_per_day", max_per_day, 0, limits.COUNT)
            fields["choices"] = _with_roles(open_places) if open_places else ()
            fields["loads"] = tuple(amounts("load", loads, limits.COUNT).items())
            for key, _ in self.loads:
                known = [*(r.name for r in self.resources), *(c.role for c in self.choices)]
                if key not in known:
                    raise InputError(unknown("name or role in loads", key, known))
        except InputError as error:
            raise InputError(f"requirement {quote(self.name or self.label)}: {error}") from None

    def load(self, key: str) -> int:
        """What its lessons add to the load of the resource with this name, or in this role."""
        return dict(self.loads).get(key, self.lessons)

    @property
    def cut_freely(self) -> bool:
        """Whether two of its blocks may touch and stay two. Those with picks always may."""
        return self.touch or bool(self.choices)

    @cached_property
    def resources(self) -> tuple[Resource, ...]:
        """Its classes, teachers and rooms, as they are named."""
        return tuple(
            Resource(kind, name) for kind, field in KINDS.items() for name in getattr(self, field)
        )

    @property
    def title(self) -> str:
        """What messages call it: its name, in which an option does not repeat its subject.

        Files refer to "9 French French with Ada" by that `name`, so it is only shown shorter.
        """
        classes = " & ".join(self.classes)
        twice = f"{classes} {self.subject}"
        if self.subject and f" {self.subject} " in f" {classes} " and self.name.startswith(twice):
            return classes + self.name.removeprefix(twice)
        return self.name

    @property
    def label(self) -> str:
        """A name made from its classes, subject and teachers, as in "7A Maths with Ada"."""
        classes, teachers = " & ".join(self.classes), " & ".join(self.teachers)
        parts = [
            f"class {classes}" if classes.isdigit() else classes,
            self.subject,
            teachers and (f"with teacher {teachers}" if teachers.isdigit() else f"with {teachers}"),
        ]
        return " ".join(filter(None, parts)) or "lesson"


def _or(value: Any, default: Any) -> Any:
    return default if is_missing(value) else value


def _with_roles(choices: list[Choice]) -> tuple[Choice, ...]:
    limits.at_most("choices", len(choices), limits.CHOICES)
    counts: Counter[str] = Counter()
    for number, choice in enumerate(choices):
        if not (isinstance(choice, Choice) and choice.kind):
            raise InputError("put each Choice among the teachers or the rooms")
        counts[choice.kind] += 1
        role = f"{choice.kind} {counts[choice.kind]}".removesuffix(" 1")
        choices[number] = choice if choice.role else replace(choice, role=role)
    if len({choice.role for choice in choices}) < len(choices):
        raise InputError("two of its choices have the same role")
    return tuple(choices)


def fewest_slots(requirements: Sequence[Requirement]) -> int:
    """No week of fewer slots holds these lessons without a clash.

    One resource's lessons all need slots of their own, and so does a joint lesson that shares
    someone with every one of them.
    """
    users: dict[Resource, set[int]] = defaultdict(set)
    for index, each in enumerate(requirements):
        for resource in each.resources if each.lessons else ():
            users[resource].add(index)

    def rivals(index: int) -> set[int]:
        return set().union(*(users[resource] for resource in requirements[index].resources))

    most = max((each.lessons for each in requirements), default=0)
    if (busiest := max(map(len, users.values()), default=0)) > limits.SLOTS:
        return busiest
    for members in users.values():
        crowd, others = set(members), set.intersection(*map(rivals, members)) - members
        while others:
            crowd.add(joiner := min(others))
            others &= rivals(joiner) - crowd
        most = max(most, sum(requirements[index].lessons for index in crowd))
    return most
