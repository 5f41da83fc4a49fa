"""Random schools for property tests. Each is a function of its seed."""

import contextlib
import csv
import random
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np
from hypothesis import strategies

from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq._core.start import place
from ilstq.layout.program import Program
from ilstq.model.requirement import KINDS
from ilstq.model.rule import ResourceRule
from ilstq.model.rules import RULES
from ilstq.model.scoring import score
from ilstq.search.methods import METHODS

HEURISTICS = [name for name in METHODS if name != "cp-sat"]
SAMPLES = Path(__file__).parent / "samples"
seeds = strategies.integers(0, 2**32)


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def random_week(rng, periods=None, most_days=5):
    week = Week(
        rng.randint(1, most_days), periods or rng.choice([1, 2, 3, 4, 5, 5, 6, 7, 13, 21, 32])
    )
    breaks = [period for period in week.periods if rng.random() < 0.1]
    closed = [week.names(slot) for slot in range(1, len(week)) if rng.random() < 0.03]
    return Week(week.days, week.periods, breaks=breaks, closed=closed)


def some_slots(rng, week, share):
    return [week.names(slot) for slot in week.open if rng.random() < share]


def simple_school(seed, *, week=None, classes=None, fill=None):
    """One class and one teacher in each lesson, with the benchmark's rules."""
    rng = random.Random(seed)
    week = week or random_week(rng, most_days=rng.choice([5, 5, 14]))
    classes = classes or rng.randint(1, 5)
    room = dict.fromkeys(map(str, range(classes + rng.randint(1, classes + 1))), len(week.open))
    requirements = []
    for name in range(classes):
        left = max(1, round(len(week.open) * (fill or rng.choice([0.4, 0.8, 1, 1]))))
        while left:
            teacher = rng.choice([teacher for teacher in room if room[teacher]])
            lessons = min(left, room[teacher], rng.randint(1, 4))
            wishes = {
                "max_per_day": 2 if len(week.days) > 2 else None,
                "doubles": rng.randint(0, 2),
            }
            requirements.append(Requirement(str(name), teacher, lessons, **wishes))
            left -= lessons
            room[teacher] -= lessons
    away = [
        rules.Unavailable(teachers=t, slots=some_slots(rng, week, 0.1)) for t in room if not fill
    ]
    return Instance(week, requirements, away, teachers=list(room))


def uneven_day(busy):
    return (sum(busy) * 7 + len(busy) + 1) % 4


def random_rule(rng, school, kind):
    """A rule that may not fit the school. A new kind of rule needs a draw of its fields here."""
    week, each = school.week, rng.choice(school.requirements)
    low = rng.choice([0, 0, 1, 2])
    limits = {"min": low, "max": rng.choice([None, low, low + 1, low + 3])}
    slots = some_slots(rng, week, rng.random())
    days = rng.choice([None, None, rng.sample(week.days, rng.randint(1, len(week.days)))])
    windows = rng.choice([days, days, [some_slots(rng, week, 0.4) for _ in range(3)]])
    part_days = [[slot for slot in slots if slot[0] == day] for day in week.days]
    unit = 2 if len(week.days) % 2 == 0 else len(week.days)
    runs = [week.days[first : first + unit] for first in range(0, len(week.days), unit)]
    runs = rng.choice([None, runs])
    first = rng.randint(1, min(each.lessons, 3))
    starts = rng.random() < 0.5
    choice = rng.choice(each.choices or [Choice("lab", role="room")])
    among = rng.sample(list(choice.among), rng.randint(1, len(choice.among)))

    def flags(*names):
        return {name: rng.random() < 0.35 for name in names}

    own = {
        rules.Unavailable: {"slots": slots} | flags("once"),
        rules.IdlePeriods: limits
        | {"days": rng.choice([days, part_days])}
        | flags("daily", "excuse"),
        rules.WorkingDays: limits | {"days": windows},
        rules.DailyLoad: limits | {"days": windows},
        rules.InARow: {"max": rng.randint(0, 3)} | flags("once"),
        rules.StartEarly: {"max": low, "days": rng.choice([days, part_days])}
        | flags("daily", "excuse"),
        rules.Lunch: {"slots": rng.choice([slots, [("*", p) for p in week.periods[1:3]]])},
        rules.DaySpan: {"max": rng.randint(0, 4), "allowance": low},
        rules.Rest: {"min": rng.randint(1, len(week.periods)), "days": days} | flags("circular"),
        rules.BothHalves: {
            "max": low,
            "days": rng.choice([None, [some_slots(rng, week, 0.3) for _ in range(4)]]),
        },
        rules.DayCost: {"cost": uneven_day if len(week.periods) < 10 else None},
        rules.PerDay: limits | {"days": windows, "starts": starts, "group": rng.random() < 0.5},
        rules.Doubles: {"min": rng.randint(0, 3)},
        rules.Blocks: {"lengths": [first] + [1] * (each.lessons - first)},
        rules.BlockCount: limits | {"length": rng.randint(1, 3)},
        rules.Splits: limits
        | {"shortest": rng.randint(1, 2), "longest": rng.choice([None, 1, 2, 3])},
        rules.AllowedSlots: {
            "slots": slots,
            "starts": starts,
            "length": rng.choice([None, 2]) if starts else None,
        },
        rules.Pin: {
            "slots": rng.sample(slots, min(len(slots), rng.randint(1, each.lessons))),
            "using": among[:1] if each.choices and starts else (),
        },
        rules.AtOnce: {"max": rng.choice([0, 1, 1, 2]), "slots": rng.choice([slots, "*"])},
        rules.SlotsUsed: limits | {"slots": rng.choice([slots, "*"]), "days": windows},
        rules.DaysApart: limits | {"days": runs},
        rules.PeriodsApart: {"min": low + 1} | flags("ordered", "group", "starts"),
        rules.SameStart: {"part": rng.choice(["slot", "day", "period"])},
        rules.BackToBack: flags("ordered", "daily")
        | ({"daily": True, "days": runs} if runs else {}),
        rules.InOrder: limits | flags("daily"),
        rules.Choose: {"role": choice.role, "among": among} | flags("optional"),
        rules.SameChoice: {"role": choice.role, "max": max(low, 1)} | flags("touching"),
        rules.Workload: limits,
    }.get(kind, {})
    if issubclass(kind, ResourceRule):
        resource = rng.choice(school.resources)
        who = {KINDS[resource.kind]: rng.choice([resource.name, rules.ALL])}
    elif kind in (rules.Blocks, rules.Pin):
        who = {"requirements": each.name}
    elif rng.random() < 0.15:
        who = {"each": rng.choice(["class", "teacher"])}
    else:
        others = rng.choices(school.requirements, k=rng.randint(0, 3))
        who = {"requirements": [one.name for one in (each, *others)]}
    if each.tags and rng.random() < 0.3:
        who["tags"] = each.tags
    price = {
        "weight": rng.choice([None, 1, 2, 7]),
        "penalty": rng.choice(["linear", "linear", "quadratic", "step"]),
    }
    return kind(**who, **own, **price)


def random_choices(rng, names):
    """None, mostly."""
    chosen = []
    for _ in range(rng.choice([0, 0, 0, 1, 1, 2])):
        among = rng.sample(names, rng.randint(1, len(names)))
        costs = {among[0]: rng.choice([1, 4])} if rng.random() < 0.3 else {}
        flags = {flag: rng.random() < 0.25 for flag in ("same", "optional")}
        chosen.append(Choice(among, costs=costs, **flags))
    return chosen


def random_requirement(rng, week, wide):
    """`wide` ones may have groups, choices, tags, sizes, loads and blocks that touch."""
    classes = ["A", "B", "C", *["A1", "A2", "Year"] * wide]
    teachers = rng.sample(["A", "x", "y", "z"], rng.choice([0, 1, 1, 1, 2]))
    rooms = rng.sample(["lab", "gym"], rng.choice([0, 0, 1]))
    more = {}
    if wide:
        teachers += random_choices(rng, ["x", "y", "z"])[: rng.randint(0, 1)]
        rooms += random_choices(rng, ["lab", "gym", "hall"])
        loaded = ["teacher" if isinstance(name, Choice) else name for name in teachers[-1:]]
        more = {
            "tags": rng.sample(["hard", "loud"], rng.choice([0, 1, 1, 2])),
            "size": rng.choice([0, 0, 15, 25]),
            "touch": rng.random() < 0.3,
            "loads": {name: rng.randint(0, 5) for name in loaded if rng.random() < 0.3},
        }
    return Requirement(
        rng.sample(classes, rng.choice([0, 1, 1, 1, 2])),
        teachers,
        rng.randint(1, min(4, len(week.open))),
        rooms=rooms,
        subject=rng.choice(["Art", "Maths"]),
        **more,
    )


def mixed_school(seed, week=None, *, kinds=RULES, wide=None):
    """Any resources in a lesson, and a random mix of all the rules. It is seldom feasible."""
    rng = random.Random(seed)
    week = week or random_week(rng)
    wide = rng.random() < 0.6 if wide is None else wide
    if rng.random() < 0.3:
        school = simple_school(seed, week=week)
        extra = [random_requirement(rng, week, False) for _ in range(rng.randint(0, wide))]
        joint = [replace(each, classes="0", teachers=["0", "1"], rooms=()) for each in extra]
        school = replace(school, requirements=[*school.requirements, *joint])
    else:
        requirements = [random_requirement(rng, week, wide) for _ in range(rng.randint(1, 9))]
        groups = {"A": ["A1", "A2", "A3"], "Year": ["A", "B"]}
        more = {"groups": groups, "capacities": {"lab": 20, "gym": 30}} if wide else {}
        school = Instance(week, requirements, teachers=["no lessons"], **more)
    if rng.random() < 0.25:
        basics = [
            rules.NoClashes(classes="*", teachers="*", rooms="*"),
            rules.Placed(weight=rng.choice([0, 3])),
        ]
        kept = [rule for rule in basics if rng.random() < 0.7]
        school = replace(school, rules=[*school.rules, *kept], standard_rules=False)
    for kind in rng.choices(kinds, k=rng.randint(0, 9)):
        with contextlib.suppress(InputError):
            school = replace(school, rules=[*school.rules, random_rule(rng, school, kind)])
    return school


def with_partner(school, rng):
    """The school with one more requirement, which meets whenever one of its own does."""
    each = rng.choice(school.requirements)
    classes = rng.choice(["P", "P", Choice(["P", "Q", *each.classes][:3])])
    if school.groups.keys() & each.classes:  # a group cannot be a candidate
        classes = "P"
    rooms = random_choices(rng, ["lab", "gym"])
    partner = Requirement(classes, "p", each.lessons, rooms=rooms, name="partner")
    kind = rng.choice([rules.Together, rules.Together, rules.SameStart])
    link = kind(requirements=[each.name, partner.name])
    return replace(
        school, requirements=[*school.requirements, partner], rules=[*school.rules, link]
    )


def any_school(seed):
    """Most weeks are short, as those are quick to score and crowded."""
    rng = random.Random(seed + 1)
    week = random_week(rng, rng.choice([None, 3, 4, 6]))
    if not seed % 3:
        return simple_school(seed, week=week)
    school = mixed_school(seed, week)
    return with_partner(school, rng) if rng.random() < 0.25 else school


def planted_school(seed, days, periods, classes=8):
    """A timetable with joint lessons, rooms, blocks and free periods, and rules it keeps."""
    rng = random.Random(seed)
    week = Week(days, periods, breaks=[periods // 2 + 1] if periods > 4 else [])
    class_names = [f"C{i}" for i in range(classes)]
    teacher_names = [f"T{i}" for i in range(2 * classes)]
    busy, requirements, placed, school_rules = defaultdict(set), [], [], []
    for _ in range(classes * len(week) * 2):
        who = (
            rng.sample(class_names, 1 + (rng.random() < 0.1)),
            rng.sample(teacher_names, 1 + (rng.random() < 0.1)),
            ["lab"] * (rng.random() < 0.1),
        )
        names = [name for group in who for name in group]
        lengths = rng.choice([(1,), (1, 1), (2,), (2, 1), (2, 2, 1), (1, 1, 1), (3,)])[:days]
        taken, slots = set().union(*(busy[name] for name in names)), []
        for length, day in zip(lengths, rng.sample(week.by_day, len(lengths)), strict=True):
            free = [
                s
                for s in day
                if week.longest_from[s] >= length and taken.isdisjoint(range(s, s + length))
            ]
            slots += range(start := rng.choice(free), start + length) if free else []
        if len(slots) < sum(lengths) or any(
            len(busy[n]) + len(slots) > 0.9 * len(week) for n in names
        ):
            continue
        name = f"R{len(requirements)}"
        shape = {"blocks": lengths if max(lengths) > 1 else (), "max_per_day": max(lengths)}
        requirements.append(Requirement(*who[:2], len(slots), rooms=who[2], name=name, **shape))
        placed.append(slots)
        for each in names:
            busy[each].update(slots)
        if rng.random() < 0.05:
            school_rules.append(
                rules.Pin(requirements=name, slots=map(week.names, slots[: lengths[0]]))
            )
    for teacher in (teacher for teacher in teacher_names if busy[teacher]):
        away = [week.names(s) for s in week.open if s not in busy[teacher] and rng.random() < 0.3]
        loads = [len(busy[teacher].intersection(day)) for day in week.by_day]
        school_rules += [
            rules.Unavailable(teachers=teacher, slots=away),
            rules.DailyLoad(teachers=teacher, max=max(loads)),
            rules.WorkingDays(teachers=teacher, max=sum(map(bool, loads))),
        ]
    return Timetable.from_slots(Instance(week, requirements, school_rules), placed)


def placed_state(program, seed=0, values=None, **how):
    state = program.new_state(np.random.SeedSequence(seed))
    place(state, program.start if values is None else values, **how)
    return state


def plain_cost(program, values):
    evaluation = score(program.timetable(values))
    return evaluation.hard, evaluation.soft


def program_and_state(school, seed=0, **how):
    """Odd seeds start with clashes."""
    program = Program(school, **how)
    return program, placed_state(program, seed, classes_only=seed % 2)


def cells(timetable):
    """The requirements in each cell of the class by slot matrix.

    Its rows are the smallest groups, and those with the same lessons share one.
    """
    school, found = timetable.instance, defaultdict(set)
    for index, slots in enumerate(timetable.slots):
        for part in (part for part in school.occupies[index] if part.kind == "class"):
            for slot in slots:
                found[school.attends[part], slot].add(index)
    return found


def plain_distance(one, other):
    ours, theirs = cells(one), cells(other)
    return sum(ours[cell] != theirs[cell] for cell in {*ours, *theirs})
