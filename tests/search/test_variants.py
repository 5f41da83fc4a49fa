"""What sets each variant apart from plain ILS-TQ."""

import math
from time import perf_counter

import numpy as np
import pytest

import ilstq
from ilstq import InputError, Week, parts
from ilstq._core.descent import descend
from ilstq._core.start import place
from ilstq.layout.program import Program
from ilstq.search.handle import SearchState, core_of
from ilstq.search.methods import choose
from ilstq.search.run import Run
from tests.schools import simple_school

SCHOOL = simple_school(3, week=Week(5, 5), classes=8, fill=1)


def settled(seed=0):
    """A handle whose current timetable and anchor are the same local optimum."""
    state = SearchState(Program(SCHOOL), Run(perf_counter()), np.random.SeedSequence(seed))
    current, anchor, _ = core_of(state)
    descend(current, math.inf)
    anchor.copy_from(current)
    return state


def changes(name, kicks=40):
    """For each of some kicks, which cells it changed."""
    state, kick = settled(), choose(name)[1].perturbation
    for _ in range(kicks):
        before = state.timetable().matrix
        kick(state)
        yield before != state.timetable().matrix


def columns(name):
    return [int(changed.any(axis=0).sum()) for changed in changes(name)]


def test_ils_tq_swaps_two_columns():
    assert set(columns("ils-tq")) == {2}


@pytest.mark.parametrize("name", ["2tq", "sai-2tq"])
def test_2tq_draws_two_independent_pairs(name):
    counts = columns(name)
    assert max(counts) == 4
    assert counts.count(4) > 25


def test_the_two_moves_of_s3r_share_their_middle_slot():
    assert set(columns("s3r")) == {3}


def test_sc_swaps_two_cells_in_each_class_and_may_clash():
    per_class = np.array([changed.sum(axis=1) for changed in changes("sc")])
    assert set(per_class.flat) == {0, 2}  # 0 where both cells held the same requirement
    assert (per_class == 2).mean() > 0.8
    state = settled()
    choose("sc")[1].perturbation(state)
    assert ilstq.evaluate(SCHOOL, state.timetable()).breakdown["teacher_clashes"] > 0


@pytest.mark.parametrize("seed", range(5))
def test_cc_makes_a_column_that_differed_equal_to_the_anchors(seed):
    state = settled(seed)
    place(core_of(state)[0], Program(SCHOOL).start, classes_only=True)
    anchor, before = state.anchor().matrix, state.timetable().matrix
    choose("cc")[1].perturbation(state)
    after = state.timetable().matrix
    assert (after == anchor).all(axis=0).sum() == (before == anchor).all(axis=0).sum() + 1
    assert (np.sort(after) == np.sort(before)).all()


def test_cc_falls_back_on_a_tq_move():
    state = settled()
    choose("cc")[1].perturbation(state)
    assert (state.timetable().matrix != state.anchor().matrix).any(axis=0).sum() == 2


def test_rr_accepts_worse_timetables_up_to_their_distance():
    state, outcomes = settled(), set()
    current, anchor, _ = core_of(state)
    for _ in range(200):
        current.copy_from(anchor)
        parts.TQ()(state)
        rho = (state.timetable().matrix != state.anchor().matrix).sum()
        rise = state.cost - state.anchor_cost
        assert choose("rr")[1].acceptance(state) == (rise <= rho)
        assert choose("ils-tq")[1].acceptance(state) == (rise <= 0)
        outcomes.add((rise > 0, rise <= rho))
    assert {(True, True), (True, False)} <= outcomes


@pytest.mark.parametrize(("alpha", "taken"), [(1.4, False), (1.5, True)])
def test_rr_inner_takes_a_move_that_costs_at_most_alpha_for_each_cell(alpha, taken):
    wish = ilstq.rules.Unavailable(teachers="T", slots=[("Mon", 2)], weight=3)
    school = ilstq.Instance(Week(1, 2), [ilstq.Requirement("A", "T", 1)], [wish])
    state = SearchState(Program(school), Run(perf_counter()), np.random.SeedSequence(0))
    current = core_of(state)[0]
    place(current, [0, 0, 0, 1])
    choose(f"rr-inner:alpha={alpha}")[1].descent(state)
    assert current.evaluations == 2 + taken  # the greedy passes have to take it back


def temperatures(name, monkeypatch):
    """The first temperature of each descent, and its cooling from pass to pass."""
    calls = []
    monkeypatch.setattr("ilstq.search.parts.descend", lambda *_, **test: calls.append(test))
    ilstq.solve(SCHOOL, f"{name}:temperature=8:cooling=0.5", max_iterations=3, seed=1)
    return [(call["temperature"], call["cooling"]) for call in calls]


@pytest.mark.parametrize("name", ["sai", "sai-2tq"])
def test_sai_resets_its_temperature(name, monkeypatch):
    assert temperatures(name, monkeypatch) == [(8, 0.5)] * 3


def test_sao_cools_once_an_iteration_and_never_resets(monkeypatch):
    assert temperatures("sao", monkeypatch) == [(8, 1), (4, 1), (2, 1)]


@pytest.mark.parametrize(
    ("method", "message"),
    [
        ("sia", "unknown method 'sia'"),
        ("sai:temprature=1", "did you mean 'temperature'"),
        ("sai:temperature=hot", "'hot' is no value"),
        ("sai:cooling=2", "cooling must be a number from 0 to 1"),
        ("sai:temperature=nan", "temperature must be"),
        ("rr:alpha=-1", "alpha must be"),
        ("rr-inner:alpha=-1", "alpha must be"),
        ("anneal:haet=1", "did you mean 'heat'"),
        ("anneal:heat=0", "heat must be"),
        ("anneal:aimed=maybe", "'maybe' is no value"),
        ("ils-tq:patience=-1", "patience must be"),
        (parts.Anneal, "not the class"),
    ],
)
def test_a_bad_method_is_named(method, message):
    with pytest.raises(InputError, match=message):
        choose(method)


def test_sao_can_cool_over_the_budget(monkeypatch):
    seen, coolings = zip(*temperatures("sao:final=1", monkeypatch), strict=True)
    assert (seen, coolings) == (pytest.approx((8, 4, 2)), (1, 1, 1))


def test_a_parameter_reaches_the_part_that_has_it():
    expected = parts.ILS(parts.TQ(3), acceptance=parts.RelaxedRule(0.5), patience=7)
    assert choose("rr:alpha=0.5:moves=3:patience=7")[1] == expected
