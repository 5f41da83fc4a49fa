"""Tiny random schools with every kind of rule, and all their timetables."""

import random
from dataclasses import MISSING, fields
from itertools import combinations_with_replacement, product
from math import prod

from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.model.requirement import Block
from ilstq.model.rule import ResourceRule, forms_of
from ilstq.model.rules import RULES
from ilstq.model.scoring import score

MOST_TIMETABLES = 400
NAMES = {"classes": ["A", "a", "b", "B"], "teachers": ["T", "U"], "rooms": ["R", "S"]}
POOLS = {"staff": NAMES["teachers"], "labs": NAMES["rooms"]}
COMMON = {*NAMES, "weight", "hard", "name", "counts_as", "subjects", "requirements"}
# The rules that the counting checks and the bound can use are drawn twice as often.
COUNTED = (
    rules.NoClashes, rules.Unavailable, rules.IdlePeriods, rules.WorkingDays, rules.DailyLoad,
    rules.Workload, rules.Placed, rules.PerDay, rules.Doubles, rules.Blocks, rules.BlockCount,
    rules.Splits, rules.AllowedSlots, rules.Pin, rules.Together, rules.SameStart, rules.DaysApart,
    rules.Choose, rules.Capacity,
)  # fmt: skip


def tiny_week(rng):
    days, periods = rng.choice([(1, 2), (1, 3), (1, 3), (1, 4), (2, 1), (2, 2), (2, 2), (3, 1)])
    breaks = [1] * (rng.random() < 0.15)
    closed = [("Mon", 2)] * (periods > 2 and rng.random() < 0.15)
    return Week(days, periods, breaks=breaks, closed=closed, overnight=rng.random() < 0.25)


def tiny_requirement(rng, name):
    def staff(kind, pool, chances):
        choice = Choice(rng.choice([pool, pool, NAMES[kind][0]]), optional=rng.random() < 0.2)
        return rng.choices([None, *NAMES[kind], choice], chances)[0]

    return Requirement(
        rng.choice([*NAMES["classes"], None]),
        staff("teachers", "staff", [1, 6, 1, 2]),
        rng.choice([1, 1, 2, 2, 3]),
        rooms=staff("rooms", "labs", [8, 1, 0, 2]),
        name=name,
        tags=rng.choice(["x", "y"]),
        size=rng.choice([0] * 5 + [20, 30]),
        touch=rng.random() < 0.3,
    )


def tiny_rule(rng, kind, week, lessons):
    """A rule with any values in its fields, so that a new field is drawn without more ado."""

    def slots():
        return [week.names(slot) for slot in rng.sample(week.open, rng.randint(1, 2))]

    draw = {
        "flag": lambda _: True,
        "number": lambda _: rng.choice([0, 1, 1, 2]),
        "numbers": lambda _: rng.choice([0, 1, 1, 2, (2,), (1, 1), (2, 1), (1, 2), (3,)]),
        "word": lambda form: rng.choice(form.words),
        "slots": lambda _: slots(),
        "days": lambda _: [rng.choice([slots(), *week.days]) for _ in range(rng.randint(1, 2))],
        "names": lambda _: rng.choice(["x", "y", "R", "T", "labs"]),
        "text": lambda _: "teacher",
        "function": lambda _: len,
    }
    values = {}
    for field in (field for field in fields(kind) if field.name not in COMMON):
        form = forms_of(kind)[field.name]
        if field.default is MISSING or rng.random() < {"max": 0.8, "min": 0.5}.get(field.name, 0.3):
            values[field.name] = draw[form.name](form)
    if issubclass(kind, ResourceRule):
        plural = rng.choice(["classes", "teachers", "teachers", "teachers", "rooms"])
        values[plural] = rng.choice(["*", NAMES[plural][0]])
    elif rng.random() < 0.5:
        values["requirements"] = rng.choice(lessons).name
    return kind(**values, weight=rng.choice([None, rng.randint(1, 20)]))


def tiny_school(seed):
    rng = random.Random(seed)
    while True:
        week = tiny_week(rng)
        lessons = [tiny_requirement(rng, name) for name in "pqr"[: rng.choice([1, 2, 2, 2, 3])]]
        counts = (len(_ways(week, each)) for each in lessons)
        if max(each.lessons for each in lessons) <= len(week.open) and (
            prod(counts) <= MOST_TIMETABLES
        ):
            break

    def school(chosen):
        return Instance(
            week,
            lessons,
            chosen,
            standard_rules=False,
            groups={"A": ["a", "b"]},
            pools=POOLS,
            capacities={"R": 20, "S": 25},
            **NAMES,
        )

    chosen = [rules.NoClashes(**{plural: "*"}) for plural in NAMES if rng.random() < 0.85]
    for each in lessons:
        weights = rng.choices([[None], [rng.randint(1, 30)], []], [6, 2, 1])[0]
        chosen += [rules.Placed(requirements=each.name, weight=weight) for weight in weights]
    chosen += [rules.IdlePeriods(teachers="*", weight=3)] * (rng.random() < 0.5)
    chosen += [rules.WorkingDays(teachers="*", max=0, weight=9)] * (rng.random() < 0.5)
    for kind in rng.choices([*RULES, *COUNTED, rules.Unavailable], k=rng.randint(1, 4)):
        for _ in range(10):  # most values fit
            try:
                school([rule := tiny_rule(rng, kind, week, lessons)])
            except InputError:
                continue
            chosen.append(rule)
            break
    return school(chosen)


def _ways(week, each):
    """Every set of blocks, with their picks. Blocks may touch, overlap or have no slot."""
    listed = ([n for name in c.among for n in POOLS.get(name, [name])] for c in each.choices)
    pairs = zip(listed, each.choices, strict=True)
    picks = list(product(*(names + [None] * choice.optional for names, choice in pairs)))

    def blocks(length):
        reach = {s: len(week.open) - week.ranks[s] for s in week.open}
        reach = reach if week.overnight else week.longest_from
        starts = [None, *(slot for slot in week.open if reach[slot] >= length)]
        return [(Block(start, length), names) for start in starts for names in picks]

    def ways(lessons, length):
        if length == 1:
            return list(combinations_with_replacement(blocks(1), lessons))
        return [
            some + rest
            for count in range(lessons // length + 1)
            for some in combinations_with_replacement(blocks(length), count)
            for rest in ways(lessons - count * length, length - 1)
        ]

    return ways(each.lessons, each.lessons)


def feasible(school):
    """Each feasible timetable, after its cost by the plain scorer."""
    for way in product(*(_ways(school.week, each) for each in school.requirements)):
        blocks = [[block for block, _ in pairs] for pairs in way]
        chosen = [[picks for _, picks in pairs] for pairs in way]
        if (scored := score(timetable := Timetable(school, blocks, chosen=chosen))).feasible:
            yield scored.cost, timetable


def optimum(school):
    """The least cost of a feasible timetable, or None if there is none."""
    return min((cost for cost, _ in feasible(school)), default=None)


def is_searched(timetable):
    """Whether it is none of those that, as docs/problem.md says, a search never makes."""
    school, week = timetable.instance, timetable.instance.week
    priced = {
        constraint.members[0]
        for constraint in school.constraints
        if isinstance(constraint.rule, rules.Placed)
    }
    for member, (blocks, slots) in enumerate(zip(timetable.blocks, timetable.slots, strict=True)):
        placed = [block for block in blocks if block.start is not None]
        shares_a_slot = len(set(slots)) < len(slots)
        runs_on = any(block.length > week.longest_from[block.start] for block in placed)
        stays_out_for_free = len(placed) < len(blocks) and member not in priced
        if shares_a_slot or runs_on or stays_out_for_free:
            return False
    return True
