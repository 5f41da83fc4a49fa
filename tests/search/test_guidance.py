"""What each kind of guidance does to a run: the same seeded work, with it and without."""

import math
from dataclasses import replace

import numpy as np

from ilstq import Instance, Requirement, Timetable, Week, rules
from ilstq._core.anneal import anneal
from ilstq.layout.program import Program
from ilstq.search.parameters import TUNED
from tests.schools import planted_school

MEND, COOL = TUNED.mending.tactics[0], TUNED.steered.tactics
SEEDS = range(8)
FREE = {"working_days": 0, "idle_periods": 0}  # no wishes but those that a test adds


def proposing(tactics, **changes):
    return replace(tactics, proposals=replace(tactics.proposals, **changes))


def weighting(tactics, **changes):
    return replace(tactics, weighting=replace(tactics.weighting, **changes))


def runs(program, tactics, moves, temperature=0.08):
    """The moves tried and the best hard and soft cost, for each seed."""
    for seed in SEEDS:
        state = program.new_state(np.random.SeedSequence(seed))
        tried, *_ = anneal(state, temperature, 1, None, tactics.for_core, moves, math.inf)
        yield tried, *program.split(state.best_cost)


def moves_to_mend(program, tactics, most=60_000):
    return sum(tried for tried, _, _ in runs(program, tactics, most))


def test_moves_start_from_what_is_broken():
    lessons = [Requirement(f"C{i}", f"T{i}", 1) for i in range(2000)]
    school = Instance(Week(1, 2), [*lessons, Requirement("C0", "U", 1)], weights=FREE)
    program = Program(school, Timetable.from_slots(school, [[0]] * 2001), even=True)
    unaimed = proposing(MEND, from_hard_defect=0)
    assert 4 * moves_to_mend(program, MEND) < moves_to_mend(program, unaimed)


def test_a_stubborn_violation_gains_weight_until_it_moves():
    """Every move out of the start breaks two rules to mend one, so only weights lead out."""
    lessons = [Requirement(name, "T", 1) for name in "ABCD"]
    musts = [rules.WorkingDays(teachers="T", max=1), rules.DailyLoad(teachers="T", min=2)]
    school = Instance(Week(2, 4), lessons, musts, weights=FREE)
    program = Program(school, Timetable.from_slots(school, [[0], [1], [4], [5]]), even=True)
    frozen = weighting(MEND, hard_rise=0, cell_rise=0, new_goal=0)
    assert [hard for _, hard, _ in runs(program, MEND, 20_000, 1e-6)] == [0] * len(SEEDS)
    assert [hard for _, hard, _ in runs(program, frozen, 20_000, 1e-6)] == [1] * len(SEEDS)


def test_a_missed_wish_gains_weight_until_it_moves():
    """The way to the best timetable leads through one that costs more."""
    lessons = [Requirement(name, "T", 1, name=name) for name in "AB"]
    wishes = [
        rules.AllowedSlots(slots="Tue", weight=2),
        rules.DaysApart(requirements=["A", "B"], max=0, weight=3),
    ]
    school = Instance(Week(2, 2), lessons, wishes, weights=FREE)
    program = Program(school, Timetable.from_slots(school, [[0], [1]]), even=True)
    singly = proposing(COOL, with_next=0, clashing=0)
    frozen = weighting(singly, soft_rise=0)
    assert [soft for *_, soft in runs(program, singly, 40_000, 1e-6)] == [0] * len(SEEDS)
    assert [soft for *_, soft in runs(program, frozen, 40_000, 1e-6)] == [4] * len(SEEDS)


def test_a_survey_finds_the_good_starts():
    """One start in 200 is free of cost. A survey sees it at once, and random draws seldom do."""
    lessons = [Requirement(f"C{i}", f"T{i}", 1, name=str(i)) for i in range(40)]
    week = Week(20, 10)
    wishes = [
        rules.AllowedSlots(requirements=str(i), slots=[week.names(5 * i)], weight=1)
        for i in range(40)
    ]
    program = Program(Instance(week, lessons, wishes, weights=FREE), even=True)
    surveyed, drawn = (
        sum(soft for *_, soft in runs(program, proposing(COOL, unscreened=chance), 2000, 0.01))
        for chance in (0, 1)
    )
    assert surveyed < len(SEEDS) < 20 * len(SEEDS) < drawn


def test_surveys_mend_in_less_work_than_random_starts():
    program = Program(planted_school(1, 5, 6).instance.with_weights(FREE), even=True)
    screened, unscreened = (
        moves_to_mend(program, proposing(MEND, unscreened=chance)) for chance in (0, 1)
    )
    assert screened < unscreened


def test_lessons_that_must_meet_together_start_and_move_as_one():
    """Their cuts are open, so presolve cannot tie them."""
    lessons = [Requirement(f"C{i}", f"T{i}", 3, touch=True) for i in range(8)]
    musts = [rules.Together(), rules.BlockCount(length=3, max=0)]
    wish = rules.AllowedSlots(slots="Fri", weight=1)
    program = Program(Instance(Week(5, 6), lessons, [*musts, wish], weights=FREE), even=True)
    assert not program.plan.model.ties
    assert [cost for _, *cost in runs(program, COOL, 3000)] == [[0, 0]] * len(SEEDS)


def test_a_goal_empties_an_afternoon_that_no_single_move_would_pay_for():
    """The teacher has seven lessons on each of three afternoons, and may work on one."""
    lessons = [Requirement(f"C{i}", "T", 1) for i in range(21)]
    week = Week(3, 14)
    afternoons = [[(day, period) for period in week.periods[7:]] for day in week.days]
    must = rules.WorkingDays(teachers="T", max=1, days=afternoons)
    school = Instance(week, lessons, [must], weights=FREE)
    start = [[slot] for slot in range(42) if slot % 14 >= 7]
    program = Program(school, Timetable.from_slots(school, start), even=True)
    assert 3 * moves_to_mend(program, MEND) < moves_to_mend(program, weighting(MEND, new_goal=0))


def test_a_goal_fills_a_day_whose_first_lesson_would_only_cost_more():
    lessons = [Requirement(f"C{i}", "T", 1) for i in range(8)]
    musts = [rules.WorkingDays(teachers="T", min=2), rules.DailyLoad(teachers="T", min=4)]
    school = Instance(Week(2, 8), lessons, musts, weights=FREE)
    program = Program(school, Timetable.from_slots(school, [[s] for s in range(8)]), even=True)
    aimless = weighting(MEND, new_goal=0)
    assert [hard for _, hard, _ in runs(program, MEND, 20_000, 1e-6)] == [0] * len(SEEDS)
    assert [hard for _, hard, _ in runs(program, aimless, 20_000, 1e-6)] == [1] * len(SEEDS)


def test_lessons_that_share_a_period_on_different_days_change_it_as_one():
    lessons = [Requirement("A", "T", 1, name=name) for name in "VWXYZ"]
    musts = [rules.SameStart(part="period"), rules.DaysApart(min=1)]
    wish = rules.AllowedSlots(
        requirements="V", slots=[(day, 6) for day in Week(5, 6).days], weight=1
    )
    school = Instance(Week(5, 6), lessons, [*musts, wish], weights=FREE)
    start = Timetable.from_slots(school, [[6 * day] for day in range(5)])
    frozen = weighting(COOL, soft_rise=0)
    costs = runs(Program(school, start, even=True), frozen, 300, 1e-6)
    assert [cost for _, *cost in costs] == [[0, 0]] * len(SEEDS)


def test_goals_and_estimates_reach_rules_that_no_table_holds():
    """The teacher has two full half days of one real day, and may work only one of them."""
    lessons = [Requirement(f"C{i}", "T", 1) for i in range(48)]
    school = Instance(Week(4, 24), lessons, [rules.BothHalves(teachers="T")], weights=FREE)
    program = Program(school, Timetable.from_slots(school, [[s] for s in range(48)]), even=True)
    aimless = weighting(MEND, new_goal=0)
    assert [hard for _, hard, _ in runs(program, MEND, 20_000)] == [0] * len(SEEDS)
    assert [hard for _, hard, _ in runs(program, aimless, 20_000)] == [1] * len(SEEDS)
