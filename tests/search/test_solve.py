import _thread
import copy
import gc
import multiprocessing
import os
import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import replace

import pytest

import ilstq
from ilstq import InputError, Instance, Requirement, Timetable, Week, rules
from ilstq.model.instance import TERMS
from ilstq.search.population import Population
from ilstq.search.temperature import Activity, Scheduled
from tests.schools import HEURISTICS, planted_school, simple_school

every_method = pytest.mark.parametrize("method", HEURISTICS)


@every_method
def test_a_seed_and_an_iteration_limit_repeat(example, method):
    one, two, other = (ilstq.solve(example, method, max_iterations=8, seed=s) for s in (1, 1, 2))
    assert (one.timetable, one.evaluations) == (two.timetable, two.evaluations)
    assert one.timetable != other.timetable
    assert (one.iterations, one.stopped) == (8, "iterations")


@every_method
def test_the_best_timetable_seen_is_returned(example, method):
    seen = []
    result = ilstq.solve(example, method, max_iterations=25, seed=1, callback=seen.append)
    assert result.cost == result.history[-1].cost == min(progress.cost for progress in seen)
    assert result.cost == ilstq.evaluate(example, result.timetable).cost
    assert result.cost < result.history[0].cost


@every_method
def test_the_time_limit_ends_a_search_even_within_a_descent(method):
    school = simple_school(1, week=Week(20, 21), classes=12, fill=0.3)
    result = ilstq.solve(school, method, time_limit=0.15, max_iterations=10**9)
    assert result.stopped == "time"


@every_method
def test_ctrl_c_keeps_the_best(example, method):
    def interrupt_soon(progress):
        if progress.iterations and not timer.ident:
            timer.start()

    timer = threading.Timer(0.01, _thread.interrupt_main)
    workers = 2 if method == "anneal" else 1
    result = ilstq.solve(example, method, time_limit=100, workers=workers, callback=interrupt_soon)
    timer.join()
    assert result.stopped == "interrupted"
    assert result.cost == result.history[-1].cost


@every_method
def test_a_warm_start_never_ends_worse(example, solved, method):
    result = ilstq.solve(example, method, initial=solved.timetable, max_iterations=2, seed=5)
    assert result.feasible
    assert result.cost <= solved.cost


@every_method
def test_every_method_keeps_pins_and_blocks_and_parts_clashes(method):
    school = planted_school(2, 5, 6, classes=4).instance
    counts = ilstq.solve(school, method, max_iterations=5, seed=1).breakdown
    assert counts["moved_pins"] == counts["class_clashes"] == counts["teacher_clashes"] == 0


@pytest.mark.parametrize("shape", [(6, 7), (5, 9), (10, 8), (5, 21)])
def test_planted_schools_come_out_feasible(shape):
    planted = planted_school(7, *shape)
    assert ilstq.evaluate(planted.instance, planted).feasible
    result = ilstq.solve(planted.instance, max_iterations=600, seed=1, target=10**9)
    assert result.feasible


def test_more_than_64_classes_and_64_slots():
    school = simple_school(1, week=Week(10, 8), classes=70, fill=0.9)
    assert ilstq.solve(school, max_iterations=30, seed=1).feasible


def test_threads_repeat(example):
    one, two = (ilstq.solve(example, max_iterations=40, seed=1, workers=3) for _ in range(2))
    assert one.timetable == two.timetable


def test_another_process_gives_the_same_timetable_and_never_loads_scipy(solved):
    code = (
        "import sys, ilstq; result = ilstq.solve(ilstq.example(), max_iterations=60, seed=1);"
        "print(result.timetable.slots, 'scipy' in sys.modules)"
    )
    for hash_seed in "12":
        environment = os.environ | {"PYTHONHASHSEED": hash_seed}
        printed = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
        assert printed.strip() == f"{solved.timetable.slots} False"


def test_an_unseeded_run_reports_its_seed(example):
    first = ilstq.solve(example, max_iterations=3)
    assert ilstq.solve(example, max_iterations=3, seed=first.seed).timetable == first.timetable


def test_schools_results_and_errors_cross_a_spawn_pool(example, solved):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        result = pool.submit(ilstq.solve, example, max_iterations=60, seed=1).result()
        assert (result.timetable, result.history[-1].cost) == (solved.timetable, solved.cost)
        with pytest.raises(InputError, match="unknown teacher 'Nobody'"):
            pool.submit(replace, example, rules=[rules.StartEarly(teachers="Nobody")]).result()


def test_calls_from_several_threads_do_not_disturb_each_other(example):
    def solve(job):
        return ilstq.solve(
            example, ["anneal", "sai"][job % 2], max_iterations=15, seed=job
        ).timetable

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(solve, range(6))) == list(map(solve, range(6)))


def test_an_error_in_a_callback_reaches_the_caller_and_leaves_no_thread(example):
    def fail(progress):
        if progress.iterations:
            raise ZeroDivisionError

    before = set(threading.enumerate())
    with pytest.raises(ZeroDivisionError):
        ilstq.solve(example, time_limit=100, workers=3, bound=True, callback=fail)
    assert set(threading.enumerate()) <= before


@pytest.mark.parametrize("iterations", [10, 300])
def test_short_and_long_runs_both_cool_all_the_way(example, monkeypatch, iterations):
    seen, mix = [], Scheduled.mix
    monkeypatch.setattr(Scheduled, "mix", lambda self: seen.append(self.temperature) or mix(self))
    ilstq.solve(example, max_iterations=iterations, seed=1)
    assert seen[0] > 2
    assert seen[-1] < 0.3


def test_temperatures_follow_the_weights():
    school = simple_school(3, week=Week(5, 5), classes=8, fill=1)
    heavy = {"missing_doubles": 128, "idle_periods": 3 * 128, "working_days": 9 * 128}
    usual, scaled = (
        ilstq.solve(school, weights=w, max_iterations=200, seed=1) for w in (None, heavy)
    )
    assert scaled.cost / 128 == pytest.approx(usual.cost, rel=0.03)


def test_a_search_frozen_around_a_violation_goes_back_to_its_best(monkeypatch):
    school = simple_school(3, week=Week(5, 5), classes=8, fill=1)
    start = ilstq.solve(school, max_iterations=20, seed=1)
    seen, anneal = [], Population.anneal

    def melt_once_then_freeze(self, control, moves, seconds):
        if not seen:
            molten = copy.copy(control)
            molten.temperature, molten.penalty = 1000, 1
            anneal(self, molten, 10_000, seconds)
        seen.append(not self.program.split(self.members[0].cost)[0])
        return Activity(int(moves) + 1, seen[-1], 0)

    monkeypatch.setattr(Population, "anneal", melt_once_then_freeze)
    ilstq.solve(school, initial=start.timetable, max_iterations=20, seed=1)
    assert not any(seen[:3])
    assert all(seen[10:])


def test_a_target_ends_the_search(example):
    result = ilstq.solve(example, target=1500, time_limit=100, seed=1)
    assert (result.stopped, result.feasible) == ("target", True)


ONE = Requirement("A", "T", 1)


@pytest.mark.parametrize(
    "school",
    [
        Instance(Week(1, 1), [ONE]),
        Instance(Week(5, 5), [ONE]),
        Instance(
            Week(2, 2),
            [ONE],
            [rules.Pin(slots=[("Tue", 2)]), rules.StartEarly(classes="A", weight=1)],
        ),
        ilstq.example().with_weights(dict.fromkeys(TERMS, 0)),
    ],
    ids=["one slot", "one class", "every lesson pinned", "all weights zero"],
)
@pytest.mark.parametrize("method", ["anneal", "ils-tq"])
def test_a_school_with_nothing_to_gain_stops_by_itself(school, method):
    result = ilstq.solve(school, method, time_limit=30, seed=1)
    assert (result.stopped, result.feasible) == ("optimal", True)


def test_with_no_limit_a_search_stops_by_itself():
    school = Instance(Week(1, 3), [Requirement("A", "T", 2)], [rules.InARow(teachers="T", max=1)])
    result = ilstq.solve(school)
    assert (result.stopped, result.cost) == ("time", 12)


def test_names_without_lessons_change_nothing(example, solved):
    idle = Requirement("9C", "Mr Nobody", 0, subject="Latin", doubles=1)
    padded = replace(example, requirements=[idle, *example.requirements], teachers=["Ms Absent"])
    assert (
        ilstq.solve(padded, max_iterations=60, seed=1).timetable.rows() == solved.timetable.rows()
    )


def test_a_double_and_a_single_are_never_three_in_a_row():
    school = Instance(Week(1, 4), [Requirement("A", "T", 3, blocks=(2, 1))])
    assert ilstq.solve(school, max_iterations=200, seed=1).timetable.slots[0] in (
        [0, 1, 3],
        [0, 2, 3],
    )


def test_no_double_spans_lunch_and_lunch_is_not_idle():
    week = Week(1, 4, breaks=[2])
    middle = rules.AllowedSlots(slots=[("Mon", 2), ("Mon", 3)])
    result = ilstq.solve(
        Instance(week, [Requirement("A", "T", 2, doubles=1)], [middle]), max_iterations=50
    )
    assert (result.breakdown["missing_doubles"], result.breakdown["idle_periods"]) == (1, 0)


def test_a_feasible_timetable_outranks_any_soft_cost():
    wishes = [
        rules.Unavailable(teachers="T", slots=[("Mon", 1)], weight=1, hard=True),
        rules.Unavailable(teachers="T", slots=[("Mon", 2)], weight=10**6),
    ]
    school = Instance(Week(1, 2), [ONE], wishes)
    for method in "anneal", "rr":
        start = Timetable.from_slots(school, [[0]])
        assert ilstq.solve(school, method, initial=start, max_iterations=9).soft == 10**6 + 9


def test_keep_repairs_a_change_with_few_moves(example, solved):
    row = next(row for row in solved.timetable.rows() if row["teacher"] == "Ms Abacus")
    away = rules.Unavailable(teachers="Ms Abacus", slots=[(row["day"], row["period"])])
    changed = replace(example, rules=[*example.rules, away])
    result = ilstq.solve(changed, initial=solved.timetable, keep=True, max_iterations=100, seed=1)
    assert result.feasible
    assert 2 <= len(result.moved) <= 12
    assert (row["day"], row["period"]) in [move.old for move in result.moved]
    assert result.cost == ilstq.evaluate(changed, result.timetable).cost


def test_keep_takes_new_and_dropped_lessons(example, solved, tmp_path):
    ilstq.write(solved.timetable, tmp_path / "old.csv")
    kept = [each for each in example.requirements if each.name != "6A Music with Mr Tuba"]
    changed = replace(
        example, requirements=[Requirement("6A", "Mx Mime", 1, subject="Drama"), *kept]
    )
    result = ilstq.solve(changed, initial=tmp_path / "old.csv", keep=50, max_iterations=30, seed=1)
    assert (result.feasible, result.moved) == (True, ())
    changes = [(name, bool(old), bool(new)) for name, old, new in result.changes]
    assert changes == [
        ("6A Drama with Mx Mime", False, True),
        ("6A Music with Mr Tuba", True, False),
    ]


@pytest.mark.parametrize(
    "arguments",
    [{"time_limit": -1}, {"time_limit": float("nan")}, {"time_limit": "1"}, {"max_iterations": 1.5},
     {"seed": -1}, {"workers": 0}, {"keep": True}, {"perturbation": 3},
     {"perturbation": ilstq.parts.TQ}],
)  # fmt: skip
def test_a_bad_argument_is_named(example, arguments):
    with pytest.raises(InputError, match=next(iter(arguments))):
        ilstq.solve(example, **arguments)


def test_solving_leaves_no_objects_behind():
    school = simple_school(1, week=Week(3, 3), classes=2, fill=1)

    def held_after(solves):
        for seed in range(solves):
            ilstq.solve(school, ["anneal", "sai"][seed % 2], max_iterations=1, seed=seed)
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        before = held_after(20)
        assert held_after(100) - before < 30_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("name", "teacher", "slot"),
    [("FA-EEF-2011-M", "11", ("3", "3")), ("MGA-CEDC-2011-V", "9", ("0", "3"))],
)
def test_keep_repairs_a_change_that_no_single_move_can(data, name, teacher, slot):
    school = ilstq.read(data / "saviniec" / "instances" / f"{name}.xml")
    changed = replace(
        school, rules=[*school.rules, rules.Unavailable(teachers=teacher, slots=[slot])]
    )
    old = data / "saviniec" / "best" / f"{name}.csv"
    result = ilstq.solve(changed, initial=old, keep=True, max_iterations=500, seed=1)
    assert result.feasible
    assert len(result.moved) < school.lessons / 4
