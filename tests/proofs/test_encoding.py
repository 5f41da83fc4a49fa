"""The CP-SAT model against the plain scorer. `benchmarks/exactness.py` draws many more schools."""

import random
import signal
import threading

import pytest

from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.exact.build import model_of
from ilstq.exact.presolve import presolve
from ilstq.model.requirement import Block
from ilstq.proofs import values
from ilstq.proofs.encoding import Encoding
from ilstq.proofs.solving import solve
from ilstq.proofs.values import TooLargeError
from tests.proofs.agreement import (
    check_larger_school,
    check_timetable,
    check_tiny_school,
    cost_when_fixed,
    random_timetable,
)


@pytest.mark.parametrize("seed", range(30))
def test_the_optimum_of_a_tiny_school_is_that_of_brute_force(seed):
    check_tiny_school(seed)


@pytest.mark.parametrize("seed", range(25))
def test_any_timetable_of_a_larger_school_has_its_exact_cost(seed):
    check_larger_school(seed)


@pytest.mark.parametrize(
    "wish",
    [
        rules.BackToBack(weight=1),
        rules.SameChoice(touching=True, weight=1),
        rules.Workload(rooms="lab", min=2, max=2, weight=1),
    ],
    ids=["a run of several requirements", "picks that touch", "fractions of a load"],
)
def test_what_random_schools_seldom_have_has_its_exact_cost(wish):
    room = Choice(["lab", "gym"])
    lessons = [Requirement(name, None, 2, rooms=room, loads={"room": 1}) for name in "ABC"]
    school = Instance(Week(1, 5), lessons, [wish], standard_rules=False)
    for seed in range(8):
        check_timetable(random_timetable(school, random.Random(seed)))


def test_a_pair_with_a_lesson_that_is_left_out_of_a_part_may_count_anything():
    """No rule has a lower limit on pairs today, but a formula may."""
    lessons = [Requirement(name, None, 1) for name in "AB"]
    model = model_of(Instance(Week(2, 1), lessons, [rules.DaysApart(min=1)]))
    (term,) = (term for term in model.terms if term.formula.pairs)
    sharing_a_day = term._replace(formula=term.formula._replace(low=1, high=None))
    assert solve(Encoding(model, [0], [sharing_a_day])).status == "optimal"


def test_a_block_that_runs_through_the_night_may_be_longer_than_a_run_is_cut():
    wish = rules.Splits(longest=1, weight=5)
    school = Instance(Week(2, 2, overnight=True), [Requirement("A", None, 2)], [wish])
    overnight = Timetable(school, [[Block(1, 2)]])
    assert cost_when_fixed(presolve(model_of(school)), overnight) == 5


def test_lessons_that_are_left_out_of_a_part_can_still_fill_its_gaps():
    lessons = [Requirement("A", None, 2, name="ends"), Requirement("A", None, 1, name="middle")]
    musts = [
        rules.Pin(requirements="ends", slots=[("Mon", 1), ("Mon", 3)]),
        rules.IdlePeriods(classes="A"),
        rules.DailyLoad(classes="A", min=3),
    ]
    model = presolve(model_of(Instance(Week(1, 3), lessons, musts)))
    assert solve(Encoding(model, [0])).status == "optimal"
    alone = presolve(model_of(Instance(Week(1, 3), lessons[:1], musts)))
    assert solve(Encoding(alone)).status == "infeasible"


def test_counting_refutes_more_lessons_than_slots_without_any_search():
    lessons = [Requirement("A", None, 1, name=f"lesson {number}") for number in range(41)]
    model = presolve(model_of(Instance(Week(5, 8), lessons)))
    outcome = solve(Encoding(model), max_number_of_conflicts=0, linearization_level=0)
    assert outcome.status == "infeasible"


def test_a_cost_that_cp_sat_cannot_count_is_left_out():
    huge = rules.Workload(teachers="Ann", min=10**6, weight=10**9, penalty="quadratic")
    model = model_of(Instance(Week(1, 2), [Requirement("A", "Ann", 1)], [huge]))
    encoding = Encoding(model)
    assert [term.weight for term in encoding.left_out] == [10**9]
    assert solve(encoding).bound == 9


def test_building_ends_on_request_and_at_the_limit_on_variables(example, monkeypatch):
    model = presolve(model_of(example))
    with pytest.raises(TooLargeError, match="no time"):
        Encoding(model, stop=lambda: True)
    monkeypatch.setattr(values, "MOST_VARIABLES", 100)
    with pytest.raises(TooLargeError, match="over 100 variables"):
        Encoding(model)


def test_ctrl_c_ends_the_solver(example):
    model = presolve(model_of(example))
    encoding, threads = Encoding(model), threading.active_count()
    with pytest.raises(KeyboardInterrupt):
        solve(encoding, stop=lambda: signal.raise_signal(signal.SIGINT))
    assert threading.active_count() == threads
