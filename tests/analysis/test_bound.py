import signal
from dataclasses import replace

import ilstq
from ilstq import Instance, Requirement, Week, rules
from ilstq.analysis.bound import BoundSearch
from ilstq.analysis.counting import counted_bound
from ilstq.exact.presolve import presolved

# Ann can only teach her two lessons with an idle period between them, which counting cannot see.
GAP = Instance(
    Week(1, 3),
    [Requirement("A", "Ann", 2)],
    [rules.Unavailable(teachers="Ann", slots=[("Mon", 2)])],
)


def test_the_programme_sees_more_than_counting_and_needs_none_of_the_users_code():
    """Another process solves it, which could import neither of these rules."""

    class Break(rules.Lunch):
        pass

    own = [rules.DayCost(teachers="Ann", cost=lambda day: 0), Break(classes="A", slots="Mon")]
    school = replace(GAP, rules=[*GAP.rules, *own])
    assert (counted_bound(presolved(school)), ilstq.lower_bound(school)) == (9, 12)


def test_without_time_the_bound_falls_back_on_counting():
    assert ilstq.lower_bound(GAP, time_limit=0) == 9


def test_a_search_stops_when_it_meets_the_bound():
    result = ilstq.solve(GAP, bound=True, time_limit=60)
    assert (result.stopped, result.summary()) == ("optimal", "cost 12, which is optimal")


def test_the_gap_is_rounded_up(solved):
    result = ilstq.Result(**vars(solved) | {"soft": 701, "lower_bound": 688})
    assert result.summary() == "cost 701, at most 1.9% above the optimum"


def test_ctrl_c_while_the_bound_runs_keeps_the_timetable(example, monkeypatch):
    monkeypatch.setattr(BoundSearch, "wait", lambda *_, **__: signal.raise_signal(signal.SIGINT))
    result = ilstq.solve(example, bound=True, max_iterations=60, seed=1)
    assert (result.stopped, result.feasible) == ("interrupted", True)
    assert 0 < result.lower_bound < result.cost


def test_a_benchmark_school_is_bounded_tightly(data):
    assert 295 <= ilstq.lower_bound(data / "saviniec" / "instances" / "CM-CEDB-2010-N.xml") <= 298
