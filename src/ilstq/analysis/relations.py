"""Proofs that a relation between lessons cannot hold."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ilstq.analysis.counting import fewest_days
from ilstq.analysis.hard_limits import HardLimits, where
from ilstq.analysis.wording import joined
from ilstq.model import rules
from ilstq.model.errors import plural
from ilstq.model.instance import Instance
from ilstq.model.requirement import Resource

_OPTION_BLOCK = (
    "for an option block, divide the class into groups, and give each option a group of its own"
)
_JOINT_LESSON = (
    "for a joint lesson, write one requirement with all its classes; for the option blocks of "
    "several years, write a rule for each year, with one of its classes"
)


def held_together(school: Instance, hard: HardLimits) -> Iterator[str]:
    """Each set of requirements that must meet at once, though they share someone."""
    if not (sets := [on for _, on in [*hard.must(rules.Together), *hard.must(rules.SameStart)]]):
        return
    exclusive = {school.resources[number] for number in where(hard.exclusive)}
    for on in sets:
        users: dict[Resource, list[str]] = defaultdict(list)
        for member in filter(hard.needs.__getitem__, on.members):
            for resource in school.occupies[member]:
                users[resource].append(school.requirements[member].title)
        if shared := [who for who, names in users.items() if len(names) > 1 and who in exclusive]:
            advice = _OPTION_BLOCK if shared[0].kind == "class" else _JOINT_LESSON
            names = joined(users[shared[0]])
            yield f"{names} must meet at the same time, but share {shared[0]}; {advice}"
        if both := _sharing_pupils(on.members, school, hard):
            names = joined(school.requirements[member].title for member in both)
            yield f"{names} must meet at the same time, but share pupils; {_OPTION_BLOCK}"


def _sharing_pupils(members: Sequence[int], school: Instance, hard: HardLimits) -> list[int]:
    """Two of these requirements that one pupil of a divided class must attend, if any."""
    needed = {member for member in members if hard.needs[member]}
    for on in school.constraints if any(map(school.sharers, needed)) else ():
        is_apart = type(on.rule) is rules.NoClashes and on.rule.hard and school.is_divided(on)
        if is_apart and len(both := sorted(needed.intersection(on.members))) > 1:
            return both[:2]
    return []


def days_apart(school: Instance, hard: HardLimits) -> Iterator[str]:
    """Each set of requirements with more blocks than the week can keep far enough apart."""
    week = school.week
    if not (sets := hard.must(rules.DaysApart)):
        return
    # A block that runs on overnight can be several runs, on several days.
    fewest = (np.minimum(hard.needs, 1) if week.overnight else fewest_days(hard)[0]).tolist()
    for shape, on in () if week.overnight else hard.must(rules.Blocks):
        fewest[on.members[0]] = max(fewest[on.members[0]], len(shape.lengths))
    for splits, on in hard.must(rules.Splits):
        if hard.needs[member := on.members[0]]:
            by_length = -(-on.lessons // (splits.longest or on.lessons))
            fewest[member] = max(fewest[member], splits.min, by_length)
    for rule, on in sets:
        blocks = sum(fewest[member] for member in on.members)
        if rule.min and blocks > (room := (len(week.days) - 1) // rule.min + 1):
            yield (
                f"the {blocks} or more blocks of {on.who} must be {plural(rule.min, 'day')} apart, "
                f"but the week has room for {room}: {blocks - room} too many"
            )
