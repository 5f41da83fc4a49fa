import pytest
from hypothesis import given

import ilstq
from ilstq import InputError, Instance, Requirement, Week, rules
from ilstq.model.scoring import score
from tests.schools import planted_school, seeds

WEEK = Week(5, 5)


def only(teacher, *slots):
    others = set(WEEK.open) - WEEK.select(slots)
    return rules.Unavailable(teachers=teacher, slots=map(WEEK.names, others))


@pytest.mark.parametrize(
    ("lessons", "school_rules", "reason"),
    [
        (
            [Requirement("7A", "Ann", 21)],
            [rules.Unavailable(teachers="Ann", slots="Fri")],
            "teacher Ann has 21 lessons but only 20 available slots: 1 too many",
        ),
        (
            [Requirement("7A", "Ann", 13), Requirement("7A", "Bob", 14)],
            [],
            "class 7A has 27 lessons but only 25 available slots: 2 too many",
        ),
        (
            [Requirement("7A", "Ann", 1), Requirement("7A", "Bob", 1), Requirement("7A", "Cy", 1)],
            [only("Ann", ("Tue", 3)), only("Bob", ("Tue", 3))],
            r"class 7A needs 2 lessons for 7A with Ann and 7A with Bob, .* 1 slot \(Tue 3\): 1 too",
        ),
        (
            [Requirement("7A", "Ann", 5, max_per_day=2)],
            [only("Ann", "Mon", "Thu")],
            r"7A with Ann has 5 lessons.* on 2 days, at most 2 a day \(Mon; Thu\): 1 too",
        ),
        (
            [Requirement("7A", "Ann", 11)],
            [rules.DailyLoad(teachers="Ann", max=2)],
            "teacher Ann has 11 lessons but only room for 10 under the limit on daily load",
        ),
        (
            [Requirement("7A", "Ann", 21)],
            [rules.Lunch(teachers="Ann", slots=[("*", 2), ("*", 3)])],
            "teacher Ann has 21 lessons but only room for 20 under the limit on missed lunches",
        ),
        (
            [Requirement("7A", "Ann", 2, name="F"), Requirement("7B", "Bob", 2, name="L")],
            [rules.AtOnce(), rules.AllowedSlots(slots=[("Mon", 1), ("Mon", 2), ("Mon", 3)])],
            r"the set of F, L needs 4 lessons for F and L, .* in 3 slots \(Mon 1, 2, 3\): 1 too",
        ),
        (
            [Requirement("7A", "Ann", 3)],
            [rules.Doubles(min=2)],
            "7A with Ann has at least 1 missing double in every timetable",
        ),
        (
            [Requirement("7A", "Ann", 11)],
            [rules.WorkingDays(teachers="Ann", max=2)],
            "room for 10 in 2 working days",
        ),
        (
            [Requirement("7A", "Ann", 2), Requirement("7B", "Ann", 2)],
            [rules.Pin(slots=[("Mon", 1)])],
            "pins clash for teacher Ann at Mon 1: 7A with Ann and 7B with Ann",
        ),
        (
            [Requirement("7A", "Ann", 2)],
            [rules.Pin(slots=[("Mon", 1)]), only("Ann", "Tue")],
            "pinned to Mon 1, where teacher Ann is unavailable",
        ),
        (
            [Requirement("7A", "Ann", 3, blocks=(2, 1), max_per_day=1)],
            [],
            "7A with Ann needs a block of 2, but its daily limit is lower",
        ),
        (
            [Requirement("7A", "Ann", 2, blocks=(2,))],
            [only("Ann", ("Mon", 1), ("Mon", 3))],
            "needs a block of 2, but it has no such run",
        ),
        (
            [Requirement("7A", "Ann", 2, blocks=(2,))],
            [rules.Pin(slots=[("Mon", 5), ("Tue", 1)])],
            "pinned to Mon 5; Tue 1, which 1 block cannot cover",
        ),
    ],
)
def test_an_impossible_school_is_refused_with_names_and_numbers(lessons, school_rules, reason):
    school = Instance(WEEK, lessons, school_rules)
    assert len(ilstq.check(school)) == 1
    with pytest.raises(InputError, match=reason):
        ilstq.solve(school)


@given(seeds)
def test_a_school_built_around_a_timetable_passes(seed):
    planted = planted_school(seed, 1 + seed % 5, 2 + seed % 7, classes=3)
    assert score(planted).feasible
    assert ilstq.check(planted.instance) == []
