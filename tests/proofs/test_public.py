"""The method cp-sat, the model for researchers, and the wishes that no timetable keeps."""

import json
import signal
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from ortools.sat.python import cp_model

import ilstq
from ilstq import Choice, InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.proofs import values
from tests.analysis.tiny import optimum, tiny_school

# Ann comes on two days, so two of her three lessons share one. Counting and the programme miss it.
LESSONS = [Requirement("A", "Ann", 1, name=f"Art {number}") for number in (1, 2, 3)]
LESSONS.append(Requirement("A", "Bob", 2, name="Music", rooms=Choice(["hall", "lab"])))
SCHOOL = Instance(
    Week(3, 3),
    LESSONS,
    [
        rules.Placed(),
        rules.NoClashes(classes="*", teachers="*", rooms="*"),
        rules.WorkingDays(teachers="Ann", max=2),
        rules.DaysApart(teachers="Ann", min=1, weight=50, name="spread"),
        rules.Choose(requirements="Music", among="hall", weight=2),
    ],
    standard_rules=False,
)


def solved_model(exact):
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    return solver, solver.solve(exact.model)


def test_the_method_proves_the_optimum():
    result = ilstq.solve(SCHOOL, "cp-sat", time_limit=60, seed=1)
    assert (result.stopped, result.summary()) == ("optimal", "cost 50, which is optimal")
    assert result.history[-1].cost == 50


@pytest.mark.parametrize("seed", range(200, 208))
def test_the_method_agrees_with_brute_force(seed):
    school = tiny_school(seed)
    if ilstq.check(school):
        assert optimum(school) is None
    else:
        result = ilstq.solve(school, "cp-sat", time_limit=60, seed=seed)
        assert (result.cost if result.feasible else None) == optimum(school)
        assert result.stopped == ("optimal" if result.feasible else "stuck")


def test_iterations_make_the_method_repeat(example, solved):
    one, other = (
        ilstq.solve(example, "cp-sat", max_iterations=20, seed=1, initial=solved.timetable)
        for _ in range(2)
    )
    assert (one.stopped, one.iterations, one.timetable) == ("iterations", 20, other.timetable)
    assert one.lower_bound == other.lower_bound <= one.cost <= solved.cost


def test_without_time_the_method_returns_a_timetable_that_is_not_feasible(example):
    result = ilstq.solve(example, "cp-sat", time_limit=0)
    assert (result.feasible, result.stopped) == (False, "time")


def test_ctrl_c_ends_the_method_with_its_best_timetable(example, solved):
    def interrupt(_):
        signal.raise_signal(signal.SIGINT)

    result = ilstq.solve(example, "cp-sat", initial=solved.timetable, stop=interrupt)
    assert (result.stopped, result.cost) == ("interrupted", solved.cost)


def test_the_method_moves_few_lessons_and_claims_no_bound_with_their_cost():
    old = ilstq.solve(SCHOOL, max_iterations=20, seed=1).timetable
    day, period = SCHOOL.week.names(old.slots[3][0])
    away = rules.Unavailable(teachers="Bob", slots=[(day, period)])
    changed = replace(SCHOOL, rules=[*SCHOOL.rules, away])
    result = ilstq.solve(changed, "cp-sat", initial=old, keep=True, time_limit=60)
    assert (result.cost, len(result.moved), result.lower_bound) == (50, 1, None)


def test_a_study_compares_the_method():
    with ThreadPoolExecutor(1) as here:
        methods = ["cp-sat", "anneal"]
        study = ilstq.compare([SCHOOL], methods, seeds=1, max_iterations=200, executor=here)
    assert {row.method: row.cost for row in study.rows} == {"cp-sat": 50, "anneal": 50}


def test_a_school_that_is_too_large_is_refused(example, monkeypatch):
    monkeypatch.setattr(values, "MOST_VARIABLES", 100)
    for build in ilstq.cp_sat_model, lambda school: ilstq.solve(school, "cp-sat", time_limit=60):
        with pytest.raises(InputError, match=r"too large.*over 100 variables"):
            build(example)


def test_a_researcher_adds_constraints():
    exact = ilstq.cp_sat_model(SCHOOL)
    exact.model.add(exact.lessons("Music", "Wed", using="lab") == 1)
    exact.model.add(exact.lessons("Art 2", [("Mon", 3)]) == 1)
    solver, _ = solved_model(exact)
    timetable = exact.timetable(solver)
    assert solver.value(exact.cost) == ilstq.evaluate(SCHOOL, timetable).cost == 52
    lessons = {(each.requirement, each.day, each.period) for each in timetable.lessons()}
    assert ("Art 2", "Mon", "3") in lessons
    assert [each.day for each in timetable.lessons() if each.rooms == ("lab",)] == ["Wed"]


def test_a_researcher_frees_a_part_and_fixes_the_rest():
    chosen = [[], [], [], [("lab",), ("lab",)]]
    poor = Timetable.from_slots(SCHOOL, [[0], [1], [2], [3, 4]], chosen)
    exact = ilstq.cp_sat_model(SCHOOL)
    exact.fix(poor, free="Art 3")
    exact.hint(poor)
    better = exact.timetable(solved_model(exact)[0])
    assert [ilstq.evaluate(SCHOOL, each).cost for each in (poor, better)] == [154, 54]
    assert [better.placed[n] == poor.placed[n] for n in range(4)] == [True, True, False, True]


def test_mistakes_with_the_model_are_named():
    exact = ilstq.cp_sat_model(SCHOOL)
    with pytest.raises(InputError, match="Musik"):
        exact.lessons("Musik")
    with pytest.raises(InputError, match="gym"):
        exact.lessons("Music", using="gym")
    with pytest.raises(InputError, match="no solution"):
        exact.timetable(cp_model.CpSolver())
    exact.fix(Timetable.from_slots(SCHOOL, [[0], [0], [2], [3, 4]]))
    solver, status = solved_model(exact)
    assert status == cp_model.INFEASIBLE
    with pytest.raises(InputError, match="no solution"):
        exact.timetable(solver)


def test_the_bound_knows_a_rule_that_the_programme_does_not():
    assert ilstq.lower_bound(SCHOOL, time_limit=60) == 50


def test_the_command_names_the_wishes_that_no_timetable_keeps(run, monkeypatch):
    monkeypatch.setattr(ilstq, "example", lambda: SCHOOL)
    options = "--example", "--bound", "--max-iterations", 50, "--seed", 1
    _, said, _ = run("solve", *options)
    assert "cost 50, which is optimal" in said
    assert said.split("no timetable could have kept:\n")[1].splitlines()[0].endswith("[spread]")
    (wish,) = json.loads(run("solve", *options, "--json")[1])["unavoidable"]
    assert (wish["cost"], wish["least_cost"], wish["message"][-8:]) == (50, 50, "[spread]")
