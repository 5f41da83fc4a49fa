import random
from itertools import combinations

import pytest

import ilstq
from ilstq import Instance, Requirement, Week, rules
from ilstq.analysis.crowds import in_one_slot
from ilstq.analysis.hard_limits import HardLimits
from ilstq.analysis.matching import crowd
from ilstq.analysis.wording import Names
from ilstq.exact.build import model_of
from ilstq.exact.calendar import mask_of, slots_in
from ilstq.exact.presolve import presolve

WEEK = Week(1, 3)
AWAY = rules.Unavailable(teachers=["Bob", "Cy"], slots=[("Mon", 1)])


def test_more_classes_than_teachers_who_can_come():
    pairs = ("7A", "Ann", 1), ("7A", "Bob", 2), ("7B", "Ann", 1), ("7B", "Cy", 2)
    assert ilstq.check(Instance(WEEK, [Requirement(*each) for each in pairs], [AWAY])) == [
        "at Mon 1, classes 7A and 7B must each have a lesson, but they can only have teacher Ann "
        "then: 1 too few"
    ]


@pytest.mark.parametrize(
    "lessons",
    [
        [(["7A", "7B"], "Ann", 1), ("7A", "Bob", 2), ("7B", "Cy", 2)],  # one lesson serves both
        [("7A", "Ann", 1), ("7A", "Bob", 2), ("7B", [], 1), ("7B", "Cy", 2)],  # needs no teacher
        [("7A", "Ann", 1), ("7A", "Bob", 2), ("7B", "Ann", 1), ("7B", "Cy", 1)],  # 7B may be free
    ],
)
def test_what_only_looks_like_a_shortage(lessons):
    assert ilstq.check(Instance(WEEK, [Requirement(*each) for each in lessons], [AWAY])) == []


def tight_school(rng):
    """Classes with full or nearly full weeks, and few teachers."""
    week, teachers, lessons = rng.choice([WEEK, Week(2, 2)]), list("wxyz"), []
    left = {name: len(week) - (rng.random() < 0.2) for name in "ABC"}
    while short := [name for name in left if left[name]]:
        classes = rng.sample(short, min(len(short), rng.choice([1, 1, 1, 1, 2])))
        count = rng.randint(1, min(2, *(left[name] for name in classes)))
        left |= {name: left[name] - count for name in classes}
        staff = rng.sample(teachers, rng.choice([0, 2] + [1] * 12))
        rooms, most = ["lab"] * (rng.random() < 0.15), rng.choice([None] * 5 + [1])
        lessons.append(Requirement(classes, staff, count, rooms=rooms, max_per_day=most))

    def slot():
        return [week.names(rng.choice(week.open))]

    extra = [rules.Unavailable(teachers=name, slots=slot()) for name in rng.sample(teachers, 3)]
    if rng.random() < 0.2:
        extra.append(rules.Pin(classes="A", slots=slot(), requirements=first_of(week, lessons)))
    return Instance(week, lessons, extra, teachers=teachers)


def first_of(week, lessons):
    return next(each.name for each in Instance(week, lessons).requirements if "A" in each.classes)


def has_timetable(school):
    """By trying every choice of slots. It reads the rules itself, not through `HardLimits`."""
    week, busy, pins = school.week, set(), {}
    for constraint in school.constraints:
        if isinstance(constraint.rule, rules.Unavailable):
            busy |= {(school.resources[constraint.resource], slot) for slot in constraint.slots}
        elif isinstance(constraint.rule, rules.Pin):
            pins[constraint.members[0]] = constraint.slots

    def place(member, busy):
        if member == len(school.requirements):
            return True
        each = school.requirements[member]
        for slots in map(set, combinations(week.open, each.lessons)):
            taken = {(who, slot) for who in each.resources for slot in slots}
            daily = max(len(slots.intersection(day)) for day in week.by_day)
            fits = daily <= (each.max_per_day or daily) and slots >= pins.get(member, set())
            if fits and busy.isdisjoint(taken) and place(member + 1, busy | taken):
                return True
        return False

    return place(0, busy)


def test_no_proof_contradicts_brute_force():
    possible = only_by_slots = 0
    for seed in range(600):
        school = tight_school(random.Random(seed))
        reasons = ilstq.check(school)
        if has_timetable(school):
            possible += 1
            hard = HardLimits(presolve(model_of(school)))
            assert [*reasons, *in_one_slot(Names(school), hard)] == [], seed
        only_by_slots += any("must each have" in reason for reason in reasons)
    assert possible > 50
    assert only_by_slots > 5


def test_a_crowd_is_found_exactly_where_halls_condition_fails():
    rng = random.Random(1)
    for _ in range(500):
        masks = (mask_of(rng.sample(range(8), rng.randint(1, 5))) for _ in range(5))
        wants = {items: rng.randint(0, 4) for items in masks}
        supply = [rng.randint(0, 3) for _ in range(8)]
        crowds = [
            set(some)
            for size in range(1, 6)
            for some in combinations(wants, size)
            if sum(wants[items] for items in some)
            > sum(supply[item] for item in {item for items in some for item in slots_in(items)})
        ]
        assert set(crowd(wants, supply)) in (crowds or [set()])
