"""What moves: requirements that always meet together, cut into single lessons or blocks."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, partial
from itertools import accumulate
from typing import NamedTuple

from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.requirement import Resource
from ilstq.model.shapes import cut
from ilstq.model.week import Week

_SHAPING = rules.Splits, rules.BlockCount, rules.Pin, rules.Blocks, rules.Together, rules.SameStart


class Unit(NamedTuple):
    """See `Unit` in `school.pxd`."""

    length: int
    home: int
    pinned: bool


class Course(NamedTuple):
    """Requirements that share all their slots, and the units that fill those slots."""

    members: tuple[int, ...]
    resources: tuple[Resource, ...]
    units: tuple[Unit, ...]
    optional: bool


class _Draft(NamedTuple):
    members: tuple[int, ...]
    resources: tuple[Resource, ...]
    lengths: tuple[int, ...]  # none, if the lessons move one by one
    pins: frozenset[int]


def find_courses(school: Instance) -> list[Course]:
    """Group the requirements that have lessons, and let hard rules shape their units."""
    pins: dict[int, frozenset[int]] = defaultdict(frozenset)
    lengths: dict[int, Sequence[int]] = {}
    joins, optional = [], set(school.optional)
    for on in school.constraints:
        if not isinstance(rule := on.rule, _SHAPING):
            continue
        if isinstance(rule, rules.Splits | rules.BlockCount) and not school.shapes[on.members[0]]:
            optional.discard(on.members[0])  # what stays out would count as a block of any length
        if not rule.hard:
            continue
        if isinstance(rule, rules.Pin):
            pins[on.members[0]] |= on.slots
        elif isinstance(rule, rules.Blocks):
            lengths[on.members[0]] = rule.lengths
        elif isinstance(rule, rules.Splits) and rule.max == 1:
            lengths[on.members[0]] = [on.lessons]
        elif isinstance(rule, rules.Splits) and rule.shortest == rule.longest:
            if on.lessons % rule.shortest == 0:
                lengths.setdefault(on.members[0], [rule.shortest] * (on.lessons // rule.shortest))
        elif isinstance(rule, rules.Together | rules.SameStart):
            joins.append(on)

    drafts = {}
    for member, each in enumerate(school.requirements):
        if each.lessons:
            given = school.shapes[member] or tuple(sorted(lengths.get(member, ()), reverse=True))
            drafts[member] = _Draft((member,), school.occupies[member], given, pins[member])
    for on in joins:
        blocks = [drafts[m].lengths or range(school.requirements[m].lessons) for m in on.members]
        is_one_block = getattr(on.rule, "part", "") == "slot" and max(map(len, blocks)) == 1
        if is_one_block or isinstance(on.rule, rules.Together):
            for index, member in enumerate(on.members):
                any(_merge(school, drafts, other, member) for other in on.members[:index])

    courses, units_of = [], cache(partial(_units, school.week))
    for member, (members, resources, given, pinned) in drafts.items():
        if member == members[0]:
            settled = any(map(school.shapes.__getitem__, members))
            units = units_of(school.requirements[member].lessons, given, pinned, settled=settled)
            may_stay_out = optional.issuperset(members) and not pinned
            courses.append(Course(members, resources, units, may_stay_out))
    return courses


def _merge(school: Instance, drafts: dict[int, _Draft], first: int, second: int) -> bool:
    """Join two courses if they can share all their slots. If not, the rule stays a cost."""
    one, other = drafts[first], drafts[second]
    if one is other:
        return True
    lessons = school.requirements[first].lessons
    resources, pins = one.resources + other.resources, one.pins | other.pins
    if (
        lessons != school.requirements[second].lessons
        or len(set(resources)) < len(resources)
        or any(not school.sharers(m).isdisjoint(other.members) for m in one.members)
        or len(pins) > lessons
        or (one.lengths and other.lengths and one.lengths != other.lengths)
    ):
        return False
    both = _Draft(one.members + other.members, resources, one.lengths or other.lengths, pins)
    drafts.update(dict.fromkeys(both.members, both))
    return True


def _units(
    week: Week, lessons: int, lengths: tuple[int, ...], pins: frozenset[int], *, settled: bool
) -> tuple[Unit, ...]:
    pinned = sorted(pins)[:lessons]
    units = _blocks(week, lengths, pinned) if lengths else None
    if not units and settled:
        units = _blocks(week, lengths, ())  # the pins stay a cost
    if units:
        return units
    homes = [*pinned, *(slot for slot in week.open[:lessons] if slot not in pinned)][:lessons]
    return tuple(Unit(1, home, home in pinned) for home in homes)


def _blocks(week: Week, lengths: Sequence[int], pinned: Sequence[int]) -> tuple[Unit, ...] | None:
    """Units of the given lengths. None if the pins are not whole blocks, or the rest do not fit."""
    left, units, taken, runs = list(lengths), [], set(pinned), week.runs(pinned)
    if (cuts := cut(list(map(len, runs)), lengths) if runs else []) is None:
        return None
    for run, sizes in zip(runs, cuts, strict=True):
        for size, start in zip(sizes, accumulate(sizes, initial=run[0]), strict=False):
            left.remove(size)
            units.append(Unit(size, start, True))
    for length in left:
        fitting = (s for s in week.open if week.longest_from[s] >= length)
        home = next((s for s in fitting if taken.isdisjoint(range(s, s + length))), None)
        if home is None:
            return None
        taken.update(range(home, home + length))
        units.append(Unit(length, home, False))
    return tuple(units)
