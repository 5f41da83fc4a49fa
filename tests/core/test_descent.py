import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis.strategies import booleans

from ilstq import Instance, Requirement, Week
from ilstq._core import graph, heat
from ilstq._core.descent import descend
from ilstq._core.start import place
from ilstq.layout.program import Program
from ilstq.rules import Unavailable
from tests.schools import (
    any_school,
    placed_state,
    plain_cost,
    program_and_state,
    seeds,
    simple_school,
)


def plain_descent(program, state):
    """The definition, rescoring each move from scratch. Returns the starts and the moves scored."""
    starts, scored, lowered = state.values().copy(), 0, True
    cost = plain_cost(program, starts)
    while lowered:
        lowered = False
        for a, b in combinations(program.instance.week.open, 2):
            place(state, starts)
            for steps in graph.components(state, a, b).values():
                moved = starts.copy()
                for meet, _, to in steps:
                    moved[meet] = to
                scored += 1
                if (new := plain_cost(program, moved)) <= cost:
                    starts, cost, lowered = moved, new, lowered or new < cost
    return starts.tolist(), scored


@pytest.mark.parametrize("seed", range(12))
def test_the_descent_is_the_plain_one(seed):
    program = Program(simple_school(seed, week=Week(3, 3), classes=3))
    fast, slow = (placed_state(program, seed) for _ in range(2))
    descend(fast, math.inf)
    assert (fast.values().tolist(), fast.evaluations) == plain_descent(program, slow)


@given(seeds)
def test_the_fast_path_makes_the_moves_of_the_general_one(seed):
    school = any_school(3 * seed)
    assume(len(school.week) < 100)
    _, first = program_and_state(school, seed)
    states = [first, placed_state(Program(school, tabled=False), values=first.values())]
    for state in states:
        descend(state, math.inf)
    fast, general = ((s.values().tolist(), s.cost, s.evaluations) for s in states)
    assert fast == general


@given(seeds, booleans())
def test_descents_end_and_keep_their_cost_and_their_best(seed, tabled):
    school = any_school(seed)
    assume(len(school.week) < 70)
    program = Program(school, tabled=tabled)
    for number, test in enumerate([{}, {"temperature": 50}, {"alpha": 100}], seed):
        state = placed_state(program, number, classes_only=number % 2)
        start = state.cost
        descend(state, math.inf, passes=3, **test)
        assert program.split(state.cost) == plain_cost(program, state.values())
        assert program.split(state.best_cost) == plain_cost(program, state.best_values())
        assert state.best_cost <= min(start, state.cost)


@pytest.mark.parametrize(("temperature", "delta"), [(1, 1), (1, 3), (0.4, 1), (5, 9), (2, 14)])
def test_allowances_follow_the_exponential_law(example, temperature, delta):
    draws = np.array(heat.allowances(placed_state(Program(example)), temperature, 200_000))
    expected = math.exp(-delta / temperature)
    assert (draws >= delta).mean() == pytest.approx(expected, abs=5 * math.sqrt(expected / 200_000))


def test_the_share_of_worse_moves_taken_is_the_boltzmann_factor():
    # One lesson and two slots, so that a pass scores one move: from the first slot it costs 3.
    wish = Unavailable(teachers="T", slots=[("Mon", 2)], weight=3)
    program = Program(Instance(Week(1, 2), [Requirement("A", "T", 1)], [wish]))
    state, taken = placed_state(program), 0
    for _ in range(4000):
        place(state, [0, 0, 0, 1])
        before = state.evaluations
        descend(state, math.inf, passes=1, temperature=2)
        taken += state.evaluations - before == 3  # the greedy passes had to move it back
    assert taken / 4000 == pytest.approx(math.exp(-3 / 2), abs=0.03)
