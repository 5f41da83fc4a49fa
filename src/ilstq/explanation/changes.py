"""Finds the least change to one rule or lesson after which a part of a school has a timetable.

A rule is loosened by its fields, whatever its kind: a limit moves, or a slot joins or leaves it.
"""

import warnings
from collections.abc import Iterator
from dataclasses import replace
from time import perf_counter
from typing import Any, NamedTuple, TypeAlias

from ilstq.explanation import wording
from ilstq.explanation.parts import Part, Prover
from ilstq.explanation.sources import Source, is_from_fet, source_of, sources_of
from ilstq.model import rules
from ilstq.model.errors import InputError
from ilstq.model.instance import Instance
from ilstq.model.names import ALL
from ilstq.model.rule import Rule
from ilstq.model.scoring import violations_by_constraint
from ilstq.model.timetable import Timetable

Fields: TypeAlias = dict[str, Any]
Draft: TypeAlias = tuple[int, str, Fields]
"""The size of a change, its words, and the school's new fields."""

# The size of a change. To move a limit by one, or to free one slot, has the size 1.
DROPPED_RULE, DROPPED_COLUMN, DROPPED_LESSON = 1_000, 2_000, 3_000
TEST_SECONDS = 2.0  # for each test of a change
MOST_SHORTENED = 30  # requirements of a conflict that are tried with fewer lessons
_LOOSER = {"max": 1, "longest": 1, "allowance": 1, "min": -1, "shortest": -1}
_SMALL_STEPS = 5  # a limit moves one by one this far, and then by the whole deviation


class Change(NamedTuple):
    """A changed school, with how large the change is and what it is in words."""

    size: int
    message: str
    school: Instance


class Scope(NamedTuple):
    """A part, in terms that stay true when its school is changed.

    Attributes:
        rules: The kind of each rule in it, and whom that is on.
        is_wide: Whether it also has the `inner` rules of its events.
    """

    events: frozenset[int]
    rules: frozenset[tuple[type, str]]
    is_wide: bool

    def joined(self, other: "Scope") -> "Scope":
        return Scope(self.events | other.events, self.rules | other.rules, self.is_wide)

    def part_in(self, prover: Prover) -> Part:
        places, around = prover.school.constraints, prover.around(self.events).constraints
        named = frozenset(n for n in around if (type(places[n].rule), places[n].who) in self.rules)
        inner = prover.inner(self.events).constraints if self.is_wide else ()
        return Part(self.events, named.union(inner))


def scopes_of(prover: Prover, conflict: Part) -> list[Scope]:
    """Return what a change should give a timetable, from the most to the least that will do.

    A wider scope leads to a better change, unless it holds another conflict as well.
    """
    places = (prover.school.constraints[number] for number in conflict.constraints)
    kinds = frozenset((type(constraint.rule), constraint.who) for constraint in places)
    seen = [prover.seen_by[number] for number in conflict.constraints]
    least = conflict.events.union(*(each for each in seen if not each & conflict.events))
    # A conflict has just one lesson too many of a teacher, who may have several too many.
    weeks = least.union(*(each for each in seen if 2 * len(each & least) > len(each)))
    wide = Scope(prover.with_relations(weeks), kinds, is_wide=True)
    return [wide, Scope(weeks, kinds, is_wide=False), Scope(least, kinds, is_wide=False)]


class Mender:
    """Looks for a change to something in a conflict, after which a scope has a timetable.

    Args:
        near: A timetable of the whole school, which hints at slots that suit the other events.
    """

    def __init__(
        self, prover: Prover, conflict: Part, scope: Scope, near: Timetable | None, deadline: float
    ) -> None:
        self.prover, self.school, self.conflict = prover, prover.school, conflict
        self.scope, self.near, self.deadline = scope, near, deadline

    def least_change(self, at_least: int = 0) -> Change | None:
        """Return the smallest change that works and has `at_least` some size, if one is found."""
        drafts: list[Draft] = []
        for source in sources_of(self.school, self.conflict.constraints):
            if not isinstance(source.rule, rules.NoClashes) and perf_counter() < self.deadline:
                drafts += self._loosenings(source)
        drafts += self._fewer_lessons()
        for size, message, fields in sorted(drafts, key=lambda draft: draft[0]):
            if size < at_least:
                continue
            if perf_counter() >= self.deadline:
                break
            try:
                with warnings.catch_warnings(
                    action="ignore"
                ):  # of a school that the user never had
                    changed = replace(self.school, **fields)
            except InputError:  # such as a relation that is left with one member
                continue
            prover = Prover(changed)
            if prover.test(self.scope.part_in(prover), self._test_deadline()) == "feasible":
                return Change(size, message, changed)
        return None

    def _test_deadline(self) -> float:
        return min(perf_counter() + TEST_SECONDS, self.deadline)

    def _loosenings(self, source: Source) -> Iterator[Draft]:
        """Yield each way to loosen a rule, if the events have a timetable without it."""
        school, part, rule = self.school, self.scope.part_in(self.prover), source.rule
        on_rule = [
            n for n in part.constraints if source_of(school, school.constraints[n]) == source
        ]
        timetable = self.prover.least_broken(part, on_rule, self._test_deadline(), self.near)
        if timetable is None:
            return
        places = [school.constraints[number] for number in sorted(on_rule)]
        violations = violations_by_constraint(timetable)
        misses = {number: violations[number] for number in sorted(on_rule) if number in violations}
        broken = [school.constraints[number] for number in misses] or places
        deviation = max((miss.deviation for miss in misses.values()), default=0)
        blamed = school.week.select([slot for miss in misses.values() for slot in miss.slots])

        for size, values in _looser_values(school, rule, places[0].slots, blamed, deviation):
            words = wording.change(school, source, broken, values)
            yield size, words, _changed(school, source, values)
        if not (school.fet_file and isinstance(rule, rules.Blocks)):  # an activity's duration
            size = DROPPED_RULE if source.event is None else DROPPED_COLUMN
            yield size, wording.change(school, source, broken, None), _changed(school, source, None)

    def _fewer_lessons(self) -> Iterator[Draft]:
        """Yield each requirement of the conflict with ever fewer lessons, or blocks."""
        for event in sorted(self.conflict.events)[:MOST_SHORTENED]:
            each = self.school.requirements[event]
            blocks = sorted(each.blocks or [1] * each.lessons, reverse=True)
            while blocks:
                blocks.pop()
                fewer = {"lessons": sum(blocks), "blocks": blocks if each.blocks else ()}
                words = wording.fewer_lessons(self.school, event, sum(blocks))
                size = DROPPED_LESSON + each.lessons - sum(blocks)
                yield size, words, _with_columns(self.school, event, fewer)


def _looser_values(
    school: Instance, rule: Rule, slots: frozenset[int], blamed: frozenset[int], deviation: int
) -> Iterator[tuple[int, Fields | None]]:
    """Yield each small change to a rule, after its size. None stands for a rule that is void."""
    if blamed and hasattr(rule, "slots"):
        is_lock = is_from_fet(school, rule) and isinstance(
            rule, rules.Pin
        )  # it holds a whole activity
        moved_slots = blamed - slots or blamed  # those that join it, or else those that leave it
        others = [] if is_lock else list(map(school.week.names, sorted(slots ^ moved_slots)))
        yield len(moved_slots), {"slots": others} if others else None
    for field, sign in _LOOSER.items():
        limit = getattr(rule, field, None)
        if not isinstance(limit, int) or (
            is_from_fet(school, rule) and not _is_set_in_fet(school, rule, field)
        ):
            continue
        for step in sorted({*range(1, _SMALL_STEPS + 1), deviation} - {0}):
            moved = limit + sign * step
            is_void = moved == 0 and getattr(rule, "max", None) is None
            if moved >= (field == "shortest") and not is_void:
                yield step, {field: moved}


def _is_set_in_fet(school: Instance, rule: Rule, field: str) -> bool:
    """Whether a limit is a setting of a FET constraint, and not one that comes with its kind."""
    first = next((each for each in school.rules if each.name == rule.name), None)
    limit = getattr(rule, field)
    is_first = type(first) is type(rule) and getattr(first, field) == limit
    return is_first and wording.fet_setting(rule, limit) is not None


def _changed(school: Instance, source: Source, values: Fields | None) -> Fields:
    """The school's new fields, once a rule has other values. With None, it is dropped."""
    if source.event is not None:
        return _with_columns(school, source.event, _columns(school, source, values))
    alone, instead = source.split()
    try:
        instead += [] if values is None else [replace(alone, **values)]
    except InputError:  # the field does not take that value
        instead.append(alone)
    new_rules: list[Rule] = []
    for rule in school.rules:
        new_rules += instead if rule == source.rule else [rule]
    origins = dict.fromkeys(instead, school.origins.get(source.rule, ""))
    return {"rules": new_rules, "origins": {**origins, **school.origins}}


def _columns(school: Instance, source: Source, values: Fields | None) -> Fields:
    """The same, as the fields of the requirement that is short for the rule."""
    choices = school.requirements[source.event or 0].choices
    match source.rule:
        case rules.PerDay():
            return {"max_per_day": values.get("max", source.rule.max) if values else None}
        case rules.Blocks():
            return {"blocks": ()}
        case rules.Capacity():
            return {"size": 0}
        case rules.SameChoice(role=role):
            return {"choices": [replace(c, same=c.same and c.role != role) for c in choices]}
        case rules.Choose(role=role):
            freed = (replace(c, among=ALL, optional=True) if c.role == role else c for c in choices)
            return {"choices": list(freed)}
    return {}


def _with_columns(school: Instance, event: int, columns: Fields) -> Fields:
    requirements = list(school.requirements)
    requirements[event] = replace(requirements[event], **columns)
    return {"requirements": requirements}
