"""States the rules of any school as XHSTT constraints, so that feasible timetables cost the same.

XHSTT counts blocks where most of our rules on requirements count lessons. Such a rule goes on a
*tracker*: an extra resource that only those requirements use, and that is busy when they meet.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import NoReturn
from xml.etree.ElementTree import Element, SubElement

from ilstq.io.xhstt.document import Document
from ilstq.io.xhstt.syntax import CONSTRAINTS, add, listing, refer
from ilstq.model import limits, rules
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.requirement import Resource
from ilstq.model.rule import Constraint, Rule
from ilstq.model.rules.choices import PickRule

MAX_WEIGHT = 1000  # the largest that XHSTT allows
_NO_LIMIT = limits.COUNT

_WHO = "classes teachers rooms subjects requirements tags each"
_PRICE = "weight hard penalty name counts_as"
_KEPT_FIELDS: dict[type[Rule], str] = {
    rules.NoClashes: "",
    rules.Unavailable: "slots once",
    rules.IdlePeriods: "min max days daily excuse",
    rules.WorkingDays: "min max days",
    rules.DailyLoad: "min max days",
    rules.InARow: "max once",
    rules.Lunch: "slots",
    rules.Workload: "min max",
    rules.Placed: "",
    rules.PerDay: "min max days starts group",
    rules.Doubles: "min",
    rules.Blocks: "lengths",
    rules.BlockCount: "length min max",
    rules.Splits: "shortest longest min max",
    rules.AllowedSlots: "slots starts length",
    rules.Pin: "slots",
    rules.Together: "",
    rules.AtOnce: "",
    rules.SlotsUsed: "min max slots",
    rules.DaysApart: "min",
    rules.InOrder: "min max",
    rules.Choose: "among role optional",
    rules.Capacity: "",
    rules.SameChoice: "role",
}
"""Any other rule is refused, and so is any other field that is not at its default."""

_NO_MATCH = "it has no constraint that measures the same"
_CLASHES = "it cannot count lessons that may meet at the same time"
TOUCHING = "XHSTT lets two blocks of the same lessons touch."


class Converter:
    """Builds the `<Instance>` of a school.

    Attributes:
        document: The instance.
        notes: How costs differ from the school's own.
        paired: The requirements whose runs a solution must cut into doubles.
    """

    def __init__(self, school: Instance) -> None:
        school.require_built_in_rules()
        school = school.spelt_out()
        self.school, self.week, self.document = school, school.week, Document(school)
        self.notes: dict[str, None] = {}
        doubled = {
            constraint.members[0]
            for constraint in school.constraints
            if isinstance(constraint.rule, rules.Doubles)
        }
        self.paired = {member for member in doubled if school.requirements[member].lessons > 1}
        self._never_clash = {
            school.resources[constraint.resource or 0]
            for constraint in school.constraints
            if isinstance(constraint.rule, rules.NoClashes)
            and constraint.rule.hard
            and not constraint.rule.tags
        }
        self._emitted, self._hard_unit = 0, self._scale()
        lost: dict[str, list[str]] = defaultdict(list)
        for constraint in school.constraints:
            try:
                self._convert(constraint)
            except InputError as error:
                lost[f"rule {type(constraint.rule).__name__}: {error}"].append(constraint.who)
        if lost:
            lines = [f"XHSTT cannot keep {why} ({who[0]})" for why, who in lost.items()]
            raise InputError("\n".join(lines))
        self._cut_into_doubles()

    def _scale(self) -> int:
        """What hard weights are divided by."""
        hard = [constraint.weight for constraint in self.school.constraints if constraint.rule.hard]
        if max(hard, default=0) <= MAX_WEIGHT:
            return 1
        unit = max(math.gcd(*hard), -(-max(hard) // MAX_WEIGHT))
        note = (
            f"XHSTT weights stop at {MAX_WEIGHT}, so hard weights are divided by "
            f"{unit:,}: only infeasible timetables cost differently."
        )
        self.notes[note] = None
        return unit

    def _convert(self, constraint: Constraint) -> None:
        rule, self._emitted = constraint.rule, 0
        _check_fields(rule)
        by_blocks = isinstance(
            rule, rules.Blocks | rules.BlockCount | rules.Splits | rules.DaysApart
        )
        if (by_blocks or getattr(rule, "starts", False)) and self.paired.intersection(
            constraint.members
        ):
            _refuse("it cannot count both doubles and blocks of the same lessons")
        if constraint.resource is not None:
            self._on_resource(constraint)
        elif isinstance(rule, PickRule | rules.SameChoice):
            self._on_choices(constraint, rule)
        elif isinstance(rule, rules.Doubles | rules.Blocks | rules.BlockCount | rules.Splits):
            self._on_blocks(constraint)
        else:
            self._on_lessons(constraint)
        if self._emitted > 1 and rule.penalty != "linear" and not rule.hard:
            _refuse("it must be stated in parts, so its penalty must be linear")

    def _on_resource(self, constraint: Constraint) -> None:
        rule, emit, week = constraint.rule, self._emit, self.week
        if rule.tags and self.school.offered_to(constraint):
            _refuse("it cannot select by tags among the lessons that choose a resource")
        match rule:
            case rules.NoClashes():
                emit("AvoidClashes", constraint)
            case rules.Unavailable():
                may_clash = self.school.resources[constraint.resource or 0] not in self._never_clash
                if rule.per_lesson and may_clash and not rule.hard:
                    _refuse(_CLASHES)
                emit("AvoidUnavailableTimes", constraint, constraint.slots)
            case rules.IdlePeriods():
                if constraint.slots:
                    _refuse("it cannot excuse the idle period that a Lunch takes")
                for day in filter(None, constraint.days):
                    if week.ranks[day[-1]] - week.ranks[day[0]] >= len(day):
                        _refuse("it counts idle periods only among slots that follow each other")
                for days in (
                    [[day] for day in constraint.days] if rule.daily else [list(constraint.days)]
                ):
                    emit(
                        "LimitIdleTimes", constraint, None, days, Minimum=rule.min, Maximum=rule.max
                    )
            case rules.WorkingDays():
                emit(
                    "ClusterBusyTimes",
                    constraint,
                    None,
                    constraint.days,
                    Minimum=rule.min,
                    Maximum=rule.max,
                )
            case rules.DailyLoad():
                emit(
                    "LimitBusyTimes",
                    constraint,
                    None,
                    constraint.days,
                    Minimum=rule.min,
                    Maximum=rule.max,
                )
            case rules.InARow() if rule.max and (rule.hard or not rule.once):
                size = rule.max + 1  # each full window of this size is one lesson too many
                full = [range(s, s + size) for s in week.open if week.longest_from[s] >= size]
                emit("LimitBusyTimes", constraint, None, full, Minimum=0, Maximum=rule.max)
            case rules.Lunch():
                for size in sorted(set(map(len, constraint.days))):
                    windows = [window for window in constraint.days if len(window) == size]
                    emit("LimitBusyTimes", constraint, None, windows, Minimum=0, Maximum=size - 1)
            case rules.Workload():
                if rule.tags and any(self.school.requirements[m].loads for m in constraint.members):
                    _refuse("it cannot select by tags among lessons with loads of their own")
                emit("LimitWorkload", constraint, Minimum=rule.min, Maximum=rule.max)
            case _:
                _refuse(_NO_MATCH)

    def _on_lessons(self, constraint: Constraint) -> None:
        rule, emit = constraint.rule, self._emit
        match rule:
            case rules.Placed():
                emit("AssignTime", constraint)
            case rules.PerDay(starts=True):
                self._spread(constraint, constraint.days, rule.limits(len(constraint.days)))
            case rules.DaysApart(min=1, hard=True):
                self._spread(constraint, self.week.by_day, [(0, 1)] * len(self.week.days))
            case rules.PerDay(min=0, max=int() | None as most):
                shared = self._never_clash.intersection(
                    *(self.school.occupies[m] for m in constraint.members)
                )
                if len(constraint.members) > 1 and not shared:
                    _refuse(_CLASHES)
                emit("LimitBusyTimes", constraint, None, constraint.days, Minimum=0, Maximum=most)
            case rules.AllowedSlots(starts=True):
                only = {"Duration": rule.length} if rule.length else {}
                emit("PreferTimes", constraint, constraint.slots, None, **only)
            case rules.AllowedSlots():
                emit("AvoidUnavailableTimes", constraint, set(self.week.open) - constraint.slots)
            case rules.Pin():
                self._count_slots(constraint, len(constraint.slots), None)
            case rules.SlotsUsed():
                self._count_slots(constraint, rule.min, rule.max)
            case rules.Together():
                emit("LinkEvents", constraint)
            case rules.AtOnce():
                emit("AvoidClashes", constraint)
            case rules.InOrder():
                cap = {} if rule.max is None else {"MaxSeparation": rule.max}
                _check_range(rule.min, rule.max)
                for pair in rule.pairs(constraint, self.school):
                    scope = listing(emit("OrderEvents", constraint)[-1], "EventPair")
                    node = SubElement(scope, "EventPair")
                    for tag, name in zip(("First", "Second"), self._names(pair), strict=True):
                        add(node, f"{tag}Event", Reference=name)
                    _add_numbers(node, MinSeparation=rule.min, **cap)
            case _:
                _refuse(_NO_MATCH)

    def _on_blocks(self, constraint: Constraint) -> None:
        rule, emit, each = (
            constraint.rule,
            self._emit,
            self.school.requirements[constraint.members[0]],
        )
        if isinstance(rule, rules.Doubles) or (isinstance(rule, rules.Blocks) and not each.touch):
            if constraint.members[0] in self.school.optional:
                _refuse("it would count the blocks that stay out too")
            if isinstance(rule, rules.Blocks):
                self.notes[TOUCHING] = None
        match rule:
            case rules.Doubles():
                emit(
                    "DistributeSplitEvents", constraint, Duration=2, Minimum=rule.min, Maximum=None
                )
            case rules.Blocks():
                for length, count in sorted(Counter(rule.lengths).items()):
                    emit(
                        "DistributeSplitEvents",
                        constraint,
                        Duration=length,
                        Minimum=count,
                        Maximum=None,
                    )
                    self._keep_whole(constraint.members, length)
            case rules.BlockCount():
                amounts = {"Minimum": rule.min, "Maximum": rule.max}
                emit(
                    "DistributeSplitEvents", constraint, None, None, Duration=rule.length, **amounts
                )
                self._keep_whole(constraint.members, rule.length)
            case rules.Splits():
                _check_range(rule.min, rule.max)
                sizes = {"MinimumDuration": rule.shortest, "MaximumDuration": rule.longest}
                amounts = {"MinimumAmount": rule.min, "MaximumAmount": rule.max}
                emit("SplitEvents", constraint, None, None, **sizes, **amounts)

    def _on_choices(self, constraint: Constraint, rule: PickRule | rules.SameChoice) -> None:
        school = self.school
        choices = [
            (m, choice) for m in constraint.members for choice in school.requirements[m].choices
        ]
        if isinstance(rule, rules.SameChoice):
            kinds = {member: choice.kind for member, choice in choices if choice.role == rule.role}
            if len(set(kinds.values())) > 1:
                _refuse("it cannot compare a room with a teacher")
            node = self._emit("AvoidSplitAssignments", constraint._replace(members=tuple(kinds)))
            SubElement(node, "Role").text = rule.role
            return
        if rule.fixed(school, each := school.requirements[constraint.members[0]]):
            _refuse("it charges only for what is chosen")
        for _, choice in choices:
            if rule.is_wrong(school, each, choice, None):
                SubElement(self._emit("AssignResource", constraint), "Role").text = choice.role
            names = school.expand(choice.kind, (ALL,))
            right = [name for name in names if not rule.is_wrong(school, each, choice, name)]
            if len(right) < len(names):
                node = self._emit("PreferResources", constraint)
                refer(
                    node, "Resource", (self.document.ids[Resource(choice.kind, n)] for n in right)
                )
                SubElement(node, "Role").text = choice.role

    def _spread(
        self,
        constraint: Constraint,
        days: Sequence[Iterable[int]],
        ranges: list[tuple[int, int | None]],
    ) -> None:
        windows = self._emit("SpreadEvents", constraint, None, days).findall("TimeGroups/*")
        for window, (low, high) in zip(windows, ranges, strict=True):
            _add_numbers(window, Minimum=low, Maximum=high)

    def _count_slots(self, constraint: Constraint, low: int, high: int | None) -> None:
        each = [[slot] for slot in sorted(constraint.slots)]
        self._emit("ClusterBusyTimes", constraint, None, each, Minimum=low, Maximum=high)

    def _open(self, kind: str, name: str, hard: bool, weight: int, penalty: str) -> Element:
        if weight > MAX_WEIGHT:
            _refuse(f"its weight {weight:,} is above {MAX_WEIGHT}")
        return add(
            self.document.constraints,
            f"{kind}Constraint",
            Id=f"constraint{len(self.document.constraints)}",
            Name=name,
            Required=str(hard).lower(),
            Weight=weight,
            CostFunction=penalty.title(),
        )

    def _emit(
        self,
        kind: str,
        constraint: Constraint,
        times: Iterable[int] | None = None,
        windows: Iterable[Iterable[int]] | None = None,
        **numbers: int | None,
    ) -> Element:
        hard, document = bool(constraint.rule.hard), self.document
        weight = max(1, constraint.weight // self._hard_unit) if hard else constraint.weight
        node = self._open(
            kind, constraint.rule.name or constraint.term, hard, weight, constraint.rule.penalty
        )
        scope = SubElement(node, "AppliesTo")
        self._emitted += 1
        match point := CONSTRAINTS[kind][0]:
            case "Event":
                refer(scope, point, self._names(constraint.members))
            case "EventGroup":
                refer(scope, point, [document.group("Event", constraint.members)])
            case "Resource" if constraint.resource is None or constraint.rule.tags:
                refer(scope, point, [document.tracker(constraint.members)])
            case "Resource":
                refer(scope, point, [document.ids[self.school.resources[constraint.resource or 0]]])
        if times is not None:
            refer(node, "Time", (f"t{slot}" for slot in sorted(times)))
        if windows is not None:
            refer(node, "TimeGroup", [document.group("Time", window) for window in windows])
        _add_numbers(node, **numbers)
        return node

    def _names(self, members: Iterable[int]) -> list[str]:
        return [self.school.requirements[member].name for member in members]

    def _cut_into_doubles(self) -> None:
        if self.paired:
            node = self._open("SplitEvents", "singles and doubles", True, 1, "linear")
            refer(SubElement(node, "AppliesTo"), "Event", self._names(sorted(self.paired)))
            _add_numbers(
                node, MinimumDuration=1, MaximumDuration=2, MinimumAmount=1, MaximumAmount=None
            )
            self._keep_whole(sorted(self.paired), 2)

    def _keep_whole(self, members: Sequence[int], length: int) -> None:
        """XHSTT would let a block run on through a break or a night."""
        if length > 1 and (not self.week.overnight or self.paired.intersection(members)):
            node = self._open("PreferTimes", "blocks stay whole", True, 1, "linear")
            refer(SubElement(node, "AppliesTo"), "Event", self._names(members))
            starts = [slot for slot in self.week.open if self.week.longest_from[slot] >= length]
            refer(node, "TimeGroup", [self.document.group("Time", starts)])
            _add_numbers(node, Duration=length)


def _check_fields(rule: Rule) -> None:
    kind = next(each for each in type(rule).__mro__ if each in rules.RULES)
    if kind not in _KEPT_FIELDS:
        _refuse(_NO_MATCH)
    kept = f"{_WHO} {_PRICE} {_KEPT_FIELDS[kind]}".split()
    for field in fields(kind):
        if field.name not in kept and getattr(rule, field.name) != field.default:
            _refuse(f"it has nothing for its {field.name}")


def _check_range(low: int | None, high: int | None) -> None:
    if high is not None and (low or 0) > high:
        _refuse("its minimum is above its maximum")


def _add_numbers(node: Element, **numbers: int | None) -> None:
    _check_range(numbers.get("Minimum"), numbers.get("Maximum"))
    for tag, number in numbers.items():
        SubElement(node, tag).text = str(_NO_LIMIT if number is None else number)


def _refuse(why: str) -> NoReturn:
    raise InputError(why)
