"""The default method against brute force with the plain scorer, on tiny random schools."""

import random
from dataclasses import replace
from functools import lru_cache
from itertools import count, product
from math import prod
from typing import NamedTuple

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.layout.program import Program
from ilstq.model.rules import RULES
from ilstq.model.scoring import score
from tests.analysis import tiny

MOST_TIMETABLES = 600
ITERATIONS = 2000
ON_BLOCKS = (
    rules.Blocks, rules.BlockCount, rules.Splits, rules.Doubles, rules.PerDay, rules.AllowedSlots,
    rules.Pin, rules.Pin, rules.DaysApart, rules.BackToBack, rules.SameStart, rules.SameChoice,
)  # fmt: skip


def cut_school(seed):
    """A school that is rich in what `tiny_school` seldom has: open cuts and tied requirements."""
    rng = random.Random(seed)
    while True:
        days, periods = rng.choice([(1, 3), (1, 4), (1, 5), (2, 2), (2, 3), (3, 2)])
        week = Week(days, periods, breaks=[1] * (rng.random() < 0.15))
        is_tied = rng.random() < 0.35
        first = _requirement(rng, "p", "a", "T", rng.randint(2, min(4, len(week))))
        if is_tied:
            lessons = [first, _requirement(rng, "q", "b", "U", first.lessons)]
        else:
            others = [_requirement(rng, name, "a", "U", rng.randint(1, 2)) for name in "qr"]
            lessons = [first, *others[: rng.randint(0, 2)]]
        optional = {each.name for each in lessons if rng.random() < 0.25}
        counts = (len(_regular_ways(week, each, each.name in optional)) for each in lessons)
        if prod(counts) <= MOST_TIMETABLES:
            break

    def school(chosen):
        named = {"pools": tiny.POOLS, "capacities": {"R": 20, "S": 25}, **tiny.NAMES}
        return Instance(week, lessons, chosen, standard_rules=False, **named)

    chosen = [rules.NoClashes(classes="*", teachers="*", rooms="*")]
    for each in lessons:
        weight = rng.randint(1, 30) if each.name in optional else None
        chosen.append(rules.Placed(requirements=each.name, weight=weight))
    if is_tied:
        chosen.append(rules.Together(requirements=["p", "q"]))
    for kind in rng.choices(ON_BLOCKS, k=rng.randint(1, 3)) + rng.choices(RULES, k=2):
        for _ in range(10):  # most values fit
            try:
                rule = tiny.tiny_rule(rng, kind, week, lessons)
                rule = replace(rule, weight=rng.choice([rule.weight, rng.randint(1, 20)]))
                school([rule])
            except InputError:
                continue
            chosen.append(rule)
            break
    return school(chosen)


def _requirement(rng, name, pupils, teacher, lessons):
    lab = Choice("labs", costs=rng.choice([{}, {"R": 2}])) if rng.random() < 0.35 else None
    more = {"name": name, "tags": rng.choice("xy"), "touch": rng.random() < 0.6}
    return Requirement(pupils, teacher, lessons, rooms=lab, **more)


def _regular_ways(week, each, may_stay_out):
    """The sets of blocks of a requirement of which no two overlap."""

    def is_regular(way):
        slots = [slot for block, _ in way for slot in week.cover(block)]
        return len(set(slots)) == len(slots) and (may_stay_out or len(slots) == each.lessons)

    return list(filter(is_regular, tiny._ways(week, each)))


@lru_cache(maxsize=128)  # two tests use the same schools
def school_and_timetables(seed):
    """A tiny school, and each feasible timetable after its cost. Odd seeds give a `cut_school`."""
    if seed % 2 == 0:
        school = tiny.tiny_school(seed // 2)
        return school, list(tiny.feasible(school))
    school, found = cut_school(seed), []
    # Its hard rules forbid the other ways.
    musts = {r.requirements[0] for r in school.rules[1:] if _places_one(r)}
    ways = (_regular_ways(school.week, r, r.name not in musts) for r in school.requirements)
    for way in product(*ways):
        blocks = [[block for block, _ in pairs] for pairs in way]
        chosen = [[picks for _, picks in pairs] for pairs in way]
        timetable = Timetable(school, blocks, chosen=chosen)
        if (scored := score(timetable)).feasible:
            found.append((scored.cost, timetable))
    return school, found


def _places_one(rule):
    return isinstance(rule, rules.Placed) and rule.hard and rule.requirements and not rule.tags


class Trial(NamedTuple):
    """One school: the least cost of what a search may make, and the search's result."""

    seed: int
    optimum: int
    result: ilstq.Result
    traits: set[str]

    @property
    def is_met(self):
        return self.result.feasible and self.result.cost == self.optimum


def trials(first_seed=0):
    """Yield a trial of each school that has a feasible timetable, without end."""
    for seed in count(first_seed):
        school, found = school_and_timetables(seed)
        if costs := [cost for cost, timetable in found if tiny.is_searched(timetable)]:
            optimum = min(costs)
            result = ilstq.solve(school, max_iterations=ITERATIONS, target=optimum, seed=1)
            yield Trial(seed, optimum, result, traits(school))


def traits(school):
    """The names of a school's rules, and of what is left for its search to decide."""
    plan = Program(school).plan
    groups = plan.meets.groups
    has = {
        "open cuts": any(group.longest > 1 for group in groups),
        "open choices": bool(plan.picks.picks),
        "optional lessons": any(group.may_stay_out for group in groups),
        "fixed lessons": any(event.fixed for event in plan.model.events),
        "ties": bool(plan.model.ties),
    }
    kinds = {type(constraint.rule).__name__ for constraint in school.constraints}
    return kinds | {name for name, is_so in has.items() if is_so}
