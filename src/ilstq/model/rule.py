"""What all rules share: whom they apply to, what they see, and how a deviation is priced."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cache
from operator import attrgetter
from typing import (
    TYPE_CHECKING,
    Annotated,
    ClassVar,
    Literal,
    NamedTuple,
    TypeAlias,
    TypeVar,
    dataclass_transform,
)

from ilstq.model import limits
from ilstq.model.forms import FLAG, Form, NameList, Text, frozen, number, word
from ilstq.model.names import ALL
from ilstq.model.requirement import Block, Requirement
from ilstq.model.terms import Formula
from ilstq.model.week import Week

if TYPE_CHECKING:
    from ilstq.model.instance import Instance
    from ilstq.model.timetable import Timetable

Penalty: TypeAlias = Literal["linear", "quadratic", "step"]
PENALTIES: tuple[Penalty, ...] = ("linear", "quadratic", "step")

Deviation: TypeAlias = tuple[int, Iterable[int]]
"""By how much a rule is missed, and the slots to blame."""

_Kind = TypeVar("_Kind")
_ANYTHING = Form("anything", lambda _, value: frozen(value))


def outside(count: int, low: int, high: int | None) -> int:
    """How far `count` lies below `low` or above `high`."""
    below = low - count if count < low else 0
    return below if high is None or count <= high else below + count - high


def penalise(deviation: int, penalty: Penalty) -> int:
    """The number that a rule's weight multiplies."""
    if penalty == "linear":
        return deviation
    return deviation**2 if penalty == "quadratic" else min(deviation, 1)


def summed(parts: Iterable[Deviation]) -> Deviation:
    """The total of several deviations, and the slots of those that are not 0."""
    total = 0
    blamed: list[int] = []
    for amount, slots in parts:
        if amount:
            total += amount
            blamed += slots
    return total, blamed


@cache
def forms_of(kind: type) -> dict[str, Form]:
    """The form of each field of a kind of rule."""
    return {f.name: getattr(f.type, "__metadata__", [_ANYTHING])[0] for f in fields(kind)}


@cache
def _checks(kind: type) -> list[tuple[str, str, object, Form]]:
    """Each field with what messages call it, its default, which needs no check, and its form."""
    forms = forms_of(kind).items()
    return [(key, f"{key} of {kind.__name__}", getattr(kind, key, kind), f) for key, f in forms]


@cache
def _values_of(kind: type) -> Callable[[object], tuple[object, ...]]:
    return attrgetter(*forms_of(kind))


@dataclass_transform(frozen_default=True, kw_only_default=True)
def rule_class(kind: type[_Kind]) -> type[_Kind]:
    """A frozen dataclass that leaves equality and `repr` to `Rule`, so it is quick to import."""
    return dataclass(frozen=True, kw_only=True, eq=False, repr=False)(kind)


@rule_class
class Rule:
    """The base of all rules. `deviation` defines a rule, and `terms` says the same to the search.

    In its methods, `on` is the `Constraint` that says where the rule is applied.

    Args:
        classes, teachers, rooms: Names, or `ALL`.
        weight: The cost of one unit of deviation. A rule with a weight is soft, unless `hard`.
        hard: Whether a timetable that breaks the rule is infeasible.
        penalty: The cost grows with the deviation, with its square, or not at all ("step").
        name: Shown beside each violation.
        tags: The rule sees only the lessons that have one of these.
        counts_as: A term of the cost to count it under, and to weigh it by, in place of the usual.
    """

    TERM: ClassVar[str]  # its entry in a breakdown
    UNIT: ClassVar[str]  # what its deviation counts; {s} is where a plural's s goes
    HARD_WEIGHT: ClassVar[int] = 10_000

    classes: NameList = ()
    teachers: NameList = ()
    rooms: NameList = ()
    weight: Annotated[int | None, number(0, limits.WEIGHT, none=True)] = None
    hard: Annotated[bool | None, FLAG] = None
    penalty: Annotated[Penalty, word(*PENALTIES)] = "linear"
    name: Text = ""
    tags: NameList = ()
    counts_as: Text = ""

    def __post_init__(self) -> None:
        kind: type = type(self)
        values = vars(self)
        for key, label, default, form in _checks(kind):
            if (value := values.get(key, default)) is not default:
                values[key] = form.check(label, value)
        if self.hard is None:
            values["hard"] = self.weight is None

    def __eq__(self, other: object) -> bool:
        kind: type = type(self)
        values = _values_of(kind)
        return values(self) == values(other) if type(other) is kind else NotImplemented

    def __hash__(self) -> int:
        kind: type = type(self)
        return hash(_values_of(kind)(self))

    def __repr__(self) -> str:
        values = (f"{field.name}={getattr(self, field.name)!r}" for field in fields(self))
        return f"{type(self).__qualname__}({', '.join(values)})"

    def term(self, kind: str) -> str:
        """Its entry in a breakdown, where it applies to a resource of this kind."""
        return self.TERM

    def describe(self, amount: int) -> str:
        """A deviation in words."""
        return f"{amount} {self.UNIT.format(s='' if amount == 1 else 's')}"

    @property
    def personal(self) -> bool:
        """Whether its `terms` differ from place to place, so that constraints cannot share them.

        If not, they may depend on a constraint's slots and days, and in a rule on requirements on
        the numbers of members and lessons, and on whether the first member has `touch` or a choice.
        """
        return False

    def sees(self, requirement: Requirement) -> bool:
        """Whether its `tags` let it see a requirement."""
        tags = requirement.tags
        return not self.tags or any(tag in self.tags or ALL in self.tags for tag in tags)

    def likeness(self, requirement: Requirement) -> Hashable:
        """What a rule on a class sees of a requirement, beside its slots and its tags."""
        return requirement.loads

    def validate(self, on: "Constraint", week: Week) -> None:
        """Raise `InputError` if the rule makes no sense where it is applied."""

    def settle(
        self, on: "Constraint", school: "Instance", peers: Sequence["Constraint"]
    ) -> "Constraint | None":
        """The constraint as it applies here, or None if it has nothing to measure.

        `peers` are all the constraints on the same resource.
        """
        return on

    def deviation(self, seen: "View") -> Deviation:
        """Measure a timetable against the rule."""
        raise NotImplementedError

    def terms(self, on: "Constraint", school: "Instance") -> Iterable[Formula]:
        """State the rule as a formula for each of its terms. Their costs add up to the rule's."""
        raise NotImplementedError


@rule_class
class ResourceRule(Rule):
    """A rule that applies to each of the named classes, teachers and rooms by itself.

    A class with groups stands for each of its smallest groups, and a class with splits for each
    combination of their options.
    """


@rule_class
class FittedRule(ResourceRule):
    """A rule whose limits follow from the lessons, so it stands for other rules at each place."""

    def fit(
        self, on: "Constraint", school: "Instance", peers: Sequence["Constraint"]
    ) -> Iterable[Rule]:
        """The rules that it stands for here. `peers` are the constraints on the same resource."""
        raise NotImplementedError


@rule_class
class RequirementRule(Rule):
    """A rule on the requirements that match all of the names given; on all, if none is given.

    Args:
        subjects, requirements: Further names to match, beside classes, teachers, rooms and tags.
        each: A rule that measures its requirements as one set makes a set for each class, teacher
            or room.
    """

    subjects: NameList = ()
    requirements: NameList = ()
    each: Annotated[str, word("", "class", "teacher", "room")] = ""

    @property
    def joint(self) -> bool:
        """Whether it measures the matching requirements as one set, or each by itself."""
        return False

    def misshape(self, lengths: Sequence[int]) -> int:
        """The deviation that blocks of these lengths are sure of, wherever they lie.

        It only serves to cut a timetable that is given as slots into blocks.
        """
        return 0


class Constraint(NamedTuple):
    """A rule at one place where it applies, with names resolved to numbers."""

    rule: Rule
    term: str
    weight: int
    who: str
    resource: int | None  # an index into the school's resources, for a resource rule
    members: tuple[int, ...]  # the requirements whose lessons it sees, whatever is chosen
    lessons: int  # how many lessons they have
    slots: frozenset[int]  # the open slots that the rule's `slots` name
    days: tuple[tuple[int, ...], ...]  # the open slots of each of the rule's `days`


class View(NamedTuple):
    """The part of a timetable that one constraint sees. Views share their lists and sets."""

    week: Week
    constraint: Constraint
    members: Sequence[Sequence[Block]]  # the blocks of each member
    blocks: list[Block]  # all of those, and the blocks for which its resource was chosen
    taken: list[int]  # the slot of every lesson, so a clash shows as a repeat
    busy: set[int]
    timetable: "Timetable"

    @property
    def on(self) -> Constraint:
        """Another name for `constraint`, which users' own `deviation` methods may use."""
        return self.constraint
