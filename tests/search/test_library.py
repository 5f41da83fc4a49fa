"""What `solve` and `evaluate` promise about starts, matrices, parts, set-up and checkpoints."""

import inspect
import re
import signal
import time
from pathlib import Path

import numpy as np
import pytest

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.analysis.bound import BoundSearch
from ilstq.layout.program import Program
from ilstq.search import replan, run, solver

both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])
LAB = Instance(Week(1, 2), [Requirement("7A", "Dr Beaker", 1, rooms=Choice(["Lab 1", "Lab 2"]))])


@pytest.fixture
def clock(monkeypatch):
    """The run's clock, which moves a millisecond at each look, and by what a test appends."""
    passed = [time.perf_counter()]

    def now():
        passed[:] = [sum(passed) + 0.001]
        return passed[0]

    monkeypatch.setattr(run, "perf_counter", now)
    monkeypatch.setattr(ilstq.api, "perf_counter", now)
    return passed


@both_methods
def test_a_start_that_leaves_a_lesson_out_is_not_made_worse(method):
    musts = [rules.Placed(weight=1, hard=True), rules.InARow(teachers="T", max=1)]
    school = Instance(Week(1, 2), [Requirement("A", "T", 2)], musts, standard_rules=False)
    start = Timetable.from_slots(school, [[0]])
    result = ilstq.solve(school, method, initial=start, max_iterations=2, seed=1)
    assert (result.hard, result.timetable) == (1, start)


@pytest.mark.parametrize("ending", [{"stop": lambda now: now.feasible}, {"target": 10**6}])
def test_a_search_that_is_cut_short_does_not_wait_for_the_bound(example, monkeypatch, ending):
    monkeypatch.delattr(BoundSearch, "wait")
    result = ilstq.solve(example, bound=True, time_limit=60, seed=1, **ending)
    assert 0 < result.lower_bound <= result.cost


def test_a_matrix_does_not_lose_a_chosen_room_in_silence():
    matrix = ilstq.solve(LAB, max_iterations=1, seed=1).timetable.matrix
    with pytest.raises(InputError, match=r"does not hold what was chosen.*pass the Timetable"):
        ilstq.evaluate(LAB, matrix)
    with pytest.warns(UserWarning, match="the search chooses anew"):
        assert ilstq.solve(LAB, initial=matrix, max_iterations=1, seed=1).feasible


@pytest.mark.parametrize("classes", [("A", "B"), ("A + B",)])
def test_lessons_keep_their_names_apart(classes):
    joint = Requirement(classes, "T", 1, name="Joint", subject="Art", rooms=Choice(["x", "y"]))
    timetable = Timetable.from_slots(Instance(Week(1, 2), [joint]), [[1]], [[("y",)]])
    assert timetable.lessons() == [("Joint", "Art", "Mon", "2", classes, ("T",), ("y",))]


@pytest.mark.parametrize("role", ["perturbation", "descent", "acceptance"])
def test_a_timetable_that_a_part_returns_is_not_lost_in_silence(example, solved, role):
    for returned in solved, solved.timetable, solved.timetable.matrix:
        with pytest.raises(InputError, match="must change the state"):
            ilstq.solve(example, max_iterations=1, seed=1, **{role: lambda _, it=returned: it})
    own = {role: lambda state: state.timetable()}
    assert ilstq.solve(example, max_iterations=2, seed=1, **own).iterations == 2


def test_the_state_takes_numpy_integers(example):
    def descent(state):
        a, b = np.array([0, 1])
        state.trace.append(state.components(a, b)[0].slots)
        deltas = state.deltas(a, b)
        assert state.swap(a, b, deltas.argmin()) == deltas.min()

    (slots,) = ilstq.solve(example, descent=descent, max_iterations=1, seed=1).trace
    assert list(map(type, slots)) == [int, int]


def test_the_manual_names_the_arguments_as_the_functions_do():
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text(encoding="utf-8")
    calls = re.findall(r"^\| `(\w+)\((.+?)\)` \|", manual, re.MULTILINE)
    assert len(calls) >= 8
    for name, listed in calls:
        known = {*inspect.signature(getattr(ilstq, name)).parameters, "*", "..."}
        assert set(listed.split(", ")) <= known, name


@both_methods
def test_a_slow_set_up_leaves_the_search_its_time(example, clock, monkeypatch, method):
    build = Program.__init__

    def slowly(self, *arguments, **options):
        clock.append(5)
        build(self, *arguments, **options)

    monkeypatch.setattr(Program, "__init__", slowly)
    result = ilstq.solve(example, method, time_limit=0.2, seed=1)
    assert result.cost < result.history[0].cost
    assert result.history[0].seconds > 5
    assert result.runtime == pytest.approx(5.1, abs=0.03)


@both_methods
def test_slow_checkpoints_come_seldom(example, clock, method):
    def count(seconds):
        saved = []
        result = ilstq.solve(
            example,
            method,
            max_iterations=100,
            seed=1,
            callback=lambda _: clock.append(0.5),
            checkpoint=lambda best: (saved.append(best), clock.append(seconds)),
        )
        costs = [ilstq.evaluate(example, each).cost for each in saved]
        assert costs == sorted(set(costs), reverse=True)
        assert set(costs) <= {entry.cost for entry in result.history}
        return len(saved)

    assert count(0) > 4
    assert count(10) == 1


@pytest.mark.parametrize(("module", "name"), [(solver, "score"), (replan, "changes")])
def test_ctrl_c_after_the_search_loses_nothing(example, solved, monkeypatch, module, name):
    usual = getattr(module, name)

    def interrupted(*arguments):
        signal.raise_signal(signal.SIGINT)
        return usual(*arguments)

    monkeypatch.setattr(module, name, interrupted)
    result = ilstq.solve(example, initial=solved.timetable, max_iterations=1, seed=1)
    assert (result.stopped, result.feasible) == ("interrupted", True)


def test_option_blocks_do_not_raise_the_cost_of_moving():
    blocks = ["French", "German"], ["Art", "Music"]
    lessons = [Requirement(name, f"Dr {name}", 1, name=name) for each in blocks for name in each]
    own = [rules.Together(requirements=each) for each in blocks]
    own.append(rules.StartEarly(classes="7A", weight=20))
    school = Instance(Week(1, 3), lessons, own, splits=[(["7A"], each) for each in blocks])
    old, new = (Timetable.from_slots(school, [[slot], [0], [1], [1]]) for slot in (0, 2))
    assert (
        max(constraint.weight for constraint in school.constraints if not constraint.rule.hard) > 20
    )
    assert replan.anchored(old, True)[1](new) == 20
