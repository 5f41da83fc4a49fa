"""What budgets, stop rules, hooks and the methods' settings do to a run."""

import functools
import itertools
import math
import queue
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import ilstq
from ilstq import InputError, Instance, Requirement, Week, parts, rules
from ilstq.search import parameters
from ilstq.search.budget import Budget
from ilstq.search.population import Population
from tests.schools import simple_school

SCHOOL = simple_school(3, week=Week(5, 5), classes=8, fill=1)
both_methods = pytest.mark.parametrize("method", ["anneal", "ils-tq"])


@pytest.fixture
def steps(monkeypatch):
    """The temperature, hard weight, mix and members' costs after each step of annealing.

    The run's clock is replaced by one that counts a second for each million moves.
    """
    seen, anneal = [], Population.anneal

    def watched(self, control, moves, seconds):
        outcome = anneal(self, control, min(moves, seconds * 1e6 + 1), math.inf)
        assert 0 <= outcome[1] <= 1  # the share of feasible moves, which steers the hard weight
        seen.append(
            (control.temperature, control.penalty, control.mix(), [m.cost for m in self.members])
        )
        return outcome

    monkeypatch.setattr(Population, "anneal", watched)
    monkeypatch.setattr("ilstq.search.run.Run.seconds", lambda run: run.evaluations / 1e6)
    return seen


def test_a_budget_is_spent_by_its_tighter_limit():
    assert Budget(10, 100).share(5, 20) == Budget(10, 100).share(2, 50) == 0.5
    assert Budget(10, 100).share(11, 0) == Budget(0, 0).share(0, 0) == 1
    assert Budget().share(1e6, 1e6) == 0


@pytest.mark.parametrize(
    ("tight", "generous"),
    [
        ({"time_limit": 0.2}, {"max_iterations": 10**6}),
        ({"max_iterations": 30}, {"time_limit": 600}),
    ],
)
def test_a_generous_second_limit_changes_nothing(steps, tight, generous):
    alone = ilstq.solve(SCHOOL, seed=1, **tight)
    count = len(steps)
    both = ilstq.solve(SCHOOL, seed=1, **tight, **generous)
    assert steps[count:] == steps[:count]
    assert (both.timetable, both.stopped) == (alone.timetable, alone.stopped)


def interrupt(progress):
    if progress.iterations >= 40:
        raise KeyboardInterrupt


@pytest.mark.parametrize(
    ("stop", "stopped"), [(lambda now: now.iterations >= 40, "rule"), (interrupt, "interrupted")]
)
def test_a_search_that_is_cut_short_is_quenched(example, steps, stop, stopped):
    asked, bests = [], []
    result = ilstq.solve(
        example,
        time_limit=600,
        stop=lambda now: asked.append(now) or stop(now),
        on_best=bests.append,
        seed=1,
    )
    hot = asked[-1]
    assert (result.stopped, result.iterations, result.feasible) == (stopped, hot.iterations, True)
    assert steps[len(asked) - 2][0] > 2 > 0.3 > steps[-1][0]
    assert result.cost < 0.95 * hot.cost
    assert hot.evaluations < result.evaluations < 2.1 * hot.evaluations
    assert bests[-1] == result.timetable


def test_ctrl_c_waits_until_the_threads_have_their_work_done(monkeypatch):
    handed, submit = [], ThreadPoolExecutor.submit

    def interrupted(*arguments):
        signal.raise_signal(signal.SIGINT)
        handed.append(submit(*arguments))
        return handed[-1]

    monkeypatch.setattr(ThreadPoolExecutor, "submit", interrupted)
    result = ilstq.solve(SCHOOL, workers=2, max_iterations=100, seed=1)
    assert (result.stopped, [job.done() for job in handed]) == ("interrupted", [True])
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_quench_stays_within_the_limits(steps):
    timed = ilstq.solve(SCHOOL, time_limit=0.2, stop=lambda now: now.seconds > 0.18, seed=1)
    counted = ilstq.solve(SCHOOL, max_iterations=30, stop=lambda now: now.iterations > 26, seed=1)
    assert timed.runtime < 0.21
    assert counted.evaluations < 31 * parameters.TUNED.pace.iteration_moves * SCHOOL.lessons


def test_an_endless_budget_cools_again_and_again(steps, monkeypatch):
    pace = replace(parameters.TUNED.pace, first_cooling=10)
    monkeypatch.setattr(parameters, "TUNED", replace(parameters.TUNED, pace=pace))
    result = ilstq.solve(SCHOOL, time_limit=math.inf, stop=lambda p: p.iterations > 35, seed=1)
    reheated = [a[0] for a, b in itertools.pairwise(steps) if b[0] > a[0]]
    assert len(reheated) == 2  # after 10 and after 30 iterations
    assert max(reheated) < 0.3
    assert (result.stopped, result.iterations) == ("rule", 36)


class Job:
    def __init__(self):
        self.cancelled = False

    def cancel(self):
        self.cancelled = True

    def should_stop(self, _):
        return self.cancelled


class Guarded(Job):
    __call__ = Job.should_stop

    def __init__(self):
        self.cancelled, self.lock = False, threading.Lock()


class Watch:
    """Counts its calls, and asks something outside."""

    def __init__(self, ask):
        self.outside, self.calls = {"ask": ask}, 0

    def __call__(self, progress):
        self.calls += 1
        ask = self.outside["ask"]
        return ask.is_set() if isinstance(ask, threading.Event) else ask(progress)


@both_methods
@pytest.mark.parametrize("form", ["method", "partial", "held method", "event", "lock"])
def test_a_stop_rule_sees_the_world_outside(method, form):
    job, guarded, event = Job(), Guarded(), threading.Event()
    stop, cancel = {
        "method": (job.should_stop, job.cancel),
        "partial": (functools.partial(job.should_stop), job.cancel),
        "held method": (Watch(job.should_stop), job.cancel),
        "event": (Watch(event), event.set),
        "lock": (guarded, guarded.cancel),
    }[form]
    result = ilstq.solve(SCHOOL, method, max_iterations=9, stop=stop, on_best=lambda _: cancel())
    assert (result.stopped, getattr(stop, "calls", 0)) == ("rule", 0)


class Reporter:
    def __init__(self, channel):
        self.channel, self.calls = channel, 0
        self.parts = [self.kick]  # a cycle, which the copying must survive

    def kick(self, _):
        self.calls += 1
        self.channel.put(self.calls)


def test_a_part_starts_fresh_but_keeps_its_queue():
    reporter = Reporter(queue.Queue())
    for _ in range(2):
        ilstq.solve(SCHOOL, perturbation=reporter.kick, max_iterations=2, seed=1)
    assert list(reporter.channel.queue) == [1, 2, 1, 2]


def test_a_part_that_cannot_be_copied_is_refused():
    with pytest.raises(InputError, match="call it from a function"):
        ilstq.solve(SCHOOL, stop=Watch(n for n in range(3)))


@both_methods
def test_a_pinned_timetable_that_breaks_a_must_is_not_optimal(method):
    musts = [rules.Pin(slots=[("Mon", 2)]), rules.StartEarly(classes="A")]
    school = Instance(Week(1, 2), [Requirement("A", "T", 1)], musts)
    result = ilstq.solve(school, method, time_limit=30, seed=1)
    assert (result.feasible, result.stopped) == (False, "stuck")


@both_methods
def test_on_best_gets_each_new_best_and_the_last(method):
    seen = []
    result = ilstq.solve(SCHOOL, method, max_iterations=20, seed=1, on_best=seen.append)
    assert [ilstq.evaluate(SCHOOL, each).cost for each in seen] == [p.cost for p in result.history]
    assert seen[-1] == result.timetable
    assert result.timetable == ilstq.solve(SCHOOL, method, max_iterations=20, seed=1).timetable


@both_methods
@pytest.mark.parametrize("weights", [None, {"moved_lessons": 2}])
def test_no_reported_cost_includes_the_cost_of_moving(method, weights):
    old = ilstq.solve(SCHOOL, max_iterations=0, seed=1).timetable
    seen, bests = [], []
    options = {"initial": old, "keep": 1, "weights": weights, "max_iterations": 10, "seed": 1}
    result = ilstq.solve(SCHOOL, method, callback=seen.append, on_best=bests.append, **options)
    assert result.moved
    assert result.cost == seen[-1].cost == ilstq.evaluate(SCHOOL, result.timetable).cost
    assert [p.cost for p in result.history] == [ilstq.evaluate(SCHOOL, b).cost for b in bests]
    assert bests[-1] == result.timetable
    assert ilstq.solve(SCHOOL, method, target=result.cost, **options).stopped == "target"


def test_resampling_replaces_worse_members_by_better_ones(steps):
    def spread(method):
        steps.clear()
        ilstq.solve(SCHOOL, method, max_iterations=30, seed=1)
        assert {len(costs) for *_, costs in steps} == {12}
        return len(set(steps[-1][3])), sum(steps[-1][3])

    selected = spread("anneal:population=12:selection=20")
    apart = spread(parts.Anneal(population=12, selection=0))
    assert selected[0] < apart[0]
    assert selected[1] < apart[1]


def test_every_member_starts_from_the_given_timetable(steps):
    good = ilstq.solve(SCHOOL, max_iterations=30, seed=1)
    steps.clear()
    cold = parts.Anneal(population=4, heat=1e-3, selection=0)
    ilstq.solve(SCHOOL, cold, initial=good.timetable, max_iterations=1, seed=1)
    assert max(steps[0][3]) == pytest.approx(min(steps[0][3]), rel=0.02)


def test_the_settings_of_anneal_reach_the_search(steps):
    def first(method):
        steps.clear()
        ilstq.solve(SCHOOL, method, max_iterations=1, seed=1)
        return steps[0]

    temperature, hard, mix, _ = first("anneal")
    assert first("anneal:heat=3")[:2] == pytest.approx((3 * temperature, hard))
    assert first("anneal:penalty=6")[:2] == pytest.approx((temperature, 3 * hard))
    assert mix
    assert first("anneal:aimed=false")[2] is None


def spoil(state):
    state.trace.append(state.distance())
    state.apply(max(state.components(*state.random_slots()), key=state.delta))


def spoiling(solved, **settings):
    """Whether each iteration of a search that only gets worse starts at the anchor."""
    method = replace(parts.ILS(spoil, lambda _: None), **settings)
    start = solved.timetable
    result = ilstq.solve(start.instance, method, initial=start, max_iterations=6, seed=1)
    return [int(distance == 0) for distance in result.trace]


def test_the_acceptance_rule_decides_what_becomes_the_anchor(solved):
    assert spoiling(solved, acceptance=lambda _: True) == [1] * 6
    assert spoiling(solved, acceptance=lambda s: s.iteration == 0) == [1, 1, 0, 1, 0, 0]
    assert spoiling(solved, acceptance=lambda _: False, patience=0) == [1, 0, 0, 0, 0, 0]


def test_patience_sets_when_the_search_returns_to_the_anchor(solved):
    assert spoiling(solved, patience=2) == [1, 0, 1, 0, 1, 0]
    assert spoiling(solved, patience=0) == [1, 0, 0, 0, 0, 0]
    assert spoiling(solved, patience=0, descent=parts.SearchState.return_to_anchor) == [1] * 6


def test_a_part_sees_the_best_cost_and_the_share_spent():
    def accept(state):
        state.trace.append((state.spent, state.best_cost, state.cost))
        return True

    result = ilstq.solve(SCHOOL, "sc", acceptance=accept, max_iterations=10, seed=1)
    spent, bests, costs = zip(*result.trace, strict=True)
    assert spent == tuple(i / 10 for i in range(10))
    assert bests == tuple(itertools.accumulate(costs, min)) != costs
    assert bests[-1] == result.cost


def test_sai_cools_from_pass_to_pass():
    def best_after_one_descent(cooling):
        method = f"sai:temperature=50:cooling={cooling}:passes=60"
        return sum(ilstq.solve(SCHOOL, method, max_iterations=1, seed=s).cost for s in range(8))

    assert best_after_one_descent(0.9) < best_after_one_descent(1) - 8 * 5
