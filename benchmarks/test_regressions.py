"""pytest-benchmark cases on the built-in school and a real one: fixed work from a fixed seed."""

import math
from itertools import combinations

import numpy as np
import pytest

import ilstq
from ilstq._core import distance, graph
from ilstq._core.descent import descend
from ilstq.layout.program import Program
from tests.referee import EXAMPLES

SCHOOL = ilstq.example()
PAIRS = list(combinations(SCHOOL.week.open, 2))
REAL = EXAMPLES / "FET-5-official/Germany/DGS-Pro/dgspro200809.fet"

needs_real = pytest.mark.skipif(not REAL.exists(), reason="needs the schools of fet-data")


def states(count=1, *, tabled=True):
    program = Program(SCHOOL, tabled=tabled)
    return [program.new_state(np.random.SeedSequence(seed)) for seed in range(count)]


def test_graph_building(benchmark):
    (state,) = states()
    assert benchmark(lambda: sum(len(graph.components(state, a, b)) for a, b in PAIRS)) > 0


def test_deltas(benchmark):
    (state,) = states()
    moves = [(a, b, number) for a, b in PAIRS for number in graph.components(state, a, b)]
    assert any(benchmark(lambda: [graph.swap(state, *move, False)[0] for move in moves]))


@pytest.mark.parametrize("path", ["fast", "general"])
def test_descent(benchmark, path):
    state, start = states(2, tabled=path == "fast")
    benchmark(lambda: (state.copy_from(start), descend(state, math.inf)))
    assert state.cost < start.cost


def test_hamming_distance(benchmark):
    assert benchmark(distance.hamming, *states(2)) > 0


@pytest.mark.parametrize("method", ["ils-tq", "sai", "anneal"])
def test_solve(benchmark, method):
    assert benchmark(ilstq.solve, SCHOOL, method, max_iterations=100, seed=1).iterations == 100


@needs_real
def test_set_up_a_real_school(benchmark):
    assert benchmark(ilstq.solve, REAL, max_iterations=0, seed=1).iterations == 0


@needs_real
@pytest.mark.parametrize("method", ["ils-tq", "anneal"])
def test_solve_a_real_school(benchmark, method):
    school = ilstq.read(REAL)
    assert school.groups
    assert any(each.choices for each in school.requirements)
    assert benchmark(ilstq.solve, school, method, max_iterations=30, seed=1).iterations == 30
