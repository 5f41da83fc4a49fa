"""The compiled state against the plain scorer and SciPy."""

import random
from collections import defaultdict
from unittest import mock

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis.strategies import booleans
from scipy.sparse.csgraph import connected_components

import ilstq
from ilstq import InputError, Instance, Requirement, Week, rules
from ilstq._core import distance, graph, kicks
from ilstq._core.start import place
from ilstq.layout.program import Program
from ilstq.model.requirement import Resource
from ilstq.model.rules import RULES
from tests.schools import (
    any_school,
    mixed_school,
    placed_state,
    plain_cost,
    plain_distance,
    program_and_state,
    seeds,
    simple_school,
)


def chooses_a_class(school):
    """Only XHSTT does. The distances, which guide a search, are then not exact."""
    return any(choice.kind == "class" for each in school.requirements for choice in each.choices)


def random_pairs(school, seed, count):
    assume(len(school.week.open) > 1)
    rng = random.Random(seed)
    return [rng.sample(school.week.open, 2) for _ in range(count)]


@given(seeds, booleans())
def test_each_delta_is_the_difference_of_two_plain_scores(seed, tabled):
    school = any_school(seed)
    program, state = program_and_state(school, seed, tabled=tabled)
    before = plain_cost(program, state.values())
    assert program.split(state.cost) == before
    for a, b in random_pairs(school, seed, 4):
        for number in list(graph.components(state, a, b))[-1:]:
            old = program.timetable(state.values())
            delta, cells = graph.swap(state, a, b, number, False)
            assert program.timetable(state.values()) == old
            graph.swap(state, a, b, number, True)
            after = plain_cost(program, state.values())
            assert program.split(delta) == (after[0] - before[0], after[1] - before[1])
            if not chooses_a_class(school):
                assert cells == plain_distance(old, program.timetable(state.values()))
        kicks.scramble(state)
        before = plain_cost(program, state.values())
        assert program.split(state.cost) == before


@given(seeds, booleans())
def test_a_repriced_program_is_the_same_as_a_new_one(seed, tabled):
    school = any_school(seed)
    even = Program(school, even=True, tabled=tabled)
    with mock.patch("ilstq.layout.arrays.School") as core:
        Program(school, tabled=tabled)
        even.repriced(even=False)
    np.testing.assert_equal(*(call.kwargs for call in core.call_args_list))


@given(seeds, booleans())
def test_every_kick_and_every_copy_keeps_the_cost(seed, tabled):
    program, state = program_and_state(any_school(seed), seed, tabled=tabled)
    anchor = placed_state(program, seed + 1)
    for kick in kicks.tq, kicks.s3r, lambda state: kicks.copy_column(state, anchor):
        kick(state)
        kick(state)
    assert program.split(state.cost) == plain_cost(program, state.values())
    anchor.copy_from(state)
    kicks.scramble(anchor)
    assert program.split(anchor.cost) == plain_cost(program, anchor.values())


def exclusive_holdings(program, values):
    """For each meet, what it occupies or has picked that a must keeps from clashing."""
    school, placed = program.instance, program.timetable(values).placed
    exclusive = {
        school.resources[constraint.resource]
        for constraint in school.constraints
        if isinstance(constraint.rule, rules.NoClashes) and constraint.rule.hard
    }
    held = defaultdict(set)
    for member, group in program.plan.meets.group_of.items():
        lessons, choices = dict(placed[member]), school.requirements[member].choices
        for meet in group.meets:
            picks = zip(choices, lessons.get(values[meet], ()), strict=False)
            held[meet].update(school.occupies[member])
            held[meet].update(Resource(choice.kind, name) for choice, name in picks)
    return {meet: resources & exclusive for meet, resources in held.items()}


@given(seeds)
def test_components_are_those_of_scipy(seed):
    # Other rules can make sets of lessons exclusive too, or only some clashes a must.
    school = mixed_school(seed, kinds=[rules.Pin, rules.Together, rules.Choose, rules.SameChoice])
    program, state = program_and_state(school, seed)
    groups = program.plan.meets.groups
    assume(all(group.is_single_lessons for group in groups))
    units = dict(enumerate(((group, home) for group in groups for home in group.homes), 1))
    starts = state.values()
    holds = exclusive_holdings(program, starts)

    def can_move(component, slots):
        events = [units[i][0].number for i in component]
        rest = [group.number for i, (group, _) in units.items() if starts[i] in slots]
        return (
            not any(units[i][1].pinned for i in component)
            and all(rest.count(event) == events.count(event) for event in events)
            and (program.plan.picks.open_choices[events[0]] or events != events[:1] * 2)
        )

    for a, b in random_pairs(school, seed, 4):
        nodes = [i for i in units if starts[i] in (a, b)]
        joined = [
            [starts[i] != starts[k] and bool(holds[i] & holds[k]) for k in nodes] for i in nodes
        ]
        count, labels = connected_components(np.array(joined)) if nodes else (0, [])
        groups = [[nodes[i] for i in np.flatnonzero(labels == label)] for label in range(count)]
        found = graph.components(state, a, b).values()
        assert {frozenset(unit for unit, _, _ in steps) for steps in found} == {
            frozenset(group) for group in groups if can_move(group, (a, b))
        }


@given(seeds)
def test_a_tq_move_adds_no_clash_and_undoes_itself(seed):
    school = any_school(3 * seed)
    _, state = program_and_state(school, seed)
    for a, b in random_pairs(school, seed, 4):
        for number, steps in list(graph.components(state, a, b).items())[:1]:
            starts, cost, clashes = state.values().tolist(), state.cost, state.clashes
            graph.swap(state, a, b, number, True)
            assert state.clashes <= clashes
            assert state.values().tolist() != starts
            if state.clashes == clashes == 0:  # parting a clash joins two components
                back = {(unit, new, old) for unit, old, new in steps}
                (again,) = [n for n, s in graph.components(state, a, b).items() if set(s) == back]
                graph.swap(state, a, b, again, True)
                assert (state.values().tolist(), state.cost) == (starts, cost)


@given(seeds)
def test_hamming_distance_is_a_plain_count(seed):
    program, one = program_and_state(any_school(seed), seed)
    assume(not chooses_a_class(program.instance))
    other = placed_state(program, seed + 1)
    timetables = [program.timetable(state.values()) for state in (one, other)]
    assert distance.hamming(one, other) == plain_distance(*timetables)
    if program.all_plain and not (one.clashes or other.clashes or program.instance.groups):
        assert distance.hamming(one, other) == (timetables[0].matrix != timetables[1].matrix).sum()


@given(seeds)
def test_any_starts_give_a_valid_state(seed):
    program, state = program_and_state(any_school(seed), seed)
    rng, size = random.Random(seed), len(program.instance.week)
    lengths = program.start[-program.plan.meets.count :]
    place(state, [rng.randint(-2, size + 2) for _ in program.start[: -len(lengths)]] + lengths)
    assert program.split(state.cost) == plain_cost(program, state.values())


def test_the_generator_is_numpys_sfc64(example):
    state = Program(example).new_state(
        np.random.SeedSequence(7), placed_state(Program(example)).values()
    )
    expected = np.random.Generator(np.random.SFC64(7)).random(5)
    assert [state.random() for _ in expected] == expected.tolist()


def test_states_of_two_schools_do_not_mix(example):
    one, other = placed_state(Program(example)), placed_state(Program(simple_school(1)))
    for call in distance.hamming, kicks.copy_column, type(one).copy_from:
        with pytest.raises(ValueError, match="different schools"):
            call(one, other)


def test_hard_weights_that_could_overflow_are_rounded_up():
    heavy = [
        rules.IdlePeriods(teachers="T", weight=10**9, penalty="quadratic"),
        rules.InARow(teachers="T", max=1, weight=999_999_937, hard=True),
    ]
    program = Program(Instance(Week(5, 8), [Requirement("A", "T", 20)], heavy))
    assert program.prices.hard_unit > 1
    for starts in range(20), range(0, 40, 2), [*range(0, 38, 2), 37]:
        state = placed_state(program, values=[0, *starts, 0, *[1] * 20])
        (hard, soft), plain = program.split(state.cost), plain_cost(program, state.values())
        assert soft == plain[1]
        assert hard == pytest.approx(plain[0], rel=0.01)


@pytest.mark.parametrize("method", ["anneal", "anneal:aimed=false", "ils-tq"])
def test_a_common_factor_of_the_soft_weights_changes_nothing_but_the_cost(method):
    """The core counts in that factor, which leaves the hard part its room."""
    light = simple_school(3, week=Week(5, 5), classes=8, fill=1)
    wishes = {"missing_doubles": 1, "idle_periods": 3, "working_days": 9}
    heavy = light.with_weights({term: weight << 20 for term, weight in wishes.items()})
    one, other = (ilstq.solve(each, method, max_iterations=5, seed=1) for each in (light, heavy))
    assert other.history[-1].cost == other.cost
    assert other.soft == one.soft << 20 > 0
    assert Program(heavy).prices.hard_shift == Program(light).prices.hard_shift


def test_soft_weights_that_could_overflow_are_refused():
    lessons = [Requirement(f"C{i}", f"T{i}", 20) for i in range(9)]
    heavy = rules.IdlePeriods(teachers="*", weight=10**9, penalty="quadratic")
    with pytest.raises(InputError, match=r"too large.*rounder ones$"):
        Program(Instance(Week(32, 32), lessons, [heavy]))
    with pytest.raises(InputError, match="or lower the cost of moving"):
        Program(Instance(Week(32, 32), lessons, [heavy, rules.Pin(slots=[(1, 1)], weight=5)]))


@pytest.mark.parametrize("kind", RULES, ids=lambda kind: kind.__name__)
def test_each_rule_by_itself_costs_the_same_in_a_week_with_holes(kind):
    """A mix draws each rule seldom, and seldom closes a day's first or last period."""
    for seed in range(12):
        rng, week = random.Random(seed), Week(3, 4)
        closed = [week.names(slot) for slot in rng.sample(week.open, 3)]
        week = Week(3, 4, breaks=[2] * (seed % 2), closed=closed)
        program, state = program_and_state(mixed_school(seed, week, kinds=[kind]), seed)
        for _ in range(3):
            assert program.split(state.cost) == plain_cost(program, state.values())
            kicks.scramble(state)
