"""The annealer's temperatures, and how it answers a search that stays infeasible."""

from dataclasses import replace

import numpy as np
import pytest

import ilstq
from ilstq import Week
from ilstq.layout.program import Program
from ilstq.search.parameters import TUNED
from ilstq.search.population import Population
from ilstq.search.schedule import Temperatures, population_size
from ilstq.search.temperature import Activity, Scheduled, Steered
from tests.schools import simple_school

SCHOOL = simple_school(3, week=Week(5, 5), classes=8, fill=1)
SHARES = np.linspace(0, 1, 101)


def schedule(school=SCHOOL, *, warm=False):
    return Temperatures(Program(school), TUNED.schedule, warm=warm, heat=1, penalty=2)


def test_every_temperature_scales_with_the_weights():
    heavy = SCHOOL.with_weights({"missing_doubles": 10, "idle_periods": 30, "working_days": 90})
    usual, scaled = (np.vectorize(schedule(each).at)(SHARES) for each in (SCHOOL, heavy))
    assert scaled == pytest.approx(10 * usual)
    assert (np.diff(usual) < 0).all()


def test_a_warm_start_is_too_cool_to_melt():
    assert schedule(warm=True).at(0) < 0.5 * schedule().at(0)


def control_after(share, *, feasible):
    control = Scheduled(schedule(), TUNED.aimed, Program(SCHOOL))
    for step in SHARES[share >= SHARES]:
        control.advance(step, Activity(1, feasible, 0))
    return control


def test_the_penalty_rises_only_while_the_search_is_infeasible():
    first = schedule().penalty
    assert control_after(0.3, feasible=0).penalty > 2 * first
    assert control_after(0.3, feasible=1).penalty == first


@pytest.mark.parametrize(("weight", "coldest", "hottest"), [(1, 0.09, 0.6), (30, 2.7, 18)])
def test_steering_finds_where_a_school_freezes(monkeypatch, weight, coldest, hottest):
    """Both schools have the same weights, but in each, only one of them is in play."""
    wishes = dict.fromkeys(["idle_periods", "working_days", "missing_doubles"], weight)
    unused = [ilstq.rules.WorkingDays(classes="*", max=5, weight=w) for w in (1, 100)]
    school = replace(SCHOOL, rules=[*SCHOOL.rules, *unused])
    seen, anneal = [], Population.anneal
    monkeypatch.setattr(
        Population, "anneal", lambda *a: seen.append(a[1].temperature) or anneal(*a)
    )
    ilstq.solve(school, "anneal:aimed=false", weights=wishes, max_iterations=150, seed=1)
    assert coldest < np.median(seen) < hottest


def test_the_population_follows_the_tighter_limit():
    program, much = Program(SCHOOL), 1e12
    assert population_size(program, TUNED, much, much, 2) == 64
    assert (
        population_size(program, TUNED, much, 0.01, 2)
        == population_size(program, TUNED, 100, much, 2)
        == 2
    )


def steered_after(share, activity):
    control = Steered(schedule(), TUNED.steered)
    for step in SHARES[share >= SHARES]:
        control.advance(step, activity)
    return control


def test_a_steered_penalty_rises_only_as_far_as_feasibility_needs():
    first = steered_after(0, Activity(1, 1, 0)).penalty
    assert steered_after(0.9, Activity(1, 1, 0)).penalty == first
    assert steered_after(0.9, Activity(1, 0, 0)).penalty > 20 * first


def test_wishes_gain_weight_where_few_are_missed_and_heat_stays_where_many_are():
    few, many = (steered_after(0.3, Activity(1, 1, 2e-3, missed)) for missed in (5, 500))
    assert few.tactics.weighting.most_soft_gain > 5 * many.tactics.weighting.most_soft_gain
    assert few.temperature < many.temperature / 2
