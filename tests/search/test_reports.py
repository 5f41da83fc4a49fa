"""What a search tells its caller: when the hooks are called, why it stopped, and what changed."""

import pytest

import ilstq
from ilstq import Choice, Instance, Requirement, Timetable, Week, rules
from ilstq.search import replan
from ilstq.search.result import History, Progress
from ilstq.search.run import REPORT_SECONDS, Run

both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])


def idle(_):
    pass


def test_the_callback_is_paced_while_nothing_improves(example, monkeypatch):
    monkeypatch.setattr(Run, "seconds", lambda run: run.iterations * REPORT_SECONDS / 3.5)
    seen, parts = [], {"perturbation": idle, "descent": idle}
    ilstq.solve(example, max_iterations=10, callback=seen.append, seed=1, **parts)
    assert [progress.iterations for progress in seen] == [0, 4, 8]


@both_methods
def test_a_target_is_met_by_an_equal_cost(example, solved, method):
    options = {"initial": solved.timetable, "max_iterations": 0}
    assert ilstq.solve(example, method, target=solved.cost, **options).stopped == "target"
    assert ilstq.solve(example, method, target=solved.cost - 1, **options).stopped == "iterations"


# The core holds a hard pin whatever it costs, so it cannot hold START, which is the optimum.
PINNED = Instance(
    Week(1, 3),
    [Requirement("A", "T", 1)],
    [rules.Pin(slots=[("Mon", 2)], weight=1, hard=True), rules.StartEarly(classes="A")],
)
START = Timetable.from_slots(PINNED, [[0]])


@both_methods
def test_a_start_that_beats_the_search_is_returned_and_announced(method):
    bests = []
    result = ilstq.solve(PINNED, method, initial=START, max_iterations=1, on_best=bests.append)
    assert result.timetable == bests[-1] == bests[0] == START
    assert result.history[-1][3:] == (result.cost, False)


def test_ctrl_c_in_the_last_hook_loses_nothing():
    def interrupt(best):
        if best == START:
            raise KeyboardInterrupt

    result = ilstq.solve(PINNED, initial=START, max_iterations=1, on_best=interrupt)
    assert (result.stopped, result.timetable) == ("interrupted", START)


@both_methods
def test_a_start_that_lacks_lessons_is_never_returned(method):
    wish = rules.Unavailable(teachers="T", slots="*", weight=5)
    school = Instance(Week(1, 3), [Requirement("A", "T", 1)], [wish], standard_rules=False)
    empty = Timetable.from_slots(school, [[]])
    result = ilstq.solve(school, method, initial=empty, max_iterations=1, seed=1)
    assert (result.cost, len(result.timetable.slots[0])) == (5, 1)


def test_a_part_sees_a_light_must_above_the_heaviest_wish():
    must = rules.Unavailable(teachers="T", slots=[("Mon", 1)], weight=1, hard=True)
    wish = rules.Unavailable(teachers="T", slots=[("Mon", 2)], weight=1000)
    school = Instance(Week(1, 2), [Requirement("A", "T", 1)], [must, wish], standard_rules=False)

    def look(state):
        state.trace.append(state.cost)
        state.swap_cells(0, 0, 1)
        state.trace.append(state.cost)

    start = Timetable.from_slots(school, [[1]])
    result = ilstq.solve(school, perturbation=look, initial=start, max_iterations=1, seed=1)
    assert 1000 == result.trace[0] < result.trace[1]


def test_lessons_that_shared_a_slot_count_as_moved():
    school = Instance(Week(1, 3), [Requirement("A", "T", 2, name="Art")])
    together, apart = (Timetable.from_slots(school, [slots]) for slots in ([0, 0], [0, 2]))
    assert list(map(str, replan.changes(together, apart))) == ["Art: Mon 1 -> Mon 3"]
    assert list(map(str, replan.changes(apart, together))) == ["Art: Mon 3 -> Mon 1"]


@both_methods
@pytest.mark.parametrize("was", ["closed", ""])
def test_keep_takes_a_pick_that_is_no_longer_offered(method, was):
    def school(rooms):
        art = Requirement("A", "T", 1, rooms=rooms, name="Art")
        return Instance(Week(1, 3), [art], rooms=["x", "y", "closed"])

    old = Timetable.from_slots(school(Choice(["x", "closed"], optional=True)), [[1]], [[(was,)]])
    result = ilstq.solve(
        school(Choice(["x", "y"])), method, initial=old, keep=True, max_iterations=9
    )
    assert (result.feasible, result.timetable.slots) == (True, [[1]])
    assert result.history[-1].cost == result.cost
    assert list(map(str, result.moved)) == ["Art: Mon 2, with another room or teacher"]


@pytest.mark.parametrize(("feasible", "drawn"), [([0, 1, 1], [8, 7]), ([0, 0, 0], [9, 8, 7])])
def test_a_plot_starts_at_the_first_feasible_timetable_if_there_is_one(feasible, drawn):
    figure = pytest.importorskip("matplotlib.figure", reason="needs the plot extra").Figure()
    history = History(Progress(i, i, i, 9 - i, bool(each)) for i, each in enumerate(feasible))
    assert list(history.plot(figure.subplots()).lines[0].get_ydata()) == drawn
