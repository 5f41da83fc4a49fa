"""The rule "spread over the week", whose limits follow from the lessons that are typed in."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ilstq.model import rules
from ilstq.model.instance import Instance
from ilstq.model.rule import Constraint, Rule


def spread(rule: Rule, places: Sequence[Constraint], school: Instance) -> Iterator[Rule]:
    """A class has each subject as seldom in one of `days` as its doubles and blocks allow."""
    assert isinstance(rule, rules.PerDay)
    subjects = defaultdict(list)
    for each in (school.requirements[constraint.members[0]] for constraint in places):
        subjects[each.classes, each.subject or each.name].append(each)
    days = sum(map(bool, places[0].days if places else ())) or 1
    alike = defaultdict[int, list[str]](list)
    bare = replace(rule, classes=(), teachers=(), rooms=(), subjects=(), tags=())
    for rows in subjects.values():
        lessons, names = sum(each.lessons for each in rows), [each.name for each in rows]
        loads = [0] * days
        blocks = (n for each in rows for n in each.blocks or [2] * each.doubles)
        for length in sorted(blocks, reverse=True):
            loads[loads.index(min(loads))] += length
        if (most := max(-(-lessons // days), *loads)) >= lessons:
            continue
        if names[1:]:
            yield replace(bare, requirements=names, group=True, max=most)
        else:
            alike[most] += names
    yield from (replace(bare, requirements=names, max=most) for most, names in alike.items())
