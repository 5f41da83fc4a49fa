"""The annealer's moves against the plain scorer."""

import math

import pytest
from hypothesis import given
from hypothesis.strategies import booleans

from ilstq import Choice, Instance, Requirement, Week, rules
from ilstq._core.anneal import anneal
from ilstq.layout.program import Program
from ilstq.model.rules import RULES
from ilstq.search.parameters import TUNED
from tests.schools import any_school, placed_state, plain_cost, program_and_state, seeds

COOL = TUNED.steered.tactics


@given(seeds, booleans(), booleans())
def test_annealing_keeps_its_cost_its_best_and_its_pins(seed, tabled, even):
    program, state = program_and_state(any_school(seed), seed, tabled=tabled, even=even)
    mix = dict.fromkeys(vars(TUNED.aimed.mix), 5)
    steps = (1e4, None, COOL), (5, None, TUNED.mending.tactics[0]), (2, mix, TUNED.aimed.tactics)
    for temperature, proposals, how in steps:
        anneal(state, temperature, 5, proposals, how.for_core, 800, math.inf)
        assert_priced(program, state.cost, state.values(), even=even)
    assert_priced(program, state.best_cost, state.best_values(), even=even)
    homes = [home for group in program.plan.meets.groups for home in group.homes]
    assert all(s == h.start for h, s in zip(homes, state.values()[1:], strict=False) if h.pinned)


def assert_priced(program, cost, values, *, even):
    """With `even`, the hard part only counts violations."""
    (hard, soft), plain = program.split(cost), plain_cost(program, values)
    assert (bool(hard), soft) == (bool(plain[0]), plain[1])
    assert hard == plain[0] or even
    assert placed_state(program, values=values).cost == cost


def test_the_random_schools_have_every_rule_and_every_kind_of_variable():
    schools = [any_school(seed) for seed in range(1, 300, 3)]
    assert {
        type(constraint.rule) for school in schools for constraint in school.constraints
    } == set(RULES)
    plans = [Program(school).plan for school in schools[:50]]
    assert any(plan.picks.next != sorted(plan.picks.next) for plan in plans)
    assert any(group.may_stay_out for plan in plans for group in plan.meets.groups)
    assert any(group.longest for plan in plans for group in plan.meets.groups)
    assert any(len(group.events) > 1 for plan in plans for group in plan.meets.groups)


def visited(school, temperature, tabled):
    """The timetables on a walk."""
    program, state = program_and_state(school, tabled=tabled)
    for _ in range(200):
        anneal(state, temperature, 1e9, None, COOL.for_core, 1, math.inf)
        assert_priced(program, state.cost, state.values(), even=False)
        yield program.timetable(state.values())


@pytest.mark.parametrize("tabled", [True, False])
def test_picks_that_must_agree_change_as_one(tabled):
    teacher = Choice(["x", "y", "z"], same=True)
    school = Instance(Week(4, 1), [Requirement(name, teacher, 4) for name in "AB"])
    seen = {timetable.chosen for timetable in list(visited(school, 5, tabled))[20:]}
    assert all(len(set(picks)) == 1 for chosen in seen for picks in chosen)
    assert len(seen) == 6  # no single pick can change without breaking a must


@pytest.mark.parametrize("tabled", [True, False])
def test_lessons_leave_the_timetable_and_come_back(tabled):
    wishes = [rules.NoClashes(classes="*"), rules.Placed(weight=1)]
    lessons = [Requirement("A", name, 1, rooms=Choice(["lab", "gym"])) for name in "xy"]
    school = Instance(Week(1, 1), lessons, wishes, standard_rules=False)
    seen = {timetable.placed for timetable in list(visited(school, 5, tabled))[5:]}
    assert len(seen) == 5  # either lesson in either room, or none
